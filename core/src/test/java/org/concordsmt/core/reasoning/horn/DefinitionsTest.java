package org.concordsmt.core.reasoning.horn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.concordsmt.core.reasoning.service.EnumeratingBackend.prover;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.Formula;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.HornProblem;
import org.concordsmt.api.Op;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.Script;
import org.concordsmt.api.Sort;
import org.concordsmt.core.formula.eval.Evaluator;
import org.concordsmt.core.formula.term.Binders;
import org.concordsmt.core.formula.term.Substitution;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.junit.jupiter.api.Test;

class DefinitionsTest {
  private static final FormulaManager FORMULAS = FormulaManager.create();

  private static final String CLAUSES =
      """
      (declare-fun even ((_ BitVec 3)) Bool) (declare-fun odd ((_ BitVec 3)) Bool)
      (assert (even #b000))
      (assert (forall ((n (_ BitVec 3))) (=> (even n) (odd (bvadd n #b001)))))
      (assert (forall ((n (_ BitVec 3))) (=> (odd n) (even (bvadd n #b001)))))
      (assert (not (odd %s)))
      """;

  private static final String IS_EVEN = "(= #b0 ((_ extract 0 0) n))";

  /** Holds of no number, so it breaks the clauses of its predicate. */
  private static final String QUANTIFIED = "(exists ((m (_ BitVec 3))) (bvult (bvor m n) n))";

  private static Optional<Map<Formula, Formula>> confirm(String bad, String even, String odd) {
    Script script = FORMULAS.getScriptManager().parse(CLAUSES.formatted(bad));
    List<Formula> predicates =
        List.of(script.declarations().get("even"), script.declarations().get("odd"));
    List<Clause> clauses =
        ClauseNormalizer.normalize(new HornProblem(predicates, script.assertions()), () -> {});
    try (ProverEnvironment prover = prover("true")) {
      HornService service = (HornService) prover.hornSolver();
      return new Definitions(service, predicates, clauses)
          .confirmed(List.of(definition(even), definition(odd)))
          .flatMap(Finding::interpretation)
          .map(confirmed -> new DefinitionWriter(service, confirmed).write(predicates));
    }
  }

  private static Term definition(String body) {
    Term n = Terms.variable(Sort.bitvector(3), "n");
    Term formula = Term.of(FORMULAS.parse("(declare-const n (_ BitVec 3)) (assert " + body + ")"));
    return Binders.bind(Op.LAMBDA, List.of(n), formula, List.of());
  }

  @Test
  void aQuantifiedDefinitionGivesWayToWhatItsClausesDerive() {
    Term odd =
        Term.of(Iterables.getLast(confirm("#b010", IS_EVEN, QUANTIFIED).orElseThrow().values()));
    for (int n = 0; n < 8; n++) {
      Term number = Term.of(FORMULAS.getBitvectorFormulaManager().makeBitvector(3, n));
      assertThat(Evaluator.ground(Substitution.reduce(odd, List.of(number))))
          .contains(n % 2 == 1 ? BooleanValue.TRUE : BooleanValue.FALSE);
    }
  }

  @Test
  void theClausesThatUseSuchAPredicateAreStillChecked() {
    assertThat(confirm("#b011", IS_EVEN, QUANTIFIED)).isEmpty();
    assertThat(confirm("#b010", "(= n #b000)", QUANTIFIED)).isEmpty();
  }
}
