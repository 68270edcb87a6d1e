package org.concordsmt.core.solving.reuse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.concordsmt.api.Op;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.formula.value.Defaults;
import org.jspecify.annotations.Nullable;

/**
 * Tries to make values that nearly satisfy a small query satisfy it, by changing one symbol at a
 * time to a value close to one that the formulas mention. It gives up long before a solver would
 * answer.
 */
final class Repair {

  private static final int MAX_EVALUATIONS = 400;
  private static final int MAX_CHANGES = 8;

  private final Candidate candidate;
  private final List<Constraint> constraints = new ArrayList<>();
  private final Set<Change> undone = new HashSet<>();
  private int evaluations;

  /** The best change so far for the constraint that is being mended, and how many it breaks. */
  private @Nullable Change best;

  private int fewestBroken;

  private record Change(Term symbol, Value value) {}

  private static final class Constraint {
    final Term formula;
    final List<Term> leaves = new ArrayList<>();

    Constraint(Term formula) {
      this.formula = formula;
      Walks.preOrder(List.of(formula), node -> node.arity() > 0 || leaves.add(node));
    }
  }

  private Repair(List<Term> formulas, Candidate candidate) {
    this.candidate = candidate;
    formulas.forEach(formula -> constraints.add(new Constraint(formula)));
  }

  /** Changes the values, and tells whether they then satisfy the formulas. */
  static boolean satisfy(
      List<Term> formulas, int nodes, Candidate candidate, ReuseAccount account) {
    Repair repair = new Repair(formulas, candidate);
    boolean satisfied = repair.run();
    account.spend((long) repair.evaluations * (1 + nodes / formulas.size()));
    return satisfied;
  }

  private boolean run() {
    for (Constraint broken = newestBroken(); broken != null; broken = newestBroken()) {
      Change change = undone.size() < MAX_CHANGES ? bestChange(broken) : null;
      if (change == null) {
        return false;
      }
      undone.add(new Change(change.symbol(), candidate.symbol(change.symbol())));
      candidate.set(change.symbol(), change.value());
    }
    return true;
  }

  private @Nullable Constraint newestBroken() {
    for (int i = constraints.size() - 1; i >= 0; i--) {
      if (!holds(constraints.get(i))) {
        return constraints.get(i);
      }
    }
    return null;
  }

  /** Returns the change that mends a formula and breaks the fewest others, without undoing one. */
  private @Nullable Change bestChange(Constraint broken) {
    best = null;
    fewestBroken = Integer.MAX_VALUE;
    for (Term leaf : broken.leaves) {
      if (leaf.op() == Op.VARIABLE && isSearching()) {
        tryValuesOf(leaf, broken);
      }
    }
    return best;
  }

  private boolean isSearching() {
    return fewestBroken > 0 && evaluations <= MAX_EVALUATIONS;
  }

  private void tryValuesOf(Term symbol, Constraint broken) {
    List<Constraint> affected = new ArrayList<>();
    affected.add(broken);
    for (Constraint other : constraints) {
      if (other != broken && other.leaves.contains(symbol)) {
        affected.add(other);
      }
    }
    Value current = candidate.symbol(symbol);
    Set<Value> tried = new HashSet<>();
    tried.add(current);
    for (Value anchor : anchors(symbol, affected)) {
      for (Value value : isSearching() ? Neighbours.of(anchor, current) : List.<Value>of()) {
        if (isSearching() && tried.add(value)) {
          judge(new Change(symbol, value), affected);
        }
      }
    }
    candidate.set(symbol, current);
  }

  /** Returns the values of the other leaves of the symbol's sort, its default, and its own. */
  private List<Value> anchors(Term symbol, List<Constraint> affected) {
    List<Value> anchors = new ArrayList<>();
    for (Constraint constraint : affected) {
      for (Term leaf : constraint.leaves) {
        if (leaf != symbol && leaf.sort().equals(symbol.sort())) {
          anchors.add(leaf.op() == Op.LITERAL ? leaf.literal() : candidate.symbol(leaf));
        }
      }
    }
    anchors.add(Defaults.of(symbol.sort()));
    anchors.add(candidate.symbol(symbol));
    return anchors;
  }

  /** Keeps a change if it mends the first constraint, and spares more of the others than before. */
  private void judge(Change change, List<Constraint> affected) {
    candidate.set(change.symbol(), change.value());
    if (!holds(affected.get(0)) || undone.contains(change)) {
      return;
    }
    int count = 0;
    for (int i = 1; i < affected.size() && count < fewestBroken; i++) {
      count += holds(affected.get(i)) ? 0 : 1;
    }
    if (count < fewestBroken) {
      fewestBroken = count;
      best = change;
    }
  }

  private boolean holds(Constraint constraint) {
    evaluations++;
    return candidate.satisfies(constraint.formula);
  }
}
