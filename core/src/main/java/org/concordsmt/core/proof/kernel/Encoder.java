package org.concordsmt.core.proof.kernel;

import static org.concordsmt.core.proof.kernel.Clauses.FALSE;
import static org.concordsmt.core.proof.kernel.Clauses.TRUE;

import com.google.common.base.Preconditions;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.concordsmt.api.BitvectorValue;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.FloatingPointValue;
import org.concordsmt.api.IntegerValue;
import org.concordsmt.api.LimitExceededException;
import org.concordsmt.api.Op;
import org.concordsmt.api.Rational;
import org.concordsmt.api.RoundingMode;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.eval.Evaluator;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Turns terms into circuits, so that every model of the terms gives an assignment that satisfies
 * the clauses. What no rule covers is a <em>leaf</em>, with fresh bits.
 *
 * <ul>
 *   <li>Booleans, bit-vectors, floats, rounding modes and enumerations have their own bits.
 *   <li>Numbers have none: their comparisons are {@link Bounds}. If integers get a width instead,
 *       only their order counts. A model's values can be moved together until they fit, as long as
 *       the literals and the number of leaves each stay below a quarter of the range.
 *   <li>Arrays have none either: a read is pushed down to a leaf, and an equation is a fresh
 *       literal.
 *   <li>A leaf of any other sort has room for the position of the first leaf with the same value.
 * </ul>
 */
final class Encoder {
  static final int MODE_WIDTH = 3;
  private static final int[] NO_BITS = {};

  final Map<Term, int[]> bits = new HashMap<>();
  final List<Term> leaves = new ArrayList<>();
  final Map<Set<Term>, Term> arrayEquations = new LinkedHashMap<>();
  final Bounds bounds;

  /**
   * Terms that may be encoded in place of others, since they are equal. No chain of them has a
   * cycle.
   */
  final Map<Term, Term> definitions = new HashMap<>();

  /** True formulas about leaves, which are still to be asserted. */
  final Deque<Term> facts = new ArrayDeque<>();

  private final Clauses clauses;
  private final Gates gates;
  private final Words words;
  private final Predicate<Term> opaque;
  private final int integerWidth;
  private final Runnable checkpoint;
  private final Multiset<Sort<?>> leafCounts = HashMultiset.create();
  private final Map<Polynomial, Term> wordEquations = new HashMap<>();

  Encoder(Clauses clauses, Predicate<Term> opaque, int integerWidth, Runnable checkpoint) {
    this.clauses = clauses;
    this.gates = new Gates(clauses);
    this.words = new Words(gates);
    this.bounds = new Bounds(clauses);
    this.opaque = opaque;
    this.integerWidth = integerWidth;
    this.checkpoint = checkpoint;
  }

  int literal(Term formula) {
    Preconditions.checkArgument(formula.sort().equals(Sort.BOOLEAN), "a formula has to be Boolean");
    return encode(formula)[0];
  }

  int[] encode(Term root) {
    Deque<Term> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      checkpoint.run();
      Term term = pending.element();
      if (bits.containsKey(term)) {
        pending.pop();
      } else if (term.op().isBinder() || opaque.test(term)) {
        bits.put(term, leaf(term));
      } else if (term.op() == Op.ITE && !bits.containsKey(term.child(0))) {
        // A constant condition spares one branch.
        pending.push(term.child(0));
      } else {
        Term definition = definition(term);
        int before = pending.size();
        for (Term part : definition == null ? term.operands().reverse() : List.of(definition)) {
          if (!bits.containsKey(part)) {
            pending.push(part);
          }
        }
        if (pending.size() == before) {
          bits.put(term, definition == null ? combine(term) : adopt(term, definition));
        }
      }
    }
    return bitsOf(root);
  }

  private int[] bitsOf(Term encoded) {
    return Objects.requireNonNull(bits.get(encoded));
  }

  private boolean isPolynomial(Sort<?> sort) {
    return sort.equals(Sort.REAL) || (sort.equals(Sort.INTEGER) && integerWidth == 0);
  }

  private int[] adopt(Term term, Term definition) {
    if (isPolynomial(term.sort())) {
      clauses.add(equal(term, definition));
    }
    return bitsOf(definition);
  }

  private @Nullable Term definition(Term term) {
    Term known = definitions.get(term);
    if (known == null) {
      known = define(term);
      if (known != null) {
        definitions.put(term, known);
      }
    }
    return known;
  }

  /** Returns an array as it is made, without the names and reads that lead to it. */
  Term resolve(Term array) {
    Term result = array;
    for (Term next = definition(result); next != null; next = definition(result)) {
      result = next;
    }
    return result;
  }

  private @Nullable Term define(Term term) {
    Term binary = EqualityRules.definition(term);
    if (binary != null || term.arity() == 0) {
      return binary;
    }
    return switch (term.op()) {
      case ITE -> {
        int[] condition = bits.get(term.child(0));
        yield condition == null || Math.abs(condition[0]) != TRUE
            ? null
            : term.child(condition[0] == TRUE ? 1 : 2);
      }
      case EQUAL -> {
        if (term.child(0) == term.child(1)) {
          yield Terms.TRUE;
        } else if (term.child(0).sort().kind() != SortKind.BITVECTOR) {
          yield null;
        }
        Polynomial difference = bounds.polynomials.ofEquation(term);
        yield difference.variablePart().isEmpty()
            ? Terms.bool(difference.terms().isEmpty())
            : wordEquations.get(difference);
      }
      case SELECT -> ArrayRules.read(term, resolve(term.child(0)));
      case APPLY -> QuantifierRules.definition(term);
      case UPDATER -> DatatypeRules.definition(term);
      case FP_FROM_REAL ->
          term.symbolMask() == 0
              ? Evaluator.ground(term).map(Terms::literal).orElse(null)
              : FloatRules.definition(term);
      default -> ArithmeticRules.definition(term);
    };
  }

  private int[] combine(Term term) {
    List<int[]> operands = Lists.transform(term.operands(), this::bitsOf);
    int[] result = term.arity() == 0 ? constant(term) : apply(term, operands);
    if (result == null) {
      facts.add(ArithmeticRules.fact(term));
      facts.add(DatatypeRules.fact(term));
      facts.add(term.symbolMask() == 0 ? Lemma.evaluation(term).formula : Terms.TRUE);
      return leaf(term);
    } else if (term.op().hasUnspecifiedResults()) {
      // Its open results are still a function of the operands.
      leaves.add(term);
    }
    return result;
  }

  private int @Nullable [] constant(Term term) {
    Value value = term.value().orElse(null);
    if (value instanceof BooleanValue truth) {
      return new int[] {truth.value() ? TRUE : FALSE};
    } else if (value instanceof BitvectorValue word) {
      return Words.constant(word.width(), word.unsigned());
    } else if (value instanceof FloatingPointValue number) {
      return Words.constant(number.sort().width(), number.bits());
    } else if (value instanceof RoundingMode mode) {
      return Words.constant(MODE_WIDTH, mode.ordinal());
    } else if (value instanceof IntegerValue integer && integerWidth > 0) {
      requireRoom(integer.value());
      return Words.constant(integerWidth, integer.value());
    } else if (term.op() == Op.CONSTRUCTOR && DatatypeRules.isEnumeration(term.sort())) {
      return Words.constant(widthFor(term.index(0)), term.index(0));
    }
    return value instanceof IntegerValue || value instanceof Rational ? NO_BITS : null;
  }

  private void requireRoom(BigInteger number) {
    if (number.bitLength() > integerWidth - 2) {
      throw new LimitExceededException("the integers do not fit into " + integerWidth + " bits");
    }
  }

  private static int widthFor(int number) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(number);
  }

  private int @Nullable [] apply(Term term, List<int[]> operands) {
    int[] a = operands.get(0);
    int[] b = Iterables.getLast(operands);
    return switch (term.op()) {
      case NOT -> Words.not(a);
      case AND -> new int[] {gates.and(truths(operands))};
      case OR -> new int[] {gates.or(truths(operands))};
      case XOR -> new int[] {gates.xor(a[0], b[0])};
      case IMPLIES -> new int[] {gates.or(-a[0], b[0])};
      case EQUAL -> new int[] {equation(term)};
      case ITE -> {
        if (isPolynomial(term.sort())) {
          clauses.add(-a[0], equal(term, term.child(1)));
          clauses.add(a[0], equal(term, term.child(2)));
        }
        yield words.ite(a[0], operands.get(1), b);
      }
      case LT, LE, GT, GE -> {
        int greater = term.op() == Op.GT || term.op() == Op.GE ? 0 : 1;
        yield isPolynomial(term.child(0).sort())
            ? new int[] {
              bounds.above(
                  term.child(greater),
                  term.child(1 - greater),
                  term.op() == Op.LT || term.op() == Op.GT)
            }
            : new BitvectorRules(words).blast(term, a, b);
      }
      case NEG, ADD, SUB, MUL, TO_REAL -> isPolynomial(term.sort()) ? NO_BITS : null;
      case STORE, CONST_ARRAY -> NO_BITS;
      case TESTER ->
          DatatypeRules.isEnumeration(term.child(0).sort())
              ? new int[] {words.equal(a, Words.constant(widthFor(term.index(0)), term.index(0)))}
              : null;
      default ->
          switch (term.op().theory()) {
            case BITVECTORS -> new BitvectorRules(words).blast(term, a, b);
            case PSEUDO_BOOLEANS ->
                new int[] {new BitvectorRules(words).count(term, truths(operands))};
            case FLOATING_POINT -> new FloatRules(words, term, operands).blast();
            default -> null;
          };
    };
  }

  private static int[] truths(List<int[]> operands) {
    return Words.of(operands.size(), i -> operands.get(i)[0]);
  }

  private int equation(Term term) {
    SortKind kind = term.child(0).sort().kind();
    if (kind == SortKind.ARRAY) {
      Set<Term> sides = ImmutableSet.of(resolve(term.child(0)), resolve(term.child(1)));
      Term earlier = sides.size() == 1 ? Terms.TRUE : arrayEquations.putIfAbsent(sides, term);
      return earlier == null ? gates.fresh() : literal(earlier);
    } else if (kind == SortKind.BITVECTOR) {
      wordEquations.putIfAbsent(bounds.polynomials.ofEquation(term), term);
    }
    return equal(term.child(0), term.child(1));
  }

  private int equal(Term a, Term b) {
    return isPolynomial(a.sort())
        ? gates.and(bounds.above(a, b, false), bounds.above(b, a, false))
        : words.equal(bitsOf(a), bitsOf(b));
  }

  private int[] leaf(Term term) {
    Sort<?> sort = term.sort();
    int position = leafCounts.add(sort, 1);
    leaves.add(term);
    return switch (sort.kind()) {
      case BOOLEAN -> words.fresh(1);
      case BITVECTOR -> words.fresh(sort.width());
      case FLOATING_POINT -> FloatRules.canonical(words, words.fresh(sort.width()), sort);
      case ROUNDING_MODE -> atMost(RoundingMode.values().length - 1);
      case ARRAY, REAL -> NO_BITS;
      case INTEGER -> {
        if (integerWidth > 0) {
          requireRoom(BigInteger.valueOf(position));
        }
        yield words.fresh(integerWidth);
      }
      default ->
          DatatypeRules.isEnumeration(sort)
              ? atMost(sort.constructors().size() - 1)
              : words.fresh(widthFor(position));
    };
  }

  private int[] atMost(int greatest) {
    int[] word = words.fresh(widthFor(greatest));
    clauses.add(-words.less(Words.constant(word.length, greatest), word));
    return word;
  }
}
