package org.concordsmt.z3;

import com.google.common.base.Splitter;
import com.google.common.base.Throwables;
import com.microsoft.z3.Native;
import java.util.List;
import java.util.Objects;
import org.concordsmt.api.SolverUnavailableException;
import org.concordsmt.spi.NativeLibraries;
import org.jspecify.annotations.Nullable;

/** Loads Z3 once, and remembers how that went. */
final class Z3Library {
  private static @Nullable String version;
  private static @Nullable Throwable failure;

  private Z3Library() {}

  /** Returns the version of the loaded Z3. */
  static synchronized String load() {
    if (version == null && failure == null) {
      try {
        version = initialize();
      } catch (LinkageError e) {
        failure = e;
      }
    }
    if (version != null) {
      return version;
    }
    Throwable cause = Throwables.getRootCause(Objects.requireNonNull(failure));
    String advice =
        cause instanceof ClassNotFoundException
            ? "add tools.aqua:z3-turnkey to the class path"
            : "it needs Linux, macOS or Windows with a C++ runtime, and a temporary folder from which code may run";
    throw new SolverUnavailableException(
        "z3 cannot load on " + NativeLibraries.platform() + " (" + cause + "); " + advice, failure);
  }

  private static String initialize() {
    // Warnings would go to the host's standard error.
    Native.toggleWarningMessages(false);
    List<String> parts = Splitter.on('.').splitToList(Native.getFullVersion().replace("Z3 ", ""));
    return String.join(".", parts.subList(0, 3));
  }
}
