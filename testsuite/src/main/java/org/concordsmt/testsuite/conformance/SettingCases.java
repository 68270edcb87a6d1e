package org.concordsmt.testsuite.conformance;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.CheckOptions;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Feature;
import org.concordsmt.api.Op;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.ProverOptions;
import org.concordsmt.api.Service;
import org.concordsmt.api.Support;
import org.concordsmt.api.Tactic;
import org.concordsmt.api.Tactics;
import org.concordsmt.api.Theory;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.api.Verdict;

/**
 * Each kind of setting, observed by its effect in each kind of session. Native options are chosen
 * among those that the solver describes.
 */
final class SettingCases {
  private static final long FEW_RESOURCES = 5_000;

  /** Sets of options, each of which leaves a solver no way to instantiate but by triggers. */
  private static final List<Map<String, String>> ONLY_TRIGGERS =
      List.of(
          ImmutableMap.of("auto_config", "false", "mbqi", "false"),
          ImmutableMap.of("user-pat", "strict", "cbqi", "false", "cegqi", "false"));

  /** Sets of options, each of which keeps a solver from refuting a formula over bit-vectors. */
  private static final List<Map<String, String>> NO_SEARCH =
      List.of(
          ImmutableMap.of("max_conflicts", "1"),
          ImmutableMap.of("rlimit-per", "1"),
          ImmutableMap.of("bv-solver", "prop", "prop-nprops", "1"));

  /** It takes a search to see that 1021 has no two factors below 64. */
  private static final String PRIME =
      "(declare-const x (_ BitVec 12)) (declare-const y (_ BitVec 12))"
          + "(assert (and (= (bvmul x y) #x3fd) (bvult x #x040) (bvult y #x040)))";

  private SettingCases() {}

  static List<Case> all() {
    return List.of(
        Case.of("prover/resource-limit", SettingCases::resourceLimit)
            .needing(can -> can.support(Feature.RESOURCE_LIMITS) != Support.REFUSED),
        Case.of("prover/logic", SettingCases::logic).needing(Theory.BITVECTORS),
        Case.of(Service.OPTIONS, "seed", SettingCases::seed),
        Case.of(Service.OPTIONS, "effect", SettingCases::nativeOptions).needing(Theory.BITVECTORS),
        Case.of(Service.OPTIONS, "quantifier-hints", SettingCases::hints)
            .needing(Theory.ARITHMETIC)
            .needing(Theory.QUANTIFIERS),
        Case.of(Service.TACTICS, "goals", SettingCases::goals),
        Case.of(Service.TACTICS, "check", SettingCases::checkByTactic));
  }

  /** Checks a formula alone, after a push, as an assumption, and with its core tracked. */
  private static void inEachSession(
      Trial trial,
      ProverOptions options,
      BooleanFormula formula,
      BiConsumer<ProverEnvironment, CheckResult> judge) {
    for (int kind = 0; kind < 4; kind++) {
      try (ProverEnvironment prover =
          trial.context().newProverEnvironment(options.withUnsatCores(kind == 3))) {
        if (kind == 1) {
          prover.push();
        }
        if (kind != 2) {
          prover.addConstraint(formula, "goal");
        }
        for (int check = 0; check < 2; check++) {
          CheckResult result = prover.check(kind == 2 ? List.of(formula) : List.of());
          if (result.isUnknown() && result.reason() == UnknownReason.TIMEOUT) {
            throw new UnknownResultException(result);
          }
          judge.accept(prover, result);
        }
      }
    }
  }

  private static void resourceLimit(Trial trial) {
    ProverOptions limited = trial.options().withResourceLimit(FEW_RESOURCES);
    List<List<Long>> runs = List.of(new ArrayList<>(), new ArrayList<>());
    for (List<Long> counts : runs) {
      inEachSession(
          trial,
          limited,
          ProverCases.pigeons(8),
          (prover, result) -> {
            trial.requireEqual(
                CheckResult.unknown(UnknownReason.RESOURCE_LIMIT, ""), result, "a hard check");
            counts.add(result.resourcesUsed().orElse(0));
          });
    }
    trial.require(Collections.min(runs.get(0)) >= FEW_RESOURCES, "the counts fall short: " + runs);
    trial.requireEqual(runs.get(0), runs.get(1), "the resources of a second run");
  }

  private static void logic(Trial trial) {
    BooleanFormula prime = trial.parse(PRIME);
    Map<String, String> inForce = ImmutableMap.of("QF_ABV", "QF_ABV", "QF_LIA", "QF_BV");
    inForce.forEach(
        (named, expected) ->
            inEachSession(
                trial,
                trial.options().withLogic(named),
                prime,
                (prover, result) -> {
                  trial.requireEqual(CheckResult.unsat(), result, "the answer under " + named);
                  trial.requireEqual(
                      expected, prover.diagnostics().getLogic(), "the logic for " + named);
                }));
  }

  private static void seed(Trial trial) {
    inEachSession(
        trial,
        trial.options().withSeed(4711),
        ProverCases.variable("p"),
        (prover, result) ->
            trial.require(
                prover.diagnostics().getOptions().values().stream()
                    .anyMatch(option -> option.currentValue().equals(Optional.of("4711"))),
                "no option of the solver holds the seed"));
  }

  /** Returns the trial's options with the first set that the solver knows, if it knows one. */
  private static Optional<ProverOptions> withKnown(Trial trial, List<Map<String, String>> sets) {
    Set<String> known = trial.prover().diagnostics().getOptions().keySet();
    return sets.stream()
        .filter(set -> known.containsAll(set.keySet()))
        .findFirst()
        .map(
            set -> {
              ProverOptions options = trial.options();
              for (Map.Entry<String, String> option : set.entrySet()) {
                options = options.withOption(option.getKey(), option.getValue());
              }
              return options;
            });
  }

  private static void nativeOptions(Trial trial) {
    BooleanFormula prime = trial.parse(PRIME);
    trial.expect(Verdict.UNSAT, trial.prover(prime));
    withKnown(trial, NO_SEARCH)
        .ifPresent(options -> requireInEachSession(trial, options, prime, Verdict.UNKNOWN));
  }

  private static void requireInEachSession(
      Trial trial, ProverOptions options, BooleanFormula formula, Verdict expected) {
    inEachSession(
        trial,
        options,
        formula,
        (prover, result) ->
            trial.requireEqual(
                expected,
                result.verdict(),
                "under " + options.nativeOptions() + ", the verdict on " + formula));
  }

  private static void hints(Trial trial) {
    Function<String, BooleanFormula> hinted =
        hints ->
            trial.parse(
                "(declare-fun f (Int) Int) (declare-fun g (Int) Int) (declare-const a Int)"
                    + "(assert (forall ((x Int)) (! (> (f x) 0) :qid positive :skolemid k "
                    + hints
                    + "))) (assert (< (f a) 0))");
    BooleanFormula matching = hinted.apply(":pattern ((f x))");
    trial.expect(Verdict.UNSAT, trial.prover(matching));
    Optional<ProverOptions> options = withKnown(trial, ONLY_TRIGGERS);
    if (options.isPresent()) {
      requireInEachSession(trial, options.get(), matching, Verdict.UNSAT);
      requireInEachSession(trial, options.get(), hinted.apply(":pattern ((g x))"), Verdict.UNKNOWN);
      boolean weighs = trial.capabilities().support(Op.WEIGHT) == Support.NATIVE;
      requireInEachSession(
          trial,
          options.get(),
          hinted.apply(":weight 1000 :pattern ((f x))"),
          weighs ? Verdict.UNKNOWN : Verdict.UNSAT);
    }
  }

  private static void goals(Trial trial) {
    BooleanFormula p = ProverCases.variable("p");
    BooleanFormula q = ProverCases.variable("q");
    List<Tactics.Goal> goals = trial.prover(p.or(q)).tactics().apply(Tactic.named("split-clause"));
    trial.requireEqual(
        List.of(List.of(p), List.of(q)),
        Lists.transform(goals, Tactics.Goal::formulas),
        "the goals");
  }

  private static void checkByTactic(Trial trial) {
    ProverEnvironment prover =
        trial.prover(ProverCases.variable("p").or(ProverCases.variable("q")));
    Function<String, Verdict> by =
        name -> prover.check(CheckOptions.defaults().withTactic(Tactic.named(name))).verdict();
    trial.requireEqual(
        Verdict.UNKNOWN, by.apply("skip"), "the verdict of a tactic that does nothing");
    trial.requireEqual(Verdict.SAT, by.apply("sat"), "the verdict of a tactic that searches");
  }
}
