package org.concordsmt.integration.prover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.concordsmt.integration.prover.Fixtures.FORMULAS;
import static org.concordsmt.integration.prover.Fixtures.GENEROUS;
import static org.concordsmt.integration.prover.Fixtures.NO_REUSE;
import static org.concordsmt.integration.prover.Fixtures.withProver;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.CheckOptions;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Op;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.api.Validity;
import org.concordsmt.api.Verdict;
import org.concordsmt.bitwuzla.BitwuzlaBackend;
import org.concordsmt.core.formula.term.Binders;
import org.concordsmt.core.formula.term.Expansion;
import org.concordsmt.core.formula.term.Fold;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.solving.registry.Configuration;
import org.concordsmt.cvc5.Cvc5Backend;
import org.concordsmt.spi.Backend;
import org.concordsmt.spi.Quirk;
import org.concordsmt.spi.SolverProfile;
import org.concordsmt.spi.Triggers;
import org.concordsmt.testsuite.bugs.KnownBug;
import org.concordsmt.testsuite.bugs.KnownBugs;
import org.concordsmt.testsuite.bugs.Symptom;
import org.concordsmt.yices.YicesBackend;
import org.concordsmt.z3.Z3Backend;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds each record of a defect against the solver, the workaround and the manual. */
class KnownDefectsTest {
  private static final List<Backend> BACKENDS =
      List.of(new Z3Backend(), new Cvc5Backend(), new BitwuzlaBackend(), new YicesBackend());

  /** No script of assertions and one check is known to show these in the bundled versions. */
  private static final Set<String> WITHOUT_REPRODUCER =
      Set.of("z3-transcendental-model", "z3-local-search", "bitwuzla-unfinished-model");

  /** A runaway never ends by itself. */
  private static final Duration BRIEF = Duration.ofMillis(200);

  static Stream<Named<KnownBug>> bugs() {
    return KnownBugs.builtIn().all().stream().map(bug -> Named.of(bug.id(), bug));
  }

  static Stream<Named<KnownBug>> wrongAnswersOfBundledSolvers() {
    return bugs()
        .filter(named -> isBundled(named.getPayload()))
        .filter(
            named ->
                Set.of(Symptom.WRONG_SAT, Symptom.WRONG_UNSAT)
                    .contains(named.getPayload().symptom()));
  }

  private static Backend backendOf(KnownBug bug) {
    return BACKENDS.stream().filter(backend -> bug.isOf(backend.name())).findAny().orElseThrow();
  }

  private static boolean isBundled(KnownBug bug) {
    return bug.concerns(backendOf(bug).name(), backendOf(bug).version());
  }

  private static String solverOf(KnownBug bug) {
    return new Configuration(backendOf(bug).name(), bug.options()).toString();
  }

  private static Term script(KnownBug bug) {
    return new Expansion().expand(Term.of(FORMULAS.parse(bug.reproducer())));
  }

  private static boolean triggers(KnownBug bug, Term node) {
    return bug.quirks().stream().anyMatch(quirk -> quirk.isTriggeredBy(node));
  }

  private static CheckResult check(KnownBug bug, ProverEnvironment prover, Duration limit) {
    CheckOptions options = CheckOptions.defaults().withTimeLimit(limit);
    return prover.check(List.of(), bug.tactic().map(options::withTactic).orElse(options));
  }

  @Test
  void everyQuirkHasAReproducerForItsVersion() {
    for (Backend backend : BACKENDS) {
      List<String> listed =
          KnownBugs.builtIn().all().stream()
              .filter(bug -> bug.concerns(backend.name(), backend.version()))
              .flatMap(bug -> bug.quirkNames().stream())
              .toList();
      assertThat(backend.profile().quirks())
          .allSatisfy(
              quirk -> {
                assertThat(quirk.versions()).contains(backend.version());
                assertThat(listed.contains(quirk.name()))
                    .as("%s is listed", quirk)
                    .isEqualTo(!WITHOUT_REPRODUCER.contains(quirk.name()));
              });
    }
  }

  @ParameterizedTest
  @MethodSource("bugs")
  void everyReproducerMeetsItsQuirkUnlessValidationCatchesIt(KnownBug bug) {
    if (bug.quirks().isEmpty()) {
      assertThat(bug.symptom()).isEqualTo(Symptom.WRONG_SAT);
    } else {
      assertThat(Walks.find(List.of(script(bug)), node -> triggers(bug, node))).isPresent();
    }
  }

  @ParameterizedTest
  @MethodSource("wrongAnswersOfBundledSolvers")
  void aReproducerShowsItsDefectWithoutWorkarounds(KnownBug bug) {
    withProver(
        "isolated:" + solverOf(bug),
        NO_REUSE.withWorkarounds(false),
        prover -> {
          FORMULAS
              .getScriptManager()
              .parse(bug.reproducer())
              .assertions()
              .forEach(prover::addConstraint);
          CheckResult result = check(bug, prover, GENEROUS);
          assertThat(result.verdict())
              .as("%s", result)
              .isEqualTo(bug.symptom() == Symptom.WRONG_SAT ? Verdict.SAT : Verdict.UNSAT);
          if (result.verdict() == bug.status()) {
            assertThat(prover.getModel().validate()).isEqualTo(Validity.INVALID);
          }
        });
  }

  @ParameterizedTest
  @MethodSource("bugs")
  void aReproducerIsAnsweredRightly(KnownBug bug) {
    BooleanFormula script = FORMULAS.parse(bug.reproducer());
    String verdictBy = bug.fields().get("verdict");
    withProver(
        solverOf(bug), NO_REUSE, prover -> expectVerdict(bug, prover, script, verdictBy == null));
    if ("auto".equals(verdictBy)) {
      withProver("auto", NO_REUSE, prover -> expectVerdict(bug, prover, script, true));
    }
  }

  @ParameterizedTest
  @MethodSource("bugs")
  void soItIsInsideOtherTermsAndAfterAPush(KnownBug bug) {
    BooleanFormula script = Sort.BOOLEAN.cast(buried(bug));
    withProver(
        solverOf(bug),
        NO_REUSE,
        prover -> {
          if (bug.options().containsKey("deep-restart")) {
            // cvc5 takes that option only for a single check.
            prover.push();
            assertThatThrownBy(() -> prover.check(List.of(script)))
                .isInstanceOf(UnsupportedFeatureException.class);
            return;
          }
          prover.addConstraint(Fixtures.flag("outer"));
          // That tactic only simplifies, and a push turns it off.
          assertThat(prover.check().isSat())
              .isEqualTo(!bug.options().containsValue("elim-uncnstr2"));
          prover.push();
          expectVerdict(bug, prover, script, !bug.fields().containsKey("verdict"));
          prover.pop();
          assertThat(prover.check().isSat()).isTrue();
        });
  }

  /** Puts each node that shows the defect in a choice, a record, a sequence and a definition. */
  private static Term buried(KnownBug bug) {
    SolverProfile profile = backendOf(bug).profile();
    Term script =
        new Fold<Term>() {
          @Override
          protected Term combine(Term original, List<Term> children) {
            Term node = Terms.withChildren(original, children);
            SortKind kind = node.sort().kind();
            // Where an option spares no query, no node is special.
            boolean special =
                triggers(bug, Terms.TRUE) ? original.op() == Op.VARIABLE : triggers(bug, original);
            if (!special
                || node.op() == Op.BOUND_VARIABLE
                || kind == SortKind.FUNCTION
                || kind == SortKind.SET) {
              return node;
            }
            Term choice =
                Terms.ite(
                    Term.of(Fixtures.flag("outer")),
                    node,
                    Terms.variable(node.sort(), "unused " + node.sort()));
            if (Triggers.isNonlinear(node)) {
              // Beside other theories, the solvers do without their procedures for polynomials.
              return choice;
            }
            Term record =
                Terms.apply(
                    Op.CONSTRUCTOR,
                    List.of(0),
                    Sort.tuple(List.of(node.sort(), Sort.BOOLEAN)),
                    List.of(choice, Terms.TRUE));
            // In a sequence whose element is veiled, cvc5 gets nested records wrong in spite of
            // the option, so that its answer is set aside.
            if (profile.sorts().contains(SortKind.SEQUENCE)
                && !bug.id().equals("cvc5-model-with-nested-records")) {
              record = Terms.apply(Op.SEQ_NTH, Terms.apply(Op.SEQ_UNIT, record), Terms.integer(0));
            }
            return Terms.indexed(Op.SELECTOR, List.of(0, 0), record);
          }
        }.apply(script(bug));
    Term parameter = Terms.boundVariable(Sort.BOOLEAN, "parameter");
    Term definition =
        Binders.bind(
            Op.LAMBDA, List.of(parameter), Terms.apply(Op.AND, parameter, script), List.of());
    return Terms.call(Terms.definedFunction("script", definition), List.of(Terms.TRUE));
  }

  /** Where no verdict is due, the solver must still have ended, or the test would see nothing. */
  private static void expectVerdict(
      KnownBug bug, ProverEnvironment prover, BooleanFormula script, boolean due) {
    if (bug.quirks().stream().anyMatch(quirk -> quirk.remedy() == Quirk.Remedy.REFUSE)) {
      assertThatThrownBy(() -> prover.addConstraint(script))
          .isInstanceOf(UnsupportedFeatureException.class)
          .hasMessageContaining(bug.id());
      return;
    }
    boolean endless = !due && bug.symptom() == Symptom.RUNAWAY;
    prover.addConstraint(script);
    CheckResult result = check(bug, prover, endless ? BRIEF : GENEROUS);
    assertThat(result.verdict())
        .as("%s", result)
        .isIn(bug.status(), due ? bug.status() : Verdict.UNKNOWN);
    if (result.isSat()) {
      assertThat(prover.getModel().validate()).isNotEqualTo(Validity.INVALID);
    } else if (result.isUnknown() && !endless) {
      assertThat(result.reason()).isNotEqualTo(UnknownReason.TIMEOUT);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "(assert (< (set.card s) 0)), UNSAT",
    "(assert (set.member 1 (set.inter s (set.complement s)))), UNSAT",
    "(assert (< (set.card s) 0)) (assert (set.member 1 (set.complement s))), UNKNOWN"
  })
  void aDefectOfTwoNodesSparesAQueryWithOneOfThem(String assertions, Verdict verdict) {
    withProver(
        "cvc5",
        NO_REUSE,
        prover -> {
          FORMULAS
              .getScriptManager()
              .parse("(declare-const s (Set Int))" + assertions)
              .assertions()
              .forEach(prover::addConstraint);
          assertThat(prover.check().verdict()).isEqualTo(verdict);
        });
  }

  @Test
  void theManualListsWhatTheRecordsSay() throws IOException {
    Path page = Path.of("../docs/known-defects.md");
    String expected = DefectList.of(BACKENDS, KnownBugs.builtIn().all());
    if (Boolean.getBoolean("concord.test.update")) {
      Files.writeString(page, expected);
    }
    assertThat(Files.readAllLines(page))
        .as("-Dconcord.test.update=true writes the page anew")
        .containsExactlyElementsOf(expected.lines().toList());
  }
}
