package org.concordsmt.core.solving.session;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.concordsmt.api.Feature;
import org.concordsmt.api.ProverOptions;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortMismatchException;
import org.concordsmt.api.Theory;
import org.concordsmt.core.formula.logic.Logics;
import org.concordsmt.core.formula.logic.Usage;
import org.concordsmt.core.solving.check.Tracking;
import org.concordsmt.core.solving.lowering.Lowering;
import org.concordsmt.spi.Backend;
import org.concordsmt.spi.SessionSettings;
import org.concordsmt.spi.SolverProfile;

/**
 * The options that reach a solver. It holds none of the user's objects, which might refer to the
 * prover and so keep it from being collected.
 *
 * @param options the user's own
 * @param overrides those of a second opinion, which count before the user's
 * @param inWorker whether every session runs in another process, if there can be one
 */
public record SolverConfig(
    Optional<String> logic,
    OptionalLong seed,
    Map<String, String> options,
    Map<String, String> overrides,
    List<Sort<?>> heap,
    boolean workarounds,
    boolean inWorker) {
  /** Takes the solver's share of the options. */
  public static SolverConfig of(ProverOptions options) {
    return new SolverConfig(
        options.logic(),
        options.seed(),
        options.nativeOptions(),
        Map.of(),
        options.heap(),
        options.workarounds(),
        false);
  }

  /**
   * Tells whether the user leaves the search to Concord, with no seed, native option or special
   * logic.
   */
  public boolean isDefaultSearch() {
    return seed.isEmpty() && options.isEmpty() && logic.filter(Logics::isSpecial).isEmpty();
  }

  /** Returns a copy with another logic, or none. */
  public SolverConfig withLogic(Optional<String> replacement) {
    return new SolverConfig(replacement, seed, options, overrides, heap, workarounds, inWorker);
  }

  /** Returns a copy with other native options. */
  public SolverConfig withOptions(Map<String, String> replacement) {
    return new SolverConfig(logic, seed, replacement, overrides, heap, workarounds, inWorker);
  }

  /**
   * Returns a copy for a search that nobody asked for, with a seed so much higher. It runs in a
   * worker, since only that can be ended whatever the solver does.
   */
  public SolverConfig forRival(long offset) {
    OptionalLong other = offset == 0 ? seed : OptionalLong.of(seed.orElse(0) + offset);
    return new SolverConfig(logic, other, options, overrides, heap, workarounds, true);
  }

  /** Returns a copy whose search takes another way, with further options on top of the user's. */
  public SolverConfig varied(Map<String, String> further) {

    return new SolverConfig(
        logic, OptionalLong.of(seed.orElse(0) + 1), options, further, heap, workarounds, inWorker);
  }

  /** Returns a new lowering to the backend's profile. */
  public Lowering lowering(Backend backend) {
    return workarounds
        ? new Lowering(backend.profile().under(options), backend.name())
        : Lowering.underTest(backend.profile(), backend.name());
  }

  /**
   * Returns the user's logic if it is known to cover what is used, and else the least that does.
   */
  public String standardLogic(Usage usage) {
    return logic.filter(usage::fits).orElseGet(usage::logic);
  }

  /** Returns the user's logic if it is one of the solver's own, and may cover the query. */
  Optional<String> ownLogic(SolverProfile profile, SessionMode mode, PreparedQuery query) {
    return logic
        .filter(name -> mode.service() == null && profile.hasLogic(name))
        .filter(
            name ->
                Logics.mayCover(
                    name,
                    mode.usage(),
                    mode.incremental() ? Optional.empty() : Optional.of(query.formulas())));
  }

  /** Returns what a session in this mode is opened with. */
  public SessionSettings settings(SessionMode mode, String chosenLogic) {
    Usage usage = mode.usage();
    if (!heap.isEmpty() && !usage.heap().isEmpty() && !heap.equals(usage.heap())) {
      throw new SortMismatchException(
          "the heap was declared with the sorts " + heap + ", but a formula uses " + usage.heap());
    }
    Set<Feature> features = EnumSet.noneOf(Feature.class);
    features.addAll(usage.features());
    if (mode.incremental()) {
      features.add(Feature.INCREMENTAL);
    }
    if (mode.tracking() != Tracking.NONE) {
      features.add(Feature.FAILED_ASSUMPTIONS);
    }
    Map<String, String> all = new LinkedHashMap<>(mode.workarounds());
    all.putAll(options);
    all.putAll(overrides);
    return new SessionSettings(
        chosenLogic,
        usage.theories(),
        features,
        mode.service() == null ? Set.of() : Set.of(mode.service()),
        !usage.has(Theory.SEPARATION_LOGIC) ? List.of() : heap.isEmpty() ? usage.heap() : heap,
        seed,
        all,
        mode.strategy(),
        options,
        workarounds);
  }
}
