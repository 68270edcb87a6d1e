package org.concordsmt.testsuite.report;

import java.io.IOException;
import java.io.Writer;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.concordsmt.testsuite.Row;

/**
 * JUnit XML, with a suite per solver. A new finding is a failure; a row without an answer and a
 * known bug are skipped. Given a baseline, exactly the rows that got worse fail.
 */
final class JUnitReport {
  private enum Element {
    PASSED,
    FAILURE,
    ERROR,
    SKIPPED
  }

  private JUnitReport() {}

  static void write(Report report, Writer out) throws IOException {
    out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    out.write("<testsuites" + attributes(report, report.title(), report.rows()) + ">\n");
    for (String solver : report.solvers()) {
      List<Row> rows = report.rows().stream().filter(row -> row.solver().equals(solver)).toList();
      out.write("  <testsuite" + attributes(report, solver, rows) + ">\n");
      for (Row row : rows) {
        out.write(testCase(report, row));
      }
      out.write("  </testsuite>\n");
    }
    out.write("</testsuites>\n");
  }

  private static String attributes(Report report, String name, List<Row> rows) {
    List<Element> elements = rows.stream().map(row -> element(report, row)).toList();
    return attribute("name", name)
        + attribute("tests", rows.size())
        + attribute("failures", Collections.frequency(elements, Element.FAILURE))
        + attribute("errors", Collections.frequency(elements, Element.ERROR))
        + attribute("skipped", Collections.frequency(elements, Element.SKIPPED))
        + attribute("time", Texts.seconds(rows.stream().mapToLong(Row::millis).sum()));
  }

  private static String testCase(Report report, Row row) {
    String start =
        "    <testcase"
            + attribute("classname", row.solver() + "." + Report.theoryOf(row))
            + attribute("name", row.file())
            + attribute("time", Texts.seconds(row.millis()));
    Element element = element(report, row);
    if (element == Element.PASSED) {
      return start + "/>\n";
    }
    String tag = element.name().toLowerCase(Locale.ROOT);
    String message = Texts.brief(row) + (row.message().isEmpty() ? "" : ": " + row.message());
    String body =
        element == Element.SKIPPED ? "" : (row.brokenAssertion() + "\n\n" + row.script()).strip();
    return start
        + "><"
        + tag
        + attribute("message", message)
        + ">"
        + Texts.xml(body)
        + "</"
        + tag
        + "></testcase>\n";
  }

  private static Element element(Report report, Row row) {
    if (report.comparison().filter(c -> c.worse().containsKey(row)).isPresent()) {
      return Element.FAILURE;
    }
    boolean hasBaseline = report.comparison().isPresent();
    return switch (Status.of(row)) {
      case OK, UNKNOWN -> Element.PASSED;
      case UNSUPPORTED, TIMEOUT, KNOWN -> Element.SKIPPED;
      case ERROR -> hasBaseline ? Element.SKIPPED : Element.ERROR;
      case FINDING -> hasBaseline ? Element.SKIPPED : Element.FAILURE;
    };
  }

  private static String attribute(String name, Object value) {
    return " " + name + "=\"" + Texts.xml(value.toString()) + "\"";
  }
}
