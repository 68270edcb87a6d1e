package org.concordsmt.core.solving.lowering;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.core.formula.term.Binders;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;

/** Defines a helper by a recursion that ends on every argument. */
final class Recursion {
  private Recursion() {}

  /** Builds a body from a way to call itself, the parameter that shrinks, and the fixed one. */
  interface Body {
    Term build(UnaryOperator<Term> self, Term parameter, Term fixed);
  }

  /** As {@link #call}, with a second argument that each call passes on unchanged. */
  static Term callWith(String purpose, Sort<?> result, Term argument, Term fixed, Body body) {
    Term name = Helpers.function(purpose, List.of(argument.sort(), fixed.sort()), result);
    Term x = Terms.boundVariable(argument.sort(), "x");
    Term y = Terms.boundVariable(fixed.sort(), "y");
    Term value = body.build(smaller -> Terms.call(name, List.of(smaller, y)), x, y);
    return Terms.call(define(name, List.of(x, y), value), List.of(argument, fixed));
  }

  private static Term define(Term name, List<Term> parameters, Term body) {
    Term definition = Binders.bind(Op.LAMBDA, parameters, body, List.of());
    return Binders.recursiveFunctions(List.of(name), List.of(definition)).get(0);
  }

  /** Applies the function whose body is built from a way to call itself, and its parameter. */
  static Term call(
      String purpose,
      Sort<?> result,
      Term argument,
      BiFunction<UnaryOperator<Term>, Term, Term> body) {
    Term name = Helpers.function(purpose, List.of(argument.sort()), result);
    Term parameter = Terms.boundVariable(argument.sort(), "x");
    Term value = body.apply(smaller -> Terms.call(name, List.of(smaller)), parameter);
    return Terms.call(define(name, List.of(parameter), value), List.of(argument));
  }
}
