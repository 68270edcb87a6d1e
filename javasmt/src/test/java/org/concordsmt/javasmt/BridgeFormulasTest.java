package org.concordsmt.javasmt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.concordsmt.api.Sort;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sosy_lab.common.configuration.InvalidConfigurationException;
import org.sosy_lab.common.rationals.Rational;
import org.sosy_lab.java_smt.api.BitvectorFormula;
import org.sosy_lab.java_smt.api.BitvectorFormulaManager;
import org.sosy_lab.java_smt.api.BooleanFormula;
import org.sosy_lab.java_smt.api.BooleanFormulaManager;
import org.sosy_lab.java_smt.api.EnumerationFormula;
import org.sosy_lab.java_smt.api.EnumerationFormulaManager;
import org.sosy_lab.java_smt.api.FloatingPointFormula;
import org.sosy_lab.java_smt.api.FloatingPointFormulaManager;
import org.sosy_lab.java_smt.api.FloatingPointRoundingMode;
import org.sosy_lab.java_smt.api.Formula;
import org.sosy_lab.java_smt.api.FormulaManager;
import org.sosy_lab.java_smt.api.FormulaType;
import org.sosy_lab.java_smt.api.FormulaType.EnumerationFormulaType;
import org.sosy_lab.java_smt.api.FormulaType.FloatingPointType;
import org.sosy_lab.java_smt.api.FunctionDeclaration;
import org.sosy_lab.java_smt.api.Model;
import org.sosy_lab.java_smt.api.Model.ValueAssignment;
import org.sosy_lab.java_smt.api.ProverEnvironment;
import org.sosy_lab.java_smt.api.SolverContext;
import org.sosy_lab.java_smt.api.SolverContext.ProverOptions;
import org.sosy_lab.java_smt.api.StringFormula;
import org.sosy_lab.java_smt.api.StringFormulaManager;
import org.sosy_lab.java_smt.api.Tactic;
import org.sosy_lab.java_smt.api.visitors.BooleanFormulaTransformationVisitor;
import org.sosy_lab.java_smt.api.visitors.DefaultFormulaVisitor;
import org.sosy_lab.java_smt.api.visitors.FormulaTransformationVisitor;
import org.sosy_lab.java_smt.api.visitors.TraversalProcess;

/** The theory managers, visitors and tactics of the bridge. */
class BridgeFormulasTest {
  private SolverContext context;
  private FormulaManager formulas;
  private BooleanFormulaManager booleans;

  @BeforeEach
  void open() throws InvalidConfigurationException {
    context = JavaSmtBridge.createSolverContext("z3");
    formulas = context.getFormulaManager();
    booleans = formulas.getBooleanFormulaManager();
  }

  @AfterEach
  void close() {
    context.close();
  }

  private Model modelOf(BooleanFormula formula) throws Exception {
    try (ProverEnvironment prover = context.newProverEnvironment(ProverOptions.GENERATE_MODELS)) {
      prover.addConstraint(formula);
      assertThat(prover.isUnsat()).isFalse();
      return prover.getModel();
    }
  }

  private boolean isUnsat(BooleanFormula formula) throws Exception {
    try (ProverEnvironment prover = context.newProverEnvironment()) {
      prover.addConstraint(formula);
      return prover.isUnsat();
    }
  }

  @Test
  void bitvectorsFollowTheSignedFlag() throws Exception {
    BitvectorFormulaManager bits = formulas.getBitvectorFormulaManager();
    BitvectorFormula minusTen = bits.makeBitvector(8, -10);
    BitvectorFormula three = bits.makeBitvector(8, 3);
    Model model = modelOf(booleans.makeTrue());
    assertThat(
            Stream.of(
                    bits.divide(minusTen, three, true),
                    bits.divide(minusTen, three, false),
                    bits.remainder(minusTen, three, true),
                    bits.smodulo(minusTen, three),
                    bits.shiftRight(minusTen, three, true),
                    bits.rotateLeft(three, 15),
                    bits.rotateRight(three, three),
                    bits.extract(minusTen, 3, 1))
                .map(term -> model.evaluate(bits.toIntegerFormula(term, true)).intValue()))
        .containsExactly(-3, 82, -1, 2, -2, -127, 96, 3);
    assertThatThrownBy(() -> bits.makeBitvector(4, 16))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> bits.makeVariable(0, "empty"))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> bits.shiftLeft(three, bits.makeBitvector(4, 1)))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void floatsAreRoundedOnceAndKeepTheirSign() throws Exception {
    FloatingPointFormulaManager floats = formulas.getFloatingPointFormulaManager();
    FloatingPointType single = FormulaType.getSinglePrecisionFloatingPointType();
    FloatingPointFormula x = floats.makeVariable("x", single);
    Model model = modelOf(floats.assignment(x, floats.makeNumber(Rational.ofLongs(-7, 3), single)));
    assertThat(formulas.getFormulaType(x)).isEqualTo(single);
    assertThat(
            Stream.of(
                    x,
                    floats.makeNumber("-0.0", single),
                    floats.makeNumber(1e300, single),
                    floats.makeNumber("1e300", single, FloatingPointRoundingMode.TOWARD_ZERO),
                    floats.castFrom(
                        formulas.getIntegerFormulaManager().makeNumber(3), true, single),
                    floats.fromIeeeBitvector(floats.toIeeeBitvector(x), single))
                .map(term -> model.evaluate(term).floatValue()))
        .containsExactly(-7f / 3, -0f, Float.POSITIVE_INFINITY, Float.MAX_VALUE, 3f, -7f / 3);
    assertThat(
            model.evaluate(
                floats.castTo(
                    x, true, FormulaType.IntegerType, FloatingPointRoundingMode.TOWARD_ZERO)))
        .isEqualTo(-2);
    assertThatThrownBy(() -> floats.castTo(x, true, FormulaType.BooleanType))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void stringsAndEnumerationsHaveStringValues() throws Exception {
    StringFormulaManager strings = formulas.getStringFormulaManager();
    EnumerationFormulaManager enumerations = formulas.getEnumerationFormulaManager();
    EnumerationFormulaType coin = enumerations.declareEnumeration("Coin", "heads", "tails");
    EnumerationFormula toss =
        formulas.makeVariable(enumerations.declareEnumeration("Coin", "tails", "heads"), "toss");
    StringFormula word = strings.makeVariable("word");
    Model model =
        modelOf(
            booleans.and(
                booleans.not(
                    enumerations.equivalence(toss, enumerations.makeConstant("heads", coin))),
                strings.in(word, strings.times(strings.makeRegex("\\u{e9}\\u0041$"), 2))));
    assertThat(model.asList())
        .map(ValueAssignment::toString)
        .containsExactly("toss: tails", "word: éA$éA$");
  }

  @Test
  void aModelListsEachAccessAndApplication() throws Exception {
    Model model =
        modelOf(
            formulas.parse(
                "(declare-const a (Array Int (Array Int Int)))(declare-fun f (Int Bool) Real)(declare-const i Int)"
                    + "(assert (and (= i 4) (= (select (select a 1) i) 0) (= (f i true) 0.5)))"));
    assertThat(model.asList())
        .map(ValueAssignment::toString)
        .contains("i: 4", "a(1, 4): 0", "f(4, true): 1/2");
    assertThat(model.asList())
        .allMatch(assignment -> model.evaluate(assignment.getAssignmentAsFormula()));
    assertThatThrownBy(
            () ->
                model.evaluate(
                    formulas
                        .getArrayFormulaManager()
                        .makeArray("b", FormulaType.IntegerType, FormulaType.IntegerType)))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void visitorsSeeKindsAndDeBruijnIndices() {
    BooleanFormula formula =
        formulas.parse(
            "(declare-fun f (Int) Int)(declare-const z Int)(assert (forall ((x Int) (y Int)) (exists ((w Bool)) (= w (< (f x) (- y z))))))");
    List<Object> seen = new ArrayList<>();
    formulas.visitRecursively(
        formula,
        new DefaultFormulaVisitor<>() {
          @Override
          protected TraversalProcess visitDefault(Formula part) {
            return TraversalProcess.CONTINUE;
          }

          @Override
          public TraversalProcess visitBoundVariable(Formula variable, int index) {
            seen.add(variable + "@" + index);
            return TraversalProcess.CONTINUE;
          }

          @Override
          public TraversalProcess visitFunction(
              Formula part, List<Formula> arguments, FunctionDeclaration<?> declaration) {
            seen.add(declaration.getKind().name());
            return TraversalProcess.CONTINUE;
          }
        });
    assertThat(seen).containsExactlyInAnyOrder("IFF", "LT", "UF", "SUB", "w@0", "y@1", "x@2");
    assertThat(formulas.extractVariablesAndUFs(formula)).containsOnlyKeys("f", "z");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(declare-const x (_ BitVec 8))(assert (= ((_ extract 3 0) ((_ rotate_left 1) x)) ((_ zero_extend 2) #b01)))",
        "(declare-const x Float32)(assert (fp.lt (fp.add RNE x x) ((_ to_fp 8 24) RTZ 0.1)))",
        "(declare-const s String)(assert (str.in_re s (re.union re.none (re.* (str.to_re \"a\")))))",
        "(declare-const n Int)(assert (forall ((i Int)) (<= (select ((as const (Array Int Int)) n) i) i)))",
      })
  void theIdentityTransformerAndTheDumpKeepAFormula(String script) {
    BooleanFormula formula = formulas.parse(script);
    assertThat(
            formulas.transformRecursively(formula, new FormulaTransformationVisitor(formulas) {}))
        .isEqualTo(formula);
    assertThat(formulas.parse(formulas.dumpFormula(formula).toString())).isEqualTo(formula);
  }

  @Test
  void operatorsOnManyOperandsAreVisitedInPairs() throws Exception {
    BooleanFormula formula =
        formulas.parse(
            "(declare-const a Bool)(declare-const b Bool)(declare-const c Bool)(assert (=> (xor a b c) (= a b c) c))");
    assertThat(
            isUnsat(
                booleans.xor(
                    formula,
                    booleans.transformRecursively(
                        formula, new BooleanFormulaTransformationVisitor(formulas) {}))))
        .isTrue();
  }

  @Test
  void tacticsKeepTheVerdict() throws Exception {
    String declarations = "(declare-fun f (Int) Int)(declare-const x Int)(declare-const y Int)";
    BooleanFormula unsat =
        formulas.parse(declarations + "(assert (not (=> (= x y) (= (f x) (f y)))))");
    for (Tactic tactic : Tactic.values()) {
      assertThat(isUnsat(formulas.applyTactic(unsat, tactic))).as("%s", tactic).isTrue();
      assertThat(isUnsat(formulas.applyTactic(booleans.not(unsat), tactic)))
          .as("%s", tactic)
          .isFalse();
    }
    assertThat(
            formulas.extractVariablesAndUFs(formulas.applyTactic(unsat, Tactic.ACKERMANNIZATION)))
        .doesNotContainKey("f");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(exists ((k Int)) (and (= k (+ x 1)) (< k y)))",
        "(forall ((k Int)) (=> (= x k) (< k y)))"
      })
  void quantifiersAreEliminated(String quantified) throws Exception {
    BooleanFormula formula =
        formulas.parse("(declare-const x Int)(declare-const y Int)(assert " + quantified + ")");
    for (BooleanFormula result :
        List.of(
            formulas.applyTactic(formula, Tactic.QE_LIGHT),
            formulas.getQuantifiedFormulaManager().eliminateQuantifiers(formula))) {
      assertThat(result.toString()).doesNotContain("exists", "forall");
      assertThat(isUnsat(booleans.xor(formula, result))).isTrue();
    }
  }

  @Test
  void formulasConvertBothWays() {
    BooleanFormula formula = formulas.parse("(declare-const x Int)(assert (< x 1))");
    assertThat(JavaSmtBridge.toJavaSmt(JavaSmtBridge.toConcord(formula).not()))
        .isEqualTo(booleans.not(formula));
    org.concordsmt.api.Formula element =
        org.concordsmt.api.FormulaManager.create().makeVariable(Sort.uninterpreted("U"), "u");
    assertThatThrownBy(() -> JavaSmtBridge.toJavaSmt(element))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("U");
  }
}
