package org.concordsmt.api;

import java.util.Locale;
import java.util.Objects;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** The answer of one check. Results are equal when verdict and reason are, whoever gave them. */
public final class CheckResult {
  private static final CheckResult SAT =
      new CheckResult(Verdict.SAT, null, "", "", OptionalLong.empty());
  private static final CheckResult UNSAT =
      new CheckResult(Verdict.UNSAT, null, "", "", OptionalLong.empty());

  private final Verdict verdict;
  private final @Nullable UnknownReason reason;
  private final String detail;
  private final String solver;
  private final OptionalLong resources;

  private CheckResult(
      Verdict verdict,
      @Nullable UnknownReason reason,
      String detail,
      String solver,
      OptionalLong resources) {
    this.verdict = verdict;
    this.reason = reason;
    this.detail = detail;
    this.solver = solver;
    this.resources = resources;
  }

  /** Returns the result {@code sat}. */
  public static CheckResult sat() {
    return SAT;
  }

  /** Returns the result {@code unsat}. */
  public static CheckResult unsat() {
    return UNSAT;
  }

  /** Returns {@code unknown}; {@code detail} holds the solver's own words, and may be empty. */
  public static CheckResult unknown(UnknownReason reason, String detail) {
    return new CheckResult(
        Verdict.UNKNOWN, Objects.requireNonNull(reason), detail, "", OptionalLong.empty());
  }

  /** Returns this result, attributed to a solver. */
  public CheckResult withSolver(String solver) {
    return new CheckResult(verdict, reason, detail, solver, resources);
  }

  /** Returns this result with the count of the resources that it took. */
  public CheckResult withResourcesUsed(long count) {
    return new CheckResult(verdict, reason, detail, solver, OptionalLong.of(count));
  }

  /**
   * Returns the steps that the search took, in the unit of the solver's resource limit. They are
   * counted only in a check that has such a limit, and are lost if the check is cancelled.
   */
  public OptionalLong resourcesUsed() {
    return resources;
  }

  /** Returns the verdict. */
  public Verdict verdict() {
    return verdict;
  }

  /** Tells whether the assertions are satisfiable; false for {@code unknown}. */
  public boolean isSat() {
    return verdict == Verdict.SAT;
  }

  /** Tells whether the assertions are unsatisfiable; false for {@code unknown}. */
  public boolean isUnsat() {
    return verdict == Verdict.UNSAT;
  }

  /** Tells whether there is no definite answer. */
  public boolean isUnknown() {
    return verdict == Verdict.UNKNOWN;
  }

  /**
   * Returns why the answer is {@code unknown}.
   *
   * @throws SolverStateException if the answer is definite
   */
  public UnknownReason reason() {
    if (reason == null) {
      throw new SolverStateException("only an unknown result has a reason; this one is " + verdict);
    }
    return reason;
  }

  /** Returns the solver's explanation of an {@code unknown}, or the empty string. */
  public String detail() {
    return detail;
  }

  /** Returns who answered, such as the winner of a portfolio; empty if nobody was asked. */
  public String solver() {
    return solver;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CheckResult that && verdict == that.verdict && reason == that.reason;
  }

  @Override
  public int hashCode() {
    return Objects.hash(verdict.name(), String.valueOf(reason));
  }

  @Override
  public String toString() {
    if (reason == null) {
      return verdict.toString();
    }
    String why = reason.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    return "unknown (" + why + (detail.isEmpty() ? "" : ": " + detail) + ")";
  }
}
