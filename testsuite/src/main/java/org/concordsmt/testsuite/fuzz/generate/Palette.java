package org.concordsmt.testsuite.fuzz.generate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.concordsmt.api.Datatype;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Theory;
import org.concordsmt.core.formula.term.Terms;

/** Chooses the few sorts of one case, so that its terms fit together. */
final class Palette {
  private static final List<Integer> WIDTHS = List.of(1, 2, 3, 4, 4, 5, 8, 8, 16, 32, 64, 65);
  private static final List<Sort<?>> FORMATS =
      List.of(
          Sort.floatingPoint(2, 2),
          Sort.floatingPoint(3, 5),
          Sort.floatingPoint(4, 4),
          Sort.floatingPoint(5, 11),
          Sort.floatingPoint(5, 11),
          Sort.FLOAT32);

  private final Dice dice;
  private final Fragment logic;
  private final List<Sort<?>> sorts = new ArrayList<>();

  private Palette(Dice dice, Fragment logic) {
    this.dice = dice;
    this.logic = logic;
  }

  /** Puts the sorts of a case into a pool, with a few numbered symbols of each. */
  static void declare(Dice dice, Fragment logic, String prefix, Pool pool) {
    int symbols = 0;
    for (Sort<?> sort : choose(dice, logic)) {
      pool.addSort(sort);
      for (int count = sort.kind() == SortKind.REGEX ? 0 : dice.between(1, 3); count > 0; count--) {
        pool.add(Terms.variable(sort, prefix + symbols++));
      }
    }
  }

  private static List<Sort<?>> choose(Dice dice, Fragment logic) {
    Palette palette = new Palette(dice, logic);
    palette.addScalars();
    palette.addCompounds();
    palette.sorts.add(Sort.BOOLEAN);
    return palette.sorts.stream().distinct().toList();
  }

  private void addScalars() {
    sorts.addAll(
        logic.arithmetic() == Fragment.Arithmetic.DIFFERENCES ? List.of() : logic.numbers());
    add(Theory.BITVECTORS, () -> Sort.bitvector(dice.pick(WIDTHS)));
    add(Theory.FLOATING_POINT, () -> dice.pick(FORMATS));
    add(Theory.STRINGS, () -> Sort.STRING);
    add(
        Theory.FINITE_FIELDS,
        () -> Sort.finiteField(BigInteger.valueOf(dice.pick(List.of(2, 3, 5, 7, 13, 257)))));
    if (sorts.isEmpty()
        ? logic.has(Theory.ARRAYS) || logic.has(Theory.FUNCTIONS) || logic.has(Theory.SETS)
        : logic.has(Theory.FUNCTIONS) && dice.oneIn(4)) {
      sorts.add(Sort.uninterpreted("U"));
    }
  }

  private void addCompounds() {
    add(Theory.DATATYPES, this::datatype);
    add(Theory.ARRAYS, () -> Sort.array(scalar(), part()));
    add(Theory.SEQUENCES, () -> Sort.sequence(part()));
    add(Theory.SETS, () -> Sort.set(part()));
    add(Theory.BAGS, () -> dice.oneIn(2) ? Sort.bag(row()) : Sort.bag(part()));
    add(Theory.RELATIONS, () -> Sort.set(row()));
    if (logic.has(Theory.FLOATING_POINT)) {
      Sort<?> format =
          sorts.stream()
              .filter(sort -> sort.kind() == SortKind.FLOATING_POINT)
              .findFirst()
              .orElseThrow();
      sorts.add(Sort.ROUNDING_MODE);
      if (logic.has(Theory.BITVECTORS) && dice.oneIn(2)) {
        IntStream.of(1, format.exponentWidth(), format.width())
            .mapToObj(Sort::bitvector)
            .forEach(sorts::add);
      }
    }
    if (logic.has(Theory.STRINGS)) {
      Collections.addAll(sorts, Sort.INTEGER, Sort.REGEX);
    }
    List<Sort<?>> plain = sorts.stream().filter(sort -> sort.kind() != SortKind.REGEX).toList();
    add(
        Theory.FUNCTIONS,
        () -> {
          Sort<?> result = dice.oneIn(3) ? Sort.BOOLEAN : dice.<Sort<?>>pick(plain);
          return Sort.function(dice.several(1, 2, () -> dice.<Sort<?>>pick(plain)), result);
        });
  }

  private void add(Theory theory, Supplier<Sort<?>> source) {
    for (int count = logic.has(theory) ? dice.between(1, 2) : 0; count > 0; count--) {
      sorts.add(source.get());
    }
  }

  private Sort<?> part() {
    return sorts.isEmpty() || (logic.extensions() && dice.oneIn(6))
        ? Sort.BOOLEAN
        : dice.pick(sorts);
  }

  private Sort<?> scalar() {
    Sort<?> sort = part();
    return sort.arguments().isEmpty() ? sort : sorts.get(0);
  }

  private Sort<?> row() {
    Sort<?> column = scalar();
    Sort<?> row = Sort.tuple(Collections.nCopies(dice.pick(List.of(1, 2, 2, 2, 3)), column));
    sorts.add(row);
    return row;
  }

  private Sort<?> datatype() {
    String name = "D" + sorts.size();
    int shape = dice.below(logic.extensions() ? 5 : 3);
    if (shape >= 3) {
      return shape == 3 ? Sort.tuple(dice.several(1, 3, this::part)) : Sort.nullable(part());
    }
    List<Datatype.Constructor> constructors = new ArrayList<>();
    for (int i = dice.between(1, 3); i > 0; i--) {
      String constructor = name + "c" + constructors.size();
      List<Datatype.Field> fields = new ArrayList<>();
      for (int count = shape == 0 ? 0 : dice.between(0, 2); count > 0; count--) {
        boolean recurs = shape == 2 && !constructors.isEmpty() && dice.oneIn(2);
        fields.add(
            Datatype.field(
                constructor + "f" + fields.size(), recurs ? Sort.placeholder(name) : part()));
      }
      constructors.add(new Datatype.Constructor(constructor, fields));
    }
    return Sort.datatype(new Datatype(name, List.of(), constructors, false));
  }
}
