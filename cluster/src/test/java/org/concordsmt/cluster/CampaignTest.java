package org.concordsmt.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.spark.SparkConf;
import org.apache.spark.TaskContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.api.Verdict;
import org.concordsmt.cli.Main;
import org.concordsmt.cluster.Inputs.Input;
import org.concordsmt.testsuite.DifferentialRunner;
import org.concordsmt.testsuite.Row;
import org.concordsmt.testsuite.ScriptSource;
import org.concordsmt.testsuite.fuzz.Fuzzer;
import org.concordsmt.testsuite.fuzz.generate.Cases;
import org.concordsmt.testsuite.fuzz.triage.BugReport;
import org.concordsmt.testsuite.input.ScriptFiles;
import org.concordsmt.testsuite.report.JsonLines;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Campaigns on Spark in local mode. */
class CampaignTest {
  private static final String EXAMPLES = "../examples/smtlib";

  @TempDir private Path folder;

  private record Result(int status, String text) {}

  private Path out() {
    return folder.resolve("out");
  }

  private Result spark(String command, Path out, Object... more) {
    Stream<Object> common =
        Stream.of("--master", "local[2]", command, "--timeout", "1m", "--out", out);
    StringWriter text = new StringWriter();
    PrintWriter console = new PrintWriter(text);
    String[] words =
        Stream.concat(common, Stream.of(more)).map(String::valueOf).toArray(String[]::new);
    return new Result(Main.run(SparkMain.commandLine(), console, console, words), text.toString());
  }

  private static List<Row> rows(Path path) {
    return ScriptFiles.find(List.of(path), JsonLines::isReport).stream()
        .flatMap(
            file ->
                JsonLines.read(
                    ScriptSource.ofFile(file),
                    warning -> {
                      throw new AssertionError(warning);
                    })
                    .stream())
        .toList();
  }

  private static List<Row> untimed(List<Row> rows) {
    return rows.stream()
        .map(
            row ->
                row.toBuilder()
                    .millis(0)
                    .cpuMillis(OptionalLong.empty())
                    .peakBytes(OptionalLong.empty())
                    .script("")
                    .build())
        .toList();
  }

  @Test
  void aCampaignGivesTheRowsOfOneMachine() throws IOException {
    Path more = Files.createDirectories(folder.resolve("more/a: b"));
    try (OutputStream out =
        new GZIPOutputStream(Files.newOutputStream(more.resolve("wrong.smt2.gz")))) {
      out.write("(set-info :status unsat) (check-sat)".getBytes(StandardCharsets.UTF_8));
    }
    Files.writeString(more.resolve("cut.SMT2"), "(assert");
    Result result = spark("diff", out(), EXAMPLES + "/", folder.resolve("more"));
    assertThat(result.text())
        .contains("42 rows are in")
        .containsPattern("\nz3 +12 +0 +0 +0 +1 +0 +1\n");
    assertThat(result.status()).isOne();

    List<Row> local = new ArrayList<>();
    DifferentialRunner.of(SolverContextFactory.installedSolvers())
        .withTimeLimit(Duration.ofMinutes(1))
        .run(
            DifferentialRunner.findScripts(List.of(Path.of(EXAMPLES), folder.resolve("more"))),
            local::addAll);
    assertThat(untimed(rows(out()))).containsExactlyInAnyOrderElementsOf(untimed(local));
  }

  @Test
  void aCampaignIsNotResumedWithAFurtherSetting() throws IOException {
    Path script = Files.writeString(folder.resolve("a.smt2"), "(check-sat)");
    System.setProperty("spark.serializer", "org.apache.spark.serializer.KryoSerializer");
    try {
      assertThat(spark("diff", out(), "--solvers", "z3", script).text()).contains("1 row");
    } finally {
      System.clearProperty("spark.serializer");
    }
    Result deeper = spark("diff", out(), "--solvers", "z3", "--depth", "3", script);
    assertThat(deeper.status()).isEqualTo(2);
    assertThat(deeper.text()).contains("without depth: 3");
  }

  @Test
  void aKilledCampaignRunsOnlyWhatIsMissing() throws IOException {
    Path in = Files.createDirectory(folder.resolve("in"));
    for (String name : List.of("a.smt2", "b.smt2")) {
      Files.writeString(in.resolve(name), "(check-sat)");
    }
    assertThat(spark("diff", out(), "--solvers", "z3", in).status()).isZero();
    Files.move(out().resolve("rows/batch-0000001.jsonl"), out().resolve("rows/.killed.draft"));
    for (String name : List.of("a.smt2", "b.smt2")) {
      Files.writeString(in.resolve(name), "(assert false) (check-sat)");
    }
    Path merged = folder.resolve("merged.jsonl");
    assertThat(spark("diff", out(), "--solvers", "z3", "--json", merged, in).text())
        .contains("1 of 2 batches to run");
    assertThat(rows(out()))
        .extracting(row -> row.answers().get(0))
        .containsExactly(Verdict.SAT, Verdict.UNSAT);
    assertThat(rows(merged)).isEqualTo(rows(out()));

    Result other = spark("diff", out(), "--solvers", "cvc5", in);
    assertThat(other.text()).contains("holds another campaign (solvers: z3)");
    assertThat(other.status()).isEqualTo(2);
  }

  @Test
  void aSeedGivesTheCasesOfOneMachine() {
    Result result =
        spark("fuzz", out(), "--solvers", "z3", "--seed", 7, "--count", 23, "--logic", "QF_UF");
    assertThat(result.text()).contains("23 rows are in");
    Fuzzer fuzzer =
        new Fuzzer(
            DifferentialRunner.of(List.of("z3")),
            Cases.generated(7, "QF_UF"),
            Duration.ofSeconds(1),
            true);
    List<Row> local =
        IntStream.range(0, 23)
            .mapToObj(fuzzer::run)
            .flatMap(trial -> trial.rows().stream())
            .toList();
    assertThat(untimed(rows(out()))).isEqualTo(untimed(local));
  }

  @Test
  void aTimeEndsACampaignOfMutants() {
    Result result =
        spark(
            "fuzz",
            out(),
            "--solvers",
            "z3",
            "--time",
            "1ms",
            "--seeds",
            "file://" + Path.of(EXAMPLES).toAbsolutePath());
    assertThat(result.status()).isZero();
    assertThat(out().resolve("campaign.txt")).content().contains("count: none", "scripts: 12");
  }

  @Test
  void findingsOfSeveralBatchesAreGroupedAndTheShortestIsSaved() throws IOException {
    BugReport shortest = new BugReport("one bug", "z3", "crash", false, "b", "(check-sat)");
    BugReport longer =
        new BugReport("one bug", "z3", "crash", false, "a", "(assert true) (check-sat)");
    BugReport other = new BugReport("another", "cvc5", "crash", true, "c", "(exit)");
    SparkConf settings =
        SparkMain.settings(new SparkConf().setAppName("groups"), "local[2]", OptionalInt.empty());
    CampaignFolder stored = CampaignFolder.claim(new Storage(settings), out().toString(), "");
    Findings.store(stored, 0, List.of(longer, other));
    Findings.store(stored, 2, List.of(shortest));
    for (int batch = 0; batch < 3; batch++) {
      stored.finish(batch, List.of());
    }
    try (Campaign campaign = new Campaign(settings, stored)) {
      assertThat(Findings.group(campaign))
          .containsExactly(
              List.of("findings/" + other.fileName(), "known", "1", "another"),
              List.of("findings/" + shortest.fileName(), "new", "2", "one bug"));
    }
    assertThat(out().resolve("findings").resolve(shortest.fileName())).hasContent(shortest.text());
    assertThat(rows(out())).isEmpty();
  }

  @Test
  void badPathsFailBeforeAnythingIsWritten() throws IOException {
    Path mine = Files.writeString(folder.resolve("mine.txt"), "mine");
    assertThat(spark("diff", out(), EXAMPLES, "missing").text()).contains("cannot read missing");
    assertThat(spark("diff", out(), "nowhere://x").text()).contains("cannot read nowhere://x");
    assertThat(spark("diff", mine.resolve("out"), "--solvers", "z3", EXAMPLES).text())
        .contains("cannot write");
    assertThat(spark("diff", mine, "--solvers", "z3", EXAMPLES).text())
        .contains("holds no campaign");
    assertThat(spark("diff", folder, "--solvers", "z3", EXAMPLES).status()).isEqualTo(2);
    assertThat(folder.toFile().list()).containsExactly("mine.txt");
    assertThat(mine).hasContent("mine");
  }

  /** Its first attempt fails, either before or after it has stored its row. */
  private record FlakyBatch(int number, boolean storesFirst) implements Campaign.Batch {
    @Override
    public List<Row> run(CampaignFolder folder) throws IOException {
      int attempt = TaskContext.get().attemptNumber();
      List<Row> rows =
          List.of(Row.builder("batch " + number + ", attempt " + attempt, "z3").build());
      if (attempt > 0) {
        return rows;
      }
      if (storesFirst) {
        folder.finish(number, rows);
      }
      throw new IOException("a planned failure");
    }
  }

  @Test
  void aRetriedTaskDuplicatesNoRow() throws IOException {
    SparkConf settings =
        SparkMain.settings(
            new SparkConf().setAppName("retries"), "local[2,2]", OptionalInt.empty());
    try (Campaign campaign =
        new Campaign(settings, CampaignFolder.claim(new Storage(settings), out().toString(), ""))) {
      campaign.run(List.of(new FlakyBatch(0, true), new FlakyBatch(1, false)));
    }
    assertThat(rows(out()))
        .extracting(Row::file)
        .containsExactly("batch 0, attempt 0", "batch 1, attempt 1");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 65, 129, 10_001})
  void everyScriptIsInExactlyOneSmallBatch(int count) {
    List<Input> inputs =
        IntStream.range(0, count)
            .mapToObj(i -> new Input("f" + i, new org.apache.hadoop.fs.Path("f")))
            .toList();
    List<DiffBatch> plan =
        DiffBatch.plan(
            inputs,
            new CampaignSolvers(List.of("z3"), Duration.ofSeconds(1), true, 1, "", false, false));
    assertThat(plan).allSatisfy(batch -> assertThat(batch.inputs()).hasSizeBetween(1, 8));
    assertThat(plan.stream().flatMap(batch -> batch.inputs().stream()))
        .hasSize(count)
        .doesNotHaveDuplicates();
  }
}
