package org.concordsmt.core.service;

import com.google.common.base.Suppliers;
import com.google.common.collect.Iterables;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Model;
import org.concordsmt.api.Op;
import org.concordsmt.api.QuantifierEliminator;
import org.concordsmt.api.Service;
import org.concordsmt.api.SortKind;
import org.concordsmt.core.projection.Projection;
import org.concordsmt.core.rewrite.FreshNames;
import org.concordsmt.core.simplify.Simplifier;
import org.concordsmt.core.term.Binders;
import org.concordsmt.core.term.Expansion;
import org.concordsmt.core.term.Fold;
import org.concordsmt.core.term.Substitution;
import org.concordsmt.core.term.Term;
import org.concordsmt.core.term.Terms;
import org.concordsmt.core.term.Walks;
import org.jspecify.annotations.Nullable;

/** Eliminates quantifiers from the inside out: by expansion, natively, or by projection. */
public record Elimination(ServiceProver prover, Optional<Duration> limit)
    implements QuantifierEliminator {
  /** How many projections by value are tried; a domain with more values may never be covered. */
  static final int MAX_NARROW_CUBES = 1024;

  /** Expansion may double a formula for each variable, so further Booleans are projected. */
  private static final int MAX_EXPANDED_VARIABLES = 10;

  /** How long a solver may work on a formula that it could fail to finish. */
  private static final Duration PATIENCE = Duration.ofSeconds(5);

  @Override
  public QuantifierEliminator withTimeLimit(Duration newLimit) {
    return new Elimination(prover, Optional.of(Asker.notNegative(newLimit)));
  }

  @Override
  public BooleanFormula eliminate(BooleanFormula formula) {
    return (BooleanFormula) prover.run(limit, () -> quantifierFree(Term.of(formula)));
  }

  @Override
  public Stream<BooleanFormula> disjuncts(BooleanFormula existential) {
    Term formula = Term.of(existential);
    if (formula.op() != Op.EXISTS) {
      throw new InvalidArgumentException(
          "disjuncts come from a formula that starts with exists, not from " + formula);
    }
    Binders.requireClosed(formula);
    FreshNames fresh = FreshNames.avoiding(List.of(formula));
    List<Term> variables =
        formula.boundVariables().stream()
            .map(bound -> fresh.next(bound.sort(), bound.symbolName()))
            .toList();
    Term opened = Substitution.of(formula.boundVariables(), variables).apply(formula.body());
    Supplier<Term> body = Suppliers.memoize(() -> quantifierFree(opened));
    ServiceProver uncovered = prover.scratch();
    List<Term> found = new ArrayList<>();
    return Searches.stream(
        prover,
        limit,
        uncovered,
        () -> {
          if (found.isEmpty()) {
            Checks.add(uncovered, body.get());
          }
          Optional<Term> disjunct =
              Checks.model(uncovered)
                  .map(
                      model -> {
                        Term rest =
                            Terms.apply(Op.AND, body.get(), Terms.not(Terms.apply(Op.OR, found)));
                        return natively(variables, rest, true)
                            .filter(
                                cube ->
                                    model.find(cube).filter(BooleanValue.TRUE::equals).isPresent()
                                        && isSound(variables, body.get(), cube))
                            .orElseGet(
                                () ->
                                    cube(
                                        Projection.of(
                                            List.of(body.get()),
                                            model::valueOf,
                                            variables::contains)));
                      });
          disjunct.ifPresent(
              cube -> {
                found.add(cube);
                Checks.add(uncovered, Terms.not(cube));
              });
          return disjunct.map(BooleanFormula.class::cast);
        });
  }

  private Term quantifierFree(Term formula) {
    Binders.requireClosed(formula);
    FreshNames fresh = FreshNames.avoiding(List.of(formula));
    return new Fold<Term>() {
      @Override
      protected @Nullable Term shortcut(Term term) {
        return term.hasBoundVariable() ? null : term;
      }

      @Override
      protected Term combine(Term term, List<Term> children) {
        if (term.op() != Op.EXISTS && term.op() != Op.FORALL) {
          return Terms.withChildren(term, children);
        }
        // The variables of outer quantifiers are free while this one goes.
        Term body = children.get(term.index(0));
        List<Term> loose = Binders.looseVariables(body).asList();
        List<Term> free =
            loose.stream().map(bound -> fresh.next(bound.sort(), bound.symbolName())).toList();
        Substitution opening = Substitution.of(loose, free);
        List<Term> variables =
            term.boundVariables().stream().filter(loose::contains).map(opening::apply).toList();
        Term opened = opening.apply(body);
        Term result =
            term.op() == Op.EXISTS
                ? exists(variables, opened)
                : Terms.not(exists(variables, Terms.not(opened)));
        return Substitution.of(free, loose).apply(Simplifier.simplify(result));
      }
    }.apply(new Expansion().expand(formula));
  }

  private Term exists(List<Term> variables, Term formula) {
    List<Term> rest = new ArrayList<>();
    Term body = formula;
    int expanded = 0;
    for (Term variable : variables) {
      if (variable.sort().kind() == SortKind.BOOLEAN && expanded++ < MAX_EXPANDED_VARIABLES) {
        body =
            Simplifier.simplify(
                Terms.apply(
                    Op.OR,
                    new Substitution(Map.of(variable, Terms.TRUE)).apply(body),
                    new Substitution(Map.of(variable, Terms.FALSE)).apply(body)));
      } else {
        rest.add(variable);
      }
    }
    Term remaining = body;
    return rest.isEmpty()
        ? body
        : natively(rest, body, false)
            .filter(
                result ->
                    !Checks.areSat(prover, remaining, Terms.not(result))
                        && isSound(rest, remaining, result))
            .orElseGet(() -> byProjection(rest, remaining));
  }

  private Optional<Term> natively(List<Term> variables, Term body, boolean oneDisjunct) {
    Set<Term> allowed = new HashSet<>(Walks.freeSymbols(List.of(body)));
    variables.forEach(allowed::remove);
    return NativeProcedures.attempt(
            prover,
            Service.QUANTIFIER_ELIMINATION,
            Optional.of(PATIENCE),
            () -> {
              try (ServiceProver scratch = prover.scratch()) {
                return NativeProcedures.eliminate(
                    scratch, Binders.bind(Op.EXISTS, variables, body, List.of()), oneDisjunct);
              }
            })
        .filter(
            result ->
                !result.hasBoundVariable()
                    && allowed.containsAll(Walks.freeSymbols(List.of(result))));
  }

  /** Tells whether the solver finds no point of {@code result} that lacks a witness. */
  private boolean isSound(List<Term> variables, Term body, Term result) {
    try (ServiceProver scratch =
        Checks.scratchWith(
            prover, result, Terms.not(Binders.bind(Op.EXISTS, variables, body, List.of())))) {
      return !scratch.check(PATIENCE).isSat();
    }
  }

  private Term byProjection(List<Term> variables, Term body) {
    List<Term> cubes = new ArrayList<>();
    int narrowCubes = 0;
    try (ServiceProver uncovered = Checks.scratchWith(prover, body)) {
      for (Optional<Model> model = Checks.model(uncovered);
          model.isPresent();
          model = Checks.model(uncovered)) {
        Projection projection =
            Projection.of(List.of(body), model.get()::valueOf, variables::contains);
        if (!projection.general() && ++narrowCubes > MAX_NARROW_CUBES) {
          throw Checks.giveUp(
              "a quantifier remains after " + MAX_NARROW_CUBES + " instances of " + body);
        }
        cubes.add(cube(projection));
        Checks.add(uncovered, Terms.not(Iterables.getLast(cubes)));
      }
    }
    return Terms.apply(Op.OR, cubes);
  }

  private static Term cube(Projection projection) {
    Term cube = Terms.apply(Op.AND, projection.literals());
    if (!CubeInterpolation.namesNoElement(cube)) {
      throw Checks.giveUp("a quantifier over a declared sort remains");
    }
    return cube;
  }
}
