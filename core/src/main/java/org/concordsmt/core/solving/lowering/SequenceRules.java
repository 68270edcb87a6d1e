package org.concordsmt.core.solving.lowering;

import static org.concordsmt.core.formula.term.Terms.apply;
import static org.concordsmt.core.formula.term.Terms.equal;
import static org.concordsmt.core.formula.term.Terms.integer;
import static org.concordsmt.core.formula.term.Terms.ite;

import java.util.List;
import org.concordsmt.api.Op;
import org.concordsmt.api.Rational;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.StringValue;
import org.concordsmt.core.formula.eval.Evaluator;
import org.concordsmt.core.formula.term.Fold;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.spi.SequenceTriggers;
import org.jspecify.annotations.Nullable;

/** Derived operators on strings, sequences and regular expressions. */
final class SequenceRules {
  private static final int CASE_DISTANCE = 'a' - 'A';

  private SequenceRules() {}

  static @Nullable Term rewrite(Term term) {
    if (term.arity() == 0) {
      return null;
    }
    Term a = term.child(0);
    Term last = term.child(term.arity() - 1);
    return switch (term.op()) {
      case STR_UPDATE, SEQ_UPDATE -> update(a, term.child(1), last);
      case STR_AT, SEQ_AT -> slice(a, last, integer(1));
      case STR_LE -> apply(Op.OR, equal(a, last), apply(Op.STR_LT, a, last));
      case STR_IS_DIGIT -> between(apply(Op.STR_TO_CODE, a), '0', '9');
      case STR_REVERSE, SEQ_REVERSE ->
          Recursion.call(
              "reverse",
              a.sort(),
              a,
              (self, s) -> ite(isEmpty(s), s, concat(self.apply(tail(s)), head(s))));
      case STR_TO_LOWER -> shiftLetters("lower", a, 'A', 'Z', CASE_DISTANCE);
      case STR_TO_UPPER -> shiftLetters("upper", a, 'a', 'z', -CASE_DISTANCE);
      case RE_DIFFERENCE -> apply(Op.RE_INTERSECTION, a, apply(Op.RE_COMPLEMENT, last));
      case RE_POWER -> Terms.indexed(Op.RE_LOOP, List.of(term.index(0), term.index(0)), a);
      case RE_RANGE ->
          isLiteralButNoCharacter(a) || isLiteralButNoCharacter(last) ? apply(Op.RE_NONE) : null;
      default -> null;
    };
  }

  /** Decides a comparison of languages without symbols; null for any other. */
  static @Nullable Term languageEquality(Term term) {
    return term.op() == Op.ITE ? null : Evaluator.ground(term).map(Terms::literal).orElse(null);
  }

  /** Moves a choice between languages out of a membership test; null if there is none. */
  static @Nullable Term membership(Term term) {
    if (term.child(1).op() != Op.ITE) {
      return null;
    }
    return new Fold<Term>() {
      @Override
      protected @Nullable Term shortcut(Term part) {
        if (part.sort().kind() != SortKind.REGEX) {
          return part;
        }
        return part.op() == Op.ITE ? null : Terms.apply(Op.STR_IN_RE, term.child(0), part);
      }

      @Override
      protected Term combine(Term choice, List<Term> children) {
        return Terms.apply(Op.ITE, children);
      }
    }.apply(term.child(1));
  }

  /**
   * Rewrites the shapes of {@link SequenceTriggers}; null for any other node. The result has the
   * same operator, so this is no rule for a solver that lacks it.
   */
  static @Nullable Term workaround(Term term) {
    return switch (term.op()) {
      case ITE ->
          SequenceTriggers.choosesBetweenEqualLengths(term)
              ? ite(term.child(0), padded(term.child(1)), term.child(2))
              : null;
      case STR_CONCAT, SEQ_CONCAT -> SequenceTriggers.joinsAChoice(term) ? padParts(term) : null;
      case STR_SUBSTRING, SEQ_EXTRACT ->
          SequenceTriggers.mayOverrunTheEnd(term)
              ? sliceWithin(term.child(0), term.child(1), term.child(2))
              : null;
      case SEQ_UNIT ->
          SequenceTriggers.holdsAnOpenNumber(term) || SequenceTriggers.holdsAWrappedBoolean(term)
              ? apply(Op.SEQ_UNIT, veiled(term.child(0)))
              : null;
      default -> null;
    };
  }

  /** Returns a choice between equal values, which a solver names instead of looking inside. */
  private static Term veiled(Term element) {
    Term any = Helpers.constant("veil", element.sort());
    if (!element.sort().equals(Sort.INTEGER) && !element.sort().equals(Sort.REAL)) {
      return ite(equal(any, element), any, element);
    }
    // No instance of a quantifier can decide this condition, and so bare the sum again.
    Term zero = element.sort().equals(Sort.REAL) ? Terms.literal(Rational.ZERO) : integer(0);
    return ite(equal(any, zero), apply(Op.ADD, element, any), element);
  }

  private static Term padParts(Term whole) {
    return apply(
        whole.op(),
        whole.operands().stream()
            .map(part -> SequenceTriggers.mayBecomeAChoice(part) ? padded(part) : part)
            .toList());
  }

  /** Puts in front a part that is empty, which only a solver's search can tell. */
  private static Term padded(Term part) {
    Term any = Helpers.constant("padding", part.sort());
    Term before = apply(Op.SUB, integer(-1), length(any));
    return concat(apply(isString(part) ? Op.STR_AT : Op.SEQ_AT, any, before), part);
  }

  private static Term sliceWithin(Term whole, Term start, Term count) {
    Term rest = apply(Op.SUB, length(whole), start);
    return slice(whole, start, ite(apply(Op.LT, count, rest), count, rest));
  }

  private static boolean isLiteralButNoCharacter(Term bound) {
    return bound.op() == Op.LITERAL && ((StringValue) bound.literal()).length() != 1;
  }

  private static Term update(Term whole, Term start, Term patch) {
    Term size = length(whole);
    Term inRange = apply(Op.AND, apply(Op.LE, integer(0), start), apply(Op.LT, start, size));
    Term patched =
        concat(
            slice(whole, integer(0), start),
            slice(patch, integer(0), apply(Op.SUB, size, start)),
            slice(whole, apply(Op.ADD, start, length(patch)), size));
    return ite(inRange, patched, whole);
  }

  private static Term shiftLetters(String purpose, Term text, char from, char to, int distance) {
    return Recursion.call(
        purpose,
        Sort.STRING,
        text,
        (self, s) -> {
          Term code = apply(Op.STR_TO_CODE, head(s));
          Term shifted =
              ite(
                  between(code, from, to),
                  apply(Op.STR_FROM_CODE, apply(Op.ADD, code, integer(distance))),
                  head(s));
          return ite(isEmpty(s), s, concat(shifted, self.apply(tail(s))));
        });
  }

  private static Term between(Term code, char low, char high) {
    return apply(Op.LE, integer(low), code, integer(high));
  }

  private static boolean isString(Term term) {
    return term.sort().kind() == SortKind.STRING;
  }

  private static Term length(Term whole) {
    return apply(isString(whole) ? Op.STR_LENGTH : Op.SEQ_LENGTH, whole);
  }

  private static Term slice(Term whole, Term start, Term count) {
    return apply(isString(whole) ? Op.STR_SUBSTRING : Op.SEQ_EXTRACT, whole, start, count);
  }

  private static Term concat(Term... parts) {
    return apply(isString(parts[0]) ? Op.STR_CONCAT : Op.SEQ_CONCAT, parts);
  }

  private static Term isEmpty(Term whole) {
    return equal(length(whole), integer(0));
  }

  private static Term head(Term whole) {
    return slice(whole, integer(0), integer(1));
  }

  private static Term tail(Term whole) {
    return slice(whole, integer(1), apply(Op.SUB, length(whole), integer(1)));
  }
}
