package org.concordsmt.testsuite.fuzz.generate;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Value;
import org.concordsmt.api.Verdict;
import org.concordsmt.core.formula.term.Expansion;
import org.concordsmt.core.formula.term.Fold;
import org.concordsmt.core.formula.term.Substitution;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.solving.model.Models;

/**
 * Fuses two cases of one known status into a third of that status, as in semantic fusion (Winterer,
 * Zhang and Su, 2020). A new variable stands for a function of one variable of each, and some
 * occurrences of the two are computed back from it.
 */
final class Fusion {
  /** The function of two variables, and how each is had back from its result and the other. */
  private record Link(Term joint, Term first, Term second) {}

  private Fusion() {}

  /** Takes two cases with one check each, and the same status. */
  static FuzzCase fuse(Dice dice, FuzzCase one, FuzzCase other) {
    Map<Term, Term> renamed = new LinkedHashMap<>();
    Walks.freeSymbols(other.formulas())
        .forEach(
            symbol ->
                renamed.put(
                    symbol, Terms.variable(symbol.sort(), symbol.symbolName() + "!second")));
    // Substituting into a definition would leave a lambda, which few logics have.
    Expansion expansion = new Expansion();
    List<Term> left = one.formulas().stream().map(expansion::expand).toList();
    List<Term> right =
        other.formulas().stream()
            .map(expansion::expand)
            .map(new Substitution(renamed)::apply)
            .toList();
    Map<Term, Value> witness = new LinkedHashMap<>(one.witness());
    other
        .witness()
        .forEach((symbol, value) -> witness.put(renamed.getOrDefault(symbol, symbol), value));

    Map<Term, Term> inverses = new LinkedHashMap<>();
    List<Term> links = new ArrayList<>();
    List<Term> partners = new ArrayList<>(dice.shuffled(List.copyOf(renamed.values())));
    for (Term x : dice.shuffled(Walks.freeSymbols(left))) {
      Optional<Term> y =
          partners.stream().filter(symbol -> symbol.sort().equals(x.sort())).findFirst();
      Term z = Terms.variable(x.sort(), x.symbolName() + "!fused");
      Optional<Link> link =
          y.filter(unused -> links.size() < 2).flatMap(partner -> link(dice, x, partner, z));
      if (link.isPresent()) {
        partners.remove(y.orElseThrow());
        links.add(Terms.equal(z, link.get().joint()));
        inverses.put(x, link.get().first());
        inverses.put(y.orElseThrow(), link.get().second());
        witness.put(z, Models.of(witness, List.of()).valueOf(link.get().joint()));
      }
    }
    List<Term> first = mixed(dice, left, inverses);
    List<Term> second = mixed(dice, right, inverses);
    if (one.status().equals(Optional.of(Verdict.UNSAT))) {
      links.add(Terms.apply(Op.OR, Terms.apply(Op.AND, first), Terms.apply(Op.AND, second)));
      return FuzzCase.unsatisfiable(links);
    }
    List<Term> both = ImmutableList.copyOf(Iterables.concat(first, second));
    return mayMeet(left, right)
        ? FuzzCase.satisfiedBy(witness, both)
        : new FuzzCase(FuzzCase.check(both), one.status(), witness, false);
  }

  /** Formulas without a common symbol can still share a choice, such as the universe of sets. */
  private static boolean mayMeet(List<Term> left, List<Term> right) {
    return FormulaManager.create()
            .independentGroups(
                Stream.of(left, right)
                    .map(side -> Sort.BOOLEAN.cast(Terms.apply(Op.AND, side)))
                    .toList())
            .size()
        == 1;
  }

  private static Optional<Link> link(Dice dice, Term x, Term y, Term z) {
    return Optional.ofNullable(
        switch (x.sort().kind()) {
          case BOOLEAN -> invertible(Op.XOR, Op.XOR, x, y, z);
          case INTEGER, REAL -> invertible(Op.ADD, Op.SUB, x, y, z);
          case BITVECTOR ->
              dice.oneIn(2)
                  ? invertible(Op.BV_XOR, Op.BV_XOR, x, y, z)
                  : invertible(Op.BV_ADD, Op.BV_SUB, x, y, z);
          case STRING -> joined(Op.STR_CONCAT, Op.STR_SUBSTRING, Op.STR_LENGTH, List.of(x, y, z));
          case SEQUENCE -> joined(Op.SEQ_CONCAT, Op.SEQ_EXTRACT, Op.SEQ_LENGTH, List.of(x, y, z));
          default -> null;
        });
  }

  private static Link invertible(Op join, Op undo, Term x, Term y, Term z) {
    return new Link(Terms.apply(join, x, y), Terms.apply(undo, z, y), Terms.apply(undo, z, x));
  }

  private static Link joined(Op concat, Op slice, Op length, List<Term> xyz) {
    Term front = Terms.apply(length, xyz.get(0));
    return new Link(
        Terms.apply(concat, xyz.subList(0, 2)),
        Terms.apply(slice, xyz.get(2), Terms.integer(0), front),
        Terms.apply(slice, xyz.get(2), front, Terms.apply(length, xyz.get(1))));
  }

  /** Replaces about half of the occurrences of each variable. */
  private static List<Term> mixed(Dice dice, List<Term> formulas, Map<Term, Term> inverses) {
    Fold<Term> mixing =
        new Fold<>() {
          @Override
          protected Term combine(Term term, List<Term> children) {
            return Terms.withChildren(
                term,
                children.stream()
                    .map(
                        child ->
                            inverses.containsKey(child) && dice.oneIn(2)
                                ? inverses.get(child)
                                : child)
                    .toList());
          }
        };
    return formulas.stream().map(mixing::apply).toList();
  }
}
