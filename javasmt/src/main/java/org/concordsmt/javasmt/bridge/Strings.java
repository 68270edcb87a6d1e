package org.concordsmt.javasmt.bridge;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.StringValue;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.sosy_lab.java_smt.basicimpl.AbstractStringFormulaManager;

/** JavaSMT's operations on strings and regular expressions. */
final class Strings extends AbstractStringFormulaManager<Term, Sort<?>, Symbols, Head> {
  private static final Pattern ESCAPE =
      Pattern.compile("\\\\u(?:(\\p{XDigit}{4})|\\{([0-2]?\\p{XDigit}{1,4})})");

  Strings(TermCreator creator) {
    super(creator);
  }

  /**
   * JavaSMT's solvers read the escape sequences of SMT-LIB in a Java string, and programs rely on
   * it.
   */
  @Override
  protected Term makeStringImpl(String text) {
    String plain =
        ESCAPE
            .matcher(text)
            .replaceAll(
                escape ->
                    Matcher.quoteReplacement(
                        Character.toString(
                            Integer.parseInt(escape.group(escape.group(1) == null ? 2 : 1), 16))));
    return Errors.building(() -> Terms.literal(StringValue.of(plain)));
  }

  @Override
  protected Term makeVariableImpl(String name) {
    return formulaCreator.makeVariable(Sort.STRING, name);
  }

  @Override
  protected Term equal(Term left, Term right) {
    return Terms.equal(left, right);
  }

  @Override
  protected Term greaterThan(Term left, Term right) {
    return lessThan(right, left);
  }

  @Override
  protected Term greaterOrEquals(Term left, Term right) {
    return lessOrEquals(right, left);
  }

  @Override
  protected Term lessThan(Term first, Term second) {
    return Terms.apply(Op.STR_LT, first, second);
  }

  @Override
  protected Term lessOrEquals(Term first, Term second) {
    return Terms.apply(Op.STR_LE, first, second);
  }

  @Override
  protected Term length(Term string) {
    return Terms.apply(Op.STR_LENGTH, string);
  }

  @Override
  protected Term concatImpl(List<Term> parts) {
    return Terms.apply(Op.STR_CONCAT, parts);
  }

  @Override
  protected Term prefix(Term prefix, Term string) {
    return Terms.apply(Op.STR_PREFIX_OF, prefix, string);
  }

  @Override
  protected Term suffix(Term suffix, Term string) {
    return Terms.apply(Op.STR_SUFFIX_OF, suffix, string);
  }

  @Override
  protected Term in(Term string, Term regex) {
    return Terms.apply(Op.STR_IN_RE, string, regex);
  }

  @Override
  protected Term contains(Term string, Term part) {
    return Terms.apply(Op.STR_CONTAINS, string, part);
  }

  @Override
  protected Term indexOf(Term string, Term part, Term start) {
    return Terms.apply(Op.STR_INDEX_OF, string, part, start);
  }

  @Override
  protected Term charAt(Term string, Term index) {
    return Terms.apply(Op.STR_AT, string, index);
  }

  @Override
  protected Term substring(Term string, Term start, Term length) {
    return Terms.apply(Op.STR_SUBSTRING, string, start, length);
  }

  @Override
  protected Term replace(Term string, Term target, Term replacement) {
    return Terms.apply(Op.STR_REPLACE, string, target, replacement);
  }

  @Override
  protected Term replaceAll(Term string, Term target, Term replacement) {
    return Terms.apply(Op.STR_REPLACE_ALL, string, target, replacement);
  }

  @Override
  protected Term toIntegerFormula(Term string) {
    return Terms.apply(Op.STR_TO_INT, string);
  }

  @Override
  protected Term toStringFormula(Term number) {
    return Terms.apply(Op.STR_FROM_INT, number);
  }

  @Override
  protected Term makeRegexImpl(String text) {
    return Terms.apply(Op.STR_TO_RE, makeStringImpl(text));
  }

  @Override
  protected Term noneImpl() {
    return Terms.apply(Op.RE_NONE);
  }

  @Override
  protected Term allImpl() {
    return Terms.apply(Op.RE_ALL);
  }

  @Override
  protected Term allCharImpl() {
    return Terms.apply(Op.RE_ALL_CHAR);
  }

  @Override
  protected Term range(Term first, Term last) {
    return Terms.apply(Op.RE_RANGE, first, last);
  }

  @Override
  protected Term concatRegexImpl(List<Term> parts) {
    return Terms.apply(Op.RE_CONCAT, parts);
  }

  @Override
  protected Term union(Term left, Term right) {
    return Terms.apply(Op.RE_UNION, left, right);
  }

  @Override
  protected Term intersection(Term left, Term right) {
    return Terms.apply(Op.RE_INTERSECTION, left, right);
  }

  @Override
  protected Term difference(Term left, Term right) {
    return Terms.apply(Op.RE_DIFFERENCE, left, right);
  }

  @Override
  protected Term closure(Term regex) {
    return Terms.apply(Op.RE_STAR, regex);
  }

  @Override
  protected Term complement(Term regex) {
    return Terms.apply(Op.RE_COMPLEMENT, regex);
  }
}
