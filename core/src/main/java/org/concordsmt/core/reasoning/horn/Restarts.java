package org.concordsmt.core.reasoning.horn;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CountDownLatch;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.concordsmt.api.CrossCheckException;
import org.concordsmt.api.HornResult;
import org.concordsmt.api.Service;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.core.reasoning.service.ScratchProver;
import org.concordsmt.core.reasoning.service.ServiceProver;
import org.concordsmt.core.solving.session.Threads;

/**
 * Whether a Horn engine finds its way is partly luck. While the first search runs on undisturbed,
 * others are tried on a second core. They run in workers, since a crash is a matter of luck too.
 */
final class Restarts {
  private static final Duration HEAD_START = Duration.ofSeconds(1);
  private static final Duration PAUSE = Duration.ofMillis(100);

  private static final long MILLIS = 2500;
  private static final double GROWTH = 0.8;

  private Restarts() {}

  /**
   * Returns the result of the first search, or of a restart that has one sooner.
   *
   * @param restart makes the try of some number, from one, on a prover that it is given
   */
  static HornResult race(
      ServiceProver prover,
      Supplier<HornResult> first,
      BiFunction<ServiceProver, Integer, Optional<HornResult>> restart) {
    CountDownLatch ended = new CountDownLatch(1);
    CompletableFuture<HornResult> other = new CompletableFuture<>();
    try (ServiceProver home = prover.scratch()) {
      Threads.HELPERS.execute(
          () -> {
            try {
              // The pause also holds back an engine that gives up at once.
              for (int number = 1;
                  !other.isDone()
                      && !Uninterruptibles.awaitUninterruptibly(
                          ended, number == 1 ? HEAD_START : PAUSE);
                  number++) {
                attempt(home, number, ended, restart).ifPresent(other::complete);
              }
            } catch (RuntimeException | Error e) {
              other.completeExceptionally(e);
            }
          });
      try {
        return prover.runUntil(other::isDone, Optional.empty(), first);
      } catch (UnknownResultException stopped) {
        ScratchProver.requireTime(prover);
        if (!other.isDone()) {
          throw stopped;
        }
        return other.join();
      } finally {
        ended.countDown();
      }
    } catch (CompletionException failed) {
      Throwables.throwIfUnchecked(Objects.requireNonNull(failed.getCause()));
      throw failed;
    }
  }

  private static Optional<HornResult> attempt(
      ServiceProver home,
      int number,
      CountDownLatch ended,
      BiFunction<ServiceProver, Integer, Optional<HornResult>> restart) {
    Duration time = Duration.ofMillis((long) (MILLIS * Math.pow(number, GROWTH)));
    try (ServiceProver rival = home.rival(number)) {
      return rival.runUntil(
          () -> ended.getCount() == 0, Optional.of(time), () -> restart.apply(rival, number));
    } catch (UnknownResultException unlucky) {
      return Optional.empty();
    } catch (CrossCheckException disagreement) {
      throw disagreement;
    } catch (SolverException failure) {
      if (ended.getCount() > 0) {
        home.noteFailure(Service.HORN_CLAUSES, failure);
      }
      return Optional.empty();
    }
  }
}
