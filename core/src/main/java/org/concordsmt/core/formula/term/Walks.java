package org.concordsmt.core.formula.term;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.concordsmt.api.Op;

/** Visits each node of a DAG once, from left to right, at any depth. */
public final class Walks {
  private Walks() {}

  /** Visits parents before children; the children of a node are skipped if it answers false. */
  public static void preOrder(Iterable<Term> roots, Predicate<Term> visitor) {
    preOrder(roots, new TermSet(), visitor);
  }

  /**
   * As {@link #preOrder(Iterable, Predicate)}, skipping and adding to the nodes in {@code seen}.
   */
  public static void preOrder(Iterable<Term> roots, TermSet seen, Predicate<Term> visitor) {
    Deque<Term> pending = new ArrayDeque<>();
    for (Term root : roots) {
      for (Term term = root; term != null; term = pending.pollLast()) {
        if (seen.add(term) && visitor.test(term)) {
          for (int i = term.arity() - 1; i >= 0; i--) {
            // Looking now lets the processor fetch all children at once.
            if (!seen.contains(term.child(i))) {
              pending.addLast(term.child(i));
            }
          }
        }
      }
    }
  }

  /** Visits every node, parents before children. */
  public static void forEach(Iterable<Term> roots, Consumer<Term> visitor) {
    preOrder(
        roots,
        term -> {
          visitor.accept(term);
          return true;
        });
  }

  /** Counts the nodes that pass a test, without looking below those that fail or were seen. */
  public static int count(Term root, TermSet seen, Predicate<Term> test) {
    int[] count = {0};
    preOrder(
        List.of(root),
        seen,
        term -> {
          boolean passes = test.test(term);
          count[0] += passes ? 1 : 0;
          return passes;
        });
    return count[0];
  }

  /** Returns the distinct operands of nested uses of an operator, or else the root itself. */
  public static List<Term> operandsOf(Op op, Term root) {
    List<Term> operands = new ArrayList<>();
    preOrder(
        List.of(root),
        term -> {
          if (term.op() != op) {
            operands.add(term);
          }
          return term.op() == op;
        });
    return operands;
  }

  /** Returns all nodes, children before parents. */
  public static List<Term> postOrder(Iterable<Term> roots) {
    List<Term> order = new ArrayList<>();
    TermSet seen = new TermSet();
    WalkStack path = new WalkStack();
    for (Term root : roots) {
      if (seen.add(root)) {
        path.push(root);
      }
      while (!path.isEmpty()) {
        Term child = path.nextChild();
        if (child == null) {
          order.add(path.pop());
        } else if (seen.add(child)) {
          path.push(child);
        }
      }
    }
    return order;
  }

  /** Returns the free symbols, functions included, in the order of their first occurrence. */
  public static List<Term> freeSymbols(Iterable<Term> roots) {
    List<Term> found = new ArrayList<>();
    TermSet seen = new TermSet();
    preOrder(
        roots,
        seen,
        term -> {
          if (term.op() == Op.VARIABLE) {
            found.add(term);
          }
          return !term.variables().isWithin(seen);
        });
    return found;
  }

  /** Returns the first node that passes the test. */
  public static Optional<Term> find(Iterable<Term> roots, Predicate<Term> test) {
    List<Term> found = new ArrayList<>();
    preOrder(
        roots,
        term -> {
          if (found.isEmpty() && test.test(term)) {
            found.add(term);
          }
          return found.isEmpty();
        });
    return found.stream().findFirst();
  }
}
