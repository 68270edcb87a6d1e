package org.concordsmt.core.solving.lowering;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.concordsmt.api.FiniteFieldValue;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Theory;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.core.formula.logic.Sorts;
import org.concordsmt.core.formula.term.Binders;
import org.concordsmt.core.formula.term.Fold;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.TermSet;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.solving.lowering.Encodings.Encoding;
import org.concordsmt.core.solving.lowering.Encodings.Form;

/** Rewrites each term into the parts that {@link Encodings} gives its sort. */
final class SortLowering extends Fold<List<Term>> {
  private static final int MAX_LISTED_INDICES = 256;

  private final Encodings encodings;
  private final Function<String, UnsupportedFeatureException> refusal;

  /** The choices that {@link #read} has built. */
  private final TermSet readings = new TermSet();

  /** Takes those choices out of a trigger, since solvers cannot match one. */
  private final Fold<Term> unread =
      new Fold<>() {
        @Override
        protected Term combine(Term term, List<Term> children) {
          return term.hasBoundVariable() && readings.contains(term)
              ? children.get(1)
              : Terms.withChildren(term, children);
        }
      };

  SortLowering(Encodings encodings, Function<String, UnsupportedFeatureException> refusal) {
    this.encodings = encodings;
    this.refusal = refusal;
  }

  /** Returns the variables that stand for a variable, spare codes and all. */
  List<Term> rawParts(Term variable) {
    if (encodings.isKept(variable.sort())) {
      return List.of(variable);
    }
    List<Sort<?>> sorts = encodings.of(variable.sort()).parts();
    return IntStream.range(0, sorts.size())
        .mapToObj(i -> Helpers.part(variable, i, sorts.get(i)))
        .toList();
  }

  @Override
  protected List<Term> combine(Term term, List<List<Term>> children) {
    if (term.op() == Op.FORALL || term.op() == Op.EXISTS) {
      return List.of(quantifier(term, children));
    }
    if (term.op().isHint()) {
      return hints(term, children);
    }
    if (encodings.isKept(term.sort())
        && term.operands().stream().allMatch(child -> encodings.isKept(child.sort()))) {
      return List.of(Terms.withChildren(term, Lists.transform(children, parts -> parts.get(0))));
    }
    Sort<?> sort = term.sort();
    if (term.hasBoundVariable() && encodings.holdsDeclared(sort)) {
      throw sizeIsObservable(sort, "a quantifier");
    }
    if (term.op().theory() == Theory.FINITE_FIELDS) {
      return List.of(FieldRules.rewrite(term, flatten(children)));
    }
    return switch (term.op()) {
      case VARIABLE, BOUND_VARIABLE -> read(sort, rawParts(term));
      case LITERAL -> List.of(literal(term));
      case ITE ->
          each(
              children.get(1),
              i ->
                  Terms.ite(
                      children.get(0).get(0), children.get(1).get(i), children.get(2).get(i)));
      case EQUAL -> List.of(equality(term, children));
      case DISTINCT ->
          children.get(0).size() == 1 && !encodings.isAmbiguous(term.child(0).sort())
              ? List.of(Terms.apply(Op.DISTINCT, flatten(children)))
              : apply(Arity.pairwise(term.operands()));
      case APPLY, SELECT, STORE, CONST_ARRAY -> mapping(term, children);
      case CONSTRUCTOR, SELECTOR, TESTER -> datatype(term, children);
      case UPDATER, TUPLE_PROJECT -> apply(Objects.requireNonNull(StructureRules.rewrite(term)));
      default -> throw unsupported(term);
    };
  }

  private Term quantifier(Term term, List<List<Term>> children) {
    List<Term> variables = new ArrayList<>();
    term.boundVariables().forEach(variable -> variables.addAll(rawParts(variable)));
    Term body = children.get(term.index(0)).get(0);
    List<Term> hints = flatten(children.subList(term.index(0) + 1, children.size()));
    return Binders.bind(term.op(), variables, body, hints);
  }

  /** Returns a hint for each part of the terms, since the query may mention any one part alone. */
  private List<Term> hints(Term hint, List<List<Term>> children) {
    if (children.isEmpty()) {
      return List.of(hint);
    }
    if (children.contains(List.of())) {
      return List.of();
    }
    int most = children.stream().mapToInt(List::size).max().orElseThrow();
    return IntStream.range(0, most)
        .mapToObj(
            i ->
                Terms.withChildren(
                    hint,
                    Lists.transform(
                        children, parts -> unread.apply(parts.get(Math.min(i, parts.size() - 1))))))
        .toList();
  }

  private Term literal(Term term) {
    if (term.literal() instanceof FiniteFieldValue element) {
      return Terms.bitvector(encodings.of(term.sort()).width(), element.value());
    }
    throw refusal.apply("an element of a model's declared sort as a literal");
  }

  private List<Term> mapping(Term term, List<List<Term>> children) {
    Sort<?> mapped = term.op() == Op.CONST_ARRAY ? term.sort() : term.child(0).sort();
    if (encodings.isKept(mapped) || term.sort().kind() == SortKind.FUNCTION) {
      throw refusal.apply("this use of the sort " + mapped);
    }
    List<Term> first = children.get(0);
    List<Term> arguments = flatten(children.subList(1, children.size()));
    return switch (term.op()) {
      case APPLY -> read(term.sort(), each(first, i -> Terms.call(first.get(i), arguments)));
      case SELECT ->
          read(
              term.sort(),
              each(first, i -> Terms.apply(Op.SELECT, first.get(i), arguments.get(0))));
      case STORE ->
          each(
              first,
              i -> Terms.apply(Op.STORE, first.get(i), arguments.get(0), arguments.get(i + 1)));
      default -> {
        // Without constant arrays, equal arrays stay equal when the index sort gains elements.
        if (encodings.holdsDeclared(mapped.indexSort())) {
          throw sizeIsObservable(mapped.indexSort(), "a constant array");
        }
        yield each(
            first,
            i -> Terms.sorted(Op.CONST_ARRAY, encodings.of(mapped).parts().get(i), first.get(i)));
      }
    };
  }

  private List<Term> datatype(Term term, List<List<Term>> children) {
    Sort<?> sort = term.op() == Op.CONSTRUCTOR ? term.sort() : term.child(0).sort();
    Encoding encoding = encodings.of(sort);
    if (encoding.form() == Form.CODED) {
      Term code = Terms.bitvector(encoding.width(), term.index(0));
      return List.of(
          term.op() == Op.CONSTRUCTOR ? code : Terms.equal(children.get(0).get(0), code));
    }
    if (encoding.form() != Form.RECORD) {
      throw refusal.apply(
          "the datatype " + sort + ", which is neither an enumeration nor a record");
    }
    return switch (term.op()) {
      case CONSTRUCTOR -> flatten(children);
      case SELECTOR -> encodings.split(Sorts.parts(sort), children.get(0)).get(term.index(1));
      default -> List.of(Terms.TRUE);
    };
  }

  private Term equality(Term term, List<List<Term>> sides) {
    Sort<?> sort = term.child(0).sort();
    if (sort.kind() == SortKind.FUNCTION) {
      throw unsupported(term);
    }
    if (!encodings.isAmbiguous(sort)) {
      return Terms.apply(
          Op.AND, each(sides.get(0), i -> Terms.equal(sides.get(0).get(i), sides.get(1).get(i))));
    }
    // Spare codes must not count, so the sides are compared by what can be read from them.
    Function<UnaryOperator<Term>, Term> agree =
        reading -> Terms.equal(reading.apply(term.child(0)), reading.apply(term.child(1)));
    Function<Term, Term> agreeAt =
        index -> agree.apply(array -> Terms.apply(Op.SELECT, array, index));
    Term comparison;
    if (sort.hasConstructors()) {
      comparison =
          Terms.apply(
              Op.AND,
              each(Sorts.parts(sort), i -> agree.apply(side -> StructureRules.select(side, 0, i))));
    } else if (sort.indexSort().hasConstructors()
        && Sorts.parts(sort.indexSort()).isEmpty()
        && sort.indexSort().constructors().size() <= MAX_LISTED_INDICES) {
      comparison =
          Terms.apply(
              Op.AND,
              each(
                  sort.indexSort().constructors(),
                  i -> agreeAt.apply(StructureRules.construct(sort.indexSort(), i, List.of()))));
    } else {
      Term index = Helpers.boundApartFrom(sort.indexSort(), "i", term.operands());
      comparison = Binders.bind(Op.FORALL, List.of(index), agreeAt.apply(index), List.of());
    }
    return apply(comparison).get(0);
  }

  /** Returns parts that come from the solver, with each spare code turned into zero. */
  private List<Term> read(Sort<?> sort, List<Term> parts) {
    Encoding encoding = encodings.of(sort);
    if (encoding.hasSpareCodes()) {
      Term code = parts.get(0);
      Term inUse =
          Terms.apply(Op.BV_ULT, code, Terms.bitvector(encoding.width(), encoding.codes()));
      Term reading = Terms.ite(inUse, code, Terms.bitvector(encoding.width(), 0));
      readings.add(reading);
      return List.of(reading);
    }
    if (encoding.form() != Form.RECORD) {
      return parts;
    }
    List<Sort<?>> fields = Sorts.parts(sort);
    List<List<Term>> pieces = encodings.split(fields, parts);
    return flatten(each(fields, i -> read(fields.get(i), pieces.get(i))));
  }

  private UnsupportedFeatureException unsupported(Term term) {
    Term culprit =
        term.operands().stream()
            .filter(child -> !encodings.isKept(child.sort()))
            .findFirst()
            .orElse(term);
    return refusal.apply("the operator " + term.op().smtName() + " on the sort " + culprit.sort());
  }

  private UnsupportedFeatureException sizeIsObservable(Sort<?> sort, String through) {
    return refusal.apply(
        "the declared sort in "
            + sort
            + " together with "
            + through
            + ", which could observe its size");
  }

  private static <T> List<T> each(List<?> positions, IntFunction<T> element) {
    return IntStream.range(0, positions.size()).mapToObj(element).toList();
  }

  private static List<Term> flatten(List<List<Term>> lists) {
    return lists.stream().flatMap(List::stream).toList();
  }
}
