package org.concordsmt.testsuite.bugs;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.concordsmt.api.Op;
import org.concordsmt.api.Verdict;
import org.concordsmt.core.registry.Backends;
import org.concordsmt.core.registry.Configuration;
import org.concordsmt.spi.Quirk;

/**
 * A bug of some versions of one solver.
 *
 * @param solver the solver's name and version, such as "z3 4.14.1", or several of them with commas
 *     between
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
  private static final Pattern OPTION =
      Pattern.compile("(?m)^\\(set-option :(?!produce-)(\\S+) (\\S+)\\)");

  /** Tells whether a context of this name and version runs the solver, alone or among others. */
  public boolean concerns(String solverName, String version) {
    String running = Configuration.parse(solverName).plainSolver() + " " + version;
    return Splitter.on(", ")
        .splitToStream(solver)
        .anyMatch(
            one ->
                Pattern.compile("(^|[ :])" + Pattern.quote(one) + "($|,)").matcher(running).find());
  }

  /** Tells whether a solver string is that of the solver alone, at whatever version. */
  public boolean isOf(String solverName) {
    return solver.startsWith(Configuration.parse(solverName).plainSolver() + " ");
  }

  /** Returns the native options that the reproducer sets, without which the bug does not show. */
  public Map<String, String> options() {
    return OPTION
        .matcher(reproducer)
        .results()
        .collect(
            ImmutableMap.toImmutableMap(
                set -> set.group(1), set -> set.group(2), (earlier, later) -> later));
  }

  /** Returns the quirks of the installed solver that have this bug's name. */
  public List<Quirk> quirks() {
    return Backends.installed().values().stream()
        .filter(backend -> isOf(backend.name()))
        .flatMap(backend -> backend.profile().under(options()).quirks().stream())
        .filter(quirk -> quirk.name().equals(id))
        .toList();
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
