package org.concordsmt.core.reasoning.service;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.CheckOptions;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Model;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.api.Validity;
import org.concordsmt.api.Verdict;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.reasoning.projection.Valuation;
import org.concordsmt.spi.Request;

/** A prover that belongs to one search. Each of its answers is definite, or an exception. */
public record ScratchProver(ServiceProver prover) implements AutoCloseable {

  /** Returns the exception for a search that ends without an answer. */
  public static UnknownResultException giveUp(String why) {
    return new UnknownResultException(CheckResult.unknown(UnknownReason.INCOMPLETE, why));
  }

  /** Throws if the running call of a prover has to stop. */
  public static void requireTime(ServiceProver prover) {
    Optional<CheckResult> stopped = prover.stopped();
    if (stopped.isPresent()) {
      throw new UnknownResultException(stopped.get());
    }
  }

  /** Returns Boolean terms under their public type. */
  public static List<BooleanFormula> formulas(List<Term> terms) {
    return terms.stream().map(BooleanFormula.class::cast).toList();
  }

  /** Asserts a formula. */
  public void add(Term formula) {
    prover.addConstraint((BooleanFormula) formula);
  }

  /** Adds the first formulas, and closes the prover if it refuses one. */
  public ScratchProver with(List<Term> formulas) {
    try {
      formulas.forEach(this::add);
      return this;
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  /** Checks under assumptions, and throws in place of {@code unknown}. */
  public boolean isSat(List<Term> assumptions) {
    return !prover.isUnsat(formulas(assumptions));
  }

  /**
   * Asks a side question, on which the solver may spend about so much time. A solver that counts
   * its work is bounded by that count, so that the answer does not depend on the machine's load.
   */
  public Verdict verdictWithin(List<Term> assumptions, Duration effort) {
    OptionalLong resources = prover.resourcesFor(effort);
    CheckOptions limit =
        resources.isPresent()
            ? CheckOptions.defaults().withResourceLimit(resources.getAsLong())
            : CheckOptions.defaults().withTimeLimit(effort);
    Verdict verdict = prover.check(formulas(assumptions), limit).verdict();
    requireTime(prover);
    return verdict;
  }

  /**
   * Returns a model, or empty if there is none. A wrong model would mislead a search, so it ends
   * it.
   *
   * @param observed the terms whose values the caller relies on. Unless the evaluator has found the
   *     model valid, a default that fills a gap in it may break an assertion, so these values must
   *     be the solver's own.
   */
  public Optional<Model> model(List<Term> assumptions, List<Term> observed) {
    return isSat(assumptions) ? Optional.of(lastModel(assumptions, observed)) : Optional.empty();
  }

  /** Returns the {@link #model} of assumptions that were just found satisfiable. */
  public Model lastModel(List<Term> assumptions, List<Term> observed) {
    Model model = prover.getModel();
    if (hasDoubtfulGap(model, observed)) {
      // A model holds what its formulas mention.
      List<Term> mentions = Lists.transform(observed, term -> Terms.equal(term, term));
      prover.check(formulas(ImmutableList.copyOf(Iterables.concat(assumptions, mentions))));
      requireTime(prover);
      model =
          prover.lastResult().filter(CheckResult::isSat).isPresent() ? prover.getModel() : model;
      if (hasDoubtfulGap(model, observed)) {
        throw giveUp("the solver's model leaves open a value that is needed");
      }
    }
    if (model.validate() == Validity.INVALID) {
      throw giveUp("the solver gave an invalid model");
    }
    return model;
  }

  private static boolean hasDoubtfulGap(Model model, List<Term> observed) {
    return model.validate() == Validity.UNCHECKED
        && observed.stream().anyMatch(term -> model.find(term).isEmpty());
  }

  /** Returns the values of a model, for a projection that has to stop at the deadline. */
  public static Valuation valuation(ServiceProver prover, Model model) {
    return term -> {
      requireTime(prover);
      return model.valueOf(term);
    };
  }

  /** Returns the values of a model under assumptions, or empty if there is no model. */
  public Optional<Valuation> valuationUnder(Term... assumptions) {
    return model(List.of(assumptions), List.of()).map(model -> valuation(prover, model));
  }

  /**
   * Returns a cube around a model that no earlier cube covers, or empty if there is no such model.
   */
  public Optional<Term> nextCube(Function<Valuation, Term> around) {
    Optional<Term> cube = valuationUnder().map(around);
    cube.ifPresent(found -> add(Terms.not(found)));
    return cube;
  }

  /** Shrinks assumptions that were just found unsatisfiable, dropping the earliest that it can. */
  public List<Term> minimalCore(List<Term> assumptions) {
    List<Term> core = failedAmong(assumptions);
    int needed = 0;
    while (needed < core.size()) {
      List<Term> rest = new ArrayList<>(core);
      rest.remove(needed);
      if (isSat(rest)) {
        needed++;
      } else {
        core = failedAmong(rest);
      }
    }
    return core;
  }

  /** Returns those of some assumptions that the last check, which was unsatisfiable, needed. */
  public List<Term> failedAmong(List<Term> assumptions) {
    Set<Term> failed = new HashSet<>(Term.listOf(prover.getUnsatAssumptions()));
    return assumptions.stream().distinct().filter(failed::contains).toList();
  }

  /**
   * Returns the answer of the solver's own procedure, or empty if it lacks one, fails or uses up
   * its share of the time. Only the end of the caller's own time is an exception.
   */
  public <R> Optional<R> tryNative(Request<R> request, Optional<Duration> share) {
    if (!prover.hasNative(request.service())) {
      return Optional.empty();
    }
    try {
      return prover.run(share, () -> prover.ask(request));
    } catch (SolverException failed) {
      requireTime(prover);
      prover.noteFailure(request.service(), failed);
      return Optional.empty();
    }
  }

  @Override
  public void close() {
    prover.close();
  }
}
