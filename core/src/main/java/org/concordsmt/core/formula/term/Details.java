package org.concordsmt.core.formula.term;

import com.google.common.collect.ImmutableList;
import java.util.Objects;
import org.concordsmt.api.Sort;
import org.jspecify.annotations.Nullable;

/**
 * What only some nodes need, kept apart so that the common ones stay small.
 *
 * @param children all children if there are more than two, otherwise none
 */
record Details(
    ImmutableList<Term> children,
    ImmutableList<Integer> indices,
    @Nullable Sort<?> sortArgument,
    @Nullable String name) {

  // Written out, because a record's own methods are slow until the JVM has compiled them.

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
