package org.concordsmt.testsuite.fuzz.generate;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.concordsmt.api.BitvectorFormula;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Command;
import org.concordsmt.api.NumeralFormula;
import org.concordsmt.api.Op;
import org.concordsmt.api.SExpression;
import org.concordsmt.api.SExpression.OfFormula;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Tactic;
import org.concordsmt.core.formula.term.Binders;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;

/**
 * Generates a long script for one prover. It has several episodes, each over sorts and formulas of
 * its own and on a level of its own. All episodes use the same names, so a name changes its sort as
 * the conversation goes on, and an earlier episode may come back.
 */
final class ConversationGenerator {
  private static final List<String> BASE_LOGICS = List.of("QF_BV", "QF_BV", "QF_LIA", "QF_LRA");

  private static final List<String> TRANSFORMATIONS =
      List.of(
          "simplify",
          "propagate-values",
          "solve-eqs",
          "ctx-simplify",
          "elim-uncnstr",
          "elim-term-ite",
          "nnf",
          "der",
          "qe",
          "qe-light",
          "qe2",
          "reduce-args",
          "tseitin-cnf",
          "max-bv-sharing",
          "purify-arith",
          "propagate-ineqs");

  private record Episode(List<Term> atoms, List<Term> terms) {}

  private final Dice dice;
  private final List<Command> commands = new ArrayList<>();

  /** Atoms of the lowest level, whose names no episode uses. */
  private final List<Term> base = new ArrayList<>();

  private ConversationGenerator(Dice dice) {
    this.dice = dice;
  }

  static List<Command> generate(Dice dice, List<Fragment> logics) {
    ConversationGenerator generator = new ConversationGenerator(dice);
    generator.converse(logics);
    return generator.commands;
  }

  /** Returns a few assertions and one call of a service, or Horn clauses. */
  static List<Command> oneService(Dice dice, Fragment logic) {
    List<Sort<?>> counters =
        Stream.<Sort<?>>of(Sort.INTEGER, Sort.bitvector(3)).filter(logic::has).toList();
    if (!counters.isEmpty() && dice.oneIn(5)) {
      return HornCases.generate(dice, dice.pick(counters));
    }
    ConversationGenerator generator = new ConversationGenerator(dice);
    Episode episode = generator.episode(logic, "s");
    dice.several(0, 2, () -> dice.clause(episode.atoms())).forEach(generator::addAssertion);
    for (int asserted = generator.commands.size(); generator.commands.size() == asserted; ) {
      generator.service(episode);
    }
    return generator.commands;
  }

  private void converse(List<Fragment> logics) {
    if (logics.size() > 1 && dice.oneIn(3)) {
      base.addAll(episode(Fragment.named(dice.pick(BASE_LOGICS)).get(0), "b").atoms());
      addAssertion(dice.clause(base));
    }
    Fragment usual = dice.pick(logics);
    List<Episode> episodes = new ArrayList<>();
    for (int count = dice.between(2, 5); count > 0; count--) {
      if (episodes.isEmpty() || !dice.oneIn(4)) {
        episodes.add(episode(dice.oneIn(3) ? dice.pick(logics) : usual, "x"));
        play(Iterables.getLast(episodes));
      } else {
        play(dice.pick(episodes));
      }
    }
  }

  private Episode episode(Fragment logic, String prefix) {
    Pool pool = new Pool(dice);
    Palette.declare(dice, logic, prefix, pool);
    TermGenerator generator = new TermGenerator(dice, logic);
    List<Term> atoms = (prefix.equals("x") ? generator.withClashingNames() : generator).atoms(pool);
    List<Term> terms =
        Walks.postOrder(atoms).stream()
            .filter(term -> Binders.looseVariables(term).isEmpty() && !term.op().isHint())
            .filter(term -> !Set.of(SortKind.FUNCTION, SortKind.REGEX).contains(term.sort().kind()))
            .toList();
    return new Episode(ImmutableList.copyOf(Iterables.concat(atoms, base)), terms);
  }

  private void play(Episode episode) {
    List<Term> atoms = episode.atoms();
    boolean onLevel = !dice.oneIn(5);
    int levels = 0;
    if (onLevel) {
      commands.add(new Command.Push(1));
    }
    for (int steps = dice.between(4, 16); steps > 0; steps--) {
      int action = dice.below(23);
      if (action >= 20) {
        libraryCall(episode);
      } else if (action < 7) {
        addAssertion(dice.clause(atoms));
      } else if (action < 13) {
        check(episode);
      } else if (action < 15) {
        service(episode);
      } else if (action < 18 || levels == 0) {
        commands.add(new Command.Push(1));
        levels++;
      } else {
        commands.add(new Command.Pop(1));
        levels--;
      }
    }
    check(episode);
    commands.add(onLevel ? new Command.Pop(levels + 1) : new Command.Reset(false));
  }

  private void addAssertion(Term clause) {
    BooleanFormula formula = Sort.BOOLEAN.cast(clause);
    commands.add(
        dice.oneIn(2)
            ? new Command.Assert(formula)
            : new Command.Assert(formula, "a" + commands.size()));
  }

  /** Adds a check, and questions about both verdicts, of which only the fitting ones are asked. */
  private void check(Episode episode) {
    commands.add(
        new Command.CheckSat(
            dice.several(
                0, dice.oneIn(2) ? 0 : 4, () -> Sort.BOOLEAN.cast(dice.literal(episode.atoms())))));
    if (dice.oneIn(3)) {
      commands.add(Command.of("get-value", some(episode.terms())));
    }
    for (String question : List.of("get-model", "get-unsat-core", "get-unsat-assumptions")) {
      if (dice.oneIn(2)) {
        commands.add(Command.of(question));
      }
    }
    if (dice.oneIn(5)) {
      commands.add(Command.of("get-proof"));
    }
  }

  private void libraryCall(Episode episode) {
    List<Term> atoms = episode.atoms();
    if (dice.oneIn(3)) {
      if (dice.oneIn(2)) {
        addAssertion(quantified(dice.clause(atoms)));
      }
      Tactic tactic =
          dice.several(1, 2, () -> Tactic.named(dice.pick(TRANSFORMATIONS))).stream()
              .reduce(Tactic::andThen)
              .orElseThrow();
      commands.add(Command.of("apply", tactic.expression()));
      return;
    }
    LibraryCall call = dice.pick(List.of(LibraryCall.values()));
    commands.add(call.command());
    if (call != LibraryCall.FORK) {
      commands.add(
          Command.of(
              "check-allsat",
              new SExpression.Group(dice.several(3, 3, () -> new OfFormula(dice.clause(atoms))))));
    }
  }

  private void service(Episode episode) {
    List<Term> atoms = episode.atoms();
    switch (dice.below(5)) {
      case 0 -> commands.add(Command.of("check-allsat", some(atoms)));
      case 1 -> commands.add(Command.of("simplify", new OfFormula(dice.pick(episode.terms()))));
      case 2 -> commands.add(Command.of("get-qe", new OfFormula(quantified(dice.clause(atoms)))));
      case 3 -> {
        Term shared = dice.literal(atoms);
        commands.add(
            Command.of(
                "get-interpolant",
                new OfFormula(Terms.apply(Op.AND, shared, dice.clause(atoms))),
                new OfFormula(
                    Terms.apply(
                        Op.AND,
                        dice.oneIn(3) ? dice.clause(atoms) : Terms.not(shared),
                        dice.clause(atoms)))));
      }
      default -> {
        List<Term> numbers =
            episode.terms().stream()
                .filter(term -> term instanceof NumeralFormula || term instanceof BitvectorFormula)
                .toList();
        if (!numbers.isEmpty()) {
          Collections.addAll(
              commands,
              new Command.Push(1),
              Command.of(
                  dice.oneIn(2) ? "minimize" : "maximize", new OfFormula(dice.pick(numbers))),
              new Command.CheckSat(),
              new Command.Pop(1));
        }
      }
    }
  }

  private Term quantified(Term body) {
    List<Term> symbols =
        Walks.freeSymbols(List.of(body)).stream()
            .filter(symbol -> symbol.sort().kind() != SortKind.FUNCTION)
            .toList();
    if (symbols.isEmpty()) {
      return body;
    }
    Term closed =
        Binders.bind(
            dice.oneIn(2) ? Op.EXISTS : Op.FORALL, List.of(dice.pick(symbols)), body, List.of());
    // A finding has to be saved, and SMT-LIB cannot bind a variable that a definition uses.
    return ScriptTexts.isScript(FuzzCase.check(List.of(closed))) ? closed : body;
  }

  private SExpression some(List<Term> terms) {
    return new SExpression.Group(dice.several(1, 3, () -> new OfFormula(dice.pick(terms))));
  }
}
