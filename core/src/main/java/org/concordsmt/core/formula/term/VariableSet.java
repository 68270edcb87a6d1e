package org.concordsmt.core.formula.term;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The free and bound variables at or below a node, as long as they are few. A node shares this
 * object with an operand that has the same ones, as nearly every node of a large formula does.
 */
final class VariableSet {
  static final int MOST_MEMBERS = 16;

  static final VariableSet NONE = new VariableSet(new Term[0], 0);
  private static final VariableSet MANY = new VariableSet(null, -1);

  /** The variables, oldest first; null if they are too many. That order must never show. */
  private final Term @Nullable [] members;

  /** One bit for each variable, chosen by its hash. */
  private final int mask;

  private VariableSet(Term @Nullable [] members, int mask) {
    this.members = members;
    this.mask = mask;
  }

  static VariableSet of(Term variable, int hash) {
    return new VariableSet(new Term[] {variable}, 1 << hash);
  }

  int mask() {
    return mask;
  }

  /** Tells whether the variables are certainly all among some nodes. */
  boolean isWithin(TermSet nodes) {
    if (members == null) {
      return false;
    }
    for (Term member : members) {
      if (!nodes.contains(member)) {
        return false;
      }
    }
    return true;
  }

  VariableSet union(VariableSet other) {
    if (this == other) {
      return this;
    }
    if (members == null || other.members == null) {
      return MANY;
    }
    if (isSubsequence(other.members, members)) {
      return this;
    }
    if (isSubsequence(members, other.members)) {
      return other;
    }
    Term[] merged = merge(members, other.members);
    return merged.length > MOST_MEMBERS ? MANY : new VariableSet(merged, mask | other.mask);
  }

  private static boolean isSubsequence(Term[] part, Term[] whole) {
    int matched = 0;
    for (int i = 0; i < whole.length && matched < part.length; i++) {
      matched += whole[i] == part[matched] ? 1 : 0;
    }
    return matched == part.length;
  }

  private static Term[] merge(Term[] left, Term[] right) {
    Term[] merged = new Term[left.length + right.length];
    int count = 0;
    for (int l = 0, r = 0; l < left.length || r < right.length; count++) {
      boolean fromLeft = r == right.length || (l < left.length && left[l].id() <= right[r].id());
      merged[count] = fromLeft ? left[l++] : right[r++];
      if (fromLeft && r < right.length && right[r] == merged[count]) {
        r++;
      }
    }
    return count == merged.length ? merged : Arrays.copyOf(merged, count);
  }
}
