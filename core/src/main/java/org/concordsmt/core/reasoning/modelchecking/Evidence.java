package org.concordsmt.core.reasoning.modelchecking;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Formula;
import org.concordsmt.api.Model;
import org.concordsmt.api.Op;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.Sort;
import org.concordsmt.api.TransitionSystem;
import org.concordsmt.api.Validity;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.rewrite.Equations;
import org.concordsmt.core.formula.rewrite.FreshNames;
import org.concordsmt.core.formula.term.Substitution;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.value.ValueTerms;
import org.concordsmt.core.reasoning.service.ScratchProver;
import org.concordsmt.core.reasoning.service.ServiceProver;

/**
 * Maps what an engine has found on a shrunk machine back to the system as it was written, and
 * confirms it there.
 *
 * @param redundant what has replaced some state variables
 */
record Evidence(
    TransitionSystem system, Machine whole, Map<Term, Term> redundant, FreshNames names) {
  /**
   * Settles a goal as violated, if there is a run that the evaluator confirms.
   *
   * @param guides for each step, a formula that makes the run easy to find
   */
  void violation(Goal goal, List<Term> guides, String method, ServiceProver home) {
    try (ScratchProver path = new ScratchProver(home.scratch())) {
      Unrolling run = new Unrolling(whole, names, path, true);
      Set<Term> inputs = new HashSet<>(whole.inputs());
      Set<Term> all = Sets.union(inputs, whole.state());
      for (Term guide : guides) {
        run.extend(Equations.split(guide, all, all).definitions());
        run.require(run.at(run.depth(), guide));
      }
      Term broken = Term.of(goal.property.invariant().not());
      run.require(run.at(run.depth(), broken));
      CheckResult result = run.check();
      List<Map<Term, Value>> values = result.isSat() ? run.values() : List.of();
      if (!result.isSat() || !replays(values, broken, path.prover().getModel())) {
        throw ScratchProver.giveUp(
            "the evaluator does not confirm the solver's run of " + run.depth() + " steps");
      }
      Set<Formula> shown = Sets.union(whole.state(), new HashSet<>(system.inputs()));
      goal.settle(
          result,
          run.depth(),
          values.stream()
              .<Map<Formula, Value>>map(
                  step -> ImmutableMap.copyOf(Maps.filterKeys(step, shown::contains)))
              .toList(),
          method,
          Optional.empty());
    }
  }

  private boolean replays(List<Map<Term, Value>> trace, Term broken, Model model) {
    List<Term> demands = new ArrayList<>();
    for (int step = 0; step < trace.size(); step++) {
      boolean isLast = step == trace.size() - 1;
      Map<Term, Term> values =
          new HashMap<>(Maps.transformValues(trace.get(step), ValueTerms::toTerm));
      for (TransitionSystem.StateVariable variable :
          isLast ? List.<TransitionSystem.StateVariable>of() : system.state()) {
        values.put(
            Term.of(variable.next()),
            ValueTerms.toTerm(
                Objects.requireNonNull(trace.get(step + 1).get(Term.of(variable.current())))));
      }
      Stream.of(
              step == 0 ? Term.of(system.initial()) : Terms.TRUE,
              Term.of(system.constraint()),
              isLast ? broken : Term.of(system.transition()))
          .map(new Substitution(values)::apply)
          .forEach(demands::add);
    }
    return model.validate(
            ScratchProver.formulas(demands.stream().map(new DefinitionCopies()::apply).toList()))
        == Validity.VALID;
  }

  /**
   * Settles a goal as safe, if plain checks confirm that an invariant holds at the start, is kept
   * by each step, and gives the property.
   */
  void proof(Goal goal, Term found, String method, ServiceProver home) {
    Term invariant =
        redundant.isEmpty() ? found : Terms.apply(Op.AND, Machine.equations(redundant), found);
    Term now = Terms.apply(Op.AND, invariant, Term.of(system.constraint()));
    // A next value that the transition defines stands as its definition, which leaves out all that
    // the invariant does not read.
    Map<Term, Term> later = new HashMap<>(whole.next());
    system.inputs().forEach(input -> later.put(Term.of(input), names.next(input.sort(), "later")));
    Term lost = Terms.apply(Op.AND, Term.of(system.constraint()), Terms.not(invariant));
    for (List<Term> impossible :
        List.of(
            List.of(Term.of(system.initial()), lost),
            List.of(now, Term.of(goal.property.invariant().not())),
            List.of(now, whole.moves(), new Substitution(later).apply(lost)))) {
      try (ScratchProver check = new ScratchProver(home.scratch()).with(impossible)) {
        if (check.isSat(List.of())) {
          throw new SolverException(
              "the invariant that "
                  + method
                  + " has found for "
                  + goal.property.name()
                  + " is not confirmed");
        }
      }
    }
    goal.settle(
        CheckResult.unsat(), 1, List.of(), method, Optional.of(Sort.BOOLEAN.cast(invariant)));
  }
}
