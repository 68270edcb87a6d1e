package org.concordsmt.core.solving.registry;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Feature;
import org.concordsmt.api.Op;
import org.concordsmt.api.SortKind;
import org.concordsmt.spi.Backend;

/** A backend that is a program which reads SMT-LIB, and that tests can also talk to as it is. */
public interface Executable extends Backend {
  /**
   * What a run printed on standard output.
   *
   * @param failure why it is not whole: the time ran out, or the program crashed
   * @param complaint the end of standard error, if the program ended with the status of an error
   */
  record Output(String text, Optional<CheckResult> failure, Optional<String> complaint) {}

  /**
   * Runs the program on one script, to its end.
   *
   * @param fileName what to call the script, if the program takes a file
   * @throws org.concordsmt.api.SolverUnavailableException if it cannot be started
   */
  Output run(byte[] script, String fileName, Duration limit);

  /**
   * Has every backend for this command in this JVM send these unchanged, and lower or refuse all
   * else. One that was registered with logics keeps to those.
   */
  void describe(Set<SortKind> sorts, Set<Op> operators, Set<Feature> features);

  /**
   * Returns the executable that a solver string names alone, with or without isolation and options.
   */
  static Optional<Executable> of(String solver) {
    return SolverChoice.parse(solver).backend() == null
        ? Optional.empty()
        : in(solver).stream().findFirst();
  }

  /** Returns the executables among the members of a solver string. */
  static List<Executable> in(String solver) {
    return SolverChoice.parse(solver).backends().stream()
        .map(member -> ConfiguredBackend.baseOf(member).name().replaceFirst("^isolated:", ""))
        .map(Backends::resolve)
        .filter(Executable.class::isInstance)
        .map(Executable.class::cast)
        .toList();
  }
}
