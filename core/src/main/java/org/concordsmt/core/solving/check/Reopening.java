package org.concordsmt.core.solving.check;

/** Why a query gets a new session. Each reason has a counter, such as "reopened-for-clutter". */
public enum Reopening {
  /** The old session was opened for one check. */
  SERIES,
  /** No pop leads from its assertions to the new ones. */
  STACK,
  /** The query gives another meaning to a name that it has seen. */
  NAME_CLASH,
  /** The query needs a theory, a workaround or a kind of tracking that it lacks. */
  MODE,
  /** It holds too much that was popped. */
  CLUTTER,
  /** It gave up, and its backend knows another way to search. */
  STRATEGY,
  /** It gave up or refused, and was opened for more than the query uses. */
  EXACT_FIT,
  /** It gave up or failed in a logic of the solver's own. */
  STANDARD_LOGIC,
  /** It crashed under the user's tactic, or that tactic's answer is doubted. */
  NO_TACTIC,
  /** Its answer is doubted. */
  SECOND_OPINION,
  /** Another session holds state that the whole process shares. */
  BUSY_SOLVER
}
