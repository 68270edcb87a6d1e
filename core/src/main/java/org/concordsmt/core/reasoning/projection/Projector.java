package org.concordsmt.core.reasoning.projection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.Feature;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.eval.Evaluator;
import org.concordsmt.core.formula.linear.Sums;
import org.concordsmt.core.formula.logic.Usage;
import org.concordsmt.core.formula.simplify.Simplifier;
import org.concordsmt.core.formula.term.Substitution;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.formula.value.ValueTerms;
import org.jspecify.annotations.Nullable;

/** Carries out one {@link Projection}. */
final class Projector {
  private final Eliminated eliminated;
  private final Reads reads;
  private final @Nullable Runnable onLoss;
  private final Set<Term> guessed = new LinkedHashSet<>();
  private boolean general = true;

  /** Takes what to run when a literal is left out, or null if none may be. */
  Projector(Eliminated eliminated, @Nullable Runnable onLoss) {
    this.onLoss = onLoss;
    this.eliminated = eliminated;
    this.reads = new Reads(eliminated);
  }

  Projection project(List<Term> formulas) {
    List<Term> literals = allButNumbers(Implicant.of(formulas, eliminated));
    while (true) {
      Linearizer linearizer = new Linearizer(eliminated, eliminated::occurIn);
      List<Term> kept = new ArrayList<>();
      for (List<Term> batch = literals;
          !batch.isEmpty();
          batch = Implicant.of(linearizer.takeConditions(), eliminated)) {
        batch.stream()
            .filter(literal -> !eliminated.occurIn(literal) || !linearizer.add(literal))
            .forEach(kept::add);
      }
      Set<Term> atoms = new LinkedHashSet<>();
      linearizer
          .constraints()
          .forEach(constraint -> atoms.addAll(constraint.form().coefficients().keySet()));
      Predicate<Term> goes = atom -> linearizer.quotients().contains(atom) || eliminated.has(atom);
      List<Term> stuck =
          eliminated.in(
              Stream.concat(kept.stream(), atoms.stream().filter(goes.negate())).toList());
      if (stuck.isEmpty()) {
        kept.addAll(eliminateLinear(linearizer, atoms.stream().filter(goes).toList()));
        return new Projection(
            kept.stream().filter(literal -> !isTrue(literal)).distinct().toList(),
            general,
            List.copyOf(guessed));
      }
      List<Term> resolved = reads.withoutChoices(literals);
      if (!resolved.equals(literals)) {
        literals = applyDefinitions(resolved);
        continue;
      }
      // A term in place of a factor could raise the degree.
      literals =
          Usage.of(literals).has(Feature.NONLINEAR_ARITHMETIC)
              ? byValue(literals, stuck)
              : byTerm(stuck.get(0), literals);
    }
  }

  /**
   * Eliminates the symbols that linear arithmetic cannot: bits first, then arrays and functions,
   * whose cells are new symbols.
   */
  private List<Term> allButNumbers(List<Term> original) {
    List<Term> literals = applyDefinitions(original);
    while (true) {
      List<Term> symbols =
          eliminated.in(literals).stream().filter(symbol -> !Sums.isNumber(symbol)).toList();
      if (symbols.isEmpty()) {
        return literals;
      }
      List<Term> bits = symbols.stream().filter(Projector::isBit).toList();
      List<Term> next = bits.isEmpty() ? reads.withoutChoices(literals) : byValue(literals, bits);
      if (next.equals(literals)) {
        Optional<Term> table = symbols.stream().filter(Projector::isTable).findFirst();
        next = table.isPresent() ? reads.without(table.get(), literals).orElse(null) : null;
        next = next != null ? next : byTerm(table.orElse(symbols.get(0)), literals);
      }
      literals = applyDefinitions(Implicant.of(next, eliminated));
    }
  }

  private static boolean isBit(Term symbol) {
    return symbol.sort().equals(Sort.BOOLEAN) || symbol.sort().equals(Sort.bitvector(1));
  }

  private static boolean isTable(Term symbol) {
    return symbol.sort().kind() == SortKind.ARRAY || symbol.sort().kind() == SortKind.FUNCTION;
  }

  /**
   * Any term may take a symbol's place if the literals stay true. The more models it suits, the
   * better, so its value comes last.
   */
  private List<Term> byTerm(Term symbol, List<Term> literals) {
    Inversion inversion = new Inversion(symbol, eliminated);
    List<Term> involved = literals.stream().filter(inversion::occursIn).toList();
    List<Inversion.Solution> solutions =
        involved.stream()
            .flatMap(literal -> inversion.candidates(literal).stream())
            .sorted(Comparator.comparing(solution -> !solution.only()))
            .toList();
    if (onLoss != null && solutions.stream().noneMatch(Inversion.Solution::only)) {
      Occurrence readsThere =
          new Occurrence(
              term ->
                  (term.op() == Op.SELECT || term.op() == Op.APPLY)
                      && term.operands().stream().skip(1).anyMatch(inversion::occursIn));
      if (involved.stream().anyMatch(readsThere::apply)) {
        onLoss.run();
        return literals.stream().filter(literal -> !readsThere.apply(literal)).toList();
      }
    }
    for (Inversion.Solution solution : solutions) {
      Substitution solved = new Substitution(Map.of(symbol, solution.term()));
      if (involved.stream().map(solved::apply).allMatch(eliminated::holds)) {
        return literals.stream()
            .filter(literal -> !solution.only() || literal != solution.literal())
            .map(
                literal ->
                    inversion.occursIn(literal)
                        ? Simplifier.simplify(solved.apply(literal))
                        : literal)
            .toList();
      }
    }
    Value value = eliminated.valueOf(symbol);
    Optional<Term> twin =
        Walks.find(
            literals,
            term ->
                term.sort().equals(symbol.sort())
                    && term.symbolMask() != 0
                    && !term.hasBoundVariable()
                    && !eliminated.occurIn(term)
                    && eliminated.valueOf(term).equals(value));
    if (twin.isEmpty()) {
      return byValue(literals, List.of(symbol));
    }
    noteGuess(symbol);
    return literals.stream().map(new Substitution(Map.of(symbol, twin.get()))::apply).toList();
  }

  private void noteGuess(Term symbol) {
    general = false;
    if (!eliminated.wasIntroduced(symbol)) {
      guessed.add(symbol);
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
        if (eliminated.has(symbol) && !Walks.freeSymbols(List.of(definition)).contains(symbol)) {
          literals.set(i, Terms.TRUE);
          literals.replaceAll(new Substitution(Map.of(symbol, definition))::apply);
          break;
        }
      }
    }
    return literals;
  }

  private List<Term> byValue(List<Term> literals, List<Term> symbols) {
    symbols.stream().filter(symbol -> !isBit(symbol)).forEach(this::noteGuess);
    Substitution values =
        Substitution.of(
            symbols,
            symbols.stream().map(symbol -> ValueTerms.toTerm(eliminated.valueOf(symbol))).toList());
    return literals.stream().map(values::apply).toList();
  }

  private static boolean isTrue(Term literal) {
    return Evaluator.ground(literal).filter(BooleanValue.TRUE::equals).isPresent();
  }
}
