package org.concordsmt.core.text.transition;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concordsmt.api.Command;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.TransitionSystem;
import org.concordsmt.core.formula.logic.Usage;
import org.concordsmt.core.formula.rewrite.Equations;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;

/** Writes the questions about a transition system as a script. */
public final class SystemScripts {
  private SystemScripts() {}

  /**
   * Returns the script with a check for each property, which is satisfiable if a run of at most so
   * many transitions violates it.
   */
  public static List<Command> unrolled(TransitionSystem system, int depth) {
    Equations transition = Equations.ofTransition(system);
    List<Term> equations = new ArrayList<>();
    transition.definitions().forEach((next, value) -> equations.add(Terms.equal(next, value)));
    Term functions = Terms.apply(Op.AND, equations);
    Term conditions = Terms.apply(Op.AND, transition.rest());
    List<Term> assertions = new ArrayList<>(List.of(Term.of(system.at(0, system.initial()))));
    // What may fail at a later step is asked only of the runs that get there.
    List<Term> reached = new ArrayList<>(List.of(Term.of(system.at(0, system.constraint()))));
    for (int step = 0; step < depth; step++) {
      assertions.add(system.at(step, functions));
      reached.add(
          and(
              reached.get(step),
              system.at(step, conditions),
              Term.of(system.at(step + 1, system.constraint()))));
    }
    List<Term> violations =
        system.properties().stream()
            .map(
                property ->
                    Terms.apply(
                        Op.OR,
                        IntStream.rangeClosed(0, depth)
                            .mapToObj(
                                step ->
                                    and(reached.get(step), system.at(step, violation(property))))
                            .toList()))
            .toList();
    List<Command> commands = new ArrayList<>();
    commands.add(new Command.SetLogic(Usage.of(Iterables.concat(assertions, violations)).logic()));
    assertions.stream()
        .filter(assertion -> assertion != Terms.TRUE)
        .forEach(assertion -> commands.add(new Command.Assert(Sort.BOOLEAN.cast(assertion))));
    for (Term violation : violations) {
      boolean scoped = violations.size() > 1;
      if (scoped) {
        commands.add(new Command.Push(1));
      }
      commands.add(new Command.Assert(Sort.BOOLEAN.cast(violation)));
      commands.add(new Command.CheckSat());
      if (scoped) {
        commands.add(new Command.Pop(1));
      }
    }
    return commands;
  }

  private static Term and(Term... parts) {
    return Terms.apply(Op.AND, Stream.of(parts).filter(part -> part != Terms.TRUE).toList());
  }

  /** Returns the formula that a property fails. */
  public static Term violation(TransitionSystem.Property property) {
    Term invariant = Term.of(property.invariant());
    return invariant.op() == Op.NOT ? invariant.child(0) : Terms.not(invariant);
  }
}
