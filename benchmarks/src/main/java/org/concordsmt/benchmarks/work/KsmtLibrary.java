package org.concordsmt.benchmarks.work;

import io.ksmt.KContext;
import io.ksmt.expr.KBitVec32Value;
import io.ksmt.expr.KExpr;
import io.ksmt.expr.KTrue;
import io.ksmt.expr.rewrite.KExprSubstitutor;
import io.ksmt.expr.rewrite.KExprUninterpretedDeclCollector;
import io.ksmt.solver.KModel;
import io.ksmt.solver.KSolver;
import io.ksmt.solver.KSolverStatus;
import io.ksmt.sort.KBoolSort;
import io.ksmt.sort.KBv32Sort;
import java.lang.reflect.Constructor;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * KSMT with its default context. It has no SMT-LIB printer, so it neither prints nor parses here.
 */
final class KsmtLibrary implements Library<KExpr<KBoolSort>, KExpr<KBv32Sort>> {
  private static final Map<String, String> SOLVERS =
      Map.of(
          "z3", "z3.KZ3Solver", "cvc5", "cvc5.KCvc5Solver", "bitwuzla", "bitwuzla.KBitwuzlaSolver");

  private final KContext context = new KContext();
  private final Constructor<?> solverConstructor;

  KsmtLibrary(String solver) {
    // By name, because these classes bring copies of the bindings that Concord is compiled against.
    try {
      solverConstructor =
          Class.forName("io.ksmt.solver." + SOLVERS.get(solver)).getConstructor(KContext.class);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public KExpr<KBv32Sort> variable(String name) {
    return context.mkConst(name, context.mkBv32Sort());
  }

  @Override
  public KExpr<KBv32Sort> constant(int value) {
    return context.mkBv(value);
  }

  @Override
  public KExpr<KBv32Sort> add(KExpr<KBv32Sort> left, KExpr<KBv32Sort> right) {
    return context.mkBvAddExpr(left, right);
  }

  @Override
  public KExpr<KBv32Sort> subtract(KExpr<KBv32Sort> left, KExpr<KBv32Sort> right) {
    return context.mkBvSubExpr(left, right);
  }

  @Override
  public KExpr<KBv32Sort> and(KExpr<KBv32Sort> left, KExpr<KBv32Sort> right) {
    return context.mkBvAndExpr(left, right);
  }

  @Override
  public KExpr<KBv32Sort> xor(KExpr<KBv32Sort> left, KExpr<KBv32Sort> right) {
    return context.mkBvXorExpr(left, right);
  }

  @Override
  public KExpr<KBoolSort> below(KExpr<KBv32Sort> left, KExpr<KBv32Sort> right) {
    return context.mkBvUnsignedLessExpr(left, right);
  }

  @Override
  public KExpr<KBoolSort> equal(KExpr<KBv32Sort> left, KExpr<KBv32Sort> right) {
    return context.mkEq(left, right);
  }

  @Override
  public KExpr<KBoolSort> not(KExpr<KBoolSort> operand) {
    return context.mkNot(operand);
  }

  @Override
  public KExpr<KBoolSort> proposition(String name) {
    return context.mkConst(name, context.getBoolSort());
  }

  @Override
  public KExpr<KBoolSort> or(List<KExpr<KBoolSort>> operands) {
    return context.mkOr(operands);
  }

  @Override
  public int countVariables(KExpr<KBoolSort> formula) {
    return KExprUninterpretedDeclCollector.Companion.collectUninterpretedDeclarations(formula)
        .size();
  }

  @Override
  public KExpr<KBoolSort> substitute(
      KExpr<KBoolSort> formula, KExpr<KBv32Sort> variable, KExpr<KBv32Sort> replacement) {
    KExprSubstitutor substitutor = new KExprSubstitutor(context);
    substitutor.substitute(variable, replacement);
    return substitutor.apply(formula);
  }

  @Override
  public Solver<KExpr<KBoolSort>, KExpr<KBv32Sort>> newSolver(boolean withCores) {
    try {
      return new Prover((KSolver<?>) solverConstructor.newInstance(context));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public void close() {
    context.close();
  }

  private record Prover(KSolver<?> solver) implements Solver<KExpr<KBoolSort>, KExpr<KBv32Sort>> {

    @Override
    public void push() {
      solver.push();
    }

    @Override
    public void pop() {
      solver.pop();
    }

    @Override
    public void add(KExpr<KBoolSort> formula) {
      solver.assertExpr(formula);
    }

    @Override
    public boolean isSat(List<KExpr<KBoolSort>> assumptions) {
      KSolverStatus status =
          assumptions.isEmpty() ? solver.check() : solver.checkWithAssumptions(assumptions);
      if (status == KSolverStatus.UNKNOWN) {
        throw new IllegalStateException(solver.reasonOfUnknown());
      }
      return status == KSolverStatus.SAT;
    }

    @Override
    public Optional<Collection<KExpr<KBoolSort>>> failedAssumptions(
        List<KExpr<KBoolSort>> assumptions) {
      return isSat(assumptions) ? Optional.empty() : Optional.of(solver.unsatCore());
    }

    @Override
    public boolean[] truthValues(List<KExpr<KBoolSort>> formulas) {
      try (KModel model = solver.model()) {
        return Library.testEach(formulas, formula -> model.eval(formula, true) instanceof KTrue);
      }
    }

    @Override
    public int[] values(List<KExpr<KBv32Sort>> terms) {
      try (KModel model = solver.model()) {
        return terms.stream()
            .mapToInt(term -> ((KBitVec32Value) model.eval(term, true)).intValue)
            .toArray();
      }
    }

    @Override
    public void close() {
      solver.close();
    }
  }
}
