package org.concordsmt.cli;

import java.time.Duration;
import java.util.List;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.concordsmt.testsuite.Finding;
import org.concordsmt.testsuite.Row;
import org.jspecify.annotations.Nullable;

/** A progress bar on standard error, which appears once a run has taken a while on a terminal. */
final class Progress {
  private static final Duration PATIENCE = Duration.ofSeconds(1);

  private final String title;
  private final long total;
  private final long start = System.nanoTime();
  private final boolean onTerminal = onTerminal();
  private @Nullable ProgressBar bar;
  private long done;
  private long findings;

  Progress(String title, long total) {
    this.title = title;
    this.total = total;
  }

  /** Java cannot ask about standard error, so the launcher says. */
  static boolean onTerminal() {
    return Boolean.getBoolean("concord.terminal");
  }

  void advance(List<Row> rows) {
    findings += rows.stream().filter(row -> row.finding() == Finding.NEW).count();
    advanceBy(rows.size());
  }

  void advanceBy(int steps) {
    done += steps;
    if (bar == null
        && onTerminal
        && done != total
        && System.nanoTime() - start > PATIENCE.toNanos()) {
      bar =
          new ProgressBarBuilder()
              .setTaskName(title)
              .setInitialMax(total)
              .startsFrom(done, Duration.ofNanos(System.nanoTime() - start))
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(250)
              .continuousUpdate()
              .clearDisplayOnFinish()
              .build();
    }
    if (bar != null) {
      bar.stepTo(done).setExtraMessage(findings == 0 ? "" : findings + " found");
    }
  }

  void close() {
    if (bar != null) {
      bar.close();
      bar = null;
    }
  }
}
