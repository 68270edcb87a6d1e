package org.concordsmt.api;

import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Runs SMT-LIB as {@code concord solve} does, and keeps its declarations, options and stack from
 * one call to the next. A command that fails gets an {@code (error ...)} reply, and the script goes
 * on. It serves one thread at a time.
 */
public interface ScriptRunner extends AutoCloseable {
  /**
   * Runs whole commands, and returns their replies in order. A command without a reply adds none.
   *
   * @throws SolverStateException after {@link #close()} or {@code (exit)}
   */
  default List<String> run(String commands) {
    List<String> replies = new ArrayList<>();
    run(new StringReader(commands), replies::add);
    return replies;
  }

  /**
   * Runs commands as they arrive, and passes each reply on before it reads further. The input is
   * not closed. An exception from {@code replies} ends the call.
   *
   * @return whether no command failed
   * @throws SolverStateException after {@link #close()} or {@code (exit)}
   */
  boolean run(Reader commands, Consumer<String> replies);

  /** Frees the solver; the context stays open. Closing again does nothing. */
  @Override
  void close();
}
