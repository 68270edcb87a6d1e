package org.concordsmt.javasmt.bridge;

import com.google.common.base.Preconditions;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiFunction;
import org.concordsmt.api.NameScope;
import org.concordsmt.api.Op;
import org.concordsmt.api.Script;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.core.formula.simplify.Simplifier;
import org.concordsmt.core.formula.term.Expansion;
import org.concordsmt.core.formula.term.Substitution;
import org.concordsmt.core.formula.term.Term;
import org.sosy_lab.common.Appender;
import org.sosy_lab.common.Appenders;
import org.sosy_lab.java_smt.api.BooleanFormula;
import org.sosy_lab.java_smt.api.Formula;
import org.sosy_lab.java_smt.api.FormulaManager;
import org.sosy_lab.java_smt.api.FormulaType;
import org.sosy_lab.java_smt.api.FormulaType.EnumerationFormulaType;
import org.sosy_lab.java_smt.api.Tactic;
import org.sosy_lab.java_smt.basicimpl.AbstractFormulaManager;
import org.sosy_lab.java_smt.basicimpl.AbstractUFManager;

/** JavaSMT's formula manager. It offers the managers of those theories that the solver takes. */
final class BridgeManager extends AbstractFormulaManager<Term, Sort<?>, Symbols, Head> {
  private static final org.concordsmt.api.FormulaManager CONCORD =
      org.concordsmt.api.FormulaManager.create();

  private final Solver solver;

  BridgeManager(Solver solver, TermCreator creator, Booleans booleans, Settings settings) {
    super(
        creator,
        new AbstractUFManager<>(creator) {},
        booleans,
        solver.ifItHas(
            SortKind.INTEGER, () -> new Numerals.Integers(creator, settings.nonLinearArithmetic)),
        solver.ifItHas(
            SortKind.REAL, () -> new Numerals.Rationals(creator, settings.nonLinearArithmetic)),
        solver.ifItHas(SortKind.BITVECTOR, () -> new Bitvectors(creator, booleans)),
        solver.ifItHas(
            SortKind.FLOATING_POINT, () -> new Floats(creator, settings.floatingPointRoundingMode)),
        solver.ifItHas(Op.FORALL, () -> new Quantifiers(creator, solver)),
        solver.ifItHas(SortKind.ARRAY, () -> new ArrayTerms(creator)),
        solver.ifItHas(Op.SEP_STAR, () -> new Heaps(creator)),
        solver.ifItHas(SortKind.STRING, () -> new Strings(creator)),
        solver.ifItHas(SortKind.DATATYPE, () -> new Enumerations(creator)));
    this.solver = solver;
  }

  @Override
  public <T extends Formula> T makeVariable(FormulaType<T> type, String name) {
    checkVariableName(name);
    Sort<?> sort =
        type instanceof EnumerationFormulaType enumeration
            ? ((Enumerations) getEnumerationFormulaManager()).sort(enumeration)
            : Types.sort(type);
    return getFormulaCreator().encapsulate(type, getFormulaCreator().makeVariable(sort, name));
  }

  @Override
  public BooleanFormula parse(String text) {
    return Wrapped.bool(
        getEnvironment()
            .adopt(
                Errors.building(
                    () -> {
                      Script script = ParsedText.read(text, getEnvironment());
                      Preconditions.checkArgument(
                          !script.assertions().isEmpty(), "the text asserts nothing");
                      return new Expansion().expand(Term.of(script.conjunction()));
                    })));
  }

  @Override
  public Appender dumpFormula(Term formula) {
    return Appenders.fromToStringMethod(CONCORD.dumpFormula(Sort.BOOLEAN.cast(formula)));
  }

  @Override
  public BooleanFormula translateFrom(BooleanFormula formula, FormulaManager source) {
    return formula instanceof Wrapped wrapped
        ? Wrapped.bool(getEnvironment().adopt(wrapped.term))
        : super.translateFrom(formula, source);
  }

  @Override
  public <T extends Formula> T substitute(
      T formula, Map<? extends Formula, ? extends Formula> replacements) {
    Map<Term, Term> terms = new LinkedHashMap<>();
    replacements.forEach(
        (from, to) ->
            terms.put(
                Wrapped.term(from),
                TermCreator.widen(Wrapped.term(to), Wrapped.term(from).sort())));
    return getFormulaCreator()
        .encapsulate(
            getFormulaType(formula),
            Errors.building(() -> new Substitution(terms).apply(Wrapped.term(formula))));
  }

  @Override
  public BooleanFormula applyTactic(BooleanFormula formula, Tactic tactic)
      throws InterruptedException {
    Errors.requireRunning(solver.shutdown());
    BooleanFormula result = super.applyTactic(formula, tactic);
    Errors.requireRunning(solver.shutdown());
    return result;
  }

  @Override
  protected BooleanFormula applyCNFImpl(BooleanFormula formula) {
    return withHelpers(formula, (input, helpers) -> CONCORD.toCnf(input, helpers).toFormula());
  }

  @Override
  protected BooleanFormula applyUFEImpl(BooleanFormula formula) {
    return withHelpers(formula, CONCORD::ackermannize);
  }

  /** Runs a pass whose fresh variables differ from every symbol of this context. */
  private BooleanFormula withHelpers(
      BooleanFormula formula,
      BiFunction<org.concordsmt.api.BooleanFormula, NameScope, org.concordsmt.api.BooleanFormula>
          pass) {
    NameScope helpers = CONCORD.newNameScope(getEnvironment().all().toArray(new Term[0]));
    return Wrapped.bool(
        getEnvironment()
            .adopt(
                Term.of(Errors.building(() -> pass.apply(BridgeProver.unwrap(formula), helpers)))));
  }

  @Override
  protected BooleanFormula applyQELightImpl(BooleanFormula formula) {
    return Wrapped.bool(DefinedVariables.eliminate(Wrapped.term(formula)));
  }

  @Override
  protected Term simplify(Term term) throws InterruptedException {
    Errors.requireRunning(solver.shutdown());
    return Simplifier.simplify(term);
  }
}
