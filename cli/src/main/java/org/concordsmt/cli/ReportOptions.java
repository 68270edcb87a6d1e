package org.concordsmt.cli;

import com.google.common.collect.Iterables;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.testsuite.Row;
import org.concordsmt.testsuite.ScriptSource;
import org.concordsmt.testsuite.input.ScriptFiles;
import org.concordsmt.testsuite.report.Baseline;
import org.concordsmt.testsuite.report.Format;
import org.concordsmt.testsuite.report.JsonLines;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that say where results go, and what they are compared with. */
public final class ReportOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Option(
      names = "--json",
      paramLabel = "FILE",
      description = "Write a JSON line per script and solver, as each finishes.")
  private @Nullable Path json;

  @Option(names = "--junit", paramLabel = "FILE", description = "Write JUnit XML.")
  private @Nullable Path junit;

  @Option(names = "--html", paramLabel = "FILE", description = "Write one self-contained page.")
  private @Nullable Path html;

  @Option(names = "--markdown", paramLabel = "FILE", description = "Write a summary for a CI job.")
  private @Nullable Path markdown;

  @Option(names = "--svg", paramLabel = "FILE", description = "Write the matrix as a picture.")
  private @Nullable Path svg;

  @Option(
      names = "--baseline",
      paramLabel = "FILE",
      description = "Exit 1 only on what got worse since this JSON file.")
  private @Nullable Path baseline;

  /**
   * Starts the report of a run. Whatever is wrong with the files shows now, before any solving.
   *
   * @param expectedRows the number of rows to come, or -1 if that is not known
   */
  public ReportSession open(String title, long expectedRows) {
    return open(title, expectedRows, List.of());
  }

  /** Starts the report of a run that goes on from earlier rows of its JSON file. */
  ReportSession open(String title, long expectedRows, List<Row> earlier) {
    check();
    Optional<Baseline> before = Optional.ofNullable(baseline).map(this::read).map(Baseline::new);
    ReportSession.Outputs outputs = new ReportSession.Outputs(json(), documents());
    return new ReportSession(spec.commandLine(), title, outputs, before, earlier, expectedRows);
  }

  /** Refuses files that cannot be used, without changing any. */
  public void check() {
    Set<Path> seen = new HashSet<>();
    for (Path file : Iterables.concat(documents().values(), json().stream().toList())) {
      Path absolute = file.toAbsolutePath().normalize();
      if (!seen.add(absolute)) {
        throw new InvalidArgumentException(file + " is named for two reports");
      }
      obstacle(absolute)
          .ifPresent(
              reason -> {
                throw new InvalidArgumentException("cannot write " + file + ": " + reason);
              });
    }
    if (baseline != null && !Files.isReadable(baseline)) {
      throw new InvalidArgumentException("cannot read the baseline " + baseline);
    }
  }

  /** Tells whether none of these options was given. */
  public boolean isEmpty() {
    return json == null && baseline == null && documents().isEmpty();
  }

  boolean hasBaseline() {
    return baseline != null;
  }

  Optional<Path> json() {
    return Optional.ofNullable(json);
  }

  /**
   * Returns the rows that a run resumes from, which are none if its file is not there yet. They
   * must have its settings.
   */
  List<Row> earlierRows(String settings) {
    Path file =
        json()
            .orElseThrow(() -> new ParameterException(spec.commandLine(), "--resume needs --json"));
    List<Row> rows = Files.exists(file) ? read(file) : List.of();
    for (Row row : rows) {
      // Rows of earlier releases do not tell.
      if (!row.settings().isEmpty() && !row.settings().equals(settings)) {
        throw new InvalidArgumentException(
            "cannot resume: "
                + file
                + " was written with "
                + row.settings()
                + ", and not with "
                + settings);
      }
    }
    return rows;
  }

  /** Reads a JSON Lines file, with warnings to the user. */
  List<Row> read(Path file) {
    return JsonLines.read(ScriptSource.ofFile(file), spec.commandLine().getErr()::println);
  }

  private Map<Format, Path> documents() {
    Map<Format, Path> files = new EnumMap<>(Format.class);
    Optional.ofNullable(junit).ifPresent(file -> files.put(Format.JUNIT, file));
    Optional.ofNullable(html).ifPresent(file -> files.put(Format.HTML, file));
    Optional.ofNullable(markdown).ifPresent(file -> files.put(Format.MARKDOWN, file));
    Optional.ofNullable(svg).ifPresent(file -> files.put(Format.SVG, file));
    return files;
  }

  private static Optional<String> obstacle(Path file) {
    Path folder = file.getParent();
    if (folder == null || Files.isDirectory(file)) {
      return Optional.of("it is a folder");
    }
    if (!Files.isDirectory(folder)) {
      return Optional.of("there is no folder " + folder);
    }
    boolean exists = Files.exists(file);
    if (exists
        && (ScriptFiles.isScript(file.toString()) || ScriptFiles.mayBeScript(file.toString()))) {
      // Most likely the option's value was forgotten, and it took the first input instead.
      return Optional.of("a report would overwrite this script");
    }
    return Files.isWritable(exists ? file : folder)
        ? Optional.empty()
        : Optional.of("permission denied");
  }
}
