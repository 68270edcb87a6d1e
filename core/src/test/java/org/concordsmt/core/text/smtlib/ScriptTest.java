package org.concordsmt.core.text.smtlib;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.concordsmt.api.Annotation;
import org.concordsmt.api.Command;
import org.concordsmt.api.Formula;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Op;
import org.concordsmt.api.ParseException;
import org.concordsmt.api.SExpression;
import org.concordsmt.api.Script;
import org.concordsmt.api.ScriptManager;
import org.concordsmt.api.ScriptParser;
import org.concordsmt.api.Sort;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.text.smtlib.script.Scripts;
import org.junit.jupiter.api.Test;

class ScriptTest {
  private static final ScriptManager SCRIPTS = Scripts.INSTANCE;

  @Test
  void liveAssertionsFollowTheStack() {
    Script script =
        SCRIPTS.parse(
            "(declare-const a Bool)(assert a)(push 2)(assert (not a))(pop 1)(assert (= a a))(exit)(assert false)");
    assertThat(script.conjunction()).hasToString("(and a (= a a))");
  }

  @Test
  void aFilteredOrBuiltScriptIsStillComplete() {
    Script script =
        SCRIPTS.parse(
            "(declare-sort U 0)(declare-fun p (U) Bool)(define-fun q ((u U)) Bool (p u))(declare-const c U)(assert (! (q c) :named n))(check-sat)");
    String complete =
        """
        (declare-sort U 0)
        (declare-fun p (U) Bool)
        (define-fun q ((u U)) Bool (p u))
        (declare-fun c () U)
        (assert (! (q c) :named n))
        """;
    assertThat(script.filter(Command.Assert.class::isInstance)).hasToString(complete);
    assertThat(
            SCRIPTS.makeScript(
                List.of(
                    new Command.Assert(script.conjunction(), "n"),
                    Command.of("echo", new SExpression.Text("\") (exit)")))))
        .hasToString(complete + "(echo \"\"\") (exit)\")\n");
  }

  @Test
  void aHeapIsDeclaredWhereItIsMissing() {
    assertThat(SCRIPTS.parse("(assert (pto 1 true))"))
        .hasToString("(declare-heap (Int Bool))\n(assert (pto 1 true))\n");
  }

  @Test
  void aHornClauseIsAConstraintOverItsOwnVariables() {
    assertThat(SCRIPTS.parse("(chc-constraint ((n Int)) (> n 1) (> n 0))").toString())
        .endsWith("(constraint (=> (> n!clause 1) (> n!clause 0)))\n");
  }

  @Test
  void textThatWouldEscapeItsPlaceIsRefused() {
    Script script =
        SCRIPTS.makeScript(
            List.of(new Command.SetOption(":a) (exit", new SExpression.Symbol("true"))));
    assertThatThrownBy(script::toString).isInstanceOf(InvalidArgumentException.class);
  }

  @Test
  void annotationsAreKeptQueryableAndPrinted() {
    String text =
        """
        (declare-fun x () Int)
        (declare-fun |x'| () Int)
        (declare-fun f (Int) Int)
        (define-fun state () Int (! x :next |x'|))
        (define-fun start () Bool (! (= x 0) :init true))
        (assert (or (! (> x 1) :named big :mine) (forall ((k Int)) (! (= (f k) k) :pattern ((f k)) :qid identity))))
        """;
    Script script = SCRIPTS.parse(text);
    Map<String, Formula> names = script.declarations();
    assertThat(script.annotations(":next"))
        .containsExactly(
            new Annotation(
                names.get("x"), ":next", Optional.of(new SExpression.OfFormula(names.get("x'")))));
    assertThat(script.annotations(":init").get(0).formula()).isSameAs(names.get("start"));
    assertThat(script.annotations(":pattern").get(0).formula().op()).isEqualTo(Op.FORALL);
    assertThat(names.get("big")).hasToString("(> x 1)");
    assertThat(script).hasToString(text);
  }

  @Test
  void recursiveDefinitionsAndServiceCommandsPrintAsTheyWereWritten() {
    String text =
        """
        (define-funs-rec ((even ((n Int)) Bool) (odd ((n Int)) Bool)) ((or (= n 0) (odd (- n 1))) (even (- n 1))))
        (declare-codatatypes ((Flow 0)) (((more (then Flow)))))
        (declare-heap (Int Flow))
        (declare-var y Int)
        (declare-pool seeds Int (y 1))
        (assert (forall ((k Int)) (! (even k) :pool (seeds))))
        (synth-fun f ((a Int)) Int ((S Int)) ((S Int (a (Constant Int) (+ S S)))))
        (constraint (= (f y) y))
        (assert-soft (odd y) :weight 2 :id g)
        (get-abduct A (> y 0))
        (check-synth)
        """;
    assertThat(SCRIPTS.parse(text)).hasToString(text);
  }

  @Test
  void termsAndSortsAreReadAgainstKnownDeclarations() {
    ScriptParser parser =
        SCRIPTS
            .parser()
            .withDeclarations(SCRIPTS.parse("(declare-sort U 0)(define-sort Pair (A) (Tuple A A))"))
            .withSymbols(List.of(Terms.variable(Sort.INTEGER, "n")));
    assertThat(parser.parseSort("(Pair U)")).hasToString("(Tuple U U)");
    assertThat(parser.parseTerm("(+ n 1)").sort()).isEqualTo(Sort.INTEGER);
    assertThat(parser.parse("(declare-const n Bool)(assert n)").assertions()).hasSize(1);
    assertThatThrownBy(() -> parser.parseTerm("n n"))
        .hasMessageContaining("expected the end of the term");
  }

  @Test
  void hooksAddOperatorsAndCommandsAndForbidOthers() {
    ScriptParser parser =
        SCRIPTS
            .parser()
            .withOperator(
                "next",
                operands ->
                    Terms.variable(
                        operands.get(0).sort(), operands.get(0).name().orElseThrow() + "'"))
            .withCommand(
                "transition",
                arguments ->
                    Command.of(
                        "transition",
                        new SExpression.Symbol(arguments.symbol()),
                        new SExpression.OfFormula(arguments.term())))
            .forbidding("push");
    assertThat(parser.parse("(declare-const x Int)(transition up (> (next x) x))").toString())
        .endsWith("(declare-fun |x'| () Int)\n(transition up (> |x'| x))\n");
    assertThatThrownBy(() -> parser.parse("(push 1)"))
        .isInstanceOf(ParseException.class)
        .hasMessageContaining("push is not allowed");
  }
}
