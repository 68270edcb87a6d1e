package org.concordsmt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SystemsTest {
  /** Two bits count up. The first property fails after three steps, and the second never does. */
  private static final String COUNTER =
      "1 sort bitvec 1\n2 sort bitvec 2\n3 zero 2\n4 state 2 ticks\n5 init 2 4 3\n6 inc 2 4\n7 next 2 4 6\n8 redand 1 4\n9 bad 8\n10 ult 1 4 3\n11 bad 10\n";

  @TempDir Path folder;

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  @Test
  void solveRepliesToEachPropertyAndWritesWitnesses() throws IOException {
    String circuit = file("counter.btor2", COUNTER);
    Path witness = folder.resolve("witness");
    assertThat(Run.of("solve", "--depth", "2", circuit).out().lines())
        .containsExactly("unknown", "unsat");
    assertThat(Run.of("solve", "--witness", witness.toString(), circuit).out().lines())
        .containsExactly("sat", "unsat");
    assertThat(witness).hasContent("sat\nb0\n#0\n@0\n@1\n@2\n@3\n.\n");
    assertThat(Run.of("solve", "--depth", "-1", circuit).status()).isEqualTo(2);
    assertThat(Run.of("solve", "--witness", folder.toString(), circuit).err())
        .contains("cannot write");
    assertThat(Run.of("solve", file("bad.btor2", COUNTER + "12 fair 8")).out())
        .startsWith("(error")
        .contains(":12:");
  }

  @Test
  void eachResultIsToldAndEachWitnessGetsAFile() throws IOException {
    String circuit = file("counter.btor2", COUNTER + "12 redor 1 4\n13 bad 12 moved\n");
    Run run =
        Run.of(
            "solve", "--invariants", "--witness-dir", folder.resolve("runs").toString(), circuit);
    assertThat(run.out().lines())
        .map(line -> line.split(" ", 2)[0])
        .containsExactly("sat", "unsat", "(define-fun", "sat");
    assertThat(run.err()).contains("property 2 (moved) is violated at depth 1");
    assertThat(folder.resolve("runs/b0.wit")).hasContent("sat\nb0\n#0\n@0\n@1\n@2\n@3\n.\n");
    assertThat(folder.resolve("runs/b2.wit")).hasContent("sat\nb2\n#0\n@0\n@1\n.\n");
  }

  @Test
  void thePrintedUnrollingAsksWhatIsReachableWithinTheDepth() throws IOException {
    String circuit = file("counter.btor2", COUNTER);
    assertThat(
            Run.of("solve", file("2.smt2", Run.of("print", "--depth", "2", circuit).out()))
                .out()
                .lines())
        .containsExactly("unsat", "unsat");
    assertThat(
            Run.of("solve", file("4.smt2", Run.of("print", "--depth", "4", circuit).out()))
                .out()
                .lines())
        .containsExactly("sat", "unsat");
    assertThat(Run.of("print", circuit).err()).contains("depth");
  }

  @Test
  void diffComparesSolversOnSystems() throws IOException {
    file("counter.btor2", COUNTER);
    file(
        "flag.vmt",
        "(declare-const p Bool) (declare-const q Bool) (define-fun s () Bool (! p :next q)) (define-fun i () Bool (! p :init true)) (define-fun t () Bool (! p :invar-property 0))");
    Path json = folder.resolve("rows.jsonl");
    assertThat(
            Run.of(
                    "diff",
                    "--no-isolation",
                    "--depth",
                    "3",
                    "--json",
                    json.toString(),
                    folder.toString())
                .status())
        .isZero();
    assertThat(Files.readAllLines(json))
        .hasSize(6)
        .allMatch(
            row ->
                row.contains(
                    (row.contains("flag.vmt") ? "[\"sat\"]" : "[\"sat\",\"unsat\"]")
                        + ",\"model\":\"valid\""));
  }
}
