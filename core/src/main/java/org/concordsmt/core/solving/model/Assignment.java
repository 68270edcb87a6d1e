package org.concordsmt.core.solving.model;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.concordsmt.api.ElementValue;
import org.concordsmt.api.SetValue;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SymbolicValue;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.eval.Interpretation;
import org.concordsmt.core.formula.eval.OpenResult;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.TermMap;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.formula.value.Defaults;
import org.concordsmt.core.formula.value.Parts;
import org.concordsmt.core.formula.value.ValueTerms;
import org.jspecify.annotations.Nullable;

/** What a model says, and no more. It does not change once a {@link DetachedModel} has it. */
final class Assignment implements Interpretation {
  final TermMap<Value> symbols = new TermMap<>();
  final Map<OpenResult, Value> choices = new LinkedHashMap<>();

  /** Results that the solver did not tell, and that the assertions suggest. */
  final Map<OpenResult, Value> guesses = new LinkedHashMap<>();

  /** The declared sorts whose elements the solver named. */
  final Map<Sort<?>, List<Value>> namedElements = new LinkedHashMap<>();

  Optional<Map<Value, Value>> cells = Optional.empty();

  private final Supplier<Map<Sort<?>, List<Value>>> elements =
      Suppliers.memoize(this::collectElements);

  /** This assignment with defaults in its gaps. */
  final Interpretation completed = new Completion(this);

  @Override
  public @Nullable Value symbol(Term symbol) {
    return symbols.get(symbol);
  }

  @Override
  public @Nullable Value choice(
      OpenResult application, Supplier<Term> site, Predicate<Value> allowed) {
    return choices.get(application);
  }

  @Override
  public Optional<List<Value>> universe(Sort<?> sort) {
    return namedElements.containsKey(sort) ? Optional.of(elementsOf(sort)) : Optional.empty();
  }

  @Override
  public Optional<Map<Value, Value>> heapCells() {
    return cells;
  }

  /** Returns the elements of a declared sort that are named or used, or one if there are none. */
  List<Value> elementsOf(Sort<?> sort) {
    return elements.get().getOrDefault(sort, List.of(Defaults.of(sort)));
  }

  /** Returns the least set that holds every set variable of a sort. */
  SetValue unionOfVariables(Sort<?> sort) {
    return new SetValue(
        sort,
        symbols.values().stream()
            .flatMap(
                value ->
                    value instanceof SetValue set && set.sort().equals(sort)
                        ? set.elements().stream()
                        : Stream.of())
            .toList());
  }

  private Map<Sort<?>, List<Value>> collectElements() {
    List<Value> all = new ArrayList<>(symbols.values());
    all.addAll(choices.values());
    namedElements.values().forEach(all::addAll);
    cells.ifPresent(
        heap -> heap.forEach((location, content) -> Collections.addAll(all, location, content)));
    List<Value> parts = Parts.closure(all);
    List<Term> formulas =
        parts.stream().filter(SymbolicValue.class::isInstance).map(ValueTerms::toTerm).toList();
    return Stream.concat(
            parts.stream(),
            Walks.postOrder(formulas).stream().flatMap(term -> term.value().stream()))
        .filter(ElementValue.class::isInstance)
        .distinct()
        .sorted(Comparator.comparingInt(element -> ((ElementValue) element).index()))
        .collect(Collectors.groupingBy(Value::sort, Collectors.toUnmodifiableList()));
  }
}
