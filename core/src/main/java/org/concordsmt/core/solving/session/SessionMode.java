package org.concordsmt.core.solving.session;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.concordsmt.api.Feature;
import org.concordsmt.api.Op;
import org.concordsmt.api.Service;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Theory;
import org.concordsmt.core.formula.logic.Usage;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.solving.check.Tracking;
import org.concordsmt.spi.Quirk;
import org.concordsmt.spi.SolverProfile;
import org.jspecify.annotations.Nullable;

/**
 * What a session is opened for.
 *
 * @param incremental whether it takes more than one check
 * @param retractable whether even its oldest assertions can be popped
 * @param workarounds the native options that quirks call for
 * @param strategy the word with which an earlier session asked to be replaced, or the empty string
 * @param inWorker whether it runs in another process, if there can be one
 */
public record SessionMode(
    Usage usage,
    boolean incremental,
    boolean retractable,
    Tracking tracking,
    @Nullable Service service,
    Map<String, String> workarounds,
    String strategy,
    boolean inWorker) {
  /** A session for one check of no formula. */
  public static final SessionMode EMPTY =
      new SessionMode(Usage.NONE, false, false, Tracking.NONE, null, Map.of(), "", false);

  /**
   * Returns the least that a query needs.
   *
   * @param shared whether other provers may take the session over
   * @param risky whether the call belongs in a worker, whatever the formulas
   */
  static SessionMode of(
      PreparedQuery query,
      SolverProfile profile,
      @Nullable Service service,
      boolean shared,
      boolean risky) {
    Usage usage = query.traits().usage();
    boolean incremental =
        (query.source().incremental() || shared || service != null)
            && profile.features().contains(Feature.INCREMENTAL)
            && !usage.has(Theory.SEPARATION_LOGIC);
    return new SessionMode(
        usage,
        incremental,
        incremental && shared,
        profile.features().contains(Feature.FAILED_ASSUMPTIONS) && service == null
            ? query.source().tracking()
            : Tracking.NONE,
        service,
        query.traits().optionsFor(Quirk.Remedy.SET_OPTIONS),
        "",
        // Native objects cannot leave a worker.
        (risky || query.traits().needs(Quirk.Remedy.RUN_IN_WORKER))
            && service != Service.NATIVE_ACCESS);
  }

  /** Tells whether a session in this mode can do the work of one in the other. */
  boolean serves(SessionMode wanted) {
    // Tracked assertions slow every check, so they are not kept longer than they are wanted.
    boolean tracks =
        tracking == wanted.tracking
            || (tracking == Tracking.ASSUMPTIONS && wanted.tracking == Tracking.NONE);
    return tracks
        && service == wanted.service
        && (inWorker || !wanted.inWorker)
        && usage.covers(wanted.usage)
        && (wanted.workarounds.isEmpty()
            || workarounds.entrySet().containsAll(wanted.workarounds.entrySet()));
  }

  /**
   * Returns the mode in which to open a session. Program verifiers send axioms first and bring in
   * one theory after another, and a narrow logic would also make solvers overrule their options. So
   * quantifiers over unbounded sorts get the theories that usually follow, where the solver has
   * them.
   */
  SessionMode anticipating(SolverProfile profile, boolean hasOptions) {
    boolean verifier =
        (incremental || hasOptions)
            && service == null
            && usage.has(Theory.QUANTIFIERS)
            && usage.has(Theory.FUNCTIONS)
            && profile.sorts().containsAll(VerifierUsage.SORTS)
            && profile.features().contains(Feature.NONLINEAR_ARITHMETIC);
    return verifier ? withUsage(usage.union(VerifierUsage.ALL)) : this;
  }

  private static final class VerifierUsage {
    static final Set<SortKind> SORTS =
        EnumSet.of(
            SortKind.INTEGER,
            SortKind.REAL,
            SortKind.BITVECTOR,
            SortKind.ARRAY,
            SortKind.UNINTERPRETED,
            SortKind.TUPLE);
    static final Term NUMBER = Terms.variable(Sort.INTEGER, "n");
    static final Usage ALL =
        Usage.of(
            List.of(
                Terms.apply(Op.MUL, NUMBER, NUMBER),
                Terms.variable(
                    Sort.tuple(
                        List.of(Sort.REAL, Sort.array(Sort.bitvector(1), Sort.uninterpreted("U")))),
                    "t")));
  }

  SessionMode withUsage(Usage wider) {
    return new SessionMode(
        wider, incremental, retractable, tracking, service, workarounds, strategy, inWorker);
  }

  SessionMode withStack(boolean moreChecks, boolean popsAll) {
    return new SessionMode(
        usage,
        moreChecks,
        moreChecks && popsAll,
        tracking,
        service,
        workarounds,
        strategy,
        inWorker);
  }

  /** Returns this mode with another strategy. */
  public SessionMode withStrategy(String word) {
    return new SessionMode(
        usage, incremental, retractable, tracking, service, workarounds, word, inWorker);
  }
}
