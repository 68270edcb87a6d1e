package org.concordsmt.core.engine;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.concordsmt.api.UnsupportedFeatureException;

/** An engine of several members. Those that cannot take a query are left out of it. */
abstract class CompoundEngine implements Engine {
  private final List<Engine> members;
  private int lastTaker;

  CompoundEngine(List<Engine> members) {
    this.members = List.copyOf(members);
  }

  @Override
  public final void admit(Query query) {
    Set<String> refusals = new LinkedHashSet<>();
    for (int i = 0; i < members.size(); i++) {
      int candidate = (lastTaker + i) % members.size();
      try {
        members.get(candidate).admit(query);
        lastTaker = candidate;
        return;
      } catch (UnsupportedFeatureException refused) {
        refusals.add(refused.getMessage());
      }
    }
    throw new UnsupportedFeatureException(String.join("; ", refusals));
  }

  /** Returns the members in the order in which they are to be asked. */
  List<Engine> ranked(Query query) {
    return members;
  }

  /** Returns the members that take the query. */
  final List<Engine> takers(Query query) {
    return ranked(query).stream().filter(member -> !member.solversFor(query).isEmpty()).toList();
  }

  @Override
  public final List<SingleEngine> solversFor(Query query) {
    return ranked(query).stream().flatMap(member -> member.solversFor(query).stream()).toList();
  }
}
