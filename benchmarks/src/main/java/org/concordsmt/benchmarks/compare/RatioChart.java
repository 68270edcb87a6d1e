package org.concordsmt.benchmarks.compare;

import com.google.common.collect.ImmutableMap;
import com.google.errorprone.annotations.FormatMethod;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.concordsmt.benchmarks.work.Contender;

/** Draws the ratios as bars on a logarithmic axis: right of the line, Concord is faster. */
final class RatioChart {
  private static final int WIDTH = 760;
  private static final int LEFT = 180;
  private static final int TOP = 64;
  private static final int ROW = 28;
  private static final int BAR = 11;
  private static final double LOWEST = 0.1;
  private static final double PIXELS_PER_DECADE = 135;
  private static final Map<Contender, String> COLOURS =
      ImmutableMap.of(Contender.CONCORD, "#1f6fb2", Contender.CONCORD_WITHOUT_REUSE, "#d98324");

  private final StringBuilder svg = new StringBuilder();

  private RatioChart() {}

  static String of(List<WorkloadResult> results) {
    return new RatioChart().draw(results);
  }

  private String draw(List<WorkloadResult> results) {
    int bottom = TOP + ROW * results.size();
    element(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 %d %d\" width=\"%d\" role=\"img\" font-family=\"sans-serif\" font-size=\"12\">",
        WIDTH, bottom + 30, WIDTH);
    element("<title>The faster peer's time over Concord's, by workload</title>");
    element("<rect width=\"100%%\" height=\"100%%\" fill=\"#fff\"/>");
    text(12, 22, "start", "The faster peer's time over Concord's (more is better)");
    int legend = LEFT;
    for (Map.Entry<Contender, String> series : COLOURS.entrySet()) {
      bar(legend, legend + BAR, 36, series.getValue());
      text(legend + BAR + 5, 46, "start", series.getKey().title());
      legend += 110;
    }
    for (String tick : List.of("0.1", "1", "10", "100", "1000")) {
      double x = position(Double.parseDouble(tick));
      element(
          "<path d=\"M%.1f %d V%d\" stroke=\"%s\"/>",
          x, TOP - 4, bottom, tick.equals("1") ? "#333" : "#ddd");
      text(x, bottom + 16, "middle", tick + "×");
    }
    for (int i = 0; i < results.size(); i++) {
      row(results.get(i), TOP + ROW * i);
    }
    return svg.append("</svg>\n").toString();
  }

  private void row(WorkloadResult result, int top) {
    text(LEFT - 10, top + 15, "end", result.benchmark().title());
    int y = result.times().containsKey(Contender.CONCORD_WITHOUT_REUSE) ? top : top + BAR / 2;
    for (Map.Entry<Contender, String> series : COLOURS.entrySet()) {
      Optional<Double> ratio = result.ratio(series.getKey());
      if (ratio.isPresent()) {
        bar(position(1), position(ratio.get()), y, series.getValue());
        text(
            Math.max(position(1), position(ratio.get())) + 4,
            y + 10,
            "start",
            Times.format(ratio.get()));
        y += BAR + 1;
      }
    }
  }

  private static double position(double ratio) {
    return LEFT + PIXELS_PER_DECADE * Math.log10(Math.min(1000, Math.max(LOWEST, ratio)) / LOWEST);
  }

  private void bar(double from, double to, int y, String colour) {
    element(
        "<rect x=\"%.1f\" y=\"%d\" width=\"%.1f\" height=\"%d\" fill=\"%s\"/>",
        Math.min(from, to), y, Math.abs(to - from), BAR, colour);
  }

  private void text(double x, int y, String anchor, String words) {
    element(
        "<text x=\"%.1f\" y=\"%d\" text-anchor=\"%s\" fill=\"#222\">%s</text>",
        x, y, anchor, words);
  }

  @FormatMethod
  private void element(String format, Object... arguments) {
    svg.append(String.format(Locale.ROOT, format, arguments)).append('\n');
  }
}
