package org.concordsmt.core.proof.kernel;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.concordsmt.api.Op;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.TermSet;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;
import org.jspecify.annotations.Nullable;

/**
 * The attempt to refute some formulas. Its clauses are satisfiable if the formulas are, whatever a
 * search does with it. A bound variable without its binder counts as a constant.
 */
public final class Refutation {
  private final List<Term> formulas;
  private final Clauses clauses;
  private final Encoder encoder;
  private final QuantifierRules quantifiers;
  private final Set<Term> asserted = new HashSet<>(List.of(Terms.TRUE));

  /**
   * Encodes formulas.
   *
   * @param opaque tells which terms are not to be looked into
   * @param integerWidth the bits for an integer of which only the order counts, or zero for
   *     arithmetic
   * @throws LimitExceededException here and later, if the budget or that width does not suffice
   */
  public Refutation(List<Term> formulas, Predicate<Term> opaque, int integerWidth, Budget budget) {
    this.formulas = List.copyOf(formulas);
    this.clauses = new Clauses(budget);
    this.encoder = new Encoder(clauses, opaque, integerWidth, budget.checkpoint());
    this.quantifiers = new QuantifierRules(this.formulas);
    List<Term> conjuncts =
        this.formulas.stream()
            .flatMap(
                formula ->
                    opaque.test(formula)
                        ? Stream.of(formula)
                        : Walks.operandsOf(Op.AND, formula).stream())
            .toList();
    solveEquations(
        conjuncts.stream()
            .filter(conjunct -> EqualityRules.isEquation(conjunct) && !opaque.test(conjunct))
            .toList());
    encoder.facts.addAll(this.formulas);
    assertFacts();
  }

  /**
   * Lets a symbol share the bits of what it equals. No definition uses its own symbol or a later
   * one, so there is no cycle.
   */
  private void solveEquations(List<Term> equations) {
    TermSet used = new TermSet();
    Set<Term> symbols = new HashSet<>();
    for (Term equation : equations) {
      for (int side = 0; side < 2; side++) {
        Term symbol = equation.child(side);
        if (symbol.op() == Op.VARIABLE && !symbols.contains(symbol)) {
          Walks.preOrder(
              List.of(equation.child(1 - side)),
              used,
              part -> part.op() != Op.VARIABLE || symbols.add(part));
          if (symbols.add(symbol)) {
            encoder.definitions.put(symbol, equation.child(1 - side));
          }
        }
      }
    }
  }

  private void assertFacts() {
    while (!encoder.facts.isEmpty()) {
      Term fact = encoder.facts.remove();
      if (asserted.add(fact)) {
        clauses.add(encoder.literal(fact));
      }
    }
  }

  /** Adds a lemma, and tells whether it is new. */
  public boolean add(Lemma lemma) {
    boolean isNew = !asserted.contains(lemma.formula);
    encoder.facts.add(lemma.formula);
    assertFacts();
    return isNew;
  }

  /**
   * Adds that a quantifier is as true as its body on some new symbols.
   *
   * @throws IllegalArgumentException if the symbols are not new
   */
  public void addWitnesses(Term quantifier, List<Term> symbols) {
    add(new Lemma(Terms.equal(quantifier, quantifiers.witness(quantifier, symbols))));
  }

  /** Tells whether this has shown that some formulas have no model. */
  public boolean refutes(Collection<Term> claimed) {
    return clauses.areRefuted() && new HashSet<>(claimed).containsAll(formulas);
  }

  /** Returns the clauses, for a SAT solver. */
  public Clauses clauses() {
    return clauses;
  }

  /** Returns the atoms of arithmetic. */
  public Bounds bounds() {
    return encoder.bounds;
  }

  /** Encodes a further term without asserting it, and returns its literals. */
  public int[] encode(Term term) {
    int[] bits = encoder.encode(term).clone();
    assertFacts();
    return bits;
  }

  /** Returns the literals of a term, lowest bit first, or null if it is not encoded. */
  public int @Nullable [] bits(Term term) {
    int[] bits = encoder.bits.get(term);
    return bits == null ? null : bits.clone();
  }

  /** Returns the terms whose values the clauses leave open, oldest first. */
  public List<Term> leaves() {
    return List.copyOf(encoder.leaves);
  }

  /** Returns the equations of arrays, about which the clauses say only what lemmas have added. */
  public List<Term> arrayEquations() {
    return List.copyOf(encoder.arrayEquations.values());
  }

  /** Returns the array that is encoded in place of one. */
  public Term resolve(Term array) {
    return encoder.resolve(array);
  }
}
