package org.concordsmt.core.text.smtlib;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.concordsmt.api.AlgebraicValue;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.Command;
import org.concordsmt.api.Datatype;
import org.concordsmt.api.ElementValue;
import org.concordsmt.api.Formula;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.Op;
import org.concordsmt.api.ParseException;
import org.concordsmt.api.PrintOptions;
import org.concordsmt.api.Script;
import org.concordsmt.api.ScriptManager;
import org.concordsmt.api.ScriptParser;
import org.concordsmt.api.Sort;
import org.concordsmt.api.StringValue;
import org.concordsmt.core.formula.eval.Evaluator;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.text.smtlib.print.ScriptPrinter;
import org.concordsmt.core.text.smtlib.read.ReplyReader;
import org.concordsmt.core.text.smtlib.script.Scripts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReaderTest {
  private static final ScriptManager SCRIPTS = Scripts.INSTANCE;
  private static final ScriptParser KNOWN =
      SCRIPTS
          .parser()
          .withDeclarations(
              SCRIPTS.parse(
                  """
      (declare-const i Int) (declare-const r Real) (declare-const p Bool) (declare-const s String)
      (declare-const v (_ BitVec 4)) (declare-const a (Array Int Real)) (declare-fun f (Real) Real)
      (declare-const grid (Array Int Int Bool)) (declare-const set (Set Int)) (declare-const q (Seq Int))
      (declare-const rel (Relation Int Bool)) (declare-fun g (Int Int) Int) (declare-const n (Nullable Int))
      (declare-datatypes (T) ((Stack empty (on (top T) (rest Stack)))))
      (declare-const st (Stack Int))
      (declare-datatype A ((none) (a1 (value Int)))) (declare-datatype B ((none) (b1 (value Bool))))
      (declare-const x A) (declare-const y B)
      (define-sort Map (K) (Array K K)) (declare-const m (Map Int))"""));

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      (+ i r 1); (+ (to_real i) r 1.0)
      (f (/ i 2)); (f (/ (to_real i) 2.0))
      (store a 1 (- 2)); (store a 1 (- 2.0))
      ((as const (Array Int Real)) 1/3); ((as const (Array Int Real)) (/ 1.0 3.0))
      (ite p -1 0.5); (ite p (- 1.0) (/ 1.0 2.0))
      (implies p (iff p p)); (=> p (= p p))
      (bv2nat ((_ int2bv 4) i)); (ubv_to_int ((_ int_to_bv 4) i))
      (bvite (bvultbv v v) (bvinc v) (_ bv17 4)); (ite (= (ite (bvult v v) #b1 #b0) #b1) (bvadd v #x1) #x1)
      ((_ rotate_left 4294967297) v); ((_ rotate_left 1) v)
      (str.in.re s (re.loop (str.to.re (_ char #x41)) 1 2)); (str.in_re s ((_ re.loop 1 2) (str.to_re "A")))
      (+ (seq.len s) (str.len q) (str.indexof s s)); (+ (str.len s) (seq.len q) (str.indexof s s 0))
      (select grid 1 2); (select (select grid 1) 2)
      (select (lambda ((k Int)) k) 1); (select (! (lambda ((k Int)) k) :as-array true) 1)
      (set.insert 1 2 set); (set.insert 1 (set.insert 2 set))
      (set.member (tuple 1 p) rel); (set.member (tuple 1 p) rel)
      ((g 1) 2); (@ (g 1) 2)
      ((_ nullable.lift g) n n); (nullable.lift g n n)
      ((_ nullable.lift -) n); (nullable.lift (lambda ((i Int)) (- i)) n)
      (((_ tuple.select 0) (tuple f)) 1); (@ ((_ tuple.select 0) (tuple f)) 1.0)
      (is-on (on 1 empty)); ((_ is on) ((as on (Stack Int)) 1 (as empty (Stack Int))))
      (ite (value y) (value x) (select m 0)); (ite (value y) (value x) (select m 0))
      (= x (as none A)); (= x none)
      (match st ((empty 0) ((on t _) t))); (ite ((_ is empty) st) 0 (top st))
      (match x (((a1 k) k) (other (- (value other))))); (let ((?1 (value x))) (ite ((_ is a1) x) ?1 (- ?1)))
      (let ((i r) (r i)) (< i (to_real r))); (< r (to_real i))
      ((_ to_fp 5 11) roundTowardZero 1); ((_ to_fp 5 11) RTZ 1.0)
      (ff.add #f9m7 (as ff-1 (_ FiniteField 7))); (ff.add (as ff2 (_ FiniteField 7)) (as ff6 (_ FiniteField 7)))
      (forall ((k Int)) (let ((o k)) (exists ((k Int)) (< o k)))); (forall ((k Int)) (exists ((k!1 Int)) (< k k!1)))
      (forall ((k Int)) (let ((o (- k))) (and (< o 0) (exists ((k Int)) (< 0 k))))); (forall ((k Int)) (and (< (- k) 0) (exists ((k Int)) (< 0 k))))
      """)
  void readsDialectsAsStandardTerms(String written, String standard) {
    assertThat(KNOWN.parseTerm(written)).hasToString(standard);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      (assert (> z 0)); 12; unknown symbol z
      (assert (+ 1 2)); 9; must have sort Bool
      (assert (and true 1)); 9; operand 2 of and
      (assert (let ((x)) x)); 17; expected a term, but found ')'
      (assert (= #b12 #b1)); 12; expected binary digits
      (assert (= "a "b")); 16; unknown symbol b
      (declare-const x Foo); 18; unknown sort Foo
      (declare-const x Int)(declare-const x Int); 22; already declared
      (declare-const x (_ BitVec 0)); 18; at least 1
      (push)(declare-const x Bool)(pop)(assert x); 42; unknown symbol x
      (declare-const x Bool)(reset)(assert x); 38; unknown symbol x
      (pop 1); 1; only 0 pushed
      (frobnicate); 1; unknown command frobnicate
      (assert (not true); 19; cut off
      (check-sat)); 12; expected '(' to start a command
      (declare-datatype C ((r) (g)))(assert (match r ((r true)))); 39; no case for g
      (declare-datatype L ((c (t L)))); 1; no finite value
      """)
  void namesThePlaceAndCauseOfAnError(String script, int column, String reason) {
    assertThatThrownBy(() -> SCRIPTS.parse("; first\r\n" + script))
        .isInstanceOfSatisfying(
            ParseException.class,
            error -> {
              assertThat(error.reason()).contains(reason);
              assertThat(List.of(error.line(), error.column())).containsExactly(2, column);
            });
  }

  @Test
  void numeralsAreRealOnlyInLogicsWithoutIntegers() {
    assertThat(SCRIPTS.parse("(set-logic QF_LRA)(assert (< 1 2))").conjunction())
        .hasToString("(< 1.0 2.0)");
    assertThat(SCRIPTS.parse("(set-logic QF_LIRA)(assert (< 1 2))").conjunction())
        .hasToString("(< 1 2)");
  }

  @Test
  void aScriptMayDeclareTheNamesOfOperators() {
    Script script =
        SCRIPTS.parse(
            "(declare-fun exp (Int) Bool)(declare-const sep Int)(declare-fun match (Int) Int)(assert (and (exp (match sep)) (> (exp 1.5) 0)))");
    Formula both = script.conjunction();
    assertThat(both.children().get(0).op()).isEqualTo(Op.APPLY);
    assertThat(both.children().get(1).children().get(0).op()).isEqualTo(Op.EXP);
    assertThat(SCRIPTS.parse(script.toString()).conjunction()).isSameAs(both);
  }

  @Test
  void overloadedFunctionsBecomeSymbolsWithDistinctNames() {
    Script script =
        SCRIPTS.parse(
            "(declare-fun f (Int) Bool)(declare-fun f (Real) Bool)(assert (and (f 1) (f 1.0)))");
    assertThat(script.conjunction()).hasToString("(and (f 1) (f!2 1.0))");
  }

  @Test
  void globalDeclarationsOutliveTheirScope() {
    Script script =
        SCRIPTS.parse(
            "(set-option :global-declarations true)(push 2)(declare-const x Bool)(assert (not x))(pop 2)(assert x)");
    assertThat(script.conjunction()).hasToString("x");
    assertThat(script.toString()).containsOnlyOnce("declare-fun");
  }

  @Test
  void aNameMayBeDeclaredAnewAfterResetAssertions() {
    Script script =
        SCRIPTS.parse(
            "(declare-const x Bool)(assert x)(reset-assertions)(declare-const x Int)(assert (> x 0))");
    assertThat(script.conjunction()).hasToString("(> x 0)");
  }

  @Test
  void stringsAreReadByCodePoint() {
    assertThat(KNOWN.parseTerm("\"\\u{1D11E}\\u0041\"\"\\u{30000}\\n\"").value())
        .contains(StringValue.of("\uD834\uDD1EA\"\\u{30000}\\n"));
  }

  @Test
  void aDeclaredSymbolIsOneVariableQuotedOrNot() {
    assertThat(SCRIPTS.parse("(declare-const |cnt| Bool)(assert cnt)").conjunction())
        .isSameAs(SCRIPTS.parse("(declare-fun cnt () Bool)(assert |cnt|)").conjunction());
  }

  private static ReplyReader readerFor(Term... symbols) {
    ScriptPrinter printer = new ScriptPrinter(PrintOptions.defaults());
    Stream.of(symbols).map(Command.Declare::new).forEach(printer::print);
    return new ReplyReader(List.of(symbols), printer.names());
  }

  @Test
  void aReplyKnowsThingsOnlyUnderTheirPrintedNames() {
    Term truth = Terms.variable(Sort.BOOLEAN, "true");
    Term first = Terms.variable(Sort.datatype(Datatype.of("A", Datatype.constructor("c"))), "a");
    Term second = Terms.variable(Sort.datatype(Datatype.of("B", Datatype.constructor("c"))), "b");
    Map<Term, Term> model =
        readerFor(truth, first, second)
            .model(
                "((define-fun $$true () Bool true) (define-fun a () A c) (define-fun b () B c!1))");
    assertThat(model.get(truth)).isSameAs(Terms.TRUE);
    assertThat(model.values())
        .map(Term::op)
        .containsExactly(Op.LITERAL, Op.CONSTRUCTOR, Op.CONSTRUCTOR);
  }

  @Test
  void readsTheRepliesOfSolvers() {
    Sort<?> sort = Sort.uninterpreted("U");
    Term u = Terms.variable(sort, "u");
    Term array = Terms.variable(Sort.array(Sort.INTEGER, sort), "store");
    ReplyReader replies = readerFor(u, array);
    Map<Term, Term> model =
        replies.model(
            """
        (model (declare-fun U!val!1 () U) (forall ((x U)) (= x U!val!1))
          (define-fun $$store () (Array Int U) (_ as-array k!0))
          (define-fun u () U U!val!1)
          (define-fun k!0 ((x!0 Int)) U (ite (= x!0 1) U!val!0 U!val!1)))""");
    assertThat(model.get(u).value()).contains(new ElementValue(sort, 1));
    assertThat(model.get(array))
        .hasToString(
            "(! (lambda ((x!0 Int)) (ite (= x!0 1) (as @U_0 U) (as @U_1 U))) :as-array true)");
    Term root =
        Terms.literal(
            AlgebraicValue.root(Stream.of(-2, 0, 1).map(BigInteger::valueOf).toList(), 2));
    assertThat(
            replies.values(
                "((u (as @U_1 U)) ((f x) (root-obj (+ (^ x 2) (- 2)) 2)) (y (_ real_algebraic_number <1*x^2 + (-2), (5/4, 3/2)>)))",
                List.of(sort, Sort.REAL, Sort.REAL)))
        .containsExactly(model.get(u), root, root);
  }

  @Test
  void aNameThatOneBinderHasTwiceMeansTheLast() {
    Formula formula =
        FormulaManager.create()
            .parse(
                """
        (define-fun f ((x Int) (x Int)) Int x) (define-fun-rec g ((x Int) (x Int)) Int x)
        (assert (and (= 2 (f 1 2) (g 1 2)) (exists ((p Bool) (p Bool)) p)))""");
    assertThat(Evaluator.ground(Term.of(formula))).contains(BooleanValue.TRUE);
  }
}
