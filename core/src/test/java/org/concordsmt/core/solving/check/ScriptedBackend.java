package org.concordsmt.core.solving.check;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Feature;
import org.concordsmt.api.Formula;
import org.concordsmt.api.ProverOptions;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Theory;
import org.concordsmt.core.formula.value.Defaults;
import org.concordsmt.core.formula.value.ValueTerms;
import org.concordsmt.core.solving.engine.SingleEngine;
import org.concordsmt.core.solving.engine.Validation;
import org.concordsmt.core.solving.session.SolverConfig;
import org.concordsmt.spi.Backend;
import org.concordsmt.spi.Session;
import org.concordsmt.spi.SessionSettings;
import org.concordsmt.spi.SolverProfile;

/** A backend without a solver. It gives prepared answers, and writes down what it is told. */
public final class ScriptedBackend implements Backend {
  public static final SolverConfig DEFAULTS = SolverConfig.of(ProverOptions.defaults());

  public final List<String> calls = new CopyOnWriteArrayList<>();
  public final List<SessionSettings> opened = new CopyOnWriteArrayList<>();

  /** The answers to the next checks; after them every check is unsat. */
  public final Deque<CheckResult> answers = new ArrayDeque<>();

  public final Deque<String> strategies = new ArrayDeque<>();
  public boolean canContinue;
  public SolverProfile profile =
      SolverProfile.EMPTY
          .withTheories(Theory.ARITHMETIC)
          .withSorts(SortKind.INTEGER)
          .withFeatures(
              Feature.INCREMENTAL, Feature.FAILED_ASSUMPTIONS, Feature.NONLINEAR_ARITHMETIC)
          .trustedIn(Theory.ARITHMETIC);

  public ScriptedBackend answering(CheckResult... results) {
    answers.addAll(List.of(results));
    return this;
  }

  /** Returns an engine on this backend, which the caller closes. */
  public SingleEngine engine(SolverConfig config) {
    return new SingleEngine(this, config, Validation.WHERE_DOUBTFUL, new Counters(), null);
  }

  @Override
  public String name() {
    return "scripted";
  }

  @Override
  public SolverProfile profile() {
    return profile;
  }

  @Override
  public String version() {
    return "1";
  }

  @Override
  public Session open(SessionSettings settings) {
    opened.add(settings);
    calls.add("open");
    return new Session() {
      private List<BooleanFormula> assumed = List.of();

      @Override
      public void push() {
        calls.add("push");
      }

      @Override
      public void pop() {
        calls.add("pop");
      }

      @Override
      public void add(BooleanFormula formula) {
        calls.add(formula.name().orElse(formula.op().smtName()));
      }

      @Override
      public CheckResult check(List<BooleanFormula> assumptions, Optional<Duration> limit) {
        calls.add("check");
        assumed = assumptions;
        return answers.isEmpty() ? CheckResult.unsat() : answers.remove();
      }

      /** Blames the first of the assumptions. */
      @Override
      public List<BooleanFormula> failedAssumptions() {
        return assumed.subList(0, 1);
      }

      @Override
      public Optional<String> reopenWith() {
        return Optional.ofNullable(strategies.poll());
      }

      @Override
      public boolean canContinue() {
        return canContinue;
      }

      /** Gives every symbol the default of its sort. */
      @Override
      public List<Optional<Formula>> values(List<Formula> formulas) {
        calls.add("values");
        return formulas.stream()
            .map(formula -> Optional.<Formula>of(ValueTerms.toTerm(Defaults.of(formula.sort()))))
            .toList();
      }

      @Override
      public void interrupt() {}

      @Override
      public void close() {}
    };
  }
}
