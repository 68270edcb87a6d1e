package org.concordsmt.testsuite.report;

import com.google.common.base.Ascii;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.concordsmt.api.Verdict;
import org.concordsmt.testsuite.ModelStatus;
import org.concordsmt.testsuite.Outcome;
import org.concordsmt.testsuite.Row;

/** Spellings that the reports share. */
final class Texts {
  private static final int LONGEST_LINE = 300;
  private static final int ANSWERS_SHOWN = 4;

  /** Control characters, and the marks that turn the direction of writing. */
  private static final Pattern CONTROL =
      Pattern.compile("[\\p{Cc}\\x{202a}-\\x{202e}\\x{2066}-\\x{2069}]");

  private Texts() {}

  static String seconds(long millis) {
    return BigDecimal.valueOf(millis, 3).toPlainString();
  }

  static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** Returns users' text as one line, with whatever a terminal would obey spelled as an escape. */
  static String line(String text) {
    String line = Ascii.truncate(text, LONGEST_LINE, "...").replaceAll("[\\t\\v]+", " ");
    return CONTROL
        .matcher(line)
        .replaceAll(code -> "\\\\u{" + Integer.toHexString(code.group().codePointAt(0)) + "}");
  }

  /** Escapes text for XML; characters that XML cannot hold become U+FFFD. */
  static String xml(String text) {
    StringBuilder out = new StringBuilder();
    text.codePoints()
        .forEach(
            c -> {
              switch (c) {
                case '&', '<', '>', '"', '\'', '\t', '\n', '\r' ->
                    out.append("&#").append(c).append(';');
                default -> out.appendCodePoint(isXmlCharacter(c) ? c : 0xfffd);
              }
            });
    return out.toString();
  }

  private static boolean isXmlCharacter(int c) {
    return !Character.isISOControl(c)
        && c != 0xfffe
        && c != 0xffff
        && Character.getType(c) != Character.SURROGATE;
  }

  /** Returns a row's answers, and what is wrong with it, in a few words. */
  static String brief(Row row) {
    List<Verdict> answers = row.answers();
    List<String> words = new ArrayList<>();
    answers.stream().limit(ANSWERS_SHOWN).forEach(answer -> words.add(answer.toString()));
    if (answers.size() > ANSWERS_SHOWN) {
      words.add("+" + (answers.size() - ANSWERS_SHOWN));
    }
    Status status = Status.of(row);
    if (status == Status.FINDING || status == Status.KNOWN) {
      words.add("[" + (status == Status.KNOWN ? "known: " : "") + fault(row) + "]");
    } else if (row.outcome() != Outcome.OK || words.isEmpty()) {
      words.add(row.outcome().toString());
    }
    return String.join(" ", words);
  }

  /** Names the fault of a row that is a finding. */
  static String fault(Row row) {
    if (row.outcome() != Outcome.OK) {
      return row.outcome().toString();
    }
    return row.model() == ModelStatus.INVALID ? "invalid model" : "disagreement";
  }
}
