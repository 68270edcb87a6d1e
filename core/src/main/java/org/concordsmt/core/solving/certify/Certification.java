package org.concordsmt.core.solving.certify;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concordsmt.api.ProverOptions;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.Theory;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.proof.kernel.Budget;
import org.concordsmt.core.solving.check.Assertions;
import org.concordsmt.core.solving.check.Counters;
import org.concordsmt.core.solving.check.Deadline;
import org.concordsmt.core.solving.check.Query;
import org.concordsmt.core.solving.check.Tracking;
import org.concordsmt.core.solving.check.UnsatCore;
import org.concordsmt.core.solving.engine.SingleEngine;
import org.concordsmt.core.solving.engine.Validation;
import org.concordsmt.core.solving.registry.Backends;
import org.concordsmt.core.solving.session.SolverConfig;
import org.concordsmt.spi.Requests;
import org.jspecify.annotations.Nullable;

/** Certifies the {@code unsat} answers of one prover. */
public final class Certification implements AutoCloseable {
  static final String MEMORY = "concord.certify.megabytes";

  /**
   * A core that takes longer than this is not worth waiting for, where the clauses can do without.
   */
  private static final Duration CORE_TIME = Duration.ofSeconds(2);

  private static final long WORK_BEFORE_A_CORE = 300_000;
  private static final int MOST_NODES_BEFORE_A_CORE = 2_000;

  private final Counters counters;

  /** The solver that writes proofs, once one is needed. */
  private @Nullable SingleEngine writer;

  /** Opens nothing yet. */
  public Certification(Counters counters) {
    this.counters = counters;
  }

  static Budget budget(Deadline deadline) {
    return new Budget(
        Long.getLong(MEMORY, Runtime.getRuntime().maxMemory() >> 21) << 20, deadline::tick);
  }

  /**
   * Certifies a query that a solver has called unsatisfiable, from its core if that is smaller.
   *
   * @throws UnknownResultException if the deadline passes
   */
  public Evidence certify(Query query, @Nullable SingleEngine solver, Deadline deadline) {
    List<Term> all = query.formulas();
    if (solver == null || all.size() < 2) {
      return certify(query, all, deadline);
    }
    boolean quantified = query.contents().usage().has(Theory.QUANTIFIERS);
    if (!quantified && query.contents().nodes() <= MOST_NODES_BEFORE_A_CORE) {
      Optional<Evidence> quick =
          new Routes(query, all, this::writer, deadline).byClauses(WORK_BEFORE_A_CORE);
      if (quick.isPresent()) {
        return quick.get();
      }
    }
    Optional<Duration> half = deadline.remaining().map(time -> time.dividedBy(2));
    Deadline forCore =
        deadline.within(half).within(quantified ? Optional.empty() : Optional.of(CORE_TIME));
    Query tracked = query.withoutTactic().tracking(Tracking.ALL_ASSERTIONS);
    List<Term> core;
    try {
      core = formulasOf(tracked, solver.core(tracked, forCore));
    } catch (SolverException noCore) {
      // The solver is under suspicion anyway, and all formulas serve as well.
      core = all;
    }
    deadline.requireTime();
    Routes routes = new Routes(query, core, this::writer, deadline);
    Evidence evidence = routes.run();
    // If the solver is wrong, its core is too.
    return evidence.kind() == Evidence.Kind.NOTHING
            && routes.seemsSatisfiable()
            && core.size() < all.size()
        ? certify(query, all, deadline)
        : evidence;
  }

  private Evidence certify(Query query, List<Term> formulas, Deadline deadline) {
    return new Routes(query, formulas, this::writer, deadline).run();
  }

  /** Returns the formulas that a core says are enough: its own, and those that were not tracked. */
  private static List<Term> formulasOf(Query query, UnsatCore core) {
    Set<Integer> named = new HashSet<>(core.assertions());
    return Stream.concat(
            query.stack().after(0).stream()
                .filter(
                    entry -> !query.tracking().tracks(entry) || named.contains(entry.size() - 1))
                .map(Assertions::formula),
            core.assumptions().stream())
        .distinct()
        .toList();
  }

  /**
   * Returns a solver's core if it can be certified, and else one that holds all that the evidence
   * has refuted.
   */
  public UnsatCore vouchFor(UnsatCore core, Query query, Evidence evidence, Deadline deadline) {
    List<Term> formulas = formulasOf(query, core);
    try {
      if (new HashSet<>(formulas).containsAll(evidence.refuted())
          || certify(query, formulas, deadline).isCertified()) {
        return core;
      }
    } catch (UnknownResultException stopped) {
      // As with a solver, a core that runs out of time is larger than it need be.
    }
    return new UnsatCore(
        IntStream.range(0, query.stack().size()).boxed().toList(), query.assumptions());
  }

  private Optional<SingleEngine> writer() {
    if (writer == null) {
      // Nothing that it says is believed, and a workaround would only change the formulas. Writing
      // a proof can crash it, so it runs in a worker.
      SolverConfig config =
          SolverConfig.of(ProverOptions.defaults().withWorkarounds(false)).forRival(0);
      writer =
          Backends.installed().values().stream()
              .filter(backend -> backend.profile().answers(Requests.ProveInDetail.class))
              .findFirst()
              .map(
                  backend ->
                      new SingleEngine(backend, config, Validation.WHERE_DOUBTFUL, counters, null))
              .orElse(null);
    }
    return Optional.ofNullable(writer);
  }

  @Override
  public void close() {
    if (writer != null) {
      writer.close(false);
    }
  }
}
