package org.concordsmt.testsuite.executable;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.solving.lowering.Lowering;
import org.concordsmt.core.solving.registry.SolverChoice;

/** Collects what Concord rewrites on the way to one solver under test, and so leaves untested. */
public final class Rewritings {
  private final Optional<Lowering> lowering;
  private final Set<String> names = new TreeSet<>();

  /** Takes a solver string. Nothing is noted for a combination of solvers. */
  public Rewritings(String solver) {
    this.lowering =
        Optional.ofNullable(SolverChoice.parse(solver).backend())
            .map(backend -> Lowering.underTest(backend.profile(), backend.name()));
  }

  /** Notes formulas that the solver has answered. */
  public void note(List<Term> formulas) {
    lowering.ifPresent(present -> names.addAll(present.rewrittenIn(formulas)));
  }

  /** Returns the operators and sorts as SMT-LIB spells them, sorted. */
  public List<String> names() {
    return List.copyOf(names);
  }
}
