package org.concordsmt.spi;

import java.util.List;
import org.concordsmt.api.Formula;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.StringValue;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;

/**
 * Quick tests for the shapes of strings and sequences that a solver's simplifier may get wrong.
 * None holds for what Concord's own rule makes of the node.
 */
public final class SequenceTriggers {
  private SequenceTriggers() {}

  /** Tells whether a node chooses between strings or sequences that may have one fixed length. */
  public static boolean choosesBetweenEqualLengths(Formula node) {
    SortKind kind = node.sort().kind();
    if (node.op() != Op.ITE || (kind != SortKind.STRING && kind != SortKind.SEQUENCE)) {
      return false;
    }
    Formula first = node.children().get(1);
    Formula second = node.children().get(2);
    if (first.value().orElse(null) instanceof StringValue one
        && second.value().orElse(null) instanceof StringValue other) {
      return one.length() == other.length();
    }
    return mayHaveAFixedLength(first) && mayHaveAFixedLength(second);
  }

  private static boolean mayHaveAFixedLength(Formula text) {
    return !isOpen(text)
        && !(isConcatenation(text) && text.children().stream().anyMatch(SequenceTriggers::isOpen));
  }

  private static boolean isOpen(Formula text) {
    return text.op() == Op.VARIABLE || text.op() == Op.BOUND_VARIABLE || isPadding(text);
  }

  private static boolean isConcatenation(Formula text) {
    return text.op() == Op.STR_CONCAT || text.op() == Op.SEQ_CONCAT;
  }

  /** Tells whether a part is a variable's element at the position -1 - length, and so empty. */
  private static boolean isPadding(Formula part) {
    return (part.op() == Op.STR_AT || part.op() == Op.SEQ_AT)
        && part.children().get(0).op() == Op.VARIABLE
        && part.children().get(0).equals(measuredBy(part.children().get(1)));
  }

  private static Formula measuredBy(Formula position) {
    List<? extends Formula> operands = position.children();
    return position.op() == Op.SUB && isLength(operands.get(1))
        ? operands.get(1).children().get(0)
        : position;
  }

  /** Tells whether a concatenation has a part for which {@link #mayBecomeAChoice} holds. */
  public static boolean joinsAChoice(Formula node) {
    return isConcatenation(node)
        && !isPadding(node.children().get(0))
        && node.children().stream().anyMatch(SequenceTriggers::mayBecomeAChoice);
  }

  /** Tells whether a part becomes an {@code ite} once a solver lifts one out of its operands. */
  public static boolean mayBecomeAChoice(Formula part) {
    return part.op() == Op.SEQ_UNIT
        ? Term.of(part).symbolMask() != 0
        : part.op() != Op.ITE
            && !isConcatenation(part)
            && part.children().stream().anyMatch(operand -> operand.op() == Op.ITE);
  }

  /**
   * Tells whether a slice starts at a constant other than zero, and has a count that may exceed the
   * rest by more than a constant.
   */
  public static boolean mayOverrunTheEnd(Formula slice) {
    Term start = Term.of(slice).child(1);
    Term count = Term.of(slice).child(2);
    if (start.symbolMask() != 0 || start.equals(Terms.integer(0))) {
      return false;
    }
    Term varying = withoutConstants(isLeastOfTwo(count) ? count.child(2) : count);
    return varying.symbolMask() != 0
        && !(isLength(varying) && varying.child(0).equals(Term.of(slice).child(0)));
  }

  /** Tells whether a sequence of one element holds a number that a solver may see as a sum. */
  public static boolean holdsAnOpenNumber(Formula unit) {
    Term element = Term.of(unit).child(0);
    SortKind kind = element.sort().kind();
    return (kind == SortKind.INTEGER || kind == SortKind.REAL)
        && (element.symbolMask() != 0 || element.hasUnspecifiedOperator())
        && !isVeiled(element);
  }

  /**
   * Tells whether a sequence of one element may be a constant with a Boolean inside that element.
   */
  public static boolean holdsAWrappedBoolean(Formula unit) {
    Term element = Term.of(unit).child(0);
    return Triggers.hasPart(element.sort(), Sort.BOOLEAN) && !isVeiled(element);
  }

  /** Tells whether a term is {@code ite(v = 0, e + v, e)} or {@code ite(v = e, v, e)}. */
  private static boolean isVeiled(Term term) {
    if (term.op() != Op.ITE || term.child(0).op() != Op.EQUAL) {
      return false;
    }
    Term veil = term.child(0).child(0);
    Term other = term.child(1);
    return veil.op() == Op.VARIABLE
        && (other.op() == Op.ADD
            ? other.operands().equals(List.of(term.child(2), veil))
            : term.child(0).operands().equals(List.of(other, term.child(2))));
  }

  private static boolean isLeastOfTwo(Term count) {
    return count.op() == Op.ITE
        && count.child(0).op() == Op.LT
        && count.child(0).operands().equals(count.operands().subList(1, 3));
  }

  private static Term withoutConstants(Term sum) {
    Term rest = sum;
    while (rest.op() == Op.ADD || rest.op() == Op.SUB) {
      List<Term> varying = rest.operands().stream().filter(one -> one.symbolMask() != 0).toList();
      if (varying.size() != 1) {
        break;
      }
      rest = varying.get(0);
    }
    return rest;
  }

  private static boolean isLength(Formula term) {
    return term.op() == Op.STR_LENGTH || term.op() == Op.SEQ_LENGTH;
  }
}
