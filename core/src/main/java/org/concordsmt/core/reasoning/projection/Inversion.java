package org.concordsmt.core.reasoning.projection;

import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.concordsmt.api.BitvectorValue;
import org.concordsmt.api.Op;
import org.concordsmt.api.SortKind;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.jspecify.annotations.Nullable;

/** Solves literals for one symbol, by undoing the operators above it. */
final class Inversion {
  private static final Set<Op> UNSIGNED = EnumSet.of(Op.BV_ULT, Op.BV_ULE, Op.BV_UGT, Op.BV_UGE);
  static final Set<Op> SIGNED = Sets.immutableEnumSet(Op.BV_SLT, Op.BV_SLE, Op.BV_SGT, Op.BV_SGE);

  /** The operators that lose nothing of an operand, whatever the others are. */
  private static final Set<Op> ONE_TO_ONE =
      EnumSet.of(
          Op.BV_ADD, Op.BV_SUB, Op.BV_NEG, Op.BV_NOT, Op.BV_XOR, Op.BV_ROL, Op.BV_ROR, Op.ADD,
          Op.SUB, Op.NEG);

  private final Term symbol;
  private final Eliminated eliminated;

  private final Occurrence mentions;

  /**
   * A term to put in place of the symbol.
   *
   * @param only whether it is the one solution of its equation, which then says no more
   */
  record Solution(Term literal, Term term, boolean only) {}

  Inversion(Term symbol, Eliminated eliminated) {
    this.symbol = symbol;
    this.eliminated = eliminated;
    this.mentions = new Occurrence(term -> term == symbol);
  }

  boolean occursIn(Term term) {
    return mentions.apply(term);
  }

  /**
   * Returns terms that may satisfy a literal: for a comparison of bit-vectors, those at which it
   * changes its truth value. There are finitely many, whatever the model. The caller has to see
   * which of them do.
   */
  List<Solution> candidates(Term literal) {
    Term atom = literal.op() == Op.NOT ? literal.child(0) : literal;
    boolean order = UNSIGNED.contains(atom.op()) || SIGNED.contains(atom.op());
    if (atom.arity() != 2
        || atom.hasBoundVariable()
        || !(order || atom.op() == Op.EQUAL || atom.op() == Op.DISTINCT)
        || occursIn(atom.child(0)) == occursIn(atom.child(1))) {
      return List.of();
    }
    int side = occursIn(atom.child(0)) ? 0 : 1;
    Term other = atom.child(1 - side);
    boolean equation = !order && (atom.op() == Op.EQUAL) == (atom == literal);
    List<Term> targets = new ArrayList<>(List.of(other));
    if (!equation && other.sort().kind() == SortKind.BITVECTOR) {
      int width = other.sort().width();
      BigInteger least =
          SIGNED.contains(atom.op()) ? BigInteger.ONE.shiftLeft(width - 1) : BigInteger.ZERO;
      Term one = Terms.bitvector(width, 1);
      targets.addAll(
          0,
          List.of(
              Terms.bitvector(width, least),
              Terms.bitvector(width, least.subtract(BigInteger.ONE))));
      targets.addAll(
          List.of(Terms.apply(Op.BV_ADD, other, one), Terms.apply(Op.BV_SUB, other, one)));
    }
    return targets.stream()
        .flatMap(target -> solve(literal, atom.child(side), target, equation).stream())
        .toList();
  }

  private Optional<Solution> solve(Term literal, Term side, Term wanted, boolean equation) {
    Term target = wanted;
    boolean only = equation;
    for (Term node = side; node != symbol; ) {
      int position = Iterables.indexOf(node.operands(), this::occursIn);
      List<Term> others = new ArrayList<>(node.operands());
      Term child = others.remove(position);
      target =
          others.stream().anyMatch(this::occursIn)
              ? null
              : undo(node, position, others, target, equation);
      if (target == null || !target.sort().equals(child.sort())) {
        return Optional.empty();
      }
      only &=
          ONE_TO_ONE.contains(node.op())
              || (node.op() == Op.BV_MUL
                  && others.get(0).literal() instanceof BitvectorValue factor
                  && factor.unsigned().testBit(0));
      node = child;
    }
    return Optional.of(new Solution(literal, target, only));
  }

  /** Returns a value for one operand under which the node is the target, if any is. */
  private @Nullable Term undo(
      Term node, int position, List<Term> others, Term target, boolean equation) {
    Term operand = node.child(position);
    return switch (node.op()) {
      case BV_ADD -> Terms.apply(Op.BV_SUB, target, Terms.apply(Op.BV_ADD, others));
      case ADD -> Terms.apply(Op.SUB, target, Terms.apply(Op.ADD, others));
      case BV_SUB, SUB ->
          others.size() != 1
              ? null
              : position == 0
                  ? Terms.apply(node.op() == Op.SUB ? Op.ADD : Op.BV_ADD, target, others.get(0))
                  : Terms.apply(node.op(), others.get(0), target);
      case BV_NEG, BV_NOT, NEG -> Terms.apply(node.op(), target);
      case BV_XOR -> Terms.apply(Op.BV_XOR, target, Terms.apply(Op.BV_XOR, others));
      case BV_AND, BV_OR -> target;
      case BV_MUL ->
          others.size() == 1 && others.get(0).op() == Op.LITERAL
              ? divided(target, (BitvectorValue) others.get(0).literal())
              : null;
      case BV_UDIV -> position == 0 ? Terms.apply(Op.BV_MUL, target, others.get(0)) : null;
      case BV_UREM -> position == 0 ? target : null;
      case BV_SHL -> position == 0 ? Terms.apply(Op.BV_LSHR, target, others.get(0)) : null;
      case BV_LSHR, BV_ASHR -> position == 0 ? Terms.apply(Op.BV_SHL, target, others.get(0)) : null;
      case BV_ROL -> position == 0 ? Terms.apply(Op.BV_ROR, target, others.get(0)) : null;
      case BV_ROR -> position == 0 ? Terms.apply(Op.BV_ROL, target, others.get(0)) : null;
      case BV_ZERO_EXTEND, BV_SIGN_EXTEND -> slice(target, operand.sort().width(), 0);
      case BV_CONCAT ->
          slice(
              target,
              operand.sort().width(),
              others.subList(position, others.size()).stream()
                  .mapToInt(lower -> lower.sort().width())
                  .sum());
      case BV_EXTRACT -> {
        List<Term> pieces = new ArrayList<>(List.of(target));
        int above = operand.sort().width() - node.index(0) - 1;
        // The other bits of the symbol itself stay open, for the literals that need them.
        boolean open = equation && operand == symbol;
        if (above > 0) {
          pieces.add(
              0,
              open
                  ? eliminated.introduce(slice(operand, above, node.index(0) + 1))
                  : Terms.bitvector(above, 0));
        }
        if (node.index(1) > 0) {
          pieces.add(
              open
                  ? eliminated.introduce(slice(operand, node.index(1), 0))
                  : Terms.bitvector(node.index(1), 0));
        }
        yield Terms.apply(Op.BV_CONCAT, pieces);
      }
      default -> null;
    };
  }

  private static Term slice(Term vector, int width, int lowest) {
    return Terms.indexed(Op.BV_EXTRACT, List.of(lowest + width - 1, lowest), vector);
  }

  /** The odd part of a factor has an inverse, and the rest is a shift. */
  private static @Nullable Term divided(Term product, BitvectorValue factor) {
    int shift = factor.unsigned().getLowestSetBit();
    if (shift < 0) {
      return null;
    }
    int width = factor.width();
    BigInteger inverse =
        factor.unsigned().shiftRight(shift).modInverse(BigInteger.ONE.shiftLeft(width));
    return Terms.apply(
        Op.BV_LSHR,
        Terms.apply(Op.BV_MUL, product, Terms.bitvector(width, inverse)),
        Terms.bitvector(width, shift));
  }
}
