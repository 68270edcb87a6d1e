package org.concordsmt.spi;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.concordsmt.api.Feature;
import org.concordsmt.api.Op;
import org.concordsmt.api.Service;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Theory;

/**
 * What a solver does itself, as data. Concord lowers what is missing here, or refuses it, so a
 * {@link Session} sees nothing else. Start from {@link #EMPTY}, which has Booleans alone.
 *
 * @param operators the operators that it takes; literals and variables go with their sorts
 * @param sorts the kinds of sort that it takes
 * @param exclusions kinds that it does not take in some position
 * @param features what it can do beyond single operators and sorts
 * @param services the services for which it answers {@link Request}s
 * @param incompleteTheories where it may answer {@code unknown} even on small formulas
 * @param faultyOperators operators that it takes but may get wrong; Concord lowers them, except
 *     when the solver is under test
 * @param faultyFeatures features that are treated likewise
 */
public record SolverProfile(
    Set<Op> operators,
    Set<SortKind> sorts,
    Set<Exclusion> exclusions,
    Set<Feature> features,
    Set<Service> services,
    Set<Theory> incompleteTheories,
    Set<Op> faultyOperators,
    Set<Feature> faultyFeatures) {

  /** A solver that has the core theory and nothing else. */
  public static final SolverProfile EMPTY =
      new SolverProfile(
              Set.of(),
              Set.of(SortKind.BOOLEAN),
              Set.of(),
              Set.of(),
              Set.of(),
              Set.of(),
              Set.of(),
              Set.of())
          .withTheories(Theory.CORE);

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

  /** Copies the sets. */
  public SolverProfile {
    operators = Sets.immutableEnumSet(operators);
    sorts = Sets.immutableEnumSet(sorts);
    exclusions = ImmutableSet.copyOf(exclusions);
    features = Sets.immutableEnumSet(features);
    services = Sets.immutableEnumSet(services);
    incompleteTheories = Sets.immutableEnumSet(incompleteTheories);
    faultyOperators = Sets.immutableEnumSet(faultyOperators);
    faultyFeatures = Sets.immutableEnumSet(faultyFeatures);
  }

  /**
   * Adds every operator that these theories have in this release. A backend that is released apart
   * from Concord should name its operators instead, since theories may grow.
   */
  public SolverProfile withTheories(Theory... theories) {
    List<Theory> wanted = List.of(theories);
    List<Op> added = new ArrayList<>();
    for (Op op : Op.values()) {
      if (wanted.contains(op.theory())) {
        added.add(op);
      }
    }
    return withOperators(added);
  }

  /** Adds operators. */
  public SolverProfile withOperators(Collection<Op> added) {
    return new SolverProfile(
        plus(operators, added),
        sorts,
        exclusions,
        features,
        services,
        incompleteTheories,
        faultyOperators,
        faultyFeatures);
  }

  /** Removes operators. */
  public SolverProfile withoutOperators(Op... removed) {
    return new SolverProfile(
        Sets.difference(operators, ImmutableSet.copyOf(removed)),
        sorts,
        exclusions,
        features,
        services,
        incompleteTheories,
        faultyOperators,
        faultyFeatures);
  }

  /** Adds kinds of sort. */
  public SolverProfile withSorts(SortKind... added) {
    return new SolverProfile(
        operators,
        plus(sorts, List.of(added)),
        exclusions,
        features,
        services,
        incompleteTheories,
        faultyOperators,
        faultyFeatures);
  }

  /** States that the solver does not take a kind of sort in these positions. */
  public SolverProfile excluding(SortKind kind, Position... positions) {
    List<Exclusion> added = new ArrayList<>();
    for (Position position : positions) {
      added.add(new Exclusion(kind, position));
    }
    return new SolverProfile(
        operators,
        sorts,
        plus(exclusions, added),
        features,
        services,
        incompleteTheories,
        faultyOperators,
        faultyFeatures);
  }

  /** Adds features. */
  public SolverProfile withFeatures(Feature... added) {
    return new SolverProfile(
        operators,
        sorts,
        exclusions,
        plus(features, List.of(added)),
        services,
        incompleteTheories,
        faultyOperators,
        faultyFeatures);
  }

  /** Adds native services. */
  public SolverProfile withServices(Service... added) {
    return new SolverProfile(
        operators,
        sorts,
        exclusions,
        features,
        plus(services, List.of(added)),
        incompleteTheories,
        faultyOperators,
        faultyFeatures);
  }

  /** Adds theories in which the solver may answer {@code unknown}. */
  public SolverProfile incompleteIn(Theory... added) {
    return new SolverProfile(
        operators,
        sorts,
        exclusions,
        features,
        services,
        plus(incompleteTheories, List.of(added)),
        faultyOperators,
        faultyFeatures);
  }

  /** Adds features that the solver takes, but is known to get wrong. */
  public SolverProfile faultyIn(Feature... added) {
    return new SolverProfile(
        operators,
        sorts,
        exclusions,
        features,
        services,
        incompleteTheories,
        faultyOperators,
        plus(faultyFeatures, List.of(added)));
  }

  /** Marks operators that the solver takes, but is known to get wrong. */
  public SolverProfile faultyIn(Op... marked) {
    return new SolverProfile(
            operators,
            sorts,
            exclusions,
            features,
            services,
            incompleteTheories,
            plus(faultyOperators, List.of(marked)),
            faultyFeatures)
        .withoutOperators(marked);
  }

  private static <T> Set<T> plus(Set<T> set, Collection<T> added) {
    return ImmutableSet.<T>builder().addAll(set).addAll(added).build();
  }
}
