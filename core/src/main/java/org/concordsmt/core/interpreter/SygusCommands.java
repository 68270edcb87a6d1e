package org.concordsmt.core.interpreter;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Formula;
import org.concordsmt.api.Grammar;
import org.concordsmt.api.Grammar.Production;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.SExpression;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SynthesisProblem;
import org.concordsmt.api.Synthesizer;
import org.concordsmt.core.smtlib.print.Printer;
import org.concordsmt.core.smtlib.read.DeclaredNames;
import org.concordsmt.core.term.Term;
import org.concordsmt.core.term.Terms;
import org.concordsmt.core.term.Walks;

/** Runs the commands of SyGuS. */
final class Synthesis {
  private final Workspace workspace;

  Synthesis(Workspace workspace) {
    this.workspace = workspace;
  }

  /** Returns the grammar that a command ends with, if it has one. */
  static Optional<Grammar> grammarOf(Call call, int plainArguments) {
    if (call.size() <= plainArguments) {
      return Optional.empty();
    }
    return Optional.of(
        new Grammar(
            call.group(call.size() - 1).groups().stream().map(Synthesis::production).toList()));
  }

  private static Production production(Call group) {
    List<Formula> alternatives = new ArrayList<>();
    Set<SExpression> wildcards = new HashSet<>();
    Call rules = group.group(2);
    for (int i = 0; i < rules.size(); i++) {
      if (rules.get(i, SExpression.class) instanceof SExpression.Group) {
        wildcards.add(rules.group(i).get(0, SExpression.Symbol.class));
      } else {
        alternatives.add(rules.formula(i));
      }
    }
    return new Production(
        group.formula(0),
        alternatives,
        wildcards.contains(new SExpression.Symbol("Constant")),
        wildcards.contains(new SExpression.Symbol("Variable")));
  }

  /** Keeps a part of the problem, or refuses a malformed one. */
  void add(Call call) {
    extend(SynthesisProblem.EMPTY, call);
    workspace.keep(call);
    workspace.series.close();
  }

  private SynthesisProblem problem() {
    SynthesisProblem problem = SynthesisProblem.EMPTY;
    for (Call call :
        workspace.kept("synth-fun", "synth-inv", "assume", "constraint", "inv-constraint")) {
      problem = extend(problem, call);
    }
    return problem;
  }

  private SynthesisProblem extend(SynthesisProblem problem, Call call) {
    return switch (call.name()) {
      case "assume" -> problem.withAssumption(call.condition(0));
      case "constraint" -> problem.withConstraint(call.condition(0));
      case "inv-constraint" -> withInvariant(problem, Term.listOf(call.formulas()));
      case "synth-fun", "synth-inv" -> {
        List<Formula> parameters =
            call.group(1).groups().stream().map(parameter -> parameter.formula(0)).toList();
        yield grammarOf(call, call.name().equals("synth-fun") ? 3 : 2)
            .map(grammar -> problem.withUnknown(call.formula(0), parameters, grammar))
            .orElseGet(() -> problem.withUnknown(call.formula(0), parameters));
      }
      default -> problem;
    };
  }

  /** Takes the invariant, the initial states, the step and the safe states. */
  private SynthesisProblem withInvariant(SynthesisProblem problem, List<Term> functions) {
    Set<String> taken = new HashSet<>();
    workspace.commands().forEach(command -> taken.addAll(DeclaredNames.of(command).keySet()));
    problem
        .constraints()
        .forEach(
            constraint ->
                Walks.freeSymbols(List.of(Term.of(constraint)))
                    .forEach(symbol -> taken.add(symbol.symbolName())));
    Iterator<String> names =
        IntStream.iterate(0, i -> i + 1)
            .mapToObj(i -> "state!" + i)
            .filter(name -> !taken.contains(name))
            .iterator();
    List<Term> both =
        functions.get(2).sort().parameterSorts().stream()
            .map(sort -> Terms.variable(sort, names.next()))
            .toList();
    List<Term> state = both.subList(0, both.size() / 2);
    return problem.withInvariantConstraint(
        functions.get(0),
        state,
        both.subList(state.size(), both.size()),
        holds(functions.get(1), state),
        holds(functions.get(2), both),
        holds(functions.get(3), state));
  }

  private static BooleanFormula holds(Term predicate, List<Term> arguments) {
    return Sort.BOOLEAN.cast(Terms.call(predicate, arguments));
  }

  private Synthesizer synthesizer() {
    return workspace.limited(workspace.completeProver().synthesizer(), Synthesizer::withTimeLimit);
  }

  String check() {
    SynthesisProblem problem = problem();
    return workspace.series.firstResponse(
        "check-synth",
        () ->
            synthesizer()
                .solutions(problem)
                .map(
                    solution ->
                        Responses.lines(
                            problem.unknowns().stream()
                                .map(
                                    unknown ->
                                        Printer.definition(
                                            unknown.symbol().name().orElseThrow(),
                                            Term.of(
                                                Objects.requireNonNull(
                                                    solution.get(unknown.symbol()))))))),
        "infeasible");
  }

  String find(Call call) {
    return workspace.series.firstResponse(
        "find-synth", () -> found(call).map(Responses::term), Responses.FAIL);
  }

  /** Searches the command's own grammar, or else that of the first function to synthesise. */
  private Stream<Formula> found(Call call) {
    if (call.keyword(0).equals(":rewrite_input")) {
      return synthesizer().findRewritesOfAssertions();
    }
    Synthesizer.Target target = Call.choice(Synthesizer.Target.class, call.keyword(0));
    Optional<SynthesisProblem.Unknown> function =
        problem().unknowns().stream()
            .filter(unknown -> unknown.grammar().isPresent() && call.size() == 1)
            .findFirst();
    Grammar grammar =
        grammarOf(call, 1)
            .or(() -> function.flatMap(SynthesisProblem.Unknown::grammar))
            .orElseThrow(
                () ->
                    new InvalidArgumentException(
                        "find-synth needs a grammar, or a synth-fun that has one"));
    List<Formula> variables =
        new ArrayList<>(function.map(SynthesisProblem.Unknown::parameters).orElse(List.of()));
    variables.addAll(
        Walks.freeSymbols(
            grammar.productions().stream()
                .flatMap(production -> production.alternatives().stream())
                .map(Term::of)
                .toList()));
    return synthesizer().find(target, grammar, variables);
  }
}
