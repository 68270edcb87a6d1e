package org.concordsmt.core.text.smtlib;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.concordsmt.api.Command;
import org.concordsmt.api.Datatype;
import org.concordsmt.api.Formula;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.LimitExceededException;
import org.concordsmt.api.Op;
import org.concordsmt.api.PrintOptions;
import org.concordsmt.api.PrintOptions.Radix;
import org.concordsmt.api.Script;
import org.concordsmt.api.ScriptManager;
import org.concordsmt.api.Sort;
import org.concordsmt.core.formula.term.Binders;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.text.smtlib.print.Printer;
import org.concordsmt.core.text.smtlib.print.ScriptPrinter;
import org.concordsmt.core.text.smtlib.script.Scripts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PrinterTest {
  private static final ScriptManager SCRIPTS = Scripts.INSTANCE;
  private static final Term X = Terms.variable(Sort.INTEGER, "x");
  private static final List<String> ODD_NAMES =
      List.of(
          "store",
          "bvadd",
          "forall",
          "let",
          "a b",
          "7up",
          "k!0",
          "é",
          "",
          "a|b",
          "a\\b",
          "$$store",
          "?1",
          "@x",
          "-1",
          "Int",
          "x\ny",
          "\uD800",
          "shared!1",
          "true",
          "a;b",
          "x");

  private static String assertReadsBack(Term formula) {
    String text = Printer.script(List.of(formula));
    Script script = SCRIPTS.parse(text);
    assertThat(script.conjunction()).as(() -> text).isSameAs(formula);
    assertThat(script).hasToString(text);
    return text;
  }

  private static Term squared(int times) {
    Term term = X;
    for (int i = 0; i < times; i++) {
      term = Terms.apply(Op.MUL, term, term);
    }
    return Terms.equal(term, X);
  }

  static List<String> oddNames() {
    return ODD_NAMES;
  }

  @ParameterizedTest(name = "name {index}")
  @MethodSource("oddNames")
  void anyNameReadsBackInEveryRole(String name) {
    Sort<?> declared = Sort.uninterpreted(name);
    Term free = Terms.variable(declared, name);
    Term bound = Terms.boundVariable(declared, name);
    assertReadsBack(Binders.bind(Op.FORALL, List.of(bound), Terms.equal(free, bound), List.of()));
    Sort<?> datatype =
        Sort.datatype(
            new Datatype(
                name,
                List.of("T" + name),
                List.of(
                    Datatype.constructor(name, Datatype.field(name, Sort.placeholder("T" + name)))),
                false),
            Sort.BOOLEAN);
    assertReadsBack(Terms.indexed(Op.SELECTOR, List.of(0, 0), Terms.variable(datatype, name)));
    Term parameter = Terms.boundVariable(Sort.BOOLEAN, name);
    assertReadsBack(
        Terms.call(
            Terms.definedFunction(
                name, Binders.bind(Op.LAMBDA, List.of(parameter), parameter, List.of())),
            List.of(Terms.TRUE)));
    assertThat(SCRIPTS.isValidName(SCRIPTS.escape(name))).isTrue();
    assertThat(SCRIPTS.unescape(SCRIPTS.escape(name))).isEqualTo(name);
  }

  @Test
  void namesInOtherScriptsAreNotUnescaped() {
    assertThat(SCRIPTS.parse("(declare-const $$store Bool)").declarations())
        .containsOnlyKeys("$$store");
  }

  @Test
  void randomFormulasWithClashingBindersReadBack() {
    Random random = new Random(7);
    for (int round = 0; round < 400; round++) {
      List<Term> bound = new ArrayList<>();
      List<Term> pool = new ArrayList<>();
      for (int i = 0; i < 3; i++) {
        String name = ODD_NAMES.get(random.nextInt(ODD_NAMES.size()));
        Term number = Terms.boundVariable(Sort.INTEGER, name);
        Term truth = Terms.boundVariable(Sort.BOOLEAN, name);
        bound.addAll(List.of(number, truth));
        pool.addAll(
            List.of(
                Terms.variable(Sort.BOOLEAN, name), truth, Terms.equal(number, Terms.integer(i))));
      }
      Supplier<Term> recent = () -> pool.get(pool.size() - 1 - random.nextInt(9));
      for (int i = 0; i < 30; i++) {
        List<Term> hints =
            random.nextInt(4) == 0
                ? List.of(Terms.apply(Op.PATTERN, recent.get(), recent.get()))
                : List.of();
        pool.add(
            random.nextInt(3) == 0
                ? Binders.bind(
                    Op.EXISTS, List.of(bound.get(random.nextInt(6))), recent.get(), hints)
                : Terms.apply(Op.XOR, recent.get(), recent.get()));
      }
      assertReadsBack(
          Binders.bind(
              Op.FORALL,
              bound.stream().distinct().toList(),
              Terms.apply(Op.AND, recent.get(), recent.get()),
              List.of()));
    }
  }

  @Test
  void everyNamedOperatorOfTheTableReadsBack() {
    List<Term> samples =
        Stream.of(
                "true",
                "1",
                "1.5",
                "#b1",
                "#x7",
                "#b101",
                "RNE",
                "(_ NaN 2 2)",
                "\"a\"",
                "re.all",
                "#f1m3",
                "(seq.unit 1)",
                "(set.singleton 1)",
                "(bag 1 1)",
                "(tuple 1 1)",
                "(set.singleton (tuple 1))",
                "(set.singleton (tuple 1 1))",
                "(bag (tuple 1 1) 1)",
                "(nullable.some 1)",
                "((as const (Array Int Int)) 1)",
                "(lambda ((k Int)) true)",
                "(lambda ((k Int) (j Int)) 1)",
                "(lambda ((k Int) (j Int)) true)",
                "(lambda ((k (Tuple Int Int)) (j Int)) 1)")
            .map(text -> Term.of(SCRIPTS.parser().parseTerm(text)))
            .toList();
    for (Op op : Op.values()) {
      boolean hasOwnSyntax =
          op.isBinder()
              || op.isHint()
              || op.takesSort()
              || EnumSet.of(Op.LITERAL, Op.VARIABLE, Op.BOUND_VARIABLE, Op.DEFINED_FUNCTION)
                  .contains(op);
      if (!hasOwnSyntax) {
        Term term =
            application(op, List.of(), samples)
                .orElseThrow(() -> new AssertionError("no sample fits " + op));
        assertReadsBack(Terms.equal(term, term));
      }
    }
  }

  private static Optional<Term> application(Op op, List<Term> chosen, List<Term> samples) {
    if (chosen.size() < op.minArity()) {
      return samples.stream()
          .map(sample -> ImmutableList.<Term>builder().addAll(chosen).add(sample).build())
          .filter(operands -> op.acceptsLeading(Lists.transform(operands, Term::sort)))
          .flatMap(operands -> application(op, operands, samples).stream())
          .findFirst();
    }
    for (List<Integer> indices :
        List.<List<Integer>>of(List.of(), List.of(1), List.of(0), List.of(2, 2), List.of(0, 0))) {
      try {
        return Optional.of(Terms.apply(op, indices, null, chosen));
      } catch (InvalidArgumentException misfit) {
        // The next indices may fit.
      }
    }
    return Optional.empty();
  }

  @Test
  void sharingKeepsTheTextLinear() {
    assertThat(assertReadsBack(squared(60))).hasSizeLessThan(2000);
    assertThat(SCRIPTS.print(squared(2), PrintOptions.defaults().withSharing(false)))
        .isEqualTo("(= (* (* x x) (* x x)) x)");
    assertThatThrownBy(() -> SCRIPTS.print(squared(60), PrintOptions.defaults().withSharing(false)))
        .isInstanceOf(LimitExceededException.class);
  }

  @Test
  void sharingReachesAcrossAssertions() {
    List<Term> assertions = new ArrayList<>();
    Term sum = X;
    for (int i = 0; i < 2000; i++) {
      sum = Terms.apply(Op.ADD, sum, Terms.integer(i));
      assertions.add(Terms.equal(sum, X));
    }
    for (List<Term> order : List.of(assertions, Lists.reverse(assertions))) {
      String text = Printer.script(order);
      Script script = SCRIPTS.parse(text);
      assertThat(text).hasSizeLessThan(2000 * 250).isEqualTo(script.toString());
      assertThat(Term.listOf(script.assertions())).isEqualTo(order);
    }
  }

  @Test
  void anyDepthIsPrintedAndRead() {
    Term chain = Terms.variable(Sort.BOOLEAN, "p");
    Term quantified = chain;
    Term variable = Terms.boundVariable(Sort.BOOLEAN, "b");
    for (int i = 0; i < 1_000_000; i++) {
      chain = Terms.not(chain);
      quantified =
          i < 20_000
              ? Binders.bind(
                  Op.FORALL, List.of(variable), Terms.apply(Op.OR, variable, quantified), List.of())
              : quantified;
    }
    assertThat(SCRIPTS.parse(Printer.script(List.of(chain))).conjunction()).isSameAs(chain);
    assertThat(Printer.describe(chain)).hasSizeLessThan(100).contains("...");
    assertReadsBack(quantified);
    assertReadsBack(squared(20_000));
    assertThat(SCRIPTS.toInfix(quantified)).startsWith("forall b: Bool. b | (forall");
  }

  @Test
  void twoSymbolsWithOneNameAreRefusedAndThePrinterGoesOn() {
    ScriptPrinter printer = new ScriptPrinter(PrintOptions.defaults());
    Term truth = Terms.variable(Sort.BOOLEAN, "x");
    assertThatThrownBy(
            () ->
                printer.print(
                    new Command.Assert(Sort.BOOLEAN.cast(Terms.equal(truth, squared(0))))))
        .hasMessageContaining("two different symbols are named x");
    printer.print(new Command.Push(1));
    assertThat(printer.print(new Command.Assert(Sort.BOOLEAN.cast(truth))))
        .containsExactly("(declare-fun x () Bool)", "(assert x)");
    printer.print(new Command.Pop(1));
    assertThat(printer.print(new Command.Assert(Sort.BOOLEAN.cast(squared(0)))))
        .containsExactly("(declare-fun x () Int)", "(assert (= x x))");
  }

  @Test
  void literalsComeInTheRadixThatIsAskedFor() {
    Term both = Terms.apply(Op.BV_CONCAT, Terms.bitvector(8, 10), Terms.bitvector(5, -3));
    Function<Radix, String> print =
        radix -> SCRIPTS.print(both, PrintOptions.defaults().withRadix(radix));
    assertThat(print.apply(Radix.BINARY)).isEqualTo("(concat #b00001010 #b11101)");
    assertThat(print.apply(Radix.DECIMAL)).isEqualTo("(concat (_ bv10 8) (_ bv29 5))");
    assertThat(print.apply(Radix.HEXADECIMAL)).isEqualTo("(concat #x0a #b11101)");
    assertThat(Printer.term(Terms.bitvector(1 << 20, 1))).isEqualTo("(_ bv1 1048576)");
  }

  @Test
  void indentationBreaksOnlyLongTerms() {
    Term name = Terms.equal(Terms.variable(Sort.INTEGER, "a-name-that-takes-half-of-a-line"), X);
    Term formula = Terms.apply(Op.OR, name, Terms.not(Terms.equal(X, name.child(0))));
    assertThat(
            SCRIPTS
                .print(formula, PrintOptions.defaults().withIndentation(true))
                .lines()
                .map(String::strip))
        .containsExactly(
            "(or",
            "(= a-name-that-takes-half-of-a-line x)",
            "(not (= x a-name-that-takes-half-of-a-line)))");
  }

  @Test
  void infixHasOnlyTheParenthesesThatItNeeds() {
    Formula formula =
        SCRIPTS
            .parse(
                """
        (declare-const x Int) (declare-const a (Array Int Int)) (declare-fun f (Int Int) Bool)
        (assert (=> (and (< (* (+ x 1) 2) (- (- x 1) (- x 2))) (not (= x (- 3)))) (or (f x (select a 0)) (forall ((y Int)) (> y x)))))""")
            .conjunction();
    assertThat(SCRIPTS.toInfix(formula))
        .isEqualTo(
            "(x + 1) * 2 < x - 1 - (x - 2) & !(x = -3) -> f(x, a[0]) | (forall y: Int. y > x)");
    assertThat(SCRIPTS.toInfix(squared(60))).hasSizeLessThan(3000).startsWith("let ");
  }

  @Test
  void dotHasOneNodeForEachSubterm() {
    Term odd = Terms.variable(Sort.BOOLEAN, "a\"];\\");
    assertThat(SCRIPTS.toDot(Terms.apply(Op.AND, odd, odd)).lines().map(String::strip))
        .containsExactly(
            "digraph formula {",
            "ordering=out;",
            "n0 [label=\"a\\\"];\\\\\", shape=box];",
            "n1 [label=\"and\"];",
            "n1 -> n0;",
            "n1 -> n0;",
            "}");
  }
}
