package org.concordsmt.core.interpreter;

import static org.concordsmt.core.interpreter.Responses.UNSUPPORTED;
import static org.concordsmt.core.interpreter.Responses.list;
import static org.concordsmt.core.interpreter.Responses.pair;
import static org.concordsmt.core.interpreter.Responses.term;
import static org.concordsmt.core.interpreter.Responses.terms;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Command;
import org.concordsmt.api.CoreMinimizer;
import org.concordsmt.api.Diagnostics;
import org.concordsmt.api.Formula;
import org.concordsmt.api.Heap;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Model;
import org.concordsmt.api.Op;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.SExpression;
import org.concordsmt.api.Service;
import org.concordsmt.api.SolverStateException;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Support;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.Value;
import org.concordsmt.api.Verdict;
import org.concordsmt.core.smtlib.print.Printer;
import org.concordsmt.core.smtlib.syntax.StringLiterals;
import org.concordsmt.core.term.Term;
import org.concordsmt.core.term.Terms;
import org.concordsmt.core.value.ValueTerms;

/** Answers the questions of SMT-LIB 2.6 that change nothing. */
final class Queries {
  private final Workspace workspace;

  Queries(Workspace workspace) {
    this.workspace = workspace;
  }

  /** Returns the response, or empty if the command is not one of these. */
  Optional<String> answer(Call call) {
    return Optional.ofNullable(
        switch (call.name()) {
          case "echo" -> Printer.expression(call.get(0, SExpression.Text.class));
          case "display" -> term(call.formula(0));
          case "eval" -> valueOf(call.formula(0));
          case "get-value" -> values(call.group(0));
          case "get-model" -> model();
          case "get-assignment" -> assignment();
          case "get-assertions" -> terms(workspace.prover().getAssertions());
          case "get-unsat-core" -> {
            workspace.require(Verdict.UNSAT, "an unsat core");
            boolean minimal =
                workspace.settings.isOn(":minimal-unsat-cores")
                    || workspace.settings.isOn(":smt.core.minimize");
            yield list(
                (minimal ? minimalCoreNames() : workspace.prover().getUnsatCoreNames())
                    .stream().map(Printer::label));
          }
          case "get-unsat-assumptions" -> {
            workspace.require(Verdict.UNSAT, "a list of failed assumptions");
            yield list(
                workspace.prover().getUnsatAssumptions().stream()
                    .map(workspace.assumptions()::get));
          }
          case "get-option" -> option(call.keyword(0));
          case "get-statistics" -> statistics();
          case "get-info" -> info(call.keyword(0));
          default -> null;
        });
  }

  private List<String> minimalCoreNames() {
    Map<BooleanFormula, String> named = new LinkedHashMap<>();
    try (ProverEnvironment background = workspace.newProver()) {
      workspace
          .assertions()
          .forEach(
              assertion ->
                  assertion
                      .label()
                      .ifPresentOrElse(
                          label -> named.putIfAbsent(assertion.formula(), label),
                          () -> background.addConstraint(assertion.formula())));
      workspace.assumptions().keySet().forEach(background::addConstraint);
      return workspace
          .limited(background.coreMinimizer(), CoreMinimizer::withTimeLimit)
          .minimalAssumptions(List.copyOf(named.keySet()))
          .orElseThrow(
              () ->
                  new SolverStateException("the assertions are satisfiable, so they have no core"))
          .stream()
          .map(named::get)
          .toList();
    }
  }

  private Diagnostics diagnostics() {
    return workspace.limited(workspace.prover().diagnostics(), Diagnostics::withTimeLimit);
  }

  private String option(String keyword) {
    Optional<String> own = workspace.settings.get(keyword).map(Printer::expression);
    if (own.isPresent()
        || workspace.context().getCapabilities().support(Service.OPTIONS) == Support.REFUSED) {
      return own.orElse(UNSUPPORTED);
    }
    return Optional.ofNullable(diagnostics().getOptions().get(keyword.substring(1)))
        .flatMap(option -> option.currentValue().or(option::defaultValue))
        .map(Queries::atom)
        .orElse(UNSUPPORTED);
  }

  private String statistics() {
    return Responses.lines(
        diagnostics().getStatistics().entrySet().stream()
            .map(
                entry ->
                    ":"
                        + entry.getKey().replaceAll("[^\\w.]+", "-")
                        + " "
                        + atom(entry.getValue().toString())));
  }

  /** Returns a number or a simple word as it is, and any other text as a string. */
  private static String atom(String text) {
    return text.matches("[0-9]+(\\.[0-9]+)?|[a-zA-Z][-\\w]*") ? text : StringLiterals.quote(text);
  }

  private String valueOf(Formula formula) {
    return Printer.value(workspace.model().valueOf(formula));
  }

  private String values(Call terms) {
    if (terms.size() == 0) {
      throw new InvalidArgumentException("get-value needs at least one term");
    }
    return list(
        IntStream.range(0, terms.size())
            .mapToObj(i -> pair(terms.spelling(i), valueOf(terms.formula(i)))));
  }

  /** Gives every declared symbol a value, whether or not the solver had to choose one. */
  private String model() {
    Model model = workspace.model();
    Map<Formula, Value> values = new LinkedHashMap<>();
    workspace
        .commands()
        .filter(Command.Declare.class::isInstance)
        .map(command -> ((Command.Declare) command).symbol())
        .forEach(symbol -> values.put(symbol, model.valueOf(symbol)));
    model.assignments().forEach(values::putIfAbsent);
    return Printer.model(values) + model.heap().map(heap -> "\n" + heap(heap)).orElse("");
  }

  private static String heap(Heap heap) {
    List<Term> cells =
        heap.cells().entrySet().stream()
            .map(
                cell ->
                    Terms.apply(
                        Op.SEP_POINTS_TO,
                        ValueTerms.toTerm(cell.getKey()),
                        ValueTerms.toTerm(cell.getValue())))
            .toList();
    Term nil =
        Terms.equal(Terms.sorted(Op.SEP_NIL, heap.nil().sort()), ValueTerms.toTerm(heap.nil()));
    return list(Stream.of("heap", term(Terms.apply(Op.SEP_STAR, cells)), term(nil)));
  }

  private String assignment() {
    Model model = workspace.model();
    return list(
        workspace
            .commands()
            .flatMap(command -> command.annotations().stream())
            .filter(annotation -> annotation.formula().sort().equals(Sort.BOOLEAN))
            .flatMap(
                annotation ->
                    annotation.givenName().stream()
                        .map(
                            name ->
                                pair(
                                    Printer.label(name),
                                    Printer.value(model.valueOf(annotation.formula()))))));
  }

  private String info(String keyword) {
    String value =
        switch (keyword) {
          case ":name" ->
              StringLiterals.quote("Concord (" + workspace.context().getSolverName() + ")");
          case ":version" -> StringLiterals.quote(workspace.context().getVersion());
          case ":authors" -> StringLiterals.quote("The Concord authors");
          case ":error-behavior" -> "continued-execution";
          case ":assertion-stack-levels" -> Integer.toString(workspace.depth());
          case ":status" ->
              workspace.lastResult().map(CheckResult::verdict).orElse(Verdict.UNKNOWN).toString();
          case ":reason-unknown" -> reasonUnknown();
          case ":all-statistics" -> statistics();
          case ":all-options" ->
              list(diagnostics().getOptions().keySet().stream().map(Printer::label));
          default -> null;
        };
    return value == null ? UNSUPPORTED : pair(keyword, value);
  }

  private String reasonUnknown() {
    workspace.require(Verdict.UNKNOWN, ":reason-unknown");
    UnknownReason reason = workspace.lastResult().orElseThrow().reason();
    return reason == UnknownReason.MEMORY ? "memout" : reason.name().toLowerCase(Locale.ROOT);
  }
}
