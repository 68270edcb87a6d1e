package org.concordsmt.core.rewrite;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import org.concordsmt.api.Op;
import org.concordsmt.api.SortKind;
import org.concordsmt.core.term.Fold;
import org.concordsmt.core.term.Term;
import org.concordsmt.core.term.Terms;
import org.jspecify.annotations.Nullable;

/** Negation normal form. Each node is converted for both signs at once, which keeps it linear. */
public final class Nnf {
  private Nnf() {}

  /** Returns the equivalent formula with negations on atoms alone. */
  public static Term of(Term formula) {
    return new Conversion().apply(formula).positive();
  }

  /** The normal forms of a formula and of its negation. */
  private record Signed(Term positive, Term negative) {
    Signed not() {
      return new Signed(/* positive= */ negative, /* negative= */ positive);
    }
  }

  private static final class Conversion extends Fold<Signed> {
    @Override
    protected @Nullable Signed shortcut(Term term) {
      if (Connectives.isConnective(term) || Connectives.isQuantifier(term)) {
        return null;
      }
      if (term.sort().kind() != SortKind.BOOLEAN || term.op().isHint()) {
        return new Signed(term, term);
      }
      return new Signed(
          term, term.op() == Op.LITERAL ? Terms.bool(term == Terms.FALSE) : Terms.not(term));
    }

    @Override
    protected Signed combine(Term term, List<Signed> children) {
      Term unchained = Connectives.unchained(term);
      if (unchained != term) {
        return apply(unchained);
      }
      Signed first = children.get(0);
      return switch (term.op()) {
        case NOT -> first.not();
        case AND -> junction(Op.AND, Op.OR, children);
        case OR -> junction(Op.OR, Op.AND, children);
        case IMPLIES -> junction(Op.OR, Op.AND, List.of(first.not(), children.get(1)));
        case EQUAL -> choice(first, children.get(1), children.get(1).not());
        case XOR -> choice(first, children.get(1).not(), children.get(1));
        case ITE -> choice(first, children.get(1), children.get(2));
        default -> {
          Signed body = children.get(term.index(0));
          yield new Signed(
              quantify(term, term.op(), body.positive()),
              quantify(term, term.op() == Op.FORALL ? Op.EXISTS : Op.FORALL, body.negative()));
        }
      };
    }
  }

  private static Signed junction(Op op, Op dual, List<Signed> operands) {
    if (operands.size() == 2) {
      Signed left = operands.get(0);
      Signed right = operands.get(1);
      return new Signed(
          Terms.apply(op, left.positive(), right.positive()),
          Terms.apply(dual, left.negative(), right.negative()));
    }
    return new Signed(
        Terms.apply(op, Lists.transform(operands, Signed::positive)),
        Terms.apply(dual, Lists.transform(operands, Signed::negative)));
  }

  private static Signed choice(Signed condition, Signed then, Signed otherwise) {
    return new Signed(
        cases(condition, then.positive(), otherwise.positive()),
        cases(condition, then.negative(), otherwise.negative()));
  }

  private static Term cases(Signed condition, Term then, Term otherwise) {
    return Terms.apply(
        Op.AND,
        Terms.apply(Op.OR, condition.negative(), then),
        Terms.apply(Op.OR, condition.positive(), otherwise));
  }

  private static Term quantify(Term like, Op quantifier, Term body) {
    List<Term> children = new ArrayList<>(like.operands());
    children.set(like.index(0), body);
    return Terms.apply(quantifier, like.indices(), null, children);
  }
}
