package org.concordsmt.examples;

import static org.concordsmt.examples.Program.add;
import static org.concordsmt.examples.Program.assume;
import static org.concordsmt.examples.Program.block;
import static org.concordsmt.examples.Program.check;
import static org.concordsmt.examples.Program.choose;
import static org.concordsmt.examples.Program.either;
import static org.concordsmt.examples.Program.loop;
import static org.concordsmt.examples.Program.read;
import static org.concordsmt.examples.Program.repeat;
import static org.concordsmt.examples.Program.set;
import static org.concordsmt.examples.Program.when;

import java.util.List;
import org.concordsmt.api.ArrayFormula;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.IntegerFormula;
import org.concordsmt.api.Sort;

/** Small programs with loops over integers and arrays, for {@link PredicateAbstraction}. */
public final class Programs {
  private static final FormulaManager FORMULAS = FormulaManager.create();
  private static final IntegerFormula I = integer("i");
  private static final IntegerFormula J = integer("j");
  private static final IntegerFormula K = integer("k");
  private static final IntegerFormula M = integer("m");
  private static final IntegerFormula N = integer("n");
  private static final IntegerFormula X = integer("x");
  private static final IntegerFormula Y = integer("y");
  private static final IntegerFormula Z = integer("z");
  private static final ArrayFormula<IntegerFormula, IntegerFormula> A = array("a");
  private static final ArrayFormula<IntegerFormula, IntegerFormula> B = array("b");
  private static final IntegerFormula ZERO = FORMULAS.getIntegerFormulaManager().makeNumber(0);

  /** Programs whose checks always hold. */
  public static final List<Program> CORRECT =
      List.of(
          Program.of(
              "count up", assume(N.ge(0)), set(I, 0), loop(I.lt(N), add(I, 1)), check(I.eq(N))),
          Program.of(
              "count down", assume(N.ge(0)), set(I, N), loop(I.gt(0), add(I, -1)), check(I.eq(0))),
          Program.of(
              "count to a thousand", set(I, 0), loop(I.lt(1000), add(I, 1)), check(I.eq(1000))),
          Program.of(
              "double",
              assume(N.ge(0)),
              set(I, 0),
              set(X, 0),
              loop(I.lt(N), add(I, 1), add(X, 2)),
              check(X.eq(N.times(2)))),
          Program.of(
              "lockstep", set(X, 0), set(Y, 0), repeat(add(X, 1), add(Y, 1)), check(X.eq(Y))),
          Program.of(
              "up and down",
              set(X, 0),
              set(Y, 0),
              repeat(add(X, 1), add(Y, 1)),
              loop(X.ne(0), add(X, -1), add(Y, -1)),
              check(Y.eq(0))),
          Program.of(
              "transfer",
              assume(N.ge(0)),
              set(X, N),
              set(Y, 0),
              loop(X.gt(0), add(X, -1), add(Y, 1)),
              check(Y.eq(N))),
          Program.of(
              "equal copies",
              set(X, I),
              set(Y, J),
              loop(X.ne(0), add(X, -1), add(Y, -1)),
              when(I.eq(J), check(Y.eq(0)))),
          Program.of(
              "three a step",
              assume(N.ge(0)),
              set(I, 0),
              set(X, 0),
              set(Y, 0),
              loop(
                  I.lt(N),
                  either(block(add(X, 1), add(Y, 2)), block(add(X, 2), add(Y, 1))),
                  add(I, 1)),
              check(X.plus(Y).eq(N.times(3)))),
          Program.of(
              "count some",
              assume(N.ge(0)),
              set(I, 0),
              set(K, 0),
              loop(I.lt(N), read(X), when(X.gt(0), add(K, 1)), add(I, 1)),
              check(K.le(N))),
          Program.of(
              "meet in the middle",
              set(I, 0),
              set(J, N),
              loop(I.lt(J), add(I, 1), add(J, -1)),
              check(I.plus(J).eq(N))),
          Program.of(
              "nested",
              set(K, 0),
              set(I, 0),
              loop(I.lt(N), set(J, I), loop(J.lt(N), add(J, 1), add(K, 1)), add(I, 1)),
              check(K.ge(I))),
          Program.of(
              "two loops",
              assume(N.ge(0).and(M.ge(0))),
              set(K, 0),
              set(I, 0),
              loop(I.lt(N), add(I, 1), add(K, 1)),
              set(J, 0),
              loop(J.lt(M), add(J, 1), add(K, 1)),
              check(K.eq(N.plus(M)))),
          Program.of(
              "lock",
              set(X, 0),
              repeat(
                  check(X.eq(0)),
                  set(X, 1),
                  set(Y, Z),
                  either(add(Z, 1), assume(Z.ge(0))),
                  when(Y.eq(Z), set(X, 0)),
                  when(X.eq(1), set(X, 0)))),
          Program.of(
              "ring buffer",
              assume(N.gt(0)),
              set(I, 0),
              repeat(check(I.ge(0).and(I.lt(N))), choose(I.eq(N.minus(1)), set(I, 0), add(I, 1)))),
          Program.of("even", set(X, 0), repeat(add(X, 2)), check(X.mod(2).eq(0))),
          Program.of(
              "two phases",
              set(X, 0),
              set(Y, 50),
              loop(X.lt(100), add(X, 1), when(X.gt(50), add(Y, 1))),
              check(Y.eq(100))),
          Program.of(
              "growing sum",
              set(X, 0),
              set(Y, 0),
              repeat(set(X, X.plus(Y)), add(Y, 1)),
              check(X.ge(0))),
          Program.of(
              "sum of naturals",
              set(X, 0),
              repeat(read(Y), assume(Y.ge(0)), set(X, X.plus(Y))),
              check(X.ge(0))),
          Program.of(
              "fill",
              assume(K.ge(0).and(K.lt(N))),
              set(I, 0),
              loop(I.lt(N), set(A, A.store(I, ZERO)), add(I, 1)),
              check(A.select(K).eq(0))),
          Program.of(
              "copy",
              assume(K.ge(0).and(K.lt(N))),
              set(I, 0),
              loop(I.lt(N), set(B, B.store(I, A.select(I))), add(I, 1)),
              check(B.select(K).eq(A.select(K)))),
          Program.of(
              "maximum",
              assume(K.ge(0).and(K.lt(N))),
              set(M, A.select(ZERO)),
              set(I, 0),
              loop(I.lt(N), when(A.select(I).gt(M), set(M, A.select(I))), add(I, 1)),
              check(A.select(K).le(M))),
          Program.of(
              "untouched cell",
              set(A, A.store(ZERO, X)),
              set(I, 1),
              loop(I.lt(N), set(A, A.store(I, I)), add(I, 1)),
              check(A.select(ZERO).eq(X))),
          Program.of(
              "counter in memory",
              set(A, A.store(K, ZERO)),
              set(I, 0),
              repeat(set(A, A.store(K, A.select(K).plus(2))), add(I, 1)),
              check(A.select(K).eq(I.times(2)))),
          Program.of(
              "search",
              set(J, -1),
              set(I, 0),
              loop(I.lt(N), when(A.select(I).eq(X), set(J, I)), add(I, 1)),
              when(J.ge(0), check(A.select(J).eq(X)))));

  /** Programs with a run that fails a check. */
  public static final List<Program> FAULTY =
      List.of(
          Program.of(
              "one too far", assume(N.ge(0)), set(I, 0), loop(I.le(N), add(I, 1)), check(I.eq(N))),
          Program.of(
              "third round",
              set(X, 0),
              set(Y, 0),
              repeat(add(X, 1), add(Y, 2)),
              check(X.plus(Y).ne(9))));

  private Programs() {}

  private static IntegerFormula integer(String name) {
    return FORMULAS.makeVariable(Sort.INTEGER, name);
  }

  private static ArrayFormula<IntegerFormula, IntegerFormula> array(String name) {
    return FORMULAS.makeVariable(Sort.array(Sort.INTEGER, Sort.INTEGER), name);
  }
}
