package org.concordsmt.javasmt.bridge;

import java.util.Objects;
import java.util.Set;
import org.sosy_lab.common.ShutdownNotifier;
import org.sosy_lab.common.configuration.Configuration;
import org.sosy_lab.common.configuration.InvalidConfigurationException;
import org.sosy_lab.common.log.LogManager;
import org.sosy_lab.java_smt.SolverContextFactory.Solvers;
import org.sosy_lab.java_smt.api.InterpolatingProverEnvironment;
import org.sosy_lab.java_smt.api.OptimizationProverEnvironment;
import org.sosy_lab.java_smt.api.ProverEnvironment;
import org.sosy_lab.java_smt.api.SolverContext;
import org.sosy_lab.java_smt.api.SolverContext.ProverOptions;
import org.sosy_lab.java_smt.basicimpl.AbstractSolverContext;
import org.sosy_lab.java_smt.delegate.debugging.DebuggingSolverContext;
import org.sosy_lab.java_smt.delegate.logging.LoggingSolverContext;
import org.sosy_lab.java_smt.delegate.statistics.StatisticsSolverContext;
import org.sosy_lab.java_smt.delegate.synchronize.SynchronizedSolverContext;

/** A JavaSMT context over a Concord context. */
public final class BridgeContext extends AbstractSolverContext {
  private final Solver solver;
  private final TermCreator creator;

  private BridgeContext(Solver solver, TermCreator creator, Settings settings) {
    super(new BridgeManager(solver, creator, new Booleans(creator), settings));
    this.solver = solver;
    this.creator = creator;
  }

  /** Opens a context for a solver string. */
  public static SolverContext create(
      Configuration configuration,
      LogManager logger,
      ShutdownNotifier shutdown,
      String name,
      org.concordsmt.api.ProverOptions given)
      throws InvalidConfigurationException {
    Objects.requireNonNull(logger);
    Settings settings = Settings.of(configuration);
    Solver solver = Solver.open(name, settings, given, shutdown, logger);
    Settings.warnOfTheRest(configuration, solver.members(), solver.soleMember(), logger);
    SolverContext context = new BridgeContext(solver, new TermCreator(solver), settings);
    context = settings.useLogger ? new LoggingSolverContext(logger, context) : context;
    context =
        settings.synchronize
            ? synchronize(context, settings.separateProvers, configuration, logger, shutdown)
            : context;
    context =
        settings.useDebugMode
            ? new DebuggingSolverContext(solver.name(), configuration, context)
            : context;
    return settings.collectStatistics ? new StatisticsSolverContext(context) : context;
  }

  /**
   * JavaSMT would open one of its own solvers for a separate prover. Concord's share nothing
   * anyway.
   */
  private static SolverContext synchronize(
      SolverContext context,
      boolean separateProvers,
      Configuration configuration,
      LogManager logger,
      ShutdownNotifier shutdown)
      throws InvalidConfigurationException {
    return new SynchronizedSolverContext(configuration, logger, shutdown, context) {
      @Override
      public ProverEnvironment newProverEnvironment(ProverOptions... options) {
        return separateProvers
            ? context.newProverEnvironment(options)
            : super.newProverEnvironment(options);
      }

      @Override
      public InterpolatingProverEnvironment<?> newProverEnvironmentWithInterpolation(
          ProverOptions... options) {
        return separateProvers
            ? context.newProverEnvironmentWithInterpolation(options)
            : super.newProverEnvironmentWithInterpolation(options);
      }
    };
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

  /** Names no versions for {@code auto}: programs log this, and it would load every solver. */
  @Override
  public String getVersion() {
    return "Concord with "
        + solver.context().getSolverName()
        + solver.version().map(" "::concat).orElse("");
  }

  /** Returns the first solver in the solver string that JavaSMT has a name for, or else Z3. */
  @Override
  public Solvers getSolverName() {
    return solver.name();
  }

  @Override
  public void close() {
    solver.evaluators().forEach(BridgeEvaluator::detach);
    solver.context().close();
  }
}
