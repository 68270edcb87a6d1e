package org.concordsmt.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.concordsmt.api.BitvectorValue;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Feature;
import org.concordsmt.api.Formula;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Op;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.Sort;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.bitwuzla.BitwuzlaBackend;
import org.concordsmt.core.formula.eval.Evaluator;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.spi.Backend;
import org.concordsmt.spi.Session;
import org.concordsmt.spi.SessionSettings;
import org.concordsmt.z3.Z3Backend;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Z3's and Bitwuzla's sessions keep the contract of the backend interface. */
class NativeSessionsTest {
  private static final Sort<?> BYTE = Sort.bitvector(8);
  private static final Term X = Terms.variable(BYTE, "x");
  private static final Term Y = Terms.variable(BYTE, "y");

  static Stream<Backend> backends() {
    return Stream.of(new Z3Backend(), new BitwuzlaBackend());
  }

  private static Session open(Backend backend, String logic, Map<String, String> options) {
    return backend.open(
        new SessionSettings(
            logic,
            Set.of(),
            EnumSet.of(Feature.INCREMENTAL, Feature.FAILED_ASSUMPTIONS),
            Set.of(),
            List.of(),
            OptionalLong.of(-5),
            options));
  }

  private static BooleanFormula is(Term term, long value) {
    return Sort.BOOLEAN.cast(Terms.equal(term, Terms.bitvector(term.sort().width(), value)));
  }

  private static CheckResult check(Session session, Formula... assumptions) {
    return session.check(
        Arrays.stream(assumptions).map(Sort.BOOLEAN::cast).toList(), Optional.empty());
  }

  private static Term value(Session session, Term symbol) {
    return Term.of(session.values(List.of(symbol)).get(0).orElseThrow());
  }

  @ParameterizedTest
  @MethodSource("backends")
  void popForgetsAssertionsAndKeepsSymbols(Backend backend) {
    try (Session session = open(backend, "QF_BV", Map.of())) {
      session.push();
      session.add(is(X, 1));
      assertThat(check(session, is(X, 2))).isEqualTo(CheckResult.unsat());
      session.pop();
      assertThat(check(session, is(X, 2))).isEqualTo(CheckResult.sat());
      assertThat(value(session, X)).isEqualTo(Terms.bitvector(8, 2));
    }
  }

  @ParameterizedTest
  @MethodSource("backends")
  void compoundAssumptionsComeBackAsTheyWereGiven(Backend backend) {
    for (String logic : List.of("QF_BV", "ALL")) {
      try (Session session = open(backend, logic, Map.of())) {
        session.add(is(X, 1));
        BooleanFormula clash = is(Terms.apply(Op.BV_ADD, X, X), 4);
        assertThat(check(session, is(Y, 3), clash)).isEqualTo(CheckResult.unsat());
        assertThat(session.failedAssumptions()).containsExactly(clash);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("backends")
  void anAssumptionThatIsFalseByItselfFails(Backend backend) {
    for (Term contradiction :
        List.of(Terms.FALSE, Terms.not(Terms.TRUE), Terms.apply(Op.BV_ULT, X, X))) {
      for (String logic : List.of("QF_BV", "ALL")) {
        try (Session session = open(backend, logic, Map.of())) {
          assertThat(check(session, is(Y, 3), contradiction)).isEqualTo(CheckResult.unsat());
          assertThat(session.failedAssumptions())
              .as("%s in %s", contradiction, logic)
              .contains(Sort.BOOLEAN.cast(contradiction));
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("backends")
  void namesThatTheSolverCannotSpellStayApart(Backend backend) {
    List<Term> symbols =
        Stream.of("", "k!0", "é", "è", "a\0b", "a\0c", "a|b", "ab", "bvadd")
            .map(name -> Terms.variable(BYTE, name))
            .toList();
    try (Session session = open(backend, "QF_BV", Map.of())) {
      symbols.forEach(symbol -> session.add(is(symbol, symbols.indexOf(symbol))));
      assertThat(check(session)).isEqualTo(CheckResult.sat());
      symbols.forEach(
          symbol ->
              assertThat(value(session, symbol))
                  .isEqualTo(Terms.bitvector(8, symbols.indexOf(symbol))));
    }
  }

  @ParameterizedTest
  @MethodSource("backends")
  void functionsAndArraysComeBackAsClosedFormulas(Backend backend) {
    Term function = Terms.variable(Sort.function(List.of(BYTE, BYTE), BYTE), "f");
    Term array = Terms.variable(Sort.array(BYTE, BYTE), "a");
    Term one = Terms.bitvector(8, 1);
    Term two = Terms.bitvector(8, 2);
    try (Session session = open(backend, "QF_AUFBV", Map.of())) {
      session.add(is(Terms.call(function, List.of(one, two)), 7));
      session.add(is(Terms.call(function, List.of(two, one)), 9));
      session.add(is(Terms.apply(Op.SELECT, array, two), 5));
      assertThat(check(session)).isEqualTo(CheckResult.sat());
      assertThat(Evaluator.ground(Terms.call(value(session, function), List.of(one, two))))
          .contains(BitvectorValue.of(8, 7));
      assertThat(Evaluator.ground(Terms.call(value(session, function), List.of(two, one))))
          .contains(BitvectorValue.of(8, 9));
      assertThat(Evaluator.ground(Terms.apply(Op.SELECT, value(session, array), two)))
          .contains(BitvectorValue.of(8, 5));
    }
  }

  @ParameterizedTest
  @MethodSource("backends")
  void anInnerBinderShadowsAnOuterOne(Backend backend) {
    Term bound = Terms.boundVariable(BYTE, "x");
    Term inner = Terms.indexed(Op.EXISTS, List.of(1), bound, Term.of(is(bound, 2)));
    Term both = Terms.apply(Op.AND, Term.of(is(bound, 1)), inner);
    try (Session session = open(backend, "BV", Map.of())) {
      session.add(is(X, 3));
      session.add(Sort.BOOLEAN.cast(Terms.indexed(Op.EXISTS, List.of(1), bound, both)));
      assertThat(check(session)).isEqualTo(CheckResult.sat());
      session.add(Sort.BOOLEAN.cast(Terms.indexed(Op.FORALL, List.of(1), bound, both)));
      assertThat(check(session)).isEqualTo(CheckResult.unsat());
    }
  }

  @ParameterizedTest
  @MethodSource("backends")
  void anInterruptEndsAHardCheck(Backend backend) throws InterruptedException {
    Term left =
        Terms.indexed(Op.BV_ZERO_EXTEND, List.of(64), Terms.variable(Sort.bitvector(64), "p"));
    Term right =
        Terms.indexed(Op.BV_ZERO_EXTEND, List.of(64), Terms.variable(Sort.bitvector(64), "q"));
    BigInteger prime =
        BigInteger.ONE
            .shiftLeft(127)
            .subtract(BigInteger.valueOf(987_654_321_123_456_789L))
            .nextProbablePrime();
    ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    try (Session session = open(backend, "QF_ABV", Map.of())) {
      session.add(
          Sort.BOOLEAN.cast(
              Terms.equal(Terms.apply(Op.BV_MUL, left, right), Terms.bitvector(128, prime))));
      var repeating = timer.scheduleAtFixedRate(session::interrupt, 100, 10, TimeUnit.MILLISECONDS);
      CheckResult result = check(session);
      repeating.cancel(false);
      timer.shutdown();
      assertThat(timer.awaitTermination(1, TimeUnit.MINUTES)).isTrue();
      assertThat(result.reason()).isEqualTo(UnknownReason.INTERRUPTED);
    }
  }

  @Test
  void optionsAreCheckedByNameAndByValue() {
    Map<Backend, List<String>> refused =
        Map.of(
            new Z3Backend(),
                List.of(
                    "no_such=1",
                    "smt.no_such=1",
                    "smt.relevancy=high",
                    "smt.mbqi=perhaps",
                    "random_seed=-1"),
            new BitwuzlaBackend(),
                List.of(
                    "no-such=1",
                    "rewrite-level=1x",
                    "preprocess=perhaps",
                    "bv-solver=magic",
                    "sat-solver=kissat"));
    refused.forEach(
        (backend, options) ->
            options.forEach(
                option -> {
                  int equals = option.indexOf('=');
                  assertThatThrownBy(
                          () ->
                              open(
                                      backend,
                                      "QF_BV",
                                      Map.of(
                                          option.substring(0, equals),
                                          option.substring(equals + 1)))
                                  .close(),
                          option)
                      .isInstanceOf(InvalidArgumentException.class)
                      .hasMessageContaining(backend.name());
                }));
  }

  @Test
  void anOptionReachesTheSolver() {
    try (Session session =
        open(
            new Z3Backend(),
            "QF_BV",
            Map.of("rlimit", "1", "smt.arith.solver", "2", "sat.phase", "random"))) {
      assertThat(check(session, is(Terms.apply(Op.BV_MUL, X, Y), 77)).isUnknown()).isTrue();
    }
    try (Session session =
        open(new BitwuzlaBackend(), "QF_BV", Map.of("produce-models", "false"))) {
      assertThat(check(session, is(X, 1))).isEqualTo(CheckResult.sat());
      assertThatThrownBy(() -> value(session, X))
          .isInstanceOf(SolverException.class)
          .hasMessageContaining("model");
    }
  }
}
