package org.concordsmt.core.reasoning.interpolation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.concordsmt.api.Op;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.core.formula.logic.Usage;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.reasoning.elimination.NarrowCubes;
import org.concordsmt.core.reasoning.projection.Projection;
import org.concordsmt.core.reasoning.projection.SharedLiterals;
import org.concordsmt.core.reasoning.projection.Valuation;
import org.concordsmt.core.reasoning.service.ScratchProver;
import org.concordsmt.core.reasoning.service.TimedService;

/**
 * Finds an interpolant of two contradictory formulas by plain checks. The caller checks the result.
 */
final class InterpolantSearch {
  /** A cover of one formula that needs more cubes waits until the other has been tried. */
  private static final int FEW_CUBES = 64;

  private static final int FEW_NARROW_CUBES = 12;

  /**
   * Cores widen the cubes of an interpolant, so going through values ends more often than in
   * elimination.
   */
  private static final int PATIENCE = 4;

  private final TimedService service;
  private final Term a;
  private final Term b;
  private final SharedLiterals shared;

  InterpolantSearch(TimedService service, Term a, Term b) {
    this.service = service;
    this.a = a;
    this.b = b;
    this.shared = new SharedLiterals(a, b);
  }

  /**
   * Tries the cheap and general ways first.
   *
   * @throws UnknownResultException with the reason, if none works
   */
  Term find() {
    if (shared.isShared(b)) {
      return Terms.not(b);
    }
    // Projection is complete for linear arithmetic.
    boolean linear = Usage.of(List.of(a, b)).fits("QF_LIRA");
    return (linear ? Optional.<Term>empty() : attempt(this::conjunction))
        .or(() -> attempt(() -> cover(true)))
        .or(() -> Optional.of(a).filter(shared::isShared))
        .or(() -> attempt(() -> new InterpolantSearch(service, b, a).cover(true)).map(Terms::not))
        .or(() -> cover(false))
        .orElseThrow();
  }

  private Optional<Term> attempt(Supplier<Optional<Term>> way) {
    try {
      return way.get();
    } catch (UnknownResultException | UnsupportedFeatureException failed) {
      ScratchProver.requireTime(service.prover());
      return Optional.empty();
    }
  }

  /** Looks for comparisons of shared terms that all follow from A, and together contradict B. */
  private Optional<Term> conjunction() {
    try (ScratchProver models = service.scratch(a);
        ScratchProver against = service.scratch(b)) {
      Optional<Valuation> model = models.valuationUnder(Terms.TRUE);
      List<Term> candidates = model.map(shared::ofComparisons).orElse(List.of(Terms.FALSE));
      while (!against.isSat(candidates)) {
        List<Term> core = against.failedAmong(candidates);
        model = models.valuationUnder(Terms.not(Terms.apply(Op.AND, core)));
        if (model.isEmpty()) {
          return Optional.of(Terms.apply(Op.AND, against.minimalCore(core)));
        }
        candidates = candidates.stream().filter(model.get()::holds).toList();
      }
      return Optional.empty();
    }
  }

  /**
   * Covers the models of A with cubes over the shared symbols, each cut down to what contradicts B.
   */
  private Optional<Term> cover(boolean briefly) {
    try (ScratchProver uncovered = service.scratch(a);
        ScratchProver against = service.scratch(b)) {
      NarrowCubes narrow = new NarrowCubes(uncovered, PATIENCE, "no interpolant was found");
      List<Term> cubes = new ArrayList<>();
      while (!briefly || (cubes.size() < FEW_CUBES && narrow.count() < FEW_NARROW_CUBES)) {
        Optional<Term> cube = uncovered.nextCube(model -> cube(model, against, narrow));
        if (cube.isEmpty()) {
          return Optional.of(Terms.apply(Op.OR, cubes));
        }
        cubes.add(cube.get());
      }
      return Optional.empty();
    }
  }

  private Term cube(Valuation model, ScratchProver against, NarrowCubes narrow) {
    List<Term> literals = shared.ofAtoms(model);
    if (against.isSat(literals)) {
      Projection projection = shared.project(model);
      narrow.note(projection);
      literals = shared.ofProjection(projection, model);
      if (against.isSat(literals)) {
        throw ScratchProver.giveUp(
            "no interpolant was found: a model of one formula agrees with the other on every literal that was tried, as happens where it takes a quantifier to tell them apart");
      }
    }
    return Terms.apply(Op.AND, against.minimalCore(literals));
  }
}
