package org.concordsmt.core.formula.eval;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.concordsmt.api.Associativity;
import org.concordsmt.api.IntegerValue;
import org.concordsmt.api.Op;
import org.concordsmt.api.SetValue;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * Finds the few values of a quantified variable that matter, from a guard such as {@code 0 <= i <
 * n}, {@code x = t} or {@code x} being in a set.
 */
final class Guards {
  private final Operation operation;
  private final Term variable;
  private @Nullable BigInteger least;
  private @Nullable BigInteger greatest;
  private @Nullable List<Value> listed;

  /** A formula, with the truth value that it has at every instance that matters. */
  private record Fact(Term term, boolean holds) {}

  private Guards(Operation operation, Term variable) {
    this.operation = operation;
    this.variable = variable;
  }

  /** Returns at most {@code limit} values, outside of which no instance decides the quantifier. */
  static Optional<List<Value>> range(Operation quantifier, Term variable, long limit) {
    Guards guards = new Guards(quantifier, variable);
    Set<Fact> seen = new HashSet<>();
    Deque<Fact> pending =
        new ArrayDeque<>(List.of(new Fact(quantifier.term().body(), quantifier.op() == Op.EXISTS)));
    while (!pending.isEmpty()) {
      Fact fact = pending.pop();
      if (seen.add(fact)) {
        quantifier.fuel().spend(1);
        guards.take(fact.term(), fact.holds(), pending);
      }
    }
    return guards.values(limit);
  }

  private void take(Term term, boolean holds, Deque<Fact> pending) {
    Op op = term.op();
    if (op == Op.NOT) {
      pending.push(new Fact(term.child(0), !holds));
    } else if (holds ? op == Op.AND : op == Op.OR || op == Op.IMPLIES) {
      for (int i = 0; i < term.arity(); i++) {
        pending.push(new Fact(term.child(i), holds || (op == Op.IMPLIES && i < term.arity() - 1)));
      }
    } else if (op.associativity() == Associativity.CHAINABLE && (holds || term.arity() == 2)) {
      for (int i = 1; i < term.arity(); i++) {
        compare(op, holds, term.child(i - 1), term.child(i));
      }
    } else if (holds
        && op == Op.SET_MEMBER
        && term.child(0) == variable
        && known(term.child(1)) instanceof SetValue set) {
      listed = List.copyOf(set.elements());
    }
  }

  private void compare(Op op, boolean holds, Term left, Term right) {
    if (left != variable && right != variable) {
      return;
    }
    Value other = known(left == variable ? right : left);
    if (op == Op.EQUAL) {
      listed = holds && other != Unknown.VALUE ? List.of(other) : listed;
    } else if (other instanceof IntegerValue bound) {
      boolean isUpper = ((op == Op.LT || op == Op.LE) == (left == variable)) == holds;
      BigInteger gap = (op == Op.LT || op == Op.GT) == holds ? BigInteger.ONE : BigInteger.ZERO;
      if (isUpper) {
        BigInteger last = bound.value().subtract(gap);
        greatest = greatest == null ? last : greatest.min(last);
      } else {
        least = least == null ? bound.value().add(gap) : least.max(bound.value().add(gap));
      }
    }
  }

  private Value known(Term term) {
    boolean independent =
        Collections.disjoint(
            operation.evaluation().looseVariables.apply(term), operation.term().boundVariables());
    return independent ? operation.evaluate(term) : Unknown.VALUE;
  }

  private Optional<List<Value>> values(long limit) {
    BigInteger first = least;
    if (listed != null || first == null || greatest == null) {
      return Optional.ofNullable(listed).filter(values -> values.size() <= limit);
    }
    BigInteger span = greatest.subtract(first).max(BigInteger.ONE.negate());
    if (span.compareTo(BigInteger.valueOf(limit)) >= 0) {
      return Optional.empty();
    }
    return Optional.of(
        IntStream.rangeClosed(0, span.intValue())
            .<Value>mapToObj(i -> new IntegerValue(first.add(BigInteger.valueOf(i))))
            .toList());
  }
}
