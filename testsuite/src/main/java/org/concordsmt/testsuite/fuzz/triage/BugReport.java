package org.concordsmt.testsuite.fuzz.triage;

import com.google.common.hash.Hashing;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.concordsmt.testsuite.Finding;
import org.concordsmt.testsuite.Row;
import org.concordsmt.testsuite.fuzz.generate.ScriptTexts;
import org.concordsmt.testsuite.fuzz.judge.Fault;

/**
 * A finding, shrunk.
 *
 * @param group the same for findings that are likely one bug
 * @param solver the one that is likely wrong
 * @param kind "crash", "invalid-model", "satisfiable-core", "disagreement", "wrong-result" or
 *     "error"
 * @param known whether the file of known bugs lists it
 * @param text a script that shows it, after comments that say how it was found
 */
public record BugReport(
    String group, String solver, String kind, boolean known, String caseName, String text) {
  private static final int MAX_SOLVER_CHARACTERS = 40;
  private static final String GROUP = "group: ";

  /** Returns a finding whose opening comments also tell what {@link #saved} needs. */
  static BugReport of(
      String group, Fault fault, boolean known, String caseName, String header, String script) {
    return new BugReport(
        group,
        fault.base(),
        fault.kind().toString(),
        known,
        caseName,
        ScriptTexts.comment(header.stripTrailing() + "\n" + GROUP + group) + script);
  }

  /** Returns the finding that a row of an earlier run has led to, if any. */
  public static Optional<BugReport> saved(Row row) {
    String text = row.shrunkScript();
    return text.lines()
        .filter(line -> line.startsWith("; " + GROUP))
        .findFirst()
        .map(
            line ->
                new BugReport(
                    line.substring(2 + GROUP.length()),
                    row.solver(),
                    text.substring(2).split("[; ]", 2)[0],
                    row.finding() == Finding.KNOWN,
                    row.file(),
                    text));
  }

  /** Returns a name that is safe in any file system, and the same for the whole group. */
  public String fileName() {
    String plain = solver.replaceAll("[^A-Za-z0-9]+", "_");
    String digest =
        Hashing.sha256().hashString(group, StandardCharsets.UTF_8).toString().substring(0, 8);
    return plain.substring(0, Math.min(plain.length(), MAX_SOLVER_CHARACTERS))
        + "-"
        + kind
        + "-"
        + digest
        + ".smt2";
  }
}
