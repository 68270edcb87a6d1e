package org.concordsmt.testsuite.shrink;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

class AnyScriptTest {
  private static String shrink(String script, int jobs, Predicate<String> symptom) {
    try (Search search = new Search(Duration.ofMinutes(5), jobs, (tests, best) -> {})) {
      return AnyScript.shrink(script, symptom, search);
    }
  }

  private static String manyAssertions(int count) {
    StringBuilder script = new StringBuilder();
    for (int i = 0; i < count; i++) {
      script.append(
          "(declare-const x%d Int) (assert (> (%s x%d (* 2 %d)) 0))\n"
              .formatted(i, i == count / 3 ? "mod" : "+", i, i + 1));
    }
    return script + "(check-sat)";
  }

  @Test
  void aLongScriptTakesFewTestsAndNoneTwice() {
    List<String> tested = new ArrayList<>();

    String small =
        shrink(manyAssertions(2000), 1, text -> tested.add(text) && text.contains("(mod"));

    assertThat(small).contains("(mod").hasSizeLessThan(100);
    assertThat(tested).hasSizeLessThan(300).doesNotHaveDuplicates();
  }

  @Test
  void theResultDoesNotDependOnTheJobs() {
    Predicate<String> symptom = text -> text.contains("(mod") && text.contains("x7 ");

    assertThat(shrink(manyAssertions(60), 4, symptom))
        .isEqualTo(shrink(manyAssertions(60), 1, symptom));
  }

  @Test
  void anIndexedSortKeepsItsMark() {
    assertThat(
            shrink(
                "(declare-const a (_ BitVec 1)) (assert (bvult a a))",
                1,
                text -> text.contains("(bvult a a)")))
        .contains("(_ BitVec 1)");
  }

  @Test
  void aScriptThatConcordCannotReadShrinksAsText() {
    String small =
        shrink(
            manyAssertions(50) + "(frobnicate (a b (c |d )| \"e)\")) (f g))",
            2,
            text -> text.contains("frobnicate") && text.contains("|d )|"));

    assertThat(small).contains("frobnicate", "|d )|").hasSizeLessThan(25);
  }
}
