package org.concordsmt.examples;

import java.util.List;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.IntegerFormula;
import org.concordsmt.api.IntegerFormulaManager;
import org.concordsmt.api.Model;
import org.concordsmt.api.Objective;
import org.concordsmt.api.Optimum;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;

/** Finds the shortest schedule for three jobs that each need the saw and then the drill. */
public final class Schedule {
  private static final IntegerFormulaManager INTEGERS =
      FormulaManager.create().getIntegerFormulaManager();

  private record Task(IntegerFormula start, int hours) {
    Task(String name, int hours) {
      this(INTEGERS.makeVariable(name), hours);
    }

    IntegerFormula end() {
      return start.plus(hours);
    }

    BooleanFormula before(Task other) {
      return end().le(other.start);
    }
  }

  private Schedule() {}

  /** Runs the example on the solver {@code args[0]}. */
  public static void main(String[] args) {
    List<Task> sawing = List.of(new Task("saw-a", 3), new Task("saw-b", 1), new Task("saw-c", 4));
    List<Task> drilling =
        List.of(new Task("drill-a", 2), new Task("drill-b", 4), new Task("drill-c", 3));

    try (SolverContext context = SolverContextFactory.createSolverContext(args[0]);
        ProverEnvironment prover = context.newProverEnvironment()) {
      for (int job = 0; job < sawing.size(); job++) {
        prover.addConstraint(sawing.get(job).start().ge(0));
        prover.addConstraint(sawing.get(job).before(drilling.get(job)));
        for (List<Task> machine : List.of(sawing, drilling)) {
          Task task = machine.get(job);
          machine
              .subList(0, job)
              .forEach(other -> prover.addConstraint(task.before(other).or(other.before(task))));
        }
      }
      IntegerFormula end = INTEGERS.max(drilling.stream().map(Task::end).toList());
      Optimum best = prover.optimizer().optimize(Objective.minimize(end));
      Model model = best.model().orElseThrow();
      System.out.println(best.status() + ": " + model.evaluate(end) + " hours");
      model
          .assignments()
          .forEach((task, start) -> System.out.println(task + " starts at " + start));
    }
  }
}
