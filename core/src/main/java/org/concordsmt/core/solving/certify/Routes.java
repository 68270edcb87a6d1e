package org.concordsmt.core.solving.certify;

import com.google.common.base.Ascii;
import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.concordsmt.api.CheckOptions;
import org.concordsmt.api.Formula;
import org.concordsmt.api.LimitExceededException;
import org.concordsmt.api.Op;
import org.concordsmt.api.Proof;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.Theory;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.api.Validity;
import org.concordsmt.api.Verdict;
import org.concordsmt.core.formula.eval.Fuel;
import org.concordsmt.core.formula.logic.Usage;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.formula.value.ValueTerms;
import org.concordsmt.core.proof.kernel.Budget;
import org.concordsmt.core.proof.kernel.Clauses;
import org.concordsmt.core.proof.kernel.Premises;
import org.concordsmt.core.proof.kernel.ProofChecker;
import org.concordsmt.core.proof.search.Search;
import org.concordsmt.core.proof.search.StepDecider;
import org.concordsmt.core.solving.check.Assertions;
import org.concordsmt.core.solving.check.Deadline;
import org.concordsmt.core.solving.check.Query;
import org.concordsmt.core.solving.check.Tracking;
import org.concordsmt.core.solving.engine.SingleEngine;
import org.concordsmt.core.solving.model.DetachedModel;
import org.concordsmt.core.solving.model.Models;
import org.concordsmt.spi.Requests;
import org.jspecify.annotations.Nullable;

/**
 * Tries to refute some of a query's formulas. Clauses and a solver's proof take turns, each time
 * with four times the effort, since neither can tell how long it needs.
 */
final class Routes {
  private static final long FIRST_WORK = 4_000_000;
  private static final Duration FIRST_TIME = Duration.ofSeconds(2);
  private static final int GROWTH = 4;

  /**
   * Without a time limit, a search that may never end gets no more than this many times its first
   * effort.
   */
  private static final int MOST_EFFORT = 16;

  private static final int LONGEST_OBSTACLE = 300;

  private final Query query;
  private final List<Term> formulas;
  private final Supplier<Optional<SingleEngine>> writer;
  private final Deadline deadline;
  private final Budget budget;
  private final Supplier<Premises> premises;
  private final Set<String> obstacles = new LinkedHashSet<>();
  private @Nullable Search search;
  private boolean clausesAreOpen = true;
  private boolean seemsSatisfiable;

  Routes(
      Query query,
      List<Term> formulas,
      Supplier<Optional<SingleEngine>> writer,
      Deadline deadline) {
    this.query = query;
    this.formulas = formulas;
    this.writer = writer;
    this.deadline = deadline;
    this.budget = Certification.budget(deadline);
    this.premises = Suppliers.memoize(() -> new Premises(formulas, budget.checkpoint()));
  }

  /** Tells whether a search has ended without finding a contradiction. */
  boolean seemsSatisfiable() {
    return seemsSatisfiable;
  }

  Evidence run() {
    List<Requests.ProveInDetail> requests =
        new ArrayList<>(List.of(new Requests.ProveInDetail(false, false)));
    if (Walks.find(formulas, term -> term.op() == Op.PATTERN).isPresent()) {
      requests.add(new Requests.ProveInDetail(true, false));
    }
    boolean quantified = Usage.of(formulas).has(Theory.QUANTIFIERS);
    for (long effort = 1; clausesAreOpen || !requests.isEmpty(); effort *= GROWTH) {
      boolean last = effort >= MOST_EFFORT && deadline.remaining().isEmpty();
      // Under quantifiers and arithmetic, the clauses settle only what is easy.
      Optional<Evidence> found = byClauses(quantified ? FIRST_WORK / 100 : FIRST_WORK * effort);
      if (clausesAreOpen && search != null && (quantified || (last && !search.isFinite()))) {
        closeClauses(quantified ? "" : "no refutation of the clauses was found");
      }
      // Clauses that are sure to decide get most of the time.
      Duration time =
          FIRST_TIME
              .multipliedBy(effort)
              .dividedBy(search != null && search.isFinite() ? GROWTH : 1);
      for (Requests.ProveInDetail request : List.copyOf(requests)) {
        found = found.isPresent() ? found : byProof(request, time, last, requests);
      }
      if (found.isPresent()) {
        return found.get();
      }
    }
    obstacles.remove("");
    return Evidence.none(String.join("; ", obstacles));
  }

  private void closeClauses(String obstacle) {
    clausesAreOpen = false;
    search = null;
    obstacles.add(obstacle);
  }

  Optional<Evidence> byClauses(long work) {
    if (!clausesAreOpen) {
      return Optional.empty();
    }
    try {
      search = search == null ? Search.of(premises.get().formulas(), budget) : search;
      Verdict verdict = search.run(search.isFinite() ? work : work / 4);
      if (search.refutation().refutes(premises.get().formulas())) {
        Clauses clauses = search.refutation().clauses();
        String how =
            "blasted into "
                + (clauses.count() - clauses.derivations())
                + " clauses, and refuted in "
                + clauses.derivations()
                + " checked steps";
        return Optional.of(new Evidence(Evidence.Kind.CLAUSES, how, formulas, Optional.empty()));
      } else if (verdict == Verdict.SAT) {
        Optional<Evidence> model = counterexample(search);
        closeClauses(unknownOperators(search));
        return model;
      }
    } catch (LimitExceededException tooLarge) {
      closeClauses(
          tooLarge.getMessage()
              + " (the property "
              + Certification.MEMORY
              + " sets that of clauses)");
    } catch (UnsupportedFeatureException refused) {
      closeClauses(String.valueOf(refused.getMessage()));
    }
    return Optional.empty();
  }

  private String unknownOperators(Search ended) {
    String operators =
        ended.refutation().leaves().stream()
            .filter(leaf -> leaf.arity() > 0 && !Set.of(Op.APPLY, Op.SELECT).contains(leaf.op()))
            .map(leaf -> leaf.op().smtName())
            .distinct()
            .limit(5)
            .collect(Collectors.joining(", "));
    seemsSatisfiable |= operators.isEmpty();
    return operators.isEmpty()
        ? "the clauses can be satisfied, but give no valid model"
        : "the clauses do not capture " + operators;
  }

  private Optional<Evidence> counterexample(Search satisfied) {
    DetachedModel model =
        Models.read(
            asked ->
                Lists.transform(
                    asked,
                    term -> satisfied.valueOf(Term.of(term)).<Formula>map(ValueTerms::toTerm)),
            query.formulas());
    return model.judgement(new Fuel(Fuel.FULL, deadline::tick)).validity() == Validity.VALID
        ? Optional.of(
            new Evidence(
                Evidence.Kind.MODEL,
                "the formulas have a model, so the solver is wrong",
                List.of(),
                Optional.of(model)))
        : Optional.empty();
  }

  /** Asks for a proof and checks it. The request stays open only if more time may help. */
  private Optional<Evidence> byProof(
      Requests.ProveInDetail request,
      Duration time,
      boolean last,
      List<Requests.ProveInDetail> open) {
    open.remove(request);
    SingleEngine solver = writer.get().orElse(null);
    if (solver == null) {
      obstacles.add("no solver that writes proofs in detail is installed");
      return Optional.empty();
    }
    try {
      Premises given = premises.get();
      Assertions stack = Assertions.EMPTY;
      for (Term formula : formulas) {
        stack = stack.with(formula, null, 0);
      }
      Query part =
          new Query(
              stack, List.of(), query.contents(), false, Tracking.NONE, CheckOptions.defaults());
      boolean alone = open.isEmpty() && !clausesAreOpen && deadline.remaining().isPresent();
      Optional<Proof> proof =
          solver.ask(part, request, alone ? deadline : deadline.within(Optional.of(time)));
      seemsSatisfiable |= proof.isEmpty();
      Optional<String> hole =
          proof.isEmpty()
              ? Optional.of("none was found")
              : ProofChecker.findHole(
                  given, proof.get(), new StepDecider(budget), budget.checkpoint());
      if (hole.isEmpty()) {
        return Optional.of(
            new Evidence(
                Evidence.Kind.PROOF,
                "checked a proof of "
                    + proof.orElseThrow().steps().size()
                    + " steps by "
                    + solver.name(),
                formulas,
                Optional.empty()));
      }
      if (proof.isPresent() && !request.finest()) {
        open.add(new Requests.ProveInDetail(request.byTriggers(), true));
      } else {
        noteObstacle(solver, hole.get());
      }
    } catch (SolverException failed) {
      deadline.requireTime();
      if (failed instanceof UnknownResultException stopped
          && stopped.reason() == UnknownReason.TIMEOUT
          && !last) {
        open.add(request);
      } else {
        noteObstacle(solver, String.valueOf(failed.getMessage()));
      }
    }
    return Optional.empty();
  }

  private void noteObstacle(SingleEngine solver, String what) {
    obstacles.add(
        "a proof by " + solver.name() + ": " + Ascii.truncate(what, LONGEST_OBSTACLE, "..."));
  }
}
