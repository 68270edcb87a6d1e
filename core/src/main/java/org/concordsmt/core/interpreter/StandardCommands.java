package org.concordsmt.core.interpreter;

import static org.concordsmt.core.interpreter.Responses.UNSUPPORTED;
import static org.concordsmt.core.interpreter.Responses.list;
import static org.concordsmt.core.interpreter.Responses.pair;
import static org.concordsmt.core.interpreter.Responses.term;
import static org.concordsmt.core.interpreter.Responses.terms;

import com.google.common.primitives.Ints;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Command;
import org.concordsmt.api.CoreMinimizer;
import org.concordsmt.api.Diagnostics;
import org.concordsmt.api.Heap;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Model;
import org.concordsmt.api.Op;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.SExpression;
import org.concordsmt.api.Service;
import org.concordsmt.api.SolverOption;
import org.concordsmt.api.SolverStateException;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Support;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.Value;
import org.concordsmt.api.Verdict;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.value.ValueTerms;
import org.concordsmt.core.text.smtlib.print.Printer;
import org.concordsmt.core.text.smtlib.syntax.StringLiterals;

/** Runs the commands of SMT-LIB itself, and their close kin. */
final class StandardCommands {
  private StandardCommands() {}

  /** Tells whether the option is Concord's own, or one that the solver takes. */
  static boolean setOption(ScriptState state, Call call) {
    return state.settings.setOption(call.as(Command.SetOption.class));
  }

  static void setInfo(ScriptState state, Call call) {
    Command.SetInfo info = call.as(Command.SetInfo.class);
    if (info.keyword().equals(":status")) {
      state.last.expect(
          switch (info.value().map(Printer::expression).orElse("").replace("\"", "")) {
            case "sat" -> Optional.of(Verdict.SAT);
            case "unsat" -> Optional.of(Verdict.UNSAT);
            default -> Optional.empty();
          });
    }
  }

  static void declareHeap(ScriptState state, Call call) {
    Call sorts = call.group(0);
    state.settings.declareHeap(sorts.sort(0), sorts.sort(1));
  }

  static String checkSat(ScriptState state, Call call) {
    Verdict verdict = decide(state, call);
    if (verdict == Verdict.SAT && state.options.isOn(":dump_models") && state.wantsQueries()) {
      return verdict + "\n" + print(state, state.last.model());
    }
    return verdict == Verdict.UNSAT
            && state.options.isOn(":dump_unsat_cores")
            && state.wantsQueries()
        ? verdict + "\n" + getUnsatCore(state)
        : verdict.toString();
  }

  private static Verdict decide(ScriptState state, Call call) {
    List<BooleanFormula> assumptions = call.as(Command.CheckSat.class).assumptions();
    state.last.startCheck(assumptions, call.spellings());
    if (call.tactic().isEmpty()
        && ((assumptions.isEmpty() && HornCommands.checkSat(state))
            || OptimizationCommands.checkSat(state, assumptions))) {
      return state.last.result().orElseThrow().verdict();
    }
    CheckResult result =
        call.tactic().isPresent()
            ? TacticCommands.checkUsing(state, call.tactic().get())
            : state.search(assumptions, state.settings.limits());
    boolean gaveUp = result.isUnknown();
    if (result.isSat() && state.stack.isIncomplete()) {
      result = CheckResult.unknown(UnknownReason.INCOMPLETE, "an earlier assertion failed");
    }
    state.last.set(result);
    if (gaveUp) {
      state.last.markGivenUp();
    }
    if (result.isSat() && state.wantsQueries()) {
      OptimizationCommands.improve(state, assumptions);
    }
    return state.last.result().orElseThrow().verdict();
  }

  static String echo(ScriptState state, Call call) {
    return state.dialect.echo(call.get(0, SExpression.Text.class));
  }

  static String display(ScriptState state, Call call) {
    return term(call.formula(0));
  }

  static String eval(ScriptState state, Call call) {
    return state.dialect.value(state.last.values(List.of(call.formula(0))).get(0));
  }

  static String getAssertions(ScriptState state) {
    return terms(state.prover().getAssertions());
  }

  static String getUnsatAssumptions(ScriptState state) {
    state.last.require(Verdict.UNSAT, "a list of failed assumptions");
    return list(failedAssumptions(state));
  }

  private static Stream<String> failedAssumptions(ScriptState state) {
    return state.last.assumptions().isEmpty()
        ? Stream.empty()
        : state.prover().getUnsatAssumptions().stream().map(state.last.assumptions()::get);
  }

  static String getUnsatCore(ScriptState state) {
    state.last.require(Verdict.UNSAT, "an unsat core");
    boolean minimal =
        state.options.isOn(":minimal-unsat-cores") || state.options.isOn(":smt.core.minimize");
    if (minimal) {
      return state.dialect.core(minimalCore(state));
    }
    Stream<String> names =
        state
            .last
            .refutation()
            .map(refuted -> HornCommands.coreNames(state, refuted))
            .orElseGet(() -> state.prover().getUnsatCoreNames())
            .stream()
            .map(Printer::label);
    return state.dialect.core(
        state.dialect.hasAssumptionsInCores()
            ? Stream.concat(names, failedAssumptions(state))
            : names);
  }

  private static Stream<String> minimalCore(ScriptState state) {
    Map<BooleanFormula, String> named = new LinkedHashMap<>();
    try (ProverEnvironment background = state.newProver()) {
      state
          .stack
          .assertions()
          .forEach(
              assertion ->
                  assertion
                      .label()
                      .ifPresentOrElse(
                          label -> named.putIfAbsent(assertion.formula(), Printer.label(label)),
                          () -> background.addConstraint(assertion.formula())));
      if (state.dialect.hasAssumptionsInCores()) {
        state.last.assumptions().forEach(named::putIfAbsent);
      } else {
        state.last.assumptions().keySet().forEach(background::addConstraint);
      }
      return state
          .limited(background.coreMinimizer(), CoreMinimizer::withTimeLimit)
          .minimalAssumptions(List.copyOf(named.keySet()))
          .orElseThrow(
              () ->
                  new SolverStateException("the assertions are satisfiable, so they have no core"))
          .stream()
          .map(named::get);
    }
  }

  private static Diagnostics diagnostics(ScriptState state) {
    return state.limited(state.prover().diagnostics(), Diagnostics::withTimeLimit);
  }

  static String getOption(ScriptState state, Call call) {
    String keyword = call.keyword(0);
    Optional<String> own = state.options.get(keyword).map(Printer::expression);
    if (own.isPresent()
        || state.context().getCapabilities().support(Service.OPTIONS) == Support.REFUSED) {
      return own.orElse(UNSUPPORTED);
    }
    Map<String, SolverOption> described = diagnostics(state).getOptions();
    // A solver may describe an option without the name of its module.
    String name = keyword.substring(1);
    return Optional.ofNullable(
            described.getOrDefault(name, described.get(name.substring(name.indexOf('.') + 1))))
        .flatMap(option -> option.currentValue().or(option::defaultValue))
        .map(StandardCommands::atom)
        .orElse(UNSUPPORTED);
  }

  static String getStatistics(ScriptState state) {
    return Responses.lines(figures(state));
  }

  static Stream<String> figures(ScriptState state) {
    return diagnostics(state).getStatistics().entrySet().stream()
        .map(
            entry ->
                ":"
                    + entry.getKey().replaceAll("[^\\w.]+", "-")
                    + " "
                    + atom(entry.getValue().toString()));
  }

  /** Returns a number or a simple word as it is, and any other text as a string. */
  private static String atom(String text) {
    return text.matches("[0-9]+(\\.[0-9]+)?|[a-zA-Z][-\\w]*") ? text : StringLiterals.quote(text);
  }

  static String getValue(ScriptState state, Call call) {
    Call terms = call.group(0);
    if (terms.size() == 0) {
      throw new InvalidArgumentException("get-value needs at least one term");
    }
    List<Value> values = state.last.values(terms.formulas());
    return state.dialect.values(
        IntStream.range(0, terms.size())
            .mapToObj(i -> pair(terms.spelling(i), state.dialect.value(values.get(i)))));
  }

  /** Takes the index of an objective, where each has a best model of its own. */
  static String getModel(ScriptState state, Call call) {
    if (call.size() == 0) {
      return print(state, state.last.model());
    }
    Integer index = Ints.tryParse(Printer.expression(call.get(0, SExpression.class)));
    if (index == null || call.size() > 1) {
      throw new InvalidArgumentException("get-model takes at most the index of an objective");
    }
    return print(state, state.last.model(index));
  }

  /** Gives every declared symbol a value, whether or not the solver had to choose one. */
  static String print(ScriptState state, Model model) {
    return state.dialect.model(state.stack.symbols(state.last.assumptions().keySet()), model)
        + model.heap().map(heap -> "\n" + heap(heap)).orElse("");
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

  static String getAssignment(ScriptState state) {
    Model model = state.last.model();
    return list(
        state.stack.calls().stream()
            .flatMap(call -> call.command().annotations().stream())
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

  static String getInfo(ScriptState state, Call call) {
    String keyword = call.keyword(0);
    if (keyword.equals(":all-statistics")) {
      return state.dialect.statistics(figures(state));
    }
    String value =
        switch (keyword) {
          case ":name" -> StringLiterals.quote(state.dialect.name(state.context().getSolverName()));
          case ":version" -> StringLiterals.quote(state.settings.version());
          case ":authors" -> StringLiterals.quote("The Concord authors");
          case ":error-behavior" ->
              state.dialect.endsAfterErrorIn(Handler.Role.ACTION)
                  ? "immediate-exit"
                  : "continued-execution";
          case ":assertion-stack-levels" -> Integer.toString(state.stack.depth());
          case ":status" ->
              state.last.result().map(CheckResult::verdict).orElse(Verdict.UNKNOWN).toString();
          case ":reason-unknown" -> state.dialect.reasonUnknown(state);
          case ":rlimit" ->
              state.last.resourcesUsed().isPresent()
                  ? Long.toString(state.last.resourcesUsed().getAsLong())
                  : null;
          case ":answered-by" ->
              StringLiterals.quote(state.last.latest().map(CheckResult::solver).orElse(""));
          case ":logic" -> diagnostics(state).getLogic();
          case ":all-options" ->
              list(diagnostics(state).getOptions().keySet().stream().map(Printer::label));
          default -> null;
        };
    return value == null ? UNSUPPORTED : pair(keyword, value);
  }
}
