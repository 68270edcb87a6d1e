package org.concordsmt.process.executable;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Command;
import org.concordsmt.api.Op;
import org.concordsmt.api.PrintOptions;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.core.formula.logic.Features;
import org.concordsmt.core.formula.term.Binders;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.text.smtlib.print.ScriptPrinter;

/**
 * Tells a refusal from a failure. SMT-LIB has no codes for errors, so the program is asked about
 * each operator of a query alone, on variables. If it rejects one of those, it lacks something; if
 * it takes them all, it has failed on what it has.
 */
final class Ingredients {
  private static final int MOST = 200;

  private Ingredients() {}

  /** Tells whether the program answers the easiest script, but rejects a part of these formulas. */
  static boolean areLacking(Program program, String logic, List<Term> formulas) {
    return program.accepts(script(logic, Terms.TRUE))
        && of(formulas).stream()
            .limit(MOST)
            .anyMatch(part -> !program.accepts(script(logic, part)));
  }

  private static String script(String logic, Term formula) {
    List<String> commands =
        new ScriptPrinter(PrintOptions.defaults())
            .print(new Command.Assert((BooleanFormula) formula));
    return "(set-logic " + logic + ")\n" + String.join("\n", commands) + "\n(check-sat)\n";
  }

  private static Set<Term> of(List<Term> formulas) {
    Set<Term> parts = new LinkedHashSet<>();
    Map<Sort<?>, Term> constantArrays = new HashMap<>();
    for (Term node : Walks.postOrder(formulas)) {
      shape(node).map(Ingredients::asFormula).ifPresent(parts::add);
      Term other =
          node.op() == Op.CONST_ARRAY && node.symbolMask() == 0
              ? constantArrays.putIfAbsent(node.sort(), node)
              : null;
      if (other != null) {
        // A solver may have constant arrays, but no way to compare two.
        parts.add(Terms.equal(written(other, 0), written(node, 2)));
      }
    }
    return parts;
  }

  private static Term written(Term array, int position) {
    return Terms.apply(
        Op.STORE,
        array,
        any(array.sort().indexSort(), position),
        any(array.sort().elementSort(), position + 1));
  }

  /**
   * Returns the node over variables. A literal stays where it takes more to have a variable there.
   */
  private static Optional<Term> shape(Term node) {
    if (node.op() == Op.FORALL || node.op() == Op.EXISTS) {
      Term bound = Terms.boundVariable(node.child(0).sort(), "x");
      return Optional.of(Binders.bind(node.op(), List.of(bound), asFormula(bound), List.of()));
    }
    if (node.op().isHint() || node.sort().kind() == SortKind.FUNCTION) {
      return Optional.empty();
    }
    if (node.op() == Op.VARIABLE || node.op() == Op.BOUND_VARIABLE || node.op() == Op.LITERAL) {
      return Optional.of(any(node.sort(), 0));
    }
    Term shape = node;
    for (int i = 0; i < node.arity() && node.op() != Op.WITNESS; i++) {
      List<Term> operands = new ArrayList<>(shape.operands());
      Term operand = operands.set(i, any(node.child(i).sort(), i));
      Term plainer = Terms.withChildren(shape, operands);
      boolean stays =
          operand.sort().kind() == SortKind.FUNCTION
              || (operand.symbolMask() == 0 && Features.of(plainer) != Features.of(shape));
      shape = stays ? shape : plainer;
    }
    return Optional.of(shape).filter(closed -> Binders.looseVariables(closed).isEmpty());
  }

  private static Term any(Sort<?> sort, int position) {
    return sort.kind() == SortKind.REGEX
        ? Terms.apply(Op.RE_ALL_CHAR)
        : Terms.variable(sort, "operand!" + position);
  }

  /** A solver would solve an equation for its variable, and never look at the term. */
  private static Term asFormula(Term term) {
    return term.sort().equals(Sort.BOOLEAN)
        ? term
        : term.sort().kind() == SortKind.REGEX
            ? Terms.apply(Op.STR_IN_RE, Terms.variable(Sort.STRING, "result!"), term)
            : Terms.not(Terms.equal(term, Terms.variable(term.sort(), "result!")));
  }
}
