package org.concordsmt.cvc5;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import io.github.cvc5.Solver;
import io.github.cvc5.SynthResult;
import io.github.cvc5.Term;
import io.github.cvc5.modes.FindSynthTarget;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Formula;
import org.concordsmt.api.Grammar;
import org.concordsmt.api.SynthesisProblem;
import org.concordsmt.spi.Request;
import org.concordsmt.spi.Requests;
import org.jspecify.annotations.Nullable;

/**
 * Interpolation, abduction and synthesis, whose answers come one after another.
 *
 * <p>cvc5 runs these searches in subsolvers, which no interrupt reaches but which inherit its
 * timer. So a search gets a slice of time, and starts again with a longer one unless it was
 * interrupted.
 */
final class Synthesis {
  private static final Duration FIRST_SLICE = Duration.ofSeconds(2);
  private static final Term[] NONE = {};

  private final Cvc5Context context;
  private final Solvers solvers;

  /** The search that gave the last answer, which can go on to the next. */
  private @Nullable Search search;

  private Object question = "";
  private int answered;
  private Duration slice = FIRST_SLICE;

  /** A solver that is ready for one question. A step gives empty if it finds nothing. */
  private record Search(Solver solver, Supplier<Optional<?>> first, Supplier<Optional<?>> next) {}

  Synthesis(Cvc5Context context, Solvers solvers) {
    this.context = context;
    this.solvers = solvers;
  }

  Optional<?> answer(Request<?> request, List<BooleanFormula> assertions) {
    if (request instanceof Requests.Interpolate pair) {
      Object asked = List.of(assertions, pair.a(), pair.b(), pair.grammar());
      return nth(asked, pair.skip(), () -> interpolation(pair, assertions));
    } else if (request instanceof Requests.Abduce abduce) {
      Object asked = List.of(assertions, abduce.goal(), abduce.grammar());
      return nth(asked, abduce.skip(), () -> abduction(abduce, assertions));
    } else if (request instanceof Requests.FindTerm find) {
      Object asked = List.of(assertions, find.target(), find.grammar(), find.variables());
      return nth(asked, find.skip(), () -> termSearch(find, assertions));
    }
    Requests.Synthesize synthesize = (Requests.Synthesize) request;
    if (synthesize.skip() > 0) {
      return nth(
          synthesize.problem(),
          synthesize.skip() - 1,
          () -> synthesis(synthesize, assertions, true));
    }
    // Without later solutions to prepare for, the solver itself searches, and can be interrupted.
    Search single = synthesis(synthesize, assertions, false);
    return solvers.search(single.solver(), single.first());
  }

  private Optional<?> nth(Object asked, int skip, Supplier<Search> start) {
    if (!asked.equals(question) || answered > skip) {
      close();
    }
    question = asked;
    if (search == null) {
      slice = FIRST_SLICE;
    }
    while (true) {
      if (search == null) {
        search = start.get();
        solvers.limit(context.arena.detach(search.solver()), Optional.of(slice));
        answered = 0;
      }
      long started = System.nanoTime();
      Optional<?> answer =
          solvers.search(search.solver(), answered++ == 0 ? search.first() : search.next());
      if (answer.isEmpty()) {
        close();
        if (System.nanoTime() - started < slice.toNanos()) {
          return answer;
        }
        slice = slice.multipliedBy(3);
      } else if (answered > skip) {
        return answer;
      }
    }
  }

  private Search interpolation(Requests.Interpolate pair, List<BooleanFormula> assertions) {
    List<Formula> premises =
        ImmutableList.<Formula>builder().addAll(assertions).add(pair.a()).build();
    Solver solver = solvers.load(incremental("produce-interpolants"), premises, List.of(pair.b()));
    Term goal = translate(pair.b()).notTerm();
    Supplier<Term> first =
        () ->
            pair.grammar().isEmpty()
                ? solver.getInterpolant(goal)
                : solver.getInterpolant(goal, grammar(solver, pair.grammar().get(), List.of()));
    return terms(solver, first, solver::getInterpolantNext);
  }

  private Search abduction(Requests.Abduce abduce, List<BooleanFormula> assertions) {
    Solver solver =
        solvers.load(incremental("produce-abducts"), assertions, List.of(abduce.goal()));
    Term goal = translate(abduce.goal());
    Supplier<Term> first =
        () ->
            abduce.grammar().isEmpty()
                ? solver.getAbduct(goal)
                : solver.getAbduct(goal, grammar(solver, abduce.grammar().get(), List.of()));
    return terms(solver, first, solver::getAbductNext);
  }

  private Search termSearch(Requests.FindTerm find, List<BooleanFormula> assertions) {
    Solver solver = solvers.load(incremental("sygus"), assertions, List.of());
    Supplier<Term> first =
        () ->
            find.grammar().isEmpty()
                ? solver.findSynth(FindSynthTarget.REWRITE_INPUT)
                : solver.findSynth(
                    FindSynthTarget.valueOf(find.target().name()),
                    grammar(solver, find.grammar().get(), find.variables()));
    return terms(solver, first, solver::findSynthNext);
  }

  private static Map<String, String> incremental(String option) {
    return ImmutableMap.of("incremental", "true", option, "true");
  }

  private Search terms(Solver solver, Supplier<Term> first, Supplier<Term> next) {
    Function<Term, Optional<?>> read =
        term ->
            term.isNull() ? Optional.empty() : Optional.of(new TermImporter(context).formula(term));
    return new Search(solver, () -> read.apply(first.get()), () -> read.apply(next.get()));
  }

  private Search synthesis(
      Requests.Synthesize request, List<BooleanFormula> assertions, boolean incremental) {
    SynthesisProblem problem = request.problem();
    Solver solver =
        solvers.load(
            ImmutableMap.of("sygus", "true", "incremental", Boolean.toString(incremental)),
            assertions,
            ImmutableList.copyOf(Iterables.concat(problem.assumptions(), problem.constraints())));
    List<Term> symbols = new ArrayList<>();
    List<Term> replacements = new ArrayList<>();
    for (SynthesisProblem.Unknown unknown : problem.unknowns()) {
      Term symbol = translate(unknown.symbol());
      Term[] parameters = context.translator.translateAll(unknown.parameters());
      io.github.cvc5.Sort result =
          parameters.length == 0 ? symbol.getSort() : symbol.getSort().getFunctionCodomainSort();
      symbols.add(symbol);
      replacements.add(
          context.arena.keep(
              unknown.grammar().isEmpty()
                  ? solver.synthFun(symbol.getSymbol(), parameters, result)
                  : solver.synthFun(
                      symbol.getSymbol(),
                      parameters,
                      result,
                      grammar(solver, unknown.grammar().get(), unknown.parameters()))));
    }
    Term[] functions = replacements.toArray(NONE);
    for (Term variable : context.translator.translateAll(request.variables())) {
      symbols.add(variable);
      replacements.add(solver.declareSygusVar(variable.getSymbol(), variable.getSort()));
    }
    Function<Formula, Term> posed =
        formula -> translate(formula).substitute(symbols.toArray(NONE), replacements.toArray(NONE));
    problem.assumptions().stream().map(posed).forEach(solver::addSygusAssume);
    problem.constraints().stream().map(posed).forEach(solver::addSygusConstraint);
    Function<SynthResult, Optional<?>> read =
        result ->
            result.isUnknown()
                ? Optional.empty()
                : Optional.of(
                    Arrays.stream(result.hasSolution() ? solver.getSynthSolutions(functions) : NONE)
                        .map(new TermImporter(context)::formula)
                        .toList());
    return new Search(
        solver, () -> read.apply(solver.checkSynth()), () -> read.apply(solver.checkSynthNext()));
  }

  private io.github.cvc5.Grammar grammar(Solver solver, Grammar grammar, List<Formula> parameters) {
    Term[] written =
        context.translator.translateAll(
            Lists.transform(grammar.productions(), Grammar.Production::nonterminal));
    Term[] nonterminals =
        Arrays.stream(written)
            .map(term -> context.terms.mkVar(term.getSort(), term.getSymbol()))
            .toArray(Term[]::new);
    io.github.cvc5.Grammar result =
        solver.mkGrammar(context.translator.translateAll(parameters), nonterminals);
    for (int i = 0; i < nonterminals.length; i++) {
      Grammar.Production production = grammar.productions().get(i);
      for (Formula alternative : production.alternatives()) {
        result.addRule(nonterminals[i], translate(alternative).substitute(written, nonterminals));
      }
      if (production.anyConstant()) {
        result.addAnyConstant(nonterminals[i]);
      }
      if (production.anyVariable()) {
        result.addAnyVariable(nonterminals[i]);
      }
    }
    return result;
  }

  private Term translate(Formula formula) {
    return context.translator.translate(formula);
  }

  /** Frees the search that is under way. */
  void close() {
    if (search != null) {
      search.solver().deletePointer();
      search = null;
    }
  }
}
