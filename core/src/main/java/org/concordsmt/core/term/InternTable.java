package org.concordsmt.core.term;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.lang.ref.WeakReference;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds the existing node for a {@link Draft}. It holds nodes weakly.
 *
 * <p>Most nodes are the only parent of their younger operand, so each node has room for one such
 * parent, and building it touches no shared memory. That place is filled once and for all. Further
 * parents, and the leaves, go into a hash table with separately locked parts.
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

  Term intern(Draft draft) {
    Term first = draft.first();
    if (first != null) {
      Term second = draft.second();
      Term younger = second != null && second.id() > first.id() ? second : first;
      if (younger.firstParent == null) {
        Term term = TypedTerms.create(draft);
        if (FIRST_PARENT.compareAndSet(younger, null, new WeakReference<>(term))) {
          return term;
        }
      }
      Term parent = Objects.requireNonNull(younger.firstParent).get();
      if (parent != null && parent.matches(draft)) {
        return parent;
      }
    }
    return segments[draft.hash() >>> (Integer.SIZE - SEGMENT_BITS)].intern(draft);
  }

  private static VarHandle firstParentField() {
    try {
      return MethodHandles.lookup().findVarHandle(Term.class, "firstParent", WeakReference.class);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  private static final class Entry extends WeakReference<Term> {
    final int hash;

    Entry(Term term) {
      super(term);
      this.hash = term.hashCode();
    }
  }

  /** Open addressing. Entries of collected nodes are dropped when the slots run short. */
  private static final class Segment {
    private @Nullable Entry[] slots = new Entry[MIN_SLOTS];
    private int used;

    synchronized Term intern(Draft draft) {
      int mask = slots.length - 1;
      int slot = draft.hash() & mask;
      for (Entry entry = slots[slot]; entry != null; entry = slots[slot]) {
        if (entry.hash == draft.hash()) {
          Term known = entry.get();
          if (known == null) {
            // The same formula may be built and collected again and again; keep its run short.
            return reuse(slot, draft);
          }
          if (known.matches(draft)) {
            return known;
          }
        }
        slot = (slot + 1) & mask;
      }
      Term term = TypedTerms.create(draft);
      slots[slot] = new Entry(term);
      if (++used > slots.length / 2) {
        rehash();
      }
      return term;
    }

    /** Takes over the slot of a collected node, unless the node stands later in the run. */
    private Term reuse(int free, Draft draft) {
      int mask = slots.length - 1;
      int slot = (free + 1) & mask;
      for (Entry entry = slots[slot]; entry != null; entry = slots[slot]) {
        Term known = entry.hash == draft.hash() ? entry.get() : null;
        if (known != null && known.matches(draft)) {
          return known;
        }
        slot = (slot + 1) & mask;
      }
      Term term = TypedTerms.create(draft);
      slots[free] = new Entry(term);
      return term;
    }

    private void rehash() {
      int alive = 0;
      for (Entry entry : slots) {
        if (entry != null && !entry.refersTo(null)) {
          alive++;
        }
      }
      @Nullable Entry[] fresh =
          new Entry[Math.max(MIN_SLOTS, Integer.highestOneBit(alive * 3) * 2)];
      int mask = fresh.length - 1;
      used = 0;
      for (Entry entry : slots) {
        if (entry != null && !entry.refersTo(null)) {
          int slot = entry.hash & mask;
          while (fresh[slot] != null) {
            slot = (slot + 1) & mask;
          }
          fresh[slot] = entry;
          used++;
        }
      }
      slots = fresh;
    }
  }
}
