package org.concordsmt.core.reuse;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.concordsmt.api.BitvectorValue;
import org.concordsmt.api.IntegerValue;
import org.concordsmt.api.Op;
import org.concordsmt.core.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * Finds two formulas that compare one integer or bit-vector term with literals, and leave no number
 * between them. That is the commonest reason for a branch of a program to be infeasible.
 */
final class Bounds {
  private final Map<Quantity, BigInteger> least = new HashMap<>();
  private final Map<Quantity, BigInteger> greatest = new HashMap<>();

  /** The number that a term stands for. A bit-vector stands for two. */
  private record Quantity(Term term, boolean signed) {}

  /** A comparison, read as "one operand is below the other". */
  private record Order(boolean firstIsLower, boolean strict, boolean signed) {
    static @Nullable Order of(Op op) {
      return switch (op) {
        case BV_ULT, LT -> new Order(true, true, false);
        case BV_ULE, LE -> new Order(true, false, false);
        case BV_UGT, GT -> new Order(false, true, false);
        case BV_UGE, GE -> new Order(false, false, false);
        case BV_SLT -> new Order(true, true, true);
        case BV_SLE -> new Order(true, false, true);
        case BV_SGT -> new Order(false, true, true);
        case BV_SGE -> new Order(false, false, true);
        default -> null;
      };
    }

    Order negated() {
      return new Order(!firstIsLower, !strict, signed);
    }
  }

  private Bounds() {}

  /** Tells whether the formulas are certainly unsatisfiable for this reason. */
  static boolean cross(List<Term> formulas) {
    Bounds bounds = new Bounds();
    formulas.forEach(bounds::note);
    for (Map.Entry<Quantity, BigInteger> lower : bounds.least.entrySet()) {
      BigInteger upper = bounds.greatest.get(lower.getKey());
      if (upper != null && lower.getValue().compareTo(upper) > 0) {
        return true;
      }
    }
    return false;
  }

  private void note(Term formula) {
    boolean negated = formula.op() == Op.NOT;
    Term atom = negated ? formula.child(0) : formula;
    Order written = atom.arity() == 2 ? Order.of(atom.op()) : null;
    if (written == null || !atom.child(0).sort().equals(atom.child(1).sort())) {
      return;
    }
    Order order = negated ? written.negated() : written;
    Term lower = atom.child(order.firstIsLower() ? 0 : 1);
    Term upper = atom.child(order.firstIsLower() ? 1 : 0);
    BigInteger gap = order.strict() ? BigInteger.ONE : BigInteger.ZERO;
    BigInteger floor = number(lower, order.signed());
    if (floor != null) {
      least.merge(new Quantity(upper, order.signed()), floor.add(gap), BigInteger::max);
    }
    BigInteger ceiling = number(upper, order.signed());
    if (ceiling != null) {
      greatest.merge(new Quantity(lower, order.signed()), ceiling.subtract(gap), BigInteger::min);
    }
  }

  /** Both operands have one sort, so a term that is compared with such a literal is whole too. */
  private static @Nullable BigInteger number(Term term, boolean signed) {
    if (term.op() != Op.LITERAL) {
      return null;
    }
    if (term.literal() instanceof BitvectorValue bits) {
      return signed ? bits.signed() : bits.unsigned();
    }
    return term.literal() instanceof IntegerValue integer ? integer.value() : null;
  }
}
