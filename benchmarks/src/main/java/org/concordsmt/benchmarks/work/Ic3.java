package org.concordsmt.benchmarks.work;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * IC3 over the bits of three counters, on one solver with an activation literal for each frame. Two
 * counters get the same input, and the third wraps at a limit. All start at zero, and the property
 * is that the first two agree in their low bits and the third stays within the limit.
 *
 * <p>A literal is twice the number of a state bit, plus one if the bit is set. A cube is a list of
 * literals. Plain Java checks each predecessor, and each blocked cube against a simulated run.
 */
final class Ic3<B, V> {
  private static final int COUNTERS = 3;
  private static final int BITS = COUNTERS * Library.WIDTH;
  private static final int COMPARED_BITS = 0x1F;
  private static final int SIMULATED_STEPS = 64;

  private final Library<B, V> library;
  private final Library.Solver<B, V> solver;
  private final int increment;
  private final int limit;

  /** The counters, and then the input. */
  private final List<V> stateAndInput = new ArrayList<>();

  private final List<B> currentLiterals = new ArrayList<>();
  private final List<B> nextLiterals = new ArrayList<>();
  private final List<Frame<B>> frames = new ArrayList<>();
  private final List<int[]> simulatedRun = new ArrayList<>();
  private @Nullable B temporary;
  private int checks;

  /** The cubes that are blocked up to this frame and not yet in the next. */
  private record Frame<B>(B activation, List<List<Integer>> cubes) {}

  private Ic3(Library<B, V> library, Library.Solver<B, V> solver, Random random, int limit) {
    this.library = library;
    this.solver = solver;
    this.increment = 1 + random.nextInt(7);
    this.limit = limit;
    int[] state = new int[COUNTERS];
    for (int i = 0; i < SIMULATED_STEPS; i++) {
      simulatedRun.add(state);
      state = successor(state, random.nextInt());
    }
  }

  /**
   * Proves the property, and returns the number of checks.
   *
   * @throws IllegalStateException if an answer of the solver is wrong
   */
  static <B, V> int prove(Library<B, V> library, Random random, int limit) {
    try (Library.Solver<B, V> solver = library.newSolver(true)) {
      Ic3<B, V> ic3 = new Ic3<>(library, solver, random, limit);
      ic3.run();
      return ic3.checks;
    }
  }

  private void run() {
    B bad = encodeSystem();
    addFrame();
    for (int bit = 0; bit < BITS; bit++) {
      excludeCube(frames.get(0).activation(), List.of(2 * bit + 1));
    }
    do {
      addFrame();
      int last = frames.size() - 1;
      while (isSat(List.of(frames.get(last).activation(), bad))) {
        block(cubeOf(solver.values(stateAndInput)), last);
      }
    } while (!propagateToFixpoint());
  }

  private int[] successor(int[] state, int input) {
    return new int[] {
      (state[0] ^ input) + increment,
      (state[1] ^ input) + increment,
      state[2] == limit ? 0 : state[2] + 1
    };
  }

  /** Asserts the transition relation, and returns a literal that implies a bad state. */
  private B encodeSystem() {
    List<V> now = declareCounters("now", currentLiterals);
    List<V> next = declareCounters("next", nextLiterals);
    V input = library.variable("input");
    stateAndInput.addAll(now);
    stateAndInput.add(input);
    for (int i = 0; i < 2; i++) {
      solver.add(
          library.equal(
              next.get(i),
              library.add(library.xor(now.get(i), input), library.constant(increment))));
    }
    B wraps = library.equal(now.get(2), library.constant(limit));
    addClause(library.not(wraps), library.equal(next.get(2), library.constant(0)));
    addClause(wraps, library.equal(next.get(2), library.add(now.get(2), library.constant(1))));
    B bad = library.proposition("bad");
    B differ = library.not(isClear(library.xor(now.get(0), now.get(1)), COMPARED_BITS));
    solver.add(
        library.or(
            List.of(library.not(bad), differ, library.below(library.constant(limit), now.get(2)))));
    return bad;
  }

  private List<V> declareCounters(String name, List<B> literals) {
    List<V> counters =
        IntStream.range(0, COUNTERS).mapToObj(i -> library.variable(name + i)).toList();
    for (int bit = 0; bit < BITS; bit++) {
      B set = library.proposition(name + "_bit" + bit);
      B clear = isClear(counters.get(bit / Library.WIDTH), 1 << (bit % Library.WIDTH));
      addClause(set, clear);
      addClause(library.not(set), library.not(clear));
      literals.add(library.not(set));
      literals.add(set);
    }
    return counters;
  }

  private B isClear(V vector, int mask) {
    return library.equal(library.and(vector, library.constant(mask)), library.constant(0));
  }

  /** A frame's literal switches on those of all later frames, whose clauses hold in it too. */
  private void addFrame() {
    B activation = library.proposition("frame" + frames.size());
    if (!frames.isEmpty()) {
      addClause(library.not(frames.get(frames.size() - 1).activation()), activation);
    }
    frames.add(new Frame<>(activation, new ArrayList<>()));
  }

  /** Blocks a cube in a frame, after its predecessors in the earlier ones. */
  private void block(List<Integer> badCube, int frame) {
    Deque<List<Integer>> obligations = new ArrayDeque<>(List.of(badCube));
    while (!obligations.isEmpty()) {
      List<Integer> cube = obligations.element();
      int level = frame - obligations.size() + 1;
      require(level > 0 && !holdsInitially(cube), "a counterexample to a property that holds");
      Optional<List<Integer>> core = inductiveCore(cube, level);
      if (core.isPresent()) {
        learn(generalise(core.get(), level), level);
        obligations.pop();
      } else {
        int[] values = solver.values(stateAndInput);
        require(holds(cube, successor(values, values[COUNTERS])), "a wrong predecessor");
        obligations.push(cubeOf(values));
      }
    }
  }

  private List<Integer> generalise(List<Integer> blocked, int level) {
    List<Integer> cube = blocked;
    for (Integer literal : blocked) {
      List<Integer> smaller = new ArrayList<>(cube);
      if (smaller.remove(literal) && !holdsInitially(smaller)) {
        cube = inductiveCore(smaller, level).orElse(cube);
      }
    }
    return cube;
  }

  /** Returns a part of a cube that no step from outside it enters from the frame before, if any. */
  private Optional<List<Integer>> inductiveCore(List<Integer> cube, int level) {
    retireTemporaryClause();
    B outside = library.proposition("outside" + checks++);
    temporary = outside;
    excludeCube(outside, cube);
    List<B> assumptions = stepInto(cube, level - 1);
    assumptions.add(outside);
    Optional<Collection<B>> failed = solver.failedAssumptions(assumptions);
    if (failed.isEmpty()) {
      return Optional.empty();
    }
    Set<B> needed = new HashSet<>(failed.get());
    List<Integer> core = new ArrayList<>(cube);
    core.removeIf(literal -> !needed.contains(nextLiterals.get(literal)));
    if (holdsInitially(core)) {
      core.add(cube.stream().filter(literal -> literal % 2 == 1).findFirst().orElseThrow());
    }
    return Optional.of(core);
  }

  /** This waits for the next query, because an assertion discards the model. */
  private void retireTemporaryClause() {
    if (temporary != null) {
      solver.add(library.not(temporary));
    }
  }

  /** Moves cubes to later frames, and tells whether that leaves two frames equal. */
  private boolean propagateToFixpoint() {
    for (int level = 1; level < frames.size() - 1; level++) {
      List<List<Integer>> cubes = frames.get(level).cubes();
      for (List<Integer> cube : List.copyOf(cubes)) {
        if (!isSat(stepInto(cube, level))) {
          cubes.remove(cube);
          learn(cube, level + 1);
        }
      }
      if (cubes.isEmpty()) {
        return true;
      }
    }
    return false;
  }

  private void learn(List<Integer> cube, int level) {
    require(
        simulatedRun.stream().limit(level + 1L).noneMatch(state -> holds(cube, state)),
        "a lemma that excludes a reachable state");
    frames.get(level).cubes().add(cube);
    excludeCube(frames.get(level).activation(), cube);
  }

  private List<B> stepInto(List<Integer> cube, int fromLevel) {
    List<B> assumptions = new ArrayList<>(List.of(frames.get(fromLevel).activation()));
    cube.forEach(literal -> assumptions.add(nextLiterals.get(literal)));
    return assumptions;
  }

  /** Asserts that the present state is outside a cube while a literal is true. */
  private void excludeCube(B activation, List<Integer> cube) {
    List<B> clause = new ArrayList<>(List.of(library.not(activation)));
    cube.forEach(literal -> clause.add(currentLiterals.get(literal ^ 1)));
    solver.add(library.or(clause));
  }

  private void addClause(B first, B second) {
    solver.add(library.or(List.of(first, second)));
  }

  private boolean isSat(List<B> assumptions) {
    checks++;
    return solver.isSat(assumptions);
  }

  private static List<Integer> cubeOf(int[] state) {
    return IntStream.range(0, BITS).mapToObj(bit -> 2 * bit + bitOf(state, bit)).toList();
  }

  private static boolean holdsInitially(List<Integer> cube) {
    return holds(cube, new int[COUNTERS]);
  }

  private static boolean holds(List<Integer> cube, int[] state) {
    return cube.stream().allMatch(literal -> bitOf(state, literal / 2) == literal % 2);
  }

  private static int bitOf(int[] state, int bit) {
    return (state[bit / Library.WIDTH] >>> (bit % Library.WIDTH)) & 1;
  }

  private static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new IllegalStateException("the solver's answers led to " + otherwise);
    }
  }
}
