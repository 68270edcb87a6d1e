package org.concordsmt.testsuite.fuzz;

import java.util.List;
import java.util.Optional;
import org.concordsmt.testsuite.Row;

/** The result of one case: a row per solver, and the finding if there is one. */
public record CaseResult(List<Row> rows, Optional<Discovery> discovery) {}
