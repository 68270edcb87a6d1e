package org.concordsmt.core.reasoning.horn;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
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

  /**
   * Returns the term for each variable in one use of the clause. A variable that is one of some
   * {@code arguments} needs no {@code fresh} copy, and becomes the {@code actual} term there.
   */
  Map<Term, Term> copies(List<Term> arguments, List<Term> actual, UnaryOperator<Term> fresh) {
    Map<Term, Term> copies = new HashMap<>();
    for (int i = 0; i < arguments.size(); i++) {
      if (arguments.get(i).op() == Op.VARIABLE) {
        copies.putIfAbsent(arguments.get(i), actual.get(i));
      }
    }
    variables.forEach(variable -> copies.computeIfAbsent(variable, fresh));
    return copies;
  }

  private Term body() {
    return Terms.apply(
        Op.AND, ImmutableList.<Term>builder().addAll(premises).add(constraint).build());
  }

  /** Returns the clause as a formula without free variables, apart from the predicates. */
  public Term closed() {
    return bind(Op.FORALL, variables, Terms.apply(Op.IMPLIES, body(), head));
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
