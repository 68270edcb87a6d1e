package org.concordsmt.core.reasoning.projection;

import com.google.common.base.Suppliers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.concordsmt.api.Op;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.rewrite.FreshNames;
import org.concordsmt.core.formula.term.Substitution;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.formula.value.ValueTerms;
import org.jspecify.annotations.Nullable;

/**
 * The symbols that a projection has to get rid of, among them those that it introduces on its way,
 * and their model.
 */
final class Eliminated implements Valuation {
  private final Valuation model;
  private final Predicate<Term> given;
  private final Supplier<FreshNames> names;
  private final Map<Term, Term> introduced = new HashMap<>();
  private @Nullable Substitution introducedValues;

  private final Occurrence mentions = new Occurrence(this::has);

  Eliminated(List<Term> formulas, Valuation model, Predicate<Term> given) {
    this.model = model;
    this.given = given;
    this.names = Suppliers.memoize(() -> FreshNames.avoiding(formulas));
  }

  boolean has(Term symbol) {
    return symbol.op() == Op.VARIABLE && (wasIntroduced(symbol) || given.test(symbol));
  }

  boolean wasIntroduced(Term symbol) {
    return introduced.containsKey(symbol);
  }

  boolean occurIn(Term term) {
    return mentions.apply(term);
  }

  List<Term> in(List<Term> terms) {
    return Walks.freeSymbols(terms).stream().filter(this::has).toList();
  }

  /** Returns a further symbol to eliminate, which has the value of a term. */
  Term introduce(Term like) {
    Term value = ValueTerms.toTerm(valueOf(like));
    Term symbol = names.get().next(like.sort(), "part");
    introduced.put(symbol, value);
    introducedValues = null;
    return symbol;
  }

  @Override
  public Value valueOf(Term term) {
    if (introduced.isEmpty()) {
      return model.valueOf(term);
    }
    if (introducedValues == null) {
      introducedValues = new Substitution(Map.copyOf(introduced));
    }
    return model.valueOf(introducedValues.apply(term));
  }
}
