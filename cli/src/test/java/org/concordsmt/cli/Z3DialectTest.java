package org.concordsmt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs {@code solve} in place of the Z3 executable. */
class Z3DialectTest {
  @TempDir Path folder;

  private Run solve(String script, String... flags) throws IOException {
    Path file = Files.writeString(folder.resolve("script.smt2"), script);
    return Run.of(
        Stream.concat(Stream.of("solve", "--dialect", "z3", "-smt2", file), Stream.of(flags))
            .toArray());
  }

  @Test
  void repliesAreThoseOfZ3() throws IOException {
    Run run =
        solve(
            """
        (set-option :model true) (set-option :smtlib2_compliant false) (set-option :model.compact false)
        (declare-sort U 0) (declare-const u U) (declare-const r Real) (declare-const b (_ BitVec 8))
        (declare-fun f (U) Int)
        (assert (and (= (* 3 r) (- 1)) (= b #x03) (= (f u) 4)))
        (echo "a ""b""\") (get-info :name) (check-sat) (get-info :reason-unknown) (get-value (u b))
        (set-option :pp.bv_literals false) (set-option :pp.decimal true) (get-value (b r (* r 1.5)))
        (set-option :model.v2 true) (get-model)
        (assert z)""");
    assertThat(run.out())
        .isEqualToNormalizingNewlines(
            """
        a "b"
        (:name "Z3")
        sat
        (:reason-unknown "")
        ((u U!val!0)
         (b #x03))
        ((b (_ bv3 8))
         (r (- 0.3333333333?))
         ((* r 1.5) (- 0.5)))
        "u -> U!val!0
        r -> (- 0.3333333333?)
        b -> (_ bv3 8)
        f -> {
          4
        }"
        (error "line 8 column 9: unknown symbol z; is a declaration missing?")
        """);
    assertThat(run.status()).isEqualTo(1);
  }

  @Test
  void optionsOnTheCommandLineOutliveAReset() throws IOException {
    String query =
        "(declare-fun f (Int) Int) (assert (forall ((x Int)) (> (f x) 0))) (assert (< (f 1) 0)) (check-sat) (get-info :reason-unknown)";
    assertThat(
            solve(
                    query + "(reset)" + query + "(get-info :rlimit)",
                    "auto_config=false",
                    "smt.mbqi=false",
                    "smt.ematching=false")
                .out()
                .lines())
        .startsWith("unknown", "(:reason-unknown \"(incomplete quantifiers)\")", "unknown")
        .last()
        .asString()
        .matches("\\(:rlimit [1-9]\\d*\\)");
    Run wrong = solve(query, "smt.none_such=1");
    assertThat(wrong.status()).isEqualTo(2);
    assertThat(wrong.err()).contains("smt.none_such");
  }

  @Test
  void theTimeLimitsAreZ3s() throws IOException {
    String cubes =
        "(declare-const a Int) (declare-const b Int) (declare-const c Int) (assert (and (> a 0) (> b 0) (= (+ (* a a a) (* b b b)) (* c c c)))) (check-sat) (get-info :reason-unknown)";
    assertThat(solve(cubes, "-t:50").out().lines())
        .containsExactly("unknown", "(:reason-unknown \"timeout\")");
    Run ended = solve(cubes, "-T:1");
    assertThat(ended.out().lines()).containsExactly("timeout");
    assertThat(ended.status()).isZero();
  }

  @Test
  void theFlagsBelongToTheDialect() throws IOException {
    assertThat(solve("", "-version").out()).startsWith("Z3 version 4.");
    assertThat(solve("(echo \"x\") (get-info :version)", "--solver", "cvc5").out())
        .startsWith("x")
        .contains("\"1.");
    assertThat(Run.of("solve", "-smt2").status()).isEqualTo(2);
  }
}
