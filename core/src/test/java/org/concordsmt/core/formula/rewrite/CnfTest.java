package org.concordsmt.core.formula.rewrite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.Cnf;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.NameScope;
import org.concordsmt.api.ParseException;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.term.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class CnfTest {
  private final FormulaManager formulas = FormulaManager.create();

  @Test
  void eachModelExtendsToExactlyOneOfTheClauses() {
    for (int seed = 0; seed < 500; seed++) {
      Term formula = new RandomFormulas(seed).propositional(1 + seed % 8);
      Cnf cnf = formulas.toCnf((BooleanFormula) formula, formulas.newNameScope());
      assertThat(formulas.parseDimacs(cnf.toDimacs()).clauses()).isEqualTo(cnf.clauses());
      for (Map<Term, Value> values : RandomFormulas.assignments(RandomFormulas.BOOLEANS)) {
        Map<Term, Value> extended = propagate(cnf, values);
        assertThat(extended.keySet().containsAll(Term.listOf(cnf.variables()))).isTrue();
        assertThat(RandomFormulas.holds(Term.of(cnf.toFormula()), extended))
            .as("%s", formula)
            .isEqualTo(RandomFormulas.holds(formula, values));
      }
    }
  }

  /** Adds the values that unit clauses force. Definitions precede their uses, so one pass does. */
  private static Map<Term, Value> propagate(Cnf cnf, Map<Term, Value> start) {
    Map<Term, Value> values = new HashMap<>(start);
    Function<Integer, Term> variable =
        literal -> Term.of(cnf.variables().get(Math.abs(literal) - 1));
    for (List<Integer> clause : cnf.clauses()) {
      List<Integer> open =
          clause.stream()
              .distinct()
              .filter(
                  literal ->
                      !BooleanValue.of(literal < 0).equals(values.get(variable.apply(literal))))
              .toList();
      if (open.size() == 1) {
        values.put(variable.apply(open.get(0)), BooleanValue.of(open.get(0) > 0));
      }
    }
    return values;
  }

  @Test
  void clausesNeedNoHelpersAndAtomsAreNamed() {
    BooleanFormula p = formulas.makeVariable(Sort.BOOLEAN, "two\nlines");
    BooleanFormula small = formulas.makeVariable(Sort.INTEGER, "x").lt(3);
    assertThat(
            formulas
                .toCnf(p.or(small.not()).and(small), formulas.newNameScope())
                .toDimacs()
                .lines())
        .hasSize(5)
        .endsWith("c 2 (< x 3)", "p cnf 2 2", "1 -2 0", "2 0");
  }

  @Test
  void helpersFromOneScopeNeverClash() {
    BooleanFormula p = formulas.makeVariable(Sort.BOOLEAN, "cnf!0");
    NameScope scope = formulas.newNameScope();
    assertThat(formulas.toCnf(p.xor(p), scope).variables())
        .map(Object::toString)
        .containsExactly("cnf!0", "cnf!1");
    assertThat(formulas.toCnf(p.eq(p), scope).variables())
        .map(Object::toString)
        .containsExactly("cnf!0", "cnf!2");
  }

  @Test
  void readsCommentsSplitClausesAndHugeHeaders() {
    Cnf cnf =
        formulas.parseDimacs("c hello\r\np cnf 2000000000 3\r\n1 -3\nc inside\n 2 0 0 7 0\n%\n0\n");
    assertThat(cnf.toFormula()).hasToString("(and (or x1 (not x3) x2) false x7)");
  }

  @ParameterizedTest
  @CsvSource({
    "'', 1:1",
    "'1 2 0', 1:1",
    "'p cnf 2 1/1 3 0', 2:3",
    "'p cnf 2 2/1 2 0', 2:6",
    "'p cnf 2 1/1 0/2 0', 3:1",
    "'p cnf -1 0', 1:7",
    "'p cnf 1 1/x 0', 2:1"
  })
  void namesThePlaceOfBadInput(String text, String place) {
    assertThatThrownBy(() -> formulas.parseDimacs(text.replace('/', '\n')))
        .isInstanceOf(ParseException.class)
        .hasMessageStartingWith("DIMACS:" + place + ": expected");
  }
}
