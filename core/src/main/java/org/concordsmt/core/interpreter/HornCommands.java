package org.concordsmt.core.interpreter;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.CheckOptions;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Command;
import org.concordsmt.api.Formula;
import org.concordsmt.api.HornProblem;
import org.concordsmt.api.HornResult;
import org.concordsmt.api.HornSolver;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.LimitExceededException;
import org.concordsmt.api.Model;
import org.concordsmt.api.Op;
import org.concordsmt.api.Service;
import org.concordsmt.api.SolverStateException;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Support;
import org.concordsmt.api.SymbolicValue;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.logic.Logics;
import org.concordsmt.core.formula.term.Binders;
import org.concordsmt.core.formula.term.Expansion;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.formula.value.ValueTerms;
import org.concordsmt.core.reasoning.horn.Clause;
import org.concordsmt.core.reasoning.horn.ClauseNormalizer;
import org.concordsmt.core.reasoning.horn.HornService;
import org.concordsmt.core.solving.model.Models;
import org.concordsmt.core.text.smtlib.print.Printer;

/** Runs Horn clauses: the assertions of the logic {@code HORN}, and Z3's rules and queries. */
final class HornCommands {
  /** What a solver without a Horn engine may spend on the clauses as quantified formulas. */
  private static final Duration AS_QUANTIFIERS = Duration.ofSeconds(1);

  private HornCommands() {}

  /**
   * Answers a {@code check-sat} by the Horn service, and tells whether it did. Formulas that are no
   * Horn clauses and objectives are left to a plain check. So are a resource limit where there is
   * no engine to keep it, and every check of a solver that is under test.
   */
  static boolean checkSat(ScriptState state) {
    if (!state.settings.isInLogic(Logics.HORN)
        || !state.wantsQueries()
        || state.stack.isIncomplete()
        || exceedsTheService(state)
        || !state
            .stack
            .kept(ScriptCommand.MINIMIZE, ScriptCommand.MAXIMIZE, ScriptCommand.ASSERT_SOFT)
            .isEmpty()) {
      return false;
    }
    List<BooleanFormula> clauses =
        Lists.transform(state.stack.assertions(), Command.Assert::formula);
    HornService.Deferred found;
    try {
      // A declared constant has one value for all clauses, so it can only be a predicate.
      found =
          solver(state)
              .solveDeferring(
                  new HornProblem(List.copyOf(Walks.freeSymbols(Term.listOf(clauses))), clauses));
    } catch (InvalidArgumentException | LimitExceededException notHorn) {
      state.warn("the assertions are checked as plain formulas: " + notHorn.getMessage());
      return false;
    }
    CheckResult result = found.answer().result();
    boolean gaveUp = result.isUnknown() && result.reason() == UnknownReason.INCOMPLETE;
    if (gaveUp && hasResourceLimit(state)) {
      // The limit bounds a plain check too, which may have an answer without evidence.
      return false;
    }
    if (gaveUp && !state.prover().diagnostics().getLogic().equals(Logics.HORN)) {
      Duration time =
          state
              .settings
              .timeLimit()
              .filter(limit -> limit.compareTo(AS_QUANTIFIERS) < 0)
              .orElse(AS_QUANTIFIERS);
      CheckResult plain = state.search(List.of(), state.settings.limits().withTimeLimit(time));
      if (!plain.isUnknown()) {
        state.last.set(plain);
        return true;
      }
    }
    record(state, result, found);
    return true;
  }

  private static boolean hasResourceLimit(ScriptState state) {
    return state.settings.limits().resourceLimit().orElse(CheckOptions.COUNT_ONLY)
        != CheckOptions.COUNT_ONLY;
  }

  private static boolean exceedsTheService(ScriptState state) {
    return hasResourceLimit(state)
        && state.context().getCapabilities().support(Service.HORN_CLAUSES) != Support.NATIVE;
  }

  private static HornService solver(ScriptState state) {
    HornService service = (HornService) state.completeProver().hornSolver();
    OptionalLong own = state.settings.limits().resourceLimit();
    return (HornService)
        state
            .limited(
                own.isPresent() ? service.withResources(own) : service, HornSolver::withTimeLimit)
            .withEvidence(state.options.text(":horn-evidence").equals("true"))
            .withDepth(Ints.saturatedCast(Long.parseLong(state.options.text(":unfolding-depth"))));
  }

  private static void record(ScriptState state, CheckResult result, HornService.Deferred found) {
    HornResult evidence = found.answer();
    if (result.isUnknown() && result.reason() == UnknownReason.INCOMPLETE) {
      state.warn(result.detail());
    }
    if (!result.isUnknown() && !evidence.isChecked()) {
      state.warn("the answer is the solver's own, without evidence");
    }
    state.last.set(result, evidence, () -> modelOf(found));
  }

  static HornResult checked(HornResult found) {
    if (!found.isChecked()) {
      throw new SolverStateException("the answer has no evidence, since :horn-evidence is false");
    }
    return found;
  }

  /** Returns the model that gives each predicate its definition. */
  private static Model modelOf(HornService.Deferred solved) {
    Map<Term, Value> values = new LinkedHashMap<>();
    Expansion expansion = new Expansion();
    checked(solved.whole().get())
        .definitions()
        .forEach(
            (predicate, definition) ->
                values.put(
                    Term.of(predicate),
                    definition
                        .value()
                        .orElseGet(
                            () -> new SymbolicValue(expansion.expand(Term.of(definition))))));
    return Models.of(values, List.of());
  }

  /** Returns the names of the assertions that a derivation uses. */
  static List<String> coreNames(ScriptState state, HornResult refuted) {
    List<Command.Assert> assertions = state.stack.assertions();
    return checked(refuted).derivation().stream()
        .map(HornResult.Step::clause)
        .distinct()
        .sorted()
        .flatMap(clause -> assertions.get(clause).label().stream())
        .toList();
  }

  /**
   * Prints each step with its number, its fact, the number of its clause, and those of the steps
   * that it needs.
   */
  static String derivation(HornResult refuted) {
    List<HornResult.Step> steps = checked(refuted).derivation();
    return Responses.lines(
        IntStream.range(0, steps.size())
            .mapToObj(
                i ->
                    Responses.list(
                        Stream.of(
                            "step",
                            Integer.toString(i),
                            Responses.term(steps.get(i).fact()),
                            ":clause",
                            Integer.toString(steps.get(i).clause()),
                            ":premises",
                            Responses.list(
                                steps.get(i).premises().stream().map(Object::toString))))));
  }

  static void addRule(ScriptState state, Call call) {
    Term head = Term.of(call.condition(0));
    Binders.requireClosed(head);
    if (call.size() > 2) {
      throw new UnsupportedFeatureException("a rule takes a name, but no bound on its uses");
    }
    while (head.op() == Op.FORALL || head.op() == Op.IMPLIES) {
      head = head.op() == Op.FORALL ? head.body() : Iterables.getLast(head.operands());
    }
    if (!state.stack.isRelation(Clause.predicateOf(head))) {
      throw new InvalidArgumentException(
          "the head of a rule has to be a relation from declare-rel, but is "
              + Printer.describe(head));
    }
    state.last.forget();
    state.stack.keep(call);
  }

  /**
   * Answers as Z3 does, the other way round from {@code check-sat}: {@code sat} means that the
   * rules derive the goal.
   */
  static String query(ScriptState state, Call call) {
    state.last.startCheck(List.of(), List.of());
    if (!state.stack.assertions().isEmpty()) {
      throw new UnsupportedFeatureException(
          "a query takes rules alone, and no assertions beside them");
    }
    if (exceedsTheService(state)) {
      state.warn("the resource limit does not bound a query");
    }
    List<Formula> relations = relations(state);
    List<BooleanFormula> clauses =
        new ArrayList<>(
            Lists.transform(state.stack.kept(ScriptCommand.RULE), rule -> rule.condition(0)));
    clauses.add(Sort.BOOLEAN.cast(goal(Term.of(call.formula(0)))).not());
    Set<Formula> allowed = new HashSet<>(relations);
    state
        .stack
        .kept(ScriptCommand.DECLARE_VAR)
        .forEach(declaration -> allowed.add(declaration.formula(0)));
    for (Term symbol : Walks.freeSymbols(Term.listOf(clauses))) {
      if (!allowed.contains(symbol)) {
        throw new InvalidArgumentException(
            symbol
                + " occurs in a rule or the query, so it has to come from declare-rel or declare-var");
      }
    }
    HornProblem goal = new HornProblem(relations, List.of(Iterables.getLast(clauses)));
    for (Clause clause : ClauseNormalizer.normalize(goal, () -> {})) {
      if (clause.head() != Terms.FALSE) {
        throw new UnsupportedFeatureException(
            "a query cannot negate a relation, as it does " + Printer.describe(clause.head()));
      }
    }
    HornService.Deferred deferred =
        solver(state).solveDeferring(new HornProblem(relations, clauses));
    HornResult found = deferred.answer();
    CheckResult result =
        found.result().isUnknown()
            ? found.result()
            : found.result().isSat() ? CheckResult.unsat() : CheckResult.sat();
    record(state, result, deferred);
    boolean certificate =
        Stream.of(":print-certificate", ":print-answer")
            .anyMatch(keyword -> call.attribute(keyword).equals(Optional.of("true")));
    return result.verdict()
        + (!certificate || result.isUnknown()
            ? ""
            : "\n"
                + (result.isSat()
                    ? derivation(found)
                    : state.dialect.model(relations, modelOf(deferred))));
  }

  private static List<Formula> relations(ScriptState state) {
    return Lists.transform(
        state.stack.kept(ScriptCommand.DECLARE_REL), declaration -> declaration.formula(0));
  }

  /** A relation on its own asks for any of its facts. */
  private static Term goal(Term written) {
    if (written.sort().kind() != SortKind.FUNCTION) {
      return written;
    }
    List<Term> parameters = ValueTerms.parameters(written.sort());
    return Binders.bind(Op.EXISTS, parameters, Terms.call(written, parameters), List.of());
  }
}
