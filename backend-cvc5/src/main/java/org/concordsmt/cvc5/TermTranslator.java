package org.concordsmt.cvc5;

import com.google.common.collect.BiMap;
import com.google.common.collect.HashBiMap;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import com.google.common.primitives.Ints;
import io.github.cvc5.DatatypeConstructor;
import io.github.cvc5.Kind;
import io.github.cvc5.Term;
import io.github.cvc5.TermManager;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.concordsmt.api.BitvectorValue;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.ElementValue;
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
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.api.Value;
import org.concordsmt.spi.Translator;

/** Turns formulas into cvc5's terms, which last as long as the context. */
final class TermTranslator extends Translator<Term> {
  private static final Term[] NONE = {};

  private final Cvc5Context context;
  private final TermManager terms;

  /** The formulas behind cvc5's constants and variables, whose names tell nothing. */
  final Map<Term, Formula> symbols = new HashMap<>();

  /** The elements of declared sorts that models have shown; cvc5 has no way to build one. */
  final BiMap<ElementValue, Term> elements = HashBiMap.create();

  final Multiset<Sort<?>> elementCounts = HashMultiset.create();
  final Set<Formula> boundVariables = new HashSet<>();

  /** The groups of recursive functions, by the children of their nodes. */
  final Map<List<Formula>, Recursion> recursions = new HashMap<>();

  /** The members of each instantiation pool, by the constant that stands in for it. */
  final Map<Term, Term[]> pools = new LinkedHashMap<>();

  /** Functions, and the lambdas that define them in terms of each other. */
  record Recursion(List<Term> functions, List<Term> definitions) {}

  TermTranslator(Cvc5Context context) {
    this.context = context;
    this.terms = context.terms;
  }

  /** Tells whether some term makes sense only to a solver that has been told about it. */
  boolean hasDeclarations() {
    return !recursions.isEmpty() || !pools.isEmpty();
  }

  Term[] translateAll(List<? extends Formula> formulas) {
    return formulas.stream().map(this::translate).toArray(Term[]::new);
  }

  @Override
  protected Term translateNode(Formula node, List<Term> children) {
    Optional.ofNullable(ExpertOption.of(node)).ifPresent(context.needs::add);
    return context.arena.keep(build(node, children.toArray(NONE)));
  }

  private Term build(Formula node, Term[] operands) {
    return switch (node.op()) {
      case LITERAL -> literal(node.value().orElseThrow());
      case VARIABLE -> symbol(terms.mkConst(sort(node), node.name().orElseThrow()), node);
      case BOUND_VARIABLE -> {
        boundVariables.add(node);
        yield symbol(terms.mkVar(sort(node), node.name().orElseThrow()), node);
      }
      case APPLY -> apply(operands, node.sort().kind() == SortKind.FUNCTION);
      case LAMBDA ->
          lambda(List.of(operands).subList(0, operands.length - 1), operands[operands.length - 1]);
      case FORALL, EXISTS, WITNESS -> quantifier(node, operands);
      case RECURSIVE_FUNCTION -> recursive(node, operands);
      case POOL ->
          terms.mkTerm(
              Kind.INST_POOL, node.children().stream().map(this::pool).toArray(Term[]::new));
      case QID ->
          terms.mkTerm(
              Kind.INST_ATTRIBUTE,
              terms.mkString("qid"),
              terms.mkConst(terms.getBooleanSort(), node.name().orElseThrow()));
      case SORT_CARDINALITY ->
          terms.mkCardinalityConstraint(
              context.sorts.translate(node.sortArgument().orElseThrow()), node.indices().get(0));
      case CONST_ARRAY ->
          terms.mkConstArray(
              sort(node),
              node.children().get(0).op() == Op.LITERAL
                  ? operands[0]
                  : context.normalize(operands[0]));
      case CONSTRUCTOR, SELECTOR, TESTER, UPDATER ->
          terms.mkTerm(
              Kinds.kind(node.op()), Lists.asList(datatypeFunction(node), operands).toArray(NONE));
      case SEQ_EMPTY -> terms.mkEmptySequence(context.sorts.translate(node.sort().elementSort()));
      case SET_EMPTY -> terms.mkEmptySet(sort(node));
      case BAG_EMPTY -> terms.mkEmptyBag(sort(node));
      case SEP_NIL -> terms.mkSepNil(sort(node));
      case SET_UNIVERSE -> terms.mkUniverseSet(sort(node));
      // cvc5 aborts on these two when the bag is a value.
      case BAG_ALL -> terms.mkTerm(Kind.BAG_FILTER, operands).eqTerm(operands[1]);
      case BAG_SOME ->
          terms
              .mkTerm(Kind.BAG_FILTER, operands)
              .eqTerm(terms.mkEmptyBag(operands[1].getSort()))
              .notTerm();
      default ->
          node.op().indexCount().orElse(1) == 0
              ? terms.mkTerm(Kinds.kind(node.op()), operands)
              : terms.mkTerm(
                  terms.mkOp(Kinds.kind(node.op()), Ints.toArray(node.indices())), operands);
    };
  }

  private io.github.cvc5.Sort sort(Formula node) {
    return context.sorts.translate(node.sort());
  }

  private Term symbol(Term term, Formula node) {
    symbols.put(term, node);
    return term;
  }

  private Term literal(Value value) {
    if (value instanceof BitvectorValue bits) {
      return terms.mkBitVector(bits.width(), bits.unsigned().toString(16), 16);
    } else if (value instanceof BooleanValue truth) {
      return terms.mkBoolean(truth.value());
    } else if (value instanceof IntegerValue integer) {
      return terms.mkInteger(integer.value().toString());
    } else if (value instanceof Rational fraction) {
      return terms.mkReal(fraction.numerator() + "/" + fraction.denominator());
    } else if (value instanceof FloatingPointValue number) {
      Sort<?> format = number.sort();
      Term bits = literal(new BitvectorValue(format.width(), number.bits()));
      return terms.mkFloatingPoint(format.exponentWidth(), format.significandWidth(), bits);
    } else if (value instanceof RoundingMode mode) {
      return terms.mkRoundingMode(Kinds.mode(mode));
    } else if (value instanceof StringValue string) {
      // The binding's method for code points has no native half.
      return terms.mkString(
          Arrays.stream(string.codePoints())
              .mapToObj(point -> "\\u{" + Integer.toHexString(point) + "}")
              .collect(Collectors.joining()),
          true);
    }
    Term element = value instanceof ElementValue known ? elements.get(known) : null;
    if (element == null) {
      throw new UnsupportedFeatureException(
          "cvc5 does not support the literal " + value + " of sort " + value.sort());
    }
    return element;
  }

  private Term apply(Term[] operands, boolean partial) {
    Kind head = operands[0].getKind();
    if (!partial && (head == Kind.CONSTANT || head == Kind.VARIABLE)) {
      return terms.mkTerm(Kind.APPLY_UF, operands);
    }
    return Arrays.stream(operands)
        .reduce((function, argument) -> terms.mkTerm(Kind.HO_APPLY, function, argument))
        .orElseThrow();
  }

  /** Builds a lambda whose body is no function, since cvc5's function sorts are flat. */
  private Term lambda(List<Term> parameters, Term body) {
    List<Term> all = new ArrayList<>(parameters);
    Term result = body;
    if (body.getSort().isFunction()) {
      Term[] rest =
          Arrays.stream(body.getSort().getFunctionDomainSorts())
              .map(terms::mkVar)
              .toArray(Term[]::new);
      all.addAll(List.of(rest));
      result = apply(Lists.asList(body, rest).toArray(NONE), false);
    }
    return all.isEmpty()
        ? result
        : terms.mkTerm(Kind.LAMBDA, terms.mkTerm(Kind.VARIABLE_LIST, all.toArray(NONE)), result);
  }

  private Term quantifier(Formula node, Term[] operands) {
    int count = node.indices().get(0);
    Term variables = terms.mkTerm(Kind.VARIABLE_LIST, Arrays.copyOf(operands, count));
    Term[] hints = Arrays.copyOfRange(operands, count + 1, operands.length);
    Kind kind = Kinds.kind(node.op());
    return hints.length == 0
        ? terms.mkTerm(kind, variables, operands[count])
        : terms.mkTerm(
            kind, variables, operands[count], terms.mkTerm(Kind.INST_PATTERN_LIST, hints));
  }

  private Term recursive(Formula node, Term[] operands) {
    int count = node.indices().get(0);
    List<Formula> children = node.children();
    Recursion group = recursions.get(children);
    if (group == null) {
      List<Term> functions = new ArrayList<>();
      for (Formula name : children.subList(0, count)) {
        Term function = context.arena.keep(terms.mkConst(sort(name), name.name().orElseThrow()));
        List<Integer> indices = List.of(count, functions.size());
        functions.add(
            symbol(
                function,
                FormulaManager.create().makeTerm(Op.RECURSIVE_FUNCTION, indices, children)));
      }
      List<Term> definitions = new ArrayList<>();
      for (int i = 0; i < count; i++) {
        Term body =
            operands[count + i].substitute(Arrays.copyOf(operands, count), functions.toArray(NONE));
        definitions.add(
            context.arena.keep(body.getKind() == Kind.LAMBDA ? body : lambda(List.of(), body)));
      }
      group = new Recursion(functions, definitions);
      recursions.put(children, group);
    }
    return group.functions().get(node.indices().get(1));
  }

  /** A pool belongs to one solver, so a constant holds its place. It has the listed members. */
  private Term pool(Formula set) {
    List<Formula> members = new ArrayList<>();
    Deque<Formula> rest = new ArrayDeque<>(List.of(set));
    Set<Formula> seen = new HashSet<>();
    while (!rest.isEmpty()) {
      Formula part = rest.poll();
      if ((part.op() == Op.SET_SINGLETON || part.op() == Op.SET_INSERT || part.op() == Op.SET_UNION)
          && seen.add(part)) {
        part.children()
            .forEach(child -> (child.sort().equals(set.sort()) ? rest : members).add(child));
      }
    }
    Term standIn = context.arena.keep(terms.mkConst(sort(set), "pool" + pools.size()));
    pools.put(symbol(standIn, set), translateAll(members));
    return standIn;
  }

  private Term datatypeFunction(Formula node) {
    Sort<?> sort = (node.op() == Op.CONSTRUCTOR ? node : node.children().get(0)).sort();
    DatatypeConstructor constructor =
        context.sorts.datatype(sort).getConstructor(node.indices().get(0));
    return switch (node.op()) {
      case CONSTRUCTOR -> constructor.getTerm();
      case TESTER -> constructor.getTesterTerm();
      case SELECTOR -> constructor.getSelector(node.indices().get(1)).getTerm();
      default -> constructor.getSelector(node.indices().get(1)).getUpdaterTerm();
    };
  }
}
