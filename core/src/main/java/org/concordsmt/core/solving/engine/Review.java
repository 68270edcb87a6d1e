package org.concordsmt.core.solving.engine;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.api.Validity;
import org.concordsmt.api.Verdict;
import org.concordsmt.core.formula.eval.Fuel;
import org.concordsmt.core.solving.check.Deadline;
import org.concordsmt.core.solving.lowering.Traits;
import org.concordsmt.core.solving.model.DetachedModel;
import org.concordsmt.core.solving.model.Judgement;
import org.concordsmt.core.solving.session.Outcome;
import org.concordsmt.core.solving.session.PreparedQuery;
import org.concordsmt.core.solving.session.SessionRunner;
import org.concordsmt.spi.Quirk;
import org.jspecify.annotations.Nullable;

/** Decides whether a solver's answer is believed. */
record Review(boolean workarounds, Validation validation) {

  /**
   * Why an answer is not believed.
   *
   * @param retryWith the native options for a second opinion, or empty if none would help
   */
  record Doubt(Verdict about, String reason, Optional<Map<String, String>> retryWith) {}

  /**
   * Returns what speaks against an answer, if anything does.
   *
   * @param earlier the doubt that this answer is to settle, if it is a second opinion
   * @throws CrossCheckException if the model is invalid, and the user wants to know of that
   */
  Optional<Doubt> doubt(
      Answer answer,
      PreparedQuery query,
      Outcome outcome,
      @Nullable Doubt earlier,
      SessionRunner session,
      Deadline deadline) {
    CheckResult result = answer.result();
    if (result.isSat()) {
      // A solver that has just been wrong on this query has to prove its sat.
      return earlier == null
          ? doubtModel(answer, query, outcome, session, deadline)
          : Optional.of(earlier)
              .filter(
                  open -> judge(answer, Fuel.FULL, session, deadline).validity() != Validity.VALID);
    }
    if (result.isUnknown()) {
      return workarounds && outcome.byTactic() && result.reason() == UnknownReason.CRASHED
          ? Optional.of(new Doubt(Verdict.UNKNOWN, result.detail(), Optional.empty()))
          : Optional.empty();
    }
    if (!query.traits().needs(Quirk.Remedy.CONFIRM_UNSAT)
        || (earlier != null && earlier.about() == Verdict.UNSAT)) {
      return Optional.empty();
    }
    List<Quirk> quirks = query.traits().quirksWith(Quirk.Remedy.CONFIRM_UNSAT);
    boolean confirmable = quirks.stream().noneMatch(quirk -> quirk.options().isEmpty());
    return Optional.of(
        new Doubt(
            Verdict.UNSAT,
            result.solver()
                + " answers unsat, which is not confirmed; see its defect "
                + quirks.get(0),
            Optional.of(query.traits().optionsFor(Quirk.Remedy.CONFIRM_UNSAT))
                .filter(unused -> confirmable)));
  }

  private Optional<Doubt> doubtModel(
      Answer answer,
      PreparedQuery query,
      Outcome outcome,
      SessionRunner session,
      Deadline deadline) {
    Traits traits = query.traits();
    boolean proofNeeded = traits.needs(Quirk.Remedy.REQUIRE_VALID_MODEL);
    // Whether a solver's own logic covers the formulas is Concord's guess, and no defect.
    boolean doubtful =
        proofNeeded
            || outcome.ownLogic()
            || (workarounds
                && (!traits.trusted()
                    || traits.needs(Quirk.Remedy.VALIDATE_SAT)
                    || outcome.stoppedBefore()
                    || outcome.byTactic()));
    if (!doubtful && validation == Validation.WHERE_DOUBTFUL) {
      return Optional.empty();
    }
    String claim = answer.result().solver() + " answers sat, but its model ";
    boolean insisted = proofNeeded || validation == Validation.STRICT;
    Judgement judgement;
    try {
      judgement = judge(answer, insisted ? Fuel.FULL : Fuel.UNASKED, session, deadline);
      if (insisted && judgement.validity() == Validity.UNCHECKED) {
        deadline.requireTime();
      }
    } catch (UnknownResultException stopped) {
      throw new UnknownResultException(
          CheckResult.unknown(stopped.reason(), claim + "was not validated"));
    }
    if (judgement.validity() == Validity.INVALID) {
      String fault = claim + "is invalid: it breaks " + judgement.broken().orElseThrow();
      if (validation == Validation.STRICT || !doubtful) {
        throw query.source().finding(fault);
      }
      return Optional.of(
          new Doubt(Verdict.SAT, fault, Optional.of(traits.optionsFor(Quirk.Remedy.VALIDATE_SAT))));
    }
    if (judgement.circular() && workarounds) {
      return unsettled(
          claim + "rests on a recursive call that needs itself; definitions must terminate");
    }
    return proofNeeded && judgement.validity() != Validity.VALID
        ? unsettled(
            claim
                + "cannot be validated; see its defect "
                + traits.quirksWith(Quirk.Remedy.REQUIRE_VALID_MODEL).get(0))
        : Optional.empty();
  }

  private static Optional<Doubt> unsettled(String reason) {
    return Optional.of(new Doubt(Verdict.SAT, reason, Optional.empty()));
  }

  private static Judgement judge(
      Answer answer, long budget, SessionRunner session, Deadline deadline) {
    DetachedModel model;
    try {
      model = answer.model(deadline);
    } catch (UnsupportedFeatureException unreadable) {
      return Judgement.UNCHECKED;
    }
    return session.compute(deadline, limit -> model.judgement(new Fuel(budget, limit::tick)));
  }
}
