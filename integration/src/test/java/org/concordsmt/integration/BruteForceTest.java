package org.concordsmt.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.concordsmt.api.BitvectorFormula;
import org.concordsmt.api.BitvectorValue;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.IntegerValue;
import org.concordsmt.api.Model;
import org.concordsmt.api.Objective;
import org.concordsmt.api.Op;
import org.concordsmt.api.Optimizer;
import org.concordsmt.api.Optimum;
import org.concordsmt.api.Rational;
import org.concordsmt.api.SoftConstraint;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.term.Substitution;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.reasoning.projection.Projection;
import org.concordsmt.core.solving.model.Models;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Enumeration and optimisation agree with trying every assignment of small seeded problems. */
class BruteForceTest {
  private static final int WIDTH = 3;
  private static final Sort<BitvectorFormula> WORD = Sort.bitvector(WIDTH);
  private static final String DECLARATIONS =
      "(declare-const x (_ BitVec 3)) (declare-const y (_ BitVec 3))";

  private static String word(Random random) {
    List<String> atoms = List.of("x", "y", "x", "y", "(_ bv" + random.nextInt(8) + " 3)");
    return "("
        + List.of("bvadd", "bvmul", "bvxor", "bvor").get(random.nextInt(4))
        + " "
        + atoms.get(random.nextInt(5))
        + " "
        + atoms.get(random.nextInt(5))
        + ")";
  }

  private static String condition(Random random) {
    return "("
        + List.of("bvult", "bvsle", "distinct").get(random.nextInt(3))
        + " "
        + word(random)
        + " "
        + word(random)
        + ")";
  }

  private static List<Model> allModels(Problem problem) {
    List<Model> models = new ArrayList<>();
    for (int bits = 0; bits < 1 << (2 * WIDTH); bits++) {
      Model model =
          Models.of(
              Map.of(
                  Terms.variable(WORD, "x"),
                  BitvectorValue.of(WIDTH, bits % 8),
                  Terms.variable(WORD, "y"),
                  BitvectorValue.of(WIDTH, bits / 8)),
              List.of());
      if (problem.prover.getAssertions().stream().allMatch(model::evaluate)) {
        models.add(model);
      }
    }
    return models;
  }

  private static int signed(Value value) {
    return ((BitvectorValue) value).signed().intValue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"z3", "cvc5", "bitwuzla"})
  void bitvectorProblems(String solver) {
    Random random = new Random(7);
    int feasible = 0;
    for (int round = 0; round < 8; round++) {
      try (Problem problem =
          new Problem(solver, DECLARATIONS, condition(random), condition(random))) {
        BitvectorFormula a = problem.term(WORD, word(random));
        BitvectorFormula b = problem.term(WORD, word(random));
        Function<Model, List<Integer>> point =
            model -> List.of(signed(model.valueOf(a)), model.evaluate(b).intValue());
        List<Model> models = allModels(problem);
        Set<List<Integer>> points = models.stream().map(point).collect(Collectors.toSet());
        assertThat(problem.prover.enumerator().models(List.of(a, b)).map(point))
            .containsExactlyInAnyOrderElementsOf(points);

        List<Objective> objectives =
            List.of(Objective.maximizeSigned(a), Objective.minimizeUnsigned(b));
        Optimizer optimizer = problem.prover.optimizer();
        assertThat(optimizer.pareto(objectives).map(point))
            .containsExactlyInAnyOrderElementsOf(
                points.stream()
                    .filter(
                        p ->
                            points.stream()
                                .noneMatch(
                                    q ->
                                        !q.equals(p)
                                            && q.get(0) >= p.get(0)
                                            && q.get(1) <= p.get(1)))
                    .toList());
        if (models.isEmpty()) {
          assertThat(optimizer.optimize(objectives.get(0)).status())
              .isEqualTo(Optimum.Status.INFEASIBLE);
          continue;
        }
        feasible++;
        List<Integer> first =
            Collections.max(
                points,
                Comparator.<List<Integer>, Integer>comparing(p -> p.get(0))
                    .thenComparing(p -> -p.get(1)));
        assertThat(optimizer.lexicographic(objectives))
            .allMatch(Optimum::isOptimal)
            .allMatch(optimum -> point.apply(optimum.model().orElseThrow()).equals(first));
        assertThat(optimizer.box(objectives).get(1).value())
            .contains(
                BitvectorValue.of(
                    WIDTH, points.stream().mapToInt(p -> p.get(1)).min().orElseThrow()));

        Objective cost =
            Objective.minimizeViolations(
                IntStream.range(0, 4)
                    .mapToObj(
                        i ->
                            new SoftConstraint(
                                problem.formula(condition(random)),
                                Rational.of(random.nextInt(9) - 2, 2)))
                    .toList());
        Function<Value, Rational> number =
            value ->
                value instanceof IntegerValue whole ? Rational.of(whole.value()) : (Rational) value;
        assertThat(optimizer.optimize(cost).value().map(number))
            .isEqualTo(
                models.stream()
                    .map(model -> number.apply(model.valueOf(cost.term())))
                    .min(Comparator.naturalOrder()));
      }
    }
    assertThat(feasible).isGreaterThan(3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"z3", "cvc5"})
  void eliminationOfAnIntegerAgreesWithTryingEveryValue(String solver) {
    Random random = new Random(11);
    for (int round = 0; round < 12; round++) {
      Supplier<String> sum =
          () ->
              "(+ (* "
                  + (1 + random.nextInt(3))
                  + " "
                  + (random.nextBoolean() ? "x" : "(- x)")
                  + ") (* "
                  + random.nextInt(3)
                  + " y))";
      String body =
          "(and (<= (- 4) x 4) (or (< "
              + sum.get()
              + " 2) (= (mod "
              + sum.get()
              + " 3) 1)) (distinct (div "
              + sum.get()
              + " 2) 1) (>= "
              + sum.get()
              + " (abs y)))";
      try (Problem problem =
          new Problem(solver, "(declare-const x Int) (declare-const y Int)", body)) {
        Term formula = Term.of(problem.formula(body));
        Term x = Terms.variable(Sort.INTEGER, "x");
        Term y = Terms.variable(Sort.INTEGER, "y");
        Term cases =
            Terms.apply(
                Op.OR,
                IntStream.rangeClosed(-4, 4)
                    .mapToObj(i -> new Substitution(Map.of(x, Terms.integer(i))).apply(formula))
                    .toList());
        List<Term> projections = new ArrayList<>();
        while (!problem.prover.isUnsat()) {
          Model model = problem.prover.getModel();
          Term cube =
              Terms.apply(
                  Op.AND, Projection.of(List.of(formula), model::valueOf, x::equals).literals());
          assertThat(model.evaluate((BooleanFormula) cube)).isTrue();
          assertThat(Walks.freeSymbols(List.of(cube))).isSubsetOf(y);
          projections.add(cube);
          problem.prover.addConstraint((BooleanFormula) Terms.not(cube));
        }
        assertThat(
                problem.implies(
                    (BooleanFormula) Terms.apply(Op.OR, projections), (BooleanFormula) cases))
            .as(body)
            .isTrue();
      }
    }
  }
}
