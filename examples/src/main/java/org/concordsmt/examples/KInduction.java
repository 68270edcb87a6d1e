package org.concordsmt.examples;

import static org.concordsmt.examples.Counter.safe;

import java.util.List;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.api.TransitionSystem;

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
        System.out.println("x != " + bad + " " + check(context, Counter.avoiding(bad)));
      }
    }
  }

  private static String check(SolverContext context, TransitionSystem system) {
    // The prover holds a path of k safe steps. Only the base case assumes where it starts.
    try (ProverEnvironment prover = context.newProverEnvironment()) {
      for (int k = 0; k <= BOUND; k++) {
        BooleanFormula bad = system.at(k, safe(system).not());
        if (!prover.isUnsat(List.of(system.at(0, system.initial()), bad))) {
          return "fails after " + k + " steps";
        }
        if (prover.isUnsat(List.of(bad))) {
          return "holds, by induction with k = " + k;
        }
        prover.addConstraint(system.at(k, safe(system).and(system.transition())));
      }
      return "undecided";
    }
  }
}
