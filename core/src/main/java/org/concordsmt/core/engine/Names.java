package org.concordsmt.core.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.core.logic.Sorts;
import org.concordsmt.core.term.Term;
import org.jspecify.annotations.Nullable;

/** Keeps each name of a symbol or sort to one meaning. */
final class Names {
  private record Key(boolean ofSort, String name) {}

  /** A key stands for its symbol or sort; a sort that was looked through stands for itself. */
  private final Map<Object, Object> meanings = new HashMap<>();

  private final List<Object> order = new ArrayList<>();

  /** Notes the name and the sorts of one node. */
  void declare(Term term) {
    declare(term.sortArgument().orElse(term.sort()));
    if (term.op() == Op.VARIABLE
        || term.op() == Op.DEFINED_FUNCTION
        || term.op() == Op.RECURSIVE_FUNCTION) {
      if (note(new Key(false, term.symbolName()), term) instanceof Term other && other != term) {
        throw new InvalidArgumentException(
            "two symbols are named '"
                + term.symbolName()
                + "': "
                + describe(other)
                + " and "
                + describe(term));
      }
    }
  }

  private void declare(Sort<?> root) {
    boolean builtIn =
        root.arguments().isEmpty()
            && root.kind() != SortKind.DATATYPE
            && root.kind() != SortKind.UNINTERPRETED;
    if (builtIn || note(root, root) != null) {
      return;
    }
    for (Sort<?> sort : Sorts.closure(root)) {
      if ((sort.kind() == SortKind.DATATYPE || sort.kind() == SortKind.UNINTERPRETED)
          && note(new Key(true, sort.name()), sort) instanceof Sort<?> other
          && !(other.definitions().equals(sort.definitions())
              && other.arguments().size() == sort.arguments().size())) {
        throw new InvalidArgumentException(
            "two sorts with different declarations are named '" + sort.name() + "'");
      }
    }
  }

  private static String describe(Term symbol) {
    return (symbol.op() == Op.VARIABLE ? "one of sort " : "a definition of sort ") + symbol.sort();
  }

  /** Returns the earlier meaning, or records this one. */
  private @Nullable Object note(Object key, Object meaning) {
    Object earlier = meanings.putIfAbsent(key, meaning);
    if (earlier == null) {
      order.add(key);
    }
    return earlier;
  }

  int size() {
    return order.size();
  }

  void truncate(int size) {
    while (order.size() > size) {
      meanings.remove(order.remove(order.size() - 1));
    }
  }
}
