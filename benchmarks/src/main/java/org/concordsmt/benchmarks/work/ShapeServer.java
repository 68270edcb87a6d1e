package org.concordsmt.benchmarks.work;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Datatype;
import org.concordsmt.api.DatatypeFormula;
import org.concordsmt.api.DatatypeFormulaManager;
import org.concordsmt.api.Formula;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.FunctionFormula;
import org.concordsmt.api.IntegerFormula;
import org.concordsmt.api.Model;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.api.Sort;
import org.concordsmt.api.UFManager;

/** The JVM that builds a {@link GrowthShape} through Concord's API, and hands it to a prover. */
public final class ShapeServer {
  private static final FormulaManager FORMULAS = FormulaManager.create();
  private static final UFManager FUNCTIONS = FORMULAS.getUFManager();
  private static final DatatypeFormulaManager DATATYPES = FORMULAS.getDatatypeFormulaManager();
  private static final int SMALL_ASSERTIONS = 100;

  private final ProverEnvironment prover;
  private final int size;

  /** Starts every name, so that no round finds the nodes of an earlier one. */
  private final String prefix;

  private long start = System.nanoTime();

  private ShapeServer(ProverEnvironment prover, String seed, int size) {
    this.prover = prover;
    this.size = size;
    this.prefix = "round" + seed + "_";
  }

  /** Takes a shape, and answers "SEED SIZE" as {@link WorkloadServer} does. */
  public static void main(String[] args) {
    GrowthShape shape = GrowthShape.valueOf(args[0]);
    RequestLoop.serve(
        request -> {
          String[] words = request.split(" ", -1);
          try (SolverContext context = SolverContextFactory.createSolverContext(shape.solver());
              ProverEnvironment prover = context.newProverEnvironment()) {
            return new ShapeServer(prover, words[0], Integer.parseInt(words[1])).nanos(shape)
                + " 0 0 0";
          }
        });
  }

  private long nanos(GrowthShape shape) {
    switch (shape) {
      case CHAIN -> chain(Sort.INTEGER);
      case ENUMERATION_CHAIN -> chain(enumeration(3));
      case SHARED_TERM -> sharedTerm();
      case DATATYPES -> datatypes();
      case DEFINITIONS -> definitions();
      case DIVISIONS_BY_ZERO -> divisionsByZero();
      case TESTERS -> testers();
    }
    return System.nanoTime() - start;
  }

  private <T extends Formula> void chain(Sort<T> sort) {
    FunctionFormula<T> step = FUNCTIONS.declareUF(prefix + "step", sort, sort);
    T parameter = FORMULAS.makeBoundVariable(sort, "parameter");
    T link =
        FUNCTIONS
            .define(prefix + "first", List.of(parameter), step.call(parameter))
            .call(variable(sort, "x"));
    T avoided = variable(sort, "y");
    for (int i = 0; i < size; i++) {
      link = step.call(link);
      prover.addConstraint(FORMULAS.equal(link, avoided).not());
    }
  }

  private void sharedTerm() {
    IntegerFormula x = variable(Sort.INTEGER, "x");
    // A balanced sum, in which each summand brings three nodes.
    Deque<IntegerFormula> summands = new ArrayDeque<>();
    IntStream.range(0, size / 3).mapToObj(x::times).forEach(summands::add);
    while (summands.size() > 1) {
      summands.add(summands.remove().plus(summands.remove()));
    }
    IntegerFormula shared = summands.remove();
    // Building a large term has a row of its own among the workloads.
    start = System.nanoTime();
    for (int i = 0; i < SMALL_ASSERTIONS; i++) {
      prover.addConstraint(shared.ne(i));
    }
  }

  private void datatypes() {
    List<Datatype> ring = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      Sort<?> next = Sort.placeholder(prefix + (i + 1) % size);
      ring.add(
          Datatype.of(
              prefix + i,
              Datatype.constructor("leaf" + i),
              Datatype.constructor("node" + i, Datatype.field("child" + i, next))));
    }
    prover.addConstraint(
        DATATYPES.is(variable(Sort.datatype(ring, prefix + 0, List.of()), "x"), "node0"));
    require(!prover.isUnsat());
  }

  private void definitions() {
    IntegerFormula parameter = FORMULAS.makeBoundVariable(Sort.INTEGER, "parameter");
    FunctionFormula<IntegerFormula> step =
        FUNCTIONS.declareUF(prefix + "step", Sort.INTEGER, Sort.INTEGER);
    FunctionFormula<IntegerFormula> last = step;
    for (int i = 0; i < size; i++) {
      last = FUNCTIONS.define(prefix + i, List.of(parameter), last.call(parameter).plus(1));
    }
    IntegerFormula x = variable(Sort.INTEGER, "x");
    prover.addConstraint(last.call(x).ne(step.call(x).plus(size)));
    require(prover.isUnsat());
  }

  private void divisionsByZero() {
    List<BooleanFormula> equations = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      IntegerFormula x = variable(Sort.INTEGER, "x" + i);
      equations.add(x.eq(i).and(x.div(0).eq(i + 1)));
    }
    equations.forEach(prover::addConstraint);
    require(!prover.isUnsat());
    Model model = prover.getModel();
    require(equations.stream().allMatch(model::evaluate));
  }

  private void testers() {
    DatatypeFormula x = variable(enumeration(size), "x");
    for (int i = 0; i < size; i++) {
      prover.addConstraint(DATATYPES.is(x, "constant" + i).not());
    }
    require(prover.isUnsat());
  }

  private Sort<DatatypeFormula> enumeration(int constants) {
    return DATATYPES.declareEnumeration(
        prefix + "Enumeration",
        IntStream.range(0, constants).mapToObj(i -> "constant" + i).toList());
  }

  private <T extends Formula> T variable(Sort<T> sort, String name) {
    return FORMULAS.makeVariable(sort, prefix + name);
  }

  private static void require(boolean rightAnswer) {
    if (!rightAnswer) {
      throw new IllegalStateException("a wrong answer");
    }
  }
}
