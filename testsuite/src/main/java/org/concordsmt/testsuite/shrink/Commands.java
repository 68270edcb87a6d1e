package org.concordsmt.testsuite.shrink;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Command;
import org.concordsmt.api.SExpression;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.Sort;
import org.concordsmt.core.formula.term.Binders;
import org.concordsmt.core.formula.term.Fold;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.jspecify.annotations.Nullable;

/** Reads and rewrites the formulas of a list of commands. */
public final class Commands {
  private Commands() {}

  /** Returns the assertions, the assumptions and the terms that commands ask about, in order. */
  public static List<Term> formulas(List<Command> commands) {
    List<Term> formulas = new ArrayList<>();
    for (Command command : commands) {
      if (command instanceof Command.Assert assertion) {
        formulas.add(Term.of(assertion.formula()));
      } else if (command instanceof Command.CheckSat check) {
        formulas.addAll(Term.listOf(check.assumptions()));
      } else if (command instanceof Command.Other other) {
        rewriteArguments(
            other.arguments(),
            term -> {
              formulas.add(term);
              return term;
            });
      }
    }
    return formulas;
  }

  /** Returns the commands with each of their formulas rewritten. Names of assertions stay. */
  public static List<Command> rewrite(List<Command> commands, UnaryOperator<Term> rewriting) {
    UnaryOperator<BooleanFormula> typed =
        formula -> Sort.BOOLEAN.cast(rewriting.apply(Term.of(formula)));
    return commands.stream()
        .map(
            command -> {
              if (command instanceof Command.Assert assertion) {
                BooleanFormula formula = typed.apply(assertion.formula());
                return assertion
                    .label()
                    .map(label -> new Command.Assert(formula, label))
                    .orElseGet(() -> new Command.Assert(formula));
              }
              if (command instanceof Command.Other other) {
                return new Command.Other(
                    other.name(), rewriteArguments(other.arguments(), rewriting));
              }
              return command instanceof Command.CheckSat check
                  ? new Command.CheckSat(check.assumptions().stream().map(typed).toList())
                  : command;
            })
        .toList();
  }

  private static List<SExpression> rewriteArguments(
      List<SExpression> arguments, UnaryOperator<Term> rewriting) {
    List<SExpression> rewritten = new ArrayList<>();
    for (SExpression argument : arguments) {
      if (argument instanceof SExpression.OfFormula term) {
        rewritten.add(new SExpression.OfFormula(rewriting.apply(Term.of(term.formula()))));
      } else if (argument instanceof SExpression.Group group) {
        rewritten.add(new SExpression.Group(rewriteArguments(group.items(), rewriting)));
      } else {
        rewritten.add(argument);
      }
    }
    return rewritten;
  }

  /**
   * Returns the commands with every occurrence of a term replaced, under binders too. Empty if that
   * would break a rule of sorts or take a variable out of its binder.
   */
  public static Optional<List<Command>> replace(
      List<Command> commands, Term old, Term replacement) {
    return tryRewrite(
        commands,
        new Fold<>() {
          @Override
          protected @Nullable Term shortcut(Term term) {
            return term == old ? replacement : null;
          }

          @Override
          protected Term combine(Term term, List<Term> children) {
            return Terms.withChildren(term, children);
          }
        });
  }

  /** Returns the number of open levels after a command; negative if it pops too many. */
  public static long levelsAfter(Command command, long before) {
    if (command instanceof Command.Push push) {
      return before + push.levels();
    } else if (command instanceof Command.Pop pop) {
      return before - pop.levels();
    }
    return command instanceof Command.Reset ? 0 : before;
  }

  static Optional<List<Command>> tryRewrite(List<Command> commands, Fold<Term> rewriting) {
    try {
      List<Command> result = rewrite(commands, rewriting::apply);
      formulas(result).forEach(Binders::requireClosed);
      return Optional.of(result);
    } catch (SolverException e) {
      return Optional.empty();
    }
  }

  /**
   * Returns the commands that can bear on an answer. Declarations and definitions go, since
   * formulas carry their own, and so does {@code :status}, which any change would make a lie.
   */
  public static List<Command> essential(List<Command> commands) {
    return commands.stream()
        .takeWhile(command -> !command.name().equals("exit"))
        .filter(
            command ->
                switch (command.name()) {
                  case "assert",
                      "check-sat",
                      "check-sat-assuming",
                      "push",
                      "pop",
                      "reset",
                      "reset-assertions",
                      "set-logic",
                      "set-option",
                      "declare-heap",
                      "get-unsat-core",
                      "get-unsat-assumptions" ->
                      true;
                  default -> false;
                })
        .toList();
  }
}
