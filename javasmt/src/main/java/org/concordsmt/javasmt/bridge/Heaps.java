package org.concordsmt.javasmt.bridge;

import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.sosy_lab.java_smt.basicimpl.AbstractSLFormulaManager;

/** JavaSMT's separation logic. Concord takes the heap's sorts from the points-to formulas. */
final class Heaps extends AbstractSLFormulaManager<Term, Sort<?>, Symbols, Head> {
  Heaps(TermCreator creator) {
    super(creator);
  }

  @Override
  protected Term makeStar(Term left, Term right) {
    return Terms.apply(Op.SEP_STAR, left, right);
  }

  @Override
  protected Term makePointsTo(Term address, Term content) {
    return Terms.apply(Op.SEP_POINTS_TO, address, content);
  }

  @Override
  protected Term makeMagicWand(Term left, Term right) {
    return Terms.apply(Op.SEP_WAND, left, right);
  }

  @Override
  protected Term makeEmptyHeap(Sort<?> address, Sort<?> content) {
    return Terms.apply(Op.SEP_EMP);
  }

  @Override
  protected Term makeNilElement(Sort<?> address) {
    return Terms.sorted(Op.SEP_NIL, address);
  }
}
