package org.concordsmt.javasmt.bridge;

import java.util.List;
import java.util.function.Function;
import org.concordsmt.api.Model;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.SolverStateException;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.value.ValueTerms;
import org.jspecify.annotations.Nullable;
import org.sosy_lab.java_smt.basicimpl.AbstractEvaluator;

/**
 * Asks the prover for each value, and so reads no more of a model than is needed. If it is still
 * open when the prover moves on, it takes the whole model first.
 */
final class BridgeEvaluator extends AbstractEvaluator<Term, Sort<?>, Symbols> {
  final BridgeProver<?> owner;
  private Function<Term, Value> values;

  BridgeEvaluator(BridgeProver<?> owner, TermCreator creator) {
    super(owner, creator);
    this.owner = owner;
    this.values = term -> owner.prover.getValues(List.of(term)).get(0);
    owner.solver.evaluators().add(this);
  }

  /** Takes the whole model. A failure is kept for whoever asks, since nobody may. */
  void detach() {
    owner.solver.evaluators().remove(this);
    try {
      Model model = owner.prover.getModel();
      values = model::valueOf;
    } catch (SolverException unread) {
      values =
          term -> {
            throw new SolverStateException("the model could not be read: " + unread.getMessage());
          };
    }
  }

  @Override
  protected @Nullable Term evalImpl(Term term) {
    return Errors.building(() -> BridgeModel.valueOf(term, values))
        .map(ValueTerms::toTerm)
        .orElse(null);
  }

  @Override
  public void close() {
    owner.solver.evaluators().remove(this);
    super.close();
  }
}
