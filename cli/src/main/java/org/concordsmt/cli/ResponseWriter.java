package org.concordsmt.cli;

import com.google.common.base.CharMatcher;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.util.Optional;
import java.util.function.Consumer;
import org.concordsmt.core.interpreter.Interpreter;

/**
 * Writes the responses of {@code solve}. Each is sent at once, except that {@code success} waits
 * until the next response or the next read of input: a verifier's script has one for each command.
 */
final class ResponseWriter implements Interpreter.Listener {
  private final PrintWriter out;
  private final StringBuilder pending = new StringBuilder();
  private final PrintWriter err;

  private final StatusLine status;
  private boolean replied;
  private boolean ended;

  ResponseWriter(PrintWriter out, PrintWriter err) {
    this.err = err;
    this.status = new StatusLine(err);
    this.out = out;
  }

  boolean hasReplied() {
    return replied;
  }

  @Override
  public synchronized void reply(String response) {
    if (ended) {
      throw new LostOutputException();
    }
    replied = true;
    status.clear();
    pending.append(Main.forOutput(response)).append(System.lineSeparator());
    if (!response.equals(Interpreter.SUCCESS)) {
      flush();
    }
  }

  @Override
  public Optional<Consumer<String>> progress() {
    return Progress.onTerminal() ? Optional.of(status::show) : Optional.empty();
  }

  @Override
  public void warn(String message) {
    status.clear();
    err.println("; " + CharMatcher.javaIsoControl().replaceFrom(message, '?'));
  }

  @Override
  public synchronized void complain(String message) {
    replied = true;
    flush();
    status.clear();
    err.println(Main.harmless(message));
  }

  /** Sends any last response from another thread. The run ends when it next has one of its own. */
  synchronized void endWith(Optional<String> response) {
    status.clear();
    out.print(pending);
    response.ifPresent(out::println);
    pending.setLength(0);
    ended = true;
  }

  /** Sends what is pending, and ends the run if nobody gets it. */
  synchronized void flush() {
    if (!pending.isEmpty()) {
      out.write(pending.toString());
      pending.setLength(0);
      if (out.checkError()) {
        throw new LostOutputException();
      }
    }
  }

  /** Returns input that sends what is pending before it waits, as its writer may be waiting too. */
  InputStream flushingBefore(InputStream in) {
    return new FilterInputStream(in) {
      @Override
      public int read() throws IOException {
        flush();
        return super.read();
      }

      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        flush();
        return super.read(bytes, offset, length);
      }
    };
  }

  /** Ends a run whose responses are lost. {@link Main} reports that, as for every command. */
  static final class LostOutputException extends RuntimeException {
    private static final long serialVersionUID = 1;
  }
}
