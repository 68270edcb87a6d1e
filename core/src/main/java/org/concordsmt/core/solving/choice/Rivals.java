package org.concordsmt.core.solving.choice;

import com.google.common.collect.Comparators;
import com.google.common.math.LongMath;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.CrossCheckException;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.core.solving.check.Counters;
import org.concordsmt.core.solving.check.Counters.Counter;
import org.concordsmt.core.solving.check.Deadline;
import org.concordsmt.core.solving.check.Query;
import org.concordsmt.core.solving.engine.Answer;
import org.concordsmt.core.solving.engine.SingleEngine;
import org.concordsmt.core.solving.session.Threads;
import org.jspecify.annotations.Nullable;

/**
 * The searches that join one hard check, on the cores that are free. They take turns in rounds,
 * each with longer turns and new seeds. All decisions fall on the caller's thread, while it waits
 * for the leader.
 */
final class Rivals {
  /** A check that takes longer is hard. Before that, a rival would hardly have started. */
  private static final Duration EASY = Duration.ofMillis(150);

  private static final Duration FIRST_TURN = Duration.ofSeconds(1);
  private static final int GROWTH = 3;
  private static final int LAST_GROWING_ROUND = 12;

  /** Keeps the seeds of rivals apart from that of a second opinion. */
  private static final long SEED_STEP = 100;

  /** A rival's definite answer, and how long it took. */
  record Winner(SingleEngine engine, Answer answer, Duration time) {}

  /**
   * @param model the solver of which the engine is a copy, or null for the winner of an earlier
   *     check
   */
  private record Turn(
      @Nullable SingleEngine model,
      SingleEngine engine,
      Deadline deadline,
      CompletableFuture<Winner> end) {}

  private final Query query;
  private final Deadline deadline;
  private final Deadline ofTheLeader;
  private final Supplier<List<SingleEngine>> candidates;
  private final Counters counters;
  private final int cores;
  private final long start = System.nanoTime();
  private final List<Turn> running = new ArrayList<>();
  private final Deque<SingleEngine> waiting = new ArrayDeque<>();
  private @Nullable Winner returning;
  private @Nullable List<SingleEngine> field;
  private int round = -1;
  private @Nullable Winner winner;
  private @Nullable RuntimeException finding;

  /**
   * Starts the clock, and nothing else.
   *
   * @param candidates gives the solvers in the order in which they join, the leader's own last
   * @param returning the winner of the last hard check, which goes first
   */
  Rivals(
      Query query,
      Deadline deadline,
      Supplier<List<SingleEngine>> candidates,
      @Nullable Winner returning,
      Counters counters,
      int cores) {
    this.query = query;
    this.deadline = deadline;
    this.ofTheLeader = deadline.until(this::hasWinner);
    this.candidates = candidates;
    this.returning = returning;
    this.counters = counters;
    this.cores = cores;
  }

  /** Returns the deadline that ends when a rival has won. Looking at it starts the rivals. */
  Deadline deadlineOfTheLeader() {
    return ofTheLeader;
  }

  boolean haveJoined() {
    return field != null;
  }

  private boolean hasWinner() {
    if (System.nanoTime() - start < EASY.toNanos()) {
      return false;
    }
    for (Turn turn : List.copyOf(running)) {
      if (turn.end().isDone()) {
        settle(turn);
      }
    }
    boolean decided = winner != null || finding != null;
    if (!decided && running.size() + 1 < cores && Threads.workingSolvers() < cores) {
      join();
    }
    return decided;
  }

  private void join() {
    List<SingleEngine> solvers = field == null ? new ArrayList<>(candidates.get()) : field;
    field = solvers;
    if (returning != null) {
      begin(
          null,
          returning.engine(),
          Comparators.max(FIRST_TURN, returning.time().multipliedBy(GROWTH)));
      returning = null;
      return;
    }
    if (waiting.isEmpty()) {
      waiting.addAll(solvers);
      round++;
    }
    SingleEngine next = waiting.poll();
    if (next != null && solvers.contains(next)) {
      // The leader is already searching with the first seed.
      long seed = SEED_STEP * (waiting.isEmpty() ? round + 1 : round);
      begin(
          next,
          next.rival(seed),
          FIRST_TURN.multipliedBy(LongMath.pow(GROWTH, Math.min(round, LAST_GROWING_ROUND))));
    }
  }

  private void begin(@Nullable SingleEngine model, SingleEngine engine, Duration length) {
    Deadline share = deadline.detached();
    long begun = System.nanoTime();
    // A search that is cancelled frees its core sooner than one that times out.
    Deadline turn = share.until(() -> System.nanoTime() - begun > length.toNanos());
    running.add(
        new Turn(
            model,
            engine,
            turn,
            CompletableFuture.supplyAsync(
                () ->
                    new Winner(
                        engine,
                        engine.check(query, turn),
                        Duration.ofNanos(System.nanoTime() - begun)),
                Threads.HELPERS)));
    counters.count(Counter.RIVALS_STARTED);
  }

  /**
   * Waits for the outcome of a turn. A solver that refuses, fails or gives up gets no other turn.
   */
  private void settle(Turn turn) {
    running.remove(turn);
    boolean hopeless = true;
    try {
      Winner ended = turn.end().join();
      CheckResult result = ended.answer().result();
      if (!result.isUnknown() && winner == null) {
        winner = ended;
        return;
      } else if (!result.isUnknown()) {
        CrossCheckEngine.requireAgreement(
            List.of(Objects.requireNonNull(winner).answer(), ended.answer()), query);
      }
      hopeless =
          result.isUnknown()
              && result.reason() != UnknownReason.INTERRUPTED
              && result.reason() != UnknownReason.RESOURCE_LIMIT;
    } catch (CrossCheckException disagreement) {
      finding = disagreement;
    } catch (CompletionException failed) {
      if (failed.getCause() instanceof SolverException failure
          && !(failure instanceof CrossCheckException)) {
        note(turn.engine(), failure, counters);
      } else {
        finding = failed.getCause() instanceof RuntimeException unchecked ? unchecked : failed;
      }
    }
    turn.engine().close(false);
    if (hopeless && field != null) {
      field.remove(turn.model());
    }
  }

  /** Records a failure that costs no answer, since another solver goes on. */
  static void note(SingleEngine solver, SolverException failure, Counters counters) {
    if (!(failure instanceof UnsupportedFeatureException)) {
      counters.count(Counter.NATIVE_FAILURES);
      System.getLogger("org.concordsmt")
          .log(
              Level.WARNING,
              () -> solver.name() + " leaves the portfolio: " + failure.getMessage());
    }
  }

  /** Stops and frees all rivals but the winner, which it returns unless there is a finding. */
  Optional<Winner> stop() {
    running.forEach(turn -> turn.deadline().cancel());
    List.copyOf(running).forEach(this::settle);
    if (finding != null && winner != null) {
      winner.engine().close(false);
      winner = null;
    }
    return Optional.ofNullable(winner);
  }

  /**
   * Throws what a rival has found wrong: a disagreement, an invalid model, or a fault of Concord's.
   */
  void throwFinding() {
    if (finding != null) {
      throw finding;
    }
  }
}
