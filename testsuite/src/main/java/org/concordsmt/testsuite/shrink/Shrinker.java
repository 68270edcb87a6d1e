package org.concordsmt.testsuite.shrink;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.hash.HashCode;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Command;
import org.concordsmt.api.Op;
import org.concordsmt.api.PrintOptions;
import org.concordsmt.api.Sort;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.TermSet;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.text.smtlib.print.Printer;

/**
 * Drops commands, replaces subterms and narrows widths, for as long as the script gets smaller and
 * keeps its property. Every candidate is well-sorted.
 */
public final class Shrinker extends Search.Subject<List<Command>> {
  /** Up to this many nodes, replacing them one by one is quick enough. */
  private static final int FEW_NODES = 60;

  /** Runs of nodes get no shorter than this share of all. */
  private static final int MOST_RUNS = 32;

  private final Predicate<List<Command>> property;
  private final Search search;
  private final boolean mustAsk;
  private long bestSize;

  private Shrinker(List<Command> commands, Predicate<List<Command>> property, Search search) {
    super(commands);
    this.property = property;
    this.search = search;
    this.mustAsk = commands.stream().anyMatch(Shrinker::asks);
    this.bestSize = size(commands);
  }

  /**
   * Returns the smallest script found within the time limit.
   *
   * @param commands a script that has the property
   */
  public static List<Command> shrink(
      List<Command> commands, Predicate<List<Command>> property, Duration limit) {
    try (Search search = new Search(limit)) {
      return shrink(commands, property, search);
    }
  }

  /** Returns the smallest script that a search finds; its jobs all call the property. */
  public static List<Command> shrink(
      List<Command> commands, Predicate<List<Command>> property, Search search) {
    Shrinker shrinker = new Shrinker(commands, property, search);
    long before;
    do {
      before = shrinker.bestSize;
      shrinker.dropCommands();
      shrinker.pruneRuns();
      shrinker.replaceSubterms();
      shrinker.narrowSorts();
    } while (shrinker.bestSize < before && search.hasTime());
    return shrinker.best;
  }

  private void dropCommands() {
    for (int length = Math.max(1, best.size() / 2); length > 0; length /= 2) {
      search.cutRuns(
          this, best.size(), length, (from, to) -> Optional.of(splice(from, to, List.of())));
    }
    for (int i = best.size() - 1; i >= 0; i--) {
      int place = i;
      adoptFirst(
          simplerThan(best.get(i)), simpler -> Optional.of(splice(place, place + 1, simpler)));
    }
  }

  private <C> boolean adoptFirst(List<C> changes, Function<C, Optional<List<Command>>> changed) {
    return search.adoptFirst(this, changes.size(), i -> changed.apply(changes.get(i))) >= 0;
  }

  /** Takes many nodes out of a large script at once. Neighbours in post-order form subterms. */
  private void pruneRuns() {
    for (int runs = 2; runs <= MOST_RUNS; runs *= 2) {
      for (Pruning.Way way : Pruning.Way.values()) {
        List<Term> nodes =
            Walks.postOrder(Commands.formulas(best)).stream()
                .filter(node -> node.arity() > 0)
                .toList();
        if (nodes.size() <= FEW_NODES || !search.hasTime()) {
          return;
        }
        search.cutRuns(
            this,
            nodes.size(),
            nodes.size() / runs + 1,
            (from, to) -> Commands.tryRewrite(best, new Pruning(nodes.subList(from, to), way)));
        if (Walks.postOrder(Commands.formulas(best)).stream()
                .filter(node -> node.arity() > 0)
                .count()
            < nodes.size() / 2) {
          // Long runs are worth another try on what is left.
          runs = 1;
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
      for (int i = nodes.size() - 1; i >= 0 && !changed && search.hasTime(); i--) {
        Term node = nodes.get(i);
        changed =
            visited.add(node)
                && adoptFirst(
                    replacements.of(node), simpler -> Commands.replace(best, node, simpler));
      }
    }
  }

  private void narrowSorts() {
    for (Sort<?> sort : Narrowing.candidates(Commands.formulas(best))) {
      adoptFirst(
          Narrowing.narrowerThan(sort),
          narrower -> Commands.tryRewrite(best, new Narrowing(sort, narrower)));
    }
  }

  @Override
  boolean improves(List<Command> candidate) {
    return isRunnable(candidate) && size(candidate) < bestSize;
  }

  @Override
  HashCode fingerprint(List<Command> candidate) {
    Hasher hasher = Hashing.murmur3_128().newHasher();
    candidate.forEach(command -> hasher.putInt(command.hashCode()));
    return hasher.hash();
  }

  @Override
  boolean passes(List<Command> candidate) {
    return property.test(candidate);
  }

  @Override
  String text() {
    return Printer.commands(best, PrintOptions.defaults());
  }

  @Override
  void adopt(List<Command> candidate) {
    super.adopt(candidate);
    bestSize = size(candidate);
  }

  /** Tells whether a script still asks something, and pops only what it has pushed. */
  private boolean isRunnable(List<Command> commands) {
    long levels = 0;
    for (int i = 0; i < commands.size() && levels >= 0; i++) {
      levels = Commands.levelsAfter(commands.get(i), levels);
    }
    return levels >= 0 && (!mustAsk || commands.stream().anyMatch(Shrinker::asks));
  }

  private static boolean asks(Command command) {
    return command instanceof Command.CheckSat
        || (command instanceof Command.Other && !Commands.formulas(List.of(command)).isEmpty());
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
