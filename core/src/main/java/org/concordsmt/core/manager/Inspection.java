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
import org.concordsmt.core.formula.term.TermSet;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;

/** The implementation of {@link FormulaInspector}, which {@link Formulas} mixes in. */
interface Inspection extends FormulaInspector {
  @Override
  default <R> R visit(Formula formula, FormulaVisitor<R> visitor) {
    Term term = Term.of(formula);
    Op op = term.op();
    if (op.isBinder()) {
      Term body =
          op == Op.RECURSIVE_FUNCTION ? term.child(term.index(0) + term.index(1)) : term.body();
      return visitor.visitBinder(term, op, List.copyOf(term.boundVariables()), body);
    }
    return switch (op) {
      case LITERAL -> visitor.visitLiteral(term, term.literal());
      case VARIABLE -> visitor.visitFreeVariable(term, term.symbolName());
      case BOUND_VARIABLE -> visitor.visitBoundVariable(term, term.symbolName());
      default -> visitor.visitApplication(term, op, term.children());
    };
  }

  @Override
  default <R> R visitBoolean(BooleanFormula formula, BooleanFormulaVisitor<R> visitor) {
    Term term = Term.of(formula);
    if (Connectives.isQuantifier(term)) {
      return visitor.visitQuantifier(
          formula, term.op(), List.copyOf(term.boundVariables()), (BooleanFormula) term.body());
    }
    if (term.op() != Op.LITERAL && !Connectives.isConnective(term)) {
      return visitor.visitAtom(formula);
    }
    Term shape = Connectives.unchained(term);
    List<BooleanFormula> operands = booleans(shape.operands());
    return switch (shape.op()) {
      case NOT -> visitor.visitNot(formula, operands.get(0));
      case AND -> visitor.visitAnd(formula, operands);
      case OR -> visitor.visitOr(formula, operands);
      case XOR -> visitor.visitXor(formula, operands.get(0), operands.get(1));
      case IMPLIES -> visitor.visitImplication(formula, operands.get(0), operands.get(1));
      case EQUAL -> visitor.visitEquivalence(formula, operands.get(0), operands.get(1));
      case ITE ->
          visitor.visitIfThenElse(formula, operands.get(0), operands.get(1), operands.get(2));
      default -> visitor.visitConstant(formula, shape == Terms.TRUE);
    };
  }

  @Override
  default void visitRecursively(Formula formula, FormulaVisitor<TraversalProcess> visitor) {
    TraversalProcess[] last = {TraversalProcess.CONTINUE};
    Walks.preOrder(
        rootOf(formula),
        term -> {
          if (last[0] != TraversalProcess.ABORT) {
            last[0] = Objects.requireNonNull(visit(term, visitor), "the visitor's result");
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
                visitBoolean((BooleanFormula) term, visitor), "the visitor's result"));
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
    return ImmutableSet.copyOf(booleans(Connectives.atoms(Term.of(formula))));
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
    Walks.forEach(
        rootOf(formula),
        term -> {
          add.accept(term.sort());
          term.sortArgument().ifPresent(add);
        });
    return ImmutableSet.copyOf(sorts);
  }

  @Override
  default int dagSize(Formula formula) {
    return Walks.count(Term.of(formula), new TermSet(), term -> true);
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
    return booleans(Connectives.flatten(Op.AND, Term.of(formula)));
  }

  @Override
  default List<BooleanFormula> disjuncts(BooleanFormula formula) {
    return operands(Op.OR, formula);
  }

  @Override
  default List<BooleanFormula> flatDisjuncts(BooleanFormula formula) {
    return booleans(Connectives.flatten(Op.OR, Term.of(formula)));
  }

  @Override
  default List<List<BooleanFormula>> independentGroups(
      Collection<? extends BooleanFormula> assertions) {
    return Independence.groups(Term.listOf(assertions)).stream().map(Inspection::booleans).toList();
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
                "two symbols are named %s, of sorts %s and %s"
                    .formatted(name, other.sort(), symbol.sort()));
          }
        });
    return Collections.unmodifiableMap(byName);
  }

  private static List<BooleanFormula> operands(Op junction, BooleanFormula formula) {
    Term term = Term.of(formula);
    return booleans(term.op() == junction ? term.operands() : Connectives.flatten(junction, term));
  }

  private static List<BooleanFormula> booleans(List<Term> terms) {
    return terms.stream().map(BooleanFormula.class::cast).toList();
  }
}
