package org.concordsmt.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.concordsmt.api.Op;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.ProverOptions;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.api.Sort;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.api.Verdict;
import org.concordsmt.core.formula.term.Binders;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Binders that no script can write, since the reader keeps their names apart. */
class BoundVariablesTest {
  private static final Term X = Terms.boundVariable(Sort.bitvector(4), "x");
  private static final Term ZERO = Terms.bitvector(4, 0);

  private static Term bind(Op binder, Term variable, Term body) {
    return Binders.bind(binder, List.of(variable), body, List.of());
  }

  private static Verdict solve(String solver, Term formula) {
    try (SolverContext context = SolverContextFactory.createSolverContext(solver);
        ProverEnvironment prover =
            context.newProverEnvironment(ProverOptions.defaults().withReuse(false))) {
      prover.addConstraint(Sort.BOOLEAN.cast(formula));
      return prover.check().verdict();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"z3", "cvc5", "bitwuzla"})
  void anInnerBinderShadowsItsNamesake(String solver) {
    Term someIsZero = bind(Op.EXISTS, X, Terms.equal(X, ZERO));
    Term formula = bind(Op.FORALL, X, Terms.apply(Op.OR, Terms.equal(X, ZERO), someIsZero));
    assertThat(solve(solver, formula)).isEqualTo(Verdict.SAT);
    assertThat(solve(solver, Terms.not(formula))).isEqualTo(Verdict.UNSAT);
  }

  /** A solver's definitions are global, so there the outer variable would become a constant. */
  @ParameterizedTest
  @ValueSource(strings = {"z3", "cvc5"})
  void aRecursiveFunctionOverAnOuterVariableIsRefused(String solver) {
    Term n = Terms.boundVariable(X.sort(), "n");
    Term name = Terms.boundVariable(Sort.function(List.of(X.sort()), X.sort()), "f");
    Term body = Terms.ite(bind(Op.EXISTS, X, Terms.equal(X, n)), X, ZERO);
    Term function =
        Binders.recursiveFunctions(List.of(name), List.of(bind(Op.LAMBDA, n, body))).get(0);
    Term valid = bind(Op.FORALL, X, Terms.equal(Terms.call(function, List.of(ZERO)), X));
    assertThatThrownBy(() -> solve(solver, valid))
        .isInstanceOf(UnsupportedFeatureException.class)
        .hasMessageContaining("bound outside it");
  }
}
