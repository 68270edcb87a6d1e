package org.concordsmt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.PipedReader;
import java.io.PipedWriter;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.concordsmt.testsuite.DifferentialRunner;
import org.concordsmt.testsuite.ScriptSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SolveAndPrintTest {
  private static final Path EXAMPLES = Path.of("../examples/smtlib");

  @TempDir private Path folder;

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("script.smt2"), text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"z3", "CVC5", "bitwuzla", "auto"})
  void solveReplies(String solver) {
    assertThat(Run.of("solve", "--solver", solver, EXAMPLES.resolve("factors.smt2")))
        .isEqualTo(new Run(0, "sat\n((p #x11) (q #x17))\n", ""));
  }

  @Test
  void anErrorReplyExitsWithOneAndAnEmptyFileWithTwo() throws IOException {
    Run run = Run.of("solve", write("(assert y)\n(check-sat)"));
    assertThat(run.out()).startsWith("(error ").contains("script.smt2:1:9").endsWith("\nunknown\n");
    assertThat(run.status()).isOne();
    assertThat(Run.of("solve", write("; nothing")).status()).isEqualTo(2);
    assertThat(Run.of("solve", write("(assert true)"))).isEqualTo(new Run(0, "", ""));
  }

  @Test
  @Timeout(120)
  void solveAnswersEachCommandOfStandardInputBeforeTheNextArrives() throws Exception {
    InputStream original = System.in;
    try (PipedOutputStream commands = new PipedOutputStream();
        PipedWriter out = new PipedWriter()) {
      System.setIn(new PipedInputStream(commands));
      BufferedReader replies = new BufferedReader(new PipedReader(out));
      CompletableFuture<Integer> status =
          CompletableFuture.supplyAsync(
              () ->
                  Main.run(
                      Main.commandLine("solve"),
                      new PrintWriter(out, true),
                      new PrintWriter(Writer.nullWriter()),
                      "solve"));
      commands.write("(check-sat)".getBytes(StandardCharsets.UTF_8));
      commands.flush();
      assertThat(replies.readLine()).isEqualTo("sat");
      commands.write("(assert false)(check-sat)(exit)".getBytes(StandardCharsets.UTF_8));
      commands.flush();
      assertThat(replies.readLine()).isEqualTo("unsat");
      assertThat(status.get()).isZero();
    } finally {
      System.setIn(original);
    }
  }

  @Test
  void aCompressedFileInUtf16ReadsAsTheCleanOne() throws IOException {
    Path clean = EXAMPLES.resolve("paths.smt2");
    Path saved = folder.resolve("as saved.SMT2.GZ");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(saved))) {
      out.write(Files.readString(clean).replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16));
    }
    assertThat(Run.of("print", saved)).isEqualTo(Run.of("print", clean));
    assertThat(Run.of("solve", saved).out()).isEqualTo("sat\nunsat\nsat\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--indent", "--simplify", "--nnf", "--cnf"})
  void printKeepsEveryVerdict(String flag) throws IOException {
    for (ScriptSource example : DifferentialRunner.findScripts(List.of(EXAMPLES))) {
      Path file = Path.of(example.name());
      Files.writeString(folder.resolve(file.getFileName()), Run.of("print", flag, file).out());
    }
    Run run = Run.of("diff", "--no-isolation", "--solvers", "z3", "--timeout", "1m", folder);
    assertThat(run.out()).containsPattern("\nz3 +12 ");
    assertThat(run.status()).isZero();
  }

  @Test
  void theHelpersOfTwoAssertionsDoNotMeet() throws IOException {
    String text =
        """
        (declare-const a Bool) (declare-const b Bool) (declare-const c Bool)
        (assert (! (or (and a b) (and c (not c))) :named first))
        (assert (or (and (not a) c) (and b (not c))))
        (check-sat) (assert (not b)) (check-sat) (get-unsat-core)
        """;
    String printed = Run.of("print", "--cnf", write(text)).out();
    assertThat(Run.of("solve", write(printed)).out())
        .isEqualToIgnoringWhitespace("sat unsat (first)");
  }

  @Test
  void printHasOtherForms() throws IOException {
    Path file =
        write("(declare-const x (_ BitVec 8)) (declare-const p Bool) (assert (or p (= x #x0a)))");
    assertThat(Run.of("print", "--logic", file).out()).isEqualTo("QF_BV\n");
    assertThat(Run.of("print", "--radix", "binary", file).out()).contains("#b00001010");
    assertThat(Run.of("print", "--radix", "decimal", file).out()).contains("(_ bv10 8)");
    assertThat(Run.of("print", "--format", "dimacs", file).out()).contains("p cnf 2 1\n");
    assertThat(Run.of("print", "--format", "dot", file).out()).startsWith("digraph");
    assertThat(Run.of("print", "--format", "infix", file).out()).startsWith("p | x = ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"solve", "print"})
  void lostOutputFailsTheCommand(String command, @TempDir Path scripts) throws IOException {
    String[] words = {
      command, Files.writeString(scripts.resolve("a.smt2"), "(echo a)(echo b)").toString()
    };
    PrintWriter closed = new PrintWriter(new StringWriter());
    closed.close();
    StringWriter err = new StringWriter();
    assertThat(Main.run(Main.commandLine(words), closed, new PrintWriter(err), words))
        .isEqualTo(ExitStatus.USAGE);
    assertThat(err.toString()).contains("cannot write to standard output").hasLineCount(1);
  }

  @Test
  void successIsSentBeforeMoreInputIsAwaited() throws IOException {
    StringWriter out = new StringWriter();
    ResponseWriter responses =
        new ResponseWriter(new PrintWriter(out), new PrintWriter(new StringWriter()));
    responses.reply("success");
    assertThat(responses.flushingBefore(InputStream.nullInputStream()).read(new byte[8]))
        .isEqualTo(-1);
    assertThat(out.toString().lines()).containsExactly("success");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solve FILE",
        "solve --solver z3 FILE",
        "solve --solver nobody FILE",
        "solve missing.smt2",
        "solve --solver",
        "solve FILE FILE",
        "solve --solver --help",
        "solve FILE --solver z3"
      })
  void solveDoesTheSameWithAndWithoutTheParser(String line, @TempDir Path scripts)
      throws IOException {
    String file = Files.writeString(scripts.resolve("a.smt2"), "(get-info :name)(pop)").toString();
    String[] words =
        Stream.of(line.split(" ")).map(word -> word.replace("FILE", file)).toArray(String[]::new);
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.run(Main.commandLine(words), new PrintWriter(out), new PrintWriter(err), words);
    assertThat(Run.of((Object[]) words)).isEqualTo(new Run(status, out.toString(), err.toString()));
  }

  @Test
  void aMessageThatQuotesTheScriptHoldsNoTerminalCodes(@TempDir Path scripts) throws IOException {
    Path file = Files.writeString(scripts.resolve("a.smt2"), "(assert |\033[2J|)");
    assertThat(Run.of("print", file).err()).contains("|?[2J|");
  }
}
