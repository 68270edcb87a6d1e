package org.concordsmt.benchmarks.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.concordsmt.benchmarks.compare.ScriptJvm.Outcome;
import org.junit.jupiter.api.Test;

class AutoRankingTest {
  private final AutoRanking ranking = new AutoRanking(List.of("a", "b"));

  private void note(String source, int scripts, String key, double onA, double onB) {
    for (int i = 0; i < scripts; i++) {
      ranking.note(
          source,
          Map.of(
              "a",
              new Outcome(onA, key, List.of("sat")),
              "b",
              new Outcome(onB, key, List.of("sat"))));
    }
  }

  private List<String> entries() {
    return ranking.preferences().lines().filter(line -> line.matches("[^#]*=[ab] [ab]")).toList();
  }

  @Test
  void oneShortScriptOfAFamilyWeighsAsMuchAsTheCorpus() {
    note(AutoRanking.CORPUS, 100, "QF_BV", 100, 200);
    note("tool", 1, "QF_BV", 3, 1);
    assertThat(entries()).containsExactly("default=b a");
  }

  @Test
  void aKeyNeedsAClearGainAndEnoughScripts() {
    note(AutoRanking.CORPUS, 100, "QF_BV", 10, 100);
    note(AutoRanking.CORPUS, 8, "QF_LIA", 20, 10);
    note(AutoRanking.CORPUS, 8, "QF_LRA", 11, 10);
    note(AutoRanking.CORPUS, 7, "QF_UF", 20, 10);
    note("tool", 1, "QF_BV.assumptions", 20, 10);
    assertThat(entries()).containsExactly("default=a b", "default.incremental=b a", "QF_LIA=b a");
  }

  @Test
  void aSolverThatLosesAnswersIsNotFirstHoweverFast() {
    ranking.note(
        "tool",
        Map.of(
            "a", new Outcome(2000, "triggers", List.of("unsat", "unknown", "unknown")),
            "b", new Outcome(5000, "triggers", List.of("unsat", "unsat", "unknown"))));
    assertThat(entries()).containsExactly("triggers=b a");
  }
}
