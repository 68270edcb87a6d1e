package org.concordsmt.core.reasoning.modelchecking;

import com.google.common.collect.Maps;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Op;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.rewrite.FreshNames;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.reasoning.service.ScratchProver;
import org.concordsmt.core.reasoning.service.ServiceProver;
import org.concordsmt.core.solving.model.DetachedModel;

/**
 * A path through a machine, on a prover, which grows by a step at a time. The state stands as terms
 * over earlier steps.
 */
final class Unrolling {
  /**
   * Some solvers go through all of a term for each assertion, so the state gets names now and then.
   * Arrays never do, since solvers do badly on their equations.
   */
  private static final int STEPS_BETWEEN_NAMES = 8;

  private final Machine machine;
  private final FreshNames names;
  private final ScratchProver path;
  private final boolean fromTheStart;
  private final UnaryOperator<Term> namedApart = new DefinitionCopies()::apply;

  /** For each step, the terms that stand for the state variables and the inputs. */
  private final List<Map<Term, Term>> steps = new ArrayList<>();

  /** A deadline may pass while these are being asserted. */
  private final Deque<Term> unsent = new ArrayDeque<>();

  private Folding last = new Folding(Map.of());

  Unrolling(Machine machine, FreshNames names, ScratchProver path, boolean fromTheStart) {
    this.machine = machine;
    this.names = names;
    this.path = path;
    this.fromTheStart = fromTheStart;
  }

  /** Starts a path that is to be checked many times, which a push announces to the prover. */
  static Unrolling forSeries(
      Machine machine, FreshNames names, ServiceProver home, boolean fromTheStart) {
    home.push();
    return new Unrolling(machine, names, new ScratchProver(home), fromTheStart);
  }

  /** Returns the number of the newest step, or -1. */
  int depth() {
    return steps.size() - 1;
  }

  /** Adds a step, at which some of the variables that are open get given values. */
  void extend(Map<Term, Term> given) {
    Map<Term, Term> values = new LinkedHashMap<>();
    Function<Term, Term> open =
        variable -> given.containsKey(variable) ? given.get(variable) : copy(variable);
    machine
        .next()
        .forEach(
            (variable, function) -> {
              Term start = fromTheStart ? machine.start().get(variable) : null;
              Term value =
                  !steps.isEmpty()
                      ? last.apply(function)
                      : start != null ? start : open.apply(variable);
              if (steps.size() % STEPS_BETWEEN_NAMES == 0 && value.arity() > 0 && !isArray(value)) {
                Term name = copy(variable);
                require(Terms.equal(name, value));
                value = name;
              }
              values.put(variable, value);
            });
    machine.inputs().forEach(input -> values.put(input, open.apply(input)));
    require(steps.isEmpty() ? Terms.TRUE : last.apply(machine.moves()));
    last = new Folding(values);
    require(steps.isEmpty() && fromTheStart ? last.apply(machine.initial()) : Terms.TRUE);
    require(last.apply(machine.constraint()));
    steps.add(values);
  }

  private Term copy(Term variable) {
    return names.next(variable.sort(), variable.symbolName());
  }

  private static boolean isArray(Term term) {
    return term.sort().kind() == SortKind.ARRAY;
  }

  /** Asserts a formula over the steps' terms, before the next check. */
  void require(Term formula) {
    if (formula != Terms.TRUE) {
      unsent.add(namedApart.apply(formula));
    }
  }

  /** Checks the path; if the deadline passes, it throws. */
  CheckResult check(Term... assumptions) {
    for (; !unsent.isEmpty(); unsent.remove()) {
      path.add(unsent.element());
    }
    CheckResult result =
        path.prover()
            .check(ScratchProver.formulas(Stream.of(assumptions).map(namedApart).toList()));
    if (result.isUnknown()) {
      ScratchProver.requireTime(path.prover());
    }
    return result;
  }

  /** Returns a formula about one step. */
  Term at(int step, Term formula) {
    return (step == depth() ? last : new Folding(steps.get(step))).apply(formula);
  }

  /** Returns the formula that two steps are in different states. */
  Term differ(int one, int other) {
    return Terms.apply(
        Op.OR,
        machine.state().stream()
            .map(
                variable ->
                    differ(
                        Objects.requireNonNull(steps.get(one).get(variable)),
                        Objects.requireNonNull(steps.get(other).get(variable))))
            .toList());
  }

  /** Arrays differ in some cell, which solvers find sooner if it has a name. */
  private Term differ(Term left, Term right) {
    if (!isArray(left)) {
      return Terms.not(Terms.equal(left, right));
    }
    Term cell = names.next(left.sort().indexSort(), "cell");
    return differ(Terms.apply(Op.SELECT, left, cell), Terms.apply(Op.SELECT, right, cell));
  }

  /** Returns the values of the variables at each step, in the last model. */
  List<Map<Term, Value>> values() {
    List<Term> terms = steps.stream().flatMap(step -> step.values().stream()).toList();
    Iterator<Value> values = ((DetachedModel) path.prover().getModel()).valuesOf(terms).iterator();
    return steps.stream()
        .<Map<Term, Value>>map(step -> Maps.toMap(step.keySet(), variable -> values.next()))
        .toList();
  }
}
