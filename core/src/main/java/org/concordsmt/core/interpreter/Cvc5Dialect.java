package org.concordsmt.core.interpreter;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.concordsmt.api.Formula;
import org.concordsmt.api.Model;
import org.concordsmt.api.PrintOptions;

/** The replies of the cvc5 executable. */
final class Cvc5Dialect extends StandardDialect {
  private final ScriptOptions options;

  Cvc5Dialect(ScriptOptions options) {
    this.options = options;
  }

  @Override
  boolean endsAfterErrorIn(Handler.Role role) {
    return role != Handler.Role.QUERY;
  }

  @Override
  PrintOptions printOptions() {
    return PrintOptions.defaults()
        .withRadix(
            options.isOn(":bv-print-consts-as-indexed-symbols")
                ? PrintOptions.Radix.DECIMAL
                : PrintOptions.Radix.BINARY);
  }

  @Override
  String model(List<Formula> symbols, Model model) {
    return core(definitions(symbols, model));
  }

  @Override
  String core(Stream<String> names) {
    return names.map(name -> name + "\n").collect(Collectors.joining("", "(\n", ")"));
  }

  @Override
  String name(String solver) {
    return Dialect.CVC5.solver().orElseThrow();
  }
}
