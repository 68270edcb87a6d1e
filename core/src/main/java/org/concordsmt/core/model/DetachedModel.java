package org.concordsmt.core.model;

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
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.api.Validity;
import org.concordsmt.api.Value;
import org.concordsmt.core.eval.Evaluator;
import org.concordsmt.core.eval.Interpretation;
import org.concordsmt.core.logic.Sorts;
import org.concordsmt.core.smtlib.print.Printer;
import org.concordsmt.core.term.Binders;
import org.concordsmt.core.term.Term;
import org.concordsmt.core.term.Walks;
import org.jspecify.annotations.Nullable;

/** A model that holds nothing of the solver. {@link Models} makes them. */
public final class DetachedModel implements Model {
  private static final int REMEMBERED_FORMULAS = 128;

  final Assignment assignment;
  private final Supplier<List<Term>> assertions;
  private final Supplier<Judgement> judgement;
  private final boolean candidate;

  /** Entries are immutable, so threads may overwrite each other's without harm. */
  private final @Nullable Truth[] remembered = new Truth[REMEMBERED_FORMULAS];

  private record Truth(Term formula, boolean holds) {}

  private record Judgement(Validity validity, Optional<Term> broken) {}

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
    this.judgement = Suppliers.memoize(() -> judge(assertions.get()));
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
    return judgement.get().broken();
  }

  /** Tells, cheaply, whether a formula is certainly true in the completed model. */
  public boolean holds(Term formula) {
    int slot = formula.hashCode() & (REMEMBERED_FORMULAS - 1);
    Truth truth = remembered[slot];
    if (truth == null || truth.formula() != formula) {
      truth =
          new Truth(formula, is(BooleanValue.TRUE, new Evaluator(assignment.completed), formula));
      remembered[slot] = truth;
    }
    return truth.holds();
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
    return judgement.get().validity();
  }

  @Override
  public Validity validate(Collection<? extends BooleanFormula> formulas) {
    List<Term> terms = Term.listOf(formulas);
    terms.forEach(Binders::requireClosed);
    return judge(terms).validity();
  }

  /**
   * A model is valid if its completion makes every formula true. It is invalid only if one is false
   * whatever fills the gaps, since a default is our choice and not the solver's.
   */
  private Judgement judge(List<Term> formulas) {
    Validity orders = new Orders(assignment.choices).validate();
    Optional<Term> ordered =
        orders == Validity.VALID
            ? Optional.empty()
            : Walks.find(formulas, term -> Orders.ALL.contains(term.op()));
    if (ordered.isPresent() && orders == Validity.INVALID) {
      return new Judgement(orders, ordered);
    }
    Evaluator completed = new Evaluator(assignment.completed);
    List<Term> doubtful =
        formulas.stream().filter(formula -> !is(BooleanValue.TRUE, completed, formula)).toList();
    if (doubtful.isEmpty()) {
      return new Judgement(ordered.isPresent() ? orders : Validity.VALID, Optional.empty());
    }
    Evaluator strict = new Evaluator(assignment);
    boolean approximate = hasTranscendentals();
    Optional<Term> broken =
        doubtful.stream()
            .filter(formula -> !(approximate && hasReals(formula)))
            .filter(strict::refutes)
            .findFirst();
    return new Judgement(broken.isPresent() ? Validity.INVALID : Validity.UNCHECKED, broken);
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
