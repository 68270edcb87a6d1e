package org.concordsmt.core.formula.eval;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.FunctionValue;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;
import org.jspecify.annotations.Nullable;

/** Reads a lambda as a finite table, if its body only compares the parameters with constants. */
final class CaseTable {
  private final Evaluation evaluation;
  private final Scope scope;
  private final Sort<?> sort;
  private final List<Term> parameters = new ArrayList<>();
  private final Term body;

  private final Deque<Branch> pending = new ArrayDeque<>();
  private final Map<List<Value>, Value> entries = new LinkedHashMap<>();

  /** The branches that cover many points. They all must give the default. */
  private final List<Map<Term, Value>> regions = new ArrayList<>();

  private @Nullable Value defaultValue;

  /** A part of the body, and the parameter values that the tests on the way to it have fixed. */
  private record Branch(Term term, Map<Term, Value> fixed) {}

  CaseTable(Evaluation evaluation, Term lambda, Scope scope) {
    this.evaluation = evaluation;
    this.scope = scope;
    this.sort = lambda.sort();
    Term inner = lambda;
    for (; inner.op() == Op.LAMBDA; inner = inner.body()) {
      parameters.addAll(inner.boundVariables());
    }
    this.body = inner;
  }

  Optional<Value> read() {
    try {
      Undecided.unless(new HashSet<>(parameters).size() == sort.parameterSorts().size());
      pending.push(new Branch(body, Map.of()));
      // Earlier branches come first, so the first result for a point is the one that counts.
      while (!pending.isEmpty()) {
        evaluation.fuel.spend(1);
        visit(pending.pop());
      }
      return Optional.ofNullable(defaultValue)
          .map(value -> new FunctionValue(sort, value, entries));
    } catch (Undecided e) {
      return Optional.empty();
    }
  }

  private void visit(Branch branch) {
    Term term = branch.term();
    if (isConstant(term)) {
      record(branch.fixed(), evaluation.export(evaluation.evaluate(term, scope)));
    } else if (term.op() == Op.ITE) {
      split(term.child(0), term.child(1), term.child(2), branch.fixed());
    } else {
      Undecided.unless(term.sort().kind() == SortKind.BOOLEAN);
      split(term, Terms.TRUE, Terms.FALSE, branch.fixed());
    }
  }

  private void split(Term condition, Term then, Term otherwise, Map<Term, Value> fixed) {
    if (condition.op() == Op.NOT && !parameters.contains(condition.child(0))) {
      pending.push(new Branch(Terms.apply(Op.ITE, condition.child(0), otherwise, then), fixed));
      return;
    }
    pending.push(new Branch(otherwise, fixed));
    for (Term alternative : condition.op() == Op.OR ? condition.operands() : List.of(condition)) {
      Map<Term, Value> more = new HashMap<>(fixed);
      boolean possible = true;
      for (Term test : Walks.operandsOf(Op.AND, alternative)) {
        possible &= fix(test, more);
      }
      if (possible) {
        pending.push(new Branch(then, more));
      }
    }
  }

  /** Notes what a test says of a parameter, and tells whether it fits what is fixed already. */
  private boolean fix(Term test, Map<Term, Value> fixed) {
    Term parameter = test.op() == Op.NOT ? test.child(0) : test;
    Value value = BooleanValue.of(test.op() != Op.NOT);
    if (test.op() == Op.EQUAL && test.arity() == 2) {
      int side = parameters.contains(test.child(0)) ? 0 : 1;
      parameter = test.child(side);
      Undecided.unless(isConstant(test.child(1 - side)));
      value = evaluation.equality.exact(evaluation.evaluate(test.child(1 - side), scope));
    }
    Undecided.unless(parameters.contains(parameter));
    Value before = fixed.putIfAbsent(parameter, value);
    return before == null || before.equals(value);
  }

  private void record(Map<Term, Value> fixed, Value result) {
    if (fixed.size() < parameters.size()) {
      Undecided.unless(defaultValue == null || defaultValue.equals(result));
      defaultValue = result;
      regions.add(fixed);
      return;
    }
    evaluation.fuel.spendOnElements(regions.size());
    if (regions.stream().noneMatch(region -> fixed.entrySet().containsAll(region.entrySet()))) {
      entries.putIfAbsent(
          parameters.stream()
              .map(parameter -> Objects.requireNonNull(fixed.get(parameter)))
              .toList(),
          result);
    }
  }

  private boolean isConstant(Term term) {
    return !term.hasBoundVariable()
        || Collections.disjoint(evaluation.looseVariables.apply(term), parameters);
  }
}
