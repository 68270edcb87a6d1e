package org.concordsmt.core.reasoning.horn;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concordsmt.api.Formula;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.HornProblem;
import org.concordsmt.api.Proof;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.Script;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.core.formula.term.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Gives Concord poor answers of an engine. For random clauses, enumeration tells what is right. */
class EvidenceTest {
  private static final FormulaManager FORMULAS = FormulaManager.create();
  private static final Proof BARE =
      new Proof(
          List.of(
              new Proof.Step(
                  "asserted",
                  FORMULAS.getBooleanFormulaManager().makeFalse(),
                  List.of(),
                  List.of())));
  private static final int PREDICATES = 3;
  private static final int VALUES = 4;
  private static final List<String> VARIABLES = List.of("a", "b", "c");

  /** A variable plus an offset, or with a negative variable just the offset. */
  private record Word(int variable, int offset) {
    static Word draw(Random random) {
      int kind = random.nextInt(5);
      return kind < 2
          ? new Word(-1, random.nextInt(2))
          : new Word(random.nextInt(VARIABLES.size()), kind / 4);
    }

    int under(List<Integer> values) {
      return ((variable < 0 ? 0 : values.get(variable)) + offset) % VALUES;
    }

    String text() {
      String literal = "(_ bv" + offset + " 2)";
      return variable < 0
          ? literal
          : offset == 0
              ? VARIABLES.get(variable)
              : "(bvadd " + VARIABLES.get(variable) + " " + literal + ")";
    }
  }

  /** A predicate of two words, or their equation if its number is negative. */
  private record Atom(int predicate, Word first, Word second) {
    static Atom draw(Random random, int predicate) {
      return new Atom(predicate, Word.draw(random), Word.draw(random));
    }

    List<Integer> fact(List<Integer> values) {
      return List.of(predicate, first.under(values), second.under(values));
    }

    boolean holds(List<Integer> values, Set<List<Integer>> facts) {
      return predicate < 0
          ? first.under(values) == second.under(values)
          : facts.contains(fact(values));
    }

    String text() {
      return "("
          + (predicate < 0 ? "=" : "p" + predicate)
          + " "
          + first.text()
          + " "
          + second.text()
          + ")";
    }
  }

  /** A clause, whose head is {@code false} if it has the number after the last predicate's. */
  private record Rule(List<Atom> body, Atom head) {
    static Rule draw(Random random, int head, int premises) {
      List<Atom> body = new ArrayList<>();
      IntStream.range(0, premises)
          .forEach(i -> body.add(Atom.draw(random, random.nextInt(PREDICATES))));
      IntStream.range(0, random.nextInt(2)).forEach(i -> body.add(Atom.draw(random, -1)));
      return new Rule(body, Atom.draw(random, head));
    }

    String text() {
      return "(assert (forall ((a W) (b W) (c W)) (=> (and true %s) %s)))"
          .formatted(
              String.join(" ", Lists.transform(body, Atom::text)),
              head.predicate() == PREDICATES ? "false" : head.text());
    }
  }

  private record Example(HornProblem problem, Set<List<Integer>> facts) {
    static Example draw(Random random) {
      List<Rule> rules = new ArrayList<>();
      IntStream.range(0, 2).forEach(i -> rules.add(Rule.draw(random, i, 0)));
      IntStream.range(0, 5)
          .forEach(
              i ->
                  rules.add(
                      Rule.draw(random, random.nextInt(PREDICATES), 1 + random.nextInt(3) / 2)));
      rules.add(Rule.draw(random, PREDICATES, 1));
      Set<List<Integer>> facts = new HashSet<>();
      List<List<Integer>> valuations =
          Lists.cartesianProduct(
              Collections.nCopies(VARIABLES.size(), IntStream.range(0, VALUES).boxed().toList()));
      for (int known = -1; known < facts.size(); ) {
        known = facts.size();
        for (Rule rule : rules) {
          valuations.stream()
              .filter(values -> rule.body().stream().allMatch(atom -> atom.holds(values, facts)))
              .forEach(values -> facts.add(rule.head().fact(values)));
        }
      }
      StringBuilder text = new StringBuilder("(define-sort W () (_ BitVec 2))");
      IntStream.range(0, PREDICATES)
          .forEach(i -> text.append("(declare-fun p").append(i).append(" (W W) Bool)"));
      rules.forEach(rule -> text.append(rule.text()));
      Script script = FORMULAS.getScriptManager().parse(text.toString());
      return new Example(
          new HornProblem(List.copyOf(script.declarations().values()), script.assertions()), facts);
    }

    boolean isSafe() {
      return facts.stream().noneMatch(fact -> fact.get(0) == PREDICATES);
    }

    List<Clause> clauses() {
      return ClauseNormalizer.normalize(problem, () -> {});
    }

    /** Returns a definition that is wrong about each pair of values with some probability. */
    Formula definition(int predicate, Random random, double tooWeak, double tooStrong) {
      StringBuilder cases = new StringBuilder();
      for (int i = 0; i < VALUES * VALUES; i++) {
        if (facts.contains(List.of(predicate, i / VALUES, i % VALUES))
            ? random.nextDouble() >= tooStrong
            : random.nextDouble() < tooWeak) {
          cases.append("(= (concat x y) (_ bv").append(i).append(" 4))");
        }
      }
      return FORMULAS
          .getScriptManager()
          .parser()
          .parseTerm("(lambda ((x (_ BitVec 2)) (y (_ BitVec 2))) (or false false " + cases + "))");
    }

    Formula guess(int predicate, Random random) {
      return switch (random.nextInt(4)) {
        case 0 -> problem.predicates().get(predicate);
        case 1 -> definition(predicate, random, 0, 0.3);
        default -> definition(predicate, random, 0.3, 0);
      };
    }
  }

  @Test
  void whateverAnEngineClaimsOnlyDefinitionsThatHoldAreConfirmed() {
    Random random = new Random(1);
    List<Interpretation> confirmed = new ArrayList<>();
    try (SolverContext context = SolverContextFactory.createSolverContext("z3");
        ProverEnvironment prover = context.newProverEnvironment()) {
      HornService service = (HornService) prover.hornSolver();
      for (int i = 0; i < 120; i++) {
        Example example = Example.draw(random);
        HornProblem problem = example.problem();
        Definitions definitions = new Definitions(service, problem.predicates(), example.clauses());
        if (example.isSafe()) {
          assertThat(
                  definitions.confirmed(
                      IntStream.range(0, PREDICATES)
                          .mapToObj(p -> example.definition(p, random, 0, 0))
                          .toList()))
              .as("%s", problem)
              .isPresent();
        }
        definitions
            .confirmed(
                IntStream.range(0, PREDICATES).mapToObj(p -> example.guess(p, random)).toList())
            .flatMap(Finding::interpretation)
            .ifPresent(
                interpretation -> {
                  assertThat(example.isSafe()).as("%s", problem).isTrue();
                  Map<Formula, Formula> written =
                      new DefinitionWriter(service, interpretation).write(problem.predicates());
                  assertThat(problem.clauses())
                      .allMatch(
                          clause ->
                              !service.areSat(Term.of(FORMULAS.substitute(clause, written).not())));
                  confirmed.add(interpretation);
                });
      }
    }
    assertThat(confirmed)
        .anyMatch(one -> !one.layers().isEmpty())
        .anyMatch(one -> !one.unfolded().isEmpty());
  }

  @ParameterizedTest
  @CsvSource({"(* 2 k), (+ (* 2 k) 1), true", "(* 4 k), (+ (* 4 k) 1), false"})
  void onACycleOneQuantifiedDefinitionStaysAndIsChecked(String even, String odd, boolean holds) {
    Script script =
        FORMULAS
            .getScriptManager()
            .parse(
                """
            (declare-fun even (Int) Bool) (declare-fun odd (Int) Bool) (assert (even 0))
            (assert (forall ((n Int)) (=> (even n) (odd (+ n 1)))))
            (assert (forall ((n Int)) (=> (odd n) (even (+ n 1)))))
            (assert (not (odd 2)))""");
    HornProblem problem =
        new HornProblem(List.copyOf(script.declarations().values()), script.assertions());
    List<Formula> given =
        Stream.of(even, odd)
            .map(
                form ->
                    FORMULAS
                        .getScriptManager()
                        .parser()
                        .parseTerm("(lambda ((n Int)) (exists ((k Int)) (= n " + form + ")))"))
            .toList();
    assertThat(isConfirmed(problem, given)).isEqualTo(holds);
  }

  @ParameterizedTest
  @CsvSource({"0, true", "1, false"})
  void aWeakInvariantIsStrengthenedFarFromTheQuery(int least, boolean holds) {
    StringBuilder text =
        new StringBuilder(
            """
            (declare-fun loop (Int Int) Bool) (declare-fun at0 (Int) Bool) (assert (loop 0 0))
            (assert (forall ((x Int) (y Int)) (=> (loop x y) (loop y (+ y 1)))))
            (assert (forall ((x Int) (y Int)) (=> (loop x y) (at0 x))))""");
    for (int i = 1; i <= 300; i++) {
      text.append(
          "(declare-fun at%2$d (Int) Bool) (assert (forall ((x Int)) (=> (at%1$d x) (at%2$d x))))"
              .formatted(i - 1, i));
    }
    Script script =
        FORMULAS
            .getScriptManager()
            .parse(text + "(assert (forall ((x Int)) (=> (at300 x) (>= x " + least + "))))");
    HornProblem problem =
        new HornProblem(List.copyOf(script.declarations().values()), script.assertions());
    // It says nothing of x, which only the step before shows to be an earlier y.
    List<Formula> given = new ArrayList<>(problem.predicates());
    given.set(
        0, FORMULAS.getScriptManager().parser().parseTerm("(lambda ((x Int) (y Int)) (>= y 0))"));
    assertThat(isConfirmed(problem, given)).isEqualTo(holds);
  }

  private static boolean isConfirmed(HornProblem problem, List<Formula> given) {
    try (SolverContext context = SolverContextFactory.createSolverContext("z3");
        ProverEnvironment prover = context.newProverEnvironment()) {
      Definitions definitions =
          new Definitions(
              (HornService) prover.hornSolver(),
              problem.predicates(),
              ClauseNormalizer.normalize(problem, () -> {}));
      return definitions.confirmed(given).isPresent();
    }
  }

  @Test
  void callsThatLeadBackToTheirCallerShareItsFacts() {
    StringBuilder text = new StringBuilder("(declare-fun at0 (Int) Bool) (assert (at0 0))");
    for (int i = 1; i <= 40; i++) {
      text.append(
          """
          (declare-fun at%2$d (Int) Bool) (declare-fun call%2$d (Int Int) Bool)
          (assert (forall ((x Int)) (=> (at%1$d x) (call%2$d x (+ x 1)))))
          (assert (forall ((x Int) (y Int)) (=> (and (at%1$d x) (call%2$d x y)) (at%2$d y))))"""
              .formatted(i - 1, i));
    }
    Script script = FORMULAS.getScriptManager().parse(text + "(assert (not (at40 40)))");
    HornProblem problem =
        new HornProblem(List.copyOf(script.declarations().values()), script.assertions());
    try (SolverContext context = SolverContextFactory.createSolverContext("z3");
        ProverEnvironment prover = context.newProverEnvironment()) {
      DerivationSearch search =
          new DerivationSearch(
              (HornService) prover.hornSolver(), ClauseNormalizer.normalize(problem, () -> {}));
      // As a tree, the derivation would have 2^40 leaves.
      assertThat(search.follow(BARE).orElseThrow()).hasSize(82);
    }
  }

  @Test
  void eachViolationIsDerivedWhateverTheProofLeavesOut() {
    Random random = new Random(2);
    List<Example> violated =
        Stream.generate(() -> Example.draw(random))
            .filter(example -> !example.isSafe())
            .limit(60)
            .toList();

    try (SolverContext context = SolverContextFactory.createSolverContext("z3");
        ProverEnvironment prover = context.newProverEnvironment()) {
      HornService service = (HornService) prover.hornSolver();
      assertThat(violated)
          .allMatch(
              example -> new DerivationSearch(service, example.clauses()).follow(BARE).isPresent());
    }
  }
}
