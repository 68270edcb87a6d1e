package org.concordsmt.core.solving.lowering;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import org.concordsmt.api.Feature;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Theory;
import org.concordsmt.api.Value;
import org.concordsmt.api.internal.Domains;
import org.concordsmt.core.formula.logic.Features;
import org.concordsmt.core.formula.logic.Usage;
import org.concordsmt.core.formula.term.Binders;
import org.concordsmt.core.formula.term.Substitution;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.TermMap;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.value.ValueTerms;
import org.concordsmt.spi.SolverProfile;
import org.jspecify.annotations.Nullable;

/** Constant arrays that a solver cannot build, and reads from them or from a function's array. */
final class ArrayRules {
  /** The helper for a constant array, which a quantified formula defines. */
  private static final String CONSTANT = "constant";

  /** The helper for an array of which every cell is then written. It needs no definition. */
  private static final String OVERWRITTEN = "overwritten";

  private static final int MAX_WRITTEN_CELLS = 64;

  private final boolean lacksFunctionArrays;

  /** The array at the bottom of each chain of stores, so that no chain is walked for each read. */
  private final TermMap<Term> bases = new TermMap<>();

  ArrayRules(SolverProfile profile) {
    this.lacksFunctionArrays = !profile.operators().contains(Op.AS_ARRAY);
  }

  /** Writes a constant array cell by cell, or else as a helper; see {@link #definition}. */
  static @Nullable Term constant(Term term) {
    if (term.op() != Op.CONST_ARRAY) {
      return null;
    }
    Term element = term.child(0);
    Sort<?> indexSort = term.sort().indexSort();
    // The values of an index that holds arrays would be constant arrays again.
    boolean listed =
        Domains.FIXED.size(indexSort) <= MAX_WRITTEN_CELLS
            && !Usage.of(indexSort).has(Theory.ARRAYS);
    Term array = Helpers.call(listed ? OVERWRITTEN : CONSTANT, List.of(element), term.sort());
    for (Value index : listed ? Domains.FIXED.values(indexSort) : List.<Value>of()) {
      array = Terms.apply(Op.STORE, array, ValueTerms.toTerm(index), element);
    }
    return array;
  }

  /** Compares small arrays at every index; null for any other node. */
  @SuppressWarnings("deprecation") // Backends that lack the feature rely on this rule.
  static @Nullable Term cellByCell(Term term) {
    if (Features.of(term) != Feature.SMALL_CONSTANT_ARRAY_EQUALITY) {
      return null;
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
    Term base = baseOf(term.child(0));
    Term index = term.child(1);
    Term result;
    if (Helpers.applies(base, CONSTANT) || Helpers.applies(base, OVERWRITTEN)) {
      result = base.child(1);
    } else if (base.op() == Op.AS_ARRAY && lacksFunctionArrays) {
      result = Substitution.reduce(base.child(0), List.of(index));
    } else {
      return null;
    }
    List<Term> stores = new ArrayList<>();
    for (Term array = term.child(0); array != base; array = array.child(0)) {
      stores.add(array);
    }
    for (Term store : Lists.reverse(stores)) {
      if (store.child(2) != result) {
        result = Terms.ite(Terms.equal(store.child(1), index), store.child(2), result);
      }
    }
    return result;
  }

  private Term baseOf(Term array) {
    List<Term> stores = new ArrayList<>();
    Term base = array;
    while (base.op() == Op.STORE) {
      Term known = bases.get(base);
      if (known == null) {
        stores.add(base);
      }
      base = known == null ? base.child(0) : known;
    }
    for (Term store : stores) {
      bases.put(store, base);
    }
    return base;
  }

  /**
   * Returns what defines this node, if it applies the helper for constant arrays; otherwise null.
   */
  static @Nullable Term definition(Term term) {
    if (!Helpers.applies(term, CONSTANT)) {
      return null;
    }
    Term index = Terms.boundVariable(term.sort().indexSort(), "i");
    return Binders.bind(
        Op.FORALL,
        List.of(index),
        Terms.equal(Terms.apply(Op.SELECT, term, index), term.child(1)),
        List.of());
  }
}
