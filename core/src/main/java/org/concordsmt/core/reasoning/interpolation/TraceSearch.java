package org.concordsmt.core.reasoning.interpolation;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import com.google.common.collect.Sets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.concordsmt.api.Op;
import org.concordsmt.core.formula.linear.Sums;
import org.concordsmt.core.formula.simplify.Simplifier;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.TermSet;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.reasoning.projection.Farkas;
import org.concordsmt.core.reasoning.projection.Implicant;
import org.concordsmt.core.reasoning.projection.Occurrence;
import org.concordsmt.core.reasoning.projection.Projection;
import org.concordsmt.core.reasoning.projection.SharedLiterals;
import org.concordsmt.core.reasoning.projection.Valuation;
import org.concordsmt.core.reasoning.service.ScratchProver;
import org.concordsmt.core.reasoning.service.TimedService;

/**
 * Interpolates a sequence with checks of one part at a time, as IC3 blocks states.
 *
 * <p>A model of the last part is projected onto the gap before it, which gives a cube that the
 * interpolant there has to exclude. Either the part before that gap excludes it, with the lemmas of
 * the gap before that, and yields a lemma; or its model gives a cube one gap further back. The
 * lemmas of a gap are its interpolant. Since a lemma excludes far more than its cube, a gap sees
 * few cubes, however many paths lead through it.
 */
final class TraceSearch implements AutoCloseable {
  /**
   * So many cubes at one gap, or so many that name single values, show that lemmas do not
   * generalise.
   */
  private static final int MOST_CUBES = 1024;

  private static final int MOST_NARROW_CUBES = 24;

  /**
   * After so many cubes at a gap, formulas over its own symbols cross it whole, and not case by
   * case.
   */
  private static final int MANY_CUBES = 32;

  /** So do such formulas from the start if they have so many nodes. */
  private static final int MANY_NODES = 400;

  /** The most convex cases of a cube, and the most inequalities for each, in one lemma. */
  private static final int MOST_CASES = 8;

  private static final int LARGEST_MINIMIZED = 24;

  private final List<Term> parts;
  private final Map<Term, Integer> firstPart = new HashMap<>();

  /** For each part, the lemmas of the gap before it. */
  private final List<List<Term>> lemmas = new ArrayList<>();

  private final Multiset<Integer> cubes = HashMultiset.create();
  private final Multiset<Integer> narrowCubes = HashMultiset.create();

  /** The search goes to and fro between neighbours, so even and odd parts have a prover each. */
  private final List<Station> stations;

  /**
   * What only a quantifier could say of a local symbol seldom matters, so cubes leave it out at
   * first. If such a cube turns out to be reachable, they name single values instead.
   */
  private boolean exact;

  private boolean widened;

  /** A prover that holds one part, and so many of the lemmas before it. */
  private static final class Station {
    final ScratchProver scratch;
    int part = -1;
    int lemmas;

    Station(ScratchProver scratch) {
      this.scratch = scratch;
      scratch.prover().push();
    }
  }

  TraceSearch(TimedService service, List<Term> parts) {
    this.parts = parts;
    TermSet seen = new TermSet();
    for (Term part : parts) {
      int position = lemmas.size();
      lemmas.add(new ArrayList<>());
      Walks.preOrder(
          List.of(part),
          seen,
          term -> {
            if (term.op() == Op.VARIABLE) {
              firstPart.put(term, position);
            }
            return true;
          });
    }
    this.stations = List.of(new Station(service.scratch()), new Station(service.scratch()));
  }

  /**
   * Returns an interpolant for each gap, or empty if the parts seem satisfiable together.
   *
   * @throws UnknownResultException if the search gives up, or is stopped
   */
  Optional<List<Term>> find() {
    // The cube on top belongs to the gap after the part that is being asked.
    Deque<List<Term>> open = new ArrayDeque<>(List.of(List.of()));
    while (true) {
      int part = parts.size() - open.size();
      List<Term> cube = open.getFirst();
      ScratchProver prover = at(part);
      Optional<Valuation> model = prover.valuationUnder(cube.toArray(new Term[0]));
      if (model.isPresent() && part == 0) {
        if (!widened) {
          return Optional.empty();
        }
        // The lemmas hold whatever cubes they came from.
        exact = true;
        widened = false;
        open = new ArrayDeque<>(List.of(List.of()));
      } else if (model.isPresent()) {
        open.push(predecessor(part, cube, model.get()));
      } else if (open.size() > 1) {
        lemmas.get(part + 1).add(lemma(prover, part, open.pop()));
      } else {
        return Optional.of(neededLemmas());
      }
    }
  }

  private ScratchProver at(int part) {
    Station station = stations.get(part % 2);
    if (station.part != part) {
      station.scratch.prover().pop();
      station.scratch.prover().push();
      station.scratch.add(parts.get(part));
      station.part = part;
      station.lemmas = 0;
    }
    while (station.lemmas < lemmas.get(part).size()) {
      station.scratch.add(lemmas.get(part).get(station.lemmas++));
    }
    return station.scratch;
  }

  private List<Term> predecessor(int part, List<Term> cube, Valuation model) {
    Predicate<Term> isLocal = symbol -> firstPart.getOrDefault(symbol, part) >= part;
    // The part comes first, so that its equations are the ones that define its symbols.
    List<Term> conjuncts = new ArrayList<>(Walks.operandsOf(Op.AND, parts.get(part)));
    conjuncts.addAll(cube);
    Occurrence local = new Occurrence(term -> term.op() == Op.VARIABLE && isLocal.test(term));
    List<Term> shared = conjuncts.stream().filter(conjunct -> !local.apply(conjunct)).toList();
    boolean unwieldy =
        cubes.count(part) >= MANY_CUBES || Walks.postOrder(shared).size() >= MANY_NODES;
    List<Term> whole = unwieldy ? shared : List.of();
    conjuncts.removeAll(Set.copyOf(whole));
    if (cubes.count(part) == MANY_CUBES) {
      carryForward(part);
    }
    List<Term> formulas = Implicant.of(conjuncts, model);
    Projection projection =
        exact
            ? Projection.of(formulas, model, isLocal)
            : Projection.widened(formulas, model, isLocal, () -> widened = true);
    if (cubes.add(part, 1) == MOST_CUBES
        || (!projection.general() && narrowCubes.add(part, 1) == MOST_NARROW_CUBES)) {
      throw ScratchProver.giveUp(
          "no interpolant was found: the lemmas before part " + part + " do not generalise");
    }
    List<Term> literals = new ArrayList<>(projection.plainLiterals(model));
    // Lemmas about arrays carry over to further rounds of a loop if they say where the reads lie.
    literals.addAll(Projection.orderOfReads(literals, model));

    literals.addAll(whole);
    return literals.stream().distinct().toList();
  }

  /**
   * Makes a lemma of each earlier conjunct whose symbols all reach a part, at every gap on its way.
   */
  private void carryForward(int part) {
    Set<Term> reaching = Set.copyOf(Walks.freeSymbols(parts.subList(part, parts.size())));
    Occurrence local = new Occurrence(term -> term.op() == Op.VARIABLE && !reaching.contains(term));
    Set<Term> carried = new LinkedHashSet<>();
    for (int earlier = 0; earlier < part; earlier++) {
      Walks.operandsOf(Op.AND, parts.get(earlier)).stream()
          .filter(conjunct -> !local.apply(conjunct))
          .forEach(carried::add);
      List<Term> known = lemmas.get(earlier + 1);
      known.addAll(Sets.difference(carried, Set.copyOf(known)));
    }
  }

  /**
   * Returns a formula that follows from a part and its lemmas, which have just refuted the cube.
   */
  private Term lemma(ScratchProver prover, int part, List<Term> cube) {
    List<Term> core = cube.isEmpty() ? cube : smallCore(prover, cube);
    List<Term> others = core.stream().filter(literal -> !Farkas.isComparison(literal)).toList();
    List<Term> comparisons = core.stream().filter(Farkas::isComparison).toList();
    List<Term> premises = new ArrayList<>(lemmas.get(part));
    premises.add(parts.get(part));
    List<Farkas> cases =
        comparisons.isEmpty() ? List.of() : Farkas.casesOf(comparisons, MOST_CASES);
    List<Term> separators = new ArrayList<>();
    for (Farkas convex : cases) {
      separator(prover, premises, others, convex).ifPresent(separators::add);
    }
    if (!cases.isEmpty() && separators.size() == cases.size()) {
      return Simplifier.simplify(
          Terms.apply(Op.OR, excluding(others), Terms.apply(Op.AND, separators)));
    }
    List<Term> halves =
        core.stream().flatMap(literal -> SharedLiterals.halves(literal).stream()).toList();
    boolean smaller = halves.size() > core.size() && !prover.isSat(halves);
    return Simplifier.simplify(excluding(smaller ? smallCore(prover, halves) : core));
  }

  /**
   * Shrinks assumptions that have just failed. A large core is not worth a check for each member.
   */
  private static List<Term> smallCore(ScratchProver prover, List<Term> assumptions) {
    List<Term> failed = prover.failedAmong(assumptions);
    return failed.size() > LARGEST_MINIMIZED ? failed : prover.minimalCore(failed);
  }

  private static Term excluding(List<Term> cube) {
    return Terms.apply(
        Op.OR,
        Lists.transform(
            cube,
            literal ->
                Farkas.isComparison(literal) && literal.op() != Op.NOT && literal.op() != Op.EQUAL
                    ? Terms.apply(Sums.negated(literal.op()), literal.operands())
                    : Terms.not(literal)));
  }

  /**
   * Covers the models of the premises, where some literals hold, with inequalities that exclude a
   * case.
   */
  private static Optional<Term> separator(
      ScratchProver prover, List<Term> premises, List<Term> literals, Farkas convex) {
    List<Term> formulas = ImmutableList.copyOf(Iterables.concat(premises, literals));
    List<Term> assumed = new ArrayList<>(literals);
    List<Term> inequalities = new ArrayList<>();
    while (inequalities.size() <= MOST_CASES) {
      Optional<Valuation> model = prover.valuationUnder(assumed.toArray(new Term[0]));
      if (model.isEmpty()) {
        return Optional.of(Terms.apply(Op.OR, inequalities));
      }
      Optional<Term> next =
          convex.separate(formulas, model.get(), () -> ScratchProver.requireTime(prover.prover()));
      if (next.isEmpty()) {
        break;
      }
      inequalities.add(next.get());
      assumed.add(Terms.not(next.get()));
    }
    return Optional.empty();
  }

  /** Returns the conjunction of those lemmas of each gap that the next part needs. */
  private List<Term> neededLemmas() {
    Term[] interpolants = new Term[parts.size() - 1];
    Term following = Terms.FALSE;
    ScratchProver prover = stations.get(0).scratch;
    for (int part = parts.size() - 1; part > 0; part--) {
      List<Term> needed = lemmas.get(part);
      if (needed.size() > 1 || following == Terms.TRUE) {
        prover.prover().pop();
        prover.prover().push();
        prover.add(parts.get(part));
        prover.add(Terms.not(following));
        needed = prover.isSat(needed) ? needed : smallCore(prover, needed);
      }
      following = Simplifier.simplify(Terms.apply(Op.AND, needed));
      interpolants[part - 1] = following;
    }
    return List.of(interpolants);
  }

  @Override
  public void close() {
    stations.forEach(station -> station.scratch.close());
  }
}
