package org.concordsmt.testsuite.fuzz.generate;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.concordsmt.api.Command;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.core.formula.term.Binders;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;

/**
 * Small loops as Horn clauses: one or two predicates over two counters, and a question about them.
 */
public final class HornCases {
  /** The command with which such a case starts. */
  public static final Command LOGIC = new Command.SetLogic("HORN");

  private final Dice dice;
  private final Sort<?> sort;
  private final List<Term> state;

  private HornCases(Dice dice, Sort<?> sort) {
    this.dice = dice;
    this.sort = sort;
    this.state = List.of(Terms.boundVariable(sort, "x"), Terms.boundVariable(sort, "y"));
  }

  /** Takes the sort of the counters: Int, or a bit-vector. */
  static List<Command> generate(Dice dice, Sort<?> sort) {
    return ImmutableList.<Command>builder()
        .add(LOGIC)
        .addAll(FuzzCase.check(new HornCases(dice, sort).clauses()))
        .build();
  }

  private List<Term> clauses() {
    List<Term> predicates =
        IntStream.range(0, dice.between(1, 2))
            .mapToObj(
                i -> Terms.variable(Sort.function(List.of(sort, sort), Sort.BOOLEAN), "at" + i))
            .toList();
    List<Term> clauses = new ArrayList<>();
    clauses.add(
        clause(
            List.of(
                Terms.equal(state.get(0), number()),
                dice.oneIn(3) ? guard() : Terms.equal(state.get(1), number())),
            Terms.call(predicates.get(0), state)));
    for (int count = dice.between(1, 3); count > 0; count--) {
      List<Term> body = new ArrayList<>(List.of(Terms.call(dice.pick(predicates), state), guard()));
      if (dice.oneIn(6)) {
        body.add(Terms.call(dice.pick(predicates), Lists.reverse(state)));
      }
      clauses.add(
          clause(body, Terms.call(dice.pick(predicates), state.stream().map(this::step).toList())));
    }
    clauses.add(
        clause(List.of(Terms.call(dice.pick(predicates), state), guard(), guard()), Terms.FALSE));
    return clauses;
  }

  private Term clause(List<Term> body, Term head) {
    return Binders.bind(
        Op.FORALL, state, Terms.apply(Op.IMPLIES, Terms.apply(Op.AND, body), head), List.of());
  }

  private boolean hasBits() {
    return sort.kind() == SortKind.BITVECTOR;
  }

  private Term number() {
    return hasBits()
        ? Terms.bitvector(sort.width(), dice.below(1 << sort.width()))
        : Terms.integer(dice.between(-2, 6));
  }

  private Term step(Term counter) {
    Op op =
        dice.pick(
            hasBits()
                ? List.of(Op.BV_ADD, Op.BV_SUB, Op.BV_XOR, Op.BV_SHL)
                : List.of(Op.ADD, Op.SUB));
    return dice.oneIn(4)
        ? dice.pick(state)
        : Terms.apply(op, counter, dice.oneIn(4) ? dice.pick(state) : number());
  }

  private Term guard() {
    Op op =
        dice.pick(
            hasBits()
                ? List.of(Op.BV_ULT, Op.BV_SGE, Op.EQUAL, Op.DISTINCT)
                : List.of(Op.LT, Op.GE, Op.EQUAL, Op.DISTINCT));
    List<Term> sides = dice.shuffled(state);
    return Terms.apply(op, sides.get(0), dice.oneIn(3) ? sides.get(1) : number());
  }
}
