package org.concordsmt.testsuite.report;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Optional;
import org.concordsmt.api.Verdict;
import org.concordsmt.testsuite.Finding;
import org.concordsmt.testsuite.ModelStatus;
import org.concordsmt.testsuite.Outcome;
import org.concordsmt.testsuite.Row;

/** Rows and reports for tests. */
final class Rows {
  /**
   * Would end an attribute, a script, a comment, a table cell and a slot of the page's template.
   */
  static final String MARKUP =
      "\"'></script><img src=x onerror=\"document.title='run'\"><!-- ]]> &amp; | $1 {{style}}";

  private Rows() {}

  static Row.Builder sat(String file, String solver) {
    return Row.builder(file, solver)
        .answers(List.of(Verdict.SAT))
        .model(ModelStatus.VALID)
        .theory("arrays");
  }

  static Row of(String file, Status status) {
    Row.Builder row = sat(file, "z3");
    return switch (status) {
      case OK -> row.build();
      case UNKNOWN -> row.answers(List.of(Verdict.UNKNOWN)).build();
      case UNSUPPORTED -> row.outcome(Outcome.UNSUPPORTED).build();
      case TIMEOUT -> row.outcome(Outcome.TIMEOUT).build();
      case ERROR -> row.outcome(Outcome.ERROR).build();
      case KNOWN -> row.outcome(Outcome.WRONG).finding(Finding.KNOWN).build();
      case FINDING -> row.outcome(Outcome.WRONG).finding(Finding.NEW).build();
    };
  }

  static Report report(List<Row> rows) {
    return new Report("test", rows, Optional.empty());
  }

  static String render(Format format, Report report) throws IOException {
    StringWriter out = new StringWriter();
    format.write(report, out);
    return out.toString();
  }
}
