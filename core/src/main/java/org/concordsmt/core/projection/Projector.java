package org.concordsmt.core.projection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.Op;
import org.concordsmt.api.SortKind;
import org.concordsmt.core.eval.Evaluator;
import org.concordsmt.core.term.Fold;
import org.concordsmt.core.term.Substitution;
import org.concordsmt.core.term.Term;
import org.concordsmt.core.term.Terms;
import org.concordsmt.core.term.Walks;
import org.concordsmt.core.value.ValueTerms;

/** Carries out one {@link Projection}. */
final class Projector {
  private final Valuation model;
  private final Predicate<Term> isEliminated;
  private boolean general = true;

  private final Fold<Boolean> mentionsEliminated =
      new Fold<>() {
        @Override
        protected Boolean combine(Term term, List<Boolean> children) {
          return term.op() == Op.VARIABLE ? isEliminated.test(term) : children.contains(true);
        }
      };

  Projector(Valuation model, Predicate<Term> isEliminated) {
    this.model = model;
    this.isEliminated = isEliminated;
  }

  Projection project(List<Term> formulas) {
    List<Term> literals = applyDefinitions(Implicant.of(formulas, model));
    literals =
        byValue(
            literals,
            eliminatedIn(literals).stream()
                .filter(symbol -> !Linearizer.isNumber(symbol))
                .toList());
    while (true) {
      Linearizer linearizer = new Linearizer(model, mentionsEliminated::apply);
      List<Term> kept = new ArrayList<>();
      for (List<Term> batch = literals;
          !batch.isEmpty();
          batch = Implicant.of(linearizer.takeConditions(), model)) {
        batch.stream()
            .filter(literal -> !mentionsEliminated.apply(literal) || !linearizer.add(literal))
            .forEach(kept::add);
      }
      Set<Term> atoms = new LinkedHashSet<>();
      linearizer
          .constraints()
          .forEach(constraint -> atoms.addAll(constraint.form().coefficients().keySet()));
      Predicate<Term> goes =
          atom ->
              linearizer.quotients().contains(atom)
                  || (atom.op() == Op.VARIABLE && isEliminated.test(atom));
      List<Term> stuck =
          eliminatedIn(Stream.concat(kept.stream(), atoms.stream().filter(goes.negate())).toList());
      if (stuck.isEmpty()) {
        kept.addAll(eliminateLinear(linearizer, atoms.stream().filter(goes).toList()));
        return new Projection(
            kept.stream().filter(literal -> !isTrue(literal)).distinct().toList(), general);
      }
      literals = byValue(literals, stuck);
    }
  }

  private List<Term> eliminateLinear(Linearizer linearizer, List<Term> atoms) {
    List<Constraint> constraints = linearizer.constraints();
    // Reals go first, which may leave constraints over integers alone.
    for (Term atom :
        atoms.stream()
            .sorted(Comparator.comparing(atom -> atom.sort().kind() != SortKind.REAL))
            .toList()) {
      general &= LinearElimination.isExact(atom, constraints);
      constraints = LinearElimination.eliminate(atom, constraints, linearizer::valueOf);
    }
    return constraints.stream()
        .filter(constraint -> !constraint.isTrivial())
        .map(Constraint::toTerm)
        .toList();
  }

  /** Uses up the equations that say what an eliminated symbol is. */
  private List<Term> applyDefinitions(List<Term> original) {
    List<Term> literals = new ArrayList<>(original);
    for (int i = 0; i < literals.size(); i++) {
      Term literal = literals.get(i);
      for (int side = 0; side < 2 && literal.op() == Op.EQUAL && literal.arity() == 2; side++) {
        Term symbol = literal.child(side);
        Term definition = literal.child(1 - side);
        if (symbol.op() == Op.VARIABLE
            && isEliminated.test(symbol)
            && !Walks.freeSymbols(List.of(definition)).contains(symbol)) {
          literals.set(i, Terms.TRUE);
          literals.replaceAll(new Substitution(Map.of(symbol, definition))::apply);
          break;
        }
      }
    }
    return literals;
  }

  private List<Term> byValue(List<Term> literals, List<Term> symbols) {
    general &= symbols.stream().allMatch(symbol -> symbol.sort().kind() == SortKind.BOOLEAN);
    Substitution values =
        Substitution.of(
            symbols,
            symbols.stream().map(symbol -> ValueTerms.toTerm(model.valueOf(symbol))).toList());
    return literals.stream().map(values::apply).toList();
  }

  private List<Term> eliminatedIn(List<Term> terms) {
    return Walks.freeSymbols(terms).stream().filter(isEliminated).toList();
  }

  private static boolean isTrue(Term literal) {
    return Evaluator.ground(literal).filter(BooleanValue.TRUE::equals).isPresent();
  }
}
