package org.concordsmt.process.executable;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Command;
import org.concordsmt.api.PrintOptions;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.text.smtlib.print.ScriptPrinter;
import org.concordsmt.core.text.smtlib.read.ReplyReader;

/** The commands that make up the present stack, and those that the solver has yet to be sent. */
final class Transcript {
  private static final String PUSH = "(push 1)";

  private final ScriptPrinter printer = new ScriptPrinter(PrintOptions.defaults());
  private final List<String> live = new ArrayList<>();
  private final List<String> unsent = new ArrayList<>();
  private final Deque<List<Term>> assertions = new ArrayDeque<>(List.of(new ArrayList<>()));

  void push() {
    printer.print(new Command.Push(1));
    assertions.addLast(new ArrayList<>());
    live.add(PUSH);
    unsent.add(PUSH);
  }

  void pop() {
    printer.print(new Command.Pop(1));
    live.subList(live.lastIndexOf(PUSH), live.size()).clear();
    unsent.add("(pop 1)");
    assertions.removeLast();
  }

  void add(BooleanFormula formula) {
    List<String> commands = printer.print(new Command.Assert(formula));
    assertions.getLast().add(Term.of(formula));
    live.addAll(commands);
    unsent.addAll(commands);
  }

  /** Returns the commands that bring a running solver up to date. */
  List<String> takeUnsent() {
    List<String> commands = List.copyOf(unsent);
    unsent.clear();
    return commands;
  }

  /** Returns the commands that bring a new solver up to date. */
  List<String> takeAll(boolean withLevels) {
    unsent.clear();
    return live.stream().filter(command -> withLevels || !command.equals(PUSH)).toList();
  }

  /** Returns a reader that knows the asserted symbols and sorts by their printed names. */
  ReplyReader newReader() {
    return new ReplyReader(assertions(), printer.names());
  }

  List<Term> assertions() {
    return assertions.stream().flatMap(List::stream).toList();
  }

  /** Tells whether the solver knows every symbol of a term. */
  boolean declares(Term term) {
    return Walks.freeSymbols(List.of(term)).stream().allMatch(printer::isDeclared);
  }

  String text(Term term) {
    return printer.term(term);
  }
}
