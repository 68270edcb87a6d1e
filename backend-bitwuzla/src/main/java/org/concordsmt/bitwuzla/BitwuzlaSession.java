package org.concordsmt.bitwuzla;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Feature;
import org.concordsmt.api.Formula;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.spi.Request;
import org.concordsmt.spi.Requests;
import org.concordsmt.spi.Session;
import org.concordsmt.spi.SessionSettings;
import org.sosy_lab.java_smt.solvers.bitwuzla.api.BitwuzlaNativeJNI;
import org.sosy_lab.java_smt.solvers.bitwuzla.api.Option;
import org.sosy_lab.java_smt.solvers.bitwuzla.api.Result;
import org.sosy_lab.java_smt.solvers.bitwuzla.api.Terminator;

/** One term manager with one solver. */
final class BitwuzlaSession implements Session {
  final long solver;
  final BitwuzlaTranslator translator;

  private final long options;
  private final Handles handles = new Handles();
  private final Stop stop = new Stop();
  private List<BooleanFormula> assumptions = List.of();

  /** The flag that Bitwuzla polls while it searches. */
  private static final class Stop extends Terminator {
    volatile boolean requested;
    long started;
    long limitNanos = Long.MAX_VALUE;
    boolean expired;

    @Override
    public boolean terminate() {
      expired =
          expired || (limitNanos != Long.MAX_VALUE && System.nanoTime() - started >= limitNanos);
      return requested || expired;
    }

    long handle() {
      return getCPtr(this);
    }
  }

  BitwuzlaSession(SessionSettings settings) {
    handles.own(stop.handle(), handle -> stop.delete());
    try {
      long manager =
          handles.own(BitwuzlaNativeJNI.new_TermManager(), BitwuzlaNativeJNI::delete_TermManager);
      options = newOptions(settings);
      solver = SilentSolver.create(manager, options, handles);
      BitwuzlaNativeJNI.Bitwuzla_configure_terminator(solver, null, stop.handle(), null);
      translator = new BitwuzlaTranslator(manager, handles);
    } catch (RuntimeException e) {
      handles.close();
      throw e instanceof SolverException
          ? e
          : new InvalidArgumentException("bitwuzla refuses its options: " + e.getMessage(), e);
    }
  }

  private long newOptions(SessionSettings settings) {
    Map<String, String> chosen = new LinkedHashMap<>();
    chosen.put("produce-models", "true");
    if (settings.workarounds()) {
      // This pass runs a whole SAT search that no limit and no interrupt can stop.
      chosen.put("pp-skeleton-preproc", "false");
    }
    if (settings.features().contains(Feature.FAILED_ASSUMPTIONS)) {
      chosen.put("produce-unsat-assumptions", "true");
    }
    settings
        .seed()
        .ifPresent(seed -> chosen.put("seed", Integer.toUnsignedString(Long.hashCode(seed))));
    chosen.putAll(settings.options());
    long handle = handles.defaultOptions();
    chosen.forEach((name, value) -> set(handle, name, value));
    long limit = number(handle, Option.MEMORY_LIMIT);
    if (limit > 0) {
      // Bitwuzla measures the whole process, in which the JVM and other solvers are not its doing.
      set(handle, "memory-limit", Long.toString(limit + residentMebibytes()));
    }
    return handle;
  }

  /** Outside Linux, the heap stands for the process. */
  private static long residentMebibytes() {
    try (Stream<String> lines =
        Files.lines(Path.of("/proc/self/status"), StandardCharsets.ISO_8859_1)) {
      return lines
              .filter(line -> line.startsWith("VmRSS:"))
              .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
              .sum()
          >> 10;
    } catch (IOException noSuchFile) {
      return Runtime.getRuntime().totalMemory() >> 20;
    }
  }

  private static void set(long options, String name, String value) {
    if (!BitwuzlaNativeJNI.Options_is_valid(options, null, name)) {
      throw new InvalidArgumentException("bitwuzla has no option " + name);
    }
    // The binding reads any unknown word as false, and a number only up to its first other
    // character.
    int option = BitwuzlaNativeJNI.Options_option(options, null, name);
    if (BitwuzlaNativeJNI.Options_is_bool(options, null, option)
        && !Set.of("true", "false", "0", "1").contains(value)) {
      throw new InvalidArgumentException(
          "option " + name + " of bitwuzla takes true or false, not " + value);
    }
    if (BitwuzlaNativeJNI.Options_is_numeric(options, null, option)
        && !value.matches("[0-9]{1,18}")) {
      throw new InvalidArgumentException(
          "option " + name + " of bitwuzla takes a number that is not negative, not " + value);
    }
    BitwuzlaNativeJNI.Options_set__SWIG_1(options, null, name, value);
  }

  @Override
  public void push() {
    run(() -> BitwuzlaNativeJNI.Bitwuzla_push(solver, null, 1));
  }

  @Override
  public void pop() {
    run(() -> BitwuzlaNativeJNI.Bitwuzla_pop(solver, null, 1));
  }

  @Override
  public void add(BooleanFormula formula) {
    run(
        () ->
            BitwuzlaNativeJNI.Bitwuzla_assert_formula(
                solver, null, translator.translate(formula), null));
  }

  @Override
  public CheckResult check(List<BooleanFormula> assumed, Optional<Duration> limit) {
    assumptions = List.copyOf(assumed);
    stop.started = System.nanoTime();
    stop.limitNanos = limit.map(TimeUnit.NANOSECONDS::convert).orElse(Long.MAX_VALUE);
    int answer =
        call(
            scratch ->
                BitwuzlaNativeJNI.Bitwuzla_check_sat__SWIG_0(
                    solver,
                    null,
                    scratch.vectorOf(Lists.transform(assumptions, translator::translate)),
                    null));
    boolean expired = stop.expired;
    stop.expired = false;
    stop.limitNanos = Long.MAX_VALUE;
    if (answer == Result.UNKNOWN.swigValue()) {
      return CheckResult.unknown(
          stop.requested
              ? UnknownReason.INTERRUPTED
              : expired ? UnknownReason.TIMEOUT : ownReason(),
          "");
    }
    return answer == Result.SAT.swigValue() ? CheckResult.sat() : CheckResult.unsat();
  }

  /** Bitwuzla gives no reason, so its own limits are told from its options. */
  private UnknownReason ownReason() {
    long millis = number(options, Option.TIME_LIMIT_PER);
    if (millis > 0 && TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - stop.started) >= millis) {
      return UnknownReason.TIMEOUT;
    }
    return number(options, Option.MEMORY_LIMIT) > 0
        ? UnknownReason.MEMORY
        : UnknownReason.INCOMPLETE;
  }

  private static long number(long options, Option option) {
    return BitwuzlaNativeJNI.Options_get(options, null, option.swigValue()).longValue();
  }

  @Override
  public boolean canContinue() {
    return true;
  }

  @Override
  public List<BooleanFormula> failedAssumptions() {
    return assumptions.isEmpty() ? assumptions : call(this::readFailedAssumptions);
  }

  private List<BooleanFormula> readFailedAssumptions(Handles scratch) {
    Set<Integer> failed = new HashSet<>();
    scratch
        .termsOf(BitwuzlaNativeJNI.Bitwuzla_get_unsat_assumptions(solver, null))
        .forEach(term -> failed.add(BitwuzlaNativeJNI.Term_id(term, null)));
    return assumptions.stream()
        .filter(each -> failed.remove(BitwuzlaNativeJNI.Term_id(translator.translate(each), null)))
        .toList();
  }

  @Override
  public List<Optional<Formula>> values(List<Formula> formulas) {
    return call(
        scratch -> {
          BitwuzlaImporter importer = new BitwuzlaImporter(translator, scratch);
          return formulas.stream()
              .map(translator::translate)
              .map(term -> BitwuzlaNativeJNI.Bitwuzla_get_value(solver, null, term, null))
              .map(value -> Optional.of(importer.read(scratch.term(value))))
              .toList();
        });
  }

  @Override
  @SuppressWarnings("unchecked") // The request fixes the type of its answer.
  public <R> Optional<R> ask(Request<R> request) {
    if (request instanceof Requests.Lend lend) {
      lend.action()
          .accept(
              new Requests.Loan<>(
                  BitwuzlaBackend.PROFILE,
                  List.of(new BitwuzlaHandles(this, handles)),
                  Long.class,
                  formula -> call(scratch -> translator.translate(formula)),
                  term -> call(scratch -> new BitwuzlaImporter(translator, scratch).read(term))));
      return (Optional<R>) Optional.of(true);
    }
    return (Optional<R>)
        this.<Optional<?>>call(scratch -> BitwuzlaServices.answer(this, options, request, scratch));
  }

  @Override
  public void interrupt() {
    stop.requested = true;
  }

  @Override
  public void close() {
    handles.close();
  }

  private void run(Runnable action) {
    call(
        scratch -> {
          action.run();
          return true;
        });
  }

  /** Runs native calls with a list for their temporary objects, and reports errors as Concord's. */
  <T> T call(Function<Handles, T> action) {
    try (Handles scratch = new Handles()) {
      return action.apply(scratch);
    } catch (IllegalArgumentException e) {
      String message = "bitwuzla: " + e.getMessage();
      throw message.contains("support")
          ? new UnsupportedFeatureException(message, e)
          : new SolverException(message, e);
    }
  }
}
