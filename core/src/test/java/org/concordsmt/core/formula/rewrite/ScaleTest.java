package org.concordsmt.core.formula.rewrite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.Sort;
import org.junit.jupiter.api.Test;

/** The linear passes on a million nodes, which would not end if one recursed or lost sharing. */
final class ScaleTest {
  private static final int SIZE = 1_000_000;
  private final FormulaManager formulas = FormulaManager.create();

  @Test
  void passesTakeADagThatIsAMillionDeep() {
    BooleanFormula p = formulas.makeVariable(Sort.BOOLEAN, "p");
    BooleanFormula q = formulas.makeVariable(Sort.BOOLEAN, "q");
    // Each node is a parent of the two before it: a chain, and a tree of exponential size.
    BooleanFormula before = p;
    BooleanFormula root = q;
    for (int i = 0; i < SIZE; i++) {
      BooleanFormula next = root.and(before);
      before = root;
      root = next;
    }
    assertThat(formulas.dagSize(root)).isEqualTo(SIZE + 2);
    assertThat(formulas.depth(root)).isEqualTo(SIZE + 1);
    assertThat(formulas.treeSize(root)).isEqualTo(Long.MAX_VALUE);
    assertThat(formulas.extractVariables(root)).containsOnlyKeys("p", "q");
    assertThat(formulas.extractAtoms(root)).containsExactly(q, p);
    assertThat(formulas.extractSorts(root)).containsExactly(Sort.BOOLEAN);
    assertThat(formulas.smallestLogic(root)).isEqualTo("QF_UF");
    assertThat(formulas.independentGroups(List.of(root, p))).hasSize(1);
    assertThat(formulas.transformRecursively(root, node -> node)).isSameAs(root);
    assertThat(formulas.extractVariables(formulas.renameVariables(root, name -> name + "'")))
        .containsOnlyKeys("p'", "q'");
    assertThat(formulas.toNnf(root.not().not())).isSameAs(root);
    assertThat(formulas.extractVariables(formulas.simplify(root))).containsOnlyKeys("p", "q");
    assertThat(formulas.ackermannize(root, formulas.newNameScope())).isSameAs(root);
    assertThat(formulas.flatConjuncts(root)).containsExactly(q, p);
    assertThat(formulas.toCnf(root.not(), formulas.newNameScope()).variables()).hasSize(SIZE + 2);
  }
}
