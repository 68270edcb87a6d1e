package org.concordsmt.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concordsmt.api.Op;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.ScriptRunner;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Verdict;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.solving.model.Orders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The special orders, against a search of all relations on four values. */
class OrdersTest {
  private static final int SIZE = 4;

  private static boolean holds(int relation, int a, int b) {
    return (relation >> (a * SIZE + b) & 1) != 0;
  }

  private static boolean isOrder(Op kind, int r) {
    for (int i = 0; i < SIZE * SIZE * SIZE; i++) {
      int x = i % SIZE;
      int y = i / SIZE % SIZE;
      int z = i / SIZE / SIZE;
      boolean apart = !holds(r, y, z) && !holds(r, z, y);
      boolean tree = kind == Op.TREE_ORDER || kind == Op.PIECEWISE_LINEAR_ORDER;
      if (!holds(r, x, x)
          || (x != y && holds(r, x, y) && holds(r, y, x))
          || (holds(r, x, y) && holds(r, y, z) && !holds(r, x, z))
          || (kind == Op.LINEAR_ORDER && apart)
          || (tree && apart && holds(r, y, x) && holds(r, z, x))
          || (kind == Op.PIECEWISE_LINEAR_ORDER && apart && holds(r, x, y) && holds(r, x, z))) {
        return false;
      }
    }
    return true;
  }

  static Stream<Arguments> solversAndOrders() {
    return Stream.of("z3", "cvc5", "bitwuzla")
        .flatMap(solver -> Orders.ALL.stream().map(kind -> Arguments.of(solver, kind)));
  }

  @ParameterizedTest
  @MethodSource("solversAndOrders")
  void everyVerdictIsThatOfTheDefinition(String solver, Op kind) {
    int[] orders = IntStream.range(0, 1 << (SIZE * SIZE)).filter(r -> isOrder(kind, r)).toArray();
    Random random = new Random(1);
    List<Term> points =
        IntStream.range(0, SIZE).mapToObj(i -> Terms.variable(Sort.bitvector(2), "p" + i)).toList();
    Set<Verdict> seen = new HashSet<>();
    try (SolverContext context = SolverContextFactory.createSolverContext(solver)) {
      for (int round = 0;
          round < Integer.getInteger("rounds", solver.equals("z3") ? 60 : 8);
          round++) {
        List<int[]> facts =
            Stream.generate(
                    () -> new int[] {random.nextInt(SIZE), random.nextInt(SIZE), random.nextInt(3)})
                .filter(fact -> fact[0] != fact[1])
                .limit(3 + random.nextInt(4))
                .toList();
        boolean distinct = random.nextBoolean();
        try (ProverEnvironment prover = context.newProverEnvironment()) {
          prover.addConstraint(
              Sort.BOOLEAN.cast(
                  Terms.apply(Op.DISTINCT, distinct ? points : points.subList(0, 2))));
          for (int[] fact : facts) {
            Term atom =
                Terms.apply(
                    kind, List.of(0), null, List.of(points.get(fact[0]), points.get(fact[1])));
            prover.addConstraint(Sort.BOOLEAN.cast(fact[2] == 0 ? Terms.not(atom) : atom));
          }
          Verdict expected = isSatisfiable(orders, facts, distinct) ? Verdict.SAT : Verdict.UNSAT;
          seen.add(expected);
          assertThat(prover.check(Duration.ofMinutes(1)).verdict())
              .as("%s", prover.getAssertions())
              .isEqualTo(expected);
        }
      }
    }
    assertThat(seen).hasSize(2);
  }

  private static boolean isSatisfiable(int[] orders, List<int[]> facts, boolean distinct) {
    return IntStream.range(0, 1 << (2 * SIZE))
        .mapToObj(code -> IntStream.range(0, SIZE).map(i -> (code >> (2 * i)) & 3).toArray())
        .filter(
            value ->
                distinct ? Arrays.stream(value).distinct().count() == SIZE : value[0] != value[1])
        .anyMatch(
            value ->
                Arrays.stream(orders)
                    .anyMatch(
                        r ->
                            facts.stream()
                                .allMatch(
                                    fact ->
                                        holds(r, value[fact[0]], value[fact[1]])
                                            == (fact[2] != 0))));
  }

  @Test
  void aModelAnswersForPairsThatNoAssertionMentions() {
    try (SolverContext context = SolverContextFactory.createSolverContext("z3");
        ScriptRunner runner = context.newScriptRunner()) {
      assertThat(
              runner.run(
                  """
          (define-fun le ((a Int) (b Int)) Bool ((_ partial-order 1) a b))
          (assert (and (le 5 2) (le 2 9))) (check-sat)
          (eval (le 5 9)) (eval (le 9 5)) (eval (le 7 7))"""))
          .containsExactly("sat", "true", "false", "true");
    }
  }
}
