package org.concordsmt.z3;

import com.microsoft.z3.Native;
import java.util.List;
import java.util.Optional;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Formula;
import org.concordsmt.api.Proof;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.spi.Requests;
import org.concordsmt.spi.SessionSettings;

/** Puts a session's assertions to Z3's Horn engine. */
final class Z3Horn implements AutoCloseable {
  /** The passes after which a predicate is gone, or has other parameters. */
  private static final List<String> SIMPLIFICATIONS =
      List.of(
          "xform.slice",
          "xform.inline_linear",
          "xform.inline_eager",
          "xform.compress_unbound",
          "xform.subsumption_checker");

  private final Z3Session session;
  private final long z3;
  private final long solver;

  private Z3Horn(Z3Session session) {
    this.session = session;
    this.z3 = session.context;
    this.solver = Native.mkSolverForLogic(z3, Native.mkStringSymbol(z3, "HORN"));
    Native.solverIncRef(z3, solver);
  }

  static Requests.HornAnswer solve(
      Z3Session session, SessionSettings settings, Requests.SolveHorn request) {
    try (Z3Horn engine = new Z3Horn(session)) {
      CheckResult result = engine.check(settings, request.simplify());
      return new Requests.HornAnswer(
          result, result.isSat() ? engine.definitions(request.predicates()) : List.of());
    }
  }

  static Optional<Proof> refute(Z3Session session, SessionSettings settings) {
    try (Z3Horn engine = new Z3Horn(session)) {
      return engine.check(settings, false).isUnsat()
          ? Optional.of(Z3Proofs.of(session.symbols, engine.solver))
          : Optional.empty();
    }
  }

  private CheckResult check(SessionSettings settings, boolean simplify) {
    Z3Options.apply(z3, solver, settings);
    if (!simplify) {
      Z3Options.turnOff(z3, solver, SIMPLIFICATIONS);
    }
    for (long clause :
        session.symbols.elements(Native.solverGetAssertions(z3, session.solver.handle))) {
      Native.solverAssert(z3, solver, clause);
    }
    int answer = Native.solverCheck(z3, solver);
    return answer == 0
        ? CheckResult.unknown(
            UnknownReason.INCOMPLETE,
            Native.solverGetReasonUnknown(z3, solver).lines().findFirst().orElse(""))
        : answer > 0 ? CheckResult.sat() : CheckResult.unsat();
  }

  /** Leaves out those that have no standard form. */
  private List<Formula> definitions(List<Formula> predicates) {
    Z3Model model = new Z3Model(session.symbols, Native.solverGetModel(z3, solver));
    try {
      return model.values(predicates).stream().flatMap(Optional::stream).toList();
    } finally {
      model.release();
    }
  }

  @Override
  public void close() {
    Native.solverDecRef(z3, solver);
  }
}
