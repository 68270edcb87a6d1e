package org.concordsmt.core.text.smtlib.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.concordsmt.api.Command;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.LimitExceededException;

/** Undoes changes to tables of names as a script pops and resets its scopes. */
public final class Trail {
  /** The deepest stack of assertion levels that a script may build. */
  public static final int MOST_LEVELS = 1_000_000;

  private final List<Runnable> undo = new ArrayList<>();
  private final List<Integer> levels = new ArrayList<>();
  private boolean global;

  /** Sets an entry of a map until the current scope ends. */
  public <K, V> void put(Map<K, V> map, K key, V value) {
    V before = map.put(key, value);
    undo.add(() -> map.compute(key, (unusedKey, unusedValue) -> before));
  }

  /** Runs an action when the current scope ends. */
  public void record(Runnable action) {
    undo.add(action);
  }

  /** Returns the point that {@link #undoTo} goes back to. */
  public int mark() {
    return undo.size();
  }

  /** Undoes the changes since a mark. */
  public void undoTo(int mark) {
    while (undo.size() > mark) {
      undo.remove(undo.size() - 1).run();
    }
  }

  /** Tells whether {@code :global-declarations} is on, so that declarations outlive their scope. */
  public boolean isGlobal() {
    return global;
  }

  /** Does what a command means for scopes, and refuses a {@code pop} below the first level. */
  public void follow(Command command) {
    if (command instanceof Command.Push push) {
      if (push.levels() < 0 || push.levels() > MOST_LEVELS - levels.size()) {
        throw new LimitExceededException(
            "cannot push " + push.levels() + " levels: the limit is " + MOST_LEVELS + " in all");
      }
      levels.addAll(Collections.nCopies(push.levels(), mark()));
    } else if (command instanceof Command.Pop pop) {
      pop(pop.levels());
    } else if (command instanceof Command.Reset reset) {
      levels.clear();
      global &= !reset.everything();
      undoTo(global ? mark() : 0);
    } else if (command instanceof Command.SetOption option
        && (option.keyword().equals(":global-declarations")
            || option.keyword().equals(":global-decls"))) {
      global = option.isTrue();
    }
  }

  /** Ends every scope but the first. */
  public void popAll() {
    pop(levels.size());
  }

  private void pop(int count) {
    if (count < 0 || count > levels.size()) {
      throw new InvalidArgumentException(
          "cannot pop " + count + " level(s): only " + levels.size() + " pushed");
    }
    List<Integer> popped = levels.subList(levels.size() - count, levels.size());
    if (count > 0 && !global) {
      undoTo(popped.get(0));
    }
    popped.clear();
  }
}
