package org.concordsmt.core.term;

/**
 * Open addressing in an array of pairs: the number of a block of ids, never zero, and its value.
 */
final class Blocks {
  private Blocks() {}

  /** Returns the index of a block's pair, or of the free one where it belongs. */
  static int find(long[] table, long block) {
    int mask = table.length - 2;
    int slot = (int) ((block * 0x9E3779B97F4A7C15L) >>> 32) & mask;
    while (table[slot] != 0 && table[slot] != block) {
      slot = (slot + 2) & mask;
    }
    return slot;
  }

  /** Returns the table, or a larger copy if so many blocks would crowd it. */
  static long[] withRoom(long[] table, int blocks) {
    if (blocks * 4 <= table.length) {
      return table;
    }
    long[] larger = new long[table.length * 4];
    for (int i = 0; i < table.length; i += 2) {
      if (table[i] != 0) {
        System.arraycopy(table, i, larger, find(larger, table[i]), 2);
      }
    }
    return larger;
  }
}
