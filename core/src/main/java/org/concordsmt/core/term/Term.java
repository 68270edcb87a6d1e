package org.concordsmt.core.term;

import com.google.common.collect.ImmutableList;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.concordsmt.api.Formula;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Value;
import org.concordsmt.api.internal.Implementation;
import org.jspecify.annotations.Nullable;

/**
 * The one implementation of {@link Formula}. Nodes are interned, so {@code ==} compares structure.
 * {@link Terms} builds them.
 */
public abstract class Term implements Formula {
  private static final int HAS_BOUND_VARIABLE = 1 << 31;
  private static final int HAS_UNSPECIFIED = 1 << 30;
  private static final int SYMBOL_BITS = 30;
  private static final AtomicLong NEXT_ID = new AtomicLong();

  private static final int OP_BITS = 10;
  private static final Op[] OPS = Op.values();

  /** The {@link #id()} above the ordinal of the operator, which keeps a node at 48 bytes. */
  private final long idAndOp;

  private final Sort<?> sort;
  private final @Nullable Term first;
  private final @Nullable Term second;
  private final @Nullable Object extra;
  private final int hash;

  /** Two flags, and one bit for each variable below this node, chosen by its hash. */
  private final int summary;

  /** The first node that was built on this one as its younger operand; see {@link InternTable}. */
  volatile @Nullable WeakReference<Term> firstParent;

  Term(Draft draft) {
    Op op = draft.op();
    this.idAndOp = NEXT_ID.getAndIncrement() << OP_BITS | op.ordinal();
    this.sort = draft.sort();
    this.first = draft.first();
    this.second = draft.second();
    this.extra = draft.extra();
    this.hash = draft.hash();
    int bits = op.hasUnspecifiedResults() ? HAS_UNSPECIFIED : 0;
    if (op == Op.VARIABLE || op == Op.BOUND_VARIABLE) {
      bits = 1 << Math.floorMod(hash, SYMBOL_BITS) | (op == Op.VARIABLE ? 0 : HAS_BOUND_VARIABLE);
    }
    for (int i = arity() - 1; i >= 0; i--) {
      bits |= child(i).summary;
    }
    this.summary = bits;
  }

  /** Returns a formula as the node that it is. */
  public static Term of(Formula formula) {
    if (Objects.requireNonNull(formula, "formula") instanceof Term term) {
      return term;
    }
    throw new InvalidArgumentException(
        "a " + formula.getClass().getName() + " is no formula that Concord built");
  }

  /** Returns formulas as the nodes that they are. */
  public static ImmutableList<Term> listOf(Iterable<? extends Formula> formulas) {
    ImmutableList.Builder<Term> terms = ImmutableList.builder();
    for (Formula formula : formulas) {
      terms.add(of(formula));
    }
    return terms.build();
  }

  /**
   * Tells nodes apart, and exceeds those of the children. It follows creation order, so it must
   * never show.
   */
  final long id() {
    return idAndOp >>> OP_BITS;
  }

  final boolean matches(Draft draft) {
    return op() == draft.op()
        && first == draft.first()
        && second == draft.second()
        && sort.equals(draft.sort())
        && Objects.equals(extra, draft.extra());
  }

  @Override
  public final Op op() {
    return OPS[(int) idAndOp & ((1 << OP_BITS) - 1)];
  }

  @Override
  public final Sort<?> sort() {
    return sort;
  }

  /** Returns the number of children. */
  public final int arity() {
    if (second == null) {
      return first == null ? 0 : 1;
    }
    return extra instanceof Details details ? Math.max(2, details.children().size()) : 2;
  }

  /** Returns one child, without making a list. */
  public final Term child(int position) {
    Term child = position == 0 ? first : position == 1 ? second : null;
    if (child != null) {
      return child;
    }
    if (extra instanceof Details details) {
      return details.children().get(position);
    }
    throw new IndexOutOfBoundsException(op() + " has no child " + position);
  }

  /** Returns the children as nodes. */
  public final ImmutableList<Term> operands() {
    if (first == null || second == null) {
      return first == null ? ImmutableList.of() : ImmutableList.of(first);
    }
    return extra instanceof Details details && !details.children().isEmpty()
        ? details.children()
        : ImmutableList.of(first, second);
  }

  @Override
  public final List<Formula> children() {
    return ImmutableList.copyOf(operands());
  }

  @Override
  public final List<Integer> indices() {
    return extra instanceof Details details ? details.indices() : ImmutableList.of();
  }

  /** Returns one of the {@link #indices()}. */
  public final int index(int position) {
    return indices().get(position);
  }

  @Override
  public final Optional<Sort<?>> sortArgument() {
    return extra instanceof Details details
        ? Optional.ofNullable(details.sortArgument())
        : Optional.empty();
  }

  @Override
  public final Optional<Value> value() {
    return op() == Op.LITERAL ? Optional.of(literal()) : Optional.empty();
  }

  /** Returns the value of a node that is known to be a literal. */
  public final Value literal() {
    return (Value) Objects.requireNonNull(extra);
  }

  @Override
  public final Optional<String> name() {
    if (op() == Op.RECURSIVE_FUNCTION) {
      return child(index(1)).name();
    }
    if (extra instanceof Details details) {
      return Optional.ofNullable(details.name());
    }
    return extra instanceof String name ? Optional.of(name) : Optional.empty();
  }

  /** Returns the name of a node that is known to have one. */
  public final String symbolName() {
    return name().orElseThrow();
  }

  /** Returns the variables of a binder. */
  public final List<Term> boundVariables() {
    return operands().subList(0, index(0));
  }

  /** Returns the body of a quantifier, lambda or witness. */
  public final Term body() {
    return child(index(0));
  }

  /**
   * Returns a filter of the free and bound variables at or below this node: if one occurs, its own
   * bit is set here. Zero means that there is none.
   */
  public final int symbolMask() {
    return summary & ((1 << SYMBOL_BITS) - 1);
  }

  /** Tells whether a bound variable occurs at or below this node, with or without its binder. */
  public final boolean hasBoundVariable() {
    return (summary & HAS_BOUND_VARIABLE) != 0;
  }

  /** Tells whether an operator with unspecified results occurs at or below this node. */
  public final boolean hasUnspecifiedOperator() {
    return (summary & HAS_UNSPECIFIED) != 0;
  }

  @Override
  public final int hashCode() {
    return hash;
  }

  @Override
  public final String toString() {
    return Implementation.INSTANCE.describe(this);
  }
}
