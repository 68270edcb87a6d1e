package org.concordsmt.benchmarks.work;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.sosy_lab.common.ShutdownNotifier;
import org.sosy_lab.common.configuration.Configuration;
import org.sosy_lab.common.configuration.InvalidConfigurationException;
import org.sosy_lab.common.log.LogManager;
import org.sosy_lab.java_smt.SolverContextFactory;
import org.sosy_lab.java_smt.api.BitvectorFormula;
import org.sosy_lab.java_smt.api.BitvectorFormulaManager;
import org.sosy_lab.java_smt.api.BooleanFormula;
import org.sosy_lab.java_smt.api.Evaluator;
import org.sosy_lab.java_smt.api.FormulaManager;
import org.sosy_lab.java_smt.api.ProverEnvironment;
import org.sosy_lab.java_smt.api.SolverContext;
import org.sosy_lab.java_smt.api.SolverContext.ProverOptions;
import org.sosy_lab.java_smt.api.SolverException;

/**
 * JavaSMT with its default configuration. Values come from its evaluator, which is cheaper than its
 * model.
 */
final class JavaSmtLibrary implements Library<BooleanFormula, BitvectorFormula> {
  private final SolverContext context;
  private final FormulaManager formulas;
  private final BitvectorFormulaManager vectors;

  JavaSmtLibrary(String solver) {
    // This build of Z3 loads itself.
    Consumer<String> loader = solver.equals("z3") ? name -> {} : System::loadLibrary;
    try {
      context =
          new SolverContextFactory(
                  Configuration.defaultConfiguration(),
                  LogManager.createNullLogManager(),
                  ShutdownNotifier.createDummy(),
                  loader)
              .generateContext(
                  SolverContextFactory.Solvers.valueOf(solver.toUpperCase(Locale.ROOT)));
    } catch (InvalidConfigurationException e) {
      throw new IllegalStateException(e);
    }
    formulas = context.getFormulaManager();
    vectors = formulas.getBitvectorFormulaManager();
  }

  @Override
  public BitvectorFormula variable(String name) {
    return vectors.makeVariable(WIDTH, name);
  }

  @Override
  public BitvectorFormula constant(int value) {
    return vectors.makeBitvector(WIDTH, Integer.toUnsignedLong(value));
  }

  @Override
  public BitvectorFormula add(BitvectorFormula left, BitvectorFormula right) {
    return vectors.add(left, right);
  }

  @Override
  public BitvectorFormula subtract(BitvectorFormula left, BitvectorFormula right) {
    return vectors.subtract(left, right);
  }

  @Override
  public BitvectorFormula and(BitvectorFormula left, BitvectorFormula right) {
    return vectors.and(left, right);
  }

  @Override
  public BitvectorFormula xor(BitvectorFormula left, BitvectorFormula right) {
    return vectors.xor(left, right);
  }

  @Override
  public BooleanFormula below(BitvectorFormula left, BitvectorFormula right) {
    return vectors.lessThan(left, right, false);
  }

  @Override
  public BooleanFormula equal(BitvectorFormula left, BitvectorFormula right) {
    return vectors.equal(left, right);
  }

  @Override
  public BooleanFormula not(BooleanFormula operand) {
    return formulas.getBooleanFormulaManager().not(operand);
  }

  @Override
  public BooleanFormula proposition(String name) {
    return formulas.getBooleanFormulaManager().makeVariable(name);
  }

  @Override
  public BooleanFormula or(List<BooleanFormula> operands) {
    return formulas.getBooleanFormulaManager().or(operands);
  }

  @Override
  public int countVariables(BooleanFormula formula) {
    return formulas.extractVariables(formula).size();
  }

  @Override
  public BooleanFormula substitute(
      BooleanFormula formula, BitvectorFormula variable, BitvectorFormula replacement) {
    return formulas.substitute(formula, Map.of(variable, replacement));
  }

  @Override
  public String print(BooleanFormula formula) {
    return formulas.dumpFormula(formula).toString();
  }

  @Override
  public BooleanFormula parse(String text) {
    return formulas.parse(text);
  }

  @Override
  public Solver<BooleanFormula, BitvectorFormula> newSolver(boolean withCores) {
    List<ProverOptions> options = new ArrayList<>(List.of(ProverOptions.GENERATE_MODELS));
    if (withCores) {
      options.add(ProverOptions.GENERATE_UNSAT_CORE_OVER_ASSUMPTIONS);
      // Only Bitwuzla's prover demands this too, and on Z3 it would track every assertion.
      if (context.getSolverName() == SolverContextFactory.Solvers.BITWUZLA) {
        options.add(ProverOptions.GENERATE_UNSAT_CORE);
      }
    }
    return new Prover(context.newProverEnvironment(options.toArray(ProverOptions[]::new)));
  }

  @Override
  public void close() {
    context.close();
  }

  private interface Call<R> {
    R run() throws InterruptedException, SolverException;
  }

  private static <R> R unchecked(Call<R> call) {
    try {
      return call.run();
    } catch (InterruptedException | SolverException e) {
      throw new IllegalStateException(e);
    }
  }

  private record Prover(ProverEnvironment prover)
      implements Solver<BooleanFormula, BitvectorFormula> {

    @Override
    public void push() {
      unchecked(
          () -> {
            prover.push();
            return prover;
          });
    }

    @Override
    public void pop() {
      prover.pop();
    }

    @Override
    public void add(BooleanFormula formula) {
      unchecked(
          () -> {
            prover.addConstraint(formula);
            return prover;
          });
    }

    @Override
    public boolean isSat(List<BooleanFormula> assumptions) {
      return !unchecked(
          () ->
              assumptions.isEmpty()
                  ? prover.isUnsat()
                  : prover.isUnsatWithAssumptions(assumptions));
    }

    @Override
    public Optional<Collection<BooleanFormula>> failedAssumptions(
        List<BooleanFormula> assumptions) {
      return unchecked(() -> prover.unsatCoreOverAssumptions(assumptions)).map(core -> core);
    }

    @Override
    public boolean[] truthValues(List<BooleanFormula> formulas) {
      try (Evaluator model = unchecked(prover::getEvaluator)) {
        return Library.testEach(
            formulas, formula -> Objects.requireNonNullElse(model.evaluate(formula), false));
      }
    }

    @Override
    public int[] values(List<BitvectorFormula> terms) {
      try (Evaluator model = unchecked(prover::getEvaluator)) {
        return terms.stream()
            .mapToInt(
                term ->
                    Objects.requireNonNullElse(model.evaluate(term), BigInteger.ZERO).intValue())
            .toArray();
      }
    }

    @Override
    public void close() {
      prover.close();
    }
  }
}
