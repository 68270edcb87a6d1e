package org.concordsmt.core.reasoning.service;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Streams;
import java.time.Duration;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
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
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.solving.registry.Backends;
import org.concordsmt.spi.Request;
import org.jspecify.annotations.Nullable;

/**
 * What every service is: a record of a prover and a time limit for each call. A service does its
 * work inside {@link #run}, or for a lazy stream inside {@link #stream}, which start the clock.
 */
public interface TimedService {
  ServiceProver prover();

  /** Returns the limit on each call; if empty, that of the prover's options holds. */
  Optional<Duration> limit();

  static Optional<Duration> limitOf(Duration time) {
    if (time.isNegative()) {
      throw new InvalidArgumentException("a time limit cannot be negative, but is " + time);
    }
    return Optional.of(time);
  }

  static int depthOf(int depth) {
    if (depth < 0) {
      throw new InvalidArgumentException("a depth cannot be negative, but is " + depth);
    }
    return depth;
  }

  default <R> R run(Supplier<R> work) {
    return prover().run(limit(), work);
  }

  /** As {@link #run}, on a scratch prover that is opened and closed within the call. */
  default <R> R runOn(Supplier<ScratchProver> opening, Function<ScratchProver, R> work) {
    return run(
        () -> {
          try (ScratchProver scratch = opening.get()) {
            return work.apply(scratch);
          }
        });
  }

  /** Returns half the limit, for a first step that must leave time for a second. */
  default Optional<Duration> halfLimit() {
    return limit().or(prover().options()::timeLimit).map(whole -> whole.dividedBy(2));
  }

  /** Opens a scratch prover that holds these formulas alone. */
  default ScratchProver scratch(Term... formulas) {
    return new ScratchProver(prover().scratch()).with(List.of(formulas));
  }

  /** Opens a scratch prover that holds the prover's assertions. */
  default ScratchProver copy() {
    return new ScratchProver(prover().copy());
  }

  /** Tells whether the formulas are satisfiable together, whatever the prover's own assertions. */
  default boolean areSat(Term... formulas) {
    try (ScratchProver scratch = scratch(formulas)) {
      return scratch.isSat(List.of());
    }
  }

  /** Refuses a service that the solver lacks, and names the solvers that have it. */
  default void require(Service service) {
    if (!prover().hasNative(service)) {
      String name = service.name().toLowerCase(Locale.ROOT).replace('_', ' ');
      throw Backends.withAlternatives(
          new UnsupportedFeatureException(prover().solverName() + " does not support " + name),
          other -> other.support(service) == Support.NATIVE);
    }
  }

  /** Returns the last result, which must have the {@code needed} verdict if one is given. */
  default CheckResult lastResult(String wanted, Optional<Verdict> needed) {
    Optional<CheckResult> last = prover().lastResult();
    if (last.isPresent() && needed.stream().allMatch(last.get().verdict()::equals)) {
      return last.get();
    }
    String verdict = needed.map(word -> " that answered " + word).orElse("");
    String found =
        last.map(result -> "the last one answered " + result)
            .orElse("there has been none since the assertions last changed");
    throw new SolverStateException(wanted + " needs a check" + verdict + ", but " + found);
  }

  /** Asks a solver of its own that holds the assertions and then {@code more}; it must answer. */
  default <R> R askCopy(List<? extends BooleanFormula> more, Request<R> request) {
    try (ScratchProver copy = copy().with(Term.listOf(more))) {
      return copy.prover().ask(request).orElseThrow(this::gaveUp);
    }
  }

  default UnknownResultException gaveUp() {
    return ScratchProver.giveUp(prover().solverName() + " gave up");
  }

  /**
   * Returns the elements that {@code next} gives, each found in a call of its own when it is
   * needed. The scratch prover is closed when the stream ends, fails or is closed.
   */
  default <T> Stream<T> stream(ScratchProver scratch, Supplier<Optional<T>> next) {
    Iterator<T> elements =
        new AbstractIterator<>() {
          @Override
          protected @Nullable T computeNext() {
            Optional<T> element = Optional.empty();
            try {
              element = run(next);
            } finally {
              if (element.isEmpty()) {
                scratch.close();
              }
            }
            return element.isPresent() ? element.get() : endOfData();
          }
        };
    return Streams.stream(elements).onClose(scratch::close);
  }

  /** Streams the different answers of a solver, which is told how many to skip. */
  default <T> Stream<T> distinctAnswers(ScratchProver scratch, IntFunction<Optional<T>> answer) {
    Set<T> seen = new HashSet<>();
    AtomicInteger skip = new AtomicInteger();
    return stream(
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
