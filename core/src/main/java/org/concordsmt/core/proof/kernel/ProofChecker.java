package org.concordsmt.core.proof.kernel;

import com.google.common.base.Preconditions;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Op;
import org.concordsmt.api.Proof;
import org.concordsmt.core.formula.term.Binders;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;

/**
 * Checks a solver's proof. Four rules are known by name. Every other step has to follow from its
 * premises by the laws of equality or by a {@link Refutation}, whatever the solver calls it.
 */
public final class ProofChecker {
  /** Looks for refutations. It is not trusted. */
  public interface Decider {
    /** Tries to refute formulas. */
    Optional<Refutation> refute(List<Term> formulas);
  }

  /**
   * That a formula holds under some assumptions, for every value of the bound variables that they
   * leave loose.
   */
  private record Sequent(Set<Term> assumptions, Term conclusion) {}

  private final List<Term> given;
  private final Set<Term> givenSet;
  private final Decider decider;
  private final Runnable checkpoint;
  private final QuantifierRules quantifiers;

  private ProofChecker(Premises premises, Decider decider, Runnable checkpoint) {
    this.given = premises.formulas();
    this.givenSet = new HashSet<>(given);
    this.decider = decider;
    this.checkpoint = checkpoint;
    this.quantifiers = new QuantifierRules(given);
  }

  /**
   * Returns the first thing that keeps a proof from refuting the premises, or empty if it refutes
   * them.
   */
  public static Optional<String> findHole(
      Premises premises, Proof proof, Decider decider, Runnable checkpoint) {
    return new ProofChecker(premises, decider, checkpoint).check(proof);
  }

  private Optional<String> check(Proof proof) {
    List<Sequent> proved = new ArrayList<>();
    for (Proof.Step step : proof.steps()) {
      checkpoint.run();
      try {
        proved.add(check(step, step.premises().stream().map(proved::get).toList()));
      } catch (IllegalArgumentException | InvalidArgumentException hole) {
        return Optional.of(
            "step "
                + proved.size()
                + " ("
                + step.rule()
                + ") is not confirmed: "
                + hole.getMessage());
      }
    }
    Sequent root = Iterables.getLast(proved);
    if (root.conclusion() != Terms.FALSE) {
      return Optional.of("the proof does not end in false");
    }
    return root.assumptions().stream()
        .filter(
            assumed ->
                given.stream()
                    .noneMatch(
                        formula ->
                            formula.symbolMask() == assumed.symbolMask()
                                && follows(assumed, List.of(formula))))
        .findFirst()
        .map(assumed -> "the proof assumes what is none of the formulas: " + assumed);
  }

  private Sequent check(Proof.Step step, List<Sequent> premises) {
    Term conclusion = Term.of(step.conclusion());
    if (step.rule().equals("assume")) {
      return new Sequent(givenSet.contains(conclusion) ? Set.of() : Set.of(conclusion), conclusion);
    }
    List<Term> arguments = Term.listOf(step.arguments());
    List<Term> known = Lists.transform(premises, Sequent::conclusion);
    Set<Term> assumptions = assumptionsOf(premises);
    switch (step.rule()) {
      case "scope" -> {
        known =
            List.of(
                Terms.apply(
                    Op.IMPLIES,
                    Terms.apply(Op.AND, arguments),
                    Iterables.getOnlyElement(known, Terms.TRUE)));
        assumptions = Sets.difference(assumptions, new HashSet<>(arguments)).immutableCopy();
      }
      case "instantiate" -> {
        Term quantifier = Iterables.getOnlyElement(known, Terms.TRUE);
        Preconditions.checkArgument(quantifier.op() == Op.FORALL, "its premise is not universal");
        known = List.of(QuantifierRules.body(quantifier, arguments));
      }
      case "skolemize" -> {
        Term denial = Iterables.getOnlyElement(known, Terms.TRUE);
        Preconditions.checkArgument(
            denial.op() == Op.NOT && Binders.looseVariables(denial).isEmpty(),
            "its premise denies no closed formula");
        known = List.of(Terms.not(quantifiers.witness(denial.child(0), arguments)));
      }
      default -> {}
    }
    Set<Term> open = assumptions;
    if (!known.contains(conclusion)
        && !EqualityRules.follows(
            conclusion,
            known,
            variable ->
                open.stream()
                    .noneMatch(assumed -> Binders.looseVariables(assumed).contains(variable)))
        && !follows(conclusion, known)) {
      throw new IllegalArgumentException(conclusion.toString());
    }
    return new Sequent(open, conclusion);
  }

  private static Set<Term> assumptionsOf(List<Sequent> premises) {
    List<Set<Term>> sets =
        premises.stream().map(Sequent::assumptions).filter(set -> !set.isEmpty()).toList();
    return sets.size() < 2
        ? Iterables.getFirst(sets, Set.of())
        : ImmutableSet.copyOf(Iterables.concat(sets));
  }

  private boolean follows(Term conclusion, List<Term> premises) {
    List<Term> goal =
        ImmutableList.<Term>builder().addAll(premises).add(Terms.not(conclusion)).build();
    return decider.refute(goal).filter(refutation -> refutation.refutes(goal)).isPresent();
  }
}
