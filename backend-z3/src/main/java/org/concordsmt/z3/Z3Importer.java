package org.concordsmt.z3;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import com.google.common.primitives.Ints;
import com.google.common.primitives.Longs;
import com.microsoft.z3.Native;
import com.microsoft.z3.enumerations.Z3_decl_kind;
import com.microsoft.z3.enumerations.Z3_parameter_kind;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.concordsmt.api.Associativity;
import org.concordsmt.api.Formula;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.SortMismatchException;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.api.Value;
import org.concordsmt.spi.Importer;

/**
 * Turns Z3's terms into formulas with standard operators. The terms must stay alive for as long as
 * the importer is used. What has no such formula raises {@link UnsupportedFeatureException}.
 */
class Z3Importer extends Importer<Long> {
  static final FormulaManager FORMULAS = FormulaManager.create();

  private static final ImmutableListMultimap<String, Op> BY_NAME =
      Multimaps.index(Arrays.asList(Op.values()), Op::smtName);
  private static final ImmutableMap<String, String> STANDARD_NAMES =
      ImmutableMap.<String, String>builder()
          .put("if", "ite")
          .put("iff", "=")
          .put("pi", "real.pi")
          .put("implies", "=>")
          .put("bv2int", "ubv_to_int")
          .put("bv2nat", "ubv_to_int")
          .put("int2bv", "int_to_bv")
          .put("ext_rotate_left", "bvrol")
          .put("ext_rotate_right", "bvror")
          .put("bvudiv_i", "bvudiv")
          .put("bvurem_i", "bvurem")
          .put("bvsdiv_i", "bvsdiv")
          .put("bvsrem_i", "bvsrem")
          .put("bvsmod_i", "bvsmod")
          .put("/0", "/")
          .put("div0", "div")
          .put("mod0", "mod")
          .put("^0", "^")
          .put("seq.nth_i", "seq.nth")
          .put("seq.nth_u", "seq.nth")
          .put("seq.fold_left", "seq.foldl")
          .put("str.substr", "seq.extract")
          .put("seq.in.re", "str.in_re")
          .put("seq.to.re", "str.to_re")
          .put("re.complement", "re.comp")
          .put("re.empty", "re.none")
          .put("re.full", "re.all")
          .put("char.<=", "<=")
          .buildOrThrow();

  final long z3;
  final Z3Symbols symbols;
  private final Map<Long, Formula> boundVariables = new HashMap<>();
  private final Set<Long> replaced = new HashSet<>();

  Z3Importer(Z3Symbols symbols) {
    this.z3 = symbols.context;
    this.symbols = symbols;
  }

  static UnsupportedFeatureException inexpressible(String what) {
    return new UnsupportedFeatureException(
        "z3 answered with " + what + ", which has no standard form");
  }

  /** Tells whether a term is an application of one of Z3's operators or rules. */
  static boolean is(long z3, long term, Z3_decl_kind kind) {
    return Native.isApp(z3, term)
        && Native.getDeclKind(z3, Native.getAppDecl(z3, term)) == kind.toInt();
  }

  /** Returns what to import in place of an application of a symbol, or 0 to keep the symbol. */
  long expand(long term, long declaration) {
    return 0;
  }

  /** Returns the formula for an element of a declared sort. */
  Formula importElement(long term, Sort<?> sort) {
    throw inexpressible("its own symbol " + Native.astToString(z3, term));
  }

  @Override
  protected List<Long> children(Long term) {
    if (!Native.isApp(z3, term)) {
      return openBinder(term);
    }
    long replacement = replacement(term);
    if (replacement == 0) {
      return Longs.asList(operands(term));
    }
    replaced.add(term);
    return List.of(replacement);
  }

  long[] operands(long application) {
    long[] operands = new long[Native.getAppNumArgs(z3, application)];
    Arrays.setAll(operands, i -> Native.getAppArg(z3, application, i));
    return operands;
  }

  /**
   * Returns a binder's variables and then its body, with constants in place of de Bruijn indices.
   */
  private List<Long> openBinder(long binder) {
    long[] variables = new long[Native.getQuantifierNumBound(z3, binder)];
    for (int i = 0; i < variables.length; i++) {
      variables[i] = newBoundVariable(Native.getQuantifierBoundSort(z3, binder, i));
    }
    List<Long> children = new ArrayList<>(Longs.asList(variables));
    Longs.reverse(variables);
    children.add(
        Native.substituteVars(
            z3, Native.getQuantifierBody(z3, binder), variables.length, variables));
    return children;
  }

  private long newBoundVariable(long sort) {
    long constant = Native.mkFreshConst(z3, "x", sort);
    boundVariables.put(
        constant,
        FORMULAS.makeBoundVariable(symbols.sorts.sort(sort), "x" + boundVariables.size()));
    return constant;
  }

  /**
   * Rewrites an application that is private to Z3 into other terms of Z3; 0 if there is no need.
   */
  private long replacement(long term) {
    long declaration = Native.getAppDecl(z3, term);
    return switch (kind(declaration)) {
      case Z3_OP_UNINTERPRETED -> boundVariables.containsKey(term) ? 0 : expand(term, declaration);
      case Z3_OP_AS_ARRAY, Z3_OP_ARRAY_MAP -> {
        long function = Native.getDeclFuncDeclParameter(z3, declaration, 0);
        long[] indices = indicesOf(term);
        long[] arguments =
            Native.isAsArray(z3, term)
                ? indices
                : Arrays.stream(operands(term))
                    .map(array -> Native.mkSelectN(z3, array, indices.length, indices))
                    .toArray();
        yield Native.mkLambdaConst(
            z3, indices.length, indices, Native.mkApp(z3, function, arguments.length, arguments));
      }
      case Z3_OP_STORE, Z3_OP_CONST_ARRAY ->
          sortOf(term).kind() == SortKind.FUNCTION ? storesAsLambda(term) : 0;
      case Z3_OP_REM -> {
        long[] x = operands(term);
        long modulus = Native.mkMod(z3, x[0], x[1]);
        yield Native.mkIte(
            z3,
            Native.mkGe(z3, x[1], Native.mkInt(z3, 0, Native.getSort(z3, term))),
            modulus,
            Native.mkUnaryMinus(z3, modulus));
      }
      case Z3_OP_BSMUL_NO_OVFL, Z3_OP_BSMUL_NO_UDFL -> {
        long[] x = operands(term);
        int width = sortOf(x[0]).width();
        long product =
            Native.mkBvmul(
                z3, Native.mkSignExt(z3, width, x[0]), Native.mkSignExt(z3, width, x[1]));
        BigInteger bound = BigInteger.ONE.shiftLeft(width - 1);
        boolean above = kind(declaration) == Z3_decl_kind.Z3_OP_BSMUL_NO_OVFL;
        String number = (above ? bound : bound.negate()).toString();
        long limit = Native.mkNumeral(z3, number, Native.getSort(z3, product));
        yield above ? Native.mkBvslt(z3, product, limit) : Native.mkBvsge(z3, product, limit);
      }
      case Z3_OP_BUMUL_NO_OVFL ->
          Native.mkNot(z3, symbols.applyBuiltIn(Op.BV_UMULO.smtName(), operands(term)));
      case Z3_OP_BIT2BOOL -> {
        int bit = Native.getDeclIntParameter(z3, declaration, 0);
        yield Native.mkEq(
            z3,
            Native.mkExtract(z3, bit, bit, operands(term)[0]),
            Native.mkInt(z3, 1, Native.mkBvSort(z3, 1)));
      }
      default -> 0;
    };
  }

  private long[] indicesOf(long array) {
    Sort<?> sort = sortOf(array);
    return symbols.freshConstants(
        symbols.sorts.handles(sort.arguments().subList(0, sort.arguments().size() - 1)));
  }

  private long storesAsLambda(long array) {
    long[] indices = indicesOf(array);
    Deque<long[]> stores = new ArrayDeque<>();
    long base = array;
    while (is(base, Z3_decl_kind.Z3_OP_STORE)) {
      long[] store = operands(base);
      stores.push(store);
      base = store[0];
    }
    long body =
        is(base, Z3_decl_kind.Z3_OP_CONST_ARRAY)
            ? operands(base)[0]
            : Native.mkSelectN(z3, base, indices.length, indices);
    for (long[] store : stores) {
      long[] point = Arrays.copyOfRange(store, 1, store.length - 1);
      body = choose(indices, point, store[store.length - 1], body);
    }
    return Native.mkLambdaConst(z3, indices.length, indices, body);
  }

  /** Returns the term that is {@code result} where the arguments equal the point. */
  long choose(long[] arguments, long[] point, long result, long otherwise) {
    long[] equations = new long[point.length];
    Arrays.setAll(equations, i -> Native.mkEq(z3, arguments[i], point[i]));
    return Native.mkIte(
        z3,
        point.length == 1 ? equations[0] : Native.mkAnd(z3, point.length, equations),
        result,
        otherwise);
  }

  @Override
  protected Formula importNode(Long term, List<Formula> children) {
    if (!Native.isApp(z3, term)) {
      Op op =
          Native.isLambda(z3, term)
              ? Op.LAMBDA
              : Native.isQuantifierForall(z3, term) ? Op.FORALL : Op.EXISTS;
      Formula binder = FORMULAS.makeTerm(op, List.of(children.size() - 1), children);
      return op == Op.LAMBDA && children.size() == 2
          ? FORMULAS.makeTerm(Op.AS_ARRAY, binder)
          : binder;
    }
    if (replaced.contains(term)) {
      return children.get(0);
    }
    long declaration = Native.getAppDecl(z3, term);
    Formula symbol = boundVariables.getOrDefault(term, symbols.symbol(declaration));
    if (symbol != null) {
      return children.isEmpty() ? symbol : call(symbol, children);
    }
    Sort<?> sort = sortOf(term);
    Value value = children.isEmpty() ? Z3Values.read(symbols, term, sort) : null;
    try {
      return value != null
          ? FORMULAS.makeValue(value)
          : application(term, declaration, sort, children);
    } catch (SortMismatchException mixed) {
      // To Z3, sets and functions are arrays.
      throw new UnsupportedFeatureException(
          "z3 answered with a term that has no standard form: " + mixed.getMessage(), mixed);
    }
  }

  private Formula application(long term, long declaration, Sort<?> sort, List<Formula> children) {
    return switch (kind(declaration)) {
      case Z3_OP_CONST_ARRAY -> FORMULAS.makeTerm(Op.CONST_ARRAY, List.of(), sort, children);
      case Z3_OP_SELECT ->
          children.get(0).sort().kind() == SortKind.FUNCTION
              ? FORMULAS.makeTerm(Op.APPLY, List.of(), children)
              : FORMULAS.makeTerm(Op.SELECT, List.of(), children);
      case Z3_OP_SEQ_EMPTY -> FORMULAS.makeTerm(Op.SEQ_EMPTY, List.of(), sort, children);
      case Z3_OP_SEQ_UNIT ->
          FORMULAS.makeTerm(
              sort.kind() == SortKind.STRING ? Op.STR_FROM_CODE : Op.SEQ_UNIT, List.of(), children);
      case Z3_OP_CHAR_TO_INT -> children.get(0);
      case Z3_OP_DT_CONSTRUCTOR ->
          FORMULAS.makeTerm(Op.CONSTRUCTOR, symbols.sorts.position(declaration), sort, children);
      case Z3_OP_DT_ACCESSOR ->
          FORMULAS.makeTerm(Op.SELECTOR, symbols.sorts.position(declaration), children);
      case Z3_OP_DT_IS, Z3_OP_DT_RECOGNISER ->
          FORMULAS.makeTerm(Op.TESTER, parameterPosition(declaration), children);
      case Z3_OP_DT_UPDATE_FIELD ->
          FORMULAS.makeTerm(Op.UPDATER, parameterPosition(declaration), children);
      case Z3_OP_POWER -> {
        Formula power = FORMULAS.makeTerm(Op.POW, List.of(), children);
        yield power.sort().equals(sort) ? power : FORMULAS.makeTerm(Op.TO_REAL, power);
      }
      case Z3_OP_FPA_TO_FP -> {
        Op op =
            children.size() == 1
                ? Op.FP_FROM_BITS
                : switch (children.get(1).sort().kind()) {
                  case BITVECTOR -> Op.FP_FROM_SBV;
                  case FLOATING_POINT -> Op.FP_FROM_FP;
                  default -> Op.FP_FROM_REAL;
                };
        yield FORMULAS.makeTerm(
            op, List.of(sort.exponentWidth(), sort.significandWidth()), children);
      }
      default ->
          children.isEmpty() && sort.kind() == SortKind.UNINTERPRETED
              ? importElement(term, sort)
              : byName(declaration, sort, children);
    };
  }

  private List<Integer> parameterPosition(long declaration) {
    return symbols.sorts.position(Native.getDeclFuncDeclParameter(z3, declaration, 0));
  }

  /** Finds the row of the operator table that has Z3's name for an operator, and fits its sorts. */
  private Formula byName(long declaration, Sort<?> sort, List<Formula> children) {
    String own = symbols.name(declaration);
    String name = STANDARD_NAMES.getOrDefault(own, own);
    // Z3 names an operator on strings and its twin on sequences alike, by either prefix.
    List<String> names =
        List.of(
            name,
            name.replace("seq.extract", "str.substr").replace("seq.", "str."),
            name.replace("str.", "seq."));
    List<Integer> indices = new ArrayList<>();
    for (int i = 0; i < Native.getDeclNumParameters(z3, declaration); i++) {
      int kind = Native.getDeclParameterKind(z3, declaration, i);
      if (kind == Z3_parameter_kind.Z3_PARAMETER_INT.toInt()) {
        indices.add(Native.getDeclIntParameter(z3, declaration, i));
      } else if (kind == Z3_parameter_kind.Z3_PARAMETER_RATIONAL.toInt()) {
        String number = Native.getDeclRationalParameter(z3, declaration, i);
        indices.add(
            Optional.ofNullable(Ints.tryParse(number))
                .orElseThrow(() -> inexpressible("the index " + number)));
      }
    }
    if (name.endsWith("-order") && indices.size() == 1) {
      indices =
          symbols.indicesOfOrder(indices.get(0)).orElseThrow(() -> inexpressible("its own " + own));
    }
    if (name.equals("re.loop") && indices.size() == 1) {
      return FORMULAS.makeTerm(
          Op.RE_CONCAT,
          FORMULAS.makeTerm(Op.RE_POWER, indices, children),
          FORMULAS.makeTerm(Op.RE_STAR, children.get(0)));
    }
    List<Formula> operands = new ArrayList<>(children);
    if (name.equals("seq.map") || name.equals("seq.foldl")) {
      operands.set(0, asFunction(operands.get(0)));
    }
    List<Sort<?>> sorts = Lists.transform(operands, Formula::sort);
    for (String candidate :
        kind(declaration) == Z3_decl_kind.Z3_OP_UNINTERPRETED ? List.<String>of() : names) {
      for (Op op : BY_NAME.get(candidate)) {
        boolean fits =
            operands.size() <= op.maxArity()
                && (op.associativity() == Associativity.ASSOCIATIVE
                    || operands.size() >= op.minArity());
        if (fits
            && op.acceptsLeading(sorts)
            && op.indexCount().orElse(indices.size()) == indices.size()) {
          return FORMULAS.makeTerm(op, indices, operands);
        }
      }
    }
    throw inexpressible("the operator " + own + " of sort " + sort);
  }

  /** Returns the function with the contents of an array; a function stays as it is. */
  static Formula asFunction(Formula array) {
    if (array.sort().kind() == SortKind.FUNCTION || array.op() == Op.AS_ARRAY) {
      return array.op() == Op.AS_ARRAY ? array.children().get(0) : array;
    }
    Formula index = FORMULAS.makeBoundVariable(array.sort().indexSort(), "index");
    return FORMULAS.makeTerm(
        Op.LAMBDA, List.of(1), List.of(index, FORMULAS.makeTerm(Op.SELECT, array, index)));
  }

  static Formula call(Formula function, List<Formula> arguments) {
    return FORMULAS.makeTerm(
        Op.APPLY,
        List.of(),
        ImmutableList.<Formula>builder().add(function).addAll(arguments).build());
  }

  Sort<?> sortOf(long term) {
    return symbols.sorts.sort(Native.getSort(z3, term));
  }

  private boolean is(long term, Z3_decl_kind kind) {
    return Native.isApp(z3, term) && kind(Native.getAppDecl(z3, term)) == kind;
  }

  private Z3_decl_kind kind(long declaration) {
    return Z3_decl_kind.fromInt(Native.getDeclKind(z3, declaration));
  }
}
