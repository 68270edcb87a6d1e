package org.concordsmt.process.isolated;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.CheckOptions;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Formula;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Tactic;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.process.child.Background;
import org.concordsmt.process.isolated.Protocol.Call;
import org.concordsmt.process.wire.Codec;
import org.concordsmt.spi.Backend;
import org.concordsmt.spi.Request;
import org.concordsmt.spi.Session;
import org.concordsmt.spi.SessionSettings;
import org.jspecify.annotations.Nullable;

/** The worker's side of a session: carries out calls on the real solver. */
final class ServedSession {
  private static final Duration INTERRUPT_PERIOD = Duration.ofMillis(5);

  private final Backend backend;
  private final long number;
  private final Codec codec = new Codec();
  private volatile @Nullable Session session;
  private volatile boolean interrupted;
  private boolean busy;

  ServedSession(Backend backend, long number) {
    this.backend = backend;
    this.number = number;
  }

  long number() {
    return number;
  }

  /** Carries out a batch of calls, and returns the result of the last. */
  byte[] serve(byte[] calls) {
    setBusy(true);
    try {
      Object result = true;
      for (Object call : (List<?>) codec.decode(calls)) {
        if (interrupted) {
          throw new UnknownResultException(CheckResult.unknown(UnknownReason.INTERRUPTED, ""));
        }
        result = perform((List<?>) call);
      }
      return codec.encode(result);
    } finally {
      setBusy(false);
    }
  }

  private Object perform(List<?> call) {
    return switch (Call.valueOf((String) call.get(0))) {
      case OPEN -> done(() -> session = backend.open((SessionSettings) call.get(1)));
      case PUSH -> done(() -> session().push());
      case POP -> done(() -> session().pop());
      case ADD -> done(() -> session().add((BooleanFormula) call.get(1)));
      case CHECK ->
          session()
              .check(
                  Codec.listOf(BooleanFormula.class, call.get(1)),
                  ((Optional<?>) call.get(2)).map(Duration.class::cast));
      case STEERED_CHECK ->
          session().check(Codec.listOf(BooleanFormula.class, call.get(1)), options(call));
      case HAS_CANDIDATE_MODEL -> session().hasCandidateModel();
      case REOPEN_WITH -> session().reopenWith();
      case CAN_CONTINUE -> session().canContinue();
      case FAILED_ASSUMPTIONS -> session().failedAssumptions();
      case VALUES -> session().values(Codec.listOf(Formula.class, call.get(1)));
      case UNIVERSE -> session().universe((Sort<?>) call.get(1));
      case HEAP -> session().heap();
      case ASK -> session().ask((Request<?>) call.get(1));
    };
  }

  private static CheckOptions options(List<?> call) {
    CheckOptions options = CheckOptions.defaults();
    options =
        ((Optional<?>) call.get(2))
            .map(Duration.class::cast)
            .map(options::withTimeLimit)
            .orElse(options);
    options =
        ((Optional<?>) call.get(4))
            .map(Tactic.class::cast)
            .map(options::withTactic)
            .orElse(options);
    OptionalLong limit = (OptionalLong) call.get(3);
    return limit.isPresent() ? options.withResourceLimit(limit.getAsLong()) : options;
  }

  private static Object done(Runnable action) {
    action.run();
    return true;
  }

  private Session session() {
    return Objects.requireNonNull(session, "no session is open");
  }

  private synchronized void setBusy(boolean value) {
    busy = value;
  }

  /** Stops the running call and refuses later ones. This comes from another thread. */
  void interrupt() {
    interrupted = true;
    Background.run(
        () -> {
          while (interruptIfBusy()) {
            Uninterruptibles.sleepUninterruptibly(INTERRUPT_PERIOD);
          }
        });
  }

  private synchronized boolean interruptIfBusy() {
    Session running = session;
    if (busy && running != null) {
      running.interrupt();
    }
    return busy;
  }

  void close() {
    Session open = session;
    if (open != null) {
      open.close();
    }
  }
}
