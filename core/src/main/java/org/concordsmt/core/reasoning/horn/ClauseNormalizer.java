package org.concordsmt.core.reasoning.horn;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import com.google.common.collect.Streams;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.concordsmt.api.HornProblem;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.LimitExceededException;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.core.formula.logic.Sorts;
import org.concordsmt.core.formula.rewrite.FreshNames;
import org.concordsmt.core.formula.term.Binders;
import org.concordsmt.core.formula.term.Expansion;
import org.concordsmt.core.formula.term.Substitution;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.reasoning.projection.Occurrence;
import org.concordsmt.core.text.smtlib.print.Printer;

/**
 * Brings the clauses of a problem into normal form. A clause is taken as a disjunction, whose parts
 * are opened until each is a predicate or has none. A conjunction among them splits the clause.
 */
public final class ClauseNormalizer {
  private static final int MAX_SPLITS = 10_000;

  private final Set<Term> predicates;
  private final FreshNames names;
  private final Expansion expansion = new Expansion();
  private final List<Clause> clauses = new ArrayList<>();
  private final Deque<Draft> drafts = new ArrayDeque<>();
  private final Runnable poll;
  private final Map<Term, Term> namesakes = new HashMap<>();
  private final Map<Term, Term> standIns = new HashMap<>();

  /** The bound variables that the present clause has opened. */
  private final Set<Term> opened = new HashSet<>();

  private final Occurrence hasPredicate;
  private int source;

  /** A disjunct: a formula or its negation. */
  private record Part(Term formula, boolean positive) {
    Part negated() {
      return new Part(formula, !positive);
    }
  }

  /** A clause whose pending disjuncts are still to be opened. */
  private record Draft(Deque<Part> pending, Set<Part> seen, List<Part> atoms) {
    Draft with(List<Part> more) {
      Draft copy = new Draft(new ArrayDeque<>(more), new HashSet<>(seen), new ArrayList<>(atoms));
      copy.pending.addAll(pending);
      return copy;
    }
  }

  private ClauseNormalizer(HornProblem problem, Runnable poll) {
    this.predicates = new HashSet<>(Term.listOf(problem.predicates()));
    this.names = FreshNames.avoiding(Iterables.concat(problem.predicates(), problem.clauses()));
    this.hasPredicate = new Occurrence(predicates::contains);
    this.poll = poll;
    expansion.poll(poll);
  }

  /**
   * Returns the normal clauses, which together say what the problem says.
   *
   * @param poll throws if the work has to stop
   * @throws InvalidArgumentException if a clause is not Horn
   */
  public static List<Clause> normalize(HornProblem problem, Runnable poll) {
    ClauseNormalizer normalizer = new ClauseNormalizer(problem, poll);
    Term.listOf(problem.clauses()).forEach(normalizer::add);
    return List.copyOf(normalizer.clauses);
  }

  private void add(Term clause) {
    Binders.requireClosed(clause);
    opened.clear();
    drafts.add(
        new Draft(
            new ArrayDeque<>(List.of(new Part(expansion.expand(clause), true))),
            new HashSet<>(),
            new ArrayList<>()));
    for (int first = clauses.size(); !drafts.isEmpty(); ) {
      poll.run();
      if (clauses.size() - first + drafts.size() > MAX_SPLITS) {
        throw new LimitExceededException(
            "clause "
                + source
                + " stands for more than the limit of "
                + MAX_SPLITS
                + " plain clauses");
      }
      complete(drafts.pop());
    }
    source++;
  }

  private void complete(Draft draft) {
    while (!draft.pending().isEmpty()) {
      Part part = draft.pending().pop();
      if (!draft.seen().add(part)) {
        continue;
      }
      if (!hasPredicate.apply(part.formula()) || isApplication(part.formula())) {
        draft.atoms().add(part);
        continue;
      }
      List<List<Part>> cases = open(part);
      if (cases.size() > 1) {
        Lists.reverse(cases).forEach(disjuncts -> drafts.push(draft.with(disjuncts)));
        return;
      }
      Lists.reverse(cases.get(0)).forEach(draft.pending()::push);
    }
    clauses.add(finish(draft.atoms()));
  }

  private boolean isApplication(Term term) {
    return predicates.contains(Clause.predicateOf(term))
        && Clause.argumentsOf(term).stream().noneMatch(hasPredicate::apply);
  }

  /** Returns a conjunction of disjunctions that means the same as a part. */
  private List<List<Part>> open(Part part) {
    Term formula = part.formula();
    boolean positive = part.positive();
    List<Part> operands =
        new ArrayList<>(
            Lists.transform(formula.operands(), operand -> new Part(operand, positive)));
    switch (formula.op()) {
      case NOT -> {
        return List.of(List.of(operands.get(0).negated()));
      }
      case AND, OR, IMPLIES -> {
        for (int i = 0; formula.op() == Op.IMPLIES && i < operands.size() - 1; i++) {
          operands.set(i, operands.get(i).negated());
        }
        return (formula.op() == Op.AND) == positive
            ? Lists.transform(operands, List::of)
            : List.of(operands);
      }
      case ITE -> {
        Part condition = new Part(formula.child(0), true);
        return List.of(
            List.of(condition.negated(), operands.get(1)), List.of(condition, operands.get(2)));
      }
      case EQUAL -> {
        if (formula.arity() == 2 && formula.child(0).sort().equals(Sort.BOOLEAN)) {
          Part left = new Part(formula.child(0), true);
          return List.of(
              List.of(left.negated(), operands.get(1)), List.of(left, operands.get(1).negated()));
        }
      }
      case FORALL, EXISTS -> {
        if ((formula.op() == Op.FORALL) == positive) {
          List<Term> free = new ArrayList<>();
          for (Term bound : formula.boundVariables()) {
            // Clauses that share their variables share most of their terms too.
            Term fresh =
                opened.add(bound)
                    ? standIns.computeIfAbsent(bound, this::freshLike)
                    : freshLike(bound);
            free.add(fresh);
          }
          Term body = Substitution.of(formula.boundVariables(), free).apply(formula.body());
          return List.of(List.of(new Part(body, positive)));
        }
      }
      default -> {}
    }
    throw notHorn("it has a predicate inside " + Printer.describe(formula));
  }

  private Term freshLike(Term bound) {
    Term fresh = names.next(bound.sort(), bound.symbolName());
    namesakes.put(fresh, Terms.variable(bound.sort(), bound.symbolName()));
    return fresh;
  }

  /** Gives variables the names of their quantifiers back, except where two would then be one. */
  private List<Term> asWritten(List<Term> variables) {
    List<Term> named =
        Lists.transform(variables, variable -> namesakes.getOrDefault(variable, variable));
    Multiset<Term> uses = HashMultiset.create(named);
    return Streams.zip(
            variables.stream(),
            named.stream(),
            (fresh, namesake) -> uses.count(namesake) == 1 ? namesake : fresh)
        .toList();
  }

  private Clause finish(List<Part> atoms) {
    List<Term> premises = new ArrayList<>();
    List<Term> conditions = new ArrayList<>();
    Term head = Terms.FALSE;
    for (Part atom : atoms) {
      Term formula = atom.formula();
      if (!hasPredicate.apply(formula)) {
        if (formula != Terms.bool(!atom.positive())) {
          conditions.add(atom.positive() ? Terms.not(formula) : formula);
        }
      } else if (!atom.positive()) {
        premises.add(formula);
      } else if (head == Terms.FALSE) {
        head = formula;
      } else {
        throw notHorn(
            "it has two heads, " + Printer.describe(head) + " and " + Printer.describe(formula));
      }
    }
    List<Term> variables = new ArrayList<>();
    Walks.preOrder(
        Lists.transform(atoms, Part::formula),
        term -> {
          if (term.op() == Op.VARIABLE && !predicates.contains(term)) {
            variables.add(term);
          }
          if (term.op() == Op.VARIABLE || term.op() == Op.BOUND_VARIABLE) {
            requireInterpreted(term);
          }
          return true;
        });
    return new Clause(
        source,
        List.copyOf(variables),
        asWritten(variables),
        List.copyOf(premises),
        Terms.apply(Op.AND, conditions),
        head);
  }

  /** A derivation in one model of a declared function or sort says nothing about the others. */
  private void requireInterpreted(Term symbol) {
    if (symbol.op() == Op.VARIABLE
        && symbol.sort().kind() == SortKind.FUNCTION
        && !predicates.contains(symbol)) {
      throw notHorn("the function " + symbol + " is not among the predicates");
    }
    if (Sorts.closure(symbol.sort(), new HashSet<Sort<?>>()::add).stream()
        .anyMatch(sort -> sort.kind() == SortKind.UNINTERPRETED)) {
      throw notHorn(symbol + " has a declared sort");
    }
  }

  private InvalidArgumentException notHorn(String why) {
    return new InvalidArgumentException("clause " + source + " is no Horn clause: " + why);
  }
}
