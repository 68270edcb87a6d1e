package org.concordsmt.core.interpreter;

import static org.concordsmt.core.interpreter.Responses.FAIL;
import static org.concordsmt.core.interpreter.Responses.lines;
import static org.concordsmt.core.interpreter.Responses.list;
import static org.concordsmt.core.interpreter.Responses.pair;
import static org.concordsmt.core.interpreter.Responses.term;
import static org.concordsmt.core.interpreter.Responses.terms;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.concordsmt.api.Abducer;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Command;
import org.concordsmt.api.Enumerator;
import org.concordsmt.api.Grammar;
import org.concordsmt.api.Insight;
import org.concordsmt.api.Interpolator;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Op;
import org.concordsmt.api.Proof;
import org.concordsmt.api.ProofExtractor;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.QuantifierEliminator;
import org.concordsmt.api.SExpression;
import org.concordsmt.api.SolverSimplifier;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.api.Verdict;
import org.concordsmt.core.formula.simplify.Simplifier;
import org.concordsmt.core.formula.term.Binders;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.text.smtlib.print.Printer;

/** Answers the commands that go beyond sat and unsat, with the prover's services. */
final class ServiceCommands {

  private ServiceCommands() {}

  /** Asserts a clause that excludes the current model. */
  static void blockModel(ScriptState state, Call call) {
    Enumerator enumerator = enumerator(state, call.name());
    BooleanFormula clause =
        switch (call.size() == 0 ? ":literals" : call.keyword(0)) {
          case ":literals" -> enumerator.blockingClause();
          case ":values" ->
              enumerator.blockingClause(
                  Walks.freeSymbols(Term.listOf(state.prover().getAssertions())).stream()
                      .filter(symbol -> symbol.sort().kind() != SortKind.FUNCTION)
                      .toList());
          default ->
              throw new InvalidArgumentException(
                  "block-model takes :literals or :values, not " + call.keyword(0));
        };
    state.assertFormula(new Command.Assert(clause));
  }

  static void blockModelValues(ScriptState state, Call call) {
    state.assertFormula(
        new Command.Assert(
            enumerator(state, call.name()).blockingClause(call.group(0).formulas())));
  }

  static String getModelCore(ScriptState state) {
    return list(enumerator(state, "a model core").modelCore().stream().map(Responses::term));
  }

  static String getModelDomainElements(ScriptState state, Call call) {
    return list(state.last.model().universe(call.sort(0)).stream().map(Printer::value));
  }

  private static Enumerator enumerator(ScriptState state, String wanted) {
    state.last.require(Verdict.SAT, wanted);
    return state.limited(state.prover().enumerator(), Enumerator::withTimeLimit);
  }

  static String checkAllSat(ScriptState state, Call call) {
    try (Stream<List<BooleanFormula>> cubes =
        state
            .limited(state.completeProver().enumerator(), Enumerator::withTimeLimit)
            .allSat(call.group(0).conditions())) {
      return lines(cubes.map(cube -> list(cube.stream().map(Responses::term))));
    }
  }

  /**
   * With a name, the interpolant lies between the assertions and a conjecture that follows from
   * them.
   */
  static String getInterpolant(ScriptState state, Call call) {
    ProverEnvironment prover = state.completeProver();
    Interpolator interpolator = state.limited(prover.interpolator(), Interpolator::withTimeLimit);
    if (call.get(0, SExpression.class) instanceof SExpression.OfFormula) {
      return state.last.series.firstResponse(
          ScriptCommand.GET_INTERPOLANT,
          () ->
              interpolator.interpolants(call.condition(0), call.condition(1)).map(Responses::term),
          FAIL);
    }
    BooleanFormula premise =
        Sort.BOOLEAN.cast(Terms.apply(Op.AND, Term.listOf(prover.getAssertions())));
    BooleanFormula denial = call.condition(1).not();
    Optional<Grammar> grammar = SygusCommands.grammarOf(call, 2);
    return definitions(
        state,
        ScriptCommand.GET_INTERPOLANT,
        call,
        () ->
            grammar.isPresent()
                ? interpolator.interpolants(premise, denial, grammar.get())
                : interpolator.interpolants(premise, denial));
  }

  static String getAbduct(ScriptState state, Call call) {
    Abducer abducer = state.limited(state.completeProver().abducer(), Abducer::withTimeLimit);
    return definitions(
        state,
        ScriptCommand.GET_ABDUCT,
        call,
        () ->
            SygusCommands.grammarOf(call, 2)
                .map(abducer::withGrammar)
                .orElse(abducer)
                .abducts(call.condition(1)));
  }

  private static String definitions(
      ScriptState state,
      ScriptCommand command,
      Call call,
      Supplier<Stream<BooleanFormula>> formulas) {
    String name = call.get(0, SExpression.Symbol.class).name();
    return state.last.series.firstResponse(
        command,
        () -> formulas.get().map(formula -> Printer.definition(name, Term.of(formula))),
        FAIL);
  }

  static String getQe(ScriptState state, Call call) {
    return term(eliminator(state).eliminate(call.condition(0)));
  }

  static String getQeDisjunct(ScriptState state, Call call) {
    return term(disjunct(state, Term.of(call.condition(0))));
  }

  private static QuantifierEliminator eliminator(ScriptState state) {
    return state.limited(
        state.prover().quantifierEliminator(), QuantifierEliminator::withTimeLimit);
  }

  /**
   * Returns a disjunct that the assertions allow, so that asserting its negation leads to the next.
   */
  private static BooleanFormula disjunct(ScriptState state, Term quantifier) {
    if (quantifier.op() == Op.FORALL) {
      return disjunct(
              state,
              Binders.bind(
                  Op.EXISTS, quantifier.boundVariables(), Terms.not(quantifier.body()), List.of()))
          .not();
    }
    state.last.forget();
    try (Stream<BooleanFormula> disjuncts =
        eliminator(state).disjuncts(Sort.BOOLEAN.cast(quantifier))) {
      return disjuncts
          .filter(disjunct -> !state.search(List.of(disjunct), state.settings.limits()).isUnsat())
          .findFirst()
          .orElse(Sort.BOOLEAN.cast(Terms.FALSE));
    }
  }

  static String simplify(ScriptState state, Call call) {
    try {
      return term(
          state
              .limited(state.prover().simplifier(), SolverSimplifier::withTimeLimit)
              .simplify(call.formula(0)));
    } catch (UnsupportedFeatureException beyondTheSolver) {
      return term(Simplifier.simplify(Term.of(call.formula(0))));
    }
  }

  static String getProof(ScriptState state, Call call) {
    state.last.require(Verdict.UNSAT, "a proof");
    if (state.last.refutation().isPresent()) {
      return HornCommands.derivation(state.last.refutation().get());
    }
    Proof.Component component =
        call.size() == 0
            ? Proof.Component.FULL
            : Call.choice(Proof.Component.class, call.keyword(0));
    Proof.Format format = Call.choice(Proof.Format.class, state.options.text(":proof-format-mode"));
    return state
        .limited(state.prover().proofExtractor(), ProofExtractor::withTimeLimit)
        .getText(format, component)
        .strip();
  }

  private static Insight insight(ScriptState state) {
    Insight insight = state.limited(state.completeProver().insight(), Insight::withTimeLimit);
    return state
        .options
        .duration(":timeout-core-timeout")
        .map(insight::withSearchTime)
        .orElse(insight);
  }

  static String getLearnedLiterals(ScriptState state, Call call) {
    Insight.LiteralKind kind =
        call.size() == 0
            ? Insight.LiteralKind.INPUT
            : Call.choice(Insight.LiteralKind.class, call.keyword(0));
    return terms(insight(state).getLearnedLiterals(kind));
  }

  static String getUnsatCoreLemmas(ScriptState state) {
    return terms(insight(state).getCoreLemmas());
  }

  static String getInstantiations(ScriptState state) {
    return insight(state).getInstantiations().strip();
  }

  static String getTimeoutCore(ScriptState state) {
    return timeoutCore(state, insight(state).getTimeoutCore());
  }

  static String getTimeoutCoreAssuming(ScriptState state, Call call) {
    return timeoutCore(state, insight(state).getTimeoutCore(call.group(0).conditions()));
  }

  static String getDifficulty(ScriptState state) {
    Function<BooleanFormula, String> names = assertionNames(state);
    return lines(
        insight(state).getDifficulty().entrySet().stream()
            .map(entry -> pair(names.apply(entry.getKey()), entry.getValue().toString())));
  }

  private static String timeoutCore(ScriptState state, Insight.TimeoutCore core) {
    return core.result().verdict()
        + (core.result().isSat()
            ? ""
            : "\n" + lines(core.formulas().stream().map(assertionNames(state))));
  }

  /** Returns what calls an assertion by its name, and prints any other formula. */
  private static Function<BooleanFormula, String> assertionNames(ScriptState state) {
    Map<BooleanFormula, String> names = new HashMap<>();
    state
        .stack
        .assertions()
        .forEach(
            assertion ->
                assertion
                    .label()
                    .ifPresent(
                        label -> names.putIfAbsent(assertion.formula(), Printer.label(label))));
    return formula -> names.computeIfAbsent(formula, Responses::term);
  }
}
