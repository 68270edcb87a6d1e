package org.concordsmt.core.engine;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.CrossCheckException;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.api.Validity;
import org.concordsmt.api.Verdict;
import org.concordsmt.core.check.Deadline;
import org.concordsmt.core.lowering.Traits;
import org.concordsmt.core.model.DetachedModel;
import org.concordsmt.core.session.PreparedQuery;
import org.concordsmt.core.session.SessionRunner;
import org.concordsmt.spi.Quirk;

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
   * @throws CrossCheckException if the model is invalid, and the user wants to know of that
   */
  Optional<Doubt> doubt(
      Answer answer, PreparedQuery query, SessionRunner session, Deadline deadline) {
    CheckResult result = answer.result();
    Traits traits = query.traits();
    if (result.isUnsat() && traits.needs(Quirk.Remedy.CONFIRM_UNSAT)) {
      List<Quirk> quirks = traits.quirksWith(Quirk.Remedy.CONFIRM_UNSAT);
      boolean confirmable = quirks.stream().noneMatch(quirk -> quirk.options().isEmpty());
      return Optional.of(
          new Doubt(
              Verdict.UNSAT,
              result.solver()
                  + " answers unsat, which is not confirmed; see its defect "
                  + quirks.get(0).name(),
              Optional.of(traits.optionsFor(Quirk.Remedy.CONFIRM_UNSAT))
                  .filter(unused -> confirmable)));
    }
    return result.isSat() ? doubtModel(answer, query, session, deadline) : Optional.empty();
  }

  /** Tells whether a second opinion, which is definite, settles a doubt. */
  boolean accepts(
      Answer second, Doubt doubt, PreparedQuery query, SessionRunner session, Deadline deadline) {
    if (second.result().isUnsat()) {
      return doubt.about() == Verdict.UNSAT || !query.traits().needs(Quirk.Remedy.CONFIRM_UNSAT);
    }
    // The solver has just been wrong on this query, so only a proof of sat will do.
    DetachedModel model = second.model(deadline);
    return session.compute(deadline, model::validate) == Validity.VALID;
  }

  private Optional<Doubt> doubtModel(
      Answer answer, PreparedQuery query, SessionRunner session, Deadline deadline) {
    Traits traits = query.traits();
    boolean proofNeeded = traits.needs(Quirk.Remedy.REQUIRE_VALID_MODEL);
    boolean doubtful =
        proofNeeded
            || session.isSuspect()
            || (workarounds && (!traits.trusted() || traits.needs(Quirk.Remedy.VALIDATE_SAT)));
    if (!doubtful && validation == Validation.WHERE_DOUBTFUL) {
      return Optional.empty();
    }
    String solver = answer.result().solver();
    DetachedModel model;
    Validity validity;
    try {
      model = answer.model(deadline);
      validity = session.compute(deadline, model::validate);
    } catch (UnknownResultException stopped) {
      throw new UnknownResultException(
          CheckResult.unknown(stopped.reason(), "the model of " + solver + " was not validated"));
    } catch (UnsupportedFeatureException unreadable) {
      return proofNeeded ? unproved(solver, traits) : Optional.empty();
    }
    if (validity != Validity.INVALID) {
      return proofNeeded && validity != Validity.VALID
          ? unproved(solver, traits)
          : Optional.empty();
    }
    String fault =
        solver
            + " answers sat, but its model is invalid: it breaks "
            + model.brokenAssertion().orElseThrow();
    if (validation == Validation.STRICT || !doubtful) {
      throw query.source().finding(fault);
    }
    return Optional.of(
        new Doubt(Verdict.SAT, fault, Optional.of(traits.optionsFor(Quirk.Remedy.VALIDATE_SAT))));
  }

  private static Optional<Doubt> unproved(String solver, Traits traits) {
    return Optional.of(
        new Doubt(
            Verdict.SAT,
            solver
                + " answers sat, but its model cannot be validated; see its defect "
                + traits.quirksWith(Quirk.Remedy.REQUIRE_VALID_MODEL).get(0).name(),
            Optional.empty()));
  }
}
