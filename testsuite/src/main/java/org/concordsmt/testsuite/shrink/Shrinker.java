package org.concordsmt.testsuite.shrink;

import com.google.common.base.Stopwatch;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Command;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.core.term.Term;
import org.concordsmt.core.term.TermSet;
import org.concordsmt.core.term.Walks;

/**
 * Drops commands, replaces subterms and narrows widths, for as long as the script gets smaller and
 * keeps its property. Every candidate is well-sorted.
 */
public final class Shrinker {
  private final Predicate<List<Command>> property;
  private final Duration limit;
  private final Stopwatch clock = Stopwatch.createStarted();
  private final Set<List<Command>> tried = new HashSet<>();
  private List<Command> best;
  private long bestSize;

  private Shrinker(List<Command> commands, Predicate<List<Command>> property, Duration limit) {
    this.property = property;
    this.limit = limit;
    this.best = commands;
    this.bestSize = size(commands);
  }

  /**
   * Returns the smallest script found within the time limit.
   *
   * @param commands a script that has the property
   */
  public static List<Command> shrink(
      List<Command> commands, Predicate<List<Command>> property, Duration limit) {
    Shrinker shrinker = new Shrinker(commands, property, limit);
    long before;
    do {
      before = shrinker.bestSize;
      shrinker.dropCommands();
      shrinker.replaceSubterms();
      shrinker.narrowSorts();
    } while (shrinker.bestSize < before && shrinker.hasTime());
    return shrinker.best;
  }

  private void dropCommands() {
    for (int length = Math.max(1, best.size() / 2); length > 0; length /= 2) {
      for (int end = best.size(); end >= length && hasTime(); end -= length) {
        attempt(splice(end - length, end, List.of()));
      }
    }
    for (int i = best.size() - 1; i >= 0 && hasTime(); i--) {
      for (List<Command> simpler : simplerThan(best.get(i))) {
        if (attempt(splice(i, i + 1, simpler))) {
          break;
        }
      }
    }
  }

  private static List<List<Command>> simplerThan(Command command) {
    if (command instanceof Command.Assert assertion) {
      return List.of(List.of(new Command.Assert(assertion.formula())));
    }
    List<List<Command>> simpler = new ArrayList<>();
    if (command instanceof Command.CheckSat check) {
      for (BooleanFormula assumption : check.assumptions()) {
        Command without =
            new Command.CheckSat(
                check.assumptions().stream().filter(other -> !other.equals(assumption)).toList());
        simpler.add(List.of(without));
        simpler.add(List.of(new Command.Assert(assumption), without));
      }
    }
    return simpler;
  }

  private List<Command> splice(int from, int to, List<Command> inserted) {
    return ImmutableList.copyOf(
        Iterables.concat(best.subList(0, from), inserted, best.subList(to, best.size())));
  }

  private void replaceSubterms() {
    TermSet visited = new TermSet();
    boolean changed = true;
    while (changed) {
      changed = false;
      List<Term> nodes = Walks.postOrder(Commands.formulas(best));
      Replacements replacements = new Replacements(nodes);
      // Parents come first, since replacing one removes the most.
      for (int i = nodes.size() - 1; i >= 0 && !changed && hasTime(); i--) {
        Term node = nodes.get(i);
        changed =
            visited.add(node)
                && replacements.of(node).stream()
                    .anyMatch(
                        simpler ->
                            hasTime()
                                && Commands.replace(best, node, simpler)
                                    .filter(this::attempt)
                                    .isPresent());
      }
    }
  }

  private void narrowSorts() {
    for (Sort<?> sort : Narrowing.candidates(Commands.formulas(best))) {
      for (Sort<?> narrower : Narrowing.narrowerThan(sort)) {
        if (hasTime()
            && Commands.tryRewrite(best, new Narrowing(sort, narrower))
                .filter(this::attempt)
                .isPresent()) {
          break;
        }
      }
    }
  }

  private boolean attempt(List<Command> candidate) {
    long size = size(candidate);
    if (size >= bestSize
        || !isRunnable(candidate)
        || !tried.add(candidate)
        || !property.test(candidate)) {
      return false;
    }
    best = candidate;
    bestSize = size;
    tried.clear();
    return true;
  }

  /** Tells whether a script asks something, and pops only what it has pushed. */
  private static boolean isRunnable(List<Command> commands) {
    long levels = 0;
    for (int i = 0; i < commands.size() && levels >= 0; i++) {
      levels = Commands.levelsAfter(commands.get(i), levels);
    }
    return levels >= 0 && commands.stream().anyMatch(Shrinker::asks);
  }

  private static boolean asks(Command command) {
    return command instanceof Command.CheckSat
        || (command instanceof Command.Other && !Commands.formulas(List.of(command)).isEmpty());
  }

  private boolean hasTime() {
    return clock.elapsed().compareTo(limit) < 0;
  }

  /** Weighs a script: an operator counts for more than a leaf, and a leaf for more than a bit. */
  private static long size(List<Command> commands) {
    long size = 0;
    for (Command command : commands) {
      size +=
          100
              + command.annotations().size()
              + (command instanceof Command.CheckSat check ? 200L * check.assumptions().size() : 0);
    }
    for (Term node : Walks.postOrder(Commands.formulas(commands))) {
      size +=
          1000L * node.arity()
              + (node.op() == Op.VARIABLE ? 500 : 0)
              + Narrowing.bitsOf(node.sort());
      size += node.op() == Op.LITERAL ? Math.min(400, Replacements.magnitude(node.literal())) : 0;
    }
    return size;
  }
}
