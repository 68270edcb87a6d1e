package org.concordsmt.core.reasoning.horn;

import com.google.common.collect.ImmutableList;
import java.util.List;
import org.concordsmt.api.Op;
import org.concordsmt.core.formula.term.Binders;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;

/**
 * A Horn clause in normal form: the premises and the constraint imply the head.
 *
 * @param source the position of the user's clause that it comes from
 * @param written for each variable, the one by which the user knows it
 * @param premises applications of predicates, in whose arguments no predicate occurs
 * @param constraint a formula without predicates
 * @param head such an application, or {@code false}
 */
public record Clause(
    int source,
    List<Term> variables,
    List<Term> written,
    List<Term> premises,
    Term constraint,
    Term head) {
  /** Returns the predicate of an application. Of {@code false}, that is {@code false}. */
  public static Term predicateOf(Term application) {
    return application.op() == Op.APPLY ? application.child(0) : application;
  }

  /** Returns the arguments of an application. */
  public static List<Term> argumentsOf(Term application) {
    return application.op() == Op.APPLY
        ? application.operands().subList(1, application.arity())
        : List.of();
  }

  private Term body() {
    return Terms.apply(
        Op.AND, ImmutableList.<Term>builder().addAll(premises).add(constraint).build());
  }

  /** Returns the clause as a formula without free variables, apart from the predicates. */
  public Term closed() {
    Term rule = Terms.apply(Op.IMPLIES, body(), head);
    return variables.isEmpty() ? rule : Binders.bind(Op.FORALL, variables, rule, List.of());
  }

  /** Returns the formula that holds for the values of the variables that break the clause. */
  public Term violation() {
    return Terms.apply(Op.AND, body(), Terms.not(head));
  }
}
