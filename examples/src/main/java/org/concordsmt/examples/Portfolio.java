package org.concordsmt.examples;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;

/**
 * Races the given solver against the other installed ones. A hard query ends at its deadline, and
 * the prover goes on.
 */
public final class Portfolio {
  private Portfolio() {}

  /** Runs the example on the solver {@code args[0]}. */
  public static void main(String[] args) {
    List<String> members = new ArrayList<>(SolverContextFactory.installedSolvers());
    if (!members.contains(args[0])) {
      members.add("(" + args[0] + ")");
    }

    try (SolverContext context =
            SolverContextFactory.createSolverContext("portfolio:" + String.join("+", members));
        ProverEnvironment prover = context.newProverEnvironment()) {
      System.out.println(
          "hard: "
              + prover.check(
                  List.of(Factoring.isComposite(Factoring.HARD)), Duration.ofMillis(200)));
      CheckResult easy =
          prover.check(
              List.of(Factoring.isComposite(BigInteger.valueOf(391))), Duration.ofMinutes(1));
      System.out.println("easy: " + easy + ", first from " + easy.solver());
    }
  }
}
