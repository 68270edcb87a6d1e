package org.concordsmt.core.text.smtlib.read;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.core.formula.term.LooseVariables;
import org.concordsmt.core.formula.term.Substitution;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * The names that {@code let}, {@code match} and binders have in scope. A binder never captures a
 * variable that reaches its body under another name.
 */
final class Locals {
  /** What one name meant before it was bound, and the variable that it made active, if any. */
  private record Entry(
      String name,
      @Nullable Term outer,
      @Nullable Term variable,
      @Nullable Activation outerActivation,
      int openLets) {}

  /** The name that a variable was bound under, and how many open terms had a name by then. */
  private record Activation(String name, int openLets) {}

  private final Map<String, Term> values = new HashMap<>();
  private final Map<Term, Activation> active = new HashMap<>();
  private final List<Entry> entries = new ArrayList<>();

  /** For each stand-in, the variable that it would be if that were not at risk of capture. */
  private final Map<Term, Term> intended = new HashMap<>();

  private LooseVariables loose = new LooseVariables();
  private int openLets;

  @Nullable Term get(String name) {
    return values.isEmpty() ? null : values.get(name);
  }

  int mark() {
    return entries.size();
  }

  /** Binds a name as {@code let} does. */
  void let(String name, Term value) {
    entries.add(new Entry(name, values.put(name, value), null, null, openLets));
    openLets += value.hasBoundVariable() && !active.isEmpty() ? 1 : 0;
  }

  /** Binds a name to a new variable, and returns that. */
  Term variable(String written, String original, Sort<?> sort) {
    Term wanted = Terms.boundVariable(sort, original);
    Activation activation = new Activation(written, openLets);
    Term variable = wanted;
    if (!active.getOrDefault(wanted, activation).equals(activation)) {
      for (int suffix = intended.size() + 1; active.containsKey(variable); suffix++) {
        variable = Terms.boundVariable(sort, original + "!" + suffix);
      }
      intended.put(variable, wanted);
    }
    entries.add(
        new Entry(
            written,
            values.put(written, variable),
            variable,
            active.put(variable, activation),
            openLets));
    return variable;
  }

  /** Returns the variables of one binder. Where it names one twice, the body means the last. */
  List<Term> distinct(List<Term> variables) {
    Set<Term> later = new HashSet<>();
    List<Term> distinct = new ArrayList<>(variables);
    for (int i = variables.size() - 1; i >= 0; i--) {
      Term repeated = variables.get(i);
      if (!later.add(repeated)) {
        // No script can write a name with a bar, so nothing refers to this one.
        distinct.set(i, variable("|" + i, repeated.symbolName() + "!unused" + i, repeated.sort()));
      }
    }
    return distinct;
  }

  /** Forgets the names since a mark. */
  void release(int mark) {
    while (entries.size() > mark) {
      Entry entry = entries.remove(entries.size() - 1);
      values.compute(entry.name(), (name, value) -> entry.outer());
      if (entry.variable() != null) {
        active.compute(entry.variable(), (variable, value) -> entry.outerActivation());
        if (entry.outerActivation() == null) {
          intended.remove(entry.variable());
        }
      }
      openLets = entry.openLets();
    }
  }

  /** Forgets everything, before a new command. */
  void clear() {
    entries.clear();
    openLets = 0;
    if (!values.isEmpty()) {
      values.clear();
      active.clear();
      intended.clear();
    }
    if (loose.results().size() > 0) {
      loose = new LooseVariables();
    }
  }

  /** Tells whether a term uses no variable that is in scope. */
  boolean isClosed(Term term) {
    return active.isEmpty() || loose.apply(term).isEmpty();
  }

  /**
   * Builds a binder whose variables are still in scope, under their own names where that is safe.
   */
  Term bind(Op binder, List<Term> variables, Term body, List<Term> hints) {
    List<Term> children =
        ImmutableList.<Term>builder().addAll(variables).add(body).addAll(hints).build();
    Map<Term, Term> restored = new LinkedHashMap<>();
    for (Term variable : variables) {
      Term wanted = intended.get(variable);
      if (wanted != null
          && !restored.containsValue(wanted)
          && children.stream().noneMatch(child -> loose.apply(child).contains(wanted))) {
        restored.put(variable, wanted);
      }
    }
    return Terms.apply(
        binder,
        List.of(variables.size()),
        null,
        restored.isEmpty()
            ? children
            : children.stream().map(new Substitution(restored)::apply).toList());
  }
}
