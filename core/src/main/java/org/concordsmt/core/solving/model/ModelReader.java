package org.concordsmt.core.solving.model;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concordsmt.api.Formula;
import org.concordsmt.api.LimitExceededException;
import org.concordsmt.api.Op;
import org.concordsmt.api.SetValue;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.SymbolicValue;
import org.concordsmt.api.Theory;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.api.Value;
import org.concordsmt.api.internal.Domains;
import org.concordsmt.core.formula.eval.Evaluator;
import org.concordsmt.core.formula.eval.Fuel;
import org.concordsmt.core.formula.eval.OpenResult;
import org.concordsmt.core.formula.term.Expansion;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.TermMap;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.spi.ModelSource;
import org.jspecify.annotations.Nullable;

/** Copies a model out of a solver. */
final class ModelReader {
  private final ModelSource source;
  private final Assignment found = new Assignment();
  private final Set<OpenResult> asked = new HashSet<>();

  private final Set<Sort<?>> compoundSorts = new LinkedHashSet<>();

  /** For an operator with unspecified results, the other side of an equation that has it. */
  private final TermMap<Term> equatedWith = new TermMap<>();

  private boolean usesHeap;
  private @Nullable Sort<?> locationSort;

  ModelReader(ModelSource source) {
    this.source = source;
  }

  Assignment read(List<Term> assertions, List<Term> symbols) {
    List<Optional<Formula>> answers =
        symbols.isEmpty() ? List.of() : source.values(Collections.unmodifiableList(symbols));
    for (int i = 0; i < symbols.size(); i++) {
      Optional<Formula> answer = answers.get(i);
      Optional<Value> value =
          answer.isEmpty() ? Optional.empty() : toValue(answer.get(), symbols.get(i).sort());
      if (value.isPresent()) {
        found.symbols.put(symbols.get(i), value.get());
      }
    }
    Walks.preOrder(assertions, this::survey);
    readUniverses();
    if (usesHeap) {
      readHeap();
    }
    if (assertions.stream().anyMatch(Term::hasUnspecifiedOperator)) {
      readChoices(assertions);
    }
    return found;
  }

  private boolean survey(Term term) {
    Op op = term.op();

    Sort<?> sort = op == Op.SORT_CARDINALITY ? term.sortArgument().orElseThrow() : term.sort();
    if (sort.kind() == SortKind.UNINTERPRETED
        || sort.kind() == SortKind.DATATYPE
        || !sort.arguments().isEmpty()) {
      compoundSorts.add(sort);
    }
    for (int side = 0; op == Op.EQUAL && side < 2; side++) {
      if (term.child(side).op().hasUnspecifiedResults()
          && !Orders.ALL.contains(term.child(side).op())
          && !equatedWith.containsKey(term.child(side))) {
        equatedWith.put(term.child(side), term.child(1 - side));
      }
    }
    usesHeap |= op.theory() == Theory.SEPARATION_LOGIC;
    if (op == Op.SEP_POINTS_TO) {
      locationSort = term.child(0).sort();
    } else if (op == Op.SEP_NIL && locationSort == null) {
      locationSort = sort;
    }
    return true;
  }

  private void readUniverses() {
    Deque<Sort<?>> pending = new ArrayDeque<>(compoundSorts);
    while (!pending.isEmpty()) {
      Sort<?> sort = pending.removeFirst();
      if (sort.kind() == SortKind.UNINTERPRETED) {
        source
            .universe(sort)
            .filter(elements -> !elements.isEmpty())
            .ifPresent(
                elements ->
                    found.namedElements.put(
                        sort,
                        elements.stream()
                            .flatMap(element -> toValue(element, sort).stream())
                            .toList()));
      } else {
        Stream<Sort<?>> inner =
            sort.hasConstructors()
                ? IntStream.range(0, sort.constructors().size())
                    .boxed()
                    .flatMap(i -> Domains.fieldSorts(sort, i).stream())
                : sort.arguments().stream();
        inner.filter(compoundSorts::add).forEach(pending::addLast);
      }
    }
  }

  private void readHeap() {
    found.cells = source.heap().map(Term::of).flatMap(ModelReader::toCells);
    if (locationSort != null) {
      OpenResult nil = OpenResult.constant(Op.SEP_NIL, locationSort);
      ask(nil, Terms.sorted(Op.SEP_NIL, locationSort), value -> true);
    }
  }

  private static Optional<Map<Value, Value>> toCells(Term heap) {
    Map<Value, Value> cells = new LinkedHashMap<>();
    boolean[] readable = {true};
    Walks.preOrder(
        List.of(heap),
        part -> {
          if (part.op() == Op.SEP_POINTS_TO) {
            List<Value> cell =
                part.operands().stream()
                    .flatMap(operand -> Evaluator.ground(operand).stream())
                    .toList();
            readable[0] &= cell.size() == 2 && cells.put(cell.get(0), cell.get(1)) == null;
          } else {
            readable[0] &= part.op() == Op.SEP_STAR || part.op() == Op.SEP_EMP;
          }
          return part.op() == Op.SEP_STAR;
        });
    return readable[0] ? Optional.of(ImmutableMap.copyOf(cells)) : Optional.empty();
  }

  /**
   * Evaluates the assertions and asks for each unspecified result on the way. One answer serves all
   * applications to the same values, so a solver that is not consistent shows as an invalid model.
   */
  private void readChoices(List<Term> assertions) {
    Evaluator evaluator =
        new Evaluator(
            new Completion(found) {
              @Override
              public @Nullable Value choice(
                  OpenResult application, Supplier<Term> site, Predicate<Value> allowed) {
                if (!asked.contains(application)) {
                  Term question = site.get();
                  // A text cannot evaluate operands, as a solver does.
                  ask(
                      application,
                      source instanceof PrintedModel ? application.toTerm() : question,
                      allowed);
                  Term equated = equatedWith.get(question);
                  if (equated != null && !found.choices.containsKey(application)) {
                    new Evaluator(found.completed)
                        .evaluate(equated)
                        .filter(allowed)
                        .ifPresent(value -> found.guesses.put(application, value));
                  }
                }
                return super.choice(application, site, allowed);
              }
            },
            new Fuel(Fuel.UNASKED, () -> {}));
    Expansion expansion = new Expansion();
    for (Term assertion : assertions) {
      if (assertion.hasUnspecifiedOperator()) {
        evaluator.evaluate(asSolverSawIt(assertion, expansion));
      }
    }
  }

  private static Term asSolverSawIt(Term assertion, Expansion expansion) {
    try {
      return expansion.expand(assertion);
    } catch (LimitExceededException e) {
      return assertion;
    }
  }

  private void ask(OpenResult application, Term question, Predicate<Value> allowed) {
    asked.add(application);
    Optional<Formula> answer;
    try {
      answer = source.values(List.of(question)).get(0);
    } catch (UnsupportedFeatureException e) {
      // An operand has a value that this solver cannot take as a literal, so the default stands in.
      return;
    }
    answer
        .flatMap(formula -> Evaluator.ground(Term.of(formula)))
        .filter(value -> value.sort().equals(application.sort()) && allowed.test(value))
        .filter(
            value ->
                application.op() != Op.SET_UNIVERSE
                    || ((SetValue) value)
                        .elements()
                        .containsAll(found.unionOfVariables(value.sort()).elements()))
        .ifPresent(value -> found.choices.put(application, value));
  }

  /** Returns an answer as a value. One that the evaluator cannot decide stays a formula. */
  private static Optional<Value> toValue(Formula answer, Sort<?> expected) {
    Term term = Term.of(answer);
    if (!term.sort().equals(expected)) {
      return Optional.empty();
    }
    if (term.op() == Op.LITERAL) {
      return term.value();
    }
    return Evaluator.ground(term)
        .or(
            () ->
                Walks.freeSymbols(List.of(term)).isEmpty()
                    ? Optional.of(new SymbolicValue(term))
                    : Optional.empty());
  }
}
