package org.concordsmt.core.reasoning.service;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Insight;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Service;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.Verdict;
import org.concordsmt.spi.Request;
import org.concordsmt.spi.Requests;

/** Repeats the last check on a solver that records what it learns. */
public record InsightService(
    ServiceProver prover, Optional<Duration> limit, Optional<Duration> searchTime)
    implements Insight, TimedService {
  private static final Duration SHORT_SEARCH = Duration.ofSeconds(1);

  @Override
  public Insight withTimeLimit(Duration time) {
    return new InsightService(prover, TimedService.limitOf(time), searchTime);
  }

  @Override
  public Insight withSearchTime(Duration time) {
    return new InsightService(prover, limit, TimedService.limitOf(time));
  }

  @Override
  public List<BooleanFormula> getLearnedLiterals(LiteralKind kind) {
    return observe(
        "asking for learned literals",
        Optional.empty(),
        time -> new Requests.LearnedLiterals(kind, time));
  }

  @Override
  public Map<BooleanFormula, BigInteger> getDifficulty() {
    return run(
        () -> {
          Iterator<BigInteger> figures =
              observe("asking for difficulty", Optional.empty(), Requests.Difficulty::new)
                  .iterator();
          ImmutableMap.Builder<BooleanFormula, BigInteger> difficulty = ImmutableMap.builder();
          assertionsAnd(prover.lastAssumptions())
              .forEach(assertion -> difficulty.put(assertion, figures.next()));
          return difficulty.buildKeepingLast();
        });
  }

  @Override
  public List<BooleanFormula> getCoreLemmas() {
    return observe(
        "asking for the lemmas of a core", Optional.of(Verdict.UNSAT), Requests.CoreLemmas::new);
  }

  @Override
  public String getInstantiations() {
    return observe("asking for instantiations", Optional.empty(), Requests.Instantiations::new);
  }

  @Override
  public TimeoutCore getTimeoutCore() {
    return timeoutCore(List.of());
  }

  @Override
  public TimeoutCore getTimeoutCore(List<? extends BooleanFormula> assumptions) {
    if (assumptions.isEmpty()) {
      throw new InvalidArgumentException("a timeout core among assumptions needs at least one");
    }
    return timeoutCore(assumptions);
  }

  private TimeoutCore timeoutCore(List<? extends BooleanFormula> assumptions) {
    return run(
        () -> {
          List<BooleanFormula> all = assertionsAnd(assumptions);
          int first = assumptions.isEmpty() ? 0 : all.size() - assumptions.size();
          Requests.Culprits culprits =
              askCopy(assumptions, new Requests.TimeoutCore(first, searchTime(true)));
          return new TimeoutCore(
              culprits.result(), Lists.transform(culprits.positions(), all::get));
        });
  }

  private List<BooleanFormula> assertionsAnd(List<? extends BooleanFormula> more) {
    return ImmutableList.copyOf(Iterables.concat(prover.getAssertions(), more));
  }

  private <R> R observe(
      String wanted, Optional<Verdict> needed, Function<Optional<Duration>, Request<R>> question) {
    return run(
        () -> {
          require(Service.INSIGHT);
          CheckResult last = lastResult(wanted, needed);
          boolean cutShort = last.isUnknown() && last.reason() != UnknownReason.INCOMPLETE;
          return askCopy(prover.lastAssumptions(), question.apply(searchTime(cutShort)));
        });
  }

  private Optional<Duration> searchTime(boolean mustEnd) {
    Optional<Duration> wanted =
        searchTime.or(() -> mustEnd ? Optional.of(SHORT_SEARCH) : Optional.empty());
    return Stream.concat(wanted.stream(), halfLimit().stream()).min(Comparator.naturalOrder());
  }
}
