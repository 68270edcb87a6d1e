package org.concordsmt.core.reasoning.projection;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.concordsmt.api.Op;
import org.concordsmt.api.Rational;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Theory;
import org.concordsmt.core.formula.linear.Linear;
import org.concordsmt.core.formula.linear.Sums;
import org.concordsmt.core.formula.logic.Usage;
import org.concordsmt.core.formula.term.Substitution;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.reasoning.projection.Constraint.Relation;

/**
 * Separates the models of a formula from a conjunction of linear comparisons, by one inequality
 * each.
 */
public final class Farkas {
  private final List<Constraint> excluded;

  private Farkas(List<Constraint> excluded) {
    this.excluded = excluded;
  }

  /** Tells whether a literal compares two integers or reals. */
  public static boolean isComparison(Term literal) {
    Term atom = literal.op() == Op.NOT ? literal.child(0) : literal;
    return atom.arity() == 2
        && Sums.isNumber(atom.child(0))
        && EnumSet.of(Op.LT, Op.LE, Op.GT, Op.GE, Op.EQUAL, Op.DISTINCT).contains(atom.op());
  }

  /**
   * Returns the convex cases of some comparisons, two for each disequality; empty if there would be
   * more than {@code most}.
   */
  public static List<Farkas> casesOf(List<Term> comparisons, int most) {
    List<List<Constraint>> choices = comparisons.stream().map(Farkas::alternatives).toList();
    long splits = choices.stream().filter(choice -> choice.size() > 1).count();
    return splits >= Integer.SIZE - 1 || 1 << splits > most
        ? List.of()
        : Lists.cartesianProduct(choices).stream().map(Farkas::new).toList();
  }

  private static List<Constraint> alternatives(Term literal) {
    boolean positive = literal.op() != Op.NOT;
    Term atom = positive ? literal : literal.child(0);
    Linear form = Sums.read(Terms.apply(Op.SUB, atom.operands()));
    Linear opposite = form.times(Linear.MINUS_ONE);
    return switch (positive ? atom.op() : Sums.negated(atom.op())) {
      case LT -> List.of(Constraint.of(form, Relation.LESS).tightened());
      case LE -> List.of(Constraint.of(form, Relation.AT_MOST).tightened());
      case GT -> List.of(Constraint.of(opposite, Relation.LESS).tightened());
      case GE -> List.of(Constraint.of(opposite, Relation.AT_MOST).tightened());
      case EQUAL -> List.of(Constraint.of(form, Relation.EQUAL));
      default ->
          List.of(
              Constraint.of(form, Relation.LESS).tightened(),
              Constraint.of(opposite, Relation.LESS).tightened());
    };
  }

  /**
   * Returns an inequality over the atoms of the comparisons that contradicts them, and holds in the
   * region of the formulas around a model. It is empty if the rationals do not show the
   * contradiction.
   *
   * @param checkpoint runs now and then, and may throw
   */
  public Optional<Term> separate(List<Term> formulas, Valuation model, Runnable checkpoint) {
    List<Constraint> all = new ArrayList<>(region(formulas, model));
    int own = all.size();
    all.addAll(excluded);
    return Simplex.refute(all, checkpoint)
        .map(
            factors -> {
              Linear sum = Linear.of(Rational.ZERO);
              boolean strict = false;

              for (Map.Entry<Integer, Rational> entry : factors.entrySet()) {
                if (entry.getKey() < own) {
                  sum = sum.plus(all.get(entry.getKey()).form().times(entry.getValue()));
                  strict |= all.get(entry.getKey()).relation() == Relation.LESS;
                }
              }

              Constraint result =
                  Constraint.of(sum, strict ? Relation.LESS : Relation.AT_MOST).tightened();
              return result.form().isConstant()
                  ? Terms.bool(
                      result.form().constant().signum()
                          < (result.relation() == Relation.LESS ? 0 : 1))
                  : result.toTerm();
            });
  }

  /**
   * Returns constraints that hold in the model: those of the formulas, and what links their cells.
   */
  private List<Constraint> region(List<Term> formulas, Valuation model) {
    List<Term> literals = new ArrayList<>(Implicant.of(formulas, model));
    Set<Term> atoms = new LinkedHashSet<>();
    excluded.forEach(constraint -> atoms.addAll(constraint.form().coefficients().keySet()));
    List<Term> cells = atoms.stream().filter(atom -> atom.arity() > 0).toList();
    if (Usage.of(literals).has(Theory.ARRAYS) || !cells.isEmpty()) {
      literals = linked(literals, cells, model);
    }
    Linearizer linearizer = new Linearizer(model, unused -> true);
    for (List<Term> batch = literals;
        !batch.isEmpty();
        batch = Implicant.of(linearizer.takeConditions(), model)) {
      batch.forEach(linearizer::add);
    }
    return linearizer.constraints().stream()
        .filter(
            constraint ->
                constraint.relation() != Relation.DIVISIBLE && !constraint.form().isConstant())
        .map(Constraint::tightened)
        .toList();
  }

  /** Reads through the writes that define arrays, and equates the reads that meet in the model. */
  private static List<Term> linked(List<Term> literals, List<Term> cells, Valuation model) {
    List<Term> defined = new ArrayList<>(literals);
    List<Term> meanings = new ArrayList<>(cells);
    for (int i = 0; i < defined.size(); i++) {
      Term literal = defined.get(i);
      if (literal.op() == Op.EQUAL
          && literal.arity() == 2
          && literal.child(0).sort().kind() == SortKind.ARRAY) {
        int side = literal.child(0).op() == Op.VARIABLE ? 0 : 1;
        if (literal.child(side).op() == Op.VARIABLE) {
          Substitution definition =
              new Substitution(Map.of(literal.child(side), literal.child(1 - side)));
          defined.set(i, Terms.TRUE);
          defined.replaceAll(definition::apply);
          meanings.replaceAll(definition::apply);
        }
      }
    }
    List<Term> result = new ArrayList<>();
    for (int i = 0; i < cells.size(); i++) {
      Term outcome = Reads.outcome(meanings.get(i), model, defined);
      result.add(Terms.equal(cells.get(i), outcome));
    }
    result.addAll(Reads.resolved(defined, model));
    Map<List<Object>, Term> firstReads = new HashMap<>();
    for (Term read : Walks.postOrder(List.copyOf(result))) {
      if ((read.op() == Op.SELECT || read.op() == Op.APPLY)
          && Sums.isNumber(read)
          && !read.hasBoundVariable()) {
        List<Object> place = new ArrayList<>(List.of(read.child(0)));
        read.operands().stream().skip(1).map(model::valueOf).forEach(place::add);
        Term first = firstReads.putIfAbsent(place, read);
        if (first != null) {
          result.add(Terms.equal(first, read));
        }
      }
    }
    return result;
  }
}
