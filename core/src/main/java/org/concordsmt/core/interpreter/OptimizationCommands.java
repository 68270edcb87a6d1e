package org.concordsmt.core.interpreter;

import static org.concordsmt.core.interpreter.ScriptCommand.ASSERT_SOFT;
import static org.concordsmt.core.interpreter.ScriptCommand.CHECK_SAT;
import static org.concordsmt.core.interpreter.ScriptCommand.MAXIMIZE;
import static org.concordsmt.core.interpreter.ScriptCommand.MINIMIZE;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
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
import org.concordsmt.api.Value;
import org.concordsmt.core.text.smtlib.print.Printer;
import org.concordsmt.core.text.smtlib.script.Scripts;

/** Gives {@code minimize}, {@code maximize} and {@code assert-soft} their meaning for a check. */
final class OptimizationCommands {

  private static final Pattern WEIGHT =
      Pattern.compile("(\\(- |\\|?-)?(?:\\(/ ([0-9.]+) ([0-9.]+)\\)|([0-9.]+))[)|]?");

  /** An objective, and what {@code get-objectives} calls it. */
  private record NamedObjective(String label, Objective objective) {}

  private OptimizationCommands() {}

  /** Keeps an objective, or refuses a malformed one. */
  static void addObjective(ScriptState state, Call call) {
    objective(call);
    state.stack.keep(call);
    state.last.forget();
  }

  /** Keeps a soft constraint, or refuses a malformed one. */
  static void assertSoft(ScriptState state, Call call) {
    softConstraint(call);
    state.stack.keep(call);
    state.last.forget();
  }

  private static Objective objective(Call call) {
    boolean maximize = call.row() == MAXIMIZE;
    if (call.formula(0) instanceof NumeralFormula number) {
      return maximize ? Objective.maximize(number) : Objective.minimize(number);
    }
    if (!(call.formula(0) instanceof BitvectorFormula vector)) {
      throw new SortMismatchException(
          call.name()
              + " takes an integer, a real or a bit-vector, not a term of sort "
              + call.formula(0).sort());
    }
    if (call.arguments().contains(new SExpression.Keyword(":signed"))) {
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
  private static List<NamedObjective> goals(ScriptState state) {
    List<Call> calls = state.stack.kept(MINIMIZE, MAXIMIZE, ASSERT_SOFT);
    if (calls.isEmpty()) {
      return List.of();
    }
    Map<String, List<SoftConstraint>> groups = new HashMap<>();
    List<Supplier<NamedObjective>> goals = new ArrayList<>();
    for (Call call : calls) {
      if (call.row() != ASSERT_SOFT) {
        goals.add(
            () ->
                new NamedObjective(
                    call.attribute(":id").orElseGet(() -> call.spelling(0)), objective(call)));
        continue;
      }
      String id = call.attribute(":id").orElse("");
      List<SoftConstraint> group = groups.computeIfAbsent(id, unused -> new ArrayList<>());
      if (group.isEmpty()) {
        goals.add(() -> new NamedObjective(id, Objective.minimizeViolations(group)));
      }
      group.add(softConstraint(call));
    }
    return goals.stream().map(Supplier::get).toList();
  }

  /**
   * Answers a check by the search for the best model alone, since a first model can take as long as
   * that. It tells whether it has; a plain check is left to explain why there is no model.
   */
  static boolean checkSat(ScriptState state, List<BooleanFormula> assumptions) {
    boolean suitable =
        state.wantsQueries()
            && !state.stack.isIncomplete()
            && state.settings.limits().resourceLimit().isEmpty()
            && !state.options.text(":opt.priority").equals("pareto")
            && !state.stack.kept(ASSERT_SOFT).isEmpty();
    if (suitable) {
      improve(state, assumptions);
    }
    return suitable && state.last.result().filter(result -> !result.isUnsat()).isPresent();
  }

  /**
   * Follows a check that answered {@code sat} with the search for the best model, if one is asked
   * for.
   */
  static void improve(ScriptState state, List<BooleanFormula> assumptions) {
    List<NamedObjective> goals = goals(state);
    if (goals.isEmpty()) {
      return;
    }
    ProverEnvironment prover = state.prover();
    if (assumptions.isEmpty()) {
      search(state, goals);
      return;
    }
    prover.push();
    try {
      assumptions.forEach(prover::addConstraint);
      search(state, goals);
    } finally {
      prover.pop();
    }
  }

  private static void search(ScriptState state, List<NamedObjective> goals) {
    Optimizer optimizer = state.limited(state.prover().optimizer(), Optimizer::withTimeLimit);
    List<Objective> objectives = Lists.transform(goals, NamedObjective::objective);
    if (state.progress().isPresent()) {
      Consumer<String> shown = state.progress().get();
      optimizer =
          optimizer.withProgress(
              (objective, best) ->
                  shown.accept(
                      (goals.get(objectives.indexOf(objective)).label()
                              + " "
                              + bound(objective, best))
                          .strip()));
    }
    String priority = state.options.text(":opt.priority");
    try {
      List<Optimum> optima =
          switch (priority) {
            case "pareto" ->
                goals.size() == 1
                    ? optimizer.box(objectives)
                    : nextParetoPoint(state, optimizer, objectives);
            case "box" -> optimizer.box(objectives);
            default -> optimizer.lexicographic(objectives);
          };
      record(state, goals, optima, priority.equals("box"));
    } catch (UnknownResultException e) {
      state.last.set(e.result());
    }
  }

  /** Returns the optima at the next point of the front, or none after the last. */
  private static List<Optimum> nextParetoPoint(
      ScriptState state, Optimizer optimizer, List<Objective> objectives) {
    if (!state.last.series.has(CHECK_SAT)) {
      state.last.series.start(CHECK_SAT, optimizer.pareto(objectives));
    }
    Optional<Model> point = state.last.series.next(CHECK_SAT, Model.class);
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

  private static void record(
      ScriptState state, List<NamedObjective> goals, List<Optimum> optima, boolean independent) {
    if (optima.isEmpty() || optima.get(0).status() == Optimum.Status.INFEASIBLE) {
      state.last.set(CheckResult.unsat());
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
    state.last.set(
        proved
            ? CheckResult.sat()
            : CheckResult.unknown(
                state.settings.timeLimit().isPresent()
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
    state.last.setOptimum(
        report,
        optima.stream().skip(independent ? 0 : optima.size() - 1).map(Optimum::model).toList());
  }

  private static String bound(Objective objective, Optimum optimum) {
    boolean maximized = objective.isMaximized();
    String infinity = "(* (- 1) oo)";
    Function<Value, String> printed =
        found ->
            Printer.value(
                found instanceof BitvectorValue bits
                    ? new IntegerValue(objective.isSigned() ? bits.signed() : bits.unsigned())
                    : found);
    String value = optimum.value().map(printed).orElse(maximized ? infinity : "oo");
    String bound = optimum.bound().map(printed).orElse(maximized ? "oo" : infinity);
    return switch (optimum.status()) {
      case OPTIMAL -> value;
      case UNBOUNDED -> maximized ? "oo" : infinity;
      case NOT_ATTAINED -> "(+ " + value + (maximized ? " (* (- 1.0) epsilon))" : " epsilon)");
      default -> "(interval " + (maximized ? value + " " + bound : bound + " " + value) + ")";
    };
  }
}
