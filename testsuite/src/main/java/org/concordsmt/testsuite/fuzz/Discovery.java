package org.concordsmt.testsuite.fuzz;

import com.google.common.hash.Hashing;
import java.nio.charset.StandardCharsets;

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
public record Discovery(
    String group, String solver, String kind, boolean known, String caseName, String text) {
  private static final int MAX_SOLVER_CHARACTERS = 40;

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
