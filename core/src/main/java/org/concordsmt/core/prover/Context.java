package org.concordsmt.core.prover;

import java.lang.ref.Cleaner;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import org.concordsmt.api.Capabilities;
import org.concordsmt.api.CheckOptions;
import org.concordsmt.api.Feature;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.ProverOptions;
import org.concordsmt.api.ScriptRunner;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverUnavailableException;
import org.concordsmt.api.Support;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.core.choice.OptionTrials;
import org.concordsmt.core.interpreter.TextRunner;
import org.concordsmt.core.registry.Backends;
import org.concordsmt.core.registry.ConfiguredBackend;
import org.concordsmt.core.registry.Metered;
import org.concordsmt.core.registry.Metered.Consumption;
import org.concordsmt.core.registry.SolverChoice;
import org.concordsmt.core.reuse.ReuseAccount;
import org.concordsmt.core.session.SessionPool;
import org.concordsmt.core.session.SolverConfig;
import org.concordsmt.spi.Backend;

/** A solver string, the provers that are open on it, and the solvers that closed ones left. */
final class Context implements SolverContext, Metered {
  static final Cleaner CLEANER = Cleaner.create();

  private final SolverChoice choice;
  private final SessionPool pool = new SessionPool();
  private final Cleaner.Cleanable poolCleanup;
  private final OpenProvers provers = new OpenProvers();
  private final OptionTrials optionTrials = new OptionTrials();

  /** For each thread, the account of reuse that its last prover left. */
  private final Map<Thread, ReuseAccount> accounts =
      Collections.synchronizedMap(new WeakHashMap<>());

  private volatile boolean loaded;

  Context(SolverChoice choice) {
    this.choice = choice;
    this.poolCleanup = CLEANER.register(this, pool::close);
  }

  SolverChoice choice() {
    return choice;
  }

  SessionPool pool() {
    return pool;
  }

  /** Opens an account that goes on from that of the last prover which this thread has closed. */
  ReuseAccount nextAccount() {
    ReuseAccount earlier = accounts.get(Thread.currentThread());
    return earlier == null ? new ReuseAccount() : earlier.successor();
  }

  void leaveAccount(ReuseAccount account) {
    accounts.put(Thread.currentThread(), account);
  }

  @Override
  public FormulaManager getFormulaManager() {
    return FormulaManager.create();
  }

  @Override
  public String getSolverName() {
    return choice.name();
  }

  @Override
  public String getVersion() {
    return version(choice);
  }

  private static String version(SolverChoice part) {
    Backend backend = part.backend();
    if (backend != null) {
      return backend.version();
    }
    List<String> versions = new ArrayList<>();
    SolverUnavailableException missing = null;
    for (SolverChoice member : part.members()) {
      try {
        versions.add((member.backend() == null ? "" : member.name() + " ") + version(member));
      } catch (SolverUnavailableException e) {
        missing = e;
      }
    }
    if (missing != null && (versions.isEmpty() || part.kind() != SolverChoice.Kind.AUTO)) {
      throw missing;
    }
    return String.join(", ", versions);
  }

  @Override
  public Optional<Consumption> consumption() {
    return choice.backends().stream()
        .map(ConfiguredBackend::baseOf)
        .flatMap(
            backend ->
                backend instanceof Metered meter ? meter.consumption().stream() : Stream.empty())
        .reduce(Consumption::plus);
  }

  @Override
  public Capabilities getCapabilities() {
    return choice.capabilities();
  }

  @Override
  public ProverEnvironment newProverEnvironment(ProverOptions options) {
    provers.requireOpen("context");
    if (!loaded) {
      load(choice);
      loaded = true;
    }
    if (options.resourceLimit().orElse(CheckOptions.COUNT_ONLY) != CheckOptions.COUNT_ONLY
        && getCapabilities().support(Feature.RESOURCE_LIMITS) == Support.REFUSED) {
      throw Backends.withAlternatives(
          new UnsupportedFeatureException(choice.name() + " does not support resource limits"),
          other -> other.support(Feature.RESOURCE_LIMITS) == Support.NATIVE);
    }
    return open(
        options, optionTrials.distribute(choice, SolverConfig.of(options)), options.trace());
  }

  Prover open(
      ProverOptions options, Map<String, SolverConfig> configs, Optional<Appendable> trace) {
    return new Prover(this, options, configs, provers, null, trace);
  }

  @Override
  public ScriptRunner newScriptRunner(ProverOptions options) {
    provers.requireOpen("context");
    return new TextRunner(this, options);
  }

  /** Loads the libraries that are sure to be needed, so that no check spends its time on that. */
  private static void load(SolverChoice part) {
    Backend backend = part.backend();
    if (backend != null && Backends.isInstalled(backend)) {
      version(part);
    } else if (part.kind() != SolverChoice.Kind.AUTO) {
      part.members().forEach(Context::load);
    }
  }

  @Override
  public void close() {
    provers.closeAll();
    poolCleanup.clean();
  }

  @Override
  public String toString() {
    return "context for " + choice.name();
  }
}
