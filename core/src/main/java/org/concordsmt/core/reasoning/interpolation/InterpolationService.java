package org.concordsmt.core.reasoning.interpolation;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Grammar;
import org.concordsmt.api.Interpolator;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Op;
import org.concordsmt.api.Service;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.core.formula.rewrite.Grammars;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.reasoning.projection.SharedLiterals;
import org.concordsmt.core.reasoning.service.ScratchProver;
import org.concordsmt.core.reasoning.service.ServiceProver;
import org.concordsmt.core.reasoning.service.TimedService;
import org.concordsmt.spi.Requests;

/** Interpolates natively or by cubes, checks each result, and builds trees from pairs. */
public record InterpolationService(ServiceProver prover, Optional<Duration> limit)
    implements Interpolator, TimedService {
  /** A native search enumerates terms and may never end, even where cubes take a moment. */
  private static final Duration NATIVE_HEAD_START = Duration.ofMillis(500);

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
    checkShape(nodes.size(), parents);
    List<Term> remaining = new ArrayList<>(Term.listOf(nodes));
    return run(
        () -> {
          if (areSat(Terms.apply(Op.AND, remaining))) {
            return Optional.empty();
          }
          // A node's interpolant takes its place beside its parent, and the whole stays
          // unsatisfiable.
          List<Term> interpolants = new ArrayList<>();
          for (int node = 0; node < parents.size(); node++) {
            Term interpolant =
                ofContradiction(
                    remaining.get(node),
                    Terms.apply(Op.AND, remaining.subList(node + 1, remaining.size())));
            remaining.set(
                parents.get(node),
                Terms.apply(Op.AND, interpolant, remaining.get(parents.get(node))));
            interpolants.add(interpolant);
          }
          return Optional.of(ScratchProver.formulas(interpolants));
        });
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
                    checked(Term.of(request.a()), Term.of(request.b()), Term.of(found)));
  }

  private Term ofContradiction(Term a, Term b) {
    Optional<Term> found = nativeAttempt(a, b, Optional.of(NATIVE_HEAD_START));
    if (found.isPresent()) {
      return found.get();
    }
    try {
      return checked(a, b, new InterpolantSearch(this, a, b).find());
    } catch (UnknownResultException | UnsupportedFeatureException e) {
      return nativeAttempt(a, b, Optional.empty()).orElseThrow(() -> e);
    }
  }

  private Optional<Term> nativeAttempt(Term a, Term b, Optional<Duration> share) {
    Requests.Interpolate request =
        new Requests.Interpolate((BooleanFormula) a, (BooleanFormula) b, Optional.empty(), 0);
    try (ScratchProver scratch = scratch()) {
      return scratch
          .tryNative(request, share)
          .map(Term::of)
          .filter(found -> flaw(a, b, found).isEmpty());
    }
  }

  private Term checked(Term a, Term b, Term interpolant) {
    Optional<String> flaw = flaw(a, b, interpolant);
    if (flaw.isPresent()) {
      throw ScratchProver.giveUp("the interpolant " + interpolant + " " + flaw.get());
    }
    return interpolant;
  }

  private Optional<String> flaw(Term a, Term b, Term interpolant) {
    if (!new SharedLiterals(a, b).isShared(interpolant)) {
      return Optional.of("has a symbol that is not shared");
    }
    if (areSat(a, Terms.not(interpolant))) {
      return Optional.of("does not follow from the first formula");
    }
    return areSat(interpolant, b)
        ? Optional.of("does not contradict the second formula")
        : Optional.empty();
  }

  private static void checkShape(int nodes, List<Integer> parents) {
    if (nodes == 0 || parents.size() != nodes - 1) {
      throw new InvalidArgumentException(
          "interpolation needs at least one formula, and a parent for each but the last; got "
              + nodes
              + " and "
              + parents.size());
    }
    for (int node = 0; node < parents.size(); node++) {
      if (parents.get(node) <= node || parents.get(node) >= nodes) {
        throw new InvalidArgumentException(
            "the parent of node " + node + " must be a later node, but is " + parents.get(node));
      }
    }
  }
}
