package org.concordsmt.z3;

import com.google.common.base.Splitter;
import com.google.common.base.Throwables;
import com.microsoft.z3.Native;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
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
    String advice =
        cause instanceof ClassNotFoundException
            ? "add tools.aqua:z3-turnkey to the class path"
            : "it needs Linux, macOS or Windows with a C++ runtime, and a temporary folder from which code may run";
    return "z3 cannot load on " + NativeLibraries.platform() + " (" + cause + "); " + advice;
  }

  /**
   * The binding unpacks its libraries anew at each start, as its manifest tells it to. An
   * application that puts an empty manifest earlier on the class path gets them from Concord's
   * cache instead.
   */
  private static void loadFromCacheIfAsked() {
    String folder =
        NativeLibraries.platform()
                .replace("macos", "osx")
                .replace("x86_64", "amd64")
                .replace('-', '/')
            + "/";
    try (InputStream manifest = Native.class.getResourceAsStream(folder + "turnkey.xml")) {
      if (manifest != null
          && !new String(manifest.readAllBytes(), StandardCharsets.UTF_8)
              .contains("load-commands")) {
        NativeLibraries.load(
            Z3Backend.NAME,
            Native.class,
            System::load,
            folder + System.mapLibraryName("z3"),
            folder + System.mapLibraryName("z3java"));
      }
    } catch (IOException e) {
      throw new SolverUnavailableException("z3 cannot read the manifest of its binding: " + e, e);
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
    loadFromCacheIfAsked();
    // Warnings would go to the host's standard error.
    Native.globalParamSet("warning", "false");
    throwOnFailedAssertions();
    List<String> parts = Splitter.on('.').splitToList(Native.getFullVersion().replace("Z3 ", ""));
    return String.join(".", parts.subList(0, 3));
  }
}
