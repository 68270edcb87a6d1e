package org.concordsmt.core.manager;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.concordsmt.api.BagFormula;
import org.concordsmt.api.BitvectorFormula;
import org.concordsmt.api.BitvectorFormulaManager;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Datatype;
import org.concordsmt.api.DatatypeFormula;
import org.concordsmt.api.DatatypeFormulaManager;
import org.concordsmt.api.FloatingPointFormula;
import org.concordsmt.api.FloatingPointFormulaManager;
import org.concordsmt.api.Formula;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.FunctionFormula;
import org.concordsmt.api.IntegerFormula;
import org.concordsmt.api.IntegerFormulaManager;
import org.concordsmt.api.Model;
import org.concordsmt.api.SequenceFormulaManager;
import org.concordsmt.api.SetFormula;
import org.concordsmt.api.SetFormulaManager;
import org.concordsmt.api.Sort;
import org.concordsmt.api.StringFormula;
import org.concordsmt.api.StringFormulaManager;
import org.concordsmt.api.UFManager;
import org.concordsmt.core.solving.model.Models;
import org.junit.jupiter.api.Test;

/** Compares what the methods build with what Java computes. */
final class MeaningTest {
  private final FormulaManager formulas = FormulaManager.create();
  private final IntegerFormulaManager ints = formulas.getIntegerFormulaManager();
  private final BitvectorFormulaManager bv = formulas.getBitvectorFormulaManager();
  private final DatatypeFormulaManager datatypes = formulas.getDatatypeFormulaManager();
  private final UFManager functions = formulas.getUFManager();
  private final Model model = Models.of(Map.of(), List.of());
  private final Random random = new Random(1);

  private enum Colour {
    RED,
    GREEN
  }

  private void holds(BooleanFormula... claims) {
    for (BooleanFormula claim : claims) {
      assertThat(model.evaluate(claim)).as("%s", claim).isTrue();
    }
  }

  private List<Boolean> truths(BooleanFormula... claims) {
    return Stream.of(claims).map(model::evaluate).toList();
  }

  @Test
  void bitvectorsComputeAsJavaDoes() {
    int[] corners = {1, -1, 7, 31, -100, 65_536, Integer.MIN_VALUE, Integer.MAX_VALUE};
    for (int a : corners) {
      for (int b : corners) {
        BitvectorFormula x = bv.makeBitvector(32, a);
        BitvectorFormula y = bv.makeBitvector(32, b);
        int by = b & 31;
        int wrapped = a * b;
        holds(
            x.plus(b).eq(a + b),
            x.minus(b).eq(a - b),
            x.times(b).eq(wrapped),
            x.eq(BigInteger.valueOf(a)),
            x.ne(BigInteger.TEN),
            x.sdiv(b).eq(a / b),
            x.srem(b).eq(a % b),
            x.udiv(b).eq(Integer.divideUnsigned(a, b)),
            x.urem(b).eq(Integer.remainderUnsigned(a, b)),
            bv.signedModulo(x, y).eq(Math.floorMod(a, b)),
            x.and(b).eq(a & b),
            x.or(b).eq(a | b),
            x.xor(b).eq(a ^ b),
            x.not().eq(~a),
            x.negate().eq(-a),
            x.shl(by).eq(a << by),
            x.lshr(by).eq(a >>> by),
            x.ashr(by).eq(a >> by),
            bv.rotateLeft(x, y).eq(Integer.rotateLeft(a, b)),
            bv.rotateRight(x, by).eq(Integer.rotateRight(a, b)),
            bv.signedMin(x, y).eq(Math.min(a, b)),
            bv.signedMax(x, y).eq(Math.max(a, b)),
            bv.unsignedMin(x, y).ule(x),
            bv.unsignedMax(x, y).uge(x),
            x.concat(y).extract(31, 0).eq(b),
            x.signExtend(32).eq(a),
            x.zeroExtend(32).eq(Integer.toUnsignedLong(a)));
        int unsigned = Integer.compareUnsigned(a, b);
        assertThat(
                truths(
                    x.slt(b), x.sle(b), x.sgt(b), x.sge(b), x.ne(b), x.ult(b), x.ule(b), x.ugt(b),
                    x.uge(b)))
            .containsExactly(
                a < b,
                a <= b,
                a > b,
                a >= b,
                a != b,
                unsigned < 0,
                unsigned <= 0,
                unsigned > 0,
                unsigned >= 0);
        long wide = a;
        assertThat(
                truths(
                    bv.signedAddOverflows(x, y),
                    bv.signedSubtractOverflows(x, y),
                    bv.signedMultiplyOverflows(x, y),
                    bv.signedDivideOverflows(x, y),
                    bv.unsignedSubtractOverflows(x, y)))
            .containsExactly(
                wide + b != (int) (wide + b),
                wide - b != (int) (wide - b),
                wide * b != (int) (wide * b),
                wide / b != (int) (wide / b),
                unsigned < 0);
      }
    }
  }

  @Test
  void floatsComputeAsJavaDoes() {
    FloatingPointFormulaManager floats = formulas.getFloatingPointFormulaManager();
    double[] corners = {
      0.0, -0.0, 0.1, -3, 1e300, Double.MIN_VALUE, Double.NaN, Double.NEGATIVE_INFINITY
    };
    for (double a : corners) {
      for (double b : corners) {
        FloatingPointFormula x = floats.makeNumber(a);
        holds(
            x.plus(b).eq(a + b),
            x.minus(b).eq(a - b),
            x.times(b).eq(a * b),
            x.dividedBy(b).eq(a / b),
            floats.sqrt(x).eq(Math.sqrt(a)),
            floats.fusedMultiplyAdd(x, x, floats.makeNumber(b)).eq(Math.fma(a, a, b)));
        assertThat(truths(x.lt(b), x.le(b), x.gt(b), x.ge(b), x.fpEq(b), x.ne(b)))
            .containsExactly(a < b, a <= b, a > b, a >= b, a == b, Double.compare(a, b) != 0);
      }
    }
  }

  @Test
  void integersAndRealsMix() {
    for (int round = 0; round < 50; round++) {
      long a = random.nextInt(9) - 4L;
      long b = random.nextInt(4) + 1L;
      IntegerFormula x = ints.makeNumber(a).plus(0);
      List<IntegerFormula> three = List.of(x, ints.makeNumber(b), ints.makeNumber(2));
      holds(
          x.dividedBy(1).dividedBy(0.5).eq(BigInteger.valueOf(2 * a)),
          x.ne(BigInteger.TEN),
          x.div(b).eq(Math.floorDiv(a, b)),
          x.mod(b).eq(Math.floorMod(a, b)),
          x.dividedBy(b).times(b).eq(x),
          x.toReal().plus(0.5).gt(x),
          x.minus(x.toReal().times(2)).eq(-a),
          ints.min(three).eq(Math.min(a, Math.min(b, 2))),
          ints.max(three).eq(Math.max(a, Math.max(b, 2))),
          formulas.getRealFormulaManager().max(three).eq(ints.max(three)));
      assertThat(
              truths(
                  x.lt(b),
                  x.le(b),
                  x.gt(b),
                  x.ge(b),
                  x.toReal().le(b),
                  ints.modularCongruence(x, ints.makeNumber(b), 3)))
          .containsExactly(a < b, a <= b, a > b, a >= b, a <= b, (a - b) % 3 == 0);
    }
  }

  @Test
  void stringsAndCollectionsTakeTheirOperandsInTheDocumentedOrder() {
    StringFormulaManager strings = formulas.getStringFormulaManager();
    StringFormula word = strings.makeString("abc");
    holds(
        word.startsWith("ab"),
        word.endsWith("bc"),
        word.contains("b"),
        word.gt(strings.makeString("ab")),
        word.concat("d").in(strings.range('a', 'd').oneOrMore()));
    IntegerFormula x = ints.makeVariable("x");
    IntegerFormula y = ints.makeVariable("y");
    List<IntegerFormula> digits =
        List.of(ints.makeNumber(1), ints.makeNumber(2), ints.makeNumber(2));
    SequenceFormulaManager sequences = formulas.getSequenceFormulaManager();
    holds(
        sequences
            .foldLeft(
                sequences.makeSequence(Sort.INTEGER, digits),
                ints.makeNumber(0),
                functions.lambda(List.of(x, y), x.times(10).plus(y)))
            .eq(122));
    SetFormulaManager sets = formulas.getSetFormulaManager();
    SetFormula<IntegerFormula> set = sets.makeSet(Sort.INTEGER, digits);
    holds(
        set.size().eq(2),
        set.minus(sets.filter(set, functions.lambda(List.of(x), x.gt(1))))
            .eq(sets.makeSingleton(digits.get(0))));
    BagFormula<IntegerFormula> bag =
        formulas.getBagFormulaManager().makeBag(digits.get(0), digits.get(1));
    holds(bag.plus(bag).count(digits.get(0)).eq(4), bag.minus(bag).size().eq(0));
  }

  @Test
  void datatypesGoByName() {
    Sort<DatatypeFormula> list =
        Sort.datatype(
            Datatype.of(
                "List",
                Datatype.constructor("nil"),
                Datatype.constructor(
                    "cons",
                    Datatype.field("head", Sort.INTEGER),
                    Datatype.field("tail", Sort.placeholder("List")))));
    DatatypeFormula nil = datatypes.construct(list, "nil");
    DatatypeFormula one = datatypes.construct(list, "cons", ints.makeNumber(7), nil);
    DatatypeFormula items = datatypes.makeVariable(list, "items");
    FunctionFormula<IntegerFormula> self = functions.declareUF("length", Sort.INTEGER, list);
    Map<String, Function<List<Formula>, IntegerFormula>> step =
        Map.of("cons", fields -> self.call(fields.get(1)).plus(1));
    FunctionFormula<IntegerFormula> length =
        functions.defineRecursive(
            self, List.of(items), datatypes.match(items, step, ints.makeNumber(0)));
    holds(
        length.call(one.update("tail", one)).eq(2),
        one.is("cons"),
        one.select("head", Sort.INTEGER).eq(7),
        datatypes.makeTuple(nil, one).select(1, list).eq(one),
        datatypes.isNull(datatypes.makeNull(list)),
        datatypes.unwrap(datatypes.makeSome(one), list).eq(one));
    assertThat(model.evaluate(datatypes.makeConstant(Colour.GREEN)).asEnum(Colour.class))
        .isEqualTo(Colour.GREEN);
    assertThat(datatypes.makeConstant(Colour.RED)).hasToString("RED");
    assertThatThrownBy(() -> model.evaluate(nil).asEnum(Colour.class))
        .hasMessageContaining("has no constant nil");
    assertThatThrownBy(() -> datatypes.match(items, step)).hasMessageContaining("no case for nil");
    assertThatThrownBy(() -> one.is("snoc"))
        .hasMessageContaining("no constructor snoc, only [nil, cons]");
    assertThatThrownBy(() -> datatypes.select(one, "last")).hasMessageContaining("no field last");
    assertThatThrownBy(() -> length.call()).hasMessageContaining("takes 1 argument(s), but got 0");
  }

  @Test
  void functionsCallEachOther() {
    IntegerFormula n = ints.makeVariable("n");
    FunctionFormula<BooleanFormula> even = functions.declareUF("even", Sort.BOOLEAN, Sort.INTEGER);
    FunctionFormula<BooleanFormula> odd = functions.declareUF("odd", Sort.BOOLEAN, Sort.INTEGER);
    Map<FunctionFormula<?>, FunctionFormula<?>> group =
        Map.of(
            even,
            functions.lambda(List.of(n), n.eq(0).ifThenElse(n.eq(0), odd.call(n.minus(1)))),
            odd,
            functions.lambda(List.of(n), n.eq(0).ifThenElse(n.ne(0), even.call(n.minus(1)))));
    IntegerFormula five = ints.makeNumber(5);
    assertThat(
            truths(
                functions.defineRecursive(even, group).call(five),
                functions.defineRecursive(odd, group).call(five)))
        .containsExactly(false, true);
  }
}
