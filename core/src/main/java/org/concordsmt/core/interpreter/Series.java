package org.concordsmt.core.interpreter;

import java.util.EnumMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.concordsmt.api.SolverStateException;
import org.concordsmt.api.UnknownResultException;

/** The answers that commands such as {@code get-abduct-next} take one at a time. */
final class Series implements AutoCloseable {
  private record Open(Stream<?> stream, Iterator<?> rest) {}

  private final Map<ScriptCommand, Open> open = new EnumMap<>(ScriptCommand.class);

  private final Consumer<String> warnings;

  Series(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  /** Starts the answers to a command, in place of its earlier ones. */
  void start(ScriptCommand command, Stream<?> answers) {
    Open earlier = open.put(command, new Open(answers, answers.iterator()));
    if (earlier != null) {
      earlier.stream().close();
    }
  }

  boolean isEmpty() {
    return open.isEmpty();
  }

  boolean has(ScriptCommand command) {
    return open.containsKey(command);
  }

  /** Returns the next answer to a command, or empty after the last. */
  <T> Optional<T> next(ScriptCommand command, Class<T> type) {
    Open answers = open.get(command);
    if (answers == null) {
      throw new SolverStateException(
          command + "-next needs a " + command + " before it, with the assertions unchanged since");
    }
    return answers.rest().hasNext()
        ? Optional.of(type.cast(answers.rest().next()))
        : Optional.empty();
  }

  /** Returns the next response to a command: {@code none} after the last, or fail if it gave up. */
  String nextResponse(ScriptCommand command, String none) {
    try {
      return next(command, String.class).orElse(none);
    } catch (UnknownResultException gaveUp) {
      return fail(command, gaveUp);
    }
  }

  /** Starts the responses to a command, and returns the first. */
  String firstResponse(ScriptCommand command, Supplier<Stream<String>> responses, String none) {
    try {
      start(command, responses.get());
    } catch (UnknownResultException gaveUp) {
      return fail(command, gaveUp);
    }
    return nextResponse(command, none);
  }

  private String fail(ScriptCommand command, UnknownResultException gaveUp) {
    warnings.accept(command + " ended as " + gaveUp.result());
    return Responses.FAIL;
  }

  /** Ends every series. */
  @Override
  public void close() {
    if (!open.isEmpty()) {
      open.values().forEach(answers -> answers.stream().close());
      open.clear();
    }
  }
}
