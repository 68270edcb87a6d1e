package org.concordsmt.core.solving.model;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import com.google.common.graph.Graph;
import com.google.common.graph.GraphBuilder;
import com.google.common.graph.MutableGraph;
import com.google.common.graph.Traverser;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.Op;
import org.concordsmt.api.Validity;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.eval.OpenResult;
import org.jspecify.annotations.Nullable;

/** What a model's answers about single pairs say of the special orders as a whole. */
public final class Orders {
  /** The operators of the special orders. */
  public static final ImmutableSet<Op> ALL =
      Sets.immutableEnumSet(
          Op.PARTIAL_ORDER, Op.LINEAR_ORDER, Op.TREE_ORDER, Op.PIECEWISE_LINEAR_ORDER);

  private final Map<OpenResult, Value> answers;

  /** For each order, an edge from each value to those that are said to be above it. */
  private final Map<List<Object>, MutableGraph<Value>> graphs = new HashMap<>();

  Orders(Map<OpenResult, Value> choices) {
    answers = Maps.filterKeys(choices, pair -> ALL.contains(pair.op()));
    answers.forEach(
        (pair, holds) -> {
          List<Value> values = pair.arguments();
          if (holds.equals(BooleanValue.TRUE)) {
            graphOf(pair).putEdge(values.get(0), values.get(1));
          } else if (pair.op() == Op.LINEAR_ORDER) {
            graphOf(pair).putEdge(values.get(1), values.get(0));
          }
        });
  }

  private MutableGraph<Value> graphOf(OpenResult pair) {
    return graphs.computeIfAbsent(
        List.of(pair.op(), pair.indices(), pair.arguments().get(0).sort()),
        order -> GraphBuilder.directed().allowsSelfLoops(true).build());
  }

  /** Returns the answer for a pair that follows from the others, or null if none does. */
  @Nullable Value complete(OpenResult pair) {
    Value lower = pair.arguments().get(0);
    Value upper = pair.arguments().get(1);
    if (reaches(pair, lower, upper)) {
      return BooleanValue.TRUE;
    }
    // The least relation that holds the pairs is a partial order, but need not be of another kind.
    return pair.op() == Op.PARTIAL_ORDER || reaches(pair, upper, lower) ? BooleanValue.FALSE : null;
  }

  private boolean reaches(OpenResult pair, Value from, Value to) {
    Graph<Value> graph = graphOf(pair);
    return from.equals(to)
        || (graph.nodes().contains(from)
            && Iterables.contains(Traverser.forGraph(graph).breadthFirst(from), to));
  }

  /** Tells whether there are orders that give all the answers. For trees that stays unchecked. */
  Validity validate() {
    Validity validity = Validity.VALID;
    for (Map.Entry<OpenResult, Value> answer : answers.entrySet()) {
      OpenResult pair = answer.getKey();
      Value lower = pair.arguments().get(0);
      Value upper = pair.arguments().get(1);
      boolean broken =
          answer.getValue().equals(BooleanValue.TRUE)
              ? !lower.equals(upper) && reaches(pair, upper, lower)
              : reaches(pair, lower, upper);
      if (broken) {
        return Validity.INVALID;
      }
      if (pair.op() != Op.PARTIAL_ORDER && pair.op() != Op.LINEAR_ORDER) {
        validity = Validity.UNCHECKED;
      }
    }
    return validity;
  }
}
