package org.concordsmt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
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
}
