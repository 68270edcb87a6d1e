package org.concordsmt.core.formula.rewrite;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.concordsmt.api.Formula;
import org.concordsmt.api.Grammar;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SynthesisProblem;
import org.concordsmt.core.formula.term.Substitution;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;

/** Prepares grammars for a solver. */
public final class Grammars {
  private Grammars() {}

  /** Localises a grammar without parameters, and refuses one whose terms are no formulas. */
  public static Grammar ofFormulas(Grammar grammar) {
    Sort.BOOLEAN.cast(grammar.productions().get(0).nonterminal());
    return localize(grammar, List.of());
  }

  /** Returns a bound variable of the same name and sort. */
  public static Formula bound(Formula variable) {
    return Terms.boundVariable(
        variable.sort(),
        variable
            .name()
            .orElseThrow(() -> new InvalidArgumentException(variable + " is no variable")));
  }

  /** Turns nonterminals and parameters into bound variables, whose names clash with no symbol's. */
  private static Grammar localize(Grammar grammar, List<? extends Formula> parameters) {
    Map<Term, Term> locals = new LinkedHashMap<>();
    for (Formula local :
        Iterables.concat(
            parameters, Lists.transform(grammar.productions(), Grammar.Production::nonterminal))) {
      if (locals.containsValue(Term.of(bound(local)))) {
        throw new InvalidArgumentException(
            local + " occurs twice among the parameters and nonterminals of a grammar");
      }
      locals.put(Term.of(local), Term.of(bound(local)));
    }
    Substitution substitution = new Substitution(locals);
    return new Grammar(
        Lists.transform(
            grammar.productions(),
            production ->
                new Grammar.Production(
                    bound(production.nonterminal()),
                    Lists.transform(Term.listOf(production.alternatives()), substitution::apply),
                    production.anyConstant(),
                    production.anyVariable())));
  }

  /** Returns the function to synthesise with its parameters and grammar localised. */
  public static SynthesisProblem.Unknown localize(SynthesisProblem.Unknown unknown) {
    return new SynthesisProblem.Unknown(
        unknown.symbol(),
        Lists.transform(unknown.parameters(), Grammars::bound),
        unknown.grammar().map(grammar -> closed(grammar, unknown.parameters())));
  }

  /**
   * Localises a grammar, and refuses one with a free symbol. A solution that mentioned a variable
   * of the problem would be no function of its parameters.
   */
  public static Grammar closed(Grammar grammar, List<? extends Formula> parameters) {
    Grammar local = localize(grammar, parameters);
    for (Grammar.Production production : local.productions()) {
      List<Term> strays = Walks.freeSymbols(Term.listOf(production.alternatives()));
      if (!strays.isEmpty()) {
        throw new InvalidArgumentException(
            "the grammar mentions "
                + strays.get(0)
                + ", which is neither a parameter nor a nonterminal");
      }
    }
    return local;
  }
}
