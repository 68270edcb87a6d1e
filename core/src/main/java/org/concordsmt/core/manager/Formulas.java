package org.concordsmt.core.manager;

import java.util.List;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Formula;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.Op;
import org.concordsmt.api.ScriptManager;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.value.ValueTerms;
import org.concordsmt.core.text.smtlib.script.Scripts;

/** The implementation of {@link FormulaManager}. */
public final class Formulas extends TheoryManagers implements Inspection, Rewriting {
  public static final Formulas INSTANCE = new Formulas();

  private Formulas() {}

  @Override
  public <T extends Formula> T makeVariable(Sort<T> sort, String name) {
    return sort.cast(Terms.variable(sort, name));
  }

  @Override
  public <T extends Formula> T makeBoundVariable(Sort<T> sort, String name) {
    return sort.cast(Terms.boundVariable(sort, name));
  }

  @Override
  public Formula makeValue(Value value) {
    return ValueTerms.toTerm(value);
  }

  @Override
  public Formula makeTerm(Op op, Formula... children) {
    return makeTerm(op, List.of(), List.of(children));
  }

  @Override
  public Formula makeTerm(Op op, List<Integer> indices, List<? extends Formula> children) {
    return Terms.apply(op, indices, null, Term.listOf(children));
  }

  @Override
  public Formula makeTerm(
      Op op, List<Integer> indices, Sort<?> sortArgument, List<? extends Formula> children) {
    return Terms.apply(op, indices, sortArgument, Term.listOf(children));
  }

  @Override
  public BooleanFormula equal(Formula left, Formula right) {
    return Build.apply(Op.EQUAL, left, right);
  }

  @Override
  public ScriptManager getScriptManager() {
    return Scripts.INSTANCE;
  }
}
