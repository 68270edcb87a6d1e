package org.concordsmt.core.interpreter;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concordsmt.api.BitvectorFormula;
import org.concordsmt.api.BitvectorValue;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.IntegerValue;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Model;
import org.concordsmt.api.NumeralFormula;
import org.concordsmt.api.Objective;
import org.concordsmt.api.Optimizer;
import org.concordsmt.api.Optimum;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.Rational;
import org.concordsmt.api.SExpression;
import org.concordsmt.api.SoftConstraint;
import org.concordsmt.api.SortMismatchException;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.core.smtlib.print.Printer;
import org.concordsmt.core.smtlib.script.Scripts;

/** Gives {@code minimize}, {@code maximize} and {@code assert-soft} their meaning for a check. */
final class Optimization {
  private static final String PARETO = "pareto";
  private static final Pattern WEIGHT =
      Pattern.compile("(\\(- |\\|?-)?(?:\\(/ ([0-9.]+) ([0-9.]+)\\)|([0-9.]+))[)|]?");

  /** An objective, and what {@code get-objectives} calls it. */
  private record Goal(String label, Objective objective) {}

  private final Workspace workspace;

  Optimization(Workspace workspace) {
    this.workspace = workspace;
  }

  /** Keeps an objective or a soft constraint, or refuses a malformed one. */
  void add(Call call) {
    if (call.name().equals("assert-soft")) {
      softConstraint(call);
    } else {
      objective(call);
    }
    workspace.keep(call);
    workspace.forgetResult();
  }

  private static Objective objective(Call call) {
    boolean maximize = call.name().equals("maximize");
    if (call.formula(0) instanceof NumeralFormula number) {
      return maximize ? Objective.maximize(number) : Objective.minimize(number);
    }
    if (!(call.formula(0) instanceof BitvectorFormula vector)) {
      throw new SortMismatchException(
          call.name()
              + " takes an integer, a real or a bit-vector, not a term of sort "
              + call.formula(0).sort());
    }
    if (call.command().arguments().contains(new SExpression.Keyword(":signed"))) {
      return maximize ? Objective.maximizeSigned(vector) : Objective.minimizeSigned(vector);
    }
    return maximize ? Objective.maximizeUnsigned(vector) : Objective.minimizeUnsigned(vector);
  }

  private static SoftConstraint softConstraint(Call call) {
    String text = call.attribute(":weight").or(() -> call.attribute(":dweight")).orElse("1");
    Matcher parts = WEIGHT.matcher(text);
    if (!parts.matches()) {
      throw new InvalidArgumentException(
          "the weight of a soft constraint must be a number, not " + text);
    }
    Rational weight =
        parts.group(4) != null
            ? number(parts.group(4))
            : number(parts.group(2)).divide(number(parts.group(3)));
    return new SoftConstraint(call.condition(0), parts.group(1) == null ? weight : weight.negate());
  }

  private static Rational number(String digits) {
    return (Rational)
        Scripts.INSTANCE.parser().parseTerm("(/ " + digits + " 1)").value().orElseThrow();
  }

  /** Returns the goals in order; the soft constraints with one {@code :id} make one. */
  private List<Goal> goals() {
    List<Call> calls = workspace.kept("minimize", "maximize", "assert-soft");
    Map<String, List<SoftConstraint>> groups = new HashMap<>();
    List<Supplier<Goal>> goals = new ArrayList<>();
    for (Call call : calls) {
      if (!call.name().equals("assert-soft")) {
        goals.add(
            () ->
                new Goal(call.attribute(":id").orElseGet(() -> call.spelling(0)), objective(call)));
        continue;
      }
      String id = call.attribute(":id").orElse("");
      List<SoftConstraint> group = groups.computeIfAbsent(id, unused -> new ArrayList<>());
      if (group.isEmpty()) {
        goals.add(() -> new Goal(id, Objective.minimizeViolations(group)));
      }
      group.add(softConstraint(call));
    }
    return goals.stream().map(Supplier::get).toList();
  }

  /**
   * Follows a check that answered {@code sat} with the search for the best model, if one is asked
   * for.
   */
  void improve(List<BooleanFormula> assumptions) {
    List<Goal> goals = goals();
    if (goals.isEmpty()) {
      return;
    }
    ProverEnvironment prover = workspace.prover();
    if (assumptions.isEmpty()) {
      search(goals);
      return;
    }
    prover.push();
    try {
      assumptions.forEach(prover::addConstraint);
      search(goals);
    } finally {
      prover.pop();
    }
  }

  private void search(List<Goal> goals) {
    Optimizer optimizer =
        workspace.limited(workspace.prover().optimizer(), Optimizer::withTimeLimit);
    List<Objective> objectives = Lists.transform(goals, Goal::objective);
    String priority = workspace.settings.text(":opt.priority");
    try {
      List<Optimum> optima =
          switch (priority) {
            case PARETO ->
                goals.size() == 1
                    ? optimizer.box(objectives)
                    : nextParetoPoint(optimizer, objectives);
            case "box" -> optimizer.box(objectives);
            default -> optimizer.lexicographic(objectives);
          };
      record(goals, optima, priority.equals("box"));
    } catch (UnknownResultException e) {
      workspace.setResult(e.result());
    }
  }

  /** Returns the optima at the next point of the front, or none after the last. */
  private List<Optimum> nextParetoPoint(Optimizer optimizer, List<Objective> objectives) {
    if (!workspace.series.has(PARETO)) {
      workspace.series.start(PARETO, optimizer.pareto(objectives));
    }
    Optional<Model> point = workspace.series.next(PARETO, Model.class);
    return point.stream()
        .flatMap(
            model ->
                objectives.stream()
                    .map(
                        objective ->
                            new Optimum(
                                Optimum.Status.OPTIMAL,
                                Optional.of(model.valueOf(objective.term())),
                                point)))
        .toList();
  }

  private void record(List<Goal> goals, List<Optimum> optima, boolean independent) {
    if (optima.isEmpty()) {
      workspace.setResult(CheckResult.unsat());
      return;
    }
    // After an objective without a best value, those that rank below it have none to miss.
    Stream<Optimum.Status> statuses =
        optima.stream()
            .map(Optimum::status)
            .filter(status -> status != Optimum.Status.OPTIMAL)
            .limit(independent ? optima.size() : 1);
    boolean proved =
        statuses.allMatch(
            status -> status == Optimum.Status.UNBOUNDED || status == Optimum.Status.NOT_ATTAINED);
    workspace.setResult(
        proved
            ? CheckResult.sat()
            : CheckResult.unknown(
                workspace.timeLimit().isPresent()
                    ? UnknownReason.TIMEOUT
                    : UnknownReason.INCOMPLETE,
                "the optimum is not proved"));
    String report =
        IntStream.range(0, goals.size())
            .mapToObj(
                i ->
                    " "
                        + Responses.pair(
                            goals.get(i).label(), bound(goals.get(i).objective(), optima.get(i)))
                        + "\n")
            .collect(Collectors.joining("", "(objectives\n", ")"));
    workspace.setOptimum(report, optima.get(independent ? 0 : optima.size() - 1).model());
  }

  private static String bound(Objective objective, Optimum optimum) {
    boolean maximized = objective.isMaximized();
    String infinity = "(* (- 1) oo)";
    String value =
        optimum
            .value()
            .map(
                found ->
                    found instanceof BitvectorValue bits
                        ? new IntegerValue(objective.isSigned() ? bits.signed() : bits.unsigned())
                        : found)
            .map(Printer::value)
            .orElse(maximized ? infinity : "oo");
    return switch (optimum.status()) {
      case OPTIMAL -> value;
      case UNBOUNDED -> maximized ? "oo" : infinity;
      case NOT_ATTAINED -> "(+ " + value + (maximized ? " (* (- 1.0) epsilon))" : " epsilon)");
      default ->
          maximized ? "(interval " + value + " oo)" : "(interval " + infinity + " " + value + ")";
    };
  }
}
