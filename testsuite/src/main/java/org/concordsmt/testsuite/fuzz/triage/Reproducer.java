package org.concordsmt.testsuite.fuzz.triage;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.concordsmt.api.Command;
import org.concordsmt.api.SExpression;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.Theory;
import org.concordsmt.api.Verdict;
import org.concordsmt.core.formula.logic.Usage;
import org.concordsmt.core.solving.lowering.Lowering;
import org.concordsmt.core.solving.registry.SolverChoice;
import org.concordsmt.spi.Backend;
import org.concordsmt.testsuite.fuzz.judge.Fault;
import org.concordsmt.testsuite.shrink.Commands;

/** Puts a script into the form that a solver's own executable takes. */
final class Reproducer {
  private Reproducer() {}

  /**
   * Returns the script with only operators that the solver has itself, or empty if that is unknown.
   */
  static Optional<List<Command>> lowered(List<Command> commands, String solver) {
    try {
      Backend backend = SolverChoice.parse(solver).backend();
      if (backend == null) {
        return Optional.empty();
      }
      Lowering lowering = Lowering.underTest(backend.profile(), solver);
      return Optional.of(
          Commands.rewrite(
              commands.stream().filter(command -> !(command instanceof Command.SetLogic)).toList(),
              lowering::lower));
    } catch (SolverException e) {
      return Optional.empty();
    }
  }

  /** Adds a logic, and the request for whatever was wrong after the last check. */
  static List<Command> standalone(
      List<Command> commands, Fault.Kind kind, Optional<Verdict> lastAnswer) {
    List<Command> script = new ArrayList<>(commands);
    script.removeIf(command -> command.name().startsWith("get-"));
    Usage usage = Usage.of(Commands.formulas(script));
    boolean higherOrder = usage.theories().contains(Theory.HIGHER_ORDER);
    script.removeIf(command -> higherOrder && command instanceof Command.SetLogic);
    if (script.stream().noneMatch(Command.SetLogic.class::isInstance)) {
      script.add(
          (int) script.stream().takeWhile(Command.SetOption.class::isInstance).count(),
          new Command.SetLogic(higherOrder ? "HO_ALL" : usage.logic()));
    }
    if (Iterables.getLast(script) instanceof Command.CheckSat check) {
      if (kind != Fault.Kind.DISAGREEMENT && lastAnswer.equals(Optional.of(Verdict.SAT))) {
        request(script, ":produce-models", "get-model");
      } else if (kind == Fault.Kind.SATISFIABLE_CORE) {
        request(script, ":produce-unsat-cores", "get-unsat-core");
        if (!check.assumptions().isEmpty()) {
          request(script, ":produce-unsat-assumptions", "get-unsat-assumptions");
        }
      }
    }
    return script;
  }

  /** Returns the script with native options set at its start. */
  static List<Command> withOptions(List<Command> commands, Map<String, String> options) {
    List<Command> script = new ArrayList<>();
    options.forEach(
        (name, value) ->
            script.add(
                new Command.SetOption(
                    ":" + name,
                    value.matches("[0-9.]+")
                        ? new SExpression.Constant(value)
                        : new SExpression.Symbol(value))));
    script.addAll(commands);
    return script;
  }

  private static void request(List<Command> script, String option, String command) {
    script.add(0, new Command.SetOption(option, new SExpression.Symbol("true")));
    script.add(Command.of(command));
  }
}
