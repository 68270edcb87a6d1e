package org.concordsmt.testsuite.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import org.concordsmt.testsuite.DifferentialRunner;
import org.concordsmt.testsuite.Finding;
import org.concordsmt.testsuite.ModelStatus;
import org.concordsmt.testsuite.Row;
import org.concordsmt.testsuite.ScriptSource;
import org.junit.jupiter.api.Test;

class SavedFindingTest {
  /** The sample is as the first release wrote it, and must never be edited. */
  @Test
  void aFindingOfTheFirstFormatStillShowsItsFault() throws URISyntaxException {
    Path saved = Path.of(SavedFindingTest.class.getResource("version-1-finding.smt2").toURI());

    assertThat(DifferentialRunner.of(List.of("z3", "cvc5")).run(ScriptSource.ofFile(saved)))
        .extracting(Row::model, Row::finding)
        .containsExactly(
            tuple(ModelStatus.INVALID, Finding.NEW), tuple(ModelStatus.VALID, Finding.NONE));
  }
}
