package org.concordsmt.core.solving.lowering;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.core.formula.term.Expansion;
import org.concordsmt.core.formula.term.Fold;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.text.smtlib.print.Printer;
import org.concordsmt.spi.ModelSource;
import org.concordsmt.spi.SolverProfile;
import org.jspecify.annotations.Nullable;

/**
 * Lowers formulas to one solver's profile. The result depends on the formula alone, so lowered
 * formulas may be asserted, popped and combined freely. Each node is looked at once in the life of
 * a lowering, which is not thread-safe.
 */
public final class Lowering {
  private final SolverProfile profile;
  private final String solver;
  private final Admission admission;
  private final Survey survey;
  private @Nullable Passes passes;
  private @Nullable Runnable checkpoint;

  /** Creates a lowering whose refusals name {@code solver}. */
  public Lowering(SolverProfile profile, String solver) {
    this.profile = profile;
    this.solver = solver;
    this.admission = new Admission(profile);
    this.survey = new Survey(profile, admission);
  }

  /** Creates a lowering that leaves in what the solver gets wrong, so that its bugs show. */
  public static Lowering underTest(SolverProfile profile, String solver) {
    return new Lowering(profile.withoutQuirks(), solver);
  }

  /**
   * Returns the variable that tracks the assertion at a position. No lowered formula has its name.
   */
  public static Term selector(int position) {
    return Terms.variable(Sort.BOOLEAN, position + Helpers.MARK + "selector");
  }

  /**
   * Has an action run for each node that is looked at, which may end the work by throwing; null for
   * none.
   */
  public void poll(@Nullable Runnable action) {
    checkpoint = action;
    survey.poll(action);
    if (passes != null) {
      passes.poll();
    }
  }

  /** Returns how many nodes this lowering remembers. */
  public int size() {
    return survey.results().size();
  }

  /** Returns the traits of a formula, given what {@link #lower} made of it. */
  public Traits traits(Term written, Term lowered) {
    Survey.Facts sent = survey.apply(lowered);
    return new Traits(
        sent.usage(),
        sent.quirks(),
        isTrusted(sent) && (written == lowered || isTrusted(survey.apply(written))));
  }

  private boolean isTrusted(Survey.Facts facts) {
    return !facts.constantArray()
        && facts.usage().features().isEmpty()
        && profile.trustedTheories().containsAll(facts.usage().theories());
  }

  /**
   * Returns the operators and the sorts in some formulas that the solver does not get as they are.
   */
  public Set<String> rewrittenIn(List<Term> formulas) {
    Set<String> names = new TreeSet<>();
    Walks.preOrder(
        formulas,
        term -> {
          boolean lacking = survey.apply(term).obstacle() != null;
          if (lacking && term.op() != Op.DEFINED_FUNCTION && admission.lackAt(term) != null) {
            names.add(term.arity() == 0 ? Printer.sort(term.sort()) : term.op().smtName());
          }
          return lacking;
        });
    names.remove("");
    return names;
  }

  boolean passesAsWritten(Term term) {
    Survey.Facts facts = survey.apply(term);
    return facts.obstacle() == null && !facts.abbreviated() && !facts.element();
  }

  /**
   * Lowers an assertion or an assumption. The result may define helper symbols beside saying what
   * the formula says, so it must not be negated.
   *
   * @throws UnsupportedFeatureException if no sound rewriting exists
   */
  public Term lower(Term formula) {
    if (passesAsWritten(formula)) {
      return formula;
    }
    Passes current = passes();
    Term rewritten = current.lowerOperators(formula);
    List<Term> conjuncts = new ArrayList<>(List.of(rewritten));
    conjuncts.addAll(current.definitions.apply(rewritten));
    return admit(current.sorts.apply(Terms.apply(Op.AND, conjuncts)).get(0));
  }

  /**
   * Returns a term of the same sort and meaning, for use in any position.
   *
   * @throws UnsupportedFeatureException if that needs another sort, or a helper's definition
   */
  public Term lowerTerm(Term term) {
    if (passesAsWritten(term)) {
      return term;
    }
    Passes current = passes();
    Term rewritten = current.lowerOperators(term);
    if (!current.encodings.isKept(term.sort()) || !current.definitions.apply(rewritten).isEmpty()) {
      throw refusal(term + " in this service");
    }
    return admit(current.sorts.apply(rewritten).get(0));
  }

  /**
   * Returns the way from the solver's terms back to the user's symbols. It throws an {@link
   * UnsupportedFeatureException} for a term that mentions a helper.
   *
   * @param written gives the formulas that the solver has got, as they were before lowering
   */
  public UnaryOperator<Term> lifting(Supplier<Iterable<Term>> written) {
    return new Lifting(this, written)::apply;
  }

  /** Returns the model of the user's formulas, given the solver's model of the lowered ones. */
  public ModelSource lift(ModelSource source) {
    return new LiftedModel(source, this, new Encodings(profile));
  }

  /** Returns the terms whose values give that of {@code term}; none if the solver cannot tell. */
  List<Term> question(Term term) {
    if (passesAsWritten(term)) {
      return List.of(term);
    }
    try {
      Passes current = passes();
      Term rewritten = current.lowerOperators(term);
      List<Term> parts =
          rewritten.op() == Op.VARIABLE
              ? current.sorts.rawParts(rewritten)
              : current.sorts.apply(rewritten);
      parts.forEach(this::admitQuestion);
      return parts;
    } catch (UnsupportedFeatureException e) {
      // It was rewritten away, so the solver never saw it and any value will do.
      return List.of();
    }
  }

  private Term admit(Term term) {
    admitQuestion(term);
    if (survey.apply(term).element()) {
      throw refusal("an element of a model's declared sort as a literal");
    }
    return term;
  }

  /** A question about a model may name the elements of declared sorts. */
  private void admitQuestion(Term term) {
    Term obstacle = survey.apply(term).obstacle();
    if (obstacle != null) {
      throw refusal(Objects.requireNonNull(admission.lackAt(obstacle)));
    }
  }

  UnsupportedFeatureException refusal(String feature) {
    return new UnsupportedFeatureException(solver + " does not support " + feature);
  }

  private Passes passes() {
    if (passes == null) {
      passes = new Passes();
      passes.poll();
    }
    return passes;
  }

  private final class Passes {
    final Escaping escaping = new Escaping();
    final Expansion expansion = new Expansion();
    final OperatorLowering operators = new OperatorLowering(profile);
    final Encodings encodings = new Encodings(profile);
    final SortLowering sorts = new SortLowering(encodings, Lowering.this::refusal);

    final HelperDefinitions definitions = new HelperDefinitions(Lowering.this::refusal);

    void poll() {
      expansion.poll(checkpoint);
      List.of(escaping, operators, sorts, definitions).forEach(pass -> pass.poll(checkpoint));
    }

    Term lowerOperators(Term term) {
      return operators.apply(expansion.expand(escaping.apply(term)));
    }
  }

  /** Sets the user's variables apart whose names hold the mark of helpers. */
  private static final class Escaping extends Fold<Term> {
    @Override
    protected Term combine(Term term, List<Term> children) {
      return Helpers.isMarked(term) ? Helpers.escape(term) : Terms.withChildren(term, children);
    }
  }
}
