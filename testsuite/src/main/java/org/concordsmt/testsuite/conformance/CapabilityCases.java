package org.concordsmt.testsuite.conformance;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.List;
import org.concordsmt.api.Capabilities;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Support;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;

/** What a solver says of its operators must fit the formulas that it accepts. */
final class CapabilityCases {
  private CapabilityCases() {}

  static List<Case> all() {
    return List.of(
        Case.of("capabilities/refused-operators-are-not-accepted", CapabilityCases::refused),
        Case.of("capabilities/native-operators-are-accepted", CapabilityCases::declared));
  }

  private static void refused(Trial trial) {
    for (Op op : Op.values()) {
      if (trial.capabilities().support(op) == Support.REFUSED) {
        samples(op).forEach(trial::requireRefusal);
      }
    }
  }

  private static void declared(Trial trial) {
    for (Op op : Op.values()) {
      List<Term> samples = samples(op);
      boolean testable =
          !samples.isEmpty()
              && samples.stream().allMatch(sample -> hasSorts(trial.capabilities(), sample));
      if (trial.capabilities().support(op) == Support.NATIVE
          && testable
          && !NEED_LITERALS.contains(op)) {
        trial.require(
            samples.stream().anyMatch(trial.capabilities()::accepts),
            op + " is declared, but no use of it is accepted");
      }
    }
  }

  /** Operators that a solver may have for literal operands only. */
  private static final ImmutableSet<Op> NEED_LITERALS =
      Sets.immutableEnumSet(
          Op.MUL, Op.REAL_DIV, Op.INT_DIV, Op.MOD, Op.POW, Op.RE_RANGE, Op.CONST_ARRAY);

  private static boolean hasSorts(Capabilities capabilities, Term sample) {
    return Walks.find(
            List.of(sample), term -> capabilities.support(term.sort().kind()) == Support.REFUSED)
        .isEmpty();
  }

  /** Returns formulas that apply an operator to variables. */
  private static List<Term> samples(Op op) {
    List<Term> samples = new ArrayList<>();
    for (OperatorShape shape : OperatorShape.of(op)) {
      List<Term> operands = new ArrayList<>();
      for (Sort<?> sort : shape.operandSorts()) {
        Term closed = Operands.boundaries(sort).get(0);
        operands.add(
            Disguise.canHide(closed) ? Terms.variable(sort, "x" + operands.size()) : closed);
      }
      Term application = shape.apply(operands);
      samples.add(
          application.sort().equals(Sort.REGEX)
              ? Terms.apply(Op.STR_IN_RE, Terms.variable(Sort.STRING, "word"), application)
              : Terms.equal(application, Terms.variable(application.sort(), "result")));
    }
    return samples;
  }
}
