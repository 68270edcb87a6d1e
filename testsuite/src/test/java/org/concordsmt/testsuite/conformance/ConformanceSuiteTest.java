package org.concordsmt.testsuite.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.Op;
import org.concordsmt.api.Service;
import org.concordsmt.api.Theory;
import org.concordsmt.api.Verdict;
import org.concordsmt.bitwuzla.BitwuzlaBackend;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.testsuite.Finding;
import org.concordsmt.testsuite.Outcome;
import org.concordsmt.testsuite.Row;
import org.concordsmt.testsuite.bugs.KnownBugs;
import org.concordsmt.testsuite.faulty.Fault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConformanceSuiteTest {
  private static final Duration LIMIT = Duration.ofSeconds(60);
  private static final ConformanceSuite SUITE = new ConformanceSuite(KnownBugs.builtIn(), 0, LIMIT);

  private static Row run(ConformanceSuite suite, String name, String solver) {
    return suite.run(
        suite.cases(solver).stream()
            .filter(test -> test.name().equals(name))
            .findFirst()
            .orElseThrow(),
        solver,
        solver);
  }

  @Test
  void everyOperatorHasATableOrALaw() {
    Set<Op> inLaws = EnumSet.noneOf(Op.class);
    LawCases.sections()
        .forEach(
            law ->
                Walks.postOrder(List.of(Term.of(FormulaManager.create().parse(law.body()))))
                    .forEach(term -> inLaws.add(term.op())));
    List<String> names = Lists.transform(SUITE.cases("z3"), Case::name);
    assertThat(names).doesNotHaveDuplicates();
    assertThat(
            EnumSet.complementOf(EnumSet.copyOf(inLaws)).stream()
                .filter(
                    op ->
                        names.stream()
                            .noneMatch(
                                name ->
                                    name.startsWith(
                                        Case.label(op.theory()) + "/" + Case.label(op) + "/"))))
        .isEmpty();
  }

  @Test
  void aCaseThatRunsOutOfTimeHasNotPassedEvenWhereUnknownIsAllowed() {
    String script = "(declare-const x Int) (declare-const y Int) (assert (= (* x y) 6))";
    ConformanceSuite hurried = new ConformanceSuite(KnownBugs.builtIn(), 0, Duration.ZERO);
    Row row = hurried.run(LawCases.of("arithmetic/product", Verdict.SAT, script), "z3", "z3");
    assertThat(row.outcome()).isEqualTo(Outcome.TIMEOUT);
    assertThat(row.message()).isEqualTo(ConformanceSuite.UNDECIDABLE);
  }

  @Test
  void onlyAListedRunawayMayRunOutOfTime(@TempDir Path folder) throws IOException {
    String entry =
        """
        ;; bug: %1$s
        ;; solver: bitwuzla %2$s
        ;; symptom: %1$s
        ;; reason: it does not end
        ;; operators: BV_XOR
        (set-info :status sat)
        (assert (= (bvxor #b1 #b1) #b0))
        """;
    String version = new BitwuzlaBackend().version();
    Path file =
        Files.writeString(
            folder.resolve("bugs.smt2"),
            entry.formatted("runaway", version) + entry.formatted("crash", version));
    ConformanceSuite hurried = new ConformanceSuite(KnownBugs.read(file), 0, Duration.ZERO);
    assertThat(run(hurried, "known-bugs/runaway", "isolated:bitwuzla"))
        .returns(Outcome.TIMEOUT, Row::outcome)
        .returns(Finding.KNOWN, Row::finding);
    assertThat(run(hurried, "known-bugs/crash", "isolated:bitwuzla"))
        .returns(Outcome.TIMEOUT, Row::outcome)
        .returns(Finding.NONE, Row::finding);
  }

  @Test
  void everyTheoryAndServiceHasALine() {
    assertThat(SUITE.cases("z3").stream().map(Case::line).distinct())
        .containsAll(
            Stream.<Enum<?>>concat(Stream.of(Theory.values()), Stream.of(Service.values()))
                .map(Case::label)
                .toList());
  }

  @Test
  void knownBugsNameCasesThatExist() {
    assertThat(Lists.transform(SUITE.cases("z3"), Case::name))
        .containsAll(
            KnownBugs.builtIn().all().stream().flatMap(bug -> bug.cases().stream()).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "SWAPPED_OPERATOR, bitvectors/bv-xor/literals",
    "SWAPPED_OPERATOR, bitvectors/bv-xor/variables",
    "FLIPPED_SIGNEDNESS, bitvectors/bv-slt/variables",
    "FLIPPED_SIGNEDNESS, bitvectors/law/signed-order",
    "WRONG_MODEL, models/bitvector",
    "IGNORED_POP, prover/push-and-pop",
    "IGNORED_POP, prover/random-walk",
    "SHORT_CORE, prover/cores",
    "SHORT_CORE, prover/failed-assumptions"
  })
  void aFaultIsCaughtWithAScriptThatASoundSolverPasses(Fault fault, String name) {
    Row row = run(SUITE, name, fault.solver());
    assertThat(row.outcome()).as("%s", row).isEqualTo(Outcome.WRONG);
    assertThat(row.finding()).isEqualTo(Finding.NEW);
    assertThat(FormulaManager.create().getScriptManager().parse(row.script()).assertions())
        .isNotEmpty();
    assertThat(run(SUITE, name, "bitwuzla").outcome()).isEqualTo(Outcome.OK);
  }

  @Test
  void declarationsMustMatchWhatHappens() {
    assertThat(run(SUITE, "strings/str-length/literals", "bitwuzla"))
        .returns(Outcome.UNSUPPORTED, Row::outcome)
        .returns(Finding.NONE, Row::finding);
    Case unrefused =
        new Case(
            "core/unrefused",
            capabilities -> false,
            trial -> trial.expect(Verdict.SAT, trial.prover()));
    Case refused =
        Case.of(
            "core/refused",
            trial -> trial.prover(trial.parse("(declare-const s String) (assert (= s \"a\"))")));
    assertThat(SUITE.run(unrefused, "b", "bitwuzla").finding()).isEqualTo(Finding.NEW);
    assertThat(SUITE.run(refused, "b", "bitwuzla").finding()).isEqualTo(Finding.NEW);
  }

  @Test
  void aListedBugIsKnownOnItsVersionAndReportedWhenStale(@TempDir Path folder) throws IOException {
    String entry =
        """
        ;; bug: %s
        ;; solver: faulty:swapped-operator %s
        ;; symptom: wrong-unsat
        ;; reason: xor is or
        ;; operators: BV_XOR
        ;; cases: %s
        (set-info :status sat)
        (assert (= (bvxor #b1 #b1) #b0))
        """;
    Path file =
        Files.writeString(
            folder.resolve("bugs.smt2"),
            entry.formatted("now", "1.0", "bitvectors/bv-xor/literals core/not/literals")
                + entry.formatted("old", "0.9", "bitvectors/bv-xor/variables"));
    ConformanceSuite suite = new ConformanceSuite(KnownBugs.read(file), 0, LIMIT);
    String solver = Fault.SWAPPED_OPERATOR.solver();
    assertThat(run(suite, "known-bugs/now", solver).finding()).isEqualTo(Finding.KNOWN);
    assertThat(run(suite, "bitvectors/bv-xor/literals", solver).finding()).isEqualTo(Finding.KNOWN);
    assertThat(run(suite, "bitvectors/bv-xor/variables", solver).finding()).isEqualTo(Finding.NEW);
    assertThat(run(suite, "core/not/literals", solver).message())
        .startsWith(ConformanceSuite.STALE);
  }
}
