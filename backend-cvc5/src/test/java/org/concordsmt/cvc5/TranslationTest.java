package org.concordsmt.cvc5;

import static org.assertj.core.api.Assertions.assertThat;
import static org.concordsmt.cvc5.Fixtures.*;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Sets;
import io.github.cvc5.Term;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.concordsmt.api.BitvectorValue;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.Datatype;
import org.concordsmt.api.FloatingPointValue;
import org.concordsmt.api.Formula;
import org.concordsmt.api.IntegerValue;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Op;
import org.concordsmt.api.Rational;
import org.concordsmt.api.RoundingMode;
import org.concordsmt.api.Sort;
import org.concordsmt.api.StringValue;
import org.concordsmt.api.Value;
import org.concordsmt.spi.Session;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TranslationTest {
  private static final Sort<?> DECLARED = Sort.uninterpreted("U", Sort.INTEGER);
  private static final Sort<?> PAIR = Sort.tuple(List.of(Sort.INTEGER, Sort.INTEGER));
  private static final Sort<?> BOX =
      Sort.datatype(
          Datatype.of(
              "Box",
              Datatype.constructor("constructor", Datatype.field("selector", Sort.INTEGER))));
  private static final List<Sort<?>> SORTS =
      List.of(
          Sort.BOOLEAN,
          Sort.INTEGER,
          Sort.REAL,
          Sort.bitvector(1),
          Sort.bitvector(4),
          Sort.FLOAT32,
          Sort.ROUNDING_MODE,
          Sort.STRING,
          Sort.REGEX,
          DECLARED,
          BOX,
          PAIR,
          Sort.nullable(Sort.INTEGER),
          Sort.array(Sort.INTEGER, Sort.INTEGER),
          Sort.sequence(Sort.INTEGER),
          Sort.set(PAIR),
          Sort.bag(PAIR),
          Sort.set(Sort.tuple(List.of(Sort.INTEGER))),
          Sort.function(List.of(Sort.INTEGER), Sort.INTEGER),
          Sort.function(List.of(PAIR), Sort.BOOLEAN),
          Sort.function(List.of(PAIR, Sort.INTEGER), Sort.INTEGER),
          Sort.function(List.of(PAIR, PAIR), Sort.BOOLEAN));

  /**
   * These have no operands to draw, or no form of their own in cvc5; the session tests use them.
   */
  private static final Set<Op> APART =
      EnumSet.of(
          Op.LITERAL,
          Op.VARIABLE,
          Op.BOUND_VARIABLE,
          Op.DEFINED_FUNCTION,
          Op.RECURSIVE_FUNCTION,
          Op.PATTERN,
          Op.POOL,
          Op.NO_PATTERN,
          Op.QID,
          Op.BAG_ALL,
          Op.BAG_SOME);

  static Stream<Op> operators() {
    return Sets.difference(BACKEND.profile().operators(), APART).stream();
  }

  @ParameterizedTest
  @MethodSource("operators")
  void operatorKeepsItsNameAndComesBack(Op op) {
    Formula x = FORMULAS.makeBoundVariable(Sort.INTEGER, "x");
    Formula formula =
        op.isBinder()
            ? bind(op, x, term(Op.LT, x, integer(1)))
            : example(op, List.of()).orElseThrow();
    inWorkspace(
        context -> {
          Term term = context.translator.translate(formula);
          assertThat(new TermImporter(context).formula(term)).isSameAs(formula);
          if (op != Op.APPLY && op != Op.CONSTRUCTOR) {
            assertThat(term.toString().split("[ ()]+", -1)).contains(op.smtName());
          }
        });
  }

  static Stream<Value> literals() {
    return Stream.concat(
        Arrays.stream(RoundingMode.values()),
        Stream.of(
            BooleanValue.FALSE,
            new IntegerValue(BigInteger.TEN.pow(30).negate()),
            Rational.of(-2, 3),
            Rational.of(4, 1),
            BitvectorValue.wrapping(70, BigInteger.valueOf(-1)),
            FloatingPointValue.of(-0.0f),
            FloatingPointValue.of(Double.NaN),
            new FloatingPointValue(Sort.floatingPoint(3, 5), BigInteger.valueOf(0x81)),
            StringValue.of(""),
            StringValue.of("\\u{e9} \"quoted\"\"\n"),
            StringValue.ofCodePoints(0, 0xE9, 0xD834, 0xDD1E, 0x1D11E, 0x2FFFF)));
  }

  @ParameterizedTest
  @MethodSource("literals")
  void literalIsTheValueOfAVariableThatEqualsIt(Value value) {
    Formula x = variable(value.sort(), "x");
    try (Session session = open()) {
      assertThat(check(session, term(Op.EQUAL, x, FORMULAS.makeValue(value))).isSat()).isTrue();
      assertThat(value(session, x).value()).contains(value);
    }
  }

  @Test
  void totalDivisionComesBackAsStandardOperators() {
    Formula x = variable(Sort.INTEGER, "x");
    Formula y = variable(Sort.INTEGER, "y");
    inWorkspace(
        context -> {
          Term total =
              context.terms.mkTerm(
                  io.github.cvc5.Kind.INTS_MODULUS_TOTAL,
                  context.translator.translateAll(List.of(x, y)));
          assertThat(new TermImporter(context).formula(total))
              .isSameAs(term(Op.ITE, term(Op.EQUAL, y, integer(0)), x, term(Op.MOD, x, y)));
        });
  }

  private static void inWorkspace(Consumer<Cvc5Context> test) {
    Binding.load();
    try (Cvc5Context context = new Cvc5Context()) {
      context.run(() -> test.accept(context));
    }
  }

  /** Searches for a well-sorted application that starts with operands of the given sorts. */
  private static Optional<Formula> example(Op op, List<Sort<?>> leading) {
    if (leading.size() < Math.max(op.minArity(), op == Op.CONSTRUCTOR ? 1 : 0)) {
      return SORTS.stream()
          .map(next -> ImmutableList.<Sort<?>>builder().addAll(leading).add(next).build())
          .filter(op::acceptsLeading)
          .map(longer -> example(op, longer))
          .flatMap(Optional::stream)
          .findFirst();
    }
    List<Formula> operands = new ArrayList<>();
    for (Sort<?> sort : leading) {
      operands.add(
          op == Op.CONST_ARRAY || (op == Op.REL_JOIN_IMAGE && sort.equals(Sort.INTEGER))
              ? integer(0)
              : sort.equals(Sort.REGEX)
                  ? term(Op.RE_ALL_CHAR)
                  : variable(sort, "v" + operands.size()));
    }
    for (int index : List.of(2, 1, 0)) {
      List<Integer> indices = Collections.nCopies(op.indexCount().orElse(2), index);
      for (Sort<?> given : op.takesSort() ? SORTS : SORTS.subList(0, 1)) {
        try {
          return Optional.of(
              op.takesSort()
                  ? FORMULAS.makeTerm(op, indices, given, operands)
                  : FORMULAS.makeTerm(op, indices, operands));
        } catch (InvalidArgumentException illSorted) {
          // Another choice may fit.
        }
      }
    }
    return Optional.empty();
  }
}
