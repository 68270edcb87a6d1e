package org.concordsmt.z3;

import com.google.common.collect.Iterables;
import com.microsoft.z3.Native;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.concordsmt.api.BitvectorValue;
import org.concordsmt.api.Formula;
import org.concordsmt.api.IntegerValue;
import org.concordsmt.api.Rational;
import org.concordsmt.api.Service;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortMismatchException;
import org.concordsmt.api.Tactic;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.api.Value;
import org.concordsmt.spi.Request;
import org.concordsmt.spi.Requests;

/** Z3's own optimiser, quantifier elimination and simplifier, and the way to its other services. */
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

  private final Z3Session session;
  private final long z3;

  Z3Services(Z3Session session) {
    this.session = session;
    this.z3 = session.context;
  }

  Optional<?> answer(Request<?> request) {
    if (request instanceof Requests.Optimize optimize) {
      return optimize(optimize);
    } else if (request instanceof Requests.Eliminate eliminate) {
      List<Long> facts = List.of(session.translator.translate(eliminate.formula()));
      long result = transform(facts, "qe-light", "qe", "simplify");
      return Optional.of(new Z3Importer(session.symbols).formula(result));
    } else if (request instanceof Requests.Simplify simplify) {
      return simplify(simplify.formula());
    } else if (request instanceof Requests.SolveHorn horn) {
      return Optional.of(Z3Horn.solve(session, horn, Long.MAX_VALUE));
    } else if (request instanceof Requests.SolveHornWithin horn) {
      return Optional.of(Z3Horn.solve(session, horn.problem(), horn.limit()));
    } else if (request instanceof Requests.Propagate propagate) {
      return Z3Propagator.search(session, facts(), propagate);
    } else if (request instanceof Requests.RefuteHorn) {
      return Z3Horn.refute(session);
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

  private Optional<Requests.Bound> optimize(Requests.Optimize request) {
    long objective = session.translator.translate(request.objective());
    long optimizer = Native.mkOptimize(z3);
    Native.optimizeIncRef(z3, optimizer);
    try {
      Z3Options.applyToOptimizer(z3, optimizer);
      facts().forEach(fact -> Native.optimizeAssert(z3, optimizer, fact));
      int index =
          request.maximize()
              ? Native.optimizeMaximize(z3, optimizer, objective)
              : Native.optimizeMinimize(z3, optimizer, objective);
      if (Native.optimizeCheck(z3, optimizer, 0, new long[0]) <= 0) {
        return Optional.empty();
      }
      // The bound is a sum of three parts: a multiple of infinity, a number, a multiple of epsilon.
      long bound =
          request.maximize()
              ? Native.optimizeGetUpperAsVector(z3, optimizer, index)
              : Native.optimizeGetLowerAsVector(z3, optimizer, index);
      List<Rational> parts = session.symbols.elements(bound).stream().map(this::fraction).toList();
      if (parts.get(0).signum() != 0) {
        return Optional.of(new Requests.Bound(Optional.empty(), false));
      }
      Sort<?> sort = request.objective().sort();
      Value value =
          switch (sort.kind()) {
            case INTEGER -> new IntegerValue(parts.get(1).floor());
            case BITVECTOR -> BitvectorValue.wrapping(sort.width(), parts.get(1).floor());
            default -> parts.get(1);
          };
      return Optional.of(
          new Requests.Bound(
              Optional.of(Z3Importer.FORMULAS.makeValue(value)), parts.get(2).signum() == 0));
    } finally {
      Native.optimizeDecRef(z3, optimizer);
    }
  }

  private Rational fraction(long numeral) {
    String text = Native.getNumeralString(z3, numeral);
    int slash = text.indexOf('/');
    return slash < 0
        ? Rational.of(new BigInteger(text))
        : new Rational(
            new BigInteger(text.substring(0, slash)), new BigInteger(text.substring(slash + 1)));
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
    Tactic chain = Arrays.stream(names).map(Tactic::named).reduce(Tactic::andThen).orElseThrow();
    return Z3Tactics.transform(z3, chain, facts);
  }
}
