package org.concordsmt.javasmt.bridge;

import com.google.common.base.Splitter;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.sosy_lab.common.ShutdownNotifier;
import org.sosy_lab.common.configuration.Configuration;
import org.sosy_lab.common.configuration.InvalidConfigurationException;
import org.sosy_lab.common.configuration.Option;
import org.sosy_lab.common.configuration.Options;
import org.sosy_lab.common.log.LogManager;
import org.sosy_lab.java_smt.SolverContextFactory.Solvers;
import org.sosy_lab.java_smt.api.FloatingPointRoundingMode;
import org.sosy_lab.java_smt.api.InterpolatingProverEnvironment;
import org.sosy_lab.java_smt.api.OptimizationProverEnvironment;
import org.sosy_lab.java_smt.api.ProverEnvironment;
import org.sosy_lab.java_smt.api.SolverContext;
import org.sosy_lab.java_smt.api.SolverContext.ProverOptions;
import org.sosy_lab.java_smt.basicimpl.AbstractNumeralFormulaManager.NonLinearArithmetic;
import org.sosy_lab.java_smt.basicimpl.AbstractSolverContext;
import org.sosy_lab.java_smt.delegate.logging.LoggingSolverContext;
import org.sosy_lab.java_smt.delegate.statistics.StatisticsSolverContext;

/** A JavaSMT context over a Concord context. */
public final class BridgeContext extends AbstractSolverContext {
  private final Solver solver;
  private final TermCreator creator;

  /** Those of JavaSMT's options that mean something here. Its configuration fills the fields. */
  @Options(prefix = "solver")
  static final class Settings {
    @Option(secure = true, description = "The seed of the solver's random choices.")
    @Nullable Long randomSeed;

    @Option(secure = true, description = "How floats are rounded where a call names no mode.")
    FloatingPointRoundingMode floatingPointRoundingMode =
        FloatingPointRoundingMode.NEAREST_TIES_TO_EVEN;

    @Option(
        secure = true,
        description = "Whether uninterpreted functions replace non-linear terms.")
    NonLinearArithmetic nonLinearArithmetic = NonLinearArithmetic.USE;

    @Option(secure = true, description = "Whether the calls to provers are logged.")
    boolean useLogger;

    @Option(secure = true, description = "Whether all calls are counted and timed.")
    boolean collectStatistics;
  }

  private BridgeContext(Solver solver, TermCreator creator, Settings settings) {
    super(new BridgeManager(solver, creator, new Booleans(creator), settings));
    this.solver = solver;
    this.creator = creator;
  }

  /** Opens a context for a solver string. */
  public static SolverContext create(
      Configuration configuration, LogManager logger, ShutdownNotifier shutdown, String name)
      throws InvalidConfigurationException {
    Objects.requireNonNull(logger);
    Settings settings = new Settings();
    configuration.inject(settings);
    org.concordsmt.api.ProverOptions options =
        org.concordsmt.api.ProverOptions.defaults().withTermination(shutdown::shouldShutdown);
    Solver solver;
    try {
      org.concordsmt.api.SolverContext concord =
          org.concordsmt.api.SolverContextFactory.createSolverContext(name);
      solver =
          new Solver(
              concord,
              concord.getVersion(),
              settings.randomSeed == null ? options : options.withSeed(settings.randomSeed),
              shutdown,
              ConcurrentHashMap.newKeySet());
    } catch (org.concordsmt.api.SolverException e) {
      throw new InvalidConfigurationException(String.valueOf(e.getMessage()), e);
    }
    SolverContext context = new BridgeContext(solver, new TermCreator(), settings);
    context = settings.useLogger ? new LoggingSolverContext(logger, context) : context;
    return settings.collectStatistics ? new StatisticsSolverContext(context) : context;
  }

  @Override
  protected ProverEnvironment newProverEnvironment0(Set<ProverOptions> options) {
    return new BridgeProver.Plain(solver, creator, options);
  }

  @Override
  protected InterpolatingProverEnvironment<?> newProverEnvironmentWithInterpolation0(
      Set<ProverOptions> options) {
    return new InterpolatingProver(solver, creator, options);
  }

  @Override
  protected OptimizationProverEnvironment newOptimizationProverEnvironment0(
      Set<ProverOptions> options) {
    return new OptimizingProver(solver, creator, options);
  }

  @Override
  protected boolean supportsAssumptionSolving() {
    return true;
  }

  @Override
  public String getVersion() {
    return "Concord with " + solver.context().getSolverName() + " " + solver.version();
  }

  /** Returns the first solver in the solver string that JavaSMT has a name for, or else Z3. */
  @Override
  public Solvers getSolverName() {
    for (String word : Splitter.onPattern("\\W+").split(solver.context().getSolverName())) {
      for (Solvers known : Solvers.values()) {
        if (known.name().equalsIgnoreCase(word)) {
          return known;
        }
      }
    }
    return Solvers.Z3;
  }

  @Override
  public void close() {
    solver.evaluators().forEach(BridgeEvaluator::detach);
    solver.context().close();
  }
}
