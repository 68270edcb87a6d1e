package org.concordsmt.javasmt.backend;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import org.concordsmt.api.BitvectorValue;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.IntegerValue;
import org.concordsmt.api.Op;
import org.concordsmt.api.ParseException;
import org.concordsmt.api.Script;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.simplify.Simplifier;
import org.concordsmt.core.formula.term.Expansion;
import org.concordsmt.core.formula.term.Substitution;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.javasmt.bridge.Types;
import org.concordsmt.spi.Translator;
import org.sosy_lab.common.rationals.Rational;
import org.sosy_lab.java_smt.api.ArrayFormula;
import org.sosy_lab.java_smt.api.ArrayFormulaManager;
import org.sosy_lab.java_smt.api.BitvectorFormula;
import org.sosy_lab.java_smt.api.BitvectorFormulaManager;
import org.sosy_lab.java_smt.api.BooleanFormula;
import org.sosy_lab.java_smt.api.BooleanFormulaManager;
import org.sosy_lab.java_smt.api.Formula;
import org.sosy_lab.java_smt.api.FormulaManager;
import org.sosy_lab.java_smt.api.FormulaType;
import org.sosy_lab.java_smt.api.FunctionDeclaration;
import org.sosy_lab.java_smt.api.NumeralFormula;
import org.sosy_lab.java_smt.api.NumeralFormula.IntegerFormula;
import org.sosy_lab.java_smt.api.NumeralFormulaManager;
import org.sosy_lab.java_smt.api.QuantifiedFormulaManager.Quantifier;

/**
 * Turns formulas into those of a JavaSMT context, and back. Symbols go under names of our own, as
 * JavaSMT refuses many names and never forgets one.
 */
final class JavaSmtTranslator {
  private final String solver;
  private final FormulaManager manager;
  private final BooleanFormulaManager booleans;
  private final Map<Term, Term> originals = new LinkedHashMap<>();
  private final Map<Term, FunctionDeclaration<?>> functions = new HashMap<>();
  private final List<Term> applications = new ArrayList<>();
  private final Translator<Formula> fold =
      new Translator<>() {
        @Override
        protected Formula translateNode(org.concordsmt.api.Formula node, List<Formula> children) {
          return node(Term.of(node), children);
        }
      };

  JavaSmtTranslator(String solver, FormulaManager manager) {
    this.solver = solver;
    this.manager = manager;
    this.booleans = manager.getBooleanFormulaManager();
  }

  Formula translate(org.concordsmt.api.Formula formula) {
    return fold.translate(formula);
  }

  BooleanFormula condition(org.concordsmt.api.Formula formula) {
    return (BooleanFormula) translate(formula);
  }

  /** Returns the applications of functions and the reads of arrays that have been translated. */
  List<Term> applications() {
    return List.copyOf(applications);
  }

  /** Brings a formula of the solver back, through its SMT-LIB text. */
  Term read(BooleanFormula formula) {
    String text = manager.dumpFormula(formula).toString();
    Script script;
    try {
      script =
          org.concordsmt.api.FormulaManager.create()
              .getScriptManager()
              .parser()
              .withSymbols(originals.keySet())
              .parse(text);
    } catch (ParseException e) {
      throw new UnsupportedFeatureException(
          solver + " answered with a formula that has no standard form: " + e.getMessage(), e);
    }
    return new Substitution(originals).apply(new Expansion().expand(Term.of(script.conjunction())));
  }

  private Formula node(Term node, List<Formula> x) {
    if ((node.op() == Op.APPLY || node.op() == Op.SELECT) && !node.hasBoundVariable()) {
      applications.add(node);
    }
    return switch (node.op()) {
      case LITERAL -> literal(node.literal());
      case VARIABLE, BOUND_VARIABLE -> symbol(node);
      case APPLY ->
          manager
              .getUFManager()
              .callUF(Objects.requireNonNull(functions.get(node.child(0))), x.subList(1, x.size()));
      case FORALL, EXISTS ->
          manager
              .getQuantifiedFormulaManager()
              .mkQuantifier(
                  node.op() == Op.FORALL ? Quantifier.FORALL : Quantifier.EXISTS,
                  x.subList(0, node.index(0)),
                  (BooleanFormula) x.get(node.index(0)));
      case ITE -> booleans.ifThenElse((BooleanFormula) x.get(0), x.get(1), x.get(2));
      case EQUAL -> equal(x.get(0), x.get(1));
      case DISTINCT -> distinct(x);
      default ->
          switch (node.op().theory()) {
            case CORE -> connective(node.op(), Lists.transform(x, BooleanFormula.class::cast));
            case ARRAYS -> array(node, x);
            case BITVECTORS -> bitvector(node, Lists.transform(x, BitvectorFormula.class::cast));
            default ->
                node.child(0).sort().kind() == SortKind.INTEGER && node.op() != Op.TO_REAL
                    ? arithmetic(
                        node,
                        manager.getIntegerFormulaManager(),
                        Lists.transform(x, IntegerFormula.class::cast))
                    : arithmetic(
                        node,
                        manager.getRationalFormulaManager(),
                        Lists.transform(x, NumeralFormula.class::cast));
          };
    };
  }

  private Formula symbol(Term symbol) {
    Sort<?> sort = symbol.sort();
    String name = "s" + originals.size();
    originals.put(Terms.variable(sort, name), symbol);
    if (sort.kind() != SortKind.FUNCTION) {
      return manager.makeVariable(type(sort), name);
    }
    functions.put(
        symbol,
        manager
            .getUFManager()
            .declareUF(
                name,
                type(sort.elementSort()),
                Lists.transform(sort.parameterSorts(), JavaSmtTranslator::type)));
    // JavaSMT has no formula for a function, and an application does not look at this one.
    return booleans.makeTrue();
  }

  private static FormulaType<?> type(Sort<?> sort) {
    return sort.kind() == SortKind.UNINTERPRETED ? FormulaType.IntegerType : Types.type(sort);
  }

  private Formula literal(Value value) {
    if (value instanceof IntegerValue integer) {
      return manager.getIntegerFormulaManager().makeNumber(integer.value());
    } else if (value instanceof org.concordsmt.api.Rational fraction) {
      return manager
          .getRationalFormulaManager()
          .makeNumber(Rational.of(fraction.numerator(), fraction.denominator()));
    } else if (value instanceof BitvectorValue bits) {
      return manager.getBitvectorFormulaManager().makeBitvector(bits.width(), bits.unsigned());
    }
    if (value instanceof BooleanValue truth) {
      return booleans.makeBoolean(truth.value());
    }
    throw unsupported("literals of sort " + value.sort());
  }

  BooleanFormula equal(Formula left, Formula right) {
    if (left instanceof BooleanFormula truth) {
      return booleans.equivalence(truth, (BooleanFormula) right);
    } else if (left instanceof IntegerFormula integer) {
      return manager.getIntegerFormulaManager().equal(integer, (IntegerFormula) right);
    } else if (left instanceof NumeralFormula number) {
      return manager.getRationalFormulaManager().equal(number, (NumeralFormula) right);
    } else if (left instanceof BitvectorFormula bits) {
      return manager.getBitvectorFormulaManager().equal(bits, (BitvectorFormula) right);
    }
    return manager.getArrayFormulaManager().equivalence(asArray(left), asArray(right));
  }

  private BooleanFormula distinct(List<Formula> operands) {
    List<BooleanFormula> pairs = new ArrayList<>();
    for (int i = 0; i < operands.size(); i++) {
      for (Formula earlier : operands.subList(0, i)) {
        pairs.add(booleans.not(equal(earlier, operands.get(i))));
      }
    }
    return booleans.and(pairs);
  }

  private BooleanFormula connective(Op op, List<BooleanFormula> x) {
    return switch (op) {
      case NOT -> booleans.not(x.get(0));
      case AND -> booleans.and(x);
      case OR -> booleans.or(x);
      case XOR -> fold(x, booleans::xor);
      case IMPLIES -> booleans.implication(x.get(0), x.get(1));
      default -> throw unsupported(op.smtName());
    };
  }

  private Formula array(Term node, List<Formula> x) {
    ArrayFormulaManager arrays = manager.getArrayFormulaManager();
    return switch (node.op()) {
      case SELECT -> arrays.select(asArray(x.get(0)), x.get(1));
      case STORE -> arrays.store(asArray(x.get(0)), x.get(1), x.get(2));
      default ->
          arrays.makeArray(
              FormulaType.getArrayType(
                  Types.type(node.sort().indexSort()), manager.getFormulaType(x.get(0))),
              x.get(0));
    };
  }

  @SuppressWarnings("unchecked") // Concord has checked the sorts.
  private static ArrayFormula<Formula, Formula> asArray(Formula array) {
    return (ArrayFormula<Formula, Formula>) array;
  }

  private <P extends NumeralFormula, R extends P> Formula arithmetic(
      Term node, NumeralFormulaManager<P, R> numbers, List<P> x) {
    if (node.op().hasUnspecifiedResults()
        && Simplifier.simplify(node.child(1))
            .value()
            .filter(JavaSmtTranslator::isNotZero)
            .isEmpty()) {
      throw unsupported("division by anything but a constant other than zero");
    }
    return switch (node.op()) {
      case NEG -> numbers.negate(x.get(0));
      case ADD -> numbers.sum(x);
      case SUB -> numbers.subtract(x.get(0), x.get(1));
      case MUL -> fold(x, numbers::multiply);
      case REAL_DIV, INT_DIV -> numbers.divide(x.get(0), x.get(1));
      case MOD ->
          manager
              .getIntegerFormulaManager()
              .modulo((IntegerFormula) x.get(0), (IntegerFormula) x.get(1));
      case LT -> numbers.lessThan(x.get(0), x.get(1));
      case LE -> numbers.lessOrEquals(x.get(0), x.get(1));
      case GT -> numbers.greaterThan(x.get(0), x.get(1));
      case GE -> numbers.greaterOrEquals(x.get(0), x.get(1));
      // JavaSMT has no cast, but the sum of an integer and a rational is rational.
      case TO_REAL -> numbers.add(x.get(0), numbers.makeNumber(0));
      case TO_INT -> numbers.floor(x.get(0));
      default -> throw unsupported(node.op().smtName());
    };
  }

  private static boolean isNotZero(Value number) {
    return !number.equals(IntegerValue.of(0)) && !number.equals(org.concordsmt.api.Rational.ZERO);
  }

  private Formula bitvector(Term node, List<BitvectorFormula> x) {
    BitvectorFormulaManager bits = manager.getBitvectorFormulaManager();
    Op op = node.op();
    return switch (op) {
      case BV_CONCAT -> fold(x, bits::concat);
      case BV_EXTRACT -> bits.extract(x.get(0), node.index(0), node.index(1));
      case BV_ZERO_EXTEND, BV_SIGN_EXTEND ->
          bits.extend(x.get(0), node.index(0), op == Op.BV_SIGN_EXTEND);
      case BV_NOT -> bits.not(x.get(0));
      case BV_NEG -> bits.negate(x.get(0));
      case BV_AND -> fold(x, bits::and);
      case BV_OR -> fold(x, bits::or);
      case BV_XOR -> fold(x, bits::xor);
      case BV_ADD -> fold(x, bits::add);
      case BV_MUL -> fold(x, bits::multiply);
      case BV_SUB -> bits.subtract(x.get(0), x.get(1));
      case BV_UDIV, BV_SDIV -> bits.divide(x.get(0), x.get(1), op == Op.BV_SDIV);
      case BV_UREM, BV_SREM -> bits.remainder(x.get(0), x.get(1), op == Op.BV_SREM);
      case BV_SMOD -> bits.smodulo(x.get(0), x.get(1));
      case BV_SHL -> bits.shiftLeft(x.get(0), x.get(1));
      case BV_LSHR, BV_ASHR -> bits.shiftRight(x.get(0), x.get(1), op == Op.BV_ASHR);
      case BV_ULT, BV_SLT -> bits.lessThan(x.get(0), x.get(1), op == Op.BV_SLT);
      case BV_ULE, BV_SLE -> bits.lessOrEquals(x.get(0), x.get(1), op == Op.BV_SLE);
      case BV_UGT, BV_SGT -> bits.greaterThan(x.get(0), x.get(1), op == Op.BV_SGT);
      case BV_UGE, BV_SGE -> bits.greaterOrEquals(x.get(0), x.get(1), op == Op.BV_SGE);
      default -> throw unsupported(op.smtName());
    };
  }

  private static <T> T fold(List<T> operands, BinaryOperator<T> operator) {
    return operands.stream().reduce(operator).orElseThrow();
  }

  private UnsupportedFeatureException unsupported(String feature) {
    return new UnsupportedFeatureException(solver + " does not support " + feature);
  }
}
