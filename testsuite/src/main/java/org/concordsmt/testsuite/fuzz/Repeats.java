package org.concordsmt.testsuite.fuzz;

import com.google.common.collect.ConcurrentHashMultiset;
import com.google.common.collect.Multiset;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.concordsmt.api.Op;
import org.concordsmt.core.term.Term;
import org.concordsmt.testsuite.bugs.KnownBug;

/**
 * Recognises findings that are likely ones which have been shrunk before, since shrinking each
 * would take most of a campaign. Ever fewer of them are still shrunk, in case a new bug hides
 * behind an old one. It is thread-safe.
 */
final class Repeats {
  private static final Set<Integer> RECHECKED = Set.of(2, 8, 32, 128, 512, 2048);

  private final Investigator investigator;
  private final List<Investigator.Conclusion> earlier = new CopyOnWriteArrayList<>();
  private final Multiset<String> seen = ConcurrentHashMultiset.create();

  Repeats(Investigator investigator) {
    this.investigator = investigator;
  }

  void remember(Investigator.Conclusion conclusion) {
    earlier.add(conclusion);
  }

  /** Returns the earlier finding that stands for a lead, or empty if the lead is to be shrunk. */
  Optional<Discovery> match(Investigator.Lead lead) {
    List<Term> formulas = lead.script().formulas();
    Set<Op> operators = Investigator.operators(formulas);
    Suspicion suspicion = lead.suspicion();
    Optional<KnownBug> bug = investigator.explain(suspicion, lead.suspect(), formulas);
    return earlier.stream()
        .filter(
            old ->
                old.suspicion().base().equals(suspicion.base())
                    && old.suspicion().kind() == suspicion.kind())
        .filter(
            old ->
                old.bug().isPresent()
                    ? old.bug().equals(bug)
                    : suspicion
                            .options()
                            .entrySet()
                            .containsAll(old.suspicion().options().entrySet())
                        && (!old.suspicion().options().isEmpty()
                            || (!old.operators().isEmpty()
                                && operators.containsAll(old.operators()))))
        .findFirst()
        .map(Investigator.Conclusion::discovery)
        .filter(old -> !RECHECKED.contains(seen.add(old.group(), 1) + 1));
  }
}
