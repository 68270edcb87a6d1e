package org.concordsmt.core.term;

import org.concordsmt.api.Op;
import org.concordsmt.api.RoundingMode;
import org.concordsmt.api.Sort;
import org.jspecify.annotations.Nullable;

/**
 * The contents of a node before it is interned.
 *
 * @param extra the name of a variable, the value of a literal, or {@link Details}
 */
record Draft(
    Op op,
    Sort<?> sort,
    @Nullable Term first,
    @Nullable Term second,
    @Nullable Object extra,
    int hash) {

  static Draft of(
      Op op, Sort<?> sort, @Nullable Term first, @Nullable Term second, @Nullable Object extra) {
    int hash = mix(op.ordinal(), sort.hashCode());
    hash = mix(hash, first == null ? 0 : first.hashCode());
    hash = mix(hash, second == null ? 0 : second.hashCode());
    if (extra != null) {
      // The hash code of an enum differs from run to run.
      hash = mix(hash, extra instanceof RoundingMode mode ? mode.ordinal() : extra.hashCode());
    }
    return new Draft(op, sort, first, second, extra, hash);
  }

  private static int mix(int hash, int part) {
    int mixed = (hash * 0x01000193 + part) * 0x9E3779B1;
    return mixed ^ (mixed >>> 15);
  }
}
