package org.concordsmt.process.executable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.ProverOptions;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.SolverUnavailableException;
import org.concordsmt.api.Sort;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.process.Problems;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the mocks are shell scripts")
class MockExecutablesTest {
  @TempDir Path folder;
  private final List<SolverContext> contexts = new ArrayList<>();

  @AfterEach
  void closeContexts() {
    contexts.forEach(SolverContext::close);
  }

  private Path script() {
    return folder.resolve("mock (a+b).sh");
  }

  /** Opens a prover on a shell script that has the given cases for each line that it reads. */
  private ProverEnvironment mock(String cases) throws IOException {
    Files.writeString(
        script(), "while read -r line; do case $line in\n" + cases + "\nesac; done\n");
    return open("process:sh \"" + script() + "\"");
  }

  private ProverEnvironment open(String solver) {
    SolverContext context = SolverContextFactory.createSolverContext(solver);
    contexts.add(context);
    ProverEnvironment prover =
        context.newProverEnvironment(ProverOptions.defaults().withReuse(false));
    prover.addConstraint(Problems.xIs(1));
    return prover;
  }

  @Test
  void aHangingProgramIsKilledAtTheDeadline() throws IOException {
    ProverEnvironment prover = mock("*check-sat*) sleep 600;;");
    assertThat(prover.check(Duration.ofMillis(300)).reason()).isEqualTo(UnknownReason.TIMEOUT);
    Problems.await(
        "the program is gone",
        () -> Problems.children(ProcessHandle.current(), script().toString()).isEmpty());
  }

  @Test
  void aDeathIsUnknownAndTheNextCheckStartsAnew() throws IOException {
    ProverEnvironment prover =
        mock(
            "*assert*) told=yes;; *check-sat*) [ -e \"$0.ran\" ] && [ $told ] && echo unsat && continue; : > \"$0.ran\"; echo boom >&2; exit 3;;");
    assertThat(prover.check().toString()).contains("unknown (crashed", "status 3", "boom");
    assertThat(prover.check()).isEqualTo(CheckResult.unsat());
  }

  @Test
  void aFloodOnStandardErrorDoesNotBlock() throws IOException {
    assertThat(mock("*check-sat*) head -c 20000000 /dev/zero >&2; echo unsat;;").check())
        .isEqualTo(CheckResult.unsat());
  }

  @Test
  void acknowledgementsOfALongScriptDoNotBlock() throws IOException {
    ProverEnvironment prover = mock("*check-sat*) echo unsat;; *) printf '%500s\\n' success;;");
    IntStream.range(0, 3000)
        .forEach(i -> prover.addConstraint(Problems.bool(Terms.variable(Sort.BOOLEAN, "p" + i))));
    assertThat(prover.check()).isEqualTo(CheckResult.unsat());
  }

  @Test
  void anErrorBeforeAVerdictFailsTheQuery() throws IOException {
    ProverEnvironment prover =
        mock("*assert*) echo '(error \"dropped it\")';; *check-sat*) echo sat;;");
    assertThatThrownBy(prover::check)
        .isExactlyInstanceOf(SolverException.class)
        .hasMessageContaining("dropped it");
    assertThatThrownBy(prover::check).hasMessageContaining("dropped it");
  }

  @ParameterizedTest
  @ValueSource(strings = {"unsupported", "(error \"unknown sort BitVec\")"})
  void aRefusalIsReportedAsSuch(String reply) throws IOException {
    assertThatThrownBy(mock("*declare*) echo '" + reply + "';; *check-sat*) echo sat;;")::check)
        .isInstanceOf(UnsupportedFeatureException.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "echo satisfiable",
        "echo '(sat)'",
        "echo ') sat'",
        "printf '\\0\\377\\1'",
        "yes garbage",
        "printf '(sa'; exit"
      })
  void garbageIsNoVerdict(String action) throws IOException {
    assertThat(mock("*check-sat*) " + action + ";;").check(Problems.PATIENCE).reason())
        .isEqualTo(UnknownReason.CRASHED);
  }

  @Test
  void garbageIsNoModel() throws IOException {
    ProverEnvironment prover = mock("*check-sat*) echo sat;; *get-model*) echo oops;;");
    assertThat(prover.isUnsat()).isFalse();
    assertThatThrownBy(prover::getModel)
        .isInstanceOf(UnknownResultException.class)
        .hasMessageContaining("oops");
  }

  @Test
  void theReasonOfAnUnknownIsPassedOn() throws IOException {
    assertThat(
            mock("*check-sat*) echo unknown;; *reason*) echo '(:reason-unknown memout)';;")
                .check()
                .reason())
        .isEqualTo(UnknownReason.MEMORY);
  }

  @Test
  void aProgramMayReadItsInputToTheEnd() throws IOException {
    Files.writeString(script(), "case $(cat) in *bv*|*BitVec*) echo unsat;; *) echo sat;; esac\n");
    ProverEnvironment prover = open("process:sh \"" + script() + "\"");
    assertThat(prover.check()).isEqualTo(CheckResult.unsat());
    prover.addConstraint(Problems.xIs(2));
    assertThat(prover.check()).isEqualTo(CheckResult.unsat());
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void anOrphanEndsWithTheProgram() throws IOException {
    ProverEnvironment prover =
        mock("*check-sat*) (sleep 600 & echo $! > \"$0.pid\"); echo unsat;;");
    assertThat(prover.check()).isEqualTo(CheckResult.unsat());
    Path program = Path.of("/proc", Files.readString(Path.of(script() + ".pid")).strip(), "exe");
    assertThat(program).exists();
    prover.close();
    Problems.await("the orphan is gone", () -> !Files.exists(program));
  }

  @Test
  void aMissingProgramIsNamed() {
    assertThatThrownBy(() -> open("process:" + folder.resolve("absent")).check())
        .isInstanceOf(SolverUnavailableException.class)
        .hasMessageContaining("absent");
  }
}
