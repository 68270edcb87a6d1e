package org.concordsmt.core.formula.term;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A map from nodes that keeps the order of insertion, and keeps its keys alive. */
public final class TermMap<V> {
  // Nodes that were built together share a block, which keeps the tables small enough for the
  // cache.
  private static final int BLOCK_BITS = 3;
  private static final int BLOCK_SIZE = 1 << BLOCK_BITS;

  /** Open addressing over the blocks: an index into {@link #blocks} plus one, or zero if free. */
  private int[] slots = new int[8];

  private long[] blocks = new long[4];
  private int blockCount;

  /** For each node of each block, its position in the lists plus one, or zero if it is no key. */
  private int[] positions = new int[blocks.length * BLOCK_SIZE];

  private final List<Term> keys = new ArrayList<>();
  private final List<V> values = new ArrayList<>();

  /** Returns the value for a node, or null. */
  public @Nullable V get(Term key) {
    int position = position(key);
    return position == 0 ? null : values.get(position - 1);
  }

  /** Returns the value for a node that is known to be a key. */
  public V require(Term key) {
    return values.get(position(key) - 1);
  }

  /** Tells whether the node is a key. */
  public boolean containsKey(Term key) {
    return position(key) != 0;
  }

  /** Sets the value for a node. */
  public void put(Term key, V value) {
    long block = key.id() >>> BLOCK_BITS;
    int index = slots[find(block)];
    int cell = cell(index == 0 ? addBlock(block) : index, key);
    if (positions[cell] != 0) {
      values.set(positions[cell] - 1, value);
      return;
    }
    keys.add(key);
    values.add(value);
    positions[cell] = keys.size();
  }

  /** Returns the number of entries. */
  public int size() {
    return keys.size();
  }

  /** Returns a view of the keys, oldest first. */
  public List<Term> keys() {
    return Collections.unmodifiableList(keys);
  }

  /** Returns a view of the values, in the order of their keys. */
  public List<V> values() {
    return Collections.unmodifiableList(values);
  }

  /** Removes the newest entries until {@code size} are left. */
  public void truncate(int size) {
    for (int i = keys.size() - 1; i >= size; i--) {
      Term key = keys.remove(i);
      values.remove(i);
      int slot = find(key.id() >>> BLOCK_BITS);
      positions[cell(slots[slot], key)] = 0;
      // Blocks empty in reverse order, which leaves no gap in the probe sequence of an older one.
      if (slots[slot] == blockCount && isNewestBlockEmpty()) {
        slots[slot] = 0;
        blockCount--;
      }
    }
  }

  private boolean isNewestBlockEmpty() {
    int used = 0;
    for (int i = 1; i <= BLOCK_SIZE; i++) {
      used |= positions[blockCount * BLOCK_SIZE - i];
    }
    return used == 0;
  }

  private int position(Term key) {
    int index = slots[find(key.id() >>> BLOCK_BITS)];
    return index == 0 ? 0 : positions[cell(index, key)];
  }

  private static int cell(int index, Term key) {
    return (index - 1) * BLOCK_SIZE + ((int) key.id() & (BLOCK_SIZE - 1));
  }

  private int addBlock(long block) {
    if (blockCount == blocks.length) {
      blocks = Arrays.copyOf(blocks, blockCount * 2);
      positions = Arrays.copyOf(positions, blocks.length * BLOCK_SIZE);
      slots = new int[blocks.length * 2];
      for (int i = 0; i < blockCount; i++) {
        slots[find(blocks[i])] = i + 1;
      }
    }
    slots[find(block)] = blockCount + 1;
    blocks[blockCount++] = block;
    return blockCount;
  }

  private int find(long block) {
    int mask = slots.length - 1;
    int slot = (int) ((block * 0x9E3779B97F4A7C15L) >>> 32) & mask;
    while (slots[slot] != 0 && blocks[slots[slot] - 1] != block) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}
