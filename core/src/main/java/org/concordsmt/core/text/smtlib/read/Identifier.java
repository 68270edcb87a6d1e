package org.concordsmt.core.text.smtlib.read;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.util.List;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.SExpression;
import org.concordsmt.api.Sort;
import org.jspecify.annotations.Nullable;

/**
 * A name in a term, as in {@code f}, {@code (_ extract 7 0)} or {@code (as nil L)}.
 *
 * @param sort what {@code as} says that the result is
 */
record Identifier(String name, List<SExpression> indices, @Nullable Sort<?> sort) {
  static Identifier of(String name) {
    return new Identifier(name, List.of(), null);
  }

  List<Integer> numbers() {
    return indices.isEmpty()
        ? List.of()
        : ImmutableList.copyOf(Lists.transform(indices, ExpressionReader::index));
  }

  /** Returns the one index. */
  SExpression index() {
    if (indices.size() != 1) {
      throw new InvalidArgumentException(name + " takes 1 index, but got " + indices.size());
    }
    return indices.get(0);
  }
}
