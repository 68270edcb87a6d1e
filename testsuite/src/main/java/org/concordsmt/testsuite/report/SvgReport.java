package org.concordsmt.testsuite.report;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The matrix as a picture for a README, in light and dark. */
final class SvgReport {
  private static final int LINE = 24;
  private static final int MARGIN = 12;

  /** A generous width of one character; an SVG cannot measure its text. */
  private static final int CHARACTER = 7;

  private static final String STYLE =
      """
      <style>
      text{font:12px system-ui,sans-serif;fill:#1f2328}.head{font-weight:600}.page{fill:#fff}
      .ok{fill:#d8f3df}.unknown,.timeout{fill:#e2ecf9}.unsupported{fill:#f0f1f3}
      .known,.error{fill:#fdf0c4}.finding{fill:#ffd7d5}
      @media (prefers-color-scheme:dark){text{fill:#e6edf3}.page{fill:#0d1117}
      .ok{fill:#143d24}.unknown,.timeout{fill:#172e4d}.unsupported{fill:#21262d}
      .known,.error{fill:#4a3a0b}.finding{fill:#67201f}}
      </style>
      """;

  private final StringBuilder shapes = new StringBuilder();

  private SvgReport() {}

  static String render(Report report) {
    return new SvgReport().draw(report);
  }

  private String draw(Report report) {
    List<String> theories = report.theories();
    for (int i = 0; i < theories.size(); i++) {
      text(MARGIN, i + 1, "", theories.get(i));
    }
    int x = MARGIN + width(theories.stream());
    for (String solver : report.solvers()) {
      List<Tally> cells = theories.stream().map(theory -> report.cell(theory, solver)).toList();
      int width = width(Stream.concat(Stream.of(solver), cells.stream().map(SvgReport::label)));
      text(x + 8, 0, "head", solver);
      for (int i = 0; i < cells.size(); i++) {
        cell(x, i + 1, width, cells.get(i));
      }
      x += width;
    }
    text(MARGIN, theories.size() + 1, "", report.verdict());
    return String.format(
        Locale.ROOT,
        """
        <svg xmlns="http://www.w3.org/2000/svg" width="%1$d" height="%2$d" viewBox="0 0 %1$d %2$d" role="img">
        <title>%3$s</title>
        %4$s<rect class="page" width="%1$d" height="%2$d" rx="6"/>
        %5$s</svg>
        """,
        Math.max(x, width(Stream.of(report.verdict()))) + MARGIN,
        (theories.size() + 2) * LINE + 2 * MARGIN,
        Texts.xml(report.title() + ": theories by solver"),
        STYLE,
        shapes);
  }

  private void cell(int x, int line, int width, Tally tally) {
    Optional<Status> background = tally.background();
    background.ifPresent(status -> box(x, line, width - 3, status));
    if (background.filter(status -> status != Status.OK && !status.needsAttention()).isPresent()
        && tally.count(Status.OK) > 0) {
      // Green covers the share of the cell that has answers.
      box(x, line, (width - 3) * tally.count(Status.OK) / tally.total(), Status.OK);
    }
    text(x + 8, line, "", label(tally));
  }

  private void box(int x, int line, int width, Status status) {
    shapes.append(
        String.format(
            Locale.ROOT,
            "<rect class=\"%s\" x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" rx=\"3\"/>",
            status,
            x,
            MARGIN + line * LINE,
            width,
            LINE - 3));
  }

  private void text(int x, int line, String style, String text) {
    shapes.append(
        String.format(
            Locale.ROOT,
            "<text%s x=\"%d\" y=\"%d\">%s</text>\n",
            style.isEmpty() ? "" : " class=\"" + style + "\"",
            x,
            MARGIN + line * LINE + 15,
            Texts.xml(text)));
  }

  private static String label(Tally tally) {
    return tally.leading().map(status -> status.symbol() + " " + tally).orElse("");
  }

  private static int width(Stream<String> texts) {
    return Math.max(texts.mapToInt(String::length).max().orElse(0), 14) * CHARACTER + 2 * MARGIN;
  }
}
