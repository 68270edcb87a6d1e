package org.concordsmt.core.manager;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Formula;
import org.concordsmt.api.FunctionFormula;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.SortMismatchException;
import org.concordsmt.api.UFManager;
import org.concordsmt.api.UninterpretedFormula;
import org.concordsmt.core.formula.term.Binders;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;

/** The implementation of {@link UFManager}. */
final class FunctionManager extends Equalities<FunctionFormula<?>> implements UFManager {
  @Override
  public <R extends Formula> FunctionFormula<R> declareUF(
      String name, Sort<R> result, Sort<?>... parameters) {
    return declareUF(name, result, List.of(parameters));
  }

  @Override
  public <R extends Formula> FunctionFormula<R> declareUF(
      String name, Sort<R> result, List<? extends Sort<?>> parameters) {
    requirePlainResult(result);
    return Build.variable(Sort.function(parameters, result), name);
  }

  @Override
  public <R extends Formula> R callUF(FunctionFormula<R> function, Formula... arguments) {
    return callUF(function, List.of(arguments));
  }

  @Override
  public <R extends Formula> R callUF(
      FunctionFormula<R> function, List<? extends Formula> arguments) {
    int wanted = function.sort().parameterSorts().size();
    if (arguments.size() != wanted) {
      throw new InvalidArgumentException(
          function + " takes " + wanted + " argument(s), but got " + arguments.size());
    }
    return Build.typed(Terms.call(Term.of(function), Term.listOf(arguments)));
  }

  @Override
  public <R extends Formula> R declareAndCallUF(String name, Sort<R> result, Formula... arguments) {
    return arguments.length == 0
        ? Build.variable(result, name)
        : callUF(
            declareUF(name, result, Lists.transform(List.of(arguments), Formula::sort)), arguments);
  }

  @Override
  public <R extends Formula> FunctionFormula<R> callPartially(
      FunctionFormula<R> function, Formula... leading) {
    if (leading.length >= function.sort().parameterSorts().size()) {
      throw new InvalidArgumentException(
          leading.length + " argument(s) leave no parameter of " + function + " open");
    }
    return Build.typed(Terms.call(Term.of(function), Term.listOf(List.of(leading))));
  }

  @Override
  public <R extends Formula> FunctionFormula<R> lambda(List<? extends Formula> parameters, R body) {
    requirePlainResult(body.sort());
    return Build.typed(Binders.bind(Op.LAMBDA, Term.listOf(parameters), Term.of(body), List.of()));
  }

  @Override
  public <R extends Formula> FunctionFormula<R> define(
      String name, List<? extends Formula> parameters, R body) {
    Term lambda = Term.of(lambda(parameters, body));
    Binders.requireClosed(lambda);
    return Build.typed(Terms.definedFunction(Objects.requireNonNull(name, "name"), lambda));
  }

  @Override
  public <R extends Formula> FunctionFormula<R> defineRecursive(
      FunctionFormula<R> self, List<? extends Formula> parameters, R body) {
    return defineRecursive(self, Map.of(self, lambda(parameters, body)));
  }

  @Override
  public <R extends Formula> FunctionFormula<R> defineRecursive(
      FunctionFormula<R> wanted,
      Map<? extends FunctionFormula<?>, ? extends FunctionFormula<?>> group) {
    List<Term> names = new ArrayList<>(Term.listOf(group.keySet()));
    for (Term name : names) {
      if (name.op() != Op.VARIABLE
          || Term.of(Objects.requireNonNull(group.get(name))).op() != Op.LAMBDA) {
        throw new InvalidArgumentException(
            "a recursive definition pairs a declared function with a lambda, unlike that of "
                + name);
      }
    }
    names.sort(Comparator.comparing(Term::symbolName));
    int position = names.indexOf(Term.of(wanted));
    if (position < 0) {
      throw new InvalidArgumentException(wanted + " is not among the defined functions " + names);
    }
    List<Term> lambdas =
        names.stream().map(name -> Term.of(Objects.requireNonNull(group.get(name)))).toList();
    return Build.typed(Binders.recursiveFunctions(names, lambdas).get(position));
  }

  @Override
  public BooleanFormula hasAtMost(Sort<UninterpretedFormula> sort, int elements) {
    return Build.typed(Terms.apply(Op.SORT_CARDINALITY, List.of(elements), sort, List.of()));
  }

  private static void requirePlainResult(Sort<?> result) {
    if (result.kind() == SortKind.FUNCTION) {
      throw new SortMismatchException(
          "a function cannot return one of sort "
              + result
              + "; give it all the parameters, and call it partially");
    }
  }
}
