package org.concordsmt.z3;

import com.google.common.collect.Sets;
import com.microsoft.z3.Native;
import com.microsoft.z3.Z3Exception;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.concordsmt.api.BitvectorValue;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.Formula;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Theory;
import org.concordsmt.spi.Requests;
import org.concordsmt.spi.SessionSettings;

/** Runs a search on a solver of its own, and passes Z3's callbacks on to a listener. */
final class Z3Propagator extends Native.UserPropagatorBase {
  private static final long[] NO_EQUATIONS = {};

  /** For these Z3 never copies its solver. The binding hands a copy a pointer of the wrong type. */
  private static final Set<Theory> THEORIES =
      Sets.immutableEnumSet(
          Theory.CORE,
          Theory.ARITHMETIC,
          Theory.BITVECTORS,
          Theory.INTEGER_BITS,
          Theory.PSEUDO_BOOLEANS,
          Theory.ARRAYS,
          Theory.FUNCTIONS,
          Theory.FLOATING_POINT,
          Theory.DATATYPES);

  private final Z3Translator translator;
  private final Requests.SearchListener listener;
  private final Map<Long, Formula> watched = new HashMap<>();

  private Z3Propagator(Z3Session session, long solver, Requests.SearchListener listener) {
    super(session.context, solver);
    this.translator = session.translator;
    this.listener = listener;
  }

  /** Tells whether the search ends in sat; empty where it is not safe to run. */
  static Optional<Boolean> search(
      Z3Session session, Iterable<Long> assertions, Requests.Propagate request) {
    SessionSettings settings = session.settings;
    if (!THEORIES.containsAll(settings.theories())
        || Z3Options.steerTheSearch(settings.userOptions())) {
      return Optional.empty();
    }
    long z3 = session.context;
    long solver = Native.mkSimpleSolver(z3);
    Native.solverIncRef(z3, solver);
    Z3Propagator propagator = null;
    try {
      Z3Options.applyForPropagator(z3, solver, settings);
      propagator = new Z3Propagator(session, solver, request.listener());
      assertions.forEach(assertion -> Native.solverAssert(z3, solver, assertion));
      propagator.watch(request.watched());
      return Optional.of(Native.solverCheck(z3, solver) > 0);
    } finally {
      // The solver may still call back as it is freed.
      Native.solverDecRef(z3, solver);
      if (propagator != null) {
        propagator.close();
      }
    }
  }

  private void watch(List<Formula> variables) {
    registerFixed();
    registerFinal();
    for (Formula variable : variables) {
      long term = translator.translate(variable);
      watched.put(term, variable);
      Native.solverPropagateRegister(ctx, solver, term);
    }
  }

  @Override
  protected void pushWrapper() {
    listener.push();
  }

  @Override
  protected void popWrapper(int levels) {
    listener.pop(levels);
  }

  @Override
  protected void fixedWrapper(long term, long literal) {
    Formula variable = Objects.requireNonNull(watched.get(term));
    answer(
        () ->
            listener.fixed(
                variable,
                variable.sort().kind() == SortKind.BOOLEAN
                    ? BooleanValue.of(Native.getBoolValue(ctx, literal) > 0)
                    : BitvectorValue.wrapping(
                        variable.sort().width(),
                        new BigInteger(Native.getNumeralString(ctx, literal)))));
  }

  @Override
  protected void finWrapper() {
    answer(listener::finalCheck);
  }

  private void answer(Supplier<List<Requests.Inference>> inferences) {
    try {
      for (Requests.Inference inference : inferences.get()) {
        long[] because = inference.because().stream().mapToLong(translator::translate).toArray();
        Native.propagateConsequence(
            this,
            ctx,
            solver,
            javainfo,
            because.length,
            because,
            0,
            NO_EQUATIONS,
            NO_EQUATIONS,
            translator.translate(inference.consequence()));
      }
    } catch (Z3Exception interrupted) {
      // It must not pass through Z3's frames. The lost inference is asserted for the final check.
    }
  }

  @Override
  protected Native.UserPropagatorBase freshWrapper(long context) {
    return this;
  }

  @Override
  protected void eqWrapper(long left, long right) {}

  @Override
  protected void createdWrapper(long term) {}

  @Override
  protected void decideWrapper(long term, int bit, boolean phase) {}

  /** Newer bindings look this up, and would fail without it. */
  @SuppressWarnings("unused")
  boolean onBindingWrapper(long quantifier, long instance) {
    return true;
  }
}
