package org.concordsmt.core.solving.lowering;

import static org.assertj.core.api.Assertions.assertThat;

import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Theory;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.spi.SolverProfile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArrayRulesTest {
  private static final SolverProfile PROFILE =
      SolverProfile.EMPTY.withSorts(SortKind.values()).withTheories(Theory.values());
  private static final Term ELEMENT = Terms.variable(Sort.INTEGER, "element");

  @ParameterizedTest
  @ValueSource(ints = {2, 32})
  void aReadSeesThroughAConstantArrayThatAnotherInstanceReplaced(int width) {
    Term index = Terms.variable(Sort.bitvector(width), "index");
    Term written = Terms.bitvector(width, 1);
    Term replaced =
        ArrayRules.constant(
            Terms.sorted(Op.CONST_ARRAY, Sort.array(index.sort(), Sort.INTEGER), ELEMENT));
    Term array = Terms.apply(Op.STORE, replaced, written, Terms.integer(7));
    assertThat(new ArrayRules(PROFILE).select(Terms.apply(Op.SELECT, array, index)))
        .isSameAs(Terms.ite(Terms.equal(written, index), Terms.integer(7), ELEMENT));
  }

  /** Walking the chain anew for each read would take five billion steps. */
  @Test
  void aLongChainOfReadsAndStoresIsLeftAsItIs() {
    Term array = Terms.variable(Sort.array(Sort.INTEGER, Sort.INTEGER), "array");
    for (int i = 0; i < 100_000; i++) {
      array = Terms.apply(Op.STORE, array, Terms.apply(Op.SELECT, array, ELEMENT), ELEMENT);
    }
    assertThat(new OperatorLowering(PROFILE).apply(array)).isSameAs(array);
  }
}
