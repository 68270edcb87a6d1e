package org.concordsmt.testsuite;

import com.google.common.base.Ascii;
import com.google.common.collect.Comparators;
import com.google.common.collect.Iterables;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.concordsmt.api.Certificate;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Command;
import org.concordsmt.api.CrossCheckException;
import org.concordsmt.api.LimitExceededException;
import org.concordsmt.api.Model;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.ProverOptions;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.api.Validity;
import org.concordsmt.api.Verdict;
import org.concordsmt.core.interpreter.Interpreter;
import org.concordsmt.core.solving.model.DetachedModel;
import org.concordsmt.core.solving.registry.Executable;
import org.concordsmt.core.solving.registry.Metered;
import org.concordsmt.core.text.smtlib.print.Printer;
import org.concordsmt.core.text.smtlib.read.CommandSource;
import org.concordsmt.testsuite.Attempt.Check;
import org.concordsmt.testsuite.executable.Replies;
import org.concordsmt.testsuite.executable.Rewritings;
import org.concordsmt.testsuite.input.Compression;

/** Runs one script on one solver, up to its first error, refusal, timeout or crash. */
final class ScriptRun implements Interpreter.Listener {
  private static final int LONGEST_MESSAGE = 4000;

  private final LoadedScript script;
  private final Duration limit;
  private final Row.Builder row;
  private final Optional<Certificates> certificates;
  private final CommandSource commands;
  private final List<Check> checks = new ArrayList<>();

  /** The first fault or remark of each kind, by its kind. */
  private final Map<String, String> notes = new LinkedHashMap<>();

  private Outcome ending = Outcome.OK;
  private boolean faulty;
  private long start = System.nanoTime();

  private ScriptRun(
      LoadedScript script, String solver, Duration limit, Optional<Certificates> certificates) {
    this.certificates = certificates;
    this.script = script;
    this.limit = limit;
    this.row = script.row(solver);
    this.commands = script.replay(() -> ending != Outcome.OK);
  }

  /** Runs a script on the solver string {@code opened}, for a row that names {@code solver}. */
  static Attempt run(
      LoadedScript script,
      String solver,
      String opened,
      Duration limit,
      int depth,
      Optional<Certificates> certificates) {
    ScriptRun run = new ScriptRun(script, solver, limit, certificates);
    try (SolverContext context = SolverContextFactory.createSolverContext(opened)) {
      try {
        run.interpret(context, depth);
        Rewritings rewritings = new Rewritings(opened);
        rewritings.note(run.ending == Outcome.UNSUPPORTED ? List.of() : script.formulas());
        run.row.lowered(rewritings.names());
      } finally {
        run.account(context);
      }
    } catch (SolverException e) {
      run.failed("", e);
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      run.end(
          Outcome.ERROR,
          "Concord failed: " + e + " at " + Arrays.stream(e.getStackTrace()).limit(3).toList());
    }
    return run.attempt();
  }

  /** Gives an executable the script as it stands. Its models are not asked for. */
  static Attempt runVerbatim(
      LoadedScript script, byte[] text, String solver, Executable executable, Duration limit) {
    ScriptRun run = new ScriptRun(script, solver, limit, Optional.empty());
    try {
      String fileName = Compression.plainName(script.name()).replaceAll("(?s).*[/\\\\]", "");
      run.follow(executable.run(text, fileName.matches("\\.*") ? "script.smt2" : fileName, limit));
    } catch (SolverException e) {
      run.failed("", e);
    }
    return run.attempt();
  }

  /**
   * Matches the verdicts with the checks, up to the first error. A reply does not name its command,
   * so {@code unsupported} passes only as often as the script has commands that no verdict depends
   * on.
   */
  private void follow(Executable.Output output) {
    List<Optional<Verdict>> statuses = new ArrayList<>();
    Optional<Verdict> status = Optional.empty();
    int harmless = 0;
    for (Command command : script.commands()) {
      if (command instanceof Command.SetInfo info && info.keyword().equals(":status")) {
        status =
            info.value()
                .map(Printer::expression)
                .flatMap(ScriptRun::verdict)
                .filter(word -> word != Verdict.UNKNOWN);
      } else if (command instanceof Command.CheckSat) {
        statuses.add(status);
        status = Optional.empty();
      }
      harmless += command.name().matches("[sg]et-.*") ? 1 : 0;
    }
    boolean whole = script.stop().isEmpty() && !statuses.isEmpty();
    for (String reply : Replies.of(output)) {
      Optional<Verdict> verdict = verdict(reply);
      if (whole && checks.size() == statuses.size()) {
        break;
      } else if (verdict.isPresent()) {
        record(
            verdict.get() == Verdict.UNKNOWN
                ? CheckResult.unknown(UnknownReason.INCOMPLETE, "")
                : verdict.get() == Verdict.SAT ? CheckResult.sat() : CheckResult.unsat(),
            Iterables.get(statuses, checks.size(), Optional.empty()),
            ModelStatus.NONE);
      } else if (Replies.isError(reply) || (Replies.isRejection(reply) && harmless-- == 0)) {
        end(Replies.isError(reply) ? Outcome.ERROR : Outcome.UNSUPPORTED, reply);
        return;
      }
    }
    if (output.failure().isPresent()) {
      undecided(output.failure().get().reason(), output.failure().get().toString());
    } else if (checks.size() < statuses.size()) {
      end(
          Outcome.ERROR,
          "only " + checks.size() + " of " + statuses.size() + " checks got a verdict");
    }
  }

  private static Optional<Verdict> verdict(String word) {
    return Arrays.stream(Verdict.values())
        .filter(verdict -> verdict.toString().equals(word))
        .findFirst();
  }

  private void interpret(SolverContext context, int depth) {
    // Loading the solver is not the script's time.
    context.getVersion();
    start = System.nanoTime();
    ProverOptions options =
        ProverOptions.defaults().withReuse(false).withWorkarounds(false).withTimeLimit(limit);
    if (script.system().isPresent()) {
      try (ProverEnvironment prover =
          context.newProverEnvironment(options.withModelValidation(true))) {
        prover
            .modelChecker()
            .check(script.system().get(), depth)
            .forEach(property -> confirmed(property.result(), Optional.empty()));
      }
      return;
    }
    try (Interpreter interpreter = new Interpreter(context, options, this)) {
      interpreter.run(commands);
    }
  }

  private void account(SolverContext context) {
    if (context instanceof Metered meter) {
      meter
          .consumption()
          .ifPresent(
              used ->
                  row.cpuMillis(OptionalLong.of(used.cpuTime().toMillis()))
                      .peakBytes(
                          used.peakBytes() > 0
                              ? OptionalLong.of(used.peakBytes())
                              : OptionalLong.empty()));
    }
  }

  private Duration elapsed() {
    return script.readingTime().plusNanos(System.nanoTime() - start);
  }

  @Override
  public Optional<Duration> timeLimit() {
    return Optional.of(limit.minus(elapsed()));
  }

  @Override
  public boolean wantsQueries() {
    return false;
  }

  @Override
  public void checked(CheckResult result, Optional<Verdict> status, ProverEnvironment prover) {
    Optional<Certificate> certificate =
        result.isUnsat() ? certificates.flatMap(all -> certify(all, prover)) : Optional.empty();
    record(result, status, result.isSat() ? validate(prover) : ModelStatus.NONE);
    if (certificate.isPresent()) {
      boolean refuted = certificate.get().counterexample().isPresent();
      Check check = checks.remove(checks.size() - 1);
      if (!certificate.get().isCertified()) {
        note(
            refuted ? "refuted" : "uncertified",
            refuted
                ? "unsat, but certifying it has found a valid model"
                : certificate.get().toString());
      }
      faulty |= refuted;
      checks.add(
          new Check(
              check.answer(),
              check.model(),
              check.againstStatus() || refuted,
              certificate.get().isCertified()));
    }
  }

  /** Certifying is not the solver's time. */
  private Optional<Certificate> certify(Certificates all, ProverEnvironment prover) {
    long before = System.nanoTime();
    Optional<Certificate> certificate = all.of(checks.size(), prover);
    start += System.nanoTime() - before;
    if (certificate.isEmpty()) {
      note("uncertified", "not certified in time");
    }
    return certificate;
  }

  @Override
  public void confirmed(CheckResult result, Optional<Verdict> status) {
    record(result, status, result.isSat() ? ModelStatus.VALID : ModelStatus.NONE);
  }

  private void record(CheckResult result, Optional<Verdict> status, ModelStatus model) {
    boolean againstStatus =
        !result.isUnknown() && status.isPresent() && status.get() != result.verdict();
    if (againstStatus) {
      String doubt =
          model == ModelStatus.VALID ? " (the model is valid, so :status is likely wrong)" : "";
      note("status", result + ", but :status is " + status.get() + doubt);
    }
    if (result.isUnknown()) {
      undecided(result.reason(), result.toString());
    }
    faulty |= againstStatus || model == ModelStatus.INVALID;
    checks.add(new Check(result.verdict(), model, againstStatus));
  }

  private ModelStatus validate(ProverEnvironment prover) {
    try {
      Model model = prover.getModel();
      Validity validity = model.validate();
      if (validity == Validity.INVALID
          && note("invalid", "the model is invalid")
          && model instanceof DetachedModel own) {
        own.brokenAssertion().map(Printer::describe).ifPresent(row::brokenAssertion);
      }
      return switch (validity) {
        case VALID -> ModelStatus.VALID;
        case UNCHECKED -> ModelStatus.UNCHECKED;
        case INVALID -> ModelStatus.INVALID;
      };
    } catch (SolverException e) {
      if (e instanceof UnknownResultException unknown
          && unknown.reason() == UnknownReason.CRASHED) {
        undecided(UnknownReason.CRASHED, "reading the model: " + e.getMessage());
      } else {
        note("unread", "no model: " + e.getMessage());
      }
      return ModelStatus.UNCHECKED;
    }
  }

  private void undecided(UnknownReason reason, String message) {
    note(reason.name(), message);
    if (reason == UnknownReason.TIMEOUT || reason == UnknownReason.INTERRUPTED) {
      ending = Outcome.TIMEOUT;
    } else if (reason == UnknownReason.CRASHED) {
      ending = Outcome.CRASH;
    }
  }

  @Override
  public void failed(String commandName, SolverException failure) {
    String message = commands.place() + ": " + failure.getMessage();
    if (failure instanceof UnsupportedFeatureException
        || failure instanceof LimitExceededException) {
      end(Outcome.UNSUPPORTED, String.valueOf(failure.getMessage()));
    } else if (failure instanceof UnknownResultException unknown) {
      ending = Outcome.ERROR;
      undecided(unknown.reason(), message);
    } else {
      faulty |= failure instanceof CrossCheckException;
      end(Outcome.ERROR, message);
    }
  }

  /** Notes something about the current check, and tells whether it is the first of its kind. */
  private boolean note(String kind, String text) {
    return notes.putIfAbsent(kind, "check " + (checks.size() + 1) + ": " + text) == null;
  }

  private void end(Outcome outcome, String message) {
    ending = outcome;
    notes.put("end", message);
  }

  private Attempt attempt() {
    if (ending == Outcome.OK) {
      script
          .stop()
          .ifPresent(
              stop -> {
                end(stop.outcome(), stop.message());
                row.unreadable(stop.outcome() == Outcome.ERROR);
              });
    }
    row.outcome(checks.stream().anyMatch(Check::againstStatus) ? Outcome.WRONG : ending)
        .answers(checks.stream().map(Check::answer).toList())
        .model(checks.stream().map(Check::model).reduce(ModelStatus.NONE, ModelStatus::worst))
        .finding(faulty || ending == Outcome.CRASH ? Finding.NEW : Finding.NONE)
        .millis(elapsed().toMillis())
        .message(Ascii.truncate(String.join("; ", notes.values()), LONGEST_MESSAGE, "..."));
    if (certificates.isPresent()) {
      row.proof(
          checks.stream()
              .filter(check -> check.answer() == Verdict.UNSAT)
              .map(check -> check.certified() ? ProofStatus.CERTIFIED : ProofStatus.UNCERTIFIED)
              .reduce(ProofStatus.NONE, Comparators::max));
    }
    return new Attempt(row.build(), checks);
  }
}
