package org.concordsmt.benchmarks.work;

import com.microsoft.z3.Context;
import com.microsoft.z3.Global;
import com.microsoft.z3.Native;
import io.github.cvc5.CVC5ApiException;
import io.github.cvc5.Command;
import io.github.cvc5.InputParser;
import io.github.cvc5.Solver;
import io.github.cvc5.TermManager;
import io.github.cvc5.modes.InputLanguage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.sosy_lab.java_smt.solvers.bitwuzla.api.Option;
import org.sosy_lab.java_smt.solvers.bitwuzla.api.Options;
import org.sosy_lab.java_smt.solvers.bitwuzla.api.Parser;

/**
 * The baseline: a script through the parser in a solver's binding, with its responses on standard
 * output.
 */
final class OwnParsers {
  private static final String LIMIT = Long.toString(CorpusServer.LIMIT.toMillis());

  private OwnParsers() {}

  static void run(String solver, Path file) throws IOException, CVC5ApiException {
    switch (solver) {
      case "z3" -> z3(Files.readString(file));
      case "cvc5" -> cvc5(file, Files.readString(file));
      default -> bitwuzla(file);
    }
  }

  private static void z3(String script) {
    Global.resetParameters();
    Global.setParameter("timeout", LIMIT);
    try (Context context = new Context()) {
      System.out.println(Native.evalSmtlib2String(context.nCtx(), script));
    }
  }

  private static void cvc5(Path file, String script) throws CVC5ApiException {
    try {
      Solver solver = new Solver(new TermManager());
      solver.setOption("tlimit-per", LIMIT);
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

  private static void bitwuzla(Path file) {
    Options options = new Options();
    options.set(Option.TIME_LIMIT_PER, Integer.parseInt(LIMIT));
    try {
      new Parser(new org.sosy_lab.java_smt.solvers.bitwuzla.api.TermManager(), options)
          .parse(file.toString(), false, true);
    } finally {
      org.sosy_lab.java_smt.solvers.bitwuzla.api.TermManager.deleteReferences();
    }
  }
}
