package org.concordsmt.core.formula.term;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.Ints;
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
  private static final int OP_BITS = 10;
  private static final int HAS_BOUND_VARIABLE = 1 << OP_BITS;
  private static final int HAS_UNSPECIFIED = 2 << OP_BITS;
  private static final int ID_SHIFT = OP_BITS + 2;
  private static final Op[] OPS = Op.values();
  private static final AtomicLong NEXT_ID = new AtomicLong();

  /**
   * The {@link #id()}, two flags and the ordinal of the operator, which keeps a node at 48 bytes.
   */
  private final long header;

  private final Sort<?> sort;
  private final @Nullable Term first;
  private final @Nullable Term second;
  private final @Nullable Object extra;
  private final int hash;
  private final VariableSet variables;

  /** The one parent that is found through this node; see {@link InternTable}. */
  volatile InternTable.@Nullable Entry firstParent;

  /** Creates a node; {@code extra} is a variable's name, a literal's value, or {@link Details}. */
  Term(
      Op op,
      Sort<?> sort,
      @Nullable Term first,
      @Nullable Term second,
      @Nullable Object extra,
      int hash) {
    this.sort = sort;
    this.first = first;
    this.second = second;
    this.extra = extra;
    this.hash = hash;
    long flags =
        (op.hasUnspecifiedResults() ? HAS_UNSPECIFIED : 0)
            | (op == Op.BOUND_VARIABLE ? HAS_BOUND_VARIABLE : 0);
    VariableSet below =
        op == Op.VARIABLE || op == Op.BOUND_VARIABLE
            ? VariableSet.of(this, hash)
            : VariableSet.NONE;
    for (int i = 0, arity = arity(); i < arity; i++) {
      Term child = child(i);
      flags |= child.header & (HAS_UNSPECIFIED | HAS_BOUND_VARIABLE);
      below = i == 0 ? child.variables : below.union(child.variables);
    }
    this.variables = below;
    this.header = NEXT_ID.getAndIncrement() << ID_SHIFT | flags | op.ordinal();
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
    return header >>> ID_SHIFT;
  }

  final boolean matches(
      Op op, Sort<?> sort, @Nullable Term first, @Nullable Term second, @Nullable Object extra) {
    return op() == op
        && this.first == first
        && this.second == second
        && this.sort.equals(sort)
        && Objects.equals(this.extra, extra);
  }

  @Override
  public final Op op() {
    return OPS[(int) header & ((1 << OP_BITS) - 1)];
  }

  @Override
  public Sort<?> sort() {
    return sort;
  }

  /** Returns the number of children. */
  public final int arity() {
    if (second == null) {
      return first == null ? 0 : 1;
    }
    return extra instanceof Details details ? Math.max(2, details.children.size()) : 2;
  }

  /** Returns one child, without making a list. */
  public final Term child(int position) {
    Term child = position == 0 ? first : position == 1 ? second : null;
    if (child != null) {
      return child;
    }
    if (extra instanceof Details details) {
      return details.children.get(position);
    }
    throw new IndexOutOfBoundsException(op() + " has no child " + position);
  }

  /** Returns the children as nodes. */
  public final ImmutableList<Term> operands() {
    if (first == null || second == null) {
      return first == null ? ImmutableList.of() : ImmutableList.of(first);
    }
    return extra instanceof Details details && !details.children.isEmpty()
        ? details.children
        : ImmutableList.of(first, second);
  }

  @Override
  public final List<Formula> children() {
    return ImmutableList.copyOf(operands());
  }

  @Override
  public final List<Integer> indices() {
    return extra instanceof Details details ? details.indices : ImmutableList.of();
  }

  /** Returns one of the {@link #indices()}. */
  public final int index(int position) {
    return indices().get(position);
  }

  @Override
  public final Optional<Sort<?>> sortArgument() {
    return extra instanceof Details details
        ? Optional.ofNullable(details.sortArgument)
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
    if (op() == Op.QID || op() == Op.SKOLEM_ID) {
      return Optional.of(new String(Ints.toArray(indices()), 0, indices().size()));
    }
    if (extra instanceof Details details) {
      return Optional.ofNullable(details.name);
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
    return variables.mask();
  }

  final VariableSet variables() {
    return variables;
  }

  /** Tells whether a bound variable occurs at or below this node, with or without its binder. */
  public final boolean hasBoundVariable() {
    return (header & HAS_BOUND_VARIABLE) != 0;
  }

  /** Tells whether this is a binder in which {@link LooseVariables} has found none before. */
  final boolean isKnownClosed() {
    return extra instanceof Details details && details.closed;
  }

  final void noteClosed() {
    if (extra instanceof Details details) {
      details.closed = true;
    }
  }

  /** Tells whether an operator with unspecified results occurs at or below this node. */
  public final boolean hasUnspecifiedOperator() {
    return (header & HAS_UNSPECIFIED) != 0;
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
