package org.concordsmt.core.text.smtlib.read;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.concordsmt.api.Command;
import org.concordsmt.api.Formula;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.SortMismatchException;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.core.formula.term.Binders;
import org.concordsmt.core.formula.term.Fold;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.text.smtlib.syntax.Trail;
import org.jspecify.annotations.Nullable;

/**
 * The polymorphism of SMT-LIB 2.7. A sort parameter is read as a declared sort, and each use of a
 * function over it becomes an instance: a copy of the function for the sorts of that use.
 */
final class SortParameters {
  private record Use(Term original, Sort<?> sort) {}

  private final Trail trail;
  private final UnaryOperator<String> distinctName;

  /** The name of each instance of a symbol, and the symbol that each instance was made from. */
  private final Map<Use, String> names = new HashMap<>();

  private final Map<Term, Term> originals = new HashMap<>();

  private final Map<Sort<?>, Boolean> parameters = new HashMap<>();
  private final Set<Sort<?>> mentioned = new LinkedHashSet<>();

  SortParameters(Trail trail, UnaryOperator<String> distinctName) {
    this.distinctName = distinctName;
    this.trail = trail;
  }

  void declare(Sort<?> parameter) {
    trail.put(parameters, parameter, true);
  }

  /** Notes that the current command names a sort. */
  void mention(Sort<?> sort) {
    if (parameters.containsKey(sort)) {
      mentioned.add(sort);
    }
  }

  void startCommand() {
    mentioned.clear();
  }

  /**
   * Refuses a command that names a parameter, unless that is in the sort of each function it
   * declares.
   */
  void requireDeclaration(Command command) {
    for (Sort<?> parameter : mentioned) {
      Collection<Formula> declared = DeclaredNames.of(command).values();
      if (declared.isEmpty()
          || command instanceof Command.Other
          || command instanceof Command.Assert
          || !declared.stream()
              .allMatch(function -> mentions(function.sort(), parameter::equals))) {
        throw new UnsupportedFeatureException(
            "the sort parameter "
                + parameter
                + " can be used only to declare or define a function that has it in its sort");
      }
    }
  }

  boolean isPolymorphic(Sort<?> sort) {
    return !parameters.isEmpty() && mentions(sort, parameters::containsKey);
  }

  private static boolean mentions(Sort<?> sort, Predicate<Sort<?>> wanted) {
    return wanted.test(sort) || sort.arguments().stream().anyMatch(part -> mentions(part, wanted));
  }

  /**
   * Returns the instance of a polymorphic function for these operands and, if given, this result.
   */
  Term instance(Term function, List<Term> operands, @Nullable Sort<?> result) {
    Sort<?> sort = function.sort();
    Map<Sort<?>, Sort<?>> actual = new HashMap<>();
    List<Sort<?>> expected = sort.kind() == SortKind.FUNCTION ? sort.parameterSorts() : List.of();
    for (int i = 0; i < Math.min(operands.size(), expected.size()); i++) {
      Member.unify(expected.get(i), operands.get(i).sort(), parameters::containsKey, actual);
    }
    if (result != null) {
      Sort<?> returned = operands.isEmpty() ? sort : Iterables.getLast(sort.arguments(), sort);
      Member.unify(returned, result, parameters::containsKey, actual);
    }
    if (mentions(sort, part -> parameters.containsKey(part) && !actual.containsKey(part))) {
      throw new SortMismatchException(
          "its sort is ambiguous; write (as ...) with the sort of its result");
    }
    // A bound variable of a new sort must not capture one that had this sort all along.
    Set<Term> taken = new HashSet<>(Walks.postOrder(List.of(function)));
    return new Fold<Term>() {
      @Override
      protected Term combine(Term term, List<Term> children) {
        return instantiate(term, children, actual, taken);
      }
    }.apply(function);
  }

  private Term instantiate(
      Term term, List<Term> children, Map<Sort<?>, Sort<?>> actual, Set<Term> taken) {
    Sort<?> sort = substitute(term.sort(), actual);
    if (term.op() == Op.BOUND_VARIABLE && !sort.equals(term.sort())) {
      // That of a function's sort may be the name of a recursive function, which is printed as
      // declared.
      String name =
          sort.kind() == SortKind.FUNCTION ? nameOf(new Use(term, sort)) : term.symbolName();
      Term variable = Binders.freshVariable(Terms.boundVariable(sort, name), taken);
      taken.add(variable);
      return variable;
    }
    if ((term.op() == Op.VARIABLE || term.op() == Op.DEFINED_FUNCTION)
        && isPolymorphic(term.sort())) {
      // A symbol has one instance for each sort, through whichever definitions it is reached.
      Term original = originals.getOrDefault(term, term);
      String name = nameOf(new Use(original, sort));
      Term instance =
          term.op() == Op.VARIABLE
              ? Terms.variable(sort, name)
              : Terms.definedFunction(name, children.get(0));
      if (!originals.containsKey(instance)) {
        trail.put(originals, instance, original);
      }
      return instance;
    }
    return term.sortArgument().isPresent()
        ? Terms.apply(
            term.op(), term.indices(), substitute(term.sortArgument().get(), actual), children)
        : Terms.withChildren(term, children);
  }

  private String nameOf(Use use) {
    if (use.sort().equals(use.original().sort())) {
      return use.original().symbolName();
    }
    if (!names.containsKey(use)) {
      trail.put(names, use, distinctName.apply(use.original().symbolName()));
    }
    return Objects.requireNonNull(names.get(use));
  }

  private Sort<?> substitute(Sort<?> sort, Map<Sort<?>, Sort<?>> actual) {
    return sort.arguments().isEmpty() || !isPolymorphic(sort)
        ? actual.getOrDefault(sort, sort)
        : sort.withArguments(Lists.transform(sort.arguments(), part -> substitute(part, actual)));
  }
}
