package org.concordsmt.integration;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Feature;
import org.concordsmt.api.FloatingPointValue;
import org.concordsmt.api.Formula;
import org.concordsmt.api.IntegerValue;
import org.concordsmt.api.Op;
import org.concordsmt.api.Rational;
import org.concordsmt.api.RoundingMode;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.StringValue;
import org.concordsmt.api.Theory;
import org.concordsmt.api.Value;
import org.concordsmt.bitwuzla.BitwuzlaBackend;
import org.concordsmt.core.formula.eval.Evaluator;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.value.ValueTerms;
import org.concordsmt.core.text.smtlib.print.Printer;
import org.concordsmt.spi.Backend;
import org.concordsmt.spi.Session;
import org.concordsmt.spi.SessionSettings;
import org.concordsmt.spi.SolverProfile;
import org.concordsmt.z3.Z3Backend;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every operator that Z3's or Bitwuzla's profile lists translates, and means what the evaluator
 * says.
 */
class NativeOperatorsTest {
  private static final Sort<?> PAIR = Sort.tuple(List.of(Sort.INTEGER, Sort.BOOLEAN));
  private static final Sort<?> ARRAY = Sort.array(Sort.bitvector(3), Sort.bitvector(3));
  private static final Sort<?> SEQUENCE = Sort.sequence(Sort.INTEGER);
  private static final Sort<?> SET = Sort.set(Sort.INTEGER);
  private static final List<Sort<?>> SORTS =
      List.of(
          Sort.BOOLEAN,
          Sort.INTEGER,
          Sort.REAL,
          Sort.bitvector(1),
          Sort.bitvector(3),
          Sort.bitvector(8),
          Sort.floatingPoint(3, 5),
          Sort.ROUNDING_MODE,
          Sort.STRING,
          Sort.REGEX,
          PAIR,
          ARRAY,
          SEQUENCE,
          SET,
          Sort.function(List.of(Sort.INTEGER), Sort.INTEGER),
          Sort.function(List.of(Sort.INTEGER, Sort.INTEGER), Sort.INTEGER));
  private static final List<List<Integer>> INDICES =
      List.of(
          List.of(),
          List.of(0),
          List.of(2),
          List.of(5),
          List.of(0, 0),
          List.of(2, 1),
          List.of(3, 5),
          List.of(1, -2, 3));

  /** Symbols, binders and what needs them, which the tests of whole formulas cover. */
  private static final Set<Op> STRUCTURAL =
      EnumSet.of(
          Op.LITERAL,
          Op.VARIABLE,
          Op.BOUND_VARIABLE,
          Op.APPLY,
          Op.AS_ARRAY,
          Op.PARTIAL_ORDER,
          Op.LINEAR_ORDER,
          Op.TREE_ORDER,
          Op.PIECEWISE_LINEAR_ORDER);

  private final Random random = new Random(7);

  private record Shape(List<Integer> indices, Optional<Sort<?>> sort, List<Sort<?>> operands) {}

  static Stream<Backend> backends() {
    return Stream.of(new Z3Backend(), new BitwuzlaBackend());
  }

  @ParameterizedTest
  @MethodSource("backends")
  void everyOperatorAgreesWithTheEvaluator(Backend backend) {
    List<String> differences = new ArrayList<>();
    Set<Feature> features = EnumSet.of(Feature.INCREMENTAL);
    try (Session session =
        backend.open(
            new SessionSettings(
                "ALL", Set.of(), features, Set.of(), List.of(), OptionalLong.empty(), Map.of()))) {
      assertThat(session.check(List.of(), Optional.empty())).isEqualTo(CheckResult.sat());
      for (Op op : backend.profile().operators()) {
        if (!op.isBinder() && !op.isHint() && !STRUCTURAL.contains(op)) {
          List<Shape> shapes = shapes(op, backend.profile());
          assertThat(shapes).as("ways to apply %s", op).isNotEmpty();
          for (int round = 0; round < 40; round++) {
            compare(session, apply(op, shapes.get(random.nextInt(shapes.size()))), differences);
          }
        }
      }
    }
    assertThat(differences).isEmpty();
  }

  private static void compare(Session session, Term term, List<String> differences) {
    if (term.sort().kind() == SortKind.REGEX) {
      for (String word : List.of("", "a", "ab", "aa")) {
        compare(
            session,
            Terms.apply(Op.STR_IN_RE, Terms.literal(StringValue.of(word)), term),
            differences);
      }
      return;
    }
    Optional<Formula> answer = session.values(List.of(term)).get(0);
    Optional<Value> expected = Evaluator.ground(term);
    assertThat(
            expected.isPresent()
                || term.op().hasUnspecifiedResults()
                || term.op().theory() == Theory.TRANSCENDENTALS)
        .as("%s has a value", term)
        .isTrue();
    Optional<Value> actual = answer.flatMap(formula -> Evaluator.ground(Term.of(formula)));
    if (expected.isPresent()
        && !actual.equals(expected)
        && (actual.isPresent() || !proves(session, term, expected.get()))) {
      differences.add(Printer.term(term) + " gives " + actual + ", not " + expected.get());
    }
  }

  /** Decides by a check what Z3's models leave half evaluated, such as the inclusion of sets. */
  private static boolean proves(Session session, Term term, Value value) {
    Term differs = Terms.not(Terms.equal(term, ValueTerms.toTerm(value)));
    boolean proved = session.check(List.of(Sort.BOOLEAN.cast(differs)), Optional.empty()).isUnsat();
    return session.check(List.of(), Optional.empty()).isSat() && proved;
  }

  private static List<Shape> shapes(Op op, SolverProfile profile) {
    List<Sort<?>> sorts =
        SORTS.stream().filter(sort -> profile.sorts().contains(sort.kind())).toList();
    List<List<Sort<?>>> operands = new ArrayList<>(List.of(List.of()));
    List<Shape> shapes = new ArrayList<>();
    for (int i = 0; i < operands.size(); i++) {
      List<Sort<?>> leading = operands.get(i);
      for (List<Integer> indices : INDICES) {
        if (leading.size() >= op.minArity()
            && op.indexCount().orElse(indices.size()) == indices.size()) {
          Stream<Optional<Sort<?>>> given =
              op.takesSort() ? sorts.stream().map(Optional::of) : Stream.of(Optional.empty());
          given
              .map(sort -> new Shape(indices, sort, leading))
              .filter(shape -> isLegal(op, shape))
              .forEach(shapes::add);
        }
      }
      for (Sort<?> sort :
          leading.size() < Math.min(op.maxArity(), Math.max(2, op.minArity()))
              ? sorts
              : List.<Sort<?>>of()) {
        List<Sort<?>> longer = ImmutableList.<Sort<?>>builder().addAll(leading).add(sort).build();
        boolean ordinary = sort.kind() != SortKind.FUNCTION && sort.kind() != SortKind.REGEX;
        if (op.acceptsLeading(longer)
            && (ordinary
                || op.theory() == Theory.STRINGS
                || op == Op.SEQ_MAP
                || op == Op.SEQ_FOLD_LEFT)) {
          operands.add(longer);
        }
      }
    }
    return shapes;
  }

  private static boolean isLegal(Op op, Shape shape) {
    try {
      Sort<?> result = op.resultSort(shape.indices(), shape.sort(), shape.operands());
      boolean nestedSet =
          result.arguments().contains(SET)
              || (result.kind() == SortKind.SET && !result.equals(SET));
      return !nestedSet
          && (result.kind() != SortKind.FLOATING_POINT
              || result.equals(Sort.floatingPoint(3, 5))
              || (op == Op.FP_FROM_PARTS && result.significandWidth() > 2));
    } catch (SolverException illSorted) {
      return false;
    }
  }

  private Term apply(Op op, Shape shape) {
    List<Term> operands = new ArrayList<>(shape.operands().stream().map(this::operand).toList());
    if (op == Op.POW) {
      operands.set(
          1,
          Terms.literal(
              operands.get(0).sort().equals(Sort.INTEGER)
                  ? IntegerValue.of(3)
                  : Rational.of(2, 1)));
    }
    return Terms.apply(op, shape.indices(), shape.sort().orElse(null), operands);
  }

  private Term operand(Sort<?> sort) {
    return switch (sort.kind()) {
      case BOOLEAN -> Terms.bool(random.nextBoolean());
      case INTEGER -> Terms.integer(random.nextInt(7) - 2L);
      case REAL -> Terms.literal(Rational.of(random.nextInt(11) - 5L, 1L + random.nextInt(3)));
      case BITVECTOR -> Terms.bitvector(sort.width(), random.nextLong());
      case FLOATING_POINT ->
          Terms.literal(new FloatingPointValue(sort, new BigInteger(sort.width(), random)));
      case ROUNDING_MODE -> Terms.literal(RoundingMode.values()[random.nextInt(5)]);
      case STRING ->
          Terms.literal(
              StringValue.of(
                  List.of("", "a", "b", "ab", "aba", "7", "\\u{61}", "\0é𝄞")
                      .get(random.nextInt(8))));
      case REGEX ->
          Terms.apply(
              random.nextBoolean() ? Op.RE_PLUS : Op.RE_OPTIONAL,
              Terms.apply(Op.STR_TO_RE, operand(Sort.STRING)));
      case TUPLE ->
          Terms.apply(
              Op.CONSTRUCTOR,
              List.of(0),
              sort,
              sort.arguments().stream().map(this::operand).toList());
      case ARRAY ->
          Terms.apply(
              Op.STORE,
              Terms.sorted(Op.CONST_ARRAY, sort, Terms.bitvector(3, 1)),
              operand(sort.indexSort()),
              operand(sort.elementSort()));
      case SEQUENCE ->
          Terms.apply(
              Op.SEQ_CONCAT,
              Terms.apply(Op.SEQ_UNIT, operand(Sort.INTEGER)),
              random.nextBoolean() ? operand(sort) : Terms.sorted(Op.SEQ_EMPTY, sort));
      case SET ->
          random.nextInt(3) == 0
              ? Terms.sorted(Op.SET_EMPTY, sort)
              : Terms.apply(Op.SET_INSERT, operand(Sort.INTEGER), operand(sort));
      default -> {
        List<Term> parameters =
            IntStream.range(0, sort.parameterSorts().size())
                .mapToObj(i -> Terms.boundVariable(Sort.INTEGER, "p" + i))
                .toList();
        Term body =
            Terms.apply(
                Op.SUB,
                Iterables.getLast(parameters),
                Terms.apply(Op.MUL, Terms.integer(3), parameters.get(0)));
        yield Terms.apply(
            Op.LAMBDA,
            List.of(parameters.size()),
            null,
            ImmutableList.<Term>builder().addAll(parameters).add(body).build());
      }
    };
  }
}
