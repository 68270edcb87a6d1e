package org.concordsmt.api;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Optional;

/**
 * One command of a script, as a value. Its formulas stand on their own, so commands can be dropped
 * or reordered freely: printing declares whatever is missing.
 */
public sealed interface Command {
  /** Returns the SMT-LIB name, such as {@code check-sat}. */
  String name();

  /** Returns the attributes of the terms in this command, inner terms first. */
  default List<Annotation> annotations() {
    return List.of();
  }

  /** Returns a command that has no record of its own, such as {@code get-model}. */
  static Other of(String name, SExpression... arguments) {
    return new Other(name, List.of(arguments));
  }

  /** {@code set-logic}. */
  record SetLogic(String logic) implements Command {
    @Override
    public String name() {
      return "set-logic";
    }
  }

  /** {@code set-option}; the keyword has its colon. */
  record SetOption(String keyword, SExpression value) implements Command {
    @Override
    public String name() {
      return "set-option";
    }

    /** Tells whether the value is {@code true}. */
    public boolean isTrue() {
      return value.equals(new SExpression.Symbol("true"));
    }
  }

  /** {@code set-info}; the keyword has its colon. */
  record SetInfo(String keyword, Optional<SExpression> value) implements Command {
    @Override
    public String name() {
      return "set-info";
    }
  }

  /** {@code declare-sort}. */
  record DeclareSort(String sortName, int arity) implements Command {
    @Override
    public String name() {
      return "declare-sort";
    }
  }

  /** {@code define-sort}; in {@code sort}, each parameter is a {@link Sort#placeholder}. */
  record DefineSort(String sortName, List<String> parameters, Sort<?> sort) implements Command {
    /** Copies the list. */
    public DefineSort {
      parameters = ImmutableList.copyOf(parameters);
    }

    @Override
    public String name() {
      return "define-sort";
    }
  }

  /** {@code declare-datatypes}, {@code declare-codatatypes} and their singular forms. */
  record DeclareDatatypes(List<Datatype> group) implements Command {
    /**
     * Copies the list, which must not be empty.
     *
     * @throws InvalidArgumentException if the group is empty
     */
    public DeclareDatatypes {
      group = ImmutableList.copyOf(group);
      if (group.isEmpty()) {
        throw new InvalidArgumentException("declare-datatypes needs at least one datatype");
      }
    }

    @Override
    public String name() {
      return group.get(0).coinductive() ? "declare-codatatypes" : "declare-datatypes";
    }
  }

  /** {@code declare-fun} and {@code declare-const}. */
  record Declare(Formula symbol) implements Command {
    /**
     * Checks that the symbol is a free variable or an uninterpreted function.
     *
     * @throws InvalidArgumentException if it is neither
     */
    public Declare {
      if (symbol.op() != Op.VARIABLE) {
        throw new InvalidArgumentException("only a free symbol can be declared, not " + symbol);
      }
    }

    @Override
    public String name() {
      return "declare-fun";
    }
  }

  /**
   * {@code define-fun} and {@code define-const}.
   *
   * @param definition what the name stands for: a {@link Op#DEFINED_FUNCTION} if it has parameters
   */
  record Define(String symbolName, Formula definition, List<Annotation> annotations)
      implements Command {
    /** Copies the list. */
    public Define {
      annotations = ImmutableList.copyOf(annotations);
    }

    @Override
    public String name() {
      return "define-fun";
    }
  }

  /** {@code define-fun-rec} and {@code define-funs-rec}: all functions of one group. */
  record DefineRecursive(List<Formula> functions) implements Command {
    /**
     * Copies the list, and checks that each is a {@link Op#RECURSIVE_FUNCTION}.
     *
     * @throws InvalidArgumentException if one is not
     */
    public DefineRecursive {
      functions = ImmutableList.copyOf(functions);
      if (!functions.stream().allMatch(function -> function.op() == Op.RECURSIVE_FUNCTION)) {
        throw new InvalidArgumentException(
            "define-funs-rec takes only recursive functions, not " + functions);
      }
    }

    @Override
    public String name() {
      return functions.size() == 1 ? "define-fun-rec" : "define-funs-rec";
    }
  }

  /** {@code assert}. */
  record Assert(BooleanFormula formula, List<Annotation> annotations) implements Command {
    /** Copies the list. */
    public Assert {
      annotations = ImmutableList.copyOf(annotations);
    }

    /** Creates an assertion without a name. */
    public Assert(BooleanFormula formula) {
      this(formula, List.of());
    }

    /** Creates an assertion with a name, for unsat cores. */
    public Assert(BooleanFormula formula, String label) {
      this(formula, List.of(Annotation.named(formula, label)));
    }

    @Override
    public String name() {
      return "assert";
    }

    /** Returns the name that {@code :named} gives to the whole formula. */
    public Optional<String> label() {
      return annotations.stream()
          .filter(annotation -> annotation.formula().equals(formula))
          .flatMap(annotation -> annotation.givenName().stream())
          .findFirst();
    }
  }

  /** {@code check-sat}, or with assumptions {@code check-sat-assuming}. */
  record CheckSat(List<BooleanFormula> assumptions) implements Command {
    /** Copies the list. */
    public CheckSat {
      assumptions = ImmutableList.copyOf(assumptions);
    }

    /** Creates a check without assumptions. */
    public CheckSat() {
      this(List.of());
    }

    @Override
    public String name() {
      return assumptions.isEmpty() ? "check-sat" : "check-sat-assuming";
    }
  }

  /** {@code push}. */
  record Push(int levels) implements Command {
    @Override
    public String name() {
      return "push";
    }
  }

  /** {@code pop}. */
  record Pop(int levels) implements Command {
    @Override
    public String name() {
      return "pop";
    }
  }

  /** {@code reset-assertions}, or where {@code everything} is set, {@code reset}. */
  record Reset(boolean everything) implements Command {
    @Override
    public String name() {
      return everything ? "reset" : "reset-assertions";
    }
  }

  /** Any other command: {@code get-value}, {@code echo}, {@code minimize}, a user's own. */
  record Other(String name, List<SExpression> arguments) implements Command {
    /** Copies the list. */
    public Other {
      arguments = ImmutableList.copyOf(arguments);
    }
  }
}
