package org.concordsmt.process.child;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.core.solving.session.ExitWatch;
import org.jspecify.annotations.Nullable;

/**
 * A process that this JVM started, and ends at the latest when it exits itself. Nothing that it
 * starts outlives it.
 */
public final class Child {
  private static final Duration LAST_WORDS = Duration.ofSeconds(2);
  private static final Pattern OUT_OF_MEMORY =
      Pattern.compile(
          "out of memory|OutOfMemoryError|bad_alloc|insufficient memory|Cannot allocate memory");
  private static final ExitWatch<Child> LIVING =
      new ExitWatch<>("concord-process-shutdown", Child::endAll);

  private final String description;
  private final Process process;
  private final OutputTail output = new OutputTail();
  private final CountDownLatch gone = new CountDownLatch(1);
  private final AtomicReference<@Nullable CheckResult> killedFor = new AtomicReference<>();

  private Child(String description, Process process) {
    this.description = description;
    this.process = process;
  }

  /**
   * Starts a process.
   *
   * @param description how messages call it
   * @param cleanUp runs once the process has ended
   */
  public static Child start(String description, ProcessBuilder builder, Runnable cleanUp)
      throws IOException {
    Offspring offspring = new Offspring(builder);
    Child child = new Child(description, builder.start());
    LIVING.add(child);
    // What is left of them may hold the streams open.
    CompletableFuture<Void> ended =
        child.process.onExit().thenRunAsync(offspring::kill, Background::run);
    Background.run(() -> child.accompany(ended, cleanUp));
    return child;
  }

  private void accompany(CompletableFuture<Void> ended, Runnable cleanUp) {
    try (InputStream errors = process.getErrorStream()) {
      byte[] buffer = new byte[8192];
      for (int count = errors.read(buffer); count >= 0; count = errors.read(buffer)) {
        output.add(buffer, count);
      }
    } catch (IOException closed) {
      // Nothing more can come, just as at the end of the stream.
    }
    ended.join();
    cleanUp.run();
    LIVING.remove(this);
    gone.countDown();
  }

  private static void endAll(List<Child> children) {
    children.forEach(
        child -> child.kill(UnknownReason.INTERRUPTED, "was stopped because the JVM is exiting"));
    children.forEach(Child::awaitEnd);
  }

  /** Returns the process id. */
  public long id() {
    return process.pid();
  }

  /** Returns the system's handle on it. */
  public ProcessHandle handle() {
    return process.toHandle();
  }

  /** Returns the stream to its standard input. */
  public OutputStream input() {
    return process.getOutputStream();
  }

  /** Returns the stream from its standard output. */
  public InputStream replies() {
    return process.getInputStream();
  }

  /** Returns the end of its standard error. */
  public OutputTail output() {
    return output;
  }

  /** Tells whether it runs, and has not been told to die. */
  public boolean isUsable() {
    return !wasKilled() && process.isAlive();
  }

  /** Tells whether this JVM has killed it. */
  public boolean wasKilled() {
    return killedFor.get() != null;
  }

  /** Tells whether it has ended with this status. */
  public boolean exitedWith(int status) {
    return !process.isAlive() && process.exitValue() == status;
  }

  /** Waits until it has ended and all that it started is gone, and returns its status. */
  public int awaitExit() {
    Uninterruptibles.awaitUninterruptibly(gone);
    return process.exitValue();
  }

  /** Kills it and the processes that it started. The first reason given is the one reported. */
  public void kill(UnknownReason reason, String whatHappened) {
    if (killedFor.compareAndSet(null, CheckResult.unknown(reason, description + " " + whatHappened))
        && process.isAlive()) {
      List<ProcessHandle> descendants = process.descendants().toList();
      // The handle leaves the streams open, so this cannot wait for a blocked writer.
      process.toHandle().destroyForcibly();
      descendants.forEach(ProcessHandle::destroyForcibly);
    }
  }

  /** Kills it because it has served its purpose. */
  public void dismiss() {
    kill(UnknownReason.INTERRUPTED, "was closed");
  }

  /** Explains why the streams have failed, and makes sure that the process is gone. */
  public CheckResult postMortem() {
    if (!awaitEnd() && process.isAlive()) {
      kill(UnknownReason.CRASHED, "stopped answering");
    }
    String text = output.text();
    String lastOutput = text.isEmpty() ? "" : "; its last output:\n" + text;
    CheckResult killed = killedFor.get();
    if (killed != null) {
      return killed.reason() == UnknownReason.INTERRUPTED
          ? killed
          : CheckResult.unknown(killed.reason(), killed.detail() + lastOutput);
    }
    UnknownReason reason =
        OUT_OF_MEMORY.matcher(text).find() ? UnknownReason.MEMORY : UnknownReason.CRASHED;
    return CheckResult.unknown(
        reason, description + " ended with status " + process.exitValue() + lastOutput);
  }

  private boolean awaitEnd() {
    return Uninterruptibles.awaitUninterruptibly(gone, LAST_WORDS);
  }
}
