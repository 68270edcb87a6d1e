package org.concordsmt.core.lowering;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.concordsmt.api.Op;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.core.term.Binders;
import org.concordsmt.core.term.Expansion;
import org.concordsmt.core.term.Fold;
import org.concordsmt.core.term.Term;
import org.concordsmt.core.term.Terms;
import org.concordsmt.core.term.Walks;
import org.concordsmt.spi.ModelSource;
import org.concordsmt.spi.SolverProfile;
import org.jspecify.annotations.Nullable;

/**
 * Lowers formulas to one solver's profile. The result depends on the formula alone, so lowered
 * formulas may be asserted, popped and combined freely. Not thread-safe.
 */
public final class Lowering {
  /** How many nodes the passes remember before they start afresh. */
  private static final int MEMORY = 200_000;

  private final SolverProfile profile;
  private final String solver;
  private final Admission asWritten;
  private final Admission lowered;
  private final Admission questions;
  private @Nullable Passes passes;

  /** Creates a lowering whose refusals name {@code solver}. */
  public Lowering(SolverProfile profile, String solver) {
    this.profile = profile;
    this.solver = solver;
    this.asWritten = new Admission(profile, Admission.Stage.AS_WRITTEN);
    this.lowered = new Admission(profile, Admission.Stage.LOWERED);
    this.questions = new Admission(profile, Admission.Stage.QUESTION);
  }

  /** Creates a lowering that leaves in what the solver gets wrong, so that its bugs show. */
  public static Lowering underTest(SolverProfile profile, String solver) {
    return new Lowering(profile.withoutQuirks(), solver);
  }

  /**
   * Lowers an assertion or an assumption. The result may define helper symbols beside saying what
   * the formula says, so it must not be negated.
   *
   * @throws UnsupportedFeatureException if no sound rewriting exists
   */
  public Term lower(Term formula) {
    if (asWritten.lackIn(formula) == null) {
      return formula;
    }
    Passes current = passes();
    Term rewritten = current.lowerOperators(formula);
    List<Term> conjuncts = new ArrayList<>(List.of(rewritten));
    conjuncts.addAll(helperDefinitions(rewritten));
    return admit(lowered, current.sorts.apply(Terms.apply(Op.AND, conjuncts)).get(0));
  }

  /**
   * Returns a term of the same sort and meaning, for use in any position.
   *
   * @throws UnsupportedFeatureException if that needs another sort, or a helper's definition
   */
  public Term lowerTerm(Term term) {
    if (asWritten.lackIn(term) == null) {
      return term;
    }
    Passes current = passes();
    Term rewritten = current.lowerOperators(term);
    if (!current.encodings.isKept(term.sort()) || !helperDefinitions(rewritten).isEmpty()) {
      throw refusal(term + " in this service");
    }
    return admit(lowered, current.sorts.apply(rewritten).get(0));
  }

  /**
   * Returns a term from the solver in the user's symbols.
   *
   * @throws UnsupportedFeatureException if it mentions a helper
   */
  public Term liftTerm(Term term) {
    return new Renaming(
            marked ->
                marked.op() == Op.BOUND_VARIABLE
                    ? marked
                    : Helpers.unescape(marked)
                        .orElseThrow(() -> refusal("this service on lowered sorts or operators")))
        .apply(term);
  }

  /** Returns the model of the user's formulas, given the solver's model of the lowered ones. */
  public ModelSource lift(ModelSource source) {
    return new LiftedModel(source, this::question, new Encodings(profile));
  }

  /** Returns the terms whose values give that of {@code term}; none if the solver cannot tell. */
  private List<Term> question(Term term) {
    if (asWritten.lackIn(term) == null) {
      return List.of(term);
    }
    try {
      Passes current = passes();
      Term rewritten = current.lowerOperators(term);
      List<Term> parts =
          rewritten.op() == Op.VARIABLE
              ? current.sorts.rawParts(rewritten)
              : current.sorts.apply(rewritten);
      parts.forEach(part -> admit(questions, part));
      return parts;
    } catch (UnsupportedFeatureException e) {
      // It was rewritten away, so the solver never saw it and any value will do.
      return List.of();
    }
  }

  private List<Term> helperDefinitions(Term rewritten) {
    List<Term> definitions = new ArrayList<>();
    Walks.preOrder(
        List.of(rewritten),
        term -> {
          Term bits = FloatRules.definition(term);
          Term definition = bits != null ? bits : ArrayRules.definition(term);
          if (definition != null) {
            if (!Binders.looseVariables(term).isEmpty()) {
              throw refusal(
                  (bits != null ? Op.FP_TO_BITS.smtName() : "a constant array")
                      + " of a term with a bound variable");
            }
            definitions.add(definition);
          }
          return term.symbolMask() != 0;
        });
    return definitions;
  }

  private Term admit(Admission admission, Term term) {
    String lacking = admission.lackIn(term);
    if (lacking != null) {
      throw refusal(lacking);
    }
    return term;
  }

  private UnsupportedFeatureException refusal(String feature) {
    return new UnsupportedFeatureException(solver + " does not support " + feature);
  }

  private Passes passes() {
    if (passes == null || passes.operators.results().size() > MEMORY) {
      passes = new Passes();
    }
    return passes;
  }

  private final class Passes {
    final Renaming escaping = new Renaming(Helpers::escape);
    final Expansion expansion = new Expansion();
    final OperatorLowering operators = new OperatorLowering(profile);
    final Encodings encodings = new Encodings(profile);
    final SortLowering sorts = new SortLowering(encodings, Lowering.this::refusal);

    Term lowerOperators(Term term) {
      return operators.apply(expansion.expand(escaping.apply(term)));
    }
  }

  /** Renames the variables whose names hold the mark of helpers. */
  private static final class Renaming extends Fold<Term> {
    private final UnaryOperator<Term> rename;

    Renaming(UnaryOperator<Term> rename) {
      this.rename = rename;
    }

    @Override
    protected Term combine(Term term, List<Term> children) {
      return Helpers.isMarked(term) ? rename.apply(term) : Terms.withChildren(term, children);
    }
  }
}
