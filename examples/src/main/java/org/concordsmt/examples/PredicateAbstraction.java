package org.concordsmt.examples;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.BooleanFormulaManager;
import org.concordsmt.api.Formula;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.Interpolator;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;

/**
 * Proves programs by predicate abstraction. It explores a program while it remembers only which
 * predicates hold. If it reaches the error by a path that cannot run, the interpolants of that path
 * become new predicates, and it starts again.
 */
public final class PredicateAbstraction {
  private static final FormulaManager FORMULAS = FormulaManager.create();
  private static final BooleanFormulaManager BOOLEANS = FORMULAS.getBooleanFormulaManager();
  private static final int MOST_REFINEMENTS = 12;

  /** What is known of a program in the end. */
  public enum Outcome {
    CORRECT,
    FAULTY,
    OPEN
  }

  /** The predicates that hold at a location, and the path that led there. */
  private record State(int location, Set<BooleanFormula> facts, List<Program.Edge> path) {}

  private final Program program;
  private final ProverEnvironment prover;
  private final Interpolator interpolator;
  private final Map<Integer, Set<BooleanFormula>> predicates = new HashMap<>();

  private PredicateAbstraction(
      Program program, ProverEnvironment prover, Interpolator interpolator) {
    this.program = program;
    this.prover = prover;
    this.interpolator = interpolator;
  }

  /** Takes a solver string. */
  public static void main(String[] args) {
    try (SolverContext context =
            SolverContextFactory.createSolverContext(args.length > 0 ? args[0] : "auto");
        ProverEnvironment prover = context.newProverEnvironment()) {
      for (Program program :
          Stream.concat(Programs.CORRECT.stream(), Programs.FAULTY.stream()).toList()) {
        System.out.println(program.name() + ": " + check(program, prover, prover.interpolator()));
      }
    }
  }

  /** Checks a program. The interpolator may belong to another solver than the prover. */
  public static Outcome check(
      Program program, ProverEnvironment prover, Interpolator interpolator) {
    PredicateAbstraction checker = new PredicateAbstraction(program, prover, interpolator);
    for (int refinement = 0; refinement <= MOST_REFINEMENTS; refinement++) {
      Optional<List<Program.Edge>> path = checker.pathToTheError();
      if (path.isEmpty()) {
        return Outcome.CORRECT;
      }
      if (!checker.learnFrom(path.get())) {
        return Outcome.FAULTY;
      }
    }
    return Outcome.OPEN;
  }

  private Optional<List<Program.Edge>> pathToTheError() {
    List<State> reached = new ArrayList<>(List.of(new State(Program.START, Set.of(), List.of())));
    for (int i = 0; i < reached.size(); i++) {
      State state = reached.get(i);
      if (state.location() == Program.ERROR) {
        return Optional.of(state.path());
      }
      for (Program.Edge edge : program.edges()) {
        if (edge.from() == state.location()) {
          after(state, edge)
              .filter(
                  next ->
                      reached.stream()
                          .noneMatch(
                              old ->
                                  old.location() == next.location()
                                      && next.facts().containsAll(old.facts())))
              .ifPresent(reached::add);
        }
      }
    }
    return Optional.empty();
  }

  private Optional<State> after(State state, Program.Edge edge) {
    Map<Formula, Formula> versions = new HashMap<>();
    prover.push();
    try {
      state.facts().forEach(prover::addConstraint);
      prover.addConstraint(step(edge, versions, 0));
      if (prover.isUnsat()) {
        return Optional.empty();
      }
      Set<BooleanFormula> facts = new LinkedHashSet<>(predicates.getOrDefault(edge.to(), Set.of()));
      facts.removeIf(
          predicate -> !prover.isUnsat(List.of(FORMULAS.substitute(predicate, versions).not())));
      return Optional.of(
          new State(
              edge.to(), facts, Stream.concat(state.path().stream(), Stream.of(edge)).toList()));
    } finally {
      prover.pop();
    }
  }

  /** Returns the formula of an edge, and gives each variable that it assigns a new version. */
  private static BooleanFormula step(
      Program.Edge edge, Map<Formula, Formula> versions, int position) {
    Map<Formula, Formula> before = Map.copyOf(versions);
    List<BooleanFormula> conjuncts =
        new ArrayList<>(List.of(FORMULAS.substitute(edge.guard(), before)));
    edge.updates()
        .forEach(
            (variable, value) -> {
              Formula version =
                  FORMULAS.makeVariable(
                      variable.sort(), variable.name().orElseThrow() + "@" + position);
              versions.put(variable, version);
              value.ifPresent(
                  term ->
                      conjuncts.add(FORMULAS.equal(version, FORMULAS.substitute(term, before))));
            });
    return BOOLEANS.and(conjuncts);
  }

  /** Adds the predicates that rule a path out, and tells whether there are any. */
  private boolean learnFrom(List<Program.Edge> path) {
    Map<Formula, Formula> versions = new HashMap<>();
    Map<Formula, Formula> originals = new HashMap<>();
    List<BooleanFormula> steps = new ArrayList<>();
    for (Program.Edge edge : path) {
      steps.add(step(edge, versions, steps.size()));
      versions.forEach((variable, version) -> originals.put(version, variable));
    }
    Optional<List<BooleanFormula>> interpolants = interpolator.sequence(steps);
    for (int i = 0; i < interpolants.map(List::size).orElse(0); i++) {
      BooleanFormula predicate = FORMULAS.substitute(interpolants.orElseThrow().get(i), originals);

      Set<BooleanFormula> here =
          predicates.computeIfAbsent(path.get(i).to(), unused -> new LinkedHashSet<>());
      here.addAll(FORMULAS.flatConjuncts(predicate));
    }
    return interpolants.isPresent();
  }
}
