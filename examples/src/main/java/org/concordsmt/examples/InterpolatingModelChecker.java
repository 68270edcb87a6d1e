package org.concordsmt.examples;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.concordsmt.api.BitvectorFormula;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Formula;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.api.Sort;
import org.concordsmt.api.TransitionSystem;

/**
 * McMillan's model checker. An interpolant between one step and the steps that follow it is a set
 * of states that holds the successors, and from which no violation is near. Once these sets stop
 * growing, they are an inductive invariant.
 */
public final class InterpolatingModelChecker {
  private static final FormulaManager FORMULAS = FormulaManager.create();

  private InterpolatingModelChecker() {}

  /** Runs the example on the solver {@code args[0]}. */
  public static void main(String[] args) {
    try (SolverContext context = SolverContextFactory.createSolverContext(args[0]);
        ProverEnvironment prover = context.newProverEnvironment()) {
      for (TransitionSystem system : List.of(ledger(), Counter.avoiding(7), Counter.avoiding(6))) {
        System.out.println(system.properties().get(0).name() + " " + check(prover, system));
      }
    }
  }

  /**
   * Two sums of the same amounts. No induction proves the property, unless it is strengthened to
   * say that they are equal.
   */
  private static TransitionSystem ledger() {
    Sort<BitvectorFormula> word = Sort.bitvector(32);
    BitvectorFormula debit = FORMULAS.makeVariable(word, "debit");
    BitvectorFormula credit = FORMULAS.makeVariable(word, "credit");
    BitvectorFormula nextDebit = FORMULAS.makeVariable(word, "debit'");
    BitvectorFormula nextCredit = FORMULAS.makeVariable(word, "credit'");
    BitvectorFormula amount = FORMULAS.makeVariable(word, "amount");
    return TransitionSystem.builder()
        .addState(debit, nextDebit)
        .addState(credit, nextCredit)
        .addInitial(debit.eq(0).and(credit.eq(0)))
        .addTransition(nextDebit.eq(debit.plus(amount)).and(nextCredit.eq(credit.plus(amount))))
        .addProperty("no debit without credit", credit.eq(0).implies(debit.eq(0)))
        .build();
  }

  private static String check(ProverEnvironment prover, TransitionSystem system) {
    BooleanFormula bad = Counter.safe(system).not();
    if (!prover.isUnsat(List.of(system.initial(), bad))) {
      return "fails after 0 steps";
    }
    Map<Formula, Formula> fromStepOne = new HashMap<>();
    system
        .state()
        .forEach(variable -> fromStepOne.put(system.at(1, variable.current()), variable.current()));
    for (int depth = 1; ; depth++) {
      // A violation at one of the steps from 1 to the depth.
      BooleanFormula violation = system.at(depth, bad);
      for (int step = depth - 1; step >= 1; step--) {
        violation = system.at(step, bad).or(system.at(step, system.transition()).and(violation));
      }
      BooleanFormula reached = system.initial();
      while (true) {
        Optional<BooleanFormula> image =
            prover
                .interpolator()
                .interpolate(system.at(0, reached.and(system.transition())), violation);
        if (image.isEmpty()) {
          break;
        }
        BooleanFormula successors = FORMULAS.substitute(image.get(), fromStepOne);
        if (prover.isUnsat(List.of(successors, reached.not()))) {
          return "holds, with the invariant " + FORMULAS.simplify(reached);
        }
        reached = reached.or(successors);
      }
      // From a wider set than the initial states, the violation may be spurious.
      if (reached.equals(system.initial())) {
        return "fails after " + depth + " steps";
      }
    }
  }
}
