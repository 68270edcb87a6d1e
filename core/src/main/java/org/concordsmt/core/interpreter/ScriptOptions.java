package org.concordsmt.core.interpreter;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import java.time.Duration;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.concordsmt.api.CheckOptions;
import org.concordsmt.api.Command;
import org.concordsmt.api.HornSolver;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.SExpression;
import org.concordsmt.core.text.smtlib.print.Printer;

/** The options that a script has set. */
final class ScriptOptions {
  private static final Pattern NUMERAL = Pattern.compile("[0-9]{1,18}");
  private static final SExpression FALSE = new SExpression.Symbol("false");
  private static final SExpression TRUE = new SExpression.Symbol("true");
  private static final SExpression ZERO = new SExpression.Constant("0");

  /** The names of the one resource limit. */
  static final ImmutableList<String> RESOURCE_LIMITS =
      ImmutableList.of(":reproducible-resource-limit", ":rlimit", ":rlimit-per");

  /** The options that are Concord's own, with their defaults. Most need no action. */
  private static final ImmutableMap<String, SExpression> DEFAULTS = defaults();

  /** Options that only say how some solver lays out its responses. They succeed, and do nothing. */
  private static final Pattern LAYOUT =
      Pattern.compile(
          ":(pp\\.|print-).*|:model[._](v1|v2|compact|compress|inline_def|partial|completion|user_functions)|:model_evaluator\\.completion|:(warning|verbose|stats)|:(dag-thresh|expr-depth|bv-print-consts-as-indexed-symbols|bv-output-format)");

  /** Options that are taken only with their default. */
  private static final ImmutableSet<String> FIXED =
      ImmutableSet.of(":regular-output-channel", ":trace", ":debug_ref_count");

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
            "smtlib2_compliant",
            "unsat_core",
            "proof",
            "model_validate",
            "check-models",
            "dump_models",
            "dump_unsat_cores",
            "trace",
            "debug_ref_count",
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
    Stream.of(
            "random-seed",
            "verbosity",
            "timeout",
            "tlimit-per",
            "time-limit-per",
            "timeout-core-timeout")
        .forEach(name -> options.put(":" + name, ZERO));
    RESOURCE_LIMITS.forEach(keyword -> options.put(keyword, ZERO));
    options.put(
        ":unfolding-depth", new SExpression.Constant(Integer.toString(HornSolver.DEFAULT_DEPTH)));
    options.put(":horn-evidence", TRUE);
    // Sorts are always checked, and models need no option.
    options.put(":model", TRUE);
    options.put(":type_check", TRUE).put(":well_sorted_check", TRUE);
    return options
        .put(":opt.priority", new SExpression.Symbol("lex"))
        .put(":proof-format-mode", new SExpression.Symbol("default"))
        .put(":regular-output-channel", new SExpression.Text("stdout"))
        .put(":diagnostic-output-channel", new SExpression.Text("stderr"))
        .buildOrThrow();
  }

  /**
   * Returns the option with {@code True} and {@code FALSE} as SMT-LIB spells them, under its usual
   * name.
   */
  static Command.SetOption normalized(Command.SetOption written) {
    Command.SetOption option = new Command.SetOption(usualName(written.keyword()), written.value());
    if (option.value() instanceof SExpression.Symbol word) {
      String lowerCase = word.name().toLowerCase(Locale.ROOT);
      if (lowerCase.equals("true") || lowerCase.equals("false")) {
        return new Command.SetOption(option.keyword(), new SExpression.Symbol(lowerCase));
      }
    }
    return option;
  }

  /** Z3 takes either letter case, and a hyphen for an underscore. */
  private static String usualName(String keyword) {
    if (DEFAULTS.containsKey(keyword)) {
      return keyword;
    }
    String other = keyword.toLowerCase(Locale.ROOT).replace('-', '_');
    return DEFAULTS.containsKey(other) || LAYOUT.matcher(other).matches() ? other : keyword;
  }

  /**
   * Tells whether an option is not for the solver and can have this value, and refuses a malformed
   * one.
   */
  static boolean isOwn(Command.SetOption option) {
    SExpression initial = DEFAULTS.get(option.keyword());
    if (initial == null) {
      return LAYOUT.matcher(option.keyword()).matches();
    }
    if (FALSE.equals(initial) && !option.isTrue() && !option.value().equals(FALSE)) {
      throw new InvalidArgumentException(option.keyword() + " takes true or false");
    }
    if (initial instanceof SExpression.Constant
        && !NUMERAL.matcher(text(option.value())).matches()) {
      throw new InvalidArgumentException(
          option.keyword() + " takes a numeral of at most 18 digits");
    }
    if (option.keyword().equals(":opt.priority")
        && !text(option.value()).matches("lex|box|pareto")) {
      throw new InvalidArgumentException(":opt.priority takes lex, box or pareto");
    }
    return !FIXED.contains(option.keyword()) || option.value().equals(initial);
  }

  private static String text(SExpression value) {
    return value instanceof SExpression.Constant constant
        ? constant.text()
        : Printer.expression(value);
  }

  void set(Command.SetOption option) {
    values.put(option.keyword(), option.value());
    if (RESOURCE_LIMITS.contains(option.keyword())) {
      RESOURCE_LIMITS.forEach(keyword -> values.put(keyword, option.value()));
    } else if (option.keyword().equals(":smtlib2_compliant") && option.isTrue()) {
      values.put(":print-success", TRUE);
    }
  }

  void clear() {
    values.clear();
  }

  Optional<SExpression> get(String keyword) {
    return Optional.ofNullable(values.getOrDefault(keyword, DEFAULTS.get(keyword)));
  }

  String text(String keyword) {
    return text(get(keyword).orElseThrow());
  }

  /** Tells whether the script has turned on an option that is off by default. */
  boolean isOn(String keyword) {
    return values.get(keyword) instanceof SExpression.Symbol word && word.name().equals("true");
  }

  /** Tells whether the script has turned off an option that is on by default. */
  boolean isOff(String keyword) {
    return FALSE.equals(values.get(keyword));
  }

  /**
   * Returns the resource limit if the script has set one. After zero, resources are only counted.
   */
  OptionalLong resourceLimit() {
    SExpression given = values.get(RESOURCE_LIMITS.get(0));
    if (given == null) {
      return OptionalLong.empty();
    }
    long limit = Long.parseLong(text(given));
    return OptionalLong.of(limit == 0 ? CheckOptions.COUNT_ONLY : limit);
  }

  /** Returns an option that counts milliseconds, unless it is zero. */
  Optional<Duration> duration(String keyword) {
    long millis = Long.parseLong(text(keyword));
    // Z3's users lift a timeout with the greatest number that it takes.
    return millis == 0 || millis == 0xFFFF_FFFFL
        ? Optional.empty()
        : Optional.of(Duration.ofMillis(millis));
  }
}
