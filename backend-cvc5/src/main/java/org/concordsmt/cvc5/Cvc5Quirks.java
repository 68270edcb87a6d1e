package org.concordsmt.cvc5;

import com.google.common.collect.Iterables;
import com.google.common.graph.Traverser;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.concordsmt.api.Feature;
import org.concordsmt.api.Formula;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.IntegerValue;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Theory;
import org.concordsmt.spi.Quirk;
import org.concordsmt.spi.SequenceTriggers;
import org.concordsmt.spi.SymFpuQuirks;
import org.concordsmt.spi.Triggers;

/**
 * The known defects of cvc5. The file of known bugs describes each, with a script that shows it.
 */
final class Cvc5Quirks {
  private static final String VERSION = "1.3.2";

  /** Up to this many values, the members of a set are counted one by one. */
  private static final int COUNTABLE = 4096;

  private static final BigInteger LARGEST_EXPONENT = BigInteger.valueOf(256);

  /** Keeps the value of a variable from the rewriter, whose rules for folds are the faulty part. */
  private static final Map<String, String> WITHOUT_SUBSTITUTION = Map.of("simplification", "none");

  // A wrong step of preprocessing can lead to either verdict, so these two get a remedy for each.
  private static final Quirk.Defect LEARNED_BOUNDS =
      defect("remainder-within-learned-bounds", Op.MOD).under("learned-rewrite", "true");
  private static final Quirk.Defect GAUSSIAN_ELIMINATION =
      defect("gaussian-elimination", Op.BV_UREM).under("bv-gauss-elim", "true");

  static final List<Quirk> OF_FLOATS = SymFpuQuirks.of("cvc5", VERSION);

  static final List<Quirk> OWN =
      List.of(
          defect("arcsec", Op.ARCSEC, Op.ARCCOT, Op.ARCCSC).lowered(),
          defect("nested-conversions", Op.FP_FROM_REAL)
              .where(node -> node.children().get(1).op() != Op.LITERAL)
              .lowered(),
          defect("real-to-a-tiny-format", Op.FP_FROM_REAL)
              .where(node -> Triggers.isLopsided(node.sort()))
              .lowered(),
          defect("number-of-floats", Op.SET_CARDINALITY)
              .where(node -> holdsFewFloats(node.children().get(0).sort().elementSort()))
              .lowered(),
          defect("join-image-by-a-term", Op.REL_JOIN_IMAGE)
              .where(
                  node -> !isNumber(node, 1, n -> n.signum() > 0 && n.bitLength() < Integer.SIZE))
              .lowered(),
          defect("large-power-of-two", Op.POW2)
              .where(node -> isNumber(node, 0, power -> power.compareTo(LARGEST_EXPONENT) > 0))
              .lowered(),
          defect("sum-as-an-element", Op.SEQ_UNIT)
              .where(SequenceTriggers::holdsAnOpenNumber)
              .lowered(),
          defect("boolean-inside-an-element", Op.SEQ_UNIT)
              .where(SequenceTriggers::holdsAWrappedBoolean)
              .lowered(),
          defect("wand-from-nil", Op.SEP_WAND)
              .where(wand -> !awayFromNil(wand).equals(wand))
              .rewrittenBy(Cvc5Quirks::awayFromNil),
          defect("nested-wands", Op.SEP_WAND)
              .where(wand -> wand.children().stream().anyMatch(side -> holds(side, Op.SEP_WAND)))
              .validModelRequired(),
          defect("universe-under-a-filter", Op.SET_FILTER)
              .where(filter -> holds(filter.children().get(0), Op.SET_COMPLEMENT, Op.SET_UNIVERSE))
              .unsatConfirmedUnder(Map.of()),
          defect("universe-beside-a-count", Op.SET_COMPLEMENT, Op.SET_UNIVERSE)
              .paired()
              .unsatConfirmedUnder(Map.of()),
          defect("universe-beside-a-count", Op.SET_CARDINALITY)
              .paired()
              .unsatConfirmedUnder(Map.of()),
          defect("universe-beside-a-choice", Op.SET_COMPLEMENT, Op.SET_UNIVERSE)
              .paired()
              .unsatConfirmedUnder(Map.of()),
          defect("universe-beside-a-choice", Op.ITE)
              .where(choice -> choice.sort().kind() == SortKind.SET)
              .paired()
              .unsatConfirmedUnder(Map.of()),
          defect("set-fold-over-a-union", Op.SET_FOLD).where(Cvc5Quirks::mayBeTakenApart).lowered(),
          defect("set-fold-in-a-fixed-order", Op.BAG_FOLD)
              .where(fold -> !Triggers.ignoresOrder(fold) && isOver(fold, Op.VARIABLE))
              .unsatConfirmedUnder(WITHOUT_SUBSTITUTION),
          defect("set-fold-in-a-fixed-order", Op.BAG_FOLD)
              .where(fold -> !Triggers.ignoresOrder(fold))
              .where(fold -> !isOver(fold, Op.VARIABLE, Op.BAG_EMPTY, Op.BAG_MAKE))
              .unsatConfirmedUnder(Map.of()),
          defect("aggregate-of-constants", Op.TABLE_AGGREGATE).lowered(),
          defect("aggregate-in-a-fixed-order", Op.REL_AGGREGATE)
              .where(aggregate -> !Triggers.ignoresOrder(aggregate))
              .unsatConfirmedUnder(Map.of()),
          defect("set-fold", Op.SET_FOLD, Op.REL_AGGREGATE).validModelRequired(),
          defect("vanishing-coefficients", Op.MUL, Op.REAL_DIV, Op.POW)
              .where(Cvc5Quirks::isNonlinearOverReals)
              .avoidedBy(Map.of("nl-cov-proj", "lazard")),
          defect("cyclic-substitution", Op.MUL, Op.REAL_DIV, Op.POW)
              .where(Cvc5Quirks::isNonlinearOverReals)
              .avoidedBy(Map.of("nl-cov-var-elim", "false")),
          defect("model-with-nested-records", Op.SELECTOR)
              .where(
                  node -> node.sort().hasConstructors() && node.sort().constructors().size() == 1)
              .avoidedBy(Map.of("dt-infer-as-lemmas", "true")),
          defect("nested-recursion", Op.VARIABLE, Op.BOUND_VARIABLE, Op.CONSTRUCTOR)
              .where(node -> Triggers.uses(node.sort(), Feature.NESTED_RECURSIVE_DATATYPES))
              .validModelRequired(),
          defect("cycle-through-a-sequence", Op.VARIABLE, Op.BOUND_VARIABLE, Op.CONSTRUCTOR)
              .where(node -> Triggers.mayRecurThroughAContainer(node.sort()))
              .runInWorker(),
          defect("model-of-an-array-over-reals", Op.SELECT, Op.STORE)
              .where(node -> node.children().get(1).sort().equals(Sort.REAL))
              .satValidated(),
          defect("product-of-empty-tuples", Op.REL_PRODUCT, Op.REL_TABLE_JOIN)
              .where(Cvc5Quirks::hasAFactorWithoutColumns)
              .rewrittenBy(Cvc5Quirks::withoutTheEmptyFactor),
          defect("product-of-empty-tuples", Op.TABLE_PRODUCT, Op.TABLE_JOIN)
              .where(Cvc5Quirks::hasAFactorWithoutColumns)
              .runInWorker(),
          ofOption("equations-of-extensions", "bv-rw-extend-eq", "true").runInWorker(),
          ofOption("proxy-lemmas", "sets-proxy-lemmas", "true").runInWorker(),
          ofOption("functions-without-values", "assign-function-values", "false").runInWorker(),
          ofOption("central-equality-engine", "ee-mode", "central").validModelRequired(),
          ofOption("deep-restart", "deep-restart", "input-and-solvable").satValidated(),
          ofOption("inferences-as-lemmas", "dt-infer-as-lemmas", "true").satValidated(),
          ofOption("simplification-of-choices", "ite-simp", "true").satValidated(),
          ofOption("propagation-into-a-definition", "simplification-bcp", "true")
              .beside(Theory.RECURSIVE_FUNCTIONS)
              .runInWorker(),
          ofOption("interval-propagation", "nl-icp", "true")
              .beside(Theory.TRANSCENDENTALS)
              .unsatConfirmedUnder(Map.of()),
          ofOption("early-removal-of-choices", "early-ite-removal", "true").satValidated(),
          defect("models-of-quantified-functions", Op.BOUND_VARIABLE)
              .where(variable -> variable.sort().kind() == SortKind.FUNCTION)
              .under("mbqi", "true")
              .validModelRequired(),
          defect("instances-from-sequences", Op.VARIABLE, Op.BOUND_VARIABLE, Op.SEQ_UNIT)
              .where(node -> Triggers.uses(node.sort(), Theory.SEQUENCES))
              .under("mbqi", "true")
              .runInWorker(),
          LEARNED_BOUNDS.unsatConfirmedUnder(Map.of("learned-rewrite", "false")),
          LEARNED_BOUNDS.satValidated(),
          GAUSSIAN_ELIMINATION.unsatConfirmedUnder(Map.of("bv-gauss-elim", "false")),
          GAUSSIAN_ELIMINATION.satValidated(),
          Quirk.of("cvc5-shared-polynomials", Cvc5Quirks::needsPolynomials)
              .seenIn(VERSION)
              .runAlone(),
          defect("witness", Op.WITNESS).refused(),
          defect("bag-partition", Op.BAG_PARTITION).refused());

  private Cvc5Quirks() {}

  private static Quirk.Defect defect(String name, Op first, Op... others) {
    return Quirk.of("cvc5-" + name, first, others).seenIn(VERSION);
  }

  /** Starts a defect that is not known to spare any query under an option. */
  private static Quirk.Defect ofOption(String name, String option, String value) {
    return Quirk.of("cvc5-" + name, node -> node.sort().equals(Sort.BOOLEAN))
        .seenIn(VERSION)
        .under(option, value);
  }

  /** Tells whether an operand is an integer literal that passes a test. */
  private static boolean isNumber(Formula node, int position, Predicate<BigInteger> test) {
    return node.children().get(position).value().orElse(null) instanceof IntegerValue number
        && test.test(number.value());
  }

  private static boolean holds(Formula formula, Op... operators) {
    return Iterables.any(
        Traverser.forGraph(Formula::children).breadthFirst(formula),
        node -> List.of(operators).contains(node.op()));
  }

  /**
   * Says beside each cell on the left of a wand what its meaning implies: its address is not nil.
   */
  private static Formula awayFromNil(Formula wand) {
    FormulaManager formulas = FormulaManager.create();
    Formula left =
        formulas.transformRecursively(
            wand.children().get(0),
            node -> {
              if (node.op() == Op.SEP_POINTS_TO) {
                Formula address = node.children().get(0);
                Formula nil = formulas.makeTerm(Op.SEP_NIL, List.of(), address.sort(), List.of());
                return formulas.makeTerm(Op.AND, node, formulas.equal(address, nil).not());
              }
              return saysItTwice(node) ? node.children().get(0) : node;
            });
    return formulas.withChildren(wand, List.of(left, wand.children().get(1)));
  }

  /** Tells whether a node is {@code (a and b) and b}, as a cell is that had its remark already. */
  private static boolean saysItTwice(Formula node) {
    List<Formula> outer = node.children();
    return node.op() == Op.AND
        && outer.size() == 2
        && outer.get(0).op() == Op.AND
        && outer.get(0).children().contains(outer.get(1));
  }

  private static boolean isNonlinearOverReals(Formula node) {
    return node.sort().equals(Sort.REAL) && Triggers.isNonlinear(node);
  }

  private static boolean needsPolynomials(Formula node) {
    return Triggers.isNonlinear(node) || node.op().theory() == Theory.TRANSCENDENTALS;
  }

  private static boolean hasAFactorWithoutColumns(Formula product) {
    return product.children().stream().anyMatch(Cvc5Quirks::hasNoColumn);
  }

  private static boolean hasNoColumn(Formula relation) {
    return relation.sort().elementSort().constructors().get(0).fields().isEmpty();
  }

  /** A relation without columns has one row or none, so it keeps the other factor or empties it. */
  private static Formula withoutTheEmptyFactor(Formula product) {
    FormulaManager formulas = FormulaManager.create();
    int bare = hasNoColumn(product.children().get(0)) ? 0 : 1;
    return formulas.makeTerm(
        Op.ITE,
        formulas.makeTerm(Op.SET_IS_EMPTY, product.children().get(bare)),
        formulas.makeTerm(Op.SET_EMPTY, List.of(), product.sort(), List.of()),
        product.children().get(1 - bare));
  }

  private static boolean holdsFewFloats(Sort<?> sort) {
    return Triggers.uses(sort, Theory.FLOATING_POINT) && Triggers.valueCount(sort) <= COUNTABLE;
  }

  private static boolean isOver(Formula fold, Op... collections) {
    return List.of(collections).contains(fold.children().get(2).op());
  }

  private static boolean mayBeTakenApart(Formula fold) {
    return !isOver(fold, Op.SET_EMPTY, Op.SET_SINGLETON) && !Triggers.foldsARemainder(fold);
  }
}
