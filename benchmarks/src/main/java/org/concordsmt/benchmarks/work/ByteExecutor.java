package org.concordsmt.benchmarks.work;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.concordsmt.api.ArrayFormula;
import org.concordsmt.api.BitvectorFormula;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.ProverOptions;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.api.Sort;

/**
 * A symbolic executor whose memory is one array of bytes. It explores four small programs depth
 * first, asks about both sides of each branch, and reads a test input at the end of each path.
 */
public final class ByteExecutor {
  private static final int PATHS_PER_PROGRAM = 60;
  private static final int INPUT_BYTES = 12;
  private static final FormulaManager FORMULAS = FormulaManager.create();
  private static final ArrayFormula<BitvectorFormula, BitvectorFormula> INPUT =
      FORMULAS.makeVariable(Sort.array(Sort.bitvector(32), Sort.bitvector(8)), "memory");

  /** How the path condition reaches the solver. */
  private enum Style {
    /** On the stack of one prover, a level for each branch. */
    STACK,
    /** As the assumptions of one prover. */
    ASSUMPTIONS,
    /** On a new prover for each question. */
    FRESH
  }

  private final SolverContext context;
  private final ProverOptions options;
  private final Style style;
  private final ProverEnvironment prover;
  private final List<BooleanFormula> path = new ArrayList<>();
  private final List<Boolean> decisions = new ArrayList<>();
  private final Deque<List<Boolean>> waiting = new ArrayDeque<>();
  private ArrayFormula<BitvectorFormula, BitvectorFormula> memory = INPUT;
  private int questions;

  private ByteExecutor(SolverContext context, ProverOptions options, Style style) {
    this.context = context;
    this.options = options;
    this.style = style;
    this.prover = context.newProverEnvironment(options);
  }

  /** Takes solver strings, and prints the time of each style with reuse and without. */
  public static void main(String[] solvers) {
    for (String solver : solvers.length == 0 ? new String[] {"auto"} : solvers) {
      for (Style style : Style.values()) {
        for (boolean reuse : new boolean[] {true, false}) {
          long start = System.nanoTime();
          int questions = run(solver, style, reuse);
          System.out.printf(
              Locale.ROOT,
              "%s, %s, reuse %s: %d questions in %d ms%n",
              solver,
              style.name().toLowerCase(Locale.ROOT),
              reuse ? "on" : "off",
              questions,
              (System.nanoTime() - start) / 1_000_000);
        }
      }
    }
  }

  private static int run(String solver, Style style, boolean reuse) {
    try (SolverContext context = SolverContextFactory.createSolverContext(solver)) {
      ByteExecutor executor =
          new ByteExecutor(context, ProverOptions.defaults().withReuse(reuse), style);
      executor.explore(executor::parseRecords);
      executor.explore(executor::readNumber);
      executor.explore(executor::sort);
      executor.explore(executor::findRepeat);
      return executor.questions;
    }
  }

  /** Walks over records of a type, a length and a body. */
  private void parseRecords() {
    BitvectorFormula at = word(0);
    for (int record = 0; record < 4 && !branch(load(at).eq(0)); record++) {
      BitvectorFormula length = load(at.plus(1)).zeroExtend(24);
      if (branch(at.plus(length).uge(64))) {
        return;
      }
      if (branch(load(at).eq(7)) && branch(load(at.plus(2)).concat(load(at.plus(3))).ugt(1500))) {
        return;
      }
      at = at.plus(length).plus(2);
    }
  }

  /** Reads a decimal number after blanks, and tests its range. */
  private void readNumber() {
    int at = 0;
    while (at < 4 && branch(load(word(at)).eq(' '))) {
      at++;
    }
    BitvectorFormula number = word(0);
    for (; at < 8 && branch(load(word(at)).uge('0')) && branch(load(word(at)).ule('9')); at++) {
      number = number.times(10).plus(load(word(at)).minus('0').zeroExtend(24));
    }
    if (branch(number.ugt(255))) {
      branch(number.ugt(65_535));
    }
  }

  /** Sorts five bytes in place, by insertion. */
  private void sort() {
    for (int next = 1; next < 5; next++) {
      for (int i = next; i > 0 && branch(load(word(i - 1)).ugt(load(word(i)))); i--) {
        memory = memory.store(word(i), load(word(i - 1))).store(word(i - 1), load(word(i)));
      }
    }
  }

  /** Marks each byte in a table, until one comes again. */
  private void findRepeat() {
    for (int i = 0; i < 6 && !branch(load(word(i)).eq(0)); i++) {
      BitvectorFormula slot = load(word(i)).and(15).zeroExtend(24).plus(256);
      if (branch(load(slot).eq(1))) {
        return;
      }
      memory =
          memory.store(slot, branch(load(word(i)).ult(128)) ? word(1).extract(7, 0) : load(slot));
    }
  }

  private static BitvectorFormula word(int value) {
    return FORMULAS.getBitvectorFormulaManager().makeBitvector(32, value);
  }

  private BitvectorFormula load(BitvectorFormula address) {
    return memory.select(address);
  }

  /** Runs a program once for each path, from its start, along the decisions that lead there. */
  private void explore(Runnable program) {
    waiting.clear();
    waiting.push(List.of());
    for (int done = 0; done < PATHS_PER_PROGRAM && !waiting.isEmpty(); done++) {
      decisions.clear();
      decisions.addAll(waiting.pop());
      path.clear();
      memory = INPUT;
      prover.pop(Math.max(0, prover.size() - Math.max(0, decisions.size() - 1)));
      program.run();
      if (!isFeasible(FORMULAS.getBooleanFormulaManager().makeTrue(), true)) {
        throw new IllegalStateException("a path that was feasible has no input");
      }
    }
  }

  private boolean branch(BooleanFormula condition) {
    if (path.size() == decisions.size()) {
      boolean holds = isFeasible(condition, false);
      if (holds && isFeasible(condition.not(), false)) {
        List<Boolean> other = new ArrayList<>(decisions);
        other.add(false);
        waiting.push(other);
      }
      decisions.add(holds);
    }
    boolean taken = decisions.get(path.size());
    path.add(taken ? condition : condition.not());
    if (style == Style.STACK && prover.size() < path.size()) {
      prover.push();
      prover.addConstraint(path.get(path.size() - 1));
    }
    return taken;
  }

  private boolean isFeasible(BooleanFormula condition, boolean readInput) {
    questions++;
    List<BooleanFormula> query = new ArrayList<>(style == Style.STACK ? List.of() : path);
    query.add(condition);
    if (style != Style.FRESH) {
      return ask(prover, query, readInput);
    }
    try (ProverEnvironment fresh = context.newProverEnvironment(options)) {
      query.forEach(fresh::addConstraint);
      return ask(fresh, List.of(), readInput);
    }
  }

  private static boolean ask(
      ProverEnvironment asked, List<BooleanFormula> assumptions, boolean readInput) {
    boolean feasible = !asked.isUnsat(assumptions);
    if (feasible && readInput) {
      asked.getValues(
          IntStream.range(0, INPUT_BYTES).mapToObj(i -> INPUT.select(word(i))).toList());
    }
    return feasible;
  }
}
