package org.concordsmt.core.solving.choice;

import java.util.ArrayList;
import java.util.List;
import org.concordsmt.api.Feature;
import org.concordsmt.api.Theory;
import org.concordsmt.core.formula.logic.Logics;
import org.concordsmt.core.formula.logic.Usage;
import org.concordsmt.core.solving.check.Query;

/**
 * How a prover is used, as far as that decides which solver suits it.
 *
 * @param usage what its queries have used
 * @param incremental whether it is asked a series of checks
 * @param assumptions whether a check has had assumptions
 * @param triggers whether a quantifier has had a pattern
 * @param products whether a formula has multiplied or divided
 * @param limited whether a check has had a resource limit
 */
record Shape(
    Usage usage,
    boolean incremental,
    boolean assumptions,
    boolean triggers,
    boolean products,
    boolean limited) {
  static final Shape NONE = new Shape(Usage.NONE, false, false, false, false, false);

  /** Returns this shape, widened by one more query. */
  Shape with(Query query) {
    Usage used = query.contents().usage();
    // Heaps of different sorts have no union.
    return new Shape(
        used.heap().isEmpty() ? usage.union(used) : used,
        incremental || query.incremental(),
        assumptions || !query.assumptions().isEmpty(),
        triggers || query.contents().triggers(),
        products || query.contents().products(),
        limited || query.hasResourceLimit());
  }

  /** Returns the keys under which an order of solvers is looked up, the most telling first. */
  List<String> keys() {
    List<String> keys = new ArrayList<>();
    String logic = Logics.family(usage);
    if (limited) {
      keys.add("resource-limit");
    }
    if (usage.has(Feature.SYMBOLIC_EXPONENTS)) {
      keys.add("symbolic-exponents");
    }
    if (triggers) {
      keys.add("triggers");
    }
    if (incremental && assumptions) {
      keys.add(logic + ".assumptions");
    }
    if (incremental) {
      keys.add(logic + ".incremental");
    }
    if (incremental && usage.has(Theory.FLOATING_POINT)) {
      keys.add("floats.incremental");
    }
    keys.add(logic);
    if (incremental) {
      keys.add("default.incremental");
    }
    keys.add("default");
    return keys;
  }
}
