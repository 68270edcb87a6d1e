package org.concordsmt.core.service;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Model;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.api.Validity;
import org.concordsmt.core.term.Term;

/** Plain solving, as the shared procedures use it: every answer is definite, or an exception. */
final class Checks {
  private Checks() {}

  static void add(ProverEnvironment prover, Term formula) {
    prover.addConstraint((BooleanFormula) formula);
  }

  /** Returns an empty scratch prover with these assertions. */
  static ServiceProver scratchWith(ServiceProver prover, Term... formulas) {
    ServiceProver scratch = prover.scratch();
    try {
      Arrays.stream(formulas).forEach(formula -> add(scratch, formula));
      return scratch;
    } catch (RuntimeException e) {
      scratch.close();
      throw e;
    }
  }

  static boolean isSat(ProverEnvironment prover, List<Term> assumptions) {
    return !prover.isUnsat(formulas(assumptions));
  }

  /** Tells whether the formulas are satisfiable together, whatever the prover's own assertions. */
  static boolean areSat(ServiceProver prover, Term... formulas) {
    try (ServiceProver scratch = scratchWith(prover, formulas)) {
      return isSat(scratch, List.of());
    }
  }

  /**
   * Returns a model, or empty if there is none. A wrong model would mislead a search, so it ends
   * it.
   */
  static Optional<Model> model(ProverEnvironment prover, Term... assumptions) {
    if (!isSat(prover, List.of(assumptions))) {
      return Optional.empty();
    }
    Model model = prover.getModel();
    if (model.validate() == Validity.INVALID) {
      throw giveUp("the solver gave an invalid model");
    }
    return Optional.of(model);
  }

  /**
   * Shrinks assumptions that were just found unsatisfiable, trying to do without the first ones
   * first.
   */
  static List<Term> minimalCore(ProverEnvironment prover, List<Term> assumptions) {
    List<Term> core = failedAmong(prover, assumptions);
    int needed = 0;
    while (needed < core.size()) {
      List<Term> rest = new ArrayList<>(core);
      rest.remove(needed);
      if (isSat(prover, rest)) {
        needed++;
      } else {
        core = failedAmong(prover, rest);
      }
    }
    return core;
  }

  static List<BooleanFormula> formulas(List<Term> terms) {
    return terms.stream().map(BooleanFormula.class::cast).toList();
  }

  /** Throws if the running call has to stop. */
  static void requireTime(ServiceProver prover) {
    Optional<CheckResult> stopped = prover.stopped();
    if (stopped.isPresent()) {
      throw new UnknownResultException(stopped.get());
    }
  }

  static UnknownResultException giveUp(String why) {
    return new UnknownResultException(CheckResult.unknown(UnknownReason.INCOMPLETE, why));
  }

  private static List<Term> failedAmong(ProverEnvironment prover, List<Term> assumptions) {
    Set<Term> failed = new HashSet<>(Term.listOf(prover.getUnsatAssumptions()));
    return assumptions.stream().distinct().filter(failed::contains).toList();
  }
}
