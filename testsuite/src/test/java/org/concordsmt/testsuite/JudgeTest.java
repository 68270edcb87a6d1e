package org.concordsmt.testsuite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.concordsmt.api.Verdict;
import org.concordsmt.testsuite.Attempt.Check;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JudgeTest {
  /** A word per check: "unsat", "unknown", or the model of a sat; "!" if against the status. */
  private static Attempt attempt(String words) {
    List<Check> checks = new ArrayList<>();
    for (String word : words.split("\\+", -1)) {
      String name = word.replace("!", "").toUpperCase(Locale.ROOT);
      boolean sat = !name.equals("UNSAT") && !name.equals("UNKNOWN");
      checks.add(
          new Check(
              sat ? Verdict.SAT : Verdict.valueOf(name),
              sat ? ModelStatus.valueOf(name) : ModelStatus.NONE,
              word.endsWith("!")));
    }
    return new Attempt(Row.builder("file", words).build(), checks);
  }

  @ParameterizedTest
  @CsvSource({
    "valid unchecked unknown, none none none",
    "valid unsat unchecked, none new none",
    "invalid unsat unsat, none none none",
    "unchecked unsat unknown, new new none",
    "invalid unchecked unsat, none new new",
    "unchecked unsat!, none none",
    "unchecked! unsat, none none",
    "valid! unsat, none new",
    "unsat+valid unsat unsat+unsat, none none new"
  })
  void aDisagreementChargesThoseThatItDoesNotClearAndThatAreNotRefutedAlready(
      String answers, String findings) {
    List<Row> rows =
        Judge.judge(Arrays.stream(answers.split(" ", -1)).map(JudgeTest::attempt).toList());
    assertThat(rows.stream().map(row -> row.finding().toString()).collect(Collectors.joining(" ")))
        .isEqualTo(findings);
  }
}
