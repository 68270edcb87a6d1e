package org.concordsmt.core.term;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;

/**
 * A queue that gives out each node once, the youngest first, and so parents before their children.
 * That is the order of memory, and lets the operands of neighbours be fetched side by side, where a
 * depth-first walk waits for each node in turn. The order must not show in any result.
 *
 * <p>Each node gets a place: a small number under which callers can keep what they know about it.
 */
final class Sweep {
  /** What {@link #next()} returns when no node is left. */
  static final int DONE = -1;

  /** Nodes that were built together share a block, with one bit of an int and one place each. */
  private static final int BLOCK_BITS = 5;

  private static final int BLOCK_SIZE = 1 << BLOCK_BITS;

  /** Pairs: a block's number plus one; then its first place above the bits of its waiting nodes. */
  private long[] table = new long[16];

  private final Queue<Long> waitingBlocks = new PriorityQueue<>(Comparator.reverseOrder());
  private final TermArray nodes = new TermArray();
  private long currentBlock;

  /** Keeps the compiler from dropping the loads that only fill the cache. */
  @SuppressWarnings("UnusedVariable")
  private long fetched;

  /** Adds a node that is older than all given out so far, and returns its place. */
  int add(Term term) {
    long id = term.id();
    long block = (id >>> BLOCK_BITS) + 1;
    int slot = Blocks.find(table, block);
    if (table[slot] == 0) {
      slot = addBlock(block);
    }
    int offset = (int) id & (BLOCK_SIZE - 1);
    long state = table[slot + 1];
    table[slot + 1] = state | 1L << offset;
    int place = firstPlace(state) + offset;
    nodes.set(place, term);
    return place;
  }

  /** Removes the youngest waiting node and returns its place, or {@link #DONE}. */
  int next() {
    int slot = Blocks.find(table, currentBlock);
    if ((int) table[slot + 1] == 0) {
      if (waitingBlocks.isEmpty()) {
        return DONE;
      }
      currentBlock = waitingBlocks.remove();
      slot = Blocks.find(table, currentBlock);
      fetchOperands(table[slot + 1]);
    }
    long state = table[slot + 1];
    int offset = BLOCK_SIZE - 1 - Integer.numberOfLeadingZeros((int) state);
    table[slot + 1] = state ^ 1L << offset;
    return firstPlace(state) + offset;
  }

  Term node(int place) {
    return nodes.get(place);
  }

  /** Returns a bound on the places so far. */
  int places() {
    return nodes.size();
  }

  private int addBlock(long block) {
    table = Blocks.withRoom(table, places() / BLOCK_SIZE + 1);
    int slot = Blocks.find(table, block);
    table[slot] = block;
    table[slot + 1] = (long) places() << Integer.SIZE;
    nodes.growTo(places() + BLOCK_SIZE);
    waitingBlocks.add(block);
    return slot;
  }

  private static int firstPlace(long state) {
    return (int) (state >>> Integer.SIZE);
  }

  private void fetchOperands(long state) {
    long digest = 0;
    for (int waiting = (int) state; waiting != 0; waiting &= waiting - 1) {
      digest += node(firstPlace(state) + Integer.numberOfTrailingZeros(waiting)).touchOperands();
    }
    fetched = digest;
  }
}
