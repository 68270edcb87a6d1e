package org.concordsmt.core.reasoning.projection;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.concordsmt.api.IntegerValue;
import org.concordsmt.api.Model;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Validity;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.solving.model.Models;
import org.junit.jupiter.api.Test;

class ProjectionTest {

  @Test
  void anIntegerBetweenTwoBoundsLeavesTheirOrder() {
    Term low = Terms.variable(Sort.INTEGER, "low");
    Term middle = Terms.variable(Sort.INTEGER, "middle");
    Term high = Terms.variable(Sort.INTEGER, "high");
    Model model =
        Models.of(
            Map.of(low, IntegerValue.of(0), middle, IntegerValue.of(3), high, IntegerValue.of(9)),
            List.of());
    Projection projection =
        Projection.of(
            List.of(Terms.apply(Op.LT, low, middle), Terms.apply(Op.LT, middle, high)),
            model::valueOf,
            middle::equals);

    assertThat(projection.general()).isTrue();
    for (int gap = -1; gap < 5; gap++) {
      Model other =
          Models.of(
              Map.of(low, IntegerValue.of(20), high, IntegerValue.of(20 + gap)),
              projection.literals());
      assertThat(other.validate()).isEqualTo(gap >= 2 ? Validity.VALID : Validity.INVALID);
    }
  }
}
