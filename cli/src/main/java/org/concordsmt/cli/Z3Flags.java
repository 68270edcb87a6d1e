package org.concordsmt.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.concordsmt.api.Command;
import org.concordsmt.api.SExpression;
import org.concordsmt.core.interpreter.Dialect;

/** The flags of the Z3 executable, which {@code solve} takes in that dialect. */
final class Z3Flags {
  private static final Pattern WITH_NUMBER = Pattern.compile("-(T|t|memory|v|rs):([0-9]{1,9})");
  private static final Pattern OPTION = Pattern.compile("(?s)([A-Za-z][\\w.-]*)=(.*)");

  /** The arguments that are left for {@code solve} itself. */
  final List<String> rest = new ArrayList<>();

  final List<Command.SetOption> options = new ArrayList<>();
  Optional<Duration> totalTime = Optional.empty();
  boolean version;

  /** Takes Z3's flags out of the arguments. */
  Z3Flags(List<String> args) {
    String previous = "";
    for (String arg : args) {
      if (previous.equals("--solver") || rest.contains("--") || !take(arg)) {
        rest.add(arg);
      }
      previous = arg;
    }
  }

  /** Tells whether the arguments are those of {@code solve} in Z3's dialect. */
  static boolean areFor(List<String> args) {
    String name = Dialect.Z3.name();
    return args.indexOf("solve") == 0
        && IntStream.range(1, args.size())
            .anyMatch(
                i ->
                    args.get(i).equalsIgnoreCase("--dialect=" + name)
                        || (args.get(i - 1).equals("--dialect")
                            && args.get(i).equalsIgnoreCase(name)));
  }

  private boolean take(String arg) {
    Matcher numbered = WITH_NUMBER.matcher(arg);
    Matcher option = OPTION.matcher(arg);
    if (numbered.matches()) {
      String number = numbered.group(2);
      switch (numbered.group(1)) {
        case "T" ->
            totalTime =
                Optional.of(Duration.ofSeconds(Long.parseLong(number)))
                    .filter(time -> !time.isZero());
        case "t" -> set("timeout", number);
        case "memory" -> set("max_memory", number);
        case "rs" -> set("random-seed", number);
        default -> set("verbosity", number);
      }
    } else if (option.matches() && !Files.exists(Path.of(arg))) {
      set(option.group(1), option.group(2));
    } else if (arg.equals("-version") || arg.equals("--version")) {
      version = true;
    } else if (arg.startsWith("-file:")) {
      rest.add(arg.substring("-file:".length()));
    } else {
      // Without a file, solve reads SMT-LIB 2 from standard input anyway, and it prints no warnings
      // of Z3.
      return Set.of("-in", "-smt2", "-nw").contains(arg);
    }
    return true;
  }

  private void set(String name, String value) {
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
