package org.concordsmt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.concordsmt.api.Verdict;
import org.concordsmt.testsuite.Finding;
import org.concordsmt.testsuite.ModelStatus;
import org.concordsmt.testsuite.Row;
import org.concordsmt.testsuite.ScriptSource;
import org.concordsmt.testsuite.report.JsonLines;
import org.concordsmt.testsuite.report.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class DiffCommandTest {
  private static final String WRONG_STATUS = "(set-info :status unsat) (check-sat)";

  @TempDir private Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Run diff(Object... more) {
    return Run.of(
        Stream.concat(
                Stream.of("diff", "--no-isolation", "--solvers", "z3,bitwuzla", folder),
                Stream.of(more))
            .toArray());
  }

  private static List<Row> rows(Path file) {
    return JsonLines.read(
        ScriptSource.ofFile(file),
        warning -> {
          throw new AssertionError(warning);
        });
  }

  @Test
  void theExamplesAreCleanOnEverySolver() {
    Path json = folder.resolve("rows.jsonl");
    Run run = Run.of("diff", "--timeout", "1m", "--json", json, "../examples/smtlib");
    assertThat(run.out()).endsWith("12 scripts on 3 solvers: no new finding.\n");
    assertThat(run.status()).isZero();
    assertThat(rows(json))
        .filteredOn(row -> Status.of(row) != Status.OK)
        .extracting(row -> row.solver() + " " + row.outcome())
        .containsExactly("bitwuzla unsupported", "bitwuzla unsupported");
    assertThat(rows(json)).extracting(Row::model).containsOnly(ModelStatus.VALID, ModelStatus.NONE);
  }

  @Test
  void aFindingOutranksAnUnreadableScriptAndReachesEveryReport() throws IOException {
    write("bad.smt2", "(assert");
    assertThat(diff().status()).isEqualTo(2);
    write("wrong.smt2", WRONG_STATUS);
    List<String> formats = List.of("json", "junit", "html", "markdown", "svg");
    assertThat(
            diff(formats.stream().map(f -> "--" + f + "=" + folder.resolve(f)).toArray()).status())
        .isOne();
    for (String format : formats) {
      assertThat(folder.resolve(format))
          .content(StandardCharsets.UTF_8)
          .containsAnyOf("wrong.smt2", "1 finding");
    }
  }

  @Test
  void aBaselineForgivesOldFindingsEvenFromTheFileBeingWritten() throws IOException {
    Path json = folder.resolve("rows.jsonl");
    write("old.smt2", WRONG_STATUS);
    write("good.smt2", "(check-sat)");
    assertThat(diff("--json", json).status()).isOne();
    assertThat(diff("--json", json, "--baseline", json).status()).isZero();
    write("good.smt2", WRONG_STATUS);
    Run run = diff("--baseline", json);
    assertThat(run.status()).isOne();
    assertThat(run.out()).contains("good.smt2 on z3: was sat, is sat [wrong]");
  }

  @Test
  void resumingRunsOnlyWhatAKillLeftUnfinished() throws IOException {
    Path json = folder.resolve("rows.jsonl");
    for (String name : List.of("a", "b", "c")) {
      write(name + ".smt2", "(check-sat)");
    }
    diff("--json", json, "--resume", "--jobs", 1);
    List<String> lines = Files.readAllLines(json);
    Files.writeString(
        json, String.join("\n", lines.subList(0, 3)) + "\n" + lines.get(3).substring(0, 30));
    for (String name : List.of("a", "b", "c")) {
      write(name + ".smt2", "(assert false) (check-sat)");
    }
    Run run = diff("--json", json, "--resume", "--jobs", 1);
    assertThat(run.err()).contains("cut off", "2 of 3 scripts are left");
    assertThat(run.out()).contains("3 scripts on 2 solvers");
    assertThat(rows(json))
        .extracting(row -> row.answers().get(0).toString())
        .containsExactly("sat", "sat", "unsat", "unsat", "unsat", "unsat");
  }

  @Test
  void neitherAScriptNorAForeignFileIsOverwritten() throws IOException {
    Path script = write("a.smt2", "(check-sat)");
    Path notes = write("notes.txt", "mine");
    assertThat(diff("--json", script).status()).isEqualTo(2);
    assertThat(diff("--json", notes, "--resume").status()).isEqualTo(2);
    assertThat(script).hasContent("(check-sat)");
    assertThat(notes).hasContent("mine");
  }

  @Test
  void reportMergesFoldersAndPassesOverACutLine() throws IOException {
    Row sat = Row.builder("a", "z3").answers(List.of(Verdict.SAT)).model(ModelStatus.VALID).build();
    write("one.jsonl", JsonLines.line(sat) + "{\"file\":\"b");
    write(
        "two.jsonl",
        JsonLines.line(Row.builder("a", "cvc5").answers(List.of(Verdict.UNSAT)).build()));
    Path merged = folder.resolve("merged");
    Run run = Run.of("report", "--json", merged, folder);
    assertThat(run.status()).isOne();
    assertThat(run.err()).contains("one.jsonl:2: passed over");
    assertThat(rows(merged)).extracting(Row::finding).containsExactly(Finding.NONE, Finding.NEW);
    assertThat(Run.of("report", "--baseline", merged, folder).status()).isZero();
  }

  @Test
  void aFolderGivesItsSmtFilesOfVersionTwoAndRowsSayWhatTheyCost() throws IOException {
    Path scripts = Files.createDirectory(folder.resolve("mixed"));
    Files.writeString(scripts.resolve("new.smt"), "; a comment\n(set-logic QF_UF) (check-sat)");
    Files.writeString(scripts.resolve("old.smt"), "(benchmark old :logic QF_UF :formula true)");
    Path json = folder.resolve("cost.jsonl");

    Run run =
        Run.of(
            "diff",
            "--solvers",
            "z3,z3(smt.relevancy=0,smt.arith.solver=2)",
            "--json",
            json,
            scripts);

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(rows(json))
        .hasSize(2)
        .allSatisfy(
            row -> {
              assertThat(row.file()).endsWith("new.smt");
              assertThat(row.cpuMillis()).isPresent();
              assertThat(row.peakBytes().isPresent()).isEqualTo(OS.LINUX.isCurrentOs());
            });
  }
}
