package org.concordsmt.core.reasoning.enumeration;

import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import com.google.common.collect.Streams;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.Enumerator;
import org.concordsmt.api.Formula;
import org.concordsmt.api.Model;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.rewrite.FreshNames;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.reasoning.projection.BlockingClauses;
import org.concordsmt.core.reasoning.projection.Valuation;
import org.concordsmt.core.reasoning.service.ScratchProver;
import org.concordsmt.core.reasoning.service.ServiceProver;
import org.concordsmt.core.reasoning.service.TimedService;
import org.concordsmt.core.solving.model.Models;

/** Enumerates by blocking each model in a scratch prover. */
public record EnumerationService(ServiceProver prover, Optional<Duration> limit)
    implements Enumerator, TimedService {
  @Override
  public Enumerator withTimeLimit(Duration time) {
    return new EnumerationService(prover, TimedService.limitOf(time));
  }

  @Override
  public Stream<Model> models(List<? extends Formula> terms) {
    List<Term> observed = Term.listOf(terms);
    ScratchProver scratch = copy();
    List<BooleanFormula> given = scratch.prover().getAssertions();
    Set<Term> blocked = new HashSet<>();
    return stream(
        scratch,
        () -> {
          Optional<Model> model = CubeSearch.model(scratch, given, List.of(), observed);
          if (model.isPresent()) {
            Term clause = BlockingClauses.ofValues(observed, model.get()::valueOf);
            if (!blocked.add(clause)) {
              throw ScratchProver.giveUp("the solver gave the same values twice");
            }
            scratch.add(clause);
          }
          return model;
        });
  }

  @Override
  public Stream<List<BooleanFormula>> allSat(List<? extends BooleanFormula> predicates) {
    List<Term> asked = Term.listOf(predicates);
    FreshNames fresh = FreshNames.avoiding(Iterables.concat(prover.getAssertions(), predicates));
    List<Term> definitions = new ArrayList<>();
    List<Term> flags = new ArrayList<>();
    for (Term predicate : asked) {
      // The evaluator may be unable to decide a quantifier, so the solver is asked for its truth.
      Term flag = predicate.hasBoundVariable() ? fresh.next(Sort.BOOLEAN, "predicate") : predicate;
      if (flag != predicate) {
        definitions.add(Terms.equal(flag, predicate));
      }
      flags.add(flag);
    }
    ScratchProver scratch = copy().with(definitions);
    return stream(scratch, new CubeSearch(scratch, flags, fresh)::next)
        .map(
            cube ->
                Streams.zip(
                        flags.stream(),
                        ScratchProver.formulas(asked).stream(),
                        (flag, predicate) -> cube.contains(flag) ? predicate : predicate.not())
                    .toList());
  }

  @Override
  public BooleanFormula blockingClause() {
    return (BooleanFormula) run(() -> BlockingClauses.ofLiterals(checked(), lastModel()));
  }

  @Override
  public BooleanFormula blockingClause(List<? extends Formula> terms) {
    return (BooleanFormula) run(() -> BlockingClauses.ofValues(Term.listOf(terms), lastModel()));
  }

  @Override
  public List<Formula> modelCore() {
    Model model = prover.getModel();
    List<Term> formulas = checked();
    Term all = Terms.apply(Op.AND, formulas);
    Map<Term, Value> core = new LinkedHashMap<>();
    Walks.freeSymbols(formulas).forEach(symbol -> core.put(symbol, model.valueOf(symbol)));
    return run(
        () -> {
          for (Term symbol : List.copyOf(core.keySet())) {
            ScratchProver.requireTime(prover);
            Map<Term, Value> fewer = Maps.filterKeys(core, other -> other != symbol);
            if (Models.of(fewer, List.of()).find(all).equals(Optional.of(BooleanValue.TRUE))) {
              core.remove(symbol);
            }
          }
          return List.<Formula>copyOf(core.keySet());
        });
  }

  private Valuation lastModel() {
    return ScratchProver.valuation(prover, prover.getModel());
  }

  private List<Term> checked() {
    return Term.listOf(Iterables.concat(prover.getAssertions(), prover.lastAssumptions()));
  }
}
