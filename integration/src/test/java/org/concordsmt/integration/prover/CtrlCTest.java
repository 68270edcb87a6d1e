package org.concordsmt.integration.prover;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.concordsmt.integration.prover.Fixtures.count;
import static org.concordsmt.integration.prover.Fixtures.eventually;
import static org.concordsmt.integration.prover.Fixtures.withProver;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.concordsmt.api.CheckResult;
import org.concordsmt.integration.Jvm;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** A solver must not take Ctrl-C away from the program that it runs in. */
@EnabledOnOs(OS.LINUX)
class CtrlCTest {
  /** A background job ignores the signal, and its children would too. */
  private static final String RESTORE_SIGNAL = "--default-signal=INT";

  private static final int ENDED_BY_CTRL_C = 130;

  /** Says when a hard search is under way, and waits for its end. */
  public static void main(String[] args) {
    withProver(
        args[0],
        prover -> {
          prover.addConstraint(Fixtures.hard());
          CompletableFuture<CheckResult> search = prover.checkAsync();
          eventually(() -> count(prover, "solver-checks") > 0);
          LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(200));
          System.out.println("searching");
          System.out.println(search.join());
        });
  }

  @EverySolver
  void endsAProgramThatIsInASearch(String solver) throws IOException, InterruptedException {
    assumeTrue(
        new ProcessBuilder("env", RESTORE_SIGNAL, "true").start().waitFor() == 0
            || Boolean.getBoolean("concord.test.requireAll"));
    ProcessBuilder builder = new ProcessBuilder("env", RESTORE_SIGNAL);
    builder.command().addAll(Jvm.command(List.of(), CtrlCTest.class, solver));
    Process program = builder.redirectError(ProcessBuilder.Redirect.DISCARD).start();
    try {
      assertThat(program.inputReader(UTF_8).readLine()).isEqualTo("searching");
      new ProcessBuilder("sh", "-c", "kill -INT " + program.pid()).start().waitFor();
      assertThat(program.waitFor(1, TimeUnit.MINUTES)).isTrue();
      assertThat(program.exitValue()).isEqualTo(ENDED_BY_CTRL_C);
    } finally {
      program.destroyForcibly();
    }
  }
}
