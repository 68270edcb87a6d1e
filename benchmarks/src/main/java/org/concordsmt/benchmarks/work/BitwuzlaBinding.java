package org.concordsmt.benchmarks.work;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.concordsmt.api.SolverContextFactory;
import org.sosy_lab.java_smt.solvers.bitwuzla.api.Bitwuzla;
import org.sosy_lab.java_smt.solvers.bitwuzla.api.Kind;
import org.sosy_lab.java_smt.solvers.bitwuzla.api.Option;
import org.sosy_lab.java_smt.solvers.bitwuzla.api.Options;
import org.sosy_lab.java_smt.solvers.bitwuzla.api.Result;
import org.sosy_lab.java_smt.solvers.bitwuzla.api.Sort;
import org.sosy_lab.java_smt.solvers.bitwuzla.api.Term;
import org.sosy_lab.java_smt.solvers.bitwuzla.api.TermManager;
import org.sosy_lab.java_smt.solvers.bitwuzla.api.Vector_Int;
import org.sosy_lab.java_smt.solvers.bitwuzla.api.Vector_Term;

/** Bitwuzla through the Java classes of the binding that Concord ships. */
final class BitwuzlaBinding implements Library<Term, Term> {
  static {
    // The binding does not load its own native library.
    SolverContextFactory.createSolverContext("bitwuzla").getVersion();
  }

  private final TermManager terms = new TermManager();
  private final Sort vector = terms.mk_bv_sort(WIDTH);
  private final Sort bool = terms.mk_bool_sort();

  @Override
  public Term variable(String name) {
    return terms.mk_const(vector, name);
  }

  @Override
  public Term proposition(String name) {
    return terms.mk_const(bool, name);
  }

  @Override
  public Term constant(int value) {
    return terms.mk_bv_value_int64(vector, value);
  }

  @Override
  public Term add(Term left, Term right) {
    return terms.mk_term(Kind.BV_ADD, left, right);
  }

  @Override
  public Term subtract(Term left, Term right) {
    return terms.mk_term(Kind.BV_SUB, left, right);
  }

  @Override
  public Term and(Term left, Term right) {
    return terms.mk_term(Kind.BV_AND, left, right);
  }

  @Override
  public Term xor(Term left, Term right) {
    return terms.mk_term(Kind.BV_XOR, left, right);
  }

  @Override
  public Term below(Term left, Term right) {
    return terms.mk_term(Kind.BV_ULT, left, right);
  }

  @Override
  public Term equal(Term left, Term right) {
    return terms.mk_term(Kind.EQUAL, left, right);
  }

  @Override
  public Term not(Term operand) {
    return terms.mk_term(Kind.NOT, operand);
  }

  @Override
  public Term or(List<Term> operands) {
    return terms.mk_term(Kind.OR, new Vector_Term(operands), new Vector_Int());
  }

  @Override
  public Solver<Term, Term> newSolver(boolean withCores) {
    Options options = new Options();
    options.set(Option.PRODUCE_MODELS, 1);
    options.set(Option.PRODUCE_UNSAT_ASSUMPTIONS, withCores ? 1 : 0);
    return new Prover(new Bitwuzla(terms, options));
  }

  @Override
  public void close() {
    TermManager.deleteReferences();
  }

  private record Prover(Bitwuzla solver) implements Solver<Term, Term> {
    @Override
    public void push() {
      solver.push(1);
    }

    @Override
    public void pop() {
      solver.pop(1);
    }

    @Override
    public void add(Term formula) {
      solver.assert_formula(formula);
    }

    @Override
    public boolean isSat(List<Term> assumptions) {
      Result result = solver.check_sat(new Vector_Term(assumptions));
      if (result.equals(Result.UNKNOWN)) {
        throw new IllegalStateException("Bitwuzla gave up");
      }
      return result.equals(Result.SAT);
    }

    @Override
    public Optional<Collection<Term>> failedAssumptions(List<Term> assumptions) {
      return isSat(assumptions) ? Optional.empty() : Optional.of(solver.get_unsat_assumptions());
    }

    @Override
    public int[] values(List<Term> terms) {
      return terms.stream()
          .mapToInt(term -> Integer.parseUnsignedInt(solver.get_value(term).to_bv(), 2))
          .toArray();
    }

    @Override
    public boolean[] truthValues(List<Term> formulas) {
      return Library.testEach(formulas, formula -> solver.get_value(formula).is_true());
    }

    /** The binding frees all its objects at once. */
    @Override
    public void close() {}
  }
}
