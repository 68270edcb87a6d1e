package org.concordsmt.core.reasoning.modelchecking;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.concordsmt.api.Op;
import org.concordsmt.api.TransitionSystem;
import org.concordsmt.core.formula.rewrite.Equations;
import org.concordsmt.core.formula.term.Substitution;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.TermSet;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;

/**
 * A transition system in which the next value of each state variable is a function of the present
 * step. Where the system leaves that value open, its variable has become an input.
 *
 * @param next that function, for each state variable in order
 * @param start the constants with which some state variables start
 * @param initial what else holds at the first step
 * @param moves what holds at each step that has a successor
 * @param constraint what holds at every step
 */
record Machine(
    Map<Term, Term> next,
    List<Term> inputs,
    Map<Term, Term> start,
    Term initial,
    Term moves,
    Term constraint) {
  static Machine of(TransitionSystem system) {
    Equations transition = Equations.ofTransition(system);
    Map<Term, Term> next = new LinkedHashMap<>();
    List<Term> inputs = new ArrayList<>(Term.listOf(system.inputs()));
    for (TransitionSystem.StateVariable variable : system.state()) {
      Term later = Term.of(variable.next());
      next.put(Term.of(variable.current()), transition.definitions().getOrDefault(later, later));
      if (!transition.definitions().containsKey(later)) {
        inputs.add(later);
      }
    }
    Equations initial = Equations.split(system.initial(), next.keySet(), next.keySet());
    Map<Term, Term> start = new LinkedHashMap<>();
    List<Term> rest = new ArrayList<>();
    Folding constants = new Folding(Map.of());
    initial
        .definitions()
        .forEach(
            (variable, value) -> {
              if (value.symbolMask() == 0 && !value.hasUnspecifiedOperator()) {
                start.put(variable, constants.apply(value));
              } else {
                rest.add(Terms.equal(variable, value));
              }
            });
    for (Term part : initial.rest()) {
      Term atom = part.op() == Op.NOT ? part.child(0) : part;
      if (!next.containsKey(atom) || start.putIfAbsent(atom, Terms.bool(atom == part)) != null) {
        rest.add(part);
      }
    }
    Term moves =
        new Substitution(transition.definitions()).apply(Terms.apply(Op.AND, transition.rest()));
    return new Machine(
        next, inputs, start, Terms.apply(Op.AND, rest), moves, Term.of(system.constraint()));
  }

  Set<Term> state() {
    return next.keySet();
  }

  List<Term> formulas() {
    return Term.listOf(
        Iterables.concat(List.of(initial, moves, constraint), next.values(), state(), inputs));
  }

  /** Returns the machine with each formula rewritten. */
  Machine map(UnaryOperator<Term> rewriting) {
    return new Machine(
        new LinkedHashMap<>(Maps.transformValues(next, rewriting::apply)),
        inputs,
        start,
        rewriting.apply(initial),
        rewriting.apply(moves),
        rewriting.apply(constraint));
  }

  /**
   * Returns the part on which some properties depend. Each of its runs extends to the whole, since
   * it keeps every condition.
   */
  Machine coneOf(List<Term> properties) {
    Set<Term> needed = new HashSet<>();
    TermSet seen = new TermSet();
    Deque<Term> pending = new ArrayDeque<>(properties);
    pending.addAll(List.of(initial, moves, constraint));
    while (!pending.isEmpty()) {
      Walks.preOrder(
          List.of(pending.remove()),
          seen,
          term -> {
            if (term.op() == Op.VARIABLE && needed.add(term) && next.containsKey(term)) {
              pending.add(next.get(term));
            }
            return true;
          });
    }
    return new Machine(
        ImmutableMap.copyOf(Maps.filterKeys(next, needed::contains)),
        inputs.stream().filter(needed::contains).toList(),
        ImmutableMap.copyOf(Maps.filterKeys(start, needed::contains)),
        initial,
        moves,
        constraint);
  }

  /** Tells whether the first step is set apart by a condition on its inputs. */
  boolean startsByItsInputs() {
    return !Collections.disjoint(new HashSet<>(inputs), Walks.freeSymbols(List.of(initial)));
  }

  /**
   * Returns the machine in which only constants say how it starts, by means of a variable that is
   * true at the first step alone.
   */
  Machine startingBy(Term first) {
    return new Machine(
        ImmutableMap.<Term, Term>builder().putAll(next).put(first, Terms.FALSE).buildOrThrow(),
        inputs,
        ImmutableMap.<Term, Term>builder().putAll(start).put(first, Terms.TRUE).buildOrThrow(),
        Terms.TRUE,
        moves,
        Terms.apply(Op.AND, constraint, Terms.apply(Op.IMPLIES, first, initial)));
  }

  /** Returns all that holds at the first step. */
  Term wholeStart() {
    return Terms.apply(Op.AND, initial, equations(start));
  }

  static Term equations(Map<Term, Term> values) {
    return Terms.apply(
        Op.AND,
        values.entrySet().stream()
            .map(entry -> Terms.equal(entry.getKey(), entry.getValue()))
            .toList());
  }
}
