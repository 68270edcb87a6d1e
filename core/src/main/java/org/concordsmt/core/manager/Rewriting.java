package org.concordsmt.core.manager;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Cnf;
import org.concordsmt.api.Formula;
import org.concordsmt.api.FormulaRewriter;
import org.concordsmt.api.FunctionFormula;
import org.concordsmt.api.NameScope;
import org.concordsmt.api.Op;
import org.concordsmt.core.formula.rewrite.Ackermann;
import org.concordsmt.core.formula.rewrite.Connectives;
import org.concordsmt.core.formula.rewrite.FreshNames;
import org.concordsmt.core.formula.rewrite.Nnf;
import org.concordsmt.core.formula.rewrite.Prenex;
import org.concordsmt.core.formula.rewrite.Tseitin;
import org.concordsmt.core.formula.simplify.Simplifier;
import org.concordsmt.core.formula.term.Expansion;
import org.concordsmt.core.formula.term.Fold;
import org.concordsmt.core.formula.term.Substitution;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.text.dimacs.DimacsReader;
import org.jspecify.annotations.Nullable;

/** The implementation of {@link FormulaRewriter}, which {@link Formulas} mixes in. */
interface Rewriting extends FormulaRewriter {
  @Override
  default Formula withChildren(Formula formula, List<? extends Formula> children) {
    return Terms.withChildren(Term.of(formula), Term.listOf(children));
  }

  @Override
  default <T extends Formula> T transformRecursively(T formula, UnaryOperator<Formula> rule) {
    Fold<Term> transformation =
        new Fold<>() {
          @Override
          protected Term combine(Term term, List<Term> children) {
            Term rebuilt = Terms.withChildren(term, children);
            return term.op() == Op.BOUND_VARIABLE || term.op().isHint()
                ? rebuilt
                : Term.of(term.sort().cast(Term.of(rule.apply(rebuilt))));
          }
        };
    return Build.typed(transformation.apply(Term.of(formula)));
  }

  @Override
  default <T extends Formula> T substitute(
      T formula, Map<? extends Formula, ? extends Formula> replacements) {
    return Build.typed(substitution(replacements).apply(Term.of(formula)));
  }

  @Override
  default <T extends Formula> List<T> substituteAll(
      Collection<? extends T> formulas, Map<? extends Formula, ? extends Formula> replacements) {
    Substitution shared = substitution(replacements);
    return formulas.stream()
        .<T>map(formula -> Build.typed(shared.apply(Term.of(formula))))
        .toList();
  }

  private static Substitution substitution(Map<? extends Formula, ? extends Formula> replacements) {
    Map<Term, Term> terms = new LinkedHashMap<>();
    replacements.forEach((key, value) -> terms.put(Term.of(key), Term.of(value)));
    return new Substitution(terms);
  }

  @Override
  default BooleanFormula transformBooleanRecursively(
      BooleanFormula formula, UnaryOperator<BooleanFormula> rule) {
    Fold<Term> transformation =
        new Fold<>() {
          @Override
          protected @Nullable Term shortcut(Term term) {
            if (term.op() == Op.BOUND_VARIABLE || term.op().isHint()) {
              return term;
            }
            return Connectives.isConnective(term) || Connectives.isQuantifier(term)
                ? null
                : ruled(term);
          }

          @Override
          protected Term combine(Term term, List<Term> children) {
            return ruled(Terms.withChildren(term, children));
          }

          private Term ruled(Term term) {
            return Term.of(rule.apply((BooleanFormula) term));
          }
        };
    return (BooleanFormula) transformation.apply(Term.of(formula));
  }

  @Override
  default <T extends Formula> T renameVariables(T formula, UnaryOperator<String> renaming) {
    return rename(formula, renaming, symbol -> !(symbol instanceof FunctionFormula));
  }

  @Override
  default <T extends Formula> T renameVariablesAndUFs(T formula, UnaryOperator<String> renaming) {
    return rename(formula, renaming, symbol -> true);
  }

  private <T extends Formula> T rename(
      T formula, UnaryOperator<String> renaming, Predicate<Term> chosen) {
    Map<Term, Term> renamed = new LinkedHashMap<>();
    for (Term symbol : Walks.freeSymbols(List.of(Term.of(formula)))) {
      if (chosen.test(symbol)) {
        renamed.put(symbol, Terms.variable(symbol.sort(), renaming.apply(symbol.symbolName())));
      }
    }
    return substitute(formula, renamed);
  }

  @Override
  default NameScope newNameScope(Formula... reserved) {
    return FreshNames.avoiding(List.of(reserved));
  }

  @Override
  default <T extends Formula> T expandDefinitions(T formula) {
    return Build.typed(new Expansion().expand(Term.of(formula)));
  }

  @Override
  default <T extends Formula> T simplify(T formula) {
    return Build.typed(Simplifier.simplify(Term.of(formula)));
  }

  @Override
  default BooleanFormula toNnf(BooleanFormula formula) {
    return (BooleanFormula) Nnf.of(Term.of(formula));
  }

  @Override
  default Cnf toCnf(BooleanFormula formula, NameScope helpers) {
    return Tseitin.encode(Term.of(formula), helpers);
  }

  @Override
  default Cnf parseDimacs(String text) {
    return DimacsReader.read(text);
  }

  @Override
  default BooleanFormula toPrenex(BooleanFormula formula) {
    return (BooleanFormula) Prenex.of(Term.of(formula));
  }

  @Override
  default BooleanFormula ackermannize(BooleanFormula formula, NameScope helpers) {
    return (BooleanFormula) Ackermann.reduce(Term.of(formula), helpers);
  }
}
