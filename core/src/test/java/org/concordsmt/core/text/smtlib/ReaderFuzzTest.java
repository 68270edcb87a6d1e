package org.concordsmt.core.text.smtlib;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.concordsmt.api.Command;
import org.concordsmt.api.Op;
import org.concordsmt.api.ParseException;
import org.concordsmt.api.PrintOptions;
import org.concordsmt.api.SolverException;
import org.concordsmt.core.text.smtlib.print.Printer;
import org.concordsmt.core.text.smtlib.read.CommandSource;
import org.concordsmt.core.text.smtlib.script.Format;
import org.concordsmt.core.text.smtlib.script.Scripts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs Jazzer on both readers. Set {@code concord.test.fuzzRuns} for a longer run. */
class ReaderFuzzTest {
  private static final List<String> SEEDS =
      List.of(
          "(set-logic ALL)(declare-const x Int)(define-fun f ((y Real)) Bool (< y x 1.5))(push 1)(assert (! (f (- 2)) :named n))(pop 1)(check-sat-assuming ((f x)))",
          "(declare-const v (_ BitVec 8))(assert (let ((w ((_ extract 3 0) v))) (= (concat w #xf) (_ bv7 8) (bvinc v))))(get-value (v))",
          "(declare-datatypes ((L 1)) ((par (T) ((nil) (cons (h T) (t (L T)))))))(assert (match (cons 1 (as nil (L Int))) ((nil true) ((cons a b) ((_ is nil) b)))))",
          "(declare-sort U 0)(define-sort A (I) (Array I U))(declare-const a (A Int))(assert (forall ((i Int)) (! (= (select a i) (select a 0)) :pattern ((select a i)) :qid q)))",
          "(assert (str.in_re \"a\\u{41}\"\"\" ((_ re.loop 1 2) re.allchar)))(assert (fp.isNaN ((_ to_fp 3 5) RNE 0.1)))(assert (= #f1m5 (as ff2 (_ FiniteField 5))))",
          "(define-fun-rec g ((n Int)) Int (g n))(assert (set.member (tuple 1) (set.map (lambda ((k Int)) (tuple (g k))) (set.singleton ((_ tuple.select 0) (tuple 1))))))",
          "; concord-name a b\n(synth-fun f ((a Int)) Int ((S Int)) ((S Int (a (Constant Int) (+ S S)))))(constraint (= (f 1) 2))(minimize (root-obj (+ (^ x 2) (- 2)) 1))",
          "1 sort bitvec 1\n2 sort bitvec 4\n3 sort array 2 2\n4 input 3 a\n5 constd 2 -3\n6 read 2 4 -5\n7 slice 1 6 0 0\n8 ite 2 7 5 6\n9 ult 1 8 5\n10 constraint 9\n11 bad -7\n");

  /** What Jazzer calls. Only Concord's own exceptions may escape, and what is read reads back. */
  public static final class Target {
    private Target() {}

    public static void fuzzerTestOneInput(byte[] input) {
      Format format =
          input.length > 0 && Character.isDigit(input[0]) ? Format.BTOR2 : Format.SMTLIB;
      CommandSource source = format.open(new ByteArrayInputStream(input), "input");
      List<Command> commands = new ArrayList<>();
      boolean more = true;
      while (more) {
        try {
          Optional<Command> next = source.next();
          next.filter(Command.Assert.class::isInstance).ifPresent(commands::add);
          more = next.isPresent();
        } catch (ParseException refused) {
          // Reading goes on after an error, as it does in an interactive session.
        }
      }
      commands.forEach(Target::checkRoundTrip);
    }

    private static void checkRoundTrip(Command assertion) {
      String text;
      try {
        text = Printer.commands(List.of(assertion), PrintOptions.defaults());
      } catch (SolverException unprintable) {
        return;
      }
      if (Scripts.INSTANCE.parse(text).conjunction() != ((Command.Assert) assertion).formula()) {
        throw new IllegalStateException("reads back to another formula: " + text);
      }
    }
  }

  @Test
  void onlyOurOwnExceptionsEscape(@TempDir Path folder) throws IOException, InterruptedException {
    Path corpus = Files.createDirectory(folder.resolve("corpus"));
    for (int i = 0; i < SEEDS.size(); i++) {
      Files.writeString(corpus.resolve("seed" + i), SEEDS.get(i), ISO_8859_1);
    }
    Path words =
        Files.write(
            folder.resolve("words"),
            Arrays.stream(Op.values()).map(op -> '"' + op.smtName() + '"').toList());
    Path log = folder.resolve("log");
    int runs = Integer.getInteger("concord.test.fuzzRuns", 10_000);
    String classPath =
        Splitter.on(File.pathSeparator)
            .splitToStream(System.getProperty("java.class.path"))
            .map(entry -> Path.of(entry).toAbsolutePath().toString())
            .collect(Collectors.joining(File.pathSeparator));
    Process jazzer =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                classPath,
                "com.code_intelligence.jazzer.Jazzer",
                "--target_class=" + Target.class.getName(),
                "--instrumentation_includes=org.concordsmt.core.smtlib.**"
                    + File.pathSeparator
                    + "org.concordsmt.core.btor2.**",
                "--custom_hook_includes=org.concordsmt.core.smtlib.**",
                "-seed=1",
                "-runs=" + runs,
                "-max_len=400",
                "-dict=" + words,
                corpus.toString())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertThat(jazzer.waitFor(10, TimeUnit.MINUTES)).as("Jazzer ends").isTrue();
    } finally {
      jazzer.destroyForcibly();
    }
    String output = Files.readString(log, ISO_8859_1);
    assertThat(output.substring(Math.max(0, output.length() - 5000)))
        .contains("Done " + runs + " runs");
    assertThat(jazzer.exitValue()).isZero();
  }
}
