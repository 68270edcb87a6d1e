package org.concordsmt.core.interpreter;

import static org.concordsmt.core.interpreter.ScriptCommand.ASSUME;
import static org.concordsmt.core.interpreter.ScriptCommand.CHECK_SYNTH;
import static org.concordsmt.core.interpreter.ScriptCommand.CONSTRAINT;
import static org.concordsmt.core.interpreter.ScriptCommand.FIND_SYNTH;
import static org.concordsmt.core.interpreter.ScriptCommand.INV_CONSTRAINT;
import static org.concordsmt.core.interpreter.ScriptCommand.SYNTH_FUN;
import static org.concordsmt.core.interpreter.ScriptCommand.SYNTH_INV;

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
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.text.smtlib.print.Printer;
import org.concordsmt.core.text.smtlib.read.DeclaredNames;

/** Runs the commands of SyGuS. */
final class SygusCommands {
  private SygusCommands() {}

  /** Returns the grammar that a command ends with, if it has one. */
  static Optional<Grammar> grammarOf(Call call, int plainArguments) {
    if (call.size() <= plainArguments) {
      return Optional.empty();
    }
    return Optional.of(
        new Grammar(
            call.group(call.size() - 1).groups().stream().map(SygusCommands::production).toList()));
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
  static void add(ScriptState state, Call call) {
    extend(state, SynthesisProblem.EMPTY, call);
    state.stack.keep(call);
    state.last.series.close();
  }

  private static SynthesisProblem problem(ScriptState state) {
    SynthesisProblem problem = SynthesisProblem.EMPTY;
    for (Call call : state.stack.kept(SYNTH_FUN, SYNTH_INV, ASSUME, CONSTRAINT, INV_CONSTRAINT)) {
      problem = extend(state, problem, call);
    }
    return problem;
  }

  private static SynthesisProblem extend(ScriptState state, SynthesisProblem problem, Call call) {
    return switch (call.row()) {
      case ASSUME -> problem.withAssumption(call.condition(0));
      case CONSTRAINT -> problem.withConstraint(call.condition(0));
      case INV_CONSTRAINT -> withInvariant(state, problem, Term.listOf(call.formulas()));
      case SYNTH_FUN, SYNTH_INV -> {
        List<Formula> parameters =
            call.group(1).groups().stream().map(parameter -> parameter.formula(0)).toList();
        yield grammarOf(call, call.row() == SYNTH_FUN ? 3 : 2)
            .map(grammar -> problem.withUnknown(call.formula(0), parameters, grammar))
            .orElseGet(() -> problem.withUnknown(call.formula(0), parameters));
      }
      default -> problem;
    };
  }

  /** Takes the invariant, the initial states, the step and the safe states. */
  private static SynthesisProblem withInvariant(
      ScriptState state, SynthesisProblem problem, List<Term> functions) {
    Set<String> taken = new HashSet<>();
    state.stack.calls().forEach(call -> taken.addAll(DeclaredNames.of(call.command()).keySet()));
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
    List<Term> now = both.subList(0, both.size() / 2);
    return problem.withInvariantConstraint(
        functions.get(0),
        now,
        both.subList(now.size(), both.size()),
        holds(functions.get(1), now),
        holds(functions.get(2), both),
        holds(functions.get(3), now));
  }

  private static BooleanFormula holds(Term predicate, List<Term> arguments) {
    return Sort.BOOLEAN.cast(Terms.call(predicate, arguments));
  }

  private static Synthesizer synthesizer(ScriptState state) {
    return state.limited(state.completeProver().synthesizer(), Synthesizer::withTimeLimit);
  }

  static String checkSynth(ScriptState state) {
    SynthesisProblem problem = problem(state);
    return state.last.series.firstResponse(
        CHECK_SYNTH,
        () ->
            synthesizer(state)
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

  static String findSynth(ScriptState state, Call call) {
    return state.last.series.firstResponse(
        FIND_SYNTH, () -> found(state, call).map(Responses::term), Responses.FAIL);
  }

  /** Searches the command's own grammar, or else that of the first function to synthesise. */
  private static Stream<Formula> found(ScriptState state, Call call) {
    if (call.keyword(0).equals(":rewrite_input")) {
      return synthesizer(state).findRewritesOfAssertions();
    }
    Synthesizer.Target target = Call.choice(Synthesizer.Target.class, call.keyword(0));
    Optional<SynthesisProblem.Unknown> function =
        problem(state).unknowns().stream()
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
    return synthesizer(state).find(target, grammar, variables);
  }
}
