package org.concordsmt.testsuite.fuzz.triage;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.concordsmt.api.Command;
import org.concordsmt.testsuite.bugs.KnownBug;
import org.concordsmt.testsuite.fuzz.judge.Fault;

/** Tests scripts for the fault of one failed case, by the oracle that found it. */
interface Probe extends Predicate<List<Command>> {
  /**
   * What the last run of a shrunk script shows.
   *
   * @param headline the first line of its report
   * @param steady whether the fault showed again
   * @param script the form in which it is saved
   */
  record Evidence(
      String headline,
      List<String> lines,
      boolean steady,
      Optional<KnownBug> bug,
      List<Command> script) {}

  Fault fault();

  /** Returns the probe without the options that a script does not need. */
  default Probe withFewerOptions(List<Command> script) {
    return this;
  }

  /** Returns the script with only the solver's own operators, if the fault is the solver's. */
  default Optional<List<Command>> lowered(List<Command> script) {
    return Optional.empty();
  }

  Evidence replay(List<Command> script, List<Command> beforeLowering);
}
