package org.concordsmt.cli;

import com.google.common.collect.Lists;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.BiFunction;
import org.concordsmt.api.Capabilities;
import org.concordsmt.api.Feature;
import org.concordsmt.api.Op;
import org.concordsmt.api.Service;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.api.SolverUnavailableException;
import org.concordsmt.api.Support;
import org.concordsmt.api.Theory;
import org.concordsmt.core.solving.registry.SolverStrings;
import org.concordsmt.testsuite.report.Tables;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Lists solvers and what they can do. */
@Command(
    name = "solvers",
    description =
        "Lists the solvers with their versions and capabilities, and says why one cannot load.")
final class SolversCommand implements Callable<Integer> {
  private static final String LEGEND =
      """
      native: the solver does it. lowered: Concord rewrites it, and refuses the uses where that is unsound.
      shared: Concord provides it on top of plain checks. incomplete: expect unknown even on small formulas.
      """;

  @Spec private CommandSpec spec;

  @Option(
      names = "--solvers",
      paramLabel = "A,B",
      description = "Solver strings (default: all installed).")
  private @Nullable String named;

  @Option(names = "--operators", description = "List every operator too.")
  private boolean operators;

  @Option(names = "--markdown", description = "Print the tables as Markdown.")
  private boolean markdown;

  private final Map<String, Capabilities> solvers = new LinkedHashMap<>();

  @Override
  public Integer call() {
    List<List<String>> versions = new ArrayList<>(List.of(List.of("solver", "version")));
    List<String> failures = new ArrayList<>();
    for (String solver :
        named == null ? SolverContextFactory.installedSolvers() : SolverStrings.split(named)) {
      try (SolverContext context = SolverContextFactory.createSolverContext(solver)) {
        String version = context.getVersion();
        versions.add(List.of(context.getSolverName(), version));
        solvers.put(context.getSolverName(), context.getCapabilities());
      } catch (SolverUnavailableException e) {
        versions.add(List.of(solver, "cannot load"));
        failures.add(solver + ": " + e.getMessage());
      }
    }
    PrintWriter out = spec.commandLine().getOut();
    print(versions);
    failures.forEach(failure -> out.print(failure + "\n\n"));
    print(table("theory", Theory.values(), SolversCommand::theorySupport));
    print(table("feature", Feature.values(), (can, feature) -> label(can.support(feature))));
    print(table("service", Service.values(), (can, service) -> label(can.support(service))));
    if (operators) {
      print(table("operator", Op.values(), (can, op) -> label(can.support(op))));
    }
    out.print(LEGEND);
    return ExitStatus.CLEAN;
  }

  private static String theorySupport(Capabilities can, Theory theory) {
    Support support = can.support(theory);
    return label(support)
        + (support != Support.REFUSED && can.isIncomplete(theory) ? ", incomplete" : "");
  }

  private <E extends Enum<E>> List<List<String>> table(
      String heading, E[] items, BiFunction<Capabilities, E, String> cell) {
    List<List<String>> table = new ArrayList<>();
    table.add(Lists.asList(heading, solvers.keySet().toArray(String[]::new)));
    for (E item : items) {
      table.add(
          Lists.asList(
              label(item),
              solvers.values().stream().map(can -> cell.apply(can, item)).toArray(String[]::new)));
    }
    return table;
  }

  private static String label(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private void print(List<List<String>> table) {
    spec.commandLine()
        .getOut()
        .print((markdown ? Tables.markdown(table) : Tables.text(table)) + "\n");
  }
}
