package org.concordsmt.core.proof.search;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import com.google.common.math.LongMath;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.concordsmt.api.IntegerValue;
import org.concordsmt.api.Op;
import org.concordsmt.api.Rational;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Value;
import org.concordsmt.api.Verdict;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.proof.kernel.Budget;
import org.concordsmt.core.proof.kernel.Clauses;
import org.concordsmt.core.proof.kernel.DatatypeRules;
import org.concordsmt.core.proof.kernel.Lemma;
import org.concordsmt.core.proof.kernel.Refutation;
import org.jspecify.annotations.Nullable;

/** Drives one refutation: solves its clauses, and adds the lemmas that each solution breaks. */
public final class Search {
  /** Splitting a recursive datatype would go on for ever. */
  private static final int MOST_DATATYPE_ROUNDS = 3;

  private static final int WORK_PER_LEAF = 30;

  private final Refutation refutation;
  private final Runnable checkpoint;
  private final CheckedSolver checked;
  private final SatSolver solver;
  private final ArithmeticLemmas arithmetic;
  private final QuantifierLemmas quantifiers;
  private final SetMultimap<Term, Term> agreedAt = LinkedHashMultimap.create();
  private final boolean comparesFunctions;
  private final boolean withLemmas;
  private int datatypeRounds;
  private long lemmaWork;
  private @Nullable Solution solution;

  Search(Refutation refutation, Runnable checkpoint, boolean withLemmas) {
    this.refutation = refutation;
    this.checkpoint = checkpoint;
    this.withLemmas = withLemmas;
    this.checked = new CheckedSolver(refutation.clauses(), checkpoint, (clause, hints) -> {});
    this.solver = checked.solver;
    this.arithmetic = new ArithmeticLemmas(refutation.bounds(), solver);
    this.quantifiers = new QuantifierLemmas(refutation);
    this.comparesFunctions =
        withLemmas && refutation.leaves().stream().anyMatch(leaf -> leaf.op() == Op.LAMBDA);
  }

  /**
   * Encodes formulas in full.
   *
   * @throws LimitExceededException here and later, if the budget does not suffice
   */
  public static Search of(List<Term> formulas, Budget budget) {
    return new Search(
        new Refutation(formulas, term -> false, integerWidth(formulas), budget),
        budget.checkpoint(),
        true);
  }

  /** Returns a width for the integers if they are only compared, and else zero. */
  private static int integerWidth(List<Term> formulas) {
    BigInteger greatest = BigInteger.ZERO;
    long count = 0;
    boolean lemmasAddMore = false;
    for (Term term : Walks.postOrder(formulas)) {
      boolean isInteger = term.sort().equals(Sort.INTEGER);
      if (isInteger
          || term.operands().stream().anyMatch(operand -> operand.sort().equals(Sort.INTEGER))) {
        switch (term.op()) {
          case LITERAL -> greatest = greatest.max(((IntegerValue) term.literal()).value().abs());
          case VARIABLE, APPLY -> count += isInteger ? 1 : 0;
          case ITE, EQUAL, DISTINCT, LT, LE, GT, GE -> {}
          default -> {
            return 0;
          }
        }
      }
      lemmasAddMore |=
          term.op().isBinder()
              || term.sort().kind() == SortKind.ARRAY
              || (term.sort().hasConstructors() && !DatatypeRules.isEnumeration(term.sort()));
    }
    return lemmasAddMore ? 0 : greatest.max(BigInteger.valueOf(count)).bitLength() + 2;
  }

  /** Returns what the kernel has checked so far. */
  public Refutation refutation() {
    return refutation;
  }

  /** Tells whether the search is sure to end, since it has no arithmetic. */
  public boolean isFinite() {
    return refutation.bounds().atoms().isEmpty();
  }

  /**
   * Searches on for some work, of which a second holds a few million units. The answer {@code sat}
   * only means that no lemma is left to try.
   */
  public Verdict run(long work) {
    long limit = LongMath.saturatedAdd(solver.work() + arithmetic.work() + lemmaWork, work);
    while (true) {
      arithmetic.orderBounds();
      Verdict verdict = checked.solve(limit - arithmetic.work() - lemmaWork);
      if (verdict != Verdict.SAT || !withLemmas || !refine()) {
        return verdict;
      }
    }
  }

  private boolean refine() {
    lemmaWork += WORK_PER_LEAF * (refutation.leaves().size() + 10L);
    Optional<Map<List<Integer>, Rational>> monomials = arithmetic.solve(checkpoint);
    if (monomials.isEmpty()) {
      return true;
    }
    Solution found = new Solution(refutation, solver, monomials.get());
    EqualityLemmas equalities = new EqualityLemmas(found);
    solution = found;
    return addAll(equalities.congruences(comparesFunctions))
        || addAll(equalities.arrays(agreedAt))
        || quantifiers.add(found)
        || arithmetic.multiply()
        || arithmetic.branch(monomials.get())
        || (datatypeRounds++ < MOST_DATATYPE_ROUNDS && addAll(equalities.datatypes()));
  }

  private boolean addAll(List<Lemma> lemmas) {
    boolean any = false;
    for (Lemma lemma : lemmas) {
      any |= refutation.add(lemma);
    }
    lemmaWork += lemmas.size();
    return any;
  }

  /**
   * Returns the value of a symbol or an application in the solution behind {@code sat}, which need
   * not be a model.
   */
  public Optional<Value> valueOf(Term term) {
    return Optional.ofNullable(solution).flatMap(found -> new Decoder(found).value(term));
  }

  /**
   * Writes the clauses with all lemmas so far as DIMACS, and refutes them once more, as LRAT.
   *
   * @throws UncheckedIOException if writing fails
   */
  public void write(Appendable dimacs, Appendable lrat) {
    Clauses clauses = refutation.clauses().withoutDerived();
    writeLine(dimacs, "p cnf " + clauses.variables() + " " + clauses.count());
    IntStream.rangeClosed(1, clauses.count())
        .forEach(number -> writeLine(dimacs, ended(Objects.requireNonNull(clauses.given(number)))));
    new CheckedSolver(
            clauses,
            checkpoint,
            (clause, hints) ->
                writeLine(lrat, clauses.count() + " " + ended(clause) + " " + ended(hints)))
        .solve(Long.MAX_VALUE);
  }

  private static String ended(int[] numbers) {
    return (Ints.join(" ", numbers) + " 0").strip();
  }

  private static void writeLine(Appendable out, String line) {
    try {
      out.append(line).append('\n');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
