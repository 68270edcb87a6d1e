package org.concordsmt.core.formula.simplify;

import com.google.common.collect.ImmutableList;
import org.concordsmt.api.Op;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.jspecify.annotations.Nullable;

/** Rules for datatypes, tuples and nullables. */
final class DatatypeRules {
  static final ImmutableList<Rule> ALL =
      ImmutableList.of(
          Rule.of("selector-constructor", DatatypeRules::selectorConstructor, Op.SELECTOR),
          Rule.of("tester-constructor", DatatypeRules::testerConstructor, Op.TESTER));

  private DatatypeRules() {}

  // (head (cons a b)), but not a selector of another constructor
  // a
  private static @Nullable Term selectorConstructor(Term term) {
    Term subject = term.child(0);
    return subject.op() == Op.CONSTRUCTOR && subject.index(0) == term.index(0)
        ? subject.child(term.index(1))
        : null;
  }

  // ((_ is cons) (cons a b)), ((_ is nil) (cons a b))
  // true, false
  private static @Nullable Term testerConstructor(Term term) {
    Term subject = term.child(0);
    return subject.op() == Op.CONSTRUCTOR ? Terms.bool(subject.index(0) == term.index(0)) : null;
  }
}
