package org.concordsmt.javasmt;

import org.concordsmt.api.ProverOptions;
import org.concordsmt.api.Sort;
import org.concordsmt.core.formula.term.Expansion;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.javasmt.bridge.BridgeContext;
import org.concordsmt.javasmt.bridge.JavaSmtVersion;
import org.concordsmt.javasmt.bridge.Wrapped;
import org.sosy_lab.common.ShutdownNotifier;
import org.sosy_lab.common.configuration.Configuration;
import org.sosy_lab.common.configuration.InvalidConfigurationException;
import org.sosy_lab.common.log.LogManager;
import org.sosy_lab.java_smt.api.BooleanFormula;
import org.sosy_lab.java_smt.api.Formula;
import org.sosy_lab.java_smt.api.SolverContext;

/**
 * Runs programs that are written against JavaSMT on any of Concord's solvers.
 *
 * <p>Its formulas wrap Concord's, so converting costs no copy, and any context of the bridge takes
 * the formulas of any other.
 */
public final class JavaSmtBridge {
  private JavaSmtBridge() {}

  /**
   * Returns a JavaSMT context with the default configuration.
   *
   * @param solver any of Concord's solver strings, such as "z3" or "portfolio:z3+isolated:cvc5"
   * @throws InvalidConfigurationException if the string is wrong, or the solver cannot load
   */
  public static SolverContext createSolverContext(String solver)
      throws InvalidConfigurationException {
    return createSolverContext(
        Configuration.defaultConfiguration(),
        LogManager.createNullLogManager(),
        ShutdownNotifier.createDummy(),
        solver);
  }

  /**
   * Returns a JavaSMT context, given the arguments of JavaSMT's own factory method.
   *
   * @param configuration read for JavaSMT's options
   * @param logger gets a warning for each of those options that has no effect here
   * @param shutdown a request ends running and later searches with {@link InterruptedException}
   * @throws InvalidConfigurationException if the string or an option is wrong, or the solver cannot
   *     load
   */
  public static SolverContext createSolverContext(
      Configuration configuration, LogManager logger, ShutdownNotifier shutdown, String solver)
      throws InvalidConfigurationException {
    return createSolverContext(configuration, logger, shutdown, solver, ProverOptions.defaults());
  }

  /**
   * As {@link #createSolverContext(Configuration, LogManager, ShutdownNotifier, String)}, with
   * Concord's own options for every prover, such as a trace, a time limit or native options. Where
   * both set the seed or a native option, the configuration wins.
   *
   * @throws InvalidConfigurationException if the string or an option is wrong, the solver cannot
   *     load, or the class path has another JavaSMT than 5
   */
  public static SolverContext createSolverContext(
      Configuration configuration,
      LogManager logger,
      ShutdownNotifier shutdown,
      String solver,
      ProverOptions options)
      throws InvalidConfigurationException {
    JavaSmtVersion.require();
    return BridgeContext.create(configuration, logger, shutdown, solver, options);
  }

  /**
   * Returns the Concord formula inside a formula of the bridge.
   *
   * @throws IllegalArgumentException if one of JavaSMT's own solvers made it; {@code translateFrom}
   *     brings such a formula over
   */
  public static org.concordsmt.api.Formula toConcord(Formula formula) {
    return Wrapped.term(formula);
  }

  /** As {@link #toConcord(Formula)}, for a Boolean formula. */
  public static org.concordsmt.api.BooleanFormula toConcord(BooleanFormula formula) {
    return Sort.BOOLEAN.cast(Wrapped.term(formula));
  }

  /**
   * Returns a Concord formula as one of the bridge, with its defined functions written out.
   *
   * @throws IllegalArgumentException if JavaSMT has no type for its sort. If only a part has such a
   *     sort, it can be solved, but that part cannot be visited.
   */
  public static Formula toJavaSmt(org.concordsmt.api.Formula formula) {
    return Wrapped.of(new Expansion().expand(Term.of(formula)));
  }

  /** As {@link #toJavaSmt(org.concordsmt.api.Formula)}, for a Boolean formula. */
  public static BooleanFormula toJavaSmt(org.concordsmt.api.BooleanFormula formula) {
    return (BooleanFormula) toJavaSmt((org.concordsmt.api.Formula) formula);
  }
}
