package org.concordsmt.core.reasoning.horn;

import com.google.common.base.Suppliers;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Collections2;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import com.google.common.collect.Sets;
import com.google.common.collect.Streams;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.concordsmt.api.Op;
import org.concordsmt.core.formula.logic.Components;
import org.concordsmt.core.formula.rewrite.FreshNames;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;

/**
 * Tells which clauses can derive a premise, as far as constant arguments show. Front ends often
 * encode a program counter or a calling convention in those, and engines inline by them.
 */
final class ClauseGraph {

  private final List<Clause> clauses;
  private final Predicate<Clause> allowed;
  private final ListMultimap<Term, Clause> byHead;
  private final Supplier<FreshNames> names;
  private final Multiset<Term> firstPremises = HashMultiset.create();
  private final Map<Clause, SolvedClause> solved;
  private final IdentityHashMap<Clause, Pattern> heads = new IdentityHashMap<>();
  private final IdentityHashMap<Clause, List<Use>> premises = new IdentityHashMap<>();
  private final Map<Pattern, Use> byPattern = new HashMap<>();
  private final Map<Selection, Use> bySuppliers = new HashMap<>();

  /** The premises of one predicate that the same clauses can derive. */
  static final class Use {
    final Term predicate;
    final List<Clause> suppliers;

    /** Whether its constants rule out all clauses of the predicate but one. */
    final boolean picksOne;

    private Use(Term predicate, List<Clause> suppliers, int ruledOut) {
      this.picksOne = suppliers.size() == 1 && ruledOut > 0;
      this.predicate = predicate;
      this.suppliers = suppliers;
    }
  }

  /** An application, of which only the constant arguments are kept, by their positions. */
  private record Pattern(Term predicate, Map<Integer, Term> fixed) {
    boolean meets(Pattern other) {
      for (Map.Entry<Integer, Term> own : fixed.entrySet()) {
        if (other.fixed.getOrDefault(own.getKey(), own.getValue()) != own.getValue()) {
          return false;
        }
      }
      return true;
    }
  }

  private record Selection(Term predicate, BitSet clauses) {}

  ClauseGraph(List<Clause> clauses) {
    this(
        clauses,
        clause -> true,
        new IdentityHashMap<>(),
        Suppliers.memoize(() -> FreshNames.avoiding(Lists.transform(clauses, Clause::violation))));
  }

  private ClauseGraph(
      List<Clause> all,
      Predicate<Clause> allowed,
      Map<Clause, SolvedClause> solved,
      Supplier<FreshNames> names) {
    this.clauses = all.stream().filter(allowed).toList();
    this.allowed = allowed;
    this.byHead = Clause.byHead(all);
    this.solved = solved;
    this.names = names;
    clauses.forEach(
        clause ->
            clause.premises().stream()
                .limit(1)
                .map(Clause::predicateOf)
                .forEach(firstPremises::add));
  }

  /** Returns the graph without the clauses whose head is one of their premises. */
  ClauseGraph withoutTautologies() {
    return new ClauseGraph(
        clauses.stream().filter(clause -> !isTautology(clause)).toList(),
        clause -> true,
        solved,
        names);
  }

  private boolean isTautology(Clause clause) {
    return IntStream.range(0, clause.premises().size())
        .anyMatch(
            i ->
                Clause.predicateOf(clause.premises().get(i)) == Clause.predicateOf(clause.head())
                    && solved(clause).premises.get(i).equals(solved(clause).head));
  }

  /** Returns the graph in which only some of the clauses supply premises. */
  ClauseGraph restrictedTo(Predicate<Clause> kept) {
    return new ClauseGraph(clauses, kept, solved, names);
  }

  /** Returns the clauses that may supply premises. */
  List<Clause> clauses() {
    return clauses;
  }

  /** Returns names that occur in no clause. */
  FreshNames names() {
    return names.get();
  }

  /** Returns the clauses whose head has a predicate, or is {@code false}. */
  List<Clause> clausesOf(Term predicate) {
    return byHead.get(predicate);
  }

  /** Returns the use of a fact, or of {@code false}. */
  Use useOf(Term fact) {
    return use(patternOf(fact, Clause.argumentsOf(fact)));
  }

  /** Returns a use that only one clause can derive, and that is no premise. */
  static Use goalOf(Clause clause) {
    return new Use(Clause.predicateOf(clause.head()), List.of(clause), 0);
  }

  SolvedClause solved(Clause clause) {
    return solved.computeIfAbsent(clause, SolvedClause::new);
  }

  /** Tells whether the first premise of some clause that cannot derive a parent may be this use. */
  boolean startsOtherClauses(Use use, Use parent) {
    return firstPremises.count(use.predicate)
        > parent.suppliers.stream()
            .filter(
                clause ->
                    !clause.premises().isEmpty()
                        && premisesOf(clause).get(0).predicate == use.predicate)
            .count();
  }

  /** Returns a use for each premise of a clause. */
  List<Use> premisesOf(Clause clause) {
    return premises.computeIfAbsent(
        clause,
        unused ->
            Streams.zip(
                    clause.premises().stream(),
                    solved(clause).premises.stream(),
                    ClauseGraph::patternOf)
                .map(this::use)
                .toList());
  }

  /** Returns the premises of the clauses that can derive a premise. */
  List<Use> below(Use use) {
    return use.suppliers.stream()
        .flatMap(clause -> premisesOf(clause).stream())
        .distinct()
        .toList();
  }

  /** Returns the groups of some uses that lie on a common cycle through those alone. */
  List<List<Use>> cyclesAmong(Set<Use> uses) {
    ListMultimap<Use, Use> edges = ArrayListMultimap.create();
    uses.forEach(use -> edges.putAll(use, Iterables.filter(below(use), uses::contains)));
    return Components.of(uses, edges).stream()
        .filter(group -> group.size() > 1 || edges.containsEntry(group.get(0), group.get(0)))
        .toList();
  }

  /**
   * Returns the clauses whose premises can all be derived, if some predicates are known to be
   * empty.
   */
  Set<Clause> productive(Predicate<Term> empty) {
    IdentityHashMap<Clause, List<Use>> supplied = new IdentityHashMap<>();
    IdentityHashMap<Clause, Set<Use>> lacking = new IdentityHashMap<>();
    ListMultimap<Use, Clause> users = ArrayListMultimap.create();
    for (Clause clause : clauses) {
      lacking.put(clause, new HashSet<>(premisesOf(clause)));
      premisesOf(clause).forEach(use -> users.put(use, clause));
    }
    for (Use use : users.keySet()) {
      if (!empty.test(use.predicate)) {
        use.suppliers.forEach(
            clause -> supplied.computeIfAbsent(clause, first -> new ArrayList<>()).add(use));
      }
    }
    Set<Clause> found = Sets.newIdentityHashSet();
    Deque<Clause> pending =
        new ArrayDeque<>(Collections2.filter(clauses, clause -> clause.premises().isEmpty()));
    while (!pending.isEmpty()) {
      found.add(pending.element());
      for (Use use : supplied.getOrDefault(pending.remove(), List.of())) {
        for (Clause user : users.removeAll(use)) {
          Set<Use> rest = Objects.requireNonNull(lacking.get(user));
          if (rest.remove(use) && rest.isEmpty()) {
            pending.add(user);
          }
        }
      }
    }
    return found;
  }

  /** Returns the formula that some arguments agree with the constants in a clause's head. */
  Term fitsHead(Clause clause, List<Term> arguments) {
    List<Term> equations = new ArrayList<>();
    headOf(clause)
        .fixed()
        .forEach((position, value) -> equations.add(Terms.equal(arguments.get(position), value)));
    return Terms.apply(Op.AND, equations);
  }

  private Use use(Pattern wanted) {
    return byPattern.computeIfAbsent(
        wanted,
        unused -> {
          List<Clause> all = byHead.get(wanted.predicate());
          BitSet fitting = new BitSet();
          for (int i = 0; i < all.size(); i++) {
            fitting.set(i, wanted.fixed().isEmpty() || wanted.meets(headOf(all.get(i))));
          }
          return bySuppliers.computeIfAbsent(
              new Selection(wanted.predicate(), fitting),
              key ->
                  new Use(
                      key.predicate(),
                      fitting.stream().mapToObj(all::get).filter(allowed).toList(),
                      all.size() - fitting.cardinality()));
        });
  }

  private Pattern headOf(Clause clause) {
    return heads.computeIfAbsent(clause, unused -> patternOf(clause.head(), solved(clause).head));
  }

  private static Pattern patternOf(Term application, List<Term> arguments) {
    Map<Integer, Term> fixed = new LinkedHashMap<>();
    for (int i = 0; i < arguments.size(); i++) {
      if (SolvedClause.isConstant(arguments.get(i))) {
        fixed.put(i, arguments.get(i));
      }
    }
    return new Pattern(Clause.predicateOf(application), fixed);
  }
}
