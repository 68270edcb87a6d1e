package org.concordsmt.testsuite.fuzz;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.concordsmt.api.AlgebraicValue;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Command;
import org.concordsmt.api.Op;
import org.concordsmt.api.SExpression;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Theory;
import org.concordsmt.api.Value;
import org.concordsmt.core.eval.Evaluator;
import org.concordsmt.core.logic.Logics;
import org.concordsmt.core.model.DetachedModel;
import org.concordsmt.core.model.Models;
import org.concordsmt.core.term.Term;
import org.concordsmt.core.term.Terms;
import org.concordsmt.core.term.Walks;
import org.concordsmt.core.value.ValueTerms;
import org.concordsmt.testsuite.shrink.Commands;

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

  static List<Command> generate(Dice dice, Fragment logic) {
    ScriptGenerator generator = new ScriptGenerator(dice, logic);
    List<Term> atoms = generator.atoms();
    // Difference logic cannot pin a symbol to a value.
    switch (dice.below(logic.arithmetic() == Fragment.Arithmetic.DIFFERENCES ? 2 : 3)) {
      case 0 -> generator.askOnce(atoms);
      case 2 -> generator.askAtPoint(atoms);
      default -> generator.converse(atoms);
    }
    return generator.withOptions();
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

  /**
   * Pins the symbols to values, and asserts what is true there, so that the evaluator knows the
   * answer.
   */
  private void askAtPoint(List<Term> atoms) {
    Map<Term, Value> point = new LinkedHashMap<>();
    for (Term symbol : Walks.freeSymbols(atoms)) {
      Term value = pool.value(symbol.sort());
      if (value.symbolMask() == 0) {
        Evaluator.ground(value).ifPresent(known -> point.put(symbol, known));
        if (!dice.oneIn(6)) {
          addAssertion(Terms.equal(symbol, value));
        }
      }
    }
    DetachedModel model = Models.of(point, List.of());
    boolean satisfiable = !dice.oneIn(4);
    for (Term atom : atoms) {
      Term sharp = sharpened(atom, model);
      addAssertion(model.holds(sharp) == (satisfiable || dice.oneIn(2)) ? sharp : Terms.not(sharp));
    }
    commands.add(new Command.CheckSat());
  }

  /** An equation with a random term is nearly always false, so compare with the value instead. */
  private Term sharpened(Term atom, DetachedModel model) {
    if (atom.op() != Op.EQUAL || BoundaryValues.of(atom.child(0).sort(), dice).isEmpty()) {
      return atom;
    }
    return model
        .find(atom.child(0))
        .filter(value -> !(value instanceof AlgebraicValue) && value.toString().length() < 200)
        .map(value -> Terms.equal(atom.child(0), ValueTerms.toTerm(value)))
        .orElse(atom);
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

  private List<Command> withOptions() {
    List<Command> script = new ArrayList<>();
    if (dice.oneIn(3)) {
      script.add(
          new Command.SetOption(
              ":random-seed", new SExpression.Constant(Integer.toString(dice.below(1 << 16)))));
    }
    if (dice.oneIn(3)) {
      script.add(
          new Command.SetLogic(
              dice.oneIn(2) ? "ALL" : Logics.smallest(Commands.formulas(commands))));
    }
    if (logic.has(Theory.SEPARATION_LOGIC)) {
      script.add(
          Command.of(
              "declare-heap",
              SExpression.group(
                  new SExpression.OfSort(Sort.INTEGER), new SExpression.OfSort(Sort.INTEGER))));
    }
    script.addAll(commands);
    return script;
  }
}
