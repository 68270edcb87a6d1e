package org.concordsmt.core.formula.simplify;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.concordsmt.api.AlgebraicValue;
import org.concordsmt.api.Op;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.SymbolicValue;
import org.concordsmt.core.formula.eval.Evaluator;
import org.concordsmt.core.formula.eval.Interpretation;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.TermMap;
import org.concordsmt.core.formula.term.TermSet;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.value.Parts;
import org.concordsmt.core.formula.value.ValueTerms;

/**
 * Folds constants and applies {@link #RULES} until nothing changes. It never folds an unspecified
 * result, and leaves definitions and the hints of quantifiers as they are.
 */
public final class Simplifier {
  /** All rules, in the order in which they are tried. */
  public static final ImmutableList<Rule> RULES =
      ImmutableList.copyOf(
          Iterables.concat(
              BooleanRules.ALL,
              ArithmeticRules.ALL,
              BoundRules.ALL,
              BitvectorRules.ALL,
              ArrayRules.ALL,
              DatatypeRules.ALL));

  private static final ImmutableListMultimap<Op, Rule> RULES_BY_ROOT =
      RULES.stream()
          .flatMap(rule -> rule.operators().stream().map(op -> Map.entry(op, rule)))
          .collect(
              ImmutableListMultimap.toImmutableListMultimap(
                  Map.Entry::getKey, Map.Entry::getValue));

  /** The operators that values are written with. Folding them would only rebuild the value. */
  private static final ImmutableSet<Op> VALUE_FORMS =
      Sets.immutableEnumSet(
          Op.CONSTRUCTOR,
          Op.CONST_ARRAY,
          Op.STORE,
          Op.AS_ARRAY,
          Op.SEQ_EMPTY,
          Op.SEQ_UNIT,
          Op.SEQ_CONCAT,
          Op.SET_EMPTY,
          Op.SET_SINGLETON,
          Op.SET_INSERT,
          Op.SET_UNION,
          Op.BAG_EMPTY,
          Op.BAG_MAKE,
          Op.BAG_UNION_DISJOINT);

  private final Evaluator evaluator = new Evaluator(Interpretation.NONE);
  private final TermMap<Term> simplified = new TermMap<>();

  /** For a term that is in progress, what it was rewritten to. */
  private final TermMap<Term> successors = new TermMap<>();

  /** The simplified terms that have a free symbol. */
  private final TermSet symbolic = new TermSet();

  private Simplifier() {}

  /** Returns a term with the same value in every model, which simplifies to itself. */
  public static Term simplify(Term term) {
    Simplifier simplifier = new Simplifier();
    Deque<Term> pending = new ArrayDeque<>(List.of(term));
    while (!pending.isEmpty()) {
      simplifier.advance(pending);
    }
    return simplifier.simplified.require(term);
  }

  private void advance(Deque<Term> pending) {
    Term term = pending.getFirst();
    Term successor = successors.get(term);
    if (simplified.containsKey(term)) {
      pending.pop();
    } else if (successor != null) {
      simplified.put(term, simplified.require(successor));
    } else if (term.arity() == 0
        || term.op().isHint()
        || term.op() == Op.DEFINED_FUNCTION
        || term.op() == Op.RECURSIVE_FUNCTION) {
      keep(term, term.op() == Op.VARIABLE);
    } else {
      int before = pending.size();
      for (int i = term.arity() - 1; i >= 0; i--) {
        if (!simplified.containsKey(term.child(i))) {
          pending.push(term.child(i));
        }
      }
      if (pending.size() == before) {
        rewriteRoot(term, pending);
      }
    }
  }

  private void rewriteRoot(Term term, Deque<Term> pending) {
    Term next = Terms.withChildren(term, Lists.transform(term.operands(), simplified::require));
    if (next == term) {
      boolean hasSymbol = Iterables.any(term.operands(), symbolic::contains);
      next = (hasSymbol ? Optional.<Term>empty() : fold(term)).orElseGet(() -> applyRule(term));
      if (next == term) {
        keep(term, hasSymbol);
        return;
      }
    }
    successors.put(term, next);
    pending.push(next);
  }

  private void keep(Term term, boolean hasSymbol) {
    simplified.put(term, term);
    if (hasSymbol) {
      symbolic.add(term);
    }
  }

  private Optional<Term> fold(Term term) {
    SortKind kind = term.sort().kind();
    if (VALUE_FORMS.contains(term.op()) || kind == SortKind.FUNCTION || kind == SortKind.REGEX) {
      return Optional.empty();
    }
    // Few solvers read an irrational literal, and a symbolic value is no simpler than its source.
    return evaluator
        .evaluate(term)
        .filter(
            value ->
                Parts.closure(List.of(value)).stream()
                    .noneMatch(
                        part -> part instanceof AlgebraicValue || part instanceof SymbolicValue))
        .map(ValueTerms::toTerm);
  }

  private static Term applyRule(Term term) {
    for (Rule rule : RULES_BY_ROOT.get(term.op())) {
      Term result = rule.rewrite().apply(term);
      if (result != null) {
        return result;
      }
    }
    return term;
  }
}
