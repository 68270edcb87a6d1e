package org.concordsmt.core.lowering;

import java.util.List;
import java.util.Optional;
import org.concordsmt.api.Op;
import org.concordsmt.api.RoundingMode;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Value;
import org.concordsmt.core.eval.Evaluator;
import org.concordsmt.core.term.Term;
import org.concordsmt.core.term.Terms;
import org.jspecify.annotations.Nullable;

/** The bits of a float, and floats from real constants on a solver without reals. */
final class FloatRules {
  private static final String BITS = "bits";

  private FloatRules() {}

  static @Nullable Term rewrite(Term term) {
    return switch (term.op()) {
      // A function rather than a variable, so that every NaN gets the same bits.
      case FP_TO_BITS ->
          Terms.call(
              Helpers.function(BITS, List.of(term.child(0).sort()), term.sort()), term.operands());
      case FP_FROM_PARTS -> fromBits(term.sort(), Terms.apply(Op.BV_CONCAT, term.operands()));
      case FP_FROM_REAL -> rounded(term);
      default -> null;
    };
  }

  /** Returns what defines this node, if it applies the helper for bits; otherwise null. */
  static @Nullable Term definition(Term term) {
    return Helpers.applies(term, BITS)
        ? Terms.equal(fromBits(term.child(1).sort(), term), term.child(1))
        : null;
  }

  private static Term fromBits(Sort<?> format, Term bits) {
    return Terms.indexed(
        Op.FP_FROM_BITS, List.of(format.exponentWidth(), format.significandWidth()), bits);
  }

  private static @Nullable Term rounded(Term term) {
    Term given = term.child(0);
    Term result = null;
    for (RoundingMode mode : RoundingMode.values()) {
      Term literal = Terms.literal(mode);
      if (given.op() == Op.LITERAL && given != literal) {
        continue;
      }
      Optional<Value> value =
          Evaluator.ground(Terms.withChildren(term, List.of(literal, term.child(1))));
      if (value.isEmpty()) {
        return null;
      }
      Term number = Terms.literal(value.get());
      result = result == null ? number : Terms.ite(Terms.equal(given, literal), number, result);
    }
    return result;
  }
}
