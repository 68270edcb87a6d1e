package org.concordsmt.javasmt.bridge;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.logging.Level;
import org.concordsmt.api.ProverOptions;
import org.jspecify.annotations.Nullable;
import org.sosy_lab.common.configuration.Configuration;
import org.sosy_lab.common.configuration.InvalidConfigurationException;
import org.sosy_lab.common.configuration.Option;
import org.sosy_lab.common.configuration.Options;
import org.sosy_lab.common.log.LogManager;
import org.sosy_lab.java_smt.SolverContextFactory.Solvers;
import org.sosy_lab.java_smt.api.FloatingPointRoundingMode;
import org.sosy_lab.java_smt.basicimpl.AbstractNumeralFormulaManager.NonLinearArithmetic;

/** Those of JavaSMT's options that mean something here. Its configuration fills the fields. */
@Options(prefix = "solver")
final class Settings {
  private static final Set<String> OF_THE_QUERY_LOG =
      Set.of("solver.logAllQueries", "solver.logfile", "solver.renameLogfileToAvoidConflicts");

  /** The constants of Bitwuzla's binding that are not spelled as their options are. */
  private static final ImmutableMap<String, String> OF_BITWUZLA =
      ImmutableMap.of(
          "LOGLEVEL", "log-level",
          "PROP_INFER_INEQ_BOUNDS", "prop-ineq-bounds",
          "PROP_PROB_RANDOM_INPUT", "prop-prob-pick-rand-input",
          "PROP_PROB_USE_INV_VALUE", "prop-prob-pick-inv-value",
          "PP_CONTRADICTING_ANDS", "pp-contr-ands",
          "PP_ELIM_BV_EXTRACTS", "pp-elim-extracts",
          "PP_EMBEDDED_CONSTR", "pp-embedded",
          "DBG_CHECK_MODEL", "check-model",
          "DBG_CHECK_UNSAT_CORE", "check-unsat-core");

  @Option(
      secure = true,
      name = "synchronized.useSeperateProvers",
      description = "Whether the provers of a shared context search at the same time.")
  boolean separateProvers;

  @Option(secure = true, description = "The seed of the solver's random choices.")
  @Nullable Long randomSeed;

  @Option(secure = true, description = "How floats are rounded where a call names no mode.")
  FloatingPointRoundingMode floatingPointRoundingMode =
      FloatingPointRoundingMode.NEAREST_TIES_TO_EVEN;

  @Option(secure = true, description = "Whether uninterpreted functions replace non-linear terms.")
  NonLinearArithmetic nonLinearArithmetic = NonLinearArithmetic.USE;

  @Option(secure = true, description = "Whether the calls to provers are logged.")
  boolean useLogger;

  @Option(secure = true, description = "Whether all calls are counted and timed.")
  boolean collectStatistics;

  @Option(
      secure = true,
      description = "Whether calls take turns, so that threads may share a context.")
  boolean synchronize;

  @Option(secure = true, description = "Whether common misuse is looked for.")
  boolean useDebugMode;

  @Option(secure = true, name = "cvc5.furtherOptions", description = "Native options, as a=1,b=2.")
  private String ofCvc5 = "";

  @Option(
      secure = true,
      name = "bitwuzla.furtherOptions",
      description = "Native options, as a=1,b=2.")
  private String ofBitwuzla = "";

  static Settings of(Configuration configuration) throws InvalidConfigurationException {
    Settings settings = new Settings();
    configuration.inject(settings);
    return settings;
  }

  /** Adds the seed, and the native options that are meant for one solver. */
  ProverOptions addTo(ProverOptions given, Optional<Solvers> solver)
      throws InvalidConfigurationException {
    ProverOptions options = randomSeed == null ? given : given.withSeed(randomSeed);
    boolean bitwuzla = solver.equals(Optional.of(Solvers.BITWUZLA));
    String further = bitwuzla ? ofBitwuzla : solver.equals(Optional.of(Solvers.CVC5)) ? ofCvc5 : "";
    for (String option : Splitter.on(',').trimResults().omitEmptyStrings().split(further)) {
      List<String> parts = Splitter.on('=').limit(2).trimResults().splitToList(option);
      if (parts.size() < 2) {
        throw new InvalidConfigurationException(
            "furtherOptions needs name=value, but has '" + option + "'");
      }
      // JavaSMT names Bitwuzla's options by the constants of its binding.
      options =
          options.withOption(
              bitwuzla
                  ? OF_BITWUZLA.getOrDefault(
                      parts.get(0), Ascii.toLowerCase(parts.get(0)).replace('_', '-'))
                  : parts.get(0),
              parts.get(1));
    }
    return options;
  }

  /**
   * Warns of each option that JavaSMT would follow for some solvers, and the bridge does not.
   *
   * @param sole the solver that got its further options, if the solver string names just one
   */
  static void warnOfTheRest(
      Configuration configuration,
      List<Solvers> solvers,
      Optional<Solvers> sole,
      LogManager logger) {
    configuration
        .asPropertiesString()
        .lines()
        .map(line -> Splitter.on(" = ").split(line).iterator().next())
        .filter(
            name ->
                OF_THE_QUERY_LOG.contains(name)
                    || solvers.stream().anyMatch(solver -> name.startsWith(prefixOf(solver))))
        .filter(
            name ->
                sole.stream().noneMatch(solver -> name.equals(prefixOf(solver) + "furtherOptions")))
        .forEach(
            name ->
                logger.logf(
                    Level.WARNING,
                    "Concord ignores the option %s; its ProverOptions offer a trace and native options.",
                    name));
  }

  private static String prefixOf(Solvers solver) {
    return "solver." + Ascii.toLowerCase(solver.name()) + ".";
  }
}
