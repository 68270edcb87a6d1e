package org.concordsmt.javasmt.bridge;

import com.google.common.base.Ascii;
import com.google.common.base.Enums;
import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.concordsmt.api.Op;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Support;
import org.concordsmt.core.formula.logic.Sorts;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Walks;
import org.jspecify.annotations.Nullable;
import org.sosy_lab.common.ShutdownNotifier;
import org.sosy_lab.common.configuration.InvalidConfigurationException;
import org.sosy_lab.common.log.LogManager;
import org.sosy_lab.java_smt.SolverContextFactory.Solvers;

/**
 * The Concord side of a context, which its managers and provers share.
 *
 * @param evaluators those that still depend on the last check of their prover
 */
record Solver(
    org.concordsmt.api.SolverContext context,
    Optional<String> version,
    org.concordsmt.api.ProverOptions options,
    ShutdownNotifier shutdown,
    LogManager logger,
    Set<BridgeEvaluator> evaluators) {
  static Solver open(
      String name,
      Settings settings,
      org.concordsmt.api.ProverOptions given,
      ShutdownNotifier shutdown,
      LogManager logger)
      throws InvalidConfigurationException {
    BooleanSupplier own = given.termination().orElse(() -> false);
    try {
      org.concordsmt.api.SolverContext context =
          org.concordsmt.api.SolverContextFactory.createSolverContext(name);
      org.concordsmt.api.ProverOptions options =
          settings
              .addTo(given, soleMember(context))
              .withTermination(() -> shutdown.shouldShutdown() || own.getAsBoolean());
      if (!options.nativeOptions().isEmpty()) {
        // A wrong option is refused here, where JavaSMT refuses it too.
        context.newProverEnvironment(withOnly(options.nativeOptions())).close();
      }
      // So is a solver that cannot load. One that is only a candidate need not load at all.
      Optional<String> version =
          choosesByItself(context) ? Optional.empty() : Optional.of(context.getVersion());
      return new Solver(context, version, options, shutdown, logger, ConcurrentHashMap.newKeySet());
    } catch (org.concordsmt.api.SolverException e) {
      throw new InvalidConfigurationException(String.valueOf(e.getMessage()), e);
    }
  }

  private static org.concordsmt.api.ProverOptions withOnly(Map<String, String> nativeOptions) {
    org.concordsmt.api.ProverOptions options = org.concordsmt.api.ProverOptions.defaults();
    for (Map.Entry<String, String> option : nativeOptions.entrySet()) {
      options = options.withOption(option.getKey(), option.getValue());
    }
    return options;
  }

  /** Returns the solvers in the solver string that JavaSMT has a name for. */
  List<Solvers> members() {
    return members(context);
  }

  private static List<Solvers> members(org.concordsmt.api.SolverContext context) {
    return choosesByItself(context)
        ? List.of(Solvers.Z3, Solvers.CVC5, Solvers.BITWUZLA)
        : Splitter.onPattern("\\W+")
            .splitToStream(context.getSolverName())
            .flatMap(
                word ->
                    Enums.getIfPresent(
                        Solvers.class, word.equals("yices") ? "YICES2" : Ascii.toUpperCase(word))
                        .toJavaUtil()
                        .stream())
            .distinct()
            .toList();
  }

  private static boolean choosesByItself(org.concordsmt.api.SolverContext context) {
    return context.getSolverName().matches(".*(auto|portfolio)");
  }

  Optional<Solvers> soleMember() {
    return soleMember(context);
  }

  private static Optional<Solvers> soleMember(org.concordsmt.api.SolverContext context) {
    List<Solvers> members = members(context);
    return members.size() == 1 ? Optional.of(members.get(0)) : Optional.empty();
  }

  Solvers name() {
    return Iterables.getFirst(members(), Solvers.Z3);
  }

  /** Tells whether a symbol of a formula has a sort that the solver lacks. */
  boolean lacksASortOf(Term formula) {
    return Walks.freeSymbols(List.of(formula)).stream()
        .flatMap(symbol -> Sorts.closure(symbol.sort()).stream())
        .anyMatch(sort -> context.getCapabilities().support(sort.kind()) == Support.REFUSED);
  }

  org.concordsmt.api.ProverEnvironment newProver() {
    return Errors.building(() -> context.newProverEnvironment(options));
  }

  /** Returns a manager if the solver takes a sort; JavaSMT refuses one that is null. */
  <T> @Nullable T ifItHas(SortKind kind, Supplier<T> manager) {
    return context.getCapabilities().support(kind) == Support.REFUSED ? null : manager.get();
  }

  <T> @Nullable T ifItHas(Op op, Supplier<T> manager) {
    return context.getCapabilities().support(op) == Support.REFUSED ? null : manager.get();
  }
}
