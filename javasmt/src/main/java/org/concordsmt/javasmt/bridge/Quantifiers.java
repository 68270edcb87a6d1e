package org.concordsmt.javasmt.bridge;

import com.google.common.base.Preconditions;
import com.google.common.collect.ImmutableSet;
import java.util.List;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.core.formula.term.Binders;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Walks;
import org.sosy_lab.java_smt.api.QuantifiedFormulaManager.Quantifier;
import org.sosy_lab.java_smt.api.SolverException;
import org.sosy_lab.java_smt.basicimpl.AbstractQuantifiedFormulaManager;

/** JavaSMT's quantifiers. They bind free variables, or the bound ones that a visitor was given. */
final class Quantifiers extends AbstractQuantifiedFormulaManager<Term, Sort<?>, Symbols, Head> {
  private final Solver solver;

  Quantifiers(TermCreator creator, Solver solver) {
    super(creator);
    this.solver = solver;
  }

  @Override
  public Term mkQuantifier(Quantifier quantifier, List<Term> variables, Term body) {
    Preconditions.checkArgument(!variables.isEmpty(), "a quantifier needs at least one variable");
    return Errors.building(
        () ->
            Binders.bind(
                quantifier == Quantifier.FORALL ? Op.FORALL : Op.EXISTS,
                ImmutableSet.copyOf(variables).asList(),
                body,
                List.of()));
  }

  /** No formula without quantifiers says that an array or a function has some value somewhere. */
  private static boolean readsAtABoundNumber(Term term) {
    return (term.op() == Op.SELECT || term.op() == Op.APPLY)
        && Binders.looseVariables(term.child(0)).isEmpty()
        && Binders.looseVariables(term).stream()
            .anyMatch(
                variable ->
                    variable.sort().equals(Sort.INTEGER) || variable.sort().equals(Sort.REAL));
  }

  @Override
  protected Term eliminateQuantifiers(Term formula) throws SolverException, InterruptedException {
    Term light = DefinedVariables.eliminate(formula);
    if (Walks.find(List.of(light), Quantifiers::readsAtABoundNumber).isPresent()) {
      return light;
    }
    try (org.concordsmt.api.ProverEnvironment prover = solver.newProver()) {
      return Errors.searching(
          solver.shutdown(),
          () -> Term.of(prover.quantifierEliminator().eliminate(Sort.BOOLEAN.cast(formula))));
    } catch (SolverException e) {
      if (e.getCause() instanceof UnknownResultException
          || e.getCause() instanceof UnsupportedFeatureException) {
        return formula;
      }
      throw e;
    }
  }
}
