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
import org.concordsmt.api.Command;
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
   * Returns the system. An assertion without a mark is a constraint on every step.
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
        case ":init" -> system.addInitial(condition.apply(marked(annotation)));
        case ":trans" -> system.addTransition(condition.apply(marked(annotation)));
        case ":invar" -> system.addConstraint(condition.apply(marked(annotation)));
        case ":live-property", ":ltl-property", ":ltlf-property" ->
            throw new UnsupportedFeatureException(
                annotation.keyword() + " is not supported; only invariants can be checked");
        case PROPERTY, ":named", ":pattern", ":no-pattern", ":qid", ":weight", ":skolemid" -> {}
        default ->
            throw new UnsupportedFeatureException(
                "the annotation "
                    + annotation.keyword()
                    + " is not supported, at "
                    + Printer.describe(Term.of(annotation.formula())));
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
    for (Command command : script.commands()) {
      if (command instanceof Command.Assert assertion && isConstraint(assertion)) {
        system.addConstraint(condition.apply(assertion.formula()));
      } else if (command instanceof Command.Pop
          || command instanceof Command.Reset
          || (command instanceof Command.Other other
              && !other.name().matches("exit|echo|get-.*"))) {
        throw new UnsupportedFeatureException(
            "the command " + command.name() + " has no meaning in a transition system");
      }
    }
    declared.values().stream()
        .filter(
            symbol ->
                symbol.op() == Op.VARIABLE
                    && symbol.sort().kind() != SortKind.FUNCTION
                    && state.add(symbol))
        .forEach(system::addInput);
    return system.build();
  }

  private static Formula marked(Annotation annotation) {
    if (!annotation.value().map(Printer::expression).orElse("true").equals("true")) {
      throw new InvalidArgumentException(
          annotation.keyword()
              + " takes only true, at "
              + Printer.describe(Term.of(annotation.formula())));
    }
    return annotation.formula();
  }

  /** An assertion that is marked as a part of the system is that part, and no more. */
  private static boolean isConstraint(Command.Assert assertion) {
    List<Annotation> parts =
        assertion.annotations().stream()
            .filter(annotation -> annotation.keyword().matches(":init|:trans|:invar|" + PROPERTY))
            .toList();
    for (Annotation part : parts) {
      if (!part.formula().equals(assertion.formula())) {
        throw new UnsupportedFeatureException(
            part.keyword()
                + " marks only a piece of the assertion "
                + Printer.describe(Term.of(assertion.formula())));
      }
    }
    return parts.isEmpty() && assertion.formula() != Terms.TRUE;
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
