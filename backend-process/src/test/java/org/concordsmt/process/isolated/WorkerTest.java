package org.concordsmt.process.isolated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Splitter;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.SolverUnavailableException;
import org.concordsmt.api.Sort;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.solving.registry.Backends;
import org.concordsmt.process.Problems;
import org.concordsmt.spi.Backend;
import org.concordsmt.spi.Session;
import org.concordsmt.spi.SessionSettings;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkerTest {
  private static final String SOLVER = "isolated:misbehaving:solver";
  private static final Backend BACKEND = Backends.resolve(SOLVER);

  @AfterEach
  void restoreProperties() {
    List.of(Launch.MEMORY, Launch.JVM_OPTIONS, Launch.CLASS_PATH).forEach(System::clearProperty);
  }

  private static Session ordered(String order) {
    Session session =
        BACKEND.open(
            new SessionSettings(
                "ALL", Set.of(), Set.of(), Set.of(), List.of(), OptionalLong.empty(), Map.of()));
    session.add(Problems.bool(Terms.variable(Sort.BOOLEAN, order)));
    return session;
  }

  /** Sets this test's workers apart from those that closed provers are still giving back. */
  private static ProcessHandle ownWorker() {
    System.setProperty(Launch.JVM_OPTIONS, "-Dunique=" + System.nanoTime());
    return idleWorker();
  }

  private static ProcessHandle idleWorker() {
    return ProcessHandle.of(Long.parseLong(BACKEND.version().substring("in ".length())))
        .orElseThrow();
  }

  private static Path folderOf(ProcessHandle worker) {
    String[] arguments = worker.info().arguments().orElseThrow();
    return Path.of(arguments[arguments.length - 1]);
  }

  @Test
  void printsToStandardOutputAndExceptionsDoNotCostTheWorker() {
    ProcessHandle worker = ownWorker();
    assertThat(worker).isNotEqualTo(ProcessHandle.current());
    try (Session session = ordered("chatter")) {
      assertThat(session.check(List.of(), Optional.empty())).isEqualTo(CheckResult.sat());
    }
    try (Session session = ordered("refuse")) {
      assertThatThrownBy(() -> session.check(List.of(), Optional.empty()))
          .isInstanceOf(UnsupportedFeatureException.class)
          .hasMessage("no such feature");
    }
    try (Session session = ordered("bug")) {
      assertThatThrownBy(() -> session.check(List.of(), Optional.empty()))
          .isInstanceOf(SolverException.class)
          .hasMessageContaining("IllegalStateException: a bug");
    }
    assertThat(idleWorker()).isEqualTo(worker);
  }

  @Test
  void aCrashIsUnknownWithTheLastOutput() {
    assertThat(Host.solve(SOLVER, "die"))
        .contains("unknown (crashed", "status 134", "famous last words");
    assertThat(Host.solve(SOLVER, "p")).isEqualTo("sat");
  }

  @Test
  void aWorkerThatDiedInThePoolCostsNoQuery() {
    idleWorker().destroyForcibly();
    assertThat(Host.solve(SOLVER, "p")).isEqualTo("sat");
  }

  @Test
  void theCapCoversMemoryOutsideTheHeap() {
    System.setProperty(Launch.MEMORY, "200m");
    System.setProperty(Launch.JVM_OPTIONS, "-XX:MaxDirectMemorySize=2g");
    assertThat(Host.solve(SOLVER, "hoard")).contains("unknown (memory", "200 MiB");
    System.setProperty(Launch.MEMORY, "lots");
    assertThatThrownBy(BACKEND::version)
        .isInstanceOf(InvalidArgumentException.class)
        .hasMessageContaining(Launch.MEMORY);
  }

  @ParameterizedTest
  @ValueSource(strings = {"wait", "hang"})
  void anInterruptKillsOnlyAWorkerThatIgnoresIt(String order) {
    ProcessHandle worker = ownWorker();
    Path folder = folderOf(worker);
    try (Session session = ordered(order)) {
      CompletableFuture<CheckResult> check =
          CompletableFuture.supplyAsync(() -> session.check(List.of(), Optional.empty()));
      Problems.await("the check starts", () -> folder.resolve("busy").toFile().delete());
      session.interrupt();
      Problems.await("the check ends", check::isDone);
    }
    if (order.equals("wait")) {
      assertThat(idleWorker()).isEqualTo(worker);
    } else {
      Problems.await(
          "the worker and its files are gone", () -> !worker.isAlive() && !Files.exists(folder));
    }
  }

  @Test
  void aBusyWorkerAndItsFilesDieWithAKilledParent(@TempDir Path temporary) throws IOException {
    Process parent =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Djava.io.tmpdir=" + temporary,
                "-cp",
                System.getProperty("java.class.path"),
                Host.class.getName(),
                SOLVER,
                "hang")
            .start();
    try {
      Problems.await(
          "a worker is busy",
          () ->
              Problems.children(parent.toHandle(), "misbehaving:solver").stream()
                  .anyMatch(worker -> Files.exists(folderOf(worker).resolve("busy"))));
      ProcessHandle worker = Problems.children(parent.toHandle(), "misbehaving:solver").get(0);
      Path folder = folderOf(worker);
      parent.toHandle().destroyForcibly();
      // An orphan that nobody has reaped yet counts as alive, but has no arguments any more.
      Problems.await(
          "the worker and its files are gone",
          () -> worker.info().arguments().isEmpty() && !Files.exists(folder));
    } finally {
      parent.destroyForcibly();
    }
  }

  @Test
  void onlyOldFoldersOfDeadParentsAreSwept(@TempDir Path temporary) throws IOException {
    Path living =
        Files.createDirectory(
            temporary.resolve("concord-worker-" + ProcessHandle.current().pid() + "-1"));
    Path young = Files.createDirectory(temporary.resolve("concord-worker-2000000000-1"));
    Path orphan = Files.createDirectory(temporary.resolve("concord-worker-2000000000-2"));
    Files.setLastModifiedTime(living, FileTime.fromMillis(0));
    Files.setLastModifiedTime(orphan, FileTime.fromMillis(0));
    WorkFolders.removeOrphansBeside(living);
    assertThat(temporary.toFile().listFiles())
        .containsExactlyInAnyOrder(living.toFile(), young.toFile());
  }

  @Test
  void aWrongClassPathIsNamed() {
    System.setProperty(Launch.CLASS_PATH, "no such.jar");
    assertThatThrownBy(BACKEND::version)
        .isInstanceOf(SolverUnavailableException.class)
        .hasMessageContainingAll("ClassNotFoundException", Launch.CLASS_PATH);
  }

  @Test
  void theClassPathOfAContainersLoaderIsFound() throws IOException, ReflectiveOperationException {
    String classPath = System.getProperty("java.class.path");
    List<URL> urls = new ArrayList<>();
    for (String entry : Splitter.on(File.pathSeparator).split(classPath)) {
      urls.add(Path.of(entry).toUri().toURL());
    }
    System.setProperty("java.class.path", "");
    try (URLClassLoader loader =
        new URLClassLoader(urls.toArray(new URL[0]), ClassLoader.getPlatformClassLoader())) {
      assertThat(
              loader
                  .loadClass(Host.class.getName())
                  .getMethod("solve", String.class, String.class)
                  .invoke(null, SOLVER, "die")
                  .toString())
          .contains("famous last words");
    } finally {
      System.setProperty("java.class.path", classPath);
    }
  }
}
