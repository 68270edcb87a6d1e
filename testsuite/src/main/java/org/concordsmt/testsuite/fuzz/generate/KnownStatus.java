package org.concordsmt.testsuite.fuzz.generate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.concordsmt.api.AlgebraicValue;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.Op;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.eval.Evaluator;
import org.concordsmt.core.formula.simplify.Simplifier;
import org.concordsmt.core.formula.term.Expansion;
import org.concordsmt.core.formula.term.Substitution;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.formula.value.ValueTerms;
import org.concordsmt.core.solving.model.DetachedModel;
import org.concordsmt.core.solving.model.Models;

/** Makes cases out of atoms in such a way that their answer is known. */
final class KnownStatus {
  private KnownStatus() {}

  /** Chooses values for the symbols, pins most of them there, and asserts what is true there. */
  static FuzzCase satisfiable(Dice dice, Pool pool, List<Term> atoms) {
    Map<Term, Value> point = point(pool, atoms);
    List<Term> assertions = new ArrayList<>();
    boolean loose = dice.oneIn(3);
    point.forEach(
        (symbol, value) -> {
          if (!dice.oneIn(loose ? 2 : 8)) {
            assertions.add(pin(dice, symbol, value));
          }
        });
    DetachedModel model = Models.of(point, List.of());
    for (Term atom : atoms) {
      Term sharp = sharpened(dice, atom, model);
      assertions.add(model.holds(sharp) ? sharp : Terms.not(sharp));
    }
    return FuzzCase.satisfiedBy(point, assertions);
  }

  /** Asserts that something differs from itself, in one of three disguises. */
  static FuzzCase unsatisfiable(Dice dice, Pool pool, List<Term> atoms) {
    Optional<FuzzCase> found =
        switch (dice.below(3)) {
          case 0 -> falseAtAPoint(dice, pool, atoms);
          case 1 -> unlikeItsSimplification(dice.pick(atoms));
          default -> Optional.empty();
        };
    return found.orElseGet(() -> unlikeItsCopy(dice, dice.pick(atoms)));
  }

  private static Map<Term, Value> point(Pool pool, List<Term> atoms) {
    Map<Term, Value> point = new LinkedHashMap<>();
    for (Term symbol : Walks.freeSymbols(atoms)) {
      Evaluator.ground(pool.value(symbol.sort())).ifPresent(value -> point.put(symbol, value));
    }
    return point;
  }

  private static Term pin(Dice dice, Term symbol, Value value) {
    Term term = ValueTerms.toTerm(value);
    return dice.oneIn(2) ? Terms.equal(symbol, term) : Pins.hidden(dice, symbol, term);
  }

  /** An equation with a random term is nearly always false, so compare with the value instead. */
  private static Term sharpened(Dice dice, Term atom, DetachedModel model) {
    if (atom.op() != Op.EQUAL || BoundaryValues.of(atom.child(0).sort(), dice).isEmpty()) {
      return atom;
    }
    return model
        .find(atom.child(0))
        .filter(value -> !(value instanceof AlgebraicValue) && value.toString().length() < 200)
        .map(value -> Terms.equal(atom.child(0), ValueTerms.toTerm(value)))
        .orElse(atom);
  }

  private static Optional<FuzzCase> falseAtAPoint(Dice dice, Pool pool, List<Term> atoms) {
    Map<Term, Value> point = point(pool, atoms);
    DetachedModel model = Models.of(point, List.of());
    List<Term> untrue = new ArrayList<>();
    for (Term atom : atoms) {
      Term sharp = sharpened(dice, atom, model);
      model
          .find(sharp)
          .ifPresent(
              truth -> untrue.add(truth.equals(BooleanValue.TRUE) ? Terms.not(sharp) : sharp));
    }
    if (untrue.isEmpty()) {
      return Optional.empty();
    }
    List<Term> assertions = new ArrayList<>(List.of(Terms.apply(Op.OR, untrue)));
    point.forEach((symbol, value) -> assertions.add(pin(dice, symbol, value)));
    return Optional.of(FuzzCase.unsatisfiable(assertions));
  }

  private static Optional<FuzzCase> unlikeItsSimplification(Term atom) {
    return Optional.of(Simplifier.simplify(atom))
        .filter(simple -> simple != atom)
        .map(simple -> FuzzCase.unsatisfiable(List.of(Terms.apply(Op.XOR, atom, simple))));
  }

  /** The copy has twins for some of the symbols, which only the search finds equal. */
  private static FuzzCase unlikeItsCopy(Dice dice, Term atom) {
    Map<Term, Term> twins = new LinkedHashMap<>();
    List<Term> assertions = new ArrayList<>();
    for (Term symbol : dice.shuffled(Walks.freeSymbols(List.of(atom)))) {
      if (symbol.sort().kind() != SortKind.FUNCTION && (twins.isEmpty() || dice.oneIn(2))) {
        Term twin = Terms.variable(symbol.sort(), "twin_" + symbol.symbolName());
        twins.put(symbol, twin);
        assertions.add(Pins.hidden(dice, symbol, twin));
      }
    }
    assertions.add(
        Terms.apply(Op.XOR, atom, new Substitution(twins).apply(new Expansion().expand(atom))));
    return FuzzCase.unsatisfiable(assertions);
  }
}
