package org.concordsmt.core.reasoning.propagation;

import com.google.common.base.Throwables;
import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.concordsmt.api.BitvectorFormula;
import org.concordsmt.api.BitvectorValue;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.Formula;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Op;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.SolverStateException;
import org.concordsmt.api.Sort;
import org.concordsmt.api.UserPropagator;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.text.smtlib.print.Printer;
import org.concordsmt.spi.Requests;
import org.jspecify.annotations.Nullable;

/**
 * One search as a propagator sees it, from its first level to its last. A solver that has been
 * given up may go on calling from its own thread, so a closed round passes nothing on.
 */
final class PropagatorRound implements Requests.SearchListener, AutoCloseable {
  /** Ends a solver's search at once. Its {@code unsat} is not believed in any case. */
  private static final List<Requests.Inference> STOP =
      List.of(new Requests.Inference(List.of(), Sort.BOOLEAN.cast(Terms.FALSE)));

  /** What the propagator has said in one call: the values of some terms imply a formula. */
  record Claim(List<Term> because, Term consequence, boolean isNew) {}

  /** Carries the propagator's exception past the handlers of the solver's own. */
  static final class CallbackFailure extends RuntimeException {
    private CallbackFailure(Throwable cause) {
      super(cause);
    }

    RuntimeException unwrapped() {
      Throwable cause = Objects.requireNonNull(getCause());
      Throwables.throwIfUnchecked(cause);
      return new SolverException("the propagator failed: " + cause, cause);
    }
  }

  private final UserPropagator propagator;
  private final UserTheory theory;
  private final UserPropagator.Search actions = new Actions();

  /** For each watched term with a value, the formula that says so. */
  private final Map<Term, Term> facts = new LinkedHashMap<>();

  private final Conflicts conflicts = new Conflicts();
  private final Deque<List<Term>> levels = new ArrayDeque<>();
  private @Nullable List<Claim> claims;
  private @Nullable List<Term> accepted;
  private @Nullable Throwable failure;
  private boolean cutShort;

  PropagatorRound(UserPropagator propagator, UserTheory theory) {
    this.propagator = propagator;
    this.theory = theory;
    levels.push(new ArrayList<>());
    guarded(propagator::onPush);
  }

  @Override
  public synchronized void push() {
    if (!isOver()) {
      levels.push(new ArrayList<>());
      guarded(propagator::onPush);
    }
  }

  @Override
  public synchronized void pop(int count) {
    if (!isOver()) {
      unwind(count);
    }
  }

  private void unwind(int count) {
    for (int i = 0; i < count; i++) {
      levels.pop().forEach(facts::remove);
    }
    guarded(() -> propagator.onPop(count));
  }

  /** Tells the value of the term that a variable stands for. */
  synchronized List<Claim> tell(Term variable, Value value) {
    if (isOver()) {
      return List.of();
    }
    Term term = theory.watchedAs(variable);
    levels.element().add(term);
    if (value instanceof BitvectorValue bits) {
      facts.put(term, Terms.equal(term, Terms.literal(bits)));
      return claimsOf(() -> propagator.onValue((BitvectorFormula) term, bits, actions));
    }
    boolean truth = value.equals(BooleanValue.TRUE);
    facts.put(term, truth ? term : Terms.not(term));
    return claimsOf(() -> propagator.onValue((BooleanFormula) term, truth, actions));
  }

  /** Asks for the final check, if every term has a value. */
  synchronized List<Claim> finish() {
    accepted = null;
    if (isOver() || facts.size() < theory.size()) {
      return List.of();
    }
    Optional<List<Term>> forgotten = conflicts.among(Set.copyOf(facts.values()));
    if (forgotten.isPresent()) {
      return List.of(new Claim(forgotten.get(), Terms.FALSE, false));
    }
    List<Claim> last = claimsOf(() -> propagator.onFinalCheck(actions));
    if (!isOver() && last.stream().noneMatch(claim -> claim.consequence() == Terms.FALSE)) {
      accepted = List.copyOf(facts.values());
    }
    return last;
  }

  /** Returns the values, as formulas, of the last final check, unless that had a conflict. */
  synchronized Optional<List<Term>> accepted() {
    return Optional.ofNullable(accepted).filter(values -> !cutShort);
  }

  /** Tells whether the search has to start again, with what the theory has learnt. */
  synchronized boolean isCutShort() {
    return cutShort;
  }

  private boolean isOver() {
    return cutShort || failure != null || levels.isEmpty();
  }

  private List<Claim> claimsOf(Runnable callback) {
    List<Claim> made = new ArrayList<>();
    claims = made;
    guarded(callback);
    claims = null;
    return made;
  }

  /** No exception may pass through a solver's native frames. */
  private void guarded(Runnable callback) {
    try {
      callback.run();
    } catch (Throwable thrown) {
      failure = failure == null ? thrown : failure;
    }
  }

  /** Closes the levels that are open, and throws what the propagator has thrown. */
  @Override
  public synchronized void close() {
    unwind(levels.size());
    if (failure != null) {
      throw new CallbackFailure(failure);
    }
  }

  @Override
  public List<Requests.Inference> fixed(Formula variable, Value value) {
    return inferences(tell(Term.of(variable), value));
  }

  @Override
  public List<Requests.Inference> finalCheck() {
    // A consequence that comes at every final check would keep the search from ending.
    return inferences(
        finish().stream()
            .filter(claim -> claim.isNew() || claim.consequence() == Terms.FALSE)
            .toList());
  }

  private synchronized List<Requests.Inference> inferences(List<Claim> made) {
    List<Requests.Inference> inferences = new ArrayList<>();
    for (int i = 0; i < made.size() && !isOver(); i++) {
      Claim claim = made.get(i);
      Optional<Term> consequence = theory.overVariables(claim.consequence());
      if (consequence.isPresent()) {
        List<Formula> because = Lists.transform(claim.because(), theory::variableOf);
        inferences.add(new Requests.Inference(because, Sort.BOOLEAN.cast(consequence.get())));
      }
      // Any other formula may need lowering, so it reaches the solver as an assertion.
      cutShort |= consequence.isEmpty() && claim.isNew();
    }
    return isOver() ? STOP : inferences;
  }

  private final class Actions implements UserPropagator.Search {
    @Override
    public void conflict(Collection<? extends Formula> because) {
      propagate(because, Sort.BOOLEAN.cast(Terms.FALSE));
    }

    @Override
    public void propagate(Collection<? extends Formula> because, BooleanFormula consequence) {
      List<Claim> made = requireCallback();
      List<Term> reasons = Term.listOf(because);
      List<Term> premises = new ArrayList<>();
      for (Term reason : reasons) {
        Term fact = facts.get(reason);
        if (fact == null) {
          throw new InvalidArgumentException(
              "a reason must be a watched term that has a value now, unlike "
                  + Printer.describe(reason));
        }
        premises.add(fact);
      }
      Term lemma = Terms.apply(Op.IMPLIES, Terms.apply(Op.AND, premises), Term.of(consequence));
      if (Term.of(consequence) == Terms.FALSE) {
        conflicts.add(premises, reasons);
      }
      made.add(new Claim(reasons, Term.of(consequence), theory.learn(lemma)));
    }

    @Override
    public void watch(BooleanFormula term) {
      add(Term.of(term));
    }

    @Override
    public void watch(BitvectorFormula term) {
      add(Term.of(term));
    }

    private void add(Term term) {
      requireCallback();
      cutShort |= theory.watch(term);
    }

    private List<Claim> requireCallback() {
      if (!Thread.holdsLock(PropagatorRound.this) || claims == null) {
        throw new SolverStateException(
            "a search can be used only during the call that it was given to");
      }
      return claims;
    }
  }
}
