package org.concordsmt.z3;

import com.microsoft.z3.Native;
import com.microsoft.z3.Z3Exception;
import com.microsoft.z3.enumerations.Z3_goal_prec;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongBinaryOperator;
import java.util.stream.IntStream;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.LimitExceededException;
import org.concordsmt.api.SExpression;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Tactic;
import org.concordsmt.api.Tactics;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.UnknownResultException;

/** Builds tactics from their text and applies them. Closing it frees all that it has built. */
final class Z3Tactics implements AutoCloseable {
  private static final int DEEPEST = 250;

  private final long z3;
  private final Deque<Runnable> releases = new ArrayDeque<>();
  private int depth;

  Z3Tactics(long context) {
    this.z3 = context;
  }

  /** Returns the names of the tactics that Z3 has. */
  static List<String> names(long z3) {
    return IntStream.range(0, Native.getNumTactics(z3))
        .mapToObj(i -> Native.getTacticName(z3, i))
        .sorted()
        .toList();
  }

  /** Returns Z3's object for a tactic. */
  long build(Tactic tactic) {
    try {
      return tactic(tactic.expression());
    } catch (Z3Exception | NumberFormatException e) {
      throw new InvalidArgumentException("z3 refuses the tactic: " + e.getMessage(), e);
    }
  }

  private long tactic(SExpression expression) {
    if (expression instanceof SExpression.Symbol symbol) {
      if (!names(z3).contains(symbol.name())) {
        throw new InvalidArgumentException("z3 has no tactic " + symbol.name());
      }
      return keep(Native.mkTactic(z3, symbol.name()));
    }
    List<SExpression> items = enter(expression);
    long built = combine(text(items.get(0)), items.subList(1, items.size()));
    depth--;
    return built;
  }

  private long combine(String combinator, List<SExpression> operands) {
    SExpression first = operands.get(0);
    return switch (combinator) {
      case "then", "and-then" -> fold(operands, (a, b) -> Native.tacticAndThen(z3, a, b));
      case "or-else" -> fold(operands, (a, b) -> Native.tacticOrElse(z3, a, b));
      case "par-then" -> fold(operands, (a, b) -> Native.tacticParAndThen(z3, a, b));
      case "par", "par-or" ->
          keep(
              Native.tacticParOr(
                  z3, operands.size(), operands.stream().mapToLong(this::tactic).toArray()));
      case "skip-if-failed" ->
          keep(Native.tacticOrElse(z3, tactic(first), keep(Native.tacticSkip(z3))));
      case "repeat" ->
          keep(
              Native.tacticRepeat(
                  z3, tactic(first), operands.size() == 1 ? -1 : numeral(last(operands, 2))));
      case "try-for" -> keep(Native.tacticTryFor(z3, tactic(first), numeral(last(operands, 2))));
      case "using-params", "with", "!" ->
          keep(Z3Options.configure(z3, tactic(first), parameters(operands)));
      case "fail-if" -> keep(Native.tacticFailIf(z3, probe(last(operands, 1))));
      case "when" -> keep(Native.tacticWhen(z3, probe(first), tactic(last(operands, 2))));
      case "if", "ite", "cond" -> {
        long otherwise = tactic(last(operands, 3));
        yield keep(Native.tacticCond(z3, probe(first), tactic(operands.get(1)), otherwise));
      }
      default ->
          throw new InvalidArgumentException(
              "the tactic combinator " + combinator + " is not supported");
    };
  }

  private long fold(List<SExpression> tactics, LongBinaryOperator join) {
    return tactics.stream()
        .mapToLong(this::tactic)
        .reduce((a, b) -> keep(join.applyAsLong(a, b)))
        .orElseThrow();
  }

  private static Map<String, SExpression> parameters(List<SExpression> operands) {
    Map<String, SExpression> values = new LinkedHashMap<>();
    for (int i = 1; i < operands.size(); i += 2) {
      if (!(operands.get(i) instanceof SExpression.Keyword keyword) || i + 1 == operands.size()) {
        throw new InvalidArgumentException(
            "a tactic's parameters are pairs of a keyword and a value");
      }
      values.put(keyword.name().substring(1), operands.get(i + 1));
    }
    return values;
  }

  private long probe(SExpression expression) {
    if (!(expression instanceof SExpression.Group)) {
      return keepProbe(
          expression instanceof SExpression.Constant number
              ? Native.probeConst(z3, Double.parseDouble(number.text()))
              : Native.mkProbe(z3, text(expression)));
    }
    List<SExpression> items = enter(expression);
    String operator = text(items.get(0));
    long result = probe(items.get(1));
    for (SExpression operand : items.subList(2, items.size())) {
      long next = probe(operand);
      result =
          keepProbe(
              switch (operator) {
                case "and" -> Native.probeAnd(z3, result, next);
                case "or" -> Native.probeOr(z3, result, next);
                case "=" -> Native.probeEq(z3, result, next);
                case "<" -> Native.probeLt(z3, result, next);
                case "<=" -> Native.probeLe(z3, result, next);
                case ">" -> Native.probeGt(z3, result, next);
                case ">=" -> Native.probeGe(z3, result, next);
                default ->
                    throw new InvalidArgumentException(
                        "the operator " + operator + " on probes is not supported");
              });
    }
    depth--;
    return operator.equals("not") ? keepProbe(Native.probeNot(z3, result)) : result;
  }

  private List<SExpression> enter(SExpression expression) {
    if (++depth > DEEPEST) {
      throw new LimitExceededException("a tactic may be nested " + DEEPEST + " deep");
    }
    if (expression instanceof SExpression.Group group && group.items().size() > 1) {
      return group.items();
    }
    throw new InvalidArgumentException("expected a tactic's name, or a combinator with operands");
  }

  private static SExpression last(List<SExpression> operands, int count) {
    if (operands.size() != count) {
      throw new InvalidArgumentException(
          "this combinator of tactics takes " + count + " operand(s), but got " + operands.size());
    }
    return operands.get(count - 1);
  }

  private static int numeral(SExpression expression) {
    return Integer.parseUnsignedInt(text(expression));
  }

  static String text(SExpression atom) {
    if (atom instanceof SExpression.Symbol symbol) {
      return symbol.name();
    } else if (atom instanceof SExpression.Constant constant) {
      return constant.text();
    } else if (atom instanceof SExpression.Text text) {
      return text.text();
    }
    throw new InvalidArgumentException("expected a word or a number in a tactic");
  }

  private long keep(long tactic) {
    Native.tacticIncRef(z3, tactic);
    releases.push(() -> Native.tacticDecRef(z3, tactic));
    return tactic;
  }

  private long keepProbe(long probe) {
    Native.probeIncRef(z3, probe);
    releases.push(() -> Native.probeDecRef(z3, probe));
    return probe;
  }

  /** Returns Z3's goals for what a tactic makes of facts. */
  List<Long> apply(Tactic tactic, Iterable<Long> facts) {
    long built = build(tactic);
    long goal = keepGoal(Native.mkGoal(z3, false, false, false));
    facts.forEach(fact -> Native.goalAssert(z3, goal, fact));
    long outcome;
    try {
      outcome = Native.tacticApply(z3, built, goal);
    } catch (Z3Exception failed) {
      throw new UnknownResultException(
          CheckResult.unknown(UnknownReason.INCOMPLETE, "tactic failed: " + failed.getMessage()));
    }
    Native.applyResultIncRef(z3, outcome);
    releases.push(() -> Native.applyResultDecRef(z3, outcome));
    return IntStream.range(0, Native.applyResultGetNumSubgoals(z3, outcome))
        .mapToObj(i -> keepGoal(Native.applyResultGetSubgoal(z3, outcome, i)))
        .toList();
  }

  private long keepGoal(long goal) {
    Native.goalIncRef(z3, goal);
    releases.push(() -> Native.goalDecRef(z3, goal));
    return goal;
  }

  /** Tells whether a probe says yes to a fact. */
  static boolean holds(long z3, String probe, long fact) {
    try (Z3Tactics tactics = new Z3Tactics(z3)) {
      long goal = tactics.keepGoal(Native.mkGoal(z3, false, false, false));
      Native.goalAssert(z3, goal, fact);
      return Native.probeApply(z3, tactics.keepProbe(Native.mkProbe(z3, probe)), goal) != 0;
    }
  }

  /** Returns the conjunction that a tactic, which splits no cases, makes of facts. */
  static long transform(long z3, Tactic tactic, Iterable<Long> facts) {
    try (Z3Tactics tactics = new Z3Tactics(z3)) {
      long[] conjuncts = tactics.formulasOf(tactics.apply(tactic, facts).get(0));
      return conjuncts.length == 0
          ? Native.mkTrue(z3)
          : Native.mkAnd(z3, conjuncts.length, conjuncts);
    }
  }

  private long[] formulasOf(long goal) {
    long[] formulas = new long[Native.goalSize(z3, goal)];
    Arrays.setAll(formulas, i -> Native.goalFormula(z3, goal, i));
    return formulas;
  }

  /** Reads a goal, in which each symbol that a tactic has introduced becomes a new variable. */
  Tactics.Goal read(long goal, Z3Symbols symbols) {
    Z3Importer importer =
        new Z3Importer(symbols) {
          @Override
          long expand(long term, long declaration) {
            symbols.adopt(declaration);
            return 0;
          }
        };
    return new Tactics.Goal(
        Arrays.stream(formulasOf(goal))
            .mapToObj(importer::formula)
            .map(Sort.BOOLEAN::cast)
            .toList(),
        switch (Z3_goal_prec.fromInt(Native.goalPrecision(z3, goal))) {
          case Z3_GOAL_PRECISE -> Tactics.Precision.PRECISE;
          case Z3_GOAL_UNDER -> Tactics.Precision.UNDER;
          case Z3_GOAL_OVER -> Tactics.Precision.OVER;
          case Z3_GOAL_UNDER_OVER -> Tactics.Precision.UNDER_OVER;
        },
        Native.goalDepth(z3, goal));
  }

  @Override
  public void close() {
    releases.forEach(Runnable::run);
  }
}
