package org.concordsmt.core.reasoning.modelchecking;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concordsmt.api.Model;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.core.formula.linear.Sums;
import org.concordsmt.core.formula.rewrite.FreshNames;
import org.concordsmt.core.formula.simplify.Simplifier;
import org.concordsmt.core.formula.term.Substitution;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.reasoning.projection.Farkas;
import org.concordsmt.core.reasoning.projection.Projection;
import org.concordsmt.core.reasoning.projection.Valuation;
import org.concordsmt.core.reasoning.service.ScratchProver;
import org.concordsmt.core.reasoning.service.ServiceProver;
import org.jspecify.annotations.Nullable;

/**
 * The states of any machine as formulas, on the user's solver. A predecessor is lifted by
 * model-based projection.
 */
final class WordSpace implements StateSpace {
  /** Each pair of so many literals or variables gives a literal that relates them. */
  private static final int MOST_TO_RELATE = 8;

  private final Machine machine;
  private final Term property;
  private final FreshNames names;
  private final ScratchProver frames;
  private final ScratchProver initial;
  private final Substitution later;
  private final Set<Term> inputs;
  private final List<Term> literals = new ArrayList<>();
  private final Map<Term, Integer> numbers = new HashMap<>();
  private final BitSet general = new BitSet();
  private final List<Term> switches = new ArrayList<>();
  private final Set<Term> failed = new HashSet<>();
  private final Map<List<Integer>, Optional<Set<Term>>> beyondTheStart = new HashMap<>();
  private Optional<Model> model = Optional.empty();

  /** Takes a machine whose start does not depend on its inputs. */
  WordSpace(Machine machine, Term property, FreshNames names, ServiceProver home) {
    this.machine = machine;
    this.property = property;
    this.names = names;
    this.later = new Substitution(machine.next());
    this.inputs = new HashSet<>(machine.inputs());
    this.initial = new ScratchProver(home.scratch()).with(List.of(machine.wholeStart()));
    this.frames = new ScratchProver(home.scratch()).with(List.of(machine.constraint()));
    frames.add(Terms.apply(Op.IMPLIES, switchOf(0), machine.wholeStart()));
  }

  private Term switchOf(int frame) {
    while (switches.size() <= frame) {
      Term added = names.next(Sort.BOOLEAN, "frame");
      if (switches.size() > 1) {
        frames.add(Terms.apply(Op.IMPLIES, Iterables.getLast(switches), added));
      }
      switches.add(added);
    }
    return switches.get(frame);
  }

  private List<Term> formulas(int[] cube) {
    return Arrays.stream(cube).mapToObj(literals::get).toList();
  }

  private boolean isSatisfiable(int frame, List<Term> formulas) {
    boolean satisfiable =
        frames.isSat(Term.listOf(Iterables.concat(List.of(switchOf(frame)), formulas)));
    model = Optional.empty();
    failed.clear();
    if (!satisfiable) {
      failed.addAll(Term.listOf(frames.prover().getUnsatAssumptions()));
    }
    return satisfiable;
  }

  private Valuation valuation() {
    model = model.or(() -> Optional.of(frames.prover().getModel()));
    return ScratchProver.valuation(frames.prover(), model.orElseThrow());
  }

  @Override
  public @Nullable Region violationIn(int frame) {
    List<Term> violated = List.of(Terms.not(property));
    return isSatisfiable(frame, violated) ? lift(violated) : null;
  }

  private List<Term> successorIn(int[] cube) {
    return Stream.concat(Stream.of(machine.moves()), formulas(cube).stream().map(later::apply))
        .toList();
  }

  @Override
  public boolean isUnreachableFrom(int frame, int[] cube) {
    return !isSatisfiable(
        frame,
        Term.listOf(
            Iterables.concat(
                List.of(Terms.not(Terms.apply(Op.AND, formulas(cube)))), successorIn(cube))));
  }

  @Override
  public int[] core(int[] cube) {
    int[] core =
        Arrays.stream(cube)
            .filter(literal -> isGeneral(literal) || failed.contains(later.apply(formula(literal))))
            .toArray();
    Set<Term> apart =
        hasInitialState(core)
            ? apartFromTheStart(cube).orElseGet(() -> Set.copyOf(formulas(cube)))
            : Set.of();
    return Arrays.stream(cube)
        .filter(literal -> Ints.contains(core, literal) || apart.contains(formula(literal)))
        .toArray();
  }

  @Override
  public Region predecessor(int[] cube) {
    return lift(successorIn(cube));
  }

  private Region lift(List<Term> reached) {
    Valuation found = valuation();
    List<Term> plain =
        Projection.of(
                Term.listOf(Iterables.concat(reached, List.of(machine.constraint()))),
                found,
                inputs::contains)
            .plainLiterals(found)
            .stream()
            .flatMap(literal -> split(literal, found))
            .toList();
    Set<Integer> cube = new TreeSet<>(Lists.transform(plain, this::number));
    for (Term relation : Iterables.concat(sums(plain), comparisons(plain, found))) {
      if (relation.op() != Op.LITERAL && cube.add(number(relation))) {
        general.set(number(relation));
      }
    }
    return new Region(Ints.toArray(cube), () -> Terms.TRUE);
  }

  private int number(Term literal) {
    if (numbers.putIfAbsent(literal, literals.size()) == null) {
      literals.add(literal);
    }
    return Objects.requireNonNull(numbers.get(literal));
  }

  /**
   * Writes each comparison of numbers with {@code <} or {@code <=}, so that one side of an equation
   * can be dropped.
   */
  private static Stream<Term> split(Term literal, Valuation found) {
    if (!Farkas.isComparison(literal)) {
      return Stream.of(literal);
    }
    Term atom = literal.op() == Op.NOT ? literal.child(0) : literal;
    Term a = atom.child(0);
    Term b = atom.child(1);
    if (atom.op() == Op.EQUAL || atom.op() == Op.DISTINCT) {
      return found.holds(Terms.equal(a, b))
          ? Stream.of(Terms.apply(Op.LE, a, b), Terms.apply(Op.LE, b, a))
          : Stream.of(Terms.apply(Op.LT, a, b), Terms.apply(Op.LT, b, a)).filter(found::holds);
    }
    Op relation = atom == literal ? atom.op() : Sums.negated(atom.op());
    return Stream.of(
        relation == Op.LT || relation == Op.LE
            ? Terms.apply(relation, a, b)
            : Terms.apply(Sums.mirrored(relation), b, a));
  }

  /** Returns the sums of two bounds, in which their constants may cancel. */
  private static List<Term> sums(List<Term> cube) {
    List<Term> bounds =
        cube.stream()
            .filter(literal -> literal.op() == Op.LT || literal.op() == Op.LE)
            .limit(MOST_TO_RELATE)
            .map(WordSpace::tightened)
            .toList();
    return pairs(bounds)
        .filter(pair -> pair.get(0).child(0).sort().equals(pair.get(1).child(0).sort()))
        .map(
            pair ->
                Simplifier.simplify(
                    Terms.apply(
                        pair.stream().anyMatch(bound -> bound.op() == Op.LT) ? Op.LT : Op.LE,
                        Terms.apply(Op.ADD, Lists.transform(pair, bound -> bound.child(0))),
                        Terms.apply(Op.ADD, Lists.transform(pair, bound -> bound.child(1))))))
        .toList();
  }

  private static Term tightened(Term bound) {
    return bound.op() == Op.LT && bound.child(0).sort().equals(Sort.INTEGER)
        ? Terms.apply(Op.LE, Terms.apply(Op.ADD, bound.child(0), Terms.integer(1)), bound.child(1))
        : bound;
  }

  /**
   * Returns which words of the state differ. Two that are always equal have no short invariant over
   * bits.
   */
  private List<Term> comparisons(List<Term> cube, Valuation found) {
    List<Term> words =
        Walks.freeSymbols(cube).stream()
            .filter(
                variable ->
                    variable.sort().kind() == SortKind.BITVECTOR && variable.sort().width() > 1)
            .limit(MOST_TO_RELATE)
            .toList();
    return pairs(words)
        .filter(pair -> pair.get(0).sort().equals(pair.get(1).sort()))
        .map(pair -> Terms.apply(Op.EQUAL, pair))
        .map(equation -> found.holds(equation) ? equation : Terms.not(equation))
        .toList();
  }

  private static Stream<List<Term>> pairs(List<Term> terms) {
    return IntStream.range(0, terms.size())
        .boxed()
        .flatMap(i -> terms.stream().limit(i).map(other -> List.of(other, terms.get(i))));
  }

  @Override
  public boolean holdsInPredecessor(int literal) {
    return valuation().holds(formula(literal));
  }

  /** Returns literals of a cube that no initial state has together, if there are such. */
  private Optional<Set<Term>> apartFromTheStart(int[] cube) {
    return beyondTheStart.computeIfAbsent(
        List.copyOf(Ints.asList(cube)),
        unused ->
            initial.isSat(formulas(cube))
                ? Optional.empty()
                : Optional.of(Set.copyOf(initial.failedAmong(formulas(cube)))));
  }

  @Override
  public boolean hasInitialState(int[] cube) {
    return apartFromTheStart(cube).isEmpty();
  }

  @Override
  public int exclude(int frame, int[] cube) {
    frames.add(
        Terms.apply(Op.IMPLIES, switchOf(frame), Terms.not(Terms.apply(Op.AND, formulas(cube)))));
    return 0;
  }

  @Override
  public boolean isGeneral(int literal) {
    return general.get(literal);
  }

  @Override
  public Term formula(int literal) {
    return literals.get(literal);
  }
}
