package org.concordsmt.core.solving.registry;

import com.google.common.collect.Comparators;
import java.util.List;
import java.util.function.Function;
import org.concordsmt.api.Capabilities;
import org.concordsmt.api.Feature;
import org.concordsmt.api.Formula;
import org.concordsmt.api.Op;
import org.concordsmt.api.Service;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Support;
import org.concordsmt.api.Theory;

/** What a combination of solvers can be asked: the best that any member offers. */
record BestCapabilities(List<Capabilities> members) implements Capabilities {
  private Support best(Function<Capabilities, Support> question) {
    Support best = Support.REFUSED;
    // Finding out what a solver can have lowered takes time, and nothing beats native.
    for (int i = 0; i < members.size() && best != Support.NATIVE; i++) {
      best = Comparators.min(best, question.apply(members.get(i)));
    }
    return best;
  }

  @Override
  public Support support(Op op) {
    return best(member -> member.support(op));
  }

  @Override
  public Support support(SortKind kind) {
    return best(member -> member.support(kind));
  }

  @Override
  public Support support(Theory theory) {
    return best(member -> member.support(theory));
  }

  @Override
  public Support support(Service service) {
    return best(member -> member.support(service));
  }

  @Override
  public Support support(Feature feature) {
    return best(member -> member.support(feature));
  }

  @Override
  public boolean isIncomplete(Theory theory) {
    List<Capabilities> takers =
        members.stream().filter(member -> member.support(theory) != Support.REFUSED).toList();
    return !takers.isEmpty() && takers.stream().allMatch(member -> member.isIncomplete(theory));
  }

  @Override
  public boolean accepts(Formula formula) {
    return members.stream().anyMatch(member -> member.accepts(formula));
  }
}
