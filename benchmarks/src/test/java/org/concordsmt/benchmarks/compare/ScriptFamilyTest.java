package org.concordsmt.benchmarks.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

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

    assertEquals(2, family.checks());
    assertEquals(
        List.of(
            "(assert (= |)| \"(\"\"\"))",
            "(check-sat)",
            "(echo \"check 0\")",
            "(reset)",
            "(reset)",
            "( check-sat-assuming (p))",
            "(echo \"check 1\")"),
        Files.readAllLines(family.joined()));
  }

  @Test
  void movesGlobalDeclarationsBeforeTheFirstPush() throws IOException {
    Files.writeString(
        folder.resolve("a.smt2"),
        "(set-option :global-decls true)(assert true)(push)(declare-const p Bool)(pop)(assert p)(check-sat)");

    assertEquals(
        List.of(
            "(assert true)",
            "(declare-const p Bool)",
            "(push)",
            "(pop)",
            "(assert p)",
            "(check-sat)",
            "(echo \"check 0\")"),
        Files.readAllLines(ScriptFamily.unpack(folder, scratch).joined()));
  }

  @Test
  void anErrorDoesNotShiftLaterAnswers() {
    assertEquals(
        Map.of(0, "sat", 3, "unsat"),
        ScriptFamily.decided(
            List.of(
                "sat",
                "\"check 0\"",
                "(error \"no\")",
                "check 1",
                "unknown",
                "check 2",
                "unsat",
                "check 3")));
  }

  @Test
  void refusesAFolderWithoutChecks() {
    assertThrows(IOException.class, () -> ScriptFamily.unpack(folder, scratch));
  }
}
