package org.concordsmt.javasmt.bridge;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.util.List;
import java.util.stream.IntStream;
import org.concordsmt.api.Associativity;
import org.concordsmt.api.IntegerValue;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.sosy_lab.java_smt.api.ArrayFormula;
import org.sosy_lab.java_smt.api.BitvectorFormula;
import org.sosy_lab.java_smt.api.BooleanFormula;
import org.sosy_lab.java_smt.api.EnumerationFormula;
import org.sosy_lab.java_smt.api.FloatingPointFormula;
import org.sosy_lab.java_smt.api.Formula;
import org.sosy_lab.java_smt.api.FormulaType;
import org.sosy_lab.java_smt.api.FormulaType.ArrayFormulaType;
import org.sosy_lab.java_smt.api.FormulaType.FloatingPointType;
import org.sosy_lab.java_smt.api.QuantifiedFormulaManager.Quantifier;
import org.sosy_lab.java_smt.api.RegexFormula;
import org.sosy_lab.java_smt.api.StringFormula;
import org.sosy_lab.java_smt.api.visitors.FormulaVisitor;
import org.sosy_lab.java_smt.basicimpl.FormulaCreator;
import org.sosy_lab.java_smt.basicimpl.FunctionDeclarationImpl;

/** Wraps, unwraps, types and visits terms for JavaSMT's base classes. */
final class TermCreator extends FormulaCreator<Term, Sort<?>, Symbols, Head> {
  TermCreator(Solver solver) {
    super(new Symbols(solver), Sort.BOOLEAN, Sort.INTEGER, Sort.REAL, Sort.STRING, Sort.REGEX);
  }

  static Term make(Op op, Term... operands) {
    return make(op, List.of(), operands);
  }

  static Term make(Op op, List<Integer> indices, Term... operands) {
    try {
      return Terms.indexed(op, indices, operands);
    } catch (org.concordsmt.api.SolverException e) {
      throw Errors.unchecked(e);
    }
  }

  /** JavaSMT takes an integer wherever it wants a rational. */
  static Term widen(Term term, Sort<?> wanted) {
    if (wanted.kind() != SortKind.REAL || term.sort().kind() != SortKind.INTEGER) {
      return term;
    }
    return term.op() == Op.LITERAL
        ? Terms.literal(org.concordsmt.api.Rational.of(((IntegerValue) term.literal()).value()))
        : Terms.apply(Op.TO_REAL, term);
  }

  @Override
  public Sort<?> getBitvectorType(int width) {
    return Errors.building(() -> Sort.bitvector(width));
  }

  @Override
  public Sort<?> getFloatingPointType(FloatingPointType type) {
    return Types.sort(type);
  }

  @Override
  public Sort<?> getArrayType(Sort<?> index, Sort<?> element) {
    return Sort.array(index, element);
  }

  @Override
  public Term makeVariable(Sort<?> sort, String name) {
    return environment.declare(name, sort);
  }

  @Override
  public Head declareUFImpl(String name, Sort<?> result, List<Sort<?>> parameters) {
    return Head.ofSymbol(
        makeVariable(parameters.isEmpty() ? result : Sort.function(parameters, result), name));
  }

  @Override
  public Term callFunctionImpl(Head head, List<Term> arguments) {
    return head.apply(arguments);
  }

  @Override
  protected Head getBooleanVarDeclarationImpl(Term variable) {
    return Head.ofSymbol(variable);
  }

  @Override
  public FormulaType<?> getFormulaType(Term term) {
    return Types.type(term.sort());
  }

  @Override
  @SuppressWarnings("unchecked") // The sort decides the class of a formula.
  protected <T extends Formula> FormulaType<T> getFormulaType(T formula) {
    return (FormulaType<T>) Types.type(Wrapped.term(formula).sort());
  }

  @Override
  protected <I extends Formula, E extends Formula> FormulaType<E> getArrayFormulaElementType(
      ArrayFormula<I, E> array) {
    return ((ArrayFormulaType<I, E>) getFormulaType(array)).getElementType();
  }

  @Override
  protected <I extends Formula, E extends Formula> FormulaType<I> getArrayFormulaIndexType(
      ArrayFormula<I, E> array) {
    return ((ArrayFormulaType<I, E>) getFormulaType(array)).getIndexType();
  }

  @Override
  protected Term extractInfo(Formula formula) {
    return Wrapped.term(formula);
  }

  @Override
  @SuppressWarnings("unchecked") // The sort decides the class of a formula.
  public <T extends Formula> T encapsulate(FormulaType<T> type, Term term) {
    return (T) Wrapped.of(term);
  }

  @Override
  public BooleanFormula encapsulateBoolean(Term term) {
    return Wrapped.bool(term);
  }

  @Override
  protected BitvectorFormula encapsulateBitvector(Term term) {
    return (BitvectorFormula) Wrapped.of(term);
  }

  @Override
  protected FloatingPointFormula encapsulateFloatingPoint(Term term) {
    return (FloatingPointFormula) Wrapped.of(term);
  }

  @Override
  protected StringFormula encapsulateString(Term term) {
    return (StringFormula) Wrapped.of(term);
  }

  @Override
  protected RegexFormula encapsulateRegex(Term term) {
    return (RegexFormula) Wrapped.of(term);
  }

  @Override
  protected EnumerationFormula encapsulateEnumeration(Term term) {
    return (EnumerationFormula) Wrapped.of(term);
  }

  @Override
  protected <I extends Formula, E extends Formula> ArrayFormula<I, E> encapsulateArray(
      Term term, FormulaType<I> index, FormulaType<E> element) {
    return encapsulate(FormulaType.getArrayType(index, element), term);
  }

  @Override
  public <R> R visit(FormulaVisitor<R> visitor, Formula formula, Term term) {
    ImmutableList<Term> scope = ((Wrapped) formula).scope;
    return switch (term.op()) {
      case LITERAL -> visitor.visitConstant(formula, JavaValues.of(term.literal()));
      case CONSTRUCTOR ->
          visitor.visitConstant(formula, term.sort().constructors().get(term.index(0)).name());
      case VARIABLE -> visitor.visitFreeVariable(formula, Symbols.nameOf(term));
      case BOUND_VARIABLE -> visitor.visitBoundVariable(formula, Math.max(0, scope.indexOf(term)));
      case FORALL, EXISTS -> {
        ImmutableList<Term> inner =
            ImmutableList.<Term>builder()
                .addAll(Lists.reverse(term.boundVariables()))
                .addAll(scope)
                .build();
        yield visitor.visitQuantifier(
            (BooleanFormula) formula,
            term.op() == Op.FORALL ? Quantifier.FORALL : Quantifier.EXISTS,
            wrap(term.boundVariables(), inner),
            (BooleanFormula) Wrapped.of(term.body(), inner));
      }
      default -> visitApplication(visitor, formula, binary(term), scope);
    };
  }

  private <R> R visitApplication(
      FormulaVisitor<R> visitor, Formula formula, Term term, ImmutableList<Term> scope) {
    boolean symbol = term.op() == Op.APPLY;
    Head head = Head.of(term);
    String name =
        !symbol
            ? term.op().smtName()
            : term.child(0).op() == Op.VARIABLE
                ? Symbols.nameOf(term.child(0))
                : term.child(0).name().orElse(Op.LAMBDA.smtName());
    return visitor.visitFunction(
        formula,
        wrap(term.operands().subList(symbol ? 1 : 0, term.arity()), scope),
        FunctionDeclarationImpl.of(
            name,
            Kinds.of(term),
            Lists.transform(head.parameters(), Types::type),
            getFormulaType(term),
            head));
  }

  /** Splits what parsed text may write with many operands, but JavaSMT's visitors take with two. */
  private static Term binary(Term term) {
    List<Term> operands = term.operands();
    int count = operands.size();
    if (count <= 2) {
      return term;
    } else if (term.op() == Op.IMPLIES) {
      return Terms.apply(
          Op.IMPLIES, operands.get(0), Terms.apply(Op.IMPLIES, operands.subList(1, count)));
    } else if (term.op() == Op.XOR) {
      return Terms.apply(
          Op.XOR, Terms.apply(Op.XOR, operands.subList(0, count - 1)), operands.get(count - 1));
    } else if (term.op().associativity() == Associativity.CHAINABLE) {
      return Terms.apply(
          Op.AND,
          IntStream.range(1, count)
              .mapToObj(i -> Terms.apply(term.op(), operands.get(i - 1), operands.get(i)))
              .toList());
    }
    return term;
  }

  private static List<Formula> wrap(List<Term> terms, ImmutableList<Term> scope) {
    return terms.stream()
        .map(term -> Wrapped.of(term, scope))
        .collect(ImmutableList.toImmutableList());
  }

  @Override
  public Object convertValue(Term value) {
    return JavaValues.of(org.concordsmt.core.formula.eval.Evaluator.ground(value).orElseThrow());
  }
}
