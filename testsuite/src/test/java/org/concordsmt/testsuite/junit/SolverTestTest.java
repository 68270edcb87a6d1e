package org.concordsmt.testsuite.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.concordsmt.api.BitvectorFormulaManager;
import org.concordsmt.api.Capabilities;
import org.concordsmt.api.Feature;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverStateException;
import org.concordsmt.api.Support;
import org.concordsmt.api.Theory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.platform.testkit.engine.EngineTestKit;
import org.junit.platform.testkit.engine.Events;

class SolverTestTest {
  private static final String NESTED_RUN = "nested.run";
  private static final List<String> RAN = new ArrayList<>();
  private static final List<ProverEnvironment> PROVERS = new ArrayList<>();

  /** Tests as a user writes them. One fails on purpose, so they run only from the tests below. */
  @EnabledIf("isNestedRun")
  static class Users {
    static boolean isNestedRun(ExtensionContext context) {
      return context.getConfigurationParameter(NESTED_RUN).isPresent();
    }

    @BeforeEach
    void constrain(ProverEnvironment prover, BitvectorFormulaManager bv) {
      PROVERS.add(prover);
      prover.addConstraint(bv.makeVariable(8, "x").eq(bv.makeBitvector(8, 5)));
    }

    @SolverTest
    void sharesItsProver(SolverContext context, ProverEnvironment prover, FormulaManager formulas) {
      assertThat(prover.isUnsat()).isFalse();
      assertThat(
              prover
                  .getModel()
                  .evaluate(formulas.getBitvectorFormulaManager().makeVariable(8, "x")))
          .isEqualTo(5);
      RAN.add("any on " + context.getSolverName());
    }

    @SolverTest(theories = Theory.STRINGS, features = Feature.NONLINEAR_ARITHMETIC)
    void needsStrings(SolverContext context, Capabilities capabilities) {
      assertThat(capabilities.support(Theory.STRINGS)).isEqualTo(Support.NATIVE);
      RAN.add("strings on " + context.getSolverName());
    }

    @SolverTest(solvers = "portfolio:z3+bitwuzla")
    void fails(ProverEnvironment prover) {
      assertThat(prover.isUnsat()).isTrue();
    }
  }

  private static Events run(Map<String, String> parameters) {
    RAN.clear();
    PROVERS.clear();
    return EngineTestKit.engine("junit-jupiter")
        .configurationParameter(NESTED_RUN, "true")
        .configurationParameters(parameters)
        .selectors(selectClass(Users.class))
        .execute()
        .testEvents();
  }

  @Test
  void runsOncePerCapableSolverAndClosesEvenAfterAFailure() {
    Events events = run(Map.of());
    assertThat(RAN)
        .containsExactlyInAnyOrder(
            "any on z3", "any on cvc5", "any on bitwuzla", "strings on z3", "strings on cvc5");
    assertThat(events.failed().count()).isEqualTo(1);
    assertThat(events.skipped().map(event -> event.getRequiredPayload(String.class)))
        .containsExactly("bitwuzla lacks STRINGS, NONLINEAR_ARITHMETIC");
    assertThat(PROVERS)
        .hasSize(6)
        .allSatisfy(
            prover -> assertThatThrownBy(prover::check).isInstanceOf(SolverStateException.class));
  }

  @Test
  void aParameterChoosesTheSolvers() {
    run(Map.of("concord.test.solvers", "z3"));
    assertThat(RAN).containsExactlyInAnyOrder("any on z3", "strings on z3");
  }
}
