package org.concordsmt.core.text.smtlib.read;

import com.google.common.collect.Lists;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.concordsmt.api.Datatype;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.SortMismatchException;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * A constructor or a selector of a declared datatype.
 *
 * @param generic the datatype over placeholders for its parameters
 * @param field the position of a selector, or -1 for the constructor
 */
record Member(Sort<?> generic, int constructor, int field) {
  boolean isConstructor() {
    return field < 0;
  }

  /** Tells whether a sort is an instance of the datatype. */
  boolean belongsTo(Sort<?> sort) {
    return sort.equals(generic)
        || (sort.name().equals(generic.name()) && sort.definitions().equals(generic.definitions()));
  }

  /** Applies a selector. */
  Term select(Term operand) {
    return Terms.indexed(Op.SELECTOR, List.of(constructor, field), checked(operand));
  }

  /** Applies the tester of a constructor. */
  Term test(Term operand) {
    return Terms.indexed(Op.TESTER, List.of(constructor), checked(operand));
  }

  /** Replaces the field of a selector. */
  Term update(Term operand, Term value) {
    Sort<?> wanted =
        checked(operand).sort().constructors().get(constructor).fields().get(field).sort();
    return Terms.indexed(
        Op.UPDATER, List.of(constructor, field), operand, Coercions.to(wanted, value));
  }

  private Term checked(Term operand) {
    if (!belongsTo(operand.sort())) {
      throw new SortMismatchException(
          "expected an operand of the datatype "
              + generic.name()
              + ", but it has sort "
              + operand.sort());
    }
    return operand;
  }

  /**
   * Applies a constructor. Sort parameters follow from {@code given}, from the operands, or from
   * the only instance that the script has used.
   */
  Term construct(List<Term> operands, @Nullable Sort<?> given, Symbols symbols) {
    Sort<?> sort = given != null && belongsTo(given) ? given : infer(operands, symbols);
    return construct(sort, constructor, operands);
  }

  static Term construct(Sort<?> sort, int constructor, List<Term> operands) {
    List<Sort<?>> fields =
        Lists.transform(sort.constructors().get(constructor).fields(), Datatype.Field::sort);
    return Terms.apply(Op.CONSTRUCTOR, List.of(constructor), sort, Coercions.to(fields, operands));
  }

  private Sort<?> infer(List<Term> operands, Symbols symbols) {
    if (generic.arguments().isEmpty()) {
      return generic;
    }
    Datatype.Constructor definition = generic.constructors().get(constructor);
    Map<Sort<?>, Sort<?>> parameters = new HashMap<>();
    for (int i = 0; i < Math.min(operands.size(), definition.fields().size()); i++) {
      unify(
          definition.fields().get(i).sort(),
          operands.get(i).sort(),
          part -> part.kind() == SortKind.PLACEHOLDER,
          parameters);
    }
    if (parameters.keySet().containsAll(generic.arguments())) {
      return generic.withArguments(
          Lists.transform(
              generic.arguments(), parameter -> parameters.getOrDefault(parameter, parameter)));
    }
    List<Sort<?>> instances = symbols.instances().stream().filter(this::belongsTo).toList();
    if (instances.size() != 1) {
      throw new SortMismatchException(
          "the sort of %s is ambiguous; write (as %s (%s ...))"
              .formatted(definition.name(), definition.name(), generic.name()));
    }
    return instances.get(0);
  }

  /** Notes what the parameters in a pattern are in an actual sort. */
  static void unify(
      Sort<?> pattern,
      Sort<?> actual,
      Predicate<Sort<?>> isParameter,
      Map<Sort<?>, Sort<?>> parameters) {
    if (isParameter.test(pattern)) {
      parameters.merge(
          pattern,
          actual,
          (earlier, later) ->
              earlier.equals(Sort.INTEGER) && later.equals(Sort.REAL) ? later : earlier);
    } else if (pattern.arguments().size() == actual.arguments().size()) {
      for (int i = 0; i < pattern.arguments().size(); i++) {
        unify(pattern.arguments().get(i), actual.arguments().get(i), isParameter, parameters);
      }
    }
  }
}
