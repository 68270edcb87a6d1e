package org.concordsmt.javasmt;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sosy_lab.java_smt.api.BooleanFormula;
import org.sosy_lab.java_smt.api.IntegerFormulaManager;
import org.sosy_lab.java_smt.api.NumeralFormula.IntegerFormula;
import org.sosy_lab.java_smt.api.SolverContext;
import org.sosy_lab.java_smt.example.Binoxxo;
import org.sosy_lab.java_smt.example.FormulaClassifier;
import org.sosy_lab.java_smt.example.HoudiniApp;
import org.sosy_lab.java_smt.example.Sudoku;
import org.sosy_lab.java_smt.utils.PrettyPrinter;

/** The programs in JavaSMT's own jar run unchanged on the bridge. */
class RealClientsTest {
  @ParameterizedTest
  @CsvSource({
    "z3,integer",
    "z3,boolean",
    "z3,enumeration",
    "cvc5,integer",
    "cvc5,boolean",
    "cvc5,enumeration",
    "bitwuzla,boolean",
    "bitwuzla,enumeration"
  })
  void sudokuIsSolved(String solver, String encoding) throws Exception {
    Integer[][] solution = new Integer[9][9];
    Integer[][] puzzle = new Integer[9][9];
    for (int row = 0; row < 9; row++) {
      for (int column = 0; column < 9; column++) {
        solution[row][column] = (row * 3 + row / 3 + column) % 9 + 1;
        // Each column keeps all but one cell, so the solution is the only one.
        puzzle[row][column] = row == column / 2 ? null : solution[row][column];
      }
    }
    try (SolverContext context = JavaSmtBridge.createSolverContext(solver)) {
      Sudoku.SudokuSolver<?> client =
          switch (encoding) {
            case "integer" -> new Sudoku.IntegerBasedSudokuSolver(context);
            case "boolean" -> new Sudoku.BooleanBasedSudokuSolver(context);
            default -> new Sudoku.EnumerationBasedSudokuSolver(context);
          };
      assertThat(client.solve(puzzle)).isDeepEqualTo(solution);
      puzzle[0][0] = solution[1][0];
      assertThat(client.solve(puzzle)).isNull();
    }
  }

  /** Both of Binoxxo's encodings count with integers. */
  @ParameterizedTest
  @ValueSource(strings = {"z3", "cvc5"})
  void binoxxoIsSolved(String solver) throws Exception {
    try (SolverContext context = JavaSmtBridge.createSolverContext(solver);
        SolverContext other = JavaSmtBridge.createSolverContext(solver)) {
      for (Binoxxo.BinoxxoSolver<?> client :
          List.<Binoxxo.BinoxxoSolver<?>>of(
              new Binoxxo.IntegerBasedBinoxxoSolver(context),
              new Binoxxo.BooleanBasedBinoxxoSolver(other))) {
        assertThat(client.solve(grid("XX.. OO.X X.OX O.XO")))
            .isDeepEqualTo(grid("XXOO OOXX XOOX OXXO"));
      }
    }
  }

  private static char[][] grid(String rows) {
    return Splitter.on(' ').splitToStream(rows).map(String::toCharArray).toArray(char[][]::new);
  }

  @ParameterizedTest
  @ValueSource(strings = {"z3", "cvc5", "portfolio:z3+cvc5", "javasmt:smtinterpol"})
  void houdiniKeepsTheInductiveLemma(String solver) throws Exception {
    try (SolverContext context = JavaSmtBridge.createSolverContext(solver)) {
      IntegerFormulaManager integers = context.getFormulaManager().getIntegerFormulaManager();
      IntegerFormula x = integers.makeVariable("x");
      BooleanFormula above = integers.greaterThan(x, integers.makeNumber(5));
      BooleanFormula below = integers.lessThan(x, integers.makeNumber(9));
      BooleanFormula step =
          integers.equal(integers.makeVariable("x'"), integers.add(x, integers.makeNumber(2)));
      assertThat(new HoudiniApp(context).houdini(List.of(above, below), step))
          .containsExactly(above);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "z3 | (declare-const x Int)(assert (< (* 2 x) 3)) | QF_LIA",
        "cvc5 | (declare-const x Real)(declare-fun f (Real) Real)(assert (< (* x x) (f x))) | QF_UFNRA",
        "z3 | (assert (forall ((x Int)) (exists ((y Int)) (< x y)))) | LIA",
        "bitwuzla | (declare-const a (Array (_ BitVec 2) (_ BitVec 2)))(assert (= (select a #b01) #b10)) | QF_ABV",
      })
  void theClassifierNamesTheLogic(String solver, String script, String logic) throws Exception {
    try (SolverContext context = JavaSmtBridge.createSolverContext(solver)) {
      FormulaClassifier classifier = new FormulaClassifier(context);
      classifier.visit(context.getFormulaManager().parse(script));
      assertThat(classifier).hasToString(logic);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"z3", "cvc5", "bitwuzla"})
  void thePrettyPrinterShowsTheStructure(String solver) throws Exception {
    try (SolverContext context = JavaSmtBridge.createSolverContext(solver)) {
      BooleanFormula formula =
          context
              .getFormulaManager()
              .parse(
                  "(declare-const p Bool)(declare-const x (_ BitVec 4))(assert (or p (bvult x #x3)))");
      PrettyPrinter printer = new PrettyPrinter(context.getFormulaManager());
      assertThat(printer.formulaToString(formula))
          .isEqualToNormalizingWhitespace("(or p (bvult x #x3 ) )");
      assertThat(printer.formulaToDot(formula))
          .startsWith("digraph")
          .contains("label=\"or\"", "label=\"bvult\"");
    }
  }
}
