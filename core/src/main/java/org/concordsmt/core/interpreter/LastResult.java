package org.concordsmt.core.interpreter;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Formula;
import org.concordsmt.api.HornResult;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Model;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.SolverStateException;
import org.concordsmt.api.Value;
import org.concordsmt.api.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * The last check of a script, and what has been found out about it while the stack is unchanged.
 */
final class LastResult {
  final Series series;
  private final Supplier<ProverEnvironment> prover;

  /** The assumptions of the last check, and how the script wrote them. */
  private final Map<BooleanFormula, String> assumptions = new LinkedHashMap<>();

  private @Nullable Outcome outcome;
  private Optional<CheckResult> latest = Optional.empty();
  private Optional<Verdict> expected = Optional.empty();

  /** The resources of the checks since counting began; empty while checks go uncounted. */
  private OptionalLong resourcesUsed = OptionalLong.of(0);

  private static final class Outcome {
    private final CheckResult result;
    private @Nullable Model model;

    /** What the Horn service found, if the result is its and not the prover's. */
    private @Nullable HornResult evidence;

    /** Writes out the definitions that the Horn service has confirmed. */
    private @Nullable Supplier<Model> definitions;

    /** Whether the solver itself left the check open, and so may have a guess. */
    private boolean gaveUp;

    private String objectives = "(objectives\n)";

    /** The best model of each objective, where they are independent. */
    private List<Optional<Model>> boxModels = List.of();

    private Outcome(CheckResult result) {
      this.result = result;
    }
  }

  LastResult(Supplier<ProverEnvironment> prover, Consumer<String> warnings) {
    this.prover = prover;
    this.series = new Series(warnings);
  }

  /** Adds the resources of a check to the sum, which one that went uncounted ends. */
  void count(CheckResult result, boolean counted) {
    resourcesUsed =
        counted
            ? OptionalLong.of(resourcesUsed.orElse(0) + result.resourcesUsed().orElse(0))
            : OptionalLong.empty();
  }

  /** Forgets all checks. */
  void reset() {
    latest = Optional.empty();
    expected = Optional.empty();
    resourcesUsed = OptionalLong.of(0);
    assumptions.clear();
  }

  OptionalLong resourcesUsed() {
    return resourcesUsed;
  }

  /** Notes the {@code :status} of the next check. */
  void expect(Optional<Verdict> status) {
    expected = status;
  }

  /** Returns the {@code :status} of this check, which does not hold for the next. */
  Optional<Verdict> takeExpected() {
    Optional<Verdict> status = expected;
    expected = Optional.empty();
    return status;
  }

  /** Notes the assumptions of a check; a series holds only as long as they stay the same. */
  void startCheck(List<BooleanFormula> formulas, List<String> spellings) {
    outcome = null;
    if (!series.isEmpty() && !assumptions.keySet().equals(new HashSet<>(formulas))) {
      series.close();
    }
    assumptions.clear();
    for (int i = 0; i < formulas.size(); i++) {
      assumptions.putIfAbsent(
          formulas.get(i),
          i < spellings.size() ? spellings.get(i) : Responses.term(formulas.get(i)));
    }
  }

  /** Returns the assumptions of the last check, with how the script wrote them. */
  Map<BooleanFormula, String> assumptions() {
    return assumptions;
  }

  void set(CheckResult result) {
    outcome = new Outcome(result);
    latest = Optional.of(result);
  }

  /** Notes a result that the Horn service has found and checked. */
  void set(CheckResult result, HornResult evidence, Supplier<Model> definitions) {
    set(result);
    Outcome last = Objects.requireNonNull(outcome);
    last.evidence = evidence;
    last.definitions = result.isSat() && evidence.isSafe() ? definitions : null;
  }

  /** Tells whether the last result is that of the Horn service. */
  boolean hasEvidence() {
    return outcome != null && outcome.evidence != null;
  }

  /**
   * Returns the derivation behind the last result, if that is the {@code unsat} of Horn clauses.
   */
  Optional<HornResult> refutation() {
    return Optional.ofNullable(outcome)
        .map(last -> last.evidence)
        .filter(evidence -> evidence.result().isUnsat());
  }

  /** Notes that the last result is the solver's own {@code unknown}. */
  void markGivenUp() {
    Objects.requireNonNull(outcome).gaveUp = true;
  }

  /** Returns the result of the last check, even if the stack has changed since. */
  Optional<CheckResult> latest() {
    return latest;
  }

  /**
   * Adds to the last result the response to {@code get-objectives} and the best models: one for all
   * objectives, or one for each.
   */
  void setOptimum(String objectives, List<Optional<Model>> models) {
    Outcome last = Objects.requireNonNull(outcome);
    last.objectives = objectives;
    last.model = models.get(0).orElse(null);
    last.boxModels = models;
  }

  /** Puts another model in place of the last result's. */
  void replaceModel(Model model) {
    Objects.requireNonNull(outcome).model = model;
  }

  void forget() {
    outcome = null;
    series.close();
  }

  Optional<CheckResult> result() {
    return Optional.ofNullable(outcome).map(last -> last.result);
  }

  String objectives() {
    if (outcome == null) {
      throw new SolverStateException("get-objectives needs a check since the assertions changed");
    }
    return outcome.objectives;
  }

  /** Refuses a question unless the last check had this verdict and the stack is unchanged. */
  void require(Verdict verdict, String wanted) {
    if (outcome == null || outcome.result.verdict() != verdict) {
      throw new SolverStateException(
          wanted
              + " needs a check that answered "
              + verdict
              + ", but "
              + (outcome == null
                  ? "there was none since the assertions changed"
                  : "the last one answered " + outcome.result.verdict()));
    }
  }

  /** Returns the values of some terms, without reading a whole model for them. */
  List<Value> values(List<Formula> terms) {
    if (outcome != null && (outcome.model != null || outcome.gaveUp || hasEvidence())) {
      return terms.stream().map(model()::valueOf).toList();
    }
    require(Verdict.SAT, "a model");
    return prover.get().getValues(terms);
  }

  /** Returns the best model for one of several independent objectives, counted from zero. */
  Model model(int objective) {
    Model first = model();
    List<Optional<Model>> models = Objects.requireNonNull(outcome).boxModels;
    if (objective == 0) {
      return first;
    } else if (objective < 0 || objective >= models.size()) {
      throw new InvalidArgumentException("there is no box objective with the index " + objective);
    }
    return models
        .get(objective)
        .orElseThrow(() -> new SolverStateException("objective " + objective + " has no model"));
  }

  Model model() {
    if (outcome != null && outcome.model != null) {
      return outcome.model;
    }
    if (outcome != null && outcome.gaveUp) {
      outcome.model =
          prover
              .get()
              .getCandidateModel()
              .orElseThrow(
                  () ->
                      new SolverStateException(
                          "model is not available: the last check answered unknown, and the solver has no candidate"));
      return outcome.model;
    }
    require(Verdict.SAT, "a model");
    Optional.ofNullable(outcome).map(last -> last.evidence).ifPresent(HornCommands::checked);
    Model model =
        Optional.ofNullable(outcome)
            .map(last -> last.definitions)
            .orElse(() -> prover.get().getModel())
            .get();
    Objects.requireNonNull(outcome).model = model;
    return model;
  }
}
