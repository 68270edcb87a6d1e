package org.concordsmt.javasmt.backend;

import com.google.common.primitives.Ints;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Feature;
import org.concordsmt.api.Theory;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.value.ValueTerms;
import org.concordsmt.spi.Request;
import org.concordsmt.spi.Requests;
import org.concordsmt.spi.Session;
import org.concordsmt.spi.SessionSettings;
import org.jspecify.annotations.Nullable;
import org.sosy_lab.common.ShutdownManager;
import org.sosy_lab.java_smt.api.BasicProverEnvironment;
import org.sosy_lab.java_smt.api.BooleanFormula;
import org.sosy_lab.java_smt.api.InterpolatingProverEnvironment;
import org.sosy_lab.java_smt.api.ProverEnvironment;
import org.sosy_lab.java_smt.api.SolverContext;
import org.sosy_lab.java_smt.api.SolverContext.ProverOptions;
import org.sosy_lab.java_smt.api.SolverException;

/**
 * One context of JavaSMT with one prover. Few of its solvers take assumptions, so those are
 * asserted on a level of their own, which stays until the next change.
 */
final class JavaSmtSession implements Session {
  private final String name;
  private final SolverContext context;
  private final Function<Requests.InterpolateTree, SolverContext> interpolatingContext;
  private final ShutdownManager shutdown;
  private final ProverEnvironment prover;
  private final JavaSmtTranslator translator;
  private final boolean quantified;

  private List<org.concordsmt.api.BooleanFormula> assumptions = List.of();

  private @Nullable JavaSmtModel model;
  private @Nullable Thread searcher;

  private interface Call<T> {
    T run() throws SolverException, InterruptedException;
  }

  JavaSmtSession(
      String name,
      SolverContext context,
      Function<Requests.InterpolateTree, SolverContext> interpolatingContext,
      ShutdownManager shutdown,
      SessionSettings settings) {
    this.name = name;
    this.context = context;
    this.interpolatingContext = interpolatingContext;
    this.shutdown = shutdown;
    this.prover =
        settings.features().contains(Feature.FAILED_ASSUMPTIONS)
            ? context.newProverEnvironment(
                ProverOptions.GENERATE_MODELS, ProverOptions.GENERATE_UNSAT_CORE)
            : context.newProverEnvironment(ProverOptions.GENERATE_MODELS);
    this.translator = new JavaSmtTranslator(name, context.getFormulaManager());
    this.quantified = settings.theories().contains(Theory.QUANTIFIERS);
  }

  @Override
  public void push() {
    forgetLastCheck();
    call(
        () -> {
          prover.push();
          return true;
        });
  }

  @Override
  public void pop() {
    forgetLastCheck();
    prover.pop();
  }

  @Override
  public void add(org.concordsmt.api.BooleanFormula formula) {
    forgetLastCheck();
    call(
        () -> {
          prover.addConstraint(translator.condition(formula));
          return true;
        });
  }

  private void forgetLastCheck() {
    if (model != null) {
      model.close();
      model = null;
    }
    if (!assumptions.isEmpty()) {
      assumptions = List.of();
      prover.pop();
    }
  }

  @Override
  public CheckResult check(
      List<org.concordsmt.api.BooleanFormula> assumed, Optional<Duration> limit) {
    forgetLastCheck();
    if (!assumed.isEmpty()) {
      push();
      assumed.forEach(this::add);
      assumptions = List.copyOf(assumed);
    }
    return call(
        () -> {
          try {
            return isUnsat(prover) ? CheckResult.unsat() : CheckResult.sat();
          } catch (InterruptedException e) {
            return CheckResult.unknown(UnknownReason.INTERRUPTED, "");
          } catch (SolverException e) {
            return CheckResult.unknown(UnknownReason.INCOMPLETE, String.valueOf(e.getMessage()));
          }
        });
  }

  private boolean isUnsat(BasicProverEnvironment<?> asked)
      throws SolverException, InterruptedException {
    setSearcher(Thread.currentThread());
    try {
      return asked.isUnsat();
    } finally {
      setSearcher(null);
      Thread.interrupted();
    }
  }

  private synchronized void setSearcher(@Nullable Thread thread) {
    searcher = thread;
  }

  @Override
  public List<org.concordsmt.api.BooleanFormula> failedAssumptions() {
    Set<BooleanFormula> core = new HashSet<>(call(prover::getUnsatCore));
    List<org.concordsmt.api.BooleanFormula> all = assumptions;
    List<org.concordsmt.api.BooleanFormula> failed =
        all.stream().filter(assumption -> core.contains(translator.condition(assumption))).toList();
    // SMTInterpol can leave a needed formula out of its core, so a core is confirmed.
    return failed.size() == all.size() || check(failed, Optional.empty()).isUnsat() ? failed : all;
  }

  @Override
  public List<Optional<org.concordsmt.api.Formula>> values(
      List<org.concordsmt.api.Formula> formulas) {
    return call(
        () -> {
          JavaSmtModel reader =
              model == null ? new JavaSmtModel(prover.getModel(), translator, quantified) : model;
          model = reader;
          return formulas.stream()
              .map(
                  formula ->
                      reader
                          .value(Term.of(formula))
                          .<org.concordsmt.api.Formula>map(ValueTerms::toTerm))
              .toList();
        });
  }

  @Override
  @SuppressWarnings("unchecked") // The request fixes the type of its answer.
  public <R> Optional<R> ask(Request<R> request) {
    if (request instanceof Requests.InterpolateTree tree) {
      return (Optional<R>) interpolate(tree);
    }
    if (!(request instanceof Requests.Interpolate question) || question.grammar().isPresent()) {
      throw new UnsupportedFeatureException(
          name + " offers only interpolation, and that without a grammar");
    }
    return question.skip() > 0
        ? Optional.empty()
        : (Optional<R>)
            interpolate(
                    new Requests.InterpolateTree(
                        List.of(question.a(), question.b()), List.of(0, 0)))
                .map(interpolants -> interpolants.get(0));
  }

  private Optional<List<Term>> interpolate(Requests.InterpolateTree question) {
    return call(
        () -> {
          try (SolverContext own = interpolatingContext.apply(question);
              InterpolatingProverEnvironment<?> interpolator =
                  own.newProverEnvironmentWithInterpolation()) {
            return interpolate(
                interpolator, new JavaSmtTranslator(name, own.getFormulaManager()), question);
          }
        });
  }

  private <T> Optional<List<Term>> interpolate(
      InterpolatingProverEnvironment<T> interpolator,
      JavaSmtTranslator terms,
      Requests.InterpolateTree question)
      throws SolverException, InterruptedException {
    List<List<T>> groups = new ArrayList<>();
    for (org.concordsmt.api.BooleanFormula node : question.nodes()) {
      groups.add(
          List.of(Objects.requireNonNull(interpolator.addConstraint(terms.condition(node)))));
    }
    if (!isUnsat(interpolator)) {
      return Optional.empty();
    }
    // MathSAT and OpenSMT have sequences, but no trees.
    List<BooleanFormula> interpolants =
        question.starts().stream().allMatch(start -> start == 0)
            ? interpolator.getSeqInterpolants(groups)
            : interpolator.getTreeInterpolants(groups, Ints.toArray(question.starts()));
    return Optional.of(interpolants.stream().map(terms::read).toList());
  }

  @Override
  public synchronized void interrupt() {
    shutdown.requestShutdown("interrupted");
    // Princess ignores that request, but it only waits for a thread of its own, which closing
    // stops.
    if (searcher != null) {
      searcher.interrupt();
    }
  }

  @Override
  public void close() {
    prover.close();
    context.close();
  }

  private <T> T call(Call<T> call) {
    try {
      return call.run();
    } catch (org.concordsmt.api.SolverException e) {
      throw e;
    } catch (UnsupportedOperationException e) {
      throw new UnsupportedFeatureException(
          name + " does not support this formula: " + e.getMessage(), e);
    } catch (Exception e) {
      // Princess throws checked exceptions that no signature declares.
      throw new org.concordsmt.api.SolverException(name + ": " + e, e);
    }
  }
}
