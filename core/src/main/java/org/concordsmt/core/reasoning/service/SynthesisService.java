package org.concordsmt.core.reasoning.service;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.lang.annotation.Target;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.concordsmt.api.Formula;
import org.concordsmt.api.Grammar;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Op;
import org.concordsmt.api.Service;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.SynthesisProblem;
import org.concordsmt.api.Synthesizer;
import org.concordsmt.core.formula.rewrite.Grammars;
import org.concordsmt.core.formula.term.Binders;
import org.concordsmt.core.formula.term.Expansion;
import org.concordsmt.core.formula.term.Substitution;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.spi.Requests;

/** Asks the solver to synthesise, and checks each solution against the constraints. */
public record SynthesisService(ServiceProver prover, Optional<Duration> limit)
    implements Synthesizer, TimedService {
  @Override
  public Synthesizer withTimeLimit(Duration time) {
    return new SynthesisService(prover, TimedService.limitOf(time));
  }

  @Override
  public Stream<Map<Formula, Formula>> solutions(SynthesisProblem given) {
    require(Service.SYNTHESIS);
    if (given.unknowns().isEmpty()) {
      throw new InvalidArgumentException("a synthesis problem needs at least one unknown");
    }
    SynthesisProblem problem =
        new SynthesisProblem(
            Lists.transform(given.unknowns(), Grammars::localize),
            ImmutableList.copyOf(Iterables.concat(prover.getAssertions(), given.assumptions())),
            given.constraints());
    List<Term> symbols =
        Term.listOf(Lists.transform(problem.unknowns(), SynthesisProblem.Unknown::symbol));
    Term claim =
        Terms.apply(
            Op.IMPLIES,
            Terms.apply(Op.AND, Term.listOf(problem.assumptions())),
            Terms.apply(Op.AND, Term.listOf(problem.constraints())));
    Binders.requireClosed(claim);
    List<Formula> variables = new ArrayList<>(Walks.freeSymbols(List.of(claim)));
    variables.removeAll(symbols);
    ScratchProver scratch = scratch();
    return distinctAnswers(
        scratch,
        skip -> {
          Optional<List<Formula>> answer =
              scratch.prover().ask(new Requests.Synthesize(problem, variables, skip));
          if (answer.isEmpty() && skip == 0) {
            throw gaveUp();
          }
          return answer
              .filter(definitions -> !definitions.isEmpty())
              .map(definitions -> verified(scratch, claim, symbols, Term.listOf(definitions)));
        });
  }

  private Map<Formula, Formula> verified(
      ScratchProver scratch, Term claim, List<Term> symbols, List<Term> definitions) {
    Map<Formula, Formula> solution =
        Maps.toMap(
            List.<Formula>copyOf(symbols),
            symbol -> definitions.get(symbols.indexOf(Term.of(symbol))));
    if (scratch.isSat(List.of(Terms.not(Substitution.of(symbols, definitions).apply(claim))))) {
      throw new SolverException(
          prover.solverName() + " gave the solution " + solution + ", which breaks a constraint");
    }
    return solution;
  }

  @Override
  public Stream<Formula> find(Target target, Grammar grammar, List<? extends Formula> variables) {
    require(Service.SYNTHESIS);
    Optional<Grammar> local = Optional.of(Grammars.closed(grammar, variables));
    List<Formula> parameters = variables.stream().map(Grammars::bound).toList();
    Substitution back = Substitution.of(Term.listOf(parameters), Term.listOf(variables));
    ScratchProver scratch = scratch();
    return distinctAnswers(
        scratch,
        skip ->
            scratch
                .prover()
                .ask(new Requests.FindTerm(target, local, parameters, skip))
                .map(term -> back.apply(new Expansion().expand(Term.of(term)))));
  }

  @Override
  public Stream<Formula> findRewritesOfAssertions() {
    require(Service.SYNTHESIS);
    ScratchProver copy = copy();
    return distinctAnswers(
        copy,
        skip ->
            copy.prover()
                .ask(new Requests.FindTerm(Target.REWRITE, Optional.empty(), List.of(), skip))
                .map(SynthesisService::generalized));
  }

  /** The solver states these rewrites over variables of its own. */
  private static Formula generalized(Formula found) {
    Term equation = new Expansion().expand(Term.of(found));
    List<Term> variables = Binders.looseVariables(equation).asList();
    return variables.isEmpty() ? equation : Binders.bind(Op.FORALL, variables, equation, List.of());
  }
}
