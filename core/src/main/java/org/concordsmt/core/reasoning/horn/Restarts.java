package org.concordsmt.core.reasoning.horn;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CountDownLatch;
import java.util.function.Supplier;
import org.concordsmt.api.CrossCheckException;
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

  private static final Duration HEAD_START = Duration.ofMillis(700);
  private static final Duration PAUSE = Duration.ofMillis(100);

  private static final long MILLIS = 2500;
  private static final double GROWTH = 0.8;

  /** Try zero is the search that the solver would make on its own, so it gets the most time. */
  private static final Duration FOR_OWN_SEED = Duration.ofSeconds(12);

  /** One try, whose seed is higher by its number. */
  interface Restart {
    Optional<Finding> run(ServiceProver home, int number, Duration searchTime);
  }

  private Restarts() {}

  /** Returns the result of the first search, or of a restart that has one sooner. */
  static Finding race(ServiceProver prover, Supplier<Finding> first, Restart restart) {
    CountDownLatch ended = new CountDownLatch(1);
    CompletableFuture<Finding> other = new CompletableFuture<>();
    try (ServiceProver home = prover.scratch()) {
      Threads.HELPERS.execute(
          () -> {
            try {
              // The pause also holds back an engine that gives up at once.
              for (int turn = 0;
                  !other.isDone()
                      && !Uninterruptibles.awaitUninterruptibly(
                          ended, turn == 0 ? HEAD_START : PAUSE);
                  turn++) {
                // A short try goes before the long one.
                attempt(home, turn < 2 ? 1 - turn : turn, ended, restart)
                    .ifPresent(other::complete);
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

  private static Optional<Finding> attempt(
      ServiceProver home, int number, CountDownLatch ended, Restart restart) {
    Duration time =
        number == 0 ? FOR_OWN_SEED : Duration.ofMillis((long) (MILLIS * Math.pow(number, GROWTH)));
    try {
      return home.runUntil(
          () -> ended.getCount() == 0, Optional.empty(), () -> restart.run(home, number, time));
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
