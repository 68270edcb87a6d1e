package org.concordsmt.core.reasoning.propagation;

import com.google.common.collect.BiMap;
import com.google.common.collect.HashBiMap;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.concordsmt.api.Op;
import org.concordsmt.api.SortKind;
import org.concordsmt.core.formula.rewrite.FreshNames;
import org.concordsmt.core.formula.term.Substitution;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.reasoning.service.ScratchProver;

/** What one check knows of a propagator's theory: the watched terms, and the lemmas so far. */
final class UserTheory {
  private static final Set<Op> CONNECTIVES =
      Sets.immutableEnumSet(
          Op.NOT, Op.AND, Op.OR, Op.XOR, Op.IMPLIES, Op.EQUAL, Op.DISTINCT, Op.ITE, Op.LITERAL);

  private final FreshNames names;

  /** For each watched term, the variable that stands for it, whose value a solver always knows. */
  private final BiMap<Term, Term> variables = HashBiMap.create();

  private final Set<Term> lemmas = new LinkedHashSet<>();
  private final List<Term> news = new ArrayList<>();
  private int variablesSent;
  private boolean hasStandIns;

  UserTheory(FreshNames names) {
    this.names = names;
  }

  /** Watches a term, and tells whether it is new. */
  boolean watch(Term term) {
    if (variables.containsKey(term)) {
      return false;
    }
    Term variable = term.op() == Op.VARIABLE ? term : names.next(term.sort(), "watched term");
    variables.put(term, variable);
    if (variable != term) {
      hasStandIns = true;
      news.add(Terms.equal(variable, term));
    }
    return true;
  }

  /** Keeps a lemma, and tells whether it is new. */
  boolean learn(Term lemma) {
    return lemmas.add(lemma) && news.add(lemma);
  }

  /**
   * Asserts what the prover still lacks, and tells whether anything has changed since last time.
   */
  boolean sendNewsTo(ScratchProver prover) {
    boolean changed = !news.isEmpty() || variables.size() > variablesSent;
    news.forEach(prover::add);
    news.clear();
    variablesSent = variables.size();
    return changed;
  }

  List<Term> variables() {
    return List.copyOf(variables.values());
  }

  int size() {
    return variables.size();
  }

  Term variableOf(Term watched) {
    return Objects.requireNonNull(variables.get(watched));
  }

  Term watchedAs(Term variable) {
    return Objects.requireNonNull(variables.inverse().get(variable));
  }

  boolean hasStandIns() {
    return hasStandIns;
  }

  List<Term> lemmas() {
    return List.copyOf(lemmas);
  }

  /**
   * Returns a formula over the variables alone, which needs no lowering, or empty if it has more.
   */
  Optional<Term> overVariables(Term formula) {
    List<Term> replaced = new ArrayList<>();
    List<Term> others = new ArrayList<>();
    Walks.preOrder(
        List.of(formula),
        term -> {
          (variables.containsKey(term) ? replaced : others).add(term);
          return !variables.containsKey(term);
        });
    return others.stream().allMatch(UserTheory::isConnective)
        ? Optional.of(
            hasStandIns
                ? Substitution.of(replaced, Lists.transform(replaced, this::variableOf))
                    .apply(formula)
                : formula)
        : Optional.empty();
  }

  private static boolean isConnective(Term term) {
    SortKind kind = term.sort().kind();
    return CONNECTIVES.contains(term.op())
        && (kind == SortKind.BOOLEAN || kind == SortKind.BITVECTOR);
  }
}
