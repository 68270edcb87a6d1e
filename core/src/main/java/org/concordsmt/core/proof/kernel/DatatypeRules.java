package org.concordsmt.core.proof.kernel;

import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;
import org.jspecify.annotations.Nullable;

/** The axioms of datatypes. A selector on another constructor's value is just a function. */
public final class DatatypeRules {
  private DatatypeRules() {}

  /** Tells whether no constructor of a sort has a field. */
  public static boolean isEnumeration(Sort<?> sort) {
    return sort.hasConstructors()
        && sort.constructors().stream().allMatch(constructor -> constructor.fields().isEmpty());
  }

  private static Term test(int constructor, Term value) {
    return Terms.indexed(Op.TESTER, List.of(constructor), value);
  }

  private static List<Term> fields(int constructor, Term value) {
    return IntStream.range(0, value.sort().constructors().get(constructor).fields().size())
        .mapToObj(field -> Terms.indexed(Op.SELECTOR, List.of(constructor, field), value))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static Term construct(Sort<?> sort, int constructor, List<Term> fields) {
    return Terms.apply(Op.CONSTRUCTOR, List.of(constructor), sort, fields);
  }

  /** Returns an update in terms of a constructor, or null for another operator. */
  static @Nullable Term definition(Term term) {
    if (term.op() != Op.UPDATER) {
      return null;
    }
    List<Term> fields = fields(term.index(0), term.child(0));
    fields.set(term.index(1), term.child(1));
    return Terms.ite(
        test(term.index(0), term.child(0)),
        construct(term.sort(), term.index(0), fields),
        term.child(0));
  }

  /** Returns what the testers and selectors give on a term, if that applies a constructor. */
  static Term fact(Term term) {
    if (term.op() != Op.CONSTRUCTOR) {
      return Terms.TRUE;
    }
    List<Term> facts = new ArrayList<>();
    for (int i = 0; i < term.sort().constructors().size(); i++) {
      facts.add(i == term.index(0) ? test(i, term) : Terms.not(test(i, term)));
    }
    Streams.forEachPair(
        fields(term.index(0), term).stream(),
        term.operands().stream(),
        (field, operand) -> facts.add(Terms.equal(field, operand)));
    return Terms.apply(Op.AND, facts);
  }

  /** Returns that some constructor makes a value from its fields. */
  public static Lemma split(Term value) {
    return new Lemma(
        Terms.apply(
            Op.OR,
            IntStream.range(0, value.sort().constructors().size())
                .mapToObj(i -> Terms.equal(value, construct(value.sort(), i, fields(i, value))))
                .toList()));
  }

  /**
   * Returns that a value differs from each one of its sort that its constructors enclose, unless it
   * may be infinite.
   */
  public static Lemma acyclicity(Term value) {
    List<Term> facts = new ArrayList<>();
    Walks.preOrder(
        List.of(value),
        part -> {
          if (part != value && part.sort().equals(value.sort())) {
            facts.add(Terms.not(Terms.equal(value, part)));
          }
          return part.op() == Op.CONSTRUCTOR && !part.sort().isCoinductive();
        });
    return new Lemma(Terms.apply(Op.AND, facts));
  }
}
