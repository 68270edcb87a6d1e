package org.concordsmt.core.engine;

import com.google.common.collect.Sets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.concordsmt.api.Feature;
import org.concordsmt.api.ProverOptions;
import org.concordsmt.api.Service;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortMismatchException;
import org.concordsmt.api.Theory;
import org.concordsmt.core.logic.Usage;
import org.concordsmt.core.lowering.Lowering;
import org.concordsmt.spi.Backend;
import org.concordsmt.spi.SessionSettings;

/**
 * The options that reach a solver. It holds none of the user's objects, which might refer to the
 * prover and so keep it from being collected.
 */
public record Tuning(
    Optional<String> logic,
    OptionalLong seed,
    Map<String, String> options,
    List<Sort<?>> heap,
    boolean workarounds) {
  /** Takes the solver's share of the options. */
  public static Tuning of(ProverOptions options) {
    return new Tuning(
        options.logic(),
        options.seed(),
        options.nativeOptions(),
        options.heap(),
        options.workarounds());
  }

  /** Tells whether the user leaves the search to Concord, rather than steering the solver. */
  public boolean isUnsteered() {
    return seed.isEmpty() && options.isEmpty();
  }

  Tuning withOptions(Map<String, String> replacement) {
    return new Tuning(logic, seed, replacement, heap, workarounds);
  }

  Tuning withoutWorkarounds() {
    return new Tuning(logic, seed, options, heap, false);
  }

  Lowering lowering(Backend backend) {
    return workarounds
        ? new Lowering(backend.profile(), backend.name())
        : Lowering.underTest(backend.profile(), backend.name());
  }

  SessionSettings settings(Usage usage, Set<Feature> features, Set<Service> services) {
    if (!heap.isEmpty() && !usage.heap().isEmpty() && !heap.equals(usage.heap())) {
      throw new SortMismatchException(
          "the heap was declared with the sorts " + heap + ", but a formula uses " + usage.heap());
    }
    boolean separation = usage.theories().contains(Theory.SEPARATION_LOGIC);
    List<Sort<?>> heapSorts = !separation ? List.of() : heap.isEmpty() ? usage.heap() : heap;
    return new SessionSettings(
        logic.filter(usage::fits).orElseGet(usage::logic),
        usage.theories(),
        Sets.union(usage.features(), features),
        services,
        heapSorts,
        seed,
        options);
  }
}
