package org.concordsmt.integration.prover;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.concordsmt.api.BitvectorFormula;
import org.concordsmt.api.BitvectorFormulaManager;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.BooleanFormulaManager;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.IntegerFormula;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.ProverOptions;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.api.Sort;

/** Formulas and provers that the tests of this package share. */
final class Fixtures {
  static final FormulaManager FORMULAS = FormulaManager.create();
  static final ProverOptions NO_REUSE = ProverOptions.defaults().withReuse(false);

  /** Far above the promised 100 ms, and far below the time of {@link #hard()}. */
  static final Duration GENEROUS = Duration.ofSeconds(10);

  private Fixtures() {}

  static List<String> solvers() {
    return List.of("z3", "cvc5", "bitwuzla", "yices");
  }

  static BitvectorFormula word(String name) {
    return FORMULAS.getBitvectorFormulaManager().makeVariable(16, name);
  }

  static BooleanFormula flag(String name) {
    return FORMULAS.makeVariable(Sort.BOOLEAN, name);
  }

  static IntegerFormula integer(String name) {
    return FORMULAS.makeVariable(Sort.INTEGER, name);
  }

  /** Returns a small formula that takes a solver, not a guess. */
  static BooleanFormula easy() {
    return word("a").times(word("b")).eq(391).and(word("a").ugt(1)).and(word("b").ugt(1));
  }

  /** Returns the task of factoring a product of two large primes. */
  static BooleanFormula factoring(int bits) {
    Random random = new Random(1);
    BitvectorFormulaManager bv = FORMULAS.getBitvectorFormulaManager();
    BigInteger product =
        BigInteger.probablePrime(bits / 2, random)
            .multiply(BigInteger.probablePrime(bits / 2, random));
    return bv.makeVariable(bits / 2, "f")
        .zeroExtend(bits / 2)
        .times(bv.makeVariable(bits / 2, "g").zeroExtend(bits / 2))
        .eq(bv.makeBitvector(bits, product));
  }

  /**
   * Returns 14 pigeons in 13 holes, which no solver refutes in minutes and each can stop quickly.
   */
  static BooleanFormula hard() {
    int holes = 13;
    BooleanFormulaManager booleans = FORMULAS.getBooleanFormulaManager();
    List<BooleanFormula> clauses = new ArrayList<>();
    for (int pigeon = 0; pigeon <= holes; pigeon++) {
      List<BooleanFormula> somewhere = new ArrayList<>();
      for (int hole = 0; hole < holes; hole++) {
        somewhere.add(flag(pigeon + "in" + hole));
        for (int other = 0; other < pigeon; other++) {
          clauses.add(flag(pigeon + "in" + hole).not().or(flag(other + "in" + hole).not()));
        }
      }
      clauses.add(booleans.or(somewhere));
    }
    return booleans.and(clauses);
  }

  static void withProver(String solver, ProverOptions options, Consumer<ProverEnvironment> test) {
    try (SolverContext context = SolverContextFactory.createSolverContext(solver);
        ProverEnvironment prover = context.newProverEnvironment(options)) {
      test.accept(prover);
    }
  }

  static void withProver(String solver, Consumer<ProverEnvironment> test) {
    withProver(solver, ProverOptions.defaults(), test);
  }

  static long count(ProverEnvironment prover, String counter) {
    return prover.getCounters().get(counter);
  }

  /** Waits for something that another thread brings about. */
  static void eventually(BooleanSupplier condition) {
    long start = System.nanoTime();
    while (!condition.getAsBoolean()) {
      assertThat(Duration.ofNanos(System.nanoTime() - start)).isLessThan(Duration.ofSeconds(60));
      LockSupport.parkNanos(2_000_000);
    }
  }
}
