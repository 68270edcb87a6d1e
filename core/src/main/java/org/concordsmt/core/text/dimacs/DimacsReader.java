package org.concordsmt.core.text.dimacs;

import com.google.common.base.Ascii;
import com.google.common.primitives.Ints;
import java.util.BitSet;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Cnf;
import org.concordsmt.api.ParseException;
import org.concordsmt.api.Sort;
import org.concordsmt.core.formula.rewrite.Clauses;
import org.concordsmt.core.formula.term.Terms;

/** Reads the DIMACS format for clauses. */
public final class DimacsReader {
  private final String text;
  private int position;
  private int line = 1;
  private int lineStart;
  private int wordStart;
  private int lineOfLastWord;

  private DimacsReader(String text) {
    this.text = text;
  }

  /** Reads a header and as many clauses as it announces, so that a cut-off file is an error. */
  public static Cnf read(String text) {
    return new DimacsReader(text).readAll();
  }

  private Cnf readAll() {
    expect("p");
    expect("cnf");
    int variables = number("the number of variables", 0, Integer.MAX_VALUE);
    int count = number("the number of clauses", 0, Integer.MAX_VALUE);
    String expected =
        "a literal of the %s variables, or the 0 that ends one of the %s clauses"
            .formatted(variables, count);
    Clauses.Builder clauses = new Clauses.Builder();
    for (int read = 0; read < count; ) {
      int literal = number(expected, -variables, variables);
      if (literal == 0) {
        clauses.endClause();
        read++;
      } else {
        clauses.addLiteral(literal);
      }
    }
    // The files of SATLIB end with a percent sign and a stray zero.
    String rest = nextWord();
    if (!rest.isEmpty() && !rest.equals("%")) {
      throw error("the end after " + count + " clauses", rest);
    }
    return clauses.build(
        Clauses.view(variables, i -> (BooleanFormula) Terms.variable(Sort.BOOLEAN, "x" + (i + 1))),
        new BitSet());
  }

  private void expect(String keyword) {
    String word = nextWord();
    if (!word.equals(keyword)) {
      throw error("the header \"p cnf <variables> <clauses>\"", word);
    }
  }

  private int number(String what, int least, int greatest) {
    String word = nextWord();
    Integer number = Ints.tryParse(word);
    if (number == null || number < least || number > greatest) {
      throw error(what, word);
    }
    return number;
  }

  /** Returns the next word outside comment lines, or the empty string at the end. */
  private String nextWord() {
    boolean comment = false;
    for (; position < text.length(); position++) {
      char next = text.charAt(position);
      comment |= next == 'c' && lineOfLastWord != line;
      if (next == '\n') {
        comment = false;
        line++;
        lineStart = position + 1;
      } else if (!comment && !Character.isWhitespace(next)) {
        break;
      }
    }
    wordStart = position;
    lineOfLastWord = line;
    while (position < text.length() && !Character.isWhitespace(text.charAt(position))) {
      position++;
    }
    return text.substring(wordStart, position);
  }

  private ParseException error(String expected, String word) {
    String found = word.isEmpty() ? "the end" : "\"" + Ascii.truncate(word, 40, "...") + "\"";
    return new ParseException(
        "DIMACS", line, wordStart - lineStart + 1, "expected " + expected + ", but found " + found);
  }
}
