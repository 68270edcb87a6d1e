package org.concordsmt.z3;

import com.microsoft.z3.Native;
import com.microsoft.z3.enumerations.Z3_param_kind;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.concordsmt.api.SolverOption;
import org.concordsmt.api.Statistic;
import org.concordsmt.spi.SessionSettings;

/** Reads a solver's statistics and options. */
final class Z3Descriptions {
  /** Z3 tells defaults only in its help, as in {@code name (type) description (default: value)}. */
  private static final Pattern DEFAULT =
      Pattern.compile("(?m)^\\s*(\\S+) \\(.*\\(default: (.*)\\)$");

  private Z3Descriptions() {}

  static Map<String, Statistic> statistics(long z3, long solver) {
    long statistics = Native.solverGetStatistics(z3, solver);
    Native.statsIncRef(z3, statistics);
    Map<String, Statistic> figures = new TreeMap<>();
    for (int i = 0; i < Native.statsSize(z3, statistics); i++) {
      figures.put(
          Native.statsGetKey(z3, statistics, i).replace(' ', '-'),
          Native.statsIsUint(z3, statistics, i)
              ? new Statistic.Count(
                  Integer.toUnsignedLong(Native.statsGetUintValue(z3, statistics, i)))
              : new Statistic.Measure(Native.statsGetDoubleValue(z3, statistics, i)));
    }
    Native.statsDecRef(z3, statistics);
    return figures;
  }

  /** Returns the steps that all searches in the context have taken. */
  static long resourcesUsed(long z3, long solver) {
    long statistics = Native.solverGetStatistics(z3, solver);
    Native.statsIncRef(z3, statistics);
    long count = 0;
    // It is among the last.
    for (int i = Native.statsSize(z3, statistics) - 1; i >= 0 && count == 0; i--) {
      if (Native.statsGetKey(z3, statistics, i).equals("rlimit count")) {
        count =
            Native.statsIsUint(z3, statistics, i)
                ? Integer.toUnsignedLong(Native.statsGetUintValue(z3, statistics, i))
                : (long) Native.statsGetDoubleValue(z3, statistics, i);
      }
    }
    Native.statsDecRef(z3, statistics);
    return count;
  }

  /**
   * Z3 does not tell a solver's current values, so those are known only where the user set them.
   */
  static List<SolverOption> options(long z3, SessionSettings settings) {
    // The solver for one logic lists only its own options.
    long solver = Native.mkSolver(z3);
    Native.solverIncRef(z3, solver);
    Map<String, String> defaults = new HashMap<>();
    DEFAULT
        .matcher(Native.solverGetHelp(z3, solver))
        .results()
        .forEach(line -> defaults.put(line.group(1), line.group(2)));
    Map<String, String> chosen = new HashMap<>();
    settings.seed().ifPresent(seed -> chosen.put("random_seed", Z3Options.seedText(seed)));
    for (Map.Entry<String, String> option : settings.options().entrySet()) {
      String name = Z3Options.spelled(option.getKey());
      String listed = defaults.containsKey(name) ? name : name.substring(name.indexOf('.') + 1);
      chosen.put(name, option.getValue());
      chosen.put(listed, option.getValue());
    }
    long descriptions = Native.solverGetParamDescrs(z3, solver);
    Native.paramDescrsIncRef(z3, descriptions);
    // Several of a solver's tactics may declare one name.
    Map<String, SolverOption> options = new TreeMap<>();
    for (int i = 0; i < Native.paramDescrsSize(z3, descriptions); i++) {
      long key = Native.paramDescrsGetName(z3, descriptions, i);
      String name = Native.getSymbolString(z3, key);
      SolverOption.Type type =
          switch (Z3_param_kind.fromInt(Native.paramDescrsGetKind(z3, descriptions, key))) {
            case Z3_PK_BOOL -> SolverOption.Type.BOOLEAN;
            case Z3_PK_UINT -> SolverOption.Type.INTEGER;
            case Z3_PK_DOUBLE -> SolverOption.Type.REAL;
            // The names of files are symbols to Z3.
            case Z3_PK_STRING -> SolverOption.Type.EXPRESSION;
            default -> SolverOption.Type.STRING;
          };
      boolean unsigned = type == SolverOption.Type.INTEGER;
      options.putIfAbsent(
          name,
          new SolverOption(
              name,
              type,
              Optional.ofNullable(defaults.get(name)),
              Optional.ofNullable(chosen.get(name)),
              unsigned ? Optional.of(BigDecimal.ZERO) : Optional.empty(),
              unsigned ? Optional.of(BigDecimal.valueOf(0xFFFF_FFFFL)) : Optional.empty(),
              List.of(),
              Native.paramDescrsGetDocumentation(z3, descriptions, key)));
    }
    Native.paramDescrsDecRef(z3, descriptions);
    Native.solverDecRef(z3, solver);
    for (SolverOption option : Z3Modules.OPTIONS) {
      SolverOption listed = options.get(Z3Options.withoutModule(option.name()));
      if (listed == null
          || option.type() == SolverOption.Type.BOOLEAN
          || option.type() == SolverOption.Type.INTEGER
          || (listed.type() == SolverOption.Type.STRING && option.type() != listed.type())) {
        options.put(
            option.name(),
            new SolverOption(
                option.name(),
                option.type(),
                option.defaultValue(),
                Optional.ofNullable(chosen.get(option.name())),
                option.minimum(),
                option.maximum(),
                option.choices(),
                listed == null ? option.description() : listed.description()));
      }
    }
    return List.copyOf(options.values());
  }
}
