package org.concordsmt.core.reasoning.optimization;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.concordsmt.api.Op;
import org.concordsmt.api.Rational;
import org.concordsmt.core.formula.rewrite.Totalizer;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.reasoning.service.ScratchProver;

/**
 * Minimises the cost of soft constraints by the algorithm OLL. It wishes for all of them at once.
 * Each core that fails raises the least cost by its lightest weight, and gives way to the wish that
 * only one of its members breaks. Heavy wishes come first, in strata, so that good models come
 * early.
 *
 * <p>A search that is stopped can be run again, and goes on where it was.
 */
final class CoreGuidedSearch implements AutoCloseable {
  /** Larger cores are not worth a check for each member. */
  private static final int LARGEST_MINIMIZED = 40;

  private final WishProver prover;
  private final Incumbent incumbent;

  /**
   * In every model, the cost is at least {@link #least} plus the weights of those that are false.
   */
  private final Map<Term, BigInteger> wishes;

  /** For each wish that fewer than so many members of a core break, the count and that number. */
  private final Map<Term, Threshold> thresholds = new HashMap<>();

  /** The cores that wait to be relaxed. Until then, further cores are easier to find. */
  private final List<Core> pending = new ArrayList<>();

  /** The wishes that no model as good as the best one breaks. */
  private final List<Term> hardened = new ArrayList<>();

  private BigInteger least = BigInteger.ZERO;
  private BigInteger stratum;

  private record Threshold(Totalizer broken, int count) {}

  private record Core(List<Term> members, BigInteger weight) {}

  CoreGuidedSearch(ScratchProver scratch, Incumbent incumbent) {
    this.incumbent = incumbent;
    this.wishes = new LinkedHashMap<>(incumbent.goal.soft().orElseThrow().weights());
    this.stratum = stratumOf(wishes.values().stream());
    this.prover = new WishProver(scratch, incumbent);
  }

  /** Returns the least weight of the next stratum, which is two thirds of the heaviest of these. */
  private static BigInteger stratumOf(Stream<BigInteger> weights) {
    BigInteger heaviest = weights.max(Comparator.naturalOrder()).orElse(BigInteger.ONE);
    return heaviest.subtract(heaviest.divide(BigInteger.valueOf(3)));
  }

  /** Offers any model of the assertions, if they have one. */
  void findModel() {
    prover.core(List.of());
  }

  /** Searches until the incumbent, which must have a model, is optimal. */
  void run() {
    while (!least.equals(cost())) {
      Optional<List<Term>> core =
          prover.core(Maps.filterValues(wishes, weight -> weight.compareTo(stratum) >= 0).keySet());
      if (core.isPresent()) {
        charge(minimized(core.get()));
      } else if (!pending.isEmpty()) {
        relax();
        harden();
      } else if (wishes.values().stream().anyMatch(weight -> weight.compareTo(stratum) < 0)) {
        stratum =
            stratumOf(wishes.values().stream().filter(weight -> weight.compareTo(stratum) < 0));
        harden();
      } else if (!least.equals(cost())) {
        throw ScratchProver.giveUp("the solver's model costs more than its wishes allow");
      }
    }
    incumbent.boundBy(Rational.of(least.negate()));
  }

  private BigInteger cost() {
    return incumbent.score().numerator().negate();
  }

  private List<Term> minimized(List<Term> found) {
    List<Term> core = new ArrayList<>(found);
    // Without its lightest members, a core raises the cost by more.
    core.sort(Comparator.comparing(wishes::get));
    for (int needed = 0;
        core.size() > 2 && core.size() <= LARGEST_MINIMIZED && needed < core.size(); ) {
      List<Term> rest = new ArrayList<>(core);
      rest.remove(needed);
      Optional<List<Term>> smaller = prover.core(rest);
      needed += smaller.isPresent() ? 0 : 1;
      core = smaller.orElse(core);
    }
    return core;
  }

  private void charge(List<Term> core) {
    BigInteger weight =
        core.stream()
            .map(member -> Objects.requireNonNull(wishes.get(member)))
            .min(Comparator.naturalOrder())
            .filter(lightest -> least.add(lightest).compareTo(cost()) <= 0)
            .orElseThrow(
                () -> ScratchProver.giveUp("the solver's core denies a model that it gave"));
    for (Term member : core) {
      wishes.computeIfPresent(
          member, (unused, old) -> old.equals(weight) ? null : old.subtract(weight));
    }
    pending.add(new Core(core, weight));
    least = least.add(weight);
    incumbent.boundBy(Rational.of(least.negate()));
  }

  private void relax() {
    for (Core core : pending) {
      for (Term member : core.members()) {
        Threshold passed = thresholds.get(member);
        if (passed != null) {
          wishForFewer(new Threshold(passed.broken(), passed.count() + 1), core.weight());
        }
      }
      wishForFewer(
          new Threshold(
              new Totalizer(Lists.transform(core.members(), SoftConstraints::negation)), 2),
          core.weight());
    }
    pending.clear();
  }

  private void wishForFewer(Threshold threshold, BigInteger weight) {
    Term reached = threshold.broken().atLeast(threshold.count());
    if (reached != Terms.FALSE) {
      wishes.merge(Terms.not(reached), weight, BigInteger::add);
      thresholds.put(Terms.not(reached), threshold);
    }
  }

  private void harden() {
    BigInteger gap = cost().subtract(least);
    for (Term wish :
        List.copyOf(Maps.filterValues(wishes, weight -> weight.compareTo(gap) > 0).keySet())) {
      prover.add(wish);
      hardened.add(wish);
      wishes.remove(wish);
    }
  }

  /**
   * Returns a formula that holds in exactly the optimal models, if this search has proved the
   * optimum. A solver reasons far better with it than with a bound on the sum.
   */
  Optional<Term> optimality() {
    relax();
    return least.equals(cost())
        ? Optional.of(
            Terms.apply(Op.AND, ImmutableList.copyOf(Iterables.concat(hardened, wishes.keySet()))))
        : Optional.empty();
  }

  @Override
  public void close() {
    prover.close();
  }
}
