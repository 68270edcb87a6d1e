package org.concordsmt.core.formula.term;

import com.google.common.collect.ImmutableList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.concordsmt.api.LimitExceededException;
import org.concordsmt.api.Op;
import org.jspecify.annotations.Nullable;

/**
 * Writes out applied lambdas and defined functions. Recursive functions stay as they are.
 *
 * <p>A call is expanded from the outside in: its arguments first, then the body with those in place
 * of the parameters. So a chain of definitions costs as much as its result, and not the sum of the
 * expansions of all its links.
 */
public final class Expansion {
  /** The most nodes that one call of {@link #expand} may build from the bodies of functions. */
  public static final int LIMIT = 1_000_000;

  /** What stands for some bound variables, and the results that depend on that. */
  private record Scope(Map<Term, Term> values, TermMap<Term> results) {
    boolean isOutermost() {
      return values.isEmpty();
    }
  }

  /** A binder with the values of its loose variables, and of its parameters if it is called. */
  private record Instance(Term binder, Map<Term, Term> values) {}

  /** A node that waits for the expansions of its parts. */
  private record Step(
      Term term,
      Scope scope,
      List<Term> parts,
      Scope scopeOfParts,
      @Nullable Instance instance,
      List<Term> expanded) {}

  private final Scope outermost = new Scope(Map.of(), new TermMap<>());
  private final Map<Instance, Term> instances = new HashMap<>();
  private final LooseVariables loose = new LooseVariables();
  private final TermMap<Integer> bodySizes = new TermMap<>();
  private boolean bodiesFirst;
  private @Nullable Runnable checkpoint;
  private long built;

  /**
   * Returns the term without defined functions and applied lambdas.
   *
   * @throws LimitExceededException past {@link #LIMIT}
   */
  public Term expand(Term term) {
    try {
      return expand(term, false);
    } catch (LimitExceededException tooManyCalls) {
      // Where bodies shrink, as by ignoring a parameter, expanding them first makes fewer calls.
      instances.clear();
      return expand(term, true);
    }
  }

  /** As {@link Fold#poll}. */
  public void poll(@Nullable Runnable action) {
    checkpoint = action;
  }

  private Term expand(Term root, boolean expandBodiesFirst) {
    bodiesFirst = expandBodiesFirst;
    built = 0;
    Deque<Step> path = new ArrayDeque<>();
    Term result = start(root, outermost, path);
    while (result == null || !path.isEmpty()) {
      if (checkpoint != null) {
        checkpoint.run();
      }
      Step step = path.element();
      if (result != null) {
        step.expanded().add(result);
      }
      int done = step.expanded().size();
      result =
          done < step.parts().size()
              ? start(step.parts().get(done), step.scopeOfParts(), path)
              : finish(path.pop(), path);
    }
    return result;
  }

  /** Returns the expansion if it is known; or else null, and puts a step on the path. */
  private @Nullable Term start(Term term, Scope around, Deque<Step> path) {
    if (term.symbolMask() == 0 || term.arity() == 0) {
      return around.values().getOrDefault(term, term);
    }
    Scope scope = around.isOutermost() || isClosed(term) ? outermost : around;
    Term known = scope.results().get(term);
    if (known != null) {
      return known;
    }
    if (!scope.isOutermost() && term.op().isBinder()) {
      Map<Term, Term> values = valuesOfLooseVariables(term, scope);
      if (bindApart(term.boundVariables(), values, scope)) {
        return enter(term, scope, new Instance(term, values), term.operands(), path);
      }
    }
    List<Term> parts = term.operands().subList(callee(term) == null ? 0 : 1, term.arity());
    path.push(new Step(term, scope, parts, scope, null, new ArrayList<>(parts.size())));
    return null;
  }

  /** Returns the expansion of a step's node; or null, if a body has to be expanded for that. */
  private @Nullable Term finish(Step step, Deque<Step> path) {
    Term term = step.term();
    Term callee = callee(term);
    if (callee != null && step.instance() == null) {
      Map<Term, Term> values = valuesOfLooseVariables(callee, step.scope());
      for (int i = 0; i < step.expanded().size(); i++) {
        values.put(callee.child(i), step.expanded().get(i));
      }
      return enter(term, step.scope(), new Instance(callee, values), List.of(callee.body()), path);
    }
    if (!step.scope().isOutermost()) {
      count(1, term);
    }
    Term result = callee != null ? step.expanded().get(0) : rebuild(term, step.expanded());
    step.scope().results().put(term, result);
    if (step.instance() != null) {
      instances.put(step.instance(), result);
    }
    return result;
  }

  /** As {@link #start}, for a node whose parts have a scope of their own. */
  private @Nullable Term enter(
      Term term, Scope scope, Instance instance, List<Term> parts, Deque<Step> path) {
    Term known = instances.get(instance);
    if (known == null) {
      Scope inner = new Scope(instance.values(), new TermMap<>());
      path.push(new Step(term, scope, parts, inner, instance, new ArrayList<>(parts.size())));
    } else {
      scope.results().put(term, known);
    }
    return known;
  }

  /** Returns the lambda to which this node gives all its arguments, or null. */
  private @Nullable Term callee(Term term) {
    if (bodiesFirst || term.op() != Op.APPLY) {
      return null;
    }
    Term head = term.child(0);
    Term lambda = head.op() == Op.DEFINED_FUNCTION ? head.child(0) : head;
    return lambda.op() == Op.LAMBDA && lambda.index(0) == term.arity() - 1 ? lambda : null;
  }

  private boolean isClosed(Term term) {
    return !term.hasBoundVariable() || loose.apply(term).isEmpty();
  }

  private Map<Term, Term> valuesOfLooseVariables(Term binder, Scope scope) {
    Map<Term, Term> values = new HashMap<>();
    for (Term variable : loose.apply(binder)) {
      values.put(variable, scope.values().getOrDefault(variable, variable));
    }
    return values;
  }

  /**
   * Adds a binder's variables to the values that enter it, under names that capture none of those.
   * Returns false if the scope around the binder serves as well.
   */
  private boolean bindApart(List<Term> variables, Map<Term, Term> values, Scope around) {
    Set<Term> incoming = new HashSet<>();
    values.values().forEach(value -> incoming.addAll(loose.apply(value)));
    if (Collections.disjoint(incoming, variables)
        && Collections.disjoint(around.values().keySet(), variables)) {
      return false;
    }
    Set<Term> taken = new HashSet<>(incoming);
    taken.addAll(variables);
    for (Term variable : variables) {
      Term apart = incoming.contains(variable) ? Binders.freshVariable(variable, taken) : variable;
      taken.add(apart);
      values.put(variable, apart);
    }
    return true;
  }

  private Term rebuild(Term term, List<Term> children) {
    if (term.op() == Op.DEFINED_FUNCTION) {
      return children.get(0);
    }
    if (term.op() != Op.APPLY) {
      return Terms.withChildren(term, children);
    }
    Term function = children.get(0);
    List<Term> arguments = children.subList(1, children.size());
    if (function.op() == Op.APPLY) {
      return Terms.apply(
          Op.APPLY,
          ImmutableList.<Term>builder().addAll(function.operands()).addAll(arguments).build());
    }
    if (function.op() != Op.LAMBDA) {
      return Terms.withChildren(term, children);
    }
    count(sizeOf(function), term.child(0));
    return Substitution.reduce(function, arguments);
  }

  private void count(int nodes, Term place) {
    built += nodes;
    if (built > LIMIT) {
      throw new LimitExceededException(
          "the expansion of definitions is above the limit of "
              + LIMIT
              + " nodes, at "
              + place.name().orElse("a lambda"));
    }
  }

  private int sizeOf(Term lambda) {
    if (!bodySizes.containsKey(lambda)) {
      bodySizes.put(lambda, Walks.count(lambda, new TermSet(), Term::hasBoundVariable));
    }
    return bodySizes.require(lambda);
  }
}
