package org.concordsmt.core.solving.choice;

import com.google.common.base.Splitter;
import com.google.common.collect.Maps;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.CrossCheckException;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.Theory;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.core.solving.check.Deadline;
import org.concordsmt.core.solving.check.Query;
import org.concordsmt.core.solving.engine.Answer;
import org.concordsmt.core.solving.engine.Engine;
import org.concordsmt.core.solving.registry.Resources;
import org.jspecify.annotations.Nullable;

/**
 * Asks the member that suits the query, and the next one if it fails, gives up or is not believed.
 */
final class AutoEngine<E extends Engine> extends CompoundEngine {
  private static final Map<String, String> PREFERENCES =
      Resources.table(AutoEngine.class, "preferences.properties");

  private final Map<String, E> members;

  /** The members that take the most of the user's own settings; all, if there are none. */
  private final Set<String> addressed;

  /**
   * The shape of all queries so far. It only grows, so that a series does not change solvers at
   * each pop.
   */
  private Shape shape = Shape.NONE;

  private List<E> order = List.of();
  private @Nullable E asked;

  /**
   * Creates the engine from its members and how many settings each takes, by the solvers' names.
   */
  AutoEngine(Map<String, E> members, Map<String, Integer> settings) {
    this.members = members;
    int most = settings.values().stream().max(Integer::compare).orElse(0);
    this.addressed = Set.copyOf(Maps.filterValues(settings, count -> count == most).keySet());
  }

  @Override
  List<E> ranked(Query query) {
    Shape now = shape.with(query);
    if (order.isEmpty() || !now.equals(shape)) {
      shape = now;
      String preferred =
          now.keys().stream().map(PREFERENCES::get).filter(Objects::nonNull).findFirst().orElse("");
      Set<String> names = new LinkedHashSet<>(Splitter.on(' ').splitToList(preferred));
      names.addAll(members.keySet());
      List<String> last =
          Splitter.on(' ')
              .splitToList(
                  now.products() ? PREFERENCES.getOrDefault("last-with-products", "") : "");
      order =
          names.stream()
              .sorted(
                  Comparator.<String, Boolean>comparing(name -> !addressed.contains(name))
                      .thenComparing(last::contains))
              .map(members::get)
              .filter(Objects::nonNull)
              .toList();
    }
    return order;
  }

  /** Returns the member that is being asked, or that was asked last. */
  @Nullable E asked() {
    return asked;
  }

  @Override
  public Answer check(Query query, Deadline deadline) {
    Answer open = null;
    SolverException failure = null;
    for (E member : ranked(query)) {
      asked = member;
      try {
        Answer answer = member.check(query, deadline);
        if (isFinal(answer, query)) {
          return answer;
        }
        open = open == null ? answer : open;
      } catch (CrossCheckException finding) {
        throw finding;
      } catch (SolverException e) {
        // A refusal says the least, since it is expected of some members.
        failure = failure == null || failure instanceof UnsupportedFeatureException ? e : failure;
      }
    }
    if (open == null) {
      throw Objects.requireNonNull(failure);
    }
    return open;
  }

  /**
   * A user who steers one solver, by its options or by triggers in a series of checks, reads its
   * {@code unknown} as an answer. Another solver might search for ever instead.
   */
  private boolean isFinal(Answer answer, Query query) {
    CheckResult result = answer.result();
    if (!result.isUnknown()) {
      return true;
    }
    return switch (result.reason()) {
      case TIMEOUT, INTERRUPTED, RESOURCE_LIMIT -> true;
      case INCOMPLETE ->
          !answer.isWithheld()
              && query.contents().usage().has(Theory.QUANTIFIERS)
              && (addressed.size() < members.size()
                  || shape.limited()
                  || (shape.triggers() && shape.incremental()));
      default -> false;
    };
  }
}
