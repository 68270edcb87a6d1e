package org.concordsmt.testsuite.fuzz.judge;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.concordsmt.api.BitvectorFormula;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Formula;
import org.concordsmt.api.HornProblem;
import org.concordsmt.api.HornResult;
import org.concordsmt.api.NumeralFormula;
import org.concordsmt.api.Objective;
import org.concordsmt.api.Op;
import org.concordsmt.api.Optimum;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Value;
import org.concordsmt.api.Verdict;
import org.concordsmt.core.formula.term.Binders;
import org.concordsmt.core.formula.term.Substitution;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.formula.value.Defaults;
import org.concordsmt.core.formula.value.ValueTerms;

/** Calls the service that a command names, and has the referee confirm what its result claims. */
final class ServiceOracles {
  private final ProverEnvironment prover;
  private final Referee referee;

  ServiceOracles(ProverEnvironment prover, Referee referee) {
    this.prover = prover;
    this.referee = referee;
  }

  /** Runs a command; one that names no service, or has the wrong arguments, is passed over. */
  void call(String command, List<Term> terms) {
    boolean conditions = terms.stream().allMatch(BooleanFormula.class::isInstance);
    if (terms.isEmpty()) {
      return;
    }
    if (command.equals("simplify")) {
      simplify(terms.get(0));
    } else if (command.equals("minimize") || command.equals("maximize")) {
      optimize(terms.get(0), command.equals("maximize"));
    } else if (command.equals("get-qe") && conditions) {
      Term result =
          Term.of(prover.quantifierEliminator().eliminate(Sort.BOOLEAN.cast(terms.get(0))));
      requireUnsat("the elimination is not equivalent", List.of(differ(terms.get(0), result)));
    } else if (command.equals("get-interpolant") && conditions && terms.size() == 2) {
      interpolate(terms.get(0), terms.get(1));
    } else if (command.equals("check-allsat") && conditions) {
      enumerate(terms);
    }
  }

  /**
   * Solves Horn clauses. Definitions must satisfy each, and a derivation must end in a
   * contradiction.
   */
  Verdict solveHorn(List<Term> clauses) {
    HornResult answer =
        prover
            .hornSolver()
            .solve(
                new HornProblem(
                    List.copyOf(Walks.freeSymbols(clauses)),
                    Lists.transform(clauses, Sort.BOOLEAN::cast)));
    if (answer.result().isSat()) {
      for (Term clause : clauses) {
        Term interpreted = Term.of(answer.interpret(Sort.BOOLEAN.cast(clause)));
        requireUnsat("the definitions break a clause", List.of(Terms.not(interpreted)));
      }
    } else if (answer.result().isUnsat()) {
      requireUnsat(
          "the derivation proves nothing",
          Lists.transform(
              answer.derivation(), step -> instance(clauses.get(step.clause()), step.values())));
    }
    return answer.result().verdict();
  }

  private static Term instance(Term clause, Map<Formula, Value> values) {
    if (clause.op() != Op.FORALL) {
      return clause;
    }
    Map<String, Value> byName = new HashMap<>();
    values.forEach((variable, value) -> byName.put(Term.of(variable).symbolName(), value));
    return Substitution.reduce(
        Binders.bind(Op.LAMBDA, clause.boundVariables(), clause.body(), List.of()),
        Lists.transform(
            clause.boundVariables(),
            variable ->
                ValueTerms.toTerm(
                    byName.getOrDefault(variable.symbolName(), Defaults.of(variable.sort())))));
  }

  private void simplify(Term term) {
    Term simplified = prover.simplifier().simplify(term);
    requireUnsat("the simplified term differs", List.of(differ(term, simplified)));
    Term inContext = prover.simplifier().simplifyUnderAssertions(term);
    requireUnsat(
        "the term simplified under the assertions differs",
        withAssertions(List.of(differ(term, inContext))));
  }

  private void interpolate(Term a, Term b) {
    Optional<BooleanFormula> interpolant =
        prover.interpolator().interpolate(Sort.BOOLEAN.cast(a), Sort.BOOLEAN.cast(b));
    if (interpolant.isEmpty()) {
      requireSat("there is an interpolant", List.of(a, b));
    } else {
      Term found = Term.of(interpolant.get());
      requireUnsat("the interpolant does not follow", List.of(a, Terms.not(found)));
      requireUnsat("the interpolant does not refute", List.of(found, b));
    }
  }

  private void enumerate(List<Term> predicates) {
    List<List<BooleanFormula>> cubes;
    try (Stream<List<BooleanFormula>> all =
        prover.enumerator().allSat(Lists.transform(predicates, Sort.BOOLEAN::cast))) {
      cubes = all.toList();
    }
    List<Term> others = new ArrayList<>();
    for (List<BooleanFormula> cube : cubes) {
      requireSat("an enumerated case has no model", withAssertions(Term.listOf(cube)));
      others.add(Terms.not(Terms.apply(Op.AND, Term.listOf(cube))));
    }
    requireUnsat("the enumeration misses a case", withAssertions(others));
  }

  private void optimize(Term term, boolean greatest) {
    Objective objective;
    if (term instanceof BitvectorFormula bits) {
      objective = greatest ? Objective.maximizeUnsigned(bits) : Objective.minimizeUnsigned(bits);
    } else if (term instanceof NumeralFormula number) {
      objective = greatest ? Objective.maximize(number) : Objective.minimize(number);
    } else {
      return;
    }
    Optimum optimum = prover.optimizer().optimize(objective);
    if (optimum.status() == Optimum.Status.INFEASIBLE) {
      requireUnsat("the objective is feasible", withAssertions(List.of()));
    } else if (optimum.isOptimal()) {
      Term best = ValueTerms.toTerm(optimum.value().orElseThrow());
      Op less = term instanceof BitvectorFormula ? Op.BV_ULT : Op.LT;
      Term better = greatest ? Terms.apply(less, best, term) : Terms.apply(less, term, best);
      requireSat("the optimum is not attained", withAssertions(List.of(Terms.equal(term, best))));
      requireUnsat("there is a better value than the optimum", withAssertions(List.of(better)));
    }
  }

  private static Term differ(Term left, Term right) {
    return Terms.not(Terms.equal(left, right));
  }

  private List<Term> withAssertions(List<Term> more) {
    return Term.listOf(Iterables.concat(prover.getAssertions(), more));
  }

  private void requireSat(String otherwise, List<Term> formulas) {
    referee.require(Verdict.SAT, formulas, Fault.Kind.WRONG_RESULT, otherwise);
  }

  private void requireUnsat(String otherwise, List<Term> formulas) {
    referee.require(Verdict.UNSAT, formulas, Fault.Kind.WRONG_RESULT, otherwise);
  }
}
