package org.concordsmt.core.formula.eval;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.concordsmt.api.Op;
import org.concordsmt.api.StringValue;
import org.concordsmt.api.Theory;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.term.Fold;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.value.ValueTerms;
import org.jspecify.annotations.Nullable;

/** Matches and compares regular expressions by their derivatives. */
final class Regexes extends Fold<Languages.Node> {
  private final Fuel fuel;
  private final Languages languages;

  /** The characters from {@code start} up to {@code end}. */
  record Match(int start, int end) {}

  Regexes(Fuel fuel) {
    this.fuel = fuel;
    this.languages = new Languages(fuel);
  }

  boolean matches(Value regex, int[] text) {
    Languages.Node rest = compile(regex);
    for (int character : text) {
      rest = languages.derivative(rest, character);
    }
    return rest.hasEmptyWord;
  }

  /**
   * Returns the leftmost match from a position on, and of those the shortest that is long enough.
   */
  Optional<Match> find(Value regex, int[] text, int from, int leastLength) {
    Languages.Node whole = compile(regex);
    for (int start = from; start >= 0 && start <= text.length; start++) {
      Languages.Node rest = whole;
      for (int end = start; rest != languages.none; end++) {
        if (rest.hasEmptyWord && end - start >= leastLength) {
          return Optional.of(new Match(start, end));
        }
        fuel.spend(1);
        rest = end < text.length ? languages.derivative(rest, text[end]) : languages.none;
      }
    }
    return Optional.empty();
  }

  boolean equivalent(Value left, Value right) {
    List<Languages.Node> start = List.of(compile(left), compile(right));
    Set<List<Languages.Node>> seen = new HashSet<>(List.of(start));
    Deque<List<Languages.Node>> pending = new ArrayDeque<>(seen);
    while (!pending.isEmpty()) {
      List<Languages.Node> pair = pending.removeFirst();
      if (pair.get(0).hasEmptyWord != pair.get(1).hasEmptyWord) {
        return false;
      }
      for (int character : languages.representatives()) {
        fuel.spend(4);
        List<Languages.Node> next =
            List.of(
                languages.derivative(pair.get(0), character),
                languages.derivative(pair.get(1), character));
        if (next.get(0) != next.get(1) && seen.add(next)) {
          pending.addLast(next);
        }
      }
    }
    return true;
  }

  private Languages.Node compile(Value regex) {
    return apply(ValueTerms.toTerm(regex));
  }

  @Override
  protected Languages.@Nullable Node shortcut(Term term) {
    Undecided.unless(term.op().theory() == Theory.STRINGS);
    if (term.op() == Op.RE_RANGE) {
      int[] low = text(term.child(0));
      int[] high = text(term.child(1));
      return low.length == 1 && high.length == 1
          ? languages.range(low[0], high[0])
          : languages.none;
    }
    return term.op() == Op.STR_TO_RE
        ? languages.concat(
            IntStream.of(text(term.child(0))).mapToObj(c -> languages.range(c, c)).toList())
        : null;
  }

  private static int[] text(Term literal) {
    Undecided.unless(literal.op() == Op.LITERAL);
    return ((StringValue) literal.literal()).codePoints();
  }

  @Override
  protected Languages.Node combine(Term term, List<Languages.Node> operands) {
    return switch (term.op()) {
      case RE_NONE -> languages.none;
      case RE_ALL -> languages.all;
      case RE_ALL_CHAR -> languages.range(0, StringValue.MAX_CODE_POINT);
      case RE_CONCAT -> languages.concat(operands);
      case RE_UNION -> languages.union(operands);
      case RE_INTERSECTION -> languages.intersection(operands);
      case RE_DIFFERENCE ->
          languages.intersection(
              List.of(
                  operands.get(0),
                  languages.complement(languages.union(operands.subList(1, operands.size())))));
      case RE_COMPLEMENT -> languages.complement(operands.get(0));
      case RE_STAR -> languages.loop(operands.get(0), 0, Languages.WITHOUT_END);
      case RE_PLUS -> languages.loop(operands.get(0), 1, Languages.WITHOUT_END);
      case RE_OPTIONAL -> languages.loop(operands.get(0), 0, 1);
      case RE_POWER -> languages.loop(operands.get(0), term.index(0), term.index(0));
      case RE_LOOP -> languages.loop(operands.get(0), term.index(0), term.index(1));
      default -> throw new IllegalStateException("the evaluator has no case for " + term.op());
    };
  }
}
