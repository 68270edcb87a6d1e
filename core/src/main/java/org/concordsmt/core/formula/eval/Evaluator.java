package org.concordsmt.core.formula.eval;

import java.util.Optional;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * Computes the values of terms under an interpretation. It works at any depth and gives up, rather
 * than hang, on what takes too much work or memory. An instance remembers its results and belongs
 * to one thread.
 */
public final class Evaluator {
  private final Interpretation interpretation;
  private final Fuel fuel;
  private @Nullable Evaluation evaluation;

  /** Makes an evaluator, which costs next to nothing. */
  public Evaluator(Interpretation interpretation) {
    this(interpretation, Fuel.full());
  }

  /** Makes an evaluator whose fuel others may share. */
  public Evaluator(Interpretation interpretation, Fuel fuel) {
    this.interpretation = interpretation;
    this.fuel = fuel;
  }

  /** Returns the value of a term; empty if it depends on a model, or cannot be decided. */
  public static Optional<Value> ground(Term term) {
    return new Evaluator(Interpretation.NONE).evaluate(term);
  }

  /**
   * Returns the value of a term; empty if the interpretation lacks something, or it is too hard.
   */
  public Optional<Value> evaluate(Term term) {
    Value small = SmallTerms.evaluate(term, interpretation);
    if (small != null) {
      return Optional.of(small);
    }
    return evaluation().publicValueOf(term);
  }

  /**
   * Tells whether a closed formula is certainly false, whatever fills the gaps of the
   * interpretation. Unlike {@link #evaluate}, it tries all ways to fill gaps that have few.
   */
  public boolean refutes(Term formula) {
    return evaluate(formula)
        .or(() -> evaluate(Gaps.quantify(formula, evaluation())))
        .filter(Truth::isFalse)
        .isPresent();
  }

  /** Tells whether a recursive call has needed its own result, and so never ends. */
  public boolean metCircularCall() {
    return evaluation != null && evaluation.circular;
  }

  private Evaluation evaluation() {
    if (evaluation == null) {
      evaluation = new Evaluation(interpretation, fuel);
    }
    return evaluation;
  }
}
