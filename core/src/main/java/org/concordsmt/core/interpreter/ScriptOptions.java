package org.concordsmt.core.interpreter;

import com.google.common.collect.ImmutableMap;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.concordsmt.api.Command;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.SExpression;
import org.concordsmt.core.smtlib.print.Printer;

/** The options that a script has set. */
final class Settings {
  private static final SExpression FALSE = new SExpression.Symbol("false");
  private static final SExpression ZERO = new SExpression.Constant("0");

  /** The options that are Concord's own, with their defaults. Most need no action. */
  private static final ImmutableMap<String, SExpression> DEFAULTS = defaults();

  /** A script may tune a solver's search, but not make it write files or stop short of solving. */
  private static final Pattern NOT_FORWARDED =
      Pattern.compile(
          ".*(trace|dump|log|print|output|stat|verbos|debug|parse|proof|core|model(?!-find)|only|limit|timeout|help|version|^:pp\\.).*");

  private final Map<String, SExpression> values = new HashMap<>();

  private static ImmutableMap<String, SExpression> defaults() {
    ImmutableMap.Builder<String, SExpression> options = ImmutableMap.builder();
    Stream.of(
            "print-success",
            "global-declarations",
            "global-decls",
            "interactive-mode",
            "incremental",
            "minimal-unsat-cores",
            "smt.core.minimize",
            "sygus")
        .forEach(name -> options.put(":" + name, FALSE));
    Stream.of(
            "assertions",
            "assignments",
            "models",
            "proofs",
            "unsat-assumptions",
            "unsat-cores",
            "interpolants",
            "abducts",
            "difficulty",
            "learned-literals")
        .forEach(name -> options.put(":produce-" + name, FALSE));
    Stream.of("random-seed", "verbosity", "timeout", "tlimit-per", "timeout-core-timeout")
        .forEach(name -> options.put(":" + name, ZERO));
    return options
        .put(":opt.priority", new SExpression.Symbol("lex"))
        .put(":proof-format-mode", new SExpression.Symbol("default"))
        .put(":regular-output-channel", new SExpression.Text("stdout"))
        .put(":diagnostic-output-channel", new SExpression.Text("stderr"))
        .buildOrThrow();
  }

  /** Returns the text of a truth value or a number that may go to the solver under this keyword. */
  static Optional<String> forwardedValue(Command.SetOption option) {
    String text = Printer.expression(option.value());
    return !NOT_FORWARDED.matcher(option.keyword()).matches() && text.matches("[-a-z0-9_]+|[0-9.]+")
        ? Optional.of(text)
        : Optional.empty();
  }

  /**
   * Tells whether an option is Concord's own and can have this value, and refuses a malformed one.
   */
  static boolean isOwn(Command.SetOption option) {
    SExpression initial = DEFAULTS.get(option.keyword());
    if (FALSE.equals(initial) && !option.isTrue() && !option.value().equals(FALSE)) {
      throw new InvalidArgumentException(option.keyword() + " takes true or false");
    }
    if (ZERO.equals(initial) && !Printer.expression(option.value()).matches("[0-9]{1,18}")) {
      throw new InvalidArgumentException(
          option.keyword() + " takes a numeral of at most 18 digits");
    }
    if (option.keyword().equals(":opt.priority")
        && !Printer.expression(option.value()).matches("lex|box|pareto")) {
      throw new InvalidArgumentException(":opt.priority takes lex, box or pareto");
    }
    return initial != null
        && (!option.keyword().equals(":regular-output-channel") || option.value().equals(initial));
  }

  void set(Command.SetOption option) {
    values.put(option.keyword(), option.value());
  }

  Optional<SExpression> get(String keyword) {
    return Optional.ofNullable(values.getOrDefault(keyword, DEFAULTS.get(keyword)));
  }

  String text(String keyword) {
    return Printer.expression(get(keyword).orElseThrow());
  }

  boolean isOn(String keyword) {
    return !get(keyword).orElseThrow().equals(FALSE);
  }

  /** Returns an option that counts milliseconds, unless it is zero. */
  Optional<Duration> duration(String keyword) {
    return Optional.of(Duration.ofMillis(Long.parseLong(text(keyword))))
        .filter(time -> !time.isZero());
  }
}
