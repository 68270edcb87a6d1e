package org.concordsmt.core.interpreter;

import java.util.List;
import java.util.stream.Stream;
import org.concordsmt.api.Formula;
import org.concordsmt.api.Model;
import org.concordsmt.api.PrintOptions;
import org.concordsmt.core.text.smtlib.print.Printer;

/** The replies of the Bitwuzla executable. */
final class BitwuzlaDialect extends StandardDialect {
  private final ScriptOptions options;

  BitwuzlaDialect(ScriptOptions options) {
    this.options = options;
  }

  @Override
  boolean endsAfterErrorIn(Handler.Role role) {
    return true;
  }

  @Override
  void report(String place, String message, Interpreter.Listener listener) {
    listener.complain("[error] " + place + ": " + message);
  }

  @Override
  PrintOptions printOptions() {
    return PrintOptions.defaults()
        .withRadix(
            switch (options.get(":bv-output-format").map(Printer::expression).orElse("2")) {
              case "10" -> PrintOptions.Radix.DECIMAL;
              case "16" -> PrintOptions.Radix.HEXADECIMAL;
              default -> PrintOptions.Radix.BINARY;
            });
  }

  @Override
  String values(Stream<String> pairs) {
    return Responses.lines(pairs);
  }

  @Override
  String model(List<Formula> symbols, Model model) {
    return Responses.lines(definitions(symbols, model));
  }

  @Override
  String core(Stream<String> names) {
    return Responses.lines(names);
  }

  @Override
  String name(String solver) {
    return Dialect.BITWUZLA.solver().orElseThrow();
  }
}
