package org.concordsmt.testsuite.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.concordsmt.api.Verdict;
import org.concordsmt.testsuite.Finding;
import org.concordsmt.testsuite.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

class ReportTest {
  private static final List<Row> ONE_OF_EACH =
      Arrays.stream(Status.values()).map(status -> Rows.of(status + ".smt2", status)).toList();

  private static Report since(List<Row> before, List<Row> now) {
    return new Report("test", now, Optional.of(new Baseline(before)));
  }

  private static Document xml(Format format, Report report) throws Exception {
    byte[] bytes = Rows.render(format, report).getBytes(StandardCharsets.UTF_8);
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(bytes));
  }

  @Test
  void onlyANewFindingFails() {
    for (Status status : Status.values()) {
      assertThat(Rows.report(List.of(Rows.of("a", status))).fails())
          .isEqualTo(status == Status.FINDING);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "OK, OK, false",
    "FINDING, FINDING, false",
    "FINDING, OK, false",
    "TIMEOUT, UNKNOWN, false",
    "OK, FINDING, true",
    "KNOWN, FINDING, true",
    "OK, TIMEOUT, true",
    "OK, UNSUPPORTED, true",
    "TIMEOUT, ERROR, true"
  })
  void aBaselineFailsOnlyWhatGotWorse(Status before, Status now, boolean fails) {
    assertThat(since(List.of(Rows.of("a", before)), List.of(Rows.of("a", now))).fails())
        .isEqualTo(fails);
  }

  @Test
  void aRowThatTheBaselineLacksFailsOnlyAsAFinding() {
    List<Row> before = List.of(Rows.of("gone", Status.OK));
    assertThat(since(before, List.of(Rows.of("a", Status.TIMEOUT))).fails()).isFalse();
    assertThat(since(before, List.of(Rows.of("a", Status.FINDING))).verdict())
        .endsWith("1 worse, 0 better, 1 added, 1 not run.");
  }

  @Test
  void junitCountsAndKeepsMarkupAsText() throws Exception {
    List<Row> rows = new ArrayList<>(ONE_OF_EACH);
    rows.add(Rows.sat(Rows.MARKUP, "z3").finding(Finding.NEW).script(Rows.MARKUP + "\0x").build());
    Element root = xml(Format.JUNIT, Rows.report(rows)).getDocumentElement();
    assertThat(Stream.of("tests", "failures", "errors", "skipped").map(root::getAttribute))
        .containsExactly("8", "2", "1", "3");
    Element first = (Element) root.getElementsByTagName("testcase").item(0);
    assertThat(first.getAttribute("name")).isEqualTo(Rows.MARKUP);
    assertThat(first.getTextContent()).isEqualTo(Rows.MARKUP + "\ufffdx");
  }

  @Test
  void junitFailsNothingThatTheBaselineHasToo() throws Exception {
    Document document = xml(Format.JUNIT, since(ONE_OF_EACH, ONE_OF_EACH));
    assertThat(document.getElementsByTagName("failure").getLength()).isZero();
    assertThat(document.getElementsByTagName("error").getLength()).isZero();
  }

  @Test
  void thePictureIsWellFormedAndSpellsOutEachCell() throws Exception {
    Report report =
        Rows.report(List.of(Rows.sat("a", Rows.MARKUP).build(), Rows.of("a", Status.FINDING)));
    assertThat(xml(Format.SVG, report).getDocumentElement().getTextContent())
        .contains(Rows.MARKUP, "✓ 1 ok", "✗ 1 finding");
  }

  @Test
  void markdownKeepsMarkupInItsCell() throws IOException {
    Report report = Rows.report(List.of(Rows.of("<b>|*\nx", Status.FINDING)));
    assertThat(Rows.render(Format.MARKDOWN, report))
        .contains("| arrays | 1 finding |", "| &lt;b&gt;\\|\\* x | z3 | sat \\[wrong\\] |");
  }

  @Test
  void aFewScriptsGetALineEachAndManyAreCountedByTheory() throws IOException {
    assertThat(Rows.render(Format.TEXT, Rows.report(List.of(Rows.of("a\u001b[2J", Status.OK)))))
        .startsWith("script      z3\na\\u{1b}[2J  sat\n")
        .endsWith("1 script on 1 solver: no new finding.\n");
    List<Row> many =
        IntStream.range(0, 60).mapToObj(i -> Rows.of("f" + i, Status.FINDING)).toList();
    assertThat(Rows.render(Format.TEXT, Rows.report(many)))
        .contains("arrays  60 finding", "and 10 more");
  }

  @Test
  void mergingComparesSolversOfSeparateRunsAndHidesNoFinding() {
    Merge merge = new Merge();
    merge.add(List.of(Rows.sat("a", "z3").build(), Rows.of("b", Status.FINDING)));
    merge.add(
        List.of(
            Row.builder("a", "cvc5").answers(List.of(Verdict.UNSAT)).build(),
            Rows.of("b", Status.OK)));
    assertThat(
            merge.rows().stream().map(row -> row.file() + " " + row.solver() + " " + row.finding()))
        .containsExactly("a z3 none", "a cvc5 new", "b z3 new");
    assertThat(merge.duplicates()).isOne();
  }

  private static Row timed(long cpuMillis) {
    return Rows.sat("a", "z3").millis(5000).cpuMillis(OptionalLong.of(cpuMillis)).build();
  }

  @ParameterizedTest
  @CsvSource({
    "200, 500, 500, true",
    "200, 390, 500, false",
    "200, 500, 390, false",
    "1, 90, 90, false"
  })
  void aSlowdownFailsOnlyIfItIsMeasuredAgain(long before, long now, long again, boolean fails) {
    Baseline baseline = new Baseline(List.of(timed(before)));
    List<Row> rows = List.of(timed(now));

    baseline.findSlowdowns(rows, new Slowdown(2), row -> Optional.of(timed(again)));

    assertThat(new Report("test", rows, Optional.of(baseline)).fails()).isEqualTo(fails);
  }
}
