package org.concordsmt.process.wire;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Sort;
import org.concordsmt.api.StringValue;
import org.concordsmt.core.formula.term.Term;
import org.jspecify.annotations.Nullable;

/** Writes one message. */
final class Encoder {
  private final Dictionary dictionary;
  private final ByteSink out = new ByteSink();
  private final IdentityHashMap<Object, Integer> written = new IdentityHashMap<>();
  private final Deque<Object> pending = new ArrayDeque<>();
  private int assembled;

  /** An object whose parts are on the reader's stack by the time this is taken up. */
  private record Assembly(Tag tag, Object whole, int parts) {}

  Encoder(Dictionary dictionary) {
    this.dictionary = dictionary;
  }

  byte[] encode(Object root) {
    for (Object next = root; next != null; next = pending.pollLast()) {
      if (next instanceof Assembly assembly) {
        assemble(assembly);
      } else if (next instanceof Term term) {
        term(term);
      } else if (next instanceof Sort<?> sort) {
        sort(sort);
      } else if (!scalar(next) && !known(Tag.KNOWN_OBJECT, written.get(next))) {
        container(next);
      }
    }
    out.constant(Tag.END);
    return out.toArray();
  }

  private boolean known(Tag tag, @Nullable Integer number) {
    if (number != null) {
      start(tag).unsigned(number);
    }
    return number != null;
  }

  private void term(Term term) {
    Integer number = dictionary.terms.get(term);
    if (number != null) {
      // Most references are to recent nodes, so the distance is shorter than the number.
      start(Tag.KNOWN_TERM).unsigned(dictionary.terms.size() - number);
      return;
    }
    split(
        Tag.TERM,
        term,
        switch (term.op()) {
          case LITERAL -> List.of(term.literal());
          case VARIABLE, BOUND_VARIABLE -> List.of(term.symbolName(), term.sort());
          case DEFINED_FUNCTION -> List.of(term.symbolName(), term.child(0));
          default ->
              term.op().takesSort()
                  ? ImmutableList.builder()
                      .add(term.sortArgument().orElseThrow())
                      .addAll(term.operands())
                      .build()
                  : term.operands();
        });
  }

  private void sort(Sort<?> sort) {
    if (!known(Tag.KNOWN_SORT, dictionary.sorts.numberOf(sort))) {
      split(Tag.SORT, sort, SortCodec.parts(sort));
    }
  }

  private void container(Object object) {
    if (object instanceof List<?> list) {
      split(Tag.LIST, object, list);
    } else if (object instanceof Set<?> set) {
      split(Tag.SET, object, new ArrayList<>(set));
    } else if (object instanceof Map<?, ?> map) {
      List<Object> parts = new ArrayList<>();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        parts.add(entry.getKey());
        parts.add(entry.getValue());
      }
      split(Tag.MAP, object, parts);
    } else if (object instanceof Optional<?> optional) {
      split(Tag.OPTIONAL, object, optional.isPresent() ? List.of(optional.get()) : List.of());
    } else if (object instanceof OptionalInt optional) {
      split(
          Tag.OPTIONAL_INT,
          object,
          optional.isPresent() ? List.of(optional.getAsInt()) : List.of());
    } else if (object instanceof OptionalLong optional) {
      split(
          Tag.OPTIONAL_LONG,
          object,
          optional.isPresent() ? List.of(optional.getAsLong()) : List.of());
    } else if (object instanceof CheckResult result) {
      split(
          Tag.CHECK_RESULT,
          object,
          result.isUnknown()
              ? List.of(
                  result.verdict(),
                  result.solver(),
                  result.resourcesUsed(),
                  result.reason(),
                  result.detail())
              : List.of(result.verdict(), result.solver(), result.resourcesUsed()));
    } else if (object instanceof Record record) {
      split(Tag.RECORD, object, PlainTypes.components(record));
    } else {
      throw PlainTypes.refusal(
          object.getClass().getName(), new IllegalArgumentException("it is no plain data"));
    }
  }

  private void split(Tag tag, Object whole, List<?> parts) {
    pending.addLast(new Assembly(tag, whole, parts.size()));
    for (Object part : Lists.reverse(parts)) {
      pending.addLast(part);
    }
  }

  private void assemble(Assembly assembly) {
    start(assembly.tag()).unsigned(assembly.parts());
    Object whole = assembly.whole();
    if (whole instanceof Term term) {
      out.constant(term.op());
      out.unsigned(term.indices().size());
      for (int index : term.indices()) {
        out.signed(index);
      }
      dictionary.add(term);
    } else if (whole instanceof Sort<?> sort) {
      out.constant(sort.kind());
      dictionary.sorts.add(sort);
    } else {
      if (assembly.tag() == Tag.RECORD) {
        type(whole.getClass());
      }
      written.put(whole, assembled++);
    }
  }

  private boolean scalar(Object object) {
    if (object instanceof Boolean truth) {
      start(truth ? Tag.TRUE : Tag.FALSE);
    } else if (object instanceof Integer number) {
      start(Tag.INT).signed(number);
    } else if (object instanceof Long number) {
      start(Tag.LONG).signed(number);
    } else if (object instanceof Double number) {
      start(Tag.DOUBLE).signed(Double.doubleToRawLongBits(number));
    } else if (object instanceof BigInteger number) {
      start(Tag.BIG_INTEGER).bigInteger(number);
    } else if (object instanceof BigDecimal number) {
      start(Tag.BIG_DECIMAL).string(number.toString());
    } else if (object instanceof String text) {
      start(Tag.STRING).string(text);
    } else if (object instanceof StringValue text) {
      start(Tag.CODE_POINTS).unsigned(text.length());
      for (int codePoint : text.codePoints()) {
        out.unsigned(codePoint);
      }
    } else if (object instanceof Duration duration) {
      start(Tag.DURATION).signed(duration.toSeconds());
      out.unsigned(duration.toNanosPart());
    } else if (object instanceof Enum<?> constant) {
      start(Tag.ENUM);
      type(constant.getDeclaringClass());
      out.constant(constant);
    } else {
      return false;
    }
    return true;
  }

  private ByteSink start(Tag tag) {
    out.constant(tag);
    return out;
  }

  /** Writes a type's number plus one, or zero and its name the first time. */
  private void type(Class<?> type) {
    Integer number = dictionary.types.numberOf(type);
    out.unsigned(number == null ? 0 : number + 1L);
    if (number == null) {
      out.string(PlainTypes.check(type).getName());
      dictionary.types.add(type);
    }
  }
}
