package org.concordsmt.core.reasoning.optimization;

import com.google.common.collect.Comparators;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.core.formula.rewrite.FreshNames;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.reasoning.service.ScratchProver;

/**
 * Checks the assertions under formulas that are wished for, each behind a Boolean that implies it.
 */
final class WishProver implements AutoCloseable {
  private static final int SHARES = 50;
  private static final Duration SHORTEST_SHARE = Duration.ofMillis(50);

  private final ScratchProver scratch;
  private final Incumbent incumbent;
  private final FreshNames names;
  private final Map<Term, Term> literals = new HashMap<>();
  private final Set<Term> selectors = ConcurrentHashMap.newKeySet();

  /** Opens a prover of its own, with the assertions of another. */
  WishProver(ScratchProver original, Incumbent incumbent) {
    List<Term> assertions = Term.listOf(original.prover().getAssertions());
    this.incumbent = incumbent;
    this.names = FreshNames.avoiding(Iterables.concat(assertions, incumbent.observed));
    this.scratch =
        new ScratchProver(original.prover().scratch())
            .with(Lists.transform(assertions, Counts::asCardinalities));
  }

  void add(Term formula) {
    scratch.add(formula);
  }

  /**
   * Returns wishes that cannot hold together, or else nothing, and then offers the model.
   *
   * @throws UnknownResultException if the check has no answer
   */
  Optional<List<Term>> core(Collection<Term> wishes) {
    List<Term> assumed = wishes.stream().map(this::literal).toList();
    if (scratch.isSat(assumed)) {
      incumbent.offer(
          new ModelView(
              scratch.lastModel(assumed, incumbent.observed), selectors, Optional.empty()));
      return Optional.empty();
    }
    Set<Term> failed = new HashSet<>(scratch.failedAmong(assumed));
    return Optional.of(wishes.stream().filter(wish -> failed.contains(literal(wish))).toList());
  }

  /**
   * As {@link #core}, but under a time limit the check gets only a small share of it. If that is
   * not enough, all the wishes count as the core, although they may hold together.
   */
  Optional<List<Term>> quickCore(Collection<Term> wishes) {
    Optional<Duration> share =
        scratch
            .prover()
            .remaining()
            .map(time -> Comparators.max(SHORTEST_SHARE, time.dividedBy(SHARES)));
    try {
      return scratch.prover().run(share, () -> core(wishes));
    } catch (UnknownResultException stopped) {
      if (share.isEmpty() || stopped.reason() != UnknownReason.TIMEOUT) {
        throw stopped;
      }
      ScratchProver.requireTime(scratch.prover());
      return Optional.of(List.copyOf(wishes));
    }
  }

  /** Solvers take a literal as an assumption at no cost, but preprocess any other at each check. */
  private Term literal(Term wish) {
    return literals.computeIfAbsent(
        wish,
        unused -> {
          if ((wish.op() == Op.NOT ? wish.child(0) : wish).op() == Op.VARIABLE) {
            return wish;
          }
          Term selector = names.next(Sort.BOOLEAN, "wish");
          scratch.add(Terms.apply(Op.IMPLIES, selector, wish));
          selectors.add(selector);
          return selector;
        });
  }

  @Override
  public void close() {
    scratch.close();
  }
}
