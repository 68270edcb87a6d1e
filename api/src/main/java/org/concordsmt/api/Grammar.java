package org.concordsmt.api;

import com.google.common.collect.ImmutableList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The shapes that a synthesised term, an interpolant or an abduct may have.
 *
 * <p>A nonterminal is any variable, free or bound, that has a production. Inside the grammar it
 * stands for every term that its production gives.
 *
 * @param productions one for each nonterminal; the first is that of the whole term
 */
public record Grammar(List<Production> productions) {
  /**
   * Copies the list, which must not be empty or hold two productions for one nonterminal.
   *
   * @throws InvalidArgumentException if there is no production, a nonterminal has two, or a
   *     production has no alternative
   */
  public Grammar {
    productions = ImmutableList.copyOf(productions);
    if (productions.isEmpty()) {
      throw new InvalidArgumentException("a grammar needs at least one production");
    }
    Set<Formula> seen = new HashSet<>();
    for (Production production : productions) {
      if (!seen.add(production.nonterminal())) {
        throw new InvalidArgumentException(
            "nonterminal " + production.nonterminal() + " has two productions");
      }
      if (production.alternatives().isEmpty()
          && !production.anyConstant()
          && !production.anyVariable()) {
        throw new InvalidArgumentException(
            "nonterminal " + production.nonterminal() + " has no alternative");
      }
    }
  }

  /**
   * Returns the grammar that starts at the first production.
   *
   * @throws InvalidArgumentException if there is no production, a nonterminal has two, or a
   *     production has no alternative
   */
  public static Grammar of(Production... productions) {
    return new Grammar(List.of(productions));
  }

  /**
   * Returns the production that turns a nonterminal into any one of the alternatives.
   *
   * @throws SortMismatchException if an alternative does not have the nonterminal's sort
   * @throws InvalidArgumentException if the nonterminal is no variable
   */
  public static Production production(Formula nonterminal, Formula... alternatives) {
    return new Production(nonterminal, List.of(alternatives), false, false);
  }

  /** Returns the sort of the terms that this grammar gives. */
  public Sort<?> sort() {
    return productions.get(0).nonterminal().sort();
  }

  /**
   * What one nonterminal may become.
   *
   * @param alternatives terms of its sort, which may hold nonterminals
   * @param anyConstant whether it may also be any value of its sort
   * @param anyVariable whether it may also be any parameter of its sort, of a synthesised function
   */
  public record Production(
      Formula nonterminal, List<Formula> alternatives, boolean anyConstant, boolean anyVariable) {
    /**
     * Copies the list, and checks the sorts.
     *
     * @throws SortMismatchException if an alternative does not have the nonterminal's sort
     * @throws InvalidArgumentException if the nonterminal is no variable
     */
    public Production {
      alternatives = ImmutableList.copyOf(alternatives);
      if (nonterminal.op() != Op.VARIABLE && nonterminal.op() != Op.BOUND_VARIABLE) {
        throw new InvalidArgumentException("a nonterminal must be a variable, not " + nonterminal);
      }
      alternatives.forEach(nonterminal.sort()::cast);
    }

    /** Returns this production with every value of its sort as a further alternative. */
    public Production orAnyConstant() {
      return new Production(nonterminal, alternatives, true, anyVariable);
    }

    /** Returns this production with every parameter of its sort as a further alternative. */
    public Production orAnyVariable() {
      return new Production(nonterminal, alternatives, anyConstant, true);
    }
  }
}
