package org.concordsmt.core.eval;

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
import org.concordsmt.core.term.Term;
import org.concordsmt.core.term.Terms;

/** Separation logic. A magic wand is decided where its left side describes one heap. */
final class SeparationOperators {
  private static final int MAX_CELLS_TO_SPLIT = 12;

  private SeparationOperators() {}

  static Value apply(Use use) {
    Machine machine = use.machine();
    return switch (use.op()) {
      case SEP_NIL -> machine.constant(Op.SEP_NIL, use.sort());
      case SEP_EMP -> BooleanValue.of(machine.heap().isEmpty());
      case SEP_POINTS_TO -> {
        Value stored = machine.heap().get(use.exact(0));
        yield machine.heap().size() != 1 || stored == null || isNil(machine, use.exact(0))
            ? BooleanValue.FALSE
            : machine.equality.test(stored, use.get(1));
      }
      case SEP_STAR -> star(use);
      case SEP_WAND -> wand(use);
      default -> throw use.missingCase();
    };
  }

  private static boolean isNil(Machine machine, Value location) {
    return location.equals(machine.constant(Op.SEP_NIL, location.sort()));
  }

  private static Value star(Use use) {
    Map<Value, Value> heap = use.machine().heap();
    // The cells that the operands so far may leave over, and whether they certainly can.
    Map<Set<Value>, Boolean> leftovers = Map.of(heap.keySet(), true);
    for (int i = 0; i < use.term().arity(); i++) {
      Term operand = use.term().child(i);
      Map<Set<Value>, Boolean> next = new LinkedHashMap<>();
      for (Map.Entry<Set<Value>, Boolean> leftover : leftovers.entrySet()) {
        Set<Value> free = leftover.getKey();
        for (Set<Value> part :
            i == use.term().arity() - 1 ? Set.of(free) : footprints(use, operand, free)) {
          Value truth =
              use.machine()
                  .evaluateInHeap(
                      ImmutableMap.copyOf(Maps.filterKeys(heap, part::contains)),
                      operand,
                      use.scope());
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

  private static Set<Set<Value>> footprints(Use use, Term operand, Set<Value> free) {
    use.budget().spend(free.size());
    if (operand.op() == Op.SEP_POINTS_TO) {
      Value location = use.machine().equality.exact(operandValue(use, operand, 0));
      return free.contains(location) ? Set.of(Set.of(location)) : Set.of();
    }
    Undecided.unless(free.size() <= MAX_CELLS_TO_SPLIT);
    return Sets.powerSet(free);
  }

  private static Value wand(Use use) {
    Machine machine = use.machine();
    Map<Value, Value> joined = new LinkedHashMap<>(machine.heap());
    Deque<Term> pending = new ArrayDeque<>(List.of(use.term().child(0)));
    while (!pending.isEmpty()) {
      machine.budget.spend(1);
      Term part = pending.pop();
      if (part.op() == Op.SEP_STAR) {
        pending.addAll(part.operands());
      } else if (part.op() == Op.SEP_POINTS_TO) {
        Value location = machine.equality.exact(operandValue(use, part, 0));
        if (isNil(machine, location)
            || joined.put(location, machine.export(operandValue(use, part, 1))) != null) {
          return BooleanValue.TRUE;
        }
      } else if (part.op() != Op.SEP_EMP) {
        return part == Terms.FALSE || use.term().child(1) == Terms.TRUE
            ? BooleanValue.TRUE
            : Unknown.VALUE;
      }
    }
    return machine.evaluateInHeap(joined, use.term().child(1), use.scope());
  }

  private static Value operandValue(Use use, Term pointsTo, int position) {
    return use.machine().evaluate(pointsTo.child(position), use.scope());
  }
}
