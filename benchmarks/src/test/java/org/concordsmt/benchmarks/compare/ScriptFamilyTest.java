package org.concordsmt.benchmarks.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScriptFamilyTest {
  @TempDir Path folder;
  @TempDir Path scratch;

  @Test
  void numbersTheChecksAcrossScriptsAndDropsTheirEndings() throws IOException {
    Files.writeString(
        folder.resolve("a.smt2"), "; (exit\n(assert (= |)| \"(\"\"\"))(check-sat)(exit)");
    Files.writeString(folder.resolve("b.smt2"), "(reset)( check-sat-assuming (p))(reset)");
    Files.writeString(folder.resolve("LICENSE"), "(check-sat)");

    ScriptFamily family = ScriptFamily.unpack(folder, scratch);

    assertThat(family.checks()).isEqualTo(2);
    assertThat(Files.readAllLines(family.joined()))
        .containsExactly(
            "(assert (= |)| \"(\"\"\"))",
            "(check-sat)",
            "(echo \"check 0\")",
            "(reset)",
            "(reset)",
            "( check-sat-assuming (p))",
            "(echo \"check 1\")");
  }

  @Test
  void movesGlobalDeclarationsBeforeTheFirstPush() throws IOException {
    Files.writeString(
        folder.resolve("a.smt2"),
        "(set-option :global-decls true)(assert true)(push)(declare-const p Bool)(pop)(assert p)(check-sat)");

    assertThat(Files.readAllLines(ScriptFamily.unpack(folder, scratch).joined()))
        .containsExactly(
            "(assert true)",
            "(declare-const p Bool)",
            "(push)",
            "(pop)",
            "(assert p)",
            "(check-sat)",
            "(echo \"check 0\")");
  }

  @Test
  void anErrorDoesNotShiftLaterAnswers() {
    assertThat(
            ScriptFamily.decided(
                List.of(
                    "sat",
                    "\"check 0\"",
                    "(error \"no\")",
                    "check 1",
                    "unknown",
                    "check 2",
                    "unsat",
                    "check 3")))
        .isEqualTo(Map.of(0, "sat", 3, "unsat"));
  }

  @Test
  void refusesAFolderWithoutChecks() {
    assertThatThrownBy(() -> ScriptFamily.unpack(folder, scratch))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("no .smt2 script");
  }
}
