package org.concordsmt.cli;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Command;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.NameScope;
import org.concordsmt.api.PrintOptions;
import org.concordsmt.api.Script;
import org.concordsmt.api.ScriptManager;
import org.concordsmt.core.formula.logic.Logics;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.text.transition.SystemScripts;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Prints a script. */
@CommandLine.Command(
    name = "print",
    description = "Reads a script and prints it as standard SMT-LIB, or in another form.")
final class PrintCommand implements Callable<Integer> {
  enum Form {
    SMT2,
    DIMACS,
    DOT,
    INFIX
  }

  @Spec private CommandSpec spec;
  @Mixin private ScriptArgument input;
  @Mixin private DepthOption depth;

  @Option(names = "--simplify", description = "Simplify each assertion.")
  private boolean simplify;

  @Option(names = "--nnf", description = "Bring each assertion into negation normal form.")
  private boolean nnf;

  @Option(
      names = "--cnf",
      description = "Bring each assertion into conjunctive normal form, with helper variables.")
  private boolean cnf;

  @Option(names = "--logic", description = "Print only the smallest SMT-LIB logic of the script.")
  private boolean logic;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "smt2 (the default), dimacs, dot or infix. The last three print the assertions that are live at the end.")
  private Form form = Form.SMT2;

  @Option(
      names = "--radix",
      paramLabel = "RADIX",
      description = "How to write bit-vectors: binary, decimal or hexadecimal.")
  private PrintOptions.Radix radix = PrintOptions.Radix.AUTOMATIC;

  @Option(names = "--indent", description = "Break long terms over lines.")
  private boolean indent;

  @Option(names = "--no-sharing", description = "Write repeated terms out in full.")
  private boolean noSharing;

  private final FormulaManager formulas = FormulaManager.create();
  private final ScriptManager scripts = formulas.getScriptManager();

  @Override
  public Integer call() throws IOException {
    Script script;
    try (InputStream in = input.open()) {
      script =
          depth.isGiven()
              ? scripts.makeScript(
                  SystemScripts.unrolled(
                      input.format().readSystem(in, input.name()), depth.steps()))
              : input.format().read(in, input.name());
    }
    String text = render(simplify || nnf || cnf ? rewrite(script) : script);
    spec.commandLine()
        .getOut()
        .print(Main.forOutput(text.isEmpty() || text.endsWith("\n") ? text : text + "\n"));
    return ExitStatus.CLEAN;
  }

  private String render(Script script) {
    if (logic) {
      return Logics.smallest(checked(script).map(Term.class::cast).toList());
    }
    return switch (form) {
      case SMT2 -> scripts.print(script, new PrintOptions(!noSharing, indent, radix));
      case DIMACS -> formulas.toCnf(script.conjunction(), formulas.newNameScope()).toDimacs();
      case DOT -> scripts.toDot(script.conjunction());
      case INFIX ->
          script.assertions().stream().map(scripts::toInfix).collect(Collectors.joining("\n"));
    };
  }

  /** Returns every assertion and assumption, popped ones too. */
  private static Stream<BooleanFormula> checked(Script script) {
    return script.commands().stream()
        .flatMap(
            command -> {
              if (command instanceof Command.Assert assertion) {
                return Stream.of(assertion.formula());
              }
              return command instanceof Command.CheckSat check
                  ? check.assumptions().stream()
                  : Stream.empty();
            });
  }

  private Script rewrite(Script script) {
    NameScope helpers = formulas.newNameScope();
    if (cnf) {
      checked(script).forEach(helpers::reserve);
      script
          .declarations()
          .keySet()
          .forEach(name -> helpers.reserve(formulas.getBooleanFormulaManager().makeVariable(name)));
    }
    return scripts.makeScript(
        script.commands().stream()
            .map(
                command ->
                    command instanceof Command.Assert assertion
                        ? rewrite(assertion, helpers)
                        : command)
            .toList());
  }

  /** Only the assertion's own name survives, since the terms that the rest annotate may be gone. */
  private Command rewrite(Command.Assert assertion, NameScope helpers) {
    BooleanFormula formula = assertion.formula();
    if (simplify) {
      formula = formulas.simplify(formula);
    }
    if (nnf) {
      formula = formulas.toNnf(formula);
    }
    if (cnf) {
      formula = formulas.toCnf(formula, helpers).toFormula();
    }
    Optional<String> label = assertion.label();
    return label.isPresent()
        ? new Command.Assert(formula, label.get())
        : new Command.Assert(formula);
  }
}
