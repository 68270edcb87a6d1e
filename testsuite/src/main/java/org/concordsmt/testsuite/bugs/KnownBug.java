package org.concordsmt.testsuite.bugs;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.concordsmt.api.Op;
import org.concordsmt.api.Verdict;

/**
 * A bug of one version of one solver.
 *
 * @param solver the solver's name and version, such as "z3 4.14.1"
 * @param operators the operators that every formula with this bug has: one from each set
 * @param cases the names of the conformance cases that it makes fail
 * @param reproducer a standard script with one check and a {@code :status}
 */
public record KnownBug(
    String id,
    String solver,
    Symptom symptom,
    String reason,
    List<Set<Op>> operators,
    Set<String> cases,
    String reproducer) {
  /** Tells whether a context of this name and version runs the solver, alone or among others. */
  public boolean concerns(String solverName, String version) {
    return Pattern.compile("(^|[ :])" + Pattern.quote(solver) + "($|,)")
        .matcher(solverName + " " + version)
        .find();
  }

  /** Tells whether a solver string is that of the solver alone, at whatever version. */
  public boolean isOf(String solverName) {
    return solver.startsWith(solverName.replaceFirst("^isolated:", "") + " ");
  }

  /** Returns the right answer to the reproducer. */
  public Verdict status() {
    return reproducer.contains(":status unsat") ? Verdict.UNSAT : Verdict.SAT;
  }

  /** Returns the text for a report's row. */
  public String label() {
    return "known bug " + id + " of " + solver + ": " + reason;
  }
}
