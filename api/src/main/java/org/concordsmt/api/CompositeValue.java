package org.concordsmt.api;

import com.google.common.collect.ImmutableList;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value that is made of others. Comparing, hashing and printing it work at any depth. */
abstract class CompositeValue implements Value {
  private static final int TEXT_LIMIT = 2_000;

  private final Sort<?> sort;
  final int tag;
  final ImmutableList<Value> parts;
  private final int hash;

  CompositeValue(Sort<?> sort, int tag, Iterable<? extends Value> parts) {
    this.sort = sort;
    this.tag = tag;
    this.parts = ImmutableList.copyOf(parts);
    int mixed = sort.hashCode() + tag;
    for (Value part : this.parts) {
      mixed =
          Integer.rotateLeft(mixed * 0x9E3779B1, 13)
              + (part instanceof RoundingMode mode ? mode.ordinal() : part.hashCode());
    }
    this.hash = mixed;
  }

  /** Returns {@code sort} after checking its kind. */
  static Sort<?> ofKind(SortKind kind, Sort<?> sort) {
    if (sort.kind() != kind) {
      throw new SortMismatchException("this value needs a sort of kind " + kind + ", not " + sort);
    }
    return sort;
  }

  /** Checks that each value has the sort. */
  static void requireAll(Sort<?> sort, Iterable<? extends Value> values) {
    for (Value value : values) {
      if (!sort.equals(value.sort())) {
        throw new SortMismatchException(
            "expected a value of sort " + sort + ", but " + value + " has sort " + value.sort());
      }
    }
  }

  /** Checks that each value has the sort at its position. */
  static void requireEach(List<Sort<?>> sorts, List<? extends Value> values) {
    if (sorts.size() != values.size()) {
      throw new InvalidArgumentException(
          "expected " + sorts.size() + " value(s), but got " + values.size());
    }
    for (int i = 0; i < sorts.size(); i++) {
      requireAll(sorts.get(i), values.subList(i, i + 1));
    }
  }

  /** Returns the text before the first part, between two parts, or after the last part. */
  abstract String textBefore(int position);

  @Override
  public Sort<?> sort() {
    return sort;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof CompositeValue that
            && hash == that.hash
            && sort.equals(that.sort)
            && ValueOrder.INSTANCE.compare(this, that) == 0);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  /** Returns a text for people, cut short if it is huge. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    Deque<Object> pending = new ArrayDeque<>(List.of(this));
    while (!pending.isEmpty() && text.length() < TEXT_LIMIT) {
      Object next = pending.pop();
      if (next instanceof CompositeValue value) {
        pending.push(value.textBefore(value.parts.size()));
        for (int i = value.parts.size() - 1; i >= 0; i--) {
          pending.push(value.parts.get(i));
          pending.push(value.textBefore(i));
        }
      } else {
        text.append(next);
      }
    }
    return pending.isEmpty() ? text.toString() : text + "...";
  }

  /** The punctuation of a list of parts between brackets. */
  final String listText(int position, String open, String close) {
    if (position == parts.size()) {
      return position == 0 ? open + close : close;
    }
    return position == 0 ? open : ", ";
  }
}
