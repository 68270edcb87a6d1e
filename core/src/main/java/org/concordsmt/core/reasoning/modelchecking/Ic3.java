package org.concordsmt.core.reasoning.modelchecking;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.concordsmt.api.CrossCheckException;
import org.concordsmt.api.LimitExceededException;
import org.concordsmt.api.Op;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Theory;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.core.formula.logic.Usage;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.proof.kernel.Budget;
import org.concordsmt.core.reasoning.service.ScratchProver;
import org.concordsmt.core.reasoning.service.ServiceProver;
import org.jspecify.annotations.Nullable;

/** IC3, also called PDR, for one property: on bits or on words. */
final class Ic3 implements Engine {
  /** Frames of bits are cheap, and a proof may need more of them than any violation has steps. */
  private static final int LEAST_FRAMES_OF_BITS = 200;

  private static final int WIDE = 16;
  private static final int TICKS_PER_LOOK = 2048;

  /** Which literals its cubes have. */
  enum Level {
    BITS(4),
    WORDS(4),
    /** Words for a circuit that is also checked by its bits. */
    WIDE_WORDS(1);

    final int weight;

    Level(int weight) {
      this.weight = weight;
    }
  }

  private final Level level;
  private final Machine shared;
  private final Goal goal;
  private final int depth;
  private final Evidence evidence;
  private final ServiceProver home;
  private final Term first;
  private @Nullable Frames frames;
  private boolean ended;
  private int ticks;

  Ic3(Level level, Machine machine, Goal goal, int depth, Evidence evidence, ServiceProver home) {
    this.level = level;
    this.shared = machine;
    this.goal = goal;
    this.depth = depth;
    this.evidence = evidence;
    this.home = home;
    this.first = evidence.names().next(Sort.BOOLEAN, "first");
  }

  /** Returns the levels that suit a machine with some properties. */
  static List<Level> levelsFor(Machine machine, List<Term> properties) {
    Set<Theory> theories =
        Usage.of(Term.listOf(Iterables.concat(machine.formulas(), properties))).theories();
    if (!Set.of(Theory.CORE, Theory.BITVECTORS, Theory.PSEUDO_BOOLEANS).containsAll(theories)) {
      return theories.contains(Theory.RECURSIVE_FUNCTIONS) ? List.of() : List.of(Level.WORDS);
    }
    boolean wide =
        machine.state().stream()
            .anyMatch(
                variable ->
                    variable.sort().kind() == SortKind.BITVECTOR
                        && variable.sort().width() >= WIDE);
    return wide ? List.of(Level.BITS, Level.WIDE_WORDS) : List.of(Level.BITS);
  }

  @Override
  public int weight() {
    return level.weight;
  }

  @Override
  public boolean isReady() {
    return !ended && goal.isOpen();
  }

  @Override
  public boolean isWanted() {
    return goal.isOpen();
  }

  @Override
  public boolean isBounded() {
    return false;
  }

  private StateSpace space() {
    Machine machine = shared.coneOf(List.of(goal.holds));
    if (level != Level.BITS) {
      return new WordSpace(
          machine.startsByItsInputs() ? machine.startingBy(first) : machine,
          goal.holds,
          evidence.names(),
          home);
    }
    Runnable checkpoint =
        () -> {
          if (++ticks % TICKS_PER_LOOK == 0) {
            ScratchProver.requireTime(home);
          }
        };
    return new BitSpace(
        machine.initial() == Terms.TRUE ? machine : machine.startingBy(first),
        goal.holds,
        new Budget(Runtime.getRuntime().maxMemory() / 4, checkpoint));
  }

  @Override
  public void advance() {
    try {
      frames = frames == null ? new Frames(space()) : frames;
      work(frames);
    } catch (CrossCheckException disagreement) {
      throw disagreement;
    } catch (SolverException failure) {
      ScratchProver.requireTime(home);
      // The other engines go on, and report a refusal of the system itself.
      boolean expected =
          failure instanceof UnsupportedFeatureException
              || failure instanceof UnknownResultException
              || failure instanceof LimitExceededException;
      System.getLogger("org.concordsmt")
          .log(
              expected ? System.Logger.Level.DEBUG : System.Logger.Level.WARNING,
              () -> "IC3 gives up: " + failure.getMessage());
      ended = true;
    }
    frames = isReady() ? frames : null;
  }

  private void work(Frames search) {
    String method = level == Level.BITS ? "IC3 on bits" : "IC3 on words";
    Optional<List<Term>> run = search.run();
    Optional<Term> invariant = search.invariant();
    if (run.isPresent() && run.get().size() - 1 <= depth) {
      evidence.violation(
          goal,
          IntStream.range(0, run.get().size())
              .mapToObj(step -> at(step == 0, run.get().get(step)))
              .toList(),
          method,
          home);
    } else if (invariant.isPresent()) {
      Term later = at(false, invariant.get());
      boolean startsApart = later != at(true, invariant.get());
      evidence.proof(
          goal,
          startsApart
              ? Terms.apply(Op.OR, shared.coneOf(List.of(goal.holds)).wholeStart(), later)
              : later,
          method,
          home);
    } else if (run.isPresent()
        || search.top() - 2 > Math.max(depth, level == Level.BITS ? LEAST_FRAMES_OF_BITS : 0)) {
      ended = true;
    } else {
      search.advance();
    }
  }

  private Term at(boolean firstStep, Term formula) {
    return new Folding(Map.of(first, Terms.bool(firstStep))).apply(formula);
  }
}
