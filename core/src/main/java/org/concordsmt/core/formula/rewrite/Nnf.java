package org.concordsmt.core.formula.rewrite;

import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.concordsmt.api.Op;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.TermMap;
import org.concordsmt.core.formula.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Negation normal form. Each node is converted at most once for each sign, which keeps it linear.
 */
public final class Nnf {
  private final TermMap<Term> positives = new TermMap<>();
  private final TermMap<Term> negatives = new TermMap<>();

  /** A formula or its negation, of which the normal form is wanted. */
  private record Goal(Term term, boolean positive) {
    Goal child(int position, boolean sign) {
      return new Goal(term.child(position), sign);
    }
  }

  /** A goal on the stack; its parts are null until they are on the stack too. */
  private record Step(Goal goal, @Nullable List<Goal> parts) {}

  private Nnf() {}

  /** Returns the equivalent formula with negations on atoms alone. */
  public static Term of(Term formula) {
    return new Nnf().convert(new Goal(formula, true));
  }

  private Term convert(Goal root) {
    Deque<Step> pending = new ArrayDeque<>();
    for (Step step = new Step(root, null); step != null; step = pending.poll()) {
      Goal goal = step.goal();
      if (step.parts() != null) {
        results(goal).put(goal.term(), build(goal, Lists.transform(step.parts(), this::result)));
      } else if (!results(goal).containsKey(goal.term())) {
        List<Goal> parts = parts(goal);
        pending.push(new Step(goal, parts));
        parts.forEach(part -> pending.push(new Step(part, null)));
      }
    }
    return result(root);
  }

  private TermMap<Term> results(Goal goal) {
    return goal.positive() ? positives : negatives;
  }

  private Term result(Goal goal) {
    return results(goal).require(goal.term());
  }

  private static List<Goal> parts(Goal goal) {
    Term term = goal.term();
    boolean sign = goal.positive();
    if (!Connectives.isConnective(term)) {
      return Connectives.isQuantifier(term) ? List.of(new Goal(term.body(), sign)) : List.of();
    }
    Term unchained = Connectives.unchained(term);
    if (unchained != term) {
      return List.of(new Goal(unchained, sign));
    }
    return switch (term.op()) {
      case NOT -> List.of(goal.child(0, !sign));
      case IMPLIES -> List.of(goal.child(0, !sign), goal.child(1, sign));
      case EQUAL -> cases(goal, goal.child(1, sign), goal.child(1, !sign));
      case XOR -> cases(goal, goal.child(1, !sign), goal.child(1, sign));
      case ITE -> cases(goal, goal.child(1, sign), goal.child(2, sign));
      default -> Lists.transform(term.operands(), operand -> new Goal(operand, sign));
    };
  }

  /** Returns the two clauses of a choice on the first child, literal by literal. */
  private static List<Goal> cases(Goal choice, Goal then, Goal otherwise) {
    return List.of(choice.child(0, false), then, choice.child(0, true), otherwise);
  }

  private static Term build(Goal goal, List<Term> parts) {
    Term term = goal.term();
    boolean sign = goal.positive();
    if (parts.isEmpty()) {
      return sign
          ? term
          : term.op() == Op.LITERAL ? Terms.bool(term == Terms.FALSE) : Terms.not(term);
    }
    if (Connectives.isQuantifier(term)) {
      List<Term> children = new ArrayList<>(term.operands());
      children.set(term.index(0), parts.get(0));
      return Terms.apply(
          (term.op() == Op.FORALL) == sign ? Op.FORALL : Op.EXISTS, term.indices(), null, children);
    }
    if (parts.size() == 1) {
      return parts.get(0);
    }
    return switch (term.op()) {
      case AND, OR, IMPLIES -> {
        Op junction = (term.op() == Op.AND) == sign ? Op.AND : Op.OR;
        yield junction == term.op()
            ? Terms.withChildren(term, parts)
            : Terms.apply(junction, parts);
      }
      default ->
          Terms.apply(
              Op.AND,
              Terms.apply(Op.OR, parts.subList(0, 2)),
              Terms.apply(Op.OR, parts.subList(2, 4)));
    };
  }
}
