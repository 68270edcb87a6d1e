package org.concordsmt.javasmt.bridge;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.TermSet;
import org.concordsmt.core.formula.term.Terms;
import org.sosy_lab.java_smt.basicimpl.AbstractBooleanFormulaManager;

/** Unlike Concord's own constructors, JavaSMT's drop constants and repeated operands. */
final class Booleans extends AbstractBooleanFormulaManager<Term, Sort<?>, Symbols, Head> {
  Booleans(TermCreator creator) {
    super(creator);
  }

  @Override
  protected Term makeVariableImpl(String name) {
    return formulaCreator.makeVariable(Sort.BOOLEAN, name);
  }

  @Override
  protected Term makeBooleanImpl(boolean value) {
    return Terms.bool(value);
  }

  @Override
  protected Term not(Term operand) {
    if (operand.op() == Op.LITERAL) {
      return Terms.bool(isFalse(operand));
    }
    return operand.op() == Op.NOT ? operand.child(0) : Terms.not(operand);
  }

  @Override
  protected Term and(Term left, Term right) {
    return junction(Op.AND, Terms.FALSE, left, right);
  }

  @Override
  protected Term or(Term left, Term right) {
    return junction(Op.OR, Terms.TRUE, left, right);
  }

  @Override
  protected Term andImpl(Collection<Term> operands) {
    return junction(Op.AND, Terms.FALSE, operands);
  }

  @Override
  protected Term orImpl(Collection<Term> operands) {
    return junction(Op.OR, Terms.TRUE, operands);
  }

  private static Term junction(Op op, Term absorbing, Collection<Term> operands) {
    TermSet seen = new TermSet();
    List<Term> kept = new ArrayList<>(operands.size());
    for (Term operand : operands) {
      if (operand == absorbing) {
        return absorbing;
      }
      if (operand.op() != Op.LITERAL && seen.add(operand)) {
        kept.add(operand);
      }
    }
    return Terms.apply(op, kept);
  }

  private static Term junction(Op op, Term absorbing, Term left, Term right) {
    if (left.op() == Op.LITERAL || left == right) {
      return left == absorbing ? left : right;
    }
    if (right.op() == Op.LITERAL) {
      return right == absorbing ? right : left;
    }
    return Terms.apply(op, left, right);
  }

  @Override
  protected Term xor(Term left, Term right) {
    return Terms.apply(Op.XOR, left, right);
  }

  @Override
  protected Term equivalence(Term left, Term right) {
    return Terms.equal(left, right);
  }

  @Override
  protected Term implication(Term premise, Term conclusion) {
    return Terms.apply(Op.IMPLIES, premise, conclusion);
  }

  @Override
  protected boolean isTrue(Term formula) {
    return formula == Terms.TRUE;
  }

  @Override
  protected boolean isFalse(Term formula) {
    return formula == Terms.FALSE;
  }

  @Override
  protected Term ifThenElse(Term condition, Term then, Term otherwise) {
    if (condition.op() == Op.LITERAL || then == otherwise) {
      return isTrue(condition) ? then : otherwise;
    } else if (isTrue(then) && isFalse(otherwise)) {
      return condition;
    }
    return isFalse(then) && isTrue(otherwise)
        ? not(condition)
        : Terms.ite(condition, then, otherwise);
  }
}
