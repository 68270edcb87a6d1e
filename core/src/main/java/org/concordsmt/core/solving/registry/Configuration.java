package org.concordsmt.core.solving.registry;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A solver string, cut into a solver and the native options in parentheses after it. A solver whose
 * string ends in free text, such as a command, stands in parentheses of its own.
 */
public record Configuration(String solver, Map<String, String> options) {
  private static final String ISOLATED = "isolated:";
  private static final Pattern NAME =
      Pattern.compile("(?i)(" + ISOLATED + ")*[^:()\"]+((?<=@)(\"[^\"]*\")+)?");
  private static final Pattern PLAIN_VALUE = Pattern.compile("[^\\s,()\"]+");

  /** Copies the options, in their order. */
  public Configuration {
    options = ImmutableMap.copyOf(options);
  }

  /**
   * Reads a solver string; one without options is returned whole.
   *
   * @throws org.concordsmt.api.InvalidArgumentException if an option lacks its name or value, or is
   *     given twice
   */
  public static Configuration parse(String text) {
    int start = SolverStrings.lastGroup(text);
    String solver = text.substring(0, Math.max(0, start)).strip();
    if (solver.isEmpty()
        || !(NAME.matcher(solver).matches() || SolverStrings.lastGroup(solver) == 0)) {
      return new Configuration(text, Map.of());
    }
    String list = text.substring(start + 1, text.length() - 1);
    Map<String, String> options = new LinkedHashMap<>();
    for (String option : list.isBlank() ? List.<String>of() : SolverStrings.cut(list, ',')) {
      int equals = option.indexOf('=');
      if (equals <= 0 || equals == option.length() - 1) {
        throw SolverStrings.malformed(text, "expected option=value, but found '" + option + "'");
      }
      String name = option.substring(0, equals).strip();
      String value = option.substring(equals + 1).strip().replace("\"", "");
      if (options.put(name, value) != null) {
        throw SolverStrings.malformed(text, "the option " + name + " is given twice");
      }
    }
    return new Configuration(SolverStrings.unwrap(solver), options);
  }

  /** Returns the solver alone, without isolation and without the choice of a build. */
  public String plainSolver() {
    return solver.replaceFirst("^" + ISOLATED, "").replaceFirst("(?s)^([^:@]+)@.*", "$1");
  }

  /** Returns the same solver with further options, which win over the present ones. */
  public Configuration plus(Map<String, String> further) {
    return new Configuration(
        solver,
        ImmutableMap.<String, String>builder().putAll(options).putAll(further).buildKeepingLast());
  }

  /** Returns the same solver without one option. */
  public Configuration without(String option) {
    return new Configuration(solver, Maps.filterKeys(options, name -> !name.equals(option)));
  }

  /** Returns the solver string in its normal form. */
  @Override
  public String toString() {
    if (options.isEmpty()) {
      return solver;
    }
    String head = NAME.matcher(solver).matches() ? solver : "(" + solver + ")";
    return options.entrySet().stream()
        .map(option -> option.getKey() + "=" + spelled(option.getValue()))
        .collect(Collectors.joining(",", head + "(", ")"));
  }

  private static String spelled(String value) {
    return PLAIN_VALUE.matcher(value).matches() ? value : '"' + value + '"';
  }
}
