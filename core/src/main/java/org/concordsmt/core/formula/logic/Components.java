package org.concordsmt.core.formula.logic;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.graph.Traverser;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The strongly connected components of a graph, by Kosaraju's algorithm. */
public final class Components {
  private Components() {}

  /** Returns the components of all nodes of a graph, each after those that it has an edge to. */
  public static <N> List<List<N>> of(Iterable<N> nodes, ListMultimap<N, N> successors) {
    ListMultimap<N, N> predecessors = ArrayListMultimap.create();
    nodes.forEach(node -> successors.get(node).forEach(next -> predecessors.put(next, node)));
    List<List<N>> components = new ArrayList<>();
    Set<N> placed = new HashSet<>();
    for (N first :
        ImmutableList.copyOf(Traverser.<N>forGraph(successors::get).depthFirstPostOrder(nodes))
            .reverse()) {
      if (placed.add(first)) {
        List<N> component = new ArrayList<>(List.of(first));
        for (int i = 0; i < component.size(); i++) {
          predecessors.get(component.get(i)).stream().filter(placed::add).forEach(component::add);
        }
        components.add(component);
      }
    }
    return Lists.reverse(components);
  }
}
