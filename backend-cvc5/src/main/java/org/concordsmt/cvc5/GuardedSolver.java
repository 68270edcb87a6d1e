package org.concordsmt.cvc5;

import io.github.cvc5.Result;
import io.github.cvc5.Solver;
import io.github.cvc5.Sort;
import io.github.cvc5.Term;
import io.github.cvc5.TermManager;

/**
 * A solver that is set up and freed while no other one is.
 *
 * <p>A solver whose logic admits non-linear arithmetic, as {@code ALL} does, counts itself among
 * the users of libpoly's one table of variables, whatever it is asked. That count is not atomic,
 * and the table is freed when it reaches zero. cvc5 sets a solver up at its first use, so each call
 * with which the backend may begin does that first.
 */
final class GuardedSolver extends Solver {
  private static final Object LIBPOLY = new Object();

  private boolean started;
  private boolean usesLibpoly;

  GuardedSolver(TermManager terms) {
    super(terms);
  }

  private void start() {
    if (started) {
      return;
    }
    started = true;
    usesLibpoly = !isLogicSet() || getLogic().contains("ALL") || getLogic().contains("N");
    if (usesLibpoly) {
      synchronized (LIBPOLY) {
        getAssertions();
      }
    }
  }

  @Override
  public void deletePointer() {
    if (usesLibpoly) {
      synchronized (LIBPOLY) {
        super.deletePointer();
      }
    } else {
      super.deletePointer();
    }
  }

  @Override
  public void assertFormula(Term formula) {
    start();
    super.assertFormula(formula);
  }

  @Override
  public void push() {
    start();
    super.push();
  }

  @Override
  public Result checkSat() {
    start();
    return super.checkSat();
  }

  @Override
  public Result checkSatAssuming(Term[] assumptions) {
    start();
    return super.checkSatAssuming(assumptions);
  }

  @Override
  public Term simplify(Term term) {
    start();
    return super.simplify(term);
  }

  @Override
  public void defineFunsRec(Term[] functions, Term[][] parameters, Term[] bodies) {
    start();
    super.defineFunsRec(functions, parameters, bodies);
  }

  @Override
  public Term getQuantifierElimination(Term formula) {
    start();
    return super.getQuantifierElimination(formula);
  }

  @Override
  public Term getQuantifierEliminationDisjunct(Term formula) {
    start();
    return super.getQuantifierEliminationDisjunct(formula);
  }

  @Override
  public Term declareSygusVar(String name, Sort sort) {
    start();
    return super.declareSygusVar(name, sort);
  }
}
