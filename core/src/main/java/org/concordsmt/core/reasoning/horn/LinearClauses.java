package org.concordsmt.core.reasoning.horn;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.Formula;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.TransitionSystem;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.rewrite.FreshNames;
import org.concordsmt.core.formula.term.Substitution;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.value.Defaults;
import org.concordsmt.core.formula.value.ValueTerms;

/**
 * Clauses with at most one premise each, as a transition system. A state is one fact: a flag for
 * each predicate tells which, and all predicates share the registers for their arguments. A step
 * uses one clause.
 */
final class LinearClauses {
  private final List<Clause> clauses;
  private final FreshNames names;

  /** The flag of each predicate, and under {@code true} that of the start, before any fact. */
  private final Map<Term, Term> flags = new LinkedHashMap<>();

  private final Map<Slot, Term> registers = new LinkedHashMap<>();
  private final Map<Slot, Term> inputs = new HashMap<>();

  /** For each clause, the register or input that stands for each variable. */
  private final List<List<Term>> variables = new ArrayList<>();

  private final TransitionSystem system;

  private record Slot(Sort<?> sort, int number) {}

  LinearClauses(List<Clause> clauses) {
    this.clauses = clauses;
    this.names = FreshNames.avoiding(Lists.transform(clauses, Clause::violation));
    Term start = flag(Terms.TRUE);
    Map<Term, Term> next = new HashMap<>();
    List<Term> violations = new ArrayList<>();
    Term anyEarlier = Terms.FALSE;
    for (Clause clause : clauses) {
      Substitution copy = copy(clause);
      List<Term> arguments = Lists.transform(Clause.argumentsOf(premise(clause)), copy::apply);
      List<Term> conditions =
          new ArrayList<>(List.of(flag(premise(clause)), copy.apply(clause.constraint())));
      Streams.forEachPair(
          arguments.stream(),
          registers(arguments).stream(),
          (argument, register) ->
              conditions.add(argument == register ? Terms.TRUE : Terms.equal(argument, register)));
      if (clause.head() == Terms.FALSE) {
        violations.add(Terms.apply(Op.AND, conditions));
        continue;
      }
      conditions.add(names.next(Sort.BOOLEAN, "chosen"));
      conditions.add(Terms.not(anyEarlier));
      Term taken = Terms.apply(Op.AND, conditions);
      anyEarlier = Terms.apply(Op.OR, anyEarlier, taken);
      next.merge(flag(clause.head()), taken, (before, now) -> Terms.apply(Op.OR, before, now));
      List<Term> values = Clause.argumentsOf(clause.head());
      Streams.forEachPair(
          registers(values).stream(),
          values.stream(),
          (register, value) ->
              next.put(
                  register,
                  Terms.apply(
                      Op.ITE,
                      taken,
                      copy.apply(value),
                      next.getOrDefault(register, unused(register)))));
    }
    TransitionSystem.Builder builder = TransitionSystem.builder();
    for (Term variable : Iterables.concat(flags.values(), registers.values())) {
      Term later = names.next(variable.sort(), "next");
      builder
          .<Formula>addState(variable, later)
          .addInitial(
              Sort.BOOLEAN.cast(
                  Terms.equal(variable, variable == start ? Terms.TRUE : unused(variable))))
          .addTransition(
              Sort.BOOLEAN.cast(Terms.equal(later, next.getOrDefault(variable, unused(variable)))));
    }
    system =
        builder
            .addProperty(
                "the clauses", Sort.BOOLEAN.cast(Terms.not(Terms.apply(Op.OR, violations))))
            .build();
  }

  static boolean areLinear(List<Clause> clauses) {
    return clauses.stream()
        .allMatch(
            clause -> clause.premises().size() <= 1 && !clause.violation().hasBoundVariable());
  }

  TransitionSystem system() {
    return system;
  }

  private static Term premise(Clause clause) {
    return Iterables.getFirst(clause.premises(), Terms.TRUE);
  }

  /** Returns what a flag or a register holds while the fact has no use for it. */
  private static Term unused(Term variable) {
    return variable.sort().equals(Sort.BOOLEAN)
        ? Terms.FALSE
        : ValueTerms.toTerm(Defaults.of(variable.sort()));
  }

  private Term flag(Term application) {
    return flags.computeIfAbsent(
        Clause.predicateOf(application), predicate -> names.next(Sort.BOOLEAN, "at"));
  }

  private List<Term> registers(List<Term> arguments) {
    return allot(registers, arguments);
  }

  private List<Term> allot(Map<Slot, Term> pool, List<Term> terms) {
    Multiset<Sort<?>> used = HashMultiset.create();
    return terms.stream()
        .map(
            term ->
                pool.computeIfAbsent(
                    new Slot(term.sort(), used.add(term.sort(), 1)),
                    slot -> names.next(slot.sort(), "value")))
        .toList();
  }

  private Substitution copy(Clause clause) {
    List<Term> arguments = Clause.argumentsOf(premise(clause));
    Map<Term, Term> copies = new HashMap<>();
    Streams.forEachPair(
        clause.variables().stream(), allot(inputs, clause.variables()).stream(), copies::put);
    Streams.forEachPair(arguments.stream(), registers(arguments).stream(), copies::replace);
    variables.add(clause.variables().stream().map(copies::get).toList());
    return new Substitution(copies);
  }

  /** Returns what an invariant of the system says of a predicate. */
  Term definition(Term predicate, Term invariant) {
    List<Term> parameters =
        predicate.sort().kind() == SortKind.FUNCTION
            ? ValueTerms.parameters(predicate.sort())
            : List.of();
    Map<Term, Term> values = new HashMap<>();
    Streams.forEachPair(registers(parameters).stream(), parameters.stream(), values::put);
    registers.values().forEach(register -> values.putIfAbsent(register, unused(register)));
    flags.forEach((owner, flag) -> values.put(flag, Terms.bool(owner == predicate)));
    Term body =
        flags.containsKey(predicate) ? new Substitution(values).apply(invariant) : Terms.FALSE;
    return Clause.bind(Op.LAMBDA, parameters, body);
  }

  /**
   * Adds the facts that a run goes through. The derivation itself rejects each clause that does not
   * apply.
   */
  void addTo(Derivation derivation, List<Map<Formula, Value>> run) {
    for (Map<Formula, Value> step : run) {
      for (int i = 0; i < clauses.size(); i++) {
        if (BooleanValue.TRUE.equals(step.get(flag(premise(clauses.get(i)))))) {
          derivation.add(
              clauses.get(i),
              variables.get(i).stream()
                  .map(variable -> step.getOrDefault(variable, Defaults.of(variable.sort())))
                  .toList());
        }
      }
    }
  }
}
