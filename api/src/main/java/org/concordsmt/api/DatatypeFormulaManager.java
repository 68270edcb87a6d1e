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
  /**
   * Returns the sort with exactly these distinct constants, at least one.
   *
   * @throws InvalidArgumentException if there is no constant, or one occurs twice
   */
  Sort<DatatypeFormula> declareEnumeration(String name, String... constants);

  /**
   * Returns the sort with exactly these distinct constants, at least one.
   *
   * @throws InvalidArgumentException if there is no constant, or one occurs twice
   */
  Sort<DatatypeFormula> declareEnumeration(String name, List<String> constants);

  /**
   * Returns the sort with the simple name and the constants of a Java enum.
   *
   * @throws InvalidArgumentException if the enum has no constant
   */
  <E extends Enum<E>> Sort<DatatypeFormula> declareEnumeration(Class<E> type);

  /**
   * Returns the sort with one constructor, whose name is "mk-" and the sort's.
   *
   * @throws InvalidArgumentException if two fields have one name, a placeholder does not stand for
   *     the record, or the record has no finite value
   */
  Sort<DatatypeFormula> declareRecord(String name, Datatype.Field... fields);

  /**
   * Returns the variable with this sort and name.
   *
   * @throws InvalidArgumentException if the sort holds a placeholder
   */
  DatatypeFormula makeVariable(Sort<DatatypeFormula> sort, String name);

  /**
   * Returns a constant of the sort that {@link #declareEnumeration(Class)} gives; {@link
   * DatatypeValue#asEnum} leads back.
   */
  <E extends Enum<E>> DatatypeFormula makeConstant(E constant);

  /**
   * Applies a constructor to its fields, in their order; a constant has none.
   *
   * @throws SortMismatchException if a field has the wrong sort
   * @throws InvalidArgumentException if the sort has no such constructor, or the number of fields
   *     is wrong
   */
  DatatypeFormula construct(Sort<DatatypeFormula> sort, String constructor, Formula... fields);

  /**
   * Applies a constructor to its fields, in their order; a constant has none.
   *
   * @throws SortMismatchException if a field has the wrong sort
   * @throws InvalidArgumentException if the sort has no such constructor, or the number of fields
   *     is wrong
   */
  DatatypeFormula construct(
      Sort<DatatypeFormula> sort, String constructor, List<? extends Formula> fields);

  /**
   * Applies the only constructor of a sort.
   *
   * @throws SortMismatchException if the sort has several constructors, or a field has the wrong
   *     sort
   * @throws InvalidArgumentException if the number of fields is wrong
   */
  DatatypeFormula makeRecord(Sort<DatatypeFormula> sort, Formula... fields);

  /**
   * States that the value was built by this constructor.
   *
   * @throws InvalidArgumentException if the sort has no such constructor
   */
  BooleanFormula is(DatatypeFormula value, String constructor);

  /**
   * Reads a field that exactly one constructor has; unspecified on a value from another
   * constructor.
   *
   * @throws InvalidArgumentException unless exactly one constructor has the field
   */
  Formula select(DatatypeFormula value, String field);

  /**
   * Reads a field, under the Java type of its sort.
   *
   * @throws SortMismatchException if the field has another sort
   * @throws InvalidArgumentException unless exactly one constructor has the field
   */
  <T extends Formula> T select(DatatypeFormula value, String field, Sort<T> sort);

  /**
   * Replaces a field; a value from another constructor stays as it is.
   *
   * @throws SortMismatchException if the replacement does not have the field's sort
   * @throws InvalidArgumentException unless exactly one constructor has the field
   */
  DatatypeFormula update(DatatypeFormula value, String field, Formula replacement);

  /**
   * Chooses by constructor. Each constructor needs a case, which is given the fields of the value.
   *
   * @throws SortMismatchException if the results differ in sort
   * @throws InvalidArgumentException if a case names no constructor, or a constructor has no case
   */
  <T extends Formula> T match(DatatypeFormula value, Map<String, Function<List<Formula>, T>> cases);

  /**
   * Chooses by constructor; those without a case give {@code otherwise}.
   *
   * @throws SortMismatchException if the results differ in sort
   * @throws InvalidArgumentException if a case names no constructor
   */
  <T extends Formula> T match(
      DatatypeFormula value, Map<String, Function<List<Formula>, T>> cases, T otherwise);

  /**
   * Returns the tuple of any number of fields.
   *
   * @throws LimitExceededException if the sort would be too deep or too large
   */
  DatatypeFormula makeTuple(Formula... fields);

  /**
   * Returns the tuple of any number of fields.
   *
   * @throws LimitExceededException if the sort would be too deep or too large
   */
  DatatypeFormula makeTuple(List<? extends Formula> fields);

  /**
   * Reads a field of a tuple or record by its position, counted from 0.
   *
   * @throws SortMismatchException if there are several constructors, or the field has another sort
   * @throws InvalidArgumentException if there is no field at the position
   */
  <T extends Formula> T select(DatatypeFormula value, int position, Sort<T> sort);

  /**
   * Returns the tuple of the fields at these positions, which may repeat.
   *
   * @throws SortMismatchException if the value is no tuple
   * @throws InvalidArgumentException if there is no field at one of the positions
   * @throws LimitExceededException if the sort would be too deep or too large
   */
  DatatypeFormula project(DatatypeFormula tuple, List<Integer> positions);

  /**
   * Returns the nullable that holds nothing.
   *
   * @throws InvalidArgumentException if the sort holds a placeholder
   * @throws LimitExceededException if the sort would be too deep or too large
   */
  DatatypeFormula makeNull(Sort<?> element);

  /**
   * Returns the nullable that holds this element.
   *
   * @throws LimitExceededException if the sort would be too deep or too large
   */
  DatatypeFormula makeSome(Formula element);

  /**
   * States that a nullable holds nothing.
   *
   * @throws InvalidArgumentException if the value is no nullable
   */
  BooleanFormula isNull(DatatypeFormula nullable);

  /**
   * Returns what a nullable holds; unspecified for null.
   *
   * @throws SortMismatchException if the nullable holds another sort
   * @throws InvalidArgumentException if the value is no nullable
   */
  <T extends Formula> T unwrap(DatatypeFormula nullable, Sort<T> element);

  /**
   * Applies a function to what nullables hold; the result is null if one of them is.
   *
   * @throws SortMismatchException if an operand is no nullable, or the function does not take
   *     exactly what they hold
   * @throws InvalidArgumentException if there is no nullable
   */
  DatatypeFormula lift(FunctionFormula<?> function, DatatypeFormula... nullables);
}
