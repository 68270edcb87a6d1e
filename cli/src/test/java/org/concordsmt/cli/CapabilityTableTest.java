package org.concordsmt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CapabilityTableTest {
  @ParameterizedTest
  @ValueSource(strings = {"| theory |", "| service |"})
  void theManualShowsWhatTheCommandPrints(String heading) throws IOException {
    String printed = Run.of("solvers", "--markdown", "--solvers", "bitwuzla,cvc5,z3").out();
    String table =
        printed.substring(
            printed.indexOf(heading), printed.indexOf("\n\n", printed.indexOf(heading)));
    assertThat(Files.readString(Path.of("..", "docs", "theories.md")))
        .containsIgnoringNewLines(table);
  }
}
