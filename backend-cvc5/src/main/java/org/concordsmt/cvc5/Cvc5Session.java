package org.concordsmt.cvc5;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import io.github.cvc5.CVC5ApiException;
import io.github.cvc5.Solver;
import io.github.cvc5.Term;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.CheckOptions;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Feature;
import org.concordsmt.api.Formula;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.SolverStateException;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Theory;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.spi.Request;
import org.concordsmt.spi.Session;
import org.concordsmt.spi.SessionSettings;
import org.jspecify.annotations.Nullable;

/**
 * One solver of cvc5. Options freeze at a solver's first use, so it starts at the first check, when
 * the formulas have shown what they need. If later ones need more, it asks for a new session.
 */
final class Cvc5Session implements Session {
  /**
   * By default cvc5 walks and simplifies all assertions at each check, which is most of a short
   * one.
   */
  private static final Map<String, String> FOR_CORES =
      ImmutableMap.of("decision", "internal", "simplification", "none", "static-learning", "false");

  private static final int MANY_ASSUMPTIONS = 64;
  private static final Set<Theory> PLAIN_THEORIES =
      Set.of(Theory.CORE, Theory.ARITHMETIC, Theory.BITVECTORS);

  private static final CheckResult OUTGROWN =
      CheckResult.unknown(UnknownReason.INCOMPLETE, "the solver was started for other formulas");

  private final Cvc5Context context = new Cvc5Context();
  private final SessionSettings settings;
  private final Solvers solvers;
  private final Synthesis synthesis;

  /** The assertions that wait for the solver to start, and the positions at which levels open. */
  private final List<BooleanFormula> pending = new ArrayList<>();

  private final Deque<Integer> pendingLevels = new ArrayDeque<>();

  private @Nullable Solver solver;

  /** Whether the solver has all that was sent, and can take another check. */
  private boolean following;

  private boolean hasGuess;
  private Set<ExpertOption> provided = Set.of();
  private List<BooleanFormula> failed = List.of();
  private Optional<String> successor = Optional.empty();

  private Cvc5Session(SessionSettings settings) {
    this.settings = settings;
    this.solvers = new Solvers(context, settings);
    this.synthesis = new Synthesis(context, solvers);
  }

  static Cvc5Session open(SessionSettings settings) {
    Cvc5Session session = new Cvc5Session(settings);
    if (!settings.userOptions().isEmpty()) {
      try {
        session.context.run(() -> session.solvers.create(Map.of()));
      } catch (SolverException wrongOption) {
        session.close();
        throw wrongOption;
      }
    }
    return session;
  }

  @Override
  public void push() {
    if (solver == null) {
      pendingLevels.addLast(pending.size());
    } else if (following) {
      context.run(
          () -> {
            try {
              solvers.push(solver());
            } catch (CVC5ApiException failure) {
              Solvers.requireAGap(failure);
              // The next check starts anew, and gives up if it meets the gap again.
              following = false;
            }
          });
    }
  }

  @Override
  public void pop() {
    if (solver == null) {
      pending.subList(pendingLevels.removeLast(), pending.size()).clear();
    } else if (following) {
      context.run(solver()::pop);
    }
  }

  @Override
  public void add(BooleanFormula formula) {
    context.run(
        () -> {
          Term term = context.translator.translate(formula);
          if (solver == null) {
            pending.add(formula);
          } else if (canFollow()) {
            solver.assertFormula(term);
          }
        });
  }

  private boolean canFollow() {
    following =
        following && provided.equals(context.needs) && !context.translator.hasDeclarations();
    return following;
  }

  @Override
  public CheckResult check(List<BooleanFormula> assumptions, Optional<Duration> limit) {
    CheckOptions options = CheckOptions.defaults();
    return check(assumptions, limit.map(options::withTimeLimit).orElse(options));
  }

  @Override
  public CheckResult check(List<BooleanFormula> assumptions, CheckOptions limits) {
    hasGuess = false;
    return context.call(
        () -> {
          assumptions.forEach(context.translator::translate);
          if (solver != null && !canFollow()) {
            successor = Optional.of("");
            return OUTGROWN;
          }
          String strategy = settings.strategy();
          CheckResult result =
              solvers.under(
                  strategy,
                  limits.resourceLimit(),
                  () -> attempt(solver == null ? start(assumptions) : solver, assumptions, limits));
          successor = Solvers.gaveUp(result) ? solvers.strategyAfter(strategy) : Optional.empty();
          // With words of its own, cvc5 has left the search by an exception or a limit.
          following = following && result.detail().isEmpty();
          hasGuess = Solvers.gaveUp(result) && result.detail().isEmpty() && solver != null;
          return result;
        });
  }

  @Override
  public boolean hasCandidateModel() {
    return hasGuess;
  }

  @Override
  public Optional<String> reopenWith() {
    return successor;
  }

  private CheckResult attempt(
      Solver current, List<BooleanFormula> assumptions, CheckOptions limits) {
    Term[] terms = solvers.translate(current, assumptions);
    solvers.limit(current, limits.timeLimit());
    CheckResult result = solvers.check(current, terms, limits.resourceLimit());

    failed = assumptions;
    if (result.isUnsat()
        && terms.length > 0
        && settings.features().contains(Feature.FAILED_ASSUMPTIONS)) {
      Set<Term> core = ImmutableSet.copyOf(current.getUnsatAssumptions());
      failed =
          IntStream.range(0, terms.length)
              .filter(i -> core.contains(terms[i]))
              .mapToObj(assumptions::get)
              .toList();
    }
    return result;
  }

  private boolean isSearchForCores(List<BooleanFormula> assumptions) {
    return Set.of(Theory.CORE).containsAll(settings.theories())
        || (assumptions.size() >= MANY_ASSUMPTIONS
            && PLAIN_THEORIES.containsAll(settings.theories()));
  }

  /** Starts a solver; one with a special strategy serves a single check. */
  private Solver start(List<BooleanFormula> assumptions) {
    Map<String, String> strategy = Solvers.optionsOf(settings.strategy());
    following =
        strategy.isEmpty()
            && settings.features().contains(Feature.INCREMENTAL)
            && settings.heap().isEmpty()
            && !context.translator.hasDeclarations()
            && !"false".equals(settings.options().get("incremental"));
    Map<String, String> options = new LinkedHashMap<>(strategy);
    options.put("produce-models", "true");
    options.put("incremental", Boolean.toString(following));
    if (settings.features().contains(Feature.FAILED_ASSUMPTIONS)) {
      options.put("produce-unsat-assumptions", "true");
      if (following && isSearchForCores(assumptions)) {
        FOR_CORES.forEach(options::putIfAbsent);
      }
    }
    Deque<Integer> levels = following ? pendingLevels : new ArrayDeque<>();
    int base = levels.isEmpty() ? pending.size() : levels.getFirst();
    Solver started = solvers.load(options, pending.subList(0, base), assumptions);
    solver = context.arena.detach(started);
    provided = Sets.immutableEnumSet(context.needs);
    for (int i = base; i <= pending.size(); i++) {
      while (!levels.isEmpty() && levels.getFirst() == i) {
        levels.removeFirst();
        solvers.push(started);
      }
      if (i < pending.size()) {
        started.assertFormula(context.translator.translate(pending.get(i)));
      }
    }
    pending.clear();
    return started;
  }

  /** Returns the assertions for a service, which starts a solver of its own. */
  private List<BooleanFormula> assertions() {
    if (solver != null) {
      throw new SolverStateException(
          "a session of cvc5 gives a service only before its first check");
    }
    return List.copyOf(pending);
  }

  private Solver solver() {
    if (solver == null) {
      throw new SolverStateException("cvc5 has not checked anything yet");
    }
    return solver;
  }

  @Override
  public List<BooleanFormula> failedAssumptions() {
    return failed;
  }

  @Override
  public List<Optional<Formula>> values(List<Formula> formulas) {
    return context.call(
        () -> {
          TermImporter importer = new TermImporter(context);
          return formulas.stream()
              .map(formula -> value(formula).flatMap(importer::tryFormula))
              .toList();
        });
  }

  private Optional<Term> value(Formula formula) {
    try {
      return Optional.of(solver().getValue(context.translator.translate(formula)));
    } catch (CVC5ApiException | UnsupportedFeatureException noValue) {
      return Optional.empty();
    }
  }

  @Override
  public Optional<List<Formula>> universe(Sort<?> sort) {
    return context.call(
        () -> {
          Term[] elements = solver().getModelDomainElements(context.sorts.translate(sort));
          return Optional.of(
              Arrays.stream(elements).map(new TermImporter(context)::formula).toList());
        });
  }

  @Override
  public Optional<Formula> heap() {
    return settings.heap().isEmpty()
        ? Optional.empty()
        : context.call(
            () -> {
              try {
                return new TermImporter(context).tryFormula(solver().getValueSepHeap());
              } catch (CVC5ApiException noHeap) {
                return Optional.empty();
              }
            });
  }

  @Override
  @SuppressWarnings("unchecked") // Each request is answered with the type that it declares.
  public <R> Optional<R> ask(Request<R> request) {
    return (Optional<R>)
        context.<Optional<?>>call(
            () ->
                switch (request.service()) {
                  case STATISTICS ->
                      Optional.of(solver == null ? Map.of() : Descriptions.statistics(solver));
                  case OPTIONS ->
                      Optional.of(
                          Descriptions.options(solver == null ? solvers.create(Map.of()) : solver));
                  case INTERPOLATION, ABDUCTION, SYNTHESIS ->
                      synthesis.answer(request, assertions());
                  default -> new Services(context, solvers, assertions()).answer(request);
                });
  }

  @Override
  public void interrupt() {
    solvers.interrupt();
  }

  private void freeSolver() {
    if (solver != null) {
      solver.deletePointer();
      solver = null;
    }
  }

  @Override
  public void close() {
    context.run(this::freeSolver);
    context.run(synthesis::close);
    context.close();
  }
}
