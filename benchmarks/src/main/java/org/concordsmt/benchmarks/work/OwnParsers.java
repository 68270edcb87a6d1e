package org.concordsmt.benchmarks.work;

import com.microsoft.z3.Context;
import com.microsoft.z3.Global;
import com.microsoft.z3.Native;
import com.microsoft.z3.Z3Exception;
import io.github.cvc5.CVC5ApiException;
import io.github.cvc5.Command;
import io.github.cvc5.InputParser;
import io.github.cvc5.Solver;
import io.github.cvc5.TermManager;
import io.github.cvc5.modes.InputLanguage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.concordsmt.api.SolverContextFactory;
import org.sosy_lab.java_smt.solvers.bitwuzla.api.Option;
import org.sosy_lab.java_smt.solvers.bitwuzla.api.Options;
import org.sosy_lab.java_smt.solvers.bitwuzla.api.Parser;

/**
 * The baseline: a script through the parser in a solver's binding, with its responses on standard
 * output.
 */
public final class OwnParsers {
  private OwnParsers() {}

  /** Takes a solver and files, and runs those with no limit. An error ends only its own file. */
  public static void main(String[] args) throws IOException {
    // This loads the native library.
    SolverContextFactory.createSolverContext(args[0]).getVersion();
    for (String file : List.of(args).subList(1, args.length)) {
      try {
        run(args[0], Path.of(file), Duration.ZERO);
      } catch (RuntimeException e) {
        System.out.println("(error " + e + ")");
      }
    }
  }

  /** Runs a script with a limit for each check, where zero stands for none. */
  static void run(String solver, Path file, Duration limit) throws IOException, CVC5ApiException {
    int millis = Math.toIntExact(limit.toMillis());
    switch (solver) {
      case "z3" -> z3(Files.readString(file), millis);
      case "cvc5" -> cvc5(file, Files.readString(file), millis);
      default -> bitwuzla(file, millis);
    }
  }

  private static void z3(String script, int millis) {
    Global.resetParameters();
    if (millis > 0) {
      Global.setParameter("timeout", Integer.toString(millis));
    }
    try (Context context = new Context()) {
      System.out.println(Native.evalSmtlib2String(context.nCtx(), script));
    } catch (Z3Exception afterAnErrorReply) {
      // Z3 has run the whole script, and the message holds all its replies.
      System.out.println(afterAnErrorReply.getMessage());
    }
  }

  private static void cvc5(Path file, String script, int millis) throws CVC5ApiException {
    try {
      Solver solver = new Solver(new TermManager());
      solver.setOption("tlimit-per", Integer.toString(millis));
      // As its executable would be run: incremental only where the script needs that.
      solver.setOption(
          "incremental",
          Boolean.toString(
              script.contains("(push")
                  || script.indexOf("(check-sat") != script.lastIndexOf("(check-sat")));
      InputParser parser = new InputParser(solver);
      parser.setFileInput(InputLanguage.SMT_LIB_2_6, file.toString());
      for (Command command = parser.nextCommand();
          !command.isNull();
          command = parser.nextCommand()) {
        System.out.print(command.invoke(solver, parser.getSymbolManager()));
      }
    } finally {
      io.github.cvc5.Context.deletePointers();
    }
  }

  private static void bitwuzla(Path file, int millis) {
    Options options = new Options();
    options.set(Option.TIME_LIMIT_PER, millis);
    try {
      new Parser(new org.sosy_lab.java_smt.solvers.bitwuzla.api.TermManager(), options)
          .parse(file.toString(), false, true);
    } finally {
      org.sosy_lab.java_smt.solvers.bitwuzla.api.TermManager.deleteReferences();
    }
  }
}
