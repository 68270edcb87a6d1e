package org.concordsmt.core.solving.registry;

import org.concordsmt.spi.Backend;
import org.concordsmt.spi.Session;
import org.concordsmt.spi.SessionSettings;

/** A backend whose sessions may take long to open, since they need a process. */
public interface SlowStarter extends Backend {
  /**
   * Opens a session, and runs a checkpoint now and then while it waits. If that throws, so does
   * this, and what has been started serves a later call.
   */
  Session openUnless(Runnable checkpoint, SessionSettings settings);

  @Override
  default Session open(SessionSettings settings) {
    return openUnless(() -> {}, settings);
  }
}
