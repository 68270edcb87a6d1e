package org.concordsmt.testsuite.fuzz.judge;

import com.google.common.base.Stopwatch;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.ListIterator;
import java.util.Optional;
import java.util.function.Consumer;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Command;
import org.concordsmt.api.Formula;
import org.concordsmt.api.LimitExceededException;
import org.concordsmt.api.Model;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.ProverOptions;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.Sort;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.api.Validity;
import org.concordsmt.api.Value;
import org.concordsmt.api.Verdict;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.value.ValueTerms;
import org.concordsmt.core.text.smtlib.read.CommandReader;
import org.concordsmt.core.text.smtlib.script.Scripts;
import org.concordsmt.testsuite.ScriptSource;
import org.concordsmt.testsuite.fuzz.generate.HornCases;
import org.concordsmt.testsuite.fuzz.generate.LibraryCall;
import org.concordsmt.testsuite.fuzz.generate.ScriptTexts;
import org.concordsmt.testsuite.input.ScriptQuery;
import org.concordsmt.testsuite.shrink.Commands;

/** Plays commands on one prover with the default settings, and judges every reply. */
public final class ConversationRun {
  /** A model, and what it must satisfy even after the prover has moved on or closed. */
  private record KeptModel(Model model, List<Term> formulas) {}

  /**
   * How a conversation went.
   *
   * @param played how many commands were started
   */
  public record Ending(List<Verdict> answers, int played, Optional<FaultException> fault) {}

  private final SolverContext context;
  private final ProverOptions options;
  private final Referee referee;
  private ProverEnvironment prover;

  /** The call that takes the terms of the next command. */
  private Optional<LibraryCall> announced = Optional.empty();

  /** The commands that the prover has accepted and that shape its stack. */
  private final List<Command> accepted = new ArrayList<>();

  private final List<Verdict> answers = new ArrayList<>();
  private final List<KeptModel> models = new ArrayList<>();
  private List<Term> assumptions = List.of();
  private Verdict verdict = Verdict.UNKNOWN;

  /** Whether assertions are Horn clauses, which go to their service and not onto the stack. */
  private boolean horn;

  private ConversationRun(SolverContext context, Duration limitOfCall, Referee referee) {
    this.context = context;
    this.options = ProverOptions.defaults().withTimeLimit(limitOfCall);
    this.prover = context.newProverEnvironment(options);
    this.referee = referee;
  }

  /**
   * Returns the calls of a script. Formulas carry their declarations, and options would depart from
   * the defaults.
   */
  public static List<Command> callsOf(ScriptSource script) {
    return ScriptTexts.read(script).stream()
        .filter(
            command ->
                command.equals(HornCases.LOGIC)
                    || LibraryCall.of(command).isPresent()
                    || !command.name().matches("(declare|define|set)-.*"))
        .toList();
  }

  /** Plays commands up to the first fault, and starts none after the limit. */
  public static Ending play(
      String solver,
      List<Command> commands,
      Referee referee,
      Duration limit,
      Duration limitOfCall) {
    try (SolverContext context = Referee.open(solver)) {
      Stopwatch clock = Stopwatch.createStarted();
      ConversationRun conversation = new ConversationRun(context, limitOfCall, referee);
      ListIterator<Command> rest = commands.listIterator();
      try {
        while (rest.hasNext() && clock.elapsed().compareTo(limit) < 0) {
          Command command = rest.next();
          conversation.attempt(command.name(), () -> conversation.run(command));
        }
        conversation.prover.close();
        for (KeptModel kept : conversation.models) {
          conversation.attempt("a kept model", () -> requireValid(kept.model(), kept.formulas()));
        }
        return new Ending(conversation.answers, rest.nextIndex(), Optional.empty());
      } catch (FaultException fault) {
        return new Ending(conversation.answers, rest.nextIndex(), Optional.of(fault));
      }
    }
  }

  private void attempt(String what, Runnable call) {
    try {
      call.run();
    } catch (FaultException fault) {
      throw fault;
    } catch (UnknownResultException unknown) {
      requireNoCrash(unknown.reason(), String.valueOf(unknown.getMessage()));
    } catch (UnsupportedFeatureException | LimitExceededException refusal) {
      // A clear refusal is a right answer.
    } catch (RuntimeException | StackOverflowError e) {
      throw new FaultException(
          Fault.Kind.ERROR,
          what + " throws " + e.getClass().getSimpleName(),
          e.getMessage() + " at " + Arrays.stream(e.getStackTrace()).limit(2).toList());
    }
  }

  private void run(Command command) {
    horn |= command.equals(HornCases.LOGIC);
    Optional<LibraryCall> call = announced;
    announced = LibraryCall.of(command);
    if (announced.equals(Optional.of(LibraryCall.FORK))) {
      fork();
    } else if (announced.isPresent()) {
      verdict = Verdict.UNKNOWN;
    } else if (horn) {
      accepted.add(command);
      if (command instanceof Command.CheckSat) {
        answers.add(new ServiceOracles(prover, referee).solveHorn(formulas(assertions())));
      }
    } else if (command instanceof Command.CheckSat check) {
      check(check);
    } else if (command instanceof Command.Other other && other.name().equals("apply")) {
      verdict = Verdict.UNKNOWN;
      CommandReader.tacticOf(other.arguments())
          .ifPresent(new LibraryOracles(prover, referee)::transform);
    } else if (command instanceof Command.Other) {
      List<Term> terms = Commands.formulas(List.of(command));
      boolean conditions = terms.stream().allMatch(BooleanFormula.class::isInstance);
      if (call.equals(Optional.of(LibraryCall.PROPAGATOR)) && conditions) {
        new LibraryOracles(prover, referee).propagate(terms);
      } else if (call.equals(Optional.of(LibraryCall.MODEL_CHECKER))
          && conditions
          && terms.size() == 3) {
        new LibraryOracles(prover, referee).checkSystem(terms.get(0), terms.get(1), terms.get(2));
      } else {
        ask(command.name(), terms);
      }
    } else {
      verdict = Verdict.UNKNOWN;
      try {
        Scripts.changeStack(prover, command);
      } catch (UnsupportedFeatureException refusal) {
        requireFreshProverRefuses(refusal, fresh -> Scripts.changeStack(fresh, command));
        throw refusal;
      }
      accepted.add(command);
    }
  }

  /** Goes on with a fork, which must not notice what then happens to the original. */
  private void fork() {
    verdict = Verdict.UNKNOWN;
    try (ProverEnvironment original = prover) {
      prover = original.fork();
      original.pop(original.size());
      original.addConstraint(Sort.BOOLEAN.cast(Terms.FALSE));
    }
  }

  private void check(Command.CheckSat check) {
    assumptions = Term.listOf(check.assumptions());
    verdict = Verdict.UNKNOWN;
    answers.add(verdict);
    CheckResult result;
    try {
      result = prover.check(check.assumptions());
    } catch (UnsupportedFeatureException refusal) {
      requireFreshProverRefuses(refusal, fresh -> fresh.check(check.assumptions()));
      throw refusal;
    }
    verdict = result.verdict();
    answers.set(answers.size() - 1, verdict);
    if (result.isUnknown()) {
      requireNoCrash(result.reason(), result.detail());
      return;
    }
    Optional<String> evidence = referee.refute(verdict, query(), result.solver());
    if (evidence.isPresent()
        && (result.isUnsat() || requireValid(prover.getModel(), query()) != Validity.VALID)) {
      throw new FaultException(Fault.Kind.DISAGREEMENT, "wrong " + verdict, evidence.get());
    }
  }

  /** What has been popped must not lead to a refusal. */
  private void requireFreshProverRefuses(
      RuntimeException refusal, Consumer<ProverEnvironment> call) {
    try (ProverEnvironment fresh = context.newProverEnvironment(options.withReuse(false))) {
      assertions().forEach(assertion -> Scripts.changeStack(fresh, assertion));
      call.accept(fresh);
    } catch (UnsupportedFeatureException likewise) {
      return;
    }
    throw new FaultException(
        Fault.Kind.ERROR,
        "a fresh prover takes what is refused",
        String.valueOf(refusal.getMessage()));
  }

  private void ask(String command, List<Term> terms) {
    switch (command) {
      case "get-model" -> after(Verdict.SAT, this::keepModel);
      case "get-value" -> after(Verdict.SAT, () -> compareValues(terms));
      case "get-proof" -> after(Verdict.UNSAT, new LibraryOracles(prover, referee)::prove);
      case "get-unsat-core" -> after(Verdict.UNSAT, this::judgeCores);
      case "get-unsat-assumptions" ->
          after(
              Verdict.UNSAT,
              () ->
                  requireCore(
                      "failed assumptions",
                      prover.getUnsatAssumptions(),
                      assumptions,
                      formulas(assertions())));
      default -> {
        verdict = Verdict.UNKNOWN;
        new ServiceOracles(prover, referee).call(command, terms);
      }
    }
  }

  private void after(Verdict needed, Runnable question) {
    if (verdict == needed) {
      question.run();
    }
  }

  /** Reads only a part of the model now, so that the rest is read after the stack has changed. */
  private void keepModel() {
    Model model = prover.getModel();
    List<Term> query = query();
    requireValid(model, query.subList(Math.max(0, query.size() - 1), query.size()));
    models.add(new KeptModel(model, query));
  }

  private void compareValues(List<Term> terms) {
    List<Value> values = prover.getValues(terms);
    Model model = prover.getModel();
    requireValid(model, query());
    for (int i = 0; i < terms.size(); i++) {
      Term equation = Terms.equal(terms.get(i), ValueTerms.toTerm(values.get(i)));
      if (model.validate(List.of(Sort.BOOLEAN.cast(equation))) == Validity.INVALID) {
        throw new FaultException(
            Fault.Kind.WRONG_RESULT, "a value differs from the model's", equation.toString());
      }
    }
  }

  private void judgeCores() {
    List<Command.Assert> live = assertions();
    requireCore("core", prover.getUnsatCore(), formulas(live), assumptions);
    List<String> names = prover.getUnsatCoreNames();
    List<Term> named =
        formulas(
            live.stream().filter(one -> one.label().map(names::contains).orElse(true)).toList());
    requireCore("named core", named, named, assumptions);
  }

  private void requireCore(
      String what, List<? extends Formula> core, List<Term> whole, List<Term> rest) {
    if (!whole.containsAll(core)) {
      throw new FaultException(
          Fault.Kind.WRONG_RESULT, "a stranger in the " + what, core.toString());
    }
    referee.require(
        Verdict.UNSAT,
        Term.listOf(Iterables.concat(core, rest)),
        Fault.Kind.SATISFIABLE_CORE,
        "satisfiable " + what);
  }

  private static Validity requireValid(Model model, List<Term> formulas) {
    Validity validity = model.validate(Lists.transform(formulas, Sort.BOOLEAN::cast));
    if (validity == Validity.INVALID) {
      throw new FaultException(
          Fault.Kind.INVALID_MODEL, "an assertion is false in the model", model.toString());
    }
    return validity;
  }

  private static void requireNoCrash(UnknownReason reason, String detail) {
    if (reason == UnknownReason.CRASHED || reason == UnknownReason.MEMORY) {
      throw new FaultException(Fault.Kind.CRASH, "the solver is lost", detail);
    }
  }

  /** Returns what should be on the stack, by an account that the prover has no part in. */
  private List<Command.Assert> assertions() {
    return ScriptQuery.last(accepted).assertions();
  }

  private List<Term> query() {
    return Term.listOf(Iterables.concat(formulas(assertions()), assumptions));
  }

  private static List<Term> formulas(List<Command.Assert> assertions) {
    return Term.listOf(Lists.transform(assertions, Command.Assert::formula));
  }
}
