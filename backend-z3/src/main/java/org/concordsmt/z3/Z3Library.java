package org.concordsmt.z3;

import com.google.common.base.Splitter;
import com.google.common.base.Throwables;
import com.microsoft.z3.Native;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.concordsmt.api.SolverUnavailableException;
import org.concordsmt.spi.NativeLibraries;
import org.jspecify.annotations.Nullable;

/** Loads Z3 once, and remembers how that went. */
final class Z3Library {

  private static @Nullable String version;
  private static @Nullable String failure;

  private Z3Library() {}

  /** Returns the version of the loaded Z3. */
  static synchronized String load() {
    if (version == null && failure == null) {
      try {
        version = initialize();
      } catch (LinkageError e) {
        // A class that failed to initialise does not tell the cause a second time.
        failure = describe(Throwables.getRootCause(e));
      }
    }
    if (version == null) {
      throw new SolverUnavailableException(Objects.requireNonNull(failure));
    }
    return version;
  }

  private static String describe(Throwable cause) {
    return "z3 cannot load on " + NativeLibraries.platform() + " (" + cause + "); " + advice(cause);
  }

  private static String advice(Throwable cause) {
    if (cause instanceof ClassNotFoundException) {
      return "add tools.aqua:z3-turnkey to the class path";
    }
    if (String.valueOf(cause.getMessage()).contains("GLIBC")) {
      return "this build needs a newer glibc and libstdc++ than the system has (Z3 5 needs glibc 2.38)";
    }
    List<String> bindings = bindings();
    if (bindings.size() > 1 && System.getProperty(NativeLibraries.OWN_BUILD) == null) {
      return "another binding of Z3, "
          + bindings.get(0)
          + ", hides "
          + bindings.get(1)
          + " on the class path; remove the first";
    }
    return !bindings.isEmpty()
            && (cause instanceof IncompatibleClassChangeError
                || String.valueOf(cause.getMessage()).contains("java.library.path"))
        ? "the binding in "
            + bindings.get(0)
            + " does not fit, or lacks its library "
            + System.mapLibraryName("z3java")
        : "it needs Linux, macOS or Windows with a C++ runtime, and a temporary folder from which code may run";
  }

  /** Returns the jars that hold a binding, the one in use first. */
  private static List<String> bindings() {
    try {
      return Collections.list(
              Objects.requireNonNull(Z3Library.class.getClassLoader())
                  .getResources("com/microsoft/z3/Native.class"))
          .stream()
          .map(url -> url.getPath().replaceAll("^file:|!?/com/microsoft/z3/Native.class$", ""))
          .distinct()
          .toList();
    } catch (IOException unlisted) {
      return List.of();
    }
  }

  /**
   * Z3 exits the process when one of its own assertions fails. The only switch for that is the
   * creation of a reference-counted context, which holds for all contexts from then on.
   */
  private static void throwOnFailedAssertions() {
    Native.delContext(Native.mkContextRc(0));
  }

  private static String initialize() {
    CachedLibraries.install();
    // Warnings would go to the host's standard error.
    Native.globalParamSet("warning", "false");
    throwOnFailedAssertions();
    List<String> parts = Splitter.on('.').splitToList(Native.getFullVersion().replace("Z3 ", ""));
    return String.join(".", parts.subList(0, 3));
  }
}
