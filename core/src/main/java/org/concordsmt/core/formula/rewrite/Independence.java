package org.concordsmt.core.formula.rewrite;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Theory;
import org.concordsmt.core.formula.logic.Features;
import org.concordsmt.core.formula.logic.Sorts;
import org.concordsmt.core.formula.term.Fold;
import org.concordsmt.core.formula.term.LooseVariables;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Walks;

/**
 * Finds what ties formulas together. A link is something that a model chooses once for all of them:
 * a symbol, the elements of a declared sort, the heap, the universe of a set sort, or the
 * unspecified results of a theory.
 */
public final class Independence {
  private Independence() {}

  /** Splits formulas into independent groups, in linear time. Their order is kept. */
  public static List<List<Term>> groups(List<Term> formulas) {
    Set<Op> operators = EnumSet.noneOf(Op.class);
    Walks.forEach(formulas, term -> operators.add(term.op()));
    Components components =
        new Components(
            new Links(
                operators.contains(Op.SET_UNIVERSE) || operators.contains(Op.SET_COMPLEMENT),
                operators.stream().anyMatch(op -> op.theory() == Theory.SEPARATION_LOGIC),
                new HashMap<>()));
    List<Integer> members = formulas.stream().map(components::add).toList();
    Map<Integer, List<Term>> groups = new LinkedHashMap<>();
    for (int i = 0; i < formulas.size(); i++) {
      groups
          .computeIfAbsent(components.find(members.get(i)), unused -> new ArrayList<>())
          .add(formulas.get(i));
    }
    return List.copyOf(groups.values());
  }

  /** The links that single nodes have; those of each sort are remembered. */
  private record Links(boolean universe, boolean heap, Map<Sort<?>, List<Object>> ofSort) {

    void forEach(Term term, Consumer<Object> action) {
      Op op = term.op();
      if (op == Op.VARIABLE) {
        action.accept(term);
      } else if (op == Op.RECURSIVE_FUNCTION) {
        // A definition that does not terminate leaves a choice, for its whole group.
        action.accept(term.child(0));
      } else if (op.theory() == Theory.SEPARATION_LOGIC || isUnspecified(term)) {
        // Solvers define one operator by another, as the tangent by a division.
        action.accept(
            switch (op.theory()) {
              case TRANSCENDENTALS -> Theory.ARITHMETIC;
              case RELATIONS -> Theory.SETS;
              default -> op.theory();
            });
      }
      Sort<?> sort = op == Op.SORT_CARDINALITY ? term.sortArgument().orElseThrow() : term.sort();
      List<Object> known = ofSort.get(sort);
      (known == null ? linksOf(sort) : known).forEach(action);
    }

    private List<Object> linksOf(Sort<?> sort) {
      List<Object> links = new ArrayList<>();
      List<Sort<?>> parts = Sorts.closure(sort, part -> !List.of().equals(ofSort.get(part)));
      for (Sort<?> part : parts) {
        if (part.kind() == SortKind.UNINTERPRETED) {
          links.add(heap ? Theory.SEPARATION_LOGIC : part);
        } else if (universe && part.kind() == SortKind.SET) {
          links.add(part);
        }
      }
      // If the whole has no link then no part has, which spares a large group of datatypes many
      // walks.
      (links.isEmpty() ? parts : List.of(sort)).forEach(part -> ofSort.put(part, links));
      return links;
    }

    private static boolean isUnspecified(Term term) {
      return switch (term.op()) {
        case INT_DIV, REAL_DIV, MOD -> !Features.dividesByLiterals(term);
        case SELECTOR -> term.child(0).sort().constructors().size() > 1;
        default -> term.op().hasUnspecifiedResults();
      };
    }
  }

  /** A union-find structure. It maps each node to a member of the component of its links. */
  private static final class Components extends Fold<Integer> {
    private static final int NONE = -1;
    private final Links links;
    private final LooseVariables loose = new LooseVariables();
    private final Map<Object, Integer> members = new HashMap<>();
    private final List<Integer> parents = new ArrayList<>();

    Components(Links links) {
      this.links = links;
    }

    int add(Term formula) {
      int member = apply(formula);
      for (Term variable : loose.apply(formula)) {
        member = union(member, member(variable));
      }
      return member == NONE ? member(new Object()) : member;
    }

    @Override
    protected Integer combine(Term term, List<Integer> children) {
      int[] all = {NONE};
      links.forEach(term, link -> all[0] = union(all[0], member(link)));
      for (int child : children) {
        all[0] = union(all[0], child);
      }
      return all[0];
    }

    private int member(Object link) {
      return members.computeIfAbsent(
          link,
          unused -> {
            parents.add(parents.size());
            return parents.size() - 1;
          });
    }

    private int union(int left, int right) {
      if (left == NONE || right == NONE) {
        return Math.max(left, right);
      }
      int root = find(left);
      parents.set(find(right), root);
      return root;
    }

    int find(int member) {
      int current = member;
      while (parents.get(current) != current) {
        parents.set(current, parents.get(parents.get(current)));
        current = parents.get(current);
      }
      return current;
    }
  }
}
