package org.concordsmt.testsuite.report;

import org.concordsmt.testsuite.Row;

/** What identifies a row across runs. */
public record RowKey(String file, String solver) {
  /** Returns the key of a row. */
  public static RowKey of(Row row) {
    return new RowKey(row.file(), row.solver());
  }
}
