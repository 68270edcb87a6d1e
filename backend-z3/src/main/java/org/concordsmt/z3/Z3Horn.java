package org.concordsmt.z3;

import com.microsoft.z3.Native;
import com.microsoft.z3.Z3Exception;
import com.microsoft.z3.enumerations.Z3_decl_kind;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Formula;
import org.concordsmt.api.Proof;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Tactic;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.spi.Requests;
import org.jspecify.annotations.Nullable;

/** Puts a session's assertions to Z3's Horn engine. */
final class Z3Horn {
  /** One search of the session's assertions. */
  interface Engine extends AutoCloseable {
    /**
     * Returns a positive number for sat, a negative one for unsat, and zero for unknown.
     *
     * @param leftOut the passes that are turned off
     */
    int check(List<String> leftOut);

    String reasonUnknown();

    /** Returns the model after sat, with a reference that the caller has to drop. */
    long model();

    /** Tells whether a predicate was left to the search, and not inlined. */
    boolean hasSearched(long predicate);

    /** Returns the facts that have led to unsat, if the engine keeps them. */
    Optional<Proof> refutation();

    @Override
    void close();
  }

  private static final String SLICING = "xform.slice";

  /** The passes after which a predicate is gone, or has other parameters. */
  private static final List<String> SIMPLIFICATIONS =
      List.of(
          SLICING,
          "xform.inline_linear",
          "xform.inline_eager",
          "xform.compress_unbound",
          "xform.subsumption_checker");

  private static final Set<SortKind> FOR_SPACER =
      EnumSet.of(SortKind.INTEGER, SortKind.REAL, SortKind.ARRAY, SortKind.DATATYPE);

  private final Z3Session session;
  private final long z3;

  /** The engine of the last search, if that has refuted the clauses. */
  private @Nullable Engine refuter;

  Z3Horn(Z3Session session) {
    this.session = session;
    this.z3 = session.context;
  }

  Requests.HornAnswer solve(Requests.SolveHorn request, long steps) {
    forget();
    // Spacer's own interface takes no resource limit.
    Optional<Z3Spacer> spacer =
        steps == Long.MAX_VALUE && suitSpacer(request.predicates())
            ? Z3Spacer.of(session)
            : Optional.empty();
    Engine engine = spacer.isPresent() ? spacer.get() : new Z3HornSolver(session, steps);
    try {
      CheckResult result = check(engine, passesLeftOut(request, spacer.isPresent()), steps);
      refuter = result.isUnsat() ? engine : null;
      return answer(result, engine, request);
    } finally {
      if (refuter == null) {
        engine.close();
      }
    }
  }

  Optional<Requests.HornAnswer> solve(Requests.SolveHornAsText request) {
    // A script can set a seed or an option only for the whole process.
    if (session.settings.seed().isPresent()
        || !session.settings.options().isEmpty()
        || !suitSpacer(request.predicates())) {
      return Optional.empty();
    }
    try (Engine engine = new Z3HornScript(session, request)) {
      return Optional.of(
          answer(
              check(engine, List.of(), Long.MAX_VALUE),
              engine,
              new Requests.SolveHorn(request.predicates(), true)));
    }
  }

  private Requests.HornAnswer answer(
      CheckResult result, Engine engine, Requests.SolveHorn request) {
    return new Requests.HornAnswer(
        result, result.isSat() ? definitions(engine, request) : List.of());
  }

  /** Returns the predicates that inlining leaves. A solver cannot be asked, so this repeats it. */
  static Set<Long> predicatesAfterInlining(Z3Session session, List<Long> clauses) {
    long z3 = session.context;
    long rules =
        Z3Tactics.transform(z3, Tactic.named("horn-simplify").with(SLICING, false), clauses);
    return Arrays.stream(new Z3Importer(session.symbols).operands(rules))
        .map(
            rule -> Native.isQuantifierForall(z3, rule) ? Native.getQuantifierBody(z3, rule) : rule)
        .map(
            rule ->
                Z3Importer.is(z3, rule, Z3_decl_kind.Z3_OP_IMPLIES)
                    ? Native.getAppArg(z3, rule, 1)
                    : rule)
        .filter(head -> Native.isApp(z3, head))
        .mapToObj(head -> Native.getAppDecl(z3, head))
        .collect(Collectors.toSet());
  }

  /** Adds a predicate's definition to a model, from the body of a binder of its parameters. */
  static void define(long z3, long model, long predicate, long body) {
    int arity = Native.getArity(z3, predicate);
    if (arity == 0) {
      Native.addConstInterp(z3, model, predicate, body);
      return;
    }
    // A binder counts its variables from the last, and a model from the first.
    long[] parameters = new long[arity];
    Arrays.setAll(
        parameters,
        i -> Native.mkBound(z3, arity - 1 - i, Native.getDomain(z3, predicate, arity - 1 - i)));
    Native.addFuncInterp(z3, model, predicate, Native.substituteVars(z3, body, arity, parameters));
  }

  private static List<String> passesLeftOut(Requests.SolveHorn request, boolean bySpacer) {
    if (!request.simplify()) {
      return SIMPLIFICATIONS;
    }
    // A refutation does not tell which parameters were sliced away.
    return bySpacer ? List.of(SLICING) : List.of();
  }

  /** Returns how the last search has refuted the clauses, if that is known. */
  Optional<Proof> lastRefutation() {
    return refuter == null ? Optional.empty() : refuter.refutation();
  }

  /** Searches for a refutation in which no predicate is left out. */
  Optional<Proof> refute() {
    Optional<Z3Spacer> spacer = Z3Spacer.of(session);
    try {
      return spacer
          .filter(engine -> check(engine, SIMPLIFICATIONS, Long.MAX_VALUE).isUnsat())
          .flatMap(Engine::refutation);
    } finally {
      spacer.ifPresent(Engine::close);
    }
  }

  /** Frees what the last search has left. */
  void forget() {
    if (refuter != null) {
      refuter.close();
      refuter = null;
    }
  }

  /** Tells whether Z3 itself would choose Spacer. Over finite sorts it lists the facts instead. */
  private boolean suitSpacer(List<Formula> predicates) {
    return !Z3Options.excludeSpacer(session.settings.options())
        && predicates.stream()
            .map(Formula::sort)
            .filter(sort -> sort.kind() == SortKind.FUNCTION)
            .flatMap(sort -> sort.parameterSorts().stream())
            .anyMatch(sort -> FOR_SPACER.contains(sort.kind()));
  }

  private CheckResult check(Engine engine, List<String> leftOut, long steps) {
    // All solvers of a context share one count.
    long solver = session.solver.handle;
    long before = steps == Long.MAX_VALUE ? 0 : Z3Descriptions.resourcesUsed(z3, solver);
    int answer = 0;
    Z3Exception failure = null;
    try {
      answer = engine.check(leftOut);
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
            UnknownReason.INCOMPLETE, engine.reasonUnknown().lines().findFirst().orElse(""))
        : answer > 0 ? CheckResult.sat() : CheckResult.unsat();
  }

  /** Gives no definition that has no standard form, or that only repeats the clauses at length. */
  private List<Formula> definitions(Engine engine, Requests.SolveHorn request) {
    long found = engine.model();
    Z3Model model =
        new Z3Model(
            session.symbols,
            found,
            (predicate, definition) ->
                invariant(engine, request.simplify(), predicate, definition));
    Native.modelDecRef(z3, found);
    try {
      return request.predicates().stream()
          .map(
              predicate ->
                  Native.modelHasInterp(z3, found, session.symbols.declaration(predicate))
                      ? model.values(List.of(predicate)).get(0).orElse(predicate)
                      : predicate)
          .toList();
    } finally {
      model.release();
    }
  }

  private long invariant(Engine engine, boolean inlining, long predicate, long definition) {
    if (!isQuantified(definition)) {
      return definition;
    } else if (inlining && !engine.hasSearched(predicate)) {
      throw Z3Importer.inexpressible("the clauses of an inlined predicate");
    }
    return withoutInlinedClauses(definition);
  }

  /**
   * Inlining adds clauses to the invariant of their head as alternatives, which the caller has
   * anyway.
   */
  private long withoutInlinedClauses(long definition) {
    long[] alternatives =
        Z3Importer.is(z3, definition, Z3_decl_kind.Z3_OP_OR)
            ? new Z3Importer(session.symbols).operands(definition)
            : new long[] {definition};
    long[] plain =
        Arrays.stream(alternatives).filter(alternative -> !isQuantified(alternative)).toArray();
    if (plain.length > 0) {
      return Native.mkOr(z3, plain.length, plain);
    }
    // Either the invariant is false and has vanished, or it has a quantifier of its own.
    return Arrays.stream(alternatives)
            .anyMatch(alternative -> Native.isQuantifierExists(z3, alternative))
        ? Native.mkFalse(z3)
        : definition;
  }

  private boolean isQuantified(long formula) {
    return Z3Tactics.holds(z3, "has-quantifiers", formula);
  }
}
