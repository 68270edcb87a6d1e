package org.concordsmt.javasmt.bridge;

import com.google.common.base.Preconditions;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.concordsmt.api.ArrayValue;
import org.concordsmt.api.FunctionValue;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.SymbolicValue;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.term.Binders;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.formula.value.Defaults;
import org.concordsmt.core.formula.value.ValueTerms;
import org.jspecify.annotations.Nullable;
import org.sosy_lab.java_smt.api.Model.ValueAssignment;
import org.sosy_lab.java_smt.basicimpl.AbstractModel;
import org.sosy_lab.java_smt.basicimpl.AbstractProver;

/**
 * A model, which stays valid whatever happens to its prover. Symbols without a value get a default.
 */
final class BridgeModel extends AbstractModel<Term, Sort<?>, Symbols> {
  private final org.concordsmt.api.Model model;
  private final List<Term> assertions;

  BridgeModel(
      AbstractProver<?> prover,
      TermCreator creator,
      org.concordsmt.api.Model model,
      List<Term> assertions) {
    super(prover, creator);
    this.model = model;
    this.assertions = assertions;
  }

  @Override
  protected @Nullable Term evalImpl(Term term) {
    return valueOf(term).map(ValueTerms::toTerm).orElse(null);
  }

  private Optional<Value> valueOf(Term term) {
    return valueOf(term, model::valueOf);
  }

  /** Returns a value, or empty for a term that has none or that the evaluator cannot decide. */
  static Optional<Value> valueOf(Term term, Function<Term, Value> values) {
    try {
      return Binders.looseVariables(term).isEmpty()
          ? Optional.of(values.apply(term))
          : Optional.empty();
    } catch (UnsupportedFeatureException undecided) {
      return Optional.empty();
    }
  }

  /** Lists each variable, and each function and array at the points that it has or is asked at. */
  @Override
  public ImmutableList<ValueAssignment> asList() {
    Preconditions.checkState(!isClosed(), "the model is closed");
    Set<Term> keys = new LinkedHashSet<>();
    model.assignments().forEach((symbol, value) -> addKeys(Term.of(symbol), value, keys));
    // The points at which a quantifier applies a function show once its variables are replaced.
    for (Term term :
        Walks.postOrder(
            Lists.transform(
                assertions,
                formula ->
                    formula.hasBoundVariable() ? DefinedVariables.eliminate(formula) : formula))) {
      if (term.op() == Op.APPLY || term.op() == Op.SELECT) {
        atValues(term).ifPresent(key -> valueOf(key).ifPresent(value -> addKeys(key, value, keys)));
      }
    }
    addUnlistedFunctions(keys);
    ImmutableList.Builder<ValueAssignment> assignments = ImmutableList.builder();
    keys.forEach(key -> valueOf(key).ifPresent(value -> assignments.add(assignment(key, value))));
    return assignments.build();
  }

  /** Gives a function that has no point of its own one at which it shows its default. */
  private void addUnlistedFunctions(Set<Term> keys) {
    Set<Term> listed = Set.copyOf(Walks.freeSymbols(List.copyOf(keys)));
    for (Term symbol : Term.listOf(model.assignments().keySet())) {
      if (symbol.sort().kind() == SortKind.FUNCTION && !listed.contains(symbol)) {
        keys.add(
            Terms.call(
                symbol,
                Lists.transform(
                    symbol.sort().parameterSorts(), sort -> ValueTerms.toTerm(Defaults.of(sort)))));
      }
    }
  }

  private static void addKeys(Term key, Value value, Set<Term> keys) {
    if (value instanceof ArrayValue array) {
      array
          .entries()
          .forEach(
              (index, element) ->
                  addKeys(Terms.apply(Op.SELECT, key, ValueTerms.toTerm(index)), element, keys));
    } else if (value instanceof FunctionValue function) {
      function
          .entries()
          .forEach(
              (point, result) ->
                  addKeys(
                      Terms.call(key, Lists.transform(point, ValueTerms::toTerm)), result, keys));
    } else if (!(value instanceof SymbolicValue)) {
      keys.add(key);
    }
  }

  /** Returns an access to a symbol with values for its arguments; empty if it is no such access. */
  private Optional<Term> atValues(Term access) {
    Term target = access;
    while (target.op() == Op.STORE) {
      target = target.child(0);
    }
    if (target.op() != Op.APPLY && target.op() != Op.SELECT) {
      return target.op() == Op.VARIABLE ? Optional.of(target) : Optional.empty();
    }
    List<Term> operands = new ArrayList<>();
    atValues(target.child(0)).ifPresent(operands::add);
    target.operands().stream()
        .skip(1)
        .map(this::evalImpl)
        .filter(Objects::nonNull)
        .forEach(operands::add);
    return operands.size() == target.arity()
        ? Optional.of(Terms.withChildren(target, operands))
        : Optional.empty();
  }

  private ValueAssignment assignment(Term key, Value value) {
    List<Object> arguments = new ArrayList<>();
    Term symbol = key;
    while (symbol.op() != Op.VARIABLE) {
      arguments.addAll(
          0, Lists.transform(symbol.operands().subList(1, symbol.arity()), creator::convertValue));
      symbol = symbol.child(0);
    }
    Term literal = ValueTerms.toTerm(value);
    return new ValueAssignment(
        Wrapped.of(key),
        Wrapped.of(literal),
        Wrapped.bool(Terms.equal(key, literal)),
        Symbols.nameOf(symbol),
        JavaValues.of(value),
        arguments);
  }
}
