package org.concordsmt.cvc5;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.ObjectArrays;
import io.github.cvc5.DatatypeConstructor;
import io.github.cvc5.DatatypeSelector;
import io.github.cvc5.Kind;
import io.github.cvc5.Pair;
import io.github.cvc5.Term;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.concordsmt.api.AlgebraicValue;
import org.concordsmt.api.BitvectorValue;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.ElementValue;
import org.concordsmt.api.FloatingPointValue;
import org.concordsmt.api.Formula;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.IntegerValue;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Op;
import org.concordsmt.api.Rational;
import org.concordsmt.api.RealValue;
import org.concordsmt.api.RoundingMode;
import org.concordsmt.api.Sort;
import org.concordsmt.api.StringValue;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.api.Value;
import org.concordsmt.spi.Importer;

/**
 * Turns cvc5's terms into formulas of standard operators, within one call of the context. What has
 * no such form is an {@link UnsupportedFeatureException}.
 */
class TermImporter extends Importer<Term> {
  static final FormulaManager FORMULAS = FormulaManager.create();
  private static final Pattern CHARACTER =
      Pattern.compile("\\\\u\\{(\\p{XDigit}+)}|\"\"|.", Pattern.DOTALL);

  private static final Pattern INDEX = Pattern.compile(" (\\d+)");

  private final Cvc5Context context;
  private int foreignVariables;

  TermImporter(Cvc5Context context) {
    this.context = context;
  }

  /** Returns the formula for a term, or empty if Concord cannot write it. */
  final Optional<Formula> tryFormula(Term term) {
    try {
      return Optional.of(formula(term));
    } catch (UnsupportedFeatureException | InvalidArgumentException e) {
      return Optional.empty();
    }
  }

  @Override
  protected List<Term> children(Term term) {
    Kind kind = term.getKind();
    return switch (kind) {
      case CONST_ARRAY -> List.of(term.getConstArrayBase());
      case CONST_SEQUENCE -> List.of(term.getSequenceValue());
      case INTERNAL_KIND -> isFunctionConstant(term) ? openFunction(term) : List.of();
      case APPLY_CONSTRUCTOR, APPLY_SELECTOR, APPLY_TESTER, APPLY_UPDATER ->
          parts(term).subList(1, term.getNumChildren());
      case FORALL, EXISTS, LAMBDA, WITNESS ->
          Lists.newArrayList(Iterables.concat(parts(term.getChild(0)), List.of(term.getChild(1))));
      default -> parts(term);
    };
  }

  /** Tells a finite table, which cvc5 prints as a lambda but does not take apart. */
  private static boolean isFunctionConstant(Term term) {
    return term.getNumChildren() == 0
        && term.getSort().isFunction()
        && term.toString().startsWith("(lambda");
  }

  private List<Term> openFunction(Term function) {
    Term[] variables =
        Arrays.stream(function.getSort().getFunctionDomainSorts())
            .map(context.terms::mkVar)
            .toArray(Term[]::new);
    Term call = context.terms.mkTerm(Kind.APPLY_UF, ObjectArrays.concat(function, variables));
    return List.of(ObjectArrays.concat(variables, context.normalize(call)));
  }

  static List<Term> parts(Term term) {
    return IntStream.range(0, term.getNumChildren()).mapToObj(term::getChild).toList();
  }

  @Override
  protected Formula importNode(Term term, List<Formula> children) {
    Kind kind = term.getKind();
    return switch (kind) {
      case CONST_BOOLEAN -> FORMULAS.makeValue(BooleanValue.of(term.getBooleanValue()));
      case CONST_INTEGER -> FORMULAS.makeValue(new IntegerValue(term.getIntegerValue()));
      case CONST_RATIONAL -> FORMULAS.makeValue(rational(term));
      case CONST_BITVECTOR -> FORMULAS.makeValue(bits(term));
      case CONST_FLOATINGPOINT ->
          FORMULAS.makeValue(
              new FloatingPointValue(
                  sort(term), bits(term.getFloatingPointValue().third).unsigned()));
      case CONST_ROUNDINGMODE ->
          FORMULAS.makeValue(
              Arrays.stream(RoundingMode.values())
                  .filter(mode -> Kinds.mode(mode) == term.getRoundingModeValue())
                  .findFirst()
                  .orElseThrow());
      case CONST_STRING -> FORMULAS.makeValue(string(term));
      case UNINTERPRETED_SORT_VALUE -> FORMULAS.makeValue(element(term));
      case CONST_SEQUENCE ->
          children.isEmpty()
              ? FORMULAS.makeTerm(Op.SEQ_EMPTY, List.of(), sort(term), children)
              : FORMULAS.makeTerm(
                  Op.SEQ_CONCAT,
                  List.of(),
                  Lists.transform(children, item -> FORMULAS.makeTerm(Op.SEQ_UNIT, item)));
      case CONSTANT, VARIABLE, SKOLEM -> symbol(term, kind);
      case FORALL, EXISTS, LAMBDA, WITNESS ->
          FORMULAS.makeTerm(operator(term), List.of(children.size() - 1), children);
      case APPLY_CONSTRUCTOR ->
          FORMULAS.makeTerm(
              Op.CONSTRUCTOR, position(term.getChild(0), term.getSort()), sort(term), children);
      case APPLY_SELECTOR, APPLY_TESTER, APPLY_UPDATER ->
          FORMULAS.makeTerm(
              operator(term), position(term.getChild(0), term.getChild(1).getSort()), children);
      case DIVISION_TOTAL -> total(Op.REAL_DIV, reals(children));
      case INTS_DIVISION_TOTAL -> total(Op.INT_DIV, children);
      case INTS_MODULUS_TOTAL -> total(Op.MOD, children);
      case DIVISION, TO_INTEGER, IS_INTEGER ->
          FORMULAS.makeTerm(operator(term), List.of(), reals(children));
      case TO_REAL -> reals(children).get(0);
      case ADD, SUB, MULT, LT, LEQ, GT, GEQ, EQUAL ->
          FORMULAS.makeTerm(
              operator(term),
              List.of(),
              children.stream().anyMatch(child -> child.sort().equals(Sort.REAL))
                  ? reals(children)
                  : children);
      case BITVECTOR_ITE ->
          FORMULAS.makeTerm(Op.ITE, isSet(children.get(0)), children.get(1), children.get(2));
      case BITVECTOR_ULTBV -> asBit(FORMULAS.makeTerm(Op.BV_ULT, List.of(), children));
      case BITVECTOR_SLTBV -> asBit(FORMULAS.makeTerm(Op.BV_SLT, List.of(), children));
      case BITVECTOR_FROM_BOOLS ->
          FORMULAS.makeTerm(
              Op.BV_CONCAT,
              List.of(),
              Lists.transform(Lists.reverse(children), TermImporter::asBit));
      case BITVECTOR_BIT -> {
        int index = term.getOp().get(0).getIntegerValue().intValueExact();
        yield isSet(FORMULAS.makeTerm(Op.BV_EXTRACT, List.of(index, index), children));
      }
      case CARDINALITY_CONSTRAINT ->
          FORMULAS.makeTerm(
              Op.SORT_CARDINALITY,
              List.of(term.getCardinalityConstraint().second.intValueExact()),
              context.sorts.toSort(term.getCardinalityConstraint().first),
              List.of());
      case INTERNAL_KIND ->
          children.isEmpty()
              ? FORMULAS.makeValue(algebraic(term))
              : FORMULAS.makeTerm(Op.LAMBDA, List.of(children.size() - 1), children);
      default -> application(term, children);
    };
  }

  private Formula application(Term term, List<Formula> children) {
    Op op = operator(term);
    List<Integer> indices = op.indexCount().orElse(1) == 0 ? List.of() : indices(term);
    return op.takesSort()
        ? FORMULAS.makeTerm(op, indices, sort(term), children)
        : FORMULAS.makeTerm(op, indices, children);
  }

  final Sort<?> sort(Term term) {
    return context.sorts.toSort(term.getSort());
  }

  private static Op operator(Term term) {
    Op op = Kinds.operator(term.getKind());
    if (op == null) {
      throw new UnsupportedFeatureException(
          "cvc5 answered with an operator of its own, " + term.getKind());
    }
    return op;
  }

  /** Reads the printed operator, since the binding's getters do not know every indexed kind. */
  private static List<Integer> indices(Term term) {
    return INDEX
        .matcher(term.getOp().toString())
        .results()
        .map(match -> Integer.valueOf(match.group(1)))
        .toList();
  }

  private Formula symbol(Term term, Kind kind) {
    Formula known = context.translator.symbols.get(term);
    if (known != null) {
      return known;
    }
    if (kind == Kind.VARIABLE) {
      // Distinct variables of cvc5 may share a name, also with one of the user's.
      Formula fresh;
      do {
        fresh = FORMULAS.makeBoundVariable(sort(term), "x!" + foreignVariables++);
      } while (context.translator.boundVariables.contains(fresh));
      return fresh;
    }
    return switch (term.isSkolem() ? term.getSkolemId() : io.github.cvc5.SkolemId.NONE) {
      case PURIFY -> formula(term.getSkolemIndices()[0]);
      case DIV_BY_ZERO -> byZero(Op.REAL_DIV, Rational.ZERO);
      case INT_DIV_BY_ZERO -> byZero(Op.INT_DIV, IntegerValue.of(0));
      case MOD_BY_ZERO -> byZero(Op.MOD, IntegerValue.of(0));
      default ->
          throw new UnsupportedFeatureException("cvc5 answered with a symbol of its own, " + term);
    };
  }

  private static Formula byZero(Op division, Value zero) {
    Formula dividend = FORMULAS.makeBoundVariable(zero.sort(), "x");
    return FORMULAS.makeTerm(
        Op.LAMBDA,
        List.of(1),
        List.of(dividend, FORMULAS.makeTerm(division, dividend, FORMULAS.makeValue(zero))));
  }

  /**
   * In cvc5's total operators, a zero divisor gives the quotient 0 and leaves the dividend over.
   */
  private static Formula total(Op op, List<Formula> operands) {
    Formula divisor = operands.get(1);
    Formula zero = FORMULAS.makeValue(op == Op.REAL_DIV ? Rational.ZERO : IntegerValue.of(0));
    Formula partial = FORMULAS.makeTerm(op, List.of(), operands);
    return divisor.op() == Op.LITERAL && !divisor.equals(zero)
        ? partial
        : FORMULAS.makeTerm(
            Op.ITE,
            FORMULAS.makeTerm(Op.EQUAL, divisor, zero),
            op == Op.MOD ? operands.get(0) : zero,
            partial);
  }

  /** cvc5's rewriter mixes integers with reals. */
  private static List<Formula> reals(List<Formula> numbers) {
    return numbers.stream()
        .map(
            number ->
                number.value().orElse(null) instanceof IntegerValue integer
                    ? FORMULAS.makeValue(Rational.of(integer.value()))
                    : number.sort().equals(Sort.INTEGER)
                        ? FORMULAS.makeTerm(Op.TO_REAL, number)
                        : number)
        .toList();
  }

  private static Formula bit(int value) {
    return FORMULAS.makeValue(new BitvectorValue(1, BigInteger.valueOf(value)));
  }

  private static Formula isSet(Formula bit) {
    return FORMULAS.makeTerm(Op.EQUAL, bit, bit(1));
  }

  private static Formula asBit(Formula condition) {
    return FORMULAS.makeTerm(Op.ITE, condition, bit(1), bit(0));
  }

  /** Finds the constructor, and the field if any, that a function of a datatype belongs to. */
  private static List<Integer> position(Term function, io.github.cvc5.Sort sort) {
    io.github.cvc5.Datatype datatype = sort.getDatatype();
    for (int i = 0; i < datatype.getNumConstructors(); i++) {
      DatatypeConstructor constructor = datatype.getConstructor(i);
      if (function.equals(constructor.getTerm()) || function.equals(constructor.getTesterTerm())) {
        return List.of(i);
      }
      for (int j = 0; j < constructor.getNumSelectors(); j++) {
        DatatypeSelector selector = constructor.getSelector(j);
        if (function.equals(selector.getTerm()) || function.equals(selector.getUpdaterTerm())) {
          return List.of(i, j);
        }
      }
    }
    throw new UnsupportedFeatureException("cvc5 answered with a selector of its own, " + function);
  }

  private static Rational rational(Term term) {
    Pair<BigInteger, BigInteger> fraction = term.getRealValue();
    return new Rational(fraction.first, fraction.second);
  }

  private static BitvectorValue bits(Term term) {
    String digits = term.getBitVectorValue();
    return new BitvectorValue(digits.length(), new BigInteger(digits, 2));
  }

  /** Reads the printed literal, since the binding's own getter does not keep code points. */
  private static StringValue string(Term term) {
    String text = term.toString();
    return StringValue.ofCodePoints(
        CHARACTER
            .matcher(text.substring(1, text.length() - 1))
            .results()
            .mapToInt(
                match ->
                    match.group(1) == null
                        ? match.group().charAt(0)
                        : Integer.parseInt(match.group(1), 16))
            .toArray());
  }

  private ElementValue element(Term term) {
    Map<Term, ElementValue> known = context.translator.elements.inverse();
    if (!known.containsKey(term)) {
      Sort<?> sort = sort(term);
      known.put(
          context.arena.keep(term),
          new ElementValue(sort, context.translator.elementCounts.add(sort, 1)));
    }
    return Objects.requireNonNull(known.get(term));
  }

  private RealValue algebraic(Term term) {
    if (!term.isRealAlgebraicNumber()) {
      throw new UnsupportedFeatureException("cvc5 answered with an operator of its own");
    }
    Term polynomial =
        term.getRealAlgebraicNumberDefiningPolynomial(
            context.terms.mkVar(context.terms.getRealSort()));
    List<BigInteger> coefficients = new ArrayList<>();
    for (Term rest = polynomial; rest.getKind() == Kind.ADD; rest = rest.getChild(0)) {
      // The sum nests to the left, the highest power outermost, and so does each power.
      int degree = 0;
      for (Term power = rest.getChild(1).getChild(1);
          power.getKind() == Kind.MULT;
          power = power.getChild(0)) {
        degree++;
      }
      coefficients.addAll(
          Collections.nCopies(Math.max(0, degree + 1 - coefficients.size()), BigInteger.ZERO));
      coefficients.set(degree, rational(rest.getChild(1).getChild(0)).numerator());
    }
    return AlgebraicValue.between(
        coefficients,
        rational(term.getRealAlgebraicNumberLowerBound()),
        rational(term.getRealAlgebraicNumberUpperBound()));
  }
}
