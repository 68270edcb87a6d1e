package org.concordsmt.core.formula.term;

/** A set of nodes for marking them during a walk. It does not keep its members alive. */
public final class TermSet {
  /**
   * Open addressing over pairs of a block's number, never zero, and one bit for each of its 64 ids.
   * Nodes that were built together share a block.
   */
  private long[] table = new long[16];

  private int blocks;

  /** Adds a node, and tells whether it was new. */
  public boolean add(Term term) {
    int slot = find(table, block(term));
    long bits = table[slot + 1];
    table[slot + 1] = bits | 1L << term.id();
    if (bits == 0) {
      table[slot] = block(term);
      if (++blocks * 4 > table.length) {
        grow();
      }
    }
    return (bits & 1L << term.id()) == 0;
  }

  /** Tells whether the node was added. */
  public boolean contains(Term term) {
    return (table[find(table, block(term)) + 1] & 1L << term.id()) != 0;
  }

  private static long block(Term term) {
    return (term.id() >>> 6) + 1;
  }

  /** Returns the index of a block's pair, or of the free one where it belongs. */
  private static int find(long[] table, long block) {
    int mask = table.length - 2;
    int slot = (int) ((block * 0x9E3779B97F4A7C15L) >>> 32) & mask;
    while (table[slot] != 0 && table[slot] != block) {
      slot = (slot + 2) & mask;
    }
    return slot;
  }

  private void grow() {
    long[] larger = new long[table.length * 4];
    for (int i = 0; i < table.length; i += 2) {
      if (table[i] != 0) {
        System.arraycopy(table, i, larger, find(larger, table[i]), 2);
      }
    }
    table = larger;
  }
}
