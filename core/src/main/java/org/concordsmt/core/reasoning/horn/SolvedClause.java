package org.concordsmt.core.reasoning.horn;

import com.google.common.base.Suppliers;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.graph.Traverser;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.concordsmt.api.Op;
import org.concordsmt.api.SortKind;
import org.concordsmt.core.formula.eval.Evaluator;
import org.concordsmt.core.formula.term.Substitution;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;

/**
 * A clause in which the variables that its constraint equates are one, or a literal. Front ends
 * pass hundreds of values from clause to clause in that way.
 */
final class SolvedClause {
  /** The sorts in which different literals are different values. */
  private static final Set<SortKind> PLAIN =
      EnumSet.of(SortKind.BOOLEAN, SortKind.INTEGER, SortKind.BITVECTOR);

  /** What stands for each variable of the clause, in their order. */
  final List<Term> variables;

  final List<Term> head;
  final List<List<Term>> premises;
  private final Supplier<Term> constraint;

  SolvedClause(Clause clause) {
    List<Term> conjuncts = Walks.operandsOf(Op.AND, clause.constraint());
    Substitution leaders = new Substitution(leadersIn(conjuncts));
    UnaryOperator<List<Term>> solve =
        terms -> terms.stream().map(leaders::apply).map(SolvedClause::folded).toList();
    variables = solve.apply(clause.variables());
    head = solve.apply(Clause.argumentsOf(clause.head()));
    premises = clause.premises().stream().map(Clause::argumentsOf).map(solve).toList();
    constraint =
        Suppliers.memoize(
            () ->
                Terms.apply(
                    Op.AND,
                    conjuncts.stream().map(leaders::apply).filter(part -> !isIdle(part)).toList()));
  }

  Term constraint() {
    return constraint.get();
  }

  /** Tells whether a term is a literal that no other literal equals. */
  static boolean isConstant(Term term) {
    return term.op() == Op.LITERAL && PLAIN.contains(term.sort().kind());
  }

  /**
   * Returns the term for each variable that is one of some {@code arguments}, which is the first
   * {@code actual} term in its position.
   */
  static Map<Term, Term> matching(List<Term> arguments, List<Term> actual) {
    Map<Term, Term> matches = new HashMap<>();
    for (int i = 0; i < arguments.size(); i++) {
      if (arguments.get(i).op() == Op.VARIABLE) {
        matches.putIfAbsent(arguments.get(i), actual.get(i));
      }
    }
    return matches;
  }

  /** Returns the variables that are left. */
  Stream<Term> unknowns() {
    return variables.stream().filter(variable -> variable.op() == Op.VARIABLE).distinct();
  }

  private static boolean isIdle(Term conjunct) {
    return conjunct == Terms.TRUE
        || (conjunct.op() == Op.EQUAL
            && conjunct.arity() == 2
            && folded(conjunct.child(0)) == folded(conjunct.child(1)));
  }

  /** A negative number is written with an operator. */
  private static Term folded(Term term) {
    return term.arity() == 1 && isConstant(term.child(0)) && PLAIN.contains(term.sort().kind())
        ? Evaluator.ground(term).map(Terms::literal).orElse(term)
        : term;
  }

  private static Map<Term, Term> leadersIn(List<Term> conjuncts) {
    ListMultimap<Term, Term> equals = ArrayListMultimap.create();
    Deque<Term> candidates = new ArrayDeque<>();
    for (Term conjunct : conjuncts) {
      List<Term> sides =
          conjunct.op() == Op.EQUAL && conjunct.arity() == 2
              ? List.of(folded(conjunct.child(0)), folded(conjunct.child(1)))
              : conjunct.op() == Op.NOT
                  ? List.of(conjunct.child(0), Terms.FALSE)
                  : List.of(conjunct, Terms.TRUE);
      if (sides.stream().allMatch(side -> side.op() == Op.VARIABLE || isConstant(side))) {
        equals.put(sides.get(0), sides.get(1));
        equals.put(sides.get(1), sides.get(0));
        sides.forEach(
            side -> {
              if (isConstant(side)) {
                candidates.addFirst(side);
              } else {
                candidates.addLast(side);
              }
            });
      }
    }
    Map<Term, Term> leaders = new HashMap<>();
    Set<Term> seen = new HashSet<>();
    for (Term leader : candidates) {
      if (!seen.contains(leader)) {
        // With a second literal among them, an equation remains that is false.
        for (Term member : Traverser.<Term>forGraph(equals::get).breadthFirst(leader)) {
          if (seen.add(member) && member != leader && member.op() == Op.VARIABLE) {
            leaders.put(member, leader);
          }
        }
      }
    }
    return leaders;
  }
}
