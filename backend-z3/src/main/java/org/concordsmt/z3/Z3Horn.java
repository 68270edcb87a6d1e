package org.concordsmt.z3;

import com.microsoft.z3.Native;
import com.microsoft.z3.Z3Exception;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Formula;
import org.concordsmt.api.Proof;
import org.concordsmt.api.SExpression;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Tactic;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.spi.Requests;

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

  /**
   * Checking a quantified definition can take far longer than finding it. The full procedure is
   * tried only where it is complete.
   */
  private static final Tactic ELIMINATION =
      when(
          "has-quantifiers",
          Tactic.named("qe-light")
              .andThen(
                  when(
                      "is-lira",
                      Tactic.named("qe2")
                          .failingAfter(Duration.ofSeconds(1))
                          .orElse(Tactic.named("skip")))));

  private final Z3Session session;
  private final long z3;
  private final long solver;

  private Z3Horn(Z3Session session) {
    this.session = session;
    this.z3 = session.context;
    this.solver = Native.mkSolverForLogic(z3, Native.mkStringSymbol(z3, "HORN"));
    Native.solverIncRef(z3, solver);
  }

  private static Tactic when(String probe, Tactic tactic) {
    return new Tactic(
        SExpression.group(
            new SExpression.Symbol("when"), new SExpression.Symbol(probe), tactic.expression()));
  }

  static Requests.HornAnswer solve(Z3Session session, Requests.SolveHorn request, long steps) {
    try (Z3Horn engine = new Z3Horn(session)) {
      CheckResult result = engine.check(passesLeftOut(request), steps);
      return new Requests.HornAnswer(
          result, result.isSat() ? engine.definitions(request.predicates()) : List.of());
    }
  }

  static Optional<Proof> refute(Z3Session session) {
    try (Z3Horn engine = new Z3Horn(session)) {
      return engine.check(SIMPLIFICATIONS, Long.MAX_VALUE).isUnsat()
          ? Optional.of(Z3Proofs.of(session.symbols, engine.solver))
          : Optional.empty();
    }
  }

  /**
   * Eager inlining quantifies definitions, which beside arrays or datatypes can seldom be
   * confirmed.
   */
  private static List<String> passesLeftOut(Requests.SolveHorn request) {
    if (!request.simplify()) {
      return SIMPLIFICATIONS;
    }
    return request.predicates().stream()
            .map(Formula::sort)
            .filter(sort -> sort.kind() == SortKind.FUNCTION)
            .flatMap(sort -> sort.parameterSorts().stream())
            .anyMatch(sort -> sort.kind() == SortKind.ARRAY || sort.kind() == SortKind.DATATYPE)
        ? List.of("xform.inline_eager")
        : List.of();
  }

  private CheckResult check(List<String> leftOut, long steps) {
    Z3Options.apply(z3, solver, session.settings);

    if (steps <= Z3Solver.GREATEST_RESOURCE_LIMIT) {
      Z3Options.limitResources(z3, solver, steps);
    }
    if (!leftOut.isEmpty()) {
      Z3Options.turnOff(z3, solver, leftOut);
    }
    for (long clause : session.assertions()) {
      Native.solverAssert(z3, solver, clause);
    }
    long before = Z3Descriptions.resourcesUsed(z3, solver);
    int answer = 0;
    Z3Exception failure = null;
    try {
      answer = Native.solverCheck(z3, solver);
    } catch (Z3Exception e) {
      failure = e;
    }
    if (answer == 0 && Z3Descriptions.resourcesUsed(z3, solver) - before >= steps) {
      return CheckResult.unknown(UnknownReason.RESOURCE_LIMIT, "");
    } else if (failure != null) {
      throw failure;
    }
    return answer == 0
        ? CheckResult.unknown(
            UnknownReason.INCOMPLETE,
            Native.solverGetReasonUnknown(z3, solver).lines().findFirst().orElse(""))
        : answer > 0 ? CheckResult.sat() : CheckResult.unsat();
  }

  /** Leaves out those that have no standard form. */
  private List<Formula> definitions(List<Formula> predicates) {
    Z3Model model =
        new Z3Model(session.symbols, Native.solverGetModel(z3, solver), this::withFewerQuantifiers);
    try {
      return model.values(predicates).stream().flatMap(Optional::stream).toList();
    } finally {
      model.release();
    }
  }

  /** A predicate that was inlined is defined by its clauses, with their variables quantified. */
  private long withFewerQuantifiers(long definition) {
    return Z3Tactics.transform(z3, ELIMINATION, List.of(definition));
  }

  @Override
  public void close() {
    Native.solverDecRef(z3, solver);
  }
}
