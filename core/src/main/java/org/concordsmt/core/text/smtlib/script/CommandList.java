package org.concordsmt.core.text.smtlib.script;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.concordsmt.api.Annotation;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Command;
import org.concordsmt.api.Formula;
import org.concordsmt.api.Op;
import org.concordsmt.api.PrintOptions;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.Script;
import org.concordsmt.api.Sort;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.text.smtlib.print.Printer;
import org.concordsmt.core.text.smtlib.read.DeclaredNames;
import org.concordsmt.core.text.smtlib.syntax.Trail;

/** The implementation of {@link Script}. */
record CommandList(List<Command> commands) implements Script {
  CommandList {
    commands = ImmutableList.copyOf(commands);
  }

  @Override
  public Script filter(Predicate<? super Command> keep) {
    return new CommandList(commands.stream().filter(keep).toList());
  }

  @Override
  public List<BooleanFormula> assertions() {
    List<BooleanFormula> live = new ArrayList<>();
    Trail trail = new Trail();
    for (Command command : commands) {
      if (command instanceof Command.Assert assertion) {
        live.add(assertion.formula());
        trail.record(() -> live.remove(live.size() - 1));
      } else if (!(command instanceof Command.SetOption)) {
        trail.follow(command);
      }
    }
    return ImmutableList.copyOf(live);
  }

  @Override
  public BooleanFormula conjunction() {
    return Sort.BOOLEAN.cast(Terms.apply(Op.AND, Term.listOf(assertions())));
  }

  @Override
  public Map<String, Formula> declarations() {
    ImmutableMap.Builder<String, Formula> names = ImmutableMap.builder();
    commands.forEach(command -> names.putAll(DeclaredNames.of(command)));
    return names.buildKeepingLast();
  }

  @Override
  public List<Annotation> annotations() {
    return commands.stream().flatMap(command -> command.annotations().stream()).toList();
  }

  @Override
  public List<Annotation> annotations(String keyword) {
    return annotations().stream()
        .filter(annotation -> annotation.keyword().equals(keyword))
        .toList();
  }

  @Override
  public List<CheckResult> run(ProverEnvironment prover) {
    List<CheckResult> results = new ArrayList<>();
    for (Command command : commands) {
      if (command instanceof Command.CheckSat check) {
        results.add(prover.check(check.assumptions()));
      } else {
        Scripts.changeStack(prover, command);
      }
    }
    return List.copyOf(results);
  }

  @Override
  public String toString() {
    return Printer.commands(commands, PrintOptions.defaults());
  }
}
