package org.concordsmt.core.reasoning.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.concordsmt.core.reasoning.service.EnumeratingBackend.formula;
import static org.concordsmt.core.reasoning.service.EnumeratingBackend.prover;

import java.util.List;
import java.util.Optional;
import org.concordsmt.api.Service;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.solving.check.ScriptedBackend;
import org.concordsmt.core.solving.registry.Backends;
import org.concordsmt.spi.Requests;
import org.junit.jupiter.api.Test;

class ScratchProverTest {

  @Test
  void aMinimalCoreLacksNoMemberAndHasNoSpareOne() {
    List<Term> assumed =
        Term.listOf(
            List.of(formula("(= z #b000)"), formula("(bvult x y)"), formula("(bvult y x)")));
    try (ScratchProver scratch = new ScratchProver((ServiceProver) prover("true"))) {
      assertThat(scratch.isSat(assumed)).isFalse();
      assertThat(scratch.minimalCore(assumed)).isEqualTo(assumed.subList(1, 3));
    }
  }

  @Test
  void aNativeProcedureThatFailsIsCounted() {
    ScriptedBackend failing = new ScriptedBackend();
    failing.profile = failing.profile.withServices(Service.SIMPLIFICATION);
    Backends.register(failing);
    try (SolverContext context = SolverContextFactory.createSolverContext(failing.name());
        ScratchProver scratch = new ScratchProver((ServiceProver) context.newProverEnvironment())) {
      assertThat(scratch.tryNative(new Requests.Simplify(Terms.TRUE), Optional.empty())).isEmpty();
      assertThat(scratch.prover().getCounters()).containsEntry("native-failures", 1L);
    } finally {
      Backends.unregister(failing.name());
    }
  }
}
