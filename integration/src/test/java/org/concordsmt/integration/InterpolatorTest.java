package org.concordsmt.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concordsmt.api.BitvectorFormula;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Formula;
import org.concordsmt.api.Sort;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InterpolatorTest {
  private static final Sort<BitvectorFormula> COUNTER = Sort.bitvector(4);
  private static final String WORDS =
      "(declare-const u (_ BitVec 8)) (declare-const v (_ BitVec 8)) (declare-const w (_ BitVec 8))";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      z3 cvc5          | Int          | (and (= u 7) (= v (+ u 1)))           | (< v 3)
      z3 cvc5          | Int          | (and (= v (* 2 u)) (> u 0))           | (= v (+ (* 2 w) 1))
      z3 cvc5          | Real         | (and (< 1 u) (< (* 3 u) v))           | (and (< v w) (< w 2))
      z3 cvc5 bitwuzla | (_ BitVec 8) | (and (= u #x07) (= v (bvadd u #x01))) | (bvult v #x03)
      z3 cvc5 bitwuzla | (_ BitVec 8) | (bvult (bvor u #x80) v)               | (bvult v (bvand w #x3f))
      """)
  void anInterpolantIsOverTheSharedVariable(
      String solvers, String sort, String first, String second) {
    for (String solver : solvers.split(" ", -1)) {
      try (Problem problem = new Problem(solver, WORDS.replace("(_ BitVec 8)", sort))) {
        BooleanFormula a = problem.formula(first);
        BooleanFormula b = problem.formula(second);
        BooleanFormula interpolant = problem.prover.interpolator().interpolate(a, b).orElseThrow();
        assertThat(Problem.FORMULAS.extractVariables(interpolant)).containsOnlyKeys("v");
        assertThat(problem.implies(a, interpolant) && problem.implies(interpolant, b.not()))
            .isTrue();
        assertThat(problem.prover.interpolator().interpolate(a, a)).isEmpty();
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      (and (bvult x a) (bvult a y))                           | (and (bvult y b) (bvult b x))
      (and (bvslt x a) (bvsle a y))                           | (and (bvsle y b) (bvslt b x))
      (and (= x a) (= y (bvadd a z)))                         | (and (= b (bvsub y z)) (distinct b x))
      (and (= x (bvadd a #x00000003)) (= y (bvadd a #x00000008))) | (and (= b (bvadd x #x00000004)) (= b y))
      (and (= x (bvxor a z)) (= y (bvnot a)))                 | (and (= b (bvxor x z)) (= b y))
      (= x (bvmul a #x00000004))                              | (= x (bvor b #x00000001))
      (and (bvult (bvadd x #x00000010) a) (bvult a y))        | (and (= b (bvadd x #x00000010)) (bvule y b))
      (and (= shared (store mine x a)) (bvugt a y))           | (and (= (select shared x) b) (bvult b y))
      (and (= y (select mine x)) (= z (select mine w)))       | (and (= x b) (= b w) (distinct y z))
      (and (= y (g x)) (= z (g w)))                           | (and (= x b) (= b w) (distinct y z))
      (and (= (bvadd a #x00000001) x) (= y (f a)))            | (and (= b (bvsub x #x00000001)) (distinct y (f b)))
      (and (= y (f (bvmul a a))) (= x (bvmul a a)))           | (and (= b x) (distinct y (f b)))
      """)
  void wordsOfAnyWidthHaveSmallInterpolants(String first, String second) {
    String declarations =
        ("(declare-const mine (Array W W)) (declare-const shared (Array W W)) (declare-fun f (W) W) (declare-fun g (W) W)"
                + Stream.of("a", "b", "w", "x", "y", "z")
                    .map(name -> "(declare-const " + name + " W)")
                    .collect(Collectors.joining()))
            .replace("W", "(_ BitVec 32)");
    for (String solver : List.of("z3", "cvc5", "bitwuzla")) {
      try (Problem problem = new Problem(solver, declarations)) {
        BooleanFormula a = problem.formula(first);
        BooleanFormula b = problem.formula(second);
        BooleanFormula interpolant = problem.prover.interpolator().interpolate(a, b).orElseThrow();
        assertThat(Problem.FORMULAS.extractVariablesAndUFs(interpolant))
            .doesNotContainKeys("a", "b", "mine", "g");
        assertThat(Problem.FORMULAS.dagSize(interpolant))
            .as("%s on %s", interpolant, solver)
            .isLessThan(40);
        assertThat(problem.implies(a, interpolant) && problem.implies(interpolant, b.not()))
            .isTrue();
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      (and (= i0 0) (= s0 0) (>= n 0)) | (and (< i$ n) (= i# (+ i$ 1)) (= s# (+ s$ 2))) | (and (>= i# n) (distinct s# (* 2 n))) | (= (* 2 i#) s#)
      (and (= i0 0) (= s0 0)) | (and (= i# (ite c# (+ i$ 1) i$)) (= s# (ite c# s$ (+ s$ 1)))) | (> (+ i# s#) 30) | (<= (+ i# s#) #)
      (and (= i0 0) (= (select a0 n) 0)) | (and (= i# (+ i$ 1)) (= a# (store a$ n (+ (select a$ n) 3)))) | (< (select a# n) (* 3 i#)) | (<= (* 3 i#) (select a# n))
      """)
  void aTraceGivesTheRelationThatEachStepKeeps(
      String first, String step, String last, String kept) {
    BiFunction<String, Integer, String> at =
        (text, k) -> text.replace("#", "" + k).replace("$", "" + (k - 1));
    String declarations =
        IntStream.rangeClosed(0, 30)
            .mapToObj(
                k ->
                    at.apply(
                        "(declare-const i# Int) (declare-const s# Int) (declare-const c# Bool) (declare-const a# (Array Int Int))",
                        k))
            .collect(Collectors.joining("", "(declare-const n Int)", ""));
    for (String solver : List.of("z3", "cvc5")) {
      try (Problem problem = new Problem(solver, declarations)) {
        List<BooleanFormula> parts =
            IntStream.rangeClosed(0, 31)
                .mapToObj(
                    k ->
                        problem.formula(
                            k == 0 ? first : at.apply(k == 31 ? last : step, Math.min(k, 30))))
                .toList();
        assertThat(problem.prover.interpolator().sequence(parts).orElseThrow().get(7))
            .as(solver)
            .hasToString(at.apply(kept, 7));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"z3", "cvc5"})
  void randomTreesOfLinearArithmeticHaveInterpolants(String solver) {
    int refuted = 0;
    try (Problem problem = new Problem(solver, "")) {
      for (int seed = 0; seed < 60; seed++) {
        RandomFormulas random = new RandomFormulas(seed, seed % 2 == 0 ? Sort.INTEGER : Sort.REAL);
        List<Formula> variables = random.variables("x", 5);
        List<BooleanFormula> nodes =
            Stream.generate(
                    () ->
                        random.formula(
                            List.of(
                                random.pick(variables),
                                random.pick(variables),
                                random.pick(variables)),
                            1))
                .limit(7)
                .toList();
        List<Integer> parents =
            IntStream.range(0, 6)
                .mapToObj(node -> node + 1 + random.random.nextInt(6 - node))
                .toList();
        Optional<List<BooleanFormula>> found = problem.prover.interpolator().tree(nodes, parents);
        assertThat(found.isPresent()).as("seed %s", seed).isEqualTo(problem.prover.isUnsat(nodes));
        for (int node = 0; found.isPresent() && node < 7; node++) {
          List<BooleanFormula> step = new ArrayList<>(List.of(nodes.get(node)));
          for (int child = 0; child < 6; child++) {
            if (parents.get(child) == node || child == node) {
              step.add(child == node ? found.get().get(child).not() : found.get().get(child));
            }
          }
          assertThat(problem.prover.isUnsat(step)).as("seed %s", seed).isTrue();
        }
        refuted += found.isPresent() ? 1 : 0;
      }
    }
    assertThat(refuted).isGreaterThan(15);
  }

  @ParameterizedTest
  @ValueSource(strings = {"z3", "cvc5", "bitwuzla", "isolated:cvc5"})
  void theInterpolantsOfATreeFitTogether(String solver) {
    try (Problem problem = new Problem(solver, WORDS)) {
      List<BooleanFormula> nodes =
          Stream.of("(bvult u #x04)", "(bvult v #x04)", "(= w (bvor u v))", "(bvugt w #x10)")
              .map(problem::formula)
              .toList();
      List<BooleanFormula> found =
          problem.prover.interpolator().tree(nodes, List.of(2, 2, 3)).orElseThrow();
      assertThat(
              problem.implies(nodes.get(0), found.get(0))
                  && problem.implies(nodes.get(1), found.get(1)))
          .isTrue();
      assertThat(problem.implies(found.get(0).and(found.get(1)).and(nodes.get(2)), found.get(2)))
          .isTrue();
      assertThat(problem.implies(found.get(2), nodes.get(3).not())).isTrue();
      assertThatThrownBy(() -> problem.prover.interpolator().tree(nodes, List.of(2, 0, 3)))
          .hasMessageContaining("parent of node 1");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"z3", "cvc5", "bitwuzla"})
  void aModelCheckerProvesOneSystemAndRefutesAnother(String solver) {
    try (Problem problem = new Problem(solver, "")) {
      assertThat(isReachable(problem, 7)).as("an odd count").isFalse();
      assertThat(isReachable(problem, 6)).as("the third step").isTrue();
    }
  }

  /** McMillan's algorithm, on a counter that starts at 0 and adds 2. */
  private static boolean isReachable(Problem problem, int bad) {
    BooleanFormula initial = state(0).eq(0);
    for (int depth = 1; ; depth++) {
      BooleanFormula suffix = state(1).eq(bad);
      BooleanFormula steps = problem.formula("true");
      for (int time = 1; time < depth; time++) {
        steps = steps.and(step(time));
        suffix = suffix.or(state(time + 1).eq(bad));
      }
      for (BooleanFormula reached = initial; ; ) {
        Optional<BooleanFormula> image =
            problem.prover.interpolator().interpolate(reached.and(step(0)), steps.and(suffix));
        if (image.isEmpty()) {
          if (reached.equals(initial)) {
            return true;
          }
          break;
        }
        BooleanFormula next = Problem.FORMULAS.substitute(image.get(), Map.of(state(1), state(0)));
        if (problem.implies(next, reached)) {
          return false;
        }
        reached = reached.or(next);
      }
    }
  }

  private static BitvectorFormula state(int time) {
    return Problem.FORMULAS.makeVariable(COUNTER, "count" + time);
  }

  private static BooleanFormula step(int time) {
    return state(time + 1).eq(state(time).plus(2));
  }
}
