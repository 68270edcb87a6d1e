package org.concordsmt.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Debian's verifiers report the same through the distribution's stand-ins as on Debian's solvers.
 */
@EnabledOnOs(OS.LINUX)
class StandInsTest {
  private static final Path STAND_INS = Path.of("../cli/target/concord/stand-ins").toAbsolutePath();
  private static final Path DEBIAN = Path.of("/usr/bin");

  @TempDir Path folder;

  private static void require(String... programs) {
    assumeTrue(
        Boolean.getBoolean("concord.test.requireAll")
            || (Files.isDirectory(STAND_INS)
                && Stream.of(programs).map(DEBIAN::resolve).allMatch(Files::isExecutable)),
        "needs the packaged distribution, and " + List.of(programs));
  }

  /**
   * Runs a line of shell with some solvers first on the path, and returns what matches in its
   * output.
   */
  private List<String> run(Path solvers, String line, String wanted)
      throws IOException, InterruptedException {
    Path log = folder.resolve("log");
    ProcessBuilder builder =
        new ProcessBuilder("sh", "-c", line)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().merge("PATH", solvers.toString(), (rest, first) -> first + ":" + rest);
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    Process process = builder.start();
    try {
      process.getOutputStream().close();
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).as(line).isTrue();
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
    }
    return Pattern.compile(wanted)
        .matcher(Files.readString(log))
        .results()
        .map(MatchResult::group)
        .toList();
  }

  @Test
  void dafnyProvesTheRightMethodAndFindsTheFailingBranch() throws Exception {
    require("dafny", "z3");
    Files.writeString(
        folder.resolve("abs.dfy"),
        """
        method Right(x: int) returns (y: int) ensures y >= 0 { y := if x < 0 then -x else x; }
        method Wrong(a: array<int>, i: int) requires forall k :: 0 <= k < a.Length ==> a[k] > 0 {
          if * { assert forall k :: 0 <= k < a.Length ==> a[k] >= 0; }
          else { assert forall k :: 0 <= k < a.Length ==> a[k] > 1; }
        }
        """);
    String line = "dafny /compile:0 /z3exe:$(command -v z3) abs.dfy";
    String wanted = "abs.dfy\\(\\d+,\\d+\\): Error.*|\\d+ verified.*";
    List<String> real = run(DEBIAN, line, wanted);
    assertThat(real)
        .hasSize(2)
        .endsWith("2 verified, 1 error")
        .first()
        .asString()
        .startsWith("abs.dfy(4,");
    assertThat(run(STAND_INS, line, wanted)).isEqualTo(real);
    assertThat(run(STAND_INS, "CONCORD_SOLVER=portfolio " + line, wanted)).isEqualTo(real);
  }

  @Test
  void why3ProvesTheRightFunctionAndGetsACounterexample() throws Exception {
    require("why3", "z3");
    Files.writeString(
        folder.resolve("next.mlw"),
        """
        module Next use int.Int
          let right (x: int) : int ensures { result > x } = x + 1
          let wrong (x: int) : int ensures { result <> 7 } = x + 1
        end
        """);
    String line =
        "rm -f why3.conf; why3 -C why3.conf config detect; why3 -C why3.conf prove -t 3 next.mlw"
            + " -P Z3,$(z3 -version | cut -d' ' -f3),counterexamples";
    String wanted = "Goal \\w+|result is: Valid|x = \\d+";
    List<String> real = run(DEBIAN, line, wanted);
    assertThat(real).containsExactly("Goal right", "result is: Valid", "Goal wrong", "x = 6");
    assertThat(run(STAND_INS, line, wanted)).isEqualTo(real);
  }

  @ParameterizedTest
  @CsvSource({"6, Status: PASSED", "4, Status: FAILED"})
  void smtbmcChecksACounterOnEachStandIn(int limit, String status) throws Exception {
    require("yosys", "yosys-smtbmc", "z3");
    Files.writeString(
        folder.resolve("counter.v"),
        """
        module counter(input clock, input up);
          reg [7:0] count = 0;
          always @(posedge clock) if (up) count <= count == 5 ? 0 : count + 1;
          always @* assert(count < `LIMIT);
        endmodule
        """);
    String line =
        "yosys -q -p 'read_verilog -formal -DLIMIT="
            + limit
            + " counter.v; prep; write_smt2 -wires counter.smt2';"
            + " yosys-smtbmc -t 8 --dump-vcd trace.vcd -s %s counter.smt2";
    String wanted = "assertions in step \\d+|Assert failed|Writing trace|Status: \\w+";
    List<String> real = run(DEBIAN, line.replace("%s", "z3"), wanted);
    assertThat(real).endsWith(status);
    for (String solver : List.of("z3", "cvc5", "bitwuzla")) {
      assertThat(run(STAND_INS, line.replace("%s", solver), wanted)).as(solver).isEqualTo(real);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"z3", "cvc5", "bitwuzla", "CONCORD_SOLVER=isolated:cvc5 z3"})
  void aStandInStartsInAGigabyteOfAddressSpace(String command) throws Exception {
    require();
    assertThat(
            run(
                STAND_INS,
                "ulimit -v 1000000; echo '(assert false) (check-sat)' | " + command,
                ".+"))
        .containsExactly("unsat");
  }
}
