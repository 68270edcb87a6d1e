package org.concordsmt.core.proof.search;

import java.util.Arrays;

/** The variables by how often they took part in recent conflicts, in a heap. */
final class VariableOrder {
  private static final double DECAY = 0.95;
  private static final double LARGE = 1e100;

  private final IntList heap = new IntList();
  private double[] activity = new double[0];

  /** One more than each variable's place in the heap, or zero. */
  private int[] places = new int[0];

  private double increment = 1;

  void reserve(int capacity) {
    activity = Arrays.copyOf(activity, capacity);
    places = Arrays.copyOf(places, capacity);
  }

  void add(int variable) {
    if (places[variable] == 0) {
      heap.add(variable);
      raise(variable, heap.size - 1);
    }
  }

  void clear() {
    while (heap.size > 0) {
      places[heap.pop()] = 0;
    }
  }

  void bump(int variable) {
    activity[variable] += increment;
    if (activity[variable] > LARGE) {
      Arrays.setAll(activity, i -> activity[i] / LARGE);
      increment /= LARGE;
    }
    if (places[variable] != 0) {
      raise(variable, places[variable] - 1);
    }
  }

  void decay() {
    increment /= DECAY;
  }

  /** Removes the most active variable, or returns zero. */
  int poll() {
    if (heap.size == 0) {
      return 0;
    }
    int best = heap.items[0];
    int last = heap.pop();
    places[best] = 0;
    if (heap.size > 0) {
      int place = 0;
      for (int child = 1; child < heap.size; child = 2 * place + 1) {
        int larger =
            child + 1 < heap.size && precedes(heap.items[child + 1], heap.items[child])
                ? child + 1
                : child;
        if (!precedes(heap.items[larger], last)) {
          break;
        }
        put(heap.items[larger], place);
        place = larger;
      }
      put(last, place);
    }
    return best;
  }

  /** Among equals the older variable goes first, so inputs are decided before their gates. */
  private boolean precedes(int a, int b) {
    return activity[a] > activity[b] || (activity[a] == activity[b] && a < b);
  }

  private void raise(int variable, int from) {
    int place = from;
    while (place > 0 && precedes(variable, heap.items[(place - 1) / 2])) {
      put(heap.items[(place - 1) / 2], place);
      place = (place - 1) / 2;
    }
    put(variable, place);
  }

  private void put(int variable, int place) {
    heap.items[place] = variable;
    places[variable] = place + 1;
  }
}
