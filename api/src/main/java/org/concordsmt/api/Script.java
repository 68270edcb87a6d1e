package org.concordsmt.api;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * An immutable list of commands. Two scripts are equal if their commands are, and {@code toString}
 * gives the whole script as standard SMT-LIB, or throws what {@link ScriptManager#print(Script,
 * PrintOptions)} does.
 */
public interface Script {
  /** Returns the commands in order. */
  List<Command> commands();

  /** Returns the script of the commands that pass a test. */
  Script filter(Predicate<? super Command> keep);

  /**
   * Returns the assertions that are live at the end: not popped and not reset.
   *
   * @throws InvalidArgumentException if the script pops more levels than are open, or a negative
   *     number
   * @throws LimitExceededException if it opens more than a million levels, or a negative number
   */
  List<BooleanFormula> assertions();

  /**
   * Returns the conjunction of the {@link #assertions()}: one stands for itself, none is true.
   *
   * @throws InvalidArgumentException if the script pops more levels than are open, or a negative
   *     number
   * @throws LimitExceededException if it opens more than a million levels, or a negative number
   */
  BooleanFormula conjunction();

  /**
   * Returns what each declared or defined name stands for, in order, popped ones included. Of two
   * with one name, the later counts.
   */
  Map<String, Formula> declarations();

  /** Returns the annotations of all commands. */
  List<Annotation> annotations();

  /** Returns the annotations with a keyword, such as {@code ":next"}. */
  List<Annotation> annotations(String keyword);

  /**
   * Runs the assertions, pushes, pops, resets and checks on a prover, and returns the result of
   * each check. Other commands are skipped. The prover keeps the assertions that are live at the
   * end.
   *
   * @throws SolverStateException if the prover is closed or busy, or the script pops more levels
   *     than it has open
   * @throws UnsupportedFeatureException if the solver cannot take an assertion or assumption
   * @throws InvalidArgumentException if a name is taken or clashes, or a formula has a bound
   *     variable outside its binder
   * @throws SortMismatchException if the formulas and options do not agree on the sorts of the heap
   * @throws LimitExceededException if a formula is too deep or too large for the solver
   * @throws CrossCheckException if solvers disagree, or a validated model breaks an assertion
   * @throws SolverUnavailableException if the solver cannot be started
   */
  List<CheckResult> run(ProverEnvironment prover);
}
