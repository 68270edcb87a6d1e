package org.concordsmt.core.interpreter;

import com.google.common.base.Ascii;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import org.concordsmt.api.Command;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.core.solving.registry.Configuration;
import org.concordsmt.core.text.smtlib.read.CommandReader;
import org.concordsmt.core.text.smtlib.read.CommandSource;
import org.concordsmt.core.text.smtlib.script.Format;

/** Whose replies a script gets. */
public enum Dialect {
  /** Those of SMT-LIB 2.6. */
  STANDARD,
  /** Those of the Z3 executable, where they differ. */
  Z3,
  /** Those of the cvc5 executable. */
  CVC5,
  /** Those of the Bitwuzla executable. */
  BITWUZLA;

  /** Returns the solver that scripts in this dialect are meant for, if there is one. */
  public Optional<String> solver() {
    return this == STANDARD ? Optional.empty() : Optional.of(Ascii.toLowerCase(name()));
  }

  /** Tells whether a context runs on that solver, or the dialect has none. */
  public boolean isSpokenBy(SolverContext context) {
    return solver()
        .map(Configuration.parse(context.getSolverName()).plainSolver()::equals)
        .orElse(true);
  }

  /** Returns the version from which a client learns what it may send, whichever solver answers. */
  public String version(SolverContext context) {
    if (isSpokenBy(context)) {
      return context.getVersion();
    }
    try (SolverContext own = SolverContextFactory.createSolverContext(solver().orElseThrow())) {
      return own.getVersion();
    }
  }

  /** Starts to read a script, under the options that a command line has set before it. */
  public CommandSource open(
      Format format, InputStream input, String source, List<Command.SetOption> options) {
    CommandSource commands = format.open(input, source);
    if (commands instanceof CommandReader reader) {
      reader.prepare(options, under(new ScriptOptions()).hasLastingState());
    }
    return commands;
  }

  StandardDialect under(ScriptOptions options) {
    return switch (this) {
      case STANDARD -> new StandardDialect();
      case Z3 -> new Z3Dialect(options);
      case CVC5 -> new Cvc5Dialect(options);
      case BITWUZLA -> new BitwuzlaDialect(options);
    };
  }
}
