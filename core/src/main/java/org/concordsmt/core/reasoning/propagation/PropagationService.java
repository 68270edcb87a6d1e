package org.concordsmt.core.reasoning.propagation;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.concordsmt.api.BitvectorFormula;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Model;
import org.concordsmt.api.Propagation;
import org.concordsmt.api.Service;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.api.UserPropagator;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.rewrite.FreshNames;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.reasoning.service.ScratchProver;
import org.concordsmt.core.reasoning.service.ServiceProver;
import org.concordsmt.core.reasoning.service.TimedService;
import org.concordsmt.spi.Requests;

/**
 * Checks under a user's propagator. A solver's own search only collects lemmas and proposes values:
 * the verdict always comes from an ordinary check, and so passes the same review as any other.
 */
public record PropagationService(ServiceProver prover, Optional<Duration> limit, List<Term> watched)
    implements Propagation, TimedService {
  private record Outcome(CheckResult result, Optional<Model> model, List<BooleanFormula> lemmas)
      implements Result {}

  @Override
  public Propagation withTimeLimit(Duration time) {
    return new PropagationService(prover, TimedService.limitOf(time), watched);
  }

  @Override
  public Propagation watching(Collection<? extends BooleanFormula> terms) {
    return plus(Term.listOf(terms));
  }

  @Override
  public Propagation watchingBitvectors(Collection<? extends BitvectorFormula> terms) {
    return plus(Term.listOf(terms));
  }

  private Propagation plus(List<Term> terms) {
    return new PropagationService(
        prover, limit, ImmutableList.copyOf(Iterables.concat(watched, terms)));
  }

  @Override
  public Result check(UserPropagator propagator, Collection<? extends BooleanFormula> assumptions) {
    Objects.requireNonNull(propagator, "propagator");
    List<Term> assumed = Term.listOf(assumptions);
    UserTheory theory =
        new UserTheory(
            FreshNames.avoiding(Iterables.concat(prover.getAssertions(), assumed, watched)));
    watched.forEach(theory::watch);
    Optional<Model> model = Optional.empty();
    CheckResult result;
    try {
      model = run(() -> search(propagator, theory, assumed));
      result = model.isPresent() ? CheckResult.sat() : CheckResult.unsat();
    } catch (UnknownResultException stopped) {
      result = stopped.result();
    } catch (PropagatorRound.CallbackFailure failure) {
      throw failure.unwrapped();
    }
    return new Outcome(result, model, ScratchProver.formulas(theory.lemmas()));
  }

  private Optional<Model> search(UserPropagator propagator, UserTheory theory, List<Term> assumed) {
    try (ScratchProver search = copy().with(assumed)) {
      theory.sendNewsTo(search);
      Optional<List<Term>> accepted =
          searchNatively(propagator, theory, search).filter(search::isSat);
      while (accepted.isEmpty()) {
        if (!search.isSat(List.of())) {
          return Optional.empty();
        }
        accepted = replay(propagator, theory, search);
        if (accepted.isEmpty() && !theory.sendNewsTo(search)) {
          throw ScratchProver.giveUp("the solver's model breaks a conflict that it was given");
        }
      }
      return Optional.of(
          theory.hasStandIns()
              ? modelWithoutStandIns(theory, assumed, accepted.get())
              : search.prover().getModel());
    }
  }

  /** Returns the values that the propagator has accepted in the solver's own search, if any. */
  private static Optional<List<Term>> searchNatively(
      UserPropagator propagator, UserTheory theory, ScratchProver search) {
    while (search.prover().hasNative(Service.USER_PROPAGATORS)) {
      PropagatorRound round = new PropagatorRound(propagator, theory);
      boolean sat;
      try (round) {
        Requests.Propagate request = new Requests.Propagate(List.copyOf(theory.variables()), round);
        sat = search.tryNative(request, Optional.empty()).orElse(false);
      }
      theory.sendNewsTo(search);
      if (!round.isCutShort()) {
        return round.accepted().filter(values -> sat);
      }
    }
    return Optional.empty();
  }

  /** Tells the values of the last model, and returns them if the propagator accepts them. */
  private static Optional<List<Term>> replay(
      UserPropagator propagator, UserTheory theory, ScratchProver search) {
    List<Term> variables = theory.variables();
    List<Value> values = search.prover().getValues(variables);
    PropagatorRound round = new PropagatorRound(propagator, theory);
    try (round) {
      boolean clean = true;
      for (int i = 0; i < variables.size(); i++) {
        ScratchProver.requireTime(search.prover());
        round.push();
        // Going on without the value finds many conflicts in one model.
        if (!areMet(round.tell(variables.get(i), values.get(i)), search)) {
          round.pop(1);
          clean = false;
        }
      }
      return clean && areMet(round.finish(), search) ? round.accepted() : Optional.empty();
    }
  }

  /** The solver has every lemma but the new ones, which the evaluator has to judge. */
  private static boolean areMet(List<PropagatorRound.Claim> claims, ScratchProver search) {
    try {
      return claims.stream()
          .allMatch(
              claim ->
                  claim.consequence() != Terms.FALSE
                      && (!claim.isNew()
                          || search
                              .prover()
                              .getValues(List.of(claim.consequence()))
                              .contains(BooleanValue.TRUE)));
    } catch (UnsupportedFeatureException undecided) {
      return false;
    }
  }

  private Model modelWithoutStandIns(UserTheory theory, List<Term> assumed, List<Term> values) {
    try (ScratchProver plain = copy().with(assumed).with(theory.lemmas())) {
      return plain.model(values, List.of()).orElseThrow(this::gaveUp);
    }
  }
}
