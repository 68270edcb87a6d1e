package org.concordsmt.core.manager;

import com.google.common.collect.ImmutableSet;
import com.google.common.math.LongMath;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.BooleanFormulaVisitor;
import org.concordsmt.api.Formula;
import org.concordsmt.api.FormulaInspector;
import org.concordsmt.api.FormulaVisitor;
import org.concordsmt.api.FunctionFormula;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.TraversalProcess;
import org.concordsmt.core.formula.logic.Logics;
import org.concordsmt.core.formula.logic.Sorts;
import org.concordsmt.core.formula.rewrite.Connectives;
import org.concordsmt.core.formula.rewrite.Independence;
import org.concordsmt.core.formula.term.Fold;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Walks;

/** The implementation of {@link FormulaInspector}, which {@link Formulas} mixes in. */
interface Inspection extends FormulaInspector {
  @Override
  default <R> R visit(Formula formula, FormulaVisitor<R> visitor) {
    return Visits.visit(Term.of(formula), visitor);
  }

  @Override
  default <R> R visitBoolean(BooleanFormula formula, BooleanFormulaVisitor<R> visitor) {
    return Visits.visitBoolean(formula, visitor);
  }

  @Override
  default void visitRecursively(Formula formula, FormulaVisitor<TraversalProcess> visitor) {
    TraversalProcess[] last = {TraversalProcess.CONTINUE};
    Walks.preOrder(
        rootOf(formula),
        term -> {
          if (last[0] != TraversalProcess.ABORT) {
            last[0] = Objects.requireNonNull(Visits.visit(term, visitor), "the visitor's result");
          }
          return last[0] == TraversalProcess.CONTINUE;
        });
  }

  @Override
  default void visitBooleanRecursively(
      BooleanFormula formula, BooleanFormulaVisitor<TraversalProcess> visitor) {
    Connectives.walk(
        Term.of(formula),
        Connectives::unchained,
        term ->
            Objects.requireNonNull(
                Visits.visitBoolean((BooleanFormula) term, visitor), "the visitor's result"));
  }

  @Override
  default <R> R fold(Formula formula, BiFunction<Formula, List<R>, R> combine) {
    return new Fold<R>() {
      @Override
      protected R combine(Term term, List<R> children) {
        return Objects.requireNonNull(combine.apply(term, children), "the result of a node");
      }
    }.apply(Term.of(formula));
  }

  @Override
  default Map<String, Formula> extractVariables(Formula formula) {
    return byName(symbols(formula).filter(symbol -> !(symbol instanceof FunctionFormula)));
  }

  @Override
  default Map<String, Formula> extractVariablesAndUFs(Formula formula) {
    return byName(symbols(formula));
  }

  @Override
  default Map<String, FunctionFormula<?>> extractUFs(Formula formula) {
    return byName(
        symbols(formula)
            .filter(FunctionFormula.class::isInstance)
            .map(symbol -> (FunctionFormula<?>) symbol));
  }

  @Override
  default Set<BooleanFormula> extractAtoms(BooleanFormula formula) {
    return ImmutableSet.copyOf(Visits.booleans(Connectives.atoms(Term.of(formula))));
  }

  @Override
  default Set<Sort<?>> extractSorts(Formula formula) {
    Set<Sort<?>> sorts = new LinkedHashSet<>();
    Consumer<Sort<?>> add =
        sort -> {
          if (sorts.add(sort)) {
            sorts.addAll(Sorts.closure(sort));
          }
        };
    Walks.preOrder(
        rootOf(formula),
        term -> {
          add.accept(term.sort());
          term.sortArgument().ifPresent(add);
          return true;
        });
    return ImmutableSet.copyOf(sorts);
  }

  @Override
  default int dagSize(Formula formula) {
    int[] size = {0};
    Walks.preOrder(
        rootOf(formula),
        term -> {
          size[0]++;
          return true;
        });
    return size[0];
  }

  @Override
  default long treeSize(Formula formula) {
    return this.<Long>fold(
        formula, (node, sizes) -> sizes.stream().reduce(1L, LongMath::saturatedAdd));
  }

  @Override
  default int depth(Formula formula) {
    return this.<Integer>fold(
        formula, (node, depths) -> depths.isEmpty() ? 1 : Collections.max(depths) + 1);
  }

  @Override
  default String smallestLogic(Formula formula) {
    return Logics.smallest(rootOf(formula));
  }

  @Override
  default List<BooleanFormula> conjuncts(BooleanFormula formula) {
    return operands(Op.AND, formula);
  }

  @Override
  default List<BooleanFormula> flatConjuncts(BooleanFormula formula) {
    return Visits.booleans(Connectives.flatten(Op.AND, Term.of(formula)));
  }

  @Override
  default List<BooleanFormula> disjuncts(BooleanFormula formula) {
    return operands(Op.OR, formula);
  }

  @Override
  default List<BooleanFormula> flatDisjuncts(BooleanFormula formula) {
    return Visits.booleans(Connectives.flatten(Op.OR, Term.of(formula)));
  }

  @Override
  default List<List<BooleanFormula>> independentGroups(
      Collection<? extends BooleanFormula> assertions) {
    return Independence.groups(Term.listOf(assertions)).stream().map(Visits::booleans).toList();
  }

  private static List<Term> rootOf(Formula formula) {
    return List.of(Term.of(formula));
  }

  private static Stream<? extends Formula> symbols(Formula formula) {
    return Walks.freeSymbols(rootOf(formula)).stream();
  }

  private static <T extends Formula> Map<String, T> byName(Stream<? extends T> symbols) {
    Map<String, T> byName = new LinkedHashMap<>();
    symbols.forEachOrdered(
        symbol -> {
          String name = symbol.name().orElseThrow();
          T other = byName.put(name, symbol);
          if (other != null) {
            throw new InvalidArgumentException(
                "two symbols are named "
                    + name
                    + ", of sorts "
                    + other.sort()
                    + " and "
                    + symbol.sort());
          }
        });
    return Collections.unmodifiableMap(byName);
  }

  private static List<BooleanFormula> operands(Op junction, BooleanFormula formula) {
    Term term = Term.of(formula);
    return Visits.booleans(
        term.op() == junction ? term.operands() : Connectives.flatten(junction, term));
  }
}
