package org.concordsmt.core.interpreter;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.concordsmt.api.Annotation;
import org.concordsmt.api.Command;
import org.concordsmt.api.Formula;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.core.formula.term.Substitution;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;

/** Gives quantifiers the members of the pools that a script has declared. */
final class Pools {
  private Pools() {}

  /** Returns the assertion with the set of its members in place of each pool's name. */
  static Command.Assert resolve(Command.Assert assertion, List<Call> declarations) {
    if (declarations.isEmpty()) {
      return assertion;
    }
    Map<Term, Term> pools = new LinkedHashMap<>();
    for (Call declaration : declarations) {
      Term members = Terms.sorted(Op.SET_EMPTY, declaration.formula(0).sort());
      for (Formula member : declaration.group(2).formulas()) {
        members = Terms.apply(Op.SET_INSERT, Term.of(member), members);
      }
      pools.put(Term.of(declaration.formula(0)), members);
    }
    Substitution substitution = new Substitution(pools);
    return new Command.Assert(
        Sort.BOOLEAN.cast(substitution.apply(Term.of(assertion.formula()))),
        assertion.annotations().stream()
            .map(
                annotation ->
                    new Annotation(
                        substitution.apply(Term.of(annotation.formula())),
                        annotation.keyword(),
                        annotation.value()))
            .toList());
  }
}
