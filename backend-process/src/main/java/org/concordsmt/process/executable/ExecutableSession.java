package org.concordsmt.process.executable;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Feature;
import org.concordsmt.api.Formula;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Op;
import org.concordsmt.api.ParseException;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.Sort;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.text.smtlib.read.ReplyReader;
import org.concordsmt.core.text.smtlib.syntax.Lexer;
import org.concordsmt.core.text.smtlib.syntax.StringLiterals;
import org.concordsmt.spi.Session;
import org.concordsmt.spi.SessionSettings;
import org.jspecify.annotations.Nullable;

/**
 * A session on an executable, which is started at the first check. After an error the solver is
 * asked what it lacks: it is then tried without the seed, with the logic {@code ALL}, or anew for
 * each check.
 */
final class ExecutableSession implements Session {
  private static final String PROXY = "concord!assumption!7f3a!";
  private static final String ASSUMING = "(set-option :produce-unsat-assumptions true)\n";
  private static final Pattern PLAIN_WORD = Pattern.compile("[\\w.+*/<>=~!@$%^&?-]+");

  private final ExecutableBackend backend;
  private final SessionSettings settings;
  private final Transcript transcript = new Transcript();

  /** The assumptions of the last check, by the literals that stood for them. */
  private final Map<String, BooleanFormula> assumed = new LinkedHashMap<>();

  private String logic;
  private OptionalLong seed;
  private boolean incremental = true;
  private boolean assuming = true;
  private int proxies;
  private boolean sentBackslash;
  private @Nullable PrintedModel model;
  private volatile @Nullable Conversation conversation;
  private volatile boolean interrupted;

  /** The values of the symbols, and the reader that knows the helper functions behind them. */
  private record PrintedModel(
      ReplyReader reader, Map<Term, Term> values, boolean ambiguousStrings) {}

  ExecutableSession(ExecutableBackend backend, SessionSettings settings, String logic) {
    this.backend = backend;
    this.settings = settings;
    this.logic = logic;
    this.seed = settings.seed();
    if (!settings.options().isEmpty()) {
      tryOptions();
    }
  }

  private void tryOptions() {
    List<String> commands = new ArrayList<>(userOptions());
    commands.addAll(List.of("(set-logic " + logic + ")", "(check-sat)"));
    try (Conversation trial = new Conversation(backend.program())) {
      trial.askBriefly(commands);
    } catch (Rejection rejection) {
      throw new InvalidArgumentException(
          backend.name()
              + " does not take the options "
              + settings.options()
              + ": "
              + rejection.getMessage(),
          rejection);
    }
  }

  private List<String> userOptions() {
    List<String> commands = new ArrayList<>();
    settings
        .options()
        .forEach(
            (name, value) -> {
              String keyword = name.startsWith(":") ? name.substring(1) : name;
              if (!PLAIN_WORD.matcher(keyword).matches()) {
                throw new InvalidArgumentException(
                    "'" + Lexer.excerpt(name) + "' cannot be the name of an SMT-LIB option");
              }
              commands.add(
                  "(set-option :"
                      + keyword
                      + " "
                      + (PLAIN_WORD.matcher(value).matches() ? value : StringLiterals.quote(value))
                      + ")");
            });
    return commands;
  }

  @Override
  public void push() {
    transcript.push();
  }

  @Override
  public void pop() {
    transcript.pop();
  }

  @Override
  public void add(BooleanFormula formula) {
    transcript.add(formula);
  }

  @Override
  public CheckResult check(List<BooleanFormula> assumptions, Optional<Duration> limit) {
    model = null;
    assume(assumptions);
    Reply verdict = askForVerdict();
    if (verdict.is("sat") || verdict.is("unsat")) {
      return verdict.is("sat") ? CheckResult.sat() : CheckResult.unsat();
    }
    if (verdict.is("timeout")) {
      return CheckResult.unknown(UnknownReason.TIMEOUT, "the solver's own limit");
    }
    if (!verdict.is("unknown")) {
      throw running().nonsense(verdict);
    }
    String why = running().info(":reason-unknown").orElse("");
    return CheckResult.unknown(
        why.contains("timeout")
            ? UnknownReason.TIMEOUT
            : why.contains("mem")
                ? UnknownReason.MEMORY
                : why.contains("resource")
                    ? UnknownReason.RESOURCE_LIMIT
                    : UnknownReason.INCOMPLETE,
        why);
  }

  @Override
  public boolean hasCandidateModel() {
    try {
      model();
      return true;
    } catch (UnknownResultException lost) {
      throw lost;
    } catch (SolverException none) {
      return false;
    }
  }

  /**
   * The standard allows only literals as assumptions, so each formula gets a variable of its own.
   */
  private void assume(List<BooleanFormula> assumptions) {
    assumed.clear();
    for (BooleanFormula assumption : assumptions) {
      Term proxy = Terms.variable(Sort.BOOLEAN, PROXY + proxies++);
      add(Sort.BOOLEAN.cast(Terms.apply(Op.IMPLIES, proxy, Term.of(assumption))));
      assumed.put(proxy.symbolName(), assumption);
    }
  }

  private List<String> checkCommands() {
    if (assuming && !assumed.isEmpty()) {
      return List.of("(check-sat-assuming (" + String.join(" ", assumed.keySet()) + "))");
    }
    return Stream.concat(
            assumed.keySet().stream().map(proxy -> "(assert " + proxy + ")"),
            Stream.of("(check-sat)"))
        .toList();
  }

  private Reply askForVerdict() {
    while (true) {
      List<String> commands = new ArrayList<>(catchUp());
      commands.addAll(checkCommands());
      sentBackslash = sentBackslash || commands.stream().anyMatch(text -> text.contains("\\u{5c}"));
      try {
        return running().ask(commands);
      } catch (Rejection rejection) {
        if (!askForLess()) {
          throw lacksAnIngredient()
              ? Rejection.refusal(backend.name(), String.valueOf(rejection.getMessage()))
              : rejection.toException(backend.name());
        }
      } catch (UnknownResultException ended) {
        if (interrupted || !running().endedWithAnError()) {
          throw ended;
        }
        running().close();
        if (!askForLess()) {
          throw lacksAnIngredient()
              ? Rejection.refusal(backend.name(), ended.result().detail())
              : ended;
        }
      }
    }
  }

  /** Gives up one thing that the program turns out not to take, and tells whether there was one. */
  private boolean askForLess() {
    Program program = backend.program();
    String start = "(set-logic " + logic + ")\n";
    String check = "(check-sat)\n";
    if (interrupted) {
      return false;
    } else if (program.accepts(start + check)) {
      if (incremental && !program.accepts(start + "(push 1)\n" + check + "(pop 1)\n" + check)) {
        incremental = false;
        return true;
      } else if (seed.isPresent()
          && !program.accepts("(set-option :random-seed 1)\n" + start + check)) {
        seed = OptionalLong.empty();
        return true;
      } else if (assuming
          && !program.accepts(
              ASSUMING + start + "(declare-fun p () Bool)\n(check-sat-assuming (p))\n")) {
        assuming = incremental = false;
        return true;
      }
    }
    // Solvers differ in what a logic allows, and in which logics they know.
    if (logic.equals(Logic.ALL.name())
        || !backend.logics().isEmpty()
        || !program.accepts("(set-logic ALL)\n" + check)) {
      return false;
    }
    logic = Logic.ALL.name();
    return true;
  }

  private boolean lacksAnIngredient() {
    Program program = backend.program();
    boolean lacksTheLogic =
        !program.accepts("(set-logic " + logic + ")\n(check-sat)\n")
            && program.accepts("(set-info :status unknown)\n");
    return !interrupted
        && (lacksTheLogic || Ingredients.areLacking(program, logic, transcript.assertions()));
  }

  /** Makes sure that a process runs, and returns the commands that it lacks. */
  private List<String> catchUp() {
    incremental &= !backend.program().needsWholeScript();
    Conversation current = conversation;
    if (incremental && current != null && current.isOpen()) {
      return transcript.takeUnsent();
    }
    close();
    conversation = new Conversation(backend.program());
    if (interrupted) {
      close();
    }
    List<String> commands =
        new ArrayList<>(
            List.of("(set-option :print-success false)", "(set-option :produce-models true)"));
    if (assuming && settings.features().contains(Feature.FAILED_ASSUMPTIONS)) {
      commands.add(ASSUMING.strip());
    }
    seed.ifPresent(
        value -> commands.add("(set-option :random-seed " + (value & Integer.MAX_VALUE) + ")"));
    commands.addAll(userOptions());
    commands.add("(set-logic " + logic + ")");
    commands.addAll(transcript.takeAll(incremental));
    return commands;
  }

  private Conversation running() {
    return Objects.requireNonNull(conversation);
  }

  /**
   * Takes the start of the easiest script in which the command makes sense, to tell a refusal from
   * a failure.
   */
  private Reply askForList(String command, String option, String before) {
    try {
      Reply reply = running().ask(List.of(command));
      if (!reply.isList()) {
        throw running().nonsense(reply);
      }
      return reply;
    } catch (Rejection rejection) {
      throw backend
              .program()
              .accepts(option + "(set-logic " + logic + ")\n" + before + command + "\n")
          ? rejection.toException(backend.name())
          : Rejection.refusal(backend.name(), String.valueOf(rejection.getMessage()));
    }
  }

  @Override
  public List<BooleanFormula> failedAssumptions() {
    if (!assuming) {
      return List.copyOf(assumed.values());
    }
    List<BooleanFormula> failed = new ArrayList<>();
    for (Reply literal :
        assumed.isEmpty()
            ? List.<Reply>of()
            : askForList(
                    "(get-unsat-assumptions)",
                    ASSUMING,
                    "(declare-fun p () Bool)\n(assert p)\n(check-sat-assuming ((not p)))\n")
                .items()) {
      BooleanFormula assumption = assumed.get(literal.text().replace("|", ""));
      if (assumption == null) {
        throw running().nonsense(literal + " was not assumed");
      }
      failed.add(assumption);
    }
    return failed;
  }

  private PrintedModel model() {
    if (model == null) {
      Reply reply =
          askForList("(get-model)", "(set-option :produce-models true)\n", "(check-sat)\n");
      ReplyReader reader = transcript.newReader();
      try {
        model = new PrintedModel(reader, reader.model(reply.text()), hasAmbiguousStrings(reply));
      } catch (ParseException e) {
        throw new SolverException(
            "cannot read the model of " + backend.name() + ": " + e.getMessage(), e);
      }
    }
    return model;
  }

  @Override
  public List<Optional<Formula>> values(List<Formula> formulas) {
    List<Optional<Formula>> values = new ArrayList<>();
    for (Term term : Term.listOf(formulas)) {
      Optional<Term> value =
          term.op() == Op.VARIABLE
              ? Optional.ofNullable(model().values().get(term))
                  .map(read -> mended(term, read, model().ambiguousStrings()))
              : valueOfApplication(term);
      values.add(value.filter(found -> found.sort().equals(term.sort())).map(Formula.class::cast));
    }
    return values;
  }

  private Optional<Term> valueOfApplication(Term term) {
    PrintedModel printed = model();
    if (!running().isOpen() || !transcript.declares(term)) {
      return Optional.empty();
    }
    try {
      Reply reply = running().ask(List.of("(get-value (" + transcript.text(term) + "))"));
      Term read = printed.reader().values(reply.text(), List.of(term.sort())).get(0);
      return Optional.of(mended(term, read, hasAmbiguousStrings(reply)));
    } catch (Rejection | ParseException noValue) {
      // The verdict stands, and the evaluator treats the result as one that the model leaves open.
      return Optional.empty();
    }
  }

  private boolean hasAmbiguousStrings(Reply reply) {
    try {
      return StringValues.hasEscape(reply)
          && new StringValues(running(), backend.name()).areAmbiguous();
    } catch (Rejection rejection) {
      throw rejection.toException(backend.name());
    }
  }

  private Term mended(Term term, Term read, boolean ambiguous) {
    try {
      return ambiguous
          ? new StringValues(running(), backend.name())
              .mend(transcript.text(term), read, sentBackslash)
          : read;
    } catch (Rejection rejection) {
      throw rejection.toException(backend.name());
    }
  }

  @Override
  public void interrupt() {
    interrupted = true;
    close();
  }

  @Override
  public void close() {
    Conversation current = conversation;
    if (current != null) {
      current.close();
    }
  }
}
