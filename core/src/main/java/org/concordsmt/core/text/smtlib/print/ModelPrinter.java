package org.concordsmt.core.text.smtlib.print;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.concordsmt.api.Formula;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.value.ValueTerms;

/**
 * Prints responses to {@code get-model}. A refinement loop asks for thousands of symbols again and
 * again, and few of them change, so the lines of the last response are used again.
 */
public final class ModelPrinter {
  private record Line(Formula symbol, Value value, String text) {}

  private List<Line> lines = List.of();

  /** Returns the response that gives each symbol its value. */
  public String print(List<? extends Formula> symbols, Function<Formula, Value> values) {
    List<Line> next = new ArrayList<>(symbols.size());
    StringBuilder response = new StringBuilder("(\n");
    for (Formula symbol : symbols) {
      Value value = values.apply(symbol);
      Line line = next.size() < lines.size() ? lines.get(next.size()) : null;
      if (line == null || !line.symbol().equals(symbol) || !line.value().equals(value)) {
        line =
            new Line(
                symbol,
                value,
                Printer.definition(symbol.name().orElseThrow(), ValueTerms.toTerm(value)));
      }
      next.add(line);
      response.append("  ").append(line.text()).append('\n');
    }
    lines = next;
    return response.append(')').toString();
  }
}
