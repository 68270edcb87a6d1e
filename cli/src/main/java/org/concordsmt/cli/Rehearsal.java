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

  private Rehearsal() {}

  /** Runs a small script through several commands and every solver. */
  public static void main(String[] args) throws IOException {
    Path file = Files.writeString(Files.createTempFile("concord", ".smt2"), SCRIPT);
    try {
      for (String solver : SolverContextFactory.installedSolvers()) {
        run("solve", "--no-reuse", "--solver", solver, file.toString());
      }
      run("solve", "--timeout", "10s", file.toString());
      run("print", file.toString());
      run("diff", "--no-isolation", file.toString());
    } finally {
      Files.delete(file);
    }
  }

  private static void run(String... args) {
    Main.run(Main.commandLine(args), args);
  }
}
