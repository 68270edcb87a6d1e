package org.concordsmt.core.reasoning.horn;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import com.google.common.graph.Traverser;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.core.formula.rewrite.FreshNames;
import org.concordsmt.core.formula.term.Substitution;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.reasoning.horn.ClauseGraph.Use;
import org.concordsmt.core.reasoning.projection.Valuation;
import org.jspecify.annotations.Nullable;

/**
 * The derivations of one fact, as formulas that grow backwards from it.
 *
 * <p>A derivation is a tree, and all clauses share its places: the first premise of whichever
 * clause is used goes to the first child, and so on. A premise that cannot come again even stays in
 * its parent's place. Clauses with one premise each then give formulas that are linear in the
 * depth, and without cycles in the number of clauses.
 */
final class Unfolding {
  /** What may become of premises. */
  interface Rules {
    /** Tells whether a premise may be derived. */
    boolean unfolds(Use use);

    /** Returns the condition on its arguments under which a premise needs no derivation. */
    Term granted(Use use, List<Term> arguments);

    /** Returns the condition on its arguments that a premise has to meet in any case. */
    default Term required(Use use, List<Term> arguments) {
      return Terms.TRUE;
    }

    /**
     * Returns {@link #NEW_LAYER}, or a number that premises share if unfolding may lead from each
     * to the other within one layer.
     */
    OptionalInt cycleOf(Use use);

    /** Tells whether a premise on no cycle may be a fact that is derived elsewhere in the tree. */
    boolean sharesFacts();
  }

  /**
   * Marks a premise below which the others count as new, so that cycles through it do not count.
   */
  static final OptionalInt NEW_LAYER = OptionalInt.of(-1);

  /** The most other instances of a premise whose fact a new one may share. */
  private static final int MOST_TWINS = 4;

  private final ClauseGraph graph;
  private final Rules rules;
  private final Consumer<Term> formulas;
  private final FreshNames names;
  private final Instance root;

  /**
   * The instances that are not unfolded yet, by the assumption that keeps a model from needing
   * that.
   */
  private final Map<Term, Instance> frontier = new LinkedHashMap<>();

  private final ListMultimap<Layered, Instance> twins = ArrayListMultimap.create();
  private final Multiset<Use> copies = HashMultiset.create();
  private final Set<Layered> met = new HashSet<>();

  /** The instances that are likely to be needed once their parents are. */
  private final Deque<Instance> likely = new ArrayDeque<>();

  private int size;
  private int layers;

  private static final class Place {
    final @Nullable Place parent;
    final Set<Layered> uses = new HashSet<>();
    final Map<Use, Instance> shared = new HashMap<>();
    final Map<Branch, Place> children = new HashMap<>();

    Place(@Nullable Place parent) {
      this.parent = parent;
    }

    boolean liesBelow(Layered use) {
      return Stream.iterate(parent, Objects::nonNull, place -> place.parent)
          .anyMatch(place -> place.uses.contains(use));
    }
  }

  private record Layered(Use use, int layer) {}

  private record Slot(Use use, int position) {}

  /** A position among the premises of a use or a cycle, of which a place holds only one fact. */
  private record Branch(Object source, int position) {}

  /**
   * A premise at a place. If it is needed, it is granted, shared, or derived by one of its choices.
   */
  private static final class Instance {
    final Place place;
    final int depth;
    final Use use;
    final List<Term> arguments;
    final Term derived;
    final List<Choice> choices = new ArrayList<>();

    /** The instances whose fact this one may share, by the condition for that. */
    final Map<Term, Instance> shared = new LinkedHashMap<>();

    Term needed = Terms.TRUE;
    int layer;

    /** Whether each derivation that gets to its place passes through it. */
    boolean inevitable = true;

    Instance(Place place, int depth, Use use, List<Term> arguments, Term derived) {
      this.place = place;
      this.depth = depth;
      this.use = use;
      this.arguments = arguments;
      this.derived = derived;
    }
  }

  /** The use of a clause for an instance, with the terms that stand for its variables. */
  private record Choice(Term taken, Clause clause, List<Term> variables, List<Instance> premises) {}

  /**
   * Starts with the goal.
   *
   * @param arguments those of the goal
   * @param formulas takes each formula that has to be asserted
   */
  Unfolding(
      ClauseGraph graph, Use goal, List<Term> arguments, Rules rules, Consumer<Term> formulas) {
    this.graph = graph;
    this.rules = rules;
    this.names = graph.names();
    this.formulas = formulas;
    this.root = new Instance(new Place(null), 0, goal, arguments, Terms.TRUE);
    unfold(root);
  }

  /** Returns the assumptions under which a model is a whole derivation. */
  List<Term> assumptions() {
    return List.copyOf(frontier.keySet());
  }

  /** Returns the most layers that one branch has opened. */
  int layers() {
    return layers;
  }

  /** Returns how many copies of clauses there are. */
  int size() {
    return size;
  }

  /**
   * Unfolds the instances behind some assumptions, unless they lie deeper than allowed. Tells
   * whether there was one.
   */
  boolean deepen(List<Term> assumptions, int depth) {
    int before = size;
    boolean grown = false;
    for (Term assumption : assumptions) {
      Instance instance = frontier.get(assumption);
      grown |= instance != null && unfoldWithin(instance, depth);
    }
    // Those need no check to be unfolded, so a chain of them takes few checks.
    while (!likely.isEmpty() && size < 2 * before) {
      unfoldWithin(likely.remove(), depth);
    }
    return grown;
  }

  /**
   * Unfolds level by level, but no premise more than so many times, up to a size. Tells whether it
   * did.
   */
  boolean grow(int times, int most) {
    int first = copies.size();
    for (int before = -1; before < copies.size(); ) {
      before = copies.size();
      for (Instance instance : List.copyOf(frontier.values())) {
        if (copies.count(instance.use) < times && size < most) {
          unfoldWithin(instance, Integer.MAX_VALUE);
        }
      }
    }
    return copies.size() > first;
  }

  /** Tells whether nothing is left to unfold. */
  boolean isWhole() {
    return frontier.isEmpty();
  }

  private boolean unfoldWithin(Instance instance, int depth) {
    if (instance.depth > depth || frontier.remove(Terms.not(instance.derived)) == null) {
      return false;
    }
    copies.add(instance.use);
    layers = Math.max(layers, layerBelow(instance));
    unfold(instance);
    return true;
  }

  private void unfold(Instance instance) {
    // The clauses that have the same premise in the same position share its instance.
    Map<Slot, List<Optional<Term>>> passed = new LinkedHashMap<>();
    for (Clause clause : instance.use.suppliers) {
      SolvedClause solved = graph.solved(clause);
      Map<Term, Term> matches = SolvedClause.matching(solved.head, instance.arguments);
      for (Slot slot : slotsOf(clause)) {
        List<Term> written = solved.premises.get(slot.position());
        List<Optional<Term>> known = new ArrayList<>();
        written.forEach(
            argument ->
                known.add(
                    Optional.ofNullable(
                        argument.op() == Op.LITERAL ? argument : matches.get(argument))));
        List<Optional<Term>> common = passed.computeIfAbsent(slot, first -> known);
        IntStream.range(0, known.size())
            .filter(i -> !known.get(i).equals(common.get(i)))
            .forEach(i -> common.set(i, Optional.empty()));
      }
    }
    Map<Slot, Instance> premises = new HashMap<>();
    passed.forEach((slot, arguments) -> premises.put(slot, instanceAt(instance, slot, arguments)));
    List<Term> parts = new ArrayList<>();
    for (Clause clause : instance.use.suppliers) {
      parts.add(choose(instance, clause, slotsOf(clause).stream().map(premises::get).toList()));
      size++;
    }
    parts.add(
        Terms.apply(
            Op.IMPLIES,
            instance.derived,
            Terms.apply(Op.OR, Lists.transform(instance.choices, Choice::taken))));
    formulas.accept(Terms.apply(Op.AND, parts));
  }

  private List<Slot> slotsOf(Clause clause) {
    List<Use> uses = graph.premisesOf(clause);
    return IntStream.range(0, uses.size()).mapToObj(i -> new Slot(uses.get(i), i)).toList();
  }

  private Term choose(Instance instance, Clause clause, List<Instance> premises) {
    SolvedClause solved = graph.solved(clause);
    List<Term> written = new ArrayList<>(solved.head);
    List<Term> actual = new ArrayList<>(instance.arguments);
    solved.premises.forEach(written::addAll);
    premises.forEach(premise -> actual.addAll(premise.arguments));
    Map<Term, Term> terms = SolvedClause.matching(written, actual);
    solved
        .unknowns()
        .forEach(
            variable ->
                terms.computeIfAbsent(variable, unused -> names.next(variable.sort(), "value")));
    Substitution copy = new Substitution(terms);
    List<Term> conditions = new ArrayList<>(Lists.transform(premises, premise -> premise.needed));
    conditions.add(copy.apply(solved.constraint()));
    conditions.add(Clause.allEqual(Lists.transform(written, copy::apply), actual));
    Term taken = names.next(Sort.BOOLEAN, "taken");
    instance.choices.add(
        new Choice(taken, clause, solved.variables.stream().map(copy::apply).toList(), premises));
    return Terms.apply(Op.IMPLIES, taken, Terms.apply(Op.AND, conditions));
  }

  private Place placeOf(Instance parent, Use use, int position) {
    OptionalInt cycle = rules.cycleOf(parent.use);
    if (position == 0
        && !cycle.equals(NEW_LAYER)
        && (cycle.isEmpty() || !cycle.equals(rules.cycleOf(use)))) {
      return parent.place;
    }
    return parent.place.children.computeIfAbsent(
        new Branch(cycle.isPresent() ? cycle : parent, position),
        branch -> new Place(parent.place));
  }

  /**
   * Returns the instance of a premise. One that no other parent can have takes over the arguments
   * that are {@code passed} down, which spares variables and equations.
   */
  private Instance instanceAt(Instance parent, Slot slot, List<Optional<Term>> passed) {
    Use use = slot.use();
    Place place = placeOf(parent, use, slot.position());
    boolean alone =
        parent.inevitable
            || (slot.position() == 0
                ? !graph.startsOtherClauses(use, parent.use)
                : rules.cycleOf(parent.use).isEmpty());
    Instance known = place.shared.get(use);
    if (known != null && !alone) {
      return known;
    }
    List<Sort<?>> sorts = passed.isEmpty() ? List.of() : use.predicate.sort().parameterSorts();
    List<Term> arguments =
        IntStream.range(0, sorts.size())
            .mapToObj(
                i ->
                    passed
                        .get(i)
                        .filter(unused -> alone)
                        .orElseGet(() -> names.next(sorts.get(i), "argument")))
            .toList();
    boolean unfolds = rules.unfolds(use);
    Instance instance =
        new Instance(
            place,
            parent.depth + 1,
            use,
            arguments,
            unfolds ? names.next(Sort.BOOLEAN, "derived") : Terms.FALSE);
    instance.inevitable =
        parent.use.suppliers.size() == 1 && (parent.inevitable || (alone && slot.position() > 0));
    instance.layer = layerBelow(parent);
    place.uses.add(new Layered(use, instance.layer));
    if (!alone) {
      place.shared.put(use, instance);
    }
    if (unfolds) {
      frontier.put(Terms.not(instance.derived), instance);
      boolean shares = rules.sharesFacts() && rules.cycleOf(use).isEmpty();
      if (shares) {
        offerTwins(instance);
      }
      // A procedure's clauses lead back to its caller's, whose facts are most likely the same.
      Layered layered = new Layered(use, instance.layer);
      if ((met.add(layered) && !rules.cycleOf(use).equals(NEW_LAYER))
          || (shares && place == parent.place && !place.liesBelow(layered))) {
        likely.add(instance);
      }
    }
    List<Term> ways = new ArrayList<>(instance.shared.keySet());
    ways.add(instance.derived);
    ways.add(rules.granted(use, arguments));
    instance.needed = Terms.apply(Op.AND, rules.required(use, arguments), Terms.apply(Op.OR, ways));
    return instance;
  }

  private int layerBelow(Instance instance) {
    return instance.layer
        + (instance != root && rules.cycleOf(instance.use).equals(NEW_LAYER) ? 1 : 0);
  }

  private void offerTwins(Instance instance) {
    List<Instance> earlier = twins.get(new Layered(instance.use, instance.layer));
    for (Instance twin : earlier) {
      instance.shared.put(
          Terms.apply(Op.AND, twin.derived, Clause.allEqual(instance.arguments, twin.arguments)),
          twin);
    }
    if (earlier.size() < MOST_TWINS) {
      earlier.add(instance);
    }
  }

  /** Adds the steps of a model to a derivation, and tells whether all of them are right. */
  boolean addTo(Derivation derivation, Valuation model) {
    Function<Instance, Optional<Choice>> taken =
        instance ->
            instance.choices.stream().filter(choice -> model.holds(choice.taken())).findFirst();
    for (Instance instance :
        Traverser.<Instance>forGraph(
                parent ->
                    taken
                        .apply(parent)
                        .map(Choice::premises)
                        .orElseGet(
                            () ->
                                parent.shared.keySet().stream()
                                    .filter(model::holds)
                                    .limit(1)
                                    .map(parent.shared::get)
                                    .toList()))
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
