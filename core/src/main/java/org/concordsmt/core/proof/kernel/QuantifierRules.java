package org.concordsmt.core.proof.kernel;

import com.google.common.base.Preconditions;
import com.google.common.collect.Sets;
import com.google.common.graph.Traverser;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.concordsmt.api.Op;
import org.concordsmt.core.formula.term.Substitution;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Walks;
import org.jspecify.annotations.Nullable;

/** Instances of quantifiers, and the symbols that stand for their witnesses. */
public final class QuantifierRules {
  private final List<Term> formulas;
  private @Nullable Set<Term> taken;
  private final Map<Term, Witnesses> witnessed = new HashMap<>();

  private record Witnesses(Term quantifier, List<Term> symbols) {}

  /** Takes the formulas that are to be refuted, of whose symbols none can be a witness. */
  QuantifierRules(List<Term> formulas) {
    this.formulas = formulas;
  }

  /** Tells whether a term is a quantifier. */
  public static boolean isQuantifier(Term term) {
    return term.op() == Op.FORALL || term.op() == Op.EXISTS;
  }

  static boolean isPlainBinder(Term term) {
    return isQuantifier(term) || term.op() == Op.LAMBDA;
  }

  static Term body(Term quantifier, List<Term> values) {
    Preconditions.checkArgument(
        isQuantifier(quantifier) && quantifier.boundVariables().size() == values.size(),
        "a quantifier needs one term for each variable");
    return Substitution.of(quantifier.boundVariables(), values).apply(quantifier.body());
  }

  /**
   * Returns that a universal formula gives an instance, or that an instance gives an existential
   * one.
   */
  public static Lemma instance(Term quantifier, List<Term> values) {
    Term body = body(quantifier, values);
    return quantifier.op() == Op.FORALL
        ? Lemma.implication(quantifier, body)
        : Lemma.implication(body, quantifier);
  }

  /** Returns an applied lambda as its body, or null for another term. */
  static @Nullable Term definition(Term term) {
    return term.op() == Op.APPLY && term.child(0).op() == Op.LAMBDA
        ? Substitution.reduce(term.child(0), term.operands().subList(1, term.arity()))
        : null;
  }

  /**
   * Lets some symbols stand for a counterexample of a universal formula or an example of an
   * existential one, if there is one. Returns the body on them, which then has the quantifier's
   * truth value.
   *
   * @throws IllegalArgumentException if a symbol has another meaning, or would be defined in terms
   *     of itself
   */
  Term witness(Term quantifier, List<Term> symbols) {
    Term body = body(quantifier, symbols);
    Witnesses definition = new Witnesses(quantifier, List.copyOf(symbols));
    if (definition.equals(witnessed.get(symbols.get(0)))) {
      return body;
    }
    taken = taken == null ? new HashSet<>(Walks.freeSymbols(formulas)) : taken;
    Set<Term> used =
        Sets.newHashSet(
            Traverser.<Term>forGraph(
                    symbol -> {
                      Witnesses earlier = witnessed.get(symbol);
                      return earlier == null
                          ? List.of()
                          : Walks.freeSymbols(List.of(earlier.quantifier()));
                    })
                .breadthFirst(Walks.freeSymbols(List.of(quantifier))));
    for (Term symbol : symbols) {
      Preconditions.checkArgument(
          symbol.op() == Op.VARIABLE
              && !symbol.symbolName().equals(ArrayRules.DIFFERENCE)
              && !used.contains(symbol)
              && taken.add(symbol),
          "%s is not fresh",
          symbol);
    }
    symbols.forEach(symbol -> witnessed.put(symbol, definition));
    return body;
  }
}
