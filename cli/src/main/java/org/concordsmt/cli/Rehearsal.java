package org.concordsmt.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.concordsmt.api.SolverContextFactory;

/** Loads the classes that commands commonly need, for the launcher's class-data archive. */
public final class Rehearsal {
  private static final String SCRIPT =
      """
      (set-option :produce-models true)
      (set-info :status sat)
      (set-logic QF_ABV)
      (declare-const p Bool)
      (declare-fun a () (Array (_ BitVec 8) (_ BitVec 8)))
      (define-fun f ((x (_ BitVec 8))) (_ BitVec 8) (bvadd x #x01))
      (assert (! (let ((y (select a (_ bv3 8)))) (and p (bvult y (f y)))) :named n))
      (check-sat)
      (get-model)
      (get-value (p))
      (push 1)
      (assert (not p))
      (check-sat)
      (get-unsat-core)
      (pop 1)
      (declare-const i Int)
      (assert (< 0 (* 2 i) 4))
      (check-sat)
      """;

  /** What verifiers and model checkers send beside that. */
  private static final String DIALOGUE =
      """
      (set-option :print-success true)
      (set-option :produce-unsat-assumptions true)
      (set-option :smt.mbqi false)
      (set-option :smt.qi.eager_threshold 100)
      (set-option :timeout 1000)
      (set-option :pp.bv_literals false)
      (set-option :rlimit 1000000)
      (get-info :version)
      (declare-sort U 0)
      (define-sort R () Real)
      (declare-datatypes ((L 0)) (((nil) (cons (head U) (tail L)))))
      (declare-fun |g h| (L) R)
      (declare-const l L)
      (declare-const b (_ BitVec 8))
      (declare-const p Bool)
      (declare-const i Int)
      (declare-const s String)
      (push)
      (assert (= ((_ extract 3 0) b) #b0101))
      (check-sat-assuming (p))
      (get-model)
      (check-sat-assuming (p (not p)))
      (get-unsat-assumptions)
      (assert (=> p (> (ite p i (- i)) (mod (div i 2) 3))))
      (check-sat)
      (assert (= (str.++ s "a") (str.from_int i)))
      (assert (str.in_re s (re.++ (re.* (re.range "0" "9")) (re.opt (str.to_re "b")))))
      (check-sat)
      (pop)
      (push)
      (declare-fun f (U Int) U)
      (declare-const u U)
      (assert (and (distinct u (f u i)) (< (str.len s) i) (str.in_re s (re.+ re.allchar))))
      (assert (forall ((v U) (j Int)) (=> (<= 0 j 1) (or (= v (f v j)) (= (head l) v)))))
      (check-sat)
      (get-model)
      (labels)
      (get-info :reason-unknown)
      (get-info :all-statistics)
      (pop)
      (assert (forall ((k L)) (! (> (|g h| k) (/ 1 2)) :pattern ((|g h| k)) :qid q)))
      (assert (and ((_ is cons) l) (< (|g h| (tail l)) 0.0)))
      (check-sat)
      (reset)
      (set-logic HORN)
      (declare-fun p ((_ BitVec 8)) Bool)
      (assert (p #x00))
      (assert (forall ((x (_ BitVec 8))) (=> (p x) (bvule x #x01))))
      (check-sat)
      (get-model)
      (assert (p #x02))
      (check-sat)
      (reset)
      (set-logic HORN)
      (declare-fun loop (Int Int (Array Int Int)) Bool)
      (declare-fun body (Int Int (Array Int Int)) Bool)
      (assert (forall ((n Int) (a (Array Int Int))) (=> (and (>= n 0) (= (select a n) 0)) (loop 0 n a))))
      (assert (forall ((i Int) (j Int) (n Int) (a (Array Int Int)))
        (=> (and (loop i n a) (< i j) (<= (* 2 j) (+ n n))) (body j n (store a i (- j i))))))
      (assert (forall ((i Int) (n Int) (a (Array Int Int))) (=> (body i n a) (loop i n a))))
      (assert (not (exists ((i Int) (n Int) (a (Array Int Int))) (and (loop i n a) (or (> i n) (< i 0))))))
      (check-sat)
      (get-model)
      (assert (forall ((n Int) (a (Array Int Int))) (not (loop 2 n a))))
      (check-sat)
      """;

  private Rehearsal() {}

  /** Runs small scripts through several commands and every solver. */
  public static void main(String[] args) throws IOException {
    Path file = Files.writeString(Files.createTempFile("concord", ".smt2"), SCRIPT);
    try {
      for (String solver : SolverContextFactory.installedSolvers()) {
        Main.run("solve", "--no-reuse", "--solver", solver, file.toString());
      }
      Main.run("solve", "--timeout", "10s", file.toString());
      Main.run("print", file.toString());
      Main.run("diff", "--no-isolation", file.toString());
      Files.writeString(file, DIALOGUE);
      for (String solver : SolverContextFactory.installedSolvers()) {
        Main.run("solve", "--solver", solver, file.toString());
      }
    } finally {
      Files.delete(file);
    }
  }
}
