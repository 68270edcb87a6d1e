package org.concordsmt.testsuite.fuzz.generate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.Verdict;
import org.concordsmt.core.formula.term.Term;
import org.junit.jupiter.api.Test;

class FusionTest {
  private static FuzzCase satisfiable(String formula) {
    Term term = Term.of(FormulaManager.create().parse("(assert " + formula + ")"));
    return new FuzzCase(FuzzCase.check(List.of(term)), Optional.of(Verdict.SAT), Map.of(), false);
  }

  @Test
  void casesThatShareOnlyTheUniverseOfSetsNeedNotHoldTogether() {
    String holdsOne = "(set.member 1 (as set.universe (Set Int)))";

    assertThat(
            Fusion.fuse(
                    new Dice(1, 0), satisfiable(holdsOne), satisfiable("(not " + holdsOne + ")"))
                .status())
        .isEmpty();
    assertThat(Fusion.fuse(new Dice(1, 0), satisfiable(holdsOne), satisfiable("(< 1 2)")).status())
        .contains(Verdict.SAT);
  }
}
