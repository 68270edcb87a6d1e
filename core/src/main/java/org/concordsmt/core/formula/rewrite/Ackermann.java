package org.concordsmt.core.formula.rewrite;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.LimitExceededException;
import org.concordsmt.api.NameScope;
import org.concordsmt.api.Op;
import org.concordsmt.api.SortKind;
import org.concordsmt.core.formula.term.Expansion;
import org.concordsmt.core.formula.term.Fold;
import org.concordsmt.core.formula.term.LooseVariables;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.jspecify.annotations.Nullable;

/** Ackermann's reduction of declared functions to variables and congruence constraints. */
public final class Ackermann extends Fold<Term> {
  private static final int LIMIT = 1_000_000;

  private final NameScope helpers;
  private final LooseVariables loose = new LooseVariables();
  private final Map<Term, List<Call>> calls = new LinkedHashMap<>();
  private long comparisons;

  private record Call(List<Term> arguments, Term result) {}

  private Ackermann(NameScope helpers) {
    this.helpers = helpers;
  }

  /** Returns an equisatisfiable formula, whose new variables come from {@code helpers}. */
  public static Term reduce(Term formula, NameScope helpers) {
    helpers.reserve(formula);
    Ackermann pass = new Ackermann(helpers);
    List<Term> parts = new ArrayList<>();
    parts.add(pass.apply(new Expansion().expand(formula)));
    for (List<Call> calls : pass.calls.values()) {
      for (int i = 0; i < calls.size(); i++) {
        for (Call earlier : calls.subList(0, i)) {
          parts.add(congruence(earlier, calls.get(i)));
        }
      }
    }
    return Terms.apply(Op.AND, parts);
  }

  @Override
  protected @Nullable Term shortcut(Term term) {
    return term.symbolMask() == 0 ? term : null;
  }

  @Override
  protected Term combine(Term term, List<Term> children) {
    boolean call =
        term.op() == Op.APPLY
            && isDeclared(children.get(0))
            && term.sort().kind() != SortKind.FUNCTION;
    for (Term child : children.subList(call ? 1 : 0, children.size())) {
      if (isDeclared(child)) {
        throw new InvalidArgumentException(
            "Ackermann's reduction cannot remove "
                + child
                + ", which is used as a value in "
                + term);
      }
    }
    if (!call) {
      return Terms.withChildren(term, children);
    }
    if (!loose.apply(term).isEmpty()) {
      throw new InvalidArgumentException(
          "Ackermann's reduction cannot remove " + term + ", which depends on a bound variable");
    }
    Term function = children.get(0);
    List<Call> earlier = calls.computeIfAbsent(function, unused -> new ArrayList<>());
    comparisons += (long) earlier.size() * (children.size() - 1);
    if (comparisons > LIMIT) {
      throw new LimitExceededException(
          "Ackermann's reduction is above the limit of "
              + LIMIT
              + " pairs of arguments, at "
              + function);
    }
    Term result = Term.of(helpers.fresh(term.sort(), function.symbolName()));
    earlier.add(new Call(children.subList(1, children.size()), result));
    return result;
  }

  private static boolean isDeclared(Term term) {
    return term.op() == Op.VARIABLE && term.sort().kind() == SortKind.FUNCTION;
  }

  private static Term congruence(Call left, Call right) {
    List<Term> equations = new ArrayList<>();
    for (int i = 0; i < left.arguments().size(); i++) {
      if (left.arguments().get(i) != right.arguments().get(i)) {
        equations.add(Terms.equal(left.arguments().get(i), right.arguments().get(i)));
      }
    }
    return Terms.apply(
        Op.IMPLIES, Terms.apply(Op.AND, equations), Terms.equal(left.result(), right.result()));
  }
}
