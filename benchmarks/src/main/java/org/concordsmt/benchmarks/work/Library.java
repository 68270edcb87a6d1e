package org.concordsmt.benchmarks.work;

import java.util.List;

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

    boolean isSat();

    /** Returns the values of terms in the model of the last check. */
    int[] values(List<V> terms);

    @Override
    void close();
  }

  V variable(String name);

  V constant(int value);

  V add(V left, V right);

  V subtract(V left, V right);

  V and(V left, V right);

  V xor(V left, V right);

  B below(V left, V right);

  B equal(V left, V right);

  B not(B operand);

  int countVariables(B formula);

  B substitute(B formula, V variable, V replacement);

  String print(B formula);

  B parse(String text);

  Solver<B, V> newSolver();

  @Override
  void close();
}
