package org.concordsmt.core.formula.term;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.concordsmt.api.Op;
import org.concordsmt.api.SortMismatchException;
import org.jspecify.annotations.Nullable;

/**
 * Replaces variables or whole terms, all at once and without capture. Replacements are not searched
 * again. Where the function of an application is replaced by a lambda, the lambda is applied.
 */
public final class Substitution {
  private final LooseVariables loose;
  private final Map<Term, Term> replacements;
  private final TermMap<Term> results = new TermMap<>();

  /** The loose variables of the keys and replacements: a binder of one needs special care. */
  private final Set<Term> sensitive = new HashSet<>();

  /** The symbols of all keys, or zero if one has none and so may occur anywhere. */
  private final int keyMask;

  /**
   * Prepares a substitution, which remembers its results.
   *
   * @throws SortMismatchException if a replacement does not have the sort of its key
   */
  public Substitution(Map<Term, Term> replacements) {
    this(replacements, new LooseVariables());
  }

  private Substitution(Map<Term, Term> replacements, LooseVariables loose) {
    this.replacements = replacements;
    this.loose = loose;
    int mask = 0;
    boolean ground = false;
    for (Map.Entry<Term, Term> entry : replacements.entrySet()) {
      Term key = entry.getKey();
      Term value = entry.getValue();
      if (!key.sort().equals(value.sort())) {
        throw new SortMismatchException(
            "cannot replace %s of sort %s by %s of sort %s"
                .formatted(key, key.sort(), value, value.sort()));
      }
      results.put(key, value);
      mask |= key.symbolMask();
      ground |= key.symbolMask() == 0;
      if (key.hasBoundVariable() || value.hasBoundVariable()) {
        sensitive.addAll(loose.apply(key));
        sensitive.addAll(loose.apply(value));
      }
    }
    this.keyMask = ground ? 0 : mask;
  }

  /** Returns the substitution of each key by the value at its position. */
  public static Substitution of(List<Term> keys, List<Term> values) {
    Map<Term, Term> replacements = new LinkedHashMap<>();
    for (int i = 0; i < keys.size(); i++) {
      replacements.put(keys.get(i), values.get(i));
    }
    return new Substitution(replacements);
  }

  /** Applies a function, and puts the arguments into its body if it is a lambda. */
  public static Term reduce(Term function, List<Term> arguments) {
    Term result = function;
    List<Term> rest = arguments;
    while (result.op() == Op.LAMBDA && !rest.isEmpty()) {
      List<Term> parameters = result.boundVariables();
      int count = Math.min(parameters.size(), rest.size());
      Term body =
          count == parameters.size()
              ? result.body()
              : Binders.bind(
                  Op.LAMBDA,
                  parameters.subList(count, parameters.size()),
                  result.body(),
                  List.of());
      result = of(parameters.subList(0, count), rest).apply(body);
      rest = rest.subList(count, rest.size());
    }
    return Terms.call(result, rest);
  }

  /** Returns the term after the replacements. */
  public Term apply(Term root) {
    Term known = lookUp(root);
    if (known != null) {
      return known;
    }
    WalkStack path = new WalkStack();
    ResultStack<Term> finished = new ResultStack<>();
    // The substitution in force at each binder of the path, and at the children of the innermost
    // node.
    Deque<Substitution> outer = new ArrayDeque<>();
    Substitution scope = enter(root, path, outer);
    while (!path.isEmpty()) {
      Term child = path.nextChild();
      if (child == null) {
        scope = scope.leave(path.pop(), finished, outer);
      } else {
        Term result = scope.lookUp(child);
        if (result == null) {
          scope = scope.enter(child, path, outer);
        } else {
          finished.push(result);
        }
      }
    }
    return finished.pop();
  }

  /** Descends into a node, and returns the substitution for its children. */
  private Substitution enter(Term term, WalkStack path, Deque<Substitution> outer) {
    path.push(term);
    if (!term.op().isBinder()) {
      return this;
    }
    outer.push(this);
    return inside(term);
  }

  /** Rebuilds a node from its children's results, and returns the substitution for its siblings. */
  private Substitution leave(Term term, ResultStack<Term> finished, Deque<Substitution> outer) {
    Substitution scope = term.op().isBinder() ? outer.pop() : this;
    Term result = rebuild(term, finished.pop(term.arity()));
    scope.results.put(term, result);
    finished.push(result);
    return scope;
  }

  private @Nullable Term lookUp(Term term) {
    if (replacements.isEmpty() || (keyMask != 0 && (term.symbolMask() & keyMask) == 0)) {
      return term;
    }
    return results.get(term);
  }

  private static Term rebuild(Term term, List<Term> children) {
    if (term.op() == Op.APPLY
        && children.get(0).op() == Op.LAMBDA
        && term.child(0).op() != Op.LAMBDA) {
      return reduce(children.get(0), children.subList(1, children.size()));
    }
    return Terms.withChildren(term, children);
  }

  /** Returns the substitution for the children of a binder. */
  private Substitution inside(Term term) {
    if (sensitive.isEmpty() || Collections.disjoint(sensitive, term.boundVariables())) {
      return this;
    }
    List<Term> variables = term.boundVariables();
    Set<Term> present = new HashSet<>(Walks.postOrder(List.of(term)));
    Set<Term> incoming = new HashSet<>();
    Map<Term, Term> inner = new LinkedHashMap<>();
    replacements.forEach(
        (key, value) -> {
          if (present.contains(key) && Collections.disjoint(loose.apply(key), variables)) {
            inner.put(key, value);
            incoming.addAll(loose.apply(value));
          }
        });
    present.addAll(incoming);
    for (Term variable : variables) {
      if (incoming.contains(variable)) {
        Term renamed = Binders.freshVariable(variable, present);
        present.add(renamed);
        inner.put(variable, renamed);
      }
    }
    return new Substitution(inner, loose);
  }
}
