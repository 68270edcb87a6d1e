package org.concordsmt.core.reasoning.horn;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import com.google.common.graph.SuccessorsFunction;
import com.google.common.graph.Traverser;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.concordsmt.api.Op;
import org.concordsmt.api.SortKind;
import org.concordsmt.core.formula.rewrite.FreshNames;
import org.concordsmt.core.formula.simplify.Simplifier;
import org.concordsmt.core.formula.term.Substitution;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;

/**
 * Definitions of the predicates, in a form that can be checked without quantifiers.
 *
 * <p>For a predicate that it has inlined, an engine gives no definition, or a quantified one that
 * can take far longer to check than to find. Such a predicate is defined as its <em>image</em>:
 * exactly what its clauses derive from the definitions of their premises. Those clauses then hold
 * by construction. Any valid definition includes the image, so the other clauses lose nothing.
 */
final class Interpretation {
  /** An image with more locals is not worth giving up a definition of the engine's own. */
  private static final int FEW_LOCALS = 2_000;

  /** Images can grow exponentially with the depth of inlining. */
  private static final int MOST_LOCALS = 200_000;

  private final Map<Term, Term> given;
  private final Map<Term, Image> images = new HashMap<>();
  private final FreshNames names;

  /** Holds of the parameters if the body does for some values of the locals. */
  private record Image(List<Term> parameters, List<Term> locals, Term body) {}

  /**
   * Takes a closed definition for each predicate, or the predicate itself.
   *
   * @param doubtful whether definitions without a quantifier give way too, where they can
   * @param poll throws if the work has to stop
   */
  Interpretation(Map<Term, Term> given, List<Clause> clauses, boolean doubtful, Runnable poll) {
    this.given = given;
    this.names = FreshNames.avoiding(Lists.transform(clauses, Clause::violation));
    Set<Term> open =
        new LinkedHashSet<>(
            Sets.filter(
                given.keySet(),
                predicate -> doubtful || !hasOwn(predicate) || isQuantified(own(predicate))));
    ListMultimap<Term, Clause> byHead = Clause.byHead(clauses);
    SuccessorsFunction<Term> needs =
        predicate ->
            byHead.get(predicate).stream()
                .flatMap(clause -> clause.premises().stream())
                .map(Clause::predicateOf)
                .filter(open::contains)
                .toList();
    // One with many clauses is the least likely to have been inlined.
    for (Term predicate :
        ImmutableList.sortedCopyOf(
            Comparator.comparing((Term head) -> -byHead.get(head).size()), open)) {
      poll.run();
      // A cycle has to end at a definition of the engine's own.
      if (hasOwn(predicate)
          && Iterables.contains(
              Traverser.forGraph(needs).breadthFirst(needs.successors(predicate)), predicate)) {
        open.remove(predicate);
      }
    }
    for (Term predicate :
        ImmutableList.copyOf(Traverser.forGraph(needs).depthFirstPostOrder(open))) {
      poll.run();
      if (Iterables.isEmpty(needs.successors(predicate))) {
        Image image = imageOf(predicate, byHead.get(predicate));
        if (image.locals().size() <= (hasOwn(predicate) ? FEW_LOCALS : MOST_LOCALS)) {
          images.put(predicate, image);
        }
      }
      open.remove(predicate);
    }
  }

  private Term own(Term predicate) {
    return Objects.requireNonNull(given.get(predicate));
  }

  private boolean hasOwn(Term predicate) {
    return !given.containsKey(own(predicate));
  }

  private static boolean isQuantified(Term definition) {
    return Walks.find(List.of(definition), node -> node.op() == Op.EXISTS || node.op() == Op.FORALL)
        .isPresent();
  }

  /** Tells whether each predicate has a definition, which the other methods need. */
  boolean isComplete() {
    return given.keySet().stream()
        .allMatch(predicate -> images.containsKey(predicate) || hasOwn(predicate));
  }

  /** Returns the definition of a predicate. */
  Term definitionOf(Term predicate) {
    Image image = images.get(predicate);
    return image == null
        ? Simplifier.simplify(own(predicate))
        : Clause.bind(
            Op.LAMBDA, image.parameters(), Clause.bind(Op.EXISTS, image.locals(), image.body()));
  }

  /** Returns a formula that can be satisfied exactly if the definitions break a clause. */
  Term violationOf(Clause clause) {
    if (images.containsKey(Clause.predicateOf(clause.head()))) {
      return Terms.FALSE;
    }
    List<Term> locals = new ArrayList<>();
    List<Term> parts = new ArrayList<>(List.of(clause.constraint()));
    clause.premises().forEach(premise -> parts.add(holds(premise, locals)));
    if (clause.head() != Terms.FALSE) {
      parts.add(Terms.not(holds(clause.head(), locals)));
    }
    return Terms.apply(Op.AND, parts);
  }

  private Image imageOf(Term predicate, List<Clause> clauses) {
    List<Term> parameters =
        predicate.sort().kind() == SortKind.FUNCTION
            ? predicate.sort().parameterSorts().stream().map(sort -> names.next(sort, "x")).toList()
            : List.of();
    List<Term> locals = new ArrayList<>();
    List<Term> ways = new ArrayList<>();
    for (Clause clause : clauses) {
      List<Term> head = Clause.argumentsOf(clause.head());
      Substitution copy =
          new Substitution(clause.copies(head, parameters, variable -> local(variable, locals)));
      List<Term> parts = new ArrayList<>(List.of(copy.apply(clause.constraint())));
      parts.add(Clause.allEqual(parameters, Lists.transform(head, copy::apply)));
      clause.premises().forEach(premise -> parts.add(holds(copy.apply(premise), locals)));
      ways.add(Terms.apply(Op.AND, parts));
    }
    return new Image(parameters, locals, Terms.apply(Op.OR, ways));
  }

  /** Returns what an application means, for some values of the locals that this adds. */
  private Term holds(Term application, List<Term> locals) {
    Term predicate = Clause.predicateOf(application);
    List<Term> values = new ArrayList<>(Clause.argumentsOf(application));
    Image image = images.get(predicate);
    if (image == null) {
      Term definition = own(predicate);
      return values.isEmpty() ? definition : Substitution.reduce(definition, values);
    }
    image.locals().forEach(variable -> values.add(local(variable, locals)));
    return Substitution.of(
            ImmutableList.copyOf(Iterables.concat(image.parameters(), image.locals())), values)
        .apply(image.body());
  }

  private Term local(Term like, List<Term> locals) {
    Term fresh = names.next(like.sort(), "y");
    locals.add(fresh);
    return fresh;
  }
}
