package org.concordsmt.cli;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;

/** While this is open, a JVM that is told to stop waits for it, so that reports get written. */
final class LastWords implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  private final CountDownLatch said = new CountDownLatch(1);
  private final Thread hook =
      new Thread(
          () -> {
            boolean unused = Uninterruptibles.awaitUninterruptibly(said, PATIENCE);
          },
          "concord-last-words");

  LastWords() {
    Runtime.getRuntime().addShutdownHook(hook);
  }

  @Override
  public void close() {
    said.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // The hook has run.
    }
  }
}
