package org.concordsmt.core.reasoning.interpolation;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.graph.Traverser;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Walks;

/** The formulas of an interpolation, renumbered in post-order so that each subtree is a range. */
final class Tree {
  /** The formulas in post-order. */
  final List<Term> nodes = new ArrayList<>();

  /** For each node, the first node of its subtree. */
  final List<Integer> starts = new ArrayList<>();

  /** For each position that the caller gave, the node. */
  private final int[] renumbered;

  private final Map<Term, NavigableSet<Integer>> occurrences = new HashMap<>();

  /**
   * Takes formulas with children before their parents, and the parent of each but the last.
   *
   * @throws InvalidArgumentException if that is no tree
   */
  Tree(List<Term> formulas, List<Integer> parents) {
    checkShape(formulas.size(), parents);
    ListMultimap<Integer, Integer> children = ArrayListMultimap.create();
    for (int given = 0; given < parents.size(); given++) {
      children.put(parents.get(given), given);
    }
    renumbered = new int[formulas.size()];
    for (int given :
        Traverser.<Integer>forTree(children::get)
            .depthFirstPostOrder(Integer.valueOf(parents.size()))) {
      int node = nodes.size();
      renumbered[given] = node;
      starts.add(
          children.containsKey(given) ? starts.get(renumbered[children.get(given).get(0)]) : node);
      nodes.add(formulas.get(given));
      for (Term symbol : Walks.freeSymbols(List.of(formulas.get(given)))) {
        occurrences.computeIfAbsent(symbol, unused -> new TreeSet<>()).add(node);
      }
    }
  }

  private static void checkShape(int nodes, List<Integer> parents) {
    if (nodes == 0 || parents.size() != nodes - 1) {
      throw new InvalidArgumentException(
          "interpolation needs at least one formula, and a parent for each but the last; got "
              + nodes
              + " and "
              + parents.size());
    }
    for (int node = 0; node < parents.size(); node++) {
      if (parents.get(node) <= node || parents.get(node) >= nodes) {
        throw new InvalidArgumentException(
            "the parent of node " + node + " must be a later node, but is " + parents.get(node));
      }
    }
  }

  int root() {
    return nodes.size() - 1;
  }

  List<Integer> children(int node) {
    List<Integer> children = new ArrayList<>();
    for (int child = node - 1; child >= starts.get(node); child = starts.get(child) - 1) {
      children.add(child);
    }
    return Lists.reverse(children);
  }

  List<Term> subtree(int node) {
    return nodes.subList(starts.get(node), node + 1);
  }

  /** Tells whether each symbol of a formula occurs both inside a subtree and outside it. */
  boolean shares(int node, Term formula) {
    return Walks.freeSymbols(List.of(formula)).stream()
        .map(symbol -> occurrences.getOrDefault(symbol, Collections.emptyNavigableSet()))
        .allMatch(
            where ->
                !where.subSet(starts.get(node), true, node, true).isEmpty()
                    && (where.first() < starts.get(node) || where.last() > node));
  }

  /** Puts one result for each node but the root into the caller's order. */
  List<Term> inGivenOrder(List<Term> results) {
    return Arrays.stream(renumbered, 0, root()).mapToObj(results::get).toList();
  }
}
