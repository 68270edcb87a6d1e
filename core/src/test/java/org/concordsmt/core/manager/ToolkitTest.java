package org.concordsmt.core.manager;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.concordsmt.api.ArrayFormula;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.BooleanFormulaManager;
import org.concordsmt.api.BooleanFormulaVisitor;
import org.concordsmt.api.Formula;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.FormulaVisitor;
import org.concordsmt.api.FunctionFormula;
import org.concordsmt.api.IntegerFormula;
import org.concordsmt.api.NameScope;
import org.concordsmt.api.Op;
import org.concordsmt.api.QuantifiedFormulaManager;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortMismatchException;
import org.concordsmt.api.TraversalProcess;
import org.concordsmt.api.Value;
import org.junit.jupiter.api.Test;

final class ToolkitTest {
  private final FormulaManager formulas = FormulaManager.create();
  private final BooleanFormulaManager booleans = formulas.getBooleanFormulaManager();
  private final QuantifiedFormulaManager quantifiers = formulas.getQuantifiedFormulaManager();
  private final IntegerFormula x = formulas.makeVariable(Sort.INTEGER, "x");
  private final IntegerFormula y = formulas.makeVariable(Sort.INTEGER, "y");
  private final BooleanFormula p = booleans.makeVariable("p");
  private final BooleanFormula q = booleans.makeVariable("q");
  private final FunctionFormula<IntegerFormula> f =
      formulas.getUFManager().declareUF("f", Sort.INTEGER, Sort.INTEGER);

  @Test
  void visitorsTellTheKindsApart() {
    List<String> seen = new ArrayList<>();
    FormulaVisitor<String> kind =
        new FormulaVisitor<>() {
          @Override
          public String visitDefault(Formula formula) {
            return formula.op().smtName();
          }

          @Override
          public String visitLiteral(Formula literal, Value value) {
            return "value " + literal;
          }

          @Override
          public String visitFreeVariable(Formula variable, String name) {
            return "free " + name;
          }

          @Override
          public String visitBoundVariable(Formula variable, String name) {
            return "bound " + name;
          }

          @Override
          public String visitBinder(Formula binder, Op op, List<Formula> variables, Formula body) {
            return variables + " in " + body.op();
          }
        };
    formulas.visitRecursively(
        quantifiers.forall(x, x.plus(1).lt(y)),
        node -> {
          seen.add(formulas.visit(node, kind));
          return TraversalProcess.CONTINUE;
        });
    assertThat(seen).containsExactly("[x] in LT", "bound x", "<", "+", "value 1", "free y");
  }

  @Test
  void aWalkSkipsAndStops() {
    List<Formula> seen = new ArrayList<>();
    BooleanFormula formula = booleans.and(x.lt(y), p, q);
    formulas.visitRecursively(
        formula,
        node -> {
          seen.add(node);
          return node.equals(p)
              ? TraversalProcess.ABORT
              : node.op() == Op.LT ? TraversalProcess.SKIP : TraversalProcess.CONTINUE;
        });
    assertThat(seen).containsExactly(formula, x.lt(y), p);
  }

  @Test
  void theBooleanVisitorSeesChainsWrittenOut() {
    BooleanFormulaVisitor<List<BooleanFormula>> parts =
        new BooleanFormulaVisitor<>() {
          @Override
          public List<BooleanFormula> visitDefault(BooleanFormula formula) {
            return List.of();
          }

          @Override
          public List<BooleanFormula> visitAtom(BooleanFormula atom) {
            return List.of(atom);
          }

          @Override
          public List<BooleanFormula> visitAnd(
              BooleanFormula formula, List<BooleanFormula> operands) {
            return operands;
          }

          @Override
          public List<BooleanFormula> visitImplication(
              BooleanFormula formula, BooleanFormula premise, BooleanFormula conclusion) {
            return List.of(premise, conclusion);
          }
        };
    assertThat(formulas.visitBoolean((BooleanFormula) formulas.makeTerm(Op.EQUAL, p, q, p), parts))
        .containsExactly(p.eq(q), q.eq(p));
    assertThat(
            formulas.visitBoolean((BooleanFormula) formulas.makeTerm(Op.IMPLIES, p, q, p), parts))
        .containsExactly(p, q.implies(p));
    assertThat(formulas.visitBoolean(x.eq(y), parts)).containsExactly(x.eq(y));
    assertThat(formulas.visitBoolean(p.eq(q), parts)).isEmpty();
  }

  @Test
  void extractsSymbolsAtomsSortsAndSizes() {
    BooleanFormula formula = p.or(f.call(y).lt(y)).and(quantifiers.exists(x, x.lt(y)));
    assertThat(formulas.extractVariables(formula))
        .containsExactly(Map.entry("p", p), Map.entry("y", y));
    assertThat(formulas.extractVariablesAndUFs(formula).keySet()).containsExactly("p", "f", "y");
    assertThat(formulas.extractUFs(formula)).containsOnlyKeys("f");
    assertThat(formulas.extractAtoms(formula))
        .map(Object::toString)
        .containsExactly("p", "(< (f y) y)", "(< x y)");
    assertThat(formulas.extractSorts(formula))
        .containsExactly(Sort.BOOLEAN, Sort.INTEGER, f.sort());
    assertThat(formulas.dagSize(formula)).isEqualTo(10);
    assertThat(formulas.treeSize(formula)).isEqualTo(13);
    assertThat(formulas.depth(formula)).isEqualTo(5);
    assertThat(formulas.smallestLogic(formulas.getIntegerFormulaManager().add(x, x.plus(y)).lt(y)))
        .isEqualTo("QF_LIA");
    assertThatThrownBy(() -> formulas.extractVariables(x.lt(y).and(booleans.makeVariable("x"))))
        .hasMessage("two symbols are named x, of sorts Int and Bool");
  }

  @Test
  void splitsConjunctionsAndDisjunctions() {
    BooleanFormula nested =
        Stream.of(p, q.and(p), booleans.makeTrue()).collect(booleans.toConjunction());
    assertThat(formulas.conjuncts(nested)).containsExactly(p, q.and(p), booleans.makeTrue());
    assertThat(formulas.flatConjuncts(nested)).containsExactly(p, q);
    assertThat(formulas.disjuncts(nested)).containsExactly(nested);
    assertThat(formulas.flatDisjuncts(Stream.of(p.or(q), q).collect(booleans.toDisjunction())))
        .containsExactly(p, q);
    assertThat(formulas.conjuncts(booleans.makeTrue())).isEmpty();
  }

  @Test
  void substitutionIsSimultaneousAndCaptureFree() {
    assertThat(formulas.substitute(x.lt(y), Map.of(x, y, y, x))).isSameAs(y.lt(x));
    assertThat(
            formulas.extractVariables(
                formulas.substitute(quantifiers.exists(x, x.gt(y)), Map.of(y, x.plus(3)))))
        .containsOnlyKeys("x");
    assertThat(
            formulas.substitute(
                f.call(y), Map.of(f, formulas.getUFManager().lambda(List.of(x), x.plus(x)))))
        .isSameAs(y.plus(y));
    assertThatThrownBy(() -> formulas.substitute(x, Map.of(x, p)))
        .isInstanceOf(SortMismatchException.class)
        .hasMessageContainingAll("Int", "Bool");
  }

  @Test
  void transformsAndRenamesAroundBinders() {
    BooleanFormula formula =
        quantifiers.forall(List.of(x), f.call(x).lt(y), List.of(quantifiers.pattern(f.call(x))));
    assertThat(
            formulas.extractVariablesAndUFs(formulas.renameVariables(formula, name -> name + "@1")))
        .containsOnlyKeys("f", "y@1");
    assertThat(
            formulas.extractVariablesAndUFs(
                formulas.renameVariablesAndUFs(formula, name -> name + "@1")))
        .containsOnlyKeys("f@1", "y@1");
    assertThat(
            formulas.transformRecursively(
                formula,
                node ->
                    node instanceof IntegerFormula number && node.name().isPresent()
                        ? number.plus(1)
                        : node))
        .isSameAs(formulas.substitute(formula, Map.of(y, y.plus(1))));
    assertThatThrownBy(() -> formulas.transformRecursively(x, node -> p))
        .isInstanceOf(SortMismatchException.class)
        .hasMessageContainingAll("Int", "Bool");
    assertThat(formulas.withChildren(x.lt(y), List.of(y, x))).isSameAs(y.lt(x));
  }

  @Test
  void freshNamesAvoidSymbolsAndConstructors() {
    Formula constant =
        formulas.makeVariable(
            formulas.getDatatypeFormulaManager().declareEnumeration("E", "t!0"), "t!2");
    NameScope scope = formulas.newNameScope(constant);
    assertThat(List.of(scope.fresh(Sort.INTEGER, "t"), scope.fresh(Sort.REAL, "t")))
        .map(Object::toString)
        .containsExactly("t!1", "t!3");
  }

  @Test
  void theSortOfATypedFormulaKeepsItsType() {
    ArrayFormula<IntegerFormula, BooleanFormula> flags =
        formulas.makeVariable(Sort.array(x.sort(), p.sort()), "flags");

    assertThat(
            formulas
                .makeVariable(flags.sort(), "copy")
                .get(formulas.makeVariable(x.sort(), "i").unaryMinus())
                .not())
        .hasToString("(not (select copy (- i)))");
    assertThat(formulas.makeVariable(f.sort(), "g").invoke(x).plus(1)).hasToString("(+ (g x) 1)");
  }

  @Test
  void substitutesInManyFormulas() {
    assertThat(formulas.substituteAll(List.of(x.lt(y), p, x.lt(y).not()), Map.of(x, y, y, x)))
        .containsExactly(y.lt(x), p, y.lt(x).not());
    assertThatThrownBy(() -> formulas.substituteAll(List.of(), Map.of(x, p)))
        .isInstanceOf(SortMismatchException.class);
  }

  @Test
  void theBooleanWalkStopsAtAtoms() {
    BooleanFormula atom = q.ifThenElse(x, y).gt(0);
    BooleanFormula chain = (BooleanFormula) formulas.makeTerm(Op.IMPLIES, p, atom, x.lt(y));
    BooleanFormula skipped = q.not();
    BooleanFormula root = booleans.and(List.of(chain, skipped, p, y.eq(1), y.eq(2)));
    List<BooleanFormula> seen = new ArrayList<>();

    formulas.visitBooleanRecursively(
        root,
        node -> {
          seen.add(node);
          return node.equals(skipped)
              ? TraversalProcess.SKIP
              : node.equals(y.eq(1)) ? TraversalProcess.ABORT : TraversalProcess.CONTINUE;
        });

    assertThat(seen)
        .containsExactly(root, chain, p, atom.implies(x.lt(y)), atom, x.lt(y), skipped, y.eq(1));
  }

  @Test
  void theBooleanTransformationLeavesTheInsideOfAtomsAndBinders() {
    BooleanFormula atom = p.ifThenElse(x, y).gt(0);
    BooleanFormula bound =
        quantifiers.forall(List.of(q, y), q.or(p), List.of(quantifiers.pattern(f.call(y))));
    List<BooleanFormula> seen = new ArrayList<>();

    BooleanFormula result =
        formulas.transformBooleanRecursively(
            atom.and(bound),
            node -> {
              seen.add(node);
              return node.equals(p) ? x.eq(0) : node;
            });

    assertThat(result)
        .isEqualTo(
            atom.and(
                quantifiers.forall(
                    List.of(q, y), q.or(x.eq(0)), List.of(quantifiers.pattern(f.call(y))))));
    assertThat(seen).map(Formula::op).containsExactly(Op.GT, Op.VARIABLE, Op.OR, Op.FORALL, Op.AND);
  }

  @Test
  void freshSortsAvoidTheSortsOfReservedFormulas() {
    NameScope names =
        formulas.newNameScope(
            formulas.makeVariable(Sort.set(Sort.uninterpreted("Node!0")), "nodes"));

    assertThat(List.of(names.freshSort("Node"), names.freshSort("Node")))
        .containsExactly(Sort.uninterpreted("Node!1"), Sort.uninterpreted("Node!2"));
  }
}
