package org.concordsmt.process.isolated;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.SolverUnavailableException;
import org.concordsmt.process.child.CommandLine;

/**
 * Another build of a solver's Java binding, named as {@code solver@"PATH"} or {@code
 * solver@VERSION}.
 *
 * @param name the solver string in its normal form
 * @param jars those of the binding, which go before the worker's class path
 * @param libraries the folders that hold its native libraries
 */
record Binding(String name, List<String> jars, List<String> libraries) {
  static final String FOLDER = "concord.bindings";

  /** Deep enough for {@code src/api/java} in a build, and {@code share/java} in an installation. */
  private static final int DEPTH = 4;

  private static final Pattern LIBRARY = Pattern.compile(".*\\.(so(\\.\\d+)*|dylib|dll)");

  /** A campaign names its solvers anew for each script, and a build's folder is large. */
  private static final Map<String, Binding> FOUND = new ConcurrentHashMap<>();

  /**
   * Finds the files of a build.
   *
   * @param which the text after the {@code @}
   * @throws InvalidArgumentException if that is malformed
   * @throws SolverUnavailableException if there is no such binding
   */
  static Binding find(String solver, String which) {
    return FOUND.computeIfAbsent(solver + "@" + which, name -> search(name, solver, which));
  }

  private static Binding search(String name, String solver, String which) {
    Path place = place(solver, which).toAbsolutePath();
    if (!Files.exists(place)) {
      throw new SolverUnavailableException(
          name
              + " is not installed: there is no "
              + place
              + (which.startsWith("\"")
                  ? ""
                  : "; name the binding's jar as " + solver + "@\"PATH\", or set " + FOLDER));
    }
    boolean isJar = !Files.isDirectory(place);
    List<Path> files =
        filesOf(
            solver, isJar ? Objects.requireNonNull(place.getParent()) : place, isJar ? 1 : DEPTH);
    List<String> jars =
        isJar
            ? List.of(place.toString())
            : files.stream().map(Path::toString).filter(file -> file.endsWith(".jar")).toList();
    if (jars.isEmpty()) {
      throw new SolverUnavailableException(
          name
              + " holds no jar with "
              + solver
              + " in its name; build the solver with its Java binding");
    }
    return new Binding(
        name,
        jars,
        files.stream()
            .filter(file -> LIBRARY.matcher(file.toString()).matches())
            .map(file -> String.valueOf(file.getParent()))
            .distinct()
            .toList());
  }

  private static Path place(String solver, String which) {
    if (which.matches("\\d[\\w.-]*")) {
      return shipped().resolve(solver + "-" + which);
    }
    List<String> words = which.matches("(?s)\".+\"") ? CommandLine.split(which) : List.of();
    if (words.size() != 1) {
      throw new InvalidArgumentException(
          "after " + solver + "@ comes a version or a path in double quotes, not '" + which + "'");
    }
    try {
      return Path.of(words.get(0));
    } catch (InvalidPathException e) {
      throw new InvalidArgumentException(which + " is no path: " + e.getReason(), e);
    }
  }

  /** The command keeps its further bindings beside the folder of its jars. */
  private static Path shipped() {
    String chosen = System.getProperty(FOLDER);
    return chosen != null
        ? Path.of(chosen)
        : Launch.ownCode()
            .map(Path::of)
            .map(Path::getParent)
            .orElse(Path.of("lib"))
            .resolveSibling("bindings");
  }

  private static List<Path> filesOf(String solver, Path folder, int depth) {
    try (Stream<Path> files = Files.walk(folder.toRealPath(), depth)) {
      return files
          .filter(
              file ->
                  String.valueOf(file.getFileName()).contains(solver) && Files.isRegularFile(file))
          .sorted()
          .toList();
    } catch (IOException | UncheckedIOException e) {
      throw new SolverUnavailableException("cannot list " + folder + ": " + e, e);
    }
  }
}
