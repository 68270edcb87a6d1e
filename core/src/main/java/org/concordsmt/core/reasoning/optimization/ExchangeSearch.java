package org.concordsmt.core.reasoning.optimization;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Rational;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.reasoning.service.ScratchProver;

/**
 * Improves a model of soft constraints where the optimum is out of reach. It wishes for some that
 * are broken beside those that hold, and gives up the lightest member of each core.
 */
final class ExchangeSearch implements AutoCloseable {
  private static final int LARGEST_BATCH = 64;

  private final WishProver prover;
  private final Incumbent incumbent;
  private final Map<Term, BigInteger> weights;
  private final Random random = new Random(0);
  private final Deque<Term> untried = new ArrayDeque<>();

  /** How many broken constraints are wished for at once. It grows while that gains something. */
  private int batch = 1;

  ExchangeSearch(ScratchProver scratch, Incumbent incumbent) {
    this.incumbent = incumbent;
    this.weights = incumbent.goal.soft().orElseThrow().weights();
    this.prover = new WishProver(scratch, incumbent);
  }

  /** Tries each broken constraint once, or goes on with the round that was stopped. */
  void run() {
    if (untried.isEmpty()) {
      List<Term> order = new ArrayList<>(weights.keySet());
      Collections.shuffle(order, random);
      order.sort(Comparator.comparing(this::weight).reversed());
      untried.addAll(order);
    }
    while (!untried.isEmpty() && !incumbent.isOptimal()) {
      List<Term> wanted = new ArrayList<>();
      while (wanted.size() < batch && !untried.isEmpty()) {
        Optional.of(untried.pop()).filter(constraint -> !holds(constraint)).ifPresent(wanted::add);
      }
      Rational before = incumbent.score();
      exchange(wanted);
      batch =
          incumbent.score().equals(before)
              ? Math.max(1, batch / 2)
              : Math.min(LARGEST_BATCH, batch * 2);
    }
  }

  private void exchange(List<Term> wanted) {
    Set<Term> kept = new LinkedHashSet<>(wanted);
    weights.keySet().stream().filter(this::holds).forEach(kept::add);
    BigInteger gain = wanted.stream().map(this::weight).reduce(BigInteger.ZERO, BigInteger::add);
    while (gain.signum() > 0) {
      List<Term> core = new ArrayList<>(prover.quickCore(kept).orElse(List.of()));
      if (core.isEmpty() || core.size() == kept.size()) {
        return;
      }
      Collections.shuffle(core, random);
      Term lightest = Collections.min(core, Comparator.comparing(this::weight));
      kept.remove(lightest);
      gain = gain.subtract(weight(lightest));
    }
  }

  private boolean holds(Term constraint) {
    return incumbent.model().evaluate((BooleanFormula) constraint);
  }

  private BigInteger weight(Term constraint) {
    return Objects.requireNonNull(weights.get(constraint));
  }

  @Override
  public void close() {
    prover.close();
  }
}
