package org.concordsmt.core.solving.session;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Op;
import org.concordsmt.api.Verdict;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.TermSet;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.solving.check.Assertions;
import org.concordsmt.core.solving.check.Query;
import org.concordsmt.core.solving.check.SymbolNames;
import org.concordsmt.core.solving.check.UnsatCore;
import org.concordsmt.core.solving.lowering.Lowering;
import org.concordsmt.spi.Session;
import org.jspecify.annotations.Nullable;

/**
 * What one session has been told, and what it last answered. A tracked assertion is sent as an
 * implication from a selector, which each check assumes.
 */
final class SessionState {
  SessionMode mode;

  /** The query whose assertions the session holds, and the result of its check if there was one. */
  @Nullable Query held;

  @Nullable CheckResult result;

  /** Whether a search was stopped half-way. */
  boolean stopped;

  /** The nodes, assertions and checks since the first query. Solvers keep traces of them all. */
  long clutter;

  /** For each open level of the session, how many assertions lie below it. */
  private final Deque<Integer> levels = new ArrayDeque<>();

  /** The positions of the tracked assertions, oldest first. */
  private final List<Integer> tracked = new ArrayList<>();

  private final List<BooleanFormula> selectors = new ArrayList<>();
  private final TermSet nodes = new TermSet();
  private final SymbolNames names = new SymbolNames();
  private Assertions sent = Assertions.EMPTY;

  SessionState(SessionMode mode) {
    this.mode = mode;
  }

  boolean holds(PreparedQuery query) {
    return held != null && held.asksTheSameAs(query.source());
  }

  /** Tells whether the last check was of this query, and had this verdict. */
  boolean answered(PreparedQuery query, Verdict verdict) {
    return holds(query) && result != null && result.verdict() == verdict;
  }

  /**
   * Returns how many assertions can stay on the way to {@code wanted}; -1 if no pop leads there.
   */
  int keepable(Assertions wanted) {
    int common = sent.sharedWith(wanted).size();
    List<Assertions> have = sent.after(common);
    List<Assertions> want = wanted.after(common);
    int equal = 0;
    while (equal < have.size()
        && equal < want.size()
        && have.get(equal).formula() == want.get(equal).formula()
        && mode.tracking().tracks(have.get(equal)) == mode.tracking().tracks(want.get(equal))) {
      equal++;
    }
    if (equal == have.size()) {
      return sent.size();
    }
    for (int below : levels) {
      if (below <= common + equal) {
        return below;
      }
    }
    return -1;
  }

  /**
   * Notes the formulas that are about to be sent, and tells whether all names keep their meaning.
   *
   * @param namesakes whether the session lets a name have several
   */
  boolean admits(PreparedQuery query, int kept, List<Term> mentioned, boolean namesakes) {
    try {
      Walks.preOrder(
          Iterables.concat(
              query.assumptions(),
              mentioned,
              Lists.transform(query.stack().after(kept), Assertions::formula)),
          nodes,
          node -> {
            if (!namesakes) {
              names.declare(node);
            }
            clutter++;
            return true;
          });
      return true;
    } catch (InvalidArgumentException clash) {
      return false;
    }
  }

  /** Pops until the first {@code kept} assertions of {@code wanted} are left. */
  void popTo(Session session, Assertions wanted, int kept) {
    held = null;
    result = null;
    while (!levels.isEmpty() && levels.peek() >= kept) {
      levels.pop();
      session.pop();
    }
    while (!tracked.isEmpty() && Iterables.getLast(tracked) >= kept) {
      tracked.remove(tracked.size() - 1);
      selectors.remove(selectors.size() - 1);
    }
    sent = wanted.oldest(kept);
  }

  /** Adds the assertion that comes next. */
  void add(Session session, Assertions entry) {
    int position = entry.size() - 1;
    if (mode.incremental()
        && (entry.level() > entry.below().level() || (mode.retractable() && position == 0))) {
      levels.push(position);
      session.push();
    }
    Term formula = entry.formula();
    if (mode.tracking().tracks(entry)) {
      Term selector = Lowering.selector(position);
      tracked.add(position);
      selectors.add((BooleanFormula) selector);
      formula = Terms.apply(Op.IMPLIES, selector, formula);
    }
    session.add((BooleanFormula) formula);
    sent = entry;
    clutter++;
  }

  /** Returns what a check of the query has to assume. */
  List<BooleanFormula> assumptions(PreparedQuery query) {
    List<BooleanFormula> assumptions = new ArrayList<>(selectors);
    query.assumptions().forEach(assumption -> assumptions.add((BooleanFormula) assumption));
    return assumptions;
  }

  /** Returns the core that the failed ones among those assumptions stand for. */
  UnsatCore core(PreparedQuery query, List<BooleanFormula> failedAssumptions) {
    Set<BooleanFormula> failed = new HashSet<>(failedAssumptions);
    List<Term> assumptions = new ArrayList<>();
    for (int i = 0; i < query.assumptions().size(); i++) {
      if (failed.remove((BooleanFormula) query.assumptions().get(i))) {
        assumptions.add(query.source().assumptions().get(i));
      }
    }
    return new UnsatCore(
        IntStream.range(0, tracked.size())
            .filter(i -> failed.contains(selectors.get(i)))
            .mapToObj(tracked::get)
            .toList(),
        assumptions);
  }
}
