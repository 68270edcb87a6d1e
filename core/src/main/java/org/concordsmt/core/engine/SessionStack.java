package org.concordsmt.core.engine;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.core.term.Term;
import org.concordsmt.spi.Session;

/** The assertions that a session holds, and the pushes and pops that turn them into others. */
final class SessionStack {
  private final boolean incremental;
  private final boolean retractable;

  /** For each open level of the session, how many assertions lie below it. */
  private final Deque<Integer> levels = new ArrayDeque<>();

  private Assertions sent = Assertions.EMPTY;

  /** Creates an empty stack; a retractable one opens a level below even the oldest assertions. */
  SessionStack(boolean incremental, boolean retractable) {
    this.incremental = incremental;
    this.retractable = retractable;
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
        && have.get(equal).formula() == want.get(equal).formula()) {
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

  /** Pops down to {@code kept} assertions, and then adds the rest of {@code wanted}, as lowered. */
  void send(Session session, Assertions wanted, int kept, List<Term> lowered, Runnable beforeEach) {
    while (!levels.isEmpty() && levels.peek() >= kept) {
      levels.pop();
      session.pop();
    }
    List<Assertions> added = wanted.after(kept);
    for (int i = 0; i < added.size(); i++) {
      Assertions entry = added.get(i);
      beforeEach.run();
      if (incremental
          && (entry.level() > entry.below().level() || (retractable && entry.size() == 1))) {
        levels.push(entry.size() - 1);
        session.push();
      }
      session.add((BooleanFormula) lowered.get(i));
    }
    sent = wanted;
  }
}
