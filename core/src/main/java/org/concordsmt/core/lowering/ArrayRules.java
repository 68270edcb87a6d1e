package org.concordsmt.core.lowering;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.concordsmt.api.Feature;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.internal.Domains;
import org.concordsmt.core.logic.Features;
import org.concordsmt.core.term.Binders;
import org.concordsmt.core.term.Substitution;
import org.concordsmt.core.term.Term;
import org.concordsmt.core.term.Terms;
import org.concordsmt.core.value.ValueTerms;
import org.concordsmt.spi.SolverProfile;
import org.jspecify.annotations.Nullable;

/** Constant arrays that a solver cannot build, and reads from them or from a function's array. */
final class ArrayRules {
  private static final String CONSTANT = "constant";
  private static final int MAX_LISTED_INDEX_BITS = 4;

  private final SolverProfile profile;

  /** Whether a constant array was replaced so far; until then, no store chain can end in one. */
  private boolean replacedConstant;

  ArrayRules(SolverProfile profile) {
    this.profile = profile;
  }

  /** Replaces a constant array by a helper function of its element; see {@link #definition}. */
  @Nullable Term constant(Term term) {
    if (term.op() != Op.CONST_ARRAY) {
      return null;
    }
    replacedConstant = true;
    return Terms.call(
        Helpers.function(CONSTANT, List.of(term.child(0).sort()), term.sort()), term.operands());
  }

  /** Compares small arrays at every index; null for any other node. */
  static @Nullable Term cellByCell(Term term) {
    if (Features.of(term) != Feature.SMALL_CONSTANT_ARRAY_EQUALITY) {
      return null;
    }
    if (term.op() == Op.DISTINCT) {
      return Arity.pairwise(term.operands());
    }
    return Terms.apply(
        Op.AND,
        Domains.FIXED.values(term.child(0).sort().indexSort()).stream()
            .map(ValueTerms::toTerm)
            .map(
                index ->
                    Terms.equal(
                        Terms.apply(Op.SELECT, term.child(0), index),
                        Terms.apply(Op.SELECT, term.child(1), index)))
            .toList());
  }

  /** Reads through the stores on an array that the solver lacks, so that it may vanish. */
  @Nullable Term select(Term term) {
    boolean lacksFunctionArrays = !profile.operators().contains(Op.AS_ARRAY);
    Term base = term.child(0);
    if (!replacedConstant
        && !(lacksFunctionArrays && (base.hasBoundVariable() || base.op() == Op.AS_ARRAY))) {
      return null;
    }
    Term index = term.child(1);
    List<Term> stores = new ArrayList<>();
    for (; base.op() == Op.STORE; base = base.child(0)) {
      stores.add(base);
    }
    Term result;
    if (Helpers.applies(base, CONSTANT)) {
      result = base.child(1);
    } else if (base.op() == Op.AS_ARRAY && lacksFunctionArrays) {
      result = Substitution.reduce(base.child(0), List.of(index));
    } else {
      return null;
    }
    for (Term store : Lists.reverse(stores)) {
      result = Terms.ite(Terms.equal(store.child(1), index), store.child(2), result);
    }
    return result;
  }

  /**
   * Returns what defines this node, if it applies the helper for constant arrays; otherwise null.
   */
  static @Nullable Term definition(Term term) {
    if (!Helpers.applies(term, CONSTANT)) {
      return null;
    }
    Sort<?> indexSort = term.sort().indexSort();
    UnaryOperator<Term> holdsAt =
        index -> Terms.equal(Terms.apply(Op.SELECT, term, index), term.child(1));
    if (indexSort.kind() == SortKind.BOOLEAN) {
      return Terms.apply(Op.AND, holdsAt.apply(Terms.TRUE), holdsAt.apply(Terms.FALSE));
    }
    if (indexSort.kind() == SortKind.BITVECTOR && indexSort.width() <= MAX_LISTED_INDEX_BITS) {
      return Terms.apply(
          Op.AND,
          IntStream.range(0, 1 << indexSort.width())
              .mapToObj(i -> holdsAt.apply(Terms.bitvector(indexSort.width(), i)))
              .toList());
    }
    Term index = Terms.boundVariable(indexSort, "i");
    return Binders.bind(Op.FORALL, List.of(index), holdsAt.apply(index), List.of());
  }
}
