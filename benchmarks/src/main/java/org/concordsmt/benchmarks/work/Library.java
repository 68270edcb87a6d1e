package org.concordsmt.benchmarks.work;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * One context of an SMT library, with 32-bit vectors.
 *
 * @param <B> its Boolean terms
 * @param <V> its bit-vector terms
 */
interface Library<B, V> extends AutoCloseable {
  int WIDTH = 32;

  /** An incremental solver. */
  interface Solver<B, V> extends AutoCloseable {
    void push();

    void pop();

    void add(B formula);

    boolean isSat(List<B> assumptions);

    /** Checks, and returns the assumptions that failed, or nothing if there is a model. */
    Optional<Collection<B>> failedAssumptions(List<B> assumptions);

    /** Returns the values of terms in the model of the last check. */
    int[] values(List<V> terms);

    /** Returns the truth of formulas in the model of the last check. */
    boolean[] truthValues(List<B> formulas);

    @Override
    void close();
  }

  V variable(String name);

  B proposition(String name);

  V constant(int value);

  V add(V left, V right);

  V subtract(V left, V right);

  V and(V left, V right);

  V xor(V left, V right);

  B below(V left, V right);

  B equal(V left, V right);

  B not(B operand);

  /** Returns the disjunction of at least two formulas. */
  B or(List<B> operands);

  /** Opens a solver; {@code withCores} tells whether it will be asked for failed assumptions. */
  Solver<B, V> newSolver(boolean withCores);

  // Only the libraries that are compared on formula handling have the following.

  default int countVariables(B formula) {
    throw new UnsupportedOperationException("this library collects no variables");
  }

  default B substitute(B formula, V variable, V replacement) {
    throw new UnsupportedOperationException("this library does not substitute");
  }

  default String print(B formula) {
    throw new UnsupportedOperationException("this library prints no scripts");
  }

  default B parse(String text) {
    throw new UnsupportedOperationException("this library reads no scripts");
  }

  @Override
  void close();

  /** Applies a test to each formula. */
  static <B> boolean[] testEach(List<B> formulas, Predicate<B> test) {
    boolean[] results = new boolean[formulas.size()];
    for (int i = 0; i < results.length; i++) {
      results[i] = test.test(formulas.get(i));
    }
    return results;
  }
}
