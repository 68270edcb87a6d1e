package org.concordsmt.benchmarks.services;

import com.google.common.base.Preconditions;
import com.google.common.base.Stopwatch;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.microsoft.z3.Context;
import com.microsoft.z3.Optimize;
import com.microsoft.z3.Params;
import com.microsoft.z3.Status;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Command;
import org.concordsmt.api.Formula;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.IntegerFormula;
import org.concordsmt.api.Interpolator;
import org.concordsmt.api.Optimum;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.api.Sort;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.api.Value;
import org.concordsmt.examples.PredicateAbstraction;
import org.concordsmt.examples.Program;
import org.concordsmt.examples.Programs;

/** Prints tables of the services beside their peers. Each run is timed once, after a warm-up. */
public final class Services {
  private static final FormulaManager FORMULAS = FormulaManager.create();
  private static final Duration LIMIT = Duration.ofSeconds(Long.getLong("seconds", 15));
  private static final Pattern ROWS = Pattern.compile(System.getProperty("rows", ""));
  private static final String SMTINTERPOL = "javasmt:smtinterpol";

  private final long seed;
  private final List<String> named;

  private Services(long seed, List<String> named) {
    this.seed = seed;
    this.named = named;
  }

  /** Takes a table's name or "all", the seed of the random problems, and the solvers. */
  public static void main(String[] args) {
    List<String> words = List.of(args);
    Services services =
        new Services(
            args.length > 1 ? Long.parseLong(args[1]) : 1,
            words.subList(Math.min(2, args.length), args.length));
    Map<String, Runnable> tables =
        ImmutableMap.of(
            "optimization", services::optimization,
            "traces", services::traces,
            "programs", services::programs,
            "enumeration", services::enumeration);
    String wanted = args.length > 0 ? args[0] : "all";
    Preconditions.checkArgument(
        wanted.equals("all") || tables.containsKey(wanted), "the tables are %s", tables.keySet());
    Maps.filterKeys(tables, name -> wanted.equals("all") || wanted.equals(name))
        .values()
        .forEach(Runnable::run);
    // A peer that was stopped may still be searching.
    System.exit(0);
  }

  private <T> void table(
      Map<String, T> rows, List<String> usual, BiFunction<T, String, String> cell) {
    List<String> solvers = named.isEmpty() ? usual : named;
    System.out.println(
        "\n| | " + String.join(" | ", solvers) + " |\n|---|" + "---:|".repeat(solvers.size()));
    Maps.filterKeys(rows, ROWS.asPredicate()::test)
        .forEach(
            (name, row) -> {
              System.out.print("| " + name);
              solvers.forEach(solver -> System.out.print(" | " + cell.apply(row, solver)));
              System.out.println(" |");
            });
  }

  private static void warmUp(String result) {
    System.err.println("warm-up: " + result);
  }

  private static String timed(Supplier<String> work) {
    Stopwatch clock = Stopwatch.createStarted();
    try {
      String result = work.get();
      return "%s%.2f s".formatted(result, clock.elapsed().toNanos() / 1e9);
    } catch (UnknownResultException stopped) {
      return "no answer";
    }
  }

  private static String on(String solver, Function<ProverEnvironment, String> work) {
    try (SolverContext context = SolverContextFactory.createSolverContext(solver);
        ProverEnvironment prover = context.newProverEnvironment()) {
      return timed(() -> work.apply(prover));
    } catch (UnsupportedFeatureException refused) {
      return "refused";
    }
  }

  private void optimization() {
    List<OptimizationProblem> problems = OptimizationProblem.all(seed);
    warmUp(optimize(problems.get(0), "z3"));
    warmUp(optimize(problems.get(0), "bare z3"));
    table(
        Maps.uniqueIndex(problems, OptimizationProblem::name),
        List.of("bare z3", "z3", "cvc5", "bitwuzla", "yices"),
        Services::optimize);
  }

  private static String optimize(OptimizationProblem problem, String solver) {
    if (solver.equals("bare z3")) {
      return optimizeOnBareZ3(problem);
    }
    return on(
        solver,
        prover -> {
          problem.hard().forEach(prover::addConstraint);
          Optimum found = prover.optimizer().withTimeLimit(LIMIT).optimize(problem.objective());
          String value = found.value().map(Value::toString).orElse("no model");
          return (found.isOptimal()
                  ? value
                  : found.bound().map(Value::toString).orElse("?") + " to " + value)
              + ", ";
        });
  }

  private static String optimizeOnBareZ3(OptimizationProblem problem) {
    Formula cost = problem.objective().term();
    List<Command> commands = new ArrayList<>();
    problem.hard().forEach(formula -> commands.add(new Command.Assert(formula)));
    StringBuilder script =
        new StringBuilder(
            FORMULAS
                .getScriptManager()
                .makeScript(commands)
                .toString()
                .replaceFirst("\\(set-logic \\w+\\)", ""));
    problem
        .soft()
        .forEach(
            soft ->
                script.append(
                    "(assert-soft %s :weight %s)"
                        .formatted(soft.formula(), soft.weight().numerator())));
    problem.cost().ifPresent(unused -> script.append("(minimize " + cost + ")"));
    return timed(
        () -> {
          try (Context z3 = new Context()) {
            Optimize optimizer = z3.mkOptimize();
            Params limit = z3.mkParams();
            limit.add("timeout", (int) LIMIT.toMillis());
            optimizer.setParameters(limit);
            optimizer.fromString(script.toString());
            Status status;
            try {
              status = optimizer.Check(new com.microsoft.z3.BoolExpr[0]);
            } catch (com.microsoft.z3.Z3Exception stopped) {
              status = Status.UNKNOWN;
            }
            return (status == Status.SATISFIABLE ? "" : "? to ")
                + optimizer.getModel().eval(optimizer.getObjectives()[0], true)
                + ", ";
          }
        });
  }

  private void traces() {
    Map<String, List<BooleanFormula>> traces = Traces.all(seed);
    BiFunction<List<BooleanFormula>, String, String> interpolate =
        (trace, solver) ->
            on(
                solver,
                prover ->
                    prover
                        .interpolator()
                        .withTimeLimit(LIMIT)
                        .sequence(trace)
                        .map(found -> "")
                        .orElseThrow());
    warmUp(interpolate.apply(traces.values().iterator().next(), "z3"));
    table(traces, List.of(SMTINTERPOL, "z3", "cvc5", "yices"), interpolate);
  }

  /** Z3 explores the programs each time, so that only the interpolants differ. */
  private void programs() {
    table(
        Map.of("Programs proved, of " + Programs.CORRECT.size(), Programs.CORRECT),
        List.of(SMTINTERPOL, "z3", "cvc5", "yices"),
        (programs, solver) ->
            on(
                solver,
                prover ->
                    programs.stream()
                            .filter(program -> isProved(program, prover.interpolator()))
                            .count()
                        + ", "));
  }

  private static boolean isProved(Program program, Interpolator interpolator) {
    try (SolverContext context = SolverContextFactory.createSolverContext("z3");
        ProverEnvironment prover = context.newProverEnvironment()) {
      PredicateAbstraction.Outcome outcome =
          PredicateAbstraction.check(program, prover, interpolator.withTimeLimit(LIMIT));
      if (outcome != PredicateAbstraction.Outcome.CORRECT) {
        System.err.println(program.name() + ": " + outcome);
      }
      return outcome == PredicateAbstraction.Outcome.CORRECT;
    } catch (UnknownResultException stopped) {
      System.err.println(program.name() + ": " + stopped.getMessage());
      return false;
    }
  }

  /** Ten numbers with five predicates each, which leave every number two cases. */
  private void enumeration() {
    List<IntegerFormula> numbers =
        IntStream.range(0, 10).mapToObj(i -> FORMULAS.makeVariable(Sort.INTEGER, "x" + i)).toList();
    List<BooleanFormula> apart = Lists.transform(numbers, x -> x.le(0).or(x.gt(40)));
    List<BooleanFormula> tied = new ArrayList<>(apart);
    tied.add(FORMULAS.getIntegerFormulaManager().sum(numbers).le(1000));
    List<BooleanFormula> predicates =
        numbers.stream()
            .flatMap(x -> IntStream.range(0, 5).mapToObj(bound -> x.gt(10L * bound)))
            .toList();
    BiFunction<List<BooleanFormula>, String, String> count =
        (facts, solver) ->
            solver.equals("JavaSMT on SMTInterpol")
                ? timed(() -> JavaSmtEnumeration.count(facts, predicates) + ", ")
                : on(
                    solver,
                    prover -> {
                      facts.forEach(prover::addConstraint);
                      return prover.enumerator().allSat(predicates).count() + ", ";
                    });
    List<String> solvers = List.of("JavaSMT on SMTInterpol", "z3", "cvc5", "yices");
    solvers.forEach(solver -> warmUp(count.apply(tied, solver)));
    table(
        ImmutableMap.of(
            "Cubes over 50 predicates in ten groups",
            apart,
            "Cubes over 50 predicates that a sum ties together",
            tied),
        solvers,
        count);
  }
}
