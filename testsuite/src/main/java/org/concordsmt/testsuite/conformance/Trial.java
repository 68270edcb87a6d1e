package org.concordsmt.testsuite.conformance;

import com.google.common.collect.Comparators;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Capabilities;
import org.concordsmt.api.CheckOptions;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Feature;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.Model;
import org.concordsmt.api.Op;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.ProverOptions;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Tactic;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.api.Validity;
import org.concordsmt.api.Verdict;
import org.concordsmt.core.formula.logic.Usage;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.text.smtlib.print.Printer;
import org.concordsmt.testsuite.ModelStatus;
import org.concordsmt.testsuite.Row;
import org.concordsmt.testsuite.bugs.Symptom;
import org.concordsmt.testsuite.executable.Rewritings;

/** One case on one solver: opens provers for it, judges their answers, and keeps the evidence. */
public final class Trial {
  /** A solver that may give up gets only so long, since it often searches for ever instead. */
  private static final Duration INCOMPLETE_LIMIT = Duration.ofMillis(700);

  /** Operators that, applied to variables, take their theory beyond what any solver decides. */
  private static final ImmutableSet<Op> UNDECIDED =
      Sets.immutableEnumSet(
          Op.FP_FROM_REAL, Op.FP_TO_REAL, Op.SET_FOLD, Op.SEQ_FOLD_LEFT, Op.SEQ_MAP);

  private final SolverContext context;
  private final Duration limit;
  private final List<Verdict> answers = new ArrayList<>();
  private ModelStatus models = ModelStatus.NONE;
  private List<Term> lastQuery = List.of();
  private Verdict lastExpectation = Verdict.UNKNOWN;
  private String brokenAssertion = "";
  private boolean gaveUpLate;
  private String reproducer = "";
  private final Rewritings rewritings;
  private CheckOptions how = CheckOptions.defaults();

  Trial(SolverContext context, Duration limit) {
    this.context = context;
    this.limit = limit;
    this.rewritings = new Rewritings(context.getSolverName());
  }

  /** Has all further checks made by a tactic. */
  Trial byTactic(Tactic tactic) {
    how = how.withTactic(tactic);
    return this;
  }

  Duration limit() {
    return limit;
  }

  /** Names the script that shows a failure, where that is no query. */
  void reproduceBy(String script) {
    reproducer = script;
  }

  SolverContext context() {
    return context;
  }

  Capabilities capabilities() {
    return context.getCapabilities();
  }

  FormulaManager formulas() {
    return context.getFormulaManager();
  }

  /** Returns the conjunction of a script's assertions. */
  BooleanFormula parse(String script) {
    return formulas().parse(script);
  }

  /** Returns the options under which every verdict is the solver's own, and comes in time. */
  ProverOptions options() {
    return ProverOptions.defaults().withReuse(false).withWorkarounds(false).withTimeLimit(limit);
  }

  /** Opens a prover with assertions; it is closed when the case ends. */
  ProverEnvironment prover(BooleanFormula... assertions) {
    ProverEnvironment prover = context.newProverEnvironment(options());
    Arrays.stream(assertions).forEach(prover::addConstraint);
    return prover;
  }

  /**
   * Puts formulas to a new prover; see {@link #expect(Verdict, ProverEnvironment,
   * BooleanFormula...)}.
   */
  void expect(Verdict expected, List<Term> assertions) {
    record(expected, assertions);
    // What only a quirk refuses would otherwise reach the solver, which may crash on it.
    boolean refused = !capabilities().accepts(Terms.apply(Op.AND, assertions));
    try (ProverEnvironment prover =
        context.newProverEnvironment(options().withWorkarounds(refused))) {
      assertions.forEach(assertion -> prover.addConstraint(Sort.BOOLEAN.cast(assertion)));
      expect(expected, prover);
    }
  }

  /**
   * Checks under assumptions, and demands the verdict and after {@code sat} a model that is not
   * invalid. Non-linear arithmetic, constant arrays, folds and theories declared incomplete may be
   * answered {@code unknown}.
   */
  void expect(Verdict expected, ProverEnvironment prover, BooleanFormula... assumptions) {
    record(expected, Term.listOf(Iterables.concat(prover.getAssertions(), List.of(assumptions))));
    boolean mayGiveUp = mayGiveUp(lastQuery);
    CheckResult result =
        prover.check(
            List.of(assumptions),
            how.withTimeLimit(mayGiveUp ? Comparators.min(limit, INCOMPLETE_LIMIT) : limit));
    answers.add(result.verdict());
    rewritings.note(lastQuery);
    if (result.isUnknown()) {
      if (mayGiveUp
          && (result.reason() == UnknownReason.INCOMPLETE
              || result.reason() == UnknownReason.TIMEOUT)) {
        gaveUpLate |= result.reason() == UnknownReason.TIMEOUT;
        return;
      }
      throw new UnknownResultException(result);
    }
    if (result.verdict() != expected) {
      throw new Violation(
          result.isSat() ? Symptom.WRONG_SAT : Symptom.WRONG_UNSAT,
          "expected " + expected + ", but the answer is " + result);
    }
    if (result.isSat()) {
      judge(prover.getModel());
    }
  }

  /** Tells whether a check that may be left open ran out of time. */
  boolean gaveUpLate() {
    return gaveUpLate;
  }

  private boolean mayGiveUp(List<Term> query) {
    Usage usage = Usage.of(query);
    return usage.features().contains(Feature.NONLINEAR_ARITHMETIC)
        || usage.theories().stream().anyMatch(capabilities()::isIncomplete)
        || Walks.find(
                query,
                term ->
                    (UNDECIDED.contains(term.op()) && term.symbolMask() != 0)
                        || term.op() == Op.CONST_ARRAY)
            .isPresent();
  }

  private void record(Verdict expected, List<Term> query) {
    lastExpectation = expected;
    lastQuery = query;
  }

  private void judge(Model model) {
    Validity validity = model.validate();
    models = models.worst(ModelStatus.valueOf(validity.name()));
    if (validity == Validity.INVALID) {
      brokenAssertion =
          lastQuery.stream()
              .filter(
                  formula ->
                      model.validate(List.of(Sort.BOOLEAN.cast(formula))) == Validity.INVALID)
              .findFirst()
              .map(Term::toString)
              .orElse("");
      throw new Violation(Symptom.WRONG_SAT, "the model breaks " + brokenAssertion);
    }
  }

  /** Fails the case unless a condition holds. */
  void require(boolean condition, String complaint) {
    if (!condition) {
      throw new Violation(Symptom.ERROR, complaint);
    }
  }

  /** Fails the case unless two things are equal. */
  void requireEqual(Object expected, Object actual, String what) {
    require(expected.equals(actual), what + " should be " + expected + ", but is " + actual);
  }

  /** Fails the case unless an action throws an exception of a type. */
  void requireThrows(Class<? extends SolverException> type, String what, Runnable action) {
    try {
      action.run();
    } catch (SolverException e) {
      if (type.isInstance(e)) {
        return;
      }
      throw e;
    }
    require(false, what + " should raise " + type.getSimpleName());
  }

  /** Demands that the solver refuses a formula which its capabilities do not accept. */
  void requireRefusal(Term formula) {
    try (ProverEnvironment prover = context.newProverEnvironment(options().withWorkarounds(true))) {
      requireThrows(
          UnsupportedFeatureException.class,
          "the undeclared " + formula,
          () -> {
            prover.addConstraint(Sort.BOOLEAN.cast(formula));
            prover.check();
          });
    }
  }

  /** Fills in what was seen. A failure gets the last query as a script that reproduces it. */
  Row.Builder report(Row.Builder row, boolean failed) {
    if (failed && !reproducer.isEmpty()) {
      row.script(reproducer);
    } else if (failed && !lastQuery.isEmpty()) {
      row.script(
          "(set-logic ALL)\n(set-info :status "
              + lastExpectation
              + ")\n"
              + Printer.script(lastQuery).strip()
              + "\n(check-sat)\n");
    }
    return row.answers(answers)
        .lowered(rewritings.names())
        .model(models)
        .brokenAssertion(brokenAssertion);
  }
}
