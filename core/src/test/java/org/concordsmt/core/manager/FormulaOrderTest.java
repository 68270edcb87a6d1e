package org.concordsmt.core.manager;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.concordsmt.api.BitvectorFormula;
import org.concordsmt.api.Datatype;
import org.concordsmt.api.Formula;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.IntegerFormula;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.junit.jupiter.api.Test;

final class FormulaOrderTest {
  private final FormulaManager formulas = FormulaManager.create();
  private final IntegerFormula x = formulas.makeVariable(Sort.INTEGER, "x");
  private final IntegerFormula y = formulas.makeVariable(Sort.INTEGER, "y");

  @Test
  void goesByNamesAndValuesAndNotByAge() {
    assertThat(Stream.of(y.plus(1), x.plus(10), x.plus(9), x.plus(-1)).sorted(Formula.order()))
        .containsExactly(x.plus(-1), x.plus(9), x.plus(10), y.plus(1));
  }

  @Test
  void separatesFormulasThatDifferInAnyOneRespect() {
    BitvectorFormula bits = formulas.makeVariable(Sort.bitvector(8), "x");
    List<Formula> all =
        new ArrayList<>(
            List.of(
                x,
                y,
                bits,
                bits.extract(1, 0),
                bits.extract(2, 1),
                x.plus(y),
                y.plus(x),
                formulas.makeTerm(Op.ADD, x, y, y),
                formulas.makeBoundVariable(Sort.INTEGER, "x"),
                formulas.getStringFormulaManager().makeString("Aa"),
                formulas.getStringFormulaManager().makeString("BB")));
    for (Sort<?> sort :
        List.of(
            Sort.bitvector(9),
            Sort.floatingPoint(3, 5),
            Sort.floatingPoint(5, 3),
            Sort.set(Sort.INTEGER),
            Sort.set(Sort.REAL),
            Sort.uninterpreted("Int"),
            box(Sort.INTEGER),
            box(Sort.REAL),
            box(box(Sort.INTEGER)),
            box(box(Sort.REAL)))) {
      all.add(formulas.makeVariable(sort, "x"));
    }
    Collections.shuffle(all, new Random(1));
    all.sort(Formula.order());

    for (int i = 0; i < all.size(); i++) {
      for (int j = 0; j < all.size(); j++) {
        assertThat(Integer.signum(Formula.order().compare(all.get(i), all.get(j))))
            .as("%s against %s", all.get(i), all.get(j))
            .isEqualTo(Integer.compare(i, j));
      }
    }
  }

  @Test
  void handlesAnyDepth() {
    IntegerFormula left = x;
    IntegerFormula right = y;
    for (int i = 0; i < 100_000; i++) {
      left = left.plus(left);
      right = right.plus(right);
    }
    assertThat(Formula.order().compare(left, right)).isNegative();
  }

  private static Sort<?> box(Sort<?> content) {
    return Sort.datatype(
        Datatype.of("Box", Datatype.constructor("box", Datatype.field("content", content))));
  }
}
