package org.concordsmt.core.proof.search;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.SetMultimap;
import com.google.common.graph.Traverser;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.proof.kernel.ArrayRules;
import org.concordsmt.core.proof.kernel.DatatypeRules;
import org.concordsmt.core.proof.kernel.EqualityRules;
import org.concordsmt.core.proof.kernel.Lemma;

/** Finds where a solution breaks the laws of functions, arrays and datatypes. */
record EqualityLemmas(Solution solution) {
  private static boolean isArray(Term term) {
    return term.sort().kind() == SortKind.ARRAY;
  }

  /**
   * Returns the congruences that are broken, and that two literals differ where they have one
   * value.
   */
  List<Lemma> congruences(boolean comparesFunctions) {
    List<Lemma> lemmas = new ArrayList<>();
    ListMultimap<List<Object>, Term> alike = ArrayListMultimap.create();
    for (Term leaf : solution.refutation().leaves()) {
      if (leaf.op() == Op.LITERAL) {
        List<Term> same = alike.get(List.of(leaf.sort(), solution.code(leaf)));
        same.forEach(other -> lemmas.add(Lemma.evaluation(Terms.equal(other, leaf))));
        same.add(leaf);
      } else if (leaf.arity() > 0
          && !leaf.op().isBinder()
          && leaf.operands().stream().allMatch(solution::isEncoded)) {
        List<Object> key = new ArrayList<>(List.of(leaf.op(), leaf.indices(), leaf.sort()));
        for (Term operand : leaf.operands()) {
          // The reads of two arrays meet through the lemmas about their equation.
          boolean named =
              operand == leaf.child(0)
                  && (leaf.op() == Op.SELECT || (leaf.op() == Op.APPLY && !comparesFunctions));
          key.add(named ? operand : List.of(operand.sort(), solution.code(operand)));
        }
        List<Term> same = alike.get(key);
        same.stream()
            .filter(other -> isArray(leaf) || !solution.code(other).equals(solution.code(leaf)))
            .forEach(other -> lemmas.add(EqualityRules.congruence(other, leaf)));
        // Arrays have no code, so each pair of them has to be compared.
        if (same.isEmpty()
            || leaf.operands().stream().skip(1).anyMatch(EqualityLemmas::isArray)
            || (leaf.op() != Op.SELECT && isArray(leaf.child(0)))) {
          same.add(leaf);
        }
      }
    }
    return lemmas;
  }

  /**
   * Returns for each false equation of arrays that they differ somewhere, and for each true one
   * that they agree at each index that matters.
   */
  List<Lemma> arrays(SetMultimap<Term, Term> agreedAt) {
    List<Term> equations = solution.refutation().arrayEquations();
    List<Lemma> lemmas = new ArrayList<>();
    SetMultimap<Sort<?>, Term> indices = LinkedHashMultimap.create();
    for (Term leaf : equations.isEmpty() ? List.<Term>of() : solution.refutation().leaves()) {
      if (leaf.op() == Op.SELECT) {
        indices.put(leaf.child(0).sort(), leaf.child(1));
      } else if (leaf.op() == Op.APPLY
          && leaf.child(0).name().equals(Optional.of(ArrayRules.DIFFERENCE))) {
        lemmas.add(ArrayRules.extensionality(leaf.child(1), leaf.child(2)));
      }
    }
    for (Term equation : equations) {
      Term a = equation.child(0);
      Term b = equation.child(1);
      if (!solution.holds(equation)) {
        lemmas.add(ArrayRules.extensionality(a, b));
        continue;
      }
      Set<Object> covered =
          agreedAt.get(equation).stream()
              .map(this::identity)
              .collect(Collectors.toCollection(HashSet::new));
      for (Term index : Iterables.concat(indices.get(a.sort()), writtenIndices(equation))) {
        if (covered.add(identity(index))) {
          agreedAt.put(equation, index);
          lemmas.add(ArrayRules.agreement(a, b, index));
        }
      }
    }
    return lemmas;
  }

  private Object identity(Term index) {
    return isArray(index) || !solution.isEncoded(index) ? index : solution.code(index);
  }

  /**
   * Returns the indices of the stores in an equation, and if it has a constant array, enough more
   * to meet an unwritten one.
   */
  private List<Term> writtenIndices(Term equation) {
    List<Term> indices = new ArrayList<>();
    boolean constant = false;
    Traverser<Term> parts =
        Traverser.forGraph(
            array ->
                Lists.transform(
                    array.op() == Op.STORE
                        ? List.of(array.child(0))
                        : array.op() == Op.ITE ? array.operands().subList(1, 3) : List.<Term>of(),
                    solution.refutation()::resolve));
    for (Term array :
        parts.breadthFirst(Lists.transform(equation.operands(), solution.refutation()::resolve))) {
      constant |= array.op() == Op.CONST_ARRAY;
      if (array.op() == Op.STORE) {
        indices.add(array.child(1));
      }
    }
    Sort<?> sort = equation.child(0).sort().indexSort();
    for (int i = constant ? indices.size() : -1; i >= 0; i--) {
      indices.add(
          switch (sort.kind()) {
            case BITVECTOR -> Terms.bitvector(sort.width(), i);
            case INTEGER -> Terms.integer(i);
            case BOOLEAN -> Terms.bool(i == 0);
            default -> ArrayRules.difference(equation.child(0), equation.child(1));
          });
    }
    return indices;
  }

  /** Returns the cases of each value of a datatype, and that none holds itself. */
  List<Lemma> datatypes() {
    return solution.refutation().leaves().stream()
        .filter(leaf -> leaf.sort().hasConstructors() && !DatatypeRules.isEnumeration(leaf.sort()))
        .map(
            leaf ->
                leaf.op() == Op.CONSTRUCTOR
                    ? DatatypeRules.acyclicity(leaf)
                    : DatatypeRules.split(leaf))
        .toList();
  }
}
