package org.concordsmt.core.solving.session;

import com.google.common.collect.ImmutableMap;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.term.Term;

/**
 * Rewrites the formulas inside the records, optionals, lists and maps of a request or an answer.
 */
final class Payloads {
  private final UnaryOperator<Term> rewrite;

  /** A proof shares its steps. */
  private final IdentityHashMap<Object, Object> done = new IdentityHashMap<>();

  private Payloads(UnaryOperator<Term> rewrite) {
    this.rewrite = rewrite;
  }

  static List<Term> formulasIn(Object payload) {
    List<Term> found = new ArrayList<>();
    new Payloads(
            term -> {
              found.add(term);
              return term;
            })
        .visit(payload);
    return found;
  }

  @SuppressWarnings("unchecked") // Each part is replaced by one of the same declared type.
  static <T> T map(T payload, UnaryOperator<Term> rewrite) {
    return (T) new Payloads(rewrite).visit(payload);
  }

  private Object visit(Object part) {
    Object known = done.get(part);
    if (known == null) {
      known = rebuild(part);
      done.put(part, known);
    }
    return known;
  }

  private Object rebuild(Object part) {
    if (part instanceof Term term) {
      return rewrite.apply(term);
    }
    if (part instanceof Optional<?> optional) {
      return optional.map(this::visit);
    }
    if (part instanceof List<?> list) {
      return list.stream().map(this::visit).toList();
    }
    if (part instanceof Map<?, ?> map) {
      ImmutableMap.Builder<Object, Object> copy = ImmutableMap.builder();
      map.forEach((key, value) -> copy.put(visit(key), visit(value)));
      return copy.buildKeepingLast();
    }
    return part instanceof Record record && !(part instanceof Value) ? rebuildRecord(record) : part;
  }

  private Object rebuildRecord(Record record) {
    RecordComponent[] components = record.getClass().getRecordComponents();
    Class<?>[] types = new Class<?>[components.length];
    Object[] parts = new Object[components.length];
    try {
      boolean changed = false;
      for (int i = 0; i < components.length; i++) {
        Object old = components[i].getAccessor().invoke(record);
        types[i] = components[i].getType();
        parts[i] = visit(old);
        changed |= !parts[i].equals(old);
      }
      return changed ? record.getClass().getConstructor(types).newInstance(parts) : record;
    } catch (ReflectiveOperationException e) {
      throw new SolverException(
          "cannot rewrite the formulas of a " + record.getClass().getName(), e);
    }
  }
}
