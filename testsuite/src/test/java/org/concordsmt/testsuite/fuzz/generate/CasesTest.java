package org.concordsmt.testsuite.fuzz.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Op;
import org.concordsmt.api.Theory;
import org.concordsmt.api.Value;
import org.concordsmt.api.Verdict;
import org.concordsmt.core.formula.logic.Logics;
import org.concordsmt.core.formula.logic.Usage;
import org.concordsmt.core.formula.simplify.Simplifier;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.formula.value.Defaults;
import org.concordsmt.core.solving.model.DetachedModel;
import org.concordsmt.core.solving.model.Models;
import org.concordsmt.testsuite.DifferentialRunner;
import org.concordsmt.testsuite.ScriptSource;
import org.concordsmt.testsuite.shrink.Commands;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CasesTest {
  private static List<Term> formulas(Cases cases, int count) {
    return LongStream.range(0, count)
        .mapToObj(cases::get)
        // Elimination and Horn clauses need quantifiers in any logic.
        .filter(drawn -> !drawn.callsServices())
        .flatMap(drawn -> drawn.formulas().stream())
        .toList();
  }

  @Test
  void aCaseDependsOnItsSeedAndNumberAlone() {
    Cases used = Cases.generated(7, "ALL");
    formulas(used, 20);
    assertThat(used.commands(11))
        .isEqualTo(Cases.generated(7, "ALL").commands(11))
        .isNotEqualTo(used.commands(12))
        .isNotEqualTo(Cases.generated(8, "ALL").commands(11));
  }

  @Test
  void everyOperatorIsGenerated() {
    Set<Op> missing = EnumSet.complementOf(EnumSet.of(Op.POOL, Op.PATTERN));
    for (Theory theory : Theory.values()) {
      Cases cases = Cases.generated(1, theory.name());
      for (int number = 0;
          number < 3000 && missing.stream().anyMatch(op -> op.theory() == theory);
          number++) {
        Walks.postOrder(Commands.formulas(cases.commands(number)))
            .forEach(node -> missing.remove(node.op()));
      }
    }
    assertThat(missing).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "QF_BV",
        "QF_ABV",
        "QF_AX",
        "QF_UF",
        "QF_IDL",
        "QF_LIA",
        "QF_NRA",
        "QF_UFLRA",
        "QF_FP",
        "QF_BVFP",
        "QF_DT",
        "LIA",
        "UFBV"
      })
  void casesStayWithinTheirLogic(String logic) {
    assertThat(Logics.smallest(formulas(Cases.generated(2, logic), 40))).isEqualTo(logic);
  }

  @Test
  void casesReadBackAsTheyWerePrinted() {
    Cases cases = Cases.generated(3, "ALL");
    for (int number = 0; number < 300; number++) {
      String text = ScriptTexts.print(cases.commands(number));
      assertThat(Commands.formulas(ScriptTexts.read(ScriptSource.ofText("case", text))))
          .as(text)
          .isEqualTo(Commands.formulas(cases.commands(number)));
    }
  }

  @Test
  void simplifyingKeepsMeaningAndIsIdempotent() {
    Dice dice = new Dice(4, 0);
    int decided = 0;
    for (Term formula : formulas(Cases.generated(4, "ALL"), 400)) {
      Term simple = Simplifier.simplify(formula);
      assertThat(Simplifier.simplify(simple)).as("%s", formula).isEqualTo(simple);
      Map<Term, Value> point = new LinkedHashMap<>();
      Walks.freeSymbols(List.of(formula))
          .forEach(
              symbol ->
                  point.put(
                      symbol,
                      BoundaryValues.of(symbol.sort(), dice)
                          .orElseGet(() -> Defaults.of(symbol.sort()))));
      DetachedModel model = Models.of(point, List.of());
      if (model.find(formula).isPresent()) {
        decided++;
        assertThat(model.find(simple))
            .as("%s at %s", formula, point)
            .isEqualTo(model.find(formula));
      }
    }
    assertThat(decided).isGreaterThan(1000);
  }

  @Test
  void mutantsDifferFromTheirSeedAndLoseItsStatus() {
    ScriptSource seed =
        ScriptSource.ofText(
            "seed",
            "(set-info :status unsat) (declare-const x Int) (assert (forall ((y Int)) (< (+ x 1) y))) (check-sat)");
    List<String> warnings = new ArrayList<>();
    Cases cases =
        Cases.mutated(5, List.of(ScriptSource.ofText("broken", "(assert"), seed), warnings::add);
    assertThat(warnings).singleElement().asString().startsWith("leaving out broken");
    assertThat(
            LongStream.range(0, 100)
                .mapToObj(number -> ScriptTexts.print(cases.commands(number)))
                .distinct())
        .hasSizeGreaterThan(40)
        .noneMatch(text -> text.contains(":status"));
  }

  @Test
  void anUnknownLogicIsRefused() {
    assertThatThrownBy(() -> Cases.generated(1, "QF_NOPE"))
        .isInstanceOf(InvalidArgumentException.class)
        .hasMessageContainingAll("QF_NOPE", "floating-point");
  }

  @Test
  void everyCaseSuitsAChosenSolver() {
    List<String> solvers = List.of("bitwuzla");
    Cases cases = Cases.generated(6, "ALL").takenBy(solvers);

    assertThat(Usage.of(formulas(cases, 200)).theories())
        .contains(Theory.BITVECTORS, Theory.FLOATING_POINT)
        .doesNotContain(Theory.STRINGS, Theory.BAGS);
    assertThatThrownBy(
            () ->
                Cases.mutated(
                        6,
                        List.of(
                            ScriptSource.ofText(
                                "seed",
                                "(declare-const s String) (declare-const t String)"
                                    + IntStream.range(0, 9)
                                        .mapToObj(i -> "(assert (= (str.at s " + i + ") t))")
                                        .collect(Collectors.joining())
                                    + "(check-sat)")),
                        warning -> {})
                    .takenBy(solvers))
        .isInstanceOf(InvalidArgumentException.class)
        .hasMessageContaining("bitwuzla");
  }

  @ParameterizedTest
  @ValueSource(strings = {"QF_LIA", "QF_BV"})
  void aStatusByConstructionIsTheSolversAnswer(String logic) {
    DifferentialRunner runner =
        DifferentialRunner.of(List.of("z3"))
            .withIsolation(false)
            .withTimeLimit(Duration.ofMillis(300));
    Cases cases = Cases.generated(7, logic);
    Multiset<Verdict> statuses = HashMultiset.create();
    for (int number = 0; number < 60; number++) {
      FuzzCase drawn = cases.get(number);
      if (drawn.status().isPresent()) {
        String text = ScriptTexts.print(drawn.commands());
        List<Verdict> answers = runner.run(ScriptSource.ofText("case", text)).get(0).answers();
        assertThat(answers).as(text).isSubsetOf(drawn.status().get(), Verdict.UNKNOWN);
        statuses.addAll(answers);
      }
    }

    assertThat(List.of(Verdict.SAT, Verdict.UNSAT)).allMatch(status -> statuses.count(status) >= 5);
  }

  @Test
  void eachServiceIsCalled() {
    Cases cases = Cases.generated(8, "ALL");
    String calls =
        LongStream.range(0, 80)
            .mapToObj(turn -> cases.get(20 * turn + 19))
            .filter(FuzzCase::callsServices)
            .map(drawn -> ScriptTexts.print(drawn.commands()))
            .collect(Collectors.joining());

    assertThat(calls).contains("HORN", "get-qe", "get-interpolant", "imize", "allsat");
  }
}
