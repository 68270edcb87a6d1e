package org.concordsmt.z3;

import com.microsoft.z3.Native;
import com.microsoft.z3.Z3Exception;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.concordsmt.api.BitvectorValue;
import org.concordsmt.api.Formula;
import org.concordsmt.api.IntegerValue;
import org.concordsmt.api.Rational;
import org.concordsmt.api.SoftConstraint;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Value;
import org.concordsmt.spi.Requests;

/** One run of Z3's own optimiser, which keeps its best model when it is stopped. */
final class Z3Optimizer {
  private final Z3Session session;
  private final long z3;
  private final long optimizer;

  Z3Optimizer(Z3Session session) {
    this.session = session;
    this.z3 = session.context;
    this.optimizer = Native.mkOptimize(z3);
    Native.optimizeIncRef(z3, optimizer);
  }

  /** Searches, and frees the optimiser. */
  Requests.BestModel search(Iterable<Long> facts, Requests.OptimizeWithModel request) {
    try {
      Z3Options.applyToOptimizer(z3, optimizer, request.searchTime());
      facts.forEach(fact -> Native.optimizeAssert(z3, optimizer, fact));
      int index = state(request);
      int verdict = check();
      if (verdict < 0) {
        return new Requests.BestModel(List.of(), Optional.empty(), true);
      }
      return session.uninterrupted(
          () ->
              new Requests.BestModel(
                  values(request.symbols()),
                  // Only the search over soft constraints proves a bound before it ends.
                  verdict > 0 || !request.soft().isEmpty()
                      ? bound(request.problem(), index)
                      : Optional.empty(),
                  verdict > 0));
    } finally {
      Native.optimizeDecRef(z3, optimizer);
    }
  }

  /** Hands over the objective, and returns its number. */
  private int state(Requests.OptimizeWithModel request) {
    if (request.soft().isEmpty()) {
      long objective = session.translator.translate(request.problem().objective());
      return request.problem().maximize()
          ? Native.optimizeMaximize(z3, optimizer, objective)
          : Native.optimizeMinimize(z3, optimizer, objective);
    }
    long group = Native.mkStringSymbol(z3, "soft");
    int index = 0;
    for (SoftConstraint soft : request.soft()) {
      index =
          Native.optimizeAssertSoft(
              z3,
              optimizer,
              session.translator.translate(soft.formula()),
              soft.weight().numerator().toString(),
              group);
    }
    return index;
  }

  private int check() {
    try {
      return Native.optimizeCheck(z3, optimizer, 0, new long[0]);
    } catch (Z3Exception e) {
      // A stop comes as an exception from some phases of the search.
      if (String.valueOf(e.getMessage()).matches(".*(canceled|timeout).*")) {
        return 0;
      }
      throw e;
    }
  }

  private List<Optional<Formula>> values(List<Formula> symbols) {
    Z3Model model =
        new Z3Model(
            session.symbols, Native.optimizeGetModel(z3, optimizer), (function, body) -> body);
    try {
      return model.values(symbols);
    } finally {
      model.release();
    }
  }

  private Optional<Requests.Bound> bound(Requests.Optimize problem, int index) {
    long bound;
    try {
      bound =
          problem.maximize()
              ? Native.optimizeGetUpperAsVector(z3, optimizer, index)
              : Native.optimizeGetLowerAsVector(z3, optimizer, index);
    } catch (Z3Exception stoppedBeforeItsStart) {
      return Optional.empty();
    }
    // The bound is a sum of three parts: a multiple of infinity, a number, a multiple of epsilon.
    List<Rational> parts = session.symbols.elements(bound).stream().map(this::fraction).toList();
    if (parts.get(0).signum() != 0) {
      return Optional.of(new Requests.Bound(Optional.empty(), false));
    }
    Sort<?> sort = problem.objective().sort();
    Value value =
        switch (sort.kind()) {
          case INTEGER -> new IntegerValue(parts.get(1).floor());
          case BITVECTOR -> BitvectorValue.wrapping(sort.width(), parts.get(1).floor());
          default -> parts.get(1);
        };
    return Optional.of(
        new Requests.Bound(
            Optional.of(Z3Importer.FORMULAS.makeValue(value)), parts.get(2).signum() == 0));
  }

  private Rational fraction(long numeral) {
    String text = Native.getNumeralString(z3, numeral);
    int slash = text.indexOf('/');
    return slash < 0
        ? Rational.of(new BigInteger(text))
        : new Rational(
            new BigInteger(text.substring(0, slash)), new BigInteger(text.substring(slash + 1)));
  }
}
