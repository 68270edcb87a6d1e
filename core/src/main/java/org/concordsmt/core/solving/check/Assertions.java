package org.concordsmt.core.solving.check;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.jspecify.annotations.Nullable;

/** An immutable stack of assertions. Stacks share their older part, so a snapshot costs nothing. */
public final class Assertions {
  /** The stack without assertions. */
  public static final Assertions EMPTY = new Assertions();

  private final @Nullable Assertions below;
  private final Term formula;
  private final @Nullable String name;
  private final int level;
  private final int size;
  private final boolean named;
  private final boolean unspecified;

  private Assertions() {
    this.below = null;
    this.formula = Terms.TRUE;
    this.name = null;
    this.level = 0;
    this.size = 0;
    this.named = false;
    this.unspecified = false;
  }

  private Assertions(Assertions below, Term formula, @Nullable String name, int level) {
    this.below = below;
    this.formula = formula;
    this.name = name;
    this.level = level;
    this.size = below.size + 1;
    this.named = name != null || below.named;
    this.unspecified = formula.hasUnspecifiedOperator() || below.unspecified;
  }

  /** Returns this stack with one more assertion, made when {@code level} levels were open. */
  public Assertions with(Term formula, @Nullable String name, int level) {
    return new Assertions(this, formula, name, level);
  }

  /** Returns the stack without its newest assertion. */
  public Assertions below() {
    return Objects.requireNonNull(below);
  }

  /** Returns the newest assertion. */
  public Term formula() {
    return formula;
  }

  /** Returns the name of the newest assertion, if it has one. */
  public @Nullable String name() {
    return name;
  }

  /** Returns the level of the newest assertion. */
  public int level() {
    return level;
  }

  /** Returns the number of assertions. */
  public int size() {
    return size;
  }

  /** Tells whether any assertion has a name. */
  public boolean hasNames() {
    return named;
  }

  /** Tells whether any assertion has an operator with unspecified results. */
  boolean hasUnspecifiedOperator() {
    return unspecified;
  }

  /** Returns the stack of the first {@code count} assertions. */
  public Assertions oldest(int count) {
    Assertions entry = this;
    while (entry.size > count) {
      entry = entry.below();
    }
    return entry;
  }

  /** Returns the largest stack that both were built on. */
  public Assertions sharedWith(Assertions other) {
    Assertions mine = this;
    Assertions theirs = other;
    while (mine != theirs) {
      if (mine.size >= theirs.size) {
        mine = mine.below();
      } else {
        theirs = theirs.below();
      }
    }
    return mine;
  }

  /** Returns the stacks that end in each assertion after the first {@code count}, oldest first. */
  public List<Assertions> after(int count) {
    List<Assertions> entries = new ArrayList<>(size - count);
    for (Assertions entry = this; entry.size > count; entry = entry.below()) {
      entries.add(entry);
    }
    Collections.reverse(entries);
    return entries;
  }

  /** Returns the assertions, oldest first. */
  public List<Term> formulas() {
    return Lists.transform(after(0), Assertions::formula);
  }
}
