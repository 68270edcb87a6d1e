package org.concordsmt.testsuite.fuzz.generate;

import java.util.ArrayList;
import java.util.List;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Command;
import org.concordsmt.api.Op;
import org.concordsmt.api.SExpression;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Theory;
import org.concordsmt.api.Verdict;
import org.concordsmt.core.formula.logic.Logics;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;

/** Generates one script: formulas, and a sequence of calls on a prover that puts them to use. */
final class ScriptGenerator {

  private final Dice dice;
  private final Fragment logic;
  private final Pool pool;
  private final List<Command> commands = new ArrayList<>();

  private ScriptGenerator(Dice dice, Fragment logic) {
    this.dice = dice;
    this.logic = logic;
    this.pool = new Pool(dice);
  }

  /** Returns a case over a few sorts and operators of a logic. */
  static FuzzCase generate(Dice dice, Fragment logic) {
    ScriptGenerator generator = new ScriptGenerator(dice, logic);
    return generator.ask(generator.atoms());
  }

  /** Returns a case whose terms grow from one application. */
  static FuzzCase around(Dice dice, Fragment logic, Term application) {
    ScriptGenerator generator = new ScriptGenerator(dice, logic);
    generator.pool.addSort(Sort.BOOLEAN);
    Walks.freeSymbols(List.of(application)).forEach(generator.pool::add);
    generator.pool.add(application);
    TermGenerator terms = new TermGenerator(dice, logic);
    terms.grow(generator.pool, dice.between(1, 4));
    return generator.ask(
        generator.pool.unused().stream().map(term -> terms.atom(term, generator.pool)).toList());
  }

  /** Returns a case about values that lie inside others. */
  static FuzzCase nested(Dice dice, Fragment logic) {
    ScriptGenerator generator = new ScriptGenerator(dice, logic);
    return generator.ask(new NestedValues(dice, logic, generator.pool).atoms());
  }

  /** Returns a bare check that is made to have an answer; its status tells if that succeeded. */
  static FuzzCase withAnswer(Dice dice, Fragment logic, Verdict answer) {
    ScriptGenerator generator = new ScriptGenerator(dice, logic);
    return generator.askFor(answer, generator.atoms());
  }

  private FuzzCase askFor(Verdict answer, List<Term> atoms) {
    return answer == Verdict.SAT
        ? KnownStatus.satisfiable(dice, pool, atoms)
        : KnownStatus.unsatisfiable(dice, pool, atoms);
  }

  private FuzzCase ask(List<Term> atoms) {
    switch (dice.below(logic.allowsPins() ? 7 : 4)) {
      case 0, 1 -> askOnce(atoms);
      case 2, 3 -> converse(atoms);
      default -> {
        return withSettings(dice, askFor(dice.oneIn(3) ? Verdict.UNSAT : Verdict.SAT, atoms));
      }
    }
    return withSettings(dice, FuzzCase.open(commands));
  }

  private List<Term> atoms() {
    Palette.declare(dice, logic, "x", pool);
    if (logic.arithmetic() == Fragment.Arithmetic.DIFFERENCES) {
      dice.several(3, 10, this::difference).forEach(pool::add);
    }
    return new TermGenerator(dice, logic).atoms(pool);
  }

  private Term difference() {
    Sort<?> sort = logic.numbers().get(0);
    List<Term> ends = dice.several(2, 2, () -> Terms.variable(sort, "d" + dice.below(4)));
    return Terms.apply(
        dice.pick(List.of(Op.LT, Op.LE, Op.GT, Op.GE, Op.EQUAL)),
        Terms.apply(Op.SUB, ends),
        pool.value(sort));
  }

  private void askOnce(List<Term> atoms) {
    dice.several(1, atoms.size() + 1, () -> dice.clause(atoms)).forEach(this::addAssertion);
    commands.add(new Command.CheckSat());
  }

  private void converse(List<Term> atoms) {
    int levels = 0;
    for (int steps = dice.between(6, 18); steps > 0; steps--) {
      int action = dice.below(20);
      if (action < 8) {
        BooleanFormula formula = Sort.BOOLEAN.cast(dice.clause(atoms));
        commands.add(
            dice.oneIn(2)
                ? new Command.Assert(formula)
                : new Command.Assert(formula, "a" + commands.size()));
      } else if (action < 12) {
        check(atoms);
      } else if (action == 19) {
        commands.add(new Command.Reset(false));
        levels = 0;
      } else if (action < 15 || levels == 0) {
        commands.add(new Command.Push(1));
        levels++;
      } else {
        int popped = dice.between(1, levels);
        commands.add(new Command.Pop(popped));
        levels -= popped;
      }
    }
    check(atoms);
  }

  private void check(List<Term> atoms) {
    commands.add(
        new Command.CheckSat(
            dice.several(0, dice.oneIn(2) ? 0 : 3, () -> Sort.BOOLEAN.cast(dice.literal(atoms)))));
  }

  private void addAssertion(Term formula) {
    commands.add(new Command.Assert(Sort.BOOLEAN.cast(formula)));
  }

  /** Declares the heap if there is one, and may set a seed and a logic. */
  static FuzzCase withSettings(Dice dice, FuzzCase bare) {
    List<Command> script = new ArrayList<>();
    if (dice.oneIn(3)) {
      script.add(
          new Command.SetOption(
              ":random-seed", new SExpression.Constant(Integer.toString(dice.below(1 << 16)))));
    }
    if (dice.oneIn(3)) {
      script.add(new Command.SetLogic(dice.oneIn(2) ? "ALL" : Logics.smallest(bare.formulas())));
    }
    if (Walks.find(bare.formulas(), term -> term.op().theory() == Theory.SEPARATION_LOGIC)
        .isPresent()) {
      script.add(
          Command.of(
              "declare-heap",
              SExpression.group(
                  new SExpression.OfSort(Sort.INTEGER), new SExpression.OfSort(Sort.INTEGER))));
    }
    return bare.after(script);
  }
}
