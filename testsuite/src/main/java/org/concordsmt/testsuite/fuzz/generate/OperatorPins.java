package org.concordsmt.testsuite.fuzz.generate;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.concordsmt.api.AlgebraicValue;
import org.concordsmt.api.Feature;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Theory;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.api.Value;
import org.concordsmt.api.internal.Domains;
import org.concordsmt.core.formula.eval.Evaluator;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.value.ValueTerms;
import org.concordsmt.core.solving.lowering.Lowering;
import org.concordsmt.spi.SolverProfile;

/** Cases that hold one operator against what the evaluator, or Concord's own rule, makes of it. */
final class OperatorPins {
  /** With bits alone a solver can go through this many points in one check. */
  private static final int MANY_POINTS = 160;

  private static final int FEW_POINTS = 4;

  /** Up to this many points, two circuits can be compared whole. */
  private static final int COMPARABLE_POINTS = 1 << 10;

  private static final SolverProfile EVERYTHING =
      SolverProfile.EMPTY
          .withTheories(Theory.values())
          .withSorts(SortKind.values())
          .withFeatures(Feature.values());

  /** The operands at one point, and the result there. */
  private record Point(List<Term> operands, Term result) {}

  private final Dice dice;
  private final Pool pool;
  private final Term sample;

  /** The places of the operands that vary. The others stay those of the sample. */
  private final List<Integer> places = new ArrayList<>();

  private OperatorPins(Dice dice, Term sample) {
    this.dice = dice;
    this.pool = new Pool(dice);
    this.sample = sample;
    for (int i = 0; i < sample.arity(); i++) {
      SortKind kind = sample.child(i).sort().kind();
      // A literal operand leads a solver to special rules.
      if (kind != SortKind.FUNCTION
          && kind != SortKind.REGEX
          && (sample.arity() == 1 || !dice.oneIn(6))) {
        places.add(i);
      }
    }
  }

  /** Returns a case, or empty if the operator does not fit the sort or the logic. */
  static Optional<FuzzCase> generate(Dice dice, Target target) {
    return of(dice, target).flatMap(OperatorPins::generate);
  }

  /** Returns the operator on variables, for other terms to grow around. */
  static Optional<Term> onVariables(Dice dice, Target target) {
    return of(dice, target).map(pins -> pins.apply(pins.variables("x")));
  }

  private static Optional<OperatorPins> of(Dice dice, Target target) {
    return target
        .application(dice)
        .map(
            term ->
                term.sort().kind() == SortKind.REGEX
                    ? Terms.apply(Op.STR_IN_RE, new Pool(dice).value(Sort.STRING), term)
                    : term)
        .map(term -> new OperatorPins(dice, term))
        .filter(pins -> target.logic().admits(pins.apply(pins.variables("x"))));
  }

  private Optional<FuzzCase> generate() {
    int form = dice.below(10);
    if (form == 0
        && !sample.op().hasUnspecifiedResults()
        && Domains.FIXED.size(sorts()) <= COMPARABLE_POINTS) {
      Optional<FuzzCase> compared = againstItsRule();
      if (compared.isPresent()) {
        return compared;
      }
    }
    boolean bits =
        Stream.concat(sorts().stream(), Stream.of(sample.sort()))
            .allMatch(
                sort ->
                    switch (sort.kind()) {
                      case BOOLEAN, BITVECTOR, FLOATING_POINT, ROUNDING_MODE -> true;
                      default -> false;
                    });
    boolean wide =
        bits
            && sorts().stream()
                .anyMatch(sort -> sort.kind() == SortKind.BITVECTOR && sort.width() > 16);
    boolean folded = form > 7 || places.isEmpty();
    List<Point> points =
        points(
            folded
                ? 24
                : bits && form < 6 ? (wide ? 12 : MANY_POINTS) : dice.between(1, FEW_POINTS));
    if (points.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        folded ? onLiterals(points) : form < 6 ? neverOtherwise(points) : attained(points));
  }

  private List<Sort<?>> sorts() {
    return Lists.transform(places, place -> sample.child(place).sort());
  }

  private List<Term> variables(String prefix) {
    return Lists.transform(
        places, place -> Terms.variable(sample.child(place).sort(), prefix + place));
  }

  private Term apply(List<Term> varying) {
    List<Term> operands = new ArrayList<>(sample.operands());
    for (int i = 0; i < places.size(); i++) {
      operands.set(places.get(i), varying.get(i));
    }
    return Terms.withChildren(sample, operands);
  }

  /** Returns all points if they are few enough, and else some. None has an unspecified result. */
  private List<Point> points(int most) {
    Collection<List<Term>> inputs =
        Domains.FIXED.size(sorts()) <= most
            ? Lists.transform(
                Domains.FIXED.values(sorts()),
                values -> Lists.transform(values, ValueTerms::toTerm))
            : new LinkedHashSet<>(
                dice.several(most, most, () -> sorts().stream().map(pool::value).toList()));
    List<Point> points = new ArrayList<>();
    for (List<Term> operands : inputs) {
      Evaluator.ground(apply(operands))
          .filter(value -> !(value instanceof AlgebraicValue) && value.toString().length() < 300)
          .ifPresent(
              value -> points.add(new Point(List.copyOf(operands), ValueTerms.toTerm(value))));
    }
    return points;
  }

  /** Tries the solver's folding of constants. */
  private FuzzCase onLiterals(List<Point> points) {
    List<Term> right =
        Lists.transform(points, point -> Terms.equal(apply(point.operands()), point.result()));
    return dice.oneIn(2)
        ? FuzzCase.satisfiedBy(Map.of(), right)
        : FuzzCase.unsatisfiable(List.of(Terms.not(Terms.apply(Op.AND, right))));
  }

  /** Asks for a wrong result at any of the points, which all share one circuit. */
  private FuzzCase neverOtherwise(List<Point> points) {
    List<Term> variables = variables("x");
    List<Term> wrong = new ArrayList<>();
    for (Point point : points) {
      List<Term> conditions = new ArrayList<>();
      for (int i = 0; i < variables.size(); i++) {
        Term value = point.operands().get(i);
        conditions.add(
            points.size() > 1
                ? Terms.equal(variables.get(i), value)
                : Pins.hidden(dice, variables.get(i), value));
      }
      conditions.add(Terms.not(Terms.equal(apply(variables), point.result())));
      wrong.add(Terms.apply(Op.AND, conditions));
    }
    return FuzzCase.unsatisfiable(List.of(Terms.apply(Op.OR, wrong)));
  }

  /** Asks for the right result at each point, which finds an encoding that allows none. */
  private FuzzCase attained(List<Point> points) {
    Map<Term, Value> witness = new LinkedHashMap<>();
    List<Term> assertions = new ArrayList<>();
    for (Point point : points) {
      List<Term> variables = variables("y" + assertions.size() + "_");
      for (int i = 0; i < variables.size(); i++) {
        Term variable = variables.get(i);
        Evaluator.ground(point.operands().get(i)).ifPresent(value -> witness.put(variable, value));
        if (!dice.oneIn(5)) {
          assertions.add(Pins.hidden(dice, variable, point.operands().get(i)));
        }
      }
      assertions.add(Terms.equal(apply(variables), point.result()));
    }
    return FuzzCase.satisfiedBy(witness, assertions);
  }

  /**
   * Asks for a point where the operator differs from what Concord writes for a solver without it.
   */
  private Optional<FuzzCase> againstItsRule() {
    Term claim = Terms.equal(Terms.variable(sample.sort(), "result"), apply(variables("x")));
    try {
      Term rule =
          Lowering.underTest(EVERYTHING.withoutOperators(sample.op()), "the rule").lower(claim);
      return Optional.of(FuzzCase.unsatisfiable(List.of(rule, Terms.not(claim))));
    } catch (UnsupportedFeatureException noRule) {
      return Optional.empty();
    }
  }
}
