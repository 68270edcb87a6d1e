package org.concordsmt.cvc5;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.concordsmt.cvc5.Fixtures.*;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concordsmt.api.AlgebraicValue;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Datatype;
import org.concordsmt.api.Formula;
import org.concordsmt.api.IntegerValue;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Op;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.Rational;
import org.concordsmt.api.Sort;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.spi.Session;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class Cvc5SessionTest {
  private static final Formula X = variable(Sort.INTEGER, "x");
  private static final Formula N = FORMULAS.makeBoundVariable(Sort.INTEGER, "n");
  private static final Sort<?> UNARY = Sort.function(List.of(Sort.INTEGER), Sort.INTEGER);

  @Test
  void reportsItsVersion() {
    assertThat(BACKEND.version()).startsWith("1.3.");
  }

  @Test
  void followsTheStackAndTellsFailedAssumptions() {
    try (Session session = open()) {
      session.add(holds(Op.GT, X, integer(3)));
      session.push();
      session.add(holds(Op.LT, X, integer(2)));
      assertThat(check(session).isUnsat()).isTrue();
      session.pop();
      Formula small = term(Op.LT, X, integer(0));
      assertThat(check(session, variable(Sort.BOOLEAN, "p"), small).isUnsat()).isTrue();
      assertThat(session.failedAssumptions()).singleElement().isSameAs(small);
      assertThat(check(session, term(Op.LT, X, integer(5))).isSat()).isTrue();
      assertThat(value(session, X)).isSameAs(integer(4));
    }
  }

  @Test
  void startsAnewWhenAFormulaNeedsAnotherOption() {
    Sort<?> row = Sort.array(Sort.INTEGER, Sort.INTEGER);
    Formula stored =
        term(
            Op.STORE,
            FORMULAS.makeTerm(Op.CONST_ARRAY, List.of(), row, List.of(integer(1))),
            integer(0),
            integer(1));
    Sort<?> grid = Sort.array(Sort.INTEGER, row);
    Formula a = variable(grid, "a");
    try (ProverEnvironment prover = prover()) {
      prover.push();
      prover.addConstraint(holds(Op.EQUAL, X, term(Op.SELECT, term(Op.SELECT, a, X), X)));
      assertThat(check(prover).isSat()).isTrue();
      prover.addConstraint(
          holds(Op.EQUAL, a, FORMULAS.makeTerm(Op.CONST_ARRAY, List.of(), grid, List.of(stored))));
      assertThat(check(prover, term(Op.GT, X, integer(1))).isUnsat()).isTrue();
      prover.pop();
      assertThat(check(prover, term(Op.GT, X, integer(1))).isSat()).isTrue();
    }
  }

  @Test
  void aFalseRecursiveDefinitionGoesWithItsAssertion() {
    Formula self = FORMULAS.makeBoundVariable(UNARY, "f");
    Formula f =
        FORMULAS.makeTerm(
            Op.RECURSIVE_FUNCTION,
            List.of(1, 0),
            List.of(self, bind(Op.LAMBDA, N, term(Op.ADD, term(Op.APPLY, self, N), integer(1)))));
    try (ProverEnvironment prover = prover()) {
      prover.push();
      prover.addConstraint(holds(Op.EQUAL, term(Op.APPLY, f, X), X));
      assertThat(check(prover).isUnsat()).isTrue();
      prover.pop();
      assertThat(check(prover).isSat()).isTrue();
    }
  }

  @Test
  void unfoldsARecursiveFunction() {
    Formula self = FORMULAS.makeBoundVariable(UNARY, "sum");
    Formula body =
        term(
            Op.ITE,
            term(Op.LE, N, integer(0)),
            integer(0),
            term(Op.ADD, N, term(Op.APPLY, self, term(Op.SUB, N, integer(1)))));
    Formula sum =
        FORMULAS.makeTerm(
            Op.RECURSIVE_FUNCTION, List.of(1, 0), List.of(self, bind(Op.LAMBDA, N, body)));
    try (ProverEnvironment prover = prover()) {
      assertThat(
              check(prover, term(Op.DISTINCT, term(Op.APPLY, sum, integer(4)), integer(10)))
                  .isUnsat())
          .isTrue();
      assertThat(check(prover, term(Op.EQUAL, term(Op.APPLY, sum, integer(4)), X)).isUnsat())
          .isFalse();
    }
  }

  @Test
  void takesShadowedVariablesPatternsAndPools() {
    Formula f = term(Op.APPLY, variable(UNARY, "f"), N);
    Formula negative = term(Op.LT, term(Op.APPLY, variable(UNARY, "f"), X), integer(0));
    try (ProverEnvironment prover = prover()) {
      Formula shadowed =
          bind(
              Op.FORALL,
              N,
              term(Op.AND, term(Op.GT, f, integer(0)), bind(Op.EXISTS, N, term(Op.EQUAL, N, X))),
              term(Op.PATTERN, f));
      assertThat(check(prover, shadowed, negative).isUnsat()).isTrue();
      Formula pooled =
          bind(Op.FORALL, N, term(Op.GT, f, integer(0)), term(Op.POOL, term(Op.SET_SINGLETON, X)));
      assertThat(check(prover, pooled, negative).isUnsat()).isTrue();
      assertThat(prover.getUnsatAssumptions()).hasSize(2);
    }
  }

  @Test
  void boundsADeclaredSortAndListsItsElements() {
    Sort<?> sort = Sort.uninterpreted("U");
    Formula a = variable(sort, "a");
    Formula b = variable(sort, "b");
    try (Session session = open()) {
      session.add(
          Sort.BOOLEAN.cast(FORMULAS.makeTerm(Op.SORT_CARDINALITY, List.of(2), sort, List.of())));
      assertThat(check(session, term(Op.DISTINCT, a, b, variable(sort, "c"))).isUnsat()).isTrue();
      assertThat(check(session, term(Op.DISTINCT, a, b)).isSat()).isTrue();
      assertThat(session.universe(sort).orElseThrow())
          .containsExactlyInAnyOrder(value(session, a), value(session, b));
    }
  }

  @Test
  void solvesOverATreeOfListsOfTrees() {
    Datatype list =
        new Datatype(
            "List",
            List.of("T"),
            List.of(
                Datatype.constructor("nil"),
                Datatype.constructor(
                    "cons",
                    Datatype.field("head", Sort.placeholder("T")),
                    Datatype.field("tail", Sort.placeholder("List", Sort.placeholder("T"))))),
            false);
    Sort<?> tree =
        Sort.datatype(
            Datatype.of(
                "Tree",
                Datatype.constructor("leaf"),
                Datatype.constructor(
                    "node",
                    Datatype.field("children", Sort.datatype(list, Sort.placeholder("Tree"))))));
    Sort<?> forest = Sort.datatype(list, tree);
    Formula t = variable(tree, "t");
    UnaryOperator<Formula> parent =
        child ->
            FORMULAS.makeTerm(
                Op.CONSTRUCTOR,
                List.of(1),
                tree,
                List.of(
                    FORMULAS.makeTerm(
                        Op.CONSTRUCTOR,
                        List.of(1),
                        forest,
                        List.of(
                            child,
                            FORMULAS.makeTerm(Op.CONSTRUCTOR, List.of(0), forest, List.of())))));
    Formula small = parent.apply(FORMULAS.makeTerm(Op.CONSTRUCTOR, List.of(0), tree, List.of()));
    try (Session session = open()) {
      assertThat(check(session, term(Op.EQUAL, t, parent.apply(t))).isUnsat()).isTrue();
      assertThat(check(session, term(Op.EQUAL, t, small)).isSat()).isTrue();
      assertThat(value(session, t)).isSameAs(small);
    }
  }

  @Test
  void neverCallsACycleThroughAnArraySatisfiable() {
    Sort<?> tree =
        Sort.datatype(
            Datatype.of(
                "Tree",
                Datatype.constructor("leaf"),
                Datatype.constructor(
                    "node",
                    Datatype.field(
                        "children", Sort.array(Sort.INTEGER, Sort.placeholder("Tree"))))));
    Formula children = variable(Sort.array(Sort.INTEGER, tree), "children");
    try (ProverEnvironment prover = prover()) {
      assertThat(
              check(
                      prover,
                      term(
                          Op.EQUAL,
                          term(Op.SELECT, children, X),
                          FORMULAS.makeTerm(Op.CONSTRUCTOR, List.of(1), tree, List.of(children))))
                  .isSat())
          .isFalse();
    }
  }

  @Test
  void checksSeparationLogicMoreThanOnce() {
    BooleanFormula cell = holds(Op.SEP_POINTS_TO, integer(5), integer(7));
    try (ProverEnvironment prover = prover()) {
      prover.addConstraint(cell);
      assertThat(check(prover, term(Op.SEP_EMP)).isUnsat()).isTrue();
      assertThat(check(prover).isSat()).isTrue();
      assertThat(prover.getModel().heap().orElseThrow().cells())
          .isEqualTo(Map.of(IntegerValue.of(5), IntegerValue.of(7)));
    }
  }

  @Test
  void tellsItsChoiceForADivisionByZero() {
    Formula quotient = term(Op.INT_DIV, X, integer(0));
    try (Session session = open()) {
      assertThat(check(session, term(Op.EQUAL, quotient, integer(9))).isSat()).isTrue();
      assertThat(value(session, quotient)).isSameAs(integer(9));
    }
  }

  @Test
  void readsAnIrrationalValue() {
    Formula r = variable(Sort.REAL, "r");
    try (Session session = BACKEND.open(settings("QF_NRA", Map.of()))) {
      session.add(holds(Op.EQUAL, term(Op.MUL, r, r), FORMULAS.makeValue(Rational.of(2, 1))));
      assertThat(check(session, term(Op.GT, r, FORMULAS.makeValue(Rational.ZERO))).isSat())
          .isTrue();
      assertThat(value(session, r).value())
          .contains(AlgebraicValue.root(Stream.of(-2, 0, 1).map(BigInteger::valueOf).toList(), 2));
    }
  }

  @Test
  void triesOtherStrategiesWhereTheDefaultGivesUpOnAQuantifier() {
    Formula f = variable(UNARY, "f");
    try (ProverEnvironment prover = prover()) {
      prover.addConstraint(
          Sort.BOOLEAN.cast(bind(Op.FORALL, N, term(Op.GT, term(Op.APPLY, f, N), integer(0)))));
      assertThat(check(prover).isSat()).isTrue();
      assertThat(
              prover.getModel().evaluate(holds(Op.GT, term(Op.APPLY, f, integer(3)), integer(0))))
          .isTrue();
      assertThat(check(prover, term(Op.LT, term(Op.APPLY, f, X), integer(0))).isUnsat()).isTrue();
    }
  }

  @Test
  void testsTheElementsOfABagThatIsAValue() {
    Formula bag =
        term(
            Op.BAG_UNION_DISJOINT,
            term(Op.BAG_MAKE, integer(1), integer(2)),
            term(Op.BAG_MAKE, integer(5), integer(1)));
    Formula large = bind(Op.LAMBDA, N, term(Op.GT, N, integer(3)));
    try (Session session = open()) {
      assertThat(check(session, term(Op.BAG_SOME, large, bag)).isSat()).isTrue();
      assertThat(check(session, term(Op.BAG_ALL, large, bag)).isUnsat()).isTrue();
    }
  }

  @Test
  void refusesWrongOptionsByName() {
    assertThatThrownBy(() -> BACKEND.open(settings("ALL", Map.of("no-such-option", "1"))))
        .isInstanceOf(InvalidArgumentException.class)
        .hasMessageContaining("no-such-option");
    assertThatThrownBy(() -> BACKEND.open(settings("ALL", Map.of("mbqi", "perhaps"))))
        .isInstanceOf(InvalidArgumentException.class)
        .hasMessageContaining("mbqi=perhaps");
  }

  @Test
  void anInterruptEndsBitBlasting() throws Exception {
    ExecutorService thread = Executors.newSingleThreadExecutor();
    try (Session session = BACKEND.open(settings("QF_BV", Map.of()))) {
      session.add(factoring());
      Future<CheckResult> result = thread.submit(() -> check(session));
      assertThatThrownBy(() -> result.get(500, TimeUnit.MILLISECONDS))
          .isInstanceOf(java.util.concurrent.TimeoutException.class);
      session.interrupt();
      assertThat(result.get().reason()).isEqualTo(UnknownReason.INTERRUPTED);
    } finally {
      thread.shutdown();
    }
  }

  @Test
  void threadsKeepTheirObjectsOutOfTheBindingsSharedMap() throws Exception {
    Binding.load();
    java.lang.reflect.Field registry =
        Class.forName("io.github.cvc5.Context").getDeclaredField("abstractPointers");
    registry.setAccessible(true);
    Map<?, ?> shared = (Map<?, ?>) registry.get(null);
    io.github.cvc5.TermManager foreign = new io.github.cvc5.TermManager();
    List<CompletableFuture<Void>> threads =
        IntStream.range(0, 4)
            .mapToObj(
                unused ->
                    CompletableFuture.runAsync(
                        () -> {
                          for (int i = 0; i < 10; i++) {
                            try (Session session = open()) {
                              assertThat(check(session, term(Op.EQUAL, X, integer(i))).isSat())
                                  .isTrue();
                              assertThat(value(session, X)).isSameAs(integer(i));
                            }
                          }
                        },
                        task -> new Thread(task).start()))
            .toList();
    threads.forEach(CompletableFuture::join);
    assertThat(shared).hasSize(1);
    foreign.deletePointer();
    assertThat(shared).isEmpty();
  }

  @Test
  void theArenaFreesScratchAfterACallAndTheRestOnClose() {
    Binding.load();
    Cvc5Context context = new Cvc5Context();
    io.github.cvc5.Term scratch = context.call(context.terms::mkTrue);
    io.github.cvc5.Term kept = context.call(() -> context.translator.translate(X));
    assertThat(scratch.getPointer()).isZero();
    assertThat(kept.getPointer()).isNotZero();
    context.close();
    assertThat(List.of(kept.getPointer(), context.terms.getPointer())).containsOnly(0L);
  }
}
