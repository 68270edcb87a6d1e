package org.concordsmt.api;

import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Builds values of enumerations, records, tuples, nullables and all other datatypes. {@link
 * Sort#datatype} declares recursive, mutually recursive and parametric ones, and codatatypes.
 *
 * <p>Constructors and fields go by name; a name that the sort lacks is an {@link
 * InvalidArgumentException}.
 */
public interface DatatypeFormulaManager extends TheoryManager<DatatypeFormula> {
  /** Returns the sort with exactly these distinct constants, at least one. */
  Sort<DatatypeFormula> declareEnumeration(String name, String... constants);

  /** Returns the sort with exactly these distinct constants, at least one. */
  Sort<DatatypeFormula> declareEnumeration(String name, List<String> constants);

  /** Returns the sort with the simple name and the constants of a Java enum. */
  <E extends Enum<E>> Sort<DatatypeFormula> declareEnumeration(Class<E> type);

  /** Returns the sort with one constructor, whose name is "mk-" and the sort's. */
  Sort<DatatypeFormula> declareRecord(String name, Datatype.Field... fields);

  /** Returns the variable with this sort and name. */
  DatatypeFormula makeVariable(Sort<DatatypeFormula> sort, String name);

  /**
   * Returns a constant of the sort that {@link #declareEnumeration(Class)} gives; {@link
   * DatatypeValue#asEnum} leads back.
   */
  <E extends Enum<E>> DatatypeFormula makeConstant(E constant);

  /** Applies a constructor to its fields, in their order; a constant has none. */
  DatatypeFormula construct(Sort<DatatypeFormula> sort, String constructor, Formula... fields);

  /** Applies a constructor to its fields, in their order; a constant has none. */
  DatatypeFormula construct(
      Sort<DatatypeFormula> sort, String constructor, List<? extends Formula> fields);

  /** Applies the only constructor of a sort. */
  DatatypeFormula makeRecord(Sort<DatatypeFormula> sort, Formula... fields);

  /** States that the value was built by this constructor. */
  BooleanFormula is(DatatypeFormula value, String constructor);

  /**
   * Reads a field that exactly one constructor has; unspecified on a value from another
   * constructor.
   */
  Formula select(DatatypeFormula value, String field);

  /** Reads a field, under the Java type of its sort. */
  <T extends Formula> T select(DatatypeFormula value, String field, Sort<T> sort);

  /** Replaces a field; a value from another constructor stays as it is. */
  DatatypeFormula update(DatatypeFormula value, String field, Formula replacement);

  /**
   * Chooses by constructor. Each constructor needs a case, which is given the fields of the value.
   */
  <T extends Formula> T match(DatatypeFormula value, Map<String, Function<List<Formula>, T>> cases);

  /** Chooses by constructor; those without a case give {@code otherwise}. */
  <T extends Formula> T match(
      DatatypeFormula value, Map<String, Function<List<Formula>, T>> cases, T otherwise);

  /** Returns the tuple of any number of fields. */
  DatatypeFormula makeTuple(Formula... fields);

  /** Returns the tuple of any number of fields. */
  DatatypeFormula makeTuple(List<? extends Formula> fields);

  /** Reads a field of a tuple or record by its position, counted from 0. */
  <T extends Formula> T select(DatatypeFormula value, int position, Sort<T> sort);

  /** Returns the tuple of the fields at these positions, which may repeat. */
  DatatypeFormula project(DatatypeFormula tuple, List<Integer> positions);

  /** Returns the nullable that holds nothing. */
  DatatypeFormula makeNull(Sort<?> element);

  /** Returns the nullable that holds this element. */
  DatatypeFormula makeSome(Formula element);

  /** States that a nullable holds nothing. */
  BooleanFormula isNull(DatatypeFormula nullable);

  /** Returns what a nullable holds; unspecified for null. */
  <T extends Formula> T unwrap(DatatypeFormula nullable, Sort<T> element);

  /** Applies a function to what nullables hold; the result is null if one of them is. */
  DatatypeFormula lift(FunctionFormula<?> function, DatatypeFormula... nullables);
}
