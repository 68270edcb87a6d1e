package org.concordsmt.core.manager;

import java.util.List;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.IntegerFormula;
import org.concordsmt.api.Op;
import org.concordsmt.api.RegexFormula;
import org.concordsmt.api.Sort;
import org.concordsmt.api.StringFormula;
import org.concordsmt.api.StringFormulaManager;
import org.concordsmt.api.StringValue;

/** The implementation of {@link StringFormulaManager}. */
final class StringManager extends Equalities<StringFormula> implements StringFormulaManager {
  @Override
  public StringFormula makeVariable(String name) {
    return Build.variable(Sort.STRING, name);
  }

  @Override
  public StringFormula makeString(String text) {
    return Build.literal(StringValue.of(text));
  }

  @Override
  public StringFormula concat(StringFormula... parts) {
    return concat(List.of(parts));
  }

  @Override
  public StringFormula concat(List<? extends StringFormula> parts) {
    return Build.apply(Op.STR_CONCAT, parts);
  }

  @Override
  public IntegerFormula length(StringFormula string) {
    return Build.apply(Op.STR_LENGTH, string);
  }

  @Override
  public BooleanFormula lessThan(StringFormula left, StringFormula right) {
    return Build.apply(Op.STR_LT, left, right);
  }

  @Override
  public BooleanFormula lessOrEquals(StringFormula left, StringFormula right) {
    return Build.apply(Op.STR_LE, left, right);
  }

  @Override
  public BooleanFormula greaterThan(StringFormula left, StringFormula right) {
    return Build.apply(Op.STR_LT, right, left);
  }

  @Override
  public BooleanFormula greaterOrEquals(StringFormula left, StringFormula right) {
    return Build.apply(Op.STR_LE, right, left);
  }

  @Override
  public StringFormula charAt(StringFormula string, IntegerFormula position) {
    return Build.apply(Op.STR_AT, string, position);
  }

  @Override
  public StringFormula substring(
      StringFormula string, IntegerFormula start, IntegerFormula length) {
    return Build.apply(Op.STR_SUBSTRING, string, start, length);
  }

  @Override
  public BooleanFormula prefix(StringFormula prefix, StringFormula string) {
    return Build.apply(Op.STR_PREFIX_OF, prefix, string);
  }

  @Override
  public BooleanFormula suffix(StringFormula suffix, StringFormula string) {
    return Build.apply(Op.STR_SUFFIX_OF, suffix, string);
  }

  @Override
  public BooleanFormula contains(StringFormula string, StringFormula part) {
    return Build.apply(Op.STR_CONTAINS, string, part);
  }

  @Override
  public IntegerFormula indexOf(StringFormula string, StringFormula part, IntegerFormula start) {
    return Build.apply(Op.STR_INDEX_OF, string, part, start);
  }

  @Override
  public IntegerFormula indexOf(StringFormula string, RegexFormula pattern, IntegerFormula start) {
    return Build.apply(Op.STR_INDEX_OF_RE, string, pattern, start);
  }

  @Override
  public StringFormula replace(
      StringFormula string, StringFormula target, StringFormula replacement) {
    return Build.apply(Op.STR_REPLACE, string, target, replacement);
  }

  @Override
  public StringFormula replace(
      StringFormula string, RegexFormula pattern, StringFormula replacement) {
    return Build.apply(Op.STR_REPLACE_RE, string, pattern, replacement);
  }

  @Override
  public StringFormula replaceAll(
      StringFormula string, StringFormula target, StringFormula replacement) {
    return Build.apply(Op.STR_REPLACE_ALL, string, target, replacement);
  }

  @Override
  public StringFormula replaceAll(
      StringFormula string, RegexFormula pattern, StringFormula replacement) {
    return Build.apply(Op.STR_REPLACE_RE_ALL, string, pattern, replacement);
  }

  @Override
  public StringFormula update(
      StringFormula string, IntegerFormula start, StringFormula replacement) {
    return Build.apply(Op.STR_UPDATE, string, start, replacement);
  }

  @Override
  public StringFormula reverse(StringFormula string) {
    return Build.apply(Op.STR_REVERSE, string);
  }

  @Override
  public StringFormula toLowerCase(StringFormula string) {
    return Build.apply(Op.STR_TO_LOWER, string);
  }

  @Override
  public StringFormula toUpperCase(StringFormula string) {
    return Build.apply(Op.STR_TO_UPPER, string);
  }

  @Override
  public BooleanFormula isDigit(StringFormula string) {
    return Build.apply(Op.STR_IS_DIGIT, string);
  }

  @Override
  public IntegerFormula toCodePoint(StringFormula string) {
    return Build.apply(Op.STR_TO_CODE, string);
  }

  @Override
  public StringFormula fromCodePoint(IntegerFormula codePoint) {
    return Build.apply(Op.STR_FROM_CODE, codePoint);
  }

  @Override
  public IntegerFormula toInteger(StringFormula digits) {
    return Build.apply(Op.STR_TO_INT, digits);
  }

  @Override
  public StringFormula fromInteger(IntegerFormula number) {
    return Build.apply(Op.STR_FROM_INT, number);
  }

  @Override
  public BooleanFormula in(StringFormula string, RegexFormula language) {
    return Build.apply(Op.STR_IN_RE, string, language);
  }

  @Override
  public RegexFormula makeRegex(String text) {
    return toRegex(makeString(text));
  }

  @Override
  public RegexFormula toRegex(StringFormula string) {
    return Build.apply(Op.STR_TO_RE, string);
  }

  @Override
  public RegexFormula none() {
    return Build.apply(Op.RE_NONE);
  }

  @Override
  public RegexFormula all() {
    return Build.apply(Op.RE_ALL);
  }

  @Override
  public RegexFormula allChar() {
    return Build.apply(Op.RE_ALL_CHAR);
  }

  @Override
  public RegexFormula range(int first, int last) {
    StringFormula low = Build.literal(StringValue.ofCodePoints(first));
    StringFormula high = Build.literal(StringValue.ofCodePoints(last));
    return range(low, high);
  }

  @Override
  public RegexFormula range(StringFormula first, StringFormula last) {
    return Build.apply(Op.RE_RANGE, first, last);
  }

  @Override
  public RegexFormula concatRegex(RegexFormula... parts) {
    return concatRegex(List.of(parts));
  }

  @Override
  public RegexFormula concatRegex(List<? extends RegexFormula> parts) {
    return Build.apply(Op.RE_CONCAT, parts);
  }

  @Override
  public RegexFormula union(RegexFormula... languages) {
    return Build.apply(Op.RE_UNION, List.of(languages));
  }

  @Override
  public RegexFormula intersection(RegexFormula... languages) {
    return Build.apply(Op.RE_INTERSECTION, List.of(languages));
  }

  @Override
  public RegexFormula difference(RegexFormula left, RegexFormula right) {
    return Build.apply(Op.RE_DIFFERENCE, left, right);
  }

  @Override
  public RegexFormula complement(RegexFormula language) {
    return Build.apply(Op.RE_COMPLEMENT, language);
  }

  @Override
  public RegexFormula zeroOrMore(RegexFormula language) {
    return Build.apply(Op.RE_STAR, language);
  }

  @Override
  public RegexFormula oneOrMore(RegexFormula language) {
    return Build.apply(Op.RE_PLUS, language);
  }

  @Override
  public RegexFormula optional(RegexFormula language) {
    return Build.apply(Op.RE_OPTIONAL, language);
  }

  @Override
  public RegexFormula times(RegexFormula language, int repetitions) {
    return Build.indexed(Op.RE_POWER, List.of(repetitions), language);
  }

  @Override
  public RegexFormula times(RegexFormula language, int least, int most) {
    return Build.indexed(Op.RE_LOOP, List.of(least, most), language);
  }
}
