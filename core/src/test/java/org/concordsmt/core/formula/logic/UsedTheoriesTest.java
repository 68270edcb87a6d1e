package org.concordsmt.core.formula.logic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.concordsmt.api.Datatype;
import org.concordsmt.api.Feature;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Theory;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.junit.jupiter.api.Test;

class UsedTheoriesTest {
  @Test
  void everyIngredientTheoryAndFeatureHasABit() {
    assertThat(Ingredient.values().length + Theory.values().length + Feature.values().length)
        .isLessThanOrEqualTo(Long.SIZE);
  }

  @Test
  void aNodeThatAddsNothingLeavesTheSameInstance() {
    Term x = Terms.variable(Sort.INTEGER, "x");
    Usage linear = Usage.NONE.with(x);
    assertThat(linear.with(Terms.apply(Op.ADD, x, x))).isSameAs(linear);
    assertThat(Usage.NONE.union(linear)).isSameAs(linear);
    assertThat(linear.with(Terms.apply(Op.MUL, x, x)).logic()).isEqualTo("QF_NIA");
    assertThat(linear.logic()).isEqualTo("QF_LIA");
  }

  @Test
  void eachDatatypeOfACycleUsesWhatAnyHolds() {
    int count = 3000;
    List<Datatype> group = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Datatype.Constructor link =
          Datatype.constructor(
              "c", Datatype.field("next", Sort.placeholder("T" + (i + 1) % count)));
      group.add(
          i < count - 1
              ? Datatype.of("T" + i, link)
              : Datatype.of(
                  "T" + i, link, Datatype.constructor("end", Datatype.field("text", Sort.STRING))));
    }
    for (Datatype member : group) {
      assertThat(Usage.of(Sort.datatype(group, member.name(), List.of())).theories())
          .containsExactly(Theory.CORE, Theory.STRINGS, Theory.DATATYPES);
    }
  }
}
