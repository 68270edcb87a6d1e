package org.concordsmt.core.solving.lowering;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.concordsmt.api.Datatype;
import org.concordsmt.api.Feature;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.core.formula.term.Binders;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.jspecify.annotations.Nullable;

/** Small formulas over variables, each of which uses a given operator or kind of sort. */
public final class Samples {
  private static final Sort<?> WORD = Sort.bitvector(4);
  private static final Sort<?> PAIR = Sort.tuple(List.of(WORD, WORD));
  private static final List<Sort<?>> SORTS =
      List.of(
          Sort.BOOLEAN,
          WORD,
          Sort.INTEGER,
          Sort.REAL,
          Sort.bitvector(1),
          Sort.FLOAT32,
          Sort.ROUNDING_MODE,
          Sort.STRING,
          Sort.REGEX,
          Sort.finiteField(BigInteger.valueOf(5)),
          Sort.uninterpreted("U"),
          Sort.array(WORD, WORD),
          PAIR,
          Sort.tuple(List.of(Sort.BOOLEAN, Sort.BOOLEAN)),
          Sort.datatype(
              Datatype.of("Light", Datatype.constructor("off"), Datatype.constructor("on"))),
          Sort.nullable(WORD),
          Sort.sequence(WORD),
          Sort.set(WORD),
          Sort.bag(WORD),
          Sort.function(List.of(WORD), WORD),
          Sort.function(List.of(WORD), Sort.BOOLEAN),
          Sort.function(List.of(WORD, WORD), Sort.BOOLEAN));
  private static final List<List<Integer>> INDICES =
      List.of(
          List.of(),
          List.of(1),
          List.of(2),
          List.of(0),
          List.of(0, 0),
          List.of(1, 1),
          List.of(8, 24));

  private Samples() {}

  /** Returns a variable or a call for each of a few sorts of a kind. */
  public static List<Term> of(SortKind kind) {
    return SORTS.stream()
        .filter(sort -> sort.kind() == kind)
        .map(sort -> kind == SortKind.FUNCTION ? call(operand(sort, 0)) : operand(sort, 0))
        .toList();
  }

  /** Returns samples of the features that stand for a defect, and none for the others. */
  @SuppressWarnings("deprecation")
  static List<Term> of(Feature feature) {
    return switch (feature) {
      case SMALL_CONSTANT_ARRAY_EQUALITY ->
          List.of(Terms.sorted(Op.CONST_ARRAY, Sort.array(WORD, WORD), Terms.bitvector(4, 1)));
      case INTEGRAL_ROUNDING_OF_TINY_FLOATS ->
          List.of(
              Terms.apply(
                  Op.FP_ROUND_TO_INTEGRAL,
                  operand(Sort.ROUNDING_MODE, 0),
                  operand(Sort.floatingPoint(2, 4), 1)));
      default -> List.of();
    };
  }

  /** Returns applications of an operator, which may be none. */
  public static List<Term> of(Op op) {
    Term bound = Terms.boundVariable(Sort.BOOLEAN, "b");
    Term lambda = Binders.bind(Op.LAMBDA, List.of(bound), bound, List.of());
    return switch (op) {
      case LAMBDA -> List.of(call(lambda));
      case DEFINED_FUNCTION -> List.of(call(Terms.definedFunction("f", lambda)));
      case AS_ARRAY -> List.of(Terms.apply(Op.SELECT, Terms.apply(op, lambda), Terms.TRUE));
      case PATTERN, POOL, NO_PATTERN, WEIGHT, QID, SKOLEM_ID ->
          List.of(Binders.bind(Op.FORALL, List.of(bound), bound, List.of()));
      case FORALL, EXISTS, WITNESS -> List.of(Binders.bind(op, List.of(bound), bound, List.of()));
      case CONSTRUCTOR ->
          List.of(
              Terms.apply(op, List.of(0), Sort.tuple(List.of(Sort.BOOLEAN)), List.of(Terms.TRUE)));
      case POW -> List.of(Terms.apply(op, operand(Sort.INTEGER, 0), Terms.integer(1)));
      case FP_FROM_PARTS ->
          List.of(
              Terms.apply(
                  op,
                  operand(Sort.bitvector(1), 0),
                  operand(Sort.bitvector(8), 1),
                  operand(Sort.bitvector(23), 2)));
      default -> {
        List<Term> found = new ArrayList<>();
        extend(op, List.of(), found);
        yield found;
      }
    };
  }

  private static void extend(Op op, List<Term> operands, List<Term> found) {
    if (operands.size() >= op.minArity()) {
      complete(op, operands, found);
      return;
    }
    for (Sort<?> sort : SORTS) {
      List<Term> longer =
          ImmutableList.<Term>builder()
              .addAll(operands)
              .add(operand(sort, operands.size()))
              .build();
      if (op.acceptsLeading(Lists.transform(longer, Term::sort))) {
        extend(op, longer, found);
      }
    }
  }

  private static void complete(Op op, List<Term> operands, List<Term> found) {
    for (List<Integer> indices : INDICES) {
      if (op.indexCount().orElse(indices.size()) == indices.size()) {
        if (op.takesSort()) {
          SORTS.forEach(sort -> attempt(op, indices, sort, operands).ifPresent(found::add));
        } else {
          attempt(op, indices, null, operands).ifPresent(found::add);
        }
      }
    }
  }

  private static Optional<Term> attempt(
      Op op, List<Integer> indices, @Nullable Sort<?> sort, List<Term> operands) {
    try {
      Term term = Terms.apply(op, indices, sort, operands);
      return Optional.of(
          term.sort().kind() == SortKind.REGEX
              ? Terms.apply(Op.STR_IN_RE, operand(Sort.STRING, 9), term)
              : term);
    } catch (InvalidArgumentException illSorted) {
      return Optional.empty();
    }
  }

  private static Term operand(Sort<?> sort, int position) {
    return sort.kind() == SortKind.REGEX
        ? Terms.apply(Op.RE_ALL_CHAR)
        : Terms.variable(sort, "x" + position);
  }

  private static Term call(Term function) {
    return Terms.call(function, List.of(operand(function.sort().parameterSorts().get(0), 1)));
  }
}
