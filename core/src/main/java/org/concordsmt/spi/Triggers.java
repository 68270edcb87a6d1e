package org.concordsmt.spi;

import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import com.google.common.graph.Traverser;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.concordsmt.api.Feature;
import org.concordsmt.api.FloatingPointValue;
import org.concordsmt.api.Formula;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Theory;
import org.concordsmt.api.internal.Domains;
import org.concordsmt.core.formula.logic.Features;
import org.concordsmt.core.formula.logic.Sorts;
import org.concordsmt.core.formula.logic.Usage;
import org.concordsmt.core.formula.term.Term;

/** Quick tests on one node or sort, from which the triggers of {@link Quirk}s can be built. */
public final class Triggers {
  private static final Set<Op> ASSOCIATIVE_AND_COMMUTATIVE =
      Sets.immutableEnumSet(
          Op.AND,
          Op.OR,
          Op.XOR,
          Op.ADD,
          Op.MUL,
          Op.BV_AND,
          Op.BV_OR,
          Op.BV_XOR,
          Op.BV_ADD,
          Op.BV_MUL,
          Op.SET_UNION,
          Op.SET_INTERSECTION,
          Op.BAG_UNION_MAX,
          Op.BAG_UNION_DISJOINT);

  private static final Set<Theory> CONTAINERS =
      Sets.immutableEnumSet(Theory.ARRAYS, Theory.SEQUENCES, Theory.SETS, Theory.BAGS);

  private Triggers() {}

  /** Tells whether a sort, or one inside it, belongs to a theory. */
  public static boolean uses(Sort<?> sort, Theory theory) {
    return Usage.of(sort).has(theory);
  }

  /** Tells whether a sort, or one inside it, needs a feature. */
  public static boolean uses(Sort<?> sort, Feature feature) {
    return Usage.of(sort).has(feature);
  }

  /**
   * Tells whether a sort is made of another one, at any depth. No sort is a part of itself here.
   */
  public static boolean hasPart(Sort<?> whole, Sort<?> part) {
    return !whole.equals(part) && Sorts.closure(whole).contains(part);
  }

  /** Tells whether a sort has both a datatype that recurs inside another sort, and a container. */
  public static boolean mayRecurThroughAContainer(Sort<?> sort) {
    Usage usage = Usage.of(sort);
    return usage.has(Feature.NESTED_RECURSIVE_DATATYPES)
        && CONTAINERS.stream().anyMatch(usage::has);
  }

  /** Tells whether a node itself needs a feature, whatever is below it. */
  public static boolean needs(Formula node, Feature feature) {
    return Features.of(Term.of(node)) == feature;
  }

  /** Returns how many values a sort has; {@code Long.MAX_VALUE} if more, or if a model decides. */
  public static long valueCount(Sort<?> sort) {
    return Domains.FIXED.size(sort);
  }

  /** Tells whether a node multiplies two terms with symbols, divides by one, or is a power. */
  public static boolean isNonlinear(Formula node) {
    Term term = Term.of(node);
    return switch (term.op()) {
      case MUL -> countWithSymbols(term, 0) > 1;
      case REAL_DIV, INT_DIV, MOD -> countWithSymbols(term, 1) > 0;
      case POW -> true;
      default -> false;
    };
  }

  private static int countWithSymbols(Term term, int from) {
    int count = 0;
    for (int i = from; i < term.arity(); i++) {
      count += term.child(i).symbolMask() == 0 ? 0 : 1;
    }
    return count;
  }

  /**
   * Tells whether a node converts a float or a bit-vector to a format that may not hold it, but has
   * too few bits to spare for rounding. The library SymFPU, on which several solvers build, then
   * fails or rounds wrongly.
   */
  public static boolean roundsWithoutSpareBits(Formula node) {
    Op op = node.op();
    if (op != Op.FP_FROM_FP && op != Op.FP_FROM_SBV && op != Op.FP_FROM_UBV) {
      return false;
    }
    Sort<?> from = node.children().get(1).sort();
    // A bit-vector is first read as a float that is just large enough.
    int exponentWidth =
        op == Op.FP_FROM_FP
            ? from.exponentWidth()
            : Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(2, from.width())) + 1;
    int significandWidth =
        op == Op.FP_FROM_FP
            ? from.significandWidth()
            : Math.max(2, from.width()) + (op == Op.FP_FROM_SBV ? 1 : 0);
    Sort<?> to = node.sort();
    return significandWidth <= to.significandWidth()
        ? exponentWidth > to.exponentWidth()
        : significandWidth == to.significandWidth() + 1
            || (isCramped(to) && exponentWidth <= to.exponentWidth());
  }

  /** Tells whether a field of a float format is so short that SymFPU's exponents overflow. */
  static boolean isCramped(Sort<?> format) {
    return format.exponentWidth() == 2 || format.significandWidth() <= 3;
  }

  /** Tells whether a float may be subnormal, as far as its root shows. */
  public static boolean mayBeSubnormal(Formula number) {
    if (number.value().orElse(null) instanceof FloatingPointValue literal) {
      return literal.isSubnormal();
    }
    if (number.op() != Op.FP_FROM_FP) {
      return true;
    }
    Sort<?> from = number.children().get(1).sort();
    int width = number.sort().exponentWidth();
    return from.exponentWidth() >= width
        || (width < Integer.SIZE && from.significandWidth() > 1L << (width - 2));
  }

  /**
   * Tells whether the exponent of a float format is so short that its greatest number is not whole,
   * or nearly as wide as the significand. No standard format is.
   */
  public static boolean isLopsided(Sort<?> format) {
    int width = format.exponentWidth();
    return format.significandWidth() < width + 3
        || (width < Integer.SIZE && 1L << (width - 1) < format.significandWidth());
  }

  /** Tells whether a fold is over what is left of a set once Concord has written out some steps. */
  public static boolean foldsARemainder(Formula fold) {
    Term set = Term.of(fold).child(2);
    if (set.op() != Op.SET_MINUS || set.child(1).op() != Op.SET_SINGLETON) {
      return false;
    }
    Term member = set.child(1).child(0);
    return member.op() == Op.ITE
        && member.child(1).op() == Op.APPLY
        && member.child(2).op() == Op.SET_CHOOSE;
  }

  /**
   * Tells whether each step of a fold ignores its element, or only joins something to the result so
   * far, as a sum does.
   */
  public static boolean ignoresOrder(Formula fold) {
    Formula step = fold.children().get(0);
    if (step.op() != Op.LAMBDA || step.children().size() != 3) {
      return false;
    }
    Formula result = step.children().get(1);
    Formula body = step.children().get(2);
    if (!Iterables.contains(
        Traverser.forGraph(Formula::children).breadthFirst(body), step.children().get(0))) {
      return true;
    }
    List<Formula> others = new ArrayList<>(body.children());
    return ASSOCIATIVE_AND_COMMUTATIVE.contains(body.op())
        && others.remove(result)
        && !Iterables.contains(Traverser.forGraph(Formula::children).breadthFirst(others), result);
  }
}
