package org.concordsmt.core.reasoning.optimization;

import com.google.common.base.Stopwatch;
import com.google.common.collect.Comparators;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.concordsmt.api.Model;
import org.concordsmt.api.Op;
import org.concordsmt.api.Optimum;
import org.concordsmt.api.Optimum.Status;
import org.concordsmt.api.Rational;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.api.Verdict;
import org.concordsmt.core.formula.eval.Evaluator;
import org.concordsmt.core.formula.rewrite.Ackermann;
import org.concordsmt.core.formula.rewrite.FreshNames;
import org.concordsmt.core.formula.term.Binders;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.reasoning.service.ScratchProver;
import org.concordsmt.spi.Requests;
import org.jspecify.annotations.Nullable;

/** Finds the optimum of one goal: by the solver's own optimiser, and by the shared searches. */
final class OptimumSearch implements AutoCloseable {
  /** How much work the solver may put into confirming that an objective is unbounded. */
  private static final Duration EFFORT_TO_CONFIRM = Duration.ofSeconds(5);

  /**
   * To prove a native optimum of soft constraints again takes at least as long as finding it did.
   * So it is believed as an {@code unsat} is, unless there are so few of them and it came so
   * quickly.
   */
  private static final int FEW_CONSTRAINTS = 32;

  private static final Duration QUICK = Duration.ofMillis(100);

  /**
   * Under a time limit, the search for cores and that for better models take turns of this share.
   */
  private static final int SHARE_OF_A_TURN = 3;

  private static final Duration SHORTEST_TURN = Duration.ofMillis(100);

  private final ScratchProver scratch;
  private final Incumbent incumbent;
  private final Goal goal;
  private @Nullable CoreGuidedSearch cores;

  /** Set once a search has shown more than the incumbent can hold. */
  private @Nullable Optimum conclusion;

  OptimumSearch(ScratchProver scratch, Incumbent incumbent) {
    this.scratch = scratch;
    this.incumbent = incumbent;
    this.goal = incumbent.goal;
  }

  /**
   * Searches.
   *
   * @param start equations that the first model should satisfy
   * @param watched whether somebody waits for each improvement
   */
  Optimum run(List<Term> start, boolean watched) {
    if (!scratch.prover().capabilities().accepts(goal.term())) {
      // The prover's refusal names the feature and who has it.
      scratch.add(Terms.equal(goal.term(), goal.term()));
    }
    try {
      startFrom(start);
      NativeOptimizer own = new NativeOptimizer(scratch, incumbent);
      Optional<Requests.BestModel> claim = Optional.empty();
      Stopwatch clock = Stopwatch.createStarted();
      if (!incumbent.isOptimal() && own.isSuitable() && (own.givesModels() || isFeasible())) {
        claim = watched && own.givesModels() ? own.askBeside(this::searchShared) : own.ask();
      }
      if (claim.isPresent() && conclusion == null && !incumbent.isOptimal()) {
        judge(claim.get(), clock.elapsed());
      }
      if (conclusion == null && !incumbent.isOptimal()) {
        searchShared();
      }
      Optional<Requests.Bound> optimum =
          claim.filter(Requests.BestModel::finished).flatMap(Requests.BestModel::bound);
      if (conclusion == null && !incumbent.isOptimal() && optimum.isPresent()) {
        explain(optimum.get());
      }
    } catch (UnknownResultException stopped) {
      // The status says so.
    }
    return conclusion == null ? incumbent.result() : conclusion;
  }

  private void startFrom(List<Term> start) {
    List<Term> kept = new ArrayList<>(start);
    while (!kept.isEmpty()) {
      Optional<Model> model = scratch.model(kept, incumbent.observed);
      model.ifPresent(incumbent::offer);
      if (model.isPresent() || !kept.removeAll(Set.copyOf(scratch.failedAmong(kept)))) {
        return;
      }
    }
  }

  private boolean isFeasible() {
    if (!incumbent.hasModel() && goal.soft().isPresent()) {
      cores().findModel();
    } else if (!incumbent.hasModel()) {
      scratch.model(List.of(), incumbent.observed).ifPresent(incumbent::offer);
    }
    return incumbent.hasModel();
  }

  private CoreGuidedSearch cores() {
    if (cores == null) {
      cores = new CoreGuidedSearch(scratch, incumbent);
    }
    return cores;
  }

  private Optional<Rational> scoreOf(Requests.Bound bound) {
    return bound
        .value()
        .flatMap(value -> Evaluator.ground(goal.unsigned(Term.of(value))))
        .map(goal::score);
  }

  /** Takes over as much of a native bound as can be believed. */
  private void judge(Requests.BestModel claim, Duration spent) {
    Rational bound =
        claim.bound().filter(Requests.Bound::attained).flatMap(this::scoreOf).orElse(null);
    if (bound == null) {
      return;
    }
    if (goal.soft().isPresent() && incumbent.hasModel()) {
      boolean cheap =
          claim.finished()
              && goal.soft().get().weights().size() <= FEW_CONSTRAINTS
              && spent.compareTo(QUICK) < 0;
      if (!cheap && !scratch.prover().doubtsItsOptimizer(goal.term())) {
        incumbent.boundBy(bound);
      }
    } else if (claim.finished() && isFeasible() && incumbent.score().compareTo(bound) <= 0) {
      NumberSearch search = new NumberSearch(scratch, incumbent);
      if ((incumbent.score().equals(bound) || search.improve(goal.atLeast(bound)))
          && !search.improve(goal.above(incumbent.score()))) {
        incumbent.boundBy(incumbent.score());
      }
    }
  }

  private void searchShared() {
    if (!isFeasible()) {
      conclusion = incumbent.as(Status.INFEASIBLE);
    } else if (goal.soft().isPresent()) {
      searchSoft();
    } else {
      Optimum found = new NumberSearch(scratch, incumbent).run();
      conclusion = found.status() == Status.BEST_SO_FAR ? null : found;
    }
  }

  private void searchSoft() {
    Optional<Duration> turn = nextTurn();
    if (turn.isEmpty()) {
      cores().run();
      return;
    }
    within(turn.get(), () -> cores().run());
    if (incumbent.isOptimal()) {
      return;
    }
    try (ExchangeSearch exchanges = new ExchangeSearch(scratch, incumbent)) {
      while (!incumbent.isOptimal()) {
        ScratchProver.requireTime(scratch.prover());
        within(nextTurn().orElseThrow(), exchanges::run);
        within(nextTurn().orElseThrow(), () -> cores().run());
      }
    }
  }

  private Optional<Duration> nextTurn() {
    return scratch
        .prover()
        .remaining()
        .map(time -> Comparators.max(SHORTEST_TURN, time.dividedBy(SHARE_OF_A_TURN)));
  }

  /** Runs a search until it ends or its time does. */
  private void within(Duration time, Runnable search) {
    try {
      scratch
          .prover()
          .run(
              Optional.of(time),
              () -> {
                search.run();
                return true;
              });
    } catch (UnknownResultException stopped) {
      if (stopped.reason() != UnknownReason.TIMEOUT && scratch.prover().stopped().isEmpty()) {
        throw stopped;
      }
    }
  }

  /** The shared search went on improving to its end, which the solver's claim may explain. */
  private void explain(Requests.Bound claim) {
    Optional<Rational> bound = scoreOf(claim);
    if (bound.isEmpty() && passesEveryBound()) {
      conclusion = incumbent.as(Status.UNBOUNDED);
    } else if (bound.isPresent()
        && !claim.attained()
        && !scratch.isSat(List.of(goal.atLeast(bound.get())))) {
      conclusion =
          new Optimum(
              Status.NOT_ATTAINED, bound.map(goal::valueAt), Optional.of(incumbent.model()));
    }
  }

  /** Tells whether the solver refutes that some number bounds the score of every model. */
  private boolean passesEveryBound() {
    Term all = Terms.apply(Op.AND, assertions());
    FreshNames fresh = FreshNames.avoiding(List.of(all, goal.term()));
    Term bound = fresh.next(goal.term().sort(), "bound");
    try (ScratchProver bounded = new ScratchProver(scratch.prover().scratch())) {
      Term passed =
          Ackermann.reduce(
              Terms.apply(Op.AND, all, Terms.apply(Op.GT, goal.scoreTerm(), bound)), fresh);
      List<Term> symbols =
          Walks.freeSymbols(List.of(passed)).stream().filter(symbol -> symbol != bound).toList();
      bounded.add(Terms.not(Binders.bind(Op.EXISTS, symbols, passed, List.of())));
      return bounded.verdictWithin(List.of(), EFFORT_TO_CONFIRM) == Verdict.UNSAT;
    } catch (SolverException beyondTheSolver) {
      return false;
    }
  }

  private List<Term> assertions() {
    return Term.listOf(scratch.prover().getAssertions());
  }

  /**
   * Returns a formula that holds in exactly the models that are as good as the optimum just found.
   */
  Term optimality() {
    return Optional.ofNullable(cores)
        .flatMap(CoreGuidedSearch::optimality)
        .orElseGet(() -> goal.atLeast(incumbent.score()));
  }

  @Override
  public void close() {
    if (cores != null) {
      cores.close();
    }
  }
}
