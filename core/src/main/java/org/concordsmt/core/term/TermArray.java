package org.concordsmt.core.term;

import java.util.Arrays;

/**
 * A growing array of nodes, in pages. One large array would start in the old generation, where each
 * store costs a fence and work for the collector.
 */
final class TermArray {
  private static final int PAGE_BITS = 12;
  private static final int PAGE_SIZE = 1 << PAGE_BITS;

  private Term[][] pages = {new Term[0]};
  private int capacity;
  private int size;

  int size() {
    return size;
  }

  /** Adds places, which hold null until they are set. */
  void growTo(int newSize) {
    if (capacity < Math.min(newSize, PAGE_SIZE)) {
      capacity = Math.min(Math.max(newSize, 2 * capacity), PAGE_SIZE);
      pages[0] = Arrays.copyOf(pages[0], capacity);
    }
    for (; capacity < newSize; capacity += PAGE_SIZE) {
      int page = capacity >>> PAGE_BITS;
      if (page == pages.length) {
        pages = Arrays.copyOf(pages, page * 2);
      }
      pages[page] = new Term[PAGE_SIZE];
    }
    size = newSize;
  }

  Term get(int index) {
    return pages[index >>> PAGE_BITS][index & (PAGE_SIZE - 1)];
  }

  void set(int index, Term term) {
    pages[index >>> PAGE_BITS][index & (PAGE_SIZE - 1)] = term;
  }
}
