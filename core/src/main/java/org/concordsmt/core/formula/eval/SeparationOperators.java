package org.concordsmt.core.formula.eval;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.Op;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;

/** Separation logic. A magic wand is decided where its left side describes one heap. */
final class SeparationOperators {
  private static final int MAX_CELLS_TO_SPLIT = 12;

  private SeparationOperators() {}

  static Value apply(Operation operation) {
    Evaluation evaluation = operation.evaluation();
    return switch (operation.op()) {
      case SEP_NIL -> evaluation.constant(Op.SEP_NIL, operation.sort());
      case SEP_EMP -> BooleanValue.of(evaluation.heap().isEmpty());
      case SEP_POINTS_TO -> {
        Value stored = evaluation.heap().get(operation.exact(0));
        yield evaluation.heap().size() != 1
                || stored == null
                || isNil(evaluation, operation.exact(0))
            ? BooleanValue.FALSE
            : evaluation.equality.test(stored, operation.get(1));
      }
      case SEP_STAR -> star(operation);
      case SEP_WAND -> wand(operation);
      default -> throw operation.missingCase();
    };
  }

  private static boolean isNil(Evaluation evaluation, Value location) {
    return location.equals(evaluation.constant(Op.SEP_NIL, location.sort()));
  }

  private static Value star(Operation operation) {
    Evaluation evaluation = operation.evaluation();
    Map<Value, Value> heap = evaluation.heap();
    // The cells that the operands so far may leave over, and whether they certainly can.
    Map<Set<Value>, Boolean> leftovers = Map.of(heap.keySet(), true);
    for (int i = 0; i < operation.term().arity(); i++) {
      Term operand = operation.term().child(i);
      Map<Set<Value>, Boolean> next = new LinkedHashMap<>();
      for (Map.Entry<Set<Value>, Boolean> leftover : leftovers.entrySet()) {
        Set<Value> free = leftover.getKey();
        for (Set<Value> part :
            i == operation.term().arity() - 1
                ? Set.of(free)
                : footprints(operation, operand, free)) {
          Map<Value, Value> cells = ImmutableMap.copyOf(Maps.filterKeys(heap, part::contains));
          Value truth = evaluation.evaluateInHeap(cells, operand, operation.scope());
          if (!Truth.isFalse(truth)) {
            next.merge(
                Sets.difference(free, part).immutableCopy(),
                leftover.getValue() && Truth.isTrue(truth),
                Boolean::logicalOr);
          }
        }
      }
      leftovers = next;
    }
    return leftovers.isEmpty() || leftovers.containsValue(true)
        ? BooleanValue.of(!leftovers.isEmpty())
        : Unknown.VALUE;
  }

  private static Set<Set<Value>> footprints(Operation operation, Term operand, Set<Value> free) {
    operation.fuel().spend(free.size());
    if (operand.op() == Op.SEP_POINTS_TO) {
      Value location = operation.evaluation().equality.exact(operation.evaluate(operand.child(0)));
      return free.contains(location) ? Set.of(Set.of(location)) : Set.of();
    }
    Undecided.unless(free.size() <= MAX_CELLS_TO_SPLIT);
    return Sets.powerSet(free);
  }

  private static Value wand(Operation operation) {
    Evaluation evaluation = operation.evaluation();
    Map<Value, Value> joined = new LinkedHashMap<>(evaluation.heap());
    Deque<Term> pending = new ArrayDeque<>(List.of(operation.term().child(0)));
    while (!pending.isEmpty()) {
      evaluation.fuel.spend(1);
      Term part = pending.pop();
      if (part.op() == Op.SEP_STAR) {
        pending.addAll(part.operands());
      } else if (part.op() == Op.SEP_POINTS_TO) {
        Value location = evaluation.equality.exact(operation.evaluate(part.child(0)));
        if (isNil(evaluation, location)
            || joined.put(location, evaluation.export(operation.evaluate(part.child(1)))) != null) {
          return BooleanValue.TRUE;
        }
      } else if (part.op() != Op.SEP_EMP) {
        return part == Terms.FALSE || operation.term().child(1) == Terms.TRUE
            ? BooleanValue.TRUE
            : Unknown.VALUE;
      }
    }
    return evaluation.evaluateInHeap(joined, operation.term().child(1), operation.scope());
  }
}
