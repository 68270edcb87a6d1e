package org.concordsmt.core.formula.eval;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.Resources;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.concordsmt.api.ArrayValue;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.IntegerValue;
import org.concordsmt.api.Op;
import org.concordsmt.api.StringValue;
import org.concordsmt.api.SymbolicValue;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.formula.value.ValueTerms;
import org.concordsmt.core.text.smtlib.script.Scripts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class EvaluatorTest {
  /** Operators without a value, and those that mean nothing without a model: see ModelsTest. */
  private static final Set<Op> TESTED_ELSEWHERE =
      EnumSet.of(
          Op.PATTERN,
          Op.POOL,
          Op.PARTIAL_ORDER,
          Op.LINEAR_ORDER,
          Op.TREE_ORDER,
          Op.PIECEWISE_LINEAR_ORDER,
          Op.SORT_CARDINALITY,
          Op.SET_UNIVERSE,
          Op.SET_COMPLEMENT,
          Op.SEP_NIL,
          Op.SEP_EMP,
          Op.SEP_POINTS_TO,
          Op.SEP_STAR,
          Op.SEP_WAND);

  static List<Term> facts() throws IOException {
    String script =
        Resources.toString(
            Resources.getResource(EvaluatorTest.class, "facts.smt2"), StandardCharsets.UTF_8);
    return Term.listOf(Scripts.INSTANCE.parse(script).assertions());
  }

  private static Term term(String text) {
    return Term.of(Scripts.INSTANCE.parser().parseTerm(text));
  }

  @ParameterizedTest
  @MethodSource("facts")
  void factIsTrue(Term fact) {
    assertThat(Evaluator.ground(fact)).as("%s", fact).contains(BooleanValue.TRUE);
  }

  @Test
  void everyOperatorHasAFact() throws IOException {
    Set<Op> missing = EnumSet.complementOf(EnumSet.copyOf(TESTED_ELSEWHERE));
    Walks.postOrder(facts()).forEach(node -> missing.remove(node.op()));
    assertThat(missing).as("operators whose evaluation is not tested").isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(div 1 0)",
        "(mod 1 0)",
        "(/ 0.0 0.0)",
        "(^ 0 0)",
        "(^ 2 (- 1))",
        "(sqrt (- 1.0))",
        "(arcsin 2.0)",
        "(cot 0.0)",
        "(fp.min (_ +zero 8 24) (_ -zero 8 24))",
        "(fp.to_real (_ +oo 8 24))",
        "(fp.to_ieee_bv (_ NaN 8 24))",
        "((_ fp.to_ubv 1) RNE ((_ to_fp 8 24) RNE 2.0))",
        "(seq.nth (seq.unit 1) 1)",
        "(set.choose (set.insert 1 (set.singleton 2)))",
        "(nullable.val (as nullable.null (Nullable Int)))",
        "(set.fold (lambda ((x Int) (y Int)) x) 0 (set.insert 1 (set.singleton 2)))",
        "(witness ((b Bool)) true)"
      })
  void unspecifiedResultHasNoValueWithoutAModel(String text) {
    assertThat(Evaluator.ground(term(text))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(forall ((x Int)) (>= (* x x) 0))",
        "(forall ((z (_ BitVec 16))) (exists ((y (_ BitVec 16))) (= z y)))",
        "(forall ((i Int)) (=> (< 0 i 60000) (exists ((j Int)) (and (< 0 j 60000) (<= (* 2 j) (* 2 i))))))",
        "(= (sin real.pi) 0.0)",
        "(exp 1.0)",
        "(^ 3 1000000000000)",
        "(int.pow2 2000000000)",
        "(^ 1.5 1000000000000.0)",
        "(fp.to_real (fp #b0 (bvnot (_ bv1 30)) #b0))"
      })
  void givesUpOnWhatItCannotDecide(String text) {
    assertThat(Evaluator.ground(term(text))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(define-fun-rec f ((n Int)) Int (+ 1 (f (+ n 1)))) (assert (= (f 0) 0))",
        "(define-fun-rec c () Int (+ c 1)) (assert (= c 0))",
        "(define-fun-rec f ((s String)) String (f (str.++ s s))) (assert (= (f \"a\") \"\"))"
      })
  void endlessWorkEndsAndSparesOtherTerms(String script) {
    Term endless = Term.of(Scripts.INSTANCE.parse(script).conjunction());
    Evaluator evaluator = new Evaluator(Interpretation.NONE);
    assertThat(evaluator.evaluate(endless)).isEmpty();
    assertThat(
            evaluator.evaluate(
                Terms.apply(Op.OR, endless, term("(forall ((b Bool)) (or b (not b)))"))))
        .contains(BooleanValue.TRUE);
  }

  @Test
  void takesAnyDepth() {
    int depth = 100_000;
    Term sum = Terms.integer(0);
    Term array = term("((as const (Array Int Int)) 0)");
    for (int i = 0; i < depth; i++) {
      sum = Terms.apply(Op.ADD, sum, Terms.integer(1));
      array =
          Terms.apply(
              Op.STORE,
              array,
              sum,
              Terms.apply(
                  Op.ADD, Terms.apply(Op.SELECT, array, Terms.integer(i / 2)), Terms.integer(1)));
    }
    assertThat(Evaluator.ground(sum)).contains(IntegerValue.of(depth));
    assertThat(((ArrayValue) Evaluator.ground(array).orElseThrow()).entries())
        .hasSize(depth)
        .containsEntry(IntegerValue.of(1), IntegerValue.of(1));
  }

  @Test
  void readsNestedCasesAsATable() {
    Value table =
        Evaluator.ground(
                term(
                    "(lambda ((x Int) (y Int)) (ite (= x 1) (ite (= 2 y) 7 0) (ite (and (= x 1) (= y 3)) 8 (ite (and (= y 3) (= x 4)) 9 0))))"))
            .orElseThrow();
    assertThat(table).hasToString("[1 2 -> 7, 4 3 -> 9, else -> 0]");
    assertThat(Evaluator.ground(ValueTerms.toTerm(table))).contains(table);
    assertThat(Evaluator.ground(term("(lambda ((x Int) (y Int)) (ite (= x 1) 5 0))")).orElseThrow())
        .isInstanceOf(SymbolicValue.class);
  }

  @Test
  void wordsAgreeWithWideVectors() {
    Random random = new Random(1);
    for (Op op : EnumSet.range(Op.BV_NOT, Op.BV_SGE)) {
      for (int i = 0; i < 200 && Words.supports(op); i++) {
        int width = List.of(1, 3, 32, 63, 64).get(i % 5);
        List<Term> operands =
            Stream.generate(
                    () ->
                        Terms.bitvector(
                            width,
                            random.nextBoolean() ? random.nextInt(5) - 2 : random.nextLong()))
                .limit(op.minArity())
                .toList();
        boolean unsigned = Set.of(Op.BV_UDIV, Op.BV_UREM, Op.BV_LSHR).contains(op);
        Term wide =
            Terms.apply(
                op,
                operands.stream()
                    .map(
                        operand ->
                            Terms.indexed(
                                unsigned ? Op.BV_ZERO_EXTEND : Op.BV_SIGN_EXTEND,
                                List.of(70),
                                operand))
                    .toList());
        Term narrow = Terms.apply(op, operands);
        Term expected =
            wide.sort().equals(narrow.sort())
                ? wide
                : Terms.indexed(Op.BV_EXTRACT, List.of(width - 1, 0), wide);
        assertThat(Evaluator.ground(narrow))
            .as("%s", narrow)
            .isPresent()
            .isEqualTo(Evaluator.ground(expected))
            .isEqualTo(new Evaluation(Interpretation.NONE, Fuel.full()).publicValueOf(narrow));
      }
    }
  }

  @Test
  void regexesAgreeWithJava() {
    Random random = new Random(2);
    for (int i = 0; i < 300; i++) {
      StringBuilder java = new StringBuilder();
      Term regex = randomRegex(random, 3, java);
      String text =
          random
              .ints(random.nextInt(6), 'a', 'c')
              .mapToObj(Character::toString)
              .collect(Collectors.joining());
      assertThat(
              Evaluator.ground(
                  Terms.apply(Op.STR_IN_RE, Terms.literal(StringValue.of(text)), regex)))
          .as("%s in %s", text, java)
          .contains(BooleanValue.of(text.matches(java.toString())));
    }
  }

  private static Term randomRegex(Random random, int depth, StringBuilder java) {
    int choice = depth == 0 ? 0 : random.nextInt(5);
    java.append("(?:");
    Term result;
    if (choice == 0) {
      String word = List.of("", "a", "b", "ab").get(random.nextInt(4));
      java.append(word);
      result = Terms.apply(Op.STR_TO_RE, Terms.literal(StringValue.of(word)));
    } else {
      Term first = randomRegex(random, depth - 1, java);
      java.append(List.of("", "|", "*", "{1,3}").get(choice - 1));
      result =
          switch (choice) {
            case 1, 2 ->
                Terms.apply(
                    choice == 1 ? Op.RE_CONCAT : Op.RE_UNION,
                    first,
                    randomRegex(random, depth - 1, java));
            case 3 -> Terms.apply(Op.RE_STAR, first);
            default -> Terms.indexed(Op.RE_LOOP, List.of(1, 3), first);
          };
    }
    java.append(')');
    return result;
  }
}
