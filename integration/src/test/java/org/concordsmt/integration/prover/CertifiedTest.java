package org.concordsmt.integration.prover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Certificate;
import org.concordsmt.api.CheckOptions;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.Proof;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.ProverOptions;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.api.SolverStateException;
import org.concordsmt.api.Sort;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.api.Validity;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.proof.kernel.Budget;
import org.concordsmt.core.proof.kernel.Premises;
import org.concordsmt.core.proof.kernel.ProofChecker;
import org.concordsmt.core.proof.search.StepDecider;
import org.concordsmt.core.reasoning.service.ServiceProver;
import org.concordsmt.core.solving.registry.Configuration;
import org.concordsmt.spi.Requests;
import org.concordsmt.testsuite.DifferentialRunner;
import org.concordsmt.testsuite.Finding;
import org.concordsmt.testsuite.Outcome;
import org.concordsmt.testsuite.ProofStatus;
import org.concordsmt.testsuite.Row;
import org.concordsmt.testsuite.ScriptSource;
import org.concordsmt.testsuite.bugs.KnownBug;
import org.concordsmt.testsuite.bugs.KnownBugs;
import org.concordsmt.testsuite.bugs.Symptom;
import org.concordsmt.testsuite.fuzz.generate.Cases;
import org.concordsmt.testsuite.input.ScriptQuery;
import org.concordsmt.testsuite.report.JsonLines;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Certified answers on the real solvers, and on one that always says {@code unsat}. */
class CertifiedTest {
  private static final FormulaManager FORMULAS = FormulaManager.create();
  private static final String DECLARATIONS =
      """
      (declare-sort U 0) (declare-fun f (U) U) (declare-const u U) (declare-fun h (Int) Int) (declare-const i Int) (declare-const s String)
      (declare-const x (_ BitVec 8)) (declare-const y (_ BitVec 8)) (declare-const a (Array (_ BitVec 8) (_ BitVec 8))) (declare-const z Float32)
      (declare-const b (Array Int Int)) (declare-const c (Array Int Int))
      """;

  @TempDir Path folder;

  private static BooleanFormula parse(String formula) {
    return FORMULAS.parse(DECLARATIONS + "(assert " + formula + ")");
  }

  private String liar() throws IOException {
    return "process:sh "
        + Files.writeString(
            folder.resolve("liar.sh"),
            "while read -r line; do case $line in *check-sat*) echo unsat;; *get-unsat-a*) echo '()';; esac; done\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "z3",
        "cvc5",
        "bitwuzla",
        "yices",
        "auto",
        "portfolio",
        "isolated:z3",
        "crosscheck:z3+cvc5"
      })
  void itHoldsUnderPushAssumptionsAndCores(String solver) {
    try (SolverContext context = SolverContextFactory.createSolverContext("certified:" + solver);
        ProverEnvironment prover = context.newProverEnvironment()) {
      prover.addConstraint(parse("(bvult x y)"), "below");
      prover.addConstraint(parse("(= (select a x) #x01)"), "idle");
      prover.push();
      prover.addConstraint(parse("(bvult y #x05)"), "small");
      assertThat(prover.check(List.of(parse("(= x #x07)"), parse("(= (f u) u)"))).isUnsat())
          .isTrue();
      assertThat(prover.certifier().certify().isCertified()).isTrue();
      assertThat(prover.getUnsatCoreNames()).contains("below", "small");
      assertThat(prover.getUnsatAssumptions()).contains(parse("(= x #x07)"));
      prover.pop();
      assertThat(prover.check(List.of(parse("(= x #x07)"))).isSat()).isTrue();
      assertThat(prover.getModel().validate()).isEqualTo(Validity.VALID);
      assertThatThrownBy(prover.certifier()::certify).isInstanceOf(SolverStateException.class);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      (and (fp.gt z ((_ to_fp 8 24) RNE 1.0)) (fp.lt (fp.add RNE z z) z))            | certified: blasted
      (and (forall ((v U)) (distinct (f v) v)) (= (f (f u)) (f u)))                  | certified: checked a proof
      (and (forall ((n Int)) (! (> (h n) n) :pattern ((h n)))) (exists ((m Int)) (< (h (h m)) (+ m 2)))) | certified: checked a proof
      (and (forall ((n Int)) (= (select b n) (select c n))) (distinct b c))          | certified:
      (and (str.in_re s (re.+ (str.to_re "ab"))) (= (str.len s) 3))                  | not certified: the clauses do not capture str.
      """)
  void anyProverCertifiesItsLastUnsat(String formula, String description) {
    try (SolverContext context = SolverContextFactory.createSolverContext("z3");
        ProverEnvironment prover = context.newProverEnvironment()) {
      prover.addConstraint(parse("(= x y)"));
      prover.addConstraint(parse(formula));
      assertThat(prover.isUnsat()).isTrue();
      Certificate certificate = prover.certifier().certify();
      assertThat(certificate.toString()).startsWith(description);
      assertThat(certificate.formulas().contains(parse(formula)))
          .isEqualTo(certificate.isCertified());
    }
  }

  @Test
  void whatHasNoEvidenceIsUnknown() {
    try (SolverContext context = SolverContextFactory.createSolverContext("certified:z3");
        ProverEnvironment prover = context.newProverEnvironment()) {
      assertThat(prover.check(List.of(parse("(< (str.len s) 0)"))).toString())
          .contains("unknown", "unsat is not certified", "str.len");
      assertThat(
              prover
                  .check(
                      List.of(
                          parse(
                              "(forall ((n Int) (m Int)) (=> (< n m) (< (h n) (+ (h m) (* m m) 1))))")))
                  .toString())
          .contains("unknown", "sat is not certified");
    }
  }

  @Test
  void theClausesAndTheirRefutationCanBeWritten() throws IOException {
    try (SolverContext context = SolverContextFactory.createSolverContext("bitwuzla");
        ProverEnvironment prover = context.newProverEnvironment()) {
      assertThat(
              prover.isUnsat(
                  List.of(
                      parse(
                          "(and (= (bvadd x x) (bvadd y y)) (bvult (bvor x y) #x80) (distinct (select a x) (select a y)))"))))
          .isTrue();
      StringBuilder dimacs = new StringBuilder();
      StringBuilder lrat = new StringBuilder();
      prover.certifier().certify().writeClauses(dimacs, lrat);
      assertThat(dimacs.toString())
          .containsPattern("^p cnf \\d+ " + (dimacs.toString().lines().count() - 1) + "\n");
      assertThat(lrat.toString())
          .startsWith(dimacs.toString().lines().count() + " ")
          .containsPattern("\n\\d+ 0 (\\d+ )+0\n$");
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aWrongUnsatBecomesAModelAndAWrongCoreIsNotPassedOn() throws IOException {
    try (SolverContext context = SolverContextFactory.createSolverContext("certified:" + liar());
        ProverEnvironment prover = context.newProverEnvironment()) {
      prover.addConstraint(
          parse(
              "(and (= (bvmul (select a x) y) #x0f) (bvugt y #x01) (distinct u (f u)) (< 3 (h i) i) (fp.isSubnormal z))"),
          "first");
      assertThat(prover.check().isSat()).isTrue();
      assertThat(prover.getModel().validate()).isEqualTo(Validity.VALID);
      prover.addConstraint(parse("(= y #x00)"), "second");
      assertThat(prover.check().isUnsat()).isTrue();
      assertThat(prover.getUnsatCoreNames()).containsExactly("first", "second");
      String factors =
          "(declare-const m (_ BitVec 128)) (declare-const n (_ BitVec 128)) (assert (and (= (bvmul m n) (_ bv1329227995784916032006974696025230729 128)) (not (bvumulo m n)) (bvugt m (_ bv1 128)) (bvugt n (_ bv1 128))))";
      prover.reset();
      assertThat(prover.check(List.of(FORMULAS.parse(factors)), Duration.ofMillis(200)).reason())
          .isEqualTo(UnknownReason.TIMEOUT);
    }
  }

  @ParameterizedTest
  @DisabledOnOs(OS.WINDOWS)
  @ValueSource(strings = {"QF_AUFBV", "QF_FP", "QF_AUFLIRA", "QF_UFNIA", "QF_UFDT", "UFLIA"})
  void noSatisfiableFormulaIsCertified(String logic) throws IOException {
    int satisfiable = 0;
    try (SolverContext honest = SolverContextFactory.createSolverContext("z3");
        SolverContext lying = SolverContextFactory.createSolverContext("certified:" + liar());
        ProverEnvironment judge = honest.newProverEnvironment();
        ProverEnvironment prover = lying.newProverEnvironment()) {
      Cases cases = Cases.generated(1, logic);
      for (int number = 0; number < 25; number++) {
        List<BooleanFormula> formulas =
            ScriptQuery.last(cases.commands(number)).formulas().stream()
                .map(Sort.BOOLEAN::cast)
                .toList();
        try {
          if (judge.check(formulas, Duration.ofMillis(200)).isSat()
              && judge.getModel().validate() == Validity.VALID) {
            assertThat(prover.check(formulas, Duration.ofMillis(500)).isUnsat())
                .as("%s", formulas)
                .isFalse();
            satisfiable++;
          }
        } catch (UnsupportedFeatureException refused) {
          // An executable gets only the standard's operators.
        }
      }
    }
    assertThat(satisfiable).isGreaterThan(2);
  }

  static Stream<Named<KnownBug>> wrongRefutations() {
    return KnownBugs.builtIn().all().stream()
        .filter(bug -> bug.symptom() == Symptom.WRONG_UNSAT)
        .map(bug -> Named.of(bug.id(), bug));
  }

  @ParameterizedTest
  @MethodSource("wrongRefutations")
  void noKnownWrongUnsatIsCertified(KnownBug bug) {
    String name =
        SolverContextFactory.installedSolvers().stream()
            .filter(bug::isOf)
            .findFirst()
            .orElseThrow();
    try (SolverContext context =
            SolverContextFactory.createSolverContext(
                "certified:isolated:" + new Configuration(name, bug.options()));
        ProverEnvironment prover =
            context.newProverEnvironment(ProverOptions.defaults().withWorkarounds(false))) {
      CheckOptions options = CheckOptions.defaults().withTimeLimit(Duration.ofSeconds(2));
      prover.addConstraint(FORMULAS.parse(bug.reproducer()));
      assertThat(
              prover
                  .check(List.of(), bug.tactic().map(options::withTactic).orElse(options))
                  .isUnsat())
          .isFalse();
    }
  }

  @Test
  void noMutationOfARealProofRefutesSatisfiableFormulas() {
    List<Term> needed =
        Stream.of(
                "(forall ((n Int)) (=> (>= n 0) (> (h n) n)))",
                "(exists ((m Int)) (and (> m i) (< (h (h m)) (select b m))))",
                "(>= i 0)",
                "(forall ((n Int)) (<= (select b n) n))")
            .map(text -> Term.of(parse(text)))
            .toList();
    Proof proof;
    try (SolverContext context = SolverContextFactory.createSolverContext("cvc5");
        ProverEnvironment prover = context.newProverEnvironment()) {
      needed.forEach(formula -> prover.addConstraint(Sort.BOOLEAN.cast(formula)));
      proof = ((ServiceProver) prover).ask(new Requests.ProveInDetail(false, true)).orElseThrow();
    }
    assertThat(hole(needed, proof)).isEmpty();
    Random random = new Random(1);
    for (int round = 0; round < 200; round++) {
      List<Term> fewer = new ArrayList<>(needed);
      Term dropped = fewer.remove(round % needed.size());
      List<Proof.Step> steps = new ArrayList<>(proof.steps());
      for (int i = 0; i < steps.size(); i++) {
        // The mutations try to hide that the dropped formula is assumed.
        if (steps.get(i).conclusion() == dropped || random.nextInt(steps.size()) == 0) {
          Proof.Step other = steps.get(random.nextInt(i + 1));
          Proof.Step own = steps.get(i);
          steps.set(
              i,
              new Proof.Step(
                  List.of("scope", "instantiate", "skolemize", other.rule()).get(random.nextInt(4)),
                  (random.nextBoolean() ? own : other).conclusion(),
                  (random.nextBoolean() ? own : other).premises(),
                  other.arguments()));
        }
      }
      assertThat(hole(fewer, new Proof(steps))).isPresent();
    }
  }

  private static Optional<String> hole(List<Term> formulas, Proof proof) {
    return ProofChecker.findHole(
        new Premises(formulas, () -> {}),
        proof,
        new StepDecider(new Budget(Long.MAX_VALUE, () -> {})),
        () -> {});
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aRunFindsAWrongUnsatThatNoSolverContradicts() throws IOException {
    DifferentialRunner runner =
        DifferentialRunner.of(List.of(liar())).withIsolation(false).withCertification(true);
    Row wrong =
        runner
            .run(ScriptSource.ofText("wrong", "(declare-const p Bool) (assert p) (check-sat)"))
            .get(0);
    assertThat(wrong.outcome()).isEqualTo(Outcome.WRONG);
    assertThat(wrong.proof()).contains(ProofStatus.UNCERTIFIED);
    Row right =
        runner
            .run(
                ScriptSource.ofText(
                    "right", "(declare-const p Bool) (assert (xor p p)) (check-sat)"))
            .get(0);
    assertThat(right.finding()).isEqualTo(Finding.NONE);
    assertThat(JsonLines.read(ScriptSource.ofText("rows", JsonLines.line(right)), warning -> {}))
        .singleElement()
        .extracting(Row::proof)
        .isEqualTo(Optional.of(ProofStatus.CERTIFIED));
  }
}
