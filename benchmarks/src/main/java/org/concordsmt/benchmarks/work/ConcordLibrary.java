package org.concordsmt.benchmarks.work;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.concordsmt.api.BitvectorFormula;
import org.concordsmt.api.BitvectorFormulaManager;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.Model;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.ProverOptions;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;

/** Concord, with some options for its provers. */
final class ConcordLibrary implements Library<BooleanFormula, BitvectorFormula> {
  private final SolverContext context;
  private final ProverOptions options;
  private final FormulaManager formulas;
  private final BitvectorFormulaManager vectors;

  ConcordLibrary(String solver, ProverOptions options) {
    context = SolverContextFactory.createSolverContext(solver);
    this.options = options;
    formulas = context.getFormulaManager();
    vectors = formulas.getBitvectorFormulaManager();
  }

  @Override
  public BitvectorFormula variable(String name) {
    return vectors.makeVariable(WIDTH, name);
  }

  @Override
  public BitvectorFormula constant(int value) {
    return vectors.makeBitvector(WIDTH, value);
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
    return left.ult(right);
  }

  @Override
  public BooleanFormula equal(BitvectorFormula left, BitvectorFormula right) {
    return left.eq(right);
  }

  @Override
  public BooleanFormula not(BooleanFormula operand) {
    return operand.not();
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
    return new Prover(context.newProverEnvironment(options));
  }

  @Override
  public void close() {
    context.close();
  }

  private record Prover(ProverEnvironment prover)
      implements Solver<BooleanFormula, BitvectorFormula> {

    @Override
    public void push() {
      prover.push();
    }

    @Override
    public void pop() {
      prover.pop();
    }

    @Override
    public void add(BooleanFormula formula) {
      prover.addConstraint(formula);
    }

    @Override
    public boolean isSat(List<BooleanFormula> assumptions) {
      return !prover.isUnsat(assumptions);
    }

    @Override
    public Optional<Collection<BooleanFormula>> failedAssumptions(
        List<BooleanFormula> assumptions) {
      return isSat(assumptions) ? Optional.empty() : Optional.of(prover.getUnsatAssumptions());
    }

    @Override
    public boolean[] truthValues(List<BooleanFormula> formulas) {
      return Library.testEach(prover.getValues(formulas), BooleanValue.TRUE::equals);
    }

    @Override
    public int[] values(List<BitvectorFormula> terms) {
      Model model = prover.getModel();
      return terms.stream().mapToInt(term -> model.evaluate(term).intValue()).toArray();
    }

    @Override
    public void close() {
      prover.close();
    }
  }
}
