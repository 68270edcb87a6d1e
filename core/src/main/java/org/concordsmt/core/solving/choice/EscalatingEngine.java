package org.concordsmt.core.solving.choice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.concordsmt.api.CrossCheckException;
import org.concordsmt.api.SolverException;
import org.concordsmt.core.solving.check.Counters;
import org.concordsmt.core.solving.check.Counters.Counter;
import org.concordsmt.core.solving.check.Deadline;
import org.concordsmt.core.solving.check.Query;
import org.concordsmt.core.solving.engine.Answer;
import org.concordsmt.core.solving.engine.Engine;
import org.concordsmt.core.solving.engine.SingleEngine;
import org.jspecify.annotations.Nullable;

/**
 * The portfolio without named members. It asks one engine, at first {@code auto}, and lets {@link
 * Rivals} join once a check proves hard. A rival that wins twice running leads from then on.
 */
final class EscalatingEngine extends CompoundEngine {
  private final AutoEngine<SingleEngine> auto;
  private final Counters counters;
  private final int cores;

  /** The rival that leads in place of {@code auto}. */
  private @Nullable SingleEngine champion;

  /**
   * The rival that won the last hard check. It keeps its session, for its model and the next one.
   */
  private Rivals.@Nullable Winner challenger;

  EscalatingEngine(AutoEngine<SingleEngine> auto, Counters counters, int cores) {
    this.auto = auto;
    this.counters = counters;
    this.cores = cores;
  }

  @Override
  List<Engine> ranked(Query query) {
    return List.of(auto);
  }

  @Override
  public Answer check(Query query, Deadline deadline) {
    if (champion != null && champion.solversFor(query).isEmpty()) {
      crown(null);
    }
    Rivals rivals =
        new Rivals(query, deadline, () -> candidates(query), challenger, counters, cores);
    Answer led;
    try {
      led = lead(query, rivals.deadlineOfTheLeader());
    } catch (RuntimeException | Error failure) {
      rivals.stop().ifPresent(winner -> winner.engine().close(false));
      throw failure;
    }
    Optional<Rivals.Winner> won = rivals.stop();
    if (won.isEmpty()) {
      if (rivals.haveJoined()) {
        challenge(null);
      }
      rivals.throwFinding();
      return led;
    }
    Rivals.Winner winner = won.get();
    boolean again = challenger != null && challenger.engine().name().equals(winner.engine().name());
    challenge(winner);
    if (again) {
      challenger = null;
      crown(winner.engine());
    }
    counters.count(Counter.RIVAL_WINS);
    if (!led.result().isUnknown()) {
      CrossCheckEngine.requireAgreement(List.of(led, winner.answer()), query);
    }
    return winner.answer();
  }

  /**
   * A champion that fails or gives up hands the lead back, since {@code auto} knows whom to ask
   * next.
   */
  private Answer lead(Query query, Deadline deadline) {
    if (champion != null) {
      try {
        Answer answer = champion.check(query, deadline);
        if (!answer.result().isUnknown() || deadline.stop().isPresent()) {
          return answer;
        }
      } catch (CrossCheckException finding) {
        throw finding;
      } catch (SolverException failure) {
        Rivals.note(champion, failure, counters);
      }
      crown(null);
    }
    return auto.check(query, deadline);
  }

  /** Returns the solvers in the order in which they join: the leader's own comes last. */
  private List<SingleEngine> candidates(Query query) {
    List<SingleEngine> all = new ArrayList<>(auto.ranked(query));
    SingleEngine leader = champion == null ? auto.asked() : champion;
    all.sort(Comparator.comparing(solver -> leader != null && solver.name().equals(leader.name())));
    return all;
  }

  private void crown(@Nullable SingleEngine next) {
    if (champion != null) {
      champion.close(false);
    }
    champion = next;
  }

  private void challenge(Rivals.@Nullable Winner next) {
    if (challenger != null && (next == null || challenger.engine() != next.engine())) {
      challenger.engine().close(false);
    }
    challenger = next;
  }

  /** Frees the sessions of former rivals. */
  void close() {
    crown(null);
    challenge(null);
  }
}
