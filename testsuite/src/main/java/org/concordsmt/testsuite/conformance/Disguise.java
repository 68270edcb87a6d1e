package org.concordsmt.testsuite.conformance;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.concordsmt.api.Op;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Verdict;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.testsuite.input.Guards;

/** The ways in which a table's lines are put to a solver, many in one check. */
enum Disguise {
  /** The operands are literals, which tries the solver's constant folding. */
  LITERALS {
    @Override
    List<Claim> claims(OperatorTable table, List<OperatorTable.Line> lines) {
      List<Term> right =
          Lists.transform(lines, line -> Terms.equal(table.apply(line.operands()), line.result()));
      return List.of(
          new Claim(Verdict.SAT, right),
          new Claim(Verdict.UNSAT, List.of(Terms.not(Terms.apply(Op.AND, right)))));
    }
  },

  /** The operands are variables that only the search can fix, which tries the solver's encoding. */
  VARIABLES {
    @Override
    List<Claim> claims(OperatorTable table, List<OperatorTable.Line> lines) {
      List<Term> right = new ArrayList<>();
      List<Term> wrong = new ArrayList<>();
      for (OperatorTable.Line line : lines) {
        // All lines share one application here, so the solver builds one circuit.
        List<Term> shared = variables(line.operands(), "x");
        wrong.add(
            Terms.apply(
                Op.AND,
                binding(shared, line.operands()),
                Terms.not(Terms.equal(table.apply(shared), line.result()))));
        if (right.size() < 2 * OWN_CIRCUITS) {
          List<Term> own = variables(line.operands(), "y" + right.size() + "_");
          right.add(Guards.hide(binding(own, line.operands())));
          right.add(Terms.equal(table.apply(own), line.result()));
        }
      }
      return List.of(
          new Claim(Verdict.SAT, right),
          new Claim(Verdict.UNSAT, List.of(Guards.hide(Terms.apply(Op.OR, wrong)))));
    }
  };

  /** How many lines are also shown satisfiable behind variables, each at the cost of a circuit. */
  private static final int OWN_CIRCUITS = 4;

  abstract List<Claim> claims(OperatorTable table, List<OperatorTable.Line> lines);

  /** Claims that the operator has some result for the operands, and only one. */
  static List<Claim> functionality(OperatorTable table, List<Term> operands) {
    List<Term> first = variables(operands, "x");
    List<Term> second = variables(operands, "y");
    Term application = table.apply(first);
    Term bindings =
        Guards.hide(Terms.apply(Op.AND, binding(first, operands), binding(second, operands)));
    return List.of(
        new Claim(
            Verdict.SAT,
            List.of(
                bindings, Terms.equal(application, Terms.variable(application.sort(), "result")))),
        new Claim(
            Verdict.UNSAT,
            List.of(bindings, Terms.not(Terms.equal(application, table.apply(second))))));
  }

  static boolean canHide(Term operand) {
    return operand.sort().kind() != SortKind.REGEX && operand.sort().kind() != SortKind.FUNCTION;
  }

  private static List<Term> variables(List<Term> operands, String prefix) {
    return IntStream.range(0, operands.size())
        .mapToObj(
            i ->
                canHide(operands.get(i))
                    ? Terms.variable(operands.get(i).sort(), prefix + i)
                    : operands.get(i))
        .toList();
  }

  private static Term binding(List<Term> variables, List<Term> operands) {
    return Terms.apply(
        Op.AND,
        IntStream.range(0, operands.size())
            .filter(i -> canHide(operands.get(i)))
            .mapToObj(i -> Terms.equal(variables.get(i), operands.get(i)))
            .toList());
  }
}
