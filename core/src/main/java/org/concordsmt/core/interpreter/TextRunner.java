package org.concordsmt.core.interpreter;

import java.io.Reader;
import java.util.function.Consumer;
import org.concordsmt.api.ProverOptions;
import org.concordsmt.api.ScriptRunner;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverStateException;
import org.concordsmt.core.text.smtlib.read.CommandReader;
import org.concordsmt.core.text.smtlib.read.Hooks;

/** An interpreter behind the public interface, fed with one text after another. */
public final class TextRunner implements ScriptRunner {
  private static final String SOURCE = "<text>";

  private final Interpreter interpreter;
  private CommandReader reader = new CommandReader(Reader.nullReader(), SOURCE, Hooks.NONE);
  private Consumer<String> replies = reply -> {};
  private boolean ended;

  /** Prepares a run; the prover is opened when it is first needed. */
  public TextRunner(SolverContext context, ProverOptions options) {
    this.interpreter =
        new Interpreter(
            context,
            options,
            new Interpreter.Listener() {
              @Override
              public void reply(String response) {
                replies.accept(response);
              }
            });
  }

  @Override
  public boolean run(Reader commands, Consumer<String> receiver) {
    if (ended) {
      throw new SolverStateException(
          "this script has ended, by exit or because its runner was closed");
    }
    replies = receiver;
    reader = reader.continuedWith(commands, SOURCE);
    boolean clean = interpreter.run(reader);
    if (ScriptCommand.named(reader.commandName()) == ScriptCommand.EXIT) {
      close();
    }
    return clean;
  }

  @Override
  public void close() {
    ended = true;
    interpreter.close();
  }
}
