package org.concordsmt.core.engine;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.SolverUnavailableException;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.UnsupportedFeatureException;

/** Asks the member that suits the query's logic, and the next one if it cannot load or gives up. */
final class AutoEngine extends CompoundEngine {
  private static final Map<String, String> PREFERENCES = Resources.table("preferences.properties");

  private final Map<String, Engine> members;

  /** Creates the engine from its members, under the names of the installed solvers. */
  AutoEngine(Map<String, Engine> members) {
    super(List.copyOf(members.values()));
    this.members = members;
  }

  @Override
  List<Engine> ranked(Query query) {
    String order =
        PREFERENCES.getOrDefault(query.usage().logic(), PREFERENCES.getOrDefault("default", ""));
    Set<String> names = new LinkedHashSet<>(List.of(order.split(" ", -1)));
    names.addAll(members.keySet());
    return names.stream().map(members::get).filter(Objects::nonNull).toList();
  }

  @Override
  public Answer check(Query query, Budget budget) {
    Answer gaveUp = null;
    SolverException refusal = null;
    for (Engine member : ranked(query)) {
      try {
        member.admit(query);
        Answer answer = member.check(query, budget);
        if (!answer.result().isUnknown() || answer.result().reason() != UnknownReason.INCOMPLETE) {
          return answer;
        }
        gaveUp = gaveUp == null ? answer : gaveUp;
      } catch (UnsupportedFeatureException | SolverUnavailableException e) {
        refusal = refusal instanceof SolverUnavailableException ? refusal : e;
      }
    }
    if (gaveUp == null) {
      throw Objects.requireNonNull(refusal);
    }
    return gaveUp;
  }
}
