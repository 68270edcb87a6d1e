package org.concordsmt.javasmt.bridge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import org.concordsmt.api.Propagation;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.core.formula.term.Terms;
import org.jspecify.annotations.Nullable;
import org.sosy_lab.common.log.LogManager;
import org.sosy_lab.java_smt.api.BooleanFormula;
import org.sosy_lab.java_smt.api.PropagatorBackend;
import org.sosy_lab.java_smt.api.UserPropagator;

/** Runs a propagator of JavaSMT as one of Concord. */
final class BridgePropagator implements PropagatorBackend, org.concordsmt.api.UserPropagator {
  private final UserPropagator propagator;
  private final LogManager logger;
  private final Map<org.concordsmt.api.BooleanFormula, BooleanFormula> watched =
      new LinkedHashMap<>();
  private boolean wantsValues;
  private boolean wantsFinalCheck;
  private @Nullable Search current;

  BridgePropagator(UserPropagator propagator, LogManager logger) {
    this.propagator = propagator;
    this.logger = logger;
  }

  /**
   * Checks under the propagator, and returns assumptions under which a plain check has the same
   * outcome. That check then gives the model or the core.
   */
  List<org.concordsmt.api.BooleanFormula> settle(
      org.concordsmt.api.ProverEnvironment prover,
      List<org.concordsmt.api.BooleanFormula> assumptions) {
    List<org.concordsmt.api.BooleanFormula> known = new ArrayList<>(assumptions);
    Propagation.Result found;
    int before;
    // What is registered as a level opens or closes is watched only in the next check.
    do {
      before = watched.size();
      found = prover.propagation().watching(watched.keySet()).check(this, known);
      known.addAll(found.lemmas());
    } while (found.result().isSat() && watched.size() > before);
    if (found.result().isUnknown()) {
      throw new UnknownResultException(found.result());
    }
    found
        .model()
        .ifPresent(
            model ->
                watched
                    .keySet()
                    .forEach(term -> known.add(model.evaluate(term) ? term : term.not())));
    return known;
  }

  @Override
  public void onPush() {
    propagator.onPush();
  }

  @Override
  public void onPop(int levels) {
    propagator.onPop(levels);
  }

  @Override
  public void onValue(org.concordsmt.api.BooleanFormula term, boolean value, Search search) {
    if (wantsValues) {
      during(search, () -> propagator.onKnownValue(watched.get(term), value));
    }
  }

  @Override
  public void onFinalCheck(Search search) {
    if (wantsFinalCheck) {
      during(search, propagator::onFinalCheck);
    }
  }

  private void during(Search search, Runnable callback) {
    current = search;
    try {
      callback.run();
    } finally {
      current = null;
    }
  }

  @Override
  public void registerExpression(BooleanFormula expression) {
    watched.put(BridgeProver.unwrap(expression), expression);
    if (current != null) {
      current.watch(BridgeProver.unwrap(expression));
    }
  }

  @Override
  public void propagateConflict(BooleanFormula[] reasons) {
    propagateConsequence(reasons, Wrapped.bool(Terms.FALSE));
  }

  @Override
  public void propagateConsequence(BooleanFormula[] reasons, BooleanFormula consequence) {
    if (current == null) {
      throw new IllegalStateException("only onKnownValue and onFinalCheck can propagate");
    }
    current.propagate(
        Arrays.stream(reasons).map(BridgeProver::unwrap).toList(),
        BridgeProver.unwrap(consequence));
  }

  /** A decision changes no answer, so the advice is taken note of and no more. */
  @Override
  public boolean propagateNextDecision(BooleanFormula expression, Optional<Boolean> value) {
    return true;
  }

  @Override
  public void notifyOnKnownValue() {
    wantsValues = true;
  }

  @Override
  public void notifyOnFinalCheck() {
    wantsFinalCheck = true;
  }

  @Override
  public void notifyOnDecision() {
    logger.log(
        Level.WARNING,
        "Concord tells a propagator of no decisions, and leaves them to the solver.");
  }
}
