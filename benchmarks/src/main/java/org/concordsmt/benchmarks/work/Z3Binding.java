package org.concordsmt.benchmarks.work;

import com.microsoft.z3.BitVecExpr;
import com.microsoft.z3.BitVecNum;
import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Model;
import com.microsoft.z3.Status;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** Z3 through its own Java classes, with its default solver and settings. */
final class Z3Binding implements Library<BoolExpr, BitVecExpr> {
  private final Context context = new Context();

  @Override
  public BitVecExpr variable(String name) {
    return context.mkBVConst(name, WIDTH);
  }

  @Override
  public BoolExpr proposition(String name) {
    return context.mkBoolConst(name);
  }

  @Override
  public BitVecExpr constant(int value) {
    return context.mkBV(Integer.toUnsignedLong(value), WIDTH);
  }

  @Override
  public BitVecExpr add(BitVecExpr left, BitVecExpr right) {
    return context.mkBVAdd(left, right);
  }

  @Override
  public BitVecExpr subtract(BitVecExpr left, BitVecExpr right) {
    return context.mkBVSub(left, right);
  }

  @Override
  public BitVecExpr and(BitVecExpr left, BitVecExpr right) {
    return context.mkBVAND(left, right);
  }

  @Override
  public BitVecExpr xor(BitVecExpr left, BitVecExpr right) {
    return context.mkBVXOR(left, right);
  }

  @Override
  public BoolExpr below(BitVecExpr left, BitVecExpr right) {
    return context.mkBVULT(left, right);
  }

  @Override
  public BoolExpr equal(BitVecExpr left, BitVecExpr right) {
    return context.mkEq(left, right);
  }

  @Override
  public BoolExpr not(BoolExpr operand) {
    return context.mkNot(operand);
  }

  @Override
  public BoolExpr or(List<BoolExpr> operands) {
    return context.mkOr(operands.toArray(BoolExpr[]::new));
  }

  @Override
  public Solver<BoolExpr, BitVecExpr> newSolver(boolean withCores) {
    return new Prover(context.mkSolver());
  }

  @Override
  public void close() {
    context.close();
  }

  private record Prover(com.microsoft.z3.Solver solver) implements Solver<BoolExpr, BitVecExpr> {
    @Override
    public void push() {
      solver.push();
    }

    @Override
    public void pop() {
      solver.pop();
    }

    @Override
    public void add(BoolExpr formula) {
      solver.add(new BoolExpr[] {formula});
    }

    @Override
    public boolean isSat(List<BoolExpr> assumptions) {
      Status status = solver.check(assumptions.toArray(BoolExpr[]::new));
      if (status == Status.UNKNOWN) {
        throw new IllegalStateException(solver.getReasonUnknown());
      }
      return status == Status.SATISFIABLE;
    }

    @Override
    public Optional<Collection<BoolExpr>> failedAssumptions(List<BoolExpr> assumptions) {
      return isSat(assumptions) ? Optional.empty() : Optional.of(List.of(solver.getUnsatCore()));
    }

    @Override
    public int[] values(List<BitVecExpr> terms) {
      Model model = solver.getModel();
      return terms.stream()
          .mapToInt(term -> (int) ((BitVecNum) model.eval(term, true)).getLong())
          .toArray();
    }

    @Override
    public boolean[] truthValues(List<BoolExpr> formulas) {
      Model model = solver.getModel();
      return Library.testEach(formulas, formula -> model.eval(formula, true).isTrue());
    }

    /** The binding frees a solver together with its context. */
    @Override
    public void close() {}
  }
}
