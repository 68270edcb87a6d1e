package org.concordsmt.core.reasoning.enumeration;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Model;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Validity;
import org.concordsmt.core.formula.rewrite.FreshNames;
import org.concordsmt.core.formula.rewrite.Independence;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.reasoning.service.ScratchProver;

/**
 * Lists the ways in which predicates can be true or false. Predicates that nothing ties together
 * are listed group by group, and their cubes are combined as the digits of a counter are, without a
 * solver.
 */
final class CubeSearch {
  private final ScratchProver scratch;
  private final List<BooleanFormula> assertions;
  private final List<Term> predicates;
  private final List<Group> groups = new ArrayList<>();
  private boolean started;

  private static final class Group {
    final List<Term> predicates;

    /**
     * The group's blocking clauses hold only under these, so that the other groups keep their
     * models.
     */
    final List<Term> guards;

    /** Each cube so far, as the predicates that are true in it. */
    final List<Set<Term>> cubes = new ArrayList<>();

    final Set<Set<Term>> seen = new HashSet<>();
    int position;
    boolean complete;

    Group(List<Term> predicates, List<Term> guards) {
      this.predicates = predicates;
      this.guards = guards;
    }
  }

  CubeSearch(ScratchProver scratch, List<Term> predicates, FreshNames fresh) {
    this.scratch = scratch;
    this.assertions = scratch.prover().getAssertions();
    this.predicates = predicates;
    Set<Term> asked = new LinkedHashSet<>(predicates);
    List<List<Term>> parts =
        Independence.groups(
                ImmutableSet.<Term>builder()
                    .addAll(asked)
                    .addAll(
                        Term.listOf(assertions).stream()
                            .flatMap(one -> Walks.operandsOf(Op.AND, one).stream())
                            .toList())
                    .build()
                    .asList())
            .stream()
            .map(part -> part.stream().filter(asked::contains).toList())
            .filter(part -> !part.isEmpty())
            .toList();
    parts.forEach(
        part ->
            groups.add(
                new Group(
                    part,
                    parts.size() == 1 ? List.of() : List.of(fresh.next(Sort.BOOLEAN, "group")))));
  }

  /** Returns the predicates that are true in the next cube. */
  Optional<Set<Term>> next() {
    if (started ? !advance() : !start()) {
      return Optional.empty();
    }
    Set<Term> cube = new HashSet<>();
    groups.forEach(group -> cube.addAll(group.cubes.get(group.position)));
    return Optional.of(cube);
  }

  private boolean start() {
    started = true;
    Optional<Model> model = model(scratch, assertions, List.of(), predicates);
    model.ifPresent(first -> groups.forEach(group -> note(group, first)));
    return model.isPresent();
  }

  private boolean advance() {
    ScratchProver.requireTime(scratch.prover());
    for (Group group : groups) {
      if (++group.position == group.cubes.size() && !group.complete) {
        model(scratch, assertions, group.guards, group.predicates)
            .ifPresentOrElse(model -> note(group, model), () -> group.complete = true);
      }
      if (group.position < group.cubes.size()) {
        return true;
      }
      group.position = 0;
    }
    return false;
  }

  private void note(Group group, Model model) {
    Set<Term> cube =
        group.predicates.stream()
            .filter(predicate -> model.evaluate((BooleanFormula) predicate))
            .collect(Collectors.toSet());
    if (!group.seen.add(cube)) {
      throw ScratchProver.giveUp("the solver gave the same cube twice");
    }
    group.cubes.add(cube);
    List<Term> clause = new ArrayList<>(Lists.transform(group.guards, Terms::not));
    group.predicates.forEach(
        predicate -> clause.add(cube.contains(predicate) ? Terms.not(predicate) : predicate));
    scratch.add(Terms.apply(Op.OR, clause));
  }

  /**
   * As {@link ScratchProver#model}, but judged by some assertions alone. To judge each model by all
   * earlier blocking clauses too would take quadratic time.
   */
  static Optional<Model> model(
      ScratchProver scratch,
      List<BooleanFormula> assertions,
      List<Term> assumptions,
      List<Term> observed) {
    if (!scratch.isSat(assumptions)) {
      return Optional.empty();
    }
    Model model = scratch.prover().getModel();
    return Optional.of(
        model.validate(assertions) == Validity.VALID
            ? model
            : scratch.lastModel(assumptions, observed));
  }
}
