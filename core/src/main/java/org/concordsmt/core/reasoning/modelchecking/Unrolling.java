package org.concordsmt.core.reasoning.modelchecking;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Formula;
import org.concordsmt.api.Model;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.TransitionSystem;
import org.concordsmt.api.Validity;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.rewrite.Equations;
import org.concordsmt.core.formula.rewrite.FreshNames;
import org.concordsmt.core.formula.term.Substitution;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.formula.value.ValueTerms;

/**
 * A path through a system, which grows by a step at a time. It starts in an initial state if {@link
 * #fromTheStart()} is assumed, and otherwise anywhere.
 *
 * <p>An array that is a function of the step before stands as that term, since solvers do badly on
 * equations of arrays.
 */
public final class Unrolling {
  private final TransitionSystem system;
  private final List<Term> state;
  private final List<Term> variables;
  private final Equations transition;
  private final FreshNames names;
  private final Term fromTheStart;

  /** For each step, the terms that stand for the state variables and then the inputs. */
  private final List<List<Term>> steps = new ArrayList<>();

  private final UnaryOperator<Term> namedApart;
  private Substitution last = new Substitution(Map.of());

  /** Starts a path without steps. */
  public Unrolling(TransitionSystem system, FreshNames names) {
    this.system = system;
    this.names = names;
    this.fromTheStart = names.next(Sort.BOOLEAN, "initial");
    this.namedApart =
        Walks.find(formulasOf(system), Unrolling::isDefinition).isPresent()
            ? new DefinitionCopies()::apply
            : formula -> formula;
    this.state =
        Term.listOf(Lists.transform(system.state(), TransitionSystem.StateVariable::current));
    this.variables = Term.listOf(Iterables.concat(state, system.inputs()));
    // Tools write circuits with many constant masks and choices, which hide a plain write to an
    // array.
    this.transition = Equations.ofTransition(system, Unrolling::isArray).simplified();
  }

  /** Returns all formulas of a system. */
  static List<Term> formulasOf(TransitionSystem system) {
    return Term.listOf(
        Iterables.concat(
            List.of(system.initial(), system.transition(), system.constraint()),
            Lists.transform(system.properties(), TransitionSystem.Property::invariant)));
  }

  private static boolean isDefinition(Term node) {
    return node.op() == Op.DEFINED_FUNCTION || node.op() == Op.RECURSIVE_FUNCTION;
  }

  private static boolean isArray(Term variable) {
    return variable.sort().kind() == SortKind.ARRAY;
  }

  /** Returns the assumption that the path is a run. */
  public Term fromTheStart() {
    return fromTheStart;
  }

  /** Adds a step, and returns the formula that has to hold of it. */
  public Term extend() {
    int step = steps.size();
    List<Term> copies =
        new ArrayList<>(Lists.transform(variables, variable -> system.at(step, variable)));
    Term link = step == 0 ? start(copies) : move(copies);
    steps.add(copies);
    last = Substitution.of(variables, copies);
    return Terms.apply(Op.AND, namedApart.apply(link), atTheEnd(system.constraint()));
  }

  private Term start(List<Term> copies) {
    Set<Term> arrays = state.stream().filter(Unrolling::isArray).collect(Collectors.toSet());
    Equations initial = Equations.split(system.initial(), arrays, arrays);
    for (int i = 0; i < state.size(); i++) {
      Term value = initial.definitions().get(state.get(i));
      if (value != null) {
        copies.set(i, Terms.ite(fromTheStart, system.at(0, value), copies.get(i)));
      }
    }
    return Terms.apply(
        Op.IMPLIES,
        fromTheStart,
        Substitution.of(variables, copies).apply(Terms.apply(Op.AND, initial.rest())));
  }

  private Term move(List<Term> copies) {
    for (int i = 0; i < state.size(); i++) {
      Term value = transition.definitions().get(Term.of(system.state().get(i).next()));
      if (value != null) {
        copies.set(i, last.apply(value));
      }
    }
    return between(Iterables.getLast(steps), copies).apply(Terms.apply(Op.AND, transition.rest()));
  }

  private Substitution between(List<Term> before, List<Term> after) {
    return Substitution.of(
        Term.listOf(
            Iterables.concat(
                variables, Lists.transform(system.state(), TransitionSystem.StateVariable::next))),
        Term.listOf(Iterables.concat(before, after.subList(0, state.size()))));
  }

  /** Returns a formula about the newest step. */
  public Term atTheEnd(Formula formula) {
    return namedApart.apply(last.apply(Term.of(formula)));
  }

  /** Returns the terms that stand for the state at a step. */
  public List<Term> stateAt(int step) {
    return steps.get(step).subList(0, state.size());
  }

  /** Returns the formula that two steps are in different states. */
  public Term differ(int one, int other) {
    return namedApart.apply(
        Terms.apply(
            Op.OR,
            Streams.zip(stateAt(one).stream(), stateAt(other).stream(), this::differ).toList()));
  }

  /** Arrays differ in some cell, which solvers find sooner if it has a name. */
  private Term differ(Term left, Term right) {
    if (!isArray(left)) {
      return Terms.not(Terms.equal(left, right));
    }
    Term cell = names.next(left.sort().indexSort(), "cell");
    return differ(Terms.apply(Op.SELECT, left, cell), Terms.apply(Op.SELECT, right, cell));
  }

  /**
   * Returns the values of each step in a model, if the evaluator finds that they are a run of the
   * system as it was written, at whose end the invariant fails.
   */
  public Optional<List<Map<Formula, Value>>> replay(Model model, BooleanFormula invariant) {
    List<Map<Formula, Value>> trace = new ArrayList<>();
    List<Term> demands = new ArrayList<>();
    List<Term> before = List.of();
    for (List<Term> step : steps) {
      Map<Formula, Value> values = new LinkedHashMap<>();
      Streams.forEachPair(
          variables.stream(),
          step.stream(),
          (variable, term) -> values.put(variable, model.valueOf(term)));
      List<Term> now = values.values().stream().map(ValueTerms::toTerm).toList();
      Substitution present = Substitution.of(variables, now);
      demands.add(
          trace.isEmpty()
              ? present.apply(Term.of(system.initial()))
              : between(before, now).apply(Term.of(system.transition())));
      demands.add(present.apply(Term.of(system.constraint())));
      trace.add(values);
      before = now;
    }
    demands.add(Substitution.of(variables, before).apply(Term.of(invariant.not())));
    return model.validate(Lists.transform(demands, Sort.BOOLEAN::cast)) == Validity.VALID
        ? Optional.of(trace)
        : Optional.empty();
  }
}
