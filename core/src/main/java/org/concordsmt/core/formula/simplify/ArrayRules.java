package org.concordsmt.core.formula.simplify;

import com.google.common.collect.ImmutableList;
import java.util.Optional;
import org.concordsmt.api.Op;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.jspecify.annotations.Nullable;

/** Rules for arrays. */
final class ArrayRules {
  static final ImmutableList<Rule> ALL =
      ImmutableList.of(
          Rule.of(
              "select-constant",
              term -> term.child(0).op() == Op.CONST_ARRAY ? term.child(0).child(0) : null,
              Op.SELECT),
          Rule.of("select-stored", ArrayRules::selectStored, Op.SELECT),
          Rule.of("select-elsewhere", ArrayRules::selectElsewhere, Op.SELECT),
          Rule.of("store-overwritten", ArrayRules::storeOverwritten, Op.STORE),
          Rule.of("store-unchanged", ArrayRules::storeUnchanged, Op.STORE));

  private ArrayRules() {}

  // (select (store a i v) i)
  // v
  private static @Nullable Term selectStored(Term term) {
    return writesAt(term.child(0), term.child(1)) ? term.child(0).child(2) : null;
  }

  // (select (store a 1 v) 2), (select (store a (+ i 1) v) i)
  // (select a 2), (select a i)
  private static @Nullable Term selectElsewhere(Term term) {
    Term index = term.child(1);
    Term array = term.child(0);
    while (array.op() == Op.STORE
        && Offsets.areEqual(array.child(1), index).equals(Optional.of(false))) {
      array = array.child(0);
    }
    return array == term.child(0) ? null : Terms.apply(Op.SELECT, array, index);
  }

  // (store (store a i v) i w)
  // (store a i w)
  private static @Nullable Term storeOverwritten(Term term) {
    return writesAt(term.child(0), term.child(1))
        ? Terms.apply(Op.STORE, term.child(0).child(0), term.child(1), term.child(2))
        : null;
  }

  // (store a i (select a i)), (store (const v) i v)
  // a, (const v)
  private static @Nullable Term storeUnchanged(Term term) {
    Term array = term.child(0);
    Term element = term.child(2);
    boolean readThere =
        element.op() == Op.SELECT && element.child(0) == array && element.child(1) == term.child(1);
    return readThere || (array.op() == Op.CONST_ARRAY && array.child(0) == element) ? array : null;
  }

  private static boolean writesAt(Term array, Term index) {
    return array.op() == Op.STORE && Offsets.areEqual(array.child(1), index).orElse(false);
  }
}
