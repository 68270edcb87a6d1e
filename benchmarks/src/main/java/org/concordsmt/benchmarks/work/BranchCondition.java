package org.concordsmt.benchmarks.work;

import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** A branch condition over the variables {@code x} and {@code y}, or its negation. */
record BranchCondition(Shape shape, int x, int y, int constant, boolean positive) {
  enum Shape {
    BELOW_CONSTANT,
    BIT_CLEAR,
    SUM_BELOW
  }

  static BranchCondition draw(Random random, int variables) {
    Shape shape = Shape.values()[random.nextInt(Shape.values().length)];
    int constant = shape == Shape.BIT_CLEAR ? 1 << random.nextInt(Library.WIDTH) : random.nextInt();
    return new BranchCondition(
        shape, random.nextInt(variables), random.nextInt(variables), constant, true);
  }

  BranchCondition negated() {
    return new BranchCondition(shape, x, y, constant, !positive);
  }

  <B, V> B build(Library<B, V> library, List<V> variables) {
    V c = library.constant(constant);
    B atom =
        switch (shape) {
          case BELOW_CONSTANT -> library.below(variables.get(x), c);
          case BIT_CLEAR -> library.equal(library.and(variables.get(x), c), library.constant(0));
          case SUM_BELOW -> library.below(library.add(variables.get(x), c), variables.get(y));
        };
    return positive ? atom : library.not(atom);
  }

  /** Judges a library's model in plain Java. */
  void requireTrue(int[] values) {
    boolean atom =
        switch (shape) {
          case BELOW_CONSTANT -> Integer.compareUnsigned(values[x], constant) < 0;
          case BIT_CLEAR -> (values[x] & constant) == 0;
          case SUM_BELOW -> Integer.compareUnsigned(values[x] + constant, values[y]) < 0;
        };
    if (atom != positive) {
      throw new IllegalStateException("the model " + Arrays.toString(values) + " breaks " + this);
    }
  }
}
