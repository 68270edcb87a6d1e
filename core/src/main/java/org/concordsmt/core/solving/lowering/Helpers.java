package org.concordsmt.core.solving.lowering;

import com.google.common.collect.Lists;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.core.formula.term.Binders;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;

/**
 * Names the symbols that lowering adds. A name follows from what the symbol stands for, so lowering
 * keeps no counter, and the same formula always lowers alike.
 */
final class Helpers {
  /** Is in every helper's name. A user's name that holds it is set apart by {@link #escape}. */
  static final String MARK = "!lowered!";

  private static final String ESCAPED = MARK + "user";

  private Helpers() {}

  /** Returns the helper function that serves one purpose at one sort. */
  static Term function(String purpose, List<Sort<?>> parameters, Sort<?> result) {
    Sort<?> sort = Sort.function(parameters, result);
    return Terms.variable(sort, purpose + MARK + SortDigest.of(sort) + "f");
  }

  /** Applies the helper function that serves one purpose at the sorts of these arguments. */
  static Term call(String purpose, List<Term> arguments, Sort<?> result) {
    return Terms.call(function(purpose, Lists.transform(arguments, Term::sort), result), arguments);
  }

  /** Returns the helper constant that serves one purpose at one sort. */
  static Term constant(String purpose, Sort<?> sort) {
    return Terms.variable(sort, purpose + MARK + SortDigest.of(sort) + "c");
  }

  /** Tells whether a term applies the helper function for this purpose. */
  static boolean applies(Term term, String purpose) {
    return term.op() == Op.APPLY
        && term.child(0).op() == Op.VARIABLE
        && term.child(0).symbolName().startsWith(purpose + MARK)
        && term.child(0).symbolName().endsWith("f");
  }

  /**
   * Returns the variable, free or bound like {@code whole}, for one part of its encoding. Its name
   * tells the sort of the whole, since variables of one name and two sorts may be encoded alike.
   */
  static Term part(Term whole, int position, Sort<?> sort) {
    return renamed(
        whole, sort, whole.symbolName() + MARK + SortDigest.of(whole.sort()) + "." + position);
  }

  /** Returns a bound variable that occurs in none of the terms without a binder. */
  static Term boundApartFrom(Sort<?> sort, String name, List<Term> terms) {
    Set<Term> taken = new HashSet<>();
    terms.forEach(term -> taken.addAll(Binders.looseVariables(term)));
    return Binders.freshVariable(Terms.boundVariable(sort, name), taken);
  }

  static boolean isMarked(Term term) {
    return (term.op() == Op.VARIABLE || term.op() == Op.BOUND_VARIABLE)
        && term.symbolName().contains(MARK);
  }

  /** Returns a user's marked variable under a name that no helper has. */
  static Term escape(Term variable) {
    return renamed(variable, variable.sort(), variable.symbolName() + ESCAPED);
  }

  /** Undoes {@link #escape}; empty for a helper. */
  static Optional<Term> unescape(Term variable) {
    String name = variable.symbolName();
    return name.endsWith(ESCAPED)
        ? Optional.of(
            renamed(variable, variable.sort(), name.substring(0, name.length() - ESCAPED.length())))
        : Optional.empty();
  }

  private static Term renamed(Term variable, Sort<?> sort, String name) {
    return variable.op() == Op.VARIABLE
        ? Terms.variable(sort, name)
        : Terms.boundVariable(sort, name);
  }
}
