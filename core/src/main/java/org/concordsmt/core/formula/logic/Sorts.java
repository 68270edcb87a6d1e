package org.concordsmt.core.formula.logic;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.concordsmt.api.Datatype;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;

/** The sorts that a sort is made of. */
public final class Sorts {
  private Sorts() {}

  /** Returns the sorts that stand directly in this one: its fields, or else its arguments. */
  public static List<Sort<?>> parts(Sort<?> sort) {
    if (sort.kind() != SortKind.DATATYPE) {
      return sort.kind() == SortKind.UNINTERPRETED ? List.of() : sort.arguments();
    }
    List<Sort<?>> fields = new ArrayList<>();
    sort.constructors()
        .forEach(constructor -> constructor.fields().forEach(field -> fields.add(field.sort())));
    return fields;
  }

  /** Returns the sorts of all fields of some datatypes, as their definitions write them. */
  public static Stream<Sort<?>> ofFields(List<Datatype> group) {
    return group.stream()
        .flatMap(datatype -> datatype.constructors().stream())
        .flatMap(constructor -> constructor.fields().stream())
        .map(Datatype.Field::sort);
  }

  /** Returns the sort and all that it is made of, each once, outermost first. */
  public static List<Sort<?>> closure(Sort<?> sort) {
    return closure(sort, part -> true);
  }

  /**
   * As {@link #closure(Sort)}, but leaves out each sort that is not new, and what is reached only
   * through it. With {@code seen::add} as the test, many calls together visit each sort once.
   */
  public static List<Sort<?>> closure(Sort<?> sort, Predicate<Sort<?>> isNew) {
    if (!isNew.test(sort)) {
      return List.of();
    }
    List<Sort<?>> all = new ArrayList<>(List.of(sort));
    Set<Sort<?>> seen = new HashSet<>(all);
    for (int i = 0; i < all.size(); i++) {
      for (Sort<?> part : parts(all.get(i))) {
        if (seen.add(part) && isNew.test(part)) {
          all.add(part);
        }
      }
    }
    return all;
  }
}
