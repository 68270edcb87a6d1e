package org.concordsmt.core.reasoning.service;

import com.google.common.collect.Lists;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.concordsmt.api.BitvectorFormula;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Formula;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.Op;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Theory;
import org.concordsmt.api.Value;
import org.concordsmt.api.internal.Domains;
import org.concordsmt.core.formula.simplify.Simplifier;
import org.concordsmt.core.formula.term.Substitution;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.formula.value.Defaults;
import org.concordsmt.core.solving.registry.Backends;
import org.concordsmt.spi.Backend;
import org.concordsmt.spi.Session;
import org.concordsmt.spi.SessionSettings;
import org.concordsmt.spi.SolverProfile;

/**
 * A solver that tries every value, and has no service. So each service runs Concord's own search.
 */
public final class EnumeratingBackend implements Backend {
  private static final String NAME = "enumerating";

  /** Opens a prover that holds the assertions of a script over words of three bits, x, y and z. */
  public static ProverEnvironment prover(String assertions) {
    Backends.register(new EnumeratingBackend());
    ProverEnvironment prover =
        SolverContextFactory.createSolverContext(NAME).newProverEnvironment();
    Backends.unregister(NAME);
    prover.addConstraint(formula(assertions));
    return prover;
  }

  public static BooleanFormula formula(String term) {
    return FormulaManager.create()
        .parse(
            "(declare-const x (_ BitVec 3)) (declare-const y (_ BitVec 3)) (declare-const z (_ BitVec 3)) (assert "
                + term
                + ")");
  }

  public static BitvectorFormula word(String name) {
    return FormulaManager.create().makeVariable(Sort.bitvector(3), name);
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public SolverProfile profile() {
    return SolverProfile.EMPTY.withTheories(Theory.BITVECTORS).withSorts(SortKind.BITVECTOR);
  }

  @Override
  public String version() {
    return "1";
  }

  @Override
  public Session open(SessionSettings settings) {
    return new Session() {
      private final List<Term> formulas = new ArrayList<>();
      private final Map<Term, Value> chosen = new HashMap<>();

      @Override
      public void add(BooleanFormula formula) {
        formulas.add(Term.of(formula));
      }

      @Override
      public CheckResult check(List<BooleanFormula> assumptions, Optional<Duration> limit) {
        assumptions.forEach(this::add);
        return search(Terms.apply(Op.AND, formulas)) ? CheckResult.sat() : CheckResult.unsat();
      }

      private boolean search(Term formula) {
        Term rest = Simplifier.simplify(formula);
        List<Term> symbols = Walks.freeSymbols(List.of(rest));
        if (symbols.isEmpty()) {
          return rest == Terms.TRUE;
        }
        for (Value value : Domains.FIXED.values(symbols.get(0).sort())) {
          chosen.put(symbols.get(0), value);
          if (search(new Substitution(Map.of(symbols.get(0), Terms.literal(value))).apply(rest))) {
            return true;
          }
        }
        return false;
      }

      @Override
      public List<Optional<Formula>> values(List<Formula> asked) {
        return Lists.transform(
            asked,
            symbol ->
                Optional.of(
                    Terms.literal(
                        chosen.getOrDefault(Term.of(symbol), Defaults.of(symbol.sort())))));
      }

      @Override
      public void push() {
        throw new AssertionError("the profile has no series of checks");
      }

      @Override
      public void pop() {
        push();
      }

      @Override
      public void interrupt() {}

      @Override
      public void close() {}
    };
  }
}
