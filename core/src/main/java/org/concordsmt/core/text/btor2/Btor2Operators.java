package org.concordsmt.core.text.btor2;

import com.google.common.collect.ImmutableMap;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortMismatchException;
import org.concordsmt.api.Theory;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;

/** The operators of BTOR2, in which a truth value is a vector of one bit. */
final class Btor2Operators {
  private static final Term ONE = Terms.bitvector(1, 1);
  private static final Term ZERO = Terms.bitvector(1, 0);

  private Btor2Operators() {}

  /** Returns how many operands an operator has, or empty if there is no such operator. */
  static OptionalInt arity(String name) {
    return switch (name) {
      case "inc", "dec", "slice", "uext", "sext" -> OptionalInt.of(1);
      case "implies" -> OptionalInt.of(2);
      default -> row(name).map(op -> OptionalInt.of(op.minArity())).orElse(OptionalInt.empty());
    };
  }

  /** Returns how many numbers follow the operands. */
  static int indexCount(String name) {
    return name.equals("slice") ? 2 : name.equals("uext") || name.equals("sext") ? 1 : 0;
  }

  static Term apply(String name, List<Integer> indices, List<Term> operands) {
    Term first = operands.get(0);
    Term result =
        switch (name) {
          case "inc", "dec" ->
              Terms.apply(
                  name.equals("inc") ? Op.BV_ADD : Op.BV_SUB,
                  first,
                  Terms.bitvector(first.sort().width(), 1));
          case "slice" -> Terms.indexed(Op.BV_EXTRACT, indices, first);
          case "uext" -> Terms.indexed(Op.BV_ZERO_EXTEND, indices, first);
          case "sext" -> Terms.indexed(Op.BV_SIGN_EXTEND, indices, first);
          case "implies" -> Terms.apply(Op.IMPLIES, holds(first), holds(operands.get(1)));
          case "ite" -> Terms.ite(holds(first), operands.get(1), operands.get(2));
          default -> Terms.apply(row(name).orElseThrow(), operands);
        };
    return result.sort().equals(Sort.BOOLEAN) ? Terms.ite(result, ONE, ZERO) : result;
  }

  /** Returns that a bit is set. */
  static Term holds(Term bit) {
    if (!bit.sort().equals(ONE.sort())) {
      throw new SortMismatchException("a condition must be one bit, but has sort " + bit.sort());
    }
    return bit.op() == Op.ITE && bit.child(1) == ONE && bit.child(2) == ZERO
        ? bit.child(0)
        : Terms.equal(bit, ONE);
  }

  private static final ImmutableMap<String, Op> BITVECTOR_ROWS =
      Arrays.stream(Op.values())
          .filter(op -> op.theory() == Theory.BITVECTORS && op.smtName().startsWith("bv"))
          .collect(ImmutableMap.toImmutableMap(op -> op.smtName().substring(2), op -> op));

  private static Optional<Op> row(String name) {
    return Optional.ofNullable(
        switch (name) {
          case "eq", "iff" -> Op.EQUAL;
          case "neq", "ne" -> Op.DISTINCT;
          case "ite" -> Op.ITE;
          case "concat" -> Op.BV_CONCAT;
          case "read" -> Op.SELECT;
          case "write" -> Op.STORE;
          case "sll" -> Op.BV_SHL;
          case "srl" -> Op.BV_LSHR;
          case "sra" -> Op.BV_ASHR;
          case "ulte" -> Op.BV_ULE;
          case "ugte" -> Op.BV_UGE;
          case "slte" -> Op.BV_SLE;
          case "sgte" -> Op.BV_SGE;
          default -> BITVECTOR_ROWS.get(name);
        });
  }
}
