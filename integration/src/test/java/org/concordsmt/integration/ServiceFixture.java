package org.concordsmt.integration;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.concordsmt.api.BitvectorFormulaManager;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Formula;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.FunctionFormula;
import org.concordsmt.api.IntegerFormula;
import org.concordsmt.api.IntegerFormulaManager;
import org.concordsmt.api.Op;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.ProverOptions;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.api.Sort;
import org.junit.jupiter.api.AfterEach;

/** Formulas and provers for the tests of the services that rest on a solver's own procedures. */
abstract class ServiceFixture {
  static final FormulaManager FORMULAS = FormulaManager.create();
  static final IntegerFormulaManager INTS = FORMULAS.getIntegerFormulaManager();
  static final IntegerFormula X = INTS.makeVariable("x");
  static final IntegerFormula Y = INTS.makeVariable("y");
  static final IntegerFormula ZERO = INTS.makeNumber(0);
  static final IntegerFormula ONE = INTS.makeNumber(1);
  static final FunctionFormula<IntegerFormula> F =
      FORMULAS.getUFManager().declareUF("f", Sort.INTEGER, Sort.INTEGER);

  private final List<SolverContext> contexts = new ArrayList<>();

  ProverEnvironment prover(String solver, BooleanFormula... assertions) {
    return prover(solver, ProverOptions.defaults(), assertions);
  }

  ProverEnvironment prover(String solver, ProverOptions options, BooleanFormula... assertions) {
    SolverContext context = SolverContextFactory.createSolverContext(solver);
    contexts.add(context);
    ProverEnvironment prover =
        context.newProverEnvironment(options.withTimeLimit(Duration.ofMinutes(1)));
    List.of(assertions).forEach(prover::addConstraint);
    return prover;
  }

  /** Asks Z3, so that cvc5 does not judge its own answers. */
  boolean isValid(BooleanFormula formula) {
    return prover("z3", formula.not()).isUnsat();
  }

  /** Returns a query that no solver finishes: the factors of a prime of 250 bits. */
  static BooleanFormula factoring() {
    BitvectorFormulaManager bits = FORMULAS.getBitvectorFormulaManager();
    List<Formula> factors =
        Stream.of("p", "q")
            .map(
                name ->
                    FORMULAS.makeTerm(
                        Op.BV_ZERO_EXTEND, List.of(128), List.of(bits.makeVariable(128, name))))
            .toList();
    return FORMULAS.equal(
        FORMULAS.makeTerm(Op.BV_MUL, List.of(), factors),
        bits.makeBitvector(256, BigInteger.ONE.shiftLeft(250).nextProbablePrime()));
  }

  @AfterEach
  void closeContexts() {
    contexts.forEach(SolverContext::close);
  }
}
