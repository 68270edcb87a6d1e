package org.concordsmt.core.formula.rewrite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.concordsmt.core.formula.rewrite.RandomFormulas.truthTable;

import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.FunctionFormula;
import org.concordsmt.api.IntegerFormula;
import org.concordsmt.api.LimitExceededException;
import org.concordsmt.api.Op;
import org.concordsmt.api.QuantifiedFormulaManager;
import org.concordsmt.api.Sort;
import org.concordsmt.api.UFManager;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.term.Binders;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;
import org.junit.jupiter.api.Test;

final class NormalFormsTest {
  private final FormulaManager formulas = FormulaManager.create();
  private final QuantifiedFormulaManager quantifiers = formulas.getQuantifiedFormulaManager();
  private final UFManager functions = formulas.getUFManager();
  private final IntegerFormula x = formulas.makeVariable(Sort.INTEGER, "x");
  private final IntegerFormula y = formulas.makeVariable(Sort.INTEGER, "y");
  private final FunctionFormula<IntegerFormula> f =
      functions.declareUF("f", Sort.INTEGER, Sort.INTEGER);

  @Test
  void nnfIsEquivalentAndNegatesOnlyAtoms() {
    for (int seed = 0; seed < 150; seed++) {
      Term formula = new RandomFormulas(seed).quantified(7);
      Term normal = Nnf.of(formula);
      assertThat(truthTable(normal)).as("%s", formula).isEqualTo(truthTable(formula));
      Walks.preOrder(
          List.of(normal),
          term -> {
            if (Connectives.isConnective(term)) {
              assertThat(term.op()).isIn(Op.AND, Op.OR, Op.NOT);
              assertThat(term.op() != Op.NOT || Connectives.atoms(term).equals(term.operands()))
                  .as("%s", term)
                  .isTrue();
            }
            return Connectives.isConnective(term) || Connectives.isQuantifier(term);
          });
    }
  }

  @Test
  void prenexFormIsEquivalentAndHasItsQuantifiersInFront() {
    int compared = 0;
    for (int seed = 0; seed < 200; seed++) {
      Term formula = new RandomFormulas(seed).quantified(6);
      Term prenex = Prenex.of(formula);
      Term matrix = prenex;
      int prefix = 0;
      for (; Connectives.isQuantifier(matrix); matrix = matrix.body()) {
        prefix += matrix.index(0);
      }
      assertThat(Walks.find(List.of(matrix), Connectives::isQuantifier)).isEmpty();
      assertThat(Binders.looseVariables(prenex)).isEmpty();
      if (prefix <= 6) {
        assertThat(truthTable(prenex)).as("%s", formula).isEqualTo(truthTable(formula));
        compared += prefix > 1 ? 1 : 0;
      }
    }
    assertThat(compared).isGreaterThan(50);
  }

  @Test
  void prenexFormLooksIntoDefinitionsAndRefusesWhatItCannotMove() {
    FunctionFormula<BooleanFormula> exceeded =
        functions.define("exceeded", List.of(y), quantifiers.exists(x, x.gt(y)));
    assertThat(formulas.toPrenex(exceeded.call(y).not()))
        .isSameAs(quantifiers.forall(x, x.gt(y).not()));
    assertThatThrownBy(
            () -> formulas.toPrenex(quantifiers.witness(y, quantifiers.exists(x, x.gt(y))).eq(0)))
        .hasMessageStartingWith("no prenex form");
  }

  @Test
  void prenexFormStopsAtItsLimit() {
    BooleanFormula formula = x.lt(y);
    for (int i = 0; i < 40; i++) {
      formula = quantifiers.forall(x, formula.xor(x.lt(i)));
    }
    BooleanFormula nested = formula;
    assertThatThrownBy(() -> formulas.toPrenex(nested))
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContaining("1000000");
  }

  @Test
  void substitutionAgreesWithEvaluation() {
    for (int seed = 0; seed < 60; seed++) {
      RandomFormulas random = new RandomFormulas(seed);
      Term formula = random.quantified(6);
      Map<Term, Term> replacements =
          Maps.toMap(RandomFormulas.BOOLEANS, variable -> random.quantified(1));
      Term replaced = formulas.substitute(formula, replacements);
      for (Map<Term, Value> values : RandomFormulas.assignments(RandomFormulas.VARIABLES)) {
        Map<Term, Value> shifted = new HashMap<>(values);
        replacements.forEach(
            (variable, term) ->
                shifted.put(variable, BooleanValue.of(RandomFormulas.holds(term, values))));
        assertThat(RandomFormulas.holds(replaced, values))
            .isEqualTo(RandomFormulas.holds(formula, shifted));
      }
      assertThat(
              formulas.renameVariables(
                  formulas.renameVariables(formula, name -> "_" + name), name -> name.substring(1)))
          .isSameAs(formula);
    }
  }

  @Test
  void ackermannsReductionHasTheSameModelsOverTheVariables() {
    Sort<?> sort = Sort.function(List.of(Sort.BOOLEAN, Sort.BOOLEAN), Sort.BOOLEAN);
    Term function = Terms.variable(sort, "g");
    List<Term> cells =
        IntStream.range(0, 4).mapToObj(i -> Terms.variable(Sort.BOOLEAN, "cell" + i)).toList();
    List<Term> parameters = RandomFormulas.BOOLEANS.subList(0, 2);
    Term table =
        Binders.bind(
            Op.LAMBDA,
            parameters,
            Terms.ite(
                parameters.get(0),
                Terms.ite(parameters.get(1), cells.get(0), cells.get(1)),
                Terms.ite(parameters.get(1), cells.get(2), cells.get(3))),
            List.of());
    for (int seed = 0; seed < 60; seed++) {
      RandomFormulas random = new RandomFormulas(seed);
      List<Term> terms = new ArrayList<>(RandomFormulas.BOOLEANS);
      Map<Term, Term> calls =
          Maps.toMap(
              RandomFormulas.BOOLEANS,
              variable -> {
                terms.add(Terms.call(function, List.of(random.pick(terms), random.pick(terms))));
                return Iterables.getLast(terms);
              });
      Term formula = formulas.substitute(random.propositional(5), calls);
      Term reduced = Ackermann.reduce(formula, new FreshNames());
      assertThat(formulas.extractUFs(reduced)).isEmpty();
      assertThat(truthTable(projected(reduced)))
          .as("%s", formula)
          .isEqualTo(truthTable(projected(formulas.substitute(formula, Map.of(function, table)))));
    }
  }

  private static Term projected(Term formula) {
    List<Term> helpers =
        Walks.freeSymbols(List.of(formula)).stream()
            .filter(symbol -> !RandomFormulas.BOOLEANS.contains(symbol))
            .toList();
    return helpers.isEmpty() ? formula : Binders.bind(Op.EXISTS, helpers, formula, List.of());
  }

  @Test
  void ackermannsReductionRefusesWhatItCannotRemove() {
    assertThatThrownBy(
            () ->
                formulas.ackermannize(
                    quantifiers.forall(x, f.call(x).lt(y)), formulas.newNameScope()))
        .hasMessageContaining("depends on a bound variable");
    assertThatThrownBy(() -> formulas.ackermannize(f.eq(f), formulas.newNameScope()))
        .hasMessageContaining("used as a value");
    BooleanFormula many =
        IntStream.range(0, 1500)
            .mapToObj(i -> f.call(x.plus(i)).lt(y))
            .collect(formulas.getBooleanFormulaManager().toConjunction());
    assertThatThrownBy(() -> formulas.ackermannize(many, formulas.newNameScope()))
        .isInstanceOf(LimitExceededException.class);
  }
}
