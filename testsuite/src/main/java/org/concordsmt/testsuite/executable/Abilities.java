package org.concordsmt.testsuite.executable;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.base.Ascii;
import com.google.common.base.Preconditions;
import com.google.common.base.Throwables;
import com.google.common.collect.ImmutableMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.concordsmt.api.Feature;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Op;
import org.concordsmt.api.SolverUnavailableException;
import org.concordsmt.api.SortKind;
import org.concordsmt.core.solving.registry.Executable;

/**
 * What an executable takes. The tests of one JVM find that out once for each, unless they are told.
 *
 * @param commands those beyond declarations, assertions and one check, and two options
 * @param options the values that the fuzzer may give each option; only a user knows these
 */
public record Abilities(
    List<SortKind> sorts,
    List<Op> operators,
    List<Feature> features,
    List<String> commands,
    Map<String, List<String>> options) {
  private static final Map<String, Abilities> KNOWN = new ConcurrentHashMap<>();

  /** Takes a missing list as an empty one. */
  public Abilities {
    sorts = sorts == null ? List.of() : List.copyOf(sorts);
    operators = operators == null ? List.of() : List.copyOf(operators);
    features = features == null ? List.of() : List.copyOf(features);
    commands = commands == null ? List.of() : List.copyOf(commands);
    options = options == null ? Map.of() : ImmutableMap.copyOf(options);
    for (String command : commands) {
      Preconditions.checkArgument(
          Examination.COMMANDS.containsKey(command),
          "%s is none of the commands %s",
          command,
          Examination.COMMANDS.keySet());
    }
  }

  /** Returns the abilities of an executable, from which on it gets all of that unchanged. */
  public static Abilities of(Executable executable) {
    return KNOWN.computeIfAbsent(
        executable.name(), unused -> new Examination(executable).run().describing(executable));
  }

  /**
   * Examines the executables of a solver string. One that cannot start is left for its rows to
   * report.
   */
  public static void examine(String solver) {
    try {
      Executable.in(solver).forEach(Abilities::of);
    } catch (SolverUnavailableException reportedLater) {
      // Opening the solver fails in the same way.
    }
  }

  /** Returns a logic that the executable takes, for a script over Booleans. */
  public static String logicOfBooleans(Executable executable) {
    List<SortKind> sorts = of(executable).sorts();
    return sorts.contains(SortKind.UNINTERPRETED)
        ? "QF_UF"
        : sorts.contains(SortKind.BITVECTOR)
            ? "QF_BV"
            : sorts.contains(SortKind.INTEGER) ? "QF_LIA" : "QF_LRA";
  }

  private Abilities describing(Executable executable) {
    Set<Feature> all = new HashSet<>(features);
    // A session starts the program anew for each check if it has to.
    all.add(Feature.INCREMENTAL);
    if (commands.contains("get-unsat-assumptions")) {
      all.add(Feature.FAILED_ASSUMPTIONS);
    }
    executable.describe(Set.copyOf(sorts), Set.copyOf(operators), all);
    return this;
  }

  /**
   * Takes the abilities of some solvers' executables from a text that {@link #write} gave, and
   * examines those that it lacks.
   *
   * @return those of the text, and the new ones
   * @throws InvalidArgumentException if the text is malformed
   */
  public static Map<String, Abilities> adopt(String json, String source, List<String> solvers) {
    Map<String, Abilities> all;
    try {
      all =
          json.isBlank()
              ? new LinkedHashMap<>()
              : new ObjectMapper()
                  .readValue(json, new TypeReference<LinkedHashMap<String, Abilities>>() {});
    } catch (JsonProcessingException e) {
      String place =
          e.getLocation() == null
              ? ""
              : ":" + e.getLocation().getLineNr() + ":" + e.getLocation().getColumnNr();
      throw new InvalidArgumentException(
          source
              + place
              + ": "
              + Ascii.truncate(
                  String.valueOf(Throwables.getRootCause(e).getMessage())
                      .replaceFirst("^null$", "a list holds null")
                      .lines()
                      .findFirst()
                      .orElse(""),
                  300,
                  "..."),
          e);
    }
    if (all == null || all.containsValue(null)) {
      throw new InvalidArgumentException(source + " holds null where an object should be");
    }
    for (String solver : solvers) {
      for (Executable executable : Executable.in(solver)) {
        KNOWN.put(
            executable.name(),
            all.computeIfAbsent(executable.name(), unused -> of(executable))
                .describing(executable));
      }
    }
    return all;
  }

  /** Returns abilities by solver as JSON, with one entry of a list on each line. */
  public static String write(Map<String, Abilities> all) {
    try {
      return new ObjectMapper()
              .writer(new DefaultPrettyPrinter().withArrayIndenter(new DefaultIndenter("  ", "\n")))
              .writeValueAsString(all)
          + "\n";
    } catch (JsonProcessingException e) {
      throw new IllegalStateException(e);
    }
  }
}
