package org.concordsmt.core.formula.rewrite;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.concordsmt.api.Formula;
import org.concordsmt.api.Op;
import org.concordsmt.api.TransitionSystem;
import org.concordsmt.core.formula.term.Fold;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Walks;

/**
 * A conjunction, split into the equations that say what some variables are, and the rest. The
 * equations can always be satisfied together, if their right sides may not mention the variables.
 */
public record Equations(Map<Term, Term> definitions, List<Term> rest) {
  /**
   * Takes the first equation for each of the variables whose other side has none of the barred
   * symbols.
   */
  public static Equations split(Formula conjunction, Set<Term> variables, Set<Term> barred) {
    Fold<Boolean> isBarred =
        new Fold<>() {
          @Override
          protected Boolean combine(Term term, List<Boolean> children) {
            return barred.contains(term) || children.contains(true);
          }
        };
    Equations found = new Equations(new LinkedHashMap<>(), new ArrayList<>());
    for (Term part : Walks.operandsOf(Op.AND, Term.of(conjunction))) {
      boolean defines = false;
      for (int side = 0;
          side < 2 && !defines && part.op() == Op.EQUAL && part.arity() == 2;
          side++) {
        defines =
            variables.contains(part.child(side))
                && !isBarred.apply(part.child(1 - side))
                && found.definitions.putIfAbsent(part.child(side), part.child(1 - side)) == null;
      }
      if (!defines) {
        found.rest.add(part);
      }
    }
    return found;
  }

  /**
   * Splits off the equations that give the next value of a state variable as a function of the
   * present step.
   */
  public static Equations ofTransition(TransitionSystem system) {
    Set<Term> next =
        Set.copyOf(
            Term.listOf(Lists.transform(system.state(), TransitionSystem.StateVariable::next)));
    return split(system.transition(), next, next);
  }
}
