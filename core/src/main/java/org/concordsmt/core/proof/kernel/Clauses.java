package org.concordsmt.core.proof.kernel;

import com.google.common.base.Preconditions;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.concordsmt.api.LimitExceededException;
import org.jspecify.annotations.Nullable;

/**
 * A set of clauses, which takes a new one from outside only with hints that show how unit
 * propagation gives it, as in LRAT. Literals are those of DIMACS, and clauses are numbered from 1.
 */
public final class Clauses {
  /** The literal that the first clause asserts. */
  static final int TRUE = 1;

  static final int FALSE = -TRUE;

  /** With the copy in the SAT solver, and the table of gates. */
  private static final int BYTES_PER_CLAUSE = 110;

  private static final int BYTES_PER_LITERAL = 12;

  private final Budget budget;
  private final List<int @Nullable []> clauses = new ArrayList<>(List.of(new int[] {TRUE}));
  private final BitSet derived = new BitSet();
  private int variables = 1;
  private long bytes;
  private boolean refuted;

  /**
   * For each variable, the number of the last derivation that gave it a value, with that value as
   * its sign.
   */
  private int[] assigned = new int[0];

  private int attempts;

  Clauses(Budget budget) {
    this.budget = budget;
  }

  int newVariable() {
    spend(BYTES_PER_CLAUSE);
    return ++variables;
  }

  /** Adds a clause without any check. */
  void add(int... literals) {
    int[] sorted = literals.clone();
    Arrays.sort(sorted);
    int size = 0;
    for (int literal : literals) {
      if (literal == TRUE || (literal != FALSE && Arrays.binarySearch(sorted, -literal) >= 0)) {
        return;
      }
    }
    for (int literal : sorted) {
      if (literal != FALSE && (size == 0 || sorted[size - 1] != literal)) {
        sorted[size++] = literal;
      }
    }
    store(size == 0 ? new int[] {FALSE} : Arrays.copyOf(sorted, size));
  }

  private void store(int[] clause) {
    spend(BYTES_PER_CLAUSE + (long) BYTES_PER_LITERAL * clause.length);
    clauses.add(clause);
  }

  private void spend(long more) {
    budget.checkpoint().run();
    bytes += more;
    if (bytes > budget.bytes()) {
      throw new LimitExceededException(
          "the clauses are above the limit of " + (budget.bytes() >> 20) + " MiB");
    }
  }

  /**
   * Adds a clause, and returns its number.
   *
   * @param hints clauses that each have one literal left while the new clause is false, but the
   *     last, which has none
   * @throws IllegalArgumentException if they do not
   */
  public int derive(int[] clause, int[] hints) {
    int[] own = clause.clone();
    assigned = Ints.ensureCapacity(assigned, variables + 1, variables);
    attempts = Math.incrementExact(attempts);
    for (int literal : own) {
      Preconditions.checkArgument(
          literal != 0 && Math.abs((long) literal) <= variables, "%s is no literal", literal);
      makeTrue(-literal);
    }
    for (int hint : hints) {
      int left = 0;
      for (int literal : require(hint)) {
        if (assigned[Math.abs(literal)] != (literal > 0 ? -attempts : attempts)) {
          Preconditions.checkArgument(left == 0 || left == literal, "clause %s is no unit", hint);
          left = literal;
        }
      }
      if (left == 0) {
        store(own);
        derived.set(count());
        refuted |= own.length == 0;
        return count();
      }
      makeTrue(left);
    }
    throw new IllegalArgumentException("the hints end in no conflict");
  }

  private void makeTrue(int literal) {
    assigned[Math.abs(literal)] = literal > 0 ? attempts : -attempts;
  }

  private int[] require(int number) {
    int[] clause = number < 1 || number > count() ? null : clauses.get(number - 1);
    if (clause == null) {
      throw new IllegalArgumentException("there is no clause " + number);
    }
    return clause;
  }

  /** Frees the memory of a clause that was derived. */
  public void forget(int number) {
    Preconditions.checkArgument(derived.get(number), "clause %s was not derived", number);
    bytes -= BYTES_PER_CLAUSE + (long) BYTES_PER_LITERAL * require(number).length;
    clauses.set(number - 1, null);
  }

  /** Returns the highest number of a clause. */
  public int count() {
    return clauses.size();
  }

  /** Returns how many clauses have been derived. */
  public int derivations() {
    return derived.cardinality();
  }

  /** Returns the highest variable. */
  public int variables() {
    return variables;
  }

  /** Returns a copy of a clause, unless it was derived. */
  public int @Nullable [] given(int number) {
    return derived.get(number) ? null : require(number).clone();
  }

  /** Returns the clauses that were not derived, as a set of their own. */
  public Clauses withoutDerived() {
    Clauses copy = new Clauses(budget);
    copy.variables = variables;
    IntStream.rangeClosed(2, count())
        .filter(number -> !derived.get(number))
        .forEach(number -> copy.store(require(number)));
    return copy;
  }

  /** Tells whether the empty clause has been derived. */
  public boolean areRefuted() {
    return refuted;
  }
}
