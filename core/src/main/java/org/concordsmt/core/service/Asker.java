package org.concordsmt.core.service;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Service;
import org.concordsmt.api.SolverStateException;
import org.concordsmt.api.Support;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.api.Verdict;
import org.concordsmt.core.engine.Backends;
import org.concordsmt.spi.Request;

/** What the services that rest on a solver's own procedures have in common. */
record Asker(ServiceProver prover, Optional<Duration> limit) {
  Asker(ServiceProver prover) {
    this(prover, Optional.empty());
  }

  Asker within(Duration time) {
    return new Asker(prover, Optional.of(notNegative(time)));
  }

  static Duration notNegative(Duration time) {
    if (time.isNegative()) {
      throw new InvalidArgumentException("a time limit cannot be negative, but is " + time);
    }
    return time;
  }

  <R> R run(Supplier<R> work) {
    return prover.run(limit, work);
  }

  /** Refuses a service that the solver lacks, and names the solvers that have it. */
  void require(Service service) {
    if (!prover.hasNative(service)) {
      String name = service.name().toLowerCase(Locale.ROOT).replace('_', ' ');
      throw Backends.withAlternatives(
          new UnsupportedFeatureException(prover.solverName() + " does not support " + name),
          other -> other.support(service) == Support.NATIVE);
    }
  }

  /** Returns the last result, which must have the {@code needed} verdict if one is given. */
  CheckResult lastResult(String wanted, Optional<Verdict> needed) {
    Optional<CheckResult> last = prover.lastResult();
    return last.filter(result -> needed.orElse(result.verdict()) == result.verdict())
        .orElseThrow(
            () ->
                new SolverStateException(
                    wanted
                        + " needs a check"
                        + needed.map(verdict -> " that answered " + verdict).orElse("")
                        + ", but "
                        + last.map(result -> "the last one answered " + result)
                            .orElse("there has been none since the assertions last changed")));
  }

  /** Asks a solver of its own that holds the assertions and then {@code more}; it must answer. */
  <R> R askCopy(List<? extends BooleanFormula> more, Request<R> request) {
    try (ServiceProver copy = prover.copy()) {
      more.forEach(copy::addConstraint);
      return copy.ask(request).orElseThrow(this::gaveUp);
    }
  }

  UnknownResultException gaveUp() {
    return Checks.giveUp(prover.solverName() + " gave up");
  }

  /**
   * Returns the different answers to a question, each found in a call of its own when it is needed.
   *
   * @param scratch the prover that the question uses, which is closed when the stream ends or is
   *     closed
   * @param answer gives the answer after so many others, or empty at the end
   */
  <T> Stream<T> series(ServiceProver scratch, IntFunction<Optional<T>> answer) {
    Set<T> seen = new HashSet<>();
    AtomicInteger skip = new AtomicInteger();
    return Searches.stream(
        prover,
        limit,
        scratch,
        () -> {
          Optional<T> next;
          do {
            next = answer.apply(skip.getAndIncrement());
          } while (next.isPresent() && !seen.add(next.get()));
          return next;
        });
  }
}
