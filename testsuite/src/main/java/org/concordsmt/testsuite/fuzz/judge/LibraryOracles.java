package org.concordsmt.testsuite.fuzz.judge;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.CheckOptions;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.ModelChecker;
import org.concordsmt.api.Op;
import org.concordsmt.api.Propagation;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Tactic;
import org.concordsmt.api.Tactics;
import org.concordsmt.api.TransitionSystem;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.api.UserPropagator;
import org.concordsmt.api.Validity;
import org.concordsmt.api.Verdict;
import org.concordsmt.core.formula.term.Substitution;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.testsuite.shrink.Search;

/** Calls proofs, tactics, propagators and the model checker, and has the referee confirm them. */
record LibraryOracles(ProverEnvironment prover, Referee referee) {
  private static final int DEPTH = 2;

  /** Asks for the proof of the last check, which was unsatisfiable. */
  void prove() {
    try {
      Term conclusion = Term.of(prover.proofExtractor().getProof().root().conclusion());
      if (conclusion != Terms.FALSE) {
        throw new FaultException(
            Fault.Kind.WRONG_RESULT, "a proof refutes nothing", conclusion.toString());
      }
    } catch (UnknownResultException contained) {
      // A proof is made in a worker, so even a crash is a refusal.
    }
  }

  /** Checks by a tactic, and compares its goals with the verdict that the assertions have. */
  void transform(Tactic tactic) {
    List<Term> assertions = Term.listOf(prover.getAssertions());
    CheckOptions how = CheckOptions.defaults().withTactic(tactic.andThen(Tactic.named("smt")));
    CheckResult result = prover.check(List.of(), how);
    if (result.isUnknown()) {
      return;
    }
    if (result.isUnsat() || prover.getModel().validate() != Validity.VALID) {
      referee.require(
          result.verdict(),
          assertions,
          Fault.Kind.DISAGREEMENT,
          "wrong " + result.verdict() + " by a tactic");
    }
    List<Tactics.Goal> goals;
    try {
      goals = prover.tactics().apply(tactic);
    } catch (UnknownResultException contained) {
      return;
    }
    if (goals.stream().allMatch(goal -> goal.precision() == Tactics.Precision.PRECISE)) {
      Term any =
          Terms.apply(
              Op.OR,
              Lists.transform(goals, goal -> Terms.apply(Op.AND, Term.listOf(goal.formulas()))));
      referee.require(
          result.verdict(),
          List.of(any),
          Fault.Kind.WRONG_RESULT,
          "the goals have another verdict");
    }
  }

  /** Checks under a propagator that lets at most one of some formulas hold. */
  void propagate(List<Term> terms) {
    List<BooleanFormula> watched = terms.stream().distinct().map(Sort.BOOLEAN::cast).toList();
    Propagation.Result found = prover.propagation().watching(watched).check(new AtMostOne());
    List<Term> all = new ArrayList<>(Term.listOf(prover.getAssertions()));
    for (int i = 0; i < watched.size(); i++) {
      for (int j = 0; j < i; j++) {
        all.add(Term.of(watched.get(i).and(watched.get(j)).not()));
      }
    }
    Validity validity =
        found
            .model()
            .map(model -> model.validate(Lists.transform(all, Sort.BOOLEAN::cast)))
            .orElse(Validity.UNCHECKED);
    if (!found.result().isUnknown() && validity != Validity.VALID) {
      referee.require(
          found.result().verdict(),
          all,
          Fault.Kind.WRONG_RESULT,
          "a wrong verdict under a propagator");
    }
    if (validity == Validity.INVALID) {
      throw new FaultException(
          Fault.Kind.INVALID_MODEL, "a model breaks the propagator's rule", "");
    }
  }

  private static final class AtMostOne implements UserPropagator {
    private final List<BooleanFormula> holding = new ArrayList<>();
    private final Deque<Integer> levels = new ArrayDeque<>();

    @Override
    public void onPush() {
      levels.push(holding.size());
    }

    @Override
    public void onPop(int count) {
      for (int i = 0; i < count; i++) {
        holding.subList(levels.pop(), holding.size()).clear();
      }
    }

    @Override
    public void onValue(BooleanFormula term, boolean value, Search search) {
      if (value && holding.add(term) && holding.size() > 1) {
        search.conflict(List.of(holding.get(0), term));
      }
    }
  }

  /**
   * Checks a system in which the first symbol keeps its value, and the second is free to change.
   */
  void checkSystem(Term initial, Term step, Term invariant) {
    List<Term> symbols =
        Walks.freeSymbols(List.of(step, invariant)).stream()
            .filter(symbol -> symbol.sort().kind() != SortKind.FUNCTION)
            .limit(2)
            .toList();
    TransitionSystem.Builder parts = TransitionSystem.builder();
    List<Term> next = new ArrayList<>();
    for (Term symbol : symbols) {
      next.add(Terms.variable(symbol.sort(), "next " + symbol.symbolName()));
      parts.addState(symbol, Iterables.getLast(next));
    }
    if (!symbols.isEmpty()) {
      parts.addTransition(Sort.BOOLEAN.cast(Terms.equal(symbols.get(0), next.get(0))));
    }
    TransitionSystem system =
        parts
            .addInitial(Sort.BOOLEAN.cast(Terms.apply(Op.AND, initial, invariant)))
            .addTransition(Sort.BOOLEAN.cast(Substitution.of(symbols, next).apply(step)))
            .addProperty("invariant", Sort.BOOLEAN.cast(invariant))
            .build();
    ModelChecker.Result found = prover.modelChecker().check(system, DEPTH).get(0);
    CheckResult result = found.result();
    for (int depth = 0; depth <= (result.isUnsat() ? DEPTH + 1 : found.depth()); depth++) {
      referee.require(
          result.isSat() && depth == found.depth() ? Verdict.SAT : Verdict.UNSAT,
          List.of(Term.of(system.unroll(depth)), Terms.not(system.at(depth, invariant))),
          Fault.Kind.WRONG_RESULT,
          "the model checker is wrong about a depth");
    }
  }
}
