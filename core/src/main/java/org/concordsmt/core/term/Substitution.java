package org.concordsmt.core.term;

import java.util.ArrayDeque;
import java.util.ArrayList;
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

  private @Nullable Rebuild lastRun;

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
            "cannot replace "
                + key
                + " of sort "
                + key.sort()
                + " by "
                + value
                + " of sort "
                + value.sort());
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
    rememberLastRun();
    Term known = lookUp(root);
    if (known != null) {
      return known;
    }
    return sensitive.isEmpty() ? applyBottomUp(root) : applyByScopes(root);
  }

  /** Rebuilds a term in which no binder gets in the way. */
  private Term applyBottomUp(Term root) {
    lastRun = new Rebuild(root, this::lookUp, Substitution::rebuild);
    return lastRun.result();
  }

  /** Files the results of the last call only now, because most substitutions are applied once. */
  private void rememberLastRun() {
    if (lastRun != null) {
      lastRun.copyResultsTo(results);
      lastRun = null;
    }
  }

  private Term applyByScopes(Term root) {
    WalkStack path = new WalkStack();
    List<Term> finished = new ArrayList<>();
    // The substitution in force at each node of the path, and at the children of the innermost.
    Deque<Substitution> outer = new ArrayDeque<>();
    Substitution scope = inside(root);
    outer.push(this);
    path.push(root);
    while (!path.isEmpty()) {
      Term child = path.nextChild();
      if (child == null) {
        Term term = path.pop();
        List<Term> children = finished.subList(finished.size() - term.arity(), finished.size());
        Term result = rebuild(term, children);
        children.clear();
        scope = outer.pop();
        scope.results.put(term, result);
        finished.add(result);
        continue;
      }
      Term result = scope.lookUp(child);
      if (result == null) {
        outer.push(scope);
        scope = scope.inside(child);
        path.push(child);
      } else {
        finished.add(result);
      }
    }
    return finished.get(0);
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
      return reduce(children.get(0), List.copyOf(children.subList(1, children.size())));
    }
    return Terms.withChildren(term, children);
  }

  /** Returns the substitution for the children of a node. */
  private Substitution inside(Term term) {
    if (!term.op().isBinder() || Collections.disjoint(sensitive, term.boundVariables())) {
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
