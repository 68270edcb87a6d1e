package org.concordsmt.core.formula.logic;

import com.google.common.collect.Sets;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.concordsmt.api.Feature;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortMismatchException;
import org.concordsmt.api.Theory;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Walks;
import org.jspecify.annotations.Nullable;

/** The theories and features that some formulas use. It is immutable. */
public final class Usage {
  /** What the empty conjunction uses. */
  public static final Usage NONE = new Usage(UsageBits.of(Theory.CORE), List.of());

  private final long bits;
  private final List<Sort<?>> heap;

  // Computed on demand. The values are immutable, so a race only computes one twice.
  private @Nullable Set<Theory> theories;
  private @Nullable Set<Feature> features;
  private @Nullable String logic;

  private Usage(long bits, List<Sort<?>> heap) {
    this.bits = bits;
    this.heap = heap;
  }

  /** Returns what the formulas use. */
  public static Usage of(Iterable<Term> formulas) {
    return ofNodes(Walks.postOrder(formulas));
  }

  /** Returns what these nodes use themselves, whatever is below them. */
  public static Usage ofNodes(Iterable<Term> nodes) {
    Usage usage = NONE;
    for (Term node : nodes) {
      usage = usage.with(node);
    }
    return usage;
  }

  /** Returns what a sort and all the sorts in it use. */
  public static Usage of(Sort<?> sort) {
    return NONE.with(UsageBits.of(sort), List.of());
  }

  /**
   * Adds what one node uses itself, whatever is below it. Returns this if that is nothing new.
   *
   * @throws SortMismatchException if the node speaks of a heap of other sorts
   */
  public Usage with(Term node) {
    return with(
        UsageBits.of(node),
        node.op() == Op.SEP_POINTS_TO
            ? List.of(node.child(0).sort(), node.child(1).sort())
            : List.of());
  }

  /** Returns what this and the other formulas use together: one of the two, if it covers both. */
  public Usage union(Usage other) {
    return covers(other) ? this : other.covers(this) ? other : with(other.bits, other.heap);
  }

  private Usage with(long moreBits, List<Sort<?>> otherHeap) {
    if (covers(moreBits, otherHeap)) {
      return this;
    }
    if (!heap.isEmpty() && !otherHeap.isEmpty() && !otherHeap.equals(heap)) {
      throw new SortMismatchException(
          "there is one heap, but it maps both %s to %s and %s to %s"
              .formatted(heap.get(0), heap.get(1), otherHeap.get(0), otherHeap.get(1)));
    }
    return new Usage(bits | moreBits, heap.isEmpty() ? otherHeap : heap);
  }

  /** Tells whether the other formulas use nothing more than these. */
  public boolean covers(Usage other) {
    return covers(other.bits, other.heap);
  }

  private boolean covers(long otherBits, List<Sort<?>> otherHeap) {
    return (otherBits & ~bits) == 0 && (otherHeap.isEmpty() || otherHeap.equals(heap));
  }

  /** Tells whether an operator or a sort belongs to a theory. */
  public boolean has(Theory theory) {
    return (bits & UsageBits.bit(theory)) != 0;
  }

  /** Tells whether an operator or a sort needs a feature. */
  public boolean has(Feature feature) {
    return (bits & UsageBits.bit(feature)) != 0;
  }

  /** Returns the theories of the operators and sorts. */
  public Set<Theory> theories() {
    Set<Theory> known = theories;
    if (known == null) {
      theories = known = select(Theory.class, this::has);
    }
    return known;
  }

  /** Returns the features that the operators and sorts need. */
  public Set<Feature> features() {
    Set<Feature> known = features;
    if (known == null) {
      features = known = select(Feature.class, this::has);
    }
    return known;
  }

  private static <E extends Enum<E>> Set<E> select(Class<E> type, Predicate<E> test) {
    EnumSet<E> selected = EnumSet.allOf(type);
    selected.removeIf(test.negate());
    return Sets.immutableEnumSet(selected);
  }

  /** Returns the sorts of the heap's locations and data, if a {@code pto} tells them. */
  public List<Sort<?>> heap() {
    return heap;
  }

  /** Returns the smallest standard logic, difference logics aside, or "ALL". */
  public String logic() {
    String known = logic;
    if (known == null) {
      logic = known = Logics.covering(UsageBits.ingredients(bits));
    }
    return known;
  }

  /** Tells whether a logic is known to cover the formulas; false if in doubt. */
  public boolean fits(String logic) {
    return Logics.covers(logic, UsageBits.ingredients(bits));
  }

  boolean isWithin(long ingredients) {
    return (UsageBits.ingredients(bits) & ~ingredients) == 0;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Usage that && bits == that.bits && heap.equals(that.heap);
  }

  @Override
  public int hashCode() {
    return 31 * Long.hashCode(bits) + heap.hashCode();
  }
}
