package org.concordsmt.core.solving.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.core.formula.logic.Sorts;
import org.concordsmt.core.formula.term.Term;
import org.jspecify.annotations.Nullable;

/** Keeps each name of a symbol or sort to one meaning. */
public final class SymbolNames {
  /** A symbol goes by its name, a sort by a {@link SortName}, and one looked through by itself. */
  private final Map<Object, Object> meanings = new HashMap<>();

  private final List<Object> order = new ArrayList<>();

  private record SortName(String name) {}

  /**
   * Notes the name and the sorts of one node.
   *
   * @throws InvalidArgumentException if a name has another meaning already
   */
  public void declare(Term term) {
    Op op = term.op();
    declare(op.takesSort() ? term.sortArgument().orElse(term.sort()) : term.sort());
    if ((op == Op.VARIABLE || op == Op.DEFINED_FUNCTION || op == Op.RECURSIVE_FUNCTION)
        && note(term.symbolName(), term) instanceof Term other
        && other != term) {
      throw new InvalidArgumentException(
          "two symbols are named '"
              + term.symbolName()
              + "': "
              + describe(other)
              + " and "
              + describe(term));
    }
  }

  private void declare(Sort<?> root) {
    if ((root.arguments().isEmpty() && !isNamed(root)) || meanings.containsKey(root)) {
      return;
    }
    for (Sort<?> sort : Sorts.closure(root, part -> note(part, part) == null)) {
      if (isNamed(sort)
          && note(new SortName(sort.name()), sort) instanceof Sort<?> other
          && !(other.definitions().equals(sort.definitions())
              && other.arguments().size() == sort.arguments().size())) {
        throw new InvalidArgumentException(
            "two sorts with different declarations are named '" + sort.name() + "'");
      }
    }
  }

  private static boolean isNamed(Sort<?> sort) {
    return sort.kind() == SortKind.DATATYPE || sort.kind() == SortKind.UNINTERPRETED;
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

  /** Returns a position to {@link #truncate} to. */
  public int size() {
    return order.size();
  }

  /** Forgets all that was declared since {@link #size()} gave this number. */
  public void truncate(int size) {
    while (order.size() > size) {
      meanings.remove(order.remove(order.size() - 1));
    }
  }
}
