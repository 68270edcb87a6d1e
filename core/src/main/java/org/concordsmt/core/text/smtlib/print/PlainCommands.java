package org.concordsmt.core.text.smtlib.print;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.concordsmt.api.Command;
import org.concordsmt.api.SExpression;
import org.concordsmt.core.formula.term.Term;

/** The commands that are written as a name and a list of arguments. */
public final class PlainCommands {
  /** The commands whose first argument is a symbol that they declare. */
  private static final ImmutableSet<String> DECLARING =
      ImmutableSet.of("declare-var", "declare-pool", "declare-rel", "synth-fun", "synth-inv");

  private PlainCommands() {}

  /** Returns the symbol that a command without a record of its own declares, if it does. */
  public static Optional<Term> symbolDeclaredBy(Command command) {
    return command instanceof Command.Other other
            && DECLARING.contains(other.name())
            && !other.arguments().isEmpty()
            && other.arguments().get(0) instanceof SExpression.OfFormula declared
        ? Optional.of(Term.of(declared.formula()))
        : Optional.empty();
  }

  static List<SExpression> argumentsOf(Command command) {
    if (command instanceof Command.Other other) {
      return other.arguments();
    } else if (command instanceof Command.CheckSat check && !check.assumptions().isEmpty()) {
      return List.of(
          new SExpression.Group(Lists.transform(check.assumptions(), SExpression.OfFormula::new)));
    } else if (command instanceof Command.Push push) {
      return List.of(new SExpression.Constant(Integer.toString(push.levels())));
    } else if (command instanceof Command.Pop pop) {
      return List.of(new SExpression.Constant(Integer.toString(pop.levels())));
    } else if (command instanceof Command.SetLogic logic) {
      return List.of(new SExpression.Symbol(logic.logic()));
    } else if (command instanceof Command.SetOption option) {
      return List.of(new SExpression.Keyword(option.keyword()), option.value());
    } else if (command instanceof Command.SetInfo info) {
      return Stream.concat(
              Stream.of(new SExpression.Keyword(info.keyword())), info.value().stream())
          .toList();
    }
    return List.of();
  }
}
