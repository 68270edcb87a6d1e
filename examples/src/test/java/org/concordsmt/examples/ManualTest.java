package org.concordsmt.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the code in the manual.
 *
 * <p>A {@code java} block is the body of a method, with assertions enabled; one that starts with
 * {@code import} is a file, whose {@code main} runs if it has one. In an {@code sh} block, each
 * line that calls {@code ./concord} must exit with 0, or as a comment {@code # exits 1} says.
 */
final class ManualTest {
  private static final Pattern FENCE = Pattern.compile("(?ms)^ *```(\\w*)\\n(.*?)^ *```$");
  private static final Pattern COMMAND = Pattern.compile("(^|\\|) *\\./concord\\b");
  private static final Pattern STATUS = Pattern.compile("# exits (\\d+)");
  private static final Pattern TYPE =
      Pattern.compile("(?m)^(?:public |final )*(?:class|record|interface) (\\w+)");
  private static final String METHOD =
      "import org.concordsmt.api.*; import java.util.*; import java.math.*; import java.time.*; public class Snippet { public static void main(String[] args) throws Exception {%s%n}}";

  private record Block(String place, String text) {}

  @TestFactory
  Stream<DynamicTest> javaBlocksCompileAndRun(@TempDir Path folder) throws IOException {
    return blocks("java").stream()
        .map(
            block ->
                dynamicTest(
                    block.place(), () -> run(block, Files.createTempDirectory(folder, "block"))));
  }

  @TestFactory
  Stream<DynamicTest> commandsRun(@TempDir Path folder) throws IOException {
    Checkout checkout = new Checkout(folder);
    return blocks("sh").stream()
        .flatMap(block -> block.text().replace("\\\n", "").lines())
        .filter(line -> COMMAND.matcher(line).find())
        .distinct()
        .map(
            line -> {
              Matcher status = STATUS.matcher(line);
              int expected = status.find() ? Integer.parseInt(status.group(1)) : 0;
              return dynamicTest(line, () -> checkout.run(line, expected));
            });
  }

  private static List<Block> blocks(String language) throws IOException {
    List<Block> blocks = new ArrayList<>();
    try (Stream<Path> top = Files.list(Checkout.ROOT);
        Stream<Path> docs = Files.list(Checkout.ROOT.resolve("docs"))) {
      for (Path page :
          Stream.concat(top, docs)
              .filter(file -> file.toString().endsWith(".md"))
              .sorted()
              .toList()) {
        String text = Files.readString(page);
        FENCE
            .matcher(text)
            .results()
            .filter(fence -> fence.group(1).equals(language))
            .forEach(
                fence ->
                    blocks.add(
                        new Block(
                            page.getFileName()
                                + ":"
                                + text.substring(0, fence.start(2)).lines().count(),
                            fence.group(2))));
      }
    }
    assertThat(blocks).isNotEmpty();
    return blocks;
  }

  private static void run(Block block, Path folder)
      throws IOException, ReflectiveOperationException {
    boolean isFile = block.text().stripLeading().startsWith("import");
    String source = isFile ? block.text() : METHOD.formatted(block.text());
    String name =
        isFile ? TYPE.matcher(source).results().findFirst().orElseThrow().group(1) : "Snippet";
    Path file = Files.writeString(folder.resolve(name + ".java"), source);
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                errors,
                errors,
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-cp",
                System.getProperty("java.class.path"),
                file.toString());
    assertThat(status)
        .as("%s%n%s", block.place(), errors.toString(StandardCharsets.UTF_8))
        .isZero();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, ManualTest.class.getClassLoader())) {
      loader.setDefaultAssertionStatus(true);
      for (Method method : loader.loadClass(name).getDeclaredMethods()) {
        if (method.getName().equals("main")) {
          method.setAccessible(true);
          method.invoke(null, (Object) new String[0]);
        }
      }
    }
  }
}
