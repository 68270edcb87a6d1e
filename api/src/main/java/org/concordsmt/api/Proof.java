package org.concordsmt.api;

import com.google.common.collect.ImmutableList;
import java.util.List;

/**
 * A solver's proof as a graph of steps. It holds nothing of the solver. It is not checked; a {@link
 * Certifier} does that.
 *
 * <p>Its formulas are the assertions as the solver got them, and what the solver made of them. A
 * symbol or operator of the solver's own appears as a free symbol whose name starts with {@code @}.
 *
 * @param steps each step once, after all its premises; the last one is the root
 */
public record Proof(List<Step> steps) {
  /**
   * Copies the list, and checks that it is not empty and that premises come first.
   *
   * @throws InvalidArgumentException if there is no step, or a premise is no earlier step
   */
  public Proof {
    steps = ImmutableList.copyOf(steps);
    if (steps.isEmpty()) {
      throw new InvalidArgumentException("a proof needs at least one step");
    }
    for (int position = 0; position < steps.size(); position++) {
      for (int premise : steps.get(position).premises()) {
        if (premise < 0 || premise >= position) {
          throw new InvalidArgumentException(
              "step " + position + " rests on step " + premise + ", which is no earlier one");
        }
      }
    }
  }

  /** Returns the step whose conclusion this proof is of. */
  public Step root() {
    return steps.get(steps.size() - 1);
  }

  /**
   * Returns the steps that a step of this proof rests on.
   *
   * @throws IndexOutOfBoundsException if a premise is no position in this proof
   */
  public List<Step> premisesOf(Step step) {
    return step.premises().stream().map(steps::get).toList();
  }

  /**
   * One use of a rule.
   *
   * @param rule the solver's name for it, in lower case
   * @param premises positions in {@link Proof#steps()}
   * @param arguments the rule's parameters; one that is no term is a string literal of its text
   */
  public record Step(
      String rule, BooleanFormula conclusion, List<Integer> premises, List<Formula> arguments) {
    /** Copies the lists. */
    public Step {
      premises = ImmutableList.copyOf(premises);
      arguments = ImmutableList.copyOf(arguments);
    }
  }

  /** A part of a proof. Only cvc5 has others than {@link #FULL}. */
  public enum Component {
    /** The one proof of false from the assertions. */
    FULL,
    /** A proof for each preprocessed assertion, from the assertions. */
    RAW_PREPROCESS,
    /** As {@link #RAW_PREPROCESS}, for the clauses that the refutation uses. */
    PREPROCESS,
    /** The one proof of false from clauses of the assertions and from theory lemmas. */
    SAT,
    /** A proof for each theory lemma that the refutation uses. */
    THEORY_LEMMAS
  }

  /** A language for proofs. Only cvc5 has others than {@link #DEFAULT}. */
  public enum Format {
    /** What the solver itself replies to {@code get-proof}. */
    DEFAULT,
    CPC,
    ALETHE,
    LFSC,
    DOT
  }
}
