package org.concordsmt.core.reasoning.service;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Capabilities;
import org.concordsmt.api.Certificate;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.ProverOptions;
import org.concordsmt.api.Service;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.Tactic;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.spi.Request;

/**
 * A prover as the reasoning services see it.
 *
 * <p>A service does its work inside {@link #run}. There it may call this prover, its {@link
 * #scratch()} provers and {@link #ask} freely; all of them share the one deadline and stop on the
 * user's interrupt. It leaves this prover's stack and last result alone by checking on scratch
 * provers only.
 */
public interface ServiceProver extends ProverEnvironment {
  /** Returns the solver string. */
  String solverName();

  /** Returns the logic of the solver that checks. */
  String logic();

  /** Returns what the solver can be asked. */
  Capabilities capabilities();

  /** Returns the options that the prover was opened with. */
  ProverOptions options();

  /**
   * Runs work as one call of this prover: other threads are kept out, and {@link #interrupt()}
   * reaches it. Calls may nest.
   *
   * @param limit the time limit; if empty, that of the options, or of the enclosing call
   */
  <R> R run(Optional<Duration> limit, Supplier<R> work);

  /** As {@link #run}, but the work is also stopped once a test says so, as by an interrupt. */
  <R> R runUntil(BooleanSupplier test, Optional<Duration> limit, Supplier<R> work);

  /** Returns the time that the running call has left, if it has a limit. */
  Optional<Duration> remaining();

  /**
   * Returns the resources that stand for so much time, if the solver that would be asked counts its
   * work. The figure is the same on every machine.
   */
  OptionalLong resourcesFor(Duration effort);

  /** Returns the same for the solver that has a service. */
  OptionalLong resourcesFor(Service service, Duration effort);

  /** Tells whether the solver that has a service also answers this one of its later requests. */
  boolean answers(Service service, Class<? extends Request<?>> request);

  /** Returns the {@code unknown} to report if the running call has to stop now. */
  Optional<CheckResult> stopped();

  /** Returns the result of the last check, unless the stack has changed since. */
  Optional<CheckResult> lastResult();

  /** Returns the assumptions of the check that gave {@link #lastResult()}, or none. */
  List<BooleanFormula> lastAssumptions();

  /**
   * Announces questions about failed assumptions, so that no check has to be made again for one.
   */
  void expectFailedAssumptions();

  /** Certifies the last check, which has to be {@code unsat}. */
  Certificate certifyLast();

  /**
   * Opens a prover without assertions on the same solver, with the same options but no trace. It
   * may outlive a call of {@link #run}, as a lazy stream needs, and is closed with this one at the
   * latest.
   */
  ServiceProver scratch();

  /** Opens a {@link #scratch()} prover that is told this logic, or none, in place of the user's. */
  ServiceProver scratchIn(Optional<String> logic);

  /**
   * Opens a {@link #scratch()} prover in a worker, where there can be one, with a seed so much
   * higher.
   */
  ServiceProver rival(int seedOffset);

  /** Opens a {@link #scratch()} prover that starts with this one's assertions, all on level 0. */
  ServiceProver copy();

  /** Tells whether a solver that takes the current assertions has the service itself. */
  boolean hasNative(Service service);

  /**
   * Puts a request to a private session that was opened for its service and holds the current
   * assertions. Formulas in it are lowered, and those in the answer lifted. Requests for one
   * service reach the same session while the stack is unchanged. Statistics and options are asked
   * of the session that is there, whatever it was opened for.
   *
   * @throws UnsupportedFeatureException unless {@link #hasNative}; it names the solvers that have
   *     it
   * @throws UnknownResultException if the call has to stop
   */
  <R> Optional<R> ask(Request<R> request);

  /**
   * Counts and logs the failure of a native service, which the caller will answer in another way.
   */
  void noteFailure(Service service, SolverException failure);

  /**
   * Tells whether a bound from the solver's own optimiser needs a proof by plain checks: the solver
   * has a known defect on these formulas, or the user has asked for strict checking.
   */
  boolean doubtsItsOptimizer(Term objective);

  /** Tells whether a tactic is known to go wrong on formulas such as the current assertions. */
  boolean hasDefects(Tactic tactic);
}
