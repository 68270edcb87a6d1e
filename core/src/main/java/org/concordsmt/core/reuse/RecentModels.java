package org.concordsmt.core.reuse;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.concordsmt.core.term.Term;
import org.concordsmt.core.term.Walks;

/** The values that satisfied recent parts, and the newest value of each symbol. */
final class RecentModels {
  private static final int MODELS = 32;
  private static final int VALUES = 20_000;

  /** How many nodes may be evaluated for one part, beyond its first try. */
  private static final int NODES_PER_SEARCH = 4_000;

  private final Deque<Valuation> models = new ArrayDeque<>();
  private Valuation newest = new Valuation();
  private int values;

  boolean isEmpty() {
    return models.isEmpty();
  }

  /** Returns the newest value of each symbol. */
  Valuation newestFor(List<Term> symbols) {
    Valuation valuation = new Valuation();
    symbols.forEach(symbol -> valuation.set(symbol, newest.symbol(symbol)));
    return valuation;
  }

  /** Returns the newest values of the symbols of some evaluable formulas, if they satisfy them. */
  Optional<Valuation> newestIfSatisfying(List<Term> formulas) {
    return newest.satisfiesAll(formulas)
        ? Optional.of(newestFor(Walks.freeSymbols(formulas)))
        : Optional.empty();
  }

  /** Returns values from earlier models that satisfy the part. */
  Optional<Valuation> satisfying(Part part) {
    if (newest.satisfiesAll(part.formulas())) {
      return Optional.of(newestFor(part.symbols()));
    }
    int tries = 1 + NODES_PER_SEARCH / part.nodes();
    for (Valuation model : models) {
      if (Collections.disjoint(model.values().keySet(), part.symbols())) {
        continue;
      }
      Valuation candidate = new Valuation();
      part.symbols()
          .forEach(
              symbol ->
                  candidate.set(
                      symbol, model.values().getOrDefault(symbol, newest.symbol(symbol))));
      if (candidate.satisfiesAll(part.formulas())) {
        newest.setAll(candidate);
        return Optional.of(candidate);
      }
      if (--tries == 0) {
        break;
      }
    }
    return Optional.empty();
  }

  void remember(Valuation model) {
    if (model.values().size() > VALUES) {
      return;
    }
    if (newest.values().size() > VALUES) {
      newest = new Valuation();
    }
    newest.setAll(model);
    models.addFirst(model);
    values += model.values().size();
    while (models.size() > MODELS || values > VALUES) {
      values -= models.removeLast().values().size();
    }
  }
}
