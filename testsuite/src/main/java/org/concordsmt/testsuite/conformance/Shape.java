package org.concordsmt.testsuite.conformance;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.concordsmt.api.Op;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.core.term.Term;
import org.concordsmt.core.term.Terms;

/** An operator with indices and sorts that suit it, found by trying them on the operator table. */
record Shape(
    Op op, List<Integer> indices, Optional<Sort<?>> sortArgument, List<Sort<?>> operandSorts) {
  private static final int MOST_SHAPES = 6;
  private static final ImmutableList<List<Integer>> INDICES =
      ImmutableList.of(
          List.of(),
          List.of(1),
          List.of(0),
          List.of(3),
          List.of(8),
          List.of(0, 0),
          List.of(1, 0),
          List.of(1, 1),
          List.of(2, 1),
          List.of(1, 3),
          List.of(3, 5),
          List.of(8, 24),
          List.of(64, 31),
          List.of(3, 2, 1),
          List.of(-1, -2, 3));

  /** Returns a few shapes of an operator, as different from each other as may be. */
  static List<Shape> of(Op op) {
    List<Sort<?>> sorts = SampleSorts.of(op.theory());
    List<Optional<Sort<?>>> arguments =
        op.takesSort()
            ? sorts.stream().map(Optional::<Sort<?>>of).toList()
            : List.of(Optional.empty());
    List<Shape> candidates = new ArrayList<>();
    for (List<Sort<?>> operands : operandSorts(op, sorts)) {
      for (Optional<Sort<?>> argument : arguments) {
        INDICES.stream()
            .filter(indices -> op.indexCount().orElse(indices.size()) == indices.size())
            .map(indices -> new Shape(op, indices, argument, operands))
            .filter(Shape::isWellSorted)
            .forEach(candidates::add);
      }
    }
    return sorts.isEmpty() ? List.of() : varied(candidates);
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

  private boolean isWellSorted() {
    try {
      Sort<?> result = op.resultSort(indices, sortArgument, operandSorts);
      // Functions are no elements, and a constant array of arrays is not a case of its own.
      return Stream.concat(Stream.of(result), result.arguments().stream())
          .noneMatch(sort -> sort.kind() == SortKind.FUNCTION);
    } catch (SolverException unsuitable) {
      return false;
    }
  }

  /**
   * Picks again and again the shape that brings the most sorts, indices and arities that are new.
   */
  private static List<Shape> varied(List<Shape> candidates) {
    List<Shape> picked = new ArrayList<>();
    Set<Object> seen = new HashSet<>();
    while (picked.size() < MOST_SHAPES) {
      Optional<Shape> best =
          candidates.stream()
              .max(Comparator.comparingInt(shape -> Sets.difference(shape.traits(), seen).size()));
      if (best.isEmpty() || !seen.addAll(best.get().traits())) {
        break;
      }
      picked.add(best.get());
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
