package org.concordsmt.z3;

import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.Ints;
import com.microsoft.z3.Native;
import com.microsoft.z3.enumerations.Z3_param_kind;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.SExpression;
import org.concordsmt.spi.SessionSettings;

/** Hands the seed and the user's options to one solver, typed as Z3 wants them. */
final class Z3Options {
  /** A solver knows the options of these modules, without the module's name. */
  private static final List<String> MODULES =
      List.of("smt", "sat", "nlsat", "solver", "combined_solver", "rewriter", "model");

  private static final Pattern MODULE_OF_A_SOLVER =
      Pattern.compile("^(" + String.join("|", MODULES) + ")\\.");

  /** The options that only end a search, and so leave the choice of its method to Concord. */
  private static final Set<String> LIMITS =
      Set.of("timeout", "solver.timeout", "rlimit", "max_memory");

  private static final Set<String> CHOICES_OF_SOLVER = Set.of("sat.euf", "sat.smt");

  private Z3Options() {}

  /** Tells whether one of some options says how to search. */
  static boolean steerTheSearch(Map<String, String> options) {
    return !options.keySet().stream().map(Z3Options::spelled).allMatch(LIMITS::contains);
  }

  /** Tells whether some options need a solver, or another engine for Horn clauses than Spacer. */
  static boolean excludeSpacer(Map<String, String> options) {
    return options.entrySet().stream()
        .anyMatch(
            option ->
                LIMITS.contains(spelled(option.getKey()))
                    || (spelled(option.getKey()).equals("fp.engine")
                        && !option.getValue().equals("spacer")));
  }

  static String seedText(long seed) {
    return Integer.toUnsignedString(Long.hashCode(seed));
  }

  static String spelled(String name) {
    return name.toLowerCase(Locale.ROOT).replace('-', '_');
  }

  /**
   * Returns the options to set for the whole process: none if the solver itself takes them all, and
   * else all, since the solver that they choose may not list the others.
   *
   * @throws InvalidArgumentException if Z3 has an option in neither way
   */
  static Map<String, String> globals(long context, SessionSettings settings) {
    if (settings.options().isEmpty()) {
      return Map.of();
    }
    long solver = Native.mkSolver(context);
    Native.solverIncRef(context, solver);
    long descriptions = Native.solverGetParamDescrs(context, solver);
    Native.paramDescrsIncRef(context, descriptions);
    Map<String, String> globals = new LinkedHashMap<>();
    boolean needed = false;
    for (Map.Entry<String, String> option : settings.options().entrySet()) {
      String name = spelled(option.getKey());
      Z3_param_kind kind = kind(context, descriptions, key(context, descriptions, name));
      boolean listed = kind != Z3_param_kind.Z3_PK_INVALID;
      Optional<String> global =
          (listed ? Stream.of(name, "smt." + name, "sat." + name) : Stream.of(name))
              .filter(full -> Z3Globals.get(full).isPresent())
              .findFirst();
      if (!listed && global.isEmpty()) {
        throw new InvalidArgumentException(
            "z3 has no option " + option.getKey() + " that holds for a single solver");
      }
      global.ifPresent(full -> globals.put(full, option.getValue()));
      // The C interface has no way to give a solver a string.
      needed |=
          !listed
              || kind == Z3_param_kind.Z3_PK_STRING
              || global.filter(CHOICES_OF_SOLVER::contains).isPresent();
    }
    Native.paramDescrsDecRef(context, descriptions);
    Native.solverDecRef(context, solver);
    return needed ? globals : Map.of();
  }

  private static long key(long context, long descriptions, String name) {
    long key = Native.mkStringSymbol(context, spelled(name));
    return kind(context, descriptions, key) != Z3_param_kind.Z3_PK_INVALID
        ? key
        : Native.mkStringSymbol(context, localName(spelled(name)));
  }

  /**
   * Returns an option without its module, if that has it and no other has a namesake, which would
   * get the value too. Any seed may go to all.
   */
  private static String localName(String name) {
    String bare = withoutModule(name);
    boolean unique =
        !bare.equals(name)
            && Z3Globals.get(name).isPresent()
            && (bare.equals("random_seed")
                || MODULES.stream()
                        .filter(module -> Z3Globals.get(module + "." + bare).isPresent())
                        .count()
                    == 1);
    return unique ? bare : name;
  }

  static String withoutModule(String name) {
    return MODULE_OF_A_SOLVER.matcher(name).replaceFirst("");
  }

  /** Sets the resources of each later check; zero stands for no limit. */
  static void limitResources(long context, long solver, long limit) {
    setNumbers(context, solver, Map.of("rlimit", (int) limit));
  }

  /** Returns a tactic with parameters. The caller has to count a reference to it at once. */
  static long configure(long context, long tactic, Map<String, SExpression> values) {
    long descriptions = Native.tacticGetParamDescrs(context, tactic);
    Native.paramDescrsIncRef(context, descriptions);
    long parameters = Native.mkParams(context);
    Native.paramsIncRef(context, parameters);
    try {
      values.forEach(
          (name, value) -> {
            String text = Z3Tactics.text(value);
            Z3_param_kind kind = kind(context, descriptions, key(context, descriptions, name));
            // Callers take a number or a truth value for harmless, so it must not name a file.
            boolean word = !(value instanceof SExpression.Constant) && !text.matches("true|false");
            if (kind == Z3_param_kind.Z3_PK_INVALID
                || kind == Z3_param_kind.Z3_PK_STRING
                || (kind == Z3_param_kind.Z3_PK_SYMBOL && !word)) {
              throw new InvalidArgumentException(
                  "this tactic of z3 has no parameter " + name + " that takes " + text);
            }
            set(context, parameters, descriptions, name, text);
          });
      return Native.tacticUsingParams(context, tactic, parameters);
    } finally {
      Native.paramsDecRef(context, parameters);
      Native.paramDescrsDecRef(context, descriptions);
    }
  }

  /** Gives a solver those options that concern it; {@link #globals} has refused the wrong ones. */
  static void apply(long context, long solver, SessionSettings settings) {
    // Compacting inlines helper functions, which takes far longer than reading them as they are.
    if (settings.options().isEmpty() && settings.seed().isEmpty()) {
      // Listing the options would take longer than a small check.
      turnOff(context, solver, List.of("compact"));
    } else {
      applyListed(context, solver, Map.of("compact", "false"), settings);
    }
  }

  /** Sets the options of a solver that must give a value to every atom, relevant or not. */
  static void applyForPropagator(long context, long solver, SessionSettings settings) {
    applyListed(context, solver, Map.of("relevancy", "0"), settings);
  }

  /** Sets those of Concord's options, and then of the user's, that the solver lists. */
  private static void applyListed(
      long context, long solver, Map<String, String> own, SessionSettings settings) {
    Map<String, String> options = new LinkedHashMap<>(own);
    settings.seed().ifPresent(seed -> options.put("random_seed", seedText(seed)));
    options.putAll(settings.options());
    long parameters = newParameters(context);
    long descriptions = Native.solverGetParamDescrs(context, solver);
    Native.paramDescrsIncRef(context, descriptions);
    options.forEach(
        (name, value) -> {
          if (kind(context, descriptions, key(context, descriptions, name))
              != Z3_param_kind.Z3_PK_INVALID) {
            set(context, parameters, descriptions, name, value);
          }
        });
    Native.paramDescrsDecRef(context, descriptions);
    handOver(context, solver, parameters);
  }

  static void turnOff(long context, long solver, List<String> switches) {
    handOver(context, solver, parametersWithout(context, switches));
  }

  private static long parametersWithout(long context, List<String> switches) {
    long parameters = newParameters(context);
    switches.forEach(
        name ->
            Native.paramsSetBool(context, parameters, Native.mkStringSymbol(context, name), false));
    return parameters;
  }

  static void applyToOptimizer(long context, long optimizer, Optional<Duration> limit) {
    long parameters = newParameters(context);
    limit.ifPresent(
        time ->
            Native.paramsSetUint(
                context,
                parameters,
                Native.mkStringSymbol(context, "timeout"),
                Ints.saturatedCast(time.toMillis() + 1)));
    Native.optimizeSetParams(context, optimizer, parameters);
    Native.paramsDecRef(context, parameters);
  }

  /** The user's options for Spacer are among the globals. */
  static void applyToSpacer(
      long context, long engine, SessionSettings settings, List<String> switchedOff) {
    long parameters = parametersWithout(context, switchedOff);
    Native.paramsSetSymbol(
        context,
        parameters,
        Native.mkStringSymbol(context, "engine"),
        Native.mkStringSymbol(context, "spacer"));

    settings
        .seed()
        .ifPresent(
            seed ->
                Native.paramsSetUint(
                    context,
                    parameters,
                    Native.mkStringSymbol(context, "spacer.random_seed"),
                    Long.hashCode(seed)));

    Native.fixedpointSetParams(context, engine, parameters);
    Native.paramsDecRef(context, parameters);
  }

  /** Unless told otherwise, Z3 takes the process's handler of Ctrl-C for the time of a search. */
  private static long newParameters(long context) {
    long parameters = Native.mkParams(context);
    Native.paramsIncRef(context, parameters);
    Native.paramsSetBool(context, parameters, Native.mkStringSymbol(context, "ctrl_c"), false);
    return parameters;
  }

  /** Makes each check end in unknown after so many conflicts, with no second try by tactics. */
  static void limitConflicts(long context, long solver, int conflicts) {
    setNumbers(context, solver, ImmutableMap.of("max_conflicts", conflicts, "solver2_unknown", 0));
  }

  private static void setNumbers(long context, long solver, Map<String, Integer> numbers) {
    long parameters = newParameters(context);
    numbers.forEach(
        (name, number) ->
            Native.paramsSetUint(
                context, parameters, Native.mkStringSymbol(context, name), number));
    handOver(context, solver, parameters);
  }

  /** Gives parameters to a solver, and frees them. */
  private static void handOver(long context, long solver, long parameters) {
    Native.solverSetParams(context, solver, parameters);
    Native.paramsDecRef(context, parameters);
  }

  private static void set(
      long context, long parameters, long descriptions, String name, String value) {
    long key = key(context, descriptions, name);
    try {
      switch (kind(context, descriptions, key)) {
        case Z3_PK_BOOL -> {
          if (!value.equals("true") && !value.equals("false")) {
            throw new InvalidArgumentException(
                "option " + name + " of z3 takes true or false, not " + value);
          }
          Native.paramsSetBool(context, parameters, key, value.equals("true"));
        }
        case Z3_PK_UINT ->
            Native.paramsSetUint(context, parameters, key, Integer.parseUnsignedInt(value));
        case Z3_PK_DOUBLE ->
            Native.paramsSetDouble(context, parameters, key, Double.parseDouble(value));
        case Z3_PK_SYMBOL ->
            Native.paramsSetSymbol(context, parameters, key, Native.mkStringSymbol(context, value));
        default -> {
          // A string is among the globals.
        }
      }
    } catch (NumberFormatException e) {
      throw new InvalidArgumentException(
          "option " + name + " of z3 takes a number that is not negative, not " + value, e);
    }
  }

  private static Z3_param_kind kind(long context, long descriptions, long key) {
    return Z3_param_kind.fromInt(Native.paramDescrsGetKind(context, descriptions, key));
  }
}
