package org.concordsmt.process;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.util.concurrent.Uninterruptibles;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;

/** Formulas and waiting, for the tests of both kinds of process. */
public final class Problems {
  public static final Term X = Terms.variable(Sort.bitvector(8), "x");
  public static final Duration PATIENCE = Duration.ofSeconds(90);

  private Problems() {}

  public static BooleanFormula bool(Term term) {
    return Sort.BOOLEAN.cast(term);
  }

  public static BooleanFormula xIs(int value) {
    return bool(Terms.equal(X, Terms.bitvector(8, value)));
  }

  /** Asks for the factors of a product of two large primes. */
  public static BooleanFormula factoring(int bits) {
    BigInteger first =
        BigInteger.valueOf(3).pow(bits).mod(BigInteger.ONE.shiftLeft(bits - 1)).nextProbablePrime();
    BigInteger product = first.multiply(first.shiftRight(1).nextProbablePrime());
    Term[] factors =
        Stream.of("p", "q")
            .map(
                name ->
                    Terms.indexed(
                        Op.BV_ZERO_EXTEND,
                        List.of(bits),
                        Terms.variable(Sort.bitvector(bits), name)))
            .toArray(Term[]::new);
    return bool(Terms.equal(Terms.apply(Op.BV_MUL, factors), Terms.bitvector(2 * bits, product)));
  }

  public static void await(String what, BooleanSupplier condition) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.getAsBoolean()) {
      assertThat(System.nanoTime() - deadline).as(what).isNegative();
      Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(20));
    }
  }

  /** Returns the living children of a process that have a word among their arguments. */
  public static List<ProcessHandle> children(ProcessHandle parent, String argument) {
    return parent
        .children()
        .filter(child -> List.of(child.info().arguments().orElse(new String[0])).contains(argument))
        .toList();
  }
}
