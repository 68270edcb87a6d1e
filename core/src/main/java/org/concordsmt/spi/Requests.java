package org.concordsmt.spi;

import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Formula;
import org.concordsmt.api.Grammar;
import org.concordsmt.api.Insight;
import org.concordsmt.api.Proof;
import org.concordsmt.api.Service;
import org.concordsmt.api.SoftConstraint;
import org.concordsmt.api.SolverOption;
import org.concordsmt.api.Statistic;
import org.concordsmt.api.SynthesisProblem;
import org.concordsmt.api.Synthesizer;
import org.concordsmt.api.Tactic;
import org.concordsmt.api.Tactics;
import org.concordsmt.api.Value;

/**
 * The requests that a {@link Session} may be asked. Each is about the session's assertions and
 * needs no earlier check: where the answer takes a search, the session runs it.
 *
 * <p>A {@code skip} counts the earlier answers to the same question, to be passed over. A solver's
 * answers are not trusted: Concord checks them where it can.
 */
public final class Requests {
  private Requests() {}

  /**
   * The least or greatest value of a number or an unsigned bit-vector; the assertions have a model.
   */
  public record Optimize(Formula objective, boolean maximize) implements Request<Bound> {
    @Override
    public Service service() {
      return Service.OPTIMIZATION;
    }
  }

  /**
   * The answer to {@link Optimize}.
   *
   * @param value a literal of the objective's sort, or empty if the objective is unbounded
   * @param attained whether some model has that value
   */
  public record Bound(Optional<Formula> value, boolean attained) {}

  /**
   * As {@link Optimize}, for assertions that need not have a model. The search is to report what it
   * has when it is stopped, by its time or by an interrupt.
   *
   * @param soft if there are any, the objective is the total weight of those that are false, and
   *     all weights are positive integers
   * @param symbols those whose values are wanted
   */
  public record OptimizeWithModel(
      Optimize problem,
      List<SoftConstraint> soft,
      List<Formula> symbols,
      Optional<Duration> searchTime)
      implements Request<BestModel> {
    @Override
    public Service service() {
      return Service.OPTIMIZATION;
    }
  }

  /**
   * The answer to {@link OptimizeWithModel}.
   *
   * @param values for each symbol, its value in the best model, if there is one and it can be told
   * @param bound what no model is better than, if the search has shown anything
   * @param finished whether that bound is the optimum
   */
  public record BestModel(
      List<Optional<Formula>> values, Optional<Bound> bound, boolean finished) {}

  /**
   * An interpolant for each node of a tree but the root, all from one refutation. There is no
   * answer if the nodes can be satisfied together.
   *
   * @param nodes in post-order
   * @param starts for each node, the position of the first node of its subtree
   */
  public record InterpolateTree(List<BooleanFormula> nodes, List<Integer> starts)
      implements Request<List<BooleanFormula>> {
    @Override
    public Service service() {
      return Service.INTERPOLATION;
    }
  }

  /** As {@link Eliminate}, but there is no answer once the resource limit is met. */
  public record EliminateWithin(Eliminate problem, long limit) implements Request<BooleanFormula> {
    @Override
    public Service service() {
      return Service.QUANTIFIER_ELIMINATION;
    }
  }

  /** A formula over shared symbols that {@code a} implies and that contradicts {@code b}. */
  public record Interpolate(BooleanFormula a, BooleanFormula b, Optional<Grammar> grammar, int skip)
      implements Request<BooleanFormula> {
    @Override
    public Service service() {
      return Service.INTERPOLATION;
    }
  }

  /**
   * An equivalent formula without quantifiers, whatever the assertions.
   *
   * @param oneDisjunct asks for one disjunct of the result of an {@code exists}, or one conjunct of
   *     that of a {@code forall}; the whole result counts as one
   */
  public record Eliminate(BooleanFormula formula, boolean oneDisjunct)
      implements Request<BooleanFormula> {
    @Override
    public Service service() {
      return Service.QUANTIFIER_ELIMINATION;
    }
  }

  /** A formula that equals this one under the assertions. */
  public record Simplify(Formula formula) implements Request<Formula> {
    @Override
    public Service service() {
      return Service.SIMPLIFICATION;
    }
  }

  /** The goals that a tactic makes of the assertions. */
  public record ApplyTactic(Tactic tactic) implements Request<List<Tactics.Goal>> {
    @Override
    public Service service() {
      return Service.TACTICS;
    }
  }

  /**
   * Whether the assertions, which are Horn clauses in normal form, can be satisfied.
   *
   * @param simplify whether the engine may remove predicates, which often makes their definitions
   *     quantified
   */
  public record SolveHorn(List<Formula> predicates, boolean simplify)
      implements Request<HornAnswer> {
    @Override
    public Service service() {
      return Service.HORN_CLAUSES;
    }
  }

  /** As {@link SolveHorn}, but the answer is {@code unknown} once the resource limit is met. */
  public record SolveHornWithin(SolveHorn problem, long limit) implements Request<HornAnswer> {
    @Override
    public Service service() {
      return Service.HORN_CLAUSES;
    }
  }

  /**
   * As {@link SolveHorn}, for clauses that the session does not hold. The solver reads them as text
   * and searches just as its executable would. It is asked only in a worker, of a session without
   * assertions. There is no answer if the solver would search in the same way for {@link
   * SolveHorn}, or if the session's settings cannot be kept.
   */
  public record SolveHornAsText(List<Formula> predicates, List<BooleanFormula> clauses)
      implements Request<HornAnswer> {
    @Override
    public Service service() {
      return Service.HORN_CLAUSES;
    }
  }

  /**
   * The answer to {@link SolveHorn}.
   *
   * @param definitions after {@code sat}, a formula without free symbols for each predicate, in
   *     order. A predicate may stand for itself, and is then defined by what its clauses derive
   */
  public record HornAnswer(CheckResult result, List<Formula> definitions) {}

  /**
   * A refutation of such clauses whose steps conclude facts. It is asked only of a solver that has
   * a Horn engine.
   */
  public record RefuteHorn() implements Request<Proof> {
    @Override
    public Service service() {
      return Service.PROOFS;
    }
  }

  /**
   * The same as {@link RefuteHorn} gives, but from the search that has just answered {@code unsat}
   * in this session. It may skip all facts of some predicates. The arguments of its last step, if
   * there are any, are the positions of the assertions that it uses. There is no answer if that
   * search is lost, or has kept no refutation.
   */
  public record LastHornRefutation() implements Request<Proof> {
    @Override
    public Service service() {
      return Service.HORN_CLAUSES;
    }
  }

  /**
   * A search of the assertions under a listener, answered by whether it ends in {@code sat}. A
   * solver that cannot run it on these assertions gives no answer. The request cannot travel.
   *
   * @param watched Boolean and bit-vector variables, all of which get a value before a final check
   */
  public record Propagate(List<Formula> watched, SearchListener listener)
      implements Request<Boolean> {
    @Override
    public Service service() {
      return Service.USER_PROPAGATORS;
    }
  }

  /** Hears of the search of {@link Propagate}. Its methods do not throw. */
  public interface SearchListener {
    /** Tells that a level opens. */
    void push();

    /** Tells that levels close. */
    void pop(int levels);

    /** Tells the value of a watched variable, and returns what the solver is to learn. */
    List<Inference> fixed(Formula variable, Value value);

    /** Tells that the search would end in {@code sat}, and returns what the solver is to learn. */
    List<Inference> finalCheck();
  }

  /**
   * The present values of some watched variables imply a formula that has no other symbols than
   * watched ones.
   */
  public record Inference(List<Formula> because, BooleanFormula consequence) {}

  /** The solver's figures by name. It must leave the session as it is. */
  public record Statistics() implements Request<Map<String, Statistic>> {
    @Override
    public Service service() {
      return Service.STATISTICS;
    }
  }

  /** The solver's options. It must leave the session as it is. */
  public record Options() implements Request<List<SolverOption>> {
    @Override
    public Service service() {
      return Service.OPTIONS;
    }
  }

  /** A component of the refutation of the assertions. */
  public record Prove(Proof.Component component) implements Request<List<Proof>> {
    @Override
    public Service service() {
      return Service.PROOFS;
    }
  }

  /**
   * Asks for a proof of false in steps so small that Concord can check each. It is asked only of a
   * solver whose profile says so.
   *
   * <p>Quantifiers have no hints, and a bound variable may stand outside its binder. Four rules
   * have a fixed meaning: {@code assume}; {@code scope}, whose arguments are the assumptions that
   * it discharges; {@code instantiate}, with a term for each variable; and {@code skolemize}, from
   * a denied quantifier, with a new symbol for each variable. A function named {@code @difference}
   * gives an index at which two arrays differ.
   *
   * @param byTriggers whether to instantiate by the given triggers alone, and on the formulas as
   *     they are
   * @param finest whether to split each rewriting into single rules too, which takes longer
   */
  public record ProveInDetail(boolean byTriggers, boolean finest) implements Request<Proof> {
    @Override
    public Service service() {
      return Service.PROOFS;
    }
  }

  /** As {@link Prove}, in text. */
  public record PrintProof(Proof.Component component, Proof.Format format)
      implements Request<String> {
    @Override
    public Service service() {
      return Service.PROOFS;
    }
  }

  /** A formula that is consistent with the assertions, and with them implies the goal. */
  public record Abduce(BooleanFormula goal, Optional<Grammar> grammar, int skip)
      implements Request<BooleanFormula> {
    @Override
    public Service service() {
      return Service.ABDUCTION;
    }
  }

  /**
   * A definition for each unknown, in order, or none if there is no solution.
   *
   * @param problem one whose parameters and nonterminals are bound variables
   * @param variables its other free symbols
   */
  public record Synthesize(SynthesisProblem problem, List<Formula> variables, int skip)
      implements Request<List<Formula>> {
    @Override
    public Service service() {
      return Service.SYNTHESIS;
    }
  }

  /**
   * A term from a grammar over bound variables; without a grammar, a rewrite for the assertions.
   */
  public record FindTerm(
      Synthesizer.Target target, Optional<Grammar> grammar, List<Formula> variables, int skip)
      implements Request<Formula> {
    @Override
    public Service service() {
      return Service.SYNTHESIS;
    }
  }

  /** A question about a search of the assertions. */
  public sealed interface Observe<R> extends Request<R> {
    /** Returns when the solver should give that search up and report. */
    Optional<Duration> searchTime();

    @Override
    default Service service() {
      return Service.INSIGHT;
    }
  }

  /** The literals of one kind that the search learns. */
  public record LearnedLiterals(Insight.LiteralKind kind, Optional<Duration> searchTime)
      implements Observe<List<BooleanFormula>> {}

  /** The difficulty of each assertion, oldest first. */
  public record Difficulty(Optional<Duration> searchTime) implements Observe<List<BigInteger>> {}

  /** The theory lemmas of the refutation. */
  public record CoreLemmas(Optional<Duration> searchTime)
      implements Observe<List<BooleanFormula>> {}

  /** The instantiations of quantifiers, as SMT-LIB text. */
  public record Instantiations(Optional<Duration> searchTime) implements Observe<String> {}

  /**
   * A timeout core among the assertions from position {@code first} on; the earlier ones always
   * hold.
   */
  public record TimeoutCore(int first, Optional<Duration> searchTime)
      implements Observe<Culprits> {}

  /**
   * The answer to {@link TimeoutCore}: the positions of assertions, and what the solver says of
   * them.
   */
  public record Culprits(CheckResult result, List<Integer> positions) {}

  /**
   * Lends the solver's objects to an action on the session's thread, and answers true. The session
   * is closed afterwards, which must free all that the action made. This request cannot travel.
   */
  public record Lend(Consumer<Loan<?>> action) implements Request<Boolean> {
    @Override
    public Service service() {
      return Service.NATIVE_ACCESS;
    }
  }

  /**
   * What is lent.
   *
   * @param objects the binding's solver, which holds the assertions, and its context or term
   *     manager
   * @param toNative translates a formula that has been lowered to {@code profile}
   */
  public record Loan<T>(
      SolverProfile profile,
      List<Object> objects,
      Class<T> termType,
      Function<Formula, T> toNative,
      Function<T, Formula> toFormula) {}
}
