package org.concordsmt.core.prover;

import com.google.common.collect.Lists;
import java.io.Flushable;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Command;
import org.concordsmt.api.PrintOptions;
import org.concordsmt.api.ProverOptions;
import org.concordsmt.api.SExpression;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Tactic;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.solving.check.Query;
import org.concordsmt.core.text.smtlib.print.Printer;
import org.concordsmt.core.text.smtlib.print.ScriptPrinter;

/** Writes what a prover is asked as an SMT-LIB script, with its answers as comments. */
final class Trace {
  private final Appendable output;
  private final ScriptPrinter printer = new ScriptPrinter(PrintOptions.defaults());
  private final List<Sort<?>> heap;
  private long timeoutMillis;
  private long resourceLimit;

  /** Whether a level was opened for symbols that only the last assumptions mention. */
  private boolean assuming;

  Trace(Appendable output, ProverOptions options, String solver) {
    this.output = output;
    this.heap = options.heap();
    comment("solver: " + solver);
    options.nativeOptions().forEach((name, value) -> comment("option: " + name + "=" + value));
    for (String product : List.of("models", "unsat-cores", "unsat-assumptions")) {
      write(new Command.SetOption(":produce-" + product, new SExpression.Symbol("true")));
    }
    options.seed().ifPresent(seed -> setNumber(":random-seed", Long.toUnsignedString(seed)));
    write(new Command.SetLogic(options.logic().orElse("ALL")));
    declareHeap();
  }

  void change(Command command) {
    endAssuming();
    write(command);
    if (command instanceof Command.Reset) {
      declareHeap();
    }
  }

  void check(Query query, Optional<Duration> limit) {
    endAssuming();
    List<Term> assumptions = query.assumptions();
    long resources = query.hasResourceLimit() ? query.options().resourceLimit().orElseThrow() : 0;
    if (resources != resourceLimit) {
      resourceLimit = resources;
      setNumber(":reproducible-resource-limit", Long.toString(resources));
    }
    long millis =
        limit
            .filter(given -> given.toDays() < 20)
            .map(given -> Math.max(1, given.toMillis()))
            .orElse(0L);
    if (millis != timeoutMillis) {
      timeoutMillis = millis;
      setNumber(":timeout", Long.toString(millis));
    }
    assuming = !Walks.freeSymbols(assumptions).stream().allMatch(printer::isDeclared);
    if (assuming) {
      write(new Command.Push(1));
    }
    Optional<SExpression> tactic = query.options().tactic().map(Tactic::expression);
    if (tactic.isPresent() && assumptions.isEmpty()) {
      write(Command.of("check-sat-using", tactic.get()));
      return;
    }
    tactic.ifPresent(lost -> comment("tactic: " + Printer.expression(lost)));
    write(new Command.CheckSat(assumptions.stream().map(BooleanFormula.class::cast).toList()));
  }

  void answer(CheckResult result) {
    comment(result.toString());
  }

  void ask(String command) {
    write(Command.of(command));
  }

  private void endAssuming() {
    if (assuming) {
      assuming = false;
      write(new Command.Pop(1));
    }
  }

  private void declareHeap() {
    if (!heap.isEmpty()) {
      write(
          Command.of(
              "declare-heap",
              new SExpression.Group(Lists.transform(heap, SExpression.OfSort::new))));
    }
  }

  private void setNumber(String keyword, String digits) {
    write(new Command.SetOption(keyword, new SExpression.Constant(digits)));
  }

  private void comment(String text) {
    append("; " + text.replaceAll("\\R|\\p{Cntrl}", " "));
  }

  private void write(Command command) {
    append(String.join("\n", printer.print(command)));
  }

  private void append(String lines) {
    try {
      output.append(lines).append('\n');
      if (output instanceof Flushable flushable) {
        flushable.flush();
      }
    } catch (IOException e) {
      throw new SolverException("cannot write the trace: " + e.getMessage(), e);
    }
  }
}
