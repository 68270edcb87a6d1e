package org.concordsmt.bitwuzla;

import org.concordsmt.api.NativeAccess;

/**
 * What {@link NativeAccess} lends of Bitwuzla, for the static methods of the binding's {@code
 * BitwuzlaNativeJNI}. Terms are handles of type {@code Long}.
 */
public final class BitwuzlaHandles {
  private final BitwuzlaSession session;
  private final Handles owned;

  BitwuzlaHandles(BitwuzlaSession session, Handles owned) {
    this.session = session;
    this.owned = owned;
  }

  /** Returns the term manager. */
  public long termManager() {
    return session.translator.manager;
  }

  /** Returns the solver, which holds the prover's assertions. */
  public long solver() {
    return session.solver;
  }

  /**
   * Takes a term that the binding has just returned, frees it when the loan ends, and returns it.
   */
  public long ownTerm(long term) {
    return owned.term(term);
  }

  /** As {@link #ownTerm}, for a sort. */
  public long ownSort(long sort) {
    return owned.sort(sort);
  }
}
