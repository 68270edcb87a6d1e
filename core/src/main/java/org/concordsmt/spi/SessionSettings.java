package org.concordsmt.spi;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Sets;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import org.concordsmt.api.Feature;
import org.concordsmt.api.Service;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Theory;

/**
 * What a session is opened for. When a prover needs more, Concord opens another session.
 *
 * @param logic an SMT-LIB logic that covers every formula to come; "ALL" if no standard one does.
 *     Or else the user's logic, if it is among {@link SolverProfile#withLogics}
 * @param theories the theories of every formula to come
 * @param features the features that will be used; without {@link Feature#INCREMENTAL} there is one
 *     check and no push, and without {@link Feature#FAILED_ASSUMPTIONS} nobody asks for those
 * @param services the services that will be asked for
 * @param heap the sorts of locations and of data in separation logic; otherwise empty
 * @param seed the seed for the solver's random choices, if the user chose one
 * @param options all options to set, under the solver's own names; they override the backend's
 * @param strategy what an earlier session gave as {@link Session#reopenWith()}, or the empty string
 * @param userOptions those of the options that the user chose. The others are a {@link Quirk}'s,
 *     and say nothing about how the user wants the solver to search
 * @param workarounds whether the session should avoid the solver's defects
 */
public record SessionSettings(
    String logic,
    Set<Theory> theories,
    Set<Feature> features,
    Set<Service> services,
    List<Sort<?>> heap,
    OptionalLong seed,
    Map<String, String> options,
    String strategy,
    Map<String, String> userOptions,
    boolean workarounds) {
  /** Creates settings with workarounds, whose options are all the user's. */
  public SessionSettings(
      String logic,
      Set<Theory> theories,
      Set<Feature> features,
      Set<Service> services,
      List<Sort<?>> heap,
      OptionalLong seed,
      Map<String, String> options,
      String strategy) {
    this(logic, theories, features, services, heap, seed, options, strategy, options, true);
  }

  /** Creates such settings without a strategy. */
  public SessionSettings(
      String logic,
      Set<Theory> theories,
      Set<Feature> features,
      Set<Service> services,
      List<Sort<?>> heap,
      OptionalLong seed,
      Map<String, String> options) {
    this(logic, theories, features, services, heap, seed, options, "");
  }

  /** Copies the collections. */
  public SessionSettings {
    theories = Sets.immutableEnumSet(theories);
    features = Sets.immutableEnumSet(features);
    services = Sets.immutableEnumSet(services);
    heap = ImmutableList.copyOf(heap);
    options = ImmutableMap.copyOf(options);
    userOptions = ImmutableMap.copyOf(userOptions);
  }
}
