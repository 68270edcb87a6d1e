package org.concordsmt.testsuite.fuzz.judge;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Multiset;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.ProverOptions;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.Sort;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.Validity;
import org.concordsmt.api.Verdict;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.solving.registry.SolverChoice;
import org.concordsmt.spi.Quirk;

/**
 * Decides formulas on fresh provers without reuse or workarounds. Those may be wrong too, so a
 * claim falls only to a valid model, or if every solver that has an answer contradicts it. Not
 * thread-safe.
 */
public final class Referee implements AutoCloseable {
  /** An answer, and for {@code sat} whether the evaluator confirms its model. */
  private record Opinion(Verdict verdict, boolean proved) {}

  private record Question(String solver, Set<Term> formulas) {}

  /** A solver that has run out of time this often is not asked again. */
  private static final int PATIENCE = 2;

  private final Multiset<String> timeouts = HashMultiset.create();
  private final List<String> solvers;
  private final ProverOptions options;
  private final Map<String, SolverContext> contexts = new HashMap<>();
  private final Map<Question, Opinion> opinions = new HashMap<>();

  /** Takes the solver strings to ask, and the time for each question. */
  public Referee(List<String> solvers, Duration limit) {
    this.solvers = solvers;
    this.options =
        ProverOptions.defaults().withReuse(false).withWorkarounds(false).withTimeLimit(limit);
  }

  /**
   * Returns the evidence against a verdict, or empty if it stands.
   *
   * @param claimant the solver behind the claim, which is asked last, as it shares its own bugs
   */
  Optional<String> refute(Verdict claim, List<Term> formulas, String claimant) {
    List<String> dissenters = new ArrayList<>();
    for (String solver :
        ImmutableList.sortedCopyOf(Comparator.comparing(s -> s.endsWith(claimant)), solvers)) {
      Question question = new Question(solver, ImmutableSet.copyOf(formulas));
      if (timeouts.count(solver) >= PATIENCE && !opinions.containsKey(question)) {
        continue;
      }
      Opinion opinion = opinions.computeIfAbsent(question, this::ask);
      if (opinion.verdict() == claim) {
        return Optional.empty();
      } else if (opinion.proved()) {
        return Optional.of(solver + " has a valid model");
      } else if (opinion.verdict() != Verdict.UNKNOWN) {
        dissenters.add(solver + " says " + opinion.verdict());
      }
    }
    return dissenters.isEmpty() ? Optional.empty() : Optional.of(String.join(", ", dissenters));
  }

  /** Throws a fault if the verdict is refuted. */
  void require(Verdict claim, List<Term> formulas, Fault.Kind kind, String summary) {
    Optional<String> evidence = refute(claim, formulas, "");
    if (evidence.isPresent()) {
      throw new FaultException(kind, summary, evidence.get());
    }
  }

  /** Has even the solvers that were too slow be asked again. */
  public void forgetTimeouts() {
    timeouts.clear();
  }

  /** Opens a context with its solver loaded, so that loading takes none of a check's time. */
  static SolverContext open(String solver) {
    SolverContext context = SolverContextFactory.createSolverContext(solver);
    try {
      context.getVersion();
      return context;
    } catch (RuntimeException e) {
      context.close();
      throw e;
    }
  }

  private Opinion ask(Question question) {
    SolverContext context = contexts.computeIfAbsent(question.solver(), Referee::open);
    try (ProverEnvironment prover = context.newProverEnvironment(options)) {
      question.formulas().forEach(formula -> prover.addConstraint(Sort.BOOLEAN.cast(formula)));
      CheckResult result = prover.check();
      if (result.isUnknown() && result.reason() == UnknownReason.TIMEOUT) {
        timeouts.add(question.solver());
      }
      Validity validity = result.isSat() ? prover.getModel().validate() : Validity.UNCHECKED;
      boolean worthless =
          validity == Validity.INVALID
              || (result.isSat() && validity != Validity.VALID && meetsADefect(question));
      return new Opinion(
          worthless ? Verdict.UNKNOWN : result.verdict(), validity == Validity.VALID);
    } catch (SolverException noOpinion) {
      return new Opinion(Verdict.UNKNOWN, false);
    }
  }

  /** A {@code sat} without proof says nothing where the solver is known to misread the formulas. */
  private static boolean meetsADefect(Question question) {
    List<Quirk> quirks =
        SolverChoice.parse(question.solver()).backends().stream()
            .flatMap(backend -> backend.profile().quirks().stream())
            .filter(quirk -> quirk.remedy() == Quirk.Remedy.REWRITE)
            .toList();
    return Walks.find(
            question.formulas(),
            node -> quirks.stream().anyMatch(quirk -> quirk.isTriggeredBy(node)))
        .isPresent();
  }

  @Override
  public void close() {
    contexts.values().forEach(SolverContext::close);
  }
}
