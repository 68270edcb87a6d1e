package org.concordsmt.core.reasoning.modelchecking;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Multiset;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.Stream;
import org.concordsmt.api.Op;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * IC3 itself: refines the frames of a state space until two are equal, or a violation is traced
 * back to the start.
 */
final class Frames {
  /** How many states in the way of dropping one literal are themselves excluded. */
  private static final int MOST_OBSTACLES = 3;

  private final StateSpace space;

  /** For each frame, the cubes that are excluded from it and from no later one. */
  private final List<List<Exclusion>> frames = new ArrayList<>(List.of(new ArrayList<>()));

  private final PriorityQueue<Obligation> obligations =
      new PriorityQueue<>(
          Comparator.comparingInt(Obligation::frame)
              .thenComparing(Obligation::order, Comparator.reverseOrder()));
  private final Multiset<Integer> uses = HashMultiset.create();
  private long made;

  /** The frame whose cubes are to be pushed next, or zero while violations are being excluded. */
  private int pushing;

  /**
   * Whether excluded states are tried at later frames too, which helps proofs but finds longer runs
   * than need be.
   */
  private boolean looksAhead = true;

  private @Nullable Obligation run;
  private @Nullable Term invariant;

  @SuppressWarnings("ArrayRecordComponent") // Only its identity counts.
  private record Exclusion(int[] cube, long signature, int number) {}

  /** States that lead to a violation in some steps, and that are to be excluded from a frame. */
  private record Obligation(
      int frame, StateSpace.Region region, @Nullable Obligation successor, int steps, long order) {}

  Frames(StateSpace space) {
    this.space = space;
  }

  /** Returns the newest frame. No shorter run than this violates the property. */
  int top() {
    return frames.size() - 1;
  }

  Optional<Term> invariant() {
    return Optional.ofNullable(invariant);
  }

  /** Returns a formula for each step of a shortest run to a violation, once one is known. */
  Optional<List<Term>> run() {
    return Optional.ofNullable(run)
        .map(
            first ->
                Stream.iterate(first, Objects::nonNull, Obligation::successor)
                    .map(
                        step ->
                            Terms.apply(
                                Op.AND,
                                formula(step.region().cube()),
                                step.region().inputs().get()))
                    .toList());
  }

  private Term formula(int[] cube) {
    return Terms.apply(Op.AND, Arrays.stream(cube).mapToObj(space::formula).toList());
  }

  void advance() {
    if (pushing > 0) {
      push();
    } else if (!obligations.isEmpty() && obligations.element().frame() <= top()) {
      discharge(obligations.element());
    } else {
      StateSpace.Region violation = space.violationIn(top());
      if (violation != null) {
        obligations.add(new Obligation(top(), violation, null, 0, made++));
      } else {
        frames.add(new ArrayList<>());
        pushing = top() > 1 ? 1 : 0;
      }
    }
  }

  private void discharge(Obligation obligation) {
    int[] cube = obligation.region().cube();
    if (obligation.frame() == 0 || space.hasInitialState(cube)) {
      run = obligation.steps() <= top() ? obligation : null;
      looksAhead = false;
      obligations.clear();
      return;
    }
    int excluded = lastFrameWithout(cube, obligation.frame());
    if (excluded < 0 && !space.isUnreachableFrom(obligation.frame() - 1, cube)) {
      obligations.add(
          new Obligation(
              obligation.frame() - 1,
              space.predecessor(cube),
              obligation,
              obligation.steps() + 1,
              made++));
      return;
    }
    excluded =
        excluded < 0 ? learn(obligation.frame(), space.core(cube), MOST_OBSTACLES) : excluded;
    obligations.remove();
    if (looksAhead && excluded < top()) {
      obligations.add(
          new Obligation(
              excluded + 1,
              obligation.region(),
              obligation.successor(),
              obligation.steps(),
              made++));
    }
  }

  private int lastFrameWithout(int[] cube, int least) {
    int frame = top();
    while (frame >= least && covering(frame, cube) == null) {
      frame--;
    }
    return frame < least ? -1 : frame;
  }

  private int @Nullable [] covering(int frame, int[] cube) {
    long signature = signature(cube);
    for (Exclusion known : frames.get(frame)) {
      if ((known.signature() & ~signature) == 0 && isPartOf(known.cube(), cube)) {
        return known.cube();
      }
    }
    return null;
  }

  private static long signature(int[] cube) {
    long signature = 0;
    for (int literal : cube) {
      signature |= 1L << Math.floorMod(literal, Long.SIZE - 1);
    }
    return signature;
  }

  private static boolean isPartOf(int[] part, int[] whole) {
    int matched = 0;
    for (int i = 0; i < whole.length && matched < part.length; i++) {
      matched += whole[i] == part[matched] ? 1 : 0;
    }
    return matched == part.length;
  }

  /**
   * Widens a cube that cannot be reached at a frame, excludes it from as many frames as it can, and
   * returns the last.
   */
  private int learn(int frame, int[] core, int obstacles) {
    int[] cube = core;
    // What served in the frame before is likely to serve again.
    int[] parent = Objects.requireNonNullElse(covering(frame - 1, cube), new int[0]);
    Set<Integer> needed = new HashSet<>();
    for (int literal :
        ImmutableList.sortedCopyOf(
            Comparator.<Integer, Boolean>comparing(one -> Arrays.binarySearch(parent, one) >= 0)
                .thenComparing(space::isGeneral)
                .thenComparingInt(uses::count),
            Ints.asList(core))) {
      if (Arrays.binarySearch(cube, literal) >= 0) {
        int[] wider =
            unreachablePart(
                frame,
                Arrays.stream(cube).filter(other -> other != literal).toArray(),
                needed,
                obstacles);
        needed.add(literal);
        cube = wider == null ? cube : wider;
      }
    }
    int last = frame;
    while (last < top() && space.isUnreachableFrom(last, cube)) {
      cube = space.core(cube);
      last++;
    }
    uses.addAll(Ints.asList(cube));
    exclude(last, cube);
    return last;
  }

  /**
   * Widens a cube by its predecessors, or excludes those, until it cannot be reached. Returns null
   * if that would take a needed literal.
   */
  private int @Nullable [] unreachablePart(
      int frame, int[] candidate, Set<Integer> needed, int obstacles) {
    int[] cube = candidate;
    for (int removed = 0; !space.hasInitialState(cube); ) {
      if (space.isUnreachableFrom(frame - 1, cube)) {
        return space.core(cube);
      }
      int[] shared = Arrays.stream(cube).filter(space::holdsInPredecessor).toArray();
      int[] obstacle = removed < obstacles && frame > 1 ? space.predecessor(cube).cube() : null;
      if (obstacle != null
          && !space.hasInitialState(obstacle)
          && space.isUnreachableFrom(frame - 2, obstacle)) {
        learn(frame - 1, space.core(obstacle), 0);
        removed++;
      } else if (shared.length == cube.length
          || Arrays.stream(cube)
              .anyMatch(
                  literal ->
                      needed.contains(literal) && Arrays.binarySearch(shared, literal) < 0)) {
        return null;
      } else {
        cube = shared;
      }
    }
    return null;
  }

  private void exclude(int frame, int[] cube) {
    Exclusion added = new Exclusion(cube, signature(cube), space.exclude(frame, cube));
    for (List<Exclusion> earlier : frames.subList(1, frame + 1)) {
      earlier.removeIf(
          known -> {
            boolean covered =
                (added.signature() & ~known.signature()) == 0 && isPartOf(cube, known.cube());
            if (covered) {
              space.forget(known.number(), known.cube());
            }
            return covered;
          });
    }
    frames.get(frame).add(added);
  }

  /**
   * Moves each cube of one frame to the next if it can. Once a frame has none of its own, the next
   * is an invariant.
   */
  private void push() {
    List<Exclusion> frame = frames.get(pushing);
    for (Exclusion known :
        ImmutableList.sortedCopyOf(Comparator.comparingInt(one -> one.cube().length), frame)) {
      if (frame.contains(known) && space.isUnreachableFrom(pushing, known.cube())) {
        exclude(pushing + 1, space.core(known.cube()));
      }
    }
    if (frame.isEmpty()) {
      invariant =
          Terms.apply(
              Op.AND,
              frames.stream()
                  .skip(pushing)
                  .flatMap(List::stream)
                  .map(known -> Terms.not(formula(known.cube())))
                  .toList());
    }
    pushing = pushing + 1 < top() ? pushing + 1 : 0;
  }
}
