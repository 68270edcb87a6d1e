package org.concordsmt.api;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The definition of a datatype. Turn it into a sort with {@link Sort#datatype}.
 *
 * <p>A field refers to a sort parameter, to the datatype itself, or to another one of its group
 * through {@link Sort#placeholder}.
 *
 * @param name the name of the sort
 * @param parameters the names of the sort parameters; empty unless the datatype is parametric
 * @param constructors at least one, with distinct names
 * @param coinductive whether values may be infinite, which makes this a codatatype
 */
public record Datatype(
    String name, List<String> parameters, List<Constructor> constructors, boolean coinductive) {

  /**
   * Copies the lists and checks that names are distinct.
   *
   * @throws InvalidArgumentException if there is no constructor, or two parameters or two
   *     constructors have one name
   */
  public Datatype {
    parameters = ImmutableList.copyOf(parameters);
    constructors = ImmutableList.copyOf(constructors);
    if (constructors.isEmpty()) {
      throw new InvalidArgumentException("datatype " + name + " needs at least one constructor");
    }
    requireDistinct("parameter", parameters, name);
    requireDistinct("constructor", Lists.transform(constructors, Constructor::name), name);
  }

  /**
   * Returns an inductive datatype without sort parameters.
   *
   * @throws InvalidArgumentException if there is no constructor, or two have one name
   */
  public static Datatype of(String name, Constructor... constructors) {
    return new Datatype(name, List.of(), List.of(constructors), false);
  }

  /**
   * Returns a constructor; with no fields it is a constant.
   *
   * @throws InvalidArgumentException if two fields have one name
   */
  public static Constructor constructor(String name, Field... fields) {
    return new Constructor(name, List.of(fields));
  }

  /** Returns a field, whose name is also that of its selector. */
  public static Field field(String name, Sort<?> sort) {
    return new Field(name, sort);
  }

  static void requireDistinct(String what, List<String> names, String owner) {
    Set<String> seen = new HashSet<>();
    for (String name : names) {
      if (!seen.add(name)) {
        throw new InvalidArgumentException(what + " " + name + " occurs twice in " + owner);
      }
    }
  }

  /** One way to build a value, from fields with distinct names. */
  public record Constructor(String name, List<Field> fields) {
    /**
     * Copies the list and checks that names are distinct.
     *
     * @throws InvalidArgumentException if two fields have one name
     */
    public Constructor {
      fields = ImmutableList.copyOf(fields);
      requireDistinct("field", Lists.transform(fields, Field::name), name);
    }
  }

  /** One argument of a constructor. */
  public record Field(String name, Sort<?> sort) {}
}
