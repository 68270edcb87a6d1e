package org.concordsmt.core.term;

import java.util.Arrays;

/**
 * A growing array of nodes, in pages. One large array would start in the old generation, where each
 * store costs a fence and work for the collector.
 */
final class TermArray {
  private static final int PAGE_BITS = 12;
  private static final int PAGE_SIZE = 1 << PAGE_BITS;

  private Term[][] pages;
  private int size;

  /** Creates an array with this many places, which must be set before they are read. */
  TermArray(int size) {
    this.size = size;
    this.pages = new Term[(size >>> PAGE_BITS) + 1][];
    for (int page = 0; page < pages.length; page++) {
      pages[page] = new Term[size < PAGE_SIZE ? Math.max(size, 8) : PAGE_SIZE];
    }
  }

  int size() {
    return size;
  }

  Term get(int index) {
    return pages[index >>> PAGE_BITS][index & (PAGE_SIZE - 1)];
  }

  void set(int index, Term term) {
    pages[index >>> PAGE_BITS][index & (PAGE_SIZE - 1)] = term;
  }

  void add(Term term) {
    int page = size >>> PAGE_BITS;
    if (page == pages.length) {
      pages = Arrays.copyOf(pages, page * 2);
    }
    if (pages[page] == null) {
      pages[page] = new Term[PAGE_SIZE];
    } else if (page == 0 && size == pages[0].length) {
      pages[0] = Arrays.copyOf(pages[0], Math.min(size * 2, PAGE_SIZE));
    }
    set(size++, term);
  }
}
