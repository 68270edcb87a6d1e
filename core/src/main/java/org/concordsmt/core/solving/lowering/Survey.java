package org.concordsmt.core.solving.lowering;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import java.util.List;
import org.concordsmt.api.ElementValue;
import org.concordsmt.api.Op;
import org.concordsmt.core.formula.logic.Usage;
import org.concordsmt.core.formula.term.Fold;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.spi.Quirk;
import org.concordsmt.spi.SolverProfile;
import org.jspecify.annotations.Nullable;

/** Finds out, once for each node, how a formula stands with one solver. */
final class Survey extends Fold<Survey.Facts> {
  private final Admission admission;
  private final List<Quirk> quirks;

  /**
   * What holds of a node and all below it. Most nodes share this object with a child.
   *
   * @param obstacle a node that the solver does not take, if there is one
   * @param abbreviated whether something must be written out first, whatever the solver
   * @param element whether an element of a model's declared sort stands as a literal
   * @param quirks those that are met, and that lowering does not remedy itself
   */
  record Facts(
      @Nullable Term obstacle,
      boolean abbreviated,
      boolean element,
      boolean constantArray,
      Usage usage,
      ImmutableSet<Quirk> quirks) {
    static final Facts NONE = new Facts(null, false, false, false, Usage.NONE, ImmutableSet.of());

    Facts union(Facts other) {
      if (covers(other)) {
        return this;
      }
      return other.covers(this)
          ? other
          : new Facts(
              obstacle != null ? obstacle : other.obstacle,
              abbreviated || other.abbreviated,
              element || other.element,
              constantArray || other.constantArray,
              usage.union(other.usage),
              Sets.union(quirks, other.quirks).immutableCopy());
    }

    private boolean covers(Facts other) {
      return ((obstacle != null || other.obstacle == null)
          && (abbreviated || !other.abbreviated)
          && (element || !other.element)
          && (constantArray || !other.constantArray)
          && usage.covers(other.usage)
          && (other.quirks.isEmpty() || quirks.containsAll(other.quirks)));
    }
  }

  Survey(SolverProfile profile, Admission admission) {
    this.admission = admission;
    this.quirks = profile.quirks().stream().filter(quirk -> !Admission.keepsAway(quirk)).toList();
  }

  @Override
  protected Facts combine(Term term, List<Facts> children) {
    Facts below = children.isEmpty() ? Facts.NONE : children.get(0);
    for (int i = 1; i < children.size(); i++) {
      below = below.union(children.get(i));
    }
    ImmutableSet<Quirk> met = below.quirks();
    for (int i = 0; i < quirks.size(); i++) {
      Quirk quirk = quirks.get(i);
      if (quirk.isTriggeredBy(term) && !met.contains(quirk)) {
        met = ImmutableSet.<Quirk>builder().addAll(met).add(quirk).build();
      }
    }
    // The outermost obstacle makes the best message: an operator rather than its variable.
    boolean lacking = admission.lackAt(term) != null;
    Facts own =
        new Facts(
            lacking ? term : below.obstacle(),
            below.abbreviated() || isAbbreviated(term),
            below.element() || (term.op() == Op.LITERAL && term.literal() instanceof ElementValue),
            below.constantArray() || term.op() == Op.CONST_ARRAY,
            below.usage().with(term),
            met);
    return !lacking && below.covers(own) ? below : own;
  }

  private static boolean isAbbreviated(Term term) {
    return switch (term.op()) {
      case DEFINED_FUNCTION -> true;
      case APPLY -> term.child(0).op() == Op.LAMBDA || term.child(0).op() == Op.APPLY;
      default -> Arity.isAbbreviation(term) || Helpers.isMarked(term);
    };
  }
}
