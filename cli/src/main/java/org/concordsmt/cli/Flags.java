package org.concordsmt.cli;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterators;
import com.google.common.collect.PeekingIterator;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.concordsmt.api.Command;
import org.concordsmt.api.SExpression;
import org.concordsmt.core.interpreter.Dialect;

/** The flags of the executable that {@code solve} stands in for. This class itself takes none. */
class Flags {
  /** The options of {@code solve} that are followed by a value, which is then no flag. */
  private static final ImmutableSet<String> OWN =
      ImmutableSet.of("--dialect", "--solver", "--timeout");

  /** The arguments that are left for {@code solve} itself. */
  final List<String> rest = new ArrayList<>();

  final List<Command.SetOption> options = new ArrayList<>();
  Optional<Duration> totalTime = Optional.empty();
  boolean version;
  boolean statistics;
  boolean modelAtExit;

  /** Takes the flags out of the arguments of {@code solve} in a dialect; any others stay whole. */
  static Flags of(List<String> args) {
    Flags flags =
        switch (dialectIn(args)) {
          case STANDARD -> new Flags();
          case Z3 -> new Z3Flags();
          case CVC5 -> new Cvc5Flags();
          case BITWUZLA -> new BitwuzlaFlags();
        };
    PeekingIterator<String> remaining = Iterators.peekingIterator(args.iterator());
    while (remaining.hasNext()) {
      String arg = remaining.next();
      boolean own =
          OWN.contains(arg.replaceFirst("(?s)=.*", "")) || arg.matches("--no-reuse|--help|-h|--");
      if (own || flags.rest.contains("--") || !flags.take(arg, remaining)) {
        flags.rest.add(arg);
      }
      if (OWN.contains(arg) && remaining.hasNext()) {
        flags.rest.add(remaining.next());
      }
    }
    return flags;
  }

  private static Dialect dialectIn(List<String> args) {
    for (int i = 1; i < args.size() && args.get(0).equals("solve"); i++) {
      for (Dialect dialect : Dialect.values()) {
        if (args.get(i).equalsIgnoreCase("--dialect=" + dialect)
            || (args.get(i - 1).equals("--dialect")
                && args.get(i).equalsIgnoreCase(dialect.name()))) {
          return dialect;
        }
      }
    }
    return Dialect.STANDARD;
  }

  /**
   * Takes one argument, and perhaps its value from those that follow. Tells whether it is a flag.
   */
  boolean take(String arg, PeekingIterator<String> following) {
    return false;
  }

  /** Returns the reply to the flag that asks for the version. */
  String versionLine(String number) {
    return number;
  }

  /** Ends a run whose time is up as the executable does, and returns the exit status. */
  int endLate(ResponseWriter responses) {
    responses.endWith(Optional.of("unknown"));
    return ExitStatus.CLEAN;
  }

  void showStatistics(String text, ResponseWriter responses) {
    responses.reply(text);
  }

  /** Limits the whole run; zero stands for no limit. */
  final void limitTo(Duration time) {
    totalTime = Optional.of(time).filter(limit -> !limit.isZero());
  }

  final void set(String name, String value) {
    options.add(
        new Command.SetOption(
            ":" + name,
            value.matches("[0-9.]+")
                ? new SExpression.Constant(value)
                : value.matches("\\w+")
                    ? new SExpression.Symbol(value)
                    : new SExpression.Text(value)));
  }
}
