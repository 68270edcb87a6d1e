package org.concordsmt.api;

import java.util.List;

/** An immutable conjunction of clauses over numbered variables, as a SAT solver takes it. */
public interface Cnf {
  /** Returns the atom or helper that each variable stands for; variable 1 is at position 0. */
  List<BooleanFormula> variables();

  /** Returns the clauses. A literal is the number of a variable, negative if it is negated. */
  List<List<Integer>> clauses();

  /** Returns the clauses as one formula. */
  BooleanFormula toFormula();

  /**
   * Returns the DIMACS text, with a comment that names each atom. A SAT solver does not know what
   * the atoms of a theory mean, so with those only its {@code unsat} carries over.
   */
  String toDimacs();
}
