package org.concordsmt.javasmt.bridge;

import com.google.common.base.Preconditions;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.concordsmt.core.term.Term;
import org.concordsmt.core.term.Walks;

/** The symbols of one context. In JavaSMT a name has one type, and parsed text may rely on it. */
final class Symbols {
  private final Map<String, Term> byName = new LinkedHashMap<>();

  synchronized Term declare(Term symbol) {
    Term known = byName.computeIfAbsent(symbol.symbolName(), name -> symbol);
    Preconditions.checkArgument(
        known == symbol,
        "symbol %s has sort %s, and cannot be declared with sort %s",
        symbol.symbolName(),
        known.sort(),
        symbol.sort());
    return symbol;
  }

  /** Declares the free symbols of a term from elsewhere, and returns the term. */
  Term adopt(Term term) {
    Walks.freeSymbols(List.of(term)).forEach(this::declare);
    return term;
  }

  synchronized List<Term> all() {
    return List.copyOf(byName.values());
  }
}
