package org.concordsmt.integration.prover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.concordsmt.integration.prover.Fixtures.GENEROUS;
import static org.concordsmt.integration.prover.Fixtures.NO_REUSE;
import static org.concordsmt.integration.prover.Fixtures.count;
import static org.concordsmt.integration.prover.Fixtures.easy;
import static org.concordsmt.integration.prover.Fixtures.eventually;
import static org.concordsmt.integration.prover.Fixtures.factoring;
import static org.concordsmt.integration.prover.Fixtures.hard;
import static org.concordsmt.integration.prover.Fixtures.withProver;
import static org.concordsmt.integration.prover.Fixtures.word;

import com.google.common.util.concurrent.Uninterruptibles;
import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.ProverOptions;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.SolverStateException;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.UnknownResultException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(AlteredBackend.Cleanup.class)
class CancellationTest {
  private static final Duration SHORT = Duration.ofMillis(60);

  private static void requireStops(
      ProverEnvironment prover, UnknownReason reason, Supplier<CheckResult> check) {
    prover.push();
    prover.addConstraint(hard());
    long start = System.nanoTime();
    assertThat(check.get().reason()).isEqualTo(reason);
    assertThat(Duration.ofNanos(System.nanoTime() - start)).isLessThan(GENEROUS);
    prover.pop();
  }

  private static void requireUsable(ProverEnvironment prover) {
    assertThat(prover.check(List.of(easy())).isSat()).isTrue();
  }

  private static CompletableFuture<Void> whenSearching(ProverEnvironment prover, Runnable action) {
    long before = count(prover, "solver-checks");
    return CompletableFuture.runAsync(
        () -> {
          eventually(() -> count(prover, "solver-checks") > before);
          action.run();
        });
  }

  @EverySolver
  void answersAgainAfterEachInterrupt(String solver) {
    withProver(
        solver,
        NO_REUSE,
        prover -> {
          for (int i = 0; i < 3; i++) {
            CompletableFuture<Void> interrupt = whenSearching(prover, prover::interrupt);
            requireStops(prover, UnknownReason.INTERRUPTED, prover::check);
            interrupt.join();
            prover.interrupt();
            requireUsable(prover);
          }
        });
  }

  @EverySolver
  void stopsFactoringAtTheDeadline(String solver) {
    withProver(
        solver,
        prover -> {
          long start = System.nanoTime();
          assertThat(prover.check(List.of(factoring(128)), Duration.ofMillis(200)).reason())
              .isEqualTo(UnknownReason.TIMEOUT);
          assertThat(Duration.ofNanos(System.nanoTime() - start))
              .isBetween(Duration.ofMillis(150), GENEROUS);
          assertThat(prover.check(Duration.ZERO).reason()).isEqualTo(UnknownReason.TIMEOUT);
          requireUsable(prover);
        });
  }

  @EverySolver
  void stopsWhenItsThreadIsInterrupted(String solver) {
    withProver(
        solver,
        prover -> {
          CompletableFuture<Void> interrupt =
              whenSearching(prover, Thread.currentThread()::interrupt);
          requireStops(prover, UnknownReason.INTERRUPTED, prover::check);
          assertThat(Thread.interrupted()).isTrue();
          interrupt.join();
          requireUsable(prover);
        });
  }

  @EverySolver
  void stopsWhenTheCallbackSaysSo(String solver) {
    AtomicInteger polls = new AtomicInteger();
    withProver(
        solver,
        ProverOptions.defaults().withTermination(() -> polls.incrementAndGet() == 8),
        prover -> {
          requireStops(prover, UnknownReason.INTERRUPTED, prover::check);
          requireUsable(prover);
        });
  }

  @Test
  void theLimitOfTheOptionsHoldsForEachCheck() {
    withProver(
        "z3",
        ProverOptions.defaults().withTimeLimit(SHORT),
        prover -> {
          requireStops(prover, UnknownReason.TIMEOUT, prover::check);
          assertThat(prover.check(List.of(easy()), ChronoUnit.FOREVER.getDuration()).isSat())
              .isTrue();
          prover.addConstraint(hard());
          assertThatThrownBy(prover::isUnsat)
              .isInstanceOf(UnknownResultException.class)
              .hasMessageContaining("timeout");
        });
  }

  @EverySolver
  void cancellingTheFutureStopsTheSolver(String solver) {
    withProver(
        solver,
        prover -> {
          CompletableFuture<CheckResult> future = prover.checkAsync(List.of(hard()));
          assertThatThrownBy(prover::push)
              .isInstanceOf(SolverStateException.class)
              .hasMessageContaining("busy");
          assertThat(future.cancel(false)).isTrue();
          assertThat(future).isCancelled();
          assertThat(
                  prover
                      .checkAsync(List.of(easy()))
                      .thenApply(result -> prover.getModel())
                      .join()
                      .evaluate(easy()))
              .isTrue();
        });
  }

  @EverySolver
  void closingDuringACheckCancelsIt(String solver) {
    withProver(
        solver,
        prover -> {
          CompletableFuture<Void> close = whenSearching(prover, prover::close);
          assertThat(prover.check(List.of(hard())).reason()).isEqualTo(UnknownReason.INTERRUPTED);
          close.join();
          prover.interrupt();
          assertThatThrownBy(prover::getAssertions).isInstanceOf(SolverStateException.class);
        });
  }

  @Test
  void boundsTheSearchesThatWillNotStopAndFreesThemWhenTheyDo() {
    CountDownLatch release = new CountDownLatch(1);
    AlteredBackend stubborn =
        AlteredBackend.register(
            "stubborn",
            result -> {
              Uninterruptibles.awaitUninterruptibly(release);
              return result;
            });
    withProver(
        stubborn.name(),
        NO_REUSE,
        prover -> {
          try {
            for (int i = 0; i < 16; i++) {
              CompletableFuture<Void> interrupt = whenSearching(prover, prover::interrupt);
              assertThat(prover.check().reason()).isEqualTo(UnknownReason.INTERRUPTED);
              interrupt.join();
            }
            eventually(() -> prover.check(SHORT).detail().contains("isolated:stubborn"));
            assertThat(stubborn.open.get()).isLessThanOrEqualTo(17);
          } finally {
            release.countDown();
          }
          requireUsable(prover);
        });
    eventually(() -> stubborn.open.get() == 0);
  }

  @Test
  void rebuildsASolverThatCrashedOrThrew() {
    AtomicInteger checks = new AtomicInteger();
    AlteredBackend shaky =
        AlteredBackend.register(
            "shaky",
            result ->
                switch (checks.incrementAndGet()) {
                  case 2 -> CheckResult.unknown(UnknownReason.CRASHED, "last words");
                  case 3 -> throw new IllegalStateException("a bug");
                  default -> result;
                });
    withProver(
        shaky.name(),
        NO_REUSE,
        prover -> {
          prover.addConstraint(word("x").eq(3));
          prover.check();
          assertThat(prover.check().detail()).isEqualTo("last words");
          assertThatThrownBy(prover::check)
              .isInstanceOf(SolverException.class)
              .hasMessageContaining("a bug");
          assertThat(prover.check(List.of(word("x").eq(4))).isUnsat()).isTrue();
        });
  }

  @Test
  void freesAProverThatIsNeverClosed() {
    AlteredBackend forgotten = AlteredBackend.register("forgotten", result -> result);
    try (SolverContext context = SolverContextFactory.createSolverContext(forgotten.name())) {
      assertThat(context.newProverEnvironment().check().isSat()).isTrue();
      assertThat(forgotten.opened).hasSize(1);
      eventually(
          () -> {
            System.gc();
            return forgotten.open.get() == 0;
          });
    }
  }

  @EverySolver
  void threadsWorkSideBySideOnSharedFormulas(String solver) {
    ExecutorService threads = Executors.newFixedThreadPool(4);
    try {
      IntStream.range(0, 24)
          .mapToObj(
              bound ->
                  CompletableFuture.runAsync(
                      () ->
                          withProver(
                              solver,
                              NO_REUSE,
                              prover -> {
                                prover.addConstraint(word("x").ult(bound));
                                assertThat(
                                        CompletableFuture.supplyAsync(
                                                () -> prover.check(List.of(word("x").ugt(10))))
                                            .join()
                                            .isSat())
                                    .isEqualTo(bound > 11);
                              }),
                      threads))
          .toList()
          .forEach(CompletableFuture::join);
    } finally {
      threads.shutdown();
    }
  }

  @EverySolver
  void theJvmExitsWhileASolverSearches(String solver) throws Exception {
    Process jvm =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                LeavesASearchRunning.class.getName(),
                solver)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      assertThat(jvm.waitFor(60, TimeUnit.SECONDS)).isTrue();
      assertThat(jvm.exitValue()).isZero();
    } finally {
      jvm.destroyForcibly();
    }
  }

  static final class LeavesASearchRunning {
    private LeavesASearchRunning() {}

    public static void main(String[] args) {
      ProverEnvironment prover =
          SolverContextFactory.createSolverContext(args[0]).newProverEnvironment();
      CompletableFuture<CheckResult> search = prover.checkAsync(List.of(factoring(500)));
      eventually(() -> count(prover, "solver-checks") > 0);
      assertThat(search).isNotDone();
    }
  }
}
