package org.concordsmt.core.reasoning.service;

import com.google.common.collect.Lists;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.concordsmt.api.Formula;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.NativeAccess;
import org.concordsmt.api.SolverStateException;
import org.concordsmt.core.formula.term.Binders;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.solving.lowering.Lowering;
import org.concordsmt.spi.Requests;
import org.jspecify.annotations.Nullable;

/** Lends a native solver that holds the assertions, for the time of one action. */
public record NativeAccessService(ServiceProver prover, Optional<Duration> limit)
    implements NativeAccess, TimedService {
  @Override
  public NativeAccess withTimeLimit(Duration time) {
    return new NativeAccessService(prover, TimedService.limitOf(time));
  }

  @Override
  @SuppressWarnings("NullAway") // The reference holds whatever the action returned.
  public <R> R call(Function<? super Handle, ? extends R> action) {
    Objects.requireNonNull(action, "action");
    AtomicReference<R> result = new AtomicReference<>();
    List<Term> assertions = Term.listOf(prover.getAssertions());
    Requests.Lend request =
        new Requests.Lend(
            loan -> {
              try (Lent<?> handle = new Lent<>(loan, prover.solverName(), assertions)) {
                result.set(action.apply(handle));
              }
            });
    run(() -> askCopy(List.of(), request));
    return result.get();
  }

  private static final class Lent<N> implements Handle, AutoCloseable {
    private final Requests.Loan<N> loan;
    private final Lowering lowering;
    private final Set<Term> written;
    private volatile @Nullable Thread borrower = Thread.currentThread();

    Lent(Requests.Loan<N> loan, String solver, List<Term> assertions) {
      this.loan = loan;
      this.written = new LinkedHashSet<>(assertions);
      this.lowering = new Lowering(loan.profile(), solver);
    }

    @Override
    public <T> T get(Class<T> type) {
      requireBorrower();
      for (Object object : loan.objects()) {
        if (type.isInstance(object)) {
          return type.cast(object);
        }
      }
      List<String> lent = Lists.transform(loan.objects(), object -> object.getClass().getName());
      throw new InvalidArgumentException("this solver has no " + type.getName() + ", but " + lent);
    }

    @Override
    public <T> T toNative(Formula formula, Class<T> type) {
      requireBorrower();
      Binders.requireClosed(Term.of(formula));
      written.add(Term.of(formula));
      return as(type, loan.toNative().apply(lowering.lowerTerm(Term.of(formula))));
    }

    @Override
    public Formula toFormula(Object term) {
      requireBorrower();
      return lowering
          .lifting(() -> written)
          .apply(Term.of(loan.toFormula().apply(as(loan.termType(), term))));
    }

    private static <T> T as(Class<T> type, Object term) {
      if (!type.isInstance(term)) {
        throw new InvalidArgumentException(
            "the term is a " + term.getClass().getName() + ", not a " + type.getName());
      }
      return type.cast(term);
    }

    private void requireBorrower() {
      if (!Thread.currentThread().equals(borrower)) {
        throw new SolverStateException(
            "a lent solver can be used only inside its action, on that thread");
      }
    }

    @Override
    public void close() {
      borrower = null;
    }
  }
}
