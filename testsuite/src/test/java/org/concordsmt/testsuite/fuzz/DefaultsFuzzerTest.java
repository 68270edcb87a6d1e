package org.concordsmt.testsuite.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.concordsmt.api.Command;
import org.concordsmt.api.Verdict;
import org.concordsmt.testsuite.DifferentialRunner;
import org.concordsmt.testsuite.ScriptSource;
import org.concordsmt.testsuite.faulty.Fault;
import org.concordsmt.testsuite.fuzz.generate.Cases;
import org.concordsmt.testsuite.fuzz.generate.ScriptTexts;
import org.concordsmt.testsuite.fuzz.triage.BugReport;
import org.concordsmt.testsuite.input.ScriptQuery;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DefaultsFuzzerTest {
  private static DefaultsFuzzer inProcess(String solver, String referee) {
    return new DefaultsFuzzer(
        DifferentialRunner.of(List.of(solver))
            .withIsolation(false)
            .withTimeLimit(Duration.ofSeconds(20)),
        List.of(referee),
        Duration.ofMinutes(1));
  }

  @ParameterizedTest
  @CsvSource({
    "z3, bitwuzla, QF_BV",
    "z3, cvc5, QF_LIA",
    "cvc5, z3, QF_LRA",
    "bitwuzla, z3, QF_BVDT",
    "auto, z3, QF_UF"
  })
  void theDefaultProverIsRight(String solver, String referee, String logic) {
    DefaultsFuzzer fuzzer = inProcess(solver, referee);
    Cases cases = Cases.conversations(1, logic);
    List<Verdict> answers = new ArrayList<>();
    for (int number = 0; number < 2; number++) {
      CaseResult trial = fuzzer.run(cases, number);
      assertThat(trial.report().map(BugReport::text)).isEmpty();
      answers.addAll(trial.rows().get(0).answers());
    }
    assertThat(answers).contains(Verdict.SAT, Verdict.UNSAT);
  }

  @ParameterizedTest
  @CsvSource({"WRONG_MODEL", "IGNORED_POP"})
  void aFaultIsFoundShrunkAndReplayed(Fault fault) {
    DefaultsFuzzer fuzzer = inProcess(fault.solver(), "bitwuzla");
    Cases cases = Cases.conversations(1, "QF_BV");
    BugReport found =
        LongStream.range(0, 50)
            .mapToObj(number -> fuzzer.run(cases, number).report())
            .flatMap(Optional::stream)
            .findFirst()
            .orElseThrow();
    ScriptSource saved = ScriptSource.ofText("saved.smt2", found.text());

    assertThat(ScriptTexts.read(saved)).as(found.text()).hasSizeLessThan(14);
    assertThat(fuzzer.replay(saved).report().map(BugReport::kind)).contains(found.kind());
    assertThat(inProcess("bitwuzla", "z3").replay(saved).report()).isEmpty();
  }

  @Test
  void aSeedRepeatsAndEveryCaseIsAScript() {
    for (int number = 0; number < 60; number++) {
      List<Command> commands = Cases.conversations(7, "ALL").commands(number);
      assertThat(Cases.conversations(7, "ALL").commands(number)).isEqualTo(commands);
      ScriptSource text = ScriptSource.ofText("case.smt2", ScriptTexts.print(commands));
      assertThat(ScriptQuery.of(ScriptTexts.read(text))).hasSameSizeAs(ScriptQuery.of(commands));
    }
  }
}
