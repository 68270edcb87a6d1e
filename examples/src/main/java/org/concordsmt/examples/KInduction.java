package org.concordsmt.examples;

import static org.concordsmt.examples.TransitionSystem.at;

import java.util.List;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;

/**
 * Proves a {@link TransitionSystem} safe: its first k states are, and any k safe ones in a row lead
 * to another.
 */
public final class KInduction {
  private static final int BOUND = 20;

  private KInduction() {}

  /** Runs the example on the solver {@code args[0]}. */
  public static void main(String[] args) {
    try (SolverContext context = SolverContextFactory.createSolverContext(args[0])) {
      for (int bad : List.of(6, 7)) {
        System.out.println("x != " + bad + " " + check(context, TransitionSystem.counter(bad)));
      }
    }
  }

  private static String check(SolverContext context, TransitionSystem system) {
    // The prover holds a path of k safe steps. Only the base case assumes where it starts.
    try (ProverEnvironment prover = context.newProverEnvironment()) {
      for (int k = 0; k <= BOUND; k++) {
        BooleanFormula bad = at(k, system.safe().not());
        if (!prover.isUnsat(List.of(at(0, system.initial()), bad))) {
          return "fails after " + k + " steps";
        }
        if (prover.isUnsat(List.of(bad))) {
          return "holds, by induction with k = " + k;
        }
        prover.addConstraint(at(k, system.safe().and(system.step())));
      }
      return "undecided";
    }
  }
}
