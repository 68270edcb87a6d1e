package org.concordsmt.z3;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Sets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.concordsmt.api.BitvectorValue;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.Feature;
import org.concordsmt.api.FloatingPointValue;
import org.concordsmt.api.Formula;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.IntegerValue;
import org.concordsmt.api.Op;
import org.concordsmt.api.Rational;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.StringValue;
import org.concordsmt.api.Theory;
import org.concordsmt.api.Value;
import org.concordsmt.spi.Quirk;
import org.concordsmt.spi.SequenceTriggers;
import org.concordsmt.spi.Triggers;

/** The known defects of Z3. The file of known bugs describes each, with a script that shows it. */
final class Z3Quirks {
  private static final String VERSION = "4.14.1";

  /** Up to this many indices, a constant array is written out; larger ones only where compared. */
  private static final long FEW_INDICES = 64;

  /** With more exponent bits, a loop over the exponent's value takes more than a moment. */
  private static final int LONG_EXPONENT = 20;

  /** Leaves out the tactics and the complete procedure, which leaves lemmas about products. */
  private static final Map<String, String> WITHOUT_NLSAT =
      ImmutableMap.of(
          "combined_solver.ignore_solver1", "true",
          "combined_solver.solver2_unknown", "0",
          "smt.arith.nl.nra", "false");

  private static final Set<Op> WHOLE_NUMBERS =
      Sets.immutableEnumSet(Op.FP_ROUND_TO_INTEGRAL, Op.FP_FROM_SBV, Op.FP_FROM_UBV);

  static final List<Quirk> ALL =
      List.of(
          // Both need constant arrays of two elements, so one element of each sort may stay.
          mended("constant-array-stores", Op.CONST_ARRAY)
              .where(array -> Triggers.valueCount(array.sort().indexSort()) <= FEW_INDICES)
              .where(array -> !isZero(array.children().get(0)))
              .lowered(),
          mended("constant-array-stores", Op.EQUAL, Op.DISTINCT)
              .where(Z3Quirks::comparesAConstantArray)
              .lowered(),
          mended("constant-array-stores", Op.EQUAL)
              .where(Z3Quirks::equatesWrappedArrays)
              .rewrittenBy(Z3Quirks::equateContents),
          mended("constant-arrays-over-a-declared-sort", Op.CONST_ARRAY)
              .where(array -> mayBeSmall(array.sort().indexSort()))
              .where(array -> !isZero(array.children().get(0)))
              .lowered(),
          defect("special-orders", Op.LINEAR_ORDER, Op.TREE_ORDER, Op.PIECEWISE_LINEAR_ORDER)
              .lowered(),
          mended("subnormal-to-real", Op.FP_TO_REAL).lowered(),
          mended("float-from-a-real", Op.FP_FROM_REAL)
              .where(node -> node.children().get(1).op() != Op.LITERAL)
              .lowered(),
          mended("float-from-one-signed-bit", Op.FP_FROM_SBV)
              .where(node -> node.children().get(1).sort().width() == 1)
              .lowered(),
          mended("float-from-a-long-bitvector", Op.FP_FROM_SBV, Op.FP_FROM_UBV)
              .where(Z3Quirks::overflowsTheExponent)
              .lowered(),
          mended("remainder-by-a-subnormal", Op.FP_REM)
              .where(node -> Triggers.mayBeSubnormal(node.children().get(1)))
              .lowered(),
          defect("narrowing-to-a-subnormal", Op.FP_FROM_FP)
              .where(Z3Quirks::underflowsTheExponent)
              .unsatConfirmedUnder(Map.of()),
          defect("division-with-a-short-exponent", Op.FP_DIV, Op.FP_SQRT, Op.FP_MUL)
              .where(node -> hasAShortExponent(node.sort()))
              .lowered(),
          defect("fma-of-constants", Op.FP_FMA).lowered(),
          defect("subnormal-to-integral", Op.FP_ROUND_TO_INTEGRAL)
              .where(node -> Triggers.isLopsided(node.sort()))
              .lowered(),
          defect("nonlinear-single-point", Op.REAL_DIV)
              .where(Triggers::isNonlinear)
              .unsatConfirmedUnder(WITHOUT_NLSAT),
          defect("nonlinear-single-point", Op.EQUAL)
              .where(Z3Quirks::hasAClearedDenominator)
              .unsatConfirmedUnder(WITHOUT_NLSAT),
          defect("products-beside-a-quantifier", Op.MUL, Op.INT_DIV, Op.MOD, Op.POW)
              .where(node -> node.sort().equals(Sort.INTEGER) && Triggers.isNonlinear(node))
              .beside(Theory.QUANTIFIERS, Theory.HIGHER_ORDER)
              .avoidedBy(Map.of("auto_config", "false")),
          defect("count-beyond-reach", Op.AT_MOST, Op.AT_LEAST, Op.PB_LE, Op.PB_GE, Op.PB_EQ)
              .where(Z3Quirks::hasABoundBeyondReach)
              .rewrittenBy(Z3Quirks::settleTheCount),
          defect("element-after-a-choice", Op.ITE)
              .where(SequenceTriggers::choosesBetweenEqualLengths)
              .lowered(),
          defect("element-after-a-choice", Op.STR_CONCAT, Op.SEQ_CONCAT)
              .where(SequenceTriggers::joinsAChoice)
              .lowered(),
          defect("prefix-of-a-long-suffix", Op.STR_SUBSTRING, Op.SEQ_EXTRACT)
              .where(SequenceTriggers::mayOverrunTheEnd)
              .lowered(),
          defect(
                  "sequences-of-sequences",
                  Op.VARIABLE,
                  Op.BOUND_VARIABLE,
                  Op.APPLY,
                  Op.SELECT,
                  Op.SELECTOR,
                  Op.SEQ_UNIT)
              .where(node -> isASequenceOfSequences(node.sort()))
              .unsatConfirmedUnder(Map.of()),
          defect("cycle-through-a-sequence", Op.VARIABLE, Op.BOUND_VARIABLE, Op.CONSTRUCTOR)
              .where(node -> Triggers.mayRecurThroughAContainer(node.sort()))
              .runInWorker(),
          defect(
                  "stored-rounding-modes",
                  Op.VARIABLE,
                  Op.BOUND_VARIABLE,
                  Op.APPLY,
                  Op.CONSTRUCTOR,
                  Op.CONST_ARRAY,
                  Op.SEQ_UNIT)
              .where(node -> storesRoundingModes(node.sort()))
              .runInWorker(),
          defect("whole-part-with-a-long-exponent", Op.FP_TO_UBV, Op.FP_TO_SBV)
              .where(node -> node.children().get(1).sort().exponentWidth() > LONG_EXPONENT)
              .runInWorker(),
          defect("transcendental-model", Op.PI, Op.SIN, Op.COS, Op.TAN).validModelRequired(),
          defect("elimination-over-reals", Op.FORALL, Op.EXISTS)
              .confirmedWithout("qe", "qe2", "qe_rec", "qe-light"),
          asIntegers("bitvectors-as-integers").validModelRequired(),
          asIntegers("bitvectors-as-integers").runInWorker(),
          asIntegers("equations-of-bitvectors-as-integers")
              .unsatConfirmedUnder(Map.of("smt.bv.solver", "0")),
          ofOption("tester-in-the-new-core", "sat.smt", "true").runInWorker(),
          ofOption("answers-of-the-new-core", "sat.smt", "true").validModelRequired(),
          ofOption("local-search", "sls.enable", "true").validModelRequired(),
          ofOption("elimination-of-unconstrained-terms", "tactic.default_tactic", "elim-uncnstr2")
              .runInWorker(),
          ofOption("arrays-over-finite-domains", "tactic.default_tactic", "smtfd").satValidated(),
          defect("set-of-arrays", Op.VARIABLE, Op.SET_SINGLETON)
              .where(
                  node ->
                      node.sort().kind() == SortKind.SET
                          && Triggers.uses(node.sort().elementSort(), Theory.ARRAYS))
              .validModelRequired());

  private Z3Quirks() {}

  private static Quirk.Defect defect(String name, Op first, Op... others) {
    return Quirk.of("z3-" + name, first, others).seenIn(VERSION);
  }

  /**
   * Starts a defect that the newest Z3 does not show, on its reproducer or under the fuzzer. That a
   * search no longer goes wrong on one script proves too little, so such defects keep their remedy.
   */
  private static Quirk.Defect mended(String name, Op first, Op... others) {
    return defect(name, first, others).fixedIn("5.3.3");
  }

  /** Starts a defect that is not known to spare any query under an option. */
  private static Quirk.Defect ofOption(String name, String option, String value) {
    return Quirk.of("z3-" + name, node -> node.sort().equals(Sort.BOOLEAN))
        .seenIn(VERSION)
        .under(option, value);
  }

  /** Starts a defect of the procedure that solves bit-vectors as integers. */
  private static Quirk.Defect asIntegers(String name) {
    return ofOption(name, "bv.solver", "2");
  }

  @SuppressWarnings("deprecation") // The old feature names just these comparisons.
  private static boolean comparesAConstantArray(Formula comparison) {
    return Triggers.needs(comparison, Feature.SMALL_CONSTANT_ARRAY_EQUALITY);
  }

  private static boolean equatesWrappedArrays(Formula equation) {
    Formula left = equation.children().get(0);
    Formula right = equation.children().get(1);
    return (left.op() == Op.CONSTRUCTOR || left.op() == Op.SEQ_UNIT)
        && left.op() == right.op()
        && left.indices().equals(right.indices())
        && Triggers.uses(left.sort(), Theory.ARRAYS);
  }

  private static Formula equateContents(Formula equation) {
    FormulaManager formulas = FormulaManager.create();
    List<Formula> left = equation.children().get(0).children();
    List<Formula> right = equation.children().get(1).children();
    return formulas.makeTerm(
        Op.AND,
        List.of(),
        IntStream.range(0, left.size())
            .mapToObj(i -> formulas.makeTerm(Op.EQUAL, left.get(i), right.get(i)))
            .toList());
  }

  /**
   * Tells whether an equation has the form {@code q * (a + b) = c}, as one with a quotient gets.
   */
  private static boolean hasAClearedDenominator(Formula equation) {
    return equation.children().get(0).sort().kind() == SortKind.REAL
        && equation.children().stream()
            .filter(side -> side.op() == Op.MUL && Triggers.isNonlinear(side))
            .flatMap(product -> product.children().stream())
            .anyMatch(factor -> factor.op() == Op.ADD || factor.op() == Op.SUB);
  }

  private static boolean hasABoundBeyondReach(Formula count) {
    List<Integer> indices = count.indices();
    long reach =
        indices.size() == 1
            ? count.children().size()
            : indices.stream().skip(1).mapToLong(weight -> Math.max(weight, 0)).sum();
    return indices.get(0) > reach;
  }

  private static Formula settleTheCount(Formula count) {
    return FormulaManager.create()
        .getBooleanFormulaManager()
        .makeBoolean(count.op() == Op.AT_MOST || count.op() == Op.PB_LE);
  }

  /** Tells whether a model can keep a sort small through a declared sort in it. */
  private static boolean mayBeSmall(Sort<?> sort) {
    return Triggers.uses(sort, Theory.FUNCTIONS);
  }

  /** Holds for at most one term of each sort. */
  private static boolean isZero(Formula term) {
    Value value = term.value().orElse(null);
    return switch (term.op()) {
      case LITERAL ->
          BooleanValue.FALSE.equals(value)
              || Rational.ZERO.equals(value)
              || (value instanceof IntegerValue integer && integer.value().signum() == 0)
              || (value instanceof BitvectorValue bits && bits.unsigned().signum() == 0)
              || (value instanceof FloatingPointValue number && number.bits().signum() == 0)
              || (value instanceof StringValue string && string.length() == 0);
      case CONSTRUCTOR -> term.children().isEmpty() && term.indices().get(0) == 0;
      case CONST_ARRAY -> isZero(term.children().get(0));
      case SEQ_EMPTY -> true;
      default -> false;
    };
  }

  private static boolean isASequenceOfSequences(Sort<?> sort) {
    return sort.kind() == SortKind.SEQUENCE
        && (sort.elementSort().kind() == SortKind.SEQUENCE
            || sort.elementSort().equals(Sort.STRING));
  }

  private static boolean storesRoundingModes(Sort<?> sort) {
    Sort<?> stored = sort.kind() == SortKind.ARRAY ? sort.elementSort() : sort;
    return sort.kind() != SortKind.FUNCTION
        && Triggers.uses(stored, Theory.FLOATING_POINT)
        && Triggers.hasPart(sort, Sort.ROUNDING_MODE);
  }

  /** Tells whether the leading zeros of a subnormal number may be more than the exponent counts. */
  private static boolean hasAShortExponent(Sort<?> format) {
    return format.exponentWidth() < Integer.SIZE
        && 1L << (format.exponentWidth() - 1) < format.significandWidth();
  }

  /** Z3 counts the position of the leading bit in a signed number of two more bits. */
  private static boolean overflowsTheExponent(Formula conversion) {
    int exponentWidth = conversion.sort().exponentWidth();
    return exponentWidth < Integer.SIZE
        && conversion.children().get(1).sort().width() >= 1L << exponentWidth;
  }

  /** Those two more bits must also count the leading zeros of a subnormal result. */
  private static boolean underflowsTheExponent(Formula conversion) {
    Sort<?> format = conversion.sort();
    Formula number = conversion.children().get(1);
    return format.exponentWidth() < Math.min(Integer.SIZE, number.sort().exponentWidth())
        && format.significandWidth() >= (3L << (format.exponentWidth() - 1)) - 1
        && !WHOLE_NUMBERS.contains(number.op());
  }
}
