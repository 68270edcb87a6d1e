package org.concordsmt.api;

import com.google.common.collect.Lists;
import java.util.List;
import org.concordsmt.api.internal.Domains;

/** A constructor applied to values: an element of a datatype, a tuple or a nullable. */
public final class DatatypeValue extends CompositeValue {
  /**
   * Applies the constructor at a position of {@link Sort#constructors()}.
   *
   * @throws SortMismatchException if the sort has no constructors, or a field has the wrong sort
   * @throws InvalidArgumentException if there is no constructor at the position, or the number of
   *     fields is wrong
   */
  public DatatypeValue(Sort<?> sort, int constructorIndex, List<? extends Value> fields) {
    super(sort, constructorIndex, fields);
    if (constructorIndex < 0 || constructorIndex >= sort.constructors().size()) {
      throw new InvalidArgumentException(
          "sort " + sort + " has no constructor at position " + constructorIndex);
    }
    requireEach(Domains.fieldSorts(sort, constructorIndex), parts);
  }

  /** Returns the position of the constructor in {@link Sort#constructors()}. */
  public int constructorIndex() {
    return tag;
  }

  /** Returns the constructor. */
  public Datatype.Constructor constructor() {
    return sort().constructors().get(tag);
  }

  /** Returns the fields in the order of their declaration. */
  public List<Value> fields() {
    return parts;
  }

  /**
   * Returns a field.
   *
   * @throws InvalidArgumentException if this constructor has no such field
   */
  public Value field(String name) {
    int position = Lists.transform(constructor().fields(), Datatype.Field::name).indexOf(name);
    if (position < 0) {
      throw new InvalidArgumentException(
          "constructor " + constructor().name() + " has no field " + name);
    }
    return parts.get(position);
  }

  /**
   * Returns the constant of a Java enum that is named as this constructor is.
   *
   * @throws InvalidArgumentException if the enum has no such constant
   */
  public <E extends Enum<E>> E asEnum(Class<E> type) {
    for (E constant : type.getEnumConstants()) {
      if (constant.name().equals(constructor().name())) {
        return constant;
      }
    }
    throw new InvalidArgumentException(type.getName() + " has no constant " + constructor().name());
  }

  @Override
  String textBefore(int position) {
    return parts.isEmpty()
        ? constructor().name()
        : listText(position, constructor().name() + "(", ")");
  }
}
