package org.concordsmt.benchmarks.work;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** One seeded run of one workload in a new context. Only the work itself is timed. */
final class Round<B, V> {
  private static final int VARIABLES = 8;
  private static final int MANY_VARIABLES = 1000;
  private static final int NODES_PER_UNUSED_NODE = 30;
  private static final int LAYER_WIDTH = 1000;
  private static final int PATH_DEPTH = 14;
  private static final int CONDITIONS_PER_QUERY = 4;
  private static final int BASE_CLAUSES = 6000;
  private static final int ASSUMED_LITERALS = 20;

  private final Library<B, V> library;
  private final BenchmarkCase benchmark;
  private final long seed;
  private final Random random;
  private final int size;
  private final List<V> variables = new ArrayList<>();
  private long nanos;
  private long collectorMillis;
  private long verdicts;
  private int checks;

  /**
   * The time taken, the collector's part of it, the checks made, and a digest of answers on which
   * all libraries must agree.
   */
  record Outcome(long nanos, long collectorMillis, int checks, long answer) {}

  private Round(Library<B, V> library, BenchmarkCase benchmark, long seed, int size) {
    this.library = library;
    this.benchmark = benchmark;
    this.seed = seed;
    this.random = new Random(seed);
    this.size = size;
  }

  static Outcome run(
      BenchmarkCase benchmark, Supplier<Library<?, ?>> libraries, long seed, int size) {
    String text =
        benchmark.workload() == Workload.PARSE ? script(benchmark, libraries, seed, size) : "";
    Library<?, ?> library = libraries.get();
    Round<?, ?> round = new Round<>(library, benchmark, seed, size);
    long answer = round.run(text);
    // A context with a large DAG stays open, because JavaSMT takes minutes to close one on Z3.
    if (benchmark.workload().solves()) {
      library.close();
    }
    return new Outcome(round.nanos, round.collectorMillis, round.checks, answer);
  }

  /** Returns the bytes of heap that a DAG takes for each of its nodes. */
  static long bytesPerNode(Library<?, ?> library, BenchmarkCase benchmark) {
    int size = benchmark.workload().size();
    Round<?, ?> round = new Round<>(library, benchmark, 0, size);
    round.declareVariables("x", VARIABLES);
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

  private static String script(
      BenchmarkCase benchmark, Supplier<Library<?, ?>> libraries, long seed, int size) {
    try (Library<?, ?> library = libraries.get()) {
      return new Round<>(library, benchmark, seed, size).script();
    }
  }

  /** The variables are renamed, or a library that interns nodes would find them all ready. */
  private String script() {
    declareVariables("printed_", VARIABLES);
    return library.print(dag()).replace("printed_", "parsed_");
  }

  /** The names hold the seed, so that no round finds the nodes of an earlier one. */
  private void declareVariables(String prefix, int count) {
    for (int i = 0; i < count; i++) {
      variables.add(library.variable(prefix + i + "_" + seed));
    }
  }

  private long run(String text) {
    Workload workload = benchmark.workload();
    declareVariables("x", workload == Workload.MANY_VARIABLES ? MANY_VARIABLES : VARIABLES);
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
      case ASSUMPTIONS -> timed(this::assumptions);
      case IC3 -> loop(() -> Ic3.prove(library, random, size));
      case REFINEMENT -> loop(() -> Refinement.colour(library, random, size));
    };
  }

  private <R> R timed(Supplier<R> work) {
    long collectedBefore = collectorMillis();
    long start = System.nanoTime();
    R result = work.get();
    nanos = System.nanoTime() - start;
    collectorMillis = collectorMillis() - collectedBefore;
    return result;
  }

  private static long collectorMillis() {
    return ManagementFactory.getGarbageCollectorMXBeans().stream()
        .mapToLong(GarbageCollectorMXBean::getCollectionTime)
        .sum();
  }

  /** A loop follows its library's models, and so judges its own answers and has no digest. */
  private long loop(Supplier<Integer> work) {
    checks = timed(work);
    return 0;
  }

  private <R> R onDag(Function<B, R> work) {
    B dag = dag();
    return timed(() -> work.apply(dag));
  }

  private B dag() {
    Deque<V> unused = benchmark.layered() ? layers() : randomNodes();
    while (unused.size() > 1) {
      unused.add(combine(unused.remove(), unused.remove()));
    }
    return library.below(unused.remove(), variables.get(2));
  }

  /** Each node takes the one below it, and a random one of the same layer as that. */
  private Deque<V> layers() {
    List<V> layer = variables;
    for (int built = LAYER_WIDTH; built < size; built += LAYER_WIDTH) {
      List<V> next = new ArrayList<>(LAYER_WIDTH);
      for (int i = 0; i < LAYER_WIDTH; i++) {
        next.add(combine(layer.get(i % layer.size()), layer.get(random.nextInt(layer.size()))));
      }
      layer = next;
    }
    return new ArrayDeque<>(layer);
  }

  /**
   * Each node has one random earlier operand. The other is one that nothing uses yet, if enough
   * wait.
   */
  private Deque<V> randomNodes() {
    int width = size / NODES_PER_UNUSED_NODE;
    List<V> nodes = new ArrayList<>(size + variables.size());
    nodes.addAll(variables);
    Deque<V> unused = new ArrayDeque<>();
    for (int i = width; i < size; i++) {
      V left = unused.size() < width ? nodes.get(random.nextInt(nodes.size())) : unused.remove();
      V node = combine(left, nodes.get(random.nextInt(nodes.size())));
      nodes.add(node);
      unused.add(node);
    }
    return unused;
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
    try (Library.Solver<B, V> solver = library.newSolver(false)) {
      variables.forEach(
          variable -> solver.add(library.equal(variable, library.constant(random.nextInt()))));
      check(solver);
      return Arrays.hashCode(timed(() -> solver.values(terms)));
    }
  }

  private long paths() {
    try (Library.Solver<B, V> solver = library.newSolver(false)) {
      while (checks < size) {
        explore(solver, new ArrayDeque<>());
      }
    }
    return verdicts;
  }

  private void explore(Library.Solver<B, V> solver, Deque<BranchCondition> path) {
    BranchCondition condition = BranchCondition.draw(random, VARIABLES);
    for (BranchCondition branch : List.of(condition, condition.negated())) {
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
      try (Library.Solver<B, V> solver = library.newSolver(false)) {
        List<BranchCondition> conditions = new ArrayList<>();
        for (int i = 0; i < CONDITIONS_PER_QUERY; i++) {
          conditions.add(BranchCondition.draw(random, VARIABLES));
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
    try (Library.Solver<B, V> solver = library.newSolver(false)) {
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

  /**
   * Each check assumes other literals of one large formula, which earlier models seldom satisfy.
   */
  private long assumptions() {
    List<B> literals = new ArrayList<>();
    for (int i = 0; i < BASE_CLAUSES / 2; i++) {
      literals.add(library.proposition("p" + i));
      literals.add(library.not(literals.get(2 * i)));
    }
    IntFunction<List<B>> draw =
        count -> random.ints(count, 0, literals.size()).mapToObj(literals::get).toList();
    try (Library.Solver<B, V> solver = library.newSolver(false)) {
      for (int i = 0; i < BASE_CLAUSES; i++) {
        solver.add(library.or(draw.apply(3)));
      }
      while (checks < size) {
        count(solver.isSat(draw.apply(ASSUMED_LITERALS)));
      }
    }
    return verdicts;
  }

  private boolean checkAndRead(
      Library.Solver<B, V> solver, Collection<BranchCondition> conditions) {
    boolean sat = check(solver);
    if (sat) {
      int[] values = solver.values(variables);
      conditions.forEach(condition -> condition.requireTrue(values));
    }
    return sat;
  }

  private boolean check(Library.Solver<B, V> solver) {
    return count(solver.isSat(List.of()));
  }

  private boolean count(boolean sat) {
    checks++;
    verdicts = verdicts * 31 + (sat ? 1 : 2);
    return sat;
  }
}
