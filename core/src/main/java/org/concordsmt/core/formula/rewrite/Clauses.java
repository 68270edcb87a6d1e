package org.concordsmt.core.formula.rewrite;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ContiguousSet;
import com.google.common.collect.Lists;
import com.google.common.primitives.ImmutableIntArray;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Cnf;
import org.concordsmt.api.Op;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;

/** The implementation of {@link Cnf}. */
public final class Clauses implements Cnf {
  private final List<BooleanFormula> variables;
  private final BitSet atoms;
  private final ImmutableIntArray literals;
  private final ImmutableIntArray ends;

  private Clauses(
      List<BooleanFormula> variables,
      BitSet atoms,
      ImmutableIntArray literals,
      ImmutableIntArray ends) {
    this.variables = variables;
    this.atoms = atoms;
    this.literals = literals;
    this.ends = ends;
  }

  /** Collects clauses into one array, literal by literal. */
  public static final class Builder {
    private final ImmutableIntArray.Builder literals = ImmutableIntArray.builder();
    private final ImmutableIntArray.Builder ends = ImmutableIntArray.builder();
    private int length;

    /** Adds the number of a variable, or its negative, to the open clause. */
    public void addLiteral(int literal) {
      literals.add(literal);
      length++;
    }

    /** Closes the clause. */
    public void endClause() {
      ends.add(length);
    }

    /** {@code atoms} holds the numbers of the variables that deserve a comment. */
    public Clauses build(List<BooleanFormula> variables, BitSet atoms) {
      return new Clauses(variables, atoms, literals.build(), ends.build());
    }
  }

  /** Returns an immutable list that computes its elements when they are read. */
  public static <E> List<E> view(int size, IntFunction<E> element) {
    return Lists.transform(ContiguousSet.closedOpen(0, size).asList(), element::apply);
  }

  @Override
  public List<BooleanFormula> variables() {
    return variables;
  }

  @Override
  public List<List<Integer>> clauses() {
    return view(
        ends.length(), i -> literals.subArray(i == 0 ? 0 : ends.get(i - 1), ends.get(i)).asList());
  }

  @Override
  public BooleanFormula toFormula() {
    return (BooleanFormula)
        Terms.apply(
            Op.AND,
            Lists.transform(
                clauses(), clause -> Terms.apply(Op.OR, Lists.transform(clause, this::literal))));
  }

  private Term literal(int number) {
    Term variable = Term.of(variables.get(Math.abs(number) - 1));
    return number < 0 ? Terms.not(variable) : variable;
  }

  @Override
  public String toDimacs() {
    StringBuilder text = new StringBuilder();
    for (int number : atoms.stream().toArray()) {
      String atom = CharMatcher.javaIsoControl().replaceFrom(literal(number).toString(), ' ');
      text.append("c " + number + " " + atom + "\n");
    }
    text.append("p cnf ").append(variables.size()).append(' ').append(ends.length()).append('\n');
    for (List<Integer> clause : clauses()) {
      clause.forEach(literal -> text.append(literal.intValue()).append(' '));
      text.append("0\n");
    }
    return text.toString();
  }

  @Override
  public String toString() {
    return ends.length() + " clauses over " + variables.size() + " variables";
  }
}
