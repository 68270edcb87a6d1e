package org.concordsmt.javasmt.bridge;

import com.google.common.base.Preconditions;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.core.formula.simplify.Simplifier;
import org.concordsmt.core.formula.term.Substitution;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.sosy_lab.java_smt.api.BooleanFormula;
import org.sosy_lab.java_smt.api.InterpolatingProverEnvironment;
import org.sosy_lab.java_smt.api.SolverContext.ProverOptions;
import org.sosy_lab.java_smt.api.SolverException;

/** A prover that interpolates between groups of its constraints. */
final class InterpolatingProver extends BridgeProver<InterpolatingProver.Constraint>
    implements InterpolatingProverEnvironment<InterpolatingProver.Constraint> {
  private static final String ONLY_ASSERTED =
      "interpolation takes only constraints that are asserted now";

  /** One addition of a formula. Two additions of the same formula differ. */
  static final class Constraint {
    private final Term formula;

    private Constraint(Term formula) {
      this.formula = formula;
    }
  }

  InterpolatingProver(Solver solver, TermCreator creator, Set<ProverOptions> options) {
    super(solver, creator, options);
  }

  @Override
  protected Constraint addConstraintImpl(BooleanFormula constraint) {
    super.addConstraintImpl(constraint);
    return new Constraint(Wrapped.term(constraint));
  }

  @Override
  public BooleanFormula getInterpolant(Collection<Constraint> groupA)
      throws SolverException, InterruptedException {
    requireOpen();
    Preconditions.checkArgument(groupA.stream().allMatch(Objects::nonNull), ONLY_ASSERTED);
    return getSeqInterpolants(
            List.of(
                groupA, Sets.difference(getAssertedConstraintIds(), ImmutableSet.copyOf(groupA))))
        .get(0);
  }

  @Override
  public List<BooleanFormula> getTreeInterpolants(
      List<? extends Collection<Constraint>> groups, int[] startOfSubTree)
      throws SolverException, InterruptedException {
    requireOpen();
    Preconditions.checkArgument(
        InterpolatingProverEnvironment.checkTreeStructure(groups.size(), startOfSubTree));
    Set<Constraint> asserted = getAssertedConstraintIds();
    Set<Constraint> grouped = Sets.newHashSet(Iterables.concat(groups));
    Preconditions.checkArgument(grouped.stream().allMatch(asserted::contains), ONLY_ASSERTED);
    // What belongs to no group holds in all of them. Assumptions go to the root, so they show
    // least.
    Set<Constraint> background = Sets.difference(asserted, grouped);
    List<org.concordsmt.api.BooleanFormula> nodes = new ArrayList<>();
    for (Collection<Constraint> group : groups) {
      List<Term> conjuncts =
          new ArrayList<>(
              nodes.size() == groups.size() - 1 ? Term.listOf(assumptions()) : List.of());
      Iterables.concat(group, background).forEach(constraint -> conjuncts.add(constraint.formula));
      nodes.add(Sort.BOOLEAN.cast(Terms.apply(Op.AND, conjuncts)));
    }
    List<org.concordsmt.api.BooleanFormula> interpolants =
        search(() -> prover.interpolator().tree(nodes, parents(startOfSubTree)))
            .orElseThrow(
                () ->
                    new SolverException(
                        "the constraints are satisfiable, so they have no interpolant"));
    Substitution assumed = assumptionsAsTruths();
    return wrap(
        Lists.transform(
            interpolants,
            interpolant ->
                Sort.BOOLEAN.cast(Simplifier.simplify(assumed.apply(Term.of(interpolant))))));
  }

  /** An interpolant holds under the assumptions, so it need not name them. */
  private Substitution assumptionsAsTruths() {
    Map<Term, Term> truths = new HashMap<>();
    for (Term assumption : Term.listOf(assumptions())) {
      boolean negated = assumption.op() == Op.NOT;
      truths.put(negated ? assumption.child(0) : assumption, Terms.bool(!negated));
    }
    return new Substitution(truths);
  }

  private static List<Integer> parents(int[] startOfSubTree) {
    int[] parents = new int[startOfSubTree.length - 1];
    for (int node = 0; node < startOfSubTree.length; node++) {
      for (int child = node - 1; child >= startOfSubTree[node]; child = startOfSubTree[child] - 1) {
        parents[child] = node;
      }
    }
    return Ints.asList(parents);
  }
}
