package org.concordsmt.api;

import java.util.Optional;

/**
 * An attribute that a script gives to a term with {@code !}. It is no part of the formula, except
 * that a quantifier also holds its hints as children.
 *
 * <p>{@code :pattern}, {@code :no-pattern}, {@code :qid}, {@code :weight} and {@code :skolemid}
 * belong to the quantifier, not to its body. A value that names a declared symbol, as that of VMT's
 * {@code :next} does, is an {@link SExpression.OfFormula}.
 *
 * @param keyword with its colon
 */
public record Annotation(Formula formula, String keyword, Optional<SExpression> value) {
  /** The keyword that gives a term a name. */
  public static final String NAMED = ":named";

  /** Returns the annotation {@code :named name}. */
  public static Annotation named(Formula formula, String name) {
    return new Annotation(formula, NAMED, Optional.of(new SExpression.Symbol(name)));
  }

  /** Returns the name that this annotation gives, if it is {@code :named}. */
  public Optional<String> givenName() {
    return keyword.equals(NAMED) && value.orElse(null) instanceof SExpression.Symbol symbol
        ? Optional.of(symbol.name())
        : Optional.empty();
  }
}
