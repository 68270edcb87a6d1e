package org.concordsmt.javasmt;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sosy_lab.common.rationals.Rational;
import org.sosy_lab.java_smt.SolverContextFactory;
import org.sosy_lab.java_smt.SolverContextFactory.Solvers;
import org.sosy_lab.java_smt.api.ArrayFormulaManager;
import org.sosy_lab.java_smt.api.BooleanFormula;
import org.sosy_lab.java_smt.api.BooleanFormulaManager;
import org.sosy_lab.java_smt.api.Formula;
import org.sosy_lab.java_smt.api.FormulaManager;
import org.sosy_lab.java_smt.api.FormulaType;
import org.sosy_lab.java_smt.api.IntegerFormulaManager;
import org.sosy_lab.java_smt.api.Model;
import org.sosy_lab.java_smt.api.Model.ValueAssignment;
import org.sosy_lab.java_smt.api.NumeralFormula.IntegerFormula;
import org.sosy_lab.java_smt.api.NumeralFormula.RationalFormula;
import org.sosy_lab.java_smt.api.ProverEnvironment;
import org.sosy_lab.java_smt.api.RationalFormulaManager;
import org.sosy_lab.java_smt.api.SolverContext;
import org.sosy_lab.java_smt.api.SolverContext.ProverOptions;
import org.sosy_lab.java_smt.api.SolverException;

/**
 * The same seeded calls give the same observations on JavaSMT's own SMTInterpol and on the bridge.
 */
class DifferentialTest {
  @ParameterizedTest
  @ValueSource(strings = {"z3", "cvc5"})
  void observationsAgree(String solver) throws Exception {
    Set<String> all = new HashSet<>();
    for (int seed = 0; seed < 6; seed++) {
      try (SolverContext real = SolverContextFactory.createSolverContext(Solvers.SMTINTERPOL);
          SolverContext bridge = JavaSmtBridge.createSolverContext(solver)) {
        List<String> expected = new Client(real, bridge, seed).run();
        assertThat(new Client(bridge, real, seed).run())
            .as("seed %d", seed)
            .containsExactlyElementsOf(expected);
        all.addAll(expected);
      }
    }
    assertThat(all)
        .contains(
            "unsat true",
            "unsat false",
            "core is unsat true",
            "model holds true",
            "pop IllegalStateException");
  }

  /** Makes random calls, and notes whatever JavaSMT's documentation fixes about their outcome. */
  private static final class Client {
    private final SolverContext context;
    private final SolverContext judge;
    private final FormulaManager formulas;
    private final BooleanFormulaManager booleans;
    private final IntegerFormulaManager integers;
    private final RationalFormulaManager rationals;
    private final Random random;
    private final List<String> notes = new ArrayList<>();

    Client(SolverContext context, SolverContext judge, int seed) {
      this.context = context;
      this.judge = judge;
      this.formulas = context.getFormulaManager();
      this.booleans = formulas.getBooleanFormulaManager();
      this.integers = formulas.getIntegerFormulaManager();
      this.rationals = formulas.getRationalFormulaManager();
      this.random = new Random(seed);
    }

    List<String> run() throws Exception {
      ProverEnvironment prover =
          context.newProverEnvironment(
              ProverOptions.GENERATE_MODELS, ProverOptions.GENERATE_UNSAT_CORE);
      Deque<List<BooleanFormula>> stack = new ArrayDeque<>(List.of(new ArrayList<>()));
      for (int step = 0; step < 25; step++) {
        switch (random.nextInt(6)) {
          case 0 -> {
            prover.push();
            stack.push(new ArrayList<>());
          }
          case 1 ->
              note(
                  "pop",
                  () -> {
                    prover.pop();
                    return stack.pop().size();
                  });
          case 2 -> check(prover, booleans.and(ImmutableList.copyOf(Iterables.concat(stack))));
          default -> {
            BooleanFormula formula = condition(2);
            prover.addConstraint(formula);
            stack.element().add(formula);
          }
        }
        note("size", prover::size);
      }
      prover.close();
      note("closed", prover::isUnsat);
      misuse();
      return notes;
    }

    private void check(ProverEnvironment prover, BooleanFormula asserted) throws Exception {
      boolean unsat = prover.isUnsat();
      note("unsat", () -> unsat);
      note("unsat elsewhere", () -> judgeFindsUnsat(asserted));
      if (unsat) {
        List<BooleanFormula> core = prover.getUnsatCore();
        // SMTInterpol's core can be empty if a constraint is false by itself.
        boolean knownFault = core.isEmpty() && context.getSolverName() == Solvers.SMTINTERPOL;
        note("core is unsat", () -> knownFault || judgeFindsUnsat(booleans.and(core)));
        note("model", () -> prover.getModel().asList());
        return;
      }
      BooleanFormula values =
          prover.getModelAssignments().stream()
              .map(ValueAssignment::getAssignmentAsFormula)
              .collect(booleans.toConjunction());
      note("model holds", () -> !judgeFindsUnsat(booleans.and(values, asserted)));
      try (Model model = prover.getModel()) {
        note("value", () -> model.evaluate(asserted));
        for (Formula constant :
            List.of(
                integers.modulo(number(), integers.makeNumber(-3)),
                integers.divide(number(), integers.makeNumber(-2)),
                integers.makeNumber(new BigDecimal("-2.5")),
                integers.makeNumber(-2.5),
                rationals.makeNumber("2.0"),
                rationals.makeNumber(0.125),
                rationals.floor(fraction()))) {
          Object value = Objects.requireNonNull(model.evaluate(constant));
          note(
              "constant",
              () ->
                  formulas.getFormulaType(constant)
                      + " "
                      + value.getClass().getSimpleName()
                      + " "
                      + value);
        }
      }
    }

    private void misuse() throws InterruptedException {
      note("keyword", () -> integers.makeVariable("and"));
      note("escape", () -> formulas.escape("a|b$"));
      note("declared", () -> integers.makeVariable("twice"));
      note("garbage", () -> formulas.parse("(assert (undeclared 1))"));
      note(
          "declared before",
          () -> formulas.extractVariables(formulas.parse("(assert (< twice 1))")).keySet());
      note(
          "arity",
          () ->
              formulas.makeApplication(
                  formulas
                      .getUFManager()
                      .declareUF("g", FormulaType.BooleanType, FormulaType.IntegerType)));
      note(
          "functions",
          () ->
              new TreeSet<>(
                  formulas
                      .extractVariablesAndUFs(
                          formulas
                              .getUFManager()
                              .declareAndCallUF(
                                  "h", FormulaType.IntegerType, integers.makeVariable("twice")))
                      .keySet()));
      note("modulus", () -> integers.modularCongruence(number(), number(), 0));
      try (ProverEnvironment plain = context.newProverEnvironment()) {
        note("empty", plain::isUnsat);
        note("model without option", plain::getModel);
        plain.addConstraint(booleans.makeFalse());
        note("false", plain::isUnsat);
        note("core without option", plain::getUnsatCore);
      }
    }

    /** Moves a formula to the other implementation as text, and solves it there. */
    private boolean judgeFindsUnsat(BooleanFormula formula)
        throws SolverException, InterruptedException {
      BooleanFormula moved = judge.getFormulaManager().translateFrom(formula, formulas);
      try (ProverEnvironment prover = judge.newProverEnvironment()) {
        prover.addConstraint(moved);
        return prover.isUnsat();
      }
    }

    private void note(String what, Callable<?> call) {
      try {
        notes.add(what + " " + call.call());
      } catch (Exception e) {
        notes.add(what + " " + e.getClass().getSimpleName());
      }
    }

    private BooleanFormula condition(int depth) {
      return switch (random.nextInt(depth == 0 ? 5 : 10)) {
        case 0 -> booleans.makeVariable("p" + random.nextInt(2));
        case 1 -> integers.lessThan(integer(2), integer(1));
        case 2 -> integers.equal(integer(1), integer(1));
        case 3 ->
            rationals.greaterOrEquals(
                rationals.add(rationals.makeVariable("r"), integer(0)), fraction());
        case 4 -> integers.modularCongruence(integer(0), number(), 3);
        case 5 -> booleans.not(condition(depth - 1));
        case 6 -> booleans.and(condition(depth - 1), condition(depth - 1));
        case 7 -> booleans.xor(condition(depth - 1), condition(depth - 1));
        case 8 -> booleans.implication(condition(depth - 1), condition(depth - 1));
        default -> integers.distinct(List.of(integer(0), integer(0), integer(1)));
      };
    }

    private IntegerFormula integer(int depth) {
      ArrayFormulaManager arrays = formulas.getArrayFormulaManager();
      return switch (random.nextInt(depth == 0 ? 2 : 7)) {
        case 0 -> number();
        case 1 -> integers.makeVariable("x" + random.nextInt(3));
        case 2 -> integers.subtract(integer(depth - 1), integer(depth - 1));
        case 3 -> integers.multiply(number(), integer(depth - 1));
        case 4 ->
            booleans.ifThenElse(
                booleans.makeVariable("p0"), integer(depth - 1), integer(depth - 1));
        case 5 ->
            formulas
                .getUFManager()
                .declareAndCallUF("f", FormulaType.IntegerType, integer(depth - 1));
        default ->
            arrays.select(
                arrays.store(
                    arrays.makeArray("a", FormulaType.IntegerType, FormulaType.IntegerType),
                    integer(0),
                    number()),
                integer(0));
      };
    }

    private IntegerFormula number() {
      return integers.makeNumber(random.nextInt(9) - 4L);
    }

    private RationalFormula fraction() {
      return rationals.makeNumber(Rational.ofLongs(random.nextInt(9) - 4L, 3));
    }
  }
}
