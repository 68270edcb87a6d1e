package org.concordsmt.core.reasoning.horn;

import com.google.common.base.Stopwatch;
import com.google.common.collect.Comparators;
import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import com.google.common.graph.Traverser;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Formula;
import org.concordsmt.api.LimitExceededException;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.core.formula.rewrite.FreshNames;
import org.concordsmt.core.formula.simplify.Simplifier;
import org.concordsmt.core.formula.term.Substitution;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.reasoning.elimination.EliminationService;
import org.concordsmt.core.reasoning.horn.ClauseGraph.Use;
import org.concordsmt.core.reasoning.service.ScratchProver;
import org.concordsmt.core.reasoning.service.TimedService;

/**
 * Writes out the definitions of a confirmed interpretation. A predicate holds of what any of its
 * clauses contributes. A clause that is unfolded somewhere contributes its <em>image</em>, which is
 * exactly what it derives.
 */
final class DefinitionWriter {
  /** Images without quantifiers are of more use, but all of them together get only so long. */
  private static final Duration FOR_ALL = Duration.ofMillis(500);

  private static final Duration FOR_ONE = FOR_ALL.dividedBy(2);

  private final TimedService service;
  private final Interpretation interpretation;
  private final ClauseGraph graph;
  private final FreshNames names;

  /** The predicates that need more than the engine's definition. */
  private final Set<Term> exactPredicates = new HashSet<>();

  private final Stopwatch clock = Stopwatch.createStarted();

  /** A function of the head's arguments, or a closed formula where there are none. */
  private final Map<Layered, Term> images = new HashMap<>();

  /** The image of each clause that has the most layers, and so is the strongest. */
  private final Map<Clause, Layered> deepest = new HashMap<>();

  private record Layered(Clause clause, int layers) {}

  DefinitionWriter(TimedService service, Interpretation interpretation) {
    this.service = service;
    this.interpretation = interpretation;
    this.graph = interpretation.graph();
    this.names = graph.names();
  }

  /** Returns a lambda for each predicate, or a truth value if it has no parameters. */
  Map<Formula, Formula> write(List<Formula> predicates) {
    List<Layered> wanted = new ArrayList<>();
    interpretation.unfolded().forEach(use -> wanted.addAll(imagesFor(use, 0).orElseThrow()));
    graph.clauses().stream()
        .filter(interpretation.layers()::containsKey)
        .forEach(
            clause ->
                wanted.add(new Layered(clause, interpretation.layers().getOrDefault(clause, 0))));
    for (Layered image : Traverser.forGraph(this::imagesIn).depthFirstPostOrder(wanted)) {
      if (image.clause().head() != Terms.FALSE) {
        images.put(image, imageOf(image));
        deepest.merge(
            image.clause(), image, BinaryOperator.maxBy(Comparator.comparingInt(Layered::layers)));
        exactPredicates.add(Clause.predicateOf(image.clause().head()));
      }
    }
    Map<Formula, Formula> definitions = new LinkedHashMap<>();
    for (Term predicate : Term.listOf(predicates)) {
      List<Term> parameters = Clause.parametersOf(predicate);
      Term body = Simplifier.simplify(meaningOf(predicate, parameters));
      definitions.put(
          predicate,
          !parameters.isEmpty()
              ? Clause.bind(Op.LAMBDA, parameters, body)
              : body.op() == Op.LITERAL ? body : Terms.bool(service.areSat(body)));
    }
    return definitions;
  }

  /** Returns the images of which a premise is one, unless only the engine's definition counts. */
  private Optional<List<Layered>> imagesFor(Use use, int layers) {
    int left = interpretation.unfolded().contains(use) ? layers : layers - 1;
    if (left < 0) {
      return Optional.empty();
    }
    exactPredicates.add(use.predicate);
    return Optional.of(Lists.transform(use.suppliers, clause -> new Layered(clause, left)));
  }

  private List<Layered> imagesIn(Layered image) {
    return graph.premisesOf(image.clause()).stream()
        .flatMap(use -> imagesFor(use, image.layers()).stream())
        .flatMap(List::stream)
        .toList();
  }

  private Term meaningOf(Term predicate, List<Term> parameters) {
    List<Clause> clauses = graph.clausesOf(predicate);
    Term assumed = interpretation.definition(predicate, parameters);
    boolean cutOnly = !exactPredicates.contains(predicate);
    if (cutOnly
        && (interpretation.isTrivial(predicate)
            || clauses.stream().allMatch(interpretation::isObliged))) {
      return assumed;
    }
    List<Term> exact = new ArrayList<>();
    List<Term> kept = new ArrayList<>();
    for (Clause clause : clauses) {
      Layered image = deepest.get(clause);
      if (image != null) {
        exact.add(derives(image, parameters));
      } else {
        // No query depends on a clause that is not obliged.
        (interpretation.isObliged(clause) ? kept : exact).add(graph.fitsHead(clause, parameters));
      }
    }
    exact.add(Terms.apply(Op.AND, Terms.apply(Op.OR, kept), assumed));
    return Terms.apply(Op.OR, exact);
  }

  private Term derives(Layered layered, List<Term> arguments) {
    Term image = Objects.requireNonNull(images.get(layered));
    return arguments.isEmpty() ? image : Substitution.reduce(image, arguments);
  }

  private Term imageOf(Layered layered) {
    ScratchProver.requireTime(service.prover());
    Clause clause = layered.clause();
    SolvedClause solved = graph.solved(clause);
    List<Term> head = solved.head;
    List<Term> parameters =
        head.stream().map(argument -> names.next(argument.sort(), "x")).toList();
    Map<Term, Term> copies = SolvedClause.matching(head, parameters);
    Substitution copy = new Substitution(copies);
    List<Term> parts = new ArrayList<>(List.of(copy.apply(solved.constraint())));
    parts.add(Clause.allEqual(parameters, Lists.transform(head, copy::apply)));
    Streams.forEachPair(
        graph.premisesOf(clause).stream(),
        solved.premises.stream().map(arguments -> arguments.stream().map(copy::apply).toList()),
        (use, arguments) -> {
          parts.add(interpretation.assumed(use, arguments));
          imagesFor(use, layered.layers())
              .ifPresent(
                  ways ->
                      parts.add(
                          Terms.apply(
                              Op.OR, Lists.transform(ways, way -> derives(way, arguments)))));
        });
    Term image =
        Clause.bind(
            Op.EXISTS,
            solved.unknowns().filter(variable -> !copies.containsKey(variable)).toList(),
            Terms.apply(Op.AND, parts));
    Duration left = FOR_ALL.minus(clock.elapsed());
    if (!left.isNegative()) {
      return Clause.bind(
          Op.LAMBDA, parameters, withoutQuantifiers(image, Comparators.min(left, FOR_ONE)));
    }
    // Written into one another, images can grow exponentially.
    return parameters.isEmpty()
        ? image
        : Terms.definedFunction(
            names.next(Sort.BOOLEAN, "image").symbolName(),
            Clause.bind(Op.LAMBDA, parameters, image));
  }

  private Term withoutQuantifiers(Term image, Duration time) {
    if (!image.hasBoundVariable()) {
      return image;
    }
    // The checks are plain ones, whatever logic the user has named.
    try (ScratchProver home = service.scratch()) {
      return Term.of(
          new EliminationService(home.prover(), Optional.of(time))
              .eliminate((BooleanFormula) image));
    } catch (UnknownResultException
        | UnsupportedFeatureException
        | LimitExceededException tooHard) {
      return image;
    }
  }
}
