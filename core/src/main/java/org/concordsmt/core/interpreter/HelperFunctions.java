package org.concordsmt.core.interpreter;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.concordsmt.api.Formula;
import org.concordsmt.api.Op;
import org.concordsmt.api.SortKind;
import org.concordsmt.core.formula.term.Binders;
import org.concordsmt.core.formula.term.Fold;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;

/**
 * Takes the repeated parts out of a model's functions and gives them definitions of their own, as
 * Z3 does. So a model needs no {@code let}, which some clients cannot read, and still stays small.
 */
final class HelperFunctions extends Fold<Term> {
  private final Multiset<Term> uses = HashMultiset.create();
  private final Set<String> taken;
  private final Map<Term, Term> definitions = new LinkedHashMap<>();

  /** Prepares for the values of some symbols. */
  HelperFunctions(List<Formula> symbols, List<Term> values) {
    this.taken =
        symbols.stream()
            .flatMap(symbol -> symbol.name().stream())
            .collect(Collectors.toCollection(HashSet::new));
    Walks.postOrder(values).forEach(node -> uses.addAll(node.operands()));
  }

  /** Returns the lambda of each helper so far, after those that it uses. */
  Map<Term, Term> definitions() {
    return definitions;
  }

  @Override
  protected Term combine(Term node, List<Term> children) {
    Term rebuilt = Terms.withChildren(node, children);
    if (node.op() == Op.AS_ARRAY
        && node.child(0).op() == Op.LAMBDA
        && Binders.looseVariables(node).isEmpty()) {
      return Terms.withChildren(node, List.of(define(children.get(0))));
    }
    boolean worthIt =
        uses.count(node) > 1
            && !node.op().isHint()
            && node.sort().kind() != SortKind.FUNCTION
            && children.stream().anyMatch(child -> child.arity() > 0);
    List<Term> parameters = worthIt ? List.copyOf(Binders.looseVariables(rebuilt)) : List.of();
    return parameters.isEmpty()
        ? rebuilt
        : Terms.call(define(Binders.bind(Op.LAMBDA, parameters, rebuilt, List.of())), parameters);
  }

  private Term define(Term lambda) {
    int number = definitions.size();
    while (!taken.add("k!" + number)) {
      number++;
    }
    Term helper = Terms.variable(lambda.sort(), "k!" + number);
    definitions.put(helper, lambda);
    return helper;
  }
}
