package org.concordsmt.core.formula.simplify;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.concordsmt.api.BitvectorValue;
import org.concordsmt.api.Op;
import org.concordsmt.api.SortKind;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.jspecify.annotations.Nullable;

/** Rules for bit-vectors, at every width. */
final class BitvectorRules {
  static final ImmutableList<Rule> ALL =
      ImmutableList.of(
          Rule.of("bv-involution", Patterns::cancelTwice, Op.BV_NOT, Op.BV_NEG),
          Rule.absorbing("bv-absorbing-zero", BitvectorRules::isZero, Op.BV_AND, Op.BV_MUL),
          Rule.absorbing("bv-absorbing-ones", BitvectorRules::isOnes, Op.BV_OR),
          Rule.neutral("bv-neutral-zero", BitvectorRules::isZero, Op.BV_OR, Op.BV_XOR, Op.BV_ADD),
          Rule.neutral("bv-neutral-ones", BitvectorRules::isOnes, Op.BV_AND),
          Rule.neutral("bv-neutral-one", BitvectorRules::isOne, Op.BV_MUL),
          Rule.of("bv-repeat-operand", Patterns::dropRepeats, Op.BV_AND, Op.BV_OR),
          Rule.of(
              "bv-complement",
              term ->
                  Patterns.hasComplements(term, Op.BV_NOT)
                      ? constant(term, term.op() == Op.BV_OR ? -1 : 0)
                      : null,
              Op.BV_AND,
              Op.BV_OR),
          Rule.of("bv-xor-pairs", term -> Patterns.cancelPairs(term, constant(term, 0)), Op.BV_XOR),
          Rule.of(
              "bv-flatten",
              Patterns::flatten,
              Op.BV_AND,
              Op.BV_OR,
              Op.BV_XOR,
              Op.BV_ADD,
              Op.BV_MUL,
              Op.BV_CONCAT),
          Rule.of(
              "bv-literals",
              Patterns::mergeLiterals,
              Op.BV_AND,
              Op.BV_OR,
              Op.BV_XOR,
              Op.BV_ADD,
              Op.BV_MUL),
          Rule.rightNeutral(
              "bv-right-zero",
              BitvectorRules::isZero,
              Op.BV_SUB,
              Op.BV_SHL,
              Op.BV_LSHR,
              Op.BV_ASHR,
              Op.BV_ROL,
              Op.BV_ROR,
              Op.BV_UREM,
              Op.BV_SREM,
              Op.BV_SMOD),
          Rule.binary(
              "bv-sub-literal",
              term ->
                  term.child(1).op() == Op.LITERAL
                      ? Terms.apply(
                          Op.BV_ADD,
                          term.child(0),
                          Terms.bitvector(term.sort().width(), unsigned(term.child(1)).negate()))
                      : null,
              Op.BV_SUB),
          Rule.rightNeutral("bv-div-one", BitvectorRules::isOne, Op.BV_UDIV, Op.BV_SDIV),
          Rule.of(
              "bv-div-zero", term -> isZero(term.child(1)) ? constant(term, -1) : null, Op.BV_UDIV),
          Rule.of(
              "bv-rem-one",
              term -> isOne(term.child(1)) ? constant(term, 0) : null,
              Op.BV_UREM,
              Op.BV_SREM,
              Op.BV_SMOD),
          Rule.binary(
              "bv-self-zero",
              term -> term.child(0) == term.child(1) ? constant(term, 0) : null,
              Op.BV_SUB,
              Op.BV_UREM,
              Op.BV_SREM,
              Op.BV_SMOD,
              Op.BV_LSHR),
          Rule.of("bv-shift-out", BitvectorRules::shiftOut, Op.BV_SHL, Op.BV_LSHR),
          Rule.of(
              "bv-identity-index",
              BitvectorRules::identityIndex,
              Op.BV_EXTRACT,
              Op.BV_ZERO_EXTEND,
              Op.BV_SIGN_EXTEND,
              Op.BV_REPEAT,
              Op.BV_ROTATE_LEFT,
              Op.BV_ROTATE_RIGHT),
          Rule.of(
              "bv-extend-twice", BitvectorRules::extendTwice, Op.BV_ZERO_EXTEND, Op.BV_SIGN_EXTEND),
          Rule.of("bv-extract-inner", BitvectorRules::extractInner, Op.BV_EXTRACT),
          Rule.of("bv-extract-concat", BitvectorRules::extractConcat, Op.BV_EXTRACT),
          Rule.of("bv-concat-adjacent", BitvectorRules::concatAdjacent, Op.BV_CONCAT),
          Rule.of(
              "bv-compare-self",
              term -> Patterns.onSameOperands(term, Terms.bool(isWeak(term.op()))),
              Op.BV_ULT,
              Op.BV_ULE,
              Op.BV_UGT,
              Op.BV_UGE,
              Op.BV_SLT,
              Op.BV_SLE,
              Op.BV_SGT,
              Op.BV_SGE),
          Rule.of(
              "bv-compare-extreme",
              BitvectorRules::compareExtreme,
              Op.BV_ULT,
              Op.BV_ULE,
              Op.BV_UGT,
              Op.BV_UGE),
          Rule.binary(
              "bv-equal-offset",
              term -> Patterns.moveConstant(term, Op.BV_ADD, Op.BV_SUB),
              Op.EQUAL),
          Rule.binary(
              "bv-equal-distance",
              term ->
                  term.child(0).sort().kind() == SortKind.BITVECTOR
                      ? Offsets.areEqual(term.child(0), term.child(1)).map(Terms::bool).orElse(null)
                      : null,
              Op.EQUAL));

  private BitvectorRules() {}

  // (bvshl 0 a), (bvshl a n) for an n of at least the width
  // 0
  private static @Nullable Term shiftOut(Term term) {
    boolean tooFar =
        term.child(1).op() == Op.LITERAL
            && unsigned(term.child(1)).compareTo(BigInteger.valueOf(term.sort().width())) >= 0;
    return tooFar || isZero(term.child(0)) ? constant(term, 0) : null;
  }

  // an extraction of all bits, an extension by none, one repetition, whole rotations
  // the operand
  private static @Nullable Term identityIndex(Term term) {
    boolean rotates = term.op() == Op.BV_ROTATE_LEFT || term.op() == Op.BV_ROTATE_RIGHT;
    return (rotates
            ? term.index(0) % term.sort().width() == 0
            : term.sort().equals(term.child(0).sort()))
        ? term.child(0)
        : null;
  }

  // ((_ zero_extend i) ((_ zero_extend j) a))
  // ((_ zero_extend i+j) a), and likewise with the sign
  private static @Nullable Term extendTwice(Term term) {
    Term inner = term.child(0);
    return inner.op() == term.op()
        ? Terms.indexed(term.op(), List.of(term.index(0) + inner.index(0)), inner.child(0))
        : null;
  }

  // an extraction from an extraction, or from the original bits of an extension
  // one extraction
  private static @Nullable Term extractInner(Term term) {
    Term inner = term.child(0);
    if (inner.op() == Op.BV_EXTRACT) {
      return extract(
          inner.child(0), term.index(0) + inner.index(1), term.index(1) + inner.index(1));
    }
    boolean extension = inner.op() == Op.BV_ZERO_EXTEND || inner.op() == Op.BV_SIGN_EXTEND;
    return extension && term.index(0) < inner.child(0).sort().width()
        ? extract(inner.child(0), term.index(0), term.index(1))
        : null;
  }

  // an extraction from within one piece of a concatenation
  // an extraction from that piece
  private static @Nullable Term extractConcat(Term term) {
    int low = 0;
    for (Term piece :
        term.child(0).op() == Op.BV_CONCAT ? term.child(0).operands().reverse() : List.<Term>of()) {
      if (term.index(1) >= low && term.index(0) < low + piece.sort().width()) {
        return extract(piece, term.index(0) - low, term.index(1) - low);
      }
      low += piece.sort().width();
    }
    return null;
  }

  // (concat ((_ extract 7 4) a) ((_ extract 3 1) a))
  // ((_ extract 7 1) a)
  private static @Nullable Term concatAdjacent(Term term) {
    List<Term> pieces = new ArrayList<>(List.of(term.child(0)));
    for (Term low : term.operands().subList(1, term.arity())) {
      Term high = Iterables.getLast(pieces);
      if (high.op() == Op.BV_EXTRACT
          && low.op() == Op.BV_EXTRACT
          && high.child(0) == low.child(0)
          && high.index(1) == low.index(0) + 1) {
        pieces.set(pieces.size() - 1, extract(low.child(0), high.index(0), low.index(1)));
      } else {
        pieces.add(low);
      }
    }
    return pieces.size() == term.arity() ? null : Terms.apply(Op.BV_CONCAT, pieces);
  }

  // (bvule 0 a), (bvule a ones); (bvult a 0), (bvult ones a); and their mirror images
  // true; false
  private static @Nullable Term compareExtreme(Term term) {
    boolean weak = isWeak(term.op());
    int least = (term.op() == Op.BV_ULE || term.op() == Op.BV_UGT) ? 0 : 1;
    return isZero(term.child(least)) || isOnes(term.child(1 - least)) ? Terms.bool(weak) : null;
  }

  private static boolean isWeak(Op comparison) {
    return comparison == Op.BV_ULE
        || comparison == Op.BV_UGE
        || comparison == Op.BV_SLE
        || comparison == Op.BV_SGE;
  }

  private static Term extract(Term source, int high, int low) {
    return Terms.indexed(Op.BV_EXTRACT, List.of(high, low), source);
  }

  private static Term constant(Term like, long value) {
    return Terms.bitvector(like.sort().width(), value);
  }

  private static BigInteger unsigned(Term literal) {
    return ((BitvectorValue) literal.literal()).unsigned();
  }

  private static boolean isZero(Term term) {
    return term.op() == Op.LITERAL && unsigned(term).signum() == 0;
  }

  private static boolean isOne(Term term) {
    return term.op() == Op.LITERAL && unsigned(term).equals(BigInteger.ONE);
  }

  private static boolean isOnes(Term term) {
    return term.op() == Op.LITERAL && unsigned(term).bitCount() == term.sort().width();
  }
}
