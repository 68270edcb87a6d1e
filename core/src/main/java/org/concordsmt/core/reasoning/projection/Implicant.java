package org.concordsmt.core.reasoning.projection;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.concordsmt.api.Op;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.TermSet;
import org.concordsmt.core.formula.term.Terms;

/** Picks literals that are true in a model and together imply some formulas. */
public final class Implicant {
  private final Valuation model;
  private final Deque<Term> pending = new ArrayDeque<>();
  private final TermSet explained = new TermSet();
  private final List<Term> literals = new ArrayList<>();

  private Implicant(Valuation model) {
    this.model = model;
  }

  /**
   * Returns the literals for formulas that hold in the model.
   *
   * @throws UnsupportedFeatureException if the evaluator cannot decide a part that matters
   */
  public static List<Term> of(List<Term> formulas, Valuation model) {
    Implicant implicant = new Implicant(model);
    if (!formulas.stream().allMatch(model::holds)) {
      throw new UnsupportedFeatureException("the solver's model does not satisfy the formulas");
    }
    implicant.pending.addAll(formulas);
    while (!implicant.pending.isEmpty()) {
      implicant.explain(implicant.pending.poll());
    }
    return implicant.literals;
  }

  /** Tells whether a Boolean term only combines other Boolean terms. */
  public static boolean isConnective(Term term) {
    return switch (term.op()) {
      case NOT, AND, OR, XOR, IMPLIES -> true;
      case ITE, EQUAL, DISTINCT -> term.child(1).sort().kind() == SortKind.BOOLEAN;
      default -> false;
    };
  }

  /** Returns the atom or its negation, whichever holds in the model. */
  public static Term literal(Term atom, Valuation model) {
    return model.holds(atom) ? atom : Terms.not(atom);
  }

  private void explain(Term term) {
    if (!explained.add(term) || term.op() == Op.LITERAL) {
      return;
    }
    if (!isConnective(term)) {
      literals.add(literal(term, model));
      return;
    }
    List<Term> operands = term.operands();
    switch (term.op()) {
      case AND -> decidingOrAll(operands, i -> !model.holds(operands.get(i)));
      case OR -> decidingOrAll(operands, i -> model.holds(operands.get(i)));
      case IMPLIES ->
          decidingOrAll(operands, i -> model.holds(operands.get(i)) == (i == operands.size() - 1));
      case ITE ->
          pending.addAll(List.of(term.child(0), term.child(model.holds(term.child(0)) ? 1 : 2)));
      default -> pending.addAll(operands);
    }
  }

  private void decidingOrAll(List<Term> operands, IntPredicate decides) {
    OptionalInt deciding = IntStream.range(0, operands.size()).filter(decides).findFirst();
    pending.addAll(deciding.isPresent() ? List.of(operands.get(deciding.getAsInt())) : operands);
  }
}
