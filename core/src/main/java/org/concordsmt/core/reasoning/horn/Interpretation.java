package org.concordsmt.core.reasoning.horn;

import com.google.common.collect.Sets;
import com.google.common.graph.Traverser;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import org.concordsmt.api.Op;
import org.concordsmt.core.formula.term.Substitution;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.reasoning.horn.ClauseGraph.Use;

/**
 * What the premises of clauses are taken to mean, after an engine has answered {@code sat}.
 *
 * <p>An engine inlines clauses before it searches. So it has no definition for some predicates, and
 * those that it has hold only of the clauses that were left. Each premise is therefore either
 * <em>cut</em> or <em>unfolded</em>. A cut premise means the engine's definition, which each clause
 * that can derive it is obliged to keep. An unfolded premise means exactly what its clauses derive,
 * so those hold by construction. Every cycle has a cut.
 *
 * <p>A definition may be too weak for a clause that has had the premise inlined. Such a clause gets
 * <em>layers</em>, as in k-induction: in each, a cut premise is also derived by one of its clauses.
 */
final class Interpretation {
  /** Which of the engine's definitions give way to unfolding, where no cycle prevents it. */
  enum Doubt {
    /** Only those with quantifiers, which can take far longer to check than to find. */
    QUANTIFIED,
    /** Also those that say nothing, or of a premise that only one clause can derive. */
    INLINED,
    ALL
  }

  /** How good a place to cut a premise is, the best first. */
  private enum Cut {
    AT_A_JOIN,
    IN_A_CHAIN,
    TRIVIAL,
    QUANTIFIED,
    MISSING
  }

  private final Map<Term, Term> given;
  private final ClauseGraph graph;
  private final Runnable poll;
  private final Set<Clause> productive;
  private final Map<Use, Cut> kinds = new HashMap<>();
  private final Map<Term, Boolean> quantified = new HashMap<>();
  private final Set<Use> unfolded = new LinkedHashSet<>();
  private final Set<Use> relied = new HashSet<>();
  private final IdentityHashMap<Clause, Integer> layers = new IdentityHashMap<>();
  private final Set<Clause> obliged = Sets.newIdentityHashSet();

  /**
   * Takes a closed definition for each predicate, or the predicate itself.
   *
   * @param poll throws if the work has to stop
   */
  Interpretation(Map<Term, Term> given, ClauseGraph graph, Doubt doubt, Runnable poll) {
    this.given = given;
    this.graph = graph;
    this.poll = poll;
    this.productive = graph.productive(predicate -> bodyOf(predicate) == Terms.FALSE);
    Cut doubted =
        switch (doubt) {
          case QUANTIFIED -> Cut.QUANTIFIED;
          case INLINED -> Cut.IN_A_CHAIN;
          case ALL -> Cut.AT_A_JOIN;
        };
    reached(use -> kindOf(use).compareTo(doubted) >= 0).stream()
        .filter(use -> kindOf(use).compareTo(doubted) >= 0)
        .forEach(unfolded::add);
    cutCycles();
    Set<Use> needed = reached(unfolded::contains);
    unfolded.retainAll(needed);
    obliged.addAll(graph.clausesOf(Terms.FALSE));
    needed.stream()
        .filter(use -> !unfolded.contains(use) && !isTrivial(use.predicate))
        .forEach(relied::add);
    relied.forEach(use -> obliged.addAll(use.suppliers));
  }

  /** Returns the premises that the queries depend on. */
  private Set<Use> reached(Predicate<Use> unfolds) {
    return Sets.newLinkedHashSet(
        Traverser.<Use>forGraph(
                use -> unfolds.test(use) || !isTrivial(use.predicate) ? below(use) : List.of())
            .breadthFirst(below(graph.useOf(Terms.FALSE))));
  }

  private List<Use> below(Use use) {
    poll.run();
    return graph.below(use);
  }

  private void cutCycles() {
    Deque<List<Use>> cycles = new ArrayDeque<>(graph.cyclesAmong(unfolded));
    while (!cycles.isEmpty()) {
      poll.run();
      Set<Use> cycle = new LinkedHashSet<>(cycles.pop());
      // One with many clauses is the least likely to have been inlined.
      Use best =
          Collections.min(
              cycle,
              Comparator.comparing(this::kindOf).thenComparing(use -> -use.suppliers.size()));
      cycle.stream()
          .filter(use -> use.equals(best) || kindOf(use) == Cut.AT_A_JOIN)
          .forEach(unfolded::remove);
      cycle.retainAll(unfolded);
      cycles.addAll(graph.cyclesAmong(cycle));
    }
  }

  private Cut kindOf(Use use) {
    return kinds.computeIfAbsent(
        use,
        unused -> {
          if (given.containsKey(own(use.predicate))) {
            return Cut.MISSING;
          } else if (isQuantified(use.predicate)) {
            return Cut.QUANTIFIED;
          } else if (isTrivial(use.predicate)) {
            return Cut.TRIVIAL;
          }
          return use.suppliers.stream().filter(productive::contains).count() > 1
              ? Cut.AT_A_JOIN
              : Cut.IN_A_CHAIN;
        });
  }

  private Term own(Term predicate) {
    return Objects.requireNonNull(given.get(predicate));
  }

  private Term bodyOf(Term predicate) {
    Term definition = own(predicate);
    return definition.op() == Op.LAMBDA ? definition.body() : definition;
  }

  /** Tells whether a cut at a predicate assumes nothing. */
  boolean isTrivial(Term predicate) {
    return given.containsKey(own(predicate)) || bodyOf(predicate) == Terms.TRUE;
  }

  private boolean isQuantified(Term predicate) {
    return quantified.computeIfAbsent(
        predicate,
        unused ->
            Walks.find(
                    List.of(own(predicate)),
                    node -> node.op() == Op.EXISTS || node.op() == Op.FORALL)
                .isPresent());
  }

  ClauseGraph graph() {
    return graph;
  }

  /** Returns the premises that are not cut. */
  Set<Use> unfolded() {
    return unfolded;
  }

  /** Returns the rules for checking a clause, with or without layers. */
  Unfolding.Rules rules(boolean layered) {
    return new Unfolding.Rules() {
      @Override
      public boolean unfolds(Use use) {
        return unfolded.contains(use) || (layered && bodyOf(use.predicate) != Terms.FALSE);
      }

      @Override
      public Term granted(Use use, List<Term> arguments) {
        return Terms.bool(!unfolds(use));
      }

      @Override
      public Term required(Use use, List<Term> arguments) {
        return assumed(use, arguments);
      }

      @Override
      public OptionalInt cycleOf(Use use) {
        return unfolded.contains(use) ? OptionalInt.empty() : Unfolding.NEW_LAYER;
      }

      @Override
      public boolean sharesFacts() {
        return false;
      }
    };
  }

  /** Returns the clauses that were shown to hold only with layers, and how many each needs. */
  IdentityHashMap<Clause, Integer> layers() {
    return layers;
  }

  /**
   * Returns what a premise may assume: the engine's definition, if its clauses are obliged to it.
   */
  Term assumed(Use use, List<Term> arguments) {
    return relied.contains(use) ? definition(use.predicate, arguments) : Terms.TRUE;
  }

  /**
   * Tells whether a clause has to be checked: it is a query, or can derive a premise that is cut.
   */
  boolean isObliged(Clause clause) {
    return obliged.contains(clause);
  }

  /**
   * Returns what the engine's definition says of some arguments. That of {@code false} is itself.
   */
  Term definition(Term predicate, List<Term> arguments) {
    if (predicate == Terms.FALSE) {
      return predicate;
    }
    return isTrivial(predicate)
        ? Terms.TRUE
        : arguments.isEmpty() ? own(predicate) : Substitution.reduce(own(predicate), arguments);
  }
}
