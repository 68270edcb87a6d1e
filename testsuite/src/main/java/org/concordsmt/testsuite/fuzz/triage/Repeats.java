package org.concordsmt.testsuite.fuzz.triage;

import com.google.common.collect.ConcurrentHashMultiset;
import com.google.common.collect.Multiset;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.concordsmt.api.Op;
import org.concordsmt.testsuite.bugs.KnownBug;
import org.concordsmt.testsuite.fuzz.judge.Fault;

/**
 * Recognises findings that are likely ones which have been shrunk before, since shrinking each
 * would take most of a campaign. Ever fewer of them are still shrunk, in case a new bug hides
 * behind an old one. It is thread-safe.
 */
final class Repeats {
  private static final Set<Integer> RECHECKED = Set.of(2, 8, 32, 128, 512, 2048);

  private final List<Shrunk> earlier = new CopyOnWriteArrayList<>();
  private final Multiset<String> seen = ConcurrentHashMultiset.create();

  /** A report, with the options and operators that its fault needs. */
  private record Shrunk(BugReport report, Fault fault, Set<Op> operators, Optional<KnownBug> bug) {}

  void remember(BugReport report, Fault fault, Set<Op> operators, Optional<KnownBug> bug) {
    earlier.add(new Shrunk(report, fault, operators, bug));
  }

  /** Returns the earlier report that stands for a fault, or empty if its case is to be shrunk. */
  Optional<BugReport> match(Fault fault, Set<Op> operators, Optional<KnownBug> bug) {
    return earlier.stream()
        .filter(
            old -> old.fault().base().equals(fault.base()) && old.fault().kind() == fault.kind())
        .filter(
            old ->
                old.bug().isPresent()
                    ? old.bug().equals(bug)
                    : fault.options().entrySet().containsAll(old.fault().options().entrySet())
                        && (!old.fault().options().isEmpty()
                            || (!old.operators().isEmpty()
                                && operators.containsAll(old.operators()))))
        .findFirst()
        .map(Shrunk::report)
        .filter(old -> !RECHECKED.contains(seen.add(old.group(), 1) + 1));
  }
}
