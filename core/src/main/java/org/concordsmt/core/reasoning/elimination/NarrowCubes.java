package org.concordsmt.core.reasoning.elimination;

import com.google.common.base.Joiner;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.concordsmt.api.Op;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Verdict;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.reasoning.projection.Projection;
import org.concordsmt.core.reasoning.service.ScratchProver;

/**
 * Ends a cover that goes through the values of a symbol one by one, once that is plainly hopeless.
 */
public final class NarrowCubes {
  /** How many projections by value are tried; a domain with more values may never be covered. */
  private static final int MOST = 1024;

  private static final int BEFORE_A_PROBE = 32;
  private static final int CLASS_BITS = 12;

  /** A symbol that has a value in each of these classes most likely has thousands. */
  private static final List<Integer> CLASSES = List.of(1237, 1913, 2471, 3011, 3539, 4057);

  private static final Duration PROBE_EFFORT = Duration.ofSeconds(1);

  private final ScratchProver uncovered;
  private final int patience;
  private final String failure;
  private int count;

  /**
   * Starts to count.
   *
   * @param patience how many times longer than usual to go on before a probe
   * @param failure what it means to give up
   */
  public NarrowCubes(ScratchProver uncovered, int patience, String failure) {
    this.uncovered = uncovered;
    this.patience = patience;
    this.failure = failure;
  }

  /** Returns how many narrow cubes there were. */
  public int count() {
    return count;
  }

  /** Notes one more cube, and throws if it is one too many. */
  public void note(Projection projection) {
    if (projection.general()) {
      return;
    }
    count++;
    if (count > MOST
        || (count == patience * BEFORE_A_PROBE
            && projection.guessed().stream().anyMatch(this::hasManyValues))) {
      String symbols =
          projection.guessed().isEmpty()
              ? "a local term"
              : Joiner.on(", ").join(projection.guessed());
      throw ScratchProver.giveUp(
          failure
              + ": no term was found for "
              + symbols
              + ", and there are too many values to go through");
    }
  }

  private boolean hasManyValues(Term symbol) {
    SortKind kind = symbol.sort().kind();
    if (kind != SortKind.INTEGER
        && (kind != SortKind.BITVECTOR || symbol.sort().width() < CLASS_BITS)) {
      return false;
    }
    return CLASSES.stream()
        .allMatch(
            number ->
                uncovered.verdictWithin(List.of(inClass(symbol, number)), PROBE_EFFORT)
                    == Verdict.SAT);
  }

  private static Term inClass(Term symbol, int number) {
    if (symbol.sort().kind() == SortKind.INTEGER) {
      return Terms.equal(
          Terms.apply(Op.MOD, symbol, Terms.integer(1 << CLASS_BITS)), Terms.integer(number));
    }
    List<Term> slices = new ArrayList<>();
    for (int low = 0; low + CLASS_BITS <= symbol.sort().width(); low += CLASS_BITS) {
      slices.add(Terms.indexed(Op.BV_EXTRACT, List.of(low + CLASS_BITS - 1, low), symbol));
    }
    return Terms.equal(Terms.apply(Op.BV_XOR, slices), Terms.bitvector(CLASS_BITS, number));
  }
}
