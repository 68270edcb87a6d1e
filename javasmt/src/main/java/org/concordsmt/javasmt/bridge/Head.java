package org.concordsmt.javasmt.bridge;

import java.util.ArrayList;
import java.util.List;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * An application without its arguments, which is what JavaSMT calls a function declaration.
 *
 * @param function the symbol, if the operator is {@link Op#APPLY}
 * @param parameters the sorts of the arguments that it was met or declared with
 */
record Head(
    Op op,
    List<Integer> indices,
    @Nullable Sort<?> sortArgument,
    @Nullable Term function,
    List<Sort<?>> parameters) {
  static Head ofSymbol(Term symbol) {
    return new Head(
        Op.APPLY,
        List.of(),
        null,
        symbol,
        symbol.sort().kind() == SortKind.FUNCTION ? symbol.sort().parameterSorts() : List.of());
  }

  static Head of(Term application) {
    return application.op() == Op.APPLY
        ? ofSymbol(application.child(0))
        : new Head(
            application.op(),
            application.indices(),
            application.sortArgument().orElse(null),
            null,
            application.operands().stream().<Sort<?>>map(Term::sort).toList());
  }

  Term apply(List<Term> arguments) {
    List<Term> operands = new ArrayList<>();
    for (Term argument : arguments) {
      operands.add(
          TermCreator.widen(
              argument, parameters.get(Math.min(operands.size(), parameters.size() - 1))));
    }
    return Errors.building(
        () ->
            function == null
                ? Terms.apply(op, indices, sortArgument, operands)
                : Terms.call(function, operands));
  }
}
