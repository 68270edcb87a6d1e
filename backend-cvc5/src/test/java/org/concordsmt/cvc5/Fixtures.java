package org.concordsmt.cvc5;

import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;
import org.concordsmt.api.BitvectorValue;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Feature;
import org.concordsmt.api.Formula;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.IntegerValue;
import org.concordsmt.api.Op;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.ProverOptions;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.api.Sort;
import org.concordsmt.spi.Session;
import org.concordsmt.spi.SessionSettings;

/** Short ways to build formulas and sessions. */
final class Fixtures {
  static final FormulaManager FORMULAS = FormulaManager.create();
  static final Cvc5Backend BACKEND = new Cvc5Backend();

  private Fixtures() {}

  static SessionSettings settings(String logic, Map<String, String> options, Feature... features) {
    return new SessionSettings(
        logic, Set.of(), Set.of(features), Set.of(), List.of(), OptionalLong.of(-7), options);
  }

  static Session open() {
    return BACKEND.open(settings("ALL", Map.of(), Feature.INCREMENTAL, Feature.FAILED_ASSUMPTIONS));
  }

  /** Returns a prover, for what takes more than one session. */
  static ProverEnvironment prover() {
    return SolverContextFactory.createSolverContext("cvc5")
        .newProverEnvironment(ProverOptions.defaults().withReuse(false));
  }

  static CheckResult check(ProverEnvironment prover, Formula... assumptions) {
    return prover.check(Arrays.stream(assumptions).map(Sort.BOOLEAN::cast).toList());
  }

  static CheckResult check(Session session, Formula... assumptions) {
    return session.check(
        Arrays.stream(assumptions).map(Sort.BOOLEAN::cast).toList(), Optional.empty());
  }

  static Formula value(Session session, Formula formula) {
    return session.values(List.of(formula)).get(0).orElseThrow();
  }

  static Formula variable(Sort<?> sort, String name) {
    return FORMULAS.makeVariable(sort, name);
  }

  static Formula integer(long value) {
    return FORMULAS.makeValue(IntegerValue.of(value));
  }

  static Formula term(Op op, Formula... operands) {
    return FORMULAS.makeTerm(op, operands);
  }

  static BooleanFormula holds(Op op, Formula... operands) {
    return Sort.BOOLEAN.cast(term(op, operands));
  }

  static Formula bind(Op binder, Formula variable, Formula... rest) {
    return FORMULAS.makeTerm(binder, List.of(1), Lists.asList(variable, rest));
  }

  /** Returns a query that no solver finishes: the factors of a 256-bit prime. */
  static BooleanFormula factoring() {
    Formula prime =
        FORMULAS.makeValue(
            new BitvectorValue(256, BigInteger.ONE.shiftLeft(250).nextProbablePrime()));
    List<Formula> factors =
        Stream.of("p", "q")
            .map(
                name ->
                    FORMULAS.makeTerm(
                        Op.BV_ZERO_EXTEND,
                        List.of(128),
                        List.of(variable(Sort.bitvector(128), name))))
            .toList();
    return holds(Op.EQUAL, FORMULAS.makeTerm(Op.BV_MUL, List.of(), factors), prime);
  }
}
