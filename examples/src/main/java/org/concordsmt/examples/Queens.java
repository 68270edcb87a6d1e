package org.concordsmt.examples;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongSupplier;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.BooleanFormulaManager;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.api.UserPropagator;

/**
 * Counts the ways to place queens that do not attack each other, by a propagator and by formulas.
 */
public final class Queens {
  private static final BooleanFormulaManager BOOLEANS =
      FormulaManager.create().getBooleanFormulaManager();

  private record Square(int row, int column) {
    BooleanFormula hasQueen() {
      return BOOLEANS.makeVariable("queen-" + row + "-" + column);
    }

    boolean attacks(Square other) {
      int across = Math.abs(column - other.column);
      int down = Math.abs(row - other.row);
      return !equals(other) && (across == 0 || down == 0 || across == down);
    }
  }

  /** Knows the rules of attack, and refuses each full board after counting it. */
  private static final class Referee implements UserPropagator {
    private final Map<BooleanFormula, Square> squares;
    private final Deque<BooleanFormula> queens = new ArrayDeque<>();
    private final Deque<Integer> queensAtPush = new ArrayDeque<>();
    private int boards;

    Referee(Map<BooleanFormula, Square> squares) {
      this.squares = squares;
    }

    @Override
    public void onPush() {
      queensAtPush.push(queens.size());
    }

    @Override
    public void onPop(int levels) {
      for (int i = 0; i < levels; i++) {
        for (int kept = queensAtPush.pop(); queens.size() > kept; ) {
          queens.pop();
        }
      }
    }

    @Override
    public void onValue(BooleanFormula square, boolean hasQueen, Search search) {
      if (hasQueen) {
        queens.stream()
            .filter(queen -> at(queen).attacks(at(square)))
            .forEach(queen -> search.conflict(List.of(queen, square)));
        queens.push(square);
      }
    }

    @Override
    public void onFinalCheck(Search search) {
      boards++;
      search.conflict(queens);
    }

    private Square at(BooleanFormula variable) {
      return Objects.requireNonNull(squares.get(variable));
    }
  }

  private Queens() {}

  /** Runs the example on the solver {@code args[0]}, with {@code args[1]} queens or else six. */
  public static void main(String[] args) {
    int size = args.length > 1 ? Integer.parseInt(args[1]) : 6;
    Map<BooleanFormula, Square> squares = new LinkedHashMap<>();
    try (SolverContext context = SolverContextFactory.createSolverContext(args[0]);
        ProverEnvironment prover = context.newProverEnvironment()) {
      for (int row = 0; row < size; row++) {
        List<BooleanFormula> places = new ArrayList<>();
        for (int column = 0; column < size; column++) {
          Square square = new Square(row, column);
          squares.put(square.hasQueen(), square);
          places.add(square.hasQueen());
        }
        prover.addConstraint(BOOLEANS.or(places));
      }
      // The first check loads the solver, which neither way should pay for.
      prover.check();

      timed(
          "propagator",
          () -> {
            Referee referee = new Referee(squares);
            prover.propagation().watching(squares.keySet()).check(referee);
            return referee.boards;
          });
      timed(
          "formulas",
          () -> {
            squares.forEach(
                (here, square) ->
                    squares.forEach(
                        (there, other) -> {
                          if (square.attacks(other)) {
                            prover.addConstraint(here.and(there).not());
                          }
                        }));
            return prover.enumerator().allSat(List.copyOf(squares.keySet())).count();
          });
    }
  }

  private static void timed(String way, LongSupplier count) {
    long start = System.nanoTime();
    long boards = count.getAsLong();
    System.out.println(
        way
            + ": "
            + boards
            + " boards in "
            + Duration.ofNanos(System.nanoTime() - start).toMillis()
            + " ms");
  }
}
