package org.concordsmt.testsuite.conformance;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Formula;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.FunctionFormula;
import org.concordsmt.api.Grammar;
import org.concordsmt.api.Insight;
import org.concordsmt.api.Proof;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.Service;
import org.concordsmt.api.SolverStateException;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Statistic;
import org.concordsmt.api.SynthesisProblem;
import org.concordsmt.api.Synthesizer;
import org.concordsmt.api.Verdict;

/** The cases of the services that only a solver itself can provide. */
final class NativeServiceCases {
  private static final FormulaManager FORMULAS = FormulaManager.create();
  private static final BooleanFormula P = FORMULAS.makeVariable(Sort.BOOLEAN, "p");
  private static final BooleanFormula Q = FORMULAS.makeVariable(Sort.BOOLEAN, "q");
  private static final BooleanFormula START = FORMULAS.makeVariable(Sort.BOOLEAN, "Start");
  private static final FunctionFormula<BooleanFormula> F =
      FORMULAS.getUFManager().declareUF("f", Sort.BOOLEAN, Sort.BOOLEAN, Sort.BOOLEAN);
  private static final Grammar MONOTONE =
      Grammar.of(Grammar.production(START, P, Q, P.and(Q), P.or(Q)));

  private NativeServiceCases() {}

  static List<Case> all() {
    return List.of(
        Case.of(Service.PROOFS, "ends-in-false", NativeServiceCases::proofEndsInFalse),
        Case.of(
            Service.PROOFS,
            "text",
            trial ->
                trial.require(
                    refuted(trial).proofExtractor().getText(Proof.Format.DEFAULT).contains("q"),
                    "the proof does not mention q")),
        Case.of(
            Service.PROOFS,
            "needs-unsat",
            trial ->
                trial.requireThrows(
                    SolverStateException.class,
                    "a proof after sat",
                    satisfied(trial).proofExtractor()::getProof)),
        Case.of(Service.ABDUCTION, "next-in-grammar", NativeServiceCases::abductsFromGrammar),
        Case.of(
            Service.ABDUCTION,
            "refuted-goal",
            trial ->
                trial.requireEqual(
                    Optional.empty(), trial.prover(P).abducer().getAbduct(P.not()), "the abduct")),
        Case.of(Service.SYNTHESIS, "function", NativeServiceCases::synthesisesFunction),
        Case.of(
            Service.SYNTHESIS,
            "no-solution",
            trial ->
                trial.requireEqual(
                    Optional.empty(),
                    trial
                        .prover()
                        .synthesizer()
                        .synthesize(
                            SynthesisProblem.EMPTY
                                .withUnknown(P, List.of())
                                .withConstraint(P.eq(Q))),
                    "the solution")),
        Case.of(
            Service.SYNTHESIS,
            "enumerates-terms",
            trial ->
                trial.requireEqual(
                    4L,
                    trial
                        .prover()
                        .synthesizer()
                        .find(Synthesizer.Target.ENUM, MONOTONE, List.of(P, Q))
                        .limit(5)
                        .count(),
                    "the number of terms")),
        Case.of(
            Service.INSIGHT, "learned-literals-follow", NativeServiceCases::learnedLiteralsFollow),
        Case.of(
            Service.INSIGHT,
            "difficulty-per-assertion",
            trial ->
                trial.requireEqual(
                    Set.of(P, P.implies(Q)),
                    satisfied(trial).insight().getDifficulty().keySet(),
                    "the rated assertions")),
        Case.of(
            Service.INSIGHT,
            "timeout-core-of-easy-query",
            trial ->
                trial.requireEqual(
                    CheckResult.sat(),
                    trial
                        .prover(P)
                        .insight()
                        .withSearchTime(Duration.ofMinutes(1))
                        .getTimeoutCore()
                        .result(),
                    "the result")),
        Case.of(
            Service.SIMPLIFICATION,
            "double-negation",
            trial ->
                trial.requireEqual(
                    P, trial.prover(P).simplifier().simplify(P.not().not()), "the simplification")),
        Case.of(
            Service.SIMPLIFICATION,
            "under-assertions",
            trial ->
                trial.requireEqual(
                    Q,
                    trial.prover(P).simplifier().simplifyUnderAssertions(P.and(Q)),
                    "the simplification")),
        Case.of(
            Service.STATISTICS,
            "counts-checks",
            trial ->
                trial.requireEqual(
                    Optional.of(new Statistic.Count(1)),
                    Optional.ofNullable(
                        satisfied(trial).diagnostics().getStatistics().get("concord.checks")),
                    "the number of checks")),
        Case.of(
            Service.OPTIONS,
            "listed",
            trial ->
                trial.require(
                    !trial.prover().diagnostics().getOptions().isEmpty(), "no option is listed")),
        Case.of(
            Service.NATIVE_ACCESS,
            "round-trip",
            trial ->
                trial.requireEqual(
                    P,
                    trial
                        .prover(P)
                        .nativeAccess()
                        .call(handle -> handle.toFormula(handle.toNative(P, Object.class))),
                    "the formula")));
  }

  private static ProverEnvironment satisfied(Trial trial) {
    ProverEnvironment prover = trial.prover(P, P.implies(Q));
    trial.expect(Verdict.SAT, prover);
    return prover;
  }

  private static ProverEnvironment refuted(Trial trial) {
    ProverEnvironment prover = trial.prover(P, P.implies(Q));
    trial.expect(Verdict.UNSAT, prover, Q.not());
    return prover;
  }

  private static void proofEndsInFalse(Trial trial) {
    ProverEnvironment prover = refuted(trial);
    Proof proof = prover.proofExtractor().getProof();
    trial.requireEqual(
        Optional.of(BooleanValue.FALSE), proof.root().conclusion().value(), "the conclusion");
    trial.require(
        proof.steps().stream().anyMatch(step -> step.conclusion().equals(Q.not())),
        "the proof does not use the assumption");
    trial.expect(Verdict.SAT, prover);
  }

  private static void abductsFromGrammar(Trial trial) {
    ProverEnvironment prover = trial.prover(P.implies(Q));
    List<BooleanFormula> abducts =
        prover.abducer().withGrammar(MONOTONE).abducts(Q).limit(2).toList();
    trial.requireEqual(2, abducts.size(), "the number of abducts");
    abducts.forEach(abduct -> trial.expect(Verdict.UNSAT, prover, abduct, Q.not()));
  }

  private static void synthesisesFunction(Trial trial) {
    BooleanFormula wanted = F.call(P, Q).eq(P.not().implies(Q));
    ProverEnvironment prover = trial.prover();
    Optional<Map<Formula, Formula>> solution =
        prover
            .synthesizer()
            .synthesize(
                SynthesisProblem.EMPTY
                    .withUnknown(F, List.of(P, Q), MONOTONE)
                    .withConstraint(wanted));
    trial.require(solution.isPresent(), "the disjunction was not found");
    trial.expect(Verdict.UNSAT, prover, FORMULAS.substitute(wanted, solution.orElseThrow()).not());
  }

  private static void learnedLiteralsFollow(Trial trial) {
    ProverEnvironment prover = satisfied(trial);
    List<BooleanFormula> learned =
        Arrays.stream(Insight.LiteralKind.values())
            .flatMap(kind -> prover.insight().getLearnedLiterals(kind).stream())
            .toList();
    trial.require(!learned.isEmpty(), "nothing was learned from a unit assertion");
    learned.forEach(literal -> trial.expect(Verdict.UNSAT, prover, literal.not()));
  }
}
