package org.concordsmt.core.solving.choice;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.Predicate;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.CrossCheckException;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.core.solving.check.Deadline;
import org.concordsmt.core.solving.check.Query;
import org.concordsmt.core.solving.engine.Answer;
import org.concordsmt.core.solving.engine.Engine;
import org.concordsmt.core.solving.session.Threads;

/** One query, put to several engines at once. */
final class Race {
  private final List<Answer> answers = new ArrayList<>();
  private final List<Throwable> failures = new ArrayList<>();

  private Race() {}

  /**
   * Runs until all have ended, an answer is {@code decisive}, or the deadline ends; stops the rest.
   */
  static Race run(
      List<Engine> runners,
      Function<Engine, Query> queries,
      Deadline deadline,
      Predicate<Answer> decisive) {
    AtomicReferenceArray<Object> outcomes = new AtomicReferenceArray<>(runners.size());
    CountDownLatch running = new CountDownLatch(runners.size());
    Deadline decided = deadline.within(Optional.empty());
    Thread caller = Thread.currentThread();
    List<Deadline> shares = new ArrayList<>();
    for (Engine runner : runners) {
      int lane = shares.size();
      Deadline share = deadline.detached();
      shares.add(share);
      Threads.HELPERS.execute(
          () -> {
            try {
              Answer answer = runner.check(queries.apply(runner), share);
              outcomes.set(lane, answer);
              if (decisive.test(answer)) {
                decided.cancel();
              }
            } catch (Throwable e) {
              outcomes.set(lane, e);
              if (e instanceof CrossCheckException) {
                decided.cancel();
              }
            } finally {
              running.countDown();
              LockSupport.unpark(caller);
            }
          });
    }
    try {
      while (running.getCount() > 0 && decided.stop().isEmpty()) {
        decided.pause();
      }
    } finally {
      // A member returns at once, whatever its solver does. One that only times out keeps its
      // session.
      if (decided.isCancelled() || !deadline.isOverdueBy(Duration.ZERO)) {
        shares.forEach(Deadline::cancel);
      }
      Uninterruptibles.awaitUninterruptibly(running);
    }
    Race race = new Race();
    for (int i = 0; i < outcomes.length(); i++) {
      if (outcomes.get(i) instanceof Answer answer) {
        race.answers.add(answer);
      } else {
        race.failures.add((Throwable) outcomes.get(i));
      }
    }
    race.throwIf(
        failure -> failure instanceof CrossCheckException || !(failure instanceof SolverException));
    return race;
  }

  /** Returns the {@code sat} and {@code unsat} answers, in the order of the runners. */
  List<Answer> definite() {
    return answers.stream().filter(answer -> !answer.result().isUnknown()).toList();
  }

  /** Throws the first failure of this kind, if there is one. */
  void throwIf(Predicate<Throwable> serious) {
    for (Throwable failure : failures) {
      if (serious.test(failure)) {
        Throwables.throwIfUnchecked(failure);
        throw new SolverException("a solver failed: " + failure, failure);
      }
    }
  }

  /** Returns the outcome when there is no definite answer. */
  Answer undecided(Deadline deadline) {
    Optional<CheckResult> stop = deadline.stop();
    if (stop.isPresent()) {
      return Answer.of(stop.get());
    }
    throwIf(failure -> !(failure instanceof UnsupportedFeatureException));
    throwIf(failure -> answers.isEmpty());
    return answers.get(0);
  }
}
