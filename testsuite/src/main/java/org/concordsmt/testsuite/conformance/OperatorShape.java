package org.concordsmt.testsuite.conformance;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.concordsmt.api.Op;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Theory;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;

/** An operator with indices and sorts that suit it, found by trying them on the operator table. */
record OperatorShape(
    Op op, List<Integer> indices, Optional<Sort<?>> sortArgument, List<Sort<?>> operandSorts) {
  private static final int MOST_SHAPES = 6;
  private static final int FEW_SHAPES = 2;

  private static final ImmutableList<List<Integer>> INDICES =
      ImmutableList.of(
          List.of(1),
          List.of(0),
          List.of(),
          List.of(3),
          List.of(8),
          List.of(0, 0),
          List.of(1, 0),
          List.of(1, 1),
          List.of(2, 1),
          List.of(1, 3),
          List.of(4, 4),
          List.of(8, 24),
          List.of(64, 31),
          List.of(3, 2, 1),
          List.of(-1, -2, 3));

  /** Returns a few shapes of an operator, as different from each other as may be. */
  static List<OperatorShape> of(Op op) {
    List<Sort<?>> sorts = SampleSorts.of(op.theory());
    List<Optional<Sort<?>>> arguments =
        op.takesSort()
            ? sorts.stream().map(Optional::<Sort<?>>of).toList()
            : List.of(Optional.empty());
    if (sorts.isEmpty()) {
      return List.of();
    }
    List<OperatorShape> candidates = new ArrayList<>();
    for (List<Sort<?>> operands : operandSorts(op, sorts)) {
      for (Optional<Sort<?>> argument : arguments) {
        INDICES.stream()
            .filter(indices -> op.indexCount().orElse(indices.size()) == indices.size())
            .map(indices -> new OperatorShape(op, indices, argument, operands))
            .filter(OperatorShape::isSuitable)
            .forEach(candidates::add);
      }
    }
    return varied(
        candidates,
        op.theory() == Theory.RELATIONS || op.theory() == Theory.BAGS ? FEW_SHAPES : MOST_SHAPES);
  }

  private static List<List<Sort<?>>> operandSorts(Op op, List<Sort<?>> sorts) {
    List<List<Sort<?>>> found = new ArrayList<>();
    List<List<Sort<?>>> prefixes = List.of(List.of());
    for (int arity = 0; arity <= Math.min(op.maxArity(), Math.max(op.minArity(), 3)); arity++) {
      if (arity >= op.minArity()) {
        found.addAll(prefixes);
      }
      prefixes =
          prefixes.stream()
              .flatMap(
                  prefix ->
                      sorts.stream()
                          .<List<Sort<?>>>map(
                              sort ->
                                  ImmutableList.<Sort<?>>builder()
                                      .addAll(prefix)
                                      .add(sort)
                                      .build()))
              .filter(op::acceptsLeading)
              .toList();
    }
    return found;
  }

  private boolean isSuitable() {
    if (op == Op.FP_TO_SBV && indices.equals(List.of(1))) {
      // Solvers crash or fill the memory on this; a known bug keeps its reproducer.
      return false;
    }
    try {
      Sort<?> result = op.resultSort(indices, sortArgument, operandSorts);
      // Functions as results or elements are left to the laws.
      return Stream.concat(Stream.of(result), result.arguments().stream())
          .noneMatch(sort -> sort.kind() == SortKind.FUNCTION);
    } catch (SolverException unsuitable) {
      return false;
    }
  }

  /**
   * Picks again and again the shape that brings the most sorts, indices and arities that are new.
   */
  private static List<OperatorShape> varied(List<OperatorShape> candidates, int most) {
    Map<OperatorShape, Set<Object>> traits = Maps.toMap(candidates, OperatorShape::traits);
    List<OperatorShape> picked = new ArrayList<>();
    Set<Object> seen = new HashSet<>();
    while (picked.size() < most) {
      Optional<Map.Entry<OperatorShape, Set<Object>>> best =
          traits.entrySet().stream()
              .max(
                  Comparator.comparingInt(entry -> Sets.difference(entry.getValue(), seen).size()));
      if (best.isEmpty() || !seen.addAll(best.get().getValue())) {
        break;
      }
      picked.add(best.get().getKey());
    }
    return picked;
  }

  private Set<Object> traits() {
    return ImmutableSet.builder()
        .addAll(operandSorts)
        .add(indices, sortArgument, operandSorts.size())
        .build();
  }

  Term apply(List<Term> operands) {
    return Terms.apply(op, indices, sortArgument.orElse(null), operands);
  }
}
