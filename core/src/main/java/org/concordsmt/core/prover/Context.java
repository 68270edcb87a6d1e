package org.concordsmt.core.prover;

import java.lang.ref.Cleaner;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
import org.concordsmt.core.interpreter.TextRunner;
import org.concordsmt.core.solving.choice.OptionTrials;
import org.concordsmt.core.solving.registry.Backends;
import org.concordsmt.core.solving.registry.ConfiguredBackend;
import org.concordsmt.core.solving.registry.Metered;
import org.concordsmt.core.solving.registry.Metered.Consumption;
import org.concordsmt.core.solving.registry.SolverChoice;
import org.concordsmt.core.solving.session.SessionCache;
import org.concordsmt.core.solving.session.SolverConfig;
import org.concordsmt.spi.Backend;
import org.jspecify.annotations.Nullable;

/** A solver string, the provers that are open on it, and the solvers that closed ones left. */
final class Context implements SolverContext, Metered {
  static final Cleaner CLEANER = Cleaner.create();

  private final SolverChoice choice;

  /** Names this context's shelf in the cache of sessions, without keeping the context alive. */
  private final Object spares = new Object();

  private final Cleaner.Cleanable cleanup;
  private final OpenProvers provers = new OpenProvers();
  private final OptionTrials optionTrials = new OptionTrials();

  /** The threads that have closed a prover. */
  private final Set<Thread> returning =
      Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

  private volatile boolean loaded;

  Context(SolverChoice choice) {
    this.choice = choice;
    Object shelf = spares;
    this.cleanup = CLEANER.register(this, () -> SessionCache.clear(shelf));
  }

  SolverChoice choice() {
    return choice;
  }

  /**
   * Returns the shelf for the sessions of closed provers, once this thread has closed one. Before
   * that, nothing says that another will come, and a session for one prover alone is faster.
   */
  @Nullable Object spares() {
    return returning.contains(Thread.currentThread()) ? spares : null;
  }

  void noteClosedProver() {
    returning.add(Thread.currentThread());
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
    cleanup.clean();
  }

  @Override
  public String toString() {
    return "context for " + choice.name();
  }
}
