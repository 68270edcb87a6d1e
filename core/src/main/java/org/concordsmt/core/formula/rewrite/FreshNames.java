package org.concordsmt.core.formula.rewrite;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.concordsmt.api.Datatype;
import org.concordsmt.api.Formula;
import org.concordsmt.api.NameScope;
import org.concordsmt.api.Sort;
import org.concordsmt.core.formula.logic.Sorts;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.TermSet;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;

/** The implementation of {@link NameScope}. */
public final class FreshNames implements NameScope {
  private final Set<String> reserved = new HashSet<>();
  private final Map<String, Long> counters = new HashMap<>();
  private final TermSet seen = new TermSet();
  private final Set<Sort<?>> seenSorts = new HashSet<>();

  /** Returns a scope that avoids every name in the formulas. */
  public static FreshNames avoiding(Iterable<? extends Formula> formulas) {
    FreshNames names = new FreshNames();
    formulas.forEach(names::reserve);
    return names;
  }

  /** Returns a new variable as a node. */
  public Term next(Sort<?> sort, String prefix) {
    return Term.of(fresh(sort, prefix));
  }

  @Override
  public synchronized void reserve(Formula formula) {
    Walks.preOrder(
        List.of(Term.of(formula)),
        seen,
        term -> {
          term.name().ifPresent(reserved::add);
          if (!seenSorts.contains(term.sort())) {
            Sorts.closure(term.sort(), seenSorts::add).forEach(this::reserveNames);
          }
          return true;
        });
  }

  private void reserveNames(Sort<?> sort) {
    reserved.add(sort.name());
    if (!sort.hasConstructors()) {
      return;
    }
    for (Datatype.Constructor constructor : sort.constructors()) {
      reserved.add(constructor.name());
      constructor.fields().forEach(field -> reserved.add(field.name()));
    }
  }

  @Override
  public synchronized <T extends Formula> T fresh(Sort<T> sort, String prefix) {
    Objects.requireNonNull(prefix, "prefix");
    // The last '!' of a name tells its prefix, so names from different counters never meet.
    String name;
    do {
      name = prefix + "!" + (counters.merge(prefix, 1L, Long::sum) - 1);
    } while (reserved.contains(name));
    return sort.cast(Terms.variable(sort, name));
  }
}
