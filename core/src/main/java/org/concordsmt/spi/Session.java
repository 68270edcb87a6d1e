package org.concordsmt.spi;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.concordsmt.api.Associativity;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.CheckOptions;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Feature;
import org.concordsmt.api.Service;
import org.concordsmt.api.UnsupportedFeatureException;

/**
 * One native solver. All calls but {@link #interrupt()} come from the thread that opened it, which
 * has a large stack. After an exception or an interrupt the only further call is {@link #close()}.
 *
 * <p>Formulas arrive lowered to the backend's {@link SolverProfile}. They are closed, hold no
 * defined function and no applied lambda, and never hold two symbols of one name. Only {@link
 * Associativity#ASSOCIATIVE associative} operators, {@code distinct} and operators without an
 * associativity have more than two operands. Symbols need no declaration, and outlive {@code pop}.
 */
public interface Session extends ModelSource, AutoCloseable {
  /** Opens a level of assertions. */
  void push();

  /** Drops the newest level of assertions. */
  void pop();

  /** Asserts a formula. */
  void add(BooleanFormula formula);

  /**
   * Checks the assertions together with any formulas as assumptions.
   *
   * @param limit the time for the search. A session that keeps it by itself, and answers that it
   *     timed out, goes on to serve the next check; any other gets an {@link #interrupt()} soon
   *     after
   */
  CheckResult check(List<BooleanFormula> assumptions, Optional<Duration> limit);

  /**
   * Checks under a resource limit or a tactic, which hold for this check alone. A session gets the
   * first only if its profile has {@link Feature#RESOURCE_LIMITS}, and must then report the
   * resources that it used. It gets the second only with {@link Service#TACTICS}.
   */
  default CheckResult check(List<BooleanFormula> assumptions, CheckOptions options) {
    return check(assumptions, options.timeLimit());
  }

  /** Tells, after an {@code unknown}, whether {@link #values} can read the solver's last guess. */
  default boolean hasCandidateModel() {
    return false;
  }

  /**
   * Asks for a new session in place of this one, after a check that gave up or timed out. If it
   * gave up, Concord sends the assertions again and repeats the check, at most eight times.
   *
   * @return the {@link SessionSettings#strategy()} of the new session, or empty if the answer
   *     stands and this session can go on
   */
  default Optional<String> reopenWith() {
    return Optional.empty();
  }

  /**
   * Tells, after the check of a session that was opened without {@link Feature#INCREMENTAL},
   * whether it can go on as if it had that feature. That spares sending its assertions again.
   */
  default boolean canContinue() {
    return false;
  }

  /**
   * Tells whether this session keeps apart symbols, and sorts, that have the same name. Otherwise,
   * as by default, it is replaced when a name comes back with another meaning after a pop.
   */
  default boolean separatesNamesakes() {
    return false;
  }

  /** Returns assumptions of the last check that suffice for its {@code unsat}. */
  default List<BooleanFormula> failedAssumptions() {
    throw new UnsupportedFeatureException("this solver does not tell which assumptions failed");
  }

  /** Answers a request for one of the profile's services; empty if the solver has no answer. */
  default <R> Optional<R> ask(Request<R> request) {
    throw new UnsupportedFeatureException("this solver does not have " + request.service());
  }

  /**
   * Asks the running call to end soon. It comes from another thread, perhaps before the search has
   * begun, and is repeated until the call ends. It never overlaps or follows {@link #close()}.
   */
  void interrupt();

  /** Frees everything that the session allocated. */
  @Override
  void close();
}
