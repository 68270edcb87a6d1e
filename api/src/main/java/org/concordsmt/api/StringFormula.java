package org.concordsmt.api;

/**
 * A formula that stands for a string of code points. Its methods are short forms of those of {@link
 * StringFormulaManager}.
 */
public interface StringFormula extends Formula {
  @Override
  Sort<StringFormula> sort();

  /** States that both are equal. */
  default BooleanFormula eq(StringFormula other) {
    return Infix.FORMULAS.equal(this, other);
  }

  /**
   * States that both are equal.
   *
   * @throws InvalidArgumentException if the text has a code point above U+2FFFF
   */
  default BooleanFormula eq(String other) {
    return eq(Infix.STRINGS.makeString(other));
  }

  /** States that both differ. */
  default BooleanFormula ne(StringFormula other) {
    return eq(other).not();
  }

  /**
   * States that both differ.
   *
   * @throws InvalidArgumentException if the text has a code point above U+2FFFF
   */
  default BooleanFormula ne(String other) {
    return eq(other).not();
  }

  /** Appends a string. */
  default StringFormula concat(StringFormula other) {
    return Infix.STRINGS.concat(this, other);
  }

  /**
   * Appends a string.
   *
   * @throws InvalidArgumentException if the text has a code point above U+2FFFF
   */
  default StringFormula concat(String other) {
    return concat(Infix.STRINGS.makeString(other));
  }

  /** States that {@code other} occurs in this string. */
  default BooleanFormula contains(StringFormula other) {
    return Infix.STRINGS.contains(this, other);
  }

  /**
   * States that {@code other} occurs in this string.
   *
   * @throws InvalidArgumentException if the text has a code point above U+2FFFF
   */
  default BooleanFormula contains(String other) {
    return contains(Infix.STRINGS.makeString(other));
  }

  /** States that {@code other} is a prefix. */
  default BooleanFormula startsWith(StringFormula other) {
    return Infix.STRINGS.prefix(other, this);
  }

  /**
   * States that {@code other} is a prefix.
   *
   * @throws InvalidArgumentException if the text has a code point above U+2FFFF
   */
  default BooleanFormula startsWith(String other) {
    return startsWith(Infix.STRINGS.makeString(other));
  }

  /** States that {@code other} is a suffix. */
  default BooleanFormula endsWith(StringFormula other) {
    return Infix.STRINGS.suffix(other, this);
  }

  /**
   * States that {@code other} is a suffix.
   *
   * @throws InvalidArgumentException if the text has a code point above U+2FFFF
   */
  default BooleanFormula endsWith(String other) {
    return endsWith(Infix.STRINGS.makeString(other));
  }

  /** States that {@code this < other} in the lexicographic order. */
  default BooleanFormula lt(StringFormula other) {
    return Infix.STRINGS.lessThan(this, other);
  }

  /** States that {@code this <= other} in the lexicographic order. */
  default BooleanFormula le(StringFormula other) {
    return Infix.STRINGS.lessOrEquals(this, other);
  }

  /** States that {@code this > other} in the lexicographic order. */
  default BooleanFormula gt(StringFormula other) {
    return Infix.STRINGS.greaterThan(this, other);
  }

  /** States that {@code this >= other} in the lexicographic order. */
  default BooleanFormula ge(StringFormula other) {
    return Infix.STRINGS.greaterOrEquals(this, other);
  }

  /** Returns the number of code points. */
  default IntegerFormula length() {
    return Infix.STRINGS.length(this);
  }

  /** States that the whole string matches. */
  default BooleanFormula in(RegexFormula language) {
    return Infix.STRINGS.in(this, language);
  }

  /** The same as {@link #in}, whose name is a keyword in Kotlin. */
  default BooleanFormula matches(RegexFormula language) {
    return in(language);
  }
}
