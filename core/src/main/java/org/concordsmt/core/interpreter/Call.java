package org.concordsmt.core.interpreter;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Command;
import org.concordsmt.api.Formula;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.SExpression;
import org.concordsmt.api.Sort;
import org.concordsmt.core.smtlib.print.Printer;

/**
 * A command without a record of its own, with typed access to its arguments.
 *
 * @param spellings how its terms were written, where that is known
 */
record Call(Command.Other command, List<String> spellings) {
  Call(Command.Other command) {
    this(command, List.of());
  }

  String name() {
    return command.name();
  }

  int size() {
    return command.arguments().size();
  }

  <T extends SExpression> T get(int position, Class<T> type) {
    if (position >= size() || !type.isInstance(command.arguments().get(position))) {
      throw new InvalidArgumentException(
          "argument " + (position + 1) + " of " + name() + " is missing or of the wrong kind");
    }
    return type.cast(command.arguments().get(position));
  }

  String keyword(int position) {
    return get(position, SExpression.Keyword.class).name();
  }

  Formula formula(int position) {
    return get(position, SExpression.OfFormula.class).formula();
  }

  BooleanFormula condition(int position) {
    return Sort.BOOLEAN.cast(formula(position));
  }

  Sort<?> sort(int position) {
    return get(position, SExpression.OfSort.class).sort();
  }

  /** Returns the list at a position, as if its items were the arguments. */
  Call group(int position) {
    return new Call(
        new Command.Other(name(), get(position, SExpression.Group.class).items()), spellings);
  }

  /** Returns all arguments as formulas. */
  List<Formula> formulas() {
    return IntStream.range(0, size()).mapToObj(this::formula).toList();
  }

  /** Returns the formula at a position as the script wrote it. */
  String spelling(int position) {
    return position < spellings.size()
        ? spellings.get(position)
        : Responses.term(formula(position));
  }

  /** Returns the text of the value that follows a keyword. */
  Optional<String> attribute(String keyword) {
    int position = command.arguments().indexOf(new SExpression.Keyword(keyword));
    return position < 0
        ? Optional.empty()
        : Optional.of(Printer.expression(get(position + 1, SExpression.class)));
  }
}
