package org.concordsmt.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Sets;
import com.google.common.primitives.Ints;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.concordsmt.api.BitvectorFormula;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.ModelChecker;
import org.concordsmt.api.ParseException;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.ScriptManager;
import org.concordsmt.api.Sort;
import org.concordsmt.api.TransitionSystem;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.Verdict;
import org.concordsmt.core.text.transition.SystemScripts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelCheckerTest extends ServiceFixture {
  private static final ScriptManager SCRIPTS = FORMULAS.getScriptManager();

  /**
   * A memory of zeros, to which each step writes an input. It is bad once cells 1 and 2 both hold
   * 3.
   */
  private static final String MEMORY =
      """
      1 sort bitvec 2
      2 sort array 1 1
      3 sort bitvec 1
      4 state 2 memory
      5 zero 1
      6 init 2 4 5
      7 state 1 address
      8 one 1
      9 init 1 7 8
      10 inc 1 7
      11 next 1 7 10
      12 input 1 data
      13 write 2 4 7 12
      14 next 2 4 13
      15 constd 1 2
      16 read 1 4 8
      17 read 1 4 15
      18 and 1 16 17
      19 redand 3 18
      20 bad 19 full
      21 redand 3 12
      22 constraint 21
      """;

  private static final String COUNTER =
      """
      (declare-fun x () (_ BitVec 8)) (declare-fun go () Bool)
      (define-fun state () (_ BitVec 8) (! x :next y)) (declare-fun y () (_ BitVec 8))
      (define-fun start () Bool (! (= x #x00) :init true))
      (define-fun step () Bool (! (= y (ite (and go (distinct x #x05)) (bvadd x #x01) x)) :trans true))
      (define-fun far () Bool (! (distinct x #x08) :invar-property 1))
      (define-fun near () Bool (! (distinct x #x03) :invar-property 0))
      (assert true)""";

  private List<Verdict> verdicts(String solver, TransitionSystem system, int depth) {
    return prover(solver).modelChecker().check(system, depth).stream()
        .map(property -> property.result().verdict())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"z3", "cvc5", "bitwuzla", "auto", "isolated:bitwuzla"})
  void aViolationComesWithItsWitness(String solver) {
    TransitionSystem system = SCRIPTS.parseTransitionSystem(MEMORY);
    List<Integer> progress = new ArrayList<>();
    ModelChecker.Result found =
        prover(solver).modelChecker().withProgress(progress::add).check(system, 9).get(0);
    assertThat(found.depth()).isEqualTo(2);
    assertThat(progress).containsExactly(0, 1, 2);
    assertThat(SCRIPTS.toBtor2Witness(system, found))
        .isEqualTo("sat\nb0\n#0\n@0\n0 11 data@0\n@1\n0 11 data@1\n@2\n0 11 data@2\n.\n");
    assertThat(verdicts(solver, system, 1)).containsExactly(Verdict.UNKNOWN);
  }

  /**
   * The counter can stand still at 7 for ever, so only paths without repetition give an induction.
   */
  @ParameterizedTest
  @ValueSource(strings = {"z3", "cvc5", "bitwuzla"})
  void eachPropertyGetsItsOwnAnswer(String solver) {
    TransitionSystem system = SCRIPTS.parseTransitionSystem(COUNTER);
    assertThat(system.inputs()).hasToString("[go]");
    assertThat(verdicts(solver, system, 2).get(0)).isEqualTo(Verdict.UNKNOWN);
    assertThat(verdicts(solver, system, 3)).containsExactly(Verdict.SAT, Verdict.UNSAT);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
  void everyWayOfCheckingAgreesWithASearchOfTheStates(int seed) {
    Random random = new Random(seed);
    BitvectorFormula state = FORMULAS.makeVariable(Sort.bitvector(3), "s");
    BitvectorFormula next = FORMULAS.makeVariable(Sort.bitvector(3), "t");
    BooleanFormula input = FORMULAS.makeVariable(Sort.BOOLEAN, "i");
    int barred = 1 + random.nextInt(7);
    int[][] successors = new int[8][];
    // The input is false at the first step, so a run may have to come back to its first state.
    TransitionSystem.Builder builder =
        TransitionSystem.builder()
            .addState(state, next)
            .addInitial(state.eq(0).and(input.not()))
            .addConstraint(state.ne(barred));
    for (int from = 0; from < 8; from++) {
      successors[from] =
          new int[] {random.nextInt(3) == 0 ? from : random.nextInt(8), random.nextInt(8)};
      builder.addTransition(
          state
              .eq(from)
              .implies(
                  input.ifThenElse(next.eq(successors[from][1]), next.eq(successors[from][0]))));
      builder.addProperty("not " + from, state.ne(from));
    }
    Map<Integer, Integer> distances = new HashMap<>(Map.of(0, 0));
    Set<Integer> layer = Set.of(successors[0][0]);
    for (int step = 1; step <= 9; step++) {
      Set<Integer> following = new HashSet<>();
      for (int reached : Sets.difference(layer, Set.of(barred))) {
        distances.putIfAbsent(reached, step);
        following.addAll(Ints.asList(successors[reached]));
      }
      layer = following;
    }
    TransitionSystem system = builder.build();
    ProverEnvironment prover = prover(List.of("z3", "cvc5", "bitwuzla").get(seed % 3));
    List<CheckResult> unrolled =
        SCRIPTS.makeScript(SystemScripts.unrolled(system, 2)).run(prover("z3"));
    for (ModelChecker.Result found :
        prover.modelChecker().withInvariants(seed % 2 == 0).check(system, 10)) {
      Integer distance = distances.get(found.property());
      TransitionSystem.Property property = system.properties().get(found.property());
      assertThat(found.result().verdict())
          .isEqualTo(distance == null ? Verdict.UNSAT : Verdict.SAT);
      assertThat(found.trace()).hasSize(distance == null ? 0 : distance + 1);
      assertThat(unrolled.get(found.property()).isSat())
          .isEqualTo(distance != null && distance <= 2);
      for (ProverEnvironment horn : List.of(prover("z3"), prover)) {
        assertThat(horn.hornSolver().solve(system.toHornProblem(property)).result().verdict())
            .isEqualTo(distance == null ? Verdict.SAT : Verdict.UNSAT);
      }
      if (distance != null) {
        assertThat(
                prover.isUnsat(
                    List.of(
                        system.unroll(distance), system.at(distance, property.invariant().not()))))
            .isFalse();
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "z3,Int",
    "cvc5,Int",
    "z3,Real",
    "yices,Real",
    "bitwuzla,(_ BitVec 32)",
    "auto,(_ BitVec 6)"
  })
  void anInvariantIsInductiveOnTheSystemAsWritten(String solver, String sort) {
    boolean bits = sort.contains("BitVec");
    String zero = bits ? sort.replace("BitVec", "bv0") : "0";
    // No k is enough: the copy may be wrong for any number of steps before that shows.
    TransitionSystem system =
        SCRIPTS.parseTransitionSystem(
            """
            (declare-const x S) (declare-const x2 S) (declare-const y S) (declare-const y2 S)
            (declare-const clock S) (declare-const clock2 S) (declare-const in S)
            (define-fun a () S (! x :next x2)) (define-fun b () S (! y :next y2)) (define-fun c () S (! clock :next clock2))
            (define-fun i () Bool (! (and (= x ZERO) (= y ZERO)) :init true))
            (define-fun t () Bool (! (and (= x2 (PLUS x in)) (= y2 (PLUS in y)) (= clock2 (PLUS clock in))) :trans true))
            (define-fun p () Bool (! (=> (= x ZERO) (= y ZERO)) :invar-property 0))"""
                .replace("PLUS", bits ? "bvadd" : "+")
                .replace("ZERO", zero)
                .replace(" S", " " + sort));
    List<ModelChecker.Outcome> outcomes = new ArrayList<>();
    prover(solver)
        .modelChecker()
        .withInvariants(true)
        .withTimeLimit(Duration.ofMinutes(2))
        .withListener(outcomes::add)
        .check(system, Integer.MAX_VALUE);

    assertThat(outcomes)
        .singleElement()
        .matches(outcome -> outcome.result().isSafe() && outcome.method().startsWith("IC3"));
    BooleanFormula invariant = outcomes.get(0).invariant().orElseThrow();
    assertThat(FORMULAS.extractVariables(invariant)).containsOnlyKeys("x", "y");
    assertThat(isValid(system.initial().implies(invariant))).isTrue();
    assertThat(
            isValid(
                system.at(0, invariant.and(system.transition())).implies(system.at(1, invariant))))
        .isTrue();
    assertThat(isValid(invariant.implies(system.properties().get(0).invariant()))).isTrue();
  }

  @Test
  void aHardPropertyStarvesNoOther() {
    TransitionSystem system =
        TransitionSystem.builder()
            .addProperty("prime", factoring().not())
            .addProperty("easy", X.ne(3))
            .build();
    ProverEnvironment prover = prover("z3");
    List<String> heard = new ArrayList<>();
    List<ModelChecker.Result> results =
        prover
            .modelChecker()
            .withListener(
                outcome -> {
                  heard.add(outcome.name());
                  prover.interrupt();
                })
            .check(system, 5);
    assertThat(heard).containsExactly("easy", "prime");
    assertThat(results.get(0).result().reason()).isEqualTo(UnknownReason.INTERRUPTED);
    assertThat(results.get(1).isViolated()).isTrue();
  }

  @Test
  void aMarkedAssertionIsThatPartAndAnUnknownMarkIsRefused() {
    String asserted = COUNTER.replace("(define-fun start () Bool (!", "(assert (!");
    assertThat(verdicts("z3", SCRIPTS.parseTransitionSystem(asserted), 3).get(0))
        .isEqualTo(Verdict.SAT);
    assertThatThrownBy(
            () -> SCRIPTS.parseTransitionSystem(COUNTER.replace(":trans true", ":action up")))
        .hasMessageContaining(":action");
    assertThatThrownBy(
            () -> SCRIPTS.parseTransitionSystem(COUNTER.replace(":init true", ":init false")))
        .hasMessageContaining("only true");
  }

  @Test
  void aLimitLeavesThePropertiesOpen() {
    TransitionSystem hard =
        TransitionSystem.builder().addProperty("prime", factoring().not()).build();
    ModelChecker.Result found =
        prover("z3").modelChecker().withTimeLimit(Duration.ofMillis(1)).check(hard, 5).get(0);
    assertThat(found.result().reason()).isEqualTo(UnknownReason.TIMEOUT);
    assertThat(found.depth()).isEqualTo(-1);
    assertThatThrownBy(() -> SCRIPTS.toBtor2Witness(hard, found))
        .isInstanceOf(InvalidArgumentException.class);
  }

  @Test
  void aSystemIsAValueWithACopyOfEachFormulaForEachStep() {
    TransitionSystem.Builder builder =
        TransitionSystem.builder()
            .addState(X, Y)
            .addTransition(Y.eq(F.call(X).plus(INTS.makeVariable("in"))));
    TransitionSystem system = builder.build();
    assertThat(system).isEqualTo(builder.build());
    assertThat(system.at(3, system.transition())).hasToString("(= x@4 (+ (f x@3) in@3))");
    assertThatThrownBy(() -> builder.addInput(X)).hasMessageContaining("already has");
    assertThatThrownBy(() -> builder.addInitial(Y.eq(0)).build())
        .hasMessageContaining("next value y");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      23 init 1 7 5  | second init
      23 next 1 12 5 | must be a state
      23 next 3 7 19 | but the line says
      23 justice 1 19 | only invariants
      """)
  void aBadLineIsNamed(String line, String reason) {
    assertThatThrownBy(() -> SCRIPTS.parseTransitionSystem(MEMORY + line))
        .isInstanceOf(ParseException.class)
        .hasMessageContainingAll(":23:", reason);
  }

  @Test
  void vmtNeedsASystemAndInvariants() {
    assertThatThrownBy(() -> SCRIPTS.parseTransitionSystem("(assert true)"))
        .hasMessageContaining("no transition system");
    assertThatThrownBy(
            () ->
                SCRIPTS.parseTransitionSystem(
                    COUNTER + "(define-fun l () Bool (! go :live-property 2))"))
        .hasMessageContaining("only invariants");
  }
}
