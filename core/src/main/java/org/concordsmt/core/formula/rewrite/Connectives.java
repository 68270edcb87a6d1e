package org.concordsmt.core.formula.rewrite;

import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.concordsmt.api.Op;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.TraversalProcess;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.TermSet;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;

/** The Boolean structure of formulas. */
public final class Connectives {
  private Connectives() {}

  /** Tells whether a node combines Booleans into a Boolean. Quantifiers do not count. */
  public static boolean isConnective(Term term) {
    return switch (term.op()) {
      case NOT, AND, OR, XOR, IMPLIES -> true;
      case EQUAL, DISTINCT, ITE -> term.child(1).sort().kind() == SortKind.BOOLEAN;
      default -> false;
    };
  }

  /** Tells whether a node is a universal or an existential quantifier. */
  public static boolean isQuantifier(Term term) {
    return term.op() == Op.FORALL || term.op() == Op.EXISTS;
  }

  /** Writes out {@code distinct} and the chains of a connective other than "and" and "or". */
  public static Term unchained(Term connective) {
    List<Term> operands = connective.operands();
    int last = operands.size() - 1;
    if (connective.op() == Op.DISTINCT) {
      return last == 1 ? Terms.apply(Op.XOR, operands) : Terms.FALSE;
    }
    if (last < 2) {
      return connective;
    }
    return switch (connective.op()) {
      case XOR ->
          operands.stream().reduce((left, right) -> Terms.apply(Op.XOR, left, right)).orElseThrow();
      case IMPLIES ->
          Lists.reverse(operands).stream()
              .reduce((right, left) -> Terms.apply(Op.IMPLIES, left, right))
              .orElseThrow();
      case EQUAL ->
          Terms.apply(
              Op.AND,
              IntStream.range(0, last)
                  .mapToObj(i -> Terms.equal(operands.get(i), operands.get(i + 1)))
                  .toList());
      default -> connective;
    };
  }

  /** Returns the distinct operands of nested uses of AND or OR, without the neutral literal. */
  public static List<Term> flatten(Op junction, Term root) {
    List<Term> parts = Walks.operandsOf(junction, root);
    parts.remove(Terms.apply(junction));
    return parts;
  }

  /** Returns the distinct atoms, those under quantifiers too. */
  public static List<Term> atoms(Term root) {
    List<Term> atoms = new ArrayList<>();
    walk(
        root,
        UnaryOperator.identity(),
        term -> {
          if (!isQuantifier(term) && !isConnective(term) && term.op() != Op.LITERAL) {
            atoms.add(term);
          }
          return TraversalProcess.CONTINUE;
        });
    return atoms;
  }

  /**
   * Visits the distinct connectives, quantifiers and atoms, parents first.
   *
   * @param shape gives the node whose operands count as those of a connective
   */
  public static void walk(
      Term root, UnaryOperator<Term> shape, Function<Term, TraversalProcess> visitor) {
    TermSet seen = new TermSet();
    Deque<Term> pending = new ArrayDeque<>();
    for (Term term = root; term != null; term = pending.poll()) {
      TraversalProcess next = seen.add(term) ? visitor.apply(term) : TraversalProcess.SKIP;
      if (next == TraversalProcess.ABORT) {
        return;
      } else if (next == TraversalProcess.CONTINUE && isQuantifier(term)) {
        pending.push(term.body());
      } else if (next == TraversalProcess.CONTINUE && isConnective(term)) {
        shape.apply(term).operands().reverse().forEach(pending::push);
      }
    }
  }
}
