package org.concordsmt.core.proof.search;

import java.util.Arrays;

/** A growing list of {@code int}s, which the SAT solver's inner loops read directly. */
final class IntList {
  int[] items = new int[4];
  int size;

  void add(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, size + size / 2 + 4);
    }
    items[size++] = item;
  }

  int pop() {
    return items[--size];
  }

  int[] toArray() {
    return Arrays.copyOf(items, size);
  }
}
