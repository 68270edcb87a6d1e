package org.concordsmt.core.text.transition;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.concordsmt.api.Annotation;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Formula;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Op;
import org.concordsmt.api.SExpression;
import org.concordsmt.api.Script;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.TransitionSystem;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.core.formula.term.Binders;
import org.concordsmt.core.formula.term.Expansion;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.text.smtlib.print.Printer;

/**
 * Finds the transition system in a script of VMT, which is SMT-LIB with annotations that mark the
 * system's parts.
 */
public final class VmtReader {
  private static final String PROPERTY = ":invar-property";

  private VmtReader() {}

  /**
   * Returns the system. The script's assertions are constraints on every step.
   *
   * @throws SolverException if there is none, or it has a property that is no invariant
   */
  public static TransitionSystem read(Script script) {
    TransitionSystem.Builder system = TransitionSystem.builder();
    Expansion expansion = new Expansion();
    Function<Formula, BooleanFormula> condition =
        formula -> {
          Binders.requireClosed(Term.of(formula));
          return Sort.BOOLEAN.cast(expansion.expand(Term.of(formula)));
        };
    Map<String, Formula> declared = script.declarations();
    Set<Formula> state = new HashSet<>();
    for (Annotation annotation : new LinkedHashSet<>(script.annotations())) {
      switch (annotation.keyword()) {
        case ":next" -> {
          Formula next = nextOf(annotation, declared);
          system.addState(annotation.formula(), next);
          state.addAll(List.of(annotation.formula(), next));
        }
        case ":init" -> system.addInitial(condition.apply(annotation.formula()));
        case ":trans" -> system.addTransition(condition.apply(annotation.formula()));
        case ":invar" -> system.addConstraint(condition.apply(annotation.formula()));
        case ":live-property", ":ltl-property", ":ltlf-property" ->
            throw new UnsupportedFeatureException(
                annotation.keyword() + " is not supported; only invariants can be checked");
        default -> {}
      }
    }
    List<Annotation> properties = script.annotations(PROPERTY);
    if (state.isEmpty() && properties.isEmpty()) {
      throw new InvalidArgumentException(
          "there is no transition system: nothing is marked :next or " + PROPERTY);
    }
    properties.stream()
        .sorted(Comparator.comparing(VmtReader::numberOf))
        .forEach(
            property ->
                system.addProperty(
                    numberOf(property).toString(), condition.apply(property.formula())));
    script.assertions().stream()
        .filter(assertion -> assertion != Terms.TRUE)
        .map(condition)
        .forEach(system::addConstraint);
    declared.values().stream()
        .filter(
            symbol ->
                symbol.op() == Op.VARIABLE
                    && symbol.sort().kind() != SortKind.FUNCTION
                    && state.add(symbol))
        .forEach(system::addInput);
    return system.build();
  }

  private static Formula nextOf(Annotation annotation, Map<String, Formula> declared) {
    SExpression value = annotation.value().orElse(null);
    Formula next =
        value instanceof SExpression.OfFormula known
            ? known.formula()
            : value instanceof SExpression.Symbol later ? declared.get(later.name()) : null;
    if (next == null) {
      throw new InvalidArgumentException(
          "the :next of " + annotation.formula() + " is no declared variable");
    }
    return next;
  }

  private static BigInteger numberOf(Annotation property) {
    if (property.value().orElse(null) instanceof SExpression.Constant number
        && number.text().matches("[0-9]+")) {
      return new BigInteger(number.text());
    }
    throw new InvalidArgumentException(
        PROPERTY + " takes a number, at " + Printer.describe(Term.of(property.formula())));
  }
}
