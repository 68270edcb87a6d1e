package org.concordsmt.core.formula.eval;

import org.concordsmt.api.AlgebraicValue;
import org.concordsmt.api.BitvectorValue;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.Op;
import org.concordsmt.api.SymbolicValue;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates a small term over Booleans and words with no table and no intermediate values. It
 * recurses, but gives up after a fixed number of nodes, and at anything else.
 */
final class SmallTerms {
  private static final int MAX_NODES = 96;

  private final Interpretation interpretation;

  /** The nodes that may still be visited; negative once it has given up. */
  private int fuel = MAX_NODES;

  private SmallTerms(Interpretation interpretation) {
    this.interpretation = interpretation;
  }

  /** Returns the value, or null if the term takes the full evaluator. */
  static @Nullable Value evaluate(Term term, Interpretation interpretation) {
    if (term.arity() == 0) {
      Value leaf = leaf(term, interpretation);
      return leaf instanceof SymbolicValue || leaf instanceof AlgebraicValue ? null : leaf;
    }
    SmallTerms walk = new SmallTerms(interpretation);
    long word = walk.word(term);
    return walk.fuel < 0 ? null : Words.toValue(term.sort(), word);
  }

  private static @Nullable Value leaf(Term term, Interpretation interpretation) {
    return term.op() == Op.LITERAL
        ? term.literal()
        : term.op() == Op.VARIABLE ? interpretation.symbol(term) : null;
  }

  private long word(Term term) {
    int width = Words.widthOf(term.sort());
    if (--fuel < 0 || width == 0) {
      return giveUp();
    }
    long word =
        switch (term.op()) {
          case LITERAL, VARIABLE -> leafWord(term);
          case NOT -> ~word(term.child(0));
          case AND -> anyIs(term, 0) ? 0 : 1;
          case OR -> anyIs(term, 1) ? 1 : 0;
          case ITE -> word(term.child(word(term.child(0)) != 0 ? 1 : 2));
          case EQUAL, DISTINCT, XOR ->
              term.arity() != 2
                  ? giveUp()
                  : (word(term.child(0)) == word(term.child(1))) == (term.op() == Op.EQUAL) ? 1 : 0;
          default -> Words.supports(term.op()) ? combine(term) : giveUp();
        };
    return word & (-1L >>> (Long.SIZE - width));
  }

  private long leafWord(Term term) {
    Value value = leaf(term, interpretation);
    if (value instanceof BitvectorValue bits) {
      return bits.unsigned().longValue();
    }
    if (value instanceof BooleanValue truth) {
      return truth.value() ? 1 : 0;
    }
    return value == null && interpretation.completes() ? 0 : giveUp();
  }

  private boolean anyIs(Term term, long wanted) {
    for (int i = 0; i < term.arity() && fuel >= 0; i++) {
      if (word(term.child(i)) == wanted) {
        return true;
      }
    }
    return false;
  }

  private long combine(Term term) {
    long result = word(term.child(0));
    if (term.arity() == 1) {
      return Words.apply(term, term.child(0).sort().width(), result, 0);
    }
    for (int i = 1; i < term.arity() && fuel >= 0; i++) {
      long operand = word(term.child(i));
      result = fuel < 0 ? 0 : Words.apply(term, term.child(i).sort().width(), result, operand);
    }
    return result;
  }

  private long giveUp() {
    fuel = -1;
    return 0;
  }
}
