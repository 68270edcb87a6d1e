package org.concordsmt.testsuite.fuzz;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Collectors;
import org.concordsmt.api.Command;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.PrintOptions;
import org.concordsmt.api.SolverException;
import org.concordsmt.core.smtlib.print.Printer;
import org.concordsmt.core.smtlib.script.Format;
import org.concordsmt.testsuite.ScriptSource;
import org.concordsmt.testsuite.input.Compression;
import org.concordsmt.testsuite.input.ScriptFiles;

/** Turns commands into text and back. */
final class ScriptTexts {
  private ScriptTexts() {}

  static List<Command> read(ScriptSource script) {
    try (InputStream bytes = script.open()) {
      return Format.of(Compression.plainName(script.name())).read(bytes, script.name()).commands();
    } catch (IOException e) {
      throw new InvalidArgumentException("cannot read " + script + ": " + ScriptFiles.reason(e), e);
    }
  }

  static String print(List<Command> commands) {
    return Printer.commands(commands, PrintOptions.defaults());
  }

  /** Returns text as comment lines, whatever it holds. */
  static String comment(String text) {
    return text.lines().map(line -> "; " + line + "\n").collect(Collectors.joining());
  }

  /** Two symbols of one name can be on the stack at once, which no script can say. */
  static boolean isScript(List<Command> commands) {
    try {
      print(commands);
      return true;
    } catch (SolverException clash) {
      return false;
    }
  }
}
