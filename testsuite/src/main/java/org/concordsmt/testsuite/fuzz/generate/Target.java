package org.concordsmt.testsuite.fuzz.generate;

import com.google.common.collect.ImmutableMap;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Theory;
import org.concordsmt.core.formula.logic.Sorts;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Walks;

/** An operator on a sort. A campaign tries every such pair once before it tries any again. */
record Target(Op op, Sort<?> sort, Fragment logic) {
  private static final int TRIES = 40;

  private static final List<Sort<?>> VECTORS =
      IntStream.of(1, 2, 3, 4, 5, 8, 9, 16, 31, 32, 33, 64, 65)
          .<Sort<?>>mapToObj(Sort::bitvector)
          .toList();

  /** Small formats can be tried whole, and have every kind of number close to every other. */
  private static final List<Sort<?>> FORMATS =
      Stream.of(
              List.of(2, 2),
              List.of(2, 3),
              List.of(2, 4),
              List.of(2, 7),
              List.of(3, 2),
              List.of(3, 3),
              List.of(3, 4),
              List.of(3, 5),
              List.of(4, 3),
              List.of(4, 4),
              List.of(5, 3),
              List.of(5, 11),
              List.of(8, 24))
          .<Sort<?>>map(widths -> Sort.floatingPoint(widths.get(0), widths.get(1)))
          .toList();

  private static final List<Sort<?>> ELEMENTS =
      List.of(Sort.BOOLEAN, Sort.INTEGER, Sort.bitvector(2));

  /** Circuits of these grow so fast with the width that wide ones only run out of time. */
  private static final ImmutableMap<Op, Integer> WIDEST =
      ImmutableMap.of(
          Op.FP_REM,
          8,
          Op.FP_FMA,
          8,
          Op.FP_DIV,
          16,
          Op.FP_MUL,
          16,
          Op.FP_SQRT,
          16,
          Op.FP_TO_REAL,
          16,
          Op.FP_FROM_REAL,
          16);

  /** Returns the pairs of some logics, in an order that the dice choose. */
  static List<Target> all(List<Fragment> logics, Dice dice) {
    List<Target> targets = new ArrayList<>();
    for (Theory theory : Theory.values()) {
      Fragment logic = logics.size() == 1 ? logics.get(0) : Fragment.around(theory);
      for (Op op : logic.operators()) {
        if (op.theory() == theory) {
          sorts(op, logic).stream()
              .filter(
                  sort ->
                      logic.has(sort)
                          && (!WIDEST.containsKey(op) || sort.width() <= WIDEST.get(op)))
              .forEach(sort -> targets.add(new Target(op, sort, logic)));
        }
      }
    }
    return dice.shuffled(targets);
  }

  private static List<Sort<?>> sorts(Op op, Fragment logic) {
    Stream<Sort<?>> sorts =
        switch (op.theory()) {
          case ARITHMETIC -> logic.numbers().stream();
          case BITVECTORS -> VECTORS.stream();
          case INTEGER_BITS ->
              op.smtName().contains("bv") ? VECTORS.stream() : Stream.of(Sort.INTEGER);
          case FLOATING_POINT ->
              Set.of(Op.FP_FROM_SBV, Op.FP_FROM_UBV, Op.FP_TO_SBV, Op.FP_TO_UBV).contains(op)
                  ? Stream.concat(FORMATS.stream(), VECTORS.stream())
                  : FORMATS.stream();
          case PSEUDO_BOOLEANS -> Stream.of(Sort.BOOLEAN);
          case STRINGS -> Stream.of(Sort.STRING, Sort.REGEX);
          case ARRAYS -> VECTORS.stream().limit(3).map(index -> Sort.array(index, index));
          case SEQUENCES -> ELEMENTS.stream().map(Sort::sequence);
          case SETS -> ELEMENTS.stream().map(Sort::set);
          case BAGS -> Stream.concat(ELEMENTS.stream(), rows()).map(Sort::bag);
          case RELATIONS -> rows().map(Sort::set);
          case FINITE_FIELDS ->
              Stream.of(2, 3, 7, 257).map(size -> Sort.finiteField(BigInteger.valueOf(size)));
          default -> Stream.empty();
        };
    return sorts.toList();
  }

  private static Stream<Sort<?>> rows() {
    return Stream.of(1, 2).map(columns -> Sort.tuple(Collections.nCopies(columns, Sort.INTEGER)));
  }

  /**
   * Returns an application of the operator that takes or gives the sort, or empty if there is none.
   * Its operands are values, or closed functions.
   */
  Optional<Term> application(Dice dice) {
    Pool pool = new Pool(dice);
    Sorts.closure(sort).forEach(pool::addSort);
    companions(dice).stream().filter(logic::has).forEach(pool::addSort);
    TermGenerator generator = new TermGenerator(dice, logic);
    for (int i = 0; i < TRIES; i++) {
      Optional<Term> found =
          generator.build(op, pool).filter(term -> term.op() == op && touchesSort(term));
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  private boolean touchesSort(Term term) {
    return (term.sort().equals(sort)
            || term.operands().stream().anyMatch(operand -> operand.sort().equals(sort)))
        && (!WIDEST.containsKey(op)
            || term.sort().kind() != SortKind.FLOATING_POINT
            || term.sort().equals(sort))
        && Walks.freeSymbols(List.of(term)).isEmpty();
  }

  /** Returns the other sorts that the operator may need. */
  private List<Sort<?>> companions(Dice dice) {
    if (op.theory() != Theory.FLOATING_POINT) {
      return op.theory() == Theory.STRINGS
          ? List.of(Sort.STRING, Sort.INTEGER, Sort.REGEX)
          : op == Op.BV_CONCAT ? List.of(dice.pick(VECTORS)) : List.of(Sort.INTEGER, Sort.BOOLEAN);
    }
    boolean isFormat = sort.kind() == SortKind.FLOATING_POINT;
    Sort<?> format = isFormat ? sort : dice.pick(FORMATS);
    List<Sort<?>> sorts = new ArrayList<>(List.of(Sort.ROUNDING_MODE, Sort.REAL, format));
    if (op == Op.FP_FROM_FP) {
      sorts.add(dice.pick(FORMATS));
    } else if (op == Op.FP_FROM_PARTS || op == Op.FP_FROM_BITS) {
      IntStream.of(1, format.exponentWidth(), format.significandWidth() - 1, format.width())
          .forEach(width -> sorts.add(Sort.bitvector(width)));
    } else if (isFormat) {
      // Rounding starts where a number has more bits than the significand.
      sorts.add(
          dice.oneIn(2)
              ? dice.pick(VECTORS)
              : Sort.bitvector(format.significandWidth() + dice.between(-1, 3)));
    }
    return sorts;
  }
}
