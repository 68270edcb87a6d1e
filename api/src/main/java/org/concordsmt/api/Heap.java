package org.concordsmt.api;

import com.google.common.collect.ImmutableMap;
import java.util.Map;

/**
 * The heap of a model in separation logic.
 *
 * @param nil the location that holds nothing
 * @param cells what each allocated location holds
 */
public record Heap(Value nil, Map<Value, Value> cells) {
  /** Copies the map. */
  public Heap {
    cells = ImmutableMap.copyOf(cells);
  }
}
