package org.concordsmt.process.wire;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.concordsmt.api.Sort;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.TermMap;
import org.jspecify.annotations.Nullable;

/** What both sides have seen, numbered in the order in which it crossed in either direction. */
final class Dictionary {
  final TermMap<Integer> terms = new TermMap<>();
  final Numbering<Sort<?>> sorts = new Numbering<>();
  final Numbering<Class<?>> types = new Numbering<>();

  void add(Term term) {
    terms.put(term, terms.size());
  }

  /** Things with consecutive numbers. */
  static final class Numbering<T> {
    private final List<T> things = new ArrayList<>();
    private final Map<T, Integer> numbers = new HashMap<>();

    void add(T thing) {
      numbers.put(thing, things.size());
      things.add(thing);
    }

    @Nullable Integer numberOf(T thing) {
      return numbers.get(thing);
    }

    T get(int number) {
      return things.get(number);
    }
  }
}
