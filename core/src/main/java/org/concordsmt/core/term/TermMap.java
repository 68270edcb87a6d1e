package org.concordsmt.core.term;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A map from nodes that keeps the order of insertion, and keeps its keys alive. */
public final class TermMap<V> {
  /** Positions in the lists, plus one; zero marks a free slot. */
  private int[] slots = new int[16];

  private final List<Term> keys = new ArrayList<>();
  private final List<V> values = new ArrayList<>();

  /** Returns the value for a node, or null. */
  public @Nullable V get(Term key) {
    int position = slots[find(key)];
    return position == 0 ? null : values.get(position - 1);
  }

  /** Returns the value for a node that is known to be a key. */
  public V require(Term key) {
    return values.get(slots[find(key)] - 1);
  }

  /** Tells whether the node is a key. */
  public boolean containsKey(Term key) {
    return slots[find(key)] != 0;
  }

  /** Sets the value for a node. */
  public void put(Term key, V value) {
    int slot = find(key);
    if (slots[slot] != 0) {
      values.set(slots[slot] - 1, value);
      return;
    }
    keys.add(key);
    values.add(value);
    slots[slot] = keys.size();
    if (keys.size() * 2 > slots.length) {
      slots = new int[slots.length * 4];
      for (int i = 0; i < keys.size(); i++) {
        slots[find(keys.get(i))] = i + 1;
      }
    }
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
    // Removal in reverse order leaves no gap in the probe sequence of an older key.
    for (int i = keys.size() - 1; i >= size; i--) {
      slots[find(keys.get(i))] = 0;
      keys.remove(i);
      values.remove(i);
    }
  }

  private int find(Term key) {
    int mask = slots.length - 1;
    int slot = (int) ((key.id * 0x9E3779B97F4A7C15L) >>> 32) & mask;
    while (slots[slot] != 0 && keys.get(slots[slot] - 1) != key) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}
