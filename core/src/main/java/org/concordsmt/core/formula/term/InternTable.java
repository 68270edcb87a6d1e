package org.concordsmt.core.formula.term;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.Objects;
import org.concordsmt.api.Op;
import org.concordsmt.api.RoundingMode;
import org.concordsmt.api.Sort;
import org.jspecify.annotations.Nullable;

/**
 * Finds the existing node for some contents, or creates it. It holds nodes weakly.
 *
 * <p>Most nodes are the first parent of one of their operands, so each node has room for one
 * parent, and building that touches no shared memory. The younger of the first two operands is
 * tried before the older. A place is filled once and for all, so a free one shows that the node
 * does not exist further on. Other parents, and the leaves, go into a hash table with separately
 * locked parts.
 */
final class InternTable {
  private static final int SEGMENT_BITS = 5;
  private static final int MIN_SLOTS = 64;

  private static final VarHandle FIRST_PARENT = firstParentField();

  private final Segment[] segments = new Segment[1 << SEGMENT_BITS];

  InternTable() {
    for (int i = 0; i < segments.length; i++) {
      segments[i] = new Segment();
    }
  }

  /** The contents come one by one, since an object for them would be a third of all garbage. */
  Term intern(
      Op op, Sort<?> sort, @Nullable Term first, @Nullable Term second, @Nullable Object extra) {
    int hash = hash(op, sort, first, second, extra);
    boolean swap = first != null && second != null && second.id() > first.id();
    Term older = swap ? first : second;
    for (Term operand = swap ? second : first;
        operand != null;
        operand = operand == older ? null : older) {
      if (operand.firstParent == null) {
        Term term = TypedTerms.create(op, sort, first, second, extra, hash);
        if (FIRST_PARENT.compareAndSet(operand, null, new Entry(term))) {
          return term;
        }
      }
      Entry entry = Objects.requireNonNull(operand.firstParent);
      Term parent = entry.hash == hash ? entry.get() : null;
      if (parent != null && parent.matches(op, sort, first, second, extra)) {
        return parent;
      }
    }
    return segments[hash >>> (Integer.SIZE - SEGMENT_BITS)].intern(
        op, sort, first, second, extra, hash);
  }

  private static int hash(
      Op op, Sort<?> sort, @Nullable Term first, @Nullable Term second, @Nullable Object extra) {
    int hash = mix(op.ordinal(), sort.hashCode());
    hash = mix(hash, first == null ? 0 : first.hashCode());
    hash = mix(hash, second == null ? 0 : second.hashCode());
    if (extra == null) {
      return hash;
    }
    // The hash code of an enum differs from run to run.
    return mix(hash, extra instanceof RoundingMode mode ? mode.ordinal() : extra.hashCode());
  }

  private static int mix(int hash, int part) {
    int mixed = (hash * 0x01000193 + part) * 0x9E3779B1;
    return mixed ^ (mixed >>> 15);
  }

  private static VarHandle firstParentField() {
    try {
      return MethodHandles.lookup().findVarHandle(Term.class, "firstParent", Entry.class);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  /** A weak reference that tells most other contents from its node's without reading the node. */
  static final class Entry extends WeakReference<Term> {
    final int hash;

    Entry(Term term) {
      super(term);
      this.hash = term.hashCode();
    }
  }

  /**
   * Entries in the order of their creation, and open addressing over their positions. A search
   * reads no entry but the one that it finds, and an insertion gives the collector no old page to
   * scan. Entries of collected nodes are dropped when the room runs out.
   */
  private static final class Segment {
    /**
     * Zero if free; else a position plus one in the bits that choose a slot, under the hash's rest.
     */
    private int[] slots = new int[MIN_SLOTS];

    private Entry[] entries = new Entry[MIN_SLOTS / 2];
    private int used;

    synchronized Term intern(
        Op op,
        Sort<?> sort,
        @Nullable Term first,
        @Nullable Term second,
        @Nullable Object extra,
        int hash) {
      int mask = slots.length - 1;
      int slot = hash & mask;
      int collected = -1;
      for (; slots[slot] != 0; slot = (slot + 1) & mask) {
        if (((slots[slot] ^ hash) & ~mask) == 0) {
          int position = (slots[slot] & mask) - 1;
          Term known = entries[position].get();
          if (known == null) {
            collected = position;
          } else if (known.matches(op, sort, first, second, extra)) {
            return known;
          }
        }
      }
      Term term = TypedTerms.create(op, sort, first, second, extra, hash);
      if (collected >= 0) {
        // The same formula may be built and collected again and again; keep its run short.
        entries[collected] = new Entry(term);
        return term;
      }
      entries[used++] = new Entry(term);
      slots[slot] = (hash & ~mask) | used;
      if (used == entries.length) {
        rehash();
      }
      return term;
    }

    private void rehash() {
      int alive = 0;
      for (Entry entry : entries) {
        if (!entry.refersTo(null)) {
          entries[alive++] = entry;
        }
      }
      Arrays.fill(entries, alive, used, null);
      slots = new int[Math.max(MIN_SLOTS, Integer.highestOneBit(alive * 3) * 2)];
      entries = Arrays.copyOf(entries, slots.length / 2);
      int mask = slots.length - 1;
      for (used = 0; used < alive; used++) {
        int hash = entries[used].hash;
        int slot = hash & mask;
        while (slots[slot] != 0) {
          slot = (slot + 1) & mask;
        }
        slots[slot] = (hash & ~mask) | (used + 1);
      }
    }
  }
}
