package org.concordsmt.testsuite.fuzz.generate;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.concordsmt.api.Command;
import org.concordsmt.api.SExpression;

/**
 * A call of the library for which SMT-LIB has no command. A script names it with {@code set-info},
 * which solvers pass over.
 */
public enum LibraryCall {
  /** The conversation goes on with a fork of its prover. */
  FORK,
  /** The terms of the next {@code check-allsat} go to a propagator that lets at most one hold. */
  PROPAGATOR,
  /** They are the initial condition, the transition relation and the property of a system. */
  MODEL_CHECKER;

  Command command() {
    String word = name().toLowerCase(Locale.ROOT).replace('_', '-');
    return new Command.SetInfo(":call", Optional.of(new SExpression.Symbol(word)));
  }

  /** Returns the call that a command names, if it names one. */
  public static Optional<LibraryCall> of(Command command) {
    return Arrays.stream(values()).filter(call -> call.command().equals(command)).findFirst();
  }
}
