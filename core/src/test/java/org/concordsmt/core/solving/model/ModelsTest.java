package org.concordsmt.core.solving.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Lists;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.concordsmt.api.Datatype;
import org.concordsmt.api.DatatypeValue;
import org.concordsmt.api.ElementValue;
import org.concordsmt.api.Formula;
import org.concordsmt.api.Heap;
import org.concordsmt.api.IntegerValue;
import org.concordsmt.api.ScriptParser;
import org.concordsmt.api.Sort;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.api.Validity;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.eval.Evaluator;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.value.Defaults;
import org.concordsmt.core.formula.value.ValueTerms;
import org.concordsmt.core.text.smtlib.script.Scripts;
import org.concordsmt.spi.ModelSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelsTest {
  private static final Sort<?> U = Sort.uninterpreted("U");
  private static final ScriptParser PARSER =
      Scripts.INSTANCE
          .parser()
          .withDeclarations(
              Scripts.INSTANCE.parse(
                  """
      (declare-sort U 0) (declare-heap (Int Int))
      (declare-const x Int) (declare-const y Int) (declare-const r Real) (declare-const s (Set Int))
      (declare-const u U) (declare-fun p (U) Bool) (declare-fun f (Int) Int)
      (declare-codatatypes ((Stream 0)) (((next (first Int) (rest Stream))))) (declare-const stream Stream)
      """));

  private static Term term(String text) {
    return Term.of(PARSER.parseTerm(text));
  }

  /** A solver that knows the values of some terms, and the heap under the name sep.emp. */
  private record Answers(Map<Term, Term> known) implements ModelSource {
    @Override
    public List<Optional<Formula>> values(List<Formula> formulas) {
      return formulas.stream()
          .map(formula -> Optional.<Formula>ofNullable(known.get(Term.of(formula))))
          .toList();
    }

    @Override
    public Optional<List<Formula>> universe(Sort<?> sort) {
      return Optional.of(
          List.of(
              Terms.literal(new ElementValue(sort, 3)), Terms.literal(new ElementValue(sort, 4))));
    }

    @Override
    public Optional<Formula> heap() {
      return Optional.ofNullable(known.get(term("sep.emp")));
    }
  }

  private static DetachedModel read(String assertion, String... questionsAndAnswers) {
    Map<Term, Term> known = new HashMap<>();
    Lists.partition(List.of(questionsAndAnswers), 2)
        .forEach(pair -> known.put(term(pair.get(0)), term(pair.get(1))));
    return Models.read(new Answers(known), List.of(term(assertion)));
  }

  @Test
  void namesTheBrokenAssertion() {
    DetachedModel model =
        Models.of(Map.of(term("x"), IntegerValue.of(1)), List.of(term("(> x 0)"), term("(> x 1)")));
    assertThat(model.validate()).isEqualTo(Validity.INVALID);
    assertThat(model.brokenAssertion()).contains(term("(> x 1)"));
    assertThat(model.validate(List.of(Sort.BOOLEAN.cast(term("(> x 0)")))))
        .isEqualTo(Validity.VALID);
  }

  @Test
  void tellsAMissingValueFromADefault() {
    DetachedModel model = read("(> (+ x y) 5)", "x", "2");
    assertThat(model.assignments()).containsOnlyKeys(term("x"));
    assertThat(model.find(term("(+ x y)"))).isEmpty();
    assertThat(model.evaluate(Sort.INTEGER.cast(term("(+ x y (f x) (first (rest stream)))"))))
        .isEqualTo(2);
    assertThat(model.validate()).isEqualTo(Validity.UNCHECKED);
    assertThat(model).asString().contains("(define-fun x () Int 2)");
  }

  @Test
  void keepsTheSolversChoiceAsAFunctionOfTheArguments() {
    DetachedModel model =
        read(
            "(= (div (div x 0) y) 9)",
            "x",
            "5",
            "y",
            "0",
            "(div x 0)",
            "7",
            "(div (div x 0) y)",
            "9");
    assertThat(model.validate()).isEqualTo(Validity.VALID);
    assertThat(model.find(term("(div 5 y)"))).contains(IntegerValue.of(7));
    assertThat(model.find(term("(div 6 y)"))).isEmpty();
    assertThat(model.valueOf(term("(div 6 y)"))).isEqualTo(IntegerValue.of(0));
  }

  @Test
  void guessesAChoiceThatTheSolverDoesNotTell() {
    DetachedModel model = read("(= (+ x 2) (div x 0))", "x", "5");
    assertThat(model.validate()).isEqualTo(Validity.VALID);
    assertThat(model.find(term("(div x 0)"))).isEmpty();
  }

  @Test
  void twoResultsForTheSameArgumentsAreInvalid() {
    assertThat(
            read(
                    "(and (= (div x 0) 1) (= (div y 0) 2))",
                    "x",
                    "5",
                    "y",
                    "5",
                    "(div x 0)",
                    "1",
                    "(div y 0)",
                    "2")
                .validate())
        .isEqualTo(Validity.INVALID);
  }

  @ParameterizedTest
  @CsvSource({"2, VALID", "3, UNCHECKED"})
  void takesOnlyAChoiceThatTheTheoryAllows(String choice, Validity expected) {
    assertThat(
            read(
                    "(= (set.choose s) " + choice + ")",
                    "s",
                    "(set.insert 1 (set.singleton 2))",
                    "(set.choose s)",
                    choice)
                .validate())
        .isEqualTo(expected);
  }

  @Test
  void anApproximationIsNeverInvalid() {
    assertThat(read("(and (= r (sin 1.0)) (> r 0.84))", "r", "0.8").validate())
        .isEqualTo(Validity.UNCHECKED);
    assertThat(read("(> (sin r) 0.8)", "r", "1.0").validate()).isEqualTo(Validity.VALID);
  }

  @Test
  void quantifiersRangeOverTheUniverse() {
    DetachedModel model =
        read(
            "(and (forall ((a U) (b U) (c U)) (not (distinct a b c))) (_ fmf.card U 2) (not (_ fmf.card U 1)))");
    assertThat(model.validate()).isEqualTo(Validity.VALID);
    assertThat(model.universe(U)).hasSize(2).contains(model.valueOf(term("u")));
    assertThat(read("(exists ((a U)) (p a))", "p", "(lambda ((a U)) false)").validate())
        .isEqualTo(Validity.INVALID);
  }

  @Test
  void saysWhenItCannotDecide() {
    DetachedModel model = read("(forall ((i Int)) (> (f i) i))", "f", "(lambda ((i Int)) (+ i 1))");
    assertThat(model.validate()).isEqualTo(Validity.UNCHECKED);
    assertThat(model.valueOf(term("(f 41)"))).isEqualTo(IntegerValue.of(42));
    assertThatThrownBy(() -> model.valueOf(term("(forall ((i Int)) (> (f i) i))")))
        .isInstanceOf(UnsupportedFeatureException.class)
        .hasMessageContaining("cannot decide");
  }

  @Test
  void theUniverseOfSetsHoldsEveryVariable() {
    String universe = "(as set.universe (Set Int))";
    DetachedModel model =
        read(
            "(set.member 2 (set.complement s))",
            "s",
            "(set.singleton 1)",
            universe,
            "(set.insert 1 (set.singleton 2))");
    assertThat(model.validate()).isEqualTo(Validity.VALID);
    assertThat(read("(set.subset s " + universe + ")", "s", "(set.singleton 1)").validate())
        .isEqualTo(Validity.VALID);
  }

  @ParameterizedTest
  @CsvSource({
    "(sep (pto 2 20) (pto x 10)), VALID",
    "(sep (not sep.emp) (not sep.emp) sep.emp (= x 1)), VALID",
    "(pto x 10), INVALID",
    "(sep (pto x 10) (pto x 10) true), INVALID",
    "(wand (pto 3 30) (sep (pto 3 30) true)), VALID",
    "(wand (pto 3 30) sep.emp), INVALID",
    "(wand (pto (as sep.nil Int) 1) false), VALID",
    "(wand (not sep.emp) (pto x 1)), UNCHECKED"
  })
  void judgesSeparationLogicOnTheHeap(String assertion, Validity expected) {
    DetachedModel model =
        read(
            assertion, "x", "1", "(as sep.nil Int)", "0", "sep.emp", "(sep (pto 1 10) (pto 2 20))");
    assertThat(model.validate()).isEqualTo(expected);
  }

  @Test
  void givesTheHeap() {
    assertThat(
            read("(pto x 10)", "x", "1", "(as sep.nil Int)", "0", "sep.emp", "(pto 1 10)").heap())
        .contains(new Heap(IntegerValue.of(0), Map.of(IntegerValue.of(1), IntegerValue.of(10))));
  }

  @Test
  void deepValuesNeedNoStack() {
    Sort<?> list =
        Sort.datatype(
            Datatype.of(
                "List",
                Datatype.constructor("nil"),
                Datatype.constructor("cons", Datatype.field("tail", Sort.placeholder("List")))));
    Value value = Defaults.of(list);
    for (int i = 0; i < 50_000; i++) {
      value = new DatatypeValue(list, 1, List.of(value));
    }
    Value again = Evaluator.ground(ValueTerms.toTerm(value)).orElseThrow();
    assertThat(again)
        .isEqualTo(value)
        .hasSameHashCodeAs(value)
        .asString()
        .startsWith("cons(cons(")
        .endsWith("...");
  }
}
