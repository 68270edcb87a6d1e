package org.concordsmt.core.proof.search;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.concordsmt.api.Op;
import org.concordsmt.core.formula.term.Substitution;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.proof.kernel.QuantifierRules;
import org.concordsmt.core.proof.kernel.Refutation;

/**
 * Just enough instantiation for the steps in which a solver rewrites a quantifier. Such a step
 * keeps the variables, renames them in order, or replaces one by what it equals. So a false
 * quantifier gets witnesses, and a true one is tried on those.
 */
final class QuantifierLemmas {
  private static final int MOST_LEMMAS = 400;

  private final Refutation refutation;
  private final Map<Term, List<Term>> witnesses = new LinkedHashMap<>();
  private int lemmas;

  QuantifierLemmas(Refutation refutation) {
    this.refutation = refutation;
  }

  /** Adds witnesses, or else instances, and tells whether anything is new. */
  boolean add(Solution solution) {
    Map<Boolean, List<Term>> byUniversal =
        refutation.leaves().stream()
            .filter(QuantifierRules::isQuantifier)
            .collect(
                Collectors.partitioningBy(
                    leaf -> (leaf.op() == Op.FORALL) == solution.holds(leaf)));
    List<Term> existential = byUniversal.getOrDefault(false, List.of());
    int before = lemmas;
    Map<Term, Term> latest = new HashMap<>();
    for (Term quantifier : existential) {
      if (!witnesses.containsKey(quantifier) && lemmas < MOST_LEMMAS) {
        List<Term> variables = quantifier.boundVariables();
        List<Term> symbols =
            IntStream.range(0, variables.size())
                .mapToObj(
                    i ->
                        Terms.variable(
                            variables.get(i).sort(), "@witness " + witnesses.size() + " " + i))
                .toList();
        witnesses.put(quantifier, symbols);
        refutation.addWitnesses(quantifier, symbols);
        lemmas++;
      }
      latest.putAll(witnessesByVariable(quantifier));
    }
    for (Term quantifier :
        lemmas > before ? List.<Term>of() : byUniversal.getOrDefault(true, List.of())) {
      for (List<Term> values : candidates(quantifier, existential, latest)) {
        if (lemmas < MOST_LEMMAS && refutation.add(QuantifierRules.instance(quantifier, values))) {
          lemmas++;
        }
      }
    }
    return lemmas > before;
  }

  private Map<Term, Term> witnessesByVariable(Term quantifier) {
    Map<Term, Term> byVariable = new HashMap<>();
    Streams.forEachPair(
        quantifier.boundVariables().stream(),
        witnesses.getOrDefault(quantifier, List.of()).stream(),
        byVariable::put);
    return byVariable;
  }

  private Set<List<Term>> candidates(
      Term quantifier, List<Term> existential, Map<Term, Term> latest) {
    List<Term> variables = quantifier.boundVariables();
    Set<List<Term>> candidates = new LinkedHashSet<>();
    candidates.add(completed(quantifier, latest));
    for (Term other : existential) {
      Map<Term, Term> own = witnessesByVariable(other);
      List<Term> symbols = witnesses.getOrDefault(other, List.of());
      if (!Collections.disjoint(own.keySet(), variables)) {
        candidates.add(
            variables.stream()
                .map(
                    variable -> own.getOrDefault(variable, latest.getOrDefault(variable, variable)))
                .toList());
      }
      if (!own.keySet().equals(new HashSet<>(variables))
          && Lists.transform(symbols, Term::sort).equals(Lists.transform(variables, Term::sort))) {
        candidates.add(symbols);
      }
    }
    return candidates;
  }

  /** Gives each variable without a witness the first term that it is equated with. */
  private static List<Term> completed(Term quantifier, Map<Term, Term> known) {
    Substitution substitution =
        new Substitution(Maps.filterKeys(known, quantifier.boundVariables()::contains));
    List<Term> values = new ArrayList<>();
    for (Term variable : quantifier.boundVariables()) {
      Optional<Term> equated =
          Walks.find(
                  List.of(quantifier.body()),
                  part -> part.op() == Op.EQUAL && part.operands().contains(variable))
              .map(equation -> equation.child(equation.child(0) == variable ? 1 : 0));
      values.add(
          substitution.apply(known.containsKey(variable) ? variable : equated.orElse(variable)));
    }
    return values;
  }
}
