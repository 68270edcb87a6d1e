package org.concordsmt.core.text.smtlib;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.concordsmt.api.Command;
import org.concordsmt.api.Script;
import org.concordsmt.api.ScriptManager;
import org.concordsmt.api.SolverException;
import org.concordsmt.core.text.smtlib.script.Scripts;
import org.junit.jupiter.api.Test;

class CorpusTest {
  private static final ScriptManager SCRIPTS = Scripts.INSTANCE;

  @Test
  void everyFileIsReadAndPrintsToAFixedPointWithTheSameFormulas() throws IOException {
    Path corpus = Path.of(System.getProperty("concord.test.shared", "."), "corpus");
    Path manifest = corpus.resolve("manifest.tsv");
    assumeTrue(
        Files.exists(manifest) || Boolean.getBoolean("concord.test.requireAll"),
        "the corpus is absent");
    List<String> rows = Files.readAllLines(manifest);
    List<String> faults = new ArrayList<>();
    for (String row : rows.subList(1, rows.size())) {
      String file = Splitter.on('\t').splitToList(row).get(0);
      try {
        Script script = SCRIPTS.parser().parse(corpus.resolve(file));
        String printed = script.toString();
        Script again = SCRIPTS.parse(printed);
        if (!again.toString().equals(printed)) {
          faults.add(file + ": prints differently the second time");
        }
        if (!asked(again).equals(asked(script))) {
          faults.add(file + ": reads back to other formulas");
        }
      } catch (SolverException e) {
        faults.add(file + ": " + e.getMessage());
      }
    }
    assertThat(rows).hasSizeGreaterThan(1);
    assertThat(faults).isEmpty();
  }

  private static List<Object> asked(Script script) {
    return script.commands().stream()
        .<Object>flatMap(
            command ->
                command instanceof Command.Assert assertion
                    ? Stream.of(assertion.formula(), assertion.label())
                    : Stream.of(command).filter(Command.CheckSat.class::isInstance))
        .toList();
  }
}
