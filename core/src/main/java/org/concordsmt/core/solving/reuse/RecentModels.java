package org.concordsmt.core.solving.reuse;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.concordsmt.core.formula.term.Term;

/** The values that satisfied recent queries, and the newest value of each symbol. */
final class RecentModels {
  private static final int MODELS = 32;
  private static final int VALUES = 20_000;

  /** How many nodes may be evaluated for one query, beyond its first try. */
  private static final int NODES_PER_SEARCH = 4_000;

  private final Deque<Candidate> models = new ArrayDeque<>();
  private final ReuseAccount account;
  private Candidate newest = new Candidate();
  private int values;

  RecentModels(ReuseAccount account) {
    this.account = account;
  }

  boolean isEmpty() {
    return models.isEmpty();
  }

  /** Returns the newest value of each symbol. */
  Candidate newestFor(List<Term> symbols) {
    Candidate candidate = new Candidate();
    symbols.forEach(symbol -> candidate.set(symbol, newest.symbol(symbol)));
    return candidate;
  }

  /** Returns values from earlier models that satisfy formulas with these symbols and nodes. */
  Optional<Candidate> satisfying(List<Term> formulas, List<Term> symbols, int nodes) {
    if (newest.satisfiesAll(formulas)) {
      return Optional.of(newestFor(symbols));
    }
    int tries = 1 + NODES_PER_SEARCH / (1 + nodes);
    for (Candidate model : models) {
      if (Collections.disjoint(model.values().keySet(), symbols)) {
        continue;
      }
      account.spend(nodes / 2 + symbols.size());
      Candidate candidate = new Candidate();
      symbols.forEach(
          symbol ->
              candidate.set(symbol, model.values().getOrDefault(symbol, newest.symbol(symbol))));
      if (candidate.satisfiesAll(formulas)) {
        newest.setAll(candidate);
        return Optional.of(candidate);
      }
      if (--tries == 0) {
        break;
      }
    }
    return Optional.empty();
  }

  void remember(Candidate model) {
    if (model.values().size() > VALUES) {
      return;
    }
    if (newest.values().size() > VALUES) {
      newest = new Candidate();
    }
    newest.setAll(model);
    models.addFirst(model);
    values += model.values().size();
    while (models.size() > MODELS || values > VALUES) {
      values -= models.removeLast().values().size();
    }
  }
}
