package org.concordsmt.api;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * An immutable list of commands. Two scripts are equal if their commands are, and {@code toString}
 * gives the whole script as standard SMT-LIB.
 */
public interface Script {
  /** Returns the commands in order. */
  List<Command> commands();

  /** Returns the script of the commands that pass a test. */
  Script filter(Predicate<? super Command> keep);

  /** Returns the assertions that are live at the end: not popped and not reset. */
  List<BooleanFormula> assertions();

  /** Returns the conjunction of the {@link #assertions()}: one stands for itself, none is true. */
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
   */
  List<CheckResult> run(ProverEnvironment prover);
}
