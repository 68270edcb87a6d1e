package org.concordsmt.core.proof.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concordsmt.api.BitvectorValue;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.FloatingPointValue;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Op;
import org.concordsmt.api.RoundingMode;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Theory;
import org.concordsmt.api.Value;
import org.concordsmt.api.internal.Domains;
import org.concordsmt.core.formula.eval.Evaluator;
import org.concordsmt.core.formula.term.Substitution;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the clauses of each blasted operator on its inputs, and compares the output with the
 * evaluator's value.
 */
class BlastingTest {
  private static final int MOST_POINTS = 25_000;
  private static final int SAMPLES = 150;
  private static final List<Sort<?>> SMALL_FLOATS =
      List.of(
          Sort.floatingPoint(2, 2),
          Sort.floatingPoint(2, 4),
          Sort.floatingPoint(3, 3),
          Sort.floatingPoint(4, 2));

  static Stream<Op> operators() {
    return Arrays.stream(Op.values())
        .filter(
            op ->
                Set.of(Theory.BITVECTORS, Theory.FLOATING_POINT, Theory.PSEUDO_BOOLEANS)
                    .contains(op.theory()))
        .filter(op -> op != Op.FP_FROM_REAL && op != Op.FP_TO_REAL);
  }

  /**
   * A float is made from bits, so that the inputs are plain variables, and every pattern of NaN is
   * among them.
   */
  private static Term operand(Sort<?> sort, int position) {
    return sort.kind() == SortKind.FLOATING_POINT
        ? Terms.indexed(
            Op.FP_FROM_BITS,
            List.of(sort.exponentWidth(), sort.significandWidth()),
            operand(Sort.bitvector(sort.width()), position))
        : Terms.variable(sort, "x" + position);
  }

  private static List<Term> applications(Op op, List<Sort<?>> words, List<Sort<?>> floats) {
    List<List<Sort<?>>> signatures =
        new ArrayList<>(
            List.of(
                Collections.nCopies(4, Sort.BOOLEAN),
                List.of(Sort.bitvector(1), Sort.bitvector(3), Sort.bitvector(2)),
                List.of(Sort.bitvector(2), Sort.bitvector(3))));
    for (Sort<?> sort : Iterables.concat(words, floats)) {
      for (int count = 1; count <= 3; count++) {
        signatures.add(Collections.nCopies(count, sort));
        signatures.add(
            ImmutableList.<Sort<?>>builder()
                .add(Sort.ROUNDING_MODE)
                .addAll(Collections.nCopies(count, sort))
                .build());
      }
    }
    List<List<Integer>> indices =
        new ArrayList<>(
            List.of(
                List.of(),
                List.of(0),
                List.of(1),
                List.of(2),
                List.of(7),
                List.of(2, 1),
                List.of(3, 1, 2, 3, 4),
                List.of(-1, 2, -3, 0, 1)));
    floats.forEach(
        format -> indices.add(List.of(format.exponentWidth(), format.significandWidth())));
    List<Term> applications = new ArrayList<>();
    for (List<Sort<?>> sorts : signatures) {
      for (List<Integer> given : indices) {
        try {
          applications.add(
              Terms.apply(
                  op,
                  given,
                  null,
                  IntStream.range(0, sorts.size())
                      .mapToObj(i -> operand(sorts.get(i), i))
                      .toList()));
        } catch (InvalidArgumentException illSorted) {
          // The operator has another signature.
        }
      }
    }
    return applications.stream().filter(term -> term.op() == op).toList();
  }

  @ParameterizedTest
  @MethodSource("operators")
  void everySmallInputGivesTheEvaluatorsValue(Op op) {
    List<Term> terms =
        applications(
            op,
            IntStream.rangeClosed(1, 5).<Sort<?>>mapToObj(Sort::bitvector).toList(),
            SMALL_FLOATS);
    int tested = 0;
    for (Term term : terms) {
      Circuit circuit = new Circuit(term);
      List<Sort<?>> sorts = Lists.transform(circuit.inputs, Term::sort);
      if (Domains.FIXED.size(sorts) <= MOST_POINTS) {
        Domains.FIXED.values(sorts).forEach(circuit::check);
        tested++;
      }
    }
    assertThat(tested).isPositive();
  }

  @ParameterizedTest
  @MethodSource("operators")
  void samplesAtRealWidthsDoToo(Op op) {
    Random random = new Random(op.ordinal());
    List<Sort<?>> floats =
        op == Op.FP_REM
            ? List.of(Sort.floatingPoint(5, 11))
            : List.of(Sort.floatingPoint(5, 11), Sort.FLOAT32);
    for (Term term : applications(op, List.of(Sort.bitvector(16), Sort.bitvector(33)), floats)) {
      Circuit circuit = new Circuit(term);
      for (int i = 0; i < SAMPLES; i++) {
        BigInteger shared = new BigInteger(Long.SIZE, random);
        circuit.check(
            circuit.inputs.stream().map(input -> sample(input.sort(), shared, random)).toList());
      }
    }
  }

  /** Operands that share their high bits cancel, and runs of one bit make ties and carries. */
  private static Value sample(Sort<?> sort, BigInteger shared, Random random) {
    if (sort.kind() != SortKind.BITVECTOR) {
      List<Value> all = Domains.FIXED.values(sort);
      return all.get(random.nextInt(all.size()));
    }
    BigInteger run =
        BigInteger.ONE.shiftLeft(random.nextInt(sort.width())).subtract(BigInteger.ONE);
    BigInteger bits = shared.xor(new BigInteger(random.nextInt(sort.width() + 1), random));
    bits = List.of(bits, bits.or(run), bits.andNot(run), bits.and(run)).get(random.nextInt(4));
    return BitvectorValue.wrapping(
        sort.width(), random.nextBoolean() ? bits : bits.flipBit(sort.width() - 1));
  }

  private static final class Circuit {
    final List<Term> inputs;
    private final Term term;
    private final Encoder encoder;
    private final List<int[]> clauses;
    private final int variables;

    Circuit(Term term) {
      Clauses all = new Clauses(new Budget(Long.MAX_VALUE, () -> {}));
      this.term = term;
      this.inputs = Walks.freeSymbols(List.of(term));
      this.encoder = new Encoder(all, part -> false, 0, () -> {});
      encoder.encode(term);
      this.clauses = IntStream.rangeClosed(1, all.count()).mapToObj(all::given).toList();
      this.variables = all.variables();
      assertThat(encoder.facts).as("%s is blasted", term).allMatch(fact -> fact == Terms.TRUE);
    }

    void check(List<Value> point) {
      Optional<Value> expected =
          Evaluator.ground(
              Substitution.of(inputs, Lists.transform(point, Terms::literal)).apply(term));
      BigInteger result = run(point, -1);
      // An open result has to follow the fresh bits, and no other may.
      boolean follows = term.op().hasUnspecifiedResults() && !run(point, 1).equals(result);
      if (expected.isPresent() ? follows || !result.equals(bitsOf(expected.get())) : !follows) {
        throw new AssertionError(term + " at " + point + " gives " + result + ", not " + expected);
      }
    }

    private static BigInteger bitsOf(Value value) {
      if (value instanceof BitvectorValue word) {
        return word.unsigned();
      } else if (value instanceof FloatingPointValue number) {
        return number.bits();
      }
      return BigInteger.valueOf(
          value instanceof RoundingMode mode
              ? mode.ordinal()
              : value.equals(BooleanValue.TRUE) ? 1 : 0);
    }

    /**
     * A gate's clauses come together, and its output is their newest variable. One that nothing
     * defines gets the sign {@code free}.
     */
    private BigInteger run(List<Value> point, int free) {
      int[] signs = new int[variables + 1];
      for (int i = 0; i < inputs.size(); i++) {
        int[] bits = encoder.encode(inputs.get(i));
        for (int bit = 0; bit < bits.length; bit++) {
          signs[bits[bit]] = bitsOf(point.get(i)).testBit(bit) ? 1 : -1;
        }
      }
      for (int[] clause : clauses) {
        int newest = Math.max(-clause[0], clause[clause.length - 1]);
        boolean satisfied = false;
        for (int literal : clause) {
          int variable = Math.abs(literal);
          signs[variable] = signs[variable] == 0 && variable != newest ? free : signs[variable];
          satisfied |= signs[variable] * literal > 0;
        }
        if (!satisfied && signs[newest] != 0) {
          throw new AssertionError(term + " breaks a clause at " + point);
        }
        signs[newest] = satisfied ? signs[newest] : newest == -clause[0] ? -1 : 1;
      }
      int[] output = encoder.encode(term);
      BigInteger result = BigInteger.ZERO;
      for (int bit = 0; bit < output.length; bit++) {
        int sign = signs[Math.abs(output[bit])];
        result = (sign == 0 ? free : sign) * output[bit] > 0 ? result.setBit(bit) : result;
      }
      return result;
    }
  }
}
