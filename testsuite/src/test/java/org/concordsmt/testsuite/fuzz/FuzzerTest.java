package org.concordsmt.testsuite.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.LongStream;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.core.term.Walks;
import org.concordsmt.testsuite.DifferentialRunner;
import org.concordsmt.testsuite.Finding;
import org.concordsmt.testsuite.ScriptSource;
import org.concordsmt.testsuite.faulty.Fault;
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
            .filter(next -> next.discovery().isPresent())
            .findFirst()
            .orElseThrow();
    Discovery discovery = trial.discovery().orElseThrow();
    ScriptSource saved = ScriptSource.ofText("saved.smt2", discovery.text());

    assertThat(trial.rows())
        .extracting(row -> row.finding())
        .containsExactly(Finding.NEW, Finding.NONE);
    assertThat(discovery.text())
        .contains("likely wrong: " + fault.solver(), "seed 1, case", "(set-logic", evidence);
    assertThat(Walks.postOrder(Commands.formulas(ScriptTexts.read(saved))))
        .as(discovery.text())
        .hasSizeLessThan(12);
    assertThat(new Investigator(runner, Duration.ZERO).shrink(saved).map(Discovery::kind))
        .contains(discovery.kind());
  }

  @Test
  void theEvaluatorAloneRefutesAnUnsat() {
    ScriptSource script =
        ScriptSource.ofText(
            "alone",
            "(declare-const x (_ BitVec 4)) (assert (= x #x8)) (assert (bvslt x #x1)) (check-sat)");
    Discovery discovery =
        new Investigator(inProcess(Fault.FLIPPED_SIGNEDNESS.solver()), Duration.ZERO)
            .shrink(script)
            .orElseThrow();
    assertThat(discovery.text()).contains("the evaluator has a model");
    assertThat(new Investigator(inProcess("bitwuzla"), SHRINK_LIMIT).shrink(script)).isEmpty();
  }

  @Test
  void aFolderKeepsTheShortestScriptOfEachGroup(@TempDir Path parent) throws IOException {
    FindingFolder folder = new FindingFolder(parent.resolve("new/findings"));
    for (String text : List.of("medium", "tiny", "the longest")) {
      folder.add(new Discovery("one", "process:../z3 -in", "crash", false, "case", text));
    }
    folder.add(new Discovery("two", "z3", "crash", false, "case", "other"));

    assertThat(folder.groups()).extracting(FindingFolder.Group::count).containsExactly(3, 1);
    Path file = folder.groups().get(0).file();
    assertThat(file).hasContent("tiny").hasParent(parent.toRealPath().resolve("new/findings"));
    assertThatThrownBy(() -> new FindingFolder(file.resolve("below")))
        .isInstanceOf(InvalidArgumentException.class)
        .hasMessageContaining("no writable folder");
  }
}
