package org.concordsmt.core.term;

/** A set of nodes for marking them during a walk. It does not keep its members alive. */
public final class TermSet {
  // Pairs of a block number (plus one) and 64 bits. Nodes that were built together share a block.
  private long[] table = new long[16];
  private int blocks;

  /** Adds a node, and tells whether it was new. */
  public boolean add(Term term) {
    int slot = Blocks.find(table, block(term));
    long bits = table[slot + 1];
    table[slot + 1] = bits | 1L << term.id();
    if (bits == 0) {
      table[slot] = block(term);
      table = Blocks.withRoom(table, ++blocks);
    }
    return (bits & 1L << term.id()) == 0;
  }

  /** Tells whether the node was added. */
  public boolean contains(Term term) {
    return (table[Blocks.find(table, block(term)) + 1] & 1L << term.id()) != 0;
  }

  private static long block(Term term) {
    return (term.id() >>> 6) + 1;
  }
}
