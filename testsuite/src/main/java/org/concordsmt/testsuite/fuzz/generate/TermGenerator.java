package org.concordsmt.testsuite.fuzz.generate;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concordsmt.api.Associativity;
import org.concordsmt.api.Op;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Theory;
import org.concordsmt.core.formula.term.Binders;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;

/**
 * Grows well-sorted terms from the operator table: it draws an operator, then operand sorts that
 * the operator's row accepts, then indices, and keeps what passes the sort check. So a new row is
 * fuzzed with no change here.
 */
final class TermGenerator {
  private static final int MAX_ATOMS = 6;
  private static final int TRIES = 12;
  private static final int MAX_BOUND_VARIABLES = 4;
  private static final int MAX_WIDTH = 130;

  private final Dice dice;
  private final Fragment logic;
  private final List<Op> operators;
  private final List<Term> defined = new ArrayList<>();
  private int definitions;
  private boolean clashingNames;

  TermGenerator(Dice dice, Fragment logic) {
    this.dice = dice;
    this.logic = logic;
    // Each case draws on a few operators of each theory, so that they meet each other often.
    Map<Theory, List<Op>> byTheory =
        logic.operators().stream()
            .collect(
                Collectors.groupingBy(
                    Op::theory, () -> new EnumMap<>(Theory.class), Collectors.toList()));
    this.operators =
        byTheory.entrySet().stream()
            .flatMap(
                entry ->
                    dice
                        .several(
                            2,
                            entry.getKey() == Theory.CORE || entry.getKey() == Theory.ARITHMETIC
                                ? 4
                                : 9,
                            () -> dice.<Op>pick(entry.getValue()))
                        .stream())
            .toList();
  }

  /**
   * Makes bound variables share their names with each other and with free ones, and has definitions
   * be called in any logic and under any binder.
   */
  TermGenerator withClashingNames() {
    clashingNames = true;
    return this;
  }

  /** Grows a pool, and returns a few Booleans that depend on its newest terms. */
  List<Term> atoms(Pool pool) {
    grow(pool, dice.between(3, 20));
    List<Term> atoms =
        Lists.reverse(pool.unused()).stream()
            .limit(MAX_ATOMS)
            .map(term -> atom(term, pool))
            .toList();
    return atoms.isEmpty() ? List.of(pool.pick(Sort.BOOLEAN)) : atoms;
  }

  /** Adds up to {@code count} terms to a pool. */
  void grow(Pool pool, int count) {
    for (int i = 0; i < count; i++) {
      Op op = clashingNames && dice.oneIn(8) ? Op.DEFINED_FUNCTION : dice.pick(operators);
      Optional<Term> term = Optional.empty();
      for (int attempt = 0; attempt < TRIES && term.isEmpty(); attempt++) {
        term =
            build(op, pool)
                .filter(logic::admits)
                .filter(
                    built ->
                        built.sort().kind() != SortKind.BITVECTOR
                            || built.sort().width() <= MAX_WIDTH);
      }
      term.ifPresent(pool::add);
    }
  }

  /** Returns a Boolean that depends on a term. */
  Term atom(Term term, Pool pool) {
    return switch (term.sort().kind()) {
      case BOOLEAN -> term;
      case REGEX -> Terms.apply(Op.STR_IN_RE, pool.pick(Sort.STRING), term);
      case FUNCTION ->
          atom(
              Terms.call(term, term.sort().parameterSorts().stream().map(pool::pick).toList()),
              pool);
      default -> {
        Term other = pool.pick(term.sort());
        yield Terms.equal(term, other == term ? pool.value(term.sort()) : other);
      }
    };
  }

  /** Tries once to apply an operator to terms of a pool. */
  Optional<Term> build(Op op, Pool pool) {
    boolean binds = op.isBinder() || op == Op.DEFINED_FUNCTION;
    if (binds && pool.boundCount() >= MAX_BOUND_VARIABLES) {
      return Optional.empty();
    }
    return switch (op) {
      case FORALL, EXISTS, WITNESS -> Optional.of(quantifier(op, pool));
      case LAMBDA -> Optional.of(lambda(someFunctionSort(pool), pool));
      case DEFINED_FUNCTION -> definedCall(pool);
      case RECURSIVE_FUNCTION ->
          pool.boundCount() > 0 ? Optional.empty() : Optional.of(recursiveCall(pool));
      case APPLY ->
          pool.sorts().stream().anyMatch(TermGenerator::isFunction)
              ? Optional.of(
                  call(
                      pool.pick(
                          dice.pick(
                              pool.sorts().stream().filter(TermGenerator::isFunction).toList())),
                      pool))
              : Optional.empty();
      default -> application(op, pool);
    };
  }

  private Optional<Term> definedCall(Pool pool) {
    if (clashingNames && !defined.isEmpty() && (pool.boundCount() > 0 || dice.oneIn(3))) {
      return Optional.of(call(dice.pickLate(defined), pool));
    }
    if (pool.boundCount() > 0) {
      return Optional.empty();
    }
    String name = "g" + definitions++;
    defined.add(Terms.definedFunction(name, lambda(someFunctionSort(pool), pool)));
    return Optional.of(call(Iterables.getLast(defined), pool));
  }

  private Optional<Term> application(Op op, Pool pool) {
    Sort<?> someFunction = Sort.function(List.of(Sort.BOOLEAN), Sort.BOOLEAN);
    boolean takesFunction =
        op.acceptsLeading(List.of(someFunction)) && !op.acceptsLeading(List.of(Sort.BOOLEAN));
    int arity =
        op.minArity()
            + (op.maxArity() > op.minArity()
                    && dice.oneIn(op.associativity() == Associativity.NONE ? 1 : 5)
                ? dice.below(4)
                : 0);
    List<Sort<?>> sorts = new ArrayList<>(takesFunction ? List.of(someFunction) : List.of());
    while (sorts.size() < arity) {
      List<Sort<?>> fitting =
          pool.sorts().stream()
              .filter(
                  sort ->
                      op.acceptsLeading(
                          ImmutableList.<Sort<?>>builder().addAll(sorts).add(sort).build()))
              .toList();
      if (fitting.isEmpty()) {
        return Optional.empty();
      }
      sorts.add(dice.pick(fitting));
    }
    if (takesFunction) {
      sorts.set(0, functionFor(sorts, pool));
    }
    Optional<Sort<?>> given =
        op.takesSort() ? Optional.of(dice.pick(pool.sorts())) : Optional.empty();
    List<Integer> indices = indices(op, sorts, pool);
    try {
      op.resultSort(indices, given, sorts);
    } catch (SolverException illSorted) {
      return Optional.empty();
    }
    List<Term> operands = new ArrayList<>();
    sorts.forEach(
        sort ->
            operands.add(
                takesFunction && operands.isEmpty() ? lambda(sort, pool) : pool.pick(sort)));
    return Optional.of(Terms.apply(op, indices, given.orElse(null), operands));
  }

  private List<Integer> indices(Op op, List<Sort<?>> operands, Pool pool) {
    int count =
        op.indexCount()
            .orElseGet(
                () -> op.theory() == Theory.PSEUDO_BOOLEANS ? operands.size() + 1 : dice.below(4));
    List<Sort<?>> formats =
        pool.sorts().stream().filter(sort -> sort.kind() == SortKind.FLOATING_POINT).toList();
    if (count == 2 && op.theory() == Theory.FLOATING_POINT && !formats.isEmpty()) {
      Sort<?> format = dice.pick(formats);
      return List.of(format.exponentWidth(), format.significandWidth());
    }
    List<Sort<?>> vectors =
        Stream.concat(operands.stream(), pool.sorts().stream())
            .filter(sort -> sort.kind() == SortKind.BITVECTOR)
            .toList();
    int least = op.theory() == Theory.PSEUDO_BOOLEANS ? -1 : 0;
    return dice.several(
        count,
        count,
        () ->
            vectors.isEmpty() || dice.oneIn(2)
                ? dice.between(least, 3)
                : dice.pick(vectors).width() - dice.below(2));
  }

  /**
   * Returns the sort of a function that a map, filter, fold or lift might take with these operands.
   */
  private Sort<?> functionFor(List<Sort<?>> operands, Pool pool) {
    if (operands.size() == 1) {
      return someFunctionSort(pool);
    }
    List<Sort<?>> rest = operands.subList(1, operands.size());
    Sort<?> element = Iterables.getLast(rest).elementSort();
    if (Iterables.getLast(rest).kind() == SortKind.NULLABLE) {
      return Sort.function(Lists.transform(rest, Sort::elementSort), plainSort(pool));
    }
    if (rest.size() == 2) {
      return Sort.function(
          dice.oneIn(2) ? List.of(element, rest.get(0)) : List.of(rest.get(0), element),
          rest.get(0));
    }
    Sort<?> result = dice.oneIn(2) ? Sort.BOOLEAN : plainSort(pool);
    return Sort.function(Collections.nCopies(dice.between(1, 2), element), result);
  }

  private Sort<?> someFunctionSort(Pool pool) {
    return Sort.function(dice.several(1, 2, () -> plainSort(pool)), plainSort(pool));
  }

  private Sort<?> plainSort(Pool pool) {
    return dice.pick(
        pool.sorts().stream()
            .filter(sort -> !isFunction(sort) && sort.kind() != SortKind.REGEX)
            .toList());
  }

  private static boolean isFunction(Sort<?> sort) {
    return sort.kind() == SortKind.FUNCTION;
  }

  private Term call(Term function, Pool pool) {
    List<Sort<?>> parameters = function.sort().parameterSorts();
    int count = logic.has(Theory.HIGHER_ORDER) && dice.oneIn(4) ? 1 : parameters.size();
    return Terms.call(function, parameters.subList(0, count).stream().map(pool::pick).toList());
  }

  private List<Term> variables(List<Sort<?>> sorts, Pool pool) {
    if (!clashingNames) {
      return distinctVariables(sorts, pool);
    }
    return IntStream.range(0, sorts.size())
        .mapToObj(i -> Terms.boundVariable(sorts.get(i), "x" + i))
        .toList();
  }

  private static List<Term> distinctVariables(List<Sort<?>> sorts, Pool pool) {
    return IntStream.range(0, sorts.size())
        .mapToObj(i -> Terms.boundVariable(sorts.get(i), "y" + (pool.boundCount() + i)))
        .toList();
  }

  private Term lambda(Sort<?> sort, Pool pool) {
    List<Term> parameters = variables(sort.parameterSorts(), pool);
    return Binders.bind(
        Op.LAMBDA, parameters, body(sort.elementSort(), pool.inside(parameters)), List.of());
  }

  private Term quantifier(Op op, Pool pool) {
    List<Term> variables =
        variables(dice.several(1, op == Op.WITNESS ? 1 : 2, () -> plainSort(pool)), pool);
    Term body = body(Sort.BOOLEAN, pool.inside(variables));
    Optional<Term> trigger =
        Walks.find(
            List.of(body),
            term ->
                term.op() == Op.APPLY
                    && term.child(0).op() == Op.VARIABLE
                    && term.operands().subList(1, term.arity()).equals(variables));
    return Binders.bind(op, variables, body, op == Op.WITNESS ? List.of() : hints(trigger, body));
  }

  private List<Term> hints(Optional<Term> trigger, Term body) {
    List<Term> hints = new ArrayList<>();
    trigger.ifPresent(term -> hints.add(Terms.apply(Op.PATTERN, term)));
    if (dice.oneIn(4)) {
      Op hint = dice.pick(List.of(Op.NO_PATTERN, Op.WEIGHT, Op.QID, Op.SKOLEM_ID));
      hints.add(
          hint == Op.NO_PATTERN
              ? Terms.apply(hint, body)
              : Terms.indexed(hint, List.of(hint == Op.WEIGHT ? dice.below(4) : 'q')));
    }
    return hints;
  }

  private Term body(Sort<?> sort, Pool inner) {
    grow(inner, inner.boundCount() > MAX_BOUND_VARIABLES ? 0 : dice.between(1, 4));
    List<Term> dependent = inner.unused().stream().filter(Term::hasBoundVariable).toList();
    return sort.kind() == SortKind.BOOLEAN && !dependent.isEmpty()
        ? atom(dice.pickLate(dependent), inner)
        : inner.pick(sort);
  }

  /** Applies a function that counts down to zero, and so is well-defined. */
  private Term recursiveCall(Pool pool) {
    Sort<?> result = plainSort(pool);
    Term name =
        Terms.boundVariable(Sort.function(List.of(Sort.INTEGER), result), "r" + definitions++);
    List<Term> counter = distinctVariables(List.of(Sort.INTEGER), pool);
    Pool inner = pool.inside(counter);
    inner.add(Terms.call(name, List.of(Terms.apply(Op.SUB, counter.get(0), Terms.integer(1)))));
    Term body =
        Terms.ite(
            Terms.apply(Op.LE, counter.get(0), Terms.integer(0)),
            pool.pick(result),
            body(result, inner));
    Term function =
        Binders.recursiveFunctions(
                List.of(name), List.of(Binders.bind(Op.LAMBDA, counter, body, List.of())))
            .get(0);
    return Terms.call(function, List.of(Terms.integer(dice.below(5))));
  }
}
