package org.concordsmt.benchmarks.compare;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.concordsmt.testsuite.input.Compression;

/**
 * The recorded scripts of one tool, written out so that Concord and a solver's own parser can both
 * run them in one process. Each check is followed by an echo of its number, so that the answers
 * stay aligned after an error.
 *
 * @param scripts one file for each script
 * @param joined all of them in one file, with a reset between them
 */
record ScriptFamily(String name, List<Path> scripts, Path joined, int checks) {
  private static final Pattern CHECK_NUMBER = Pattern.compile("\"?check (\\d+)\"?");
  private static final Pattern COMMAND_NAME = Pattern.compile("\\(\\s*([^\\s()]*)");

  /** Returns the SMT-LIB scripts in a folder, compressed or not, in the order of their names. */
  static List<Path> scriptsIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> Compression.plainName(file.toString()).endsWith(".smt2"))
          .sorted()
          .toList();
    }
  }

  /**
   * Unpacks the scripts of a folder into {@code scratch}.
   *
   * @throws IOException if there is none
   */
  static ScriptFamily unpack(Path folder, Path scratch) throws IOException {
    Path target = Files.createTempDirectory(scratch, "family");
    List<Path> scripts = new ArrayList<>();
    List<String> texts = new ArrayList<>();
    int checks = 0;
    for (Path source : scriptsIn(folder)) {
      StringBuilder text = new StringBuilder();
      for (String command : withoutGlobalDeclarations(withoutEnding(commands(read(source))))) {
        text.append(command).append('\n');
        if (nameOf(command).startsWith("check-sat")) {
          text.append("(echo \"check ").append(checks++).append("\")\n");
        }
      }
      texts.add(text.toString());
      scripts.add(Files.writeString(target.resolve(scripts.size() + ".smt2"), text));
    }
    if (checks == 0) {
      throw new IOException(folder + " holds no .smt2 script with a check");
    }
    Path joined = Files.writeString(target.resolve("joined.smt2"), String.join("(reset)\n", texts));
    return new ScriptFamily(String.valueOf(folder.getFileName()), scripts, joined, checks);
  }

  /** Returns, by the number of its check, each {@code sat} or {@code unsat} in a run's output. */
  static Map<Integer, String> decided(List<String> output) {
    Map<Integer, String> answers = new HashMap<>();
    for (int i = 1; i < output.size(); i++) {
      Matcher number = CHECK_NUMBER.matcher(output.get(i));
      if (number.matches() && List.of("sat", "unsat").contains(output.get(i - 1))) {
        answers.put(Integer.valueOf(number.group(1)), output.get(i - 1));
      }
    }
    return answers;
  }

  private static String read(Path source) throws IOException {
    try (InputStream file = Files.newInputStream(source);
        InputStream plain = Compression.decompress(file)) {
      return new String(plain.readAllBytes(), UTF_8);
    }
  }

  /** Cuts a script into its commands, whose text stays as the tool wrote it. */
  private static List<String> commands(String script) {
    List<String> commands = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i < script.length(); i++) {
      char c = script.charAt(i);
      if (c == ';' || c == '"' || c == '|') {
        int end = script.indexOf(c == ';' ? '\n' : c, i + 1);
        i = end < 0 ? script.length() : end;
      } else if (c == '(' && depth++ == 0) {
        start = i;
      } else if (c == ')' && depth > 0 && --depth == 0) {
        commands.add(script.substring(start, i + 1));
      }
    }
    return commands;
  }

  /** Drops the closing exit or reset, since another script follows in the same process. */
  private static List<String> withoutEnding(List<String> commands) {
    int end = commands.size();
    while (end > 0 && List.of("exit", "reset").contains(nameOf(commands.get(end - 1)))) {
      end--;
    }
    return commands.subList(0, end);
  }

  /**
   * The parser in Z3's binding cannot make declarations global. So a script that asks for that gets
   * its declarations before its first push instead.
   */
  private static List<String> withoutGlobalDeclarations(List<String> commands) {
    List<String> kept = new ArrayList<>(commands);
    if (!kept.removeIf(
        command -> command.matches("\\(\\s*set-option\\s+:global-decl\\w*\\s+true\\s*\\)"))) {
      return commands;
    }
    List<String> before = new ArrayList<>();
    List<String> after = new ArrayList<>();
    for (String command : kept) {
      String name = nameOf(command);
      boolean declares = name.startsWith("declare-") || name.startsWith("define-");
      (declares || (after.isEmpty() && !name.equals("push")) ? before : after).add(command);
    }
    before.addAll(after);
    return before;
  }

  private static String nameOf(String command) {
    Matcher name = COMMAND_NAME.matcher(command);
    return name.lookingAt() ? name.group(1) : "";
  }
}
