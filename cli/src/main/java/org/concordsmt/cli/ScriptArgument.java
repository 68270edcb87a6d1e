package org.concordsmt.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.core.text.smtlib.script.Format;
import org.concordsmt.testsuite.ScriptSource;
import org.concordsmt.testsuite.input.ScriptFiles;
import picocli.CommandLine.Parameters;

/** The one script that a command reads: a file, or standard input. */
final class ScriptArgument {
  @Parameters(
      paramLabel = "FILE",
      arity = "0..1",
      description =
          "SMT-LIB, SyGuS, BTOR2 or VMT, compressed or not. Without it, or as -, standard input.")
  private Path file = Path.of("-");

  void setFile(Path path) {
    file = path;
  }

  private boolean isStandardInput() {
    return file.toString().equals("-");
  }

  boolean isRegularFile() {
    return !isStandardInput() && Files.isRegularFile(file);
  }

  String name() {
    return isStandardInput() ? "<stdin>" : file.toString();
  }

  Format format() {
    return Format.of(name());
  }

  InputStream open() {
    try {
      return (isStandardInput()
              ? ScriptSource.of(name(), () -> System.in)
              : ScriptSource.ofFile(file))
          .open();
    } catch (IOException e) {
      throw new InvalidArgumentException("cannot read " + name() + ": " + ScriptFiles.reason(e), e);
    }
  }

  /** Refuses a file without any command. A pipe cannot be read again, and passes. */
  void refuseIfEmpty() throws IOException {
    if (isRegularFile()) {
      try (InputStream in = open()) {
        if (format().open(in, name()).next().isEmpty()) {
          throw new InvalidArgumentException(name() + " is empty: it holds no command");
        }
      }
    }
  }
}
