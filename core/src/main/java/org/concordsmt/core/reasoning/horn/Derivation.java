package org.concordsmt.core.reasoning.horn;

import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import com.google.common.graph.Traverser;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.Formula;
import org.concordsmt.api.HornResult;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.eval.Evaluator;
import org.concordsmt.core.formula.term.Substitution;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.value.ValueTerms;

/**
 * The facts that have been derived. Each step is evaluated before it counts, so no solver's word is
 * needed for it.
 */
public final class Derivation {
  private final Map<Term, Use> uses = new HashMap<>();
  private final Predicate<Term> isTrue;

  private record Use(Clause clause, Map<Formula, Value> values, List<Term> premises) {}

  /**
   * Takes the judge of formulas without symbols that the evaluator cannot decide, such as
   * quantified ones.
   */
  public Derivation(Predicate<Term> isTrue) {
    this.isTrue = isTrue;
  }

  /**
   * Returns an application with values as its arguments, or empty if one of them has no single
   * value.
   */
  public static Optional<Term> factOf(Term application) {
    List<Term> values = new ArrayList<>();
    for (Term argument : Clause.argumentsOf(application)) {
      Optional<Value> value = Evaluator.ground(argument);
      if (value.isEmpty()) {
        return Optional.empty();
      }
      values.add(ValueTerms.toTerm(value.get()));
    }
    return Optional.of(values.isEmpty() ? application : Terms.call(application.child(0), values));
  }

  /** Tells whether a fact has been derived. */
  public boolean has(Term fact) {
    return uses.containsKey(fact);
  }

  /**
   * Adds the head of a clause, if under these values of its variables the constraint is true and
   * the premises are derived.
   */
  public boolean add(Clause clause, List<Value> values) {
    Substitution ground =
        Substitution.of(clause.variables(), Lists.transform(values, ValueTerms::toTerm));
    List<Term> premises =
        clause.premises().stream()
            .map(ground::apply)
            .flatMap(premise -> factOf(premise).stream())
            .filter(this::has)
            .toList();
    Optional<Term> fact = factOf(ground.apply(clause.head()));
    Term constraint = ground.apply(clause.constraint());
    if (fact.isEmpty()
        || premises.size() < clause.premises().size()
        || !Evaluator.ground(constraint)
            .map(BooleanValue.TRUE::equals)
            .orElseGet(() -> isTrue.test(constraint))) {
      return false;
    }
    Map<Formula, Value> named = new LinkedHashMap<>();
    Streams.forEachPair(clause.written().stream(), values.stream(), named::put);
    uses.putIfAbsent(fact.get(), new Use(clause, named, premises));
    return true;
  }

  /** Returns the steps that lead to {@code false}, which has been derived. */
  public List<HornResult.Step> ofViolation() {
    List<HornResult.Step> steps = new ArrayList<>();
    Map<Term, Integer> positions = new HashMap<>();
    for (Term fact :
        Traverser.<Term>forGraph(known -> use(known).premises()).depthFirstPostOrder(Terms.FALSE)) {
      Use use = use(fact);
      positions.put(fact, steps.size());
      steps.add(
          new HornResult.Step(
              use.clause().source(),
              use.values(),
              use.premises().stream()
                  .map(premise -> Objects.requireNonNull(positions.get(premise)))
                  .toList(),
              Sort.BOOLEAN.cast(fact)));
    }
    return steps;
  }

  private Use use(Term fact) {
    return Objects.requireNonNull(uses.get(fact));
  }
}
