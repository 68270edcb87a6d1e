package org.concordsmt.core.reasoning.projection;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.SetMultimap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.concordsmt.api.Op;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.linear.Sums;
import org.concordsmt.core.formula.simplify.Simplifier;
import org.concordsmt.core.formula.term.Substitution;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;
import org.jspecify.annotations.Nullable;

/**
 * Takes eliminated arrays and functions out of literals that hold in a model, by following that
 * model wherever there is a choice.
 */
record Reads(Eliminated eliminated) {

  /**
   * Returns literals that imply these, with every choice and read of a write replaced by its
   * outcome.
   */
  static List<Term> resolved(List<Term> literals, Valuation model) {
    return new Reads(new Eliminated(literals, model, symbol -> true)).withoutChoices(literals);
  }

  /**
   * Compares each numeric place at which an array is read with the next higher one in the model.
   */
  static List<Term> order(List<Term> literals, Valuation model) {
    SetMultimap<Term, Term> places = LinkedHashMultimap.create();
    Walks.forEach(
        literals,
        term -> {
          if (term.op() == Op.SELECT && !term.hasBoundVariable() && Sums.isNumber(term.child(1))) {
            places.put(term.child(0), term.child(1));
          }
        });
    Linearizer numbers = new Linearizer(model, unused -> false);
    Set<Term> order = new LinkedHashSet<>();
    for (Collection<Term> inOneArray : places.asMap().values()) {
      List<Term> sorted =
          inOneArray.stream().sorted(Comparator.comparing(numbers::valueOf)).toList();
      for (int i = 1; i < sorted.size(); i++) {
        boolean same = numbers.valueOf(sorted.get(i - 1)).equals(numbers.valueOf(sorted.get(i)));
        order.add(
            Simplifier.simplify(
                Terms.apply(same ? Op.EQUAL : Op.LT, sorted.get(i - 1), sorted.get(i))));
      }
    }
    order.remove(Terms.TRUE);
    return List.copyOf(order);
  }

  /** Returns what a choice or a read of a write comes to, and adds the conditions for that. */
  static Term outcome(Term term, Valuation model, List<Term> conditions) {
    return new Reads(new Eliminated(List.of(term), model, symbol -> true))
        .outcome(term, conditions);
  }

  private Term outcome(Term term, List<Term> conditions) {
    Term outcome = term;
    for (Term next = step(term, conditions); next != null; next = step(next, conditions)) {
      outcome = next;
    }
    return outcome;
  }

  /**
   * Replaces each choice and each read of a write that hides an eliminated symbol by its outcome,
   * and adds the conditions for that.
   */
  List<Term> withoutChoices(List<Term> original) {
    List<Term> literals = original;
    while (true) {
      Map<Term, Term> outcomes = new HashMap<>();
      List<Term> formulas = new ArrayList<>();
      Walks.preOrder(
          literals,
          term -> {
            if (term.hasBoundVariable() || !eliminated.occurIn(term)) {
              return false;
            }
            Term outcome = outcome(term, formulas);
            if (outcome != term) {
              outcomes.put(term, outcome);
            }
            return outcome == term;
          });
      if (outcomes.isEmpty()) {
        return literals;
      }
      formulas.addAll(Lists.transform(literals, new Substitution(outcomes)::apply));
      literals = Implicant.of(formulas, eliminated);
    }
  }

  private @Nullable Term step(Term term, List<Term> conditions) {
    if (term.op() == Op.ITE && eliminated.occurIn(term)) {
      return term.child(holds(term.child(0), conditions) ? 1 : 2);
    }
    Term array = term.op() == Op.SELECT && eliminated.occurIn(term.child(0)) ? term.child(0) : term;
    if (array != term && array.op() == Op.STORE) {
      return array.child(1) == term.child(1)
              || holds(Terms.equal(array.child(1), term.child(1)), conditions)
          ? array.child(2)
          : Terms.apply(Op.SELECT, array.child(0), term.child(1));
    }
    return array != term && array.op() == Op.CONST_ARRAY ? array.child(0) : null;
  }

  private boolean holds(Term condition, List<Term> conditions) {
    Term literal = Implicant.literal(condition, eliminated);
    conditions.add(literal);
    return literal == condition;
  }

  /**
   * Returns literals without an array or function, or empty if it is used as a whole in a way that
   * does not tell what it is.
   */
  Optional<List<Term>> without(Term symbol, List<Term> literals) {
    return byEquation(symbol, literals).or(() -> byCells(symbol, literals));
  }

  /**
   * If writes turn the array into another, it is that other one, apart from the cells that were
   * written.
   */
  private Optional<List<Term>> byEquation(Term array, List<Term> literals) {
    for (Term literal : literals) {
      for (int side = 0; side < 2 && literal.op() == Op.EQUAL && literal.arity() == 2; side++) {
        Term written = literal.child(side);
        Term other = literal.child(1 - side);
        List<Term> indices = new ArrayList<>();
        Term base = written;
        for (; base.op() == Op.STORE; base = base.child(0)) {
          indices.add(base.child(1));
        }
        if (base == array
            && !Walks.freeSymbols(Lists.asList(other, indices.toArray(new Term[0])))
                .contains(array)) {
          List<Term> formulas = new ArrayList<>(literals);
          formulas.remove(literal);
          Term patched = other;
          for (Term index : indices) {
            formulas.add(
                Terms.equal(
                    Terms.apply(Op.SELECT, other, index), Terms.apply(Op.SELECT, written, index)));
            patched =
                Terms.apply(
                    Op.STORE,
                    patched,
                    index,
                    eliminated.introduce(Terms.apply(Op.SELECT, array, index)));
          }
          formulas.replaceAll(new Substitution(Map.of(array, patched))::apply);
          return Optional.of(formulas);
        }
      }
    }
    return Optional.empty();
  }

  /**
   * Gives each cell that is read a symbol, and notes which reads meet in the model and which do
   * not.
   */
  private Optional<List<Term>> byCells(Term symbol, List<Term> literals) {
    List<Term> reads =
        Walks.postOrder(literals).stream()
            .filter(term -> term.operands().contains(symbol))
            .toList();
    if (!reads.stream()
        .allMatch(
            read ->
                (read.op() == Op.SELECT || read.op() == Op.APPLY)
                    && read.operands().lastIndexOf(symbol) == 0
                    && !read.hasBoundVariable()
                    && read.sort().kind() != SortKind.FUNCTION)) {
      return Optional.empty();
    }
    Map<List<Value>, Term> firstReads = new LinkedHashMap<>();
    Map<Term, Term> cells = new HashMap<>();
    List<Term> formulas = new ArrayList<>(literals);
    for (Term read : reads) {
      List<Value> place =
          read.operands().subList(1, read.arity()).stream().map(eliminated::valueOf).toList();
      Term first = firstReads.get(place);
      if (first == null) {
        firstReads.values().forEach(other -> formulas.add(Terms.not(meet(read, other))));
        firstReads.put(place, read);
      } else {
        formulas.add(meet(read, first));
      }
      cells.put(
          read,
          first == null ? eliminated.introduce(read) : Objects.requireNonNull(cells.get(first)));
    }
    return Optional.of(List.copyOf(Lists.transform(formulas, new Substitution(cells)::apply)));
  }

  private static Term meet(Term read, Term other) {
    return Terms.apply(
        Op.AND,
        IntStream.range(1, read.arity())
            .mapToObj(i -> Terms.equal(read.child(i), other.child(i)))
            .toList());
  }
}
