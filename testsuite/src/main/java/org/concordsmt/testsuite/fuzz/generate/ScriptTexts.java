package org.concordsmt.testsuite.fuzz.generate;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Collectors;
import org.concordsmt.api.Command;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.PrintOptions;
import org.concordsmt.api.SolverException;
import org.concordsmt.core.text.smtlib.print.Printer;
import org.concordsmt.core.text.smtlib.script.Format;
import org.concordsmt.testsuite.ScriptSource;
import org.concordsmt.testsuite.input.Compression;
import org.concordsmt.testsuite.input.ScriptFiles;

/** Turns commands into text and back. */
public final class ScriptTexts {
  private ScriptTexts() {}

  /** Reads a script in the format that its name suggests. */
  public static List<Command> read(ScriptSource script) {
    try (InputStream bytes = script.open()) {
      return Format.of(Compression.plainName(script.name())).read(bytes, script.name()).commands();
    } catch (IOException e) {
      throw new InvalidArgumentException("cannot read " + script + ": " + ScriptFiles.reason(e), e);
    }
  }

  /** Prints commands as SMT-LIB. */
  public static String print(List<Command> commands) {
    return Printer.commands(commands, PrintOptions.defaults());
  }

  /** Returns text as comment lines, whatever it holds. */
  public static String comment(String text) {
    return text.lines().map(line -> "; " + line + "\n").collect(Collectors.joining());
  }

  /** Two symbols of one name can be on the stack at once, which no script can say. */
  public static boolean isScript(List<Command> commands) {
    try {
      print(commands);
      return true;
    } catch (SolverException clash) {
      return false;
    }
  }
}
