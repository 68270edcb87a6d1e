package org.concordsmt.javasmt.bridge;

import com.google.common.collect.ImmutableSet;
import java.util.Collection;
import java.util.List;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.core.term.Term;
import org.concordsmt.core.term.Terms;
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
    return andImpl(List.of(left, right));
  }

  @Override
  protected Term or(Term left, Term right) {
    return orImpl(List.of(left, right));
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
    ImmutableSet<Term> distinct = ImmutableSet.copyOf(operands);
    return distinct.contains(absorbing)
        ? absorbing
        : Terms.apply(op, distinct.stream().filter(operand -> operand.op() != Op.LITERAL).toList());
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
