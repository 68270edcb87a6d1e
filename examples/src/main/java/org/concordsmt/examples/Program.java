package org.concordsmt.examples;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Formula;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.IntegerFormula;

/** A program as a graph: it starts at location 0, and is correct if no run reaches location 1. */
public record Program(String name, List<Edge> edges) {
  static final int START = 0;
  static final int ERROR = 1;

  private static final FormulaManager FORMULAS = FormulaManager.create();
  private static final BooleanFormula TRUE = FORMULAS.getBooleanFormulaManager().makeTrue();

  /**
   * A step that is taken where its guard holds. It assigns a value, or any value if that is empty.
   */
  public record Edge(
      int from, int to, BooleanFormula guard, Map<Formula, Optional<Formula>> updates) {}

  /** Adds the edges of a statement that starts at one location and ends at another. */
  interface Statement {
    void connect(int from, int to, Graph graph);
  }

  static final class Graph {
    private final List<Edge> edges = new ArrayList<>();
    private int locations = 2;
  }

  static Program of(String name, Statement... body) {
    Graph graph = new Graph();
    block(body).connect(START, graph.locations++, graph);
    return new Program(name, List.copyOf(graph.edges));
  }

  static Statement block(Statement... statements) {
    return (from, to, graph) -> {
      int here = from;
      for (int i = 0; i < statements.length; i++) {
        int next = i == statements.length - 1 ? to : graph.locations++;
        statements[i].connect(here, next, graph);
        here = next;
      }
    };
  }

  static Statement assume(BooleanFormula condition) {
    return (from, to, graph) -> graph.edges.add(new Edge(from, to, condition, Map.of()));
  }

  static Statement set(Formula variable, Formula value) {
    return (from, to, graph) ->
        graph.edges.add(new Edge(from, to, TRUE, Map.of(variable, Optional.of(value))));
  }

  static Statement set(IntegerFormula variable, long value) {
    return set(variable, FORMULAS.getIntegerFormulaManager().makeNumber(value));
  }

  static Statement add(IntegerFormula variable, long amount) {
    return set(variable, variable.plus(amount));
  }

  /** Gives a variable any value. */
  static Statement read(Formula variable) {
    return (from, to, graph) ->
        graph.edges.add(new Edge(from, to, TRUE, Map.of(variable, Optional.empty())));
  }

  static Statement check(BooleanFormula condition) {
    return (from, to, graph) -> {
      assume(condition.not()).connect(from, ERROR, graph);
      assume(condition).connect(from, to, graph);
    };
  }

  static Statement either(Statement one, Statement other) {
    return (from, to, graph) -> {
      one.connect(from, to, graph);
      other.connect(from, to, graph);
    };
  }

  static Statement choose(BooleanFormula condition, Statement then, Statement otherwise) {
    return either(block(assume(condition), then), block(assume(condition.not()), otherwise));
  }

  static Statement when(BooleanFormula condition, Statement... then) {
    return choose(condition, block(then), assume(TRUE));
  }

  /** Runs a body any number of times. */
  static Statement repeat(Statement... body) {
    return (from, to, graph) -> {
      int head = graph.locations++;
      assume(TRUE).connect(from, head, graph);
      block(body).connect(head, head, graph);
      assume(TRUE).connect(head, to, graph);
    };
  }

  static Statement loop(BooleanFormula condition, Statement... body) {
    return block(repeat(assume(condition), block(body)), assume(condition.not()));
  }
}
