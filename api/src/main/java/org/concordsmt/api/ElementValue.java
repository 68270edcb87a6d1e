package org.concordsmt.api;

/** An element of a declared sort. Its index tells it from the others of the same model only. */
public record ElementValue(Sort<?> sort, int index) implements Value {
  /**
   * Checks that the sort is a declared one.
   *
   * @throws SortMismatchException if it is not
   */
  public ElementValue {
    if (sort.kind() != SortKind.UNINTERPRETED) {
      throw new SortMismatchException(
          "only a declared sort has numbered elements, and " + sort + " is none");
    }
  }

  @Override
  public String toString() {
    return sort + "#" + index;
  }
}
