package org.concordsmt.core.reasoning.horn;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import com.google.common.graph.Traverser;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.core.formula.rewrite.FreshNames;
import org.concordsmt.core.formula.term.Substitution;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.reasoning.projection.Valuation;

/**
 * The derivations of one fact, as formulas that grow backwards from it.
 *
 * <p>A derivation is a tree, and each place in it holds one fact. So all clauses share the places:
 * the first premise of whichever clause is used goes to the first child, and so on. Clauses with
 * one premise each then give formulas that are linear in the depth.
 */
public final class Unfolding {
  private final ListMultimap<Term, Clause> clausesByHead;
  private final ListMultimap<Term, Term> knownFacts;
  private final Set<Term> onlyKnown;
  private final Consumer<Term> formulas;
  private final FreshNames names;
  private final Instance root;

  /**
   * The instances that are not unfolded yet, by the assumption that keeps a model from needing
   * that.
   */
  private final Map<Term, Instance> frontier = new LinkedHashMap<>();

  private final Set<Term> met = new HashSet<>();
  private final Deque<Term> fresh = new ArrayDeque<>();
  private int size;

  private static final class Place {
    final int depth;
    final Map<Term, Instance> instances = new HashMap<>();
    final List<Place> children = new ArrayList<>();

    Place(int depth) {
      this.depth = depth;
    }
  }

  /**
   * A predicate at a place. If it is {@code needed}, it is a known fact or else {@code derived} by
   * one of its choices.
   */
  private record Instance(
      Place place,
      Term predicate,
      List<Term> arguments,
      Term needed,
      Term derived,
      List<Choice> choices) {}

  /** The use of a clause for an instance, with the terms that stand for its variables. */
  private record Choice(Term taken, Clause clause, List<Term> variables, List<Instance> premises) {}

  /**
   * Starts with the goal, a fact or {@code false}.
   *
   * @param known facts that need no derivation
   * @param onlyKnown the predicates that are not unfolded below the goal
   * @param formulas takes each formula that has to be asserted
   */
  public Unfolding(
      ListMultimap<Term, Clause> clausesByHead,
      Term goal,
      Collection<Term> known,
      Set<Term> onlyKnown,
      FreshNames names,
      Consumer<Term> formulas) {
    this.clausesByHead = clausesByHead;
    this.knownFacts = Multimaps.index(known, Clause::predicateOf);
    this.onlyKnown = onlyKnown;
    this.names = names;
    this.formulas = formulas;
    this.root =
        new Instance(
            new Place(0),
            Clause.predicateOf(goal),
            Clause.argumentsOf(goal),
            Terms.TRUE,
            Terms.TRUE,
            new ArrayList<>());
    unfold(root);
  }

  /** Returns the assumptions under which a model is a whole derivation. */
  public List<Term> assumptions() {
    return List.copyOf(frontier.keySet());
  }

  /** Returns how many copies of clauses there are. */
  public int size() {
    return size;
  }

  /**
   * Unfolds the instances behind some assumptions, unless they lie deeper than allowed. Tells
   * whether there was one.
   */
  public boolean deepen(List<Term> assumptions, int depth) {
    int before = size;
    boolean grown = false;
    fresh.clear();
    for (Term assumption : assumptions) {
      grown |= unfold(assumption, depth);
    }
    // A predicate that is met for the first time needs no check to be unfolded. So a chain of them
    // takes few checks.
    while (!fresh.isEmpty() && size < 2 * before) {
      unfold(fresh.remove(), depth);
    }
    return grown;
  }

  private boolean unfold(Term assumption, int depth) {
    Instance instance = frontier.get(assumption);
    if (instance == null || instance.place.depth > depth) {
      return false;
    }
    frontier.remove(assumption);
    unfold(instance);
    return true;
  }

  private void unfold(Instance instance) {
    List<Term> parts = new ArrayList<>();
    for (Clause clause : clausesByHead.get(instance.predicate)) {
      parts.add(choose(instance, clause));
      size++;
    }
    parts.add(
        Terms.apply(
            Op.IMPLIES,
            instance.derived,
            Terms.apply(Op.OR, Lists.transform(instance.choices, Choice::taken))));
    formulas.accept(Terms.apply(Op.AND, parts));
  }

  private Term choose(Instance instance, Clause clause) {
    List<Term> head = Clause.argumentsOf(clause.head());
    List<Instance> premises = new ArrayList<>();
    List<Term> written = new ArrayList<>(head);
    List<Term> actual = new ArrayList<>(instance.arguments);
    for (Term premise : clause.premises()) {
      Instance child = instanceAt(instance.place, premises.size(), premise);
      premises.add(child);
      written.addAll(Clause.argumentsOf(premise));
      actual.addAll(child.arguments);
    }
    Substitution copy =
        new Substitution(
            clause.copies(written, actual, variable -> names.next(variable.sort(), "value")));
    List<Term> variables = clause.variables().stream().map(copy::apply).toList();
    List<Term> conditions = new ArrayList<>(Lists.transform(premises, Instance::needed));
    conditions.add(copy.apply(clause.constraint()));
    conditions.add(Clause.allEqual(Lists.transform(written, copy::apply), actual));
    Term taken = names.next(Sort.BOOLEAN, "taken");
    instance.choices.add(new Choice(taken, clause, variables, premises));
    return Terms.apply(Op.IMPLIES, taken, Terms.apply(Op.AND, conditions));
  }

  private Instance instanceAt(Place parent, int position, Term premise) {
    while (parent.children.size() <= position) {
      parent.children.add(new Place(parent.depth + 1));
    }
    Place place = parent.children.get(position);
    return place.instances.computeIfAbsent(
        Clause.predicateOf(premise),
        predicate -> {
          List<Term> arguments =
              Clause.argumentsOf(premise).stream()
                  .map(argument -> names.next(argument.sort(), "argument"))
                  .toList();
          Term derived =
              onlyKnown.contains(predicate) ? Terms.FALSE : names.next(Sort.BOOLEAN, "derived");
          List<Term> ways = new ArrayList<>(List.of(derived));
          knownFacts
              .get(predicate)
              .forEach(fact -> ways.add(Clause.allEqual(arguments, Clause.argumentsOf(fact))));
          Instance instance =
              new Instance(
                  place,
                  predicate,
                  arguments,
                  Terms.apply(Op.OR, ways),
                  derived,
                  new ArrayList<>());
          if (derived != Terms.FALSE) {
            frontier.put(Terms.not(derived), instance);
            if (met.add(predicate)) {
              fresh.add(Terms.not(derived));
            }
          }
          return instance;
        });
  }

  /** Adds the steps of a model to a derivation, and tells whether all of them are right. */
  public boolean addTo(Derivation derivation, Valuation model) {
    Function<Instance, Optional<Choice>> taken =
        instance ->
            instance.choices.stream().filter(choice -> model.holds(choice.taken())).findFirst();
    for (Instance instance :
        Traverser.<Instance>forTree(
                parent -> taken.apply(parent).map(Choice::premises).orElse(List.of()))
            .depthFirstPostOrder(root)) {
      Optional<Choice> choice = taken.apply(instance);
      if (choice.isPresent()
          && !derivation.add(
              choice.get().clause(),
              choice.get().variables().stream().map(model::valueOf).toList())) {
        return false;
      }
    }
    return true;
  }
}
