package org.concordsmt.core.lowering;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.core.term.Binders;
import org.concordsmt.core.term.Term;
import org.concordsmt.core.term.Terms;

/** Defines a helper by a recursion that ends on every argument. */
final class Recursion {
  private Recursion() {}

  /** Applies the function whose body is built from a way to call itself, and its parameter. */
  static Term call(
      String purpose,
      Sort<?> result,
      Term argument,
      BiFunction<UnaryOperator<Term>, Term, Term> body) {
    Term name = Helpers.function(purpose, List.of(argument.sort()), result);
    Term parameter = Terms.boundVariable(argument.sort(), "x");
    Term definition =
        Binders.bind(
            Op.LAMBDA,
            List.of(parameter),
            body.apply(smaller -> Terms.call(name, List.of(smaller)), parameter),
            List.of());
    return Terms.call(
        Binders.recursiveFunctions(List.of(name), List.of(definition)).get(0), List.of(argument));
  }
}
