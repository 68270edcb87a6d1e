package org.concordsmt.core.text.smtlib.script;

import com.google.common.collect.ImmutableList;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import org.concordsmt.api.Command;
import org.concordsmt.api.Formula;
import org.concordsmt.api.ModelChecker;
import org.concordsmt.api.PrintOptions;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.Script;
import org.concordsmt.api.ScriptManager;
import org.concordsmt.api.ScriptParser;
import org.concordsmt.api.TransitionSystem;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.text.btor2.Btor2Witness;
import org.concordsmt.core.text.smtlib.print.DotPrinter;
import org.concordsmt.core.text.smtlib.print.InfixPrinter;
import org.concordsmt.core.text.smtlib.print.Printer;
import org.concordsmt.core.text.smtlib.syntax.Names;

/** The implementation of {@link ScriptManager}. */
public final class Scripts implements ScriptManager {
  public static final Scripts INSTANCE = new Scripts();

  private Scripts() {}

  /** Runs a command on a prover if it is one that changes the stack. */
  public static void changeStack(ProverEnvironment prover, Command command) {
    if (command instanceof Command.Assert assertion) {
      assertion
          .label()
          .ifPresentOrElse(
              label -> prover.addConstraint(assertion.formula(), label),
              () -> prover.addConstraint(assertion.formula()));
    } else if (command instanceof Command.Push push) {
      prover.push(push.levels());
    } else if (command instanceof Command.Pop pop) {
      prover.pop(pop.levels());
    } else if (command instanceof Command.Reset) {
      prover.reset();
    }
  }

  @Override
  public ScriptParser parser() {
    return Parser.PLAIN;
  }

  @Override
  public Script makeScript(List<? extends Command> commands) {
    return new CommandList(ImmutableList.copyOf(commands));
  }

  @Override
  public String print(Script script, PrintOptions options) {
    return Printer.commands(script.commands(), options);
  }

  @Override
  public String print(Formula formula, PrintOptions options) {
    return Printer.term(Term.of(formula), options);
  }

  @Override
  public String toInfix(Formula formula) {
    return InfixPrinter.print(Term.of(formula));
  }

  @Override
  public String toDot(Formula formula) {
    return DotPrinter.print(Term.of(formula));
  }

  @Override
  public boolean isValidName(String name) {
    return Names.isValid(name);
  }

  @Override
  public String escape(String name) {
    return Names.escape(name);
  }

  @Override
  public String unescape(String name) {
    return Names.unescape(name);
  }

  @Override
  public TransitionSystem readTransitionSystem(Path file) {
    return Parser.readFile(
        file, input -> Format.of(file.toString()).readSystem(input, file.toString()));
  }

  @Override
  public TransitionSystem parseTransitionSystem(String text) {
    // Both formats have the same comments, and only SMT-LIB starts with a parenthesis.
    boolean vmt =
        text.lines()
            .map(line -> line.replace('\uFEFF', ' ').strip())
            .filter(line -> !line.isEmpty() && !line.startsWith(";"))
            .limit(1)
            .anyMatch(line -> line.startsWith("("));
    return (vmt ? Format.SMTLIB : Format.BTOR2).readSystem(new StringReader(text), "<text>");
  }

  @Override
  public String toBtor2Witness(TransitionSystem system, ModelChecker.Result violation) {
    return Btor2Witness.of(system, violation);
  }
}
