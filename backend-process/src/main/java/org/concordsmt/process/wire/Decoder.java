package org.concordsmt.process.wire;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.StringValue;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.Value;
import org.concordsmt.api.Verdict;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;

/** Reads one message. */
final class Decoder {
  private static final ImmutableList<Tag> TAGS = ImmutableList.copyOf(Tag.values());
  private static final ImmutableList<Op> OPS = ImmutableList.copyOf(Op.values());

  private final Dictionary dictionary;
  private final ByteSource in;
  private final List<Object> stack = new ArrayList<>();
  private final List<Object> assembled = new ArrayList<>();

  Decoder(Dictionary dictionary, byte[] message) {
    this.dictionary = dictionary;
    this.in = new ByteSource(message);
  }

  Object decode() {
    for (Tag tag = TAGS.get(in.index()); tag != Tag.END; tag = TAGS.get(in.index())) {
      stack.add(read(tag));
    }
    return Iterables.getOnlyElement(stack);
  }

  private Object read(Tag tag) {
    return switch (tag) {
      case END -> throw new IllegalStateException("the end of a message is no object");
      case FALSE -> false;
      case TRUE -> true;
      case INT -> Integer.valueOf((int) in.signed());
      case LONG -> Long.valueOf(in.signed());
      case DOUBLE -> Double.valueOf(Double.longBitsToDouble(in.signed()));
      case BIG_INTEGER -> in.bigInteger();
      case BIG_DECIMAL -> new BigDecimal(in.string());
      case STRING -> in.string();
      case CODE_POINTS -> codePoints();
      case DURATION -> Duration.ofSeconds(in.signed(), in.unsigned());
      case ENUM -> type().getEnumConstants()[in.index()];
      case CHECK_RESULT -> remember(result(parts()));
      case OPTIONAL -> remember(parts().stream().findFirst());
      case OPTIONAL_INT -> remember(parts().stream().mapToInt(Integer.class::cast).findFirst());
      case OPTIONAL_LONG -> remember(parts().stream().mapToLong(Long.class::cast).findFirst());
      case LIST -> remember(parts());
      case SET -> remember(ImmutableSet.copyOf(parts()));
      case MAP -> remember(map(parts()));
      case RECORD -> remember(record(parts()));
      case SORT -> sort(parts());
      case TERM -> term(parts());
      case KNOWN_OBJECT -> assembled.get(in.index());
      case KNOWN_SORT -> dictionary.sorts.get(in.index());
      case KNOWN_TERM -> dictionary.terms.keys().get(dictionary.terms.size() - in.index());
    };
  }

  private List<Object> parts() {
    List<Object> top = stack.subList(stack.size() - in.index(), stack.size());
    List<Object> parts = ImmutableList.copyOf(top);
    top.clear();
    return parts;
  }

  private Object remember(Object object) {
    assembled.add(object);
    return object;
  }

  private StringValue codePoints() {
    int[] codePoints = new int[in.length()];
    for (int i = 0; i < codePoints.length; i++) {
      codePoints[i] = in.index();
    }
    return StringValue.ofCodePoints(codePoints);
  }

  private static CheckResult result(List<Object> parts) {
    CheckResult result =
        switch ((Verdict) parts.get(0)) {
          case SAT -> CheckResult.sat();
          case UNSAT -> CheckResult.unsat();
          case UNKNOWN -> CheckResult.unknown((UnknownReason) parts.get(3), (String) parts.get(4));
        };
    OptionalLong used = (OptionalLong) parts.get(2);
    return (used.isPresent() ? result.withResourcesUsed(used.getAsLong()) : result)
        .withSolver((String) parts.get(1));
  }

  private static Map<Object, Object> map(List<Object> parts) {
    ImmutableMap.Builder<Object, Object> map = ImmutableMap.builder();
    for (int i = 0; i < parts.size(); i += 2) {
      map.put(parts.get(i), parts.get(i + 1));
    }
    return map.buildOrThrow();
  }

  private Object record(List<Object> parts) {
    return PlainTypes.build(type(), parts);
  }

  private Sort<?> sort(List<Object> parts) {
    Sort<?> sort = SortCodec.build(SortKind.values()[in.index()], parts);
    dictionary.sorts.add(sort);
    return sort;
  }

  private Term term(List<Object> parts) {
    Op op = OPS.get(in.index());
    List<Integer> indices = new ArrayList<>();
    for (int count = in.length(); count > 0; count--) {
      indices.add((int) in.signed());
    }
    Term term =
        switch (op) {
          case LITERAL -> Terms.literal((Value) parts.get(0));
          case VARIABLE -> Terms.variable((Sort<?>) parts.get(1), (String) parts.get(0));
          case BOUND_VARIABLE -> Terms.boundVariable((Sort<?>) parts.get(1), (String) parts.get(0));
          case DEFINED_FUNCTION ->
              Terms.definedFunction((String) parts.get(0), (Term) parts.get(1));
          default ->
              op.takesSort()
                  ? Terms.apply(
                      op,
                      indices,
                      (Sort<?>) parts.get(0),
                      Codec.listOf(Term.class, parts.subList(1, parts.size())))
                  : Terms.apply(op, indices, null, Codec.listOf(Term.class, parts));
        };
    if (dictionary.terms.containsKey(term)) {
      // Going on would shift the numbers, and with them the meaning, of all later nodes.
      throw new IllegalStateException("a node arrived twice: " + term);
    }
    dictionary.add(term);
    return term;
  }

  private Class<?> type() {
    int number = in.index();
    if (number > 0) {
      return dictionary.types.get(number - 1);
    }
    Class<?> type = PlainTypes.load(in.string());
    dictionary.types.add(type);
    return type;
  }
}
