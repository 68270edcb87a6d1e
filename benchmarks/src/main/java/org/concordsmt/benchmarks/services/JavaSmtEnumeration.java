package org.concordsmt.benchmarks.services;

import java.util.List;
import java.util.function.Function;
import org.concordsmt.api.FormulaManager;
import org.sosy_lab.common.configuration.InvalidConfigurationException;
import org.sosy_lab.java_smt.SolverContextFactory;
import org.sosy_lab.java_smt.api.BasicProverEnvironment.AllSatCallback;
import org.sosy_lab.java_smt.api.BooleanFormula;
import org.sosy_lab.java_smt.api.ProverEnvironment;
import org.sosy_lab.java_smt.api.SolverContext;
import org.sosy_lab.java_smt.api.SolverException;

/** All-SAT by JavaSMT alone, on SMTInterpol's own procedure. */
final class JavaSmtEnumeration {
  private JavaSmtEnumeration() {}

  static long count(
      List<org.concordsmt.api.BooleanFormula> facts,
      List<org.concordsmt.api.BooleanFormula> predicates) {
    try (SolverContext context =
            SolverContextFactory.createSolverContext(SolverContextFactory.Solvers.SMTINTERPOL);
        ProverEnvironment prover =
            context.newProverEnvironment(SolverContext.ProverOptions.GENERATE_ALL_SAT)) {
      Function<org.concordsmt.api.BooleanFormula, BooleanFormula> convert =
          formula ->
              context
                  .getFormulaManager()
                  .parse(
                      FormulaManager.create()
                          .dumpFormula(formula)
                          .toString()
                          .replaceFirst("\\(set-logic \\w+\\)", ""));
      for (org.concordsmt.api.BooleanFormula fact : facts) {
        prover.addConstraint(convert.apply(fact));
      }
      return prover.allSat(
          new AllSatCallback<Long>() {
            private long cubes;

            @Override
            public void apply(List<BooleanFormula> cube) {
              cubes++;
            }

            @Override
            public Long getResult() {
              return cubes;
            }
          },
          predicates.stream().map(convert).toList());
    } catch (InvalidConfigurationException | SolverException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
