package org.concordsmt.core.manager;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Datatype;
import org.concordsmt.api.DatatypeFormula;
import org.concordsmt.api.DatatypeFormulaManager;
import org.concordsmt.api.Formula;
import org.concordsmt.api.FunctionFormula;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortMismatchException;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.jspecify.annotations.Nullable;

/** The implementation of {@link DatatypeFormulaManager}. */
final class DatatypeManager extends Equalities<DatatypeFormula> implements DatatypeFormulaManager {
  @Override
  public Sort<DatatypeFormula> declareEnumeration(String name, String... constants) {
    return declareEnumeration(name, List.of(constants));
  }

  @Override
  public Sort<DatatypeFormula> declareEnumeration(String name, List<String> constants) {
    return Sort.datatype(
        new Datatype(
            name, List.of(), constants.stream().map(Datatype::constructor).toList(), false));
  }

  @Override
  public <E extends Enum<E>> Sort<DatatypeFormula> declareEnumeration(Class<E> type) {
    return declareEnumeration(
        type.getSimpleName(), EnumSet.allOf(type).stream().map(Enum::name).toList());
  }

  @Override
  public Sort<DatatypeFormula> declareRecord(String name, Datatype.Field... fields) {
    return Sort.datatype(Datatype.of(name, Datatype.constructor("mk-" + name, fields)));
  }

  @Override
  public DatatypeFormula makeVariable(Sort<DatatypeFormula> sort, String name) {
    return Build.variable(sort, name);
  }

  @Override
  public <E extends Enum<E>> DatatypeFormula makeConstant(E constant) {
    return construct(declareEnumeration(constant.getDeclaringClass()), constant.name());
  }

  @Override
  public DatatypeFormula construct(
      Sort<DatatypeFormula> sort, String constructor, Formula... fields) {
    return construct(sort, constructor, List.of(fields));
  }

  @Override
  public DatatypeFormula construct(
      Sort<DatatypeFormula> sort, String constructor, List<? extends Formula> fields) {
    return constructAt(sort, position(sort, constructor), fields);
  }

  @Override
  public DatatypeFormula makeRecord(Sort<DatatypeFormula> sort, Formula... fields) {
    if (sort.constructors().size() != 1) {
      throw new SortMismatchException(sort + " is no record: it has several constructors");
    }
    return constructAt(sort, 0, List.of(fields));
  }

  @Override
  public BooleanFormula is(DatatypeFormula value, String constructor) {
    return Build.indexed(Op.TESTER, List.of(position(value.sort(), constructor)), value);
  }

  @Override
  public Formula select(DatatypeFormula value, String field) {
    return Build.indexed(Op.SELECTOR, place(value.sort(), field), value);
  }

  @Override
  public <T extends Formula> T select(DatatypeFormula value, String field, Sort<T> sort) {
    return sort.cast(select(value, field));
  }

  @Override
  public DatatypeFormula update(DatatypeFormula value, String field, Formula replacement) {
    return Build.indexed(Op.UPDATER, place(value.sort(), field), value, replacement);
  }

  @Override
  public <T extends Formula> T match(
      DatatypeFormula value, Map<String, Function<List<Formula>, T>> cases) {
    return choose(value, cases, null);
  }

  @Override
  public <T extends Formula> T match(
      DatatypeFormula value, Map<String, Function<List<Formula>, T>> cases, T otherwise) {
    return choose(value, cases, Objects.requireNonNull(otherwise, "otherwise"));
  }

  @Override
  public DatatypeFormula makeTuple(Formula... fields) {
    return makeTuple(List.of(fields));
  }

  @Override
  public DatatypeFormula makeTuple(List<? extends Formula> fields) {
    return constructAt(Sort.tuple(Lists.transform(fields, Formula::sort)), 0, fields);
  }

  @Override
  public <T extends Formula> T select(DatatypeFormula value, int position, Sort<T> sort) {
    if (value.sort().constructors().size() != 1) {
      throw new SortMismatchException(
          "only the fields of tuples and records go by position, not those of " + value.sort());
    }
    return sort.cast(Build.indexed(Op.SELECTOR, List.of(0, position), value));
  }

  @Override
  public DatatypeFormula project(DatatypeFormula tuple, List<Integer> positions) {
    return Build.indexed(Op.TUPLE_PROJECT, positions, tuple);
  }

  @Override
  public DatatypeFormula makeNull(Sort<?> element) {
    return construct(Sort.nullable(element), "nullable.null", List.of());
  }

  @Override
  public DatatypeFormula makeSome(Formula element) {
    return construct(Sort.nullable(element.sort()), "nullable.some", List.of(element));
  }

  @Override
  public BooleanFormula isNull(DatatypeFormula nullable) {
    return is(nullable, "nullable.null");
  }

  @Override
  public <T extends Formula> T unwrap(DatatypeFormula nullable, Sort<T> element) {
    return select(nullable, "nullable.val", element);
  }

  @Override
  public DatatypeFormula lift(FunctionFormula<?> function, DatatypeFormula... nullables) {
    return Build.apply(Op.NULLABLE_LIFT, Lists.<Formula>asList(function, nullables));
  }

  private static DatatypeFormula constructAt(
      Sort<?> sort, int constructor, List<? extends Formula> fields) {
    return Build.typed(
        Terms.apply(Op.CONSTRUCTOR, List.of(constructor), sort, Term.listOf(fields)));
  }

  private static <T extends Formula> T choose(
      DatatypeFormula value, Map<String, Function<List<Formula>, T>> cases, @Nullable T otherwise) {
    new TreeSet<>(cases.keySet()).forEach(name -> position(value.sort(), name));
    List<Datatype.Constructor> constructors = value.sort().constructors();
    T result = cases.size() == constructors.size() ? null : otherwise;
    for (int i = constructors.size() - 1; i >= 0; i--) {
      Function<List<Formula>, T> branch = cases.get(constructors.get(i).name());
      if (branch != null) {
        T chosen = branch.apply(fields(value, i));
        BooleanFormula test = Build.indexed(Op.TESTER, List.of(i), value);
        result = result == null ? chosen : Build.apply(Op.ITE, test, chosen, result);
      } else if (otherwise == null) {
        throw new InvalidArgumentException(
            "the match has no case for " + constructors.get(i).name());
      }
    }
    return Objects.requireNonNull(result);
  }

  private static List<Formula> fields(DatatypeFormula value, int constructor) {
    return IntStream.range(0, value.sort().constructors().get(constructor).fields().size())
        .<Formula>mapToObj(field -> Build.indexed(Op.SELECTOR, List.of(constructor, field), value))
        .toList();
  }

  private static int position(Sort<?> sort, String constructor) {
    List<String> names = Lists.transform(sort.constructors(), Datatype.Constructor::name);
    int position = names.indexOf(constructor);
    if (position < 0) {
      throw new InvalidArgumentException(
          sort + " has no constructor " + constructor + ", only " + names);
    }
    return position;
  }

  /** Returns the positions of a field's constructor and of the field within it. */
  private static List<Integer> place(Sort<?> sort, String field) {
    List<List<Integer>> places = new ArrayList<>();
    for (int i = 0; i < sort.constructors().size(); i++) {
      int position =
          Lists.transform(sort.constructors().get(i).fields(), Datatype.Field::name).indexOf(field);
      if (position >= 0) {
        places.add(List.of(i, position));
      }
    }
    if (places.size() != 1) {
      throw new InvalidArgumentException(
          sort
              + (places.isEmpty()
                  ? " has no field " + field
                  : " has a field " + field + " in several constructors; use match"));
    }
    return places.get(0);
  }
}
