package org.concordsmt.core.formula.term;

import com.google.common.collect.ImmutableList;
import java.util.Objects;
import org.concordsmt.api.Sort;
import org.jspecify.annotations.Nullable;

/** What only some nodes need, kept apart so that the common ones stay small. */
final class Details {
  /** All children if there are more than two, otherwise none. */
  final ImmutableList<Term> children;

  final ImmutableList<Integer> indices;
  final @Nullable Sort<?> sortArgument;
  final @Nullable String name;

  /** Set once a binder is found to be closed. A thread that misses that only finds it again. */
  boolean closed;

  Details(
      ImmutableList<Term> children,
      ImmutableList<Integer> indices,
      @Nullable Sort<?> sortArgument,
      @Nullable String name) {
    this.children = children;
    this.indices = indices;
    this.sortArgument = sortArgument;
    this.name = name;
  }

  @Override
  public int hashCode() {
    int hash = 31 * children.hashCode() + indices.hashCode();
    return 31 * (31 * hash + Objects.hashCode(sortArgument)) + Objects.hashCode(name);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Details that
        && children.equals(that.children)
        && indices.equals(that.indices)
        && Objects.equals(sortArgument, that.sortArgument)
        && Objects.equals(name, that.name);
  }
}
