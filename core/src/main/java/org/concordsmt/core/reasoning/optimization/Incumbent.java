package org.concordsmt.core.reasoning.optimization;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.concordsmt.api.Model;
import org.concordsmt.api.Optimum;
import org.concordsmt.api.Optimum.Status;
import org.concordsmt.api.Rational;
import org.concordsmt.core.formula.term.Term;
import org.jspecify.annotations.Nullable;

/** The best model for one goal so far, and the score that no model is known to pass. */
final class Incumbent {
  final Goal goal;

  /** The terms to which each model has to give true values. */
  final List<Term> observed;

  private final Consumer<Optimum> listener;
  private @Nullable Model best;
  private Rational score = Rational.ZERO;
  private Optional<Rational> ceiling;

  Incumbent(Goal goal, List<Term> observed, Consumer<Optimum> listener) {
    this.goal = goal;
    this.observed = observed;
    this.listener = listener;
    this.ceiling = goal.ceiling().map(Rational::of);
  }

  boolean hasModel() {
    return best != null;
  }

  Model model() {
    return Objects.requireNonNull(best);
  }

  Rational score() {
    return score;
  }

  Optional<Rational> ceiling() {
    return ceiling;
  }

  boolean isOptimal() {
    return best != null && ceiling.equals(Optional.of(score));
  }

  /**
   * Keeps a model of the assertions if it is the best so far. One that passes the ceiling refutes
   * it.
   */
  void offer(Model model) {
    Rational offered = goal.score(model);
    if (best == null || offered.compareTo(score) > 0) {
      best = model;
      score = offered;
      ceiling =
          ceiling
              .filter(bound -> bound.compareTo(offered) >= 0)
              .or(() -> goal.ceiling().map(Rational::of));
      listener.accept(as(Status.BEST_SO_FAR));
    }
  }

  /** Notes that no model has a higher score, unless the best one has. */
  void boundBy(Rational bound) {
    if ((best == null || score.compareTo(bound) <= 0)
        && ceiling.stream().allMatch(known -> bound.compareTo(known) < 0)) {
      ceiling = Optional.of(bound);
      if (best != null) {
        listener.accept(as(Status.BEST_SO_FAR));
      }
    }
  }

  /** Returns the result of a search that ends here. */
  Optimum result() {
    return as(best == null ? Status.UNKNOWN : isOptimal() ? Status.OPTIMAL : Status.BEST_SO_FAR);
  }

  /** Returns a result with any status but {@code NOT_ATTAINED}. */
  Optimum as(Status status) {
    Optional<Model> model = Optional.ofNullable(best);
    return new Optimum(
        status,
        model.filter(unused -> status != Status.UNBOUNDED).map(unused -> goal.valueAt(score)),
        model.map(
            found ->
                status == Status.BEST_SO_FAR
                    ? new ModelView(found, Set.of(), ceiling.map(goal::valueAt))
                    : found));
  }
}
