package org.concordsmt.core.reasoning.interpolation;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Grammar;
import org.concordsmt.api.Interpolator;
import org.concordsmt.api.Op;
import org.concordsmt.api.Service;
import org.concordsmt.api.Theory;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.api.Verdict;
import org.concordsmt.core.formula.logic.Usage;
import org.concordsmt.core.formula.rewrite.Grammars;
import org.concordsmt.core.formula.simplify.Simplifier;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.reasoning.service.ScratchProver;
import org.concordsmt.core.reasoning.service.ServiceProver;
import org.concordsmt.core.reasoning.service.TimedService;
import org.concordsmt.spi.Requests;

/** Interpolates natively or by plain checks, and checks each result. */
public record InterpolationService(ServiceProver prover, Optional<Duration> limit)
    implements Interpolator, TimedService {
  /** How much work goes into looking for a model of all the formulas, before any search. */
  private static final Duration GLANCE = Duration.ofMillis(200);

  @Override
  public Interpolator withTimeLimit(Duration time) {
    return new InterpolationService(prover, TimedService.limitOf(time));
  }

  @Override
  public Optional<BooleanFormula> interpolate(BooleanFormula a, BooleanFormula b) {
    return sequence(List.of(a, b)).map(interpolants -> interpolants.get(0));
  }

  @Override
  public Optional<List<BooleanFormula>> sequence(List<? extends BooleanFormula> parts) {
    return tree(parts, IntStream.range(1, parts.size()).boxed().toList());
  }

  @Override
  public Optional<List<BooleanFormula>> tree(
      List<? extends BooleanFormula> nodes, List<Integer> parents) {
    Tree tree = new Tree(Term.listOf(nodes), parents);
    return run(
        () ->
            natively(tree)
                .or(() -> shared(tree))
                .map(tree::inGivenOrder)
                .map(ScratchProver::formulas));
  }

  private Optional<List<Term>> natively(Tree tree) {
    if (tree.root() == 0
        || !prover.answers(Service.INTERPOLATION, Requests.InterpolateTree.class)) {
      return Optional.empty();
    }
    try (ScratchProver scratch = scratch()) {
      return scratch
          .tryNative(
              new Requests.InterpolateTree(ScratchProver.formulas(tree.nodes), tree.starts),
              Optional.empty())
          .map(found -> Term.listOf(found).stream().map(Simplifier::simplify).toList())
          .filter(found -> found.size() == tree.root() && flaw(tree, found).isEmpty());
    }
  }

  private Optional<List<Term>> shared(Tree tree) {
    // The parts of a trace can be far easier one by one than together, so this check may stay open.
    try (ScratchProver whole = scratch().with(tree.nodes)) {
      Verdict verdict = tree.root() == 0 ? Verdict.UNKNOWN : whole.verdictWithin(List.of(), GLANCE);
      Supplier<Boolean> satisfiable =
          Suppliers.memoize(
              () -> verdict == Verdict.UNKNOWN ? whole.isSat(List.of()) : verdict == Verdict.SAT);
      if (verdict == Verdict.SAT || (tree.root() == 0 && satisfiable.get())) {
        return Optional.empty();
      }
      return byPaths(tree, satisfiable).map(found -> checked(tree, found));
    }
  }

  /**
   * Interpolates the path through the largest subtrees as one sequence, with all that hangs from a
   * node as a part of it. What hangs there is then a smaller tree, of at most half the size.
   */
  private Optional<List<Term>> byPaths(Tree tree, Supplier<Boolean> satisfiable) {
    Term[] found = new Term[tree.root()];
    Deque<Integer> tops = new ArrayDeque<>(List.of(tree.root()));
    while (!tops.isEmpty()) {
      int top = tops.pop();
      List<Integer> path = new ArrayList<>();
      List<Term> parts = new ArrayList<>();
      for (int node = top; node >= 0; ) {
        int next =
            tree.children(node).stream()
                .filter(child -> found[child] == null)
                .max(Comparator.comparing(child -> tree.subtree(child).size()))
                .orElse(-1);
        List<Term> part = new ArrayList<>(List.of(tree.nodes.get(node)));
        if (node == top && top != tree.root()) {
          part.add(Terms.not(found[top]));
        }
        boolean hanging = false;
        for (int child : tree.children(node)) {
          if (child != next) {
            part.addAll(found[child] == null ? tree.subtree(child) : List.of(found[child]));
            hanging |= found[child] == null;
          }
        }
        if (hanging) {
          tops.push(node);
        }
        path.add(node);
        parts.add(Terms.apply(Op.AND, part));
        node = next;
      }
      Optional<List<Term>> interpolants = ofSequence(Lists.reverse(parts), satisfiable);
      if (interpolants.isEmpty()) {
        return Optional.empty();
      }
      for (int i = 1; i < path.size(); i++) {
        found[path.get(i)] = interpolants.get().get(path.size() - 1 - i);
      }
    }
    return Optional.of(List.of(found));
  }

  private Optional<List<Term>> ofSequence(List<Term> parts, Supplier<Boolean> satisfiable) {
    // For one pair without arithmetic, comparisons of shared terms make better interpolants.
    if (parts.size() > 2 || Usage.of(parts).has(Theory.ARITHMETIC)) {
      try (TraceSearch search = new TraceSearch(this, parts)) {
        Optional<List<Term>> found = search.find();
        if (found.isPresent()) {
          return found;
        }
      } catch (UnknownResultException | UnsupportedFeatureException gaveUp) {

        ScratchProver.requireTime(prover);
      }
    }
    if (satisfiable.get()) {
      return Optional.empty();
    }
    // An interpolant takes the place of the parts before it, and the whole stays unsatisfiable.
    List<Term> interpolants = new ArrayList<>();
    for (int gap = 1; gap < parts.size(); gap++) {
      Term before =
          gap == 1
              ? parts.get(0)
              : Terms.apply(Op.AND, interpolants.get(gap - 2), parts.get(gap - 1));
      interpolants.add(
          Simplifier.simplify(
              ofContradiction(before, Terms.apply(Op.AND, parts.subList(gap, parts.size())))));
    }
    return Optional.of(interpolants);
  }

  @Override
  public Stream<BooleanFormula> interpolants(BooleanFormula a, BooleanFormula b) {
    ScratchProver scratch = scratch();
    // The solver's own search may never end, so it does not give the first.
    return distinctAnswers(
        scratch,
        skip ->
            skip == 0
                ? interpolate(a, b)
                : prover.hasNative(Service.INTERPOLATION)
                    ? natively(scratch, new Requests.Interpolate(a, b, Optional.empty(), skip - 1))
                    : Optional.empty());
  }

  @Override
  public Stream<BooleanFormula> interpolants(BooleanFormula a, BooleanFormula b, Grammar grammar) {
    require(Service.INTERPOLATION);
    Optional<Grammar> rules = Optional.of(Grammars.ofFormulas(grammar));
    ScratchProver scratch = scratch();
    return distinctAnswers(
        scratch,
        skip ->
            skip == 0 && areSat(Term.of(a), Term.of(b))
                ? Optional.empty()
                : natively(scratch, new Requests.Interpolate(a, b, rules, skip)));
  }

  private Optional<BooleanFormula> natively(ScratchProver scratch, Requests.Interpolate request) {
    return scratch
        .prover()
        .ask(request)
        .map(
            found ->
                (BooleanFormula)
                    checked(
                            pair(Term.of(request.a()), Term.of(request.b())),
                            List.of(Term.of(found)))
                        .get(0));
  }

  private static Tree pair(Term a, Term b) {
    return new Tree(List.of(a, b), List.of(1));
  }

  /** A solver's search for one interpolant may enumerate terms for ever, so it comes last. */
  private Term ofContradiction(Term a, Term b) {
    try {
      return new InterpolantSearch(this, a, b).find();
    } catch (UnknownResultException | UnsupportedFeatureException e) {
      Requests.Interpolate request =
          new Requests.Interpolate((BooleanFormula) a, (BooleanFormula) b, Optional.empty(), 0);
      try (ScratchProver scratch = scratch()) {
        return scratch.tryNative(request, Optional.empty()).map(Term::of).orElseThrow(() -> e);
      }
    }
  }

  private List<Term> checked(Tree tree, List<Term> interpolants) {
    Optional<String> flaw = flaw(tree, interpolants);
    if (flaw.isPresent()) {
      throw ScratchProver.giveUp(flaw.get());
    }
    return interpolants;
  }

  private Optional<String> flaw(Tree tree, List<Term> interpolants) {
    try (ScratchProver scratch = scratch()) {
      for (int node = 0; node <= tree.root(); node++) {
        Term interpolant = node == tree.root() ? Terms.FALSE : interpolants.get(node);
        if (!tree.shares(node, interpolant)) {
          return Optional.of("the interpolant " + interpolant + " has a symbol that is not shared");
        }
        scratch.prover().push();
        scratch.add(tree.nodes.get(node));
        tree.children(node).forEach(child -> scratch.add(interpolants.get(child)));
        scratch.add(Terms.not(interpolant));
        if (scratch.isSat(List.of())) {
          return Optional.of(
              node == tree.root()
                  ? "the interpolants do not contradict the last formula"
                  : "the interpolant "
                      + interpolant
                      + " does not follow from the formulas before it");
        }
        scratch.prover().pop();
      }
      return Optional.empty();
    }
  }
}
