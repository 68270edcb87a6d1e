package org.concordsmt.spi;

import com.google.common.collect.Sets;
import com.google.common.graph.Traverser;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.concordsmt.api.Feature;
import org.concordsmt.api.Op;
import org.concordsmt.api.SExpression;
import org.concordsmt.api.Service;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Tactic;
import org.concordsmt.api.Theory;
import org.jspecify.annotations.Nullable;

/**
 * What a solver does itself, as immutable data. Concord lowers what is missing here, or refuses it,
 * so a {@link Session} sees nothing else. Start from {@link #EMPTY}.
 *
 * <p>What a solver takes but is known to get wrong is listed as its {@link Quirk}s.
 */
public final class SolverProfile {
  /** The operators that joined a theory later, and that a backend for the theory may not know. */
  private static final Set<Op> LATER_OPERATORS =
      Sets.immutableEnumSet(
          Op.NO_PATTERN,
          Op.WEIGHT,
          Op.QID,
          Op.SKOLEM_ID,
          Op.PARTIAL_ORDER,
          Op.LINEAR_ORDER,
          Op.TREE_ORDER,
          Op.PIECEWISE_LINEAR_ORDER);

  /** A solver that has the core theory and nothing else. */
  public static final SolverProfile EMPTY =
      new SolverProfile().withSorts(SortKind.BOOLEAN).withTheories(Theory.CORE);

  /** A place where a sort can stand. */
  public enum Position {
    VARIABLE,
    BOUND_VARIABLE,
    ARRAY_INDEX,
    ARRAY_ELEMENT,
    FUNCTION_PARAMETER,
    FUNCTION_RESULT,
    DATATYPE_FIELD,
    /** The element of a sequence, set or bag. */
    COLLECTION_ELEMENT
  }

  /** A kind of sort that the solver does not take in a position. */
  public record Exclusion(SortKind kind, Position position) {}

  private final Set<Op> operators = EnumSet.noneOf(Op.class);
  private final Set<SortKind> sorts = EnumSet.noneOf(SortKind.class);
  private final Set<Exclusion> exclusions = new LinkedHashSet<>();
  private final Set<Feature> features = EnumSet.noneOf(Feature.class);
  private final Set<Service> services = EnumSet.noneOf(Service.class);
  private final Set<Theory> incompleteTheories = EnumSet.noneOf(Theory.class);
  private final Set<Theory> trustedTheories = EnumSet.of(Theory.CORE);
  private final Set<Op> faultyOperators = EnumSet.noneOf(Op.class);
  private final Set<Feature> faultyFeatures = EnumSet.noneOf(Feature.class);

  private final List<Quirk> quirks = new ArrayList<>();
  private final List<String> logics = new ArrayList<>();
  private final List<String> unfuzzedOptions = new ArrayList<>();
  private final List<Quirk> conditionalQuirks = new ArrayList<>();

  private final Set<Class<?>> requests = new LinkedHashSet<>();
  private long resourcesPerSecond;

  private SolverProfile() {}

  private SolverProfile with(Consumer<SolverProfile> change) {
    SolverProfile copy = new SolverProfile();
    copy.operators.addAll(operators);
    copy.sorts.addAll(sorts);
    copy.exclusions.addAll(exclusions);
    copy.features.addAll(features);
    copy.services.addAll(services);
    copy.incompleteTheories.addAll(incompleteTheories);
    copy.trustedTheories.addAll(trustedTheories);
    copy.faultyOperators.addAll(faultyOperators);
    copy.faultyFeatures.addAll(faultyFeatures);
    copy.quirks.addAll(quirks);
    copy.logics.addAll(logics);
    copy.unfuzzedOptions.addAll(unfuzzedOptions);
    copy.conditionalQuirks.addAll(conditionalQuirks);
    copy.requests.addAll(requests);
    copy.resourcesPerSecond = resourcesPerSecond;
    change.accept(copy);
    return copy;
  }

  /**
   * Adds the operators of these theories. The special orders, and hints other than patterns and
   * pools, have to be added by name.
   */
  public SolverProfile withTheories(Theory... theories) {
    List<Theory> wanted = List.of(theories);
    return withOperators(
        Arrays.stream(Op.values())
            .filter(op -> wanted.contains(op.theory()) && !LATER_OPERATORS.contains(op))
            .toList());
  }

  /** Adds operators. */
  public SolverProfile withOperators(Collection<Op> added) {
    return with(copy -> copy.operators.addAll(added));
  }

  /** Removes operators. */
  public SolverProfile withoutOperators(Op... removed) {
    return with(copy -> copy.operators.removeAll(List.of(removed)));
  }

  /** Adds kinds of sort. */
  public SolverProfile withSorts(SortKind... added) {
    return with(copy -> Collections.addAll(copy.sorts, added));
  }

  /** States that the solver does not take a kind of sort in these positions. */
  public SolverProfile excluding(SortKind kind, Position... positions) {
    return with(
        copy ->
            Arrays.stream(positions)
                .forEach(position -> copy.exclusions.add(new Exclusion(kind, position))));
  }

  /** Adds features. */
  public SolverProfile withFeatures(Feature... added) {
    return with(copy -> Collections.addAll(copy.features, added));
  }

  /** Removes features. */
  public SolverProfile withoutFeatures(Feature... removed) {
    return with(copy -> copy.features.removeAll(List.of(removed)));
  }

  /** Adds native services. */
  public SolverProfile withServices(Service... added) {
    return with(copy -> Collections.addAll(copy.services, added));
  }

  /**
   * States that sessions answer a request that is asked only of solvers that say so: {@link
   * Requests.OptimizeWithModel}, {@link Requests.InterpolateTree}, {@link
   * Requests.EliminateWithin}, {@link Requests.LastHornRefutation} or {@link
   * Requests.SolveHornAsText}. The solver needs the request's service too.
   */
  public SolverProfile answering(Class<? extends Request<?>> request) {
    return with(copy -> copy.requests.add(request));
  }

  /** Tells whether {@link #answering} has named a request. */
  public boolean answers(Class<? extends Request<?>> request) {
    return requests.contains(request);
  }

  /**
   * States roughly how many resources the solver counts in a second. Concord then bounds its own
   * side questions by that count, which does not depend on the machine, and not by the clock.
   */
  public SolverProfile countingPerSecond(long resources) {
    return with(copy -> copy.resourcesPerSecond = resources);
  }

  /** Returns the figure of {@link #countingPerSecond}, or zero. */
  public long resourcesPerSecond() {
    return resourcesPerSecond;
  }

  /** Removes native services. */
  public SolverProfile withoutServices(Service... removed) {
    return with(copy -> copy.services.removeAll(List.of(removed)));
  }

  /** Adds theories in which the solver may answer {@code unknown}. */
  public SolverProfile incompleteIn(Theory... added) {
    return with(copy -> Collections.addAll(copy.incompleteTheories, added));
  }

  /**
   * Adds theories in which the solver's {@code sat} is believed. Anywhere else, and wherever
   * formulas need a {@link Feature} or hold a constant array, the evaluator judges the model first.
   * At the start only the core theory is trusted.
   */
  public SolverProfile trustedIn(Theory... added) {
    return with(copy -> Collections.addAll(copy.trustedTheories, added));
  }

  /**
   * Adds logics beyond the standard ones, as a regular expression for their names. A session is
   * opened for such a logic only if the user names it. Concord cannot always tell whether it covers
   * the formulas, so it validates {@code sat}, and after a failure tries a standard logic.
   */
  public SolverProfile withLogics(String names) {
    return with(copy -> copy.logics.add(names));
  }

  /** Tells whether a logic is among those of {@link #withLogics}. */
  public boolean hasLogic(String name) {
    return logics.stream().anyMatch(name::matches);
  }

  /** Adds known defects. Where several rewrite one node, the first counts. */
  public SolverProfile withQuirks(List<Quirk> added) {
    return with(
        copy ->
            added.forEach(
                quirk ->
                    (quirk.condition().isEmpty() && quirk.tactics().isEmpty()
                            ? copy.quirks
                            : copy.conditionalQuirks)
                        .add(quirk)));
  }

  /**
   * Returns the profile of the solver under the user's native options, whose {@link #quirks()}
   * include those that need these options, and lack those that these options avoid.
   */
  public SolverProfile under(Map<String, String> options) {
    if (options.isEmpty()) {
      return this;
    }
    List<Quirk> met =
        conditionalQuirks.stream()
            .filter(quirk -> quirk.tactics().isEmpty() && quirk.holdsUnder(options))
            .toList();
    return with(
        copy -> {
          copy.quirks.addAll(met);
          copy.quirks.removeIf(quirk -> quirk.isAvoidedUnder(options));
        });
  }

  /**
   * Returns the known defects of the tactics that one is made of, which {@link #quirks()} lacks.
   */
  public List<Quirk> quirksOf(Tactic tactic) {
    Set<String> names = new HashSet<>();
    Traverser.<SExpression>forTree(
            part -> part instanceof SExpression.Group group ? group.items() : List.of())
        .breadthFirst(tactic.expression())
        .forEach(part -> names.add(part instanceof SExpression.Symbol word ? word.name() : ""));
    return conditionalQuirks.stream()
        .filter(quirk -> !Collections.disjoint(quirk.tactics(), names))
        .toList();
  }

  /**
   * Returns this profile without the quirks that are {@linkplain Quirk.Defect#fixedIn fixed in} a
   * version.
   */
  public SolverProfile forVersion(String version) {
    return with(
        copy ->
            List.of(copy.quirks, copy.conditionalQuirks)
                .forEach(quirks -> quirks.removeIf(quirk -> quirk.isFixedIn(version))));
  }

  /**
   * Adds options that the fuzzer must not draw, as a regular expression for their names: those that
   * are unsound or incomplete by design, change what a formula means, or have no part in a check.
   */
  public SolverProfile withUnfuzzedOptions(String names) {
    return with(copy -> copy.unfuzzedOptions.add(names));
  }

  /** Tells whether an option is among those of {@link #withUnfuzzedOptions}. */
  public boolean isUnfuzzed(String option) {
    return unfuzzedOptions.stream().anyMatch(option::matches);
  }

  /**
   * Returns this profile with no workaround: without quirks, and with all that was marked faulty.
   */
  public SolverProfile withoutQuirks() {
    return with(
        copy -> {
          copy.quirks.clear();
          copy.conditionalQuirks.clear();
          copy.operators.addAll(faultyOperators);
          copy.features.addAll(faultyFeatures);
          copy.faultyOperators.clear();
          copy.faultyFeatures.clear();
        });
  }

  /**
   * Marks features as faulty: they count as missing unless workarounds are off.
   *
   * @deprecated List a {@link Quirk} instead, which can name the very nodes that go wrong.
   */
  @Deprecated
  public SolverProfile faultyIn(Feature... marked) {
    return withoutFeatures(marked).with(copy -> Collections.addAll(copy.faultyFeatures, marked));
  }

  /**
   * Marks operators as faulty: they count as missing unless workarounds are off.
   *
   * @deprecated List {@code Quirk.of(name, op).lowered()} instead.
   */
  @Deprecated
  public SolverProfile faultyIn(Op... marked) {
    return withoutOperators(marked).with(copy -> Collections.addAll(copy.faultyOperators, marked));
  }

  /** Returns the operators that the solver takes; literals and variables go with their sorts. */
  public Set<Op> operators() {
    return Collections.unmodifiableSet(operators);
  }

  /** Returns the kinds of sort that the solver takes. */
  public Set<SortKind> sorts() {
    return Collections.unmodifiableSet(sorts);
  }

  /** Returns the kinds that the solver does not take in some position. */
  public Set<Exclusion> exclusions() {
    return Collections.unmodifiableSet(exclusions);
  }

  /** Returns what the solver can do beyond single operators and sorts. */
  public Set<Feature> features() {
    return Collections.unmodifiableSet(features);
  }

  /** Returns the services for which the solver answers {@link Request}s. */
  public Set<Service> services() {
    return Collections.unmodifiableSet(services);
  }

  /** Returns where the solver may answer {@code unknown} even on small formulas. */
  public Set<Theory> incompleteTheories() {
    return Collections.unmodifiableSet(incompleteTheories);
  }

  /** Returns the operators that are marked as faulty, which {@link #operators()} leaves out. */
  public Set<Op> faultyOperators() {
    return Collections.unmodifiableSet(faultyOperators);
  }

  /** Returns the features that are marked as faulty. */
  public Set<Feature> faultyFeatures() {
    return Collections.unmodifiableSet(faultyFeatures);
  }

  /** Returns the theories in which a {@code sat} is not validated. */
  public Set<Theory> trustedTheories() {
    return Collections.unmodifiableSet(trustedTheories);
  }

  /** Returns the known defects, in the order given, without those that need {@link #under}. */
  public List<Quirk> quirks() {
    return Collections.unmodifiableList(quirks);
  }

  private List<Collection<?>> contents() {
    return List.of(
        operators,
        sorts,
        exclusions,
        features,
        services,
        incompleteTheories,
        trustedTheories,
        faultyOperators,
        faultyFeatures,
        quirks,
        conditionalQuirks,
        unfuzzedOptions,
        logics,
        requests,
        List.of(resourcesPerSecond));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SolverProfile that && contents().equals(that.contents());
  }

  @Override
  public int hashCode() {
    return contents().hashCode();
  }

  @Override
  public String toString() {
    return "SolverProfile" + contents();
  }
}
