package org.concordsmt.api;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.util.List;
import java.util.Optional;

/**
 * Functions to find, and what they have to satisfy. Every other free symbol is a variable of the
 * problem: the constraints must hold for all its values that satisfy the assumptions.
 *
 * <p>A problem is immutable. Start from {@link #EMPTY}.
 */
public record SynthesisProblem(
    List<Unknown> unknowns, List<BooleanFormula> assumptions, List<BooleanFormula> constraints) {
  /** The problem that asks for nothing. */
  public static final SynthesisProblem EMPTY =
      new SynthesisProblem(List.of(), List.of(), List.of());

  /**
   * Copies the lists, and checks that no function is asked for twice.
   *
   * @throws InvalidArgumentException if two unknowns have one name
   */
  public SynthesisProblem {
    unknowns = ImmutableList.copyOf(unknowns);
    assumptions = ImmutableList.copyOf(assumptions);
    constraints = ImmutableList.copyOf(constraints);
    Datatype.requireDistinct(
        "function",
        Lists.transform(unknowns, unknown -> unknown.symbol().name().orElseThrow()),
        "the synthesis problem");
  }

  /**
   * Adds a function, an invariant or, without parameters, a constant to find.
   *
   * @throws SortMismatchException if the parameters do not fit the symbol's sort
   * @throws InvalidArgumentException if the symbol is not free, its name is already asked for, or
   *     the parameters are not distinct variables
   */
  public SynthesisProblem withUnknown(Formula symbol, List<? extends Formula> parameters) {
    return new SynthesisProblem(
        plus(unknowns, new Unknown(symbol, List.copyOf(parameters), Optional.empty())),
        assumptions,
        constraints);
  }

  /**
   * Adds a function whose body must come from a grammar over the parameters.
   *
   * @throws SortMismatchException if the parameters or the grammar do not fit the symbol's sort
   * @throws InvalidArgumentException if the symbol is not free, its name is already asked for, or
   *     the parameters are not distinct variables
   */
  public SynthesisProblem withUnknown(
      Formula symbol, List<? extends Formula> parameters, Grammar grammar) {
    return new SynthesisProblem(
        plus(unknowns, new Unknown(symbol, List.copyOf(parameters), Optional.of(grammar))),
        assumptions,
        constraints);
  }

  /** Adds a condition under which the constraints have to hold. */
  public SynthesisProblem withAssumption(BooleanFormula assumption) {
    return new SynthesisProblem(unknowns, plus(assumptions, assumption), constraints);
  }

  /** Adds a constraint. */
  public SynthesisProblem withConstraint(BooleanFormula constraint) {
    return new SynthesisProblem(unknowns, assumptions, plus(constraints, constraint));
  }

  /**
   * Adds the three constraints that make a predicate an inductive invariant that proves {@code
   * safe}.
   *
   * @param invariant a predicate over the sorts of the state
   * @param state the variables of {@code initial} and {@code safe}
   * @param next those that stand in {@code step} for the state after it
   * @throws SortMismatchException unless the invariant is a predicate over the sorts of {@code
   *     state} and of {@code next}
   * @throws InvalidArgumentException if a list has more variables than the invariant has parameters
   */
  public SynthesisProblem withInvariantConstraint(
      Formula invariant,
      List<? extends Formula> state,
      List<? extends Formula> next,
      BooleanFormula initial,
      BooleanFormula step,
      BooleanFormula safe) {
    BooleanFormula before = holdsOf(invariant, state);
    return withConstraint(initial.implies(before))
        .withConstraint(before.and(step).implies(holdsOf(invariant, next)))
        .withConstraint(before.implies(safe));
  }

  private static BooleanFormula holdsOf(Formula predicate, List<? extends Formula> state) {
    List<Formula> operands = ImmutableList.<Formula>builder().add(predicate).addAll(state).build();
    return Sort.BOOLEAN.cast(
        state.isEmpty()
            ? predicate
            : FormulaManager.create().makeTerm(Op.APPLY, List.of(), operands));
  }

  private static <T> List<T> plus(List<T> list, T added) {
    return ImmutableList.<T>builder().addAll(list).add(added).build();
  }

  /**
   * A function or constant to find.
   *
   * @param symbol the free symbol that stands for it in the constraints
   * @param parameters distinct variables, free or bound, that stand for its arguments in the
   *     grammar
   */
  public record Unknown(Formula symbol, List<Formula> parameters, Optional<Grammar> grammar) {
    /**
     * Copies the list, and checks that parameters and grammar fit the symbol's sort.
     *
     * @throws SortMismatchException if the parameters or the grammar do not fit the symbol's sort
     * @throws InvalidArgumentException if the symbol is not free, or the parameters are not
     *     distinct variables
     */
    public Unknown {
      parameters = ImmutableList.copyOf(parameters);
      if (symbol.op() != Op.VARIABLE) {
        throw new InvalidArgumentException("only a free symbol can be synthesised, not " + symbol);
      }
      if (parameters.stream()
              .filter(
                  parameter -> parameter.op() == Op.VARIABLE || parameter.op() == Op.BOUND_VARIABLE)
              .distinct()
              .count()
          < parameters.size()) {
        throw new InvalidArgumentException(
            "the parameters of " + symbol + " must be distinct variables, not " + parameters);
      }
      Sort<?> result =
          grammar
              .<Sort<?>>map(Grammar::sort)
              .orElse(
                  symbol.sort().kind() == SortKind.FUNCTION
                      ? symbol.sort().elementSort()
                      : symbol.sort());
      Sort<?> described =
          parameters.isEmpty()
              ? result
              : Sort.function(Lists.transform(parameters, Formula::sort), result);
      if (!described.equals(symbol.sort())) {
        throw new SortMismatchException(
            symbol
                + " has sort "
                + symbol.sort()
                + ", but its parameters and grammar give "
                + described);
      }
    }
  }
}
