package org.concordsmt.testsuite.fuzz.judge;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Command;
import org.concordsmt.api.Op;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.ProverOptions;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.Validity;
import org.concordsmt.api.Value;
import org.concordsmt.api.Verdict;
import org.concordsmt.core.formula.eval.Evaluator;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.solving.model.DetachedModel;
import org.concordsmt.core.solving.model.Models;
import org.concordsmt.core.text.smtlib.script.Scripts;
import org.concordsmt.testsuite.DifferentialRunner;
import org.concordsmt.testsuite.Finding;
import org.concordsmt.testsuite.Row;
import org.concordsmt.testsuite.ScriptSource;
import org.concordsmt.testsuite.fuzz.generate.ScriptTexts;
import org.concordsmt.testsuite.input.ScriptQuery;

/**
 * Runs a script as {@code diff} would, and then doubts each {@code unsat}: the evaluator looks for
 * a model, and the solver's core must be unsatisfiable on its own.
 */
public final class Oracles {
  private final DifferentialRunner runner;
  private final Map<Term, Value> witness;

  /**
   * What the solvers did with a script.
   *
   * @param faults one for each row with a finding, the surest first
   */
  public record Examination(List<Row> rows, List<Fault> faults) {}

  /** Takes values for the evaluator to try first. */
  public Oracles(DifferentialRunner runner, Map<Term, Value> witness) {
    this.runner = runner;
    this.witness = witness;
  }

  /** Runs a script on every solver, and returns what is wrong with the replies. */
  public Examination examine(String name, List<Command> commands) {
    List<ScriptQuery> queries = ScriptQuery.of(commands);
    Map<Integer, Boolean> plainlySatisfiable = new HashMap<>();
    List<Row> rows = new ArrayList<>();
    List<Fault> faults = new ArrayList<>();
    List<Row> judged = runner.run(ScriptSource.ofText(name, ScriptTexts.print(commands)));
    for (Row row : judged) {
      List<Integer> refuted =
          IntStream.range(0, row.answers().size())
              .filter(i -> row.answers().get(i) == Verdict.UNSAT)
              .boxed()
              .toList();
      Optional<Integer> wrong =
          refuted.stream()
              .filter(
                  i ->
                      plainlySatisfiable.computeIfAbsent(
                          i, check -> isPlainlySatisfiable(queries.get(check).formulas())))
              .findFirst();
      Fault.Kind kind = Fault.Kind.of(row);
      Row result = row;
      if (row.finding() == Finding.NONE && wrong.isPresent()) {
        result = accuse(row, wrong.get(), "unsat, but the evaluator has a model");
      } else if (row.finding() == Finding.NONE) {
        kind = Fault.Kind.SATISFIABLE_CORE;
        result =
            refuted.isEmpty()
                ? row
                : firstSatisfiableCore(row.solver(), commands)
                    .map(i -> accuse(row, i, "the unsat core is satisfiable"))
                    .orElse(row);
      }
      rows.add(result);
      if (result.finding() != Finding.NONE) {
        faults.add(new Fault(kind, row.solver()));
      }
    }
    faults.sort(
        Comparator.comparing(Fault::kind).thenComparing(fault -> support(fault.solver(), judged)));
    return new Examination(rows, faults);
  }

  /**
   * Tells whether the evaluator finds a model at once: the witness, what equations give, or
   * defaults.
   */
  private boolean isPlainlySatisfiable(List<Term> formulas) {
    Map<Term, Value> point = new LinkedHashMap<>(witness);
    for (Term formula : formulas) {
      if (formula.op() == Op.EQUAL && formula.child(0).op() == Op.VARIABLE) {
        Evaluator.ground(formula.child(1)).ifPresent(value -> point.put(formula.child(0), value));
      }
    }
    DetachedModel model = Models.of(point, formulas);
    return formulas.stream().allMatch(model::holds) && model.validate() == Validity.VALID;
  }

  /**
   * Counts the solvers that answer as this one does. Where no model decides, the minority is
   * suspect.
   */
  private static long support(String solver, List<Row> rows) {
    return rows.stream()
        .filter(own -> own.solver().equals(solver))
        .flatMap(own -> rows.stream().filter(other -> other.answers().equals(own.answers())))
        .count();
  }

  private static Row accuse(Row row, int check, String charge) {
    return row.toBuilder()
        .finding(Finding.NEW)
        .message("check " + (check + 1) + ": " + charge)
        .build();
  }

  /** Plays a script that has names or assumptions on a prover, and checks each core on another. */
  private Optional<Integer> firstSatisfiableCore(String solver, List<Command> commands) {
    if (commands.stream()
        .noneMatch(
            command ->
                !command.annotations().isEmpty() || command.name().equals("check-sat-assuming"))) {
      return Optional.empty();
    }
    ProverOptions options =
        ProverOptions.defaults()
            .withReuse(false)
            .withWorkarounds(false)
            .withTimeLimit(runner.timeLimit());
    try (SolverContext context =
            SolverContextFactory.createSolverContext(runner.effective(solver));
        ProverEnvironment prover = context.newProverEnvironment(options)) {
      int checks = 0;
      for (Command command : commands) {
        if (command instanceof Command.CheckSat check) {
          if (prover.check(check.assumptions()).isUnsat()
              && isSatisfiable(
                  context,
                  options,
                  Iterables.concat(prover.getUnsatCore(), prover.getUnsatAssumptions()))) {
            return Optional.of(checks);
          }
          checks++;
        } else {
          Scripts.changeStack(prover, command);
        }
      }
      return Optional.empty();
    } catch (SolverException e) {
      // Without a core there is nothing to doubt.
      return Optional.empty();
    }
  }

  private static boolean isSatisfiable(
      SolverContext context, ProverOptions options, Iterable<BooleanFormula> core) {
    try (ProverEnvironment prover = context.newProverEnvironment(options)) {
      core.forEach(prover::addConstraint);
      return prover.check().isSat() && prover.getModel().validate() != Validity.INVALID;
    }
  }

  /** Tells whether two rows have opposite answers to some check. */
  public static boolean contradicts(Row row, Row other) {
    return IntStream.range(0, Math.min(row.answers().size(), other.answers().size()))
        .anyMatch(
            i ->
                EnumSet.of(row.answers().get(i), other.answers().get(i))
                    .equals(EnumSet.of(Verdict.SAT, Verdict.UNSAT)));
  }
}
