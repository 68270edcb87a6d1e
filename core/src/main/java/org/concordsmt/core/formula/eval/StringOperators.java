package org.concordsmt.core.formula.eval;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.IntegerValue;
import org.concordsmt.api.Op;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.StringValue;
import org.concordsmt.api.SymbolicValue;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.value.ValueTerms;

/**
 * Strings by code point. A regular expression stays a formula until a string is matched with it.
 */
final class StringOperators {
  private StringOperators() {}

  static Value apply(Operation operation) {
    if (operation.sort().kind() == SortKind.REGEX) {
      return new SymbolicValue(
          Terms.apply(
              operation.op(),
              operation.term().indices(),
              null,
              Lists.transform(operation.operands(), ValueTerms::toTerm)));
    }
    return switch (operation.op()) {
      case STR_LT -> BooleanValue.of(Arrays.compare(text(operation, 0), text(operation, 1)) < 0);
      case STR_LE -> BooleanValue.of(Arrays.compare(text(operation, 0), text(operation, 1)) <= 0);
      case STR_TO_LOWER -> shiftLetters(text(operation, 0), 'A', 'a');
      case STR_TO_UPPER -> shiftLetters(text(operation, 0), 'a', 'A');
      case STR_IS_DIGIT ->
          BooleanValue.of(text(operation, 0).length == 1 && isNumeral(text(operation, 0)));
      case STR_TO_CODE ->
          IntegerValue.of(text(operation, 0).length == 1 ? text(operation, 0)[0] : -1);
      case STR_FROM_CODE -> {
        int code = SequenceOperators.position(operation.integer(0));
        yield code >= 0 && code <= StringValue.MAX_CODE_POINT
            ? StringValue.ofCodePoints(code)
            : StringValue.of("");
      }
      case STR_TO_INT -> {
        operation.fuel().spendOnProduct(8L * text(operation, 0).length);
        yield isNumeral(text(operation, 0))
            ? new IntegerValue(new BigInteger(((StringValue) operation.get(0)).text()))
            : IntegerValue.of(-1);
      }
      case STR_FROM_INT -> {
        operation.fuel().spendOnProduct(operation.integer(0).bitLength());
        yield StringValue.of(
            operation.integer(0).signum() < 0 ? "" : operation.integer(0).toString());
      }
      case STR_IN_RE ->
          BooleanValue.of(operation.regexes().matches(operation.get(1), text(operation, 0)));
      case STR_INDEX_OF_RE ->
          IntegerValue.of(
              operation
                  .regexes()
                  .find(
                      operation.get(1),
                      text(operation, 0),
                      SequenceOperators.position(operation.integer(2)),
                      0)
                  .map(Regexes.Match::start)
                  .orElse(-1));
      case STR_REPLACE_RE, STR_REPLACE_RE_ALL ->
          replaceMatches(operation, operation.op() == Op.STR_REPLACE_RE_ALL);
      default ->
          SequenceOperators.shared(
              operation,
              string -> Ints.asList(((StringValue) string).codePoints()),
              codePoints -> StringValue.ofCodePoints(Ints.toArray(codePoints)));
    };
  }

  private static int[] text(Operation operation, int position) {
    StringValue string = (StringValue) operation.get(position);
    operation.fuel().spendOnElements(string.length());
    return string.codePoints();
  }

  private static boolean isNumeral(int[] text) {
    return text.length > 0 && IntStream.of(text).allMatch(c -> c >= '0' && c <= '9');
  }

  private static Value shiftLetters(int[] text, char from, char to) {
    return StringValue.ofCodePoints(
        IntStream.of(text).map(c -> c >= from && c < from + 26 ? c - from + to : c).toArray());
  }

  /** Replaces the shortest leftmost match, or each of them that is not empty. */
  private static Value replaceMatches(Operation operation, boolean all) {
    int[] text = text(operation, 0);
    IntStream.Builder result = IntStream.builder();
    int done = 0;
    do {
      Optional<Regexes.Match> match =
          operation.regexes().find(operation.get(1), text, done, all ? 1 : 0);
      if (match.isEmpty()) {
        break;
      }
      Arrays.stream(text, done, match.get().start()).forEach(result);
      Arrays.stream(text(operation, 2)).forEach(result);
      done = match.get().end();
    } while (all);
    Arrays.stream(text, done, text.length).forEach(result);
    return StringValue.ofCodePoints(result.build().toArray());
  }
}
