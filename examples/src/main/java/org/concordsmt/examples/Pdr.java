package org.concordsmt.examples;

import static org.concordsmt.examples.Counter.FORMULAS;
import static org.concordsmt.examples.Counter.NEXT;
import static org.concordsmt.examples.Counter.STATE;
import static org.concordsmt.examples.Counter.safe;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.BooleanFormulaManager;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.api.TransitionSystem;

/**
 * Property-directed reachability on a {@link TransitionSystem}. Frame i is a set of lemmas that
 * hold for the first i steps; once two frames are equal, they are an inductive invariant.
 */
public final class Pdr {
  private static final BooleanFormulaManager BOOLEANS = FORMULAS.getBooleanFormulaManager();

  private final ProverEnvironment prover;
  private final TransitionSystem system;
  private final List<Set<BooleanFormula>> frames = new ArrayList<>();

  private Pdr(ProverEnvironment prover, TransitionSystem system) {
    this.prover = prover;
    this.system = system;
  }

  /** Runs the example on the solver {@code args[0]}. */
  public static void main(String[] args) {
    try (SolverContext context = SolverContextFactory.createSolverContext(args[0]);
        ProverEnvironment prover = context.newProverEnvironment()) {
      for (int bad : List.of(6, 7)) {
        System.out.println("x != " + bad + " " + new Pdr(prover, Counter.avoiding(bad)).check());
      }
    }
  }

  private String check() {
    frames.add(new LinkedHashSet<>(List.of(system.initial())));
    for (int last = 0; ; last++) {
      while (isSat(frame(last), safe(system).not())) {
        if (!block(currentState(), last)) {
          return "fails after " + last + " steps";
        }
      }
      frames.add(new LinkedHashSet<>());
      for (int i = 0; i <= last; i++) {
        for (BooleanFormula lemma : frames.get(i)) {
          if (!canStep(i, lemma.not())) {
            frames.get(i + 1).add(lemma);
          }
        }
        if (frames.get(i).equals(frames.get(i + 1))) {
          return "holds, with the invariant " + FORMULAS.simplify(frame(i));
        }
      }
    }
  }

  /** Learns that a state is not reached within {@code level} steps, or returns false if it is. */
  private boolean block(List<BooleanFormula> state, int level) {
    if (isSat(system.initial(), BOOLEANS.and(state))) {
      return false;
    }
    while (canStep(level - 1, BOOLEANS.and(state))) {
      if (!block(currentState(), level - 1)) {
        return false;
      }
    }
    // Each bit that does not matter doubles the states that the lemma excludes.
    List<BooleanFormula> cube = state;
    for (BooleanFormula bit : state) {
      List<BooleanFormula> wider = cube.stream().filter(other -> !other.equals(bit)).toList();
      BooleanFormula states = BOOLEANS.and(wider);
      if (!isSat(system.initial(), states) && !canStep(level - 1, states)) {
        cube = wider;
      }
    }
    for (int i = 1; i <= level; i++) {
      frames.get(i).add(BOOLEANS.and(cube).not());
    }
    return true;
  }

  /** Tells whether one step leads from a frame, outside some states, into them. */
  private boolean canStep(int level, BooleanFormula states) {
    return isSat(
        frame(level),
        states.not(),
        system.transition(),
        FORMULAS.substitute(states, Map.of(STATE, NEXT)));
  }

  private List<BooleanFormula> currentState() {
    BigInteger value = prover.getModel().evaluate(STATE);
    return IntStream.range(0, STATE.width())
        .mapToObj(i -> STATE.extract(i, i).eq(value.testBit(i) ? 1 : 0))
        .toList();
  }

  private BooleanFormula frame(int level) {
    return BOOLEANS.and(frames.get(level));
  }

  private boolean isSat(BooleanFormula... assumptions) {
    return !prover.isUnsat(List.of(assumptions));
  }
}
