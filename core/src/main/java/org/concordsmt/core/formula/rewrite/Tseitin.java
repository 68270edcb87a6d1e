package org.concordsmt.core.formula.rewrite;

import com.google.common.primitives.Ints;
import java.util.List;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Cnf;
import org.concordsmt.api.NameScope;
import org.concordsmt.api.Op;
import org.concordsmt.api.Theory;
import org.concordsmt.core.formula.term.Fold;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.jspecify.annotations.Nullable;

/** Tseitin's encoding: a helper variable stands for each connective below the top-level clauses. */
public final class Tseitin extends Fold<Integer> {
  private final Gates gates;

  private Tseitin(Gates gates) {
    this.gates = gates;
  }

  /** Returns equisatisfiable clauses, whose new variables come from {@code helpers}. */
  public static Cnf encode(Term formula, NameScope helpers) {
    helpers.reserve(formula);
    Gates gates = new Gates(helpers);
    Tseitin encoder = new Tseitin(gates);
    for (Term conjunct : Connectives.flatten(Op.AND, formula)) {
      List<Term> clause = conjunct.op() == Op.OR ? conjunct.operands() : List.of(conjunct);
      gates.require(
          clause.stream()
              .filter(literal -> literal != Terms.FALSE)
              .mapToInt(encoder::apply)
              .toArray());
    }
    return gates.finish();
  }

  @Override
  protected @Nullable Integer shortcut(Term term) {
    if (Connectives.isConnective(term) || term.op().theory() == Theory.PSEUDO_BOOLEANS) {
      return null;
    }
    return term.op() == Op.LITERAL
        ? gates.constant(term == Terms.TRUE)
        : gates.atom((BooleanFormula) term);
  }

  @Override
  protected Integer combine(Term term, List<Integer> children) {
    Term unchained = Connectives.unchained(term);
    if (unchained != term) {
      return apply(unchained);
    }
    int[] inputs = Ints.toArray(children);
    return switch (term.op()) {
      case NOT -> -inputs[0];
      case AND -> gates.and(inputs);
      case OR -> gates.or(inputs);
      case IMPLIES -> gates.or(-inputs[0], inputs[1]);
      case XOR -> gates.xor(inputs[0], inputs[1]);
      case EQUAL -> -gates.xor(inputs[0], inputs[1]);
      case ITE -> gates.choice(inputs[0], inputs[1], inputs[2]);
      default -> Counting.encode(term, inputs, gates);
    };
  }
}
