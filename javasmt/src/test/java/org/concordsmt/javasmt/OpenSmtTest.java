package org.concordsmt.javasmt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.ProverOptions;
import org.concordsmt.api.Questions;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.api.Validity;
import org.concordsmt.core.reasoning.service.ServiceProver;
import org.concordsmt.spi.Requests;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** OpenSMT as a backend of Concord. Its binding is built for one platform. */
@EnabledOnOs(value = OS.LINUX, architectures = "amd64")
class OpenSmtTest {
  private static final String SOLVER = "javasmt:opensmt";
  private static final Questions OPENSMT =
      Questions.create(SOLVER).withOptions(ProverOptions.defaults().withReuse(false));

  private static BooleanFormula parse(String sort, String formula) {
    return FormulaManager.create()
        .parse(
            "(declare-const x S)(declare-const y S)(declare-const z S)(declare-fun f (S) S)"
                    .replace("S", sort)
                + "(assert "
                + formula
                + ")");
  }

  @Test
  void itTellsIntegersFromReals() {
    String between = "(and (< 0 x 1) (distinct (f x) (f y)))";

    assertThat(OPENSMT.isUnsat(parse("Int", between))).isTrue();
    assertThat(OPENSMT.findModel(parse("Real", between)).orElseThrow().validate())
        .isEqualTo(Validity.VALID);
    assertThatThrownBy(() -> OPENSMT.isSat(parse("Real", "(is_int x)")))
        .isInstanceOf(UnsupportedFeatureException.class);
  }

  /** The request goes straight to the solver, since the service would hide a failure. */
  @ParameterizedTest
  @ValueSource(strings = {"Int", "Real"})
  void itFindsInterpolantsItself(String sort) {
    BooleanFormula a = parse(sort, "(and (<= x y) (<= (+ y y 2) z))");
    BooleanFormula b = parse(sort, "(<= z (+ x x))");
    try (SolverContext context = SolverContextFactory.createSolverContext(SOLVER);
        ProverEnvironment prover = context.newProverEnvironment()) {
      BooleanFormula between =
          ((ServiceProver) prover)
              .ask(new Requests.Interpolate(a, b, Optional.empty(), 0))
              .orElseThrow();

      assertThat(FormulaManager.create().extractVariables(between)).containsOnlyKeys("x", "z");
      assertThat(Questions.create("z3").isValid(a.implies(between).and(between.and(b).not())))
          .isTrue();
    }
  }
}
