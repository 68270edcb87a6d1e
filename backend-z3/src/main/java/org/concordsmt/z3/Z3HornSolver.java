package org.concordsmt.z3;

import com.google.common.base.Suppliers;
import com.microsoft.z3.Native;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.concordsmt.api.Proof;

/**
 * One search of Z3's solver for the logic {@code HORN}. It takes clauses in any form and picks the
 * engine for them, but keeps no refutation.
 */
final class Z3HornSolver implements Z3Horn.Engine {
  private final Z3Session session;
  private final long z3;
  private final long solver;
  private final long steps;
  private final Supplier<Set<Long>> searched;

  Z3HornSolver(Z3Session session, long steps) {
    this.steps = steps;
    this.session = session;
    this.searched =
        Suppliers.memoize(() -> Z3Horn.predicatesAfterInlining(session, session.assertions()));
    this.z3 = session.context;
    this.solver = Native.mkSolverForLogic(z3, Native.mkStringSymbol(z3, "HORN"));
    Native.solverIncRef(z3, solver);
  }

  @Override
  public int check(List<String> leftOut) {
    Z3Options.apply(z3, solver, session.settings);
    if (steps <= Z3Solver.GREATEST_RESOURCE_LIMIT) {
      Z3Options.limitResources(z3, solver, steps);
    }
    if (!leftOut.isEmpty()) {
      Z3Options.turnOff(z3, solver, leftOut);
    }
    session.assertions().forEach(clause -> Native.solverAssert(z3, solver, clause));
    return Native.solverCheck(z3, solver);
  }

  @Override
  public String reasonUnknown() {
    return Native.solverGetReasonUnknown(z3, solver);
  }

  @Override
  public long model() {
    long model = Native.solverGetModel(z3, solver);
    Native.modelIncRef(z3, model);
    return model;
  }

  @Override
  public boolean hasSearched(long predicate) {
    return searched.get().contains(predicate);
  }

  @Override
  public Optional<Proof> refutation() {
    return Optional.empty();
  }

  @Override
  public void close() {
    Native.solverDecRef(z3, solver);
  }
}
