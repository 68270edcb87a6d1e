package org.concordsmt.javasmt.bridge;

import com.google.common.base.Preconditions;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.SolverStateException;
import org.concordsmt.api.Sort;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.core.formula.term.Term;
import org.jspecify.annotations.Nullable;
import org.sosy_lab.java_smt.api.BasicProverEnvironment.AllSatCallback;
import org.sosy_lab.java_smt.api.BooleanFormula;
import org.sosy_lab.java_smt.api.Evaluator;
import org.sosy_lab.java_smt.api.Model;
import org.sosy_lab.java_smt.api.ProverEnvironment;
import org.sosy_lab.java_smt.api.SolverContext.ProverOptions;
import org.sosy_lab.java_smt.api.SolverException;
import org.sosy_lab.java_smt.api.UserPropagator;
import org.sosy_lab.java_smt.basicimpl.AbstractProver;

/**
 * What JavaSMT's three kinds of prover share.
 *
 * @param <T> what adding a constraint returns
 */
abstract class BridgeProver<T extends @Nullable Object> extends AbstractProver<T> {
  final org.concordsmt.api.ProverEnvironment prover;
  final Solver solver;

  private final TermCreator creator;
  private @Nullable BridgePropagator propagator;
  private List<org.concordsmt.api.BooleanFormula> assumptions = List.of();

  BridgeProver(Solver solver, TermCreator creator, Set<ProverOptions> options) {
    super(options);
    this.solver = solver;
    this.creator = creator;
    this.prover = solver.newProver();
  }

  /** A prover that only checks. */
  static final class Plain extends BridgeProver<@Nullable Void> implements ProverEnvironment {
    Plain(Solver solver, TermCreator creator, Set<ProverOptions> options) {
      super(solver, creator, options);
    }
  }

  @Override
  protected void pushImpl() {
    detachEvaluators();
    Errors.run(prover::push);
  }

  @Override
  protected void popImpl() {
    detachEvaluators();
    Errors.run(prover::pop);
  }

  @Override
  protected @Nullable T addConstraintImpl(BooleanFormula constraint) {
    detachEvaluators();
    try {
      Errors.run(() -> prover.addConstraint(unwrap(constraint)));
    } catch (UnsupportedOperationException refused) {
      throw solver.lacksASortOf(Wrapped.term(constraint))
          ? new IllegalArgumentException(refused.getMessage(), refused.getCause())
          : refused;
    }
    return null;
  }

  @Override
  public boolean isUnsat() throws SolverException, InterruptedException {
    return isUnsatWithAssumptions(List.of());
  }

  @Override
  public boolean isUnsatWithAssumptions(Collection<BooleanFormula> assumed)
      throws SolverException, InterruptedException {
    detachEvaluators();
    assumptions = assumed.stream().map(BridgeProver::unwrap).toList();
    return search(
        () -> {
          CheckResult result =
              prover.check(
                  propagator == null ? assumptions : propagator.settle(prover, assumptions));
          if (result.isUnknown()) {
            throw new UnknownResultException(result);
          }
          return result.isUnsat();
        });
  }

  @Override
  public Model getModel() throws SolverException {
    requireOpen();
    checkGenerateModels();
    try {
      return new BridgeModel(
          this,
          creator,
          model(),
          Term.listOf(Iterables.concat(prover.getAssertions(), assumptions)));
    } catch (SolverStateException e) {
      throw new IllegalStateException(NO_MODEL_HELP, e);
    } catch (org.concordsmt.api.SolverException e) {
      throw new SolverException(e.getMessage(), e);
    }
  }

  @Override
  public Evaluator getEvaluator() throws SolverException {
    requireOpen();
    checkGenerateModels();
    try {
      prover.getValues(List.of());
    } catch (SolverStateException e) {
      throw new IllegalStateException(NO_MODEL_HELP, e);
    }
    return new BridgeEvaluator(this, creator);
  }

  private void detachEvaluators() {
    for (BridgeEvaluator evaluator : solver.evaluators()) {
      if (evaluator.owner.equals(this)) {
        evaluator.detach();
      }
    }
  }

  org.concordsmt.api.Model model() {
    return prover.getModel();
  }

  @Override
  public List<BooleanFormula> getUnsatCore() {
    requireOpen();
    checkGenerateUnsatCores();
    return wrap(Errors.building(prover::getUnsatCore));
  }

  @Override
  public Optional<List<BooleanFormula>> unsatCoreOverAssumptions(Collection<BooleanFormula> assumed)
      throws SolverException, InterruptedException {
    checkGenerateUnsatCoresOverAssumptions();
    return isUnsatWithAssumptions(assumed)
        ? Optional.of(
            wrap(
                search(prover::getUnsatAssumptions).stream()
                    .filter(new HashSet<>(assumptions)::contains)
                    .toList()))
        : Optional.empty();
  }

  @Override
  public <R> R allSat(AllSatCallback<R> callback, List<BooleanFormula> important)
      throws InterruptedException, SolverException {
    requireOpen();
    checkGenerateAllSat();
    if (propagator != null) {
      throw new UnsupportedOperationException(
          "allSat takes no propagator; count in onFinalCheck instead");
    }
    List<org.concordsmt.api.BooleanFormula> predicates =
        important.stream().map(BridgeProver::unwrap).toList();
    try (Stream<List<org.concordsmt.api.BooleanFormula>> cubes =
        search(() -> prover.enumerator().allSat(predicates))) {
      for (Iterator<List<org.concordsmt.api.BooleanFormula>> rest = cubes.iterator();
          search(rest::hasNext); ) {
        callback.apply(wrap(rest.next()));
      }
    }
    return callback.getResult();
  }

  @Override
  public boolean registerUserPropagator(UserPropagator user) {
    requireOpen();
    if (!(this instanceof Plain)) {
      // Interpolants and optima would not know of its lemmas.
      return false;
    }
    propagator = new BridgePropagator(user, solver.logger());
    user.initializeWithBackend(propagator);
    return true;
  }

  @Override
  public ImmutableMap<String, String> getStatistics() {
    return closed
        ? ImmutableMap.of()
        : ImmutableMap.<String, String>builder()
            .putAll(Maps.transformValues(prover.getCounters(), String::valueOf))
            .putAll(
                Maps.transformValues(
                    Errors.building(prover.diagnostics()::getStatistics), String::valueOf))
            .buildKeepingLast();
  }

  @Override
  public void close() {
    detachEvaluators();
    super.close();
    prover.close();
  }

  final <R> R search(Supplier<R> search) throws SolverException, InterruptedException {
    requireOpen();
    return Errors.searching(solver.shutdown(), search);
  }

  final List<org.concordsmt.api.BooleanFormula> assumptions() {
    return assumptions;
  }

  final void requireOpen() {
    Preconditions.checkState(!closed, "the prover is closed");
  }

  static org.concordsmt.api.BooleanFormula unwrap(BooleanFormula formula) {
    return Sort.BOOLEAN.cast(Wrapped.term(formula));
  }

  static List<BooleanFormula> wrap(List<org.concordsmt.api.BooleanFormula> formulas) {
    return formulas.stream()
        .map(formula -> Wrapped.bool(Term.of(formula)))
        .collect(Collectors.toCollection(ArrayList::new));
  }
}
