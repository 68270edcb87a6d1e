package org.concordsmt.core.text.smtlib.read;

import java.util.List;
import java.util.Optional;
import org.concordsmt.api.Command;
import org.concordsmt.api.ParseException;
import org.concordsmt.api.Tactic;

/** Gives the commands of a script one at a time, as they become complete. */
public interface CommandSource {
  /**
   * Returns the next command, or empty at the end.
   *
   * @throws ParseException for a bad command, after which the source goes on with the next
   */
  Optional<Command> next();

  /** Returns the name of the command that was read last, or failed; empty if it had none. */
  String commandName();

  /** Returns where the last command starts, as a message gives it. */
  String place();

  /** Returns how the terms of the last {@code get-value} or the like were written. */
  List<String> spellings();

  /** Returns the tactic of the last command, if that was a {@code check-sat-using}. */
  default Optional<Tactic> tactic() {
    return Optional.empty();
  }
}
