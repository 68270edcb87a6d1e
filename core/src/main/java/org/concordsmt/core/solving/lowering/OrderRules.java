package org.concordsmt.core.solving.lowering;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.core.formula.term.Binders;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.solving.model.Orders;
import org.jspecify.annotations.Nullable;

/** The special orders as helper functions, and the axioms that define those. */
final class OrderRules {
  private OrderRules() {}

  static @Nullable Term rewrite(Term term) {
    if (!Orders.ALL.contains(term.op())) {
      return null;
    }
    return Helpers.call(prefix(term.op()) + term.index(0), term.operands(), Sort.BOOLEAN);
  }

  private static String prefix(Op order) {
    return order.smtName() + ".";
  }

  /** Returns the axioms of a helper function that stands for an order, or null for other nodes. */
  static @Nullable Term definition(Term symbol) {
    if (symbol.op() == Op.VARIABLE
        && Helpers.isMarked(symbol)
        && Helpers.unescape(symbol).isEmpty()) {
      for (Op order : Orders.ALL) {
        if (symbol.symbolName().startsWith(prefix(order))) {
          return axioms(order, symbol);
        }
      }
    }
    return null;
  }

  private static Term axioms(Op order, Term relation) {
    Sort<?> sort = relation.sort().parameterSorts().get(0);
    Term x = Terms.boundVariable(sort, "x");
    Term y = Terms.boundVariable(sort, "y");
    Term z = Terms.boundVariable(sort, "z");
    BinaryOperator<Term> below = (a, b) -> Terms.call(relation, List.of(a, b));
    Term comparable = Terms.apply(Op.OR, below.apply(y, z), below.apply(z, y));
    List<Term> axioms = new ArrayList<>();
    axioms.add(Binders.bind(Op.FORALL, List.of(x), below.apply(x, x), List.of()));
    axioms.add(rule(List.of(x, y), below.apply(x, y), below.apply(y, x), Terms.equal(x, y)));
    axioms.add(rule(List.of(x, y, z), below.apply(x, y), below.apply(y, z), below.apply(x, z)));
    if (order == Op.LINEAR_ORDER) {
      axioms.add(Binders.bind(Op.FORALL, List.of(y, z), comparable, List.of()));
    }
    if (order == Op.TREE_ORDER || order == Op.PIECEWISE_LINEAR_ORDER) {
      axioms.add(rule(List.of(x, y, z), below.apply(y, x), below.apply(z, x), comparable));
    }
    if (order == Op.PIECEWISE_LINEAR_ORDER) {
      axioms.add(rule(List.of(x, y, z), below.apply(x, y), below.apply(x, z), comparable));
    }
    return Terms.apply(Op.AND, axioms);
  }

  private static Term rule(List<Term> variables, Term first, Term second, Term conclusion) {
    Term body = Terms.apply(Op.IMPLIES, Terms.apply(Op.AND, first, second), conclusion);
    return Binders.bind(Op.FORALL, variables, body, List.of());
  }
}
