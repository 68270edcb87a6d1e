package org.concordsmt.core.solving.model;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.Formula;
import org.concordsmt.api.Heap;
import org.concordsmt.api.Model;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Theory;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.api.Validity;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.eval.Evaluator;
import org.concordsmt.core.formula.eval.Fuel;
import org.concordsmt.core.formula.eval.Interpretation;
import org.concordsmt.core.formula.logic.Sorts;
import org.concordsmt.core.formula.term.Binders;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.text.smtlib.print.Printer;
import org.jspecify.annotations.Nullable;

/** A model that holds nothing of the solver. {@link Models} makes them. */
public final class DetachedModel implements Model {

  private final Assignment assignment;
  private final Supplier<List<Term>> assertions;
  private volatile @Nullable Judgement judgement;
  private final boolean candidate;

  DetachedModel(Assignment assignment, List<Term> assertions) {
    this(assignment, Suppliers.ofInstance(ImmutableList.copyOf(assertions)));
  }

  /** Most models are never judged, so their assertions are listed only on demand. */
  DetachedModel(Assignment assignment, Supplier<List<Term>> assertions) {
    this(assignment, assertions, false);
  }

  private DetachedModel(Assignment assignment, Supplier<List<Term>> assertions, boolean candidate) {
    this.candidate = candidate;
    this.assignment = assignment;
    this.assertions = assertions;
  }

  /** Returns the same values, marked as a solver's last guess. */
  public DetachedModel asCandidate() {
    return new DetachedModel(assignment, assertions, true);
  }

  @Override
  public boolean isCandidate() {
    return candidate;
  }

  /** Returns an assertion that is false in this model, if it is {@link Validity#INVALID}. */
  public Optional<Term> brokenAssertion() {
    return fullJudgement().broken();
  }

  /** Judges the model within a budget. Only a verdict that no larger budget changes is kept. */
  public Judgement judgement(Fuel budget) {
    Judgement known = judgement;
    if (known == null) {
      known = judge(assertions.get(), budget);
      judgement = known.validity() == Validity.UNCHECKED ? null : known;
    }
    return known;
  }

  private Judgement fullJudgement() {
    Judgement known = judgement(Fuel.full());
    judgement = known;
    return known;
  }

  /** Tells whether a formula is certainly true in the completed model. */
  public boolean holds(Term formula) {
    return is(BooleanValue.TRUE, new Evaluator(assignment.completed), formula);
  }

  @Override
  public Map<Formula, Value> assignments() {
    return assignment.symbols.keys().stream()
        .sorted(
            Comparator.comparing(Term::symbolName)
                .thenComparing(symbol -> symbol.sort().toString()))
        .collect(ImmutableMap.toImmutableMap(symbol -> symbol, assignment.symbols::require));
  }

  @Override
  public Optional<Value> find(Formula formula) {
    return evaluate(assignment, formula);
  }

  @Override
  public Value valueOf(Formula formula) {
    return evaluate(assignment.completed, formula)
        .orElseThrow(
            () ->
                new UnsupportedFeatureException(
                    "the evaluator cannot decide the value of "
                        + formula
                        + ": it has a quantifier over a large domain or a transcendental value, or takes too much work"));
  }

  /** Returns the values of closed terms, and evaluates each part that they share once. */
  public List<Value> valuesOf(List<Term> terms) {
    Evaluator evaluator = new Evaluator(assignment.completed);
    return terms.stream()
        .map(term -> evaluator.evaluate(term).orElseGet(() -> valueOf(term)))
        .toList();
  }

  private Optional<Value> evaluate(Interpretation interpretation, Formula formula) {
    Term term = Term.of(formula);
    Value assigned = term.op() == Op.VARIABLE ? assignment.symbol(term) : null;
    if (assigned != null) {
      return Optional.of(assigned);
    }
    Binders.requireClosed(term);
    return new Evaluator(interpretation).evaluate(term);
  }

  @Override
  public List<Value> universe(Sort<?> sort) {
    return assignment.elementsOf(sort);
  }

  @Override
  public Optional<Heap> heap() {
    return assignment.cells.flatMap(
        cells ->
            assignment.choices.entrySet().stream()
                .filter(choice -> choice.getKey().op() == Op.SEP_NIL)
                .findFirst()
                .map(nil -> new Heap(nil.getValue(), cells)));
  }

  @Override
  public Validity validate() {
    return fullJudgement().validity();
  }

  @Override
  public Validity validate(Collection<? extends BooleanFormula> formulas) {
    List<Term> terms = Term.listOf(formulas);
    terms.forEach(Binders::requireClosed);
    return judge(terms, Fuel.full()).validity();
  }

  /**
   * A model is valid if its completion makes every formula true. It is invalid only if one is false
   * whatever fills the gaps, since a default is our choice and not the solver's.
   */
  private Judgement judge(List<Term> formulas, Fuel budget) {
    Validity orders = new Orders(assignment.choices).validate();
    Optional<Term> ordered =
        orders == Validity.VALID
            ? Optional.empty()
            : Walks.find(formulas, term -> Orders.ALL.contains(term.op()));
    if (ordered.isPresent() && orders == Validity.INVALID) {
      return new Judgement(orders, ordered, false);
    }
    Evaluator completed = new Evaluator(assignment.completed, budget);
    Evaluator strict = new Evaluator(assignment, budget);
    Supplier<Boolean> approximate = Suppliers.memoize(this::hasTranscendentals);
    Validity validity = ordered.isPresent() ? orders : Validity.VALID;
    // Those that cannot use the budget up come first.
    for (Term formula :
        formulas.stream().sorted(Comparator.comparing(Term::hasBoundVariable)).toList()) {
      try {
        if (!is(BooleanValue.TRUE, completed, formula)) {
          if (!(approximate.get() && hasReals(formula)) && strict.refutes(formula)) {
            return new Judgement(Validity.INVALID, Optional.of(formula), false);
          }
          validity = Validity.UNCHECKED;
        }
      } catch (UnknownResultException outOfTime) {
        // Time is part of the budget only once the plain formulas have all been judged.
        if (!formula.hasBoundVariable()) {
          throw outOfTime;
        }
        validity = Validity.UNCHECKED;
        break;
      }
    }
    return new Judgement(
        validity, Optional.empty(), validity == Validity.UNCHECKED && completed.metCircularCall());
  }

  /** A transcendental number has no literal, so any solver can give only a fraction near it. */
  private boolean hasTranscendentals() {
    return Walks.find(assertions.get(), term -> term.op().theory() == Theory.TRANSCENDENTALS)
        .isPresent();
  }

  private static boolean hasReals(Term formula) {
    return Walks.find(List.of(formula), term -> Sorts.closure(term.sort()).contains(Sort.REAL))
        .isPresent();
  }

  private static boolean is(Value truth, Evaluator evaluator, Term formula) {
    return truth.equals(evaluator.evaluate(formula).orElse(null));
  }

  @Override
  public String toString() {
    return Printer.model(assignments());
  }
}
