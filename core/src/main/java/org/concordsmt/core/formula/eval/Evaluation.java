package org.concordsmt.core.formula.eval;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.concordsmt.api.AlgebraicValue;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.SymbolicValue;
import org.concordsmt.api.Value;
import org.concordsmt.api.internal.Domains;
import org.concordsmt.core.formula.term.LooseVariables;
import org.concordsmt.core.formula.term.Substitution;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.formula.value.Defaults;
import org.concordsmt.core.formula.value.ValueTerms;
import org.jspecify.annotations.Nullable;

/**
 * Walks a term with a stack of its own, lazily in {@code ite} and the connectives.
 *
 * <p>Beside the public values it passes around working ones: closures, arrays under construction,
 * intervals and {@link Unknown}. {@link #export} turns them into public ones, which are all that a
 * composite value ever holds.
 */
final class Evaluation {
  /** How deep operators that call functions, such as quantifiers and maps, may nest. */
  private static final int MAX_NESTING = 100;

  /** How many nodes of function bodies may be in progress. */
  private static final int MAX_CALL_DEPTH = 300_000;

  final Interpretation interpretation;
  final Fuel fuel;
  final Domains domains;
  final LooseVariables looseVariables = new LooseVariables();
  final Equality equality = new Equality(this);
  final Functions functions = new Functions(this);
  final ArrayOperators arrays = new ArrayOperators(this);
  final Reals reals;

  /** Whether a recursive call has needed its own result. */
  boolean circular;

  private final Scope outermost = new Scope();

  /** Where closed terms are evaluated. Each heap has its own, since their truth depends on it. */
  private Scope closed = outermost;

  private Optional<Map<Value, Value>> heap;
  private @Nullable Regexes regexes;
  private int nesting;

  /** The recursive constants whose value is being worked out. */
  private final Set<Pending> running = new HashSet<>();

  private static final class Frame {
    final Term term;
    final Scope scope;
    final @Nullable Frame caller;
    final int callDepth;
    final Value[] operands;
    int known;
    @Nullable Pending awaited;

    Frame(Term term, Scope scope, @Nullable Frame caller, int callDepth) {
      this.term = term;
      this.scope = scope;
      this.caller = caller;
      this.callDepth = callDepth;
      this.operands = new Value[Dispatch.evaluatesOwnOperands(term.op()) ? 0 : term.arity()];
    }
  }

  Evaluation(Interpretation interpretation, Fuel fuel) {
    this.fuel = fuel;
    this.reals = new Reals(fuel);
    this.interpretation = interpretation;
    this.domains = new Domains(interpretation::universe);
    this.heap = interpretation.heapCells();
  }

  /** Returns the matcher, which is made on demand because that costs fuel. */
  Regexes regexes() {
    if (regexes == null) {
      regexes = new Regexes(fuel);
    }
    return regexes;
  }

  Optional<Value> publicValueOf(Term term) {
    fuel.startTerm();
    try {
      return Optional.of(export(evaluate(term, outermost)));
    } catch (Undecided e) {
      return Optional.empty();
    }
  }

  /** Returns the working value of a term, which may be unknown. */
  Value evaluate(Term term, Scope scope) {
    Value known = lookUp(term, scope);
    return known != null ? known : nested(() -> run(enter(term, scope, null)));
  }

  /** Runs something that may come back here, and so uses Java's stack. */
  Value nested(Supplier<Value> work) {
    Undecided.unless(nesting < MAX_NESTING);
    nesting++;
    try {
      return work.get();
    } finally {
      nesting--;
    }
  }

  private Value run(Frame root) {
    Frame frame = root;
    Value incoming = null;
    while (true) {
      Value result = advance(frame, incoming);
      if (result == null) {
        Pending awaited = frame.awaited;
        Term next = awaited == null ? frame.term.child(frame.known) : awaited.term();
        Scope scope = awaited == null ? frame.scope : awaited.scope();
        incoming = lookUp(next, scope);
        frame = incoming == null ? enter(next, scope, frame) : frame;
      } else {
        frame.scope.results.put(frame.term, result);
        if (frame.caller == null) {
          return result;
        }
        frame = frame.caller;
        incoming = result;
      }
    }
  }

  private Frame enter(Term term, Scope scope, @Nullable Frame caller) {
    Scope home = home(term, scope);
    int callDepth = caller == null ? 0 : caller.callDepth + (home == outermost ? 0 : 1);
    if (callDepth > MAX_CALL_DEPTH) {
      fuel.exhaust();
    }
    return new Frame(term, home, caller, callDepth);
  }

  private Scope home(Term term, Scope scope) {
    boolean isClosed =
        !term.hasBoundVariable()
            || term.op() == Op.DEFINED_FUNCTION
            || (scope != closed && term.op().isBinder() && looseVariables.apply(term).isEmpty());
    return isClosed ? closed : scope;
  }

  private @Nullable Value lookUp(Term term, Scope scope) {
    Value leaf =
        switch (term.op()) {
          case LITERAL -> term.literal();
          case VARIABLE -> interpretation.symbol(term);
          case BOUND_VARIABLE -> scope.valueOf(term);
          default -> null;
        };
    return leaf == null
            || leaf instanceof Pending
            || leaf instanceof SymbolicValue
            || leaf instanceof AlgebraicValue
        ? home(term, scope).results.get(term)
        : leaf;
  }

  /** Returns the value of a frame, or null if it needs its next operand or the awaited term. */
  private @Nullable Value advance(Frame frame, @Nullable Value incoming) {
    if (incoming != null && frame.awaited != null) {
      frame.awaited.listener().accept(incoming);
      if (frame.term.op() == Op.BOUND_VARIABLE) {
        running.remove(frame.awaited);
      }
      return incoming;
    }
    try {
      Value result = null;
      if (incoming != null) {
        frame.operands[frame.known++] = incoming;
        result = shortCut(frame, incoming);
      } else if (frame.scope == outermost) {
        fuel.earnNode();
      } else {
        fuel.spend(1);
      }
      if (result == null && frame.known == frame.operands.length) {
        result =
            unwrap(
                Dispatch.apply(
                    new Operation(this, frame.term, frame.scope, List.of(frame.operands))));
      }
      if (result instanceof Pending pending) {
        if (frame.term.op() == Op.BOUND_VARIABLE && !running.add(pending)) {
          circular = true;
          return Unknown.VALUE;
        }
        frame.awaited = pending;
        return null;
      }
      return result;
    } catch (Undecided e) {
      return Unknown.VALUE;
    }
  }

  /** Returns the result if the operand just found settles it. */
  private @Nullable Value shortCut(Frame frame, Value operand) {
    Op op = frame.term.op();
    if (op == Op.ITE && frame.known == 1) {
      if (operand instanceof BooleanValue condition) {
        return new Pending(frame.term.child(condition.value() ? 1 : 2), frame.scope);
      }
      // Inside a function, looking at both branches could recur without end.
      return frame.scope == outermost ? null : Unknown.VALUE;
    }
    if (op == Op.AND || op == Op.OR || op == Op.IMPLIES) {
      boolean decisive = op == Op.OR || (op == Op.IMPLIES && frame.known == frame.operands.length);
      return operand instanceof BooleanValue truth && truth.value() == decisive
          ? BooleanValue.of(op != Op.AND)
          : null;
    }
    return operand == Unknown.VALUE ? operand : null;
  }

  /** Sends a function or array that is given as a formula back to evaluation. */
  private Value unwrap(Value value) {
    return value instanceof SymbolicValue symbolic
            && value.sort().kind() != SortKind.REGEX
            && !value.sort().isCoinductive()
        ? new Pending(Term.of(symbolic.formula()), closed)
        : value;
  }

  /** Returns the working value of an operator's answer, or of a part of a composite value. */
  Value force(Value value) {
    if (unwrap(value) instanceof Pending pending) {
      Value result = Unknown.VALUE;
      try {
        result = evaluate(pending.term(), pending.scope());
      } finally {
        pending.listener().accept(result);
      }
      return result;
    }
    return value;
  }

  /** Returns the public form of a working value. */
  Value export(Value value) {
    Undecided.unless(value != Unknown.VALUE && !(value instanceof Interval));
    if (value instanceof Functions.Working function) {
      return nested(() -> functions.export(function));
    }
    return value instanceof ArrayOperators.Working array
        ? nested(() -> arrays.export(array))
        : value;
  }

  List<Value> export(List<Value> values) {
    return ImmutableList.copyOf(Lists.transform(values, this::export));
  }

  /** Returns a term with the values of all its variables put in. */
  Term close(Term term, Scope scope) {
    Map<Term, Term> values = new LinkedHashMap<>();
    for (Term variable :
        Iterables.concat(looseVariables.apply(term), Walks.freeSymbols(List.of(term)))) {
      Value value =
          variable.op() == Op.VARIABLE ? symbol(variable) : force(scope.valueOf(variable));
      values.put(variable, ValueTerms.toTerm(export(value)));
    }
    fuel.spend(Walks.postOrder(Iterables.concat(List.of(term), values.values())).size());
    return new Substitution(values).apply(term);
  }

  Value symbol(Term symbol) {
    Value value = interpretation.symbol(symbol);
    if (value != null) {
      return value;
    }
    Undecided.unless(interpretation.completes());
    return defaultOf(symbol.sort());
  }

  Value defaultOf(Sort<?> sort) {
    return Defaults.of(
        sort,
        declared ->
            interpretation
                .universe(declared)
                .map(elements -> elements.get(0))
                .orElseGet(() -> Defaults.of(declared)));
  }

  /**
   * Returns the model's choice for an unspecified result, or else the fallback if that is allowed.
   */
  Value choose(
      OpenResult application,
      Supplier<Term> site,
      Predicate<Value> allowed,
      Supplier<Value> fallback) {
    Value chosen = interpretation.choice(application, site, allowed);
    if (chosen != null) {
      return chosen;
    }
    Undecided.unless(interpretation.completes());
    return fallback.get();
  }

  /** Returns the model's choice for {@code sep.nil} or {@code set.universe}. */
  Value constant(Op op, Sort<?> sort) {
    OpenResult application = OpenResult.constant(op, sort);
    return choose(application, application::toTerm, value -> true, () -> defaultOf(sort));
  }

  /** Tells whether a term in this scope means here what it means to the solver. */
  boolean isOutermost(Scope scope) {
    return scope == outermost;
  }

  boolean isInWholeHeap() {
    return closed == outermost;
  }

  Map<Value, Value> heap() {
    Undecided.unless(heap.isPresent() || interpretation.completes());
    return heap.orElse(Map.of());
  }

  Value evaluateInHeap(Map<Value, Value> cells, Term term, Scope scope) {
    fuel.spend(8L + cells.size());
    Scope closedBefore = closed;
    Optional<Map<Value, Value>> heapBefore = heap;
    closed = new Scope();
    heap = Optional.of(cells);
    try {
      return evaluate(term, new Scope(scope, List.of(), List.of()));
    } finally {
      closed = closedBefore;
      heap = heapBefore;
    }
  }
}
