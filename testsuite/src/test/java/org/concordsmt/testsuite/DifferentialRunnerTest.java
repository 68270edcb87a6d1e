package org.concordsmt.testsuite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Theory;
import org.concordsmt.api.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DifferentialRunnerTest {
  private static final DifferentialRunner ALL =
      DifferentialRunner.of(List.of("Z3", "cvc5", "bitwuzla"));
  private static final DifferentialRunner Z3 =
      DifferentialRunner.of(List.of("z3")).withIsolation(false);
  private static final String BYTE = "(declare-const x (_ BitVec 8))";

  /** Factors of a 128-bit product of two primes. */
  private static final String HARD =
      """
      (declare-const p (_ BitVec 64)) (declare-const q (_ BitVec 64))
      (assert (= (bvmul ((_ zero_extend 64) p) ((_ zero_extend 64) q)) (_ bv%s 128)))
      """
          .formatted(
              BigInteger.probablePrime(64, new Random(1))
                  .multiply(BigInteger.probablePrime(64, new Random(2))));

  private static Row onZ3(String script) {
    return Z3.run(ScriptSource.ofText("a.smt2", script)).get(0);
  }

  @Test
  void isolatedSolversAnswerEveryCheckUnderTheirPlainNames() {
    String script =
        BYTE
            + "(assert (bvugt x #xf0)) (check-sat) (get-value (x)) (check-sat-assuming ((= x #x00)))";
    List<Row> rows =
        ALL.withTimeLimit(Duration.ofMinutes(1)).run(ScriptSource.ofText("a.smt2", script));
    assertThat(rows).extracting(Row::solver).containsExactly("z3", "cvc5", "bitwuzla");
    for (Row row : rows) {
      assertThat(row)
          .isEqualTo(
              Row.builder("a.smt2", row.solver())
                  .answers(List.of(Verdict.SAT, Verdict.UNSAT))
                  .model(ModelStatus.VALID)
                  .theory(Theory.BITVECTORS)
                  .script(script)
                  .millis(row.millis())
                  .cpuMillis(row.cpuMillis())
                  .peakBytes(row.peakBytes())
                  .build());
    }
  }

  @Test
  void aRefusalIsNoFindingAndCountsUnderTheSameTheory() {
    List<Row> rows =
        ALL.withIsolation(false)
            .run(
                ScriptSource.ofText(
                    "a", "(declare-const s String) (assert (= (str.len s) 1)) (check-sat)"));
    assertThat(rows)
        .extracting(Row::outcome)
        .containsExactly(Outcome.OK, Outcome.OK, Outcome.UNSUPPORTED);
    assertThat(rows).extracting(Row::finding).containsOnly(Finding.NONE);
    assertThat(rows).extracting(Row::theory).containsOnly("strings");
  }

  @Test
  void anAnswerAgainstTheStatusIsWrong() {
    Row row = onZ3("(set-info :status unsat) (check-sat) (assert false) (check-sat)");
    assertThat(row.outcome()).isEqualTo(Outcome.WRONG);
    assertThat(row.finding()).isEqualTo(Finding.NEW);
    assertThat(row.answers()).containsExactly(Verdict.SAT, Verdict.UNSAT);
    assertThat(row.message()).contains("check 1", ":status");
  }

  @Test
  void oneLimitHoldsForAllChecksOfAScript() {
    Row row =
        Z3.withTimeLimit(Duration.ofMillis(500))
            .run(ScriptSource.ofText("a", HARD + "(check-sat)".repeat(1000)))
            .get(0);
    assertThat(row.outcome()).isEqualTo(Outcome.TIMEOUT);
    assertThat(row.finding()).isEqualTo(Finding.NONE);
    assertThat(row.answers()).isSubsetOf(Verdict.UNKNOWN).hasSizeLessThan(2);
  }

  @Test
  void anErrorKeepsEarlierAnswersAndNamesItsPlace() {
    Row row = onZ3("(check-sat)\n(assert y)\n(check-sat)");
    assertThat(row.outcome()).isEqualTo(Outcome.ERROR);
    assertThat(row.unreadable()).isTrue();
    assertThat(row.answers()).containsExactly(Verdict.SAT);
    assertThat(row.message()).startsWith("a.smt2:2:");
  }

  @Test
  void aRunGoesOnAfterBadFiles(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("a-cut.smt2"), "(assert (and");
    Files.write(folder.resolve("b-binary.smt2"), new byte[] {0x7f, 'E', 'L', 'F', 2, 1, 1, 0});
    try (OutputStream out =
        new GZIPOutputStream(Files.newOutputStream(folder.resolve("c good.BTOR2.gz")))) {
      out.write("1 sort bitvec 1\n2 input 1\n3 constraint 2\n".getBytes(StandardCharsets.UTF_8));
    }
    Files.createFile(folder.resolve("d-empty.smt2"));
    List<Row> rows = new ArrayList<>();
    Z3.run(
        DifferentialRunner.findScripts(List.of(folder, folder.resolve("missing"))), rows::addAll);
    assertThat(rows).extracting(Row::unreadable).containsExactly(true, true, false, true, true);
    assertThat(rows.get(2).answers()).containsExactly(Verdict.SAT);
    assertThat(rows.get(3).message()).contains("empty");
    assertThat(rows.get(4).message()).contains("no such file");
  }

  /** Runs z3 and a program that does {@code atCheck} for a check, and says that p is false. */
  private static List<Row> besideZ3(Path folder, String atCheck, String script) throws IOException {
    String program =
        """
        while read -r line; do
          case $line in
            *check-sat*) %s ;;
            *get-value*) echo '((p false))' ;;
            *get-model*) echo '((define-fun p () Bool false))' ;;
            *get-info*) echo '(:version "1")' ;;
            *) echo success ;;
          esac
        done
        """;
    Path file = Files.writeString(folder.resolve("solver.sh"), program.formatted(atCheck));
    return DifferentialRunner.of(List.of("process:sh \"" + file + "\"", "z3"))
        .withTimeLimit(Duration.ofMinutes(1))
        .run(ScriptSource.ofText("a", "(declare-const p Bool) (assert p)" + script));
  }

  @ParameterizedTest
  @CsvSource({
    "echo sat, OK, INVALID, p, the model is invalid",
    "echo unsat, OK, NONE, '', the model of z3 is valid",
    "exit 3, CRASH, NONE, '', crashed"
  })
  void aFaultySolverAloneIsMarked(
      String atCheck,
      Outcome outcome,
      ModelStatus model,
      String broken,
      String message,
      @TempDir Path folder)
      throws IOException {
    List<Row> rows = besideZ3(folder, atCheck, "(check-sat)");
    assertThat(rows.get(0))
        .extracting(Row::outcome, Row::model, Row::brokenAssertion)
        .containsExactly(outcome, model, broken);
    assertThat(rows.get(0).message()).contains(message);
    assertThat(rows).extracting(Row::finding).containsExactly(Finding.NEW, Finding.NONE);
  }

  @Test
  void aBadQuestionIsAnErrorButCostsNoAnswer() {
    Row row = onZ3("(check-sat) (get-value (y)) (assert false) (check-sat)");
    assertThat(row.unreadable()).isTrue();
    assertThat(row.answers()).containsExactly(Verdict.SAT, Verdict.UNSAT);
  }

  @Test
  void anInterruptGivesNoRow() {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> onZ3("(check-sat)")).hasMessage("the run was stopped during a.smt2");
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  void wrongSettingsAreRefused() {
    assertThatThrownBy(() -> DifferentialRunner.of(List.of("z3", "Z3")))
        .hasMessageContaining("twice");
    assertThatThrownBy(() -> DifferentialRunner.of(List.of("z4"))).hasMessageContaining("z4");
    assertThatThrownBy(() -> Z3.withJobs(0)).isInstanceOf(InvalidArgumentException.class);
    assertThatThrownBy(() -> Z3.withTimeLimit(Duration.ZERO))
        .isInstanceOf(InvalidArgumentException.class);
  }
}
