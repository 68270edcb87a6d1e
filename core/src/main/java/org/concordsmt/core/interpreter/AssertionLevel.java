package org.concordsmt.core.interpreter;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.concordsmt.api.Command;
import org.concordsmt.api.Formula;
import org.concordsmt.api.Op;
import org.concordsmt.core.term.Term;
import org.concordsmt.core.term.TermSet;
import org.concordsmt.core.term.Walks;
import org.jspecify.annotations.Nullable;

/** The calls of one level of a script's stack that still count, in order. */
final class AssertionLevel {
  private final List<Call> calls = new ArrayList<>();

  /** The few calls without a record of their own, which each check looks through. */
  private final List<Call> others = new ArrayList<>();

  private final Set<Formula> symbols = new LinkedHashSet<>();
  private @Nullable TermSet visited;
  private int scannedCalls;

  void add(Call call) {
    calls.add(call);
    if (call.command() instanceof Command.Other) {
      others.add(call);
    }
  }

  List<Call> calls() {
    return calls;
  }

  List<Call> others() {
    return others;
  }

  /** Returns the symbols that the level declares or that its assertions mention. */
  Set<Formula> symbols() {
    visited = visited == null ? new TermSet() : visited;
    for (; scannedCalls < calls.size(); scannedCalls++) {
      Command command = calls.get(scannedCalls).command();
      if (command instanceof Command.Declare declaration) {
        symbols.add(declaration.symbol());
      } else if (command instanceof Command.Assert assertion) {
        Walks.preOrder(List.of(Term.of(assertion.formula())), visited, this::collect);
      }
    }
    return symbols;
  }

  private boolean collect(Term term) {
    if (term.op() == Op.VARIABLE) {
      symbols.add(term);
    }
    return true;
  }
}
