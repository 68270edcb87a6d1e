package org.concordsmt.z3;

import com.google.common.collect.Lists;
import com.google.common.primitives.Longs;
import com.microsoft.z3.Native;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.concordsmt.api.AlgebraicValue;
import org.concordsmt.api.BitvectorValue;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.FloatingPointValue;
import org.concordsmt.api.Formula;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.IntegerValue;
import org.concordsmt.api.Op;
import org.concordsmt.api.Rational;
import org.concordsmt.api.RoundingMode;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.StringValue;
import org.concordsmt.api.Value;
import org.concordsmt.spi.Translator;

/**
 * Turns formulas into Z3's terms. A function becomes a declaration, or an array if it is a value.
 */
class Z3Translator extends Translator<Long> {
  final long context;
  final Z3Symbols symbols;
  final Z3Sorts sorts;
  private final Z3Operators operators;
  private boolean hasLambdas;

  Z3Translator(Z3Symbols symbols) {
    this.context = symbols.context;
    this.symbols = symbols;
    this.sorts = symbols.sorts;
    this.operators = new Z3Operators(symbols);
  }

  /** Tells whether any term that was translated holds a lambda. */
  boolean hasLambdas() {
    return hasLambdas;
  }

  @Override
  protected Optional<Long> translateWhole(Formula node) {
    return switch (node.op()) {
      case VARIABLE, BOUND_VARIABLE -> Optional.of(symbols.handle(node));
      case LITERAL -> Optional.of(literal(node.value().orElseThrow()));
      case RECURSIVE_FUNCTION -> Optional.of(recursiveFunction(node));
      default -> Optional.empty();
    };
  }

  @Override
  protected Long translateNode(Formula node, List<Long> children) {
    long[] operands = Longs.toArray(children);
    List<Formula> formulas = node.children();
    for (int i = node.op() == Op.APPLY ? 1 : 0; i < operands.length; i++) {
      Sort<?> sort = formulas.get(i).sort();
      if (sort.kind() == SortKind.FUNCTION && symbols.isDeclaration(operands[i])) {
        operands[i] = apply(operands[i], sort, new long[0]);
      }
    }
    return switch (node.op()) {
      case APPLY ->
          apply(
              operands[0],
              formulas.get(0).sort(),
              Arrays.copyOfRange(operands, 1, operands.length));
      case AS_ARRAY -> operands[0];
      case LAMBDA -> lambda(node, operands);
      case FORALL, EXISTS -> Z3Quantifiers.quantifier(context, node, operands);
      case PATTERN, NO_PATTERN, WEIGHT, QID, SKOLEM_ID ->
          Z3Quantifiers.hint(context, node, operands);
      case PARTIAL_ORDER, LINEAR_ORDER, TREE_ORDER, PIECEWISE_LINEAR_ORDER ->
          Z3Quantifiers.order(context, node, symbols.orderId(node), operands);
      default -> operators.apply(node, operands);
    };
  }

  /** Applies a function to its first arguments; if some are missing, the result is a lambda. */
  private long apply(long function, Sort<?> sort, long[] given) {
    List<Sort<?>> parameters = sort.parameterSorts();
    long[] missing =
        symbols.freshConstants(sorts.handles(parameters.subList(given.length, parameters.size())));
    long[] all = Longs.concat(given, missing);
    long result =
        symbols.isDeclaration(function)
            ? Native.mkApp(context, function, all.length, all)
            : Native.mkSelectN(context, function, all.length, all);
    return missing.length == 0 ? result : abstraction(missing, result);
  }

  private long abstraction(long[] variables, long body) {
    hasLambdas = true;
    return Native.mkLambdaConst(context, variables.length, variables, body);
  }

  private long lambda(Formula node, long[] operands) {
    int count = operands.length - 1;
    long[] variables = Arrays.copyOf(operands, count);
    long body = operands[count];
    Sort<?> bodySort = node.children().get(count).sort();
    if (bodySort.kind() == SortKind.FUNCTION) {
      // Functions are curried, and arrays are not.
      long[] further = symbols.freshConstants(sorts.handles(bodySort.parameterSorts()));
      body = apply(body, bodySort, further);
      variables = Longs.concat(variables, further);
    }
    return abstraction(variables, body);
  }

  private long recursiveFunction(Formula node) {
    long[] group = symbols.recursiveGroups.get(node.children());
    if (group == null) {
      group = new RecursiveGroup(symbols, node).define();
      symbols.recursiveGroups.put(node.children(), group);
    }
    return group[node.indices().get(1)];
  }

  long literal(Value value) {
    long sort = sorts.handle(value.sort());
    if (value instanceof BooleanValue truth) {
      return truth.value() ? Native.mkTrue(context) : Native.mkFalse(context);
    } else if (value instanceof BitvectorValue bits) {
      return numeral(bits.unsigned(), sort);
    } else if (value instanceof IntegerValue integer) {
      return numeral(integer.value(), sort);
    } else if (value instanceof Rational fraction) {
      return Native.mkNumeral(context, fraction.toString(), sort);
    } else if (value instanceof AlgebraicValue root) {
      return algebraic(root, sort);
    } else if (value instanceof StringValue string) {
      return Native.mkU32string(context, string.length(), string.codePoints());
    } else if (value instanceof FloatingPointValue number) {
      int width = number.sort().width();
      int fraction = number.sort().significandWidth() - 1;
      return Native.simplify(
          context,
          Native.mkFpaFp(
              context,
              bits(number, width - 1, 1),
              bits(number, fraction, width - 1 - fraction),
              bits(number, 0, fraction)));
    } else if (value instanceof RoundingMode mode) {
      return switch (mode) {
        case NEAREST_TIES_TO_EVEN -> Native.mkFpaRne(context);
        case NEAREST_TIES_AWAY -> Native.mkFpaRna(context);
        case TOWARD_POSITIVE -> Native.mkFpaRtp(context);
        case TOWARD_NEGATIVE -> Native.mkFpaRtn(context);
        case TOWARD_ZERO -> Native.mkFpaRtz(context);
      };
    }
    throw Z3Sorts.unsupported("literals of sort " + value.sort());
  }

  private long bits(FloatingPointValue number, int lowest, int count) {
    return literal(BitvectorValue.wrapping(count, number.bits().shiftRight(lowest)));
  }

  private long numeral(BigInteger number, long sort) {
    return number.bitLength() < Long.SIZE
        ? Native.mkInt64(context, number.longValue(), sort)
        : Native.mkNumeral(context, number.toString(), sort);
  }

  private long algebraic(AlgebraicValue root, long sort) {
    long unknown = Native.mkBound(context, 0, sort);
    long polynomial = numeral(BigInteger.ZERO, sort);
    for (BigInteger coefficient : Lists.reverse(root.coefficients())) {
      long shifted = Native.mkMul(context, 2, new long[] {polynomial, unknown});
      polynomial = Native.mkAdd(context, 2, new long[] {shifted, numeral(coefficient, sort)});
    }
    return symbols
        .elements(Native.algebraicRoots(context, polynomial, 0, new long[0]))
        .get(root.rootIndex() - 1);
  }

  /**
   * Translates the definitions of one group, in which the names of the group mean its functions.
   */
  private static final class RecursiveGroup extends Z3Translator {

    private final List<Formula> names;
    private final List<Formula> children;
    private final long[] handles;
    private final Set<Formula> used = new HashSet<>();
    private final Set<Formula> bound = new HashSet<>();

    RecursiveGroup(Z3Symbols symbols, Formula node) {
      super(symbols);
      this.children = node.children();
      this.names = children.subList(0, children.size() / 2);
      this.handles = new long[names.size()];
    }

    long[] define() {
      int count = names.size();
      long[] declarations = new long[count];
      long[][] domains = new long[count][];
      for (int i = 0; i < count; i++) {
        Sort<?> sort = names.get(i).sort();
        boolean function = sort.kind() == SortKind.FUNCTION;
        domains[i] = sorts.handles(function ? sort.parameterSorts() : List.of());
        declarations[i] =
            Native.mkRecFuncDecl(
                context,
                sorts.newSymbol(names.get(i).name().orElseThrow()),
                domains[i].length,
                domains[i],
                sorts.handle(function ? sort.elementSort() : sort));
        handles[i] =
            function ? declarations[i] : Native.mkApp(context, declarations[i], 0, domains[i]);
        symbols.register(
            declarations[i],
            FormulaManager.create().makeTerm(Op.RECURSIVE_FUNCTION, List.of(count, i), children));
      }
      for (int i = 0; i < count; i++) {
        Formula definition = children.get(count + i);
        long[] parameters = symbols.freshConstants(domains[i]);
        long body = translate(definition);
        if (definition.op() == Op.LAMBDA) {
          long[] innermostFirst = parameters.clone();
          Longs.reverse(innermostFirst);
          long inner = Native.getQuantifierBody(context, body);
          body = Native.substituteVars(context, inner, parameters.length, innermostFirst);
        } else if (parameters.length > 0) {
          body = super.apply(body, definition.sort(), parameters);
        }
        Native.addRecDef(context, declarations[i], parameters.length, parameters, body);
      }
      if (!bound.containsAll(used)) {
        throw Z3Sorts.unsupported("a recursive function that uses a variable bound outside it");
      }
      return handles;
    }

    @Override
    protected Optional<Long> translateWhole(Formula node) {
      if (node.op().isBinder()) {
        List<Formula> variables = node.children().subList(0, node.indices().get(0));
        if (node.op() != Op.RECURSIVE_FUNCTION && !Collections.disjoint(variables, names)) {
          throw Z3Sorts.unsupported("a variable that shadows a recursive function");
        }
        bound.addAll(variables);
      } else if (node.op() == Op.BOUND_VARIABLE) {
        if (names.contains(node)) {
          return Optional.of(handles[names.indexOf(node)]);
        }
        used.add(node);
      }
      return super.translateWhole(node);
    }
  }
}
