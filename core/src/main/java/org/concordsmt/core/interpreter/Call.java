package org.concordsmt.core.interpreter;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Command;
import org.concordsmt.api.Formula;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.SExpression;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Tactic;
import org.concordsmt.core.text.smtlib.print.Printer;

/**
 * A command of a script, with typed access to its arguments.
 *
 * @param spellings how its terms were written, where that is known
 * @param tactic that of a {@code check-sat-using}
 */
record Call(Command command, List<String> spellings, Optional<Tactic> tactic) {
  Call(Command command, List<String> spellings) {
    this(command, spellings, Optional.empty());
  }

  /** Returns the constant of an enum that a keyword or a symbol names. */
  static <E extends Enum<E>> E choice(Class<E> type, String word) {
    List<E> constants = List.of(type.getEnumConstants());
    List<String> names =
        Lists.transform(constants, constant -> constant.name().toLowerCase(Locale.ROOT));
    int position = names.indexOf(word.replace(":", "").replace('-', '_'));
    if (position < 0) {
      throw new InvalidArgumentException("expected one of " + names + ", but found " + word);
    }
    return constants.get(position);
  }

  String name() {
    return command.name();
  }

  ScriptCommand row() {
    return ScriptCommand.named(name());
  }

  /** Returns a command that has a record of its own. */
  <C extends Command> C as(Class<C> type) {
    if (!type.isInstance(command)) {
      throw new InvalidArgumentException(name() + " is not given as a " + type.getSimpleName());
    }
    return type.cast(command);
  }

  List<SExpression> arguments() {
    return as(Command.Other.class).arguments();
  }

  int size() {
    return arguments().size();
  }

  <T extends SExpression> T get(int position, Class<T> type) {
    if (position >= size() || !type.isInstance(arguments().get(position))) {
      throw new InvalidArgumentException(
          "argument " + (position + 1) + " of " + name() + " is missing or of the wrong kind");
    }
    return type.cast(arguments().get(position));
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

  /** Returns all arguments as lists. */
  List<Call> groups() {
    return IntStream.range(0, size()).mapToObj(this::group).toList();
  }

  /** Returns all arguments as Boolean formulas. */
  List<BooleanFormula> conditions() {
    return IntStream.range(0, size()).mapToObj(this::condition).toList();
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
    int position = arguments().indexOf(new SExpression.Keyword(keyword));
    return position < 0
        ? Optional.empty()
        : Optional.of(Printer.expression(get(position + 1, SExpression.class)));
  }
}
