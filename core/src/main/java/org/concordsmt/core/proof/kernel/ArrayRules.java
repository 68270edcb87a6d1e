package org.concordsmt.core.proof.kernel;

import java.util.List;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.jspecify.annotations.Nullable;

/** The axioms of arrays. */
public final class ArrayRules {
  /** The name of the function that gives an index at which two arrays differ, if they do. */
  public static final String DIFFERENCE = "@difference";

  private ArrayRules() {}

  /** Returns a read in terms of what the array is made of, or null if that is not known. */
  static @Nullable Term read(Term read, Term ofArray) {
    Term index = read.child(1);
    Term array = ofArray;
    while (array.op() == Op.STORE && areDifferentWords(index, array.child(1))) {
      array = array.child(0);
    }
    return switch (array.op()) {
      case STORE ->
          Terms.ite(
              Terms.equal(index, array.child(1)), array.child(2), select(array.child(0), index));
      case ITE ->
          Terms.ite(array.child(0), select(array.child(1), index), select(array.child(2), index));
      case CONST_ARRAY -> array.child(0);
      default -> array == read.child(0) ? null : select(array, index);
    };
  }

  private static boolean areDifferentWords(Term a, Term b) {
    return a != b
        && a.op() == Op.LITERAL
        && b.op() == Op.LITERAL
        && a.sort().kind() == SortKind.BITVECTOR;
  }

  private static Term select(Term array, Term index) {
    return Terms.apply(Op.SELECT, array, index);
  }

  /** Returns that two arrays agree at an index if they are equal. */
  public static Lemma agreement(Term a, Term b, Term index) {
    return Lemma.implication(Terms.equal(a, b), Terms.equal(select(a, index), select(b, index)));
  }

  /** Returns the index at which two arrays differ, if they do. */
  public static Term difference(Term a, Term b) {
    return Terms.call(
        Terms.variable(
            Sort.function(List.of(a.sort(), b.sort()), a.sort().indexSort()), DIFFERENCE),
        List.of(a, b));
  }

  /** Returns that two arrays are equal if they agree at their {@link #difference}. */
  public static Lemma extensionality(Term a, Term b) {
    Term index = difference(a, b);
    return Lemma.implication(Terms.equal(select(a, index), select(b, index)), Terms.equal(a, b));
  }
}
