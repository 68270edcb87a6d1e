package org.concordsmt.testsuite.bugs;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.concordsmt.api.Op;
import org.concordsmt.api.Tactic;
import org.concordsmt.api.Theory;
import org.concordsmt.api.Verdict;
import org.concordsmt.core.solving.registry.Backends;
import org.concordsmt.core.solving.registry.Configuration;
import org.concordsmt.core.text.smtlib.read.CommandReader;
import org.concordsmt.core.text.smtlib.read.Hooks;
import org.concordsmt.spi.Quirk;

/**
 * A bug of some versions of one solver.
 *
 * @param solver the solver's name and version, such as "z3 4.14.1", or several of them with commas
 *     between
 * @param operators the operators that every formula with this bug has: one from each set
 * @param theories the theories that every such formula has
 * @param cases the names of the conformance cases that it makes fail
 * @param quirkNames those of the quirks that keep it from users; validation alone needs none
 * @param fields all fields of its entry
 * @param reproducer a standard script with one check and a {@code :status}
 */
public record KnownBug(
    String id,
    String solver,
    Symptom symptom,
    String reason,
    List<Set<Op>> operators,
    Set<Theory> theories,
    Set<String> cases,
    Set<String> quirkNames,
    Map<String, String> fields,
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

  /** Returns the tactic by which the reproducer checks, if it has one. */
  public Optional<Tactic> tactic() {
    if (!reproducer.contains("check-sat-using")) {
      return Optional.empty();
    }
    CommandReader reader = new CommandReader(new StringReader(reproducer), id, Hooks.NONE);
    while (reader.next().isPresent() && reader.tactic().isEmpty()) {
      // The reader tells the tactic of the command that it has just read.
    }
    return reader.tactic();
  }

  /** Returns the quirks of the installed solver that keep this bug from users. */
  public List<Quirk> quirks() {
    return Backends.installed().values().stream()
        .filter(backend -> isOf(backend.name()))
        .map(backend -> backend.profile().under(options()))
        .flatMap(profile -> tactic().map(profile::quirksOf).orElse(profile.quirks()).stream())
        .filter(quirk -> quirkNames.contains(quirk.name()))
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
