package org.concordsmt.core.text.smtlib.script;

import java.io.InputStream;
import java.io.Reader;
import java.util.Locale;
import org.concordsmt.api.ParseException;
import org.concordsmt.api.Script;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.TransitionSystem;
import org.concordsmt.core.text.btor2.Btor2Reader;
import org.concordsmt.core.text.smtlib.read.CommandReader;
import org.concordsmt.core.text.smtlib.read.CommandSource;
import org.concordsmt.core.text.smtlib.read.Hooks;
import org.concordsmt.core.text.smtlib.syntax.TextDecoder;
import org.concordsmt.core.text.transition.VmtReader;

/** The languages that scripts are read from. */
public enum Format {
  /** SMT-LIB, with its dialects and the commands of SyGuS. */
  SMTLIB,
  BTOR2;

  /** Returns the format that a file's name suggests; an ending for compression does not count. */
  public static Format of(String fileName) {
    return endsIn(fileName, "btor2?") ? BTOR2 : SMTLIB;
  }

  /** Tells whether a file's name suggests a transition system, in BTOR2 or VMT. */
  public static boolean isSystem(String fileName) {
    return of(fileName) == BTOR2 || endsIn(fileName, "vmt");
  }

  private static boolean endsIn(String fileName, String ending) {
    return fileName
        .toLowerCase(Locale.ROOT)
        .matches("(?s).*\\." + ending + "(\\.(gz|bz2|xz|zst))?");
  }

  /**
   * Reads a whole stream as a transition system, which in SMT-LIB means VMT. The caller closes the
   * stream.
   *
   * @throws ParseException at the first error
   */
  public TransitionSystem readSystem(InputStream input, String source) {
    return readSystem(new TextDecoder(input), source);
  }

  TransitionSystem readSystem(Reader text, String source) {
    if (this == BTOR2) {
      return Btor2Reader.readSystem(text, source);
    }
    Script script = Parser.collect(new CommandReader(text, source, Hooks.NONE));
    try {
      return VmtReader.read(script);
    } catch (SolverException e) {
      ParseException error = new ParseException(source, 1, 1, String.valueOf(e.getMessage()));
      error.initCause(e);
      throw error;
    }
  }

  /** Starts to read a stream, which the caller closes; {@code source} names it in messages. */
  public CommandSource open(InputStream input, String source) {
    TextDecoder text = new TextDecoder(input);
    return this == SMTLIB
        ? new CommandReader(text, source, Hooks.NONE)
        : new ListSource(() -> Btor2Reader.read(text, source), source);
  }

  /**
   * Reads a whole stream, which the caller closes.
   *
   * @throws ParseException at the first error, or if there is no command at all
   */
  public Script read(InputStream input, String source) {
    return Parser.nonEmpty(Parser.collect(open(input, source)), source);
  }
}
