package org.concordsmt.core.reasoning.horn;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import org.concordsmt.api.Op;
import org.concordsmt.api.SortKind;
import org.concordsmt.core.formula.term.Binders;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.formula.value.ValueTerms;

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

  /** Groups clauses by the predicate of their head. */
  static ListMultimap<Term, Clause> byHead(List<Clause> clauses) {
    return Multimaps.index(clauses, clause -> predicateOf(clause.head()));
  }

  /** Returns the arguments of an application. */
  public static List<Term> argumentsOf(Term application) {
    return application.op() == Op.APPLY
        ? application.operands().subList(1, application.arity())
        : List.of();
  }

  /** Returns bound variables for the parameters of a predicate. */
  static List<Term> parametersOf(Term predicate) {
    return predicate.sort().kind() == SortKind.FUNCTION
        ? ValueTerms.parameters(predicate.sort())
        : List.of();
  }

  /** Returns the formula that two lists of arguments are the same. */
  static Term allEqual(List<Term> left, List<Term> right) {
    List<Term> equations = new ArrayList<>();
    for (int i = 0; i < left.size(); i++) {
      if (left.get(i) != right.get(i)) {
        equations.add(Terms.equal(left.get(i), right.get(i)));
      }
    }
    return Terms.apply(Op.AND, equations);
  }

  private Term body() {
    return Terms.apply(
        Op.AND, ImmutableList.<Term>builder().addAll(premises).add(constraint).build());
  }

  /** Returns the clause as a formula without free variables, apart from the predicates. */
  public Term closed() {
    return bind(Op.FORALL, variables, Terms.apply(Op.IMPLIES, body(), head));
  }

  /**
   * Tells whether the formula that this whole clause comes from is closed and written as a rule.
   */
  boolean isRule(Term original) {
    Term rule = original.op() == Op.FORALL ? original.body() : original;
    boolean conditional = rule.op() == Op.IMPLIES && rule.arity() == 2;
    return predicateOf(conditional ? rule.child(1) : rule) == predicateOf(head)
        && Collections.disjoint(new HashSet<>(variables), written)
        && Walks.find(List.of(rule), term -> term.op().isBinder()).isEmpty();
  }

  /** Binds variables, of which there may be none. */
  static Term bind(Op binder, List<Term> variables, Term body) {
    return variables.isEmpty() ? body : Binders.bind(binder, variables, body, List.of());
  }

  /** Returns the formula that holds for the values of the variables that break the clause. */
  public Term violation() {
    return Terms.apply(Op.AND, body(), Terms.not(head));
  }
}
