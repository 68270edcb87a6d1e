package org.concordsmt.core.formula.rewrite;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.stream.Stream;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.IntegerFormula;
import org.concordsmt.api.Op;
import org.concordsmt.api.SeparationLogicFormulaManager;
import org.concordsmt.api.SetFormulaManager;
import org.concordsmt.api.Sort;
import org.concordsmt.api.UninterpretedFormula;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;
import org.junit.jupiter.api.Test;

final class IndependenceTest {
  private final FormulaManager formulas = FormulaManager.create();
  private final IntegerFormula a = formulas.makeVariable(Sort.INTEGER, "a");
  private final IntegerFormula b = formulas.makeVariable(Sort.INTEGER, "b");

  private int groups(BooleanFormula... assertions) {
    return formulas.independentGroups(List.of(assertions)).size();
  }

  @Test
  void unspecifiedResultsTieFormulasTogether() {
    assertThat(groups(a.div(0).eq(1), b.div(0).eq(2))).isEqualTo(1);
    assertThat(groups(a.div(a).eq(1), b.div(b).eq(2))).isEqualTo(1);
    assertThat(groups(a.div(2).eq(1), b.div(2).eq(2))).isEqualTo(2);
  }

  @Test
  void declaredSortsTheHeapAndTheUniverseTieFormulasTogether() {
    Sort<UninterpretedFormula> sort = Sort.uninterpreted("U");
    BooleanFormula two = formulas.makeVariable(sort, "u").ne(formulas.makeVariable(sort, "v"));
    assertThat(groups(two, formulas.getUFManager().hasAtMost(sort, 1))).isEqualTo(1);
    SeparationLogicFormulaManager heap = formulas.getSeparationLogicFormulaManager();
    assertThat(groups(heap.pointsTo(a, a), heap.makeEmptyHeap(), two)).isEqualTo(1);
    SetFormulaManager sets = formulas.getSetFormulaManager();
    BooleanFormula member = sets.makeVariable(Sort.INTEGER, "s").contains(a);
    assertThat(groups(member, sets.isEmpty(sets.makeVariable(Sort.INTEGER, "t")))).isEqualTo(2);
    assertThat(groups(member, sets.isEmpty(sets.makeUniverse(Sort.INTEGER)))).isEqualTo(1);
  }

  @Test
  void groupsAreSatisfiableTogetherExactlyIfEachIs() {
    for (int seed = 0; seed < 100; seed++) {
      RandomFormulas random = new RandomFormulas(seed);
      List<Term> assertions = Stream.generate(() -> random.quantified(1)).limit(4).toList();
      List<List<Term>> groups = Independence.groups(assertions);
      assertThat(Iterables.concat(groups)).containsExactlyInAnyOrderElementsOf(assertions);
      assertThat(groups.stream().flatMap(group -> Walks.freeSymbols(group).stream()))
          .doesNotHaveDuplicates();
      assertThat(groups.stream().allMatch(IndependenceTest::isSat)).isEqualTo(isSat(assertions));
    }
  }

  private static boolean isSat(List<Term> assertions) {
    return RandomFormulas.truthTable(Terms.apply(Op.AND, assertions)).contains(true);
  }
}
