package org.concordsmt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class FuzzCommandTest {
  /** Z3 4.14.1 overlooks that the two arrays differ at the index that is not stored to. */
  private static final String BUG =
      """
      (define-sort Memory () (Array (_ BitVec 1) (_ BitVec 16)))
      (declare-const address (_ BitVec 1))
      (declare-const other (_ BitVec 16))
      (assert (bvult other #x0100))
      (assert (= (store ((as const Memory) #x0001) address #x0002) ((as const Memory) #x0002)))
      (check-sat)
      """;

  @TempDir Path folder;

  private List<String> rowsWithJobs(int jobs) throws IOException {
    Path json = folder.resolve(jobs + ".jsonl");
    Run run =
        Run.of(
            "fuzz",
            "--solvers",
            "z3",
            "--no-isolation",
            "--logic",
            "QF_LIA",
            "--seed",
            5,
            "--count",
            20,
            "--timeout",
            "1m",
            "--jobs",
            jobs,
            "--json",
            json,
            "--out",
            folder.resolve("out"));
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out()).contains("seed 5: 20 cases");
    return Files.readAllLines(json).stream()
        .map(line -> line.replaceAll("\"millis\":\\d+", ""))
        .sorted()
        .toList();
  }

  @Test
  void aSeedGivesTheSameCasesAtAnyNumberOfJobs() throws IOException {
    assertThat(rowsWithJobs(3)).hasSize(20).isEqualTo(rowsWithJobs(1));
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void shrinkPrintsASmallerScriptWithTheSameFinding() throws IOException {
    Run run =
        Run.of(
            "shrink",
            "--solvers",
            "z3",
            "--no-isolation",
            Files.writeString(folder.resolve("bug.smt2"), BUG));
    assertThat(run.status()).as(run.err()).isEqualTo(1);
    assertThat(run.out())
        .contains("invalid-model; likely wrong: z3")
        .doesNotContain("bvult", "BitVec 16");
    assertThat(
            Run.of(
                    "diff",
                    "--solvers",
                    "z3",
                    "--no-isolation",
                    Files.writeString(folder.resolve("small.smt2"), run.out()))
                .out())
        .contains("the model is invalid");
  }

  @Test
  void mutantsOfAKnownBugAreSavedOnceAndAreNoFailure() throws IOException {
    Path seeds = Files.createDirectory(folder.resolve("seeds"));
    Files.writeString(seeds.resolve("bug.smt2"), BUG);
    Run run =
        Run.of(
            "fuzz",
            "--solvers",
            "z3",
            "--no-isolation",
            "--seeds",
            seeds,
            "--seed",
            1,
            "--count",
            6,
            "--out",
            folder.resolve("out"));
    assertThat(run.status()).as(run.out()).isZero();
    assertThat(folder.resolve("out").toFile().listFiles())
        .singleElement()
        .satisfies(file -> assertThat(file).content().contains("; known bug", "; z3 4.14.1: sat"));
  }

  @Test
  void wrongUsageSaysWhy() throws IOException {
    assertThat(Run.of("fuzz", "--logic", "QF_NOPE"))
        .matches(run -> run.status() == 2 && run.err().contains("unknown logic QF_NOPE"));
    assertThat(Run.of("shrink", "--solvers", "z3", "--no-isolation", folder.resolve("absent.smt2")))
        .matches(run -> run.status() == 2 && run.err().contains("absent.smt2"));
    Path sound = Files.writeString(folder.resolve("sound.smt2"), "(check-sat)");
    assertThat(Run.of("shrink", "--solvers", "z3", "--no-isolation", sound))
        .matches(
            run -> run.status() == 0 && run.out().isEmpty() && run.err().contains("no finding"));
  }

  private Run campaign(int count, String... more) {
    return Run.of(
        Stream.concat(
                Stream.of(
                    "fuzz",
                    "--solvers",
                    "z3",
                    "--no-isolation",
                    "--no-options",
                    "--logic",
                    "QF_LIA",
                    "--count",
                    count,
                    "--json",
                    folder.resolve("rows.jsonl"),
                    "--out",
                    folder.resolve("out")),
                Stream.of(more))
            .toArray());
  }

  @Test
  void aResumedCampaignKeepsItsSeedAndRunsOnlyTheRest() throws IOException {
    campaign(5, "--seed", "9");
    List<String> before = Files.readAllLines(folder.resolve("rows.jsonl"));

    assertThat(campaign(8, "--resume", "--seed", "3"))
        .matches(run -> run.status() == 2 && run.err().contains("has the seed 9"));
    assertThat(campaign(8, "--resume", "--defaults"))
        .matches(run -> run.status() == 2 && run.err().contains("cannot resume"));
    assertThat(campaign(8, "--resume").out()).contains("seed 9: 3 cases");
    assertThat(Files.readAllLines(folder.resolve("rows.jsonl"))).hasSize(8).containsAll(before);
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void aCampaignThatIsToldToStopWritesItsReports() throws Exception {
    Path json = folder.resolve("rows.jsonl");
    Path page = folder.resolve("page.html");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "fuzz",
                "--solvers",
                "bitwuzla",
                "--logic",
                "QF_BV",
                "--seed",
                "1",
                "--time",
                "1h",
                "--json",
                json.toString(),
                "--html",
                page.toString(),
                "--out",
                folder.resolve("out").toString())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log").toFile())
            .start();
    try {
      while (process.isAlive() && json.toFile().length() == 0) {
        Thread.sleep(20);
      }
      process.destroy();
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.destroyForcibly();
    }

    assertThat(page).content().contains("fuzz-1-", "</html>");
    assertThat(folder.resolve("log")).content().contains("seed 1: ");
    assertThat(json).content().doesNotContain("interrupted");
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void shrinkKeepsWhatACommandTests() throws IOException {
    Path script = Files.writeString(folder.resolve("a b;c.smt2"), BUG);

    Run run = Run.of("shrink", "--while", "grep -q bvult {}", script);

    assertThat(run.status()).as(run.err()).isEqualTo(1);
    assertThat(run.out()).contains("bvult").doesNotContain("store");
    assertThat(Run.of("shrink", "--while", "grep -q absent {}", script).err())
        .contains("nothing to shrink");
    assertThat(Run.of("shrink", "--while", "true", script).err()).contains("needs {}");
    assertThat(Run.of("shrink", "--slowdown", 5, "--solvers", "z3", script).err())
        .contains("needs two solvers");
  }

  @Test
  void checkModelExitsByItsJudgement() throws IOException {
    Path script =
        Files.writeString(folder.resolve("s.smt2"), "(declare-const x Int) (assert (> x 1))");

    assertThat(
            Run.of(
                "check-model",
                script,
                Files.writeString(folder.resolve("good"), "sat ((define-fun x () Int 2))")))
        .matches(run -> run.status() == 0 && run.out().startsWith("valid"));
    assertThat(
            Run.of(
                "check-model",
                script,
                Files.writeString(folder.resolve("bad"), "sat ((define-fun x () Int 1))")))
        .matches(run -> run.status() == 1 && run.out().contains("(> x 1)"));
    assertThat(Run.of("check-model", script, folder.resolve("absent")).status()).isEqualTo(2);
  }
}
