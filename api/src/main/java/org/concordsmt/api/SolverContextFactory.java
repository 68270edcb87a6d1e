package org.concordsmt.api;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.concordsmt.api.internal.SolverProvider;

/**
 * Chooses a solver by a string. Letter case does not matter in a name.
 *
 * <ul>
 *   <li>{@code z3}, {@code cvc5}, {@code bitwuzla}, {@code yices}: that solver, in this JVM.
 *   <li>{@code auto}: the installed solver that suits the formulas asserted so far.
 *   <li>{@code portfolio}: as {@code auto}, joined by other solvers and seeds on free cores once a
 *       check proves hard.
 *   <li>{@code isolated:cvc5}: in a worker process, which can be killed and may crash.
 *   <li>{@code portfolio:z3+cvc5}: all at once; the first definite answer wins.
 *   <li>{@code crosscheck:z3+cvc5}: all of them; a disagreement or a wrong model throws a {@link
 *       CrossCheckException}.
 *   <li>{@code process:z3 -in}: any SMT-LIB executable, started without a shell.
 * </ul>
 *
 * <p>Parentheses group, as in {@code crosscheck:z3+(portfolio:cvc5+bitwuzla)}. Double quotes
 * protect a word of a command that holds a space, {@code +}, {@code ,} or a parenthesis.
 */
public final class SolverContextFactory {
  private SolverContextFactory() {}

  /**
   * Opens the solver that the system property {@code concord.solver} names, or else the environment
   * variable {@code CONCORD_SOLVER}, or else {@code auto}. A blank setting counts as none.
   *
   * @throws InvalidArgumentException if the setting is malformed or names no known solver
   * @throws SolverUnavailableException if that solver is not installed, or for {@code auto} none is
   */
  public static SolverContext createSolverContext() {
    for (String setting :
        Arrays.asList(System.getProperty("concord.solver"), System.getenv("CONCORD_SOLVER"))) {
      if (setting != null && !setting.isBlank()) {
        return createSolverContext(setting);
      }
    }
    return createSolverContext("auto");
  }

  /**
   * Opens a solver. Native code is loaded when a prover first needs it.
   *
   * @throws InvalidArgumentException if the string is malformed or names no known solver
   * @throws SolverUnavailableException if the solver is not installed; the message says what to add
   */
  public static SolverContext createSolverContext(String solver) {
    return SolverProvider.INSTANCE.open(Objects.requireNonNull(solver, "solver"));
  }

  /** Returns the names of the solvers on the class path or module path, sorted. None is loaded. */
  public static List<String> installedSolvers() {
    return SolverProvider.INSTANCE.installedSolvers();
  }
}
