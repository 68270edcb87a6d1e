package org.concordsmt.testsuite.report;

import java.util.Locale;
import org.concordsmt.api.Verdict;
import org.concordsmt.testsuite.Finding;
import org.concordsmt.testsuite.Row;

/** The one word that a report shows for a row, from best to worst. */
public enum Status {
  OK("✓"),
  /** No fault, but some check has no definite answer. */
  UNKNOWN("?"),
  UNSUPPORTED("–"),
  TIMEOUT("…"),
  ERROR("!"),
  KNOWN("△"),
  FINDING("✗");

  private final String symbol;

  Status(String symbol) {
    this.symbol = symbol;
  }

  /** Returns the status of a row. */
  public static Status of(Row row) {
    if (row.finding() != Finding.NONE) {
      return row.finding() == Finding.KNOWN ? KNOWN : FINDING;
    }
    return switch (row.outcome()) {
      case OK -> row.answers().contains(Verdict.UNKNOWN) ? UNKNOWN : OK;
      case UNSUPPORTED -> UNSUPPORTED;
      case TIMEOUT -> TIMEOUT;
      case ERROR -> ERROR;
      case WRONG, CRASH -> FINDING;
    };
  }

  /** Tells whether somebody should look at a row of this status. */
  public boolean needsAttention() {
    return compareTo(ERROR) >= 0;
  }

  /** Returns a sign that tells this status without colour. */
  String symbol() {
    return symbol;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
