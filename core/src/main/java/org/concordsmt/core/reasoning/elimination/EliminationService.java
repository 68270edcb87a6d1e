package org.concordsmt.core.reasoning.elimination;

import com.google.common.base.Suppliers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Op;
import org.concordsmt.api.QuantifierEliminator;
import org.concordsmt.api.Service;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Verdict;
import org.concordsmt.core.formula.logic.Usage;
import org.concordsmt.core.formula.rewrite.FreshNames;
import org.concordsmt.core.formula.simplify.Simplifier;
import org.concordsmt.core.formula.term.Binders;
import org.concordsmt.core.formula.term.Expansion;
import org.concordsmt.core.formula.term.Fold;
import org.concordsmt.core.formula.term.Substitution;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.reasoning.projection.Projection;
import org.concordsmt.core.reasoning.projection.Valuation;
import org.concordsmt.core.reasoning.service.ScratchProver;
import org.concordsmt.core.reasoning.service.ServiceProver;
import org.concordsmt.core.reasoning.service.TimedService;
import org.concordsmt.spi.Requests;
import org.jspecify.annotations.Nullable;

/**
 * Eliminates quantifiers from the inside out, in independent blocks: by equations, by expansion,
 * natively, or by projection.
 */
public record EliminationService(ServiceProver prover, Optional<Duration> limit)
    implements QuantifierEliminator, TimedService {
  /** Expansion may double a formula for each variable, so further Booleans are projected. */
  private static final int MAX_EXPANDED_VARIABLES = 10;

  /** Nor is a formula with more nodes expanded, since one such step cannot be interrupted. */
  private static final int MAX_EXPANDED_NODES = 5000;

  /** How often conjunctions and disjunctions are taken apart, one inside the other. */
  private static final int MAX_SPLITS = 4;

  /**
   * A linear block that so few cubes cover is done sooner than a solver's result could be
   * confirmed.
   */
  private static final int FEW_CUBES = 16;

  /** How much work a solver may put into linear arithmetic, which its procedure is made for. */
  private static final Duration NATIVE_LIMIT = Duration.ofSeconds(5);

  /** How much it may put into anything else, where it succeeds soon or not at all. */
  private static final Duration NATIVE_GLANCE = Duration.ofSeconds(1);

  @Override
  public QuantifierEliminator withTimeLimit(Duration time) {
    return new EliminationService(prover, TimedService.limitOf(time));
  }

  @Override
  public BooleanFormula eliminate(BooleanFormula formula) {
    try {
      return (BooleanFormula)
          runOn(this::scratch, scratch -> quantifierFree(Term.of(formula), scratch));
    } catch (InvalidArgumentException clash) {
      // Each value of the variable makes another function, and all of them have one name.
      Term function =
          Walks.find(
                  List.of(Term.of(formula)),
                  term ->
                      term.op() == Op.RECURSIVE_FUNCTION && !Binders.looseVariables(term).isEmpty())
              .orElseThrow(() -> clash);
      throw ScratchProver.giveUp(
          "a quantifier remains: the recursive function " + function + " uses its variable");
    }
  }

  @Override
  public Stream<BooleanFormula> disjuncts(BooleanFormula existential) {
    Term formula = Term.of(existential);
    if (formula.op() != Op.EXISTS) {
      throw new InvalidArgumentException(
          "disjuncts come from a formula that starts with exists, not from " + formula);
    }
    Binders.requireClosed(formula);
    List<Term> variables =
        freshCopies(formula.boundVariables(), FreshNames.avoiding(List.of(formula)));
    Supplier<Term> body =
        Suppliers.memoize(
            () ->
                runOn(
                    this::scratch,
                    scratch ->
                        quantifierFree(
                            Substitution.of(formula.boundVariables(), variables)
                                .apply(formula.body()),
                            scratch)));
    ScratchProver uncovered = scratch();
    List<Term> found = new ArrayList<>();
    return stream(
        uncovered,
        () -> {
          if (found.isEmpty()) {
            uncovered.add(body.get());
          }
          Optional<Term> disjunct =
              uncovered.nextCube(model -> disjunct(variables, body.get(), found, model));
          disjunct.ifPresent(found::add);
          return disjunct.map(BooleanFormula.class::cast);
        });
  }

  private static List<Term> freshCopies(List<Term> variables, FreshNames fresh) {
    return variables.stream().map(bound -> fresh.next(bound.sort(), bound.symbolName())).toList();
  }

  /** Returns a disjunct that holds in a model, which those found so far do not cover. */
  private Term disjunct(List<Term> variables, Term body, List<Term> found, Valuation model) {
    Term rest = Terms.apply(Op.AND, body, Terms.not(Terms.apply(Op.OR, found)));
    return natively(variables, rest, true)
        .filter(cube -> model.holds(cube) && isSound(variables, body, cube))
        .orElseGet(() -> cube(Projection.of(List.of(body), model, variables::contains)));
  }

  private Term quantifierFree(Term formula, ScratchProver scratch) {
    Binders.requireClosed(formula);
    FreshNames fresh = FreshNames.avoiding(List.of(formula));
    Expansion expansion = new Expansion();
    expansion.poll(() -> ScratchProver.requireTime(prover));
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
        ScratchProver.requireTime(prover);
        // The variables of outer quantifiers are free while this one goes.
        Term body = children.get(term.index(0));
        List<Term> loose = Binders.looseVariables(body).asList();
        List<Term> free = freshCopies(loose, fresh);
        Substitution opening = Substitution.of(loose, free);
        List<Term> variables =
            term.boundVariables().stream().filter(loose::contains).map(opening::apply).toList();
        Term opened = opening.apply(body);
        Term result =
            term.op() == Op.EXISTS
                ? exists(variables, opened, MAX_SPLITS, scratch)
                : Terms.not(exists(variables, Terms.not(opened), MAX_SPLITS, scratch));
        return Substitution.of(free, loose).apply(Simplifier.simplify(result));
      }
    }.apply(expansion.expand(formula));
  }

  private Term exists(List<Term> variables, Term formula, int splits, ScratchProver scratch) {
    List<Term> results = new ArrayList<>();
    for (Block block :
        Block.of(variables, formula)
            .solved(() -> ScratchProver.requireTime(prover))
            .independentBlocks()) {
      List<Term> cases = Block.operands(Op.OR, block.body());
      if (block.variables().isEmpty()) {
        results.add(block.body());
      } else if (cases.size() > 1 && splits > 0) {
        results.add(
            Terms.apply(
                Op.OR,
                cases.stream()
                    .map(one -> exists(block.variables(), one, splits - 1, scratch))
                    .toList()));
      } else {
        results.add(existsInBlock(block.variables(), block.body(), splits, scratch));
      }
    }
    return Terms.apply(Op.AND, results);
  }

  private Term existsInBlock(
      List<Term> variables, Term formula, int splits, ScratchProver scratch) {
    List<Term> rest = new ArrayList<>();
    Term body = formula;
    int expanded = 0;
    for (Term variable : variables) {
      if (variable.sort().kind() == SortKind.BOOLEAN
          && expanded++ < MAX_EXPANDED_VARIABLES
          && Walks.postOrder(List.of(body)).size() <= MAX_EXPANDED_NODES) {
        ScratchProver.requireTime(prover);
        Term ifTrue = new Substitution(Map.of(variable, Terms.TRUE)).apply(body);
        Term ifFalse = new Substitution(Map.of(variable, Terms.FALSE)).apply(body);
        body = Simplifier.simplify(Terms.apply(Op.OR, ifTrue, ifFalse));
      } else {
        rest.add(variable);
      }
    }
    if (rest.isEmpty()) {
      return body;
    }
    // With the Booleans gone, the formula may fall apart further.
    return rest.size() < variables.size() && splits > 0
        ? exists(rest, body, splits - 1, scratch)
        : bySolver(rest, body, scratch);
  }

  /**
   * Projection needs no confirmation, so it starts. It goes on if the solver's own procedure fails.
   */
  private Term bySolver(List<Term> variables, Term body, ScratchProver uncovered) {
    uncovered.prover().push();
    try {
      uncovered.add(body);
      NarrowCubes narrow = new NarrowCubes(uncovered, 1, "a quantifier remains");
      List<Term> cubes = new ArrayList<>();
      int before = Usage.of(List.of(body)).fits("QF_LIRA") ? FEW_CUBES : 0;
      while (true) {
        Optional<Term> own =
            cubes.size() == before
                ? natively(variables, body, false)
                    .filter(
                        result ->
                            !areSat(body, Terms.not(result)) && isSound(variables, body, result))
                : Optional.empty();
        if (own.isPresent()) {
          return own.get();
        }
        Optional<Term> next =
            uncovered.nextCube(
                model -> {
                  Projection projection = Projection.of(List.of(body), model, variables::contains);
                  narrow.note(projection);
                  return cube(projection);
                });
        if (next.isEmpty()) {
          return Terms.apply(Op.OR, cubes);
        }
        cubes.add(next.get());
      }
    } finally {
      uncovered.prover().pop();
    }
  }

  private Optional<Term> natively(List<Term> variables, Term body, boolean oneDisjunct) {
    Set<Term> allowed = new HashSet<>(Walks.freeSymbols(List.of(body)));
    variables.forEach(allowed::remove);
    BooleanFormula formula = (BooleanFormula) Binders.bind(Op.EXISTS, variables, body, List.of());
    try (ScratchProver scratch = scratch()) {
      Requests.Eliminate request = new Requests.Eliminate(formula, oneDisjunct);
      OptionalLong resources =
          scratch.prover().answers(Service.QUANTIFIER_ELIMINATION, Requests.EliminateWithin.class)
              ? scratch.prover().resourcesFor(Service.QUANTIFIER_ELIMINATION, nativeLimit(body))
              : OptionalLong.empty();
      return (resources.isPresent()
              ? scratch.tryNative(
                  new Requests.EliminateWithin(request, resources.getAsLong()), Optional.empty())
              : scratch.tryNative(request, Optional.of(nativeLimit(body))))
          .map(Term::of)
          .filter(
              result ->
                  !result.hasBoundVariable()
                      && allowed.containsAll(Walks.freeSymbols(List.of(result))));
    }
  }

  /** Tells whether the solver proves that each point of {@code result} has a witness. */
  private boolean isSound(List<Term> variables, Term body, Term result) {
    try (ScratchProver scratch =
        scratch(result, Terms.not(Binders.bind(Op.EXISTS, variables, body, List.of())))) {
      return scratch.verdictWithin(List.of(), nativeLimit(body)) == Verdict.UNSAT;
    }
  }

  private static Duration nativeLimit(Term body) {
    return Usage.of(List.of(body)).fits("AUFLIRA") ? NATIVE_LIMIT : NATIVE_GLANCE;
  }

  private static Term cube(Projection projection) {
    Term cube = Terms.apply(Op.AND, projection.literals());
    if (!Projection.namesNoElement(cube)) {
      throw ScratchProver.giveUp("a quantifier over a declared sort remains");
    }
    return cube;
  }
}
