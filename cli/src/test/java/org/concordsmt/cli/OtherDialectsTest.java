package org.concordsmt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs {@code solve} in place of the executables of cvc5 and Bitwuzla. */
class OtherDialectsTest {
  private static final String QUERY =
      "(declare-const b (_ BitVec 4)) (assert (! (= b #xa) :named n)) (check-sat)";
  private static final String HARD =
      "(declare-const x (_ BitVec 128)) (declare-const y (_ BitVec 128)) (assert (distinct (bvmul x (bvudiv y x)) (bvsub y (bvurem (bvadd y (bvmul x (bvsub x x))) (bvor x (bvand x y)))) (bvmul x y))) (assert (= (bvmul x y) (_ bv1329227995784916032006974696025230729 128))) (assert (not (bvumulo x y))) (assert (and (bvugt x (_ bv1 128)) (bvugt y (_ bv1 128)))) (check-sat)";

  @TempDir Path folder;

  private Run solve(String dialect, String flags, String script) throws IOException {
    Path file = Files.writeString(folder.resolve("script.smt2"), script);
    return Run.of(
        Stream.concat(
                Splitter.on(' ').splitToStream("solve --dialect " + dialect + " " + flags),
                Stream.of(file))
            .toArray());
  }

  @Test
  void cvc5TakesItsFlagsAndEndsAtAnError() throws IOException {
    Run run =
        solve(
            "cvc5",
            "--incremental --lang smt2 -q --seed=3 --no-nl-cov --simplification none --dump-models",
            QUERY + "(get-value (b)) (get-unsat-core) (get-info :name) (assert c) (check-sat)");
    assertThat(run.out().lines())
        .hasSize(8)
        .startsWith("sat", "(", "(define-fun b () (_ BitVec 4) #b1010)", ")", "((b #b1010))")
        .contains("(:name \"cvc5\")")
        .last()
        .asString()
        .startsWith("(error")
        .contains("unknown symbol c");
    assertThat(run.status()).isOne();
    assertThat(solve("cvc5", "--version", "").out()).startsWith("This is cvc5 version 1.");
    assertThat(
            solve(
                    "cvc5",
                    "--global-declarations",
                    "(push 1) (declare-const p Bool) (pop 1) (assert p) (check-sat)")
                .out())
        .startsWith("sat");
  }

  @Test
  void bitwuzlaTakesItsFlagsAndComplainsAside() throws IOException {
    Run run =
        solve(
            "bitwuzla",
            "--smt2 -i -m -rwl 1 --bv-output-format 16 --print-unsat-core",
            QUERY + "(get-value (b)) (assert (= b #x1)) (check-sat) (assert c) (check-sat)");
    assertThat(run.out()).isEqualToNormalizingWhitespace("sat ( (b #xa) ) unsat ( n )");
    assertThat(run.err()).startsWith("[error] ").contains("unknown symbol c");
    assertThat(run.status()).isOne();
  }

  @Test
  void limitsHaveTheirEffect() throws IOException {
    assertThat(solve("bitwuzla", "-T 50", HARD).out()).startsWith("unknown");
    assertThat(solve("cvc5", "--rlimit-per=100", HARD).out()).startsWith("unknown");
  }

  @ParameterizedTest
  @CsvSource({
    "cvc5, --speed=11",
    "cvc5, --lang tptp",
    "cvc5, --tlimit=soon",
    "bitwuzla, --parse-only",
    "bitwuzla, -x"
  })
  void aFlagWithoutEffectIsRefused(String dialect, String flags) throws IOException {
    Run run = solve(dialect, flags, QUERY);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
  }
}
