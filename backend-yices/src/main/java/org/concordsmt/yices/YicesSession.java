package org.concordsmt.yices;

import static org.concordsmt.yices.YicesTranslator.checked;

import com.google.common.primitives.Ints;
import com.sri.yices.Status;
import com.sri.yices.Yices;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Feature;
import org.concordsmt.api.Formula;
import org.concordsmt.api.Theory;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.spi.Request;
import org.concordsmt.spi.Requests;
import org.concordsmt.spi.SearchTimer;
import org.concordsmt.spi.Session;
import org.concordsmt.spi.SessionSettings;
import org.jspecify.annotations.Nullable;

/** One context of Yices. */
final class YicesSession implements Session {

  private final Map<String, String> options = new LinkedHashMap<>();
  private final boolean oneShot;
  private final boolean workarounds;
  private final boolean integers;
  private final TermTable table = new TermTable();
  private final YicesTranslator translator = new YicesTranslator(table);

  /** Assertions wait for the next call, since Yices simplifies together what it gets together. */
  private final List<BooleanFormula> pending = new ArrayList<>();

  private long context;
  private long parameters;
  private @Nullable YicesModel model;
  private List<BooleanFormula> assumptions = List.of();
  private int[] core = {};

  /** How many of the translator's definitions are asserted: now, and below each open level. */
  private int defined;

  private final Deque<Integer> levels = new ArrayDeque<>();

  /** The levels above contradictory assertions, which Yices refuses to open. */
  private int futileLevels;

  private volatile @Nullable UnknownReason stopped;

  YicesSession(SessionSettings settings) {
    settings
        .seed()
        .ifPresent(
            seed ->
                options.put(
                    "random-seed", Integer.toString(Long.hashCode(seed) & Integer.MAX_VALUE)));
    options.putAll(settings.options());
    workarounds = settings.workarounds();
    oneShot =
        !settings.features().contains(Feature.INCREMENTAL)
            && !settings.features().contains(Feature.FAILED_ASSUMPTIONS);
    integers = logic(settings).matches("ALL|.*LIR?A");
    try {
      run(() -> configure(settings));
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  private void configure(SessionSettings settings) {
    long config = Yices.newConfig();
    try {
      checked(Yices.defaultConfigForLogic(config, logic(settings)));
      // The mode that survives an interrupt forgets what it has learnt after every check.
      checked(Yices.setConfig(config, "mode", oneShot ? "one-shot" : "push-pop"));
      context = Yices.newContext(config);
    } finally {
      Yices.freeConfig(config);
    }
    checked(context == 0 ? -1 : 0);
    parameters = Yices.newParamRecord();
    Yices.defaultParamsForContext(context, parameters);

    options.forEach((name, value) -> YicesOptions.set(context, parameters, name, value));
  }

  /** The user's logic may be one that Yices lacks, although it has all that the formulas use. */
  private static String logic(SessionSettings settings) {
    Set<Theory> used = settings.theories();
    String start =
        "QF_"
            + (used.contains(Theory.ARRAYS) ? "A" : "")
            + (used.contains(Theory.FUNCTIONS) ? "UF" : "");
    if (!used.contains(Theory.ARITHMETIC)) {
      return start + (used.contains(Theory.BITVECTORS) || !start.endsWith("UF") ? "BV" : "");
    } else if (used.contains(Theory.BITVECTORS)) {
      return "ALL";
    }
    String given = settings.logic();
    return start + (given.matches(".*[LN]IA") ? "LIA" : given.matches(".*[LN]RA") ? "LRA" : "LIRA");
  }

  private static void run(Runnable calls) {
    TermTable.use(
        () -> {
          calls.run();
          return true;
        });
  }

  private void flush() {
    dropModel();
    if (futileLevels == 0) {
      int[] formulas = translator.translateAll(pending);
      List<Integer> definitions = translator.definitions();
      int[] all =
          Ints.concat(Ints.toArray(definitions.subList(defined, definitions.size())), formulas);
      defined = definitions.size();
      if (all.length > 0) {
        checked(Yices.assertFormulas(context, all));
      }
    }
    pending.clear();
  }

  private void dropModel() {
    if (model != null) {
      model.close();
      model = null;
    }
  }

  @Override
  public void push() {
    run(
        () -> {
          flush();
          int result = futileLevels > 0 ? -1 : Yices.push(context);
          if (result < 0 && Yices.contextStatus(context) == Status.UNSAT.ordinal()) {
            futileLevels++;
          } else {
            checked(result);
            levels.push(defined);
          }
        });
  }

  @Override
  public void pop() {
    pending.clear();
    if (futileLevels > 0) {
      futileLevels--;
    } else {
      run(() -> checked(Yices.pop(context)));
      defined = levels.pop();
    }
  }

  @Override
  public void add(BooleanFormula formula) {
    pending.add(formula);
  }

  @Override
  public CheckResult check(List<BooleanFormula> assumed, Optional<Duration> limit) {
    assumptions = oneShot ? List.of() : List.copyOf(assumed);
    if (oneShot) {
      pending.addAll(assumed);
    }
    SearchTimer timer =
        limit.map(time -> new SearchTimer(time, () -> stop(UnknownReason.TIMEOUT))).orElse(null);
    int status;
    try (timer) {
      status = TermTable.use(this::search);
    }
    UnknownReason reason = stopped;
    if (reason != null) {
      // A theory that is cut short may report that it found no conflict.
      return CheckResult.unknown(reason, "");
    }
    return switch (Status.idToStatus(status)) {
      case SAT -> CheckResult.sat();
      case UNSAT -> CheckResult.unsat();
      default -> CheckResult.unknown(UnknownReason.INCOMPLETE, "");
    };
  }

  private int search() {
    int[] assumed = translator.translateAll(assumptions);
    flush();
    int status =
        assumed.length == 0
            ? Yices.checkContext(context, parameters)
            : Yices.checkContextWithAssumptions(context, parameters, assumed);
    checked(status == Status.ERROR.ordinal() ? -1 : status);
    core = new int[0];
    if (status == Status.UNSAT.ordinal() && assumed.length > 0) {
      int[] failed = Yices.getUnsatCore(context);
      checked(failed == null ? -1 : 0);
      core = failed;
      if (core.length == 0 && workarounds) {
        // Yices forgets a contradiction that it has met under assumptions, and would answer sat
        // next.
        checked(Yices.assertFormula(context, Yices.mkFalse()));
      }
    }
    return status;
  }

  @Override
  public Optional<String> reopenWith() {
    return stopped == null ? Optional.empty() : Optional.of("");
  }

  @Override
  public List<BooleanFormula> failedAssumptions() {
    Set<Integer> failed = new HashSet<>(Ints.asList(core));
    return assumptions.stream().filter(each -> failed.remove(translator.translate(each))).toList();
  }

  @Override
  public List<Optional<Formula>> values(List<Formula> formulas) {
    return TermTable.use(
        () -> {
          YicesModel found = model == null ? new YicesModel(context) : model;
          model = found;
          return formulas.stream()
              .map(each -> Optional.of(found.valueOf(translator.translate(each), each.sort())))
              .toList();
        });
  }

  @Override
  @SuppressWarnings("unchecked") // The request fixes the type of its answer.
  public <R> Optional<R> ask(Request<R> request) {
    return request instanceof Requests.Options
        ? (Optional<R>) Optional.of(YicesOptions.describe(options))
        : Session.super.ask(request);
  }

  @Override
  public void interrupt() {
    stop(UnknownReason.INTERRUPTED);
  }

  private void stop(UnknownReason reason) {
    stopped = reason;
    if (integers) {
      GentleStop.stop(context);
    } else {
      Yices.stopSearch(context);
    }
  }

  @Override
  public void close() {
    run(
        () -> {
          dropModel();
          if (parameters != 0) {
            Yices.freeParamRecord(parameters);
          }
          if (context != 0) {
            Yices.freeContext(context);
          }
          table.close();
        });
  }
}
