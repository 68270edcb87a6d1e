package org.concordsmt.api;

import java.util.List;

/**
 * Builds operations on strings and regular expressions. A character is a code point up to U+2FFFF,
 * positions count from 0, and every operation is total.
 */
public interface StringFormulaManager extends TheoryManager<StringFormula> {
  /** Returns the variable with this name. */
  StringFormula makeVariable(String name);

  /**
   * Returns the literal with the code points of {@code text}. No escape sequence is interpreted.
   *
   * @throws InvalidArgumentException if the text has a code point above U+2FFFF
   */
  StringFormula makeString(String text);

  /** Joins strings; none give the empty string. */
  StringFormula concat(StringFormula... parts);

  /** Joins strings; none give the empty string. */
  StringFormula concat(List<? extends StringFormula> parts);

  /** Returns the number of code points. */
  IntegerFormula length(StringFormula string);

  /** States that {@code left} comes first in the lexicographic order of code points. */
  BooleanFormula lessThan(StringFormula left, StringFormula right);

  /** States that {@code left} comes first or is equal. */
  BooleanFormula lessOrEquals(StringFormula left, StringFormula right);

  /** States that {@code right} comes first. */
  BooleanFormula greaterThan(StringFormula left, StringFormula right);

  /** States that {@code right} comes first or is equal. */
  BooleanFormula greaterOrEquals(StringFormula left, StringFormula right);

  /** Returns the string of one character; the empty string out of range. */
  StringFormula charAt(StringFormula string, IntegerFormula position);

  /**
   * Returns at most {@code length} characters; the empty string if {@code start} is out of range.
   */
  StringFormula substring(StringFormula string, IntegerFormula start, IntegerFormula length);

  /** States that {@code string} starts with {@code prefix}. */
  BooleanFormula prefix(StringFormula prefix, StringFormula string);

  /** States that {@code string} ends with {@code suffix}. */
  BooleanFormula suffix(StringFormula suffix, StringFormula string);

  /** States that {@code part} occurs in {@code string}. */
  BooleanFormula contains(StringFormula string, StringFormula part);

  /**
   * Returns the first position of {@code part} from {@code start} on; -1 if there is none, or if
   * {@code start} is out of range.
   */
  IntegerFormula indexOf(StringFormula string, StringFormula part, IntegerFormula start);

  /** Returns the first position of a match from {@code start} on, or -1. */
  IntegerFormula indexOf(StringFormula string, RegexFormula pattern, IntegerFormula start);

  /** Replaces the first occurrence. An empty target occurs at the start. */
  StringFormula replace(StringFormula string, StringFormula target, StringFormula replacement);

  /** Replaces the leftmost, shortest match, which may be empty. */
  StringFormula replace(StringFormula string, RegexFormula pattern, StringFormula replacement);

  /** Replaces each occurrence, from the left. An empty target changes nothing. */
  StringFormula replaceAll(StringFormula string, StringFormula target, StringFormula replacement);

  /** Replaces each shortest match that is not empty, from the left. */
  StringFormula replaceAll(StringFormula string, RegexFormula pattern, StringFormula replacement);

  /**
   * Overwrites characters from {@code start} on, and keeps the length. Out of range, nothing
   * changes.
   */
  StringFormula update(StringFormula string, IntegerFormula start, StringFormula replacement);

  /** Returns the characters from last to first. */
  StringFormula reverse(StringFormula string);

  /** Converts the letters of ASCII, and no others. */
  StringFormula toLowerCase(StringFormula string);

  /** Converts the letters of ASCII, and no others. */
  StringFormula toUpperCase(StringFormula string);

  /** States that the string is one character from 0 to 9. */
  BooleanFormula isDigit(StringFormula string);

  /** Returns the code point of a string of length 1, otherwise -1. */
  IntegerFormula toCodePoint(StringFormula string);

  /** Returns the string of one character; the empty string out of range. */
  StringFormula fromCodePoint(IntegerFormula codePoint);

  /** Returns the value of one or more decimal digits without a sign, otherwise -1. */
  IntegerFormula toInteger(StringFormula digits);

  /** Returns the decimal digits; the empty string for a negative number. */
  StringFormula fromInteger(IntegerFormula number);

  /** States that the whole string matches. */
  BooleanFormula in(StringFormula string, RegexFormula language);

  /**
   * Returns the language of exactly this text. No character is special.
   *
   * @throws InvalidArgumentException if the text has a code point above U+2FFFF
   */
  RegexFormula makeRegex(String text);

  /** Returns the language of exactly this string. */
  RegexFormula toRegex(StringFormula string);

  /** Returns the language of no string. */
  RegexFormula none();

  /** Returns the language of all strings. */
  RegexFormula all();

  /** Returns the language of all strings of length 1. */
  RegexFormula allChar();

  /**
   * Returns the characters from one code point to another, both included, as in {@code range('a',
   * 'z')}.
   *
   * @throws InvalidArgumentException if a code point is negative or above U+2FFFF
   */
  RegexFormula range(int first, int last);

  /**
   * Returns the characters between two others, both included; no string unless both have length 1.
   */
  RegexFormula range(StringFormula first, StringFormula last);

  /** Joins languages; none give that of the empty string. */
  RegexFormula concatRegex(RegexFormula... parts);

  /** Joins languages; none give that of the empty string. */
  RegexFormula concatRegex(List<? extends RegexFormula> parts);

  /** Returns the strings of any of the languages. */
  RegexFormula union(RegexFormula... languages);

  /** Returns the strings of all of the languages. */
  RegexFormula intersection(RegexFormula... languages);

  /** Returns the strings of {@code left} that {@code right} lacks. */
  RegexFormula difference(RegexFormula left, RegexFormula right);

  /** Returns the strings that do not match. */
  RegexFormula complement(RegexFormula language);

  /** Returns any number of repetitions: the Kleene star. */
  RegexFormula zeroOrMore(RegexFormula language);

  /** Returns at least one repetition. */
  RegexFormula oneOrMore(RegexFormula language);

  /** Adds the empty string. */
  RegexFormula optional(RegexFormula language);

  /**
   * Returns exactly this many repetitions.
   *
   * @throws InvalidArgumentException if the number is negative
   */
  RegexFormula times(RegexFormula language, int repetitions);

  /**
   * Returns from {@code least} to {@code most} repetitions; no string if {@code least} is greater.
   *
   * @throws InvalidArgumentException if a bound is negative
   */
  RegexFormula times(RegexFormula language, int least, int most);
}
