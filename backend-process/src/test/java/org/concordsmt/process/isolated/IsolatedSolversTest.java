package org.concordsmt.process.isolated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.concordsmt.process.Problems.xIs;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.concordsmt.api.BitvectorValue;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.ProverOptions;
import org.concordsmt.api.Service;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.core.solving.registry.Backends;
import org.concordsmt.process.Problems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IsolatedSolversTest {
  private static final ProverOptions DIRECT = ProverOptions.defaults().withReuse(false);

  @ParameterizedTest
  @ValueSource(strings = {"z3", "cvc5", "bitwuzla"})
  void solvesTimesOutAndSurvivesAKill(String solver) {
    try (SolverContext context = SolverContextFactory.createSolverContext("isolated:" + solver);
        ProverEnvironment prover = context.newProverEnvironment(DIRECT)) {
      assertThat(context.getVersion()).matches("\\d+\\.\\d+.*");
      assertThat(Backends.resolve("isolated:" + solver).profile())
          .isEqualTo(
              Backends.resolve(solver)
                  .profile()
                  .withoutServices(Service.NATIVE_ACCESS, Service.USER_PROPAGATORS));
      prover.addConstraint(xIs(7), "seven");
      prover.push();
      prover.addConstraint(xIs(8), "eight");
      assertThat(prover.isUnsat()).isTrue();
      assertThat(prover.getUnsatCoreNames()).containsExactly("seven", "eight");
      prover.pop();
      assertThat(prover.check(List.of(Problems.factoring(100)), Duration.ofMillis(200)).reason())
          .isEqualTo(UnknownReason.TIMEOUT);
      assertThat(prover.isUnsat()).isFalse();

      CompletableFuture<CheckResult> doomed = prover.checkAsync(List.of(Problems.factoring(100)));
      Problems.await(
          "the check ends",
          () -> {
            Problems.children(ProcessHandle.current(), solver)
                .forEach(ProcessHandle::destroyForcibly);
            return doomed.isDone();
          });
      assertThat(doomed.join().reason()).isEqualTo(UnknownReason.CRASHED);
      assertThat(prover.isUnsat()).isFalse();
      assertThat(prover.getModel().valueOf(Problems.X)).isEqualTo(BitvectorValue.of(8, 7));
      assertThatThrownBy(
              () -> context.newProverEnvironment(DIRECT.withOption("no-such-option", "1")))
          .isInstanceOf(InvalidArgumentException.class)
          .hasMessageContaining("no-such-option");
    }
  }

  @Test
  void membersOfAPortfolioMayBeIsolated() {
    assertThat(Host.solve("portfolio:z3+isolated:bitwuzla", "p")).isEqualTo("sat");
  }
}
