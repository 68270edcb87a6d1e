package org.concordsmt.testsuite.shrink;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.concordsmt.api.Command;
import org.concordsmt.api.PrintOptions;
import org.concordsmt.api.SolverException;
import org.concordsmt.core.text.smtlib.print.Printer;
import org.concordsmt.core.text.smtlib.script.Format;

/** Shrinks the text of a script under any test. A script that Concord can read stays readable. */
public final class AnyScript {
  private AnyScript() {}

  /**
   * Returns the smallest text found.
   *
   * @param text a script that has the property
   * @param property is called by all jobs of the search
   */
  public static String shrink(String text, Predicate<String> property, Search search) {
    if (read(text).isEmpty()) {
      return TextShrinker.shrink(text, property, search);
    }
    Predicate<String> readable =
        candidate -> read(candidate).isPresent() && property.test(candidate);
    Optional<String> small = byFormulas(text, property, search);
    String smaller = TextShrinker.shrink(small.orElse(text), readable, search);
    // What Concord prints otherwise may have been cut away by now.
    return small.isPresent()
        ? smaller
        : byFormulas(smaller, property, search)
            .filter(last -> last.length() < smaller.length())
            .orElse(smaller);
  }

  /** Returns empty if the script loses the property when Concord prints it. */
  private static Optional<String> byFormulas(
      String text, Predicate<String> property, Search search) {
    Predicate<List<Command>> shows = commands -> print(commands).filter(property).isPresent();
    return read(text)
        .filter(shows)
        .flatMap(commands -> print(Shrinker.shrink(commands, shows, search)));
  }

  /** Formulas carry their declarations, so those commands can go. */
  private static Optional<List<Command>> read(String text) {
    try {
      return Optional.of(
          Format.SMTLIB
              .read(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "")
              .commands()
              .stream()
              .filter(
                  command ->
                      command instanceof Command.Other
                          || !command.name().matches("(declare|define)-.*"))
              .toList());
    } catch (SolverException unreadable) {
      return Optional.empty();
    }
  }

  private static Optional<String> print(List<Command> commands) {
    try {
      return Optional.of(Printer.commands(commands, PrintOptions.defaults()));
    } catch (SolverException namesClash) {
      return Optional.empty();
    }
  }
}
