package org.concordsmt.testsuite.conformance;

import java.util.List;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.Script;
import org.concordsmt.api.Verdict;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.testsuite.bugs.Section;

/** Laws of each theory, and the operators that no table of values can explain. */
final class LawCases {
  private LawCases() {}

  static List<Case> all() {
    return sections().stream()
        .map(
            law ->
                of(
                    law.field("law"),
                    law.field("status").equals("sat") ? Verdict.SAT : Verdict.UNSAT,
                    law.body()))
        .toList();
  }

  static List<Section> sections() {
    return Section.readResource(LawCases.class, "laws.smt2");
  }

  /** Returns the case that a script's assertions have a status. */
  static Case of(String name, Verdict status, String script) {
    Script parsed = FormulaManager.create().getScriptManager().parse(script);
    Claim claim = new Claim(status, Term.listOf(parsed.assertions()));
    return new Case(name, capabilities -> capabilities.accepts(claim.conjunction()), claim::test);
  }
}
