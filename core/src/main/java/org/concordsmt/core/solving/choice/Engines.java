package org.concordsmt.core.solving.choice;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.concordsmt.core.formula.logic.Logics;
import org.concordsmt.core.solving.check.Counters;
import org.concordsmt.core.solving.engine.Engine;
import org.concordsmt.core.solving.engine.SingleEngine;
import org.concordsmt.core.solving.engine.Validation;
import org.concordsmt.core.solving.registry.Backends;
import org.concordsmt.core.solving.registry.SolverChoice;
import org.concordsmt.core.solving.session.SolverConfig;
import org.concordsmt.spi.SolverProfile;
import org.jspecify.annotations.Nullable;

/** Builds the engines of one prover, and frees their sessions in the end. */
public final class Engines {
  private final Map<String, SolverConfig> configs;
  private final Counters counters;
  private final @Nullable Object spares;
  private final List<SingleEngine> solvers = new ArrayList<>();

  /**
   * Creates a factory that has built nothing.
   *
   * @param configs what {@link OptionTrials#distribute} returned
   * @param spares the shelf on which provers pass the sessions of small queries on, if they do
   */
  public Engines(Map<String, SolverConfig> configs, Counters counters, @Nullable Object spares) {
    this.configs = configs;
    this.counters = counters;
    this.spares = spares;
  }

  /** Builds the engine for a solver string. */
  public Engine build(SolverChoice choice, Validation validation) {
    boolean crossCheck =
        choice.kind() == SolverChoice.Kind.CROSSCHECK && validation != Validation.STRICT;
    List<Engine> members = new ArrayList<>();
    for (SolverChoice member : choice.members()) {
      members.add(build(member, crossCheck ? Validation.CROSS_CHECK : validation));
    }
    return switch (choice.kind()) {
      case PORTFOLIO -> new PortfolioEngine(members);
      case CROSSCHECK -> new CrossCheckEngine(members);
      case AUTO -> {
        Map<String, Engine> named = new LinkedHashMap<>();
        Map<String, Integer> configured = new LinkedHashMap<>();
        for (String name : Backends.installed().keySet()) {
          configured.put(name, ownSettings(choice.members().get(named.size())));
          named.put(name, members.get(named.size()));
        }
        yield new AutoEngine(named, configured);
      }
      case SINGLE -> {
        SingleEngine solver =
            new SingleEngine(
                Objects.requireNonNull(choice.backend()),
                config(choice),
                validation,
                counters,
                spares);
        solvers.add(solver);
        yield solver;
      }
    };
  }

  /** Counts the native options that a solver takes, and a special logic that it knows. */
  private int ownSettings(SolverChoice single) {
    SolverProfile profile = Objects.requireNonNull(single.backend()).profile();
    SolverConfig config = config(single);
    return config.options().size()
        + (config.logic().filter(Logics::isSpecial).filter(profile::hasLogic).isPresent() ? 1 : 0);
  }

  private SolverConfig config(SolverChoice single) {
    return Objects.requireNonNull(configs.get(single.name()));
  }

  /** Takes over what the engines of a prover with the same settings have prepared. */
  public void continueFrom(Engines original) {
    for (int i = 0; i < solvers.size(); i++) {
      solvers.get(i).continueFrom(original.solvers.get(i));
    }
  }

  /** Frees all sessions; if {@code lend} is set, later provers may get them instead. */
  public void close(boolean lend) {
    solvers.forEach(solver -> solver.close(lend));
  }
}
