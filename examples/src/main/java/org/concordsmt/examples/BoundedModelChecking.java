package org.concordsmt.examples;

import static org.concordsmt.examples.Counter.STATE;
import static org.concordsmt.examples.Counter.safe;

import java.util.List;
import java.util.stream.IntStream;
import org.concordsmt.api.Model;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.api.TransitionSystem;

/** Unrolls a {@link TransitionSystem} step by step. It finds bugs, but proves nothing. */
public final class BoundedModelChecking {
  private static final int BOUND = 10;

  private BoundedModelChecking() {}

  /** Runs the example on the solver {@code args[0]}. */
  public static void main(String[] args) {
    try (SolverContext context = SolverContextFactory.createSolverContext(args[0])) {
      for (int bad : List.of(6, 7)) {
        System.out.println("x != " + bad + " " + check(context, Counter.avoiding(bad)));
      }
    }
  }

  private static String check(SolverContext context, TransitionSystem system) {
    try (ProverEnvironment prover = context.newProverEnvironment()) {
      prover.addConstraint(system.at(0, system.initial()));
      for (int depth = 0; depth <= BOUND; depth++) {
        if (!prover.isUnsat(List.of(system.at(depth, safe(system).not())))) {
          Model model = prover.getModel();
          return "fails by "
              + IntStream.rangeClosed(0, depth)
                  .mapToObj(time -> model.evaluate(system.at(time, STATE)))
                  .toList();
        }
        prover.addConstraint(system.at(depth, system.transition()));
      }
      return "holds for " + BOUND + " steps";
    }
  }
}
