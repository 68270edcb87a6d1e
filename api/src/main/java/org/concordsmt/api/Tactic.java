package org.concordsmt.api;

import com.google.common.collect.Lists;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/**
 * A recipe by which Z3 transforms or solves formulas. Build one from {@link #named} and the methods
 * that combine tactics. Names and parameters are checked by the solver when it gets the tactic.
 *
 * @param expression the tactic as a script writes it, which can also hold conditions on probes
 */
public record Tactic(SExpression expression) {
  private static final SExpression THEN = new SExpression.Symbol("then");
  private static final SExpression OR_ELSE = new SExpression.Symbol("or-else");

  /** Returns one of the solver's tactics, such as {@code simplify}, {@code qe} or {@code smt}. */
  public static Tactic named(String name) {
    return new Tactic(new SExpression.Symbol(name));
  }

  /** Returns the tactic that applies this one, and then the next to each goal that is left. */
  public Tactic andThen(Tactic next) {
    return joined(THEN, next);
  }

  /** Returns the tactic that applies this one, or the other if this one fails. */
  public Tactic orElse(Tactic other) {
    return joined(OR_ELSE, other);
  }

  /** A long chain stays flat. */
  private Tactic joined(SExpression combinator, Tactic last) {
    List<SExpression> items =
        new ArrayList<>(
            expression instanceof SExpression.Group group && group.items().indexOf(combinator) == 0
                ? group.items()
                : List.of(combinator, expression));
    items.add(last.expression);
    return new Tactic(new SExpression.Group(items));
  }

  /** Returns the tactic that applies this one until the goals no longer change. */
  public Tactic repeated() {
    return under("repeat");
  }

  /**
   * Returns the tactic that fails if this one takes longer than the limit, in whole milliseconds.
   *
   * @throws ArithmeticException if the milliseconds do not fit a {@code long}
   */
  public Tactic failingAfter(Duration limit) {
    return under("try-for", new SExpression.Constant(Long.toString(limit.toMillis())));
  }

  /** Returns this tactic with a parameter that is a truth value. */
  public Tactic with(String parameter, boolean value) {
    return with(parameter, new SExpression.Symbol(Boolean.toString(value)));
  }

  /** Returns this tactic with a parameter that is a whole number. */
  public Tactic with(String parameter, long value) {
    return with(parameter, new SExpression.Constant(Long.toString(value)));
  }

  /** Returns this tactic with any parameter, written as the solver takes it. */
  public Tactic with(String parameter, String value) {
    return with(parameter, new SExpression.Symbol(value));
  }

  private Tactic with(String parameter, SExpression value) {
    return under("using-params", new SExpression.Keyword(":" + parameter), value);
  }

  private Tactic under(String combinator, SExpression... arguments) {
    return new Tactic(
        new SExpression.Group(
            Lists.asList(new SExpression.Symbol(combinator), expression, arguments)));
  }
}
