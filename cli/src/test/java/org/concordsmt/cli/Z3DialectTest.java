package org.concordsmt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
      (assert (=> p (> x 0))) (assert (! (=> q (< x 0)) :named n)) (check-sat p q) (get-unsat-core) # unsat (n p q)
      (set-option :smt.core.minimize true) (assert (not p)) (check-sat q p) (get-unsat-core) # unsat (p)
      (assert (not (! (or p (> x 0)) :lblneg goal))) (check-sat) (labels) # sat (labels goal)
      (assert (or (! (< x x) :lblpos never) (! p :lblpos taken))) (check-sat) (labels) # sat (labels taken)
      (assert (ite p (! q :lblpos a) (not (! (= x 1) :lblneg b)))) (check-sat (not p)) (labels) # sat (labels b)
      (assert (= x 4)) (check-sat) (set-option :smt.random_seed 3) (get-value (x)) # sat ((x 4))
      (push) (assert p) (reset-assertions) (assert false) (pop) (check-sat (not p)) # sat
      (assert-not (= x x)) (check-sat) # unsat
      (set-option :global-decls true) (reset) (push) (declare-const y Int) (pop) (assert (< y y)) (check-sat) # unsat
      (set-option :dump_models true) (reset) (declare-const y Int) (assert (= y 2)) (check-sat) # sat ( (define-fun y () Int 2) )
      (set-option :sat.mbqi false) (set-option :trace true) (set-option :smt.restart_factor |1.5|) # unsupported unsupported
      (set-option :nlsat.max_conflicts 0) (push) (assert (and (xor p q) (xor p (> x 0)) (xor q (> x 0)))) (check-sat) # unsat
      """)
  void commandsMeanWhatTheyMeanToZ3(String script, String replies) throws IOException {
    assertThat(
            solve("(declare-const p Bool) (declare-const q Bool) (declare-const x Int)" + script)
                .out())
        .isEqualToNormalizingWhitespace(replies);
  }

  @Test
  void labelsTellQuantifiedGoalsApartOrAreRefused() throws IOException {
    String axiom =
        "(declare-fun f (Int) Int) (assert (forall ((x Int)) (! (> (f x) 0) :pattern ((f x)))))";
    assertThat(
            solve(
                    axiom
                        + """
        (assert (not (and (! (forall ((y Int)) (>= (f y) 0)) :lblneg holds) (! (>= (f 5) 0) :lblneg too) (! (forall ((y Int)) (> (f y) 1)) :lblneg fails))))
        (check-sat) (labels)""",
                    "auto_config=false",
                    "smt.mbqi=false")
                .out()
                .lines())
        .containsExactly("unknown", "(labels fails)");
    assertThat(
            solve("(assert (exists ((y Int)) (! (> y 0) :lblpos inside))) (check-sat) (labels)")
                .out())
        .contains("only through Boolean connectives");
    assertThat(solve("(assert false) (check-sat) (labels)").out())
        .contains("labels are not available");
  }

  @Test
  void eachBoxObjectiveHasItsModel() throws IOException {
    assertThat(
            solve(
                    "(set-option :opt.priority box) (declare-const x Int) (assert (<= 3 x 8)) (minimize x) (maximize x) (check-sat) (get-model 0) (get-model 1) (get-model 2)")
                .out())
        .containsSubsequence("3)", "8)", "no box objective with the index 2");
  }

  @Test
  void aModelHasNoLet() throws IOException {
    assertThat(
            solve(
                    "(declare-fun f (Int Int) Int) (assert (distinct (f 1 1) (f 1 2) (f 2 2) (f 3 3))) (check-sat) (get-model)")
                .out())
        .contains("define-fun f")
        .doesNotContain("let");
  }

  @Test
  void theFlagsOfClientsAreTaken() throws IOException {
    String script = "(declare-const x Int) (assert (= x 2)) (check-sat)";
    Run run =
        solve(
            script,
            "-model",
            "-st",
            "/smt2",
            "--nw",
            "-t:4294967295",
            "memory_max_size=20000",
            "smt.candidate_models=true",
            "trace=false");
    assertThat(run.out()).containsSubsequence("sat", ":rlimit-count", "(define-fun x");
    assertThat(run.err()).isEmpty();
    Run other = solve(script, "--solver", "cvc5", "smt.relevancy=0");
    assertThat(other.out()).startsWith("sat");
    assertThat(other.err()).contains("smt.relevancy, so it is not in force");
    assertThat(solve(script, "-dimacs").status()).isEqualTo(2);
  }

  @Test
  void theFlagsBelongToTheDialect() throws IOException {
    assertThat(solve("", "-version").out()).startsWith("Z3 version 4.");
    assertThat(solve("(echo \"x\") (get-info :version)", "--solver", "cvc5").out())
        .startsWith("x")
        .contains("\"4.");
    assertThat(solve("", "-version", "--solver", "auto").out()).startsWith("Z3 version 4.");
    assertThat(Run.of("solve", "-smt2").status()).isEqualTo(2);
  }
}
