package org.concordsmt.api;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A machine that moves in steps, as an immutable value. A run starts in a state that satisfies
 * {@link #initial()}, each pair of successive states satisfies {@link #transition()}, and every
 * step satisfies {@link #constraint()}. Inputs take any value at each step. Declared functions are
 * the same at all steps.
 *
 * <p>{@link ScriptManager#readTransitionSystem} reads one from a file, and a {@link ModelChecker}
 * checks its properties.
 */
public final class TransitionSystem {
  private static final FormulaManager FORMULAS = FormulaManager.create();
  private static final BooleanFormulaManager BOOLEANS = FORMULAS.getBooleanFormulaManager();

  /** A part of the state, as one variable for its present value and one for that after a step. */
  public record StateVariable(Formula current, Formula next) {}

  /** A condition on the state and the inputs that should hold at every step of every run. */
  public record Property(String name, BooleanFormula invariant) {}

  private final List<StateVariable> state;
  private final List<Formula> inputs;
  private final BooleanFormula initial;
  private final BooleanFormula transition;
  private final BooleanFormula constraint;
  private final List<Property> properties;
  private final Set<String> presentNames = new HashSet<>();

  /** The name of each state variable, by that of its next value. */
  private final Map<String, String> namesBefore = new HashMap<>();

  private TransitionSystem(Builder parts) {
    state = List.copyOf(parts.state);
    initial = BOOLEANS.and(parts.initial);
    transition = BOOLEANS.and(parts.transition);
    constraint = BOOLEANS.and(parts.constraints);
    properties = List.copyOf(parts.properties);
    for (StateVariable variable : state) {
      presentNames.add(nameOf(variable.current()));
      namesBefore.put(nameOf(variable.next()), nameOf(variable.current()));
    }
    BooleanFormula ofOneStep =
        BOOLEANS.and(
            initial, constraint, BOOLEANS.and(Lists.transform(properties, Property::invariant)));
    for (String name : FORMULAS.extractVariables(ofOneStep).keySet()) {
      if (namesBefore.containsKey(name)) {
        throw new InvalidArgumentException(
            "only the transition may mention the next value " + name);
      }
    }
    List<Formula> free = new ArrayList<>(parts.inputs);
    FORMULAS
        .extractVariables(ofOneStep.and(transition))
        .forEach(
            (name, variable) -> {
              Formula declared = parts.variables.get(name);
              if (declared == null) {
                free.add(variable);
              } else if (!declared.equals(variable)) {
                throw new SortMismatchException(
                    name
                        + " is used with sort "
                        + variable.sort()
                        + ", but has sort "
                        + declared.sort());
              }
            });
    inputs = List.copyOf(free);
    inputs.forEach(input -> presentNames.add(nameOf(input)));
  }

  private static String nameOf(Formula variable) {
    return variable.name().orElseThrow();
  }

  /** Returns a builder of a system that has nothing yet. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the state variables, in the order in which they were added. */
  public List<StateVariable> state() {
    return state;
  }

  /**
   * Returns the inputs that were added, and then every other variable that is no part of the state.
   */
  public List<Formula> inputs() {
    return inputs;
  }

  /** Returns what holds at the first step. */
  public BooleanFormula initial() {
    return initial;
  }

  /** Returns the relation between the state and inputs of one step and the next state. */
  public BooleanFormula transition() {
    return transition;
  }

  /** Returns what is assumed of every step. A run ends where no step can satisfy it. */
  public BooleanFormula constraint() {
    return constraint;
  }

  /** Returns the properties, in the order in which they were added. */
  public List<Property> properties() {
    return properties;
  }

  /**
   * Returns the copy of a formula for one step. At step 3, a state variable or input {@code x}
   * becomes {@code x@3}, and the next value of {@code x} becomes {@code x@4}. Other symbols stay as
   * they are.
   *
   * @throws InvalidArgumentException if the step is negative
   */
  public <T extends Formula> T at(int step, T formula) {
    requireStep(step);
    return FORMULAS.renameVariables(
        formula,
        name -> {
          String before = namesBefore.get(name);
          return before != null
              ? before + "@" + (step + 1L)
              : presentNames.contains(name) ? name + "@" + step : name;
        });
  }

  private static void requireStep(int step) {
    if (step < 0) {
      throw new InvalidArgumentException("a step cannot be negative, but is " + step);
    }
  }

  /**
   * Returns the formula of the runs that take exactly so many transitions, over the copies for the
   * steps from 0 to {@code depth}.
   *
   * @throws InvalidArgumentException if the depth is negative
   */
  public BooleanFormula unroll(int depth) {
    requireStep(depth);
    List<BooleanFormula> parts = new ArrayList<>(List.of(at(0, initial)));
    BooleanFormula move = constraint.and(transition);
    for (int step = 0; step < depth; step++) {
      parts.add(at(step, move));
    }
    parts.add(at(depth, constraint));
    return BOOLEANS.and(parts);
  }

  /**
   * Returns three clauses that are satisfiable exactly if a property holds. Their one predicate
   * takes the state variables, and then any inputs that the initial condition mentions.
   */
  public HornProblem toHornProblem(Property property) {
    NameScope names = FORMULAS.newNameScope(initial, transition, constraint, property.invariant());
    List<Formula> now = new ArrayList<>(Lists.transform(state, StateVariable::current));
    List<Formula> then = new ArrayList<>(Lists.transform(state, StateVariable::next));
    Iterables.concat(now, then).forEach(names::reserve);
    Set<String> atTheStart = FORMULAS.extractVariables(initial).keySet();
    for (Formula input : inputs) {
      if (atTheStart.contains(nameOf(input))) {
        now.add(input);
        then.add(names.fresh(input.sort(), nameOf(input)));
      }
    }
    Sort<?> sort =
        now.isEmpty()
            ? Sort.BOOLEAN
            : Sort.function(Lists.transform(now, Formula::sort), Sort.BOOLEAN);
    Formula predicate = names.fresh(sort, "reachable");
    BooleanFormula reached = call(predicate, now).and(constraint);
    return HornProblem.EMPTY
        .withPredicate(predicate)
        .withClause(initial, call(predicate, now))
        .withClause(reached.and(transition), call(predicate, then))
        .withClause(reached, property.invariant());
  }

  private static BooleanFormula call(Formula predicate, List<Formula> arguments) {
    return Sort.BOOLEAN.cast(
        predicate instanceof FunctionFormula<?> function
            ? FORMULAS.getUFManager().callUF(function, arguments)
            : predicate);
  }

  private List<Object> parts() {
    return List.of(state, inputs, initial, transition, constraint, properties);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TransitionSystem system && parts().equals(system.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  @Override
  public String toString() {
    return "transition system with "
        + state.size()
        + " state variables, "
        + inputs.size()
        + " inputs and "
        + properties.size()
        + " properties";
  }

  /** Collects the parts of a system. Formulas of one kind are conjoined. */
  public static final class Builder {
    private final Map<String, Formula> variables = new HashMap<>();
    private final List<StateVariable> state = new ArrayList<>();
    private final List<Formula> inputs = new ArrayList<>();
    private final List<BooleanFormula> initial = new ArrayList<>();
    private final List<BooleanFormula> transition = new ArrayList<>();
    private final List<BooleanFormula> constraints = new ArrayList<>();
    private final List<Property> properties = new ArrayList<>();

    private Builder() {}

    /**
     * Adds a state variable, with the variable for its next value. What the transition does not say
     * about that value is open.
     *
     * @throws InvalidArgumentException unless they are two different variables, no functions, and
     *     have names that are not taken
     * @throws SortMismatchException if their sorts differ
     */
    public <T extends Formula> Builder addState(T current, T next) {
      requireNew(current);
      requireNew(next);
      if (!current.sort().equals(next.sort())) {
        throw new SortMismatchException(
            current
                + " has sort "
                + current.sort()
                + ", but its next value has sort "
                + next.sort());
      }
      if (current.equals(next)) {
        throw new InvalidArgumentException(current + " needs another variable for its next value");
      }
      variables.put(nameOf(current), current);
      variables.put(nameOf(next), next);
      state.add(new StateVariable(current, next));
      return this;
    }

    /**
     * Adds an input. That only fixes its position, since every variable that is no part of the
     * state is one.
     *
     * @throws InvalidArgumentException unless it is a variable, no function, and has a name that is
     *     not taken
     */
    public Builder addInput(Formula input) {
      requireNew(input);
      variables.put(nameOf(input), input);
      inputs.add(input);
      return this;
    }

    private void requireNew(Formula variable) {
      if (variable.op() != Op.VARIABLE || variable.sort().kind() == SortKind.FUNCTION) {
        throw new InvalidArgumentException(
            "a state or an input must be a variable and no function, unlike " + variable);
      }
      if (variables.containsKey(nameOf(variable))) {
        throw new InvalidArgumentException("the system already has a variable " + variable);
      }
    }

    /** Adds a condition on the first step. */
    public Builder addInitial(BooleanFormula condition) {
      initial.add(Objects.requireNonNull(condition));
      return this;
    }

    /** Adds a condition on each step and the state after it. */
    public Builder addTransition(BooleanFormula relation) {
      transition.add(Objects.requireNonNull(relation));
      return this;
    }

    /** Adds an assumption about every step. */
    public Builder addConstraint(BooleanFormula assumption) {
      constraints.add(Objects.requireNonNull(assumption));
      return this;
    }

    /** Adds a condition that should hold at every step. */
    public Builder addProperty(String name, BooleanFormula invariant) {
      properties.add(new Property(Objects.requireNonNull(name), Objects.requireNonNull(invariant)));
      return this;
    }

    /**
     * Returns the system. The builder can go on.
     *
     * @throws InvalidArgumentException if anything but the transition mentions a next value, or two
     *     variables in the formulas have one name
     * @throws SortMismatchException if a formula uses a variable's name with another sort
     */
    public TransitionSystem build() {
      return new TransitionSystem(this);
    }
  }
}
