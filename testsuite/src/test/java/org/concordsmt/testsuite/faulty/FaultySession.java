package org.concordsmt.testsuite.faulty;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.concordsmt.api.BitvectorValue;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Formula;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.core.formula.term.Fold;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.spi.Request;
import org.concordsmt.spi.Session;

/** Passes everything on to a sound session, but for one fault. */
final class FaultySession implements Session {
  private final Fault fault;
  private final Session sound;
  private List<BooleanFormula> assumed = List.of();

  private final Fold<Term> distortion =
      new Fold<>() {
        @Override
        protected Term combine(Term term, List<Term> children) {
          if (fault == Fault.SWAPPED_OPERATOR && term.op() == Op.BV_XOR) {
            return Terms.apply(Op.BV_OR, children);
          }
          return fault == Fault.FLIPPED_SIGNEDNESS && term.op() == Op.BV_SLT
              ? Terms.apply(Op.BV_ULT, children)
              : Terms.withChildren(term, children);
        }
      };

  FaultySession(Fault fault, Session sound) {
    this.fault = fault;
    this.sound = sound;
  }

  private BooleanFormula distorted(BooleanFormula formula) {
    return Sort.BOOLEAN.cast(distortion.apply(Term.of(formula)));
  }

  @Override
  public void push() {
    sound.push();
  }

  @Override
  public void pop() {
    if (fault != Fault.IGNORED_POP) {
      sound.pop();
    }
  }

  @Override
  public void add(BooleanFormula formula) {
    sound.add(distorted(formula));
  }

  @Override
  public CheckResult check(List<BooleanFormula> assumptions, Optional<Duration> limit) {
    assumed = assumptions;
    return sound.check(assumptions.stream().map(this::distorted).toList(), limit);
  }

  @Override
  public List<BooleanFormula> failedAssumptions() {
    List<BooleanFormula> failed = sound.failedAssumptions();
    return assumed.stream()
        .filter(assumption -> failed.contains(distorted(assumption)))
        .skip(fault == Fault.SHORT_CORE ? 1 : 0)
        .toList();
  }

  @Override
  public List<Optional<Formula>> values(List<Formula> formulas) {
    return sound.values(formulas).stream().map(value -> value.map(this::reported)).toList();
  }

  private Formula reported(Formula value) {
    return fault == Fault.WRONG_MODEL && value.value().orElse(null) instanceof BitvectorValue bits
        ? Terms.bitvector(bits.width(), bits.unsigned().flipBit(0))
        : value;
  }

  @Override
  public <R> Optional<R> ask(Request<R> request) {
    return sound.ask(request);
  }

  @Override
  public void interrupt() {
    sound.interrupt();
  }

  @Override
  public void close() {
    sound.close();
  }
}
