package org.concordsmt.api;

import java.util.Optional;
import org.concordsmt.api.internal.BoundedModel;

/**
 * What a search for the best value of an objective found.
 *
 * @param value in the sort of the objective's term; present if the status is {@code OPTIMAL},
 *     {@code NOT_ATTAINED} or {@code BEST_SO_FAR}
 * @param model the best model that was met; present unless the status is {@code INFEASIBLE} or
 *     {@code UNKNOWN}
 */
public record Optimum(Status status, Optional<Value> value, Optional<Model> model) {
  /** How the search ended. */
  public enum Status {
    /** The model has the value, and no model has a better one. */
    OPTIMAL,
    /** Models come as close to the value as one likes, but none reaches it. */
    NOT_ATTAINED,
    /** Every bound is passed by some model. */
    UNBOUNDED,
    /** The model has the value; the search was stopped, or gave up, before it proved more. */
    BEST_SO_FAR,
    /** The assertions are unsatisfiable. */
    INFEASIBLE,
    /** The search was stopped, or gave up, before it found any model. */
    UNKNOWN
  }

  /**
   * Returns a value that no model is better than. It is the value itself for {@code OPTIMAL} and
   * {@code NOT_ATTAINED}. For {@code BEST_SO_FAR} the optimum lies between the two, and the bound
   * is empty if the search has not proved one. It is empty for every other status.
   */
  public Optional<Value> bound() {
    return switch (status) {
      case OPTIMAL, NOT_ATTAINED -> value;
      case BEST_SO_FAR ->
          model.flatMap(
              best -> best instanceof BoundedModel bounded ? bounded.bound() : Optional.empty());
      default -> Optional.empty();
    };
  }

  /** Tells whether the status is {@link Status#OPTIMAL}. */
  public boolean isOptimal() {
    return status == Status.OPTIMAL;
  }
}
