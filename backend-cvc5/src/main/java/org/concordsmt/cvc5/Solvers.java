package org.concordsmt.cvc5;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.graph.Traverser;
import io.github.cvc5.CVC5ApiException;
import io.github.cvc5.Kind;
import io.github.cvc5.Result;
import io.github.cvc5.Solver;
import io.github.cvc5.Term;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Feature;
import org.concordsmt.api.Formula;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Op;
import org.concordsmt.api.Service;
import org.concordsmt.api.Theory;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.spi.SessionSettings;
import org.jspecify.annotations.Nullable;

/** Sets up the solvers of one session, and runs them so that they can be interrupted. */
final class Solvers {
  /** What is tried in turn where cvc5's default gives up on quantifiers. Each is sound. */
  private static final List<String> QUANTIFIER_STRATEGIES =
      List.of("mbqi", "fmf-bound", "full-saturate-quant");

  /** These strategies may never end. A bound in cvc5's own steps keeps the answer reproducible. */
  private static final long EFFORT_PER_STRATEGY = 100_000;

  private static final String RESOURCE_LIMIT = "reproducible-resource-limit";
  private static final String TIME_LIMIT = "tlimit-per";

  private static final Pattern GAP =
      Pattern.compile("not yet support|not supported yet|exponent of the POW");

  private final Cvc5Context context;
  private final SessionSettings settings;
  private @Nullable Solver running;
  private volatile boolean interrupted;

  Solvers(Cvc5Context context, SessionSettings settings) {
    this.context = context;
    this.settings = settings;
  }

  /**
   * Returns an empty solver with the given options, then those that the terms need, then the
   * user's.
   */
  Solver create(Map<String, String> options) {
    Solver solver = context.newSolver();
    solver.setOption("verbosity", "-1");

    if (settings.seed().isPresent()) {
      long seed = settings.seed().getAsLong();
      solver.setOption("seed", Long.toUnsignedString(seed));
      solver.setOption(
          "sat-random-seed", Integer.toString(Long.hashCode(seed) & Integer.MAX_VALUE));
    }
    options.forEach(solver::setOption);
    context.needs.stream()
        .filter(need -> need.suits(settings))
        .forEach(need -> need.options.forEach(solver::setOption));
    for (Map.Entry<String, String> option : settings.options().entrySet()) {
      try {
        solver.setOption(option.getKey(), option.getValue());
      } catch (CVC5ApiException e) {
        throw new InvalidArgumentException(
            "cvc5 refuses the option "
                + option.getKey()
                + "="
                + option.getValue()
                + ": "
                + e.getMessage(),
            e);
      }
    }
    return solver;
  }

  /** Returns a solver in the session's logic that holds the assertions, and can take the others. */
  Solver load(
      Map<String, String> options,
      List<? extends Formula> assertions,
      List<? extends Formula> others) {
    List<Formula> all = ImmutableList.<Formula>builder().addAll(assertions).addAll(others).build();
    all.forEach(context.translator::translate);
    settings.heap().forEach(context.sorts::translate);
    Solver solver = create(options);
    if (!solver.isLogicSet()) {
      solver.setLogic(
          isHigherOrder() || settings.services().contains(Service.NATIVE_ACCESS)
              ? "HO_ALL"
              : settings.logic());
    }
    if (!settings.heap().isEmpty()) {
      solver.declareSepHeap(
          context.sorts.translate(settings.heap().get(0)),
          context.sorts.translate(settings.heap().get(1)));
    }
    if (!context.translator.recursions.isEmpty()) {
      defineRecursiveFunctions(solver, all);
    }
    for (Term assertion : translate(solver, assertions)) {
      solver.assertFormula(assertion);
    }
    return solver;
  }

  private boolean isHigherOrder() {
    return context.needs.contains(ExpertOption.HIGHER_ORDER)
        || settings.features().contains(Feature.HIGHER_ORDER)
        || settings.theories().contains(Theory.HIGHER_ORDER);
  }

  /** Translates formulas for one solver, to which their instantiation pools then belong. */
  Term[] translate(Solver solver, List<? extends Formula> formulas) {
    Term[] terms = context.translator.translateAll(formulas);
    if (terms.length > 0) {
      context.translator.pools.forEach(
          (standIn, members) -> {
            Term pool =
                solver.declarePool(
                    standIn.getSymbol(), standIn.getSort().getSetElementSort(), members);
            Arrays.setAll(terms, i -> terms[i].substitute(standIn, pool));
          });
    }
    return terms;
  }

  /** A definition is an axiom, and may be a false one: only those that the formulas use count. */
  private void defineRecursiveFunctions(Solver solver, List<Formula> formulas) {
    Set<List<Formula>> used = new LinkedHashSet<>();
    for (Formula node : Traverser.forGraph(Formula::children).depthFirstPostOrder(formulas)) {
      if (node.op() == Op.RECURSIVE_FUNCTION && used.add(node.children())) {
        TermTranslator.Recursion group =
            Objects.requireNonNull(context.translator.recursions.get(node.children()));
        solver.defineFunsRec(
            group.functions().toArray(Term[]::new),
            group.definitions().stream()
                .map(
                    term ->
                        term.getKind() == Kind.LAMBDA
                            ? TermImporter.parts(term.getChild(0)).toArray(Term[]::new)
                            : new Term[0])
                .toArray(Term[][]::new),
            group.definitions().stream()
                .map(term -> term.getKind() == Kind.LAMBDA ? term.getChild(1) : term)
                .toArray(Term[]::new));
      }
    }
  }

  /** Returns the options of a strategy; the default one, the empty string, has none. */
  static Map<String, String> optionsOf(String strategy) {
    // The instances that these strategies draw from models may be constant arrays.
    return strategy.isEmpty()
        ? Map.of()
        : ImmutableMap.of(
            strategy,
            "true",
            "arrays-exp",
            "true",
            RESOURCE_LIMIT,
            Long.toString(EFFORT_PER_STRATEGY));
  }

  /**
   * Returns what to try when a strategy has given up. A user who has set options has chosen one.
   */
  Optional<String> strategyAfter(String strategy) {
    boolean open =
        settings.theories().contains(Theory.QUANTIFIERS)
            && settings.userOptions().isEmpty()
            && settings.heap().isEmpty()
            && !isHigherOrder()
            && !context.needs.contains(ExpertOption.NESTED_RECURSION);
    return QUANTIFIER_STRATEGIES.stream()
        .skip(QUANTIFIER_STRATEGIES.indexOf(strategy) + 1)
        .filter(next -> open && isSafe(next))
        .findFirst();
  }

  /** Instances from models of sequences crash cvc5, or put it in a loop that cannot be stopped. */
  private boolean isSafe(String strategy) {
    return !strategy.equals("mbqi") || !settings.theories().contains(Theory.SEQUENCES);
  }

  /**
   * Makes an attempt, which gives up if the formulas are beyond a special strategy or its effort.
   */
  CheckResult under(String strategy, OptionalLong userLimit, Supplier<CheckResult> attempt) {
    try {
      CheckResult result = attempt.get();
      if (strategy.isEmpty()
          || !result.isUnknown()
          || result.reason() != UnknownReason.RESOURCE_LIMIT
          || userLimit.orElse(Long.MAX_VALUE) <= EFFORT_PER_STRATEGY) {
        return result;
      }
      CheckResult open =
          CheckResult.unknown(UnknownReason.INCOMPLETE, "no strategy decides the quantifiers");
      return userLimit.isEmpty()
          ? open
          : open.withResourcesUsed(result.resourcesUsed().orElseThrow());
    } catch (CVC5ApiException e) {
      return strategy.isEmpty() ? atAGap(e) : CheckResult.unknown(UnknownReason.INCOMPLETE, "");
    }
  }

  /** Makes an attempt with the options of each strategy in turn, for as long as cvc5 gives up. */
  CheckResult withFallbacks(
      Optional<Duration> limit,
      BiFunction<Map<String, String>, Optional<Duration>, CheckResult> attempt) {
    long started = System.nanoTime();
    CheckResult first = attempt.apply(Map.of(), limit);
    CheckResult result = first;
    for (Optional<String> next = strategyAfter("");
        gaveUp(result) && next.isPresent();
        next = strategyAfter(next.get())) {
      String strategy = next.get();
      result =
          under(
              strategy,
              OptionalLong.empty(),
              () ->
                  attempt.apply(
                      optionsOf(strategy),
                      limit.map(time -> time.minusNanos(System.nanoTime() - started))));
    }
    return gaveUp(result) ? first : result;
  }

  static boolean gaveUp(CheckResult result) {
    return result.isUnknown() && result.reason() == UnknownReason.INCOMPLETE;
  }

  /** Checks under a resource limit for this check alone, and counts what it uses. */
  CheckResult check(Solver solver, Term[] assumptions, OptionalLong limit) {
    if (limit.isEmpty()) {
      return check(solver, assumptions);
    }
    String standing = solver.getOption(RESOURCE_LIMIT);
    long own = Long.parseUnsignedLong(standing);
    solver.setOption(
        RESOURCE_LIMIT,
        Long.toString(own > 0 ? Math.min(own, limit.getAsLong()) : limit.getAsLong()));
    long before = resourcesUsed(solver);
    CheckResult result = check(solver, assumptions);
    solver.setOption(RESOURCE_LIMIT, standing);
    return result.withResourcesUsed(resourcesUsed(solver) - before);
  }

  private static long resourcesUsed(Solver solver) {
    return solver.getStatistics().get("resource::resourceUnitsUsed").getInt();
  }

  /** Checks a solver's assertions under assumptions. */
  CheckResult check(Solver solver, Term[] assumptions) {
    try {
      Supplier<Result> search =
          () -> assumptions.length == 0 ? solver.checkSat() : solver.checkSatAssuming(assumptions);
      return verdict(interruptibly(solver, search));
    } catch (CVC5ApiException e) {
      return atAGap(e);
    }
  }

  private static CheckResult atAGap(CVC5ApiException failure) {
    requireAGap(failure);
    return CheckResult.unknown(UnknownReason.INCOMPLETE, String.valueOf(failure.getMessage()));
  }

  /**
   * Throws a failure again unless cvc5 has met a gap of its own. Whether it meets one depends on
   * the way that its search takes, so that is no reason to refuse the query.
   */
  static void requireAGap(CVC5ApiException failure) {
    if (!GAP.matcher(failure.toString()).find()) {
      throw failure;
    }
  }

  CheckResult verdict(Result result) {
    if (interrupted) {
      return CheckResult.unknown(UnknownReason.INTERRUPTED, "");
    } else if (result.isUnsat()) {
      return CheckResult.unsat();
    } else if (result.isSat()) {
      return CheckResult.sat();
    }
    return switch (result.getUnknownExplanation()) {
      case TIMEOUT -> CheckResult.unknown(UnknownReason.TIMEOUT, "");
      case MEMOUT -> CheckResult.unknown(UnknownReason.MEMORY, "");
      case RESOURCEOUT -> CheckResult.unknown(UnknownReason.RESOURCE_LIMIT, "");
      default -> CheckResult.unknown(UnknownReason.INCOMPLETE, "");
    };
  }

  /** Sets cvc5's own timer, which also stops the subsolvers that an interrupt does not reach. */
  void limit(Solver solver, Optional<Duration> limit) {
    if (!settings.options().containsKey(TIME_LIMIT)) {
      solver.setOption(
          TIME_LIMIT,
          limit
              .filter(time -> time.toDays() < 365)
              .map(time -> Long.toString(Math.max(0, time.toMillis()) + 1))
              .orElse("0"));
    }
  }

  /** Opens a level, for which cvc5 first preprocesses the pending assertions. */
  void push(Solver solver) {
    run(solver, solver::push);
  }

  /** As {@link #search}, for a call without a result. */
  void run(Solver solver, Runnable call) {
    search(
        solver,
        () -> {
          call.run();
          return solver;
        });
  }

  /**
   * Runs a call that may take long. What an interrupted one returns may be partial, so it throws.
   */
  <T> T search(Solver solver, Supplier<T> call) {
    T result = interruptibly(solver, call);
    if (interrupted) {
      throw new UnknownResultException(CheckResult.unknown(UnknownReason.INTERRUPTED, ""));
    }
    return result;
  }

  private <T> T interruptibly(Solver solver, Supplier<T> call) {
    setRunning(solver);
    try {
      return call.get();
    } finally {
      setRunning(null);
    }
  }

  private synchronized void setRunning(@Nullable Solver solver) {
    running = solver;
    if (interrupted) {
      interrupt();
    }
  }

  /** cvc5 has no interrupt, but a running search ends once its resource limit lies behind it. */
  synchronized void interrupt() {
    interrupted = true;
    if (running != null) {
      running.setOption(RESOURCE_LIMIT, "1");
    }
  }
}
