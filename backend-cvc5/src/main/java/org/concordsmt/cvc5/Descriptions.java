package org.concordsmt.cvc5;

import io.github.cvc5.OptionInfo;
import io.github.cvc5.Solver;
import io.github.cvc5.Stat;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.concordsmt.api.SolverOption;
import org.concordsmt.api.Statistic;

/** Reads a solver's statistics and options. */
final class Descriptions {
  private Descriptions() {}

  static Map<String, Statistic> statistics(Solver solver) {
    Map<String, Statistic> figures = new TreeMap<>();
    solver
        .getStatistics()
        .iterator(true, false)
        .forEachRemaining(entry -> figures.put(entry.getKey(), statistic(entry.getValue())));
    return figures;
  }

  private static Statistic statistic(Stat stat) {
    if (stat.isInt()) {
      return new Statistic.Count(stat.getInt());
    } else if (stat.isDouble()) {
      return new Statistic.Measure(Double.isFinite(stat.getDouble()) ? stat.getDouble() : 0);
    } else if (stat.isHistogram()) {
      return new Statistic.Histogram(stat.getHistogram());
    }
    String text = stat.getString();
    return text.matches("\\d+ms")
        ? new Statistic.Measure(Long.parseLong(text.replace("ms", "")) / 1e3)
        : new Statistic.Text(text);
  }

  /** The names include aliases, and switches of the command line that hold no value. */
  static List<SolverOption> options(Solver solver) {
    List<SolverOption> options = new ArrayList<>();
    for (String name : solver.getOptionNames()) {
      OptionInfo info = solver.getOptionInfo(name);
      if (info.getBaseInfo() instanceof OptionInfo.ValueInfo<?> value) {
        Optional<OptionInfo.NumberInfo<?>> range =
            value instanceof OptionInfo.NumberInfo<?> number
                ? Optional.of(number)
                : Optional.empty();
        List<String> choices =
            value instanceof OptionInfo.ModeInfo mode ? List.of(mode.getModes()) : List.of();
        Object standard = value.getDefaultValue();
        SolverOption.Type type =
            !choices.isEmpty()
                ? SolverOption.Type.CHOICE
                : standard instanceof Boolean
                    ? SolverOption.Type.BOOLEAN
                    : standard instanceof Double
                        ? SolverOption.Type.REAL
                        : range.isPresent() ? SolverOption.Type.INTEGER : SolverOption.Type.STRING;
        options.add(
            new SolverOption(
                name,
                type,
                Optional.of(standard.toString()),
                Optional.of(solver.getOption(name)),
                range
                    .map(number -> number.getMinimum())
                    .map(bound -> new BigDecimal(bound.toString())),
                range
                    .map(number -> number.getMaximum())
                    .map(bound -> new BigDecimal(bound.toString())),
                choices,
                ""));
      }
    }
    return options;
  }
}
