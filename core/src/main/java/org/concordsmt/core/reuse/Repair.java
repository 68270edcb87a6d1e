package org.concordsmt.core.reuse;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.concordsmt.api.BitvectorValue;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.IntegerValue;
import org.concordsmt.api.Op;
import org.concordsmt.api.Rational;
import org.concordsmt.api.Value;
import org.concordsmt.core.term.Term;
import org.concordsmt.core.term.Walks;
import org.concordsmt.core.value.Defaults;
import org.jspecify.annotations.Nullable;

/**
 * Tries to make values that nearly satisfy a small part satisfy it, by changing one symbol at a
 * time to a value close to one that the formulas mention. It gives up long before a solver would
 * answer.
 */
final class Repair {
  private static final int MAX_NODES = 150;
  private static final int MAX_EVALUATIONS = 400;
  private static final int MAX_CHANGES = 8;

  private final Valuation valuation;
  private final List<Term> formulas;
  private final Set<Change> made = new HashSet<>();
  private int evaluations;

  private record Change(Term symbol, Value value) {}

  private Repair(Valuation valuation, List<Term> formulas) {
    this.valuation = valuation;
    this.formulas = formulas;
  }

  /** Changes the values, and tells whether they then satisfy the part. */
  static boolean satisfy(Part part, Valuation valuation) {
    return part.plain()
        && part.nodes() <= MAX_NODES
        && new Repair(valuation, part.formulas()).run();
  }

  private boolean run() {
    while (true) {
      Optional<Term> broken =
          Lists.reverse(formulas).stream().filter(formula -> !holds(formula)).findFirst();
      if (broken.isEmpty()) {
        return true;
      }
      Change change = made.size() < MAX_CHANGES ? bestChange(broken.get()) : null;
      if (change == null) {
        return false;
      }
      made.add(new Change(change.symbol(), valuation.symbol(change.symbol())));
      valuation.set(change.symbol(), change.value());
    }
  }

  /** Returns the change that mends a formula and breaks the fewest others, without undoing one. */
  private @Nullable Change bestChange(Term broken) {
    Change best = null;
    int fewest = Integer.MAX_VALUE;
    for (Term symbol : Walks.freeSymbols(List.of(broken))) {
      List<Term> affected =
          formulas.stream()
              .filter(
                  formula -> formula != broken && (formula.symbolMask() & symbol.symbolMask()) != 0)
              .toList();
      Value old = valuation.symbol(symbol);
      for (Value value : candidates(symbol, broken, affected)) {
        if (fewest == 0 || evaluations > MAX_EVALUATIONS) {
          break;
        }
        valuation.set(symbol, value);
        if (holds(broken) && !made.contains(new Change(symbol, value))) {
          int count = countBroken(affected, fewest);
          if (count < fewest) {
            fewest = count;
            best = new Change(symbol, value);
          }
        }
      }
      valuation.set(symbol, old);
      if (fewest == 0) {
        break;
      }
    }
    return best;
  }

  private int countBroken(List<Term> affected, int enough) {
    int count = 0;
    for (int i = 0; i < affected.size() && count < enough; i++) {
      count += holds(affected.get(i)) ? 0 : 1;
    }
    return count;
  }

  private boolean holds(Term formula) {
    evaluations++;
    return valuation.satisfies(formula);
  }

  /** Returns the neighbours of the other leaves' values, lazily, the broken formula's first. */
  private Iterable<Value> candidates(Term symbol, Term broken, List<Term> affected) {
    Value current = valuation.symbol(symbol);
    Iterable<Term> nodes =
        Iterables.concat(
            Iterables.transform(
                Iterables.concat(List.of(broken), affected),
                formula -> Walks.postOrder(List.of(formula))));
    Iterable<Term> leaves =
        Iterables.filter(
            nodes,
            node -> node.arity() == 0 && node != symbol && node.sort().equals(symbol.sort()));
    Iterable<Value> anchors =
        Iterables.concat(
            Iterables.transform(
                leaves, leaf -> leaf.op() == Op.LITERAL ? leaf.literal() : valuation.symbol(leaf)),
            List.of(Defaults.of(symbol.sort()), current));
    Set<Value> seen = new HashSet<>(List.of(current));
    return Iterables.filter(
        Iterables.concat(Iterables.transform(anchors, anchor -> neighbours(anchor, current))),
        seen::add);
  }

  private static List<Value> neighbours(Value anchor, Value current) {
    if (anchor instanceof BitvectorValue bits && current instanceof BitvectorValue own) {
      BigInteger number = bits.unsigned();
      return Lists.transform(
          List.of(
              number,
              number.subtract(BigInteger.ONE),
              number.add(BigInteger.ONE),
              number.xor(own.unsigned()),
              number.negate(),
              number.not()),
          near -> BitvectorValue.wrapping(bits.width(), near));
    }
    if (anchor instanceof IntegerValue integer) {
      BigInteger number = integer.value();
      return Lists.transform(
          List.of(
              number, number.subtract(BigInteger.ONE), number.add(BigInteger.ONE), number.negate()),
          IntegerValue::new);
    }
    if (anchor instanceof Rational real) {
      return List.of(real, real.subtract(Rational.ONE), real.add(Rational.ONE), real.negate());
    }
    return anchor instanceof BooleanValue
        ? List.of(BooleanValue.FALSE, BooleanValue.TRUE)
        : List.of();
  }
}
