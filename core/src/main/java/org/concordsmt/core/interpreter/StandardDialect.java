package org.concordsmt.core.interpreter;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.concordsmt.api.Command;
import org.concordsmt.api.Formula;
import org.concordsmt.api.Model;
import org.concordsmt.api.PrintOptions;
import org.concordsmt.api.SExpression;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.Value;
import org.concordsmt.api.Verdict;
import org.concordsmt.core.formula.value.ValueTerms;
import org.concordsmt.core.text.smtlib.print.ModelPrinter;
import org.concordsmt.core.text.smtlib.print.Printer;

/** All in which dialects differ, as SMT-LIB has them. */
class StandardDialect {
  private final ModelPrinter models = new ModelPrinter();

  /** Tells whether a script may ask what any check has used, though it has set no limit. */
  boolean countsEveryCheck() {
    return false;
  }

  /**
   * Tells whether options outlive {@code reset}, levels and declarations outlive {@code
   * reset-assertions}, and the last result outlives {@code set-option}.
   */
  boolean hasLastingState() {
    return false;
  }

  /** Tells whether a core also lists the failed assumptions. */
  boolean hasAssumptionsInCores() {
    return false;
  }

  boolean endsAfterErrorIn(Handler.Role role) {
    return false;
  }

  /** Returns an option under the name by which Concord or the solver takes it. */
  Command.SetOption renamed(Command.SetOption option) {
    return option;
  }

  void report(String place, String message, Interpreter.Listener listener) {
    listener.reply(Responses.error(place + ": " + message));
  }

  PrintOptions printOptions() {
    return PrintOptions.defaults();
  }

  String core(Stream<String> names) {
    return Responses.list(names);
  }

  /** Returns one line for each symbol. */
  final Stream<String> definitions(List<Formula> symbols, Model model) {
    return symbols.stream()
        .map(
            symbol ->
                "(define-fun "
                    + Printer.label(symbol.name().orElseThrow())
                    + " "
                    + String.join(
                        " ",
                        Printer.signatureAndBody(
                            ValueTerms.toTerm(model.valueOf(symbol)), printOptions()))
                    + ")");
  }

  String echo(SExpression.Text text) {
    return Printer.expression(text);
  }

  String value(Value value) {
    return Printer.term(ValueTerms.toTerm(value), printOptions());
  }

  /** Joins the pairs of {@code get-value}. */
  String values(Stream<String> pairs) {
    return Responses.list(pairs);
  }

  String model(List<Formula> symbols, Model model) {
    return models.print(symbols, model::valueOf);
  }

  /** Joins keywords with their figures, for {@code (get-info :all-statistics)}. */
  String statistics(Stream<String> figures) {
    return Responses.pair(":all-statistics", Responses.lines(figures));
  }

  String name(String solver) {
    return "Concord (" + solver + ")";
  }

  String reasonUnknown(ScriptState state) {
    state.last.require(Verdict.UNKNOWN, ":reason-unknown");
    UnknownReason reason = state.last.result().orElseThrow().reason();
    return switch (reason) {
      case MEMORY -> "memout";
      case RESOURCE_LIMIT -> "resourceout";
      default -> reason.name().toLowerCase(Locale.ROOT);
    };
  }
}
