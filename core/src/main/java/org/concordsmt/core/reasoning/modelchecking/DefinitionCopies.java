package org.concordsmt.core.reasoning.modelchecking;

import com.google.common.collect.Lists;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.concordsmt.api.Op;
import org.concordsmt.core.formula.term.Fold;
import org.concordsmt.core.formula.term.Substitution;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;

/** Names apart the copies that unrolling makes of a definition whose body mentions the state. */
final class DefinitionCopies extends Fold<Term> {
  /** For each name, the number of each body that it has had. */
  private final Map<String, Map<List<Term>, Integer>> copies = new HashMap<>();

  @Override
  protected Term combine(Term original, List<Term> children) {
    Term node = Terms.withChildren(original, children);
    if (node.op() == Op.DEFINED_FUNCTION) {
      return Terms.definedFunction(
          node.symbolName() + suffix(node.symbolName(), node), node.child(0));
    } else if (node.op() != Op.RECURSIVE_FUNCTION) {
      return node;
    }
    List<Term> names = node.boundVariables();
    String suffix = suffix(names.get(0).symbolName(), node);
    Substitution renaming =
        Substitution.of(
            names,
            Lists.transform(
                names, name -> Terms.boundVariable(name.sort(), name.symbolName() + suffix)));
    return Terms.withChildren(node, node.operands().stream().map(renaming::apply).toList());
  }

  private String suffix(String name, Term definition) {
    Map<List<Term>, Integer> bodies = copies.computeIfAbsent(name, unused -> new HashMap<>());
    int number =
        bodies.computeIfAbsent(List.copyOf(definition.operands()), unused -> bodies.size());
    return number == 0 ? "" : "!copy" + number;
  }
}
