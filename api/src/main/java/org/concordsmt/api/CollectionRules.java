package org.concordsmt.api;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;

/** The sort rules of maps, filters and folds, and of the operators on relations and tables. */
final class CollectionRules {
  private CollectionRules() {}

  /** Checks an operator whose first operand is a function and whose last is a collection. */
  static Sort<?> withFunction(Result rule, Application use) {
    Sort<?> collection = use.last();
    Sort<?> element = collection.elementSort();
    Sort<?> image = use.operand(0).elementSort();
    use.expect(
        0,
        switch (rule) {
          case MAP -> Sort.function(List.of(element), image);
          case FOLD -> Sort.function(List.of(element, use.operand(1)), use.operand(1));
          case FOLD_LEFT -> Sort.function(List.of(use.operand(1), element), use.operand(1));
          case PARTITION -> Sort.function(List.of(element, element), Sort.BOOLEAN);
          default -> Sort.function(List.of(element), Sort.BOOLEAN);
        });
    return switch (rule) {
      case MAP -> holding(collection, image);
      case FILTER -> collection;
      case PARTITION -> holding(collection, collection);
      case FOLD, FOLD_LEFT -> use.operand(1);
      default -> Sort.BOOLEAN;
    };
  }

  /** Checks an operator on tuples, or on sets or bags of them. */
  static Sort<?> relational(Result rule, Application use) {
    Sort<?> first = use.operand(0);
    return switch (rule) {
      case PROJECT -> withColumns(first, picked(use, first));
      case GROUP -> {
        picked(use, first);
        yield holding(first, first);
      }
      case AGGREGATE -> {
        picked(use, use.last());
        yield holding(use.last(), withFunction(Result.FOLD, use));
      }
      case TRANSPOSE -> withColumns(first, Lists.reverse(columns(first)));
      case IDENTITY -> {
        use.require(columns(first).size() == 1, "needs a relation of one column");
        yield sideBySide(first, columns(first), columns(first));
      }
      case CLOSURE, JOIN_IMAGE -> {
        List<Sort<?>> columns = columns(first);
        use.require(
            columns.size() == 2 && columns.get(0).equals(columns.get(1)),
            "needs two columns of one sort");
        yield rule == Result.CLOSURE ? first : withColumns(first, columns.subList(0, 1));
      }
      case JOIN -> join(use);
      case TABLE_JOIN -> tableJoin(use);
      default -> sideBySide(first, columns(first), columns(use.last()));
    };
  }

  private static Sort<?> join(Application use) {
    List<Sort<?>> left = columns(use.operand(0));
    List<Sort<?>> right = columns(use.operand(1));
    use.require(
        !left.isEmpty() && !right.isEmpty() && left.get(left.size() - 1).equals(right.get(0)),
        "needs the last column on the left to match the first on the right");
    return sideBySide(
        use.operand(0), left.subList(0, left.size() - 1), right.subList(1, right.size()));
  }

  private static Sort<?> tableJoin(Application use) {
    List<Sort<?>> left = columns(use.operand(0));
    List<Sort<?>> right = columns(use.operand(1));
    use.require(use.indices().size() % 2 == 0, "needs pairs of columns");
    for (int i = 0; i < use.indices().size(); i += 2) {
      use.require(
          column(use, left, i).equals(column(use, right, i + 1)),
          "joins columns of different sorts");
    }
    return sideBySide(use.operand(0), left, right);
  }

  private static List<Sort<?>> picked(Application use, Sort<?> table) {
    List<Sort<?>> picked = new ArrayList<>();
    for (int i = 0; i < use.indices().size(); i++) {
      picked.add(column(use, columns(table), i));
    }
    return picked;
  }

  private static Sort<?> column(Application use, List<Sort<?>> columns, int indexPosition) {
    use.require(use.index(indexPosition) < columns.size(), "names a column that does not exist");
    return columns.get(use.index(indexPosition));
  }

  private static List<Sort<?>> columns(Sort<?> sort) {
    return (sort.kind() == SortKind.TUPLE ? sort : sort.elementSort()).arguments();
  }

  private static Sort<?> sideBySide(Sort<?> like, List<Sort<?>> left, List<Sort<?>> right) {
    return withColumns(like, ImmutableList.<Sort<?>>builder().addAll(left).addAll(right).build());
  }

  private static Sort<?> withColumns(Sort<?> like, List<Sort<?>> columns) {
    return like.kind() == SortKind.TUPLE ? Sort.tuple(columns) : holding(like, Sort.tuple(columns));
  }

  private static Sort<?> holding(Sort<?> collection, Sort<?> element) {
    return collection.withArguments(List.of(element));
  }
}
