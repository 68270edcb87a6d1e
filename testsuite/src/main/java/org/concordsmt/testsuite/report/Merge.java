package org.concordsmt.testsuite.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.concordsmt.testsuite.DifferentialRunner;
import org.concordsmt.testsuite.Row;

/** Joins the rows of separate runs into those of one. */
public final class Merge {
  private final Map<String, Map<String, Row>> byScript = new LinkedHashMap<>();

  /** The scripts that more than one run has rows for. */
  private final Set<String> shared = new HashSet<>();

  private int duplicates;

  /**
   * Adds a run. Of two rows for a script and solver the later stays, unless that hides a finding.
   */
  public void add(List<Row> run) {
    run.stream().map(Row::file).filter(byScript::containsKey).forEach(shared::add);
    for (Row row : run) {
      byScript
          .computeIfAbsent(row.file(), file -> new LinkedHashMap<>())
          .merge(row.solver(), row, this::choose);
    }
  }

  private Row choose(Row earlier, Row later) {
    duplicates++;
    return earlier.finding().compareTo(later.finding()) > 0 ? earlier : later;
  }

  /** Returns how many rows were dropped for another of the same script and solver. */
  public int duplicates() {
    return duplicates;
  }

  /** Returns the rows. Solvers that answered a script in different runs are compared now. */
  public List<Row> rows() {
    List<Row> rows = new ArrayList<>();
    byScript.forEach(
        (file, bySolver) -> {
          List<Row> own = List.copyOf(bySolver.values());
          rows.addAll(shared.contains(file) ? DifferentialRunner.compare(own) : own);
        });
    return rows;
  }
}
