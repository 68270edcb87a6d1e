package org.concordsmt.core.reasoning.modelchecking;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.concordsmt.api.Op;
import org.concordsmt.core.formula.term.Term;

/** Finds the state variables that never change, and those that always equal another. */
final class Registers {
  /**
   * A long shift register loses one member in each round, so the search is bounded by the nodes
   * that it visits.
   */
  private static final int MOST_VISITS = 400_000;

  private Registers() {}

  /**
   * Returns the constant or the variable that each can be replaced by. It supposes that all keep
   * their first values, and splits the classes until one step from that supposition confirms it.
   */
  static Map<Term, Term> redundant(Machine machine, BooleanSupplier isStopped) {
    Map<Term, Term> supposed =
        new LinkedHashMap<>(Maps.filterValues(machine.start(), value -> value.op() == Op.LITERAL));
    for (int visits = 0; visits < MOST_VISITS && !isStopped.getAsBoolean(); ) {
      Folding step = new Folding(supposed);
      Map<List<Term>, Term> leaders = new HashMap<>();
      Map<Term, Term> refined = new LinkedHashMap<>();
      supposed.forEach(
          (variable, leader) -> {
            Term next = step.apply(Objects.requireNonNull(machine.next().get(variable)));
            refined.put(
                variable,
                next == leader && leader.op() == Op.LITERAL
                    ? leader
                    : leaders.computeIfAbsent(List.of(leader, next), unused -> variable));
          });
      if (refined.equals(supposed)) {
        return ImmutableMap.copyOf(
            Maps.filterEntries(refined, entry -> entry.getKey() != entry.getValue()));
      }
      supposed = refined;
      visits += step.results().size() + refined.size();
    }
    return Map.of();
  }
}
