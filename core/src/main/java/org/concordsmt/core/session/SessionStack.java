package org.concordsmt.core.session;

import com.google.common.collect.Iterables;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Op;
import org.concordsmt.core.check.Assertions;
import org.concordsmt.core.lowering.Lowering;
import org.concordsmt.core.term.Term;
import org.concordsmt.core.term.Terms;
import org.concordsmt.spi.Session;

/**
 * The lowered assertions that a session holds, and the pushes and pops that turn them into others.
 * A tracked assertion is sent as an implication from a selector, which each check assumes.
 */
final class SessionStack {
  private SessionMode mode;

  /** For each open level of the session, how many assertions lie below it. */
  private final Deque<Integer> levels = new ArrayDeque<>();

  private final List<Selector> selectors = new ArrayList<>();
  private Assertions sent = Assertions.EMPTY;

  /** The variable that stands for the assertion at a position. */
  record Selector(int position, BooleanFormula variable) {}

  SessionStack(SessionMode mode) {
    this.mode = mode;
  }

  /** Goes on in a mode that differs only in that it is incremental. */
  void continueAs(SessionMode incremental) {
    mode = incremental;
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

  /** Pops until the first {@code kept} assertions of {@code wanted} are left. */
  void popTo(Session session, Assertions wanted, int kept) {
    while (!levels.isEmpty() && levels.peek() >= kept) {
      levels.pop();
      session.pop();
    }
    while (!selectors.isEmpty() && Iterables.getLast(selectors).position() >= kept) {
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
      selectors.add(new Selector(position, (BooleanFormula) selector));
      formula = Terms.apply(Op.IMPLIES, selector, formula);
    }
    session.add((BooleanFormula) formula);
    sent = entry;
  }

  /** Returns the selectors of the tracked assertions, oldest first. */
  List<Selector> selectors() {
    return selectors;
  }
}
