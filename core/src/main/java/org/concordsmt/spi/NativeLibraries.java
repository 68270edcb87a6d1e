package org.concordsmt.spi;

import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.concordsmt.api.SolverUnavailableException;

/**
 * Loads native libraries that are packed in a jar.
 *
 * <p>They are unpacked once, into a folder that only the user can enter: the one that the system
 * property {@code concord.cache} or the variable {@code CONCORD_CACHE} names, or else {@code
 * concord} in {@code XDG_CACHE_HOME} or {@code ~/.cache}. Where that cannot serve, each JVM unpacks
 * them into a temporary folder.
 */
public final class NativeLibraries {
  /**
   * In a worker that runs {@code solver@"PATH"}, this system property holds the solver's name. Its
   * backend then leaves the loading of libraries to that binding.
   */
  public static final String OWN_BUILD = "concord.binding";

  private NativeLibraries() {}

  /** Returns the running platform, such as "linux-x86_64", "macos-aarch64" or "windows-x86_64". */
  public static String platform() {
    String system = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
    String processor = System.getProperty("os.arch", "").toLowerCase(Locale.ROOT);
    String family =
        system.startsWith("mac") ? "macos" : system.startsWith("windows") ? "windows" : system;
    return family
        + "-"
        + switch (processor) {
          case "amd64" -> "x86_64";
          case "arm64" -> "aarch64";
          default -> processor;
        };
  }

  /**
   * Puts libraries side by side in one folder, and loads them in order. Call it once in a JVM.
   *
   * @param solver the name to use in messages
   * @param owner a class whose jar holds the libraries
   * @param loader {@code System::load}, written in the backend so that its class loader gets them
   * @param resources the libraries, as {@link Class#getResource} takes them
   * @throws SolverUnavailableException if one is missing or does not load
   */
  public static void load(
      String solver, Class<?> owner, Consumer<String> loader, String... resources) {
    List<URL> libraries = new ArrayList<>();
    for (String resource : resources) {
      URL library = owner.getResource(resource);
      if (library == null) {
        throw new SolverUnavailableException(
            solver
                + " has no native library for "
                + platform()
                + " (its jar lacks "
                + resource
                + "); use another solver, or an installed executable through process:COMMAND");
      }
      libraries.add(library);
    }
    try {
      if (!loadWithoutUnpacking(libraries, loader)) {
        loadFromTemporaryFolder(libraries, loader);
      }
    } catch (IOException e) {
      throw new SolverUnavailableException(
          solver
              + " cannot unpack its native library ("
              + e
              + "); set CONCORD_CACHE to a writable folder",
          e);
    } catch (UnsatisfiedLinkError e) {
      throw new SolverUnavailableException(
          solver
              + " cannot load its native library on "
              + platform()
              + ": "
              + e.getMessage()
              + "; install what it needs, or set CONCORD_CACHE to a folder from which code may run",
          e);
    }
  }

  private static boolean loadWithoutUnpacking(List<URL> libraries, Consumer<String> loader) {
    try {
      List<Path> files = new ArrayList<>();
      if (libraries.stream().allMatch(library -> library.getProtocol().equals("file"))) {
        for (URL library : libraries) {
          files.add(Path.of(library.toURI()));
        }
      } else {
        files.addAll(LibraryCache.ofUser().files(libraries));
      }
      files.forEach(file -> loader.accept(file.toString()));
      return true;
    } catch (IOException | URISyntaxException | IllegalArgumentException | UnsatisfiedLinkError e) {
      // A private copy also cures a mount that forbids execution, and a file that another class
      // loader holds.
      return false;
    }
  }

  private static void loadFromTemporaryFolder(List<URL> libraries, Consumer<String> loader)
      throws IOException {
    Path folder = Files.createTempDirectory("concord-native").toAbsolutePath();
    folder.toFile().deleteOnExit();
    List<Path> files = new ArrayList<>();
    for (URL library : libraries) {
      Path file = folder.resolve(LibraryCache.fileName(library));
      file.toFile().deleteOnExit();
      try (InputStream content = library.openStream()) {
        Files.copy(content, file);
      }
      files.add(file);
    }
    files.forEach(file -> loader.accept(file.toString()));
    // Most systems let a loaded library go now, so that a killed JVM leaves nothing behind.
    files.forEach(file -> file.toFile().delete());
    folder.toFile().delete();
  }
}
