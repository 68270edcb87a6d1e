package org.concordsmt.testsuite.faulty;

import java.util.Locale;
import org.concordsmt.core.solving.registry.Backends;
import org.concordsmt.spi.Backend;
import org.concordsmt.spi.BackendFamily;
import org.concordsmt.spi.Session;
import org.concordsmt.spi.SessionSettings;
import org.concordsmt.spi.SolverProfile;

/** Bitwuzla with one {@link Fault}, to prove that the suite and the fuzzer can fail. */
public final class FaultyFamily implements BackendFamily {
  public FaultyFamily() {}

  @Override
  public String prefix() {
    return "faulty";
  }

  @Override
  public Backend backend(String argument) {
    return new FaultyBackend(
        Fault.valueOf(argument.toUpperCase(Locale.ROOT).replace('-', '_')),
        Backends.resolve("bitwuzla"));
  }

  private record FaultyBackend(Fault fault, Backend sound) implements Backend {
    @Override
    public String name() {
      return fault.solver();
    }

    @Override
    public SolverProfile profile() {
      return sound.profile();
    }

    @Override
    public String version() {
      return "1.0";
    }

    @Override
    public Session open(SessionSettings settings) {
      return new FaultySession(fault, sound.open(settings));
    }
  }
}
