package org.concordsmt.core.reasoning.elimination;

import com.google.common.graph.GraphBuilder;
import com.google.common.graph.Graphs;
import com.google.common.graph.MutableGraph;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.core.formula.linear.Linear;
import org.concordsmt.core.formula.linear.Sums;
import org.concordsmt.core.formula.simplify.Simplifier;
import org.concordsmt.core.formula.term.Substitution;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.TermSet;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;

/**
 * A conjunction under existential quantifiers, and the steps that shrink it without a solver.
 *
 * @param variables free symbols that stand for the quantified ones
 */
record Block(List<Term> variables, List<Term> conjuncts) {

  /** Returns the block of a formula, with only the variables that it has. */
  static Block of(Collection<Term> variables, Term formula) {
    Set<Term> symbols = new HashSet<>(Walks.freeSymbols(List.of(formula)));
    return new Block(
        variables.stream().filter(symbols::contains).toList(), operands(Op.AND, formula));
  }

  /** Returns the operands of a conjunction or disjunction, through negations and implications. */
  static List<Term> operands(Op junction, Term formula) {
    List<Term> found = new ArrayList<>();
    TermSet seen = new TermSet();
    for (Deque<Term> pending = new ArrayDeque<>(List.of(formula)); !pending.isEmpty(); ) {
      Term next = pending.pop();
      if (!seen.add(next)) {
        continue;
      }
      boolean negated = next.op() == Op.NOT;
      Term inner = negated ? next.child(0) : next;
      Op meant = inner.op() == Op.IMPLIES ? Op.OR : inner.op();
      if (negated && meant == Op.NOT) {
        pending.push(inner.child(0));
      } else if ((meant == Op.AND || meant == Op.OR) && negated != (meant == junction)) {
        for (int i = inner.arity() - 1; i >= 0; i--) {
          boolean premise = inner.op() == Op.IMPLIES && i < inner.arity() - 1;
          pending.push(negated == premise ? inner.child(i) : Terms.not(inner.child(i)));
        }
      } else {
        found.add(next);
      }
    }
    return found;
  }

  Term body() {
    return Terms.apply(Op.AND, conjuncts);
  }

  /** Returns an equivalent block in which no conjunct says what a variable is. */
  Block solved(Runnable checkpoint) {
    Block block = this;
    while (true) {
      checkpoint.run();
      // One round takes the definitions that do not depend on each other.
      Set<Term> free = new HashSet<>(block.variables);
      Map<Term, Term> definitions = new HashMap<>();
      for (Term conjunct : block.conjuncts) {
        for (Map.Entry<Term, Term> definition : definitionsIn(conjunct, free).entrySet()) {
          List<Term> used = Walks.freeSymbols(List.of(definition.getValue()));
          if (!used.contains(definition.getKey())
              && used.stream().noneMatch(definitions::containsKey)) {
            definitions.put(definition.getKey(), definition.getValue());
            free.remove(definition.getKey());
            used.forEach(free::remove);
            break;
          }
        }
      }
      if (definitions.isEmpty()) {
        return block;
      }
      block =
          of(
              block.variables,
              Simplifier.simplify(new Substitution(definitions).apply(block.body())));
    }
  }

  /** Returns the ways in which a conjunct can be solved for one of some variables. */
  private static Map<Term, Term> definitionsIn(Term conjunct, Set<Term> variables) {
    Term atom = conjunct.op() == Op.NOT ? conjunct.child(0) : conjunct;
    if (variables.contains(atom)) {
      return Map.of(atom, Terms.bool(atom == conjunct));
    }
    Map<Term, Term> ways = new LinkedHashMap<>();
    if (conjunct.op() != Op.EQUAL || conjunct.arity() != 2) {
      return ways;
    }
    Sort<?> sort = conjunct.child(0).sort();
    for (int side = 0; side < 2; side++) {
      if (variables.contains(conjunct.child(side)) && sort.kind() != SortKind.FUNCTION) {
        ways.put(conjunct.child(side), conjunct.child(1 - side));
      }
    }
    if (Sums.isNumber(conjunct.child(0))) {
      Linear form = Sums.read(Terms.apply(Op.SUB, conjunct.operands()));
      form.coefficients()
          .forEach(
              (variable, factor) -> {
                if (variables.contains(variable)
                    && (sort.equals(Sort.REAL)
                        || factor.numerator().abs().equals(BigInteger.ONE))) {
                  ways.computeIfAbsent(
                      variable, unused -> Sums.write(form.solveFor(variable), sort));
                }
              });
    }
    return ways;
  }

  /** Splits this into blocks without a common variable. One of them may have no variable at all. */
  List<Block> independentBlocks() {
    Set<Term> quantified = Set.copyOf(variables);
    MutableGraph<Term> mentions = GraphBuilder.undirected().allowsSelfLoops(true).build();
    for (Term conjunct : conjuncts) {
      Walks.freeSymbols(List.of(conjunct)).stream()
          .filter(quantified::contains)
          .forEach(variable -> mentions.putEdge(conjunct, variable));
    }
    Map<Term, Block> blockOf = new HashMap<>();
    Block plain = new Block(List.of(), new ArrayList<>());
    List<Block> blocks = new ArrayList<>(List.of(plain));
    for (Term variable : variables) {
      if (!blockOf.containsKey(variable)) {
        Block block = new Block(new ArrayList<>(), new ArrayList<>());
        blocks.add(block);
        Graphs.reachableNodes(mentions, variable).forEach(member -> blockOf.put(member, block));
      }
      blockOf.getOrDefault(variable, plain).variables.add(variable);
    }
    conjuncts.forEach(conjunct -> blockOf.getOrDefault(conjunct, plain).conjuncts.add(conjunct));
    return blocks;
  }
}
