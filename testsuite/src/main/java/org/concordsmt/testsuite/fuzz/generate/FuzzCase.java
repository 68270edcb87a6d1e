package org.concordsmt.testsuite.fuzz.generate;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.concordsmt.api.Command;
import org.concordsmt.api.SExpression;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Validity;
import org.concordsmt.api.Value;
import org.concordsmt.api.Verdict;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.solving.model.Models;
import org.concordsmt.testsuite.shrink.Commands;

/**
 * A script, with what its construction tells of it.
 *
 * @param status the right answer to its one check, where that is known
 * @param witness values of symbols that may satisfy it; they count only if the evaluator agrees
 * @param callsServices whether it asks for more than checks, and so is judged as a conversation
 */
public record FuzzCase(
    List<Command> commands,
    Optional<Verdict> status,
    Map<Term, Value> witness,
    boolean callsServices) {

  /** Returns a case whose answers are not known. */
  public static FuzzCase open(List<Command> commands) {
    return new FuzzCase(commands, Optional.empty(), Map.of(), false);
  }

  static FuzzCase unsatisfiable(List<Term> assertions) {
    return new FuzzCase(check(assertions), Optional.of(Verdict.UNSAT), Map.of(), false);
  }

  /** Returns a case that is known to be satisfiable if the values really satisfy it. */
  static FuzzCase satisfiedBy(Map<Term, Value> witness, List<Term> assertions) {
    boolean holds = Models.of(witness, assertions).validate() == Validity.VALID;
    return new FuzzCase(
        check(assertions), Optional.of(Verdict.SAT).filter(sat -> holds), witness, false);
  }

  /** Returns a script that asserts some formulas and checks them once. */
  static List<Command> check(List<Term> assertions) {
    List<Command> commands = new ArrayList<>();
    assertions.forEach(formula -> commands.add(new Command.Assert(Sort.BOOLEAN.cast(formula))));
    commands.add(new Command.CheckSat());
    return commands;
  }

  /** Returns the case with commands before it that do not change its answer. */
  FuzzCase after(List<Command> preamble) {
    return new FuzzCase(
        ImmutableList.copyOf(Iterables.concat(preamble, commands)), status, witness, callsServices);
  }

  /** Returns the commands, with the status if it is known. */
  public List<Command> withStatus() {
    return status.isEmpty()
        ? commands
        : after(
                List.of(
                    new Command.SetInfo(
                        ":status", Optional.of(new SExpression.Symbol(status.get().toString())))))
            .commands;
  }

  /** Returns the formulas of all commands. */
  public List<Term> formulas() {
    return Commands.formulas(commands);
  }
}
