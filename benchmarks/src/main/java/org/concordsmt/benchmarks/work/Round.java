package org.concordsmt.benchmarks.work;

import java.lang.ref.Reference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;

/** One seeded run of one workload in a new context. Only the work itself is timed. */
final class Round<B, V> {
  private static final int VARIABLES = 8;
  private static final int MANY_VARIABLES = 1000;
  private static final int LAYERS = 30;
  private static final int PATH_DEPTH = 14;
  private static final int CONDITIONS_PER_QUERY = 4;

  private final Library<B, V> library;
  private final Random random;
  private final int size;
  private final List<V> variables = new ArrayList<>();
  private long nanos;
  private long verdicts;
  private int checks;

  /** The time taken, and a digest of the answers, on which all libraries have to agree. */
  record Outcome(long nanos, long answer) {}

  private Round(Library<B, V> library, long seed, int size) {
    this.library = library;
    this.random = new Random(seed);
    this.size = size;
  }

  static Outcome run(Workload workload, Supplier<Library<?, ?>> libraries, long seed, int size) {
    String text = workload == Workload.PARSE ? script(libraries, seed, size) : "";
    try (Library<?, ?> library = libraries.get()) {
      Round<?, ?> round = new Round<>(library, seed, size);
      long answer = round.run(workload, text);
      return new Outcome(round.nanos, answer);
    }
  }

  /** Returns the bytes of heap that a DAG takes for each of its nodes. */
  static long bytesPerNode(Library<?, ?> library, int size) {
    Round<?, ?> round = new Round<>(library, 0, size);
    round.declareVariables(VARIABLES);
    long before = usedHeap();
    Object dag = round.dag();
    try {
      return Math.round((usedHeap() - before) / (double) size);
    } finally {
      Reference.reachabilityFence(dag);
    }
  }

  private static long usedHeap() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  private static String script(Supplier<Library<?, ?>> libraries, long seed, int size) {
    try (Library<?, ?> library = libraries.get()) {
      return new Round<>(library, seed, size).script();
    }
  }

  private String script() {
    declareVariables(VARIABLES);
    return library.print(dag());
  }

  private void declareVariables(int count) {
    for (int i = 0; i < count; i++) {
      variables.add(library.variable("x" + i));
    }
  }

  private long run(Workload workload, String text) {
    declareVariables(workload == Workload.MANY_VARIABLES ? MANY_VARIABLES : VARIABLES);
    return switch (workload) {
      case BUILD -> library.countVariables(timed(this::dag));
      case VARIABLES, MANY_VARIABLES -> onDag(library::countVariables);
      case SUBSTITUTE ->
          library.countVariables(
              onDag(dag -> library.substitute(dag, variables.get(0), variables.get(1))));
      case PRINT -> onDag(library::print).length() > size ? 1 : 0;
      case PARSE -> library.countVariables(timed(() -> library.parse(text)));
      case EVALUATE -> evaluate();
      case PATHS -> timed(this::paths);
      case FRESH -> timed(this::fresh);
      case BMC -> timed(this::boundedModelChecking);
    };
  }

  private <R> R timed(Supplier<R> work) {
    // Terms of earlier rounds must be gone, or a library that interns them would find them ready.
    System.gc();
    long start = System.nanoTime();
    R result = work.get();
    nanos = System.nanoTime() - start;
    return result;
  }

  private <R> R onDag(Function<B, R> work) {
    B dag = dag();
    return timed(() -> work.apply(dag));
  }

  /**
   * Each node has one random earlier operand. The other is one that nothing uses yet, if enough
   * wait.
   */
  private B dag() {
    int width = size / LAYERS;
    List<V> nodes = new ArrayList<>(size + variables.size());
    nodes.addAll(variables);
    Deque<V> unused = new ArrayDeque<>();
    for (int i = width; i < size; i++) {
      V left = unused.size() < width ? nodes.get(random.nextInt(nodes.size())) : unused.remove();
      V node = combine(left, nodes.get(random.nextInt(nodes.size())));
      nodes.add(node);
      unused.add(node);
    }
    while (unused.size() > 1) {
      unused.add(combine(unused.remove(), unused.remove()));
    }
    return library.below(unused.remove(), variables.get(2));
  }

  private V combine(V left, V right) {
    return switch (random.nextInt(4)) {
      case 0 -> library.add(left, right);
      case 1 -> library.subtract(left, right);
      case 2 -> library.and(left, right);
      default -> library.xor(left, right);
    };
  }

  private V anyVariable() {
    return variables.get(random.nextInt(VARIABLES));
  }

  private long evaluate() {
    List<V> terms = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      terms.add(combine(combine(anyVariable(), library.constant(random.nextInt())), anyVariable()));
    }
    try (Library.Solver<B, V> solver = library.newSolver()) {
      variables.forEach(
          variable -> solver.add(library.equal(variable, library.constant(random.nextInt()))));
      check(solver);
      return Arrays.hashCode(timed(() -> solver.values(terms)));
    }
  }

  private long paths() {
    try (Library.Solver<B, V> solver = library.newSolver()) {
      while (checks < size) {
        explore(solver, new ArrayDeque<>());
      }
    }
    return verdicts;
  }

  private void explore(Library.Solver<B, V> solver, Deque<Condition> path) {
    Condition condition = Condition.draw(random, VARIABLES);
    for (Condition branch : List.of(condition, condition.negated())) {
      if (checks < size) {
        path.push(branch);
        solver.push();
        solver.add(branch.build(library, variables));
        if (checkAndRead(solver, path) && path.size() < PATH_DEPTH) {
          explore(solver, path);
        }
        solver.pop();
        path.pop();
      }
    }
  }

  private long fresh() {
    while (checks < size) {
      try (Library.Solver<B, V> solver = library.newSolver()) {
        List<Condition> conditions = new ArrayList<>();
        for (int i = 0; i < CONDITIONS_PER_QUERY; i++) {
          conditions.add(Condition.draw(random, VARIABLES));
          solver.add(conditions.get(i).build(library, variables));
        }
        checkAndRead(solver, conditions);
      }
    }
    return verdicts;
  }

  /**
   * A counter grows by an input of at most 7 in each step; every query is about all steps so far.
   */
  private long boundedModelChecking() {
    int start = random.nextInt();
    V goal = library.constant(start + 7 * (size * 2 / 3));
    try (Library.Solver<B, V> solver = library.newSolver()) {
      V counter = library.constant(start);
      for (int step = 1; step <= size; step++) {
        V next = library.variable("counter" + step);
        solver.add(
            library.equal(
                next,
                library.add(
                    counter, library.and(library.variable("input" + step), library.constant(7)))));
        counter = next;
        solver.push();
        solver.add(library.equal(counter, goal));
        check(solver);
        solver.pop();
      }
    }
    return verdicts;
  }

  private boolean checkAndRead(Library.Solver<B, V> solver, Collection<Condition> conditions) {
    boolean sat = check(solver);
    if (sat) {
      int[] values = solver.values(variables);
      conditions.forEach(condition -> condition.requireTrue(values));
    }
    return sat;
  }

  private boolean check(Library.Solver<B, V> solver) {
    boolean sat = solver.isSat();
    checks++;
    verdicts = verdicts * 31 + (sat ? 1 : 2);
    return sat;
  }
}
