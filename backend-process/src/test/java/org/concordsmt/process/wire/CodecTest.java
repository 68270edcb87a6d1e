package org.concordsmt.process.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Lists;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import org.concordsmt.api.AlgebraicValue;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Datatype;
import org.concordsmt.api.ElementValue;
import org.concordsmt.api.FiniteFieldValue;
import org.concordsmt.api.FloatingPointValue;
import org.concordsmt.api.Op;
import org.concordsmt.api.Rational;
import org.concordsmt.api.RoundingMode;
import org.concordsmt.api.Service;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.StringValue;
import org.concordsmt.api.Theory;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.core.formula.term.Binders;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.spi.SessionSettings;
import org.junit.jupiter.api.Test;

class CodecTest {
  private final Codec here = new Codec();
  private final Codec there = new Codec();

  public record Foreign(int number) {}

  private Object send(Object message) {
    return there.decode(here.encode(message));
  }

  @Test
  void everyKindOfSortArrives() {
    Datatype list =
        new Datatype(
            "List",
            List.of("T"),
            List.of(
                Datatype.constructor("nil"),
                Datatype.constructor(
                    "cons",
                    Datatype.field("head", Sort.placeholder("T")),
                    Datatype.field("tail", Sort.placeholder("List", Sort.placeholder("T"))))),
            false);
    List<Sort<?>> sorts =
        List.of(
            Sort.BOOLEAN,
            Sort.INTEGER,
            Sort.REAL,
            Sort.bitvector(300),
            Sort.floatingPoint(3, 5),
            Sort.ROUNDING_MODE,
            Sort.STRING,
            Sort.REGEX,
            Sort.finiteField(BigInteger.valueOf(13)),
            Sort.uninterpreted("U", Sort.INTEGER),
            Sort.array(Sort.INTEGER, Sort.REAL),
            Sort.function(List.of(Sort.INTEGER, Sort.REAL), Sort.BOOLEAN),
            Sort.sequence(Sort.STRING),
            Sort.set(Sort.INTEGER),
            Sort.bag(Sort.INTEGER),
            Sort.datatype(list, Sort.datatype(list, Sort.REAL)),
            Sort.tuple(List.of()),
            Sort.nullable(Sort.REAL),
            Sort.placeholder("P"));
    assertThat(Lists.transform(sorts, Sort::kind)).containsExactlyInAnyOrder(SortKind.values());
    assertThat(send(sorts)).isEqualTo(sorts);
  }

  @Test
  void literalsBindersAndOddNamesArrive() {
    Term x = Terms.variable(Sort.INTEGER, "lone \uD800 é");
    Term lambda =
        Binders.bind(
            Op.LAMBDA, List.of(x), Terms.apply(Op.ADD, x, x, Terms.integer(-7)), List.of());
    List<Term> terms =
        List.of(
            Terms.TRUE,
            Terms.integer(BigInteger.TEN.pow(50).negate()),
            Terms.literal(Rational.of(-1, 3)),
            Terms.bitvector(70, -1),
            Terms.literal(FloatingPointValue.of(-0.0)),
            Terms.literal(RoundingMode.TOWARD_ZERO),
            Terms.literal(StringValue.ofCodePoints(0xD800, 0xDC00, 0x2FFFF)),
            Terms.literal(
                AlgebraicValue.root(
                    List.of(BigInteger.valueOf(-2), BigInteger.ZERO, BigInteger.ONE), 2)),
            Terms.literal(new ElementValue(Sort.uninterpreted("U"), 3)),
            Terms.literal(new FiniteFieldValue(Sort.finiteField(BigInteger.TWO), BigInteger.ONE)),
            Terms.definedFunction("f", lambda),
            Terms.sorted(Op.CONST_ARRAY, Sort.array(Sort.REAL, Sort.INTEGER), x),
            Terms.indexed(Op.PB_LE, List.of(-4, -5), Terms.FALSE));
    assertThat(send(terms)).isEqualTo(terms);
  }

  @Test
  void plainDataArrives() {
    List<Object> data =
        List.of(
            Long.MIN_VALUE,
            Integer.MAX_VALUE,
            -0.0,
            new BigDecimal("1.50"),
            Duration.ofNanos(-5),
            Optional.of(Optional.empty()),
            OptionalInt.of(2),
            CheckResult.unsat(),
            new SessionSettings(
                "QF_BV",
                Set.of(Theory.BITVECTORS),
                Set.of(),
                Set.of(Service.PROOFS),
                List.of(Sort.INTEGER),
                OptionalLong.of(-1),
                Map.of("a", "b")));
    assertThat(send(data)).isEqualTo(data);
    CheckResult unknown = CheckResult.unknown(UnknownReason.MEMORY, "why").withSolver("who");
    assertThat(send(unknown)).usingRecursiveComparison().isEqualTo(unknown);
  }

  @Test
  void aNodeCrossesOnceInEitherDirectionAtAnyDepth() {
    Term deep = Terms.variable(Sort.INTEGER, "x");
    for (int i = 0; i < 200_000; i++) {
      deep = Terms.apply(Op.MUL, deep, deep);
    }
    byte[] first = here.encode(deep);
    assertThat(first.length).isLessThan(200_000 * 8);
    assertThat(there.decode(first)).isSameAs(deep);
    Term answer = Terms.apply(Op.ABS, deep);
    byte[] second = there.encode(answer);
    assertThat(second.length).isLessThan(10);
    assertThat(here.decode(second)).isSameAs(answer);
  }

  @Test
  void deepSharedDataStaysShared() {
    List<?> dag = List.of();
    for (int i = 0; i < 100_000; i++) {
      dag = List.of(dag, dag);
    }
    int depth = 0;
    for (List<?> node = (List<?>) send(dag); !node.isEmpty(); node = (List<?>) node.get(0)) {
      depth += node.get(0) == node.get(1) ? 1 : 0;
    }
    assertThat(depth).isEqualTo(100_000);
  }

  @Test
  void otherClassesAreNeitherWrittenNorLoaded() {
    for (Object foreign : List.of(new Foreign(1), Thread.State.NEW, new Object())) {
      assertThatThrownBy(() -> new Codec().encode(foreign))
          .isInstanceOf(SolverException.class)
          .hasMessageContaining("cannot travel");
    }
    ByteSink message = new ByteSink();
    message.constant(Tag.RECORD);
    message.unsigned(0);
    message.unsigned(0);
    message.string(Foreign.class.getName());
    assertThatThrownBy(() -> there.decode(message.toArray()))
        .hasMessageContaining("not a public record or enum");
  }

  @Test
  void framesAreFoundAmongNoiseAndCheckedForDamage() throws IOException {
    Frames frames = new Frames(0x0101010101010102L);
    ByteArrayOutputStream stream = new ByteArrayOutputStream();
    stream.write("noise\1\1".getBytes(StandardCharsets.UTF_8));
    frames.write(stream, new byte[] {4, 5});
    byte[] bytes = stream.toByteArray();
    StringBuilder noise = new StringBuilder();
    assertThat(frames.read(new ByteArrayInputStream(bytes), noise::appendCodePoint))
        .containsExactly(4, 5);
    assertThat(noise).hasToString("noise\1\1");
    bytes[bytes.length - 1]++;
    assertThatThrownBy(() -> frames.read(new ByteArrayInputStream(bytes), noise::appendCodePoint))
        .hasMessageContaining("damaged");
  }
}
