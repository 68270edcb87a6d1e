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
import org.concordsmt.api.Formula;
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
import org.concordsmt.core.simplify.Simplifier;
import org.concordsmt.core.smtlib.print.Printer;
import org.concordsmt.core.term.Binders;
import org.concordsmt.core.term.Term;
import org.concordsmt.core.term.Terms;
import org.concordsmt.core.term.Walks;

/** Answers the commands that go beyond sat and unsat, with the prover's services. */
final class Reasoning {
  private static final String NEXT = "-next";

  private final Workspace workspace;

  Reasoning(Workspace workspace) {
    this.workspace = workspace;
  }

  /** Returns the response, or empty if the command is not one of these. */
  Optional<String> answer(Call call) {
    String name = call.name();
    return Optional.ofNullable(
        switch (name) {
          case "get-interpolant", "get-interpol" -> interpolant(call);
          case "get-abduct" -> abduct(call);
          case "check-synth" -> new Synthesis(workspace).check();
          case "find-synth" -> new Synthesis(workspace).find(call);
          case "get-interpolant-next", "get-abduct-next", "check-synth-next", "find-synth-next" ->
              workspace.series.nextResponse(name.substring(0, name.length() - NEXT.length()), FAIL);
          case "get-objectives" -> workspace.objectives();
          case "get-qe" -> term(eliminator().eliminate(call.condition(0)));
          case "get-qe-disjunct" -> term(disjunct(Term.of(call.condition(0))));
          case "simplify" -> term(simplified(call.formula(0)));
          case "check-allsat" -> allSat(call.group(0).conditions());
          case "get-model-core" ->
              list(enumerator("a model core").modelCore().stream().map(Responses::term));
          case "get-model-domain-elements" ->
              list(workspace.model().universe(call.sort(0)).stream().map(Printer::value));
          case "get-proof" -> proof(call);
          case "get-learned-literals" ->
              terms(
                  insight()
                      .getLearnedLiterals(
                          call.size() == 0
                              ? Insight.LiteralKind.INPUT
                              : Call.choice(Insight.LiteralKind.class, call.keyword(0))));
          case "get-difficulty" -> difficulty();
          case "get-timeout-core" -> timeoutCore(insight().getTimeoutCore());
          case "get-timeout-core-assuming" ->
              timeoutCore(insight().getTimeoutCore(call.group(0).conditions()));
          case "get-unsat-core-lemmas" -> terms(insight().getCoreLemmas());
          case "get-instantiations" -> insight().getInstantiations().strip();
          default -> null;
        });
  }

  /** Asserts a clause that excludes the current model. */
  void block(Call call) {
    Enumerator enumerator = enumerator(call.name());
    BooleanFormula clause;
    if (call.name().equals("block-model-values")) {
      clause = enumerator.blockingClause(call.group(0).formulas());
    } else if (call.size() == 0 || call.keyword(0).equals(":literals")) {
      clause = enumerator.blockingClause();
    } else if (call.keyword(0).equals(":values")) {
      clause =
          enumerator.blockingClause(
              Walks.freeSymbols(Term.listOf(workspace.prover().getAssertions())).stream()
                  .filter(symbol -> symbol.sort().kind() != SortKind.FUNCTION)
                  .toList());
    } else {
      throw new InvalidArgumentException(
          "block-model takes :literals or :values, not " + call.keyword(0));
    }
    workspace.assertFormula(new Command.Assert(clause));
  }

  private Enumerator enumerator(String wanted) {
    workspace.require(Verdict.SAT, wanted);
    return workspace.limited(workspace.prover().enumerator(), Enumerator::withTimeLimit);
  }

  private String allSat(List<BooleanFormula> predicates) {
    try (Stream<List<BooleanFormula>> cubes =
        workspace
            .limited(workspace.completeProver().enumerator(), Enumerator::withTimeLimit)
            .allSat(predicates)) {
      return lines(cubes.map(cube -> list(cube.stream().map(Responses::term))));
    }
  }

  /**
   * With a name, the interpolant lies between the assertions and a conjecture that follows from
   * them.
   */
  private String interpolant(Call call) {
    ProverEnvironment prover = workspace.completeProver();
    Interpolator interpolator =
        workspace.limited(prover.interpolator(), Interpolator::withTimeLimit);
    if (call.get(0, SExpression.class) instanceof SExpression.OfFormula) {
      return workspace.series.firstResponse(
          "get-interpolant",
          () ->
              interpolator.interpolants(call.condition(0), call.condition(1)).map(Responses::term),
          FAIL);
    }
    BooleanFormula premise =
        Sort.BOOLEAN.cast(Terms.apply(Op.AND, Term.listOf(prover.getAssertions())));
    BooleanFormula denial = call.condition(1).not();
    Optional<Grammar> grammar = Synthesis.grammarOf(call, 2);
    return definitions(
        "get-interpolant",
        call,
        () ->
            grammar.isPresent()
                ? interpolator.interpolants(premise, denial, grammar.get())
                : interpolator.interpolants(premise, denial));
  }

  private String abduct(Call call) {
    Abducer abducer =
        workspace.limited(workspace.completeProver().abducer(), Abducer::withTimeLimit);
    return definitions(
        "get-abduct",
        call,
        () ->
            Synthesis.grammarOf(call, 2)
                .map(abducer::withGrammar)
                .orElse(abducer)
                .abducts(call.condition(1)));
  }

  private String definitions(String command, Call call, Supplier<Stream<BooleanFormula>> formulas) {
    String name = call.get(0, SExpression.Symbol.class).name();
    return workspace.series.firstResponse(
        command,
        () -> formulas.get().map(formula -> Printer.definition(name, Term.of(formula))),
        FAIL);
  }

  private QuantifierEliminator eliminator() {
    return workspace.limited(
        workspace.prover().quantifierEliminator(), QuantifierEliminator::withTimeLimit);
  }

  /**
   * Returns a disjunct that the assertions allow, so that asserting its negation leads to the next.
   */
  private BooleanFormula disjunct(Term quantifier) {
    if (quantifier.op() == Op.FORALL) {
      return disjunct(
              Binders.bind(
                  Op.EXISTS, quantifier.boundVariables(), Terms.not(quantifier.body()), List.of()))
          .not();
    }
    workspace.forgetResult();
    try (Stream<BooleanFormula> disjuncts = eliminator().disjuncts(Sort.BOOLEAN.cast(quantifier))) {
      return disjuncts
          .filter(disjunct -> !workspace.search(List.of(disjunct)).isUnsat())
          .findFirst()
          .orElse(Sort.BOOLEAN.cast(Terms.FALSE));
    }
  }

  private Formula simplified(Formula formula) {
    try {
      return workspace
          .limited(workspace.prover().simplifier(), SolverSimplifier::withTimeLimit)
          .simplify(formula);
    } catch (UnsupportedFeatureException beyondTheSolver) {
      return Simplifier.simplify(Term.of(formula));
    }
  }

  private String proof(Call call) {
    workspace.require(Verdict.UNSAT, "a proof");
    Proof.Component component =
        call.size() == 0
            ? Proof.Component.FULL
            : Call.choice(Proof.Component.class, call.keyword(0));
    Proof.Format format =
        Call.choice(Proof.Format.class, workspace.settings.text(":proof-format-mode"));
    return workspace
        .limited(workspace.prover().proofExtractor(), ProofExtractor::withTimeLimit)
        .getText(format, component)
        .strip();
  }

  private Insight insight() {
    Insight insight =
        workspace.limited(workspace.completeProver().insight(), Insight::withTimeLimit);
    return workspace
        .settings
        .duration(":timeout-core-timeout")
        .map(insight::withSearchTime)
        .orElse(insight);
  }

  private String difficulty() {
    Function<BooleanFormula, String> names = assertionNames();
    return lines(
        insight().getDifficulty().entrySet().stream()
            .map(entry -> pair(names.apply(entry.getKey()), entry.getValue().toString())));
  }

  private String timeoutCore(Insight.TimeoutCore core) {
    return core.result().verdict()
        + (core.result().isSat()
            ? ""
            : "\n" + lines(core.formulas().stream().map(assertionNames())));
  }

  /** Returns what calls an assertion by its name, and prints any other formula. */
  private Function<BooleanFormula, String> assertionNames() {
    Map<BooleanFormula, String> names = new HashMap<>();
    workspace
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
