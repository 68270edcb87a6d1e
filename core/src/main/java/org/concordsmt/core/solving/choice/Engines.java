package org.concordsmt.core.solving.choice;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.concordsmt.core.formula.logic.Logics;
import org.concordsmt.core.solving.certify.Certification;
import org.concordsmt.core.solving.certify.CertifiedEngine;
import org.concordsmt.core.solving.check.Counters;
import org.concordsmt.core.solving.engine.Engine;
import org.concordsmt.core.solving.engine.SingleEngine;
import org.concordsmt.core.solving.engine.Validation;
import org.concordsmt.core.solving.registry.SolverChoice;
import org.concordsmt.core.solving.session.SolverConfig;
import org.concordsmt.spi.SolverProfile;
import org.jspecify.annotations.Nullable;

/** Builds the engines of one prover, and frees their sessions in the end. */
public final class Engines {
  /** The options that only say how results are shown, or that models and cores are wanted. */
  private static final Pattern PRESENTATION =
      Pattern.compile(
          "(?i)(pp|model|model[-_]evaluator)\\..*|(print|produce|output|dag|expr|bv[-_]output|bv[-_]print)[-_].*|model|compact|completion|partial|v[12]|unsat[-_]core|type[-_]check|well[-_]sorted[-_]check|model[-_](u[-_]print|cores|compress)");

  private final Map<String, SolverConfig> configs;
  private final Counters counters;
  private final @Nullable Object spares;
  private final List<SingleEngine> solvers = new ArrayList<>();
  private final List<EscalatingEngine> escalations = new ArrayList<>();
  private @Nullable Certification certification;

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
    return switch (choice.kind()) {
      case SINGLE -> single(choice, validation);
      case AUTO -> auto(choice, validation);
      case ESCALATION -> {
        EscalatingEngine engine =
            new EscalatingEngine(
                auto(choice.members().get(0), validation),
                counters,
                Runtime.getRuntime().availableProcessors());
        escalations.add(engine);
        yield engine;
      }
      case CERTIFIED ->
          new CertifiedEngine(build(choice.members().get(0), validation), certification());
      case PORTFOLIO -> new PortfolioEngine(members(choice, validation));
      case CROSSCHECK ->
          new CrossCheckEngine(
              members(
                  choice, validation == Validation.STRICT ? validation : Validation.CROSS_CHECK));
    };
  }

  /** Returns what certifies the answers of these engines. */
  public synchronized Certification certification() {
    certification = certification == null ? new Certification(counters) : certification;
    return certification;
  }

  private List<Engine> members(SolverChoice choice, Validation validation) {
    return choice.members().stream().map(member -> build(member, validation)).toList();
  }

  private AutoEngine<SingleEngine> auto(SolverChoice choice, Validation validation) {
    Map<String, SingleEngine> members = new LinkedHashMap<>();
    Map<String, Integer> settings = new LinkedHashMap<>();
    for (SolverChoice member : choice.members()) {
      String name =
          member.name().substring(member.name().indexOf(':') + 1).toLowerCase(Locale.ROOT);
      members.put(name, single(member, validation));
      settings.put(name, ownSettings(member));
    }
    return new AutoEngine<>(members, settings);
  }

  private SingleEngine single(SolverChoice choice, Validation validation) {
    SingleEngine solver =
        new SingleEngine(
            Objects.requireNonNull(choice.backend()), config(choice), validation, counters, spares);
    solvers.add(solver);
    return solver;
  }

  /** Counts the native options that steer a solver's search, and a special logic that it knows. */
  private int ownSettings(SolverChoice single) {
    SolverProfile profile = Objects.requireNonNull(single.backend()).profile();
    SolverConfig config = config(single);
    return Sets.filter(config.options().keySet(), name -> !PRESENTATION.matcher(name).matches())
            .size()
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
    escalations.forEach(EscalatingEngine::close);
    Optional.ofNullable(certification).ifPresent(Certification::close);
  }
}
