package org.concordsmt.core.engine;

import java.util.function.Function;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.SolverStateException;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.core.model.DetachedModel;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of a check.
 *
 * @param solver who gave it, if one solver did
 * @param model gets the model of a {@code sat}; it throws {@link UnknownResultException} when the
 *     budget ends
 */
public record Answer(
    CheckResult result, @Nullable SingleEngine solver, Function<Budget, DetachedModel> model) {
  /** Returns an answer that is not {@code sat}, and not that of one solver. */
  public static Answer of(CheckResult result) {
    return new Answer(
        result,
        null,
        budget -> {
          throw new SolverStateException("there is no model after " + result);
        });
  }
}
