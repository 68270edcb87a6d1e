package org.concordsmt.core.formula.term;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Op;

/** Builds binders, and finds the bound variables that lack one. */
public final class Binders {
  private Binders() {}

  /**
   * Returns a quantifier, lambda or witness. Free variables among {@code variables} become bound
   * ones of the same name, in the body and the hints too.
   */
  public static Term bind(Op binder, List<Term> variables, Term body, List<Term> hints) {
    List<Term> scope = ImmutableList.<Term>builder().add(body).addAll(hints).build();
    return Terms.apply(binder, List.of(variables.size()), null, abstracted(variables, scope));
  }

  /**
   * Returns functions that may call each other. Each of {@code names} is a variable that stands for
   * the function with the definition at the same position.
   */
  public static List<Term> recursiveFunctions(List<Term> names, List<Term> definitions) {
    List<Term> children = abstracted(names, definitions);
    return IntStream.range(0, names.size())
        .mapToObj(i -> Terms.apply(Op.RECURSIVE_FUNCTION, List.of(names.size(), i), null, children))
        .toList();
  }

  /** Returns the variables as bound ones, followed by the scope written over them. */
  private static List<Term> abstracted(List<Term> variables, List<Term> scope) {
    if (variables.stream().noneMatch(variable -> variable.op() == Op.VARIABLE)) {
      return ImmutableList.<Term>builder().addAll(variables).addAll(scope).build();
    }
    LooseVariables loose = new LooseVariables();
    Set<Term> taken = new HashSet<>(variables);
    scope.forEach(term -> taken.addAll(loose.apply(term)));
    Map<Term, Term> bound = new LinkedHashMap<>();
    for (Term variable : variables) {
      if (variable.op() == Op.VARIABLE && !bound.containsKey(variable)) {
        Term twin =
            freshVariable(Terms.boundVariable(variable.sort(), variable.symbolName()), taken);
        taken.add(twin);
        bound.put(variable, twin);
      }
    }
    Substitution substitution = new Substitution(bound);
    return Stream.concat(variables.stream(), scope.stream()).map(substitution::apply).toList();
  }

  /** Returns the bound variables that occur outside any binder of theirs. */
  public static ImmutableSet<Term> looseVariables(Term term) {
    return term.hasBoundVariable() ? new LooseVariables().apply(term) : ImmutableSet.of();
  }

  /** Refuses a formula that was taken out of its binder, or a quantifier's hint on its own. */
  public static void requireClosed(Term term) {
    Set<Term> loose = looseVariables(term);
    if (!loose.isEmpty()) {
      throw new InvalidArgumentException(
          "the bound variable "
              + loose.iterator().next()
              + " occurs outside its binder in "
              + term);
    }
    if (term.op().isHint()) {
      throw misplacedHint(term);
    }
  }

  /** Returns a bound variable that is not {@code taken}: {@code like}, or one named after it. */
  public static Term freshVariable(Term like, Set<Term> taken) {
    Term candidate = like;
    for (int suffix = 1; taken.contains(candidate); suffix++) {
      candidate = Terms.boundVariable(like.sort(), like.symbolName() + "!" + suffix);
    }
    return candidate;
  }

  /** Checks what the sort rules cannot see: where variables and hints stand. */
  static void checkPlaces(Op op, List<Integer> indices, List<Term> children) {
    int variables = op.isBinder() ? indices.get(0) : 0;
    boolean quantifier = op == Op.FORALL || op == Op.EXISTS;
    for (int i = variables; i < children.size(); i++) {
      boolean hintPlace = quantifier && i > variables;
      if (children.get(i).op().isHint() != hintPlace) {
        throw hintPlace
            ? new InvalidArgumentException(
                "after its body, a quantifier takes only hints such as patterns")
            : misplacedHint(children.get(i));
      }
    }
    if (op.isHint()
        && !indices.stream()
            .allMatch(op == Op.WEIGHT ? n -> n >= 0 : Character::isValidCodePoint)) {
      throw new InvalidArgumentException(op.smtName() + " cannot have the indices " + indices);
    }
    if (variables == 0) {
      return;
    }
    Set<Term> seen = new HashSet<>();
    for (Term variable : children.subList(0, variables)) {
      if (variable.op() != Op.BOUND_VARIABLE) {
        throw new InvalidArgumentException(
            op.smtName() + " can bind only variables, and " + variable + " is no bound variable");
      }
      if (!seen.add(variable)) {
        throw new InvalidArgumentException(op.smtName() + " binds " + variable + " twice");
      }
    }
  }

  private static InvalidArgumentException misplacedHint(Term hint) {
    return new InvalidArgumentException(
        "a " + hint.op().smtName() + " may stand only after the body of a quantifier");
  }
}
