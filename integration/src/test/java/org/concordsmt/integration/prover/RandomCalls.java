package org.concordsmt.integration.prover;

import static org.concordsmt.integration.prover.Fixtures.FORMULAS;
import static org.concordsmt.integration.prover.Fixtures.flag;
import static org.concordsmt.integration.prover.Fixtures.integer;
import static org.concordsmt.integration.prover.Fixtures.word;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.concordsmt.api.BitvectorFormula;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.IntegerFormula;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.Sort;

/** A seeded sequence of calls, made on several provers alike. */
final class RandomCalls {
  private static final int VARIABLES = 5;

  private final Random random;
  private final boolean arithmetic;
  private final List<BooleanFormula> earlier = new ArrayList<>();

  RandomCalls(long seed, boolean arithmetic) {
    this.random = new Random(seed);
    this.arithmetic = arithmetic;
  }

  /** Changes the stacks at random, and hands out the assumptions of each check that is due. */
  void run(int steps, List<ProverEnvironment> provers, Consumer<List<BooleanFormula>> check) {
    for (int step = 0; step < steps; step++) {
      int choice = random.nextInt(40);
      if (choice == 0) {
        provers.forEach(ProverEnvironment::reset);
      } else if (choice < 12 && provers.get(0).size() > 0) {
        provers.forEach(ProverEnvironment::pop);
      } else if (choice < 26) {
        BooleanFormula formula = formula();
        for (ProverEnvironment prover : provers) {
          if (choice < 24) {
            prover.push();
          }
          prover.addConstraint(formula);
        }
      } else {
        check.accept(Stream.generate(this::formula).limit(random.nextInt(3)).toList());
      }
    }
  }

  private BooleanFormula formula() {
    if (earlier.size() < 4 || random.nextInt(3) == 0) {
      earlier.add(arithmetic && random.nextBoolean() ? overIntegers() : overWords());
    }
    BooleanFormula atom =
        earlier.get(earlier.size() - 1 - random.nextInt(Math.min(earlier.size(), 10)));
    return random.nextInt(3) == 0 ? atom.not() : atom;
  }

  private BooleanFormula overWords() {
    BitvectorFormula x = word("w" + random.nextInt(VARIABLES));
    BitvectorFormula y = word("w" + random.nextInt(VARIABLES));
    int c = random.nextInt(12);
    return switch (random.nextInt(6)) {
      case 0 -> x.ult(c);
      case 1 -> x.eq(c);
      case 2 -> x.plus(c).slt(y);
      case 3 -> x.times(3).eq(c);
      case 4 -> FORMULAS.getUFManager().declareAndCallUF("f", Sort.BOOLEAN, x);
      default -> x.and(c).eq(0).or(flag("p" + c % 2));
    };
  }

  private BooleanFormula overIntegers() {
    IntegerFormula n = integer("n" + random.nextInt(VARIABLES));
    int c = random.nextInt(3);
    return switch (random.nextInt(5)) {
      case 0 -> n.lt(c);
      case 1 -> n.eq(c);
      case 2 -> n.mod(2).eq(c);
      case 3 -> n.eq(1).and(n.div(0).eq(c));
      default -> n.plus(c).le(integer("n" + random.nextInt(VARIABLES)));
    };
  }
}
