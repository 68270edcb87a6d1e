package org.concordsmt.core.formula.rewrite;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.concordsmt.api.BitvectorValue;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.term.Binders;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.solving.model.Models;

/** Seeded formulas over sorts so small that the evaluator decides their quantifiers. */
final class RandomFormulas {
  static final List<Term> BOOLEANS =
      Stream.of("p", "q", "r").map(name -> Terms.variable(Sort.BOOLEAN, name)).toList();
  static final List<Term> BITS =
      Stream.of("x", "y").map(name -> Terms.variable(Sort.bitvector(1), name)).toList();
  static final List<Term> VARIABLES = Stream.concat(BOOLEANS.stream(), BITS.stream()).toList();
  private static final List<Op> CHAINS =
      List.of(Op.AND, Op.OR, Op.XOR, Op.IMPLIES, Op.EQUAL, Op.DISTINCT);
  private static final List<Op> SUMS =
      List.of(Op.AT_MOST, Op.AT_LEAST, Op.PB_LE, Op.PB_GE, Op.PB_EQ);

  private final Random random;
  private final List<Term> pool = new ArrayList<>(BOOLEANS);

  RandomFormulas(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    pool.add(Terms.bool(random.nextBoolean()));
  }

  /** Returns a DAG of connectives and counting constraints. */
  Term propositional(int size) {
    for (int i = 0; i < size; i++) {
      pool.add(connective());
    }
    return Iterables.getLast(pool);
  }

  /** Returns a DAG with shared and shadowing quantifiers, some of them inside atoms. */
  Term quantified(int size) {
    for (int i = 0; i < size; i++) {
      pool.add(
          switch (random.nextInt(5)) {
            case 0, 1 ->
                Binders.bind(
                    random.nextBoolean() ? Op.FORALL : Op.EXISTS,
                    List.of(pick(VARIABLES)),
                    recent(),
                    List.of());
            case 2 ->
                Terms.equal(Terms.ite(recent(), pick(BITS), Terms.bitvector(1, 0)), pick(BITS));
            default -> connective();
          });
    }
    return Iterables.getLast(pool);
  }

  private Term connective() {
    List<Term> operands = Stream.generate(this::recent).limit(2L + random.nextInt(2)).toList();
    return switch (random.nextInt(8)) {
      case 0 -> Terms.not(recent());
      case 1 -> Terms.ite(recent(), recent(), recent());
      case 2 -> {
        Op op = pick(SUMS);
        List<Integer> indices =
            op.indexCount().isPresent()
                ? List.of(random.nextInt(4))
                : random.ints(operands.size() + 1L, -5, 8).boxed().toList();
        yield Terms.apply(op, indices, null, operands);
      }
      default -> Terms.apply(pick(CHAINS), operands);
    };
  }

  private Term recent() {
    return random.nextBoolean() ? pick(pool) : pick(pool.subList(pool.size() - 2, pool.size()));
  }

  <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Returns each assignment to some Booleans and bits. */
  static List<Map<Term, Value>> assignments(List<Term> variables) {
    List<Map<Term, Value>> all = new ArrayList<>();
    for (int bits = 0; bits < 1 << variables.size(); bits++) {
      Map<Term, Value> values = new LinkedHashMap<>();
      for (Term variable : variables) {
        int bit = (bits >> values.size()) & 1;
        values.put(
            variable,
            variable instanceof BooleanFormula
                ? BooleanValue.of(bit == 1)
                : BitvectorValue.of(1, bit));
      }
      all.add(values);
    }
    return all;
  }

  static boolean holds(Term formula, Map<Term, Value> values) {
    return Models.of(values, List.of()).evaluate((BooleanFormula) formula);
  }

  static List<Boolean> truthTable(Term formula) {
    return assignments(VARIABLES).stream().map(values -> holds(formula, values)).toList();
  }
}
