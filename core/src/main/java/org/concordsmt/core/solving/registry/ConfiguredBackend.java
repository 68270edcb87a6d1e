package org.concordsmt.core.solving.registry;

import java.util.Map;
import org.concordsmt.spi.Backend;
import org.concordsmt.spi.Session;
import org.concordsmt.spi.SessionSettings;
import org.concordsmt.spi.SolverProfile;

/**
 * A solver with native options in its name, as in {@code name(option=value)}. It is that solver in
 * all else: the options reach its sessions as a prover's own do.
 */
public record ConfiguredBackend(Backend base, Map<String, String> options) implements Backend {

  /** Returns the solver behind a backend, which for one without options is that backend. */
  public static Backend baseOf(Backend backend) {
    return backend instanceof ConfiguredBackend configured ? configured.base : backend;
  }

  /** Returns the options in the name of a backend, which may be none. */
  public static Map<String, String> optionsOf(Backend backend) {
    return backend instanceof ConfiguredBackend configured ? configured.options : Map.of();
  }

  @Override
  public String name() {
    return new Configuration(base.name(), options).toString();
  }

  @Override
  public SolverProfile profile() {
    return base.profile();
  }

  @Override
  public String version() {
    return base.version();
  }

  @Override
  public Session open(SessionSettings settings) {
    return base.open(settings);
  }
}
