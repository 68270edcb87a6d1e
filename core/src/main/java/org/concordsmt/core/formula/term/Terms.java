package org.concordsmt.core.formula.term;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.concordsmt.api.Associativity;
import org.concordsmt.api.BitvectorValue;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.IntegerValue;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SymbolicValue;
import org.concordsmt.api.Value;
import org.jspecify.annotations.Nullable;

/**
 * Builds nodes. Sorts are checked against the operator table, and nothing is simplified beyond what
 * printing needs in order to read back equal.
 */
public final class Terms {
  private static final InternTable TABLE = new InternTable();

  /** For each operator, the last plain application that passed the sort check. */
  private static final @Nullable Typing[] LAST_TYPING = new Typing[Op.values().length];

  public static final Term TRUE = literal(BooleanValue.TRUE);
  public static final Term FALSE = literal(BooleanValue.FALSE);

  private record Typing(Sort<?> first, @Nullable Sort<?> second, Sort<?> result) {}

  private Terms() {}

  /** Returns the literal of a value that has no parts; {@code ValueTerms} takes every value. */
  public static Term literal(Value value) {
    boolean atomic =
        switch (value.sort().kind()) {
          case BOOLEAN,
              INTEGER,
              REAL,
              BITVECTOR,
              FLOATING_POINT,
              ROUNDING_MODE,
              STRING,
              FINITE_FIELD,
              UNINTERPRETED ->
              !(value instanceof SymbolicValue);
          default -> false;
        };
    if (!atomic) {
      throw new InvalidArgumentException("this value of sort " + value.sort() + " is no literal");
    }
    return intern(Op.LITERAL, value.sort(), null, null, value);
  }

  /** Returns {@link #TRUE} or {@link #FALSE}. */
  public static Term bool(boolean value) {
    return value ? TRUE : FALSE;
  }

  /** Returns an integer literal. */
  public static Term integer(long value) {
    return literal(IntegerValue.of(value));
  }

  /** Returns an integer literal. */
  public static Term integer(BigInteger value) {
    return literal(new IntegerValue(value));
  }

  /** Returns the literal with the low {@code width} bits of a number. */
  public static Term bitvector(int width, long value) {
    return bitvector(width, BigInteger.valueOf(value));
  }

  /** Returns the literal with the low {@code width} bits of a number. */
  public static Term bitvector(int width, BigInteger value) {
    return literal(BitvectorValue.wrapping(width, value));
  }

  /** Returns a free symbol. */
  public static Term variable(Sort<?> sort, String name) {
    return intern(Op.VARIABLE, sort, null, null, Objects.requireNonNull(name, "name"));
  }

  /** Returns a variable for a binder. */
  public static Term boundVariable(Sort<?> sort, String name) {
    return intern(Op.BOUND_VARIABLE, sort, null, null, Objects.requireNonNull(name, "name"));
  }

  /** Returns a named function; its definition is a lambda without loose variables. */
  public static Term definedFunction(String name, Term lambda) {
    if (lambda.op() != Op.LAMBDA) {
      throw new InvalidArgumentException(
          "the definition of " + name + " must be a lambda, not " + lambda);
    }
    return intern(
        Op.DEFINED_FUNCTION,
        lambda.sort(),
        lambda,
        null,
        new Details(ImmutableList.of(), ImmutableList.of(), null, name));
  }

  /** Applies an operator without indices to one operand. */
  public static Term apply(Op op, Term operand) {
    if (op.minArity() != 1
        || NormalForm.canSpellLiteral(op)
        || operand.op().isHint()
        || op.maxArity() != 1) {
      return checkAndBuild(op, ImmutableList.of(), null, ImmutableList.of(operand));
    }
    return TABLE.intern(op, plainSort(op, operand.sort(), null), operand, null, null);
  }

  /** Applies an operator without indices to two operands. */
  public static Term apply(Op op, Term first, Term second) {
    if (op == Op.REAL_DIV || first.op().isHint() || second.op().isHint()) {
      return checkAndBuild(op, ImmutableList.of(), null, ImmutableList.of(first, second));
    }
    return TABLE.intern(op, plainSort(op, first.sort(), second.sort()), first, second, null);
  }

  /** Applies an operator without indices. */
  public static Term apply(Op op, Term... operands) {
    return apply(op, ImmutableList.copyOf(operands));
  }

  /** Applies an operator without indices. */
  public static Term apply(Op op, List<Term> operands) {
    return apply(op, ImmutableList.of(), null, operands);
  }

  /** Applies an operator with indices. */
  public static Term indexed(Op op, List<Integer> indices, Term... operands) {
    return apply(op, indices, null, ImmutableList.copyOf(operands));
  }

  /** Applies an operator that takes a sort and no indices. */
  public static Term sorted(Op op, Sort<?> sort, Term... operands) {
    return apply(op, ImmutableList.of(), sort, ImmutableList.copyOf(operands));
  }

  /** Applies any operator. */
  public static Term apply(
      Op op, List<Integer> indices, @Nullable Sort<?> sortArgument, List<Term> operands) {
    if (sortArgument == null && indices.isEmpty()) {
      if (operands.size() == 1) {
        return apply(op, operands.get(0));
      }
      if (operands.size() == 2) {
        return apply(op, operands.get(0), operands.get(1));
      }
    }
    return checkAndBuild(op, indices, sortArgument, ImmutableList.copyOf(operands));
  }

  private static Term checkAndBuild(
      Op op, List<Integer> indices, @Nullable Sort<?> sortArgument, ImmutableList<Term> children) {
    int arity = children.size();
    if (arity < 2
        && op.associativity() != Associativity.NONE
        && indices.isEmpty()
        && sortArgument == null) {
      Term neutral = NormalForm.ofFewOperands(op, children);
      if (neutral != null) {
        return neutral;
      }
    }
    Sort<?> sort =
        op.resultSort(
            indices, Optional.ofNullable(sortArgument), Lists.transform(children, Term::sort));
    Binders.checkPlaces(op, indices, children);
    Term literal = NormalForm.ofLiterals(op, sort, children);
    if (literal != null) {
      return literal;
    }
    return build(op, sort, indices, sortArgument, children);
  }

  /** Interns an application that is known to be well-formed. */
  private static Term build(
      Op op,
      Sort<?> sort,
      List<Integer> indices,
      @Nullable Sort<?> sortArgument,
      List<Term> children) {
    int arity = children.size();
    boolean plain = arity <= 2 && indices.isEmpty() && sortArgument == null;
    Details details =
        plain
            ? null
            : new Details(
                arity > 2 ? ImmutableList.copyOf(children) : ImmutableList.of(),
                ImmutableList.copyOf(indices),
                sortArgument,
                null);
    return intern(
        op, sort, arity > 0 ? children.get(0) : null, arity > 1 ? children.get(1) : null, details);
  }

  /**
   * Returns a node like {@code term} over other children, or {@code term} if they are its own. A
   * defined function whose definition changes is no longer that function, and becomes the lambda.
   */
  public static Term withChildren(Term term, List<Term> children) {
    int arity = children.size();
    boolean same = arity == term.arity();
    boolean sameSorts = same;
    for (int i = 0; sameSorts && i < arity; i++) {
      Term before = term.child(i);
      Term after = children.get(i);
      if (before != after) {
        same = false;
        sameSorts = before.sort().equals(after.sort()) && !after.op().isHint();
      }
    }
    if (same) {
      return term;
    }
    Op op = term.op();
    if (op == Op.DEFINED_FUNCTION && arity == 1) {
      return children.get(0);
    }
    Sort<?> sortArgument = term.sortArgument().orElse(null);
    // The sort rules see only sorts, and so would give the same answer again.
    return sameSorts && !op.isBinder() && !NormalForm.canSpellLiteral(op)
        ? build(op, term.sort(), term.indices(), sortArgument, children)
        : apply(op, term.indices(), sortArgument, children);
  }

  /** Returns the negation, as built. */
  public static Term not(Term operand) {
    return apply(Op.NOT, operand);
  }

  /** Returns the equation, as built. */
  public static Term equal(Term left, Term right) {
    return apply(Op.EQUAL, left, right);
  }

  /** Returns the choice, as built. */
  public static Term ite(Term condition, Term then, Term otherwise) {
    return apply(Op.ITE, condition, then, otherwise);
  }

  /** Applies a function; to no arguments, that is the function itself. */
  public static Term call(Term function, List<Term> arguments) {
    return arguments.isEmpty()
        ? function
        : apply(Op.APPLY, ImmutableList.<Term>builder().add(function).addAll(arguments).build());
  }

  private static Sort<?> plainSort(Op op, Sort<?> first, @Nullable Sort<?> second) {
    Typing last = LAST_TYPING[op.ordinal()];
    if (last == null || !last.first().equals(first) || !Objects.equals(last.second(), second)) {
      List<Sort<?>> sorts = second == null ? List.of(first) : List.of(first, second);
      last = new Typing(first, second, op.resultSort(List.of(), Optional.empty(), sorts));
      LAST_TYPING[op.ordinal()] = last;
    }
    return last.result();
  }

  private static Term intern(
      Op op, Sort<?> sort, @Nullable Term first, @Nullable Term second, @Nullable Object extra) {
    if (sort.hasPlaceholder()) {
      throw new InvalidArgumentException(
          "sort " + sort + " holds a placeholder, which belongs inside a datatype definition");
    }
    return TABLE.intern(op, sort, first, second, extra);
  }
}
