package org.concordsmt.core.solving.lowering;

import java.util.List;
import org.concordsmt.api.Feature;
import org.concordsmt.api.Op;
import org.concordsmt.api.SortKind;
import org.concordsmt.core.formula.logic.Features;
import org.concordsmt.core.formula.term.Fold;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.spi.Quirk;
import org.concordsmt.spi.SolverProfile;
import org.jspecify.annotations.Nullable;

/** Rewrites each operator that a solver lacks, where a rule exists. What is left gets refused. */
final class OperatorLowering extends Fold<Term> {
  private final SolverProfile profile;
  private final ArrayRules arrays;

  OperatorLowering(SolverProfile profile) {
    this.profile = profile;
    this.arrays = new ArrayRules(profile);
  }

  @Override
  protected Term combine(Term original, List<Term> children) {
    Term term = Terms.withChildren(original, children);
    Term rewritten = rewrite(term);
    // Rules lead towards more basic operators, so this nests only as deep as rules build on rules.
    return rewritten == null ? term : apply(rewritten);
  }

  private @Nullable Term rewrite(Term term) {
    if (Arity.isAbbreviation(term)) {
      return Arity.toBinary(term);
    }
    Quirk quirk = Admission.obstacle(profile, term);
    if (quirk != null && quirk.remedy() == Quirk.Remedy.REWRITE) {
      Term around =
          quirk.rewriting().isPresent()
              ? Term.of(quirk.rewriting().get().apply(term))
              : SequenceRules.workaround(term);
      return around != null ? around : rule(term);
    }
    return switch (term.op()) {
      case FORALL, EXISTS -> withoutUnknownHints(term);
      case SELECT -> arrays.select(term);
      case STR_IN_RE ->
          profile.features().contains(Feature.REGEX_EQUALITY)
              ? null
              : SequenceRules.membership(term);
      default -> Admission.takesOperator(profile, term) ? null : rule(term);
    };
  }

  /** Returns an equivalent of the node in other operators, or null if there is no rule for it. */
  private @Nullable Term rule(Term term) {
    return switch (term.op().theory()) {
      case BITVECTORS -> BitvectorRules.rewrite(term);
      case ARITHMETIC, INTEGER_BITS -> ArithmeticRules.rewrite(term);
      case TRANSCENDENTALS ->
          switch (term.op()) {
            case ARCSEC -> ArithmeticRules.ofTheReciprocal(Op.ARCCOS, term);
            case ARCCSC -> ArithmeticRules.ofTheReciprocal(Op.ARCSIN, term);
            case ARCCOT -> ArithmeticRules.arccotangent(term);
            default -> null;
          };
      case PSEUDO_BOOLEANS ->
          PseudoBooleanRules.rewrite(term, profile.sorts().contains(SortKind.BITVECTOR));
      case FLOATING_POINT -> FloatRules.rewrite(term);
      case STRINGS, SEQUENCES -> SequenceRules.rewrite(term);
      case DATATYPES, SETS, RELATIONS, BAGS, CARDINALITY -> StructureRules.rewrite(term);
      case ARRAYS -> ArrayRules.constant(term);
      case QUANTIFIERS -> OrderRules.rewrite(term);
      case CORE ->
          Features.of(term) == Feature.REGEX_EQUALITY
              ? SequenceRules.languageEquality(term)
              : switch (term.op()) {
                case DISTINCT -> Arity.pairwise(term.operands());

                default -> ArrayRules.cellByCell(term);
              };
      default -> null;
    };
  }

  private @Nullable Term withoutUnknownHints(Term quantifier) {
    List<Term> kept =
        quantifier.operands().stream()
            .filter(child -> !child.op().isHint() || profile.operators().contains(child.op()))
            .toList();
    return kept.size() == quantifier.arity() ? null : Terms.withChildren(quantifier, kept);
  }
}
