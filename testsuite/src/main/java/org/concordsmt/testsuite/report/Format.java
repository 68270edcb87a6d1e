package org.concordsmt.testsuite.report;

import java.io.IOException;
import java.io.Writer;

/** The ways to present a finished report. */
public enum Format {
  TEXT,
  MARKDOWN,
  JUNIT,
  HTML,
  SVG;

  /** Writes a report; the caller encodes it as UTF-8. */
  public void write(Report report, Writer out) throws IOException {
    switch (this) {
      case TEXT -> out.write(TextReport.render(report));
      case MARKDOWN -> out.write(MarkdownReport.render(report));
      case JUNIT -> JUnitReport.write(report, out);
      case HTML -> HtmlReport.write(report, out);
      case SVG -> out.write(SvgReport.render(report));
    }
    out.flush();
  }
}
