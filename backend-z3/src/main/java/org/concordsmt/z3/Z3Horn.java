package org.concordsmt.z3;

import com.google.common.base.Stopwatch;
import com.google.common.collect.Streams;
import com.microsoft.z3.Native;
import com.microsoft.z3.Z3Exception;
import com.microsoft.z3.enumerations.Z3_decl_kind;
import java.time.Duration;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Formula;
import org.concordsmt.api.Proof;
import org.concordsmt.api.SExpression;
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

    /** Tells whether the search is known to have found the definition of a predicate. */
    boolean hasInvariantFor(long predicate);

    /** Returns the facts that have led to unsat, if the engine keeps them. */
    Optional<Proof> refutation();

    @Override
    void close();
  }

  private static final String SLICING = "xform.slice";
  private static final String INLINING = "xform.inline_eager";

  /** The passes after which a predicate is gone, or has other parameters. */
  private static final List<String> SIMPLIFICATIONS =
      List.of(
          SLICING,
          "xform.inline_linear",
          INLINING,
          "xform.compress_unbound",
          "xform.subsumption_checker");

  /** The full procedure is tried only where it is complete. */
  private static final Tactic ELIMINATION =
      Tactic.named("qe-light").andThen(when("is-lira", Tactic.named("qe2")));

  /** Definitions without quantifiers are of more use, but all of them together get only so long. */
  private static final Duration FOR_ELIMINATION = Duration.ofMillis(500);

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

  private static Tactic when(String probe, Tactic tactic) {
    return new Tactic(
        SExpression.group(
            new SExpression.Symbol("when"), new SExpression.Symbol(probe), tactic.expression()));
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
      return new Requests.HornAnswer(
          result, result.isSat() ? definitions(engine, request) : List.of());
    } finally {
      if (refuter == null) {
        engine.close();
      }
    }
  }

  private static List<String> passesLeftOut(Requests.SolveHorn request, boolean bySpacer) {
    if (!request.simplify()) {
      return SIMPLIFICATIONS;
    } else if (bySpacer) {
      // A refutation does not tell which parameters were sliced away.
      return List.of(SLICING);
    }
    // A solver does not tell what it has inlined, and these quantifiers can seldom be eliminated.
    return hasParameter(request.predicates(), Set.of(SortKind.ARRAY, SortKind.DATATYPE))
        ? List.of(INLINING)
        : List.of();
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
        && hasParameter(predicates, FOR_SPACER);
  }

  private static boolean hasParameter(List<Formula> predicates, Set<SortKind> kinds) {
    return predicates.stream()
        .map(Formula::sort)
        .filter(sort -> sort.kind() == SortKind.FUNCTION)
        .flatMap(sort -> sort.parameterSorts().stream())
        .anyMatch(sort -> kinds.contains(sort.kind()));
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
    Stopwatch clock = Stopwatch.createStarted();
    Z3Model model =
        new Z3Model(
            session.symbols,
            found,
            (predicate, definition) ->
                request.simplify() && !engine.hasInvariantFor(predicate)
                    ? withoutQuantifiers(definition, FOR_ELIMINATION.minus(clock.elapsed()))
                    : withoutInlinedClauses(definition));
    Native.modelDecRef(z3, found);
    try {
      return Streams.zip(
              model.values(request.predicates()).stream(),
              request.predicates().stream(),
              Optional::orElse)
          .toList();
    } finally {
      model.release();
    }
  }

  /** A predicate that was inlined is defined by its clauses, with their variables quantified. */
  private long withoutQuantifiers(long definition, Duration time) {
    if (!isQuantified(definition)) {
      return definition;
    } else if (time.toMillis() > 0) {
      long result =
          Z3Tactics.transform(
              z3, ELIMINATION.failingAfter(time).orElse(Tactic.named("skip")), List.of(definition));
      if (!isQuantified(result)) {
        return result;
      }
    }
    throw Z3Importer.inexpressible("the clauses of an inlined predicate");
  }

  /**
   * Inlining adds clauses to the invariant of their head as alternatives, which it covers anyway.
   */
  private long withoutInlinedClauses(long definition) {
    if (!Z3Importer.is(z3, definition, Z3_decl_kind.Z3_OP_OR)) {
      return definition;
    }
    long[] plain =
        Arrays.stream(new Z3Importer(session.symbols).operands(definition))
            .filter(alternative -> !isQuantified(alternative))
            .toArray();
    return plain.length == 0 ? definition : Native.mkOr(z3, plain.length, plain);
  }

  private boolean isQuantified(long formula) {
    return Z3Tactics.holds(z3, "has-quantifiers", formula);
  }
}
