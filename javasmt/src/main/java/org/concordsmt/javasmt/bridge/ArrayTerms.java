package org.concordsmt.javasmt.bridge;

import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.sosy_lab.java_smt.api.Formula;
import org.sosy_lab.java_smt.api.FormulaType;
import org.sosy_lab.java_smt.basicimpl.AbstractArrayFormulaManager;

/** JavaSMT's array operations. */
final class ArrayTerms extends AbstractArrayFormulaManager<Term, Sort<?>, Symbols, Head> {
  ArrayTerms(TermCreator creator) {
    super(creator);
  }

  @Override
  protected Term select(Term array, Term index) {
    return TermCreator.make(Op.SELECT, array, TermCreator.widen(index, array.sort().indexSort()));
  }

  @Override
  protected Term store(Term array, Term index, Term element) {
    return TermCreator.make(
        Op.STORE,
        array,
        TermCreator.widen(index, array.sort().indexSort()),
        TermCreator.widen(element, array.sort().elementSort()));
  }

  @Override
  protected Term equivalence(Term left, Term right) {
    return TermCreator.make(Op.EQUAL, left, right);
  }

  @Override
  protected <I extends Formula, E extends Formula> Term internalMakeArray(
      String name, FormulaType<I> index, FormulaType<E> element) {
    return formulaCreator.makeVariable(Types.sort(FormulaType.getArrayType(index, element)), name);
  }

  @Override
  protected <I extends Formula, E extends Formula> Term internalMakeArray(
      FormulaType<I> index, FormulaType<E> element, Term everywhere) {
    Sort<?> sort = Types.sort(FormulaType.getArrayType(index, element));
    return Errors.building(
        () ->
            Terms.sorted(Op.CONST_ARRAY, sort, TermCreator.widen(everywhere, sort.elementSort())));
  }
}
