package org.concordsmt.testsuite.bugs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Op;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KnownBugsTest {
  private static final String ENTRY =
      """
      ; A remark.
      ;; bug: sum
      ;; solver: z3 4.1
      ;; symptom: wrong-sat
      ;; reason: adds
      ;; reason: badly
      ;; operators: ADD|SUB EQUAL
      (set-info :status unsat)
      """;

  @TempDir Path folder;

  private KnownBugs read(String text) throws IOException {
    return KnownBugs.read(Files.writeString(folder.resolve("bugs.smt2"), text));
  }

  @Test
  void aFindingMustMatchSolverVersionSymptomAndOperators() throws IOException {
    KnownBugs bugs = read(ENTRY.replace("\n", "\r\n"));
    Term one = Terms.integer(1);
    List<Term> sum = List.of(Terms.equal(Terms.apply(Op.ADD, one, one), one));
    assertThat(bugs.explain("isolated:z3", "4.1", Symptom.WRONG_SAT, sum).map(KnownBug::reason))
        .contains("adds badly");
    assertThat(bugs.explain("portfolio:z3+cvc5", "z3 4.1, cvc5 1.0", Symptom.WRONG_SAT, sum))
        .isPresent();
    assertThat(bugs.explain("z3", "4.14", Symptom.WRONG_SAT, sum)).isEmpty();
    assertThat(bugs.explain("myz3", "4.1", Symptom.WRONG_SAT, sum)).isEmpty();
    assertThat(bugs.explain("z3", "4.1", Symptom.CRASH, sum)).isEmpty();
    assertThat(bugs.explain("z3", "4.1", Symptom.WRONG_SAT, List.of(Terms.equal(one, one))))
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aByteOrderMarkChangesNothing(String charset) throws IOException {
    String entry = ENTRY.substring(ENTRY.indexOf(";;"));
    Path marked =
        Files.writeString(
            folder.resolve("marked.smt2"), "\ufeff" + entry, Charset.forName(charset));
    assertThat(KnownBugs.read(marked)).isEqualTo(read(entry));
  }

  @ParameterizedTest
  @CsvSource({
    "wrong-sat, odd, the symptom must be",
    "EQUAL, SAME, no operator SAME",
    ":status, :source, needs (set-info",
    "solver:, prover:, solver: ...' is missing"
  })
  void aMalformedEntryIsNamedByItsLine(String good, String bad, String complaint) {
    assertThatThrownBy(() -> read(ENTRY.replace(good, bad)))
        .isInstanceOf(InvalidArgumentException.class)
        .hasMessageContainingAll("bugs.smt2:2", complaint);
  }
}
