package org.concordsmt.core.manager;

import java.util.List;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Formula;
import org.concordsmt.api.Op;
import org.concordsmt.api.QuantifiedFormulaManager;
import org.concordsmt.api.SetFormula;
import org.concordsmt.core.formula.term.Binders;
import org.concordsmt.core.formula.term.Term;

/** The implementation of {@link QuantifiedFormulaManager}. */
final class QuantifierManager implements QuantifiedFormulaManager {
  @Override
  public BooleanFormula forall(Formula variable, BooleanFormula body) {
    return forall(List.of(variable), body);
  }

  @Override
  public BooleanFormula forall(List<? extends Formula> variables, BooleanFormula body) {
    return forall(variables, body, List.of());
  }

  @Override
  public BooleanFormula forall(
      List<? extends Formula> variables, BooleanFormula body, List<? extends Formula> hints) {
    return quantify(Op.FORALL, variables, body, hints);
  }

  @Override
  public BooleanFormula exists(Formula variable, BooleanFormula body) {
    return exists(List.of(variable), body);
  }

  @Override
  public BooleanFormula exists(List<? extends Formula> variables, BooleanFormula body) {
    return exists(variables, body, List.of());
  }

  @Override
  public BooleanFormula exists(
      List<? extends Formula> variables, BooleanFormula body, List<? extends Formula> hints) {
    return quantify(Op.EXISTS, variables, body, hints);
  }

  @Override
  public Formula pattern(Formula... terms) {
    return Build.apply(Op.PATTERN, List.of(terms));
  }

  @Override
  public Formula pool(SetFormula<?>... sets) {
    return Build.apply(Op.POOL, List.of(sets));
  }

  @Override
  public <T extends Formula> T witness(T variable, BooleanFormula body) {
    return Build.typed(
        Binders.bind(Op.WITNESS, List.of(Term.of(variable)), Term.of(body), List.of()));
  }

  private static BooleanFormula quantify(
      Op op,
      List<? extends Formula> variables,
      BooleanFormula body,
      List<? extends Formula> hints) {
    return variables.isEmpty()
        ? body
        : Build.typed(Binders.bind(op, Term.listOf(variables), Term.of(body), Term.listOf(hints)));
  }
}
