package org.concordsmt.z3;

import com.google.common.collect.Iterables;
import com.google.common.primitives.Longs;
import com.microsoft.z3.Native;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.concordsmt.api.Formula;
import org.concordsmt.api.Service;
import org.concordsmt.api.SortMismatchException;
import org.concordsmt.api.Tactic;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.spi.Request;
import org.concordsmt.spi.Requests;

/** Z3's own quantifier elimination and simplifier, and the way to its other services. */
final class Z3Services {
  /** What {@link #answer} takes. */
  static final Service[] SERVICES = {
    Service.OPTIMIZATION,
    Service.QUANTIFIER_ELIMINATION,
    Service.SIMPLIFICATION,
    Service.PROOFS,
    Service.STATISTICS,
    Service.OPTIONS,
    Service.TACTICS,
    Service.HORN_CLAUSES,
    Service.USER_PROPAGATORS
  };

  private static final String[] ELIMINATION = {"qe-light", "qe", "simplify"};

  private final Z3Session session;
  private final long z3;

  Z3Services(Z3Session session) {
    this.session = session;
    this.z3 = session.context;
  }

  Optional<?> answer(Request<?> request) {
    if (request instanceof Requests.Optimize optimize) {
      Requests.BestModel found =
          new Z3Optimizer(session)
              .search(
                  facts(),
                  new Requests.OptimizeWithModel(optimize, List.of(), List.of(), Optional.empty()));
      return found.bound().filter(bound -> found.finished());
    } else if (request instanceof Requests.OptimizeWithModel optimize) {
      return Optional.of(new Z3Optimizer(session).search(facts(), optimize));
    } else if (request instanceof Requests.EliminateWithin eliminate) {
      return eliminate(eliminate);
    } else if (request instanceof Requests.Eliminate eliminate) {
      List<Long> facts = List.of(session.translator.translate(eliminate.formula()));
      long result = transform(facts, ELIMINATION);
      return Optional.of(new Z3Importer(session.symbols).formula(result));
    } else if (request instanceof Requests.Simplify simplify) {
      return simplify(simplify.formula());
    } else if (request instanceof Requests.SolveHorn horn) {
      return Optional.of(session.horn.solve(horn, Long.MAX_VALUE));
    } else if (request instanceof Requests.SolveHornWithin horn) {
      return Optional.of(session.horn.solve(horn.problem(), horn.limit()));
    } else if (request instanceof Requests.SolveHornAsText horn) {
      return session.horn.solve(horn);
    } else if (request instanceof Requests.Propagate propagate) {
      return Z3Propagator.search(session, facts(), propagate);
    } else if (request instanceof Requests.RefuteHorn) {
      return session.horn.refute();
    } else if (request instanceof Requests.LastHornRefutation) {
      return session.horn.lastRefutation();
    } else if (request instanceof Requests.ApplyTactic apply) {
      try (Z3Tactics tactics = new Z3Tactics(z3)) {
        return Optional.of(
            tactics.apply(apply.tactic(), facts()).stream()
                .map(goal -> tactics.read(goal, session.symbols))
                .toList());
      }
    }
    return switch (request.service()) {
      case PROOFS -> Z3Proofs.answer(session, request);
      case STATISTICS -> Optional.of(Z3Descriptions.statistics(z3, session.searcher().handle));
      case OPTIONS -> Optional.of(Z3Descriptions.options(z3, session.settings));
      default -> throw new UnsupportedFeatureException("z3 does not have " + request.service());
    };
  }

  private Iterable<Long> facts() {
    return Iterables.concat(session.assertions(), session.symbols.axioms());
  }

  /** Only a solver obeys a resource limit. One whose tactic decides nothing keeps the last goal. */
  private Optional<Formula> eliminate(Requests.EliminateWithin request) {
    Z3Solver solver;
    try (Z3Tactics tactics = new Z3Tactics(z3)) {
      solver = new Z3Solver(z3, session.settings, tactics.build(chain(ELIMINATION)));
    }
    try {
      Native.solverAssert(
          z3, solver.handle, session.translator.translate(request.problem().formula()));
      solver.limitResources(OptionalLong.of(request.limit()));
      long before = Z3Descriptions.resourcesUsed(z3, solver.handle);
      int verdict = solver.check(new long[0]);
      if (verdict != 0) {
        return Optional.of(Z3Importer.FORMULAS.getBooleanFormulaManager().makeBoolean(verdict > 0));
      }
      if (solver.isExhaustedBy(Z3Descriptions.resourcesUsed(z3, solver.handle) - before)) {
        return Optional.empty();
      }
      long[] goal =
          Longs.toArray(session.symbols.elements(Native.solverGetAssertions(z3, solver.handle)));
      return Optional.of(
          new Z3Importer(session.symbols).formula(Native.mkAnd(z3, goal.length, goal)));
    } finally {
      solver.close();
    }
  }

  private Optional<Formula> simplify(Formula formula) {
    long term = session.translator.translate(formula);
    List<Long> facts = session.assertions();
    long result = Native.simplify(z3, facts.isEmpty() ? term : propagate(facts, term));
    try {
      return Optional.of(new Z3Importer(session.symbols).formula(result))
          .filter(simpler -> simpler.sort().equals(formula.sort()));
    } catch (UnsupportedFeatureException | SortMismatchException unreadable) {
      // The result has a private operator, or treats a set as the array that it is to Z3.
      return Optional.empty();
    }
  }

  /** Tactics work on facts alone, so the term goes through them inside a predicate of its own. */
  private long propagate(List<Long> facts, long term) {
    long marker =
        Native.mkFreshFuncDecl(
            z3, "marker", 1, new long[] {Native.getSort(z3, term)}, Native.mkBoolSort(z3));
    List<Long> marked = List.of(Native.mkApp(z3, marker, 1, new long[] {term}));
    long result =
        transform(Iterables.concat(facts, marked), "simplify", "propagate-values", "solve-eqs");
    for (long conjunct : new Z3Importer(session.symbols).operands(result)) {
      if (Native.isApp(z3, conjunct) && Native.getAppDecl(z3, conjunct) == marker) {
        return Native.getAppArg(z3, conjunct, 0);
      }
    }
    return term;
  }

  private long transform(Iterable<Long> facts, String... names) {
    return Z3Tactics.transform(z3, chain(names), facts);
  }

  private static Tactic chain(String... names) {
    return Arrays.stream(names).map(Tactic::named).reduce(Tactic::andThen).orElseThrow();
  }
}
