package org.concordsmt.api;

import static org.concordsmt.api.Operand.ANY;
import static org.concordsmt.api.Operand.ARRAY;
import static org.concordsmt.api.Operand.BAG;
import static org.concordsmt.api.Operand.BAG_OF_FIRST;
import static org.concordsmt.api.Operand.BIT;
import static org.concordsmt.api.Operand.BOOL;
import static org.concordsmt.api.Operand.BV;
import static org.concordsmt.api.Operand.DATATYPE;
import static org.concordsmt.api.Operand.ELEMENT;
import static org.concordsmt.api.Operand.FIELD;
import static org.concordsmt.api.Operand.FLOAT;
import static org.concordsmt.api.Operand.FUNCTION;
import static org.concordsmt.api.Operand.INDEX;
import static org.concordsmt.api.Operand.INT;
import static org.concordsmt.api.Operand.LIKE_FIRST;
import static org.concordsmt.api.Operand.MODE;
import static org.concordsmt.api.Operand.NULLABLE;
import static org.concordsmt.api.Operand.NUMERAL;
import static org.concordsmt.api.Operand.REAL;
import static org.concordsmt.api.Operand.REGEX;
import static org.concordsmt.api.Operand.RELATION;
import static org.concordsmt.api.Operand.SAME;
import static org.concordsmt.api.Operand.SEQ;
import static org.concordsmt.api.Operand.SET;
import static org.concordsmt.api.Operand.SET_OF_FIRST;
import static org.concordsmt.api.Operand.STRING;
import static org.concordsmt.api.Operand.TABLE;
import static org.concordsmt.api.Operand.TUPLE;
import static org.concordsmt.api.Signature.associative;
import static org.concordsmt.api.Signature.binary;
import static org.concordsmt.api.Signature.binder;
import static org.concordsmt.api.Signature.chainable;
import static org.concordsmt.api.Signature.fixed;
import static org.concordsmt.api.Signature.leftAssociative;
import static org.concordsmt.api.Signature.predicate;
import static org.concordsmt.api.Signature.relation;
import static org.concordsmt.api.Signature.unary;
import static org.concordsmt.api.Signature.variadic;
import static org.concordsmt.api.Theory.ARITHMETIC;
import static org.concordsmt.api.Theory.ARRAYS;
import static org.concordsmt.api.Theory.BAGS;
import static org.concordsmt.api.Theory.BITVECTORS;
import static org.concordsmt.api.Theory.CARDINALITY;
import static org.concordsmt.api.Theory.CORE;
import static org.concordsmt.api.Theory.DATATYPES;
import static org.concordsmt.api.Theory.FINITE_FIELDS;
import static org.concordsmt.api.Theory.FLOATING_POINT;
import static org.concordsmt.api.Theory.FUNCTIONS;
import static org.concordsmt.api.Theory.HIGHER_ORDER;
import static org.concordsmt.api.Theory.INTEGER_BITS;
import static org.concordsmt.api.Theory.PSEUDO_BOOLEANS;
import static org.concordsmt.api.Theory.QUANTIFIERS;
import static org.concordsmt.api.Theory.RECURSIVE_FUNCTIONS;
import static org.concordsmt.api.Theory.RELATIONS;
import static org.concordsmt.api.Theory.SEPARATION_LOGIC;
import static org.concordsmt.api.Theory.SEQUENCES;
import static org.concordsmt.api.Theory.SETS;
import static org.concordsmt.api.Theory.STRINGS;
import static org.concordsmt.api.Theory.TRANSCENDENTALS;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The operator table: one row for everything that can stand at the root of a formula.
 *
 * <p>An operator means what SMT-LIB says of its {@link #smtName()}, or where the standard lacks it,
 * what the solver that introduced the name says. Integers and reals never mix implicitly. Rows may
 * be added anywhere, so do not store ordinals.
 */
public enum Op {
  /** A constant: see {@link Formula#value()}. */
  LITERAL("literal", CORE, fixed(Result.LEAF)),
  /** A free symbol. One of a function sort is an uninterpreted function. */
  VARIABLE("variable", CORE, fixed(Result.LEAF)),
  /** A variable that a binder above it binds. It never equals a free one of the same name. */
  BOUND_VARIABLE("bound-variable", CORE, fixed(Result.LEAF)),
  NOT("not", CORE, unary(BOOL)),
  AND("and", CORE, associative(BOOL)),
  OR("or", CORE, associative(BOOL)),
  XOR("xor", CORE, associative(BOOL)),
  IMPLIES("=>", CORE, binary(BOOL).extending(Associativity.RIGHT)),
  EQUAL("=", CORE, chainable(ANY)),
  DISTINCT("distinct", CORE, relation(ANY).extending(Associativity.PAIRWISE)),
  ITE("ite", CORE, fixed(Result.LAST, BOOL, ANY, SAME)),

  /** The function, then its arguments. With too few of them, the result is a function. */
  APPLY("@", FUNCTIONS, variadic(Result.APPLY, 2, FUNCTION, ANY)),
  /** A function with a name. Its one child is its definition, a lambda. */
  DEFINED_FUNCTION("define-fun", FUNCTIONS, fixed(Result.LEAF)),

  /**
   * With indices n and i, function i of n that may call each other. The children are n bound
   * variables, which name the functions, and then their n definitions.
   */
  RECURSIVE_FUNCTION("define-funs-rec", RECURSIVE_FUNCTIONS, binder(Result.RECURSIVE).indexed(2)),

  /** As many bound variables as the index says, then the body. */
  LAMBDA("lambda", HIGHER_ORDER, binder(Result.LAMBDA)),

  /**
   * As many bound variables as the index says, then the body, then any hints such as {@link
   * #PATTERN}.
   */
  FORALL("forall", QUANTIFIERS, binder(Result.QUANTIFIER)),
  /** Laid out as {@link #FORALL} is. */
  EXISTS("exists", QUANTIFIERS, binder(Result.QUANTIFIER)),
  /** Some value of the one bound variable that makes the body true. */
  WITNESS("witness", QUANTIFIERS, binder(Result.WITNESS).partial()),
  /** A hint of a quantifier: terms that together trigger an instantiation. */
  PATTERN(":pattern", QUANTIFIERS, variadic(Result.BOOLEAN, 1, ANY)),
  /** A hint of a quantifier: for each variable, the pool of terms to instantiate it from. */
  POOL(":pool", QUANTIFIERS, variadic(Result.BOOLEAN, 1, SET)),
  /** A hint of a quantifier: a term that the solver must not choose as a trigger. */
  NO_PATTERN(":no-pattern", QUANTIFIERS, predicate(ANY)),
  /** A hint of a quantifier: the index is what each of its instantiations costs. */
  WEIGHT(":weight", QUANTIFIERS, predicate().indexed(1)),
  /**
   * A hint of a quantifier: its name in the solver's profiles and statistics. The indices are the
   * code points of the name, which {@link Formula#name()} gives as text.
   */
  QID(":qid", QUANTIFIERS, predicate().indexed(Signature.ANY)),
  /**
   * A hint of a quantifier: what its Skolem functions are named after, laid out as {@link #QID}.
   */
  SKOLEM_ID(":skolemid", QUANTIFIERS, predicate().indexed(Signature.ANY)),
  /**
   * Some reflexive, antisymmetric and transitive relation, which the model chooses. There is one
   * for each index and sort.
   */
  PARTIAL_ORDER("partial-order", QUANTIFIERS, relation(ANY).indexed(1).partial()),
  /** As {@link #PARTIAL_ORDER}, and any two values are comparable. */
  LINEAR_ORDER("linear-order", QUANTIFIERS, relation(ANY).indexed(1).partial()),
  /** As {@link #PARTIAL_ORDER}, and any two values below a third are comparable. */
  TREE_ORDER("tree-order", QUANTIFIERS, relation(ANY).indexed(1).partial()),
  /** As {@link #TREE_ORDER}, and any two values above a third are comparable too. */
  PIECEWISE_LINEAR_ORDER("piecewise-linear-order", QUANTIFIERS, relation(ANY).indexed(1).partial()),

  /** The given declared sort has at most as many elements as the index says. */
  SORT_CARDINALITY("fmf.card", CARDINALITY, fixed(Result.CARDINALITY).indexed(1).withSort()),

  AT_MOST("at-most", PSEUDO_BOOLEANS, variadic(Result.BOOLEAN, 1, BOOL).indexed(1)),
  AT_LEAST("at-least", PSEUDO_BOOLEANS, variadic(Result.BOOLEAN, 1, BOOL).indexed(1)),
  /** The indices are the bound and then a weight for each operand; they may be negative. */
  PB_LE("pble", PSEUDO_BOOLEANS, variadic(Result.WEIGHTS, 1, BOOL).indexed(Signature.ANY)),
  PB_GE("pbge", PSEUDO_BOOLEANS, variadic(Result.WEIGHTS, 1, BOOL).indexed(Signature.ANY)),
  PB_EQ("pbeq", PSEUDO_BOOLEANS, variadic(Result.WEIGHTS, 1, BOOL).indexed(Signature.ANY)),

  NEG("-", ARITHMETIC, unary(NUMERAL)),
  ADD("+", ARITHMETIC, associative(NUMERAL)),
  SUB("-", ARITHMETIC, leftAssociative(NUMERAL)),
  MUL("*", ARITHMETIC, associative(NUMERAL)),
  REAL_DIV("/", ARITHMETIC, leftAssociative(REAL).partial()),
  /** Euclidean division: the remainder is never negative. */
  INT_DIV("div", ARITHMETIC, leftAssociative(INT).partial()),
  MOD("mod", ARITHMETIC, binary(INT).partial()),
  ABS("abs", ARITHMETIC, unary(NUMERAL)),
  /**
   * Specified for whole exponents: positive ones, zero unless the base is zero, and for reals
   * negative ones unless the base is zero.
   */
  POW("^", ARITHMETIC, binary(NUMERAL).partial()),
  LT("<", ARITHMETIC, chainable(NUMERAL)),
  LE("<=", ARITHMETIC, chainable(NUMERAL)),
  GT(">", ARITHMETIC, chainable(NUMERAL)),
  GE(">=", ARITHMETIC, chainable(NUMERAL)),
  TO_REAL("to_real", ARITHMETIC, fixed(Result.REAL, INT)),
  /** The floor. */
  TO_INT("to_int", ARITHMETIC, fixed(Result.INTEGER, REAL)),
  IS_INT("is_int", ARITHMETIC, predicate(REAL)),
  DIVISIBLE("divisible", ARITHMETIC, fixed(Result.POSITIVE_INDEX, INT).indexed(1)),

  PI("real.pi", TRANSCENDENTALS, fixed(Result.REAL)),
  EXP("exp", TRANSCENDENTALS, unary(REAL)),
  SIN("sin", TRANSCENDENTALS, unary(REAL)),
  COS("cos", TRANSCENDENTALS, unary(REAL)),
  TAN("tan", TRANSCENDENTALS, unary(REAL).partial()),
  CSC("csc", TRANSCENDENTALS, unary(REAL).partial()),
  SEC("sec", TRANSCENDENTALS, unary(REAL).partial()),
  COT("cot", TRANSCENDENTALS, unary(REAL).partial()),
  ARCSIN("arcsin", TRANSCENDENTALS, unary(REAL).partial()),
  ARCCOS("arccos", TRANSCENDENTALS, unary(REAL).partial()),
  ARCTAN("arctan", TRANSCENDENTALS, unary(REAL)),
  ARCCSC("arccsc", TRANSCENDENTALS, unary(REAL).partial()),
  ARCSEC("arcsec", TRANSCENDENTALS, unary(REAL).partial()),
  ARCCOT("arccot", TRANSCENDENTALS, unary(REAL).partial()),
  SQRT("sqrt", TRANSCENDENTALS, unary(REAL).partial()),

  INT_TO_BV("int_to_bv", INTEGER_BITS, fixed(Result.INDEXED_BITVECTOR, INT).indexed(1)),
  UBV_TO_INT("ubv_to_int", INTEGER_BITS, fixed(Result.INTEGER, BV)),
  SBV_TO_INT("sbv_to_int", INTEGER_BITS, fixed(Result.INTEGER, BV)),
  /** The bitwise conjunction of two integers, each taken modulo two to the index. */
  INT_AND("iand", INTEGER_BITS, fixed(Result.POSITIVE_INDEX, INT, INT).indexed(1)),
  /** Two to the operand; 0 for a negative one. */
  POW2("int.pow2", INTEGER_BITS, unary(INT)),
  /** The floor of the binary logarithm; 0 for an operand below 1. */
  LOG2("int.log2", INTEGER_BITS, unary(INT)),

  BV_CONCAT(
      "concat", BITVECTORS, fixed(Result.CONCAT, BV, BV).extending(Associativity.ASSOCIATIVE)),
  BV_EXTRACT("extract", BITVECTORS, fixed(Result.EXTRACT, BV).indexed(2)),
  BV_REPEAT("repeat", BITVECTORS, fixed(Result.REPEAT, BV).indexed(1)),
  BV_ZERO_EXTEND("zero_extend", BITVECTORS, fixed(Result.EXTEND, BV).indexed(1)),
  BV_SIGN_EXTEND("sign_extend", BITVECTORS, fixed(Result.EXTEND, BV).indexed(1)),
  BV_ROTATE_LEFT("rotate_left", BITVECTORS, unary(BV).indexed(1)),
  BV_ROTATE_RIGHT("rotate_right", BITVECTORS, unary(BV).indexed(1)),
  /** Rotation to the left by a term, modulo the width. */
  BV_ROL("bvrol", BITVECTORS, binary(BV)),
  /** Rotation to the right by a term, modulo the width. */
  BV_ROR("bvror", BITVECTORS, binary(BV)),
  BV_NOT("bvnot", BITVECTORS, unary(BV)),
  BV_NEG("bvneg", BITVECTORS, unary(BV)),
  BV_AND("bvand", BITVECTORS, associative(BV)),
  BV_OR("bvor", BITVECTORS, associative(BV)),
  BV_XOR("bvxor", BITVECTORS, associative(BV)),
  BV_ADD("bvadd", BITVECTORS, associative(BV)),
  BV_MUL("bvmul", BITVECTORS, associative(BV)),
  BV_SUB("bvsub", BITVECTORS, leftAssociative(BV)),
  BV_XNOR("bvxnor", BITVECTORS, leftAssociative(BV)),
  BV_NAND("bvnand", BITVECTORS, binary(BV)),
  BV_NOR("bvnor", BITVECTORS, binary(BV)),
  BV_UDIV("bvudiv", BITVECTORS, binary(BV)),
  BV_UREM("bvurem", BITVECTORS, binary(BV)),
  BV_SDIV("bvsdiv", BITVECTORS, binary(BV)),
  BV_SREM("bvsrem", BITVECTORS, binary(BV)),
  BV_SMOD("bvsmod", BITVECTORS, binary(BV)),
  BV_SHL("bvshl", BITVECTORS, binary(BV)),
  BV_LSHR("bvlshr", BITVECTORS, binary(BV)),
  BV_ASHR("bvashr", BITVECTORS, binary(BV)),
  BV_COMP("bvcomp", BITVECTORS, fixed(Result.BIT, BV, SAME)),
  BV_REDAND("bvredand", BITVECTORS, fixed(Result.BIT, BV)),
  BV_REDOR("bvredor", BITVECTORS, fixed(Result.BIT, BV)),
  BV_REDXOR("bvredxor", BITVECTORS, fixed(Result.BIT, BV)),
  BV_ULT("bvult", BITVECTORS, relation(BV)),
  BV_ULE("bvule", BITVECTORS, relation(BV)),
  BV_UGT("bvugt", BITVECTORS, relation(BV)),
  BV_UGE("bvuge", BITVECTORS, relation(BV)),
  BV_SLT("bvslt", BITVECTORS, relation(BV)),
  BV_SLE("bvsle", BITVECTORS, relation(BV)),
  BV_SGT("bvsgt", BITVECTORS, relation(BV)),
  BV_SGE("bvsge", BITVECTORS, relation(BV)),
  BV_NEGO("bvnego", BITVECTORS, predicate(BV)),
  BV_UADDO("bvuaddo", BITVECTORS, relation(BV)),
  BV_SADDO("bvsaddo", BITVECTORS, relation(BV)),
  BV_USUBO("bvusubo", BITVECTORS, relation(BV)),
  BV_SSUBO("bvssubo", BITVECTORS, relation(BV)),
  BV_UMULO("bvumulo", BITVECTORS, relation(BV)),
  BV_SMULO("bvsmulo", BITVECTORS, relation(BV)),
  BV_SDIVO("bvsdivo", BITVECTORS, relation(BV)),

  SELECT("select", ARRAYS, fixed(Result.ELEMENT, ARRAY, INDEX)),
  STORE("store", ARRAYS, fixed(Result.FIRST, ARRAY, INDEX, ELEMENT)),
  CONST_ARRAY("const", ARRAYS, fixed(Result.CONSTANT_ARRAY, ANY).withSort()),

  /** The array with the contents of a function of one parameter. */
  AS_ARRAY("as-array", HIGHER_ORDER, fixed(Result.FUNCTION_ARRAY, FUNCTION)),

  FP_FROM_PARTS("fp", FLOATING_POINT, fixed(Result.FLOAT_FROM_PARTS, BIT, BV, BV)),
  FP_ABS("fp.abs", FLOATING_POINT, unary(FLOAT)),
  FP_NEG("fp.neg", FLOATING_POINT, unary(FLOAT)),
  FP_ADD("fp.add", FLOATING_POINT, fixed(Result.LAST, MODE, FLOAT, SAME)),
  FP_SUB("fp.sub", FLOATING_POINT, fixed(Result.LAST, MODE, FLOAT, SAME)),
  FP_MUL("fp.mul", FLOATING_POINT, fixed(Result.LAST, MODE, FLOAT, SAME)),
  FP_DIV("fp.div", FLOATING_POINT, fixed(Result.LAST, MODE, FLOAT, SAME)),
  FP_FMA("fp.fma", FLOATING_POINT, fixed(Result.LAST, MODE, FLOAT, SAME, SAME)),
  FP_SQRT("fp.sqrt", FLOATING_POINT, fixed(Result.LAST, MODE, FLOAT)),
  FP_ROUND_TO_INTEGRAL("fp.roundToIntegral", FLOATING_POINT, fixed(Result.LAST, MODE, FLOAT)),
  FP_REM("fp.rem", FLOATING_POINT, binary(FLOAT)),
  FP_MIN("fp.min", FLOATING_POINT, binary(FLOAT).partial()),
  FP_MAX("fp.max", FLOATING_POINT, binary(FLOAT).partial()),
  FP_EQ("fp.eq", FLOATING_POINT, chainable(FLOAT)),
  FP_LT("fp.lt", FLOATING_POINT, chainable(FLOAT)),
  FP_LE("fp.leq", FLOATING_POINT, chainable(FLOAT)),
  FP_GT("fp.gt", FLOATING_POINT, chainable(FLOAT)),
  FP_GE("fp.geq", FLOATING_POINT, chainable(FLOAT)),
  FP_IS_NORMAL("fp.isNormal", FLOATING_POINT, predicate(FLOAT)),
  FP_IS_SUBNORMAL("fp.isSubnormal", FLOATING_POINT, predicate(FLOAT)),
  FP_IS_ZERO("fp.isZero", FLOATING_POINT, predicate(FLOAT)),
  FP_IS_INFINITE("fp.isInfinite", FLOATING_POINT, predicate(FLOAT)),
  FP_IS_NAN("fp.isNaN", FLOATING_POINT, predicate(FLOAT)),
  FP_IS_NEGATIVE("fp.isNegative", FLOATING_POINT, predicate(FLOAT)),
  FP_IS_POSITIVE("fp.isPositive", FLOATING_POINT, predicate(FLOAT)),
  FP_FROM_BITS("to_fp", FLOATING_POINT, fixed(Result.FLOAT_FROM_BITS, BV).indexed(2)),
  FP_FROM_FP("to_fp", FLOATING_POINT, fixed(Result.INDEXED_FLOAT, MODE, FLOAT).indexed(2)),
  FP_FROM_REAL("to_fp", FLOATING_POINT, fixed(Result.INDEXED_FLOAT, MODE, REAL).indexed(2)),
  FP_FROM_SBV("to_fp", FLOATING_POINT, fixed(Result.INDEXED_FLOAT, MODE, BV).indexed(2)),
  FP_FROM_UBV("to_fp_unsigned", FLOATING_POINT, fixed(Result.INDEXED_FLOAT, MODE, BV).indexed(2)),
  FP_TO_UBV(
      "fp.to_ubv",
      FLOATING_POINT,
      fixed(Result.INDEXED_BITVECTOR, MODE, FLOAT).indexed(1).partial()),
  FP_TO_SBV(
      "fp.to_sbv",
      FLOATING_POINT,
      fixed(Result.INDEXED_BITVECTOR, MODE, FLOAT).indexed(1).partial()),
  FP_TO_REAL("fp.to_real", FLOATING_POINT, fixed(Result.REAL, FLOAT).partial()),
  /** The IEEE encoding. NaN gives one of its encodings; which one is unspecified. */
  FP_TO_BITS("fp.to_ieee_bv", FLOATING_POINT, fixed(Result.FLOAT_BITS, FLOAT).partial()),

  STR_CONCAT("str.++", STRINGS, associative(STRING)),
  STR_LENGTH("str.len", STRINGS, fixed(Result.INTEGER, STRING)),
  STR_LT("str.<", STRINGS, chainable(STRING)),
  STR_LE("str.<=", STRINGS, chainable(STRING)),
  STR_AT("str.at", STRINGS, fixed(Result.STRING, STRING, INT)),
  STR_SUBSTRING("str.substr", STRINGS, fixed(Result.STRING, STRING, INT, INT)),
  STR_PREFIX_OF("str.prefixof", STRINGS, relation(STRING)),
  STR_SUFFIX_OF("str.suffixof", STRINGS, relation(STRING)),
  STR_CONTAINS("str.contains", STRINGS, relation(STRING)),
  STR_INDEX_OF("str.indexof", STRINGS, fixed(Result.INTEGER, STRING, STRING, INT)),
  STR_INDEX_OF_RE("str.indexof_re", STRINGS, fixed(Result.INTEGER, STRING, REGEX, INT)),
  STR_REPLACE("str.replace", STRINGS, fixed(Result.STRING, STRING, STRING, STRING)),
  STR_REPLACE_ALL("str.replace_all", STRINGS, fixed(Result.STRING, STRING, STRING, STRING)),
  STR_REPLACE_RE("str.replace_re", STRINGS, fixed(Result.STRING, STRING, REGEX, STRING)),
  STR_REPLACE_RE_ALL("str.replace_re_all", STRINGS, fixed(Result.STRING, STRING, REGEX, STRING)),
  STR_UPDATE("str.update", STRINGS, fixed(Result.STRING, STRING, INT, STRING)),
  STR_REVERSE("str.rev", STRINGS, unary(STRING)),
  STR_TO_LOWER("str.to_lower", STRINGS, unary(STRING)),
  STR_TO_UPPER("str.to_upper", STRINGS, unary(STRING)),
  STR_IS_DIGIT("str.is_digit", STRINGS, predicate(STRING)),
  STR_TO_CODE("str.to_code", STRINGS, fixed(Result.INTEGER, STRING)),
  STR_FROM_CODE("str.from_code", STRINGS, fixed(Result.STRING, INT)),
  STR_TO_INT("str.to_int", STRINGS, fixed(Result.INTEGER, STRING)),
  STR_FROM_INT("str.from_int", STRINGS, fixed(Result.STRING, INT)),
  STR_TO_RE("str.to_re", STRINGS, fixed(Result.REGEX, STRING)),
  STR_IN_RE("str.in_re", STRINGS, predicate(STRING, REGEX)),
  RE_NONE("re.none", STRINGS, fixed(Result.REGEX)),
  RE_ALL("re.all", STRINGS, fixed(Result.REGEX)),
  RE_ALL_CHAR("re.allchar", STRINGS, fixed(Result.REGEX)),
  RE_CONCAT("re.++", STRINGS, associative(REGEX)),
  RE_UNION("re.union", STRINGS, associative(REGEX)),
  RE_INTERSECTION("re.inter", STRINGS, associative(REGEX)),
  RE_DIFFERENCE("re.diff", STRINGS, leftAssociative(REGEX)),
  RE_COMPLEMENT("re.comp", STRINGS, unary(REGEX)),
  RE_STAR("re.*", STRINGS, unary(REGEX)),
  RE_PLUS("re.+", STRINGS, unary(REGEX)),
  RE_OPTIONAL("re.opt", STRINGS, unary(REGEX)),
  RE_RANGE("re.range", STRINGS, fixed(Result.REGEX, STRING, STRING)),
  RE_POWER("re.^", STRINGS, unary(REGEX).indexed(1)),
  RE_LOOP("re.loop", STRINGS, unary(REGEX).indexed(2)),

  /**
   * Builds a datatype, tuple or nullable. The index is a position in {@link Sort#constructors()}.
   */
  CONSTRUCTOR("constructor", DATATYPES, variadic(Result.CONSTRUCTOR, 0, ANY).indexed(1).withSort()),
  /** Reads a field. The indices are the positions of the constructor and of the field. */
  SELECTOR("selector", DATATYPES, fixed(Result.SELECTOR, DATATYPE).indexed(2).partial()),
  TESTER("is", DATATYPES, fixed(Result.TESTER, DATATYPE).indexed(1)),
  /** Replaces a field; a value from another constructor stays as it is. */
  UPDATER("update", DATATYPES, fixed(Result.UPDATER, DATATYPE, ANY).indexed(2)),
  TUPLE_PROJECT("tuple.project", DATATYPES, fixed(Result.PROJECT, TUPLE).indexed(Signature.ANY)),
  NULLABLE_LIFT("nullable.lift", DATATYPES, variadic(Result.LIFT, 2, FUNCTION, NULLABLE)),

  SEQ_EMPTY("seq.empty", SEQUENCES, fixed(Result.EMPTY_SEQUENCE).withSort()),
  SEQ_UNIT("seq.unit", SEQUENCES, fixed(Result.SEQUENCE_OF, ANY)),
  SEQ_CONCAT("seq.++", SEQUENCES, associative(SEQ)),
  SEQ_LENGTH("seq.len", SEQUENCES, fixed(Result.INTEGER, SEQ)),
  SEQ_NTH("seq.nth", SEQUENCES, fixed(Result.ELEMENT, SEQ, INT).partial()),
  SEQ_AT("seq.at", SEQUENCES, fixed(Result.FIRST, SEQ, INT)),
  SEQ_EXTRACT("seq.extract", SEQUENCES, fixed(Result.FIRST, SEQ, INT, INT)),
  SEQ_UPDATE("seq.update", SEQUENCES, fixed(Result.FIRST, SEQ, INT, LIKE_FIRST)),
  SEQ_PREFIX_OF("seq.prefixof", SEQUENCES, relation(SEQ)),
  SEQ_SUFFIX_OF("seq.suffixof", SEQUENCES, relation(SEQ)),
  SEQ_CONTAINS("seq.contains", SEQUENCES, relation(SEQ)),
  SEQ_INDEX_OF("seq.indexof", SEQUENCES, fixed(Result.INTEGER, SEQ, SAME, INT)),
  SEQ_REPLACE("seq.replace", SEQUENCES, fixed(Result.FIRST, SEQ, SAME, SAME)),
  SEQ_REPLACE_ALL("seq.replace_all", SEQUENCES, fixed(Result.FIRST, SEQ, SAME, SAME)),
  SEQ_REVERSE("seq.rev", SEQUENCES, unary(SEQ)),
  SEQ_MAP("seq.map", SEQUENCES, fixed(Result.MAP, FUNCTION, SEQ)),
  /** The function takes the result so far, then the element. */
  SEQ_FOLD_LEFT("seq.foldl", SEQUENCES, fixed(Result.FOLD_LEFT, FUNCTION, ANY, SEQ)),

  SET_EMPTY("set.empty", SETS, fixed(Result.EMPTY_SET).withSort()),
  /** A finite set that contains every set variable of its sort. */
  SET_UNIVERSE("set.universe", SETS, fixed(Result.EMPTY_SET).withSort().partial()),
  SET_SINGLETON("set.singleton", SETS, fixed(Result.SET_OF, ANY)),
  SET_INSERT("set.insert", SETS, fixed(Result.LAST, ANY, SET_OF_FIRST)),
  SET_UNION("set.union", SETS, leftAssociative(SET)),
  SET_INTERSECTION("set.inter", SETS, leftAssociative(SET)),
  SET_MINUS("set.minus", SETS, leftAssociative(SET)),
  /** The complement within {@link #SET_UNIVERSE}. */
  SET_COMPLEMENT("set.complement", SETS, unary(SET).partial()),
  SET_MEMBER("set.member", SETS, predicate(ANY, SET_OF_FIRST)),
  SET_SUBSET("set.subset", SETS, relation(SET)),
  SET_CARDINALITY("set.card", SETS, fixed(Result.INTEGER, SET)),
  SET_CHOOSE("set.choose", SETS, fixed(Result.ELEMENT, SET).partial()),
  SET_IS_EMPTY("set.is_empty", SETS, predicate(SET)),
  SET_IS_SINGLETON("set.is_singleton", SETS, predicate(SET)),
  SET_MAP("set.map", SETS, fixed(Result.MAP, FUNCTION, SET)),
  SET_FILTER("set.filter", SETS, fixed(Result.FILTER, FUNCTION, SET)),
  SET_ALL("set.all", SETS, fixed(Result.TEST_ELEMENTS, FUNCTION, SET)),
  SET_SOME("set.some", SETS, fixed(Result.TEST_ELEMENTS, FUNCTION, SET)),
  /** The function takes the element, then the result so far. The order is unspecified. */
  SET_FOLD("set.fold", SETS, fixed(Result.FOLD, FUNCTION, ANY, SET).partial()),

  REL_JOIN("rel.join", RELATIONS, fixed(Result.JOIN, RELATION, RELATION)),
  REL_TABLE_JOIN(
      "rel.table_join",
      RELATIONS,
      fixed(Result.TABLE_JOIN, RELATION, RELATION).indexed(Signature.ANY)),
  REL_PRODUCT("rel.product", RELATIONS, fixed(Result.PRODUCT, RELATION, RELATION)),
  REL_TRANSPOSE("rel.transpose", RELATIONS, fixed(Result.TRANSPOSE, RELATION)),
  REL_CLOSURE("rel.tclosure", RELATIONS, fixed(Result.CLOSURE, RELATION)),
  REL_JOIN_IMAGE("rel.join_image", RELATIONS, fixed(Result.JOIN_IMAGE, RELATION, INT)),
  REL_IDENTITY("rel.iden", RELATIONS, fixed(Result.IDENTITY, RELATION)),
  REL_PROJECT("rel.project", RELATIONS, fixed(Result.PROJECT, RELATION).indexed(Signature.ANY)),
  REL_GROUP("rel.group", RELATIONS, fixed(Result.GROUP, RELATION).indexed(Signature.ANY)),
  REL_AGGREGATE(
      "rel.aggr",
      RELATIONS,
      fixed(Result.AGGREGATE, FUNCTION, ANY, RELATION).indexed(Signature.ANY).partial()),

  BAG_EMPTY("bag.empty", BAGS, fixed(Result.EMPTY_BAG).withSort()),
  /** An element with its count; empty unless the count is positive. */
  BAG_MAKE("bag", BAGS, fixed(Result.BAG_OF, ANY, INT)),
  BAG_UNION_MAX("bag.union_max", BAGS, leftAssociative(BAG)),
  BAG_UNION_DISJOINT("bag.union_disjoint", BAGS, leftAssociative(BAG)),
  BAG_INTERSECTION("bag.inter_min", BAGS, leftAssociative(BAG)),
  BAG_SUBTRACT("bag.difference_subtract", BAGS, binary(BAG)),
  BAG_REMOVE("bag.difference_remove", BAGS, binary(BAG)),
  BAG_SUBBAG("bag.subbag", BAGS, relation(BAG)),
  BAG_COUNT("bag.count", BAGS, fixed(Result.INTEGER, ANY, BAG_OF_FIRST)),
  BAG_MEMBER("bag.member", BAGS, predicate(ANY, BAG_OF_FIRST)),
  BAG_SET_OF("bag.setof", BAGS, unary(BAG)),
  BAG_CARDINALITY("bag.card", BAGS, fixed(Result.INTEGER, BAG)),
  BAG_CHOOSE("bag.choose", BAGS, fixed(Result.ELEMENT, BAG).partial()),
  BAG_MAP("bag.map", BAGS, fixed(Result.MAP, FUNCTION, BAG)),
  BAG_FILTER("bag.filter", BAGS, fixed(Result.FILTER, FUNCTION, BAG)),
  BAG_ALL("bag.all", BAGS, fixed(Result.TEST_ELEMENTS, FUNCTION, BAG)),
  BAG_SOME("bag.some", BAGS, fixed(Result.TEST_ELEMENTS, FUNCTION, BAG)),
  BAG_FOLD("bag.fold", BAGS, fixed(Result.FOLD, FUNCTION, ANY, BAG).partial()),
  BAG_PARTITION("bag.partition", BAGS, fixed(Result.PARTITION, FUNCTION, BAG).partial()),
  TABLE_PRODUCT("table.product", BAGS, fixed(Result.PRODUCT, TABLE, TABLE)),
  TABLE_JOIN("table.join", BAGS, fixed(Result.TABLE_JOIN, TABLE, TABLE).indexed(Signature.ANY)),
  TABLE_PROJECT("table.project", BAGS, fixed(Result.PROJECT, TABLE).indexed(Signature.ANY)),
  TABLE_GROUP("table.group", BAGS, fixed(Result.GROUP, TABLE).indexed(Signature.ANY)),
  TABLE_AGGREGATE(
      "table.aggr",
      BAGS,
      fixed(Result.AGGREGATE, FUNCTION, ANY, TABLE).indexed(Signature.ANY).partial()),

  FF_NEG("ff.neg", FINITE_FIELDS, unary(FIELD)),
  FF_ADD("ff.add", FINITE_FIELDS, associative(FIELD)),
  FF_MUL("ff.mul", FINITE_FIELDS, associative(FIELD)),
  /** The sum of operand i times two to the i. */
  FF_BIT_SUM("ff.bitsum", FINITE_FIELDS, variadic(Result.FIRST, 1, FIELD, SAME)),

  SEP_NIL("sep.nil", SEPARATION_LOGIC, fixed(Result.GIVEN).withSort().partial()),
  SEP_EMP("sep.emp", SEPARATION_LOGIC, predicate()),
  SEP_POINTS_TO("pto", SEPARATION_LOGIC, predicate(ANY, ANY)),
  SEP_STAR("sep", SEPARATION_LOGIC, associative(BOOL)),
  SEP_WAND("wand", SEPARATION_LOGIC, binary(BOOL));

  private final String smtName;
  private final Theory theory;
  private final boolean hint;

  @SuppressWarnings("ImmutableEnumChecker") // A record of enums and an immutable list.
  private final Signature signature;

  Op(String smtName, Theory theory, Signature signature) {
    this.smtName = smtName;
    this.theory = theory;
    this.signature = signature;
    this.hint = smtName.startsWith(":");
  }

  /**
   * Returns the SMT-LIB name, which overloads share. Symbols and literals have a descriptive one.
   */
  public String smtName() {
    return smtName;
  }

  /** Returns the theory that this operator belongs to. */
  public Theory theory() {
    return theory;
  }

  /** Returns the least number of children of a formula that is built with this operator. */
  public int minArity() {
    return signature.minArity();
  }

  /** Returns the greatest number of operands, or {@link Integer#MAX_VALUE} for any number. */
  public int maxArity() {
    return signature.maxArity();
  }

  /** Returns the number of numeric indices, or empty where it varies. */
  public OptionalInt indexCount() {
    return signature.indexCount() == Signature.ANY
        ? OptionalInt.empty()
        : OptionalInt.of(signature.indexCount());
  }

  /** Returns how more than two operands are read. */
  public Associativity associativity() {
    return signature.associativity();
  }

  /** Tells whether a sort must be given beside the operands, as for an empty set. */
  public boolean takesSort() {
    return signature.takesSort();
  }

  /** Tells whether this operator binds its first children; its first index counts them. */
  public boolean isBinder() {
    return switch (signature.result()) {
      case QUANTIFIER, LAMBDA, WITNESS, RECURSIVE -> true;
      default -> false;
    };
  }

  /** Tells whether this operator only guides a quantifier's instantiation, and has no value. */
  public boolean isHint() {
    return hint;
  }

  /** Tells whether some results are left to the model, as that of a division by zero is. */
  public boolean hasUnspecifiedResults() {
    return signature.unspecified();
  }

  /**
   * Tells whether operands of these sorts may stand first. It serves to choose operands one by one;
   * only {@link #resultSort} checks the whole application.
   */
  public boolean acceptsLeading(List<? extends Sort<?>> operandSorts) {
    return signature.firstMismatch(operandSorts) < 0;
  }

  /**
   * Returns the sort of an application.
   *
   * @param sortArgument present exactly if the operator {@link #takesSort()}
   * @throws SortMismatchException if an operand has the wrong sort, or the sort argument is of the
   *     wrong kind
   * @throws InvalidArgumentException if the indices or the number of operands are wrong, the sort
   *     argument is missing or not wanted, or the operator is not built from operands
   * @throws LimitExceededException if the sort would be past a limit
   */
  public Sort<?> resultSort(
      List<Integer> indices, Optional<Sort<?>> sortArgument, List<? extends Sort<?>> operandSorts) {
    return new Application(this, indices, operandSorts, sortArgument.orElse(null)).check(signature);
  }
}
