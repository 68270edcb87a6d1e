package org.concordsmt.core.proof.search;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.concordsmt.api.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * Conflict-driven clause learning. Literals are those of DIMACS; inside, variable v has the
 * literals 2v and, negated, 2v + 1.
 */
public final class SatSolver {
  /** Takes each learnt clause with its hints, and gives it a number. */
  interface Log {
    int derive(int[] clause, int[] hints);

    void forget(int number);
  }

  // A clause in the arena is its size, its number in the kernel, its glue, whether it was used
  // lately, and its literals.
  private static final int NUMBER = 1;
  private static final int GLUE = 2;
  private static final int USED = 3;
  private static final int LITERALS = 4;

  private static final int NONE = -1;
  private static final int LASTING_GLUE = 2;
  private static final int REDUCTION_INTERVAL = 2000;
  private static final int LEAST_RESTART_INTERVAL = 20;

  private final Runnable checkpoint;
  private final @Nullable Log log;
  private final VariableOrder order = new VariableOrder();
  private final IntList trail = new IntList();
  private final IntList levelStarts = new IntList();
  private final IntList learnt = new IntList();
  private final IntList hints = new IntList();
  private final IntList stack = new IntList();
  private final IntList marked = new IntList();
  private IntList arena = new IntList();

  /** For each literal, pairs of a clause that watches it and another literal of that clause. */
  private IntList[] watches = new IntList[0];

  private byte[] values = new byte[0];
  private boolean[] phases = new boolean[0];
  private boolean[] seen = new boolean[0];
  private int[] levels = new int[0];
  private int[] reasons = new int[0];

  /** The number of the unit clause of each variable that is fixed. */
  private int[] units = new int[0];

  private int[] stamps = new int[0];
  private int stamp;
  private int variables;
  private boolean refuted;

  /** The variables with the highest stamp take part in a search, and fixed ones in all. */
  private int[] domains = new int[0];

  private int domain;
  private int @Nullable [] unordered;
  private int[] assumptions = {};
  private final BitSet failed = new BitSet();

  /**
   * The variable whose negation is in a clause for one search, and in all that is learnt from it.
   */
  private int guard;

  private final IntList guarded = new IntList();
  private final BitSet dropped = new BitSet();
  private int garbage;
  private int[] levelStamps = new int[0];
  private int propagated;
  private long conflicts;
  private long propagations;
  private long lastRestart;
  private long nextReduction = REDUCTION_INTERVAL;
  private int reductions;
  private double recentGlue;
  private double usualGlue;

  /** Makes a solver that logs nothing. The checkpoint may end a search by throwing. */
  public SatSolver(Runnable checkpoint) {
    this(checkpoint, null);
  }

  SatSolver(Runnable checkpoint, @Nullable Log log) {
    this.checkpoint = checkpoint;
    this.log = log;
  }

  /** Returns the work so far, in propagated literals. */
  long work() {
    return propagations;
  }

  /**
   * Tells whether a literal of DIMACS is true in the last solution. One that is newer counts as
   * false.
   */
  public boolean holds(int literal) {
    return (Math.abs(literal) <= variables && phases[Math.abs(literal)]) == literal > 0;
  }

  /** Tells whether an assumption was needed for the last {@code unsat}. */
  public boolean hasFailed(int assumption) {
    return failed.get(Math.abs(assumption));
  }

  /**
   * Tells whether the clauses, some assumptions and one further clause can hold.
   *
   * @param variables all that matter, those of the assumptions and the clause among them. Any
   *     solution for these has to extend to the others, as it does to gates that nothing reads
   */
  public boolean isSatisfiable(int[] given, int @Nullable [] clause, int[] variables) {
    guard = guard == 0 || values[2 * guard] != 0 ? newVariable() : guard;
    try {
      if (clause != null) {
        add(Ints.concat(clause, new int[] {-guard}), 0);
      }
      assumptions = Ints.concat(new int[] {guard}, given);
      domain++;
      for (int variable : variables) {
        domains[variable] = Math.max(domains[variable], domain);
      }
      domains[guard] = Math.max(domains[guard], domain);
      unordered = variables;
      failed.clear();
      return solve(Long.MAX_VALUE) == Verdict.SAT;
    } finally {
      backtrack(0);
      dropGuarded();
    }
  }

  private void dropGuarded() {
    while (guarded.size > 0) {
      int clause = guarded.pop();
      for (int i = 0; i < 2 && arena.items[clause] > 1; i++) {
        IntList list = watches[arena.items[clause + LITERALS + i]];
        int place = list.size - 2;
        while (list.items[place] != clause) {
          place -= 2;
        }
        list.items[place + 1] = list.pop();
        list.items[place] = list.pop();
      }
      arena.items[clause + NUMBER] = NONE;
      garbage += LITERALS + arena.items[clause];
    }
  }

  /** Lets the solver forget a clause of some size that others imply. */
  public void drop(int number, int size) {
    dropped.set(number);
    // Unlike other garbage, it is still watched.
    garbage += 4 * (LITERALS + size);
  }

  /** Searches on until {@link #work} reaches a limit. */
  Verdict solve(long limit) {
    levelStamps = Ints.ensureCapacity(levelStamps, variables + assumptions.length + 1, variables);
    while (!refuted) {
      checkpoint.run();
      int conflict = propagate();
      if (conflict != NONE) {
        learn(conflict);
      } else if (propagations >= limit) {
        return Verdict.UNKNOWN;
      } else if (conflicts >= nextReduction || 2 * garbage > arena.size + REDUCTION_INTERVAL) {
        reduce();
      } else if (conflicts >= lastRestart + LEAST_RESTART_INTERVAL
          && recentGlue > 1.1 * usualGlue) {
        lastRestart = conflicts;
        backtrack(0);
      } else if (levelStarts.size < assumptions.length) {
        if (!assume(internal(assumptions[levelStarts.size]))) {
          return Verdict.UNSAT;
        }
      } else if (!decide()) {
        return Verdict.SAT;
      }
    }
    return Verdict.UNSAT;
  }

  private static int internal(int literal) {
    return literal > 0 ? 2 * literal : -2 * literal + 1;
  }

  /** Opens a level for an assumption; or if it is false, notes the assumptions that make it so. */
  private boolean assume(int literal) {
    if (values[literal] >= 0) {
      levelStarts.add(trail.size);
      if (values[literal] == 0) {
        assign(literal, NONE);
      }
      return true;
    }
    failed.set(literal >> 1);
    mark(literal >> 1);
    for (int next = 0; next < marked.size; next++) {
      int variable = marked.items[next];
      int clause = reasons[variable];
      if (levels[variable] > 0 && clause == NONE) {
        failed.set(variable);
      }
      for (int i = 0; levels[variable] > 0 && clause != NONE && i < arena.items[clause]; i++) {
        if (!seen[arena.items[clause + LITERALS + i] >> 1]) {
          mark(arena.items[clause + LITERALS + i] >> 1);
        }
      }
    }
    unmarkFrom(0);
    return false;
  }

  /** Returns a variable above all so far. */
  public int newVariable() {
    reserve(variables + 1);
    return variables;
  }

  /** Makes the variables up to some number known. */
  public void reserve(int count) {
    if (count >= levels.length) {
      int capacity = Math.max(count + 1, 2 * levels.length);
      domains = Arrays.copyOf(domains, capacity);
      watches = Arrays.copyOf(watches, 2 * capacity);
      values = Arrays.copyOf(values, 2 * capacity);
      phases = Arrays.copyOf(phases, capacity);
      seen = Arrays.copyOf(seen, capacity);
      levels = Arrays.copyOf(levels, capacity);
      reasons = Arrays.copyOf(reasons, capacity);
      units = Arrays.copyOf(units, capacity);
      stamps = Arrays.copyOf(stamps, capacity);
      order.reserve(capacity);
    }
    while (variables < count) {
      order.add(++variables);
      watches[2 * variables] = new IntList();
      watches[2 * variables + 1] = new IntList();
    }
  }

  /** Adds a clause without repeated variables, under a number for hints and for {@link #drop}. */
  public void add(int[] literals, int number) {
    backtrack(0);
    if (refuted) {
      return;
    }
    int[] clause = literals.clone();
    int open = 0;
    for (int i = 0; i < clause.length; i++) {
      int literal = internal(clause[i]);
      if (values[literal] > 0) {
        return;
      }
      // Those without a value go first, to be watched.
      int place = values[literal] == 0 ? open++ : i;
      clause[i] = clause[place];
      clause[place] = literal;
    }
    int reference = store(clause, 0, clause.length, number, 0);
    if (open == 0) {
      learn(reference);
    } else if (open == 1) {
      assign(clause[0], reference);
    }
  }

  private int store(int[] literals, int from, int size, int number, int glue) {
    int reference = arena.size;
    arena.add(size);
    arena.add(number);
    arena.add(glue);
    arena.add(0);
    for (int i = 0; i < size; i++) {
      arena.add(literals[from + i]);
      if (literals[from + i] == 2 * guard + 1) {
        guarded.add(reference);
      }
    }
    for (int i = 0; i < 2 && size > 1; i++) {
      watches[literals[from + i]].add(reference);
      watches[literals[from + i]].add(literals[from + 1 - i]);
    }
    return reference;
  }

  private void assign(int literal, int reason) {
    int variable = literal >> 1;
    values[literal] = 1;
    values[literal ^ 1] = -1;
    phases[variable] = (literal & 1) == 0;
    levels[variable] = levelStarts.size;
    reasons[variable] = reason;
    trail.add(literal);
    if (levelStarts.size == 0) {
      domains[variable] = Integer.MAX_VALUE;
      learnt.size = 0;
      learnt.add(literal);
      units[variable] = arena.items[reason] == 1 ? arena.items[reason + NUMBER] : derive(reason);
    }
  }

  private boolean decide() {
    if (unordered != null) {
      // Many searches end without a decision, so the order is set up late.
      order.clear();
      for (int variable : unordered) {
        if (values[2 * variable] == 0) {
          order.add(variable);
        }
      }
      unordered = null;
    }
    int variable = order.poll();
    while (variable != 0 && values[2 * variable] != 0) {
      variable = order.poll();
    }
    if (variable != 0) {
      levelStarts.add(trail.size);
      assign(2 * variable + (phases[variable] ? 0 : 1), NONE);
    }
    return variable != 0;
  }

  private void backtrack(int level) {
    if (levelStarts.size > level) {
      while (trail.size > levelStarts.items[level]) {
        int literal = trail.pop();
        values[literal] = 0;
        values[literal ^ 1] = 0;
        if (unordered == null) {
          order.add(literal >> 1);
        }
      }
      levelStarts.size = level;
      propagated = trail.size;
    }
  }

  /** Returns a clause that has become false, or {@link #NONE}. */
  private int propagate() {
    int[] memory = arena.items;
    byte[] value = values;
    int[] stamped = domains;
    int needed = levelStarts.size == 0 ? 0 : domain;
    while (propagated < trail.size) {
      int falsified = trail.items[propagated++] ^ 1;
      IntList list = watches[falsified];
      int[] pairs = list.items;
      int size = list.size;
      int kept = 0;
      propagations++;
      for (int i = 0; i < size; i += 2) {
        int clause = pairs[i];
        int other = pairs[i + 1];
        if (value[other] <= 0 && stamped[other >> 1] >= needed) {
          int first = clause + LITERALS;
          other = memory[first] ^ memory[first + 1] ^ falsified;
          if (value[other] <= 0 && stamped[other >> 1] >= needed) {
            memory[first] = other;
            int end = first + memory[clause];
            int next = first + 2;
            while (next < end && value[memory[next]] < 0) {
              next++;
            }
            if (next < end) {
              memory[first + 1] = memory[next];
              memory[next] = falsified;
              IntList moved = watches[memory[first + 1]];
              moved.add(clause);
              moved.add(other);
              continue;
            }
            memory[first + 1] = falsified;
            if (value[other] < 0) {
              System.arraycopy(pairs, i, pairs, kept, size - i);
              list.size = kept + size - i;
              return clause;
            }
            assign(other, clause);
          }
        }
        pairs[kept++] = clause;
        pairs[kept++] = other;
      }
      list.size = kept;
    }
    return NONE;
  }

  private void learn(int conflict) {
    learnt.size = 0;
    if (levelStarts.size == 0) {
      derive(conflict);
      refuted = true;
      return;
    }
    analyze(conflict);
    int number = derive(conflict);
    int[] literals = learnt.items;
    int glue = 0;
    stamp++;
    for (int i = 1; i < learnt.size; i++) {
      int level = levels[literals[i] >> 1];
      glue += levelStamps[level] == stamp ? 0 : 1;
      levelStamps[level] = stamp;
      if (level > levels[literals[1] >> 1]) {
        int deepest = literals[i];
        literals[i] = literals[1];
        literals[1] = deepest;
      }
    }
    backtrack(learnt.size == 1 ? 0 : levels[literals[1] >> 1]);
    assign(literals[0], store(literals, 0, learnt.size, number, glue + 1));
    order.decay();
    conflicts++;
    recentGlue += (glue - recentGlue) / Math.min(conflicts, 32);
    usualGlue += (glue - usualGlue) / Math.min(conflicts, 8192);
  }

  /**
   * Resolves back to the first unique implication point, and drops the literals that others imply.
   */
  private void analyze(int conflict) {
    int[] memory = arena.items;
    learnt.add(0);
    int open = 0;
    int position = trail.size;
    for (int clause = conflict; ; clause = reasons[trail.items[position] >> 1]) {
      memory[clause + USED] = 1;
      for (int i = clause + LITERALS; i < clause + LITERALS + memory[clause]; i++) {
        int variable = memory[i] >> 1;
        if (!seen[variable] && levels[variable] > 0) {
          mark(variable);
          order.bump(variable);
          if (levels[variable] == levelStarts.size) {
            open++;
          } else {
            learnt.add(memory[i]);
          }
        }
      }
      do {
        position--;
      } while (!seen[trail.items[position] >> 1]);
      if (--open == 0) {
        break;
      }
    }
    learnt.items[0] = trail.items[position] ^ 1;
    long present = 0;
    for (int i = 1; i < learnt.size; i++) {
      present |= 1L << (levels[learnt.items[i] >> 1] % Long.SIZE);
    }
    int kept = 1;
    for (int i = 1; i < learnt.size; i++) {
      if (!isImplied(learnt.items[i] >> 1, present)) {
        learnt.items[kept++] = learnt.items[i];
      }
    }
    learnt.size = kept;
    unmarkFrom(0);
  }

  private void mark(int variable) {
    seen[variable] = true;
    marked.add(variable);
  }

  private void unmarkFrom(int count) {
    while (marked.size > count) {
      seen[marked.pop()] = false;
    }
  }

  /**
   * Tells whether the marked variables imply one; {@code present} has a bit for each of their
   * levels.
   */
  private boolean isImplied(int start, long present) {
    int[] memory = arena.items;
    int before = marked.size;
    stack.size = 0;
    stack.add(start);
    while (stack.size > 0) {
      int next = stack.pop();
      int clause = reasons[next];
      if (clause == NONE || (present >> (levels[next] % Long.SIZE) & 1) == 0) {
        unmarkFrom(before);
        return false;
      }
      for (int i = clause + LITERALS; i < clause + LITERALS + memory[clause]; i++) {
        int variable = memory[i] >> 1;
        if (!seen[variable] && levels[variable] > 0) {
          mark(variable);
          stack.add(variable);
        }
      }
    }
    return true;
  }

  /**
   * Logs the learnt clause, with the reasons that lead from its negation to a conflict, each after
   * those that it needs.
   */
  private int derive(int conflict) {
    if (log == null) {
      return 0;
    }
    int[] memory = arena.items;
    int[] clause = new int[learnt.size];
    stamp++;
    for (int i = 0; i < clause.length; i++) {
      int variable = learnt.items[i] >> 1;
      stamps[variable] = stamp;
      clause[i] = (learnt.items[i] & 1) == 0 ? variable : -variable;
    }
    hints.size = 0;
    stack.size = 0;
    stack.add(conflict);
    stack.add(0);
    while (stack.size > 0) {
      int reason = stack.items[stack.size - 2];
      int index = stack.items[stack.size - 1]++;
      if (index == memory[reason]) {
        hints.add(memory[reason + NUMBER]);
        stack.size -= 2;
        continue;
      }
      int variable = memory[reason + LITERALS + index] >> 1;
      if (stamps[variable] != stamp) {
        stamps[variable] = stamp;
        if (levels[variable] == 0) {
          hints.add(units[variable]);
        } else {
          stack.add(reasons[variable]);
          stack.add(0);
        }
      }
    }
    return log.derive(clause, hints.toArray());
  }

  /** Forgets most of the learnt clauses that were not used lately. */
  private void reduce() {
    backtrack(0);
    nextReduction =
        conflicts + REDUCTION_INTERVAL + (assumptions.length > 0 ? 0 : 300L * ++reductions);
    garbage = 0;
    guarded.size = 0;
    int[] memory = arena.items;
    int end = arena.size;
    List<Integer> idle = new ArrayList<>();
    for (int clause = 0; clause < end; clause += LITERALS + memory[clause]) {
      if (memory[clause + GLUE] > LASTING_GLUE && memory[clause + USED] == 0) {
        idle.add(clause);
      }
    }
    idle.sort(
        Comparator.<Integer>comparingInt(clause -> memory[clause + GLUE])
            .thenComparingInt(clause -> memory[clause]));
    for (int clause : idle.subList(idle.size() / 3, idle.size())) {
      if (log != null) {
        log.forget(memory[clause + NUMBER]);
      }
      memory[clause + NUMBER] = NONE;
    }
    arena = new IntList();
    arena.items = new int[end];
    for (int literal = 2; literal <= 2 * variables + 1; literal++) {
      watches[literal].size = 0;
    }
    for (int clause = 0; clause < end; clause += LITERALS + memory[clause]) {
      boolean needed = memory[clause + NUMBER] != NONE && !dropped.get(memory[clause + NUMBER]);
      for (int i = 0; needed && i < memory[clause]; i++) {
        needed = values[memory[clause + LITERALS + i]] <= 0;
      }
      if (needed) {
        store(
            memory,
            clause + LITERALS,
            memory[clause],
            memory[clause + NUMBER],
            memory[clause + GLUE]);
      }
    }
  }
}
