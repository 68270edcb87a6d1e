package org.concordsmt.testsuite.shrink;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.concordsmt.api.Associativity;
import org.concordsmt.api.BitvectorValue;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.IntegerValue;
import org.concordsmt.api.Op;
import org.concordsmt.api.Rational;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.StringValue;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.eval.Evaluator;
import org.concordsmt.core.formula.term.Binders;
import org.concordsmt.core.formula.term.Substitution;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.formula.value.Defaults;
import org.concordsmt.core.formula.value.ValueTerms;

/** Proposes simpler terms of the same sort, the boldest first. */
final class Replacements {
  private static final int MAX_DESCENDANTS = 6;
  private static final int MAX_DROPS = 12;

  private final List<Term> variables;
  private final String freshName;

  Replacements(List<Term> nodes) {
    this.variables = nodes.stream().filter(node -> node.op() == Op.VARIABLE).toList();
    Set<String> names =
        nodes.stream().flatMap(node -> node.name().stream()).collect(Collectors.toSet());
    this.freshName =
        Stream.iterate(0, i -> i + 1)
            .map(i -> "v" + i)
            .filter(name -> !names.contains(name))
            .findFirst()
            .orElseThrow();
  }

  List<Term> of(Term term) {
    Sort<?> sort = term.sort();
    Set<Term> simpler = new LinkedHashSet<>();
    if (term.op() == Op.APPLY && term.child(0).op() == Op.DEFINED_FUNCTION) {
      simpler.add(
          Substitution.reduce(term.child(0).child(0), term.operands().subList(1, term.arity())));
    }
    if (sort.kind() != SortKind.FUNCTION && !term.op().isHint() && term.op() != Op.BOUND_VARIABLE) {
      if (term.arity() > MAX_DESCENDANTS && term.op().associativity() != Associativity.NONE) {
        simpler.addAll(withFewerOperands(term));
      }
      simpler.addAll(descendants(term));
      simpler.addAll(leaves(term));
    }
    if (term.arity() > term.op().minArity() && term.op().associativity() != Associativity.NONE) {
      simpler.addAll(withFewerOperands(term));
    }
    if ((term.op() == Op.FORALL || term.op() == Op.EXISTS) && term.arity() > term.index(0) + 1) {
      simpler.add(Binders.bind(term.op(), term.boundVariables(), term.body(), List.of()));
    }
    simpler.removeIf(candidate -> candidate == term || !candidate.sort().equals(sort));
    return List.copyOf(simpler);
  }

  private List<Term> leaves(Term term) {
    Sort<?> sort = term.sort();
    List<Term> leaves = new ArrayList<>();
    if (term.arity() > 0 && term.symbolMask() == 0) {
      Evaluator.ground(term).map(ValueTerms::toTerm).ifPresent(leaves::add);
    }
    if (sort.kind() != SortKind.UNINTERPRETED) {
      leaves.add(ValueTerms.toTerm(Defaults.of(sort)));
    }
    smallValues(term.value().orElseGet(() -> Defaults.of(sort)))
        .forEach(value -> leaves.add(Terms.literal(value)));
    if (term.op() != Op.LITERAL) {
      variables.stream()
          .filter(variable -> variable != term && variable.sort().equals(sort))
          .limit(2)
          .forEach(leaves::add);
    }
    if (term.arity() > 0 && sort.kind() != SortKind.REGEX) {
      leaves.add(Terms.variable(sort, freshName));
    }
    return leaves;
  }

  private static List<Term> descendants(Term term) {
    List<Term> found = new ArrayList<>();
    Walks.preOrder(
        term.operands(),
        node -> {
          boolean fits = node.sort().equals(term.sort());
          if (fits && found.size() < MAX_DESCENDANTS) {
            found.add(node);
          }
          return !fits && found.size() < MAX_DESCENDANTS;
        });
    return found;
  }

  private static List<Term> withFewerOperands(Term term) {
    List<Term> results = new ArrayList<>();
    if (term.arity() > 3) {
      results.add(Terms.withChildren(term, term.operands().subList(0, term.arity() / 2)));
      results.add(
          Terms.withChildren(term, term.operands().subList(term.arity() / 2, term.arity())));
    }
    int length = Math.max(1, term.arity() / MAX_DROPS);
    for (int start = 0; start + length <= term.arity(); start += length) {
      List<Term> rest = new ArrayList<>(term.operands());
      rest.subList(start, start + length).clear();
      results.add(Terms.withChildren(term, rest));
    }
    return results;
  }

  private static List<Value> smallValues(Value value) {
    if (value instanceof IntegerValue integer) {
      return List.of(IntegerValue.of(1), new IntegerValue(integer.value().divide(BigInteger.TWO)));
    }
    if (value instanceof Rational fraction) {
      return List.of(Rational.ONE, Rational.of(fraction.floor()));
    }
    if (value instanceof BitvectorValue bits) {
      return List.of(
          BitvectorValue.of(bits.width(), 1),
          new BitvectorValue(bits.width(), bits.unsigned().shiftRight(1)));
    }
    if (value instanceof StringValue string && string.length() > 0) {
      int[] text = string.codePoints();
      return List.of(
          StringValue.ofCodePoints(Arrays.copyOf(text, text.length / 2)),
          StringValue.ofCodePoints(Arrays.copyOfRange(text, 1, text.length)));
    }
    return value instanceof BooleanValue ? List.of(BooleanValue.TRUE) : List.of();
  }

  /** Returns how far a literal is from the simplest of its sort. */
  static int magnitude(Value literal) {
    if (literal instanceof IntegerValue integer) {
      return integer.value().abs().bitLength();
    }
    if (literal instanceof Rational fraction) {
      return fraction.numerator().abs().bitLength() + fraction.denominator().bitLength();
    }
    if (literal instanceof BitvectorValue bits) {
      return bits.unsigned().bitLength();
    }
    return literal instanceof StringValue string
        ? string.length()
        : literal.equals(Defaults.of(literal.sort())) ? 0 : 1;
  }
}
