package org.concordsmt.core.formula.rewrite;

import com.google.common.collect.ImmutableList;
import java.util.Arrays;
import java.util.BitSet;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Cnf;
import org.concordsmt.api.NameScope;
import org.concordsmt.api.Sort;

/** Defines numbered variables by clauses. Each method takes literals and returns one. */
final class Gates {
  private final NameScope helpers;
  private final ImmutableList.Builder<BooleanFormula> variables = ImmutableList.builder();
  private final BitSet atoms = new BitSet();
  private final Clauses.Builder clauses = new Clauses.Builder();
  private int count;
  private int truth;

  Gates(NameScope helpers) {
    this.helpers = helpers;
  }

  int atom(BooleanFormula atom) {
    variables.add(atom);
    atoms.set(++count);
    return count;
  }

  int constant(boolean value) {
    if (truth == 0) {
      truth = helper();
      require(truth);
    }
    return value ? truth : -truth;
  }

  int and(int... inputs) {
    return -or(Arrays.stream(inputs).map(input -> -input).toArray());
  }

  int or(int... inputs) {
    int output = helper();
    for (int input : inputs) {
      require(output, -input);
    }
    clauses.addLiteral(-output);
    require(inputs);
    return output;
  }

  int xor(int left, int right) {
    return choice(left, -right, right);
  }

  int choice(int condition, int then, int otherwise) {
    int output = helper();
    require(-condition, -then, output);
    require(-condition, then, -output);
    require(condition, -otherwise, output);
    require(condition, otherwise, -output);
    return output;
  }

  void require(int... clause) {
    for (int literal : clause) {
      clauses.addLiteral(literal);
    }
    clauses.endClause();
  }

  Cnf finish() {
    return clauses.build(variables.build(), atoms);
  }

  private int helper() {
    variables.add(helpers.fresh(Sort.BOOLEAN, "cnf"));
    return ++count;
  }
}
