package org.concordsmt.testsuite.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.stream.LongStream;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.testsuite.DifferentialRunner;
import org.concordsmt.testsuite.Finding;
import org.concordsmt.testsuite.Row;
import org.concordsmt.testsuite.ScriptSource;
import org.concordsmt.testsuite.faulty.Fault;
import org.concordsmt.testsuite.fuzz.generate.Cases;
import org.concordsmt.testsuite.fuzz.generate.ScriptTexts;
import org.concordsmt.testsuite.fuzz.triage.BugReport;
import org.concordsmt.testsuite.fuzz.triage.FindingFolder;
import org.concordsmt.testsuite.fuzz.triage.Triage;
import org.concordsmt.testsuite.shrink.Commands;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FuzzerTest {
  private static final Duration SHRINK_LIMIT = Duration.ofMinutes(2);

  private static DifferentialRunner inProcess(String... solvers) {
    return DifferentialRunner.of(List.of(solvers))
        .withIsolation(false)
        .withTimeLimit(Duration.ofMinutes(1));
  }

  @ParameterizedTest
  @CsvSource({
    "SWAPPED_OPERATOR, bvxor",
    "FLIPPED_SIGNEDNESS, bvslt",
    "WRONG_MODEL, get-model",
    "IGNORED_POP, unsat",
    "SHORT_CORE, get-unsat-core"
  })
  void findsAndShrinksEachFault(Fault fault, String evidence) {
    DifferentialRunner runner = inProcess(fault.solver(), "bitwuzla");
    Fuzzer fuzzer = new Fuzzer(runner, Cases.generated(1, "QF_BV"), SHRINK_LIMIT);
    CaseResult trial =
        LongStream.range(0, 2000)
            .mapToObj(fuzzer::run)
            .filter(next -> next.report().isPresent())
            .findFirst()
            .orElseThrow();
    BugReport report = trial.report().orElseThrow();
    ScriptSource saved = ScriptSource.ofText("saved.smt2", report.text());

    assertThat(trial.rows())
        .extracting(row -> row.finding())
        .containsExactly(Finding.NEW, Finding.NONE);
    assertThat(report.text())
        .contains("likely wrong: " + fault.solver(), "seed 1, case", "(set-logic", evidence);
    assertThat(Walks.postOrder(Commands.formulas(ScriptTexts.read(saved))))
        .as(report.text())
        .hasSizeLessThan(12);
    assertThat(new Triage(runner, Duration.ZERO).shrink(saved).map(BugReport::kind))
        .contains(report.kind());
  }

  @Test
  void theEvaluatorAloneRefutesAnUnsat() {
    ScriptSource script =
        ScriptSource.ofText(
            "alone",
            "(declare-const x (_ BitVec 4)) (assert (= x #x8)) (assert (bvslt x #x1)) (check-sat)");
    BugReport report =
        new Triage(inProcess(Fault.FLIPPED_SIGNEDNESS.solver()), Duration.ZERO)
            .shrink(script)
            .orElseThrow();
    assertThat(report.text()).contains("the evaluator has a model");
    assertThat(new Triage(inProcess("bitwuzla"), SHRINK_LIMIT).shrink(script)).isEmpty();
  }

  @Test
  void aFolderKeepsTheShortestScriptOfEachGroup(@TempDir Path parent) throws IOException {
    FindingFolder folder = new FindingFolder(parent.resolve("new/findings"));
    for (String text : List.of("medium", "tiny", "the longest")) {
      folder.add(new BugReport("one", "process:../z3 -in", "crash", false, "case", text));
    }
    folder.add(new BugReport("two", "z3", "crash", false, "case", "other"));

    assertThat(folder.groups()).extracting(FindingFolder.Group::count).containsExactly(3, 1);
    Path file = folder.groups().get(0).file();
    assertThat(file).hasContent("tiny").hasParent(parent.toRealPath().resolve("new/findings"));
    assertThatThrownBy(() -> new FindingFolder(file.resolve("below")))
        .isInstanceOf(InvalidArgumentException.class)
        .hasMessageContaining("no writable folder");
  }

  @Test
  void aFindingKeepsOnlyTheOptionsThatItNeeds() {
    String solver = "cvc5(bv-rw-extend-eq=true,nl-ext=none)";
    ScriptSource script =
        ScriptSource.ofText(
            "crash", "(declare-const x (_ BitVec 1)) (assert (= (bvudiv x x) x)) (check-sat)");

    BugReport report =
        new Triage(DifferentialRunner.of(List.of(solver)), Duration.ZERO)
            .shrink(script)
            .orElseThrow();

    assertThat(report.text())
        .contains(
            "crash; likely wrong: cvc5(bv-rw-extend-eq=true)", "(set-option :bv-rw-extend-eq true)")
        .doesNotContain("nl-ext");
  }

  @Test
  void aSlowShrinkHoldsUpNoCaseAndLosesNone() {
    CountDownLatch lastStarted = new CountDownLatch(1);
    List<String> files = new ArrayList<>();
    try (CaseLoop loop =
        new CaseLoop(1, SHRINK_LIMIT, result -> files.add(result.rows().get(0).file()))) {
      loop.run(
          LongStream.range(0, 20).iterator(),
          number -> {
            CaseResult result =
                new CaseResult(
                    List.of(Row.builder("case " + number, "z3").build()), Optional.empty());
            if (number == 19) {
              lastStarted.countDown();
            }
            return number > 0
                ? PendingCase.done(result)
                : new PendingCase(
                    result,
                    Optional.of(
                        limit -> {
                          assertThat(Uninterruptibles.awaitUninterruptibly(lastStarted, limit))
                              .isTrue();
                          return result;
                        }));
          },
          false);
    }

    assertThat(files).hasSize(20).doesNotHaveDuplicates().element(0).isEqualTo("case 1");
  }
}
