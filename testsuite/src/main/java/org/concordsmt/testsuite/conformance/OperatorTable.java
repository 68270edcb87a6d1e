package org.concordsmt.testsuite.conformance;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.concordsmt.api.AlgebraicValue;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.eval.Evaluator;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.value.ValueTerms;

/**
 * Operands for one shape of an operator, with the evaluator's result for each.
 *
 * @param specified the lines whose result the evaluator knows
 * @param open the operands for which SMT-LIB leaves the result to the model
 */
record OperatorTable(OperatorShape shape, List<Line> specified, List<List<Term>> open) {
  private static final int BOUNDARY_LINES = 40;
  private static final int RANDOM_LINES = 8;

  /** One application and its value. */
  record Line(List<Term> operands, Term result) {}

  static OperatorTable of(OperatorShape shape, long seed) {
    List<Sort<?>> sorts = inputSorts(shape);
    Set<List<Term>> inputs = new LinkedHashSet<>(boundaries(sorts, shape.op()));
    Operands operands = new Operands(new Random(seed * 31 + shape.op().name().hashCode()));
    for (int i = 0; i < RANDOM_LINES; i++) {
      inputs.add(sorts.stream().map(operands::random).toList());
    }
    OperatorTable table = new OperatorTable(shape, new ArrayList<>(), new ArrayList<>());
    for (List<Term> input : inputs) {
      Optional<Value> value = Evaluator.ground(table.apply(input));
      if (value.isEmpty() && shape.op().hasUnspecifiedResults()) {
        table.open.add(input);
      } else if (value.isPresent() && !(value.get() instanceof AlgebraicValue)) {
        table.specified.add(new Line(input, ValueTerms.toTerm(value.get())));
      }
    }
    return table;
  }

  /** A language cannot be compared on every solver, so it is asked for a word instead. */
  private static List<Sort<?>> inputSorts(OperatorShape shape) {
    boolean language =
        shape
            .op()
            .resultSort(shape.indices(), shape.sortArgument(), shape.operandSorts())
            .equals(Sort.REGEX);
    return language
        ? ImmutableList.<Sort<?>>builder().addAll(shape.operandSorts()).add(Sort.STRING).build()
        : shape.operandSorts();
  }

  /** Returns all combinations of boundaries, or where those are too many, a fixed sample. */
  private static List<List<Term>> boundaries(List<Sort<?>> sorts, Op op) {
    List<List<Term>> all =
        new ArrayList<>(Lists.cartesianProduct(Lists.transform(sorts, Operands::boundaries)));
    // The first few pair the first boundary, such as +0, with the others, such as -0.
    Collections.shuffle(
        all.subList(Math.min(3, all.size()), all.size()), new Random(op.name().hashCode()));
    return all.subList(
        0, Math.min(all.size(), sorts.size() > 2 ? BOUNDARY_LINES / 2 : BOUNDARY_LINES));
  }

  Term apply(List<Term> input) {
    int arity = shape.operandSorts().size();
    Term application = shape.apply(input.subList(0, arity));
    return input.size() == arity
        ? application
        : Terms.apply(Op.STR_IN_RE, input.get(arity), application);
  }
}
