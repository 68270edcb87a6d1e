package org.concordsmt.core.reasoning.modelchecking;

import com.google.common.base.Verify;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import com.google.common.primitives.Ints;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.proof.kernel.Budget;
import org.concordsmt.core.proof.kernel.Clauses;
import org.concordsmt.core.proof.kernel.Refutation;
import org.concordsmt.core.proof.search.SatSolver;
import org.jspecify.annotations.Nullable;

/**
 * The states of a circuit as bits, on a SAT solver in Java. IC3 asks very many easy questions, each
 * about a small part of the circuit, which a call into a native solver would outweigh.
 */
final class BitSpace implements StateSpace {
  private record Bit(Term variable, int position) {}

  private final SatSolver frames;

  /** Holds the gates alone, to find which bits of a state matter. */
  private final SatSolver lifter;

  private final Map<Integer, Bit> bits = new HashMap<>();

  /**
   * For each variable: the variables that it is a function of, the literal of its next value if it
   * is a latch, and its first value.
   */
  private final int[][] operands;

  private final int[] next;
  private final int[] start;
  private final int violated;
  private final int constraint;
  private final int moves;

  /** For each frame, the variable that turns its clauses on, and those of the later frames. */
  private final List<Integer> switches = new ArrayList<>();

  private final BitSet excludedLatches = new BitSet();
  private final int[] marks;
  private final int[] found;
  private final int[] uses;
  private int mark;
  private int[] cone = {};
  private int exclusions;

  /**
   * Blasts a machine that starts by constants alone.
   *
   * @throws UnsupportedFeatureException if it has an operator without a circuit
   */
  BitSpace(Machine machine, Term property, Budget budget) {
    Refutation circuit = new Refutation(List.of(), term -> false, 0, budget);
    for (Term variable : Iterables.concat(machine.state(), machine.inputs())) {
      int[] word = circuit.encode(variable);
      IntStream.range(0, word.length).forEach(i -> bits.put(word[i], new Bit(variable, i)));
    }
    this.violated = -circuit.encode(property)[0];
    this.constraint = circuit.encode(machine.constraint())[0];
    this.moves = circuit.encode(machine.moves())[0];
    machine.next().values().forEach(circuit::encode);
    machine.start().values().forEach(circuit::encode);
    if (circuit.leaves().size() > machine.state().size() + machine.inputs().size()) {
      throw new UnsupportedFeatureException("the system is no plain circuit");
    }
    Clauses clauses = circuit.clauses();
    int count = clauses.variables() + 1;
    this.next = new int[count];
    this.start = new int[count];
    this.marks = new int[count];
    this.found = new int[count];
    this.uses = new int[count];
    this.operands = new int[count][0];
    machine
        .next()
        .forEach(
            (variable, function) -> pair(circuit.encode(variable), circuit.encode(function), next));
    machine
        .start()
        .forEach((variable, value) -> pair(circuit.encode(variable), circuit.encode(value), start));
    this.frames = new SatSolver(budget.checkpoint());
    this.lifter = new SatSolver(budget.checkpoint());
    frames.reserve(count);
    lifter.reserve(count);
    for (int number = 1; number <= clauses.count(); number++) {
      addGateClause(Objects.requireNonNull(clauses.given(number)));
    }
    frames.add(new int[] {constraint}, 0);
    switches.add(frames.newVariable());
    IntStream.range(0, count)
        .filter(latch -> start[latch] != 0)
        .forEach(latch -> frames.add(new int[] {-switches.get(0), latch * start[latch]}, 0));
  }

  private static void pair(int[] latches, int[] literals, int[] table) {
    IntStream.range(0, latches.length).forEach(i -> table[latches[i]] = literals[i]);
  }

  /** The output of a gate is the newest variable of its clauses, which are sorted. */
  private void addGateClause(int[] clause) {
    frames.add(clause, 0);
    lifter.add(clause, 0);
    int output = Math.max(-clause[0], clause[clause.length - 1]);
    int[] known = operands[output];
    int[] all = Arrays.copyOf(known, known.length + clause.length);
    int size = known.length;
    for (int literal : clause) {
      if (Math.abs(literal) != output
          && (clause.length > 3 || known.length > 3 || !Ints.contains(known, Math.abs(literal)))) {
        all[size++] = Math.abs(literal);
      }
    }
    // A wide gate has one clause with all its inputs.
    operands[output] =
        clause.length > 3
            ? Arrays.copyOfRange(all, known.length, size)
            : known.length > 3 ? known : Arrays.copyOf(all, size);
  }

  private int nextOf(int literal) {
    return Integer.signum(literal) * next[Math.abs(literal)];
  }

  private int switchOf(int frame) {
    while (switches.size() <= frame) {
      switches.add(frames.newVariable());
      if (switches.size() > 2) {
        frames.add(new int[] {-switches.get(switches.size() - 2), Iterables.getLast(switches)}, 0);
      }
    }
    return switches.get(frame);
  }

  /** Asks about a frame, on the gates that the literals and the constraint depend on. */
  private boolean isSatisfiable(int frame, int[] literals, int @Nullable [] clause) {
    mark++;
    int size = visit(Math.abs(constraint), 0);
    for (int literal : literals) {
      size = visit(Math.abs(literal), size);
    }
    for (int done = 0; done < size; done++) {
      for (int operand : operands[found[done]]) {
        size = visit(operand, size);
      }
    }
    cone = Arrays.copyOf(found, size);
    for (int literal : clause == null ? new int[0] : clause) {
      size = visit(Math.abs(literal), size);
    }
    for (int latch = excludedLatches.nextSetBit(0);
        latch >= 0;
        latch = excludedLatches.nextSetBit(latch + 1)) {
      size = visit(latch, size);
    }
    int[] assumptions = Ints.concat(new int[] {switchOf(frame)}, literals);
    int[] active = Ints.toArray(switches.subList(frame, frame == 0 ? 1 : switches.size()));
    return frames.isSatisfiable(
        assumptions, clause, Ints.concat(Arrays.copyOf(found, size), active));
  }

  private int visit(int variable, int size) {
    if (marks[variable] == mark) {
      return size;
    }
    marks[variable] = mark;
    found[size] = variable;
    return size + 1;
  }

  @Override
  public @Nullable Region violationIn(int frame) {
    return isSatisfiable(frame, new int[] {violated}, null) ? lift(new int[] {violated}) : null;
  }

  @Override
  public boolean isUnreachableFrom(int frame, int[] cube) {
    int[] outside = new int[cube.length];
    Arrays.setAll(outside, i -> -cube[i]);
    return !isSatisfiable(frame, successorIn(cube), outside);
  }

  /** The literals that have served most often come first, so that cores favour them. */
  private int[] successorIn(int[] cube) {
    int[] ordered = byUse(cube);
    Arrays.setAll(ordered, i -> nextOf(ordered[i]));
    return Ints.concat(new int[] {moves}, ordered);
  }

  private int[] byUse(int[] literals) {
    long[] keyed = new long[literals.length];
    Arrays.setAll(
        keyed,
        i ->
            (long) -uses[Math.abs(literals[i])] << Integer.SIZE
                | Integer.toUnsignedLong(literals[i]));
    Arrays.sort(keyed);
    int[] ordered = new int[literals.length];
    Arrays.setAll(ordered, i -> (int) keyed[i]);
    return ordered;
  }

  @Override
  public int[] core(int[] cube) {
    int[] core = Arrays.stream(cube).filter(literal -> frames.hasFailed(nextOf(literal))).toArray();
    if (hasInitialState(core)) {
      core =
          Ints.concat(
              core, Arrays.stream(byUse(cube)).filter(this::isFalseAtTheStart).limit(1).toArray());
      Arrays.sort(core);
    }
    return core;
  }

  @Override
  public Region predecessor(int[] cube) {
    return lift(successorIn(cube));
  }

  /**
   * Keeps of the state that was found those bits that make some literals and the constraint true,
   * under the same inputs.
   */
  private Region lift(int[] reached) {
    int[] inputs =
        Arrays.stream(cone)
            .filter(
                variable -> next[variable] == 0 && operands[variable].length == 0 && variable != 1)
            .map(this::asFound)
            .toArray();
    int[] latches =
        byUse(
            Arrays.stream(cone)
                .filter(variable -> next[variable] != 0)
                .map(this::asFound)
                .toArray());
    int[] missed =
        IntStream.concat(IntStream.of(constraint), Arrays.stream(reached))
            .map(literal -> -literal)
            .distinct()
            .toArray();
    Verify.verify(
        !lifter.isSatisfiable(Ints.concat(inputs, latches), missed, cone),
        "a state and its inputs decide the next state");
    return new Region(
        Arrays.stream(latches).filter(lifter::hasFailed).sorted().toArray(), () -> values(inputs));
  }

  private int asFound(int variable) {
    return frames.holds(variable) ? variable : -variable;
  }

  /** The bits that did not matter are zero. */
  private Term values(int[] inputs) {
    Map<Term, BigInteger> numbers = new LinkedHashMap<>();
    for (int literal : inputs) {
      Bit bit = Objects.requireNonNull(bits.get(Math.abs(literal)));
      numbers.merge(
          bit.variable(),
          literal > 0 ? BigInteger.ONE.shiftLeft(bit.position()) : BigInteger.ZERO,
          BigInteger::or);
    }
    return Machine.equations(
        Maps.transformEntries(
            numbers,
            (input, number) ->
                input.sort().equals(Sort.BOOLEAN)
                    ? Terms.bool(number.signum() > 0)
                    : Terms.bitvector(input.sort().width(), number)));
  }

  @Override
  public boolean holdsInPredecessor(int literal) {
    return frames.holds(literal);
  }

  private boolean isFalseAtTheStart(int literal) {
    return start[Math.abs(literal)] == -Integer.signum(literal);
  }

  @Override
  public boolean hasInitialState(int[] cube) {
    for (int literal : cube) {
      if (isFalseAtTheStart(literal)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int exclude(int frame, int[] cube) {
    int[] clause = new int[cube.length + 1];
    for (int i = 0; i < cube.length; i++) {
      clause[i] = -cube[i];
      excludedLatches.set(Math.abs(cube[i]));
      uses[Math.abs(cube[i])]++;
    }
    clause[cube.length] = -switchOf(frame);
    frames.add(clause, ++exclusions);
    return exclusions;
  }

  @Override
  public void forget(int number, int[] cube) {
    frames.drop(number, cube.length);
  }

  @Override
  public Term formula(int literal) {
    Bit bit = Objects.requireNonNull(bits.get(Math.abs(literal)));
    Term set =
        bit.variable().sort().equals(Sort.BOOLEAN)
            ? bit.variable()
            : Terms.equal(
                Terms.indexed(
                    Op.BV_EXTRACT, List.of(bit.position(), bit.position()), bit.variable()),
                Terms.bitvector(1, 1));
    return literal > 0 ? set : Terms.not(set);
  }
}
