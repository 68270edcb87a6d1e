package org.concordsmt.process;

import java.util.List;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.core.solving.registry.Backends;
import org.concordsmt.process.executable.ExecutableBackend;

/** Gives SMT-LIB executables names, under which they are chosen like any other solver. */
public final class ExecutableSolvers {
  private ExecutableSolvers() {}

  /**
   * Registers an executable for the life of this JVM, in place of any that had the name before.
   * Unlike with {@code process:COMMAND}, a formula outside its logics is lowered or refused before
   * the executable sees it, and a portfolio leaves it out. {@code auto} never picks it.
   *
   * @param name a word of letters, digits, '_', '.' and '-'; letter case does not matter
   * @param command the program and its arguments; it must read SMT-LIB from its standard input, or
   *     from the file for which <code>{}</code> stands
   * @param logics what it takes in {@code set-logic}, such as "QF_BV" or "ALL". It is sent the
   *     first one that covers the formulas.
   * @throws InvalidArgumentException if the name is an installed solver's, a list is empty, or a
   *     logic is not named as SMT-LIB names them
   */
  public static void register(String name, List<String> command, List<String> logics) {
    Backends.register(ExecutableBackend.named(name, command, logics));
  }
}
