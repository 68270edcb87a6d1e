package org.concordsmt.benchmarks.micro;

import java.math.BigInteger;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.concordsmt.api.BitvectorFormula;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Formula;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.Model;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.ProverOptions;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** The cost of one node, one walk, one value and one check. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class Steps {
  private static final int CHAIN = 1000;

  private final SolverContext context = SolverContextFactory.createSolverContext("bitwuzla");
  private final FormulaManager formulas = context.getFormulaManager();
  private final BitvectorFormula x = formulas.getBitvectorFormulaManager().makeVariable(32, "x");
  private final BitvectorFormula y = formulas.getBitvectorFormulaManager().makeVariable(32, "y");
  private final BitvectorFormula small = x.plus(y).xor(x);
  private final BooleanFormula chain =
      Stream.iterate(x, last -> last.plus(y)).skip(CHAIN).findFirst().orElseThrow().ult(x);
  private final String script = formulas.dumpFormula(chain).toString();
  private final ProverEnvironment reusing = context.newProverEnvironment();
  private final ProverEnvironment asking =
      context.newProverEnvironment(ProverOptions.defaults().withReuse(false));
  private final Model model;
  private int counter;

  /** Prepares the formulas and the model. */
  public Steps() {
    reusing.addConstraint(y.ult(x));
    reusing.check();
    model = reusing.getModel();
  }

  /** Builds a node that exists. */
  @Benchmark
  public Formula findNode() {
    return x.plus(y);
  }

  /** Builds a literal and a node that do not exist. */
  @Benchmark
  public Formula createTwoNodes() {
    return x.plus(counter++);
  }

  /** Walks a thousand nodes. */
  @Benchmark
  public Object variablesOfChain() {
    return formulas.extractVariables(chain);
  }

  /** Rebuilds a thousand nodes. */
  @Benchmark
  public Formula substituteInChain() {
    return formulas.substitute(chain, Map.of(y, x));
  }

  /** Prints a thousand nodes. */
  @Benchmark
  public String printChain() {
    return formulas.dumpFormula(chain).toString();
  }

  /** Reads a thousand nodes. */
  @Benchmark
  public Formula parseChain() {
    return formulas.parse(script);
  }

  /** Evaluates two operators. */
  @Benchmark
  public BigInteger evaluate() {
    return model.evaluate(small);
  }

  /** Checks what an earlier model answers. */
  @Benchmark
  public CheckResult reusedCheck() {
    return reusing.check();
  }

  /** Checks no assertions, which leaves the hand-over to the solver's thread and back. */
  @Benchmark
  public CheckResult emptyCheck() {
    return asking.check();
  }

  /** Frees the solvers. */
  @TearDown
  public void close() {
    context.close();
  }
}
