package org.concordsmt.core.reasoning.modelchecking;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.ModelChecker;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.TransitionSystem;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.core.formula.rewrite.FreshNames;
import org.concordsmt.core.formula.simplify.Simplifier;
import org.concordsmt.core.formula.term.Binders;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.reasoning.service.ScratchProver;
import org.concordsmt.core.reasoning.service.ServiceProver;
import org.concordsmt.core.reasoning.service.TimedService;

/**
 * Shrinks a transition system, and has the engines decide its properties.
 *
 * @param invariants whether only a proof with an invariant counts
 */
public record ModelCheckingService(
    ServiceProver prover,
    Optional<Duration> limit,
    IntConsumer progress,
    Consumer<? super ModelChecker.Outcome> listener,
    boolean invariants)
    implements ModelChecker, TimedService {
  /** With more different cones than this, the properties share one path. */
  private static final int MOST_PATHS = 8;

  /** Returns the service with its defaults. */
  public static ModelChecker of(ServiceProver prover) {
    return new ModelCheckingService(prover, Optional.empty(), depth -> {}, outcome -> {}, false);
  }

  @Override
  public ModelChecker withTimeLimit(Duration time) {
    return new ModelCheckingService(
        prover, TimedService.limitOf(time), progress, listener, invariants);
  }

  @Override
  public ModelChecker withProgress(IntConsumer finishedDepth) {
    return new ModelCheckingService(
        prover, limit, Objects.requireNonNull(finishedDepth), listener, invariants);
  }

  @Override
  public ModelChecker withListener(Consumer<? super ModelChecker.Outcome> outcomes) {
    return new ModelCheckingService(
        prover, limit, progress, Objects.requireNonNull(outcomes), invariants);
  }

  @Override
  public ModelChecker withInvariants(boolean required) {
    return new ModelCheckingService(prover, limit, progress, listener, required);
  }

  @Override
  public List<ModelChecker.Result> check(TransitionSystem system, int depth) {
    int last = TimedService.depthOf(depth);
    return run(() -> decide(system, last));
  }

  private List<ModelChecker.Result> decide(TransitionSystem system, int depth) {
    List<Term> written =
        Term.listOf(Lists.transform(system.properties(), TransitionSystem.Property::invariant));
    Machine whole = Machine.of(system);
    List<Term> formulas = Term.listOf(Iterables.concat(whole.formulas(), written));
    formulas.forEach(Binders::requireClosed);
    Machine relevant = whole.coneOf(written);
    Map<Term, Term> redundant = Registers.redundant(relevant, () -> prover.stopped().isPresent());
    Folding merging = new Folding(redundant);
    List<Term> properties = written.stream().map(merging::apply).toList();
    Machine machine = withPlainWrites(relevant.map(merging::apply)).coneOf(properties);
    List<Goal> goals =
        IntStream.range(0, written.size())
            .mapToObj(i -> new Goal(i, system.properties().get(i), properties.get(i)))
            .toList();
    Reporter reporter = new Reporter(goals, depth, progress, listener);
    CheckResult open =
        CheckResult.unknown(
            UnknownReason.INCOMPLETE, "neither violated nor proved within " + depth + " steps");
    try (Scheduler scheduler = new Scheduler(prover)) {
      addEngines(
          scheduler,
          machine,
          goals,
          depth,
          new Evidence(system, whole, redundant, FreshNames.avoiding(formulas)));
      scheduler.run(reporter::report, () -> goals.stream().filter(Goal::isOpen).count() == 1);
    } catch (UnknownResultException stopped) {
      open = stopped.result();
    }
    for (Goal goal : goals) {
      goal.leaveOpen(open, depth);
    }
    reporter.report();
    return goals.stream().map(goal -> goal.finding().orElseThrow().result()).toList();
  }

  /**
   * Tools write circuits with many constant masks and choices, which hide a plain write to an
   * array.
   */
  private static Machine withPlainWrites(Machine machine) {
    return machine.map(
        formula ->
            formula.sort().kind() == SortKind.ARRAY ? Simplifier.simplify(formula) : formula);
  }

  private void addEngines(
      Scheduler scheduler, Machine machine, List<Goal> goals, int depth, Evidence evidence) {
    Map<Machine, List<Goal>> byCone = new LinkedHashMap<>();
    for (int i = 0; i < goals.size() && byCone.size() <= MOST_PATHS; i++) {
      ScratchProver.requireTime(prover);
      byCone
          .computeIfAbsent(machine.coneOf(List.of(goals.get(i).holds)), unused -> new ArrayList<>())
          .add(goals.get(i));
    }
    (byCone.size() > MOST_PATHS ? Map.of(machine, goals) : byCone)
        .forEach(
            (cone, group) -> {
              scheduler.add(home -> new BoundedSearch(cone, group, false, depth, evidence, home));
              if (!invariants) {
                scheduler.add(
                    home -> new KInduction(cone, group, goals, depth, evidence.names(), home));
              }
              List<Ic3.Level> levels =
                  Ic3.levelsFor(cone, Lists.transform(group, goal -> goal.holds));
              for (Goal goal : group) {
                scheduler.add(
                    home -> new BoundedSearch(cone, List.of(goal), true, depth, evidence, home));
                levels.forEach(
                    level ->
                        scheduler.add(home -> new Ic3(level, cone, goal, depth, evidence, home)));
              }
            });
  }
}
