package org.concordsmt.benchmarks.work;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * A lazy encoding of graph colouring. The base gives each vertex exactly one colour. After each
 * check, the colours of the vertices that have edges are read, and two edges that the model breaks
 * are added, until it breaks none. A colouring is planted, so each check must find a model.
 */
final class Refinement {
  private static final int COLOURS = 4;
  private static final int VERTICES_PER_CONNECTED_VERTEX = 20;
  private static final int EDGES_PER_CONNECTED_VERTEX = 3;
  private static final int EDGES_PER_REFINEMENT = 2;

  private record Edge(int from, int to) {}

  private Refinement() {}

  /**
   * Colours a random graph, and returns the number of checks.
   *
   * @throws IllegalStateException if an answer of the solver is wrong
   */
  static <B, V> int colour(Library<B, V> library, Random random, int vertices) {
    int connected = vertices / VERTICES_PER_CONNECTED_VERTEX;
    List<Edge> pending = edges(random, connected);
    List<Edge> added = new ArrayList<>();
    try (Library.Solver<B, V> solver = library.newSolver(false)) {
      List<B> hasColour = encodeBase(library, solver, vertices);
      solver.push();
      for (int checks = 1; ; checks++) {
        if (!solver.isSat(List.of())) {
          throw new IllegalStateException("the solver missed the planted colouring");
        }
        int[] colours = colours(solver.truthValues(hasColour.subList(0, connected * COLOURS)));
        if (!broken(added, colours).isEmpty()) {
          throw new IllegalStateException("a model breaks a refinement");
        }
        List<Edge> broken = broken(pending, colours);
        if (broken.isEmpty()) {
          return checks;
        }
        for (Edge edge : broken) {
          pending.remove(edge);
          added.add(edge);
          for (int colour = 0; colour < COLOURS; colour++) {
            solver.add(
                notBoth(
                    library,
                    hasColour.get(edge.from() * COLOURS + colour),
                    hasColour.get(edge.to() * COLOURS + colour)));
          }
        }
      }
    }
  }

  private static List<Edge> edges(Random random, int vertices) {
    List<Edge> edges = new ArrayList<>();
    while (edges.size() < vertices * EDGES_PER_CONNECTED_VERTEX) {
      Edge edge = new Edge(random.nextInt(vertices), random.nextInt(vertices));
      if (edge.from() % COLOURS != edge.to() % COLOURS) {
        edges.add(edge);
      }
    }
    return edges;
  }

  private static <B, V> List<B> encodeBase(
      Library<B, V> library, Library.Solver<B, V> solver, int vertices) {
    List<B> hasColour = new ArrayList<>();
    for (int vertex = 0; vertex < vertices; vertex++) {
      List<B> own = new ArrayList<>();
      for (int colour = 0; colour < COLOURS; colour++) {
        B has = library.proposition("vertex" + vertex + "_colour" + colour);
        own.forEach(other -> solver.add(notBoth(library, other, has)));
        own.add(has);
      }
      solver.add(library.or(own));
      hasColour.addAll(own);
    }
    return hasColour;
  }

  private static <B> B notBoth(Library<B, ?> library, B first, B second) {
    return library.or(List.of(library.not(first), library.not(second)));
  }

  private static int[] colours(boolean[] hasColour) {
    int[] colours = new int[hasColour.length / COLOURS];
    for (int vertex = 0; vertex < colours.length; vertex++) {
      int count = 0;
      for (int colour = 0; colour < COLOURS; colour++) {
        if (hasColour[vertex * COLOURS + colour]) {
          colours[vertex] = colour;
          count++;
        }
      }
      if (count != 1) {
        throw new IllegalStateException("a model gives a vertex " + count + " colours");
      }
    }
    return colours;
  }

  private static List<Edge> broken(List<Edge> edges, int[] colours) {
    return edges.stream()
        .filter(edge -> colours[edge.from()] == colours[edge.to()])
        .limit(EDGES_PER_REFINEMENT)
        .toList();
  }
}
