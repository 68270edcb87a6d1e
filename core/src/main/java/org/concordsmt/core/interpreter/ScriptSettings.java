package org.concordsmt.core.interpreter;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;
import org.concordsmt.api.CheckOptions;
import org.concordsmt.api.Command;
import org.concordsmt.api.Feature;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.ProverOptions;
import org.concordsmt.api.SExpression;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Support;
import org.concordsmt.core.text.smtlib.print.Printer;

/** What the caller and a script have set: options, the logic, the heap and the limits. */
final class ScriptSettings {
  final ScriptOptions options = new ScriptOptions();
  final StandardDialect dialect;
  private final Dialect named;
  final NativeOptions nativeOptions;
  private final SolverContext context;
  private final Interpreter.Listener listener;
  private final Runnable forgetResult;
  private final ProverOptions baseOptions;
  private ProverOptions proverOptions;

  /** Starts from the caller's options. A change that outdates the last result has it forgotten. */
  ScriptSettings(
      SolverContext context,
      ProverOptions options,
      Dialect dialect,
      Interpreter.Listener listener,
      Runnable forgetResult) {
    this.dialect = dialect.under(this.options);
    this.named = dialect;
    this.context = context;
    this.listener = listener;
    this.forgetResult = forgetResult;
    this.nativeOptions = new NativeOptions(context, options);
    this.baseOptions = options;
    this.proverOptions = options;
  }

  /** Returns what a prover is opened with. It is the same object until something changes. */
  ProverOptions proverOptions() {
    return proverOptions;
  }

  /** Returns the shortest of the limits that the caller, the options and the script set. */
  Optional<Duration> timeLimit() {
    return shorter(
            shorter(listener.timeLimit(), proverOptions.timeLimit()),
            shorter(
                options.duration(":timeout"),
                shorter(options.duration(":tlimit-per"), options.duration(":time-limit-per"))))
        .map(limit -> limit.isNegative() ? Duration.ZERO : limit);
  }

  private static Optional<Duration> shorter(Optional<Duration> one, Optional<Duration> other) {
    return other.isEmpty() || (one.isPresent() && one.get().compareTo(other.get()) < 0)
        ? one
        : other;
  }

  /** Returns the limits of the next check. */
  CheckOptions limits() {
    CheckOptions limits =
        timeLimit().map(CheckOptions.defaults()::withTimeLimit).orElse(CheckOptions.defaults());
    OptionalLong own = options.resourceLimit();
    if (own.isEmpty() && !dialect.countsEveryCheck()) {
      return limits;
    }
    return limits.withResourceLimit(
        Math.min(
            own.orElse(CheckOptions.COUNT_ONLY),
            baseOptions.resourceLimit().orElse(CheckOptions.COUNT_ONLY)));
  }

  String version() {
    return named.version(context);
  }

  boolean countsResources() {
    return context.getCapabilities().support(Feature.RESOURCE_LIMITS) == Support.NATIVE;
  }

  /** Tells whether the option is Concord's own, or one that the solver takes. */
  boolean setOption(Command.SetOption written) {
    Command.SetOption option = ScriptOptions.normalized(dialect.renamed(written));
    if (!ScriptOptions.isOwn(option)) {
      String name = option.keyword().substring(1);
      String value =
          option.value() instanceof SExpression.Text text
              ? text.text()
              : option.value() instanceof SExpression.Symbol word
                  ? word.name()
                  : Printer.expression(option.value());
      if (!nativeOptions.accepts(name, value)) {
        return false;
      }
      if (!value.equals(proverOptions.nativeOptions().get(name))) {
        steer(proverOptions.withOption(name, value));
      }
    }
    if (ScriptOptions.RESOURCE_LIMITS.contains(option.keyword())
        && !Printer.expression(option.value()).matches("0+")
        && !countsResources()) {
      return false;
    }
    options.set(option);
    switch (option.keyword()) {
      case ":random-seed" ->
          steer(proverOptions.withSeed(Long.parseLong(options.text(":random-seed"))));
      case ":incremental" ->
          hint(
              option.isTrue() && !proverOptions.incremental(), proverOptions.withIncremental(true));
      case ":model_validate", ":check-models" ->
          steer(
              proverOptions.withModelValidation(option.isTrue() || baseOptions.modelValidation()));
      case ":produce-unsat-cores",
          ":produce-unsat-assumptions",
          ":unsat_core",
          ":dump_unsat_cores" ->
          hint(option.isTrue() && !proverOptions.unsatCores(), proverOptions.withUnsatCores(true));
      default -> {}
    }
    return true;
  }

  /** Passes the logic on, unless the caller has chosen one. {@code ALL} leaves it to the prover. */
  void setLogic(String logic) {
    try {
      hint(!logic.equals("ALL") && baseOptions.logic().isEmpty(), proverOptions.withLogic(logic));
    } catch (InvalidArgumentException malformed) {
      // It covers no formula, and the prover replaces every such logic.
    }
  }

  boolean isInLogic(String logic) {
    return proverOptions.logic().equals(Optional.of(logic));
  }

  void declareHeap(Sort<?> locations, Sort<?> data) {
    steer(proverOptions.withHeap(locations, data));
  }

  /** Takes options that only make later checks quicker, so the last result stays. */
  private void hint(boolean isNew, ProverOptions changed) {
    if (isNew) {
      proverOptions = changed;
    }
  }

  /** Changes options that every later answer has to obey. */
  private void steer(ProverOptions changed) {
    if (!dialect.hasLastingState()) {
      forgetResult.run();
    }
    proverOptions = changed;
  }

  void reset() {
    ProverOptions before = proverOptions;
    proverOptions = baseOptions;
    if (dialect.hasLastingState()) {
      before
          .nativeOptions()
          .forEach((name, value) -> proverOptions = proverOptions.withOption(name, value));
      before.seed().ifPresent(seed -> proverOptions = proverOptions.withSeed(seed));
    } else {
      options.clear();
    }
  }
}
