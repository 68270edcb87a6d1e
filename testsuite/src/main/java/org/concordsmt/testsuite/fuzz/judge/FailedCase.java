package org.concordsmt.testsuite.fuzz.judge;

import java.util.List;
import org.concordsmt.testsuite.Row;
import org.concordsmt.testsuite.fuzz.generate.FuzzCase;

/**
 * A case on which an oracle has found a fault, as it was first seen.
 *
 * @param origin how to get the script again, in words
 * @param rows one for each solver, under the options that it had
 */
public record FailedCase(String name, String origin, FuzzCase script, List<Row> rows, Fault fault) {
  /** Returns the row of the solver that is likely at fault. */
  public Row suspect() {
    return fault.rowAmong(rows);
  }
}
