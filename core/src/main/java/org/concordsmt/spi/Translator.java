package org.concordsmt.spi;

import java.util.List;
import java.util.Optional;
import org.concordsmt.api.Formula;
import org.concordsmt.core.formula.term.Fold;
import org.concordsmt.core.formula.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * Turns formulas into a solver's terms, bottom up, at any depth. Each node is translated once in
 * the life of the translator, so a symbol maps to one native symbol.
 *
 * @param <T> the solver's type of terms
 */
public abstract class Translator<T> {
  private final Fold<T> fold =
      new Fold<>() {
        @Override
        protected @Nullable T shortcut(Term term) {
          return translateWhole(term).orElse(null);
        }

        @Override
        protected T combine(Term term, List<T> children) {
          return translateNode(term, children);
        }
      };

  /** Creates a translator that has translated nothing. */
  protected Translator() {}

  /** Returns the native term for a formula. The hooks may call this on other formulas. */
  public final T translate(Formula formula) {
    return fold.apply(Term.of(formula));
  }

  /** Translates one node, given the translations of its children. */
  protected abstract T translateNode(Formula node, List<T> children);

  /** Translates a node whose children must not be translated first; by default there is none. */
  protected Optional<T> translateWhole(Formula node) {
    return Optional.empty();
  }
}
