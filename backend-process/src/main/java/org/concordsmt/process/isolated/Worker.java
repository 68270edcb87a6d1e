package org.concordsmt.process.isolated;

import com.google.common.base.Throwables;
import com.google.common.primitives.Longs;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.SolverUnavailableException;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.core.solving.registry.Metered;
import org.concordsmt.process.child.Background;
import org.concordsmt.process.child.Child;
import org.concordsmt.process.wire.Codec;
import org.concordsmt.process.wire.Frames;
import org.jspecify.annotations.Nullable;

/** The parent's handle on a worker JVM, which serves one session at a time. */
final class Worker {
  private static final Duration START_LIMIT = Duration.ofMinutes(2);
  private static final Duration START_POLL = Duration.ofMillis(2);

  private final Launch launch;
  private final Child child;
  private final Frames frames;
  private final Object writing = new Object();
  private final FutureTask<String> greeting = new FutureTask<>(this::greet);
  private volatile @Nullable Gauge gauge;

  /** The number of sessions that have ended, which the worker counts too. */
  private final AtomicLong session = new AtomicLong();

  private Worker(Launch launch, Child child, Frames frames) {
    this.launch = launch;
    this.child = child;
    this.frames = frames;
  }

  /** Starts a worker, which loads its solver while the caller goes on. */
  static Worker start(Launch launch) {
    Worker worker = spawn(launch);
    Background.run(worker.greeting);
    return worker;
  }

  /**
   * Waits until the solver is loaded, and returns its version.
   *
   * @param checkpoint runs now and then, and may end the wait by throwing
   */
  String awaitStart(Runnable checkpoint) {
    while (true) {
      try {
        return Uninterruptibles.getUninterruptibly(greeting, START_POLL);
      } catch (TimeoutException stillStarting) {
        checkpoint.run();
      } catch (ExecutionException failed) {
        dismiss();
        Throwables.throwIfUnchecked(Objects.requireNonNull(failed.getCause()));
        throw new IllegalStateException(failed);
      }
    }
  }

  boolean isStarting() {
    return !greeting.isDone();
  }

  private static Worker spawn(Launch launch) {
    long marker = ThreadLocalRandom.current().nextLong();
    try {
      Path folder = WorkFolders.create();
      try {
        Child child =
            Child.start(
                "the worker of " + launch.solver(),
                launch.prepare(folder, marker),
                () -> WorkFolders.remove(folder));
        return new Worker(launch, child, new Frames(marker));
      } catch (IOException e) {
        WorkFolders.remove(folder);
        throw e;
      }
    } catch (IOException e) {
      if (String.valueOf(e.getMessage()).contains("signal:")) {
        throw new UnknownResultException(
            CheckResult.unknown(
                UnknownReason.CRASHED,
                "the worker of " + launch.solver() + " was killed as it started"));
      }
      throw new SolverUnavailableException(
          "cannot start a worker for " + launch.solver() + ": " + e, e);
    }
  }

  private String greet() {
    Future<?> limit =
        killAfter(
            START_LIMIT,
            UnknownReason.CRASHED,
            "did not start within " + START_LIMIT.toSeconds() + " s");
    try {
      List<?> words = (List<?>) new Codec().decode(receive());
      if (!words.get(0).equals(Codec.fingerprint())) {
        throw new SolverUnavailableException(
            "the worker runs another version of Concord; check " + Launch.CLASS_PATH);
      }
      return (String) words.get(1);
    } catch (UnknownResultException e) {
      // Status 1 is the launcher's; a signal or the memory cap is a crash like any other.
      if (child.exitedWith(1)) {
        throw new SolverUnavailableException(
            child.postMortem().detail()
                + "\nThe system properties "
                + Launch.CLASS_PATH
                + " and "
                + Launch.JVM_OPTIONS
                + " say how a worker starts.",
            e);
      }
      throw e;
    } finally {
      limit.cancel(false);
    }
  }

  Launch launch() {
    return launch;
  }

  /**
   * Sends a frame and returns the body of the reply.
   *
   * @throws UnknownResultException if the worker dies
   * @throws SolverException as the solver threw it
   */
  byte[] exchange(byte kind, byte[] body) {
    try {
      send(Protocol.frame(kind, body));
    } catch (IOException gone) {
      // Reading finds out why, and collects what the worker printed.
    }
    return receive();
  }

  private void send(byte[] frame) throws IOException {
    synchronized (writing) {
      frames.write(child.input(), frame);
    }
  }

  private byte[] receive() {
    Future<?> watch = Background.every(ResidentMemory.PERIOD, this::watch);
    try {
      byte[] reply = frames.read(child.replies(), child.output()::add);
      if (reply[0] == Protocol.FAILURE) {
        throw Failures.decode(reply);
      }
      return Protocol.body(reply);
    } catch (IOException e) {
      throw new UnknownResultException(child.postMortem());
    } finally {
      watch.cancel(false);
    }
  }

  /** Measures the next session, and tells {@code account} of what it uses. */
  void measure(boolean executable, Consumer<Metered.Consumption> account) {
    gauge = new Gauge(child.handle(), executable, account);
  }

  private void sample() {
    Gauge current = gauge;
    if (current != null) {
      current.sample();
    }
  }

  private void watch() {
    sample();
    if (ResidentMemory.of(child.id()) > launch.memoryCap()) {
      child.kill(
          UnknownReason.MEMORY,
          "passed its memory cap of "
              + (launch.memoryCap() >> 20)
              + " MiB ("
              + Launch.MEMORY
              + ")");
    }
  }

  /** Asks the worker to stop its session's work. This does not wait, even for a full pipe. */
  void interrupt() {
    byte[] frame = Protocol.frame(Protocol.INTERRUPT, Longs.toByteArray(session.get()));
    Background.run(
        () -> {
          try {
            send(frame);
          } catch (IOException gone) {
            // A dead worker has stopped.
          }
        });
  }

  /** Frees the worker's session, so that it can serve another. */
  void endSession() {
    sample();
    gauge = null;
    exchange(Protocol.CLOSE, new byte[0]);
    session.incrementAndGet();
    child.output().clear();
  }

  Future<?> killAfter(Duration delay, UnknownReason reason, String whatHappened) {
    return Background.after(delay, () -> child.kill(reason, whatHappened));
  }

  boolean isUsable() {
    return child.isUsable();
  }

  /** Tells whether it holds so much memory that the next session would be short of it. */
  boolean isBloated() {
    return ResidentMemory.of(child.id()) > Math.min(launch.memoryCap() / 4 * 3, 1L << 30);
  }

  void dismiss() {
    child.dismiss();
  }
}
