package org.concordsmt.spi;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.List;
import java.util.Set;
import org.concordsmt.api.Sort;
import org.concordsmt.core.formula.logic.Components;
import org.concordsmt.core.formula.logic.Sorts;

/** The order in which a solver has to be told the sorts that a datatype is made of. */
public final class SortOrder {
  private SortOrder() {}

  /**
   * Returns a sort and the sorts in it, in groups. The sorts of one group hold each other, and so
   * must be declared together; a sort that is on no cycle is a group of its own. Each group comes
   * after those that it holds. The time is linear in the size of the result.
   *
   * @param known the sorts to leave out, together with what is reached only through them
   */
  public static List<List<Sort<?>>> groups(Sort<?> root, Set<Sort<?>> known) {
    ListMultimap<Sort<?>, Sort<?>> parts = ArrayListMultimap.create();

    List<Sort<?>> sorts = Sorts.closure(root, sort -> !known.contains(sort));
    for (Sort<?> sort : sorts) {
      for (Sort<?> part : Sorts.parts(sort)) {
        if (!known.contains(part)) {
          parts.put(sort, part);
        }
      }
    }
    return Components.of(sorts, parts);
  }
}
