package org.concordsmt.core.solving.choice;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.core.solving.check.Deadline;
import org.concordsmt.core.solving.check.Query;
import org.concordsmt.core.solving.engine.Engine;
import org.concordsmt.core.solving.engine.SingleEngine;

/** An engine of several members. Those that cannot take a query are left out of it. */
abstract class CompoundEngine implements Engine {
  /** Returns the members in the order in which they are to be asked. */
  abstract List<? extends Engine> ranked(Query query);

  @Override
  public final void admit(Query query, Deadline deadline) {
    Set<String> refusals = new LinkedHashSet<>();
    for (Engine member : ranked(query)) {
      try {
        member.admit(query, deadline);
        return;
      } catch (UnsupportedFeatureException refused) {
        refusals.add(refused.getMessage());
      }
    }
    throw new UnsupportedFeatureException(String.join("; ", refusals));
  }

  @Override
  public final List<SingleEngine> solversFor(Query query) {
    return ranked(query).stream().flatMap(member -> member.solversFor(query).stream()).toList();
  }
}
