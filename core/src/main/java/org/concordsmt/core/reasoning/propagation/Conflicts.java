package org.concordsmt.core.reasoning.propagation;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.concordsmt.core.formula.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * The conflicts that a propagator has named, as a trie over their facts. A solver's own search may
 * forget what it has learnt, and come back to values that were refused.
 */
final class Conflicts {
  private final Map<Term, Conflicts> extensions = new LinkedHashMap<>();
  private @Nullable List<Term> because;

  /** Notes that some facts, which are the values of some watched terms, cannot all hold. */
  void add(List<Term> facts, List<Term> terms) {
    Conflicts node = this;
    for (Term fact : facts) {
      node = node.extensions.computeIfAbsent(fact, unused -> new Conflicts());
    }
    node.because = terms;
  }

  /** Returns the watched terms of a conflict whose facts all hold, if there is one. */
  Optional<List<Term>> among(Set<Term> facts) {
    Deque<Conflicts> pending = new ArrayDeque<>();
    for (Conflicts node = this; node != null; node = pending.poll()) {
      if (node.because != null) {
        return Optional.of(node.because);
      }
      node.extensions.forEach(
          (fact, next) -> {
            if (facts.contains(fact)) {
              pending.push(next);
            }
          });
    }
    return Optional.empty();
  }
}
