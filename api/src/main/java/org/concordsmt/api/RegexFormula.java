package org.concordsmt.api;

/**
 * A formula that stands for a regular language. Its methods are short forms of those of {@link
 * StringFormulaManager}.
 */
public interface RegexFormula extends Formula {
  @Override
  Sort<RegexFormula> sort();

  /** States that both are equal. */
  default BooleanFormula eq(RegexFormula other) {
    return Infix.FORMULAS.equal(this, other);
  }

  /** States that both differ. */
  default BooleanFormula ne(RegexFormula other) {
    return eq(other).not();
  }

  /** Appends a language. */
  default RegexFormula concat(RegexFormula other) {
    return Infix.STRINGS.concatRegex(this, other);
  }

  /** Returns the strings of either language. */
  default RegexFormula union(RegexFormula other) {
    return Infix.STRINGS.union(this, other);
  }

  /** Returns the strings of both languages. */
  default RegexFormula intersection(RegexFormula other) {
    return Infix.STRINGS.intersection(this, other);
  }

  /** Returns any number of repetitions. */
  default RegexFormula zeroOrMore() {
    return Infix.STRINGS.zeroOrMore(this);
  }

  /** Returns at least one repetition. */
  default RegexFormula oneOrMore() {
    return Infix.STRINGS.oneOrMore(this);
  }

  /** Adds the empty string. */
  default RegexFormula optional() {
    return Infix.STRINGS.optional(this);
  }
}
