package org.concordsmt.examples;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.BooleanFormulaManager;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Feature;
import org.concordsmt.api.Formula;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Op;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.Value;
import org.concordsmt.spi.Backend;
import org.concordsmt.spi.Session;
import org.concordsmt.spi.SessionSettings;
import org.concordsmt.spi.SolverProfile;

/**
 * A whole backend in one file: a solver for Booleans that tries one assignment after another.
 * Concord supplies the rest, from time limits and cores to the lowering of what it lacks.
 *
 * <p>A line with this class's name in {@code META-INF/services/org.concordsmt.spi.Backend} installs
 * it.
 */
public final class TruthTableBackend implements Backend {
  private static final FormulaManager FORMULAS = FormulaManager.create();

  @Override
  public String name() {
    return "truth-table";
  }

  @Override
  public SolverProfile profile() {
    return SolverProfile.EMPTY.withFeatures(Feature.INCREMENTAL);
  }

  @Override
  public String version() {
    return "1.0";
  }

  @Override
  public Session open(SessionSettings settings) {
    if (!settings.options().isEmpty()) {
      throw new InvalidArgumentException(
          "truth-table has no option " + settings.options().keySet());
    }
    return new Search();
  }

  private static final class Search implements Session {
    private final List<BooleanFormula> assertions = new ArrayList<>();
    private final Deque<Integer> levels = new ArrayDeque<>();
    private final Map<Formula, Formula> assignment = new HashMap<>();
    private volatile boolean interrupted;

    @Override
    public void push() {
      levels.push(assertions.size());
    }

    @Override
    public void pop() {
      assertions.subList(levels.pop(), assertions.size()).clear();
    }

    @Override
    public void add(BooleanFormula formula) {
      assertions.add(formula);
    }

    @Override
    public CheckResult check(List<BooleanFormula> assumptions, Optional<Duration> limit) {
      BooleanFormulaManager booleans = FORMULAS.getBooleanFormulaManager();
      assignment.clear();
      return search(booleans.and(assertions).and(booleans.and(assumptions)));
    }

    private CheckResult search(BooleanFormula formula) {
      if (interrupted) {
        return CheckResult.unknown(UnknownReason.INTERRUPTED, "");
      }
      BooleanFormula rest = FORMULAS.simplify(formula);
      if (rest.op() == Op.LITERAL) {
        return FORMULAS.getBooleanFormulaManager().isTrue(rest)
            ? CheckResult.sat()
            : CheckResult.unsat();
      }
      Formula variable = FORMULAS.extractVariables(rest).values().iterator().next();
      for (Value truth : List.of(BooleanValue.FALSE, BooleanValue.TRUE)) {
        Formula literal = FORMULAS.makeValue(truth);
        assignment.put(variable, literal);
        CheckResult result = search(FORMULAS.substitute(rest, Map.of(variable, literal)));
        if (!result.isUnsat()) {
          return result;
        }
      }
      return CheckResult.unsat();
    }

    @Override
    public List<Optional<Formula>> values(List<Formula> formulas) {
      return formulas.stream()
          .map(variable -> Optional.ofNullable(assignment.get(variable)))
          .toList();
    }

    @Override
    public void interrupt() {
      interrupted = true;
    }

    @Override
    public void close() {}
  }
}
