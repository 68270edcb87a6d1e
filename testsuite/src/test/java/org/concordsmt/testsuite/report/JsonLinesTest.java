package org.concordsmt.testsuite.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.io.Resources;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Theory;
import org.concordsmt.api.Verdict;
import org.concordsmt.testsuite.Finding;
import org.concordsmt.testsuite.ModelStatus;
import org.concordsmt.testsuite.Outcome;
import org.concordsmt.testsuite.Row;
import org.concordsmt.testsuite.ScriptSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonLinesTest {
  private static final List<Row> SAMPLE =
      List.of(
          Rows.sat("a/b.smt2", "z3")
              .answers(List.of(Verdict.SAT, Verdict.UNSAT))
              .millis(12)
              .build(),
          Rows.sat("é.smt2", "cvc5")
              .outcome(Outcome.WRONG)
              .model(ModelStatus.INVALID)
              .finding(Finding.NEW)
              .millis(3)
              .message("a \"b\"\nc")
              .theory(Theory.CORE)
              .brokenAssertion("p")
              .script("(assert p)")
              .build(),
          Row.builder("c.smt2", "z3")
              .outcome(Outcome.ERROR)
              .message("no such file")
              .unreadable(true)
              .build());

  private final List<String> warnings = new ArrayList<>();

  private List<Row> read(String text) {
    return JsonLines.read(ScriptSource.ofText("rows.jsonl", text), warnings::add);
  }

  @Test
  void theStoredSampleIsReadAndWrittenUnchanged() throws IOException {
    String stored =
        Resources.toString(getClass().getResource("version-1.jsonl"), StandardCharsets.UTF_8);
    assertThat(read(stored)).isEqualTo(SAMPLE);
    assertThat(SAMPLE.stream().map(JsonLines::line).collect(Collectors.joining()))
        .isEqualTo(stored);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aByteOrderMarkChangesNothing(String charset, @TempDir Path folder) throws IOException {
    String text =
        SAMPLE.stream().map(JsonLines::line).collect(Collectors.joining("", "\ufeff", ""));
    Path file = Files.writeString(folder.resolve("rows.jsonl"), text, Charset.forName(charset));
    assertThat(JsonLines.read(ScriptSource.ofFile(file), warnings::add)).isEqualTo(SAMPLE);
  }

  @Test
  void aLineCutAnywhereIsReportedAndPassedOver() {
    String whole = JsonLines.line(SAMPLE.get(0));
    String cut = JsonLines.line(SAMPLE.get(1)).strip();
    for (int length = 1; length < cut.length(); length++) {
      warnings.clear();
      assertThat(read(whole + cut.substring(0, length))).containsExactly(SAMPLE.get(0));
      assertThat(warnings).containsExactly("rows.jsonl:2: passed over a line that is cut off");
    }
  }

  @Test
  void laterFieldsAreIgnoredButALaterVersionIsRefused() {
    String start = "{\"file\":\"a\",\"solver\":\"z3\",\"outcome\":\"ok\",";
    assertThat(read(start + "\"more\":{\"x\":[1]}}\r\n\r\n"))
        .containsExactly(Row.builder("a", "z3").build());
    assertThatThrownBy(() -> read(start + "\"version\":2}"))
        .hasMessageContaining("format version 2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(check-sat)",
        "[1]",
        "{}",
        "{\"file\":\"a\",\"solver\":\"z3\",\"outcome\":\"fine\"}"
      })
  void whatIsNoRowIsRefusedWithItsLine(String line) {
    assertThatThrownBy(() -> read("\n" + line))
        .isInstanceOf(InvalidArgumentException.class)
        .hasMessageStartingWith("rows.jsonl:2: ");
  }

  @Test
  void aJournalFlushesEachAppendAndResumesWithoutTheCutLine(@TempDir Path folder)
      throws IOException {
    Path file = folder.resolve("rows.jsonl");
    try (Journal journal = Journal.create(file)) {
      journal.append(SAMPLE.subList(0, 1));
      assertThat(read(Files.readString(file))).isEqualTo(SAMPLE.subList(0, 1));
    }
    Files.writeString(file, "{\"file\":\"cu", StandardOpenOption.APPEND);
    try (Journal journal = Journal.continuing(file, SAMPLE.subList(0, 1))) {
      journal.append(SAMPLE.subList(1, 3));
    }
    assertThat(read(Files.readString(file))).isEqualTo(SAMPLE);
    assertThat(warnings).isEmpty();
  }
}
