package org.concordsmt.core.reasoning.horn;

import com.google.common.collect.Sets;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Formula;
import org.concordsmt.api.Op;
import org.concordsmt.core.formula.simplify.Simplifier;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.reasoning.horn.ClauseGraph.Use;
import org.concordsmt.core.reasoning.service.ScratchProver;
import org.concordsmt.core.reasoning.service.TimedService;

/** Confirms an engine's definitions of predicates by plain checks of the clauses. */
record Definitions(TimedService service, List<Formula> predicates, List<Clause> clauses) {
  /**
   * The copies of clauses in the first unfolding, and the factor by which a later one is larger.
   */
  private static final int FIRST_SIZE = 200;

  private static final int GROWTH = 4;

  /** The copies of clauses at which an unfolding in layers is first checked. */
  private static final int FIRST_LAYERED_SIZE = 16;

  /** Such an unfolding has no end of its own. It gets this many copies, or a few of each clause. */
  private static final int LAYERED_SIZE = 256;

  private static final int LAYERED_COPIES = 4;

  /** The nodes from which a formula is worth a session of its own. */
  private static final int LARGE = 1500;

  /** Returns the answer {@code sat}, if every clause is shown to hold in some interpretation. */
  Optional<Finding> confirmed(List<? extends Formula> found) {
    List<Term> definitions = Term.listOf(found);
    if (definitions.size() != predicates.size()
        || !Walks.freeSymbols(
                Sets.difference(new HashSet<>(definitions), new HashSet<>(predicates)))
            .isEmpty()) {
      return Optional.empty();
    }
    Map<Term, Term> given = new LinkedHashMap<>();
    Streams.forEachPair(Term.listOf(predicates).stream(), definitions.stream(), given::put);
    ClauseGraph graph = new ClauseGraph(clauses).withoutTautologies();
    Set<Set<Use>> tried = new HashSet<>();
    try (ScratchProver scratch = service.scratch()) {
      for (Interpretation.Doubt doubt : Interpretation.Doubt.values()) {
        Interpretation interpretation =
            new Interpretation(
                given, graph, doubt, () -> ScratchProver.requireTime(service.prover()));

        // Only its end shows that an unfolding fails, and the next attempt would not fail sooner.
        boolean brief = doubt == Interpretation.Doubt.QUANTIFIED;
        if ((brief || tried.add(interpretation.unfolded()))
            && clauses.stream()
                .filter(interpretation::isObliged)
                // A definition that is too weak mostly shows at a query.
                .sorted(Comparator.comparing(clause -> clause.head() != Terms.FALSE))
                .allMatch(clause -> holds(scratch, interpretation, clause, brief))) {
          return Optional.of(Finding.safe(interpretation));
        }
      }
    }
    return Optional.empty();
  }

  private boolean holds(
      ScratchProver scratch, Interpretation interpretation, Clause clause, boolean brief) {
    return (Collections.disjoint(
                interpretation.unfolded(), interpretation.graph().premisesOf(clause))
            ? holdsAsWritten(scratch, interpretation, clause)
            : holdsUnfolded(scratch, interpretation, clause, brief))
        || holdsInLayers(scratch, interpretation, clause);
  }

  private boolean holdsAsWritten(
      ScratchProver scratch, Interpretation interpretation, Clause clause) {
    List<Term> parts = new ArrayList<>(List.of(clause.constraint()));
    clause.premises().forEach(premise -> parts.add(definitionAt(interpretation, premise)));
    parts.add(Terms.not(definitionAt(interpretation, clause.head())));
    return isImpossible(scratch, parts);
  }

  private static Term definitionAt(Interpretation interpretation, Term application) {
    return interpretation.definition(
        Clause.predicateOf(application), Clause.argumentsOf(application));
  }

  /** A premise that is not unfolded yet may be anything, so few copies of clauses often suffice. */
  private boolean holdsUnfolded(
      ScratchProver scratch, Interpretation interpretation, Clause clause, boolean brief) {
    List<Term> parts = new ArrayList<>();
    Unfolding unfolding = violationOf(clause, interpretation, false, parts);
    unfolding.grow(Integer.MAX_VALUE, FIRST_SIZE);
    for (int times = 1; ; times *= GROWTH) {
      boolean grown = unfolding.grow(times, DerivationSearch.MAX_SIZE);

      if ((grown || times == 1) && isImpossible(scratch, parts)) {
        return true;
      } else if (brief || unfolding.isWhole() || unfolding.size() >= DerivationSearch.MAX_SIZE) {
        return false;
      }
    }
  }

  private boolean holdsInLayers(
      ScratchProver scratch, Interpretation interpretation, Clause clause) {
    List<Term> parts = new ArrayList<>();
    Unfolding unfolding = violationOf(clause, interpretation, true, parts);
    int most = Math.max(LAYERED_SIZE, LAYERED_COPIES * clauses.size());
    for (int size = FIRST_LAYERED_SIZE; size <= most; size *= GROWTH) {
      if (unfolding.grow(Integer.MAX_VALUE, size) && isImpossible(scratch, parts)) {
        interpretation.layers().put(clause, unfolding.layers());
        return true;
      }
    }

    return false;
  }

  /** Starts the unfolding of values that break a clause, whose formulas go to a list. */
  private Unfolding violationOf(
      Clause clause, Interpretation interpretation, boolean layered, List<Term> parts) {
    ClauseGraph graph = interpretation.graph();
    List<Term> arguments =
        Clause.argumentsOf(clause.head()).stream()
            .map(argument -> graph.names().next(argument.sort(), "argument"))
            .toList();
    parts.add(Terms.not(interpretation.definition(Clause.predicateOf(clause.head()), arguments)));
    return new Unfolding(
        graph,
        ClauseGraph.goalOf(clause),
        arguments,
        interpretation.rules(layered),
        formula -> {
          ScratchProver.requireTime(service.prover());
          parts.add(formula);
        });
  }

  private boolean isImpossible(ScratchProver scratch, List<Term> parts) {
    Term violation = Terms.apply(Op.AND, parts);
    CheckResult result;
    if (violation.hasBoundVariable() || Walks.postOrder(List.of(violation)).size() > LARGE) {
      // Solvers do most for quantifiers and for large formulas in a session of one check.
      try (ScratchProver alone =
          service.scratch(
              violation.hasBoundVariable()
                  ? Simplifier.simplify(violation)
                  : IdleEquations.dropFrom(violation))) {
        result = alone.prover().check();
      }
    } else {
      scratch.prover().push();
      scratch.add(violation);
      result = scratch.prover().check();
      scratch.prover().pop();
    }
    ScratchProver.requireTime(service.prover());
    return result.isUnsat();
  }
}
