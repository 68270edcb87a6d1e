package org.concordsmt.core.term;

import java.util.Arrays;

/** A set of nodes for marking them during a walk. It does not keep its members alive. */
public final class TermSet {
  // Pairs of a block number (plus one) and 64 bits. Nodes that were built together share a block.
  private long[] table = new long[16];
  private int blocks;

  /** Adds a node, and tells whether it was new. */
  public boolean add(Term term) {
    return addCounting(term.id()) != 0;
  }

  /** Adds the node with an id, and returns one if it was new, otherwise zero, without a branch. */
  int addCounting(long id) {
    long block = (id >>> 6) + 1;
    int slot = find(table, block);
    long bits = table[slot + 1];
    table[slot + 1] = bits | 1L << id;
    if (bits == 0) {
      table[slot] = block;
      if (++blocks * 4 > table.length) {
        grow();
      }
    }
    return (int) (~bits >>> id) & 1;
  }

  /** Tells whether the node was added. */
  public boolean contains(Term term) {
    return (table[find(table, (term.id() >>> 6) + 1) + 1] & (1L << term.id())) != 0;
  }

  /** Returns for each slot how many members are older than its block. */
  int[] ranks() {
    long[] used = new long[blocks];
    int count = 0;
    for (int slot = 0; slot < table.length; slot += 2) {
      if (table[slot] != 0) {
        used[count++] = table[slot];
      }
    }
    Arrays.sort(used);
    int[] ranks = new int[table.length / 2];
    int older = 0;
    for (long block : used) {
      int slot = find(table, block);
      ranks[slot / 2] = older;
      older += Long.bitCount(table[slot + 1]);
    }
    return ranks;
  }

  /** Returns how many members are older than the one with an id, given the {@link #ranks()}. */
  int rank(long id, int[] ranks) {
    int slot = find(table, (id >>> 6) + 1);
    return ranks[slot / 2] + Long.bitCount(table[slot + 1] & ((1L << id) - 1));
  }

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
