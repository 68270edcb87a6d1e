package org.concordsmt.benchmarks.work;

import java.util.ArrayList;
import java.util.List;
import org.concordsmt.api.IntegerFormula;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.ProverOptions;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.api.Sort;
import org.concordsmt.benchmarks.soak.MemoryCurve;

/** The JVM that holds many provers open, each of which has asked its solver once. */
public final class OpenProvers {
  private OpenProvers() {}

  /** Takes a solver and whether reuse is on. It answers a count with the resident mebibytes. */
  public static void main(String[] args) {
    ProverOptions options = ProverOptions.defaults().withReuse(Boolean.parseBoolean(args[1]));
    RequestLoop.serve(
        count -> {
          try (SolverContext context = SolverContextFactory.createSolverContext(args[0])) {
            List<ProverEnvironment> provers = new ArrayList<>();
            for (int i = Integer.parseInt(count); i > 0; i--) {
              ProverEnvironment prover = context.newProverEnvironment(options);
              provers.add(prover);
              IntegerFormula x = context.getFormulaManager().makeVariable(Sort.INTEGER, "x" + i);
              prover.addConstraint(x.times(2).eq(2L * i + 1));
              if (!prover.isUnsat()) {
                throw new IllegalStateException("an odd number has no half");
              }
            }
            long mebibytes = MemoryCurve.residentMebibytes();
            provers.forEach(ProverEnvironment::close);
            return Long.toString(mebibytes);
          }
        });
  }
}
