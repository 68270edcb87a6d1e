package org.concordsmt.core.interpreter;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Command;
import org.concordsmt.api.Formula;
import org.concordsmt.api.Op;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.TermSet;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.text.smtlib.read.DeclaredNames;
import org.jspecify.annotations.Nullable;

/** The calls of a script that still count, level by level. */
final class ScriptStack {
  private final ScriptOptions options;
  private final List<Level> levels = new ArrayList<>(List.of(new Level()));

  /** The lowest level on which an assertion failed, or -1. */
  private int incompleteLevel = -1;

  private static final class Level {
    final List<Call> calls = new ArrayList<>();

    /** The few calls without a record of their own, which each check looks through. */
    final List<Call> others = new ArrayList<>();

    final Set<Formula> relations = new HashSet<>();

    private final Set<Formula> symbols = new LinkedHashSet<>();
    private @Nullable TermSet visited;
    private int scannedCalls;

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

  ScriptStack(ScriptOptions options) {
    this.options = options;
  }

  /** Keeps a command until its level is popped. */
  void keep(Call call) {
    Level level = levels.get(depth() > 0 && outlivesScope(call.command()) ? 0 : depth());
    level.calls.add(call);
    if (call.command() instanceof Command.Other) {
      level.others.add(call);
      if (call.row() == ScriptCommand.DECLARE_REL) {
        level.relations.add(call.formula(0));
      }
    }
  }

  /** Tells whether a symbol comes from a {@code declare-rel} that still counts. */
  boolean isRelation(Formula symbol) {
    return levels.stream().anyMatch(level -> level.relations.contains(symbol));
  }

  private boolean outlivesScope(Command command) {
    return (options.isOn(":global-declarations") || options.isOn(":global-decls"))
        && declares(command);
  }

  private static boolean declares(Command command) {
    return !(command instanceof Command.Assert) && !DeclaredNames.of(command).isEmpty();
  }

  /** Returns the calls that still count, oldest level first. */
  List<Call> calls() {
    List<Call> calls = new ArrayList<>();
    levels.forEach(level -> calls.addAll(level.calls));
    return calls;
  }

  /** Returns the symbols that are declared or asserted, and then those of some further formulas. */
  List<Formula> symbols(Collection<BooleanFormula> further) {
    Set<Formula> symbols = new LinkedHashSet<>();
    levels.forEach(level -> symbols.addAll(level.symbols()));
    symbols.addAll(Walks.freeSymbols(Term.listOf(further)));
    return List.copyOf(symbols);
  }

  List<Command.Assert> assertionsAt(int level) {
    return assertions(levels.get(level).calls);
  }

  List<Command.Assert> assertions() {
    return assertions(calls());
  }

  private static List<Command.Assert> assertions(List<Call> calls) {
    return calls.stream()
        .map(Call::command)
        .filter(Command.Assert.class::isInstance)
        .map(Command.Assert.class::cast)
        .toList();
  }

  /** Returns the calls of these commands that still count. */
  List<Call> kept(ScriptCommand... commands) {
    List<Call> kept = new ArrayList<>();
    for (Level level : levels) {
      for (Call call : level.others) {
        if (List.of(commands).contains(call.row())) {
          kept.add(call);
        }
      }
    }
    return kept;
  }

  int depth() {
    return levels.size() - 1;
  }

  void push() {
    levels.add(new Level());
  }

  void pop() {
    levels.remove(depth());
    incompleteLevel = incompleteLevel > depth() ? -1 : incompleteLevel;
  }

  /** Drops all calls, or all but the global declarations. */
  void clear(boolean keepGlobals) {
    List<Call> lasting =
        levels.get(0).calls.stream()
            .filter(call -> keepGlobals && outlivesScope(call.command()))
            .toList();
    levels.clear();
    push();
    lasting.forEach(this::keep);
    incompleteLevel = -1;
  }

  /** Keeps the levels, and on each its declarations alone. */
  void dropConstraints() {
    List<Level> before = List.copyOf(levels);
    levels.clear();
    for (Level level : before) {
      push();
      level.calls.stream().filter(call -> declares(call.command())).forEach(this::keep);
    }
    incompleteLevel = -1;
  }

  /** Notes that the stack lacks an assertion of the script, until this level is popped. */
  void markIncomplete() {
    incompleteLevel = incompleteLevel < 0 ? depth() : incompleteLevel;
  }

  boolean isIncomplete() {
    return incompleteLevel >= 0;
  }
}
