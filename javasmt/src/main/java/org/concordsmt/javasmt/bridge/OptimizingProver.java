package org.concordsmt.javasmt.bridge;

import com.google.common.base.Preconditions;
import com.google.common.collect.Iterables;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.concordsmt.api.Objective;
import org.concordsmt.api.Optimum;
import org.concordsmt.core.formula.term.Term;
import org.jspecify.annotations.Nullable;
import org.sosy_lab.common.rationals.Rational;
import org.sosy_lab.java_smt.api.BooleanFormula;
import org.sosy_lab.java_smt.api.Evaluator;
import org.sosy_lab.java_smt.api.Formula;
import org.sosy_lab.java_smt.api.OptimizationProverEnvironment;
import org.sosy_lab.java_smt.api.OptimizationProverEnvironment.OptStatus;
import org.sosy_lab.java_smt.api.SolverContext.ProverOptions;
import org.sosy_lab.java_smt.api.SolverException;

/** A prover with objectives, which come and go with the levels. Each is optimised on its own. */
final class OptimizingProver extends BridgeProver<@Nullable Void>
    implements OptimizationProverEnvironment {
  private final List<Objective> objectives = new ArrayList<>();
  private final Deque<Integer> objectivesAtPush = new ArrayDeque<>();

  /** One for each objective after a successful check; otherwise empty. */
  private List<Optimum> optima = List.of();

  OptimizingProver(Solver solver, TermCreator creator, Set<ProverOptions> options) {
    super(solver, creator, options);
  }

  @Override
  public int maximize(Formula objective) {
    return add(objective, true);
  }

  @Override
  public int minimize(Formula objective) {
    return add(objective, false);
  }

  private int add(Formula objective, boolean maximize) {
    requireOpen();
    Term term = Wrapped.term(objective);
    if (term instanceof org.concordsmt.api.BitvectorFormula bits) {
      objectives.add(
          maximize ? Objective.maximizeUnsigned(bits) : Objective.minimizeUnsigned(bits));
    } else if (term instanceof org.concordsmt.api.NumeralFormula number) {
      objectives.add(maximize ? Objective.maximize(number) : Objective.minimize(number));
    } else {
      throw new IllegalArgumentException(
          "an objective is a number or a bit-vector, but " + term + " has sort " + term.sort());
    }
    optima = List.of();
    return objectives.size() - 1;
  }

  @Override
  protected void pushImpl() {
    super.pushImpl();
    objectivesAtPush.push(objectives.size());
  }

  @Override
  protected void popImpl() {
    super.popImpl();
    objectives.subList(objectivesAtPush.pop(), objectives.size()).clear();
    optima = List.of();
  }

  @Override
  protected @Nullable Void addConstraintImpl(BooleanFormula constraint) {
    optima = List.of();
    return super.addConstraintImpl(constraint);
  }

  @Override
  public OptStatus check() throws InterruptedException, SolverException {
    if (isUnsatWithAssumptions(List.of())) {
      return OptStatus.UNSAT;
    }
    List<Optimum> found =
        objectives.isEmpty() ? List.of() : search(() -> prover.optimizer().box(objectives));
    if (found.stream()
        .map(Optimum::status)
        .anyMatch(
            status -> status == Optimum.Status.BEST_SO_FAR || status == Optimum.Status.UNKNOWN)) {
      Errors.requireRunning(solver.shutdown());
      return OptStatus.UNDEF;
    }
    optima = found;
    return OptStatus.OPT;
  }

  @Override
  public boolean isUnsat() throws SolverException, InterruptedException {
    return check() == OptStatus.UNSAT;
  }

  @Override
  public boolean isUnsatWithAssumptions(Collection<BooleanFormula> assumed)
      throws SolverException, InterruptedException {
    optima = List.of();
    return super.isUnsatWithAssumptions(assumed);
  }

  @Override
  public Optional<Rational> upper(int handle, Rational epsilon) {
    requireOpen();
    Preconditions.checkElementIndex(handle, objectives.size(), "the handle of an objective");
    Preconditions.checkState(
        !optima.isEmpty(), "bounds are known only after a check that gave OPT");
    Optimum optimum = optima.get(handle);
    Rational inwards = objectives.get(handle).isMaximized() ? epsilon.negate() : epsilon;
    return optimum
        .value()
        .map(JavaValues::of)
        .map(
            number ->
                number instanceof BigInteger whole
                    ? Rational.ofBigInteger(whole)
                    : (Rational) number)
        .map(bound -> optimum.isOptimal() ? bound : bound.plus(inwards));
  }

  /** Optima are exact, so both approximations are the same. */
  @Override
  public Optional<Rational> lower(int handle, Rational epsilon) {
    return upper(handle, epsilon);
  }

  /** The best model is not that of the last check. */
  @Override
  public Evaluator getEvaluator() throws SolverException {
    return getModel();
  }

  @Override
  org.concordsmt.api.Model model() {
    return optima.isEmpty() ? super.model() : Iterables.getLast(optima).model().orElseThrow();
  }
}
